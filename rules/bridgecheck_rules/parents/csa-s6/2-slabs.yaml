topic: distribution
source: mechanics
basis: statics
when: type in ["slab", "voided_slab"]
title: Forces in slabs
reason: The bridge is not a slab.
clauses:
  - id: slab.equivalent_width
    symbol: B_e
    title: Width of slab that carries the load
    ref: $ref_tables
    unit: m
    value: min(first(equivalent_width, B), B)
    note: The whole width, unless inputs.equivalent_width allows for tapered edges.

  - id: run.slab
    title: Grillage or shell analysis of the slab
    ref: $ref_refined
    source: razzaq-2017
    basis: secondary
    note: The wheels' clearance and the fatigue truck's place are the thesis's, and the multi-lane factors are R_L.
    when: B_e == B
    reason: The solvers model a slab of one thickness.
    solver: refined_slab
    refined: true
    with:
      choice: solver_choice
      structure: structure_model
      supports: supports_model
      cross_section: cross_section_model
      regular: otherwise_regular
      thickness: t
      vehicle: truck
      lanes: n
      lanes_fixed: true
      wheel_clearance: 0.6 m
      lane_factors: lane_factors
      fatigue_placement: '"lane_centre"'
      lane_model: load_model("CL-W")
      live_load_factor: 1.70
      dead_load_factor: 0.90
      lifting_factors: "[1.20, 1.50]"
    if_given: {deck_material: deck, fatigue_edge_distance: edge_distance_given, gauge: gauge}

  - id: coverage.refined_slab
    title: Refined analysis of a tapered slab
    ref: $ref_refined
    when: >
      B_e < B
      and not (limit.skew and first(limit.regular, true) and first(limit.voids, true)
      and first(limit.equal_spacing, true) and first(limit.curvature, true))
    reason: The slab is of one thickness, or the simplified method may be used.
    not_covered: The solvers model a slab of one thickness, so this one needs an analysis by other means.

  - id: refined.slab.factor.$effect.$strip.$state
    title: Lanes of $effect per metre of the slab's $strip $place, $state, by refined analysis
    at: [span, pier]
    for: [state, effect, strip]
    ref: $ref_refined
    unit: 1/m
    claim: at_least
    value: run.slab[effect][strip][state][place]

  - id: slab.$effect.live.$strip
    topic: forces
    title: Live-load $effect per metre of the slab's $strip $place, with dynamic allowance
    at: [span, pier]
    for: [effect, strip]
    by: [simplified, refined]
    ref: $ref_forces
    unit: {moment: kN*m/m, shear: kN/m}
    claim: at_least
    value:
      simplified: slab.factor[effect][strip].uls * run.lane[effect][strip][place]
      refined: slab.factor[effect][strip].uls * [effect].lane

  - id: refined.frequency
    topic: forces
    title: First vertical frequency, by the shell
    source: mechanics
    basis: statics
    ref: $ref_refined
    exception: true
    when: not with_girders
    unit: Hz
    governs: smallest
    value: run.slab.frequency

  - id: refined.uplift
    topic: forces
    title: Greatest uplift at one bearing, by the shell
    source: mechanics
    basis: statics
    ref: $ref_refined
    exception: true
    when: not with_girders
    unit: kN
    value: run.slab.uplift

  - id: refined.deflection.$load
    topic: forces
    title: Greatest deflection under $load, by the shell
    source: mechanics
    basis: statics
    for: {load: {dead_load: dead load, design_traffic: the design traffic}}
    ref: $ref_refined
    exception: true
    when: not with_girders
    unit: mm
    value: {dead_load: run.slab.deflection_dead, design_traffic: run.slab.deflection_live}
