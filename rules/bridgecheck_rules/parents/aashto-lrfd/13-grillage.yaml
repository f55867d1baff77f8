topic: distribution
source: programs
basis: secondary
ref: 4.6.3
title: Refined analysis of girders
when: type in ["slab_on_girder", "spread_box", "multicell_box"] and cross_section != "other"
symbols:
  solver_choice: {input: model.solver_choice}
  structure_model: {input: model.structure}
  girders: {input: model.girders}
  frame_spacing: {input: bridge.girders.cross_frame_spacing, unit: $long}
  frame_layout: {input: bridge.girders.cross_frame_layout}
  frame_area: {input: bridge.girders.cross_frame_area, unit: $short^2}
  frame_inertia: {input: bridge.girders.cross_frame_inertia, unit: $short^4}
clauses:
  - id: run.grillage
    title: Grillage or shell analysis
    solver: refined_girders
    refined: true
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

  - id: factor.$effect.$girder.$state
    title:
      span:
        moment: Lanes of moment on an $girder girder for $state, by refined analysis
        shear: Lanes of end shear on an $girder girder for $state, by refined analysis
      pier: Lanes of $effect at a pier on an $girder girder for $state, by refined analysis
    source: mechanics
    basis: statics
    by: [refined]
    at: [span, pier]
    for: [effect, girder, state]
    claim: at_least
    value: run.grillage[effect][girder][state][place]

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
    unit: $force
    value: run.grillage.uplift

  - id: refined.deflection.$load
    topic: forces
    title: Greatest deflection under $load, by the shell
    source: mechanics
    basis: statics
    for: {load: {dead_load: dead load, design_traffic: the design traffic}}
    unit: $short
    value: {dead_load: run.grillage.deflection_dead, design_traffic: run.grillage.deflection_live}

  - id: refined.cross_frame.$load
    topic: forces
    title: Greatest $load-load force in a member of a cross-frame within a span, by the shell
    source: mechanics
    basis: statics
    for: {load: [dead, live]}
    unit: $force
    value: run.grillage.frame_force[load]

  - id: refined.reaction.dead.$girder
    topic: forces
    title: Dead-load reaction of an $girder girder, by the shell
    source: mechanics
    basis: statics
    at: [span, pier]
    for: [girder]
    unit: $force
    value: run.grillage.reaction_dead[girder][place]
