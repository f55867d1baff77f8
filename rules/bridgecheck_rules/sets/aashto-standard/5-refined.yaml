topic: distribution
source: mechanics
basis: statics
ref: Articles 3.6 and 3.12
when: has_girders
title: Refined analysis of girders
reason: The bridge has no girders.
clauses:
  - id: run.grillage
    title: Grillage or shell analysis
    source: quoted
    basis: secondary
    when: type != "shear_connected"
    reason: A multi-beam deck is an articulated plate.
    solver: refined_girders
    refined: true
    let:
      clearance: min(wheel.to_curb, wheel.to_neighbour / 2)
    units: {clearance: ft}
    with:
      choice: solver_choice
      structure: structure_model
      supports: supports
      cross_section: cross_section
      girders: girders
      regular: otherwise_regular
      thickness: t
      deck_material: deck
      vehicle: truck
      lanes: N_L
      lane_width: W_e
      wheel_clearance: clearance
      lane_factors: lane_reduction
      allowance: largest(impact)
    if_given: {gauge: loading.gauge}

  - id: run.articulated
    title: Articulated plate analysis
    ref: Articles 3.6, 3.12 and 3.30
    source: reported
    basis: secondary
    when: type == "shear_connected"
    reason: The deck is not a multi-beam one.
    solver: articulated_lanes
    refined: true
    let:
      clearance: min(wheel.to_curb, wheel.to_neighbour / 2)
    units: {clearance: ft}
    with:
      span: L
      cross_section: cross_section
      skew: skew
      skew_difference: skew_difference
      regular: regular
      continuous: continuous
      vehicle: truck
      inertia: I_g
      torsion_constant: J_g
      modulus_ratio: 2 * (1 + 0.2)
      lane_count: N_L
      lane_width: W_e
      wheel_clearance: clearance
      lane_factors: lane_reduction
      patch_length: 10 in
      patch_width: 20 in
    if_given: {gauge: loading.gauge}

  - id: factor.$effect.$girder.uls
    title: Lanes of $effect per $girder girder $place, $method
    at: [span, pier]
    by: [refined]
    for: [effect, girder]
    claim: at_least
    value:
      span: governing(run.grillage[effect][girder].uls, run.articulated[effect][girder].uls)
      pier: run.grillage[effect][girder].uls_pier

  - id: $effect.live.$girder
    title: Live-load $effect $place in an $girder girder, with impact, $method
    ref: Article 3.23
    at: [span, pier]
    by: [refined]
    for: [effect, girder]
    unit: {moment: kip*ft, shear: kip}
    claim: at_least
    value:
      moment: factor.moment[girder].uls * moment.lane
      shear:
        span: factor.shear[girder].uls * shear.lane.end
        pier: factor.shear[girder].uls * shear.lane

  - id: reaction.live.$girder
    title: Live-load reaction of an $girder girder $place, with impact, $method
    at: [pier]
    by: [refined]
    for: [girder]
    unit: kip
    claim: at_least
    let:
      like_shear: factor.shear[girder].uls * (1 + impact) * convert(run.lane.reaction_pier, "kN", "kip")
      at_bearing: run.grillage.reaction_live[girder][place]
    units: {like_shear: kip, at_bearing: kip}
    value: governing(like_shear, at_bearing)
    note: The reaction is shared like the shear beside it, unless the shell finds more at the bearing.

  - id: refined.frequency
    topic: forces
    title: First vertical frequency, by the shell
    source: mechanics
    basis: statics
    unit: Hz
    governs: smallest
    value: run.grillage.frequency

  - id: refined.uplift
    topic: forces
    title: Greatest uplift at one bearing, by the shell
    source: mechanics
    basis: statics
    unit: kip
    value: run.grillage.uplift

  - id: refined.deflection.$load
    topic: forces
    title: Greatest deflection under $load, by the shell
    source: mechanics
    basis: statics
    for: {load: {dead_load: dead load, design_traffic: the design traffic}}
    unit: in
    value: {dead_load: run.grillage.deflection_dead, design_traffic: run.grillage.deflection_live}

  - id: refined.cross_frame.$load
    topic: forces
    title: Greatest $load-load force in a member of a cross-frame within a span, by the shell
    source: mechanics
    basis: statics
    for: {load: [dead, live]}
    unit: kip
    value: run.grillage.frame_force[load]

  - id: refined.reaction.dead.$girder
    topic: forces
    title: Dead-load reaction of an $girder girder, by the shell
    source: mechanics
    basis: statics
    at: [span, pier]
    for: [girder]
    unit: kip
    value: run.grillage.reaction_dead[girder][place]

  - id: advice.staggered_frames
    title: Staggered cross-frames
    when: >
      given(material) and material == "steel" and largest(skew) > 0 and given(frame_layout) and frame_layout == "staggered"
      and not given(largest(run.grillage.moment_exterior_uls))
    reason: The cross-frames are not staggered, or a solver has warned of them.
    advise: frame_layout != "staggered"
    message: >
      Staggered cross-frames cause lateral bending of the flanges, which no factor holds. In shell models they raised
      the stress at a flange's tip to between 1.05 and 1.84 times its mean. For this bridge's own, give the frames'
      size and spacing, and analysis: refined.
