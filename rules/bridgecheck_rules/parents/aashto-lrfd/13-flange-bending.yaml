topic: flange_bending
source: mechanics
basis: statics
ref: 4.6.1.2.4b and 6.10.1.6
title: Lateral bending of steel flanges
when: cross_section == "beam_slab" and material == "steel"
symbols:
  flange_steel: {input: bridge.girders.yield_strength, unit: $stress}
clauses:
  - id: flanges.bend_sideways
    title: Whether curvature or staggered cross-frames bend the flanges sideways
    let:
      is_skewed: largest(θ) > 0
      has_frames: not (given(cross_frames) and not cross_frames)
      layout_matters: largest(θ) > 20 or given(frame_layout)
    value: applies(R) or (is_skewed and has_frames and layout_matters and frame_layout == "staggered")
    note: Frames are seldom staggered below 20° of skew, so their layout is asked for only beyond that.

  - id: flanges.are_checked
    title: Whether the review concerns the steel's stresses
    value: design_method != "none" or checks_strength or given(largest(flange_steel))

  - id: run.flanges
    title: Shell analysis of the flanges
    when: flanges.are_checked and flanges.bend_sideways
    reason: Nothing bends the flanges sideways, or no design of them is checked.
    solver: flange_bending
    with:
      choice: solver_choice
      structure: structure_model
      supports: supports
      cross_section: deck_layout
      girders: girders
      regular: otherwise_regular
      thickness: t_s
      deck_material: deck_material
      vehicle: vehicle(design_truck)
      lanes: N_L
      lane_width: lane_width
      wheel_clearance: wheel_clearance
      lane_factors: m
      by_side: true
      fatigue_placement: '"anywhere"'
      fatigue_vehicle: vehicle(fatigue_truck)
      lane_model: load_model(hl93)
      live_load_factor: 1.75
      dead_load_factor: 0.90
      lifting_factors: "[1.25, 1.50]"

  - id: lateral.$load.$girder
    title: Lateral stress from $load load in an $girder girder's bottom flange, over its major-axis stress
    for: {load: [dead, live], girder: null}
    at: [span, pier]
    rows:
      - {when: not flanges.bend_sideways, value: 0}
      - when: flanges.bend_sideways and flanges.are_checked
        value: run.flanges.lateral[load][girder][place]
      - when: flanges.bend_sideways and not flanges.are_checked
        not_covered: The shell gives it for a design, or where bridge.girders.yield_strength is given.

  - id: advice.staggered_frames
    title: Staggered cross-frames
    when: >
      largest(θ) > 0 and given(frame_layout) and frame_layout == "staggered"
      and not given(largest(run.grillage.moment_exterior_uls)) and not given(largest(run.flanges.tip_live_exterior))
    reason: The cross-frames are not staggered, or a solver has warned of them.
    advise: frame_layout != "staggered"
    message: >
      Staggered cross-frames cause lateral bending of the flanges, which no factor holds. In shell models they raised
      the stress at a flange's tip to between 1.05 and 1.84 times its mean. For this bridge's own, give the frames'
      size and spacing, and analysis: refined.
