topic: distribution
source: programs
basis: secondary
ref: 4.6.3
title: Grillage analysis of girders
when: type in ["slab_on_girder", "spread_box", "multicell_box"] and cross_section != "other"
symbols:
  girders: {input: model.girders}
  frame_spacing: {input: bridge.girders.cross_frame_spacing, unit: $long}
  frame_layout: {input: bridge.girders.cross_frame_layout}
  frame_area: {input: bridge.girders.cross_frame_area, unit: $short^2}
  frame_inertia: {input: bridge.girders.cross_frame_inertia, unit: $short^4}
clauses:
  - id: run.grillage
    title: Grillage analysis
    solver: grillage
    refined: true
    unless:
      - when: type == "multicell_box"
        not_covered: No solver here models a multicell box, so its refined analysis must be checked in some other way.
    with:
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

  - id: factor.$effect.$girder.$state
    title:
      span:
        moment: Lanes of moment on an $girder girder for $state, by the grillage
        shear: Lanes of end shear on an $girder girder for $state, by the grillage
      pier: Lanes of $effect at a pier on an $girder girder for $state, by the grillage
    source: mechanics
    basis: statics
    by: [refined]
    at: [span, pier]
    for: [effect, girder, state]
    claim: at_least
    value: run.grillage[effect][girder][state][place]

  - id: dead.share.$effect.$girder
    title: Dead-load $effect in an $girder girder, over that of the girder alone
    source: mechanics
    basis: statics
    topic: strength
    by: [simplified, refined]
    at: [span, pier]
    for: [effect, girder]
    claim: at_least
    value: 1
