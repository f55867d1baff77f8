topic: flange_bending
source: mechanics
basis: statics
ref: $ref_refined
when: type == "slab_on_girder" and material == "steel" and not (given(shape) and shape == "box")
title: Lateral bending of steel flanges
symbols:
  flange_steel: {input: bridge.girders.yield_strength, unit: MPa}
clauses:
  - id: flanges.bend_sideways
    title: Whether curvature or staggered cross-frames bend the flanges sideways
    let:
      is_skewed: largest(psi) > 0
    value: applies(R) or (is_skewed and given(frame_layout) and frame_layout == "staggered")

  - id: flanges.are_checked
    title: Whether the review concerns the steel's stresses
    value: design_method != "none" or given(largest(flange_steel))

  - id: run.flanges
    title: Shell analysis of the flanges
    when: flanges.are_checked and flanges.bend_sideways
    reason: Nothing bends the flanges sideways, or no design of them is checked.
    solver: flange_bending
    with:
      choice: solver_choice
      structure: structure_model
      supports: supports_model
      cross_section: cross_section_model
      girders: girders_model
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

  - id: flanges.tip.$load.$girder
    title: Stress from $load load at the tip of an $girder girder's bottom flange, over its mean stress
    for: {load: [dead, live], girder: null}
    rows:
      - {when: not flanges.bend_sideways, value: 1}
      - when: flanges.bend_sideways and flanges.are_checked
        value: max(run.flanges.tip[load][girder], 1)
      - when: flanges.bend_sideways and not flanges.are_checked
        not_covered: The shell gives it for a design, or where bridge.girders.yield_strength is given.

  - id: advice.staggered_frames
    title: Staggered cross-frames
    when: >
      largest(psi) > 0 and given(frame_layout) and frame_layout == "staggered"
      and not given(largest(run.grillage.moment_exterior_uls)) and not given(largest(run.flanges.tip_live_exterior))
    reason: The cross-frames are not staggered, or a solver has warned of them.
    advise: frame_layout != "staggered"
    message: >
      Staggered cross-frames cause lateral bending of the flanges, which no factor holds. In shell models they raised
      the stress at a flange's tip to between 1.05 and 1.84 times its mean. For this bridge's own, give the frames'
      size and spacing, and analysis: refined.
