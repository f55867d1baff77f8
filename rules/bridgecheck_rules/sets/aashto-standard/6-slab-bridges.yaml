topic: distribution
source: recalled
basis: unverified
ref: Article 3.24.3.2
when: type == "slab"
title: Slab bridges
reason: The bridge is not a solid slab.
clauses:
  - id: strip.wheel_line
    symbol: E
    title: Width of slab that carries one wheel line
    source: reported
    basis: secondary
    within: [applicability]
    unit: ft
    claim: at_most
    unless:
      - when: deck != "concrete" or (given(material) and material in ["steel", "timber", "other"])
        not_covered: The strip widths for slabs that are not concrete.
    value: min(4 + 0.06 * L, 7)

  - id: slab.factor.moment.interior.uls
    title: Lanes of moment per unit width of slab $place
    at: [span, pier]
    unit: 1/ft
    claim: at_least
    value: 1 / (2 * E)
    note: For a truck this follows from E. What is recalled is that the lane load is spread over 2E too.

  - id: slab.edge_beam.moment
    title: Live-load moment for the edge beam that each free edge must have, with impact
    ref: Article 3.24.8
    unit: kip*ft
    claim: at_least
    rows:
      - {when: not continuous, share: 0.10}
      - {when: continuous, share: 0.08}
    value: (1 + I) * share * P_axle / 2 * L

  - id: run.slab_plate
    title: Orthotropic plate analysis
    ref: Articles 3.6 and 3.12
    when: >
      largest(skew) == 0 and not continuous and deck == "concrete" and convert(L_max, "ft", "m") <= 40
      and not applies(R) and solver_asked != "shell"
    reason: The plate is for right, straight, simply supported concrete slabs, unless the shell is asked for.
    solver: slab_plate
    refined: true
    with:
      span: L
      cross_section: cross_section
      skew: skew
      regular: regular
      continuous: continuous
      thickness: t
      poisson: 0.2
      vehicle: truck
      patch_length: 10 in
      patch_width: 20 in
      lanes: N_L
      lane_width: W_e
      wheel_clearance: 2 ft
      lane_factors: lane_reduction
    note: What is recalled here is the 2 ft from a wheel to its lane's edge.

  - id: run.slab
    title: Grillage or shell analysis of the slab
    ref: Articles 3.6 and 3.12
    when: not applies(run.slab_plate.moment_interior)
    reason: The plate analysis serves.
    solver: refined_slab
    refined: true
    with:
      choice: solver_choice
      structure: structure_model
      supports: supports
      cross_section: cross_section
      regular: otherwise_regular
      thickness: t
      deck_material: deck
      edge_strip: 1 m
      allowance: largest(impact)
      vehicle: truck
      lanes: N_L
      lane_width: W_e
      wheel_clearance: 2 ft
      lane_factors: lane_reduction
    note: What is recalled here is the 2 ft from a wheel to its lane's edge.

  - id: slab.factor.$effect.$strip.uls
    title: Lanes of $effect per unit width of the slab's $strip $place, $method
    source: mechanics
    basis: statics
    at: [span, pier]
    by: [refined]
    for: [effect, strip]
    unit: 1/ft
    claim: at_least
    value:
      span: convert(governing(run.slab_plate[effect][strip].uls, run.slab[effect][strip].uls), "1/m", "1/ft")
      pier: run.slab[effect][strip].uls_pier

  - id: slab.moment.live.interior
    title: Live-load moment per unit width of the slab's interior $place, with impact
    source: mechanics
    basis: statics
    at: [span, pier]
    unit: kip*ft/ft
    claim: at_least
    value: slab.factor.moment.interior.uls * moment.line.interior

  - id: slab.$effect.live.$strip
    title: Live-load $effect per unit width of the slab's $strip $place, with impact, $method
    source: mechanics
    basis: statics
    at: [span, pier]
    by: [refined]
    for: [effect, strip]
    unit: {moment: kip*ft/ft, shear: kip/ft}
    claim: at_least
    value:
      moment: slab.factor.moment[strip].uls * moment.lane
      shear:
        span: slab.factor.shear[strip].uls * shear.lane.end
        pier: slab.factor.shear[strip].uls * shear.lane

  - id: refined.frequency
    exception: true
    when: type == "slab"
    topic: forces
    title: First vertical frequency, by the shell
    source: mechanics
    basis: statics
    unit: Hz
    governs: smallest
    value: run.slab.frequency

  - id: refined.uplift
    exception: true
    when: type == "slab"
    topic: forces
    title: Greatest uplift at one bearing, by the shell
    source: mechanics
    basis: statics
    unit: kip
    value: run.slab.uplift

  - id: refined.deflection.$load
    exception: true
    when: type == "slab"
    topic: forces
    title: Greatest deflection under $load, by the shell
    source: mechanics
    basis: statics
    for: {load: {dead_load: dead load, design_traffic: the design traffic}}
    unit: in
    value: {dead_load: run.slab.deflection_dead, design_traffic: run.slab.deflection_live}
