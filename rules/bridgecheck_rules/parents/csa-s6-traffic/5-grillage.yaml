topic: distribution
source: mechanics
basis: statics
ref: $ref_refined
when: type in ["slab_on_girder", "spread_box", "multicell_box"]
title: Refined analysis of girders
reason: The bridge has no slab on girders.
symbols:
  solver_choice: {input: model.solver_choice}
  structure_model: {input: model.structure}
  asked_for: {input: asked_for}
clauses:
  - id: run.grillage
    title: Grillage or shell analysis
    source: razzaq-2017
    basis: secondary
    note: >
      The wheels' clearance and the fatigue truck's place are the thesis's, and the multi-lane factors are R_L. The
      load factors are recalled, and serve only to find uplift.
    solver: refined_girders
    refined: true
    within: [coverage.materials]
    in_place_of: $tables_not_at_hand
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
      needs_shell: '"frequency" in asked_for'
    if_given: {deck_material: deck, fatigue_edge_distance: edge_distance_given, gauge: gauge}

  - id: refined.factor.$effect.$girder.$state
    title: Lanes of $effect per $girder girder $place, $state, by refined analysis
    at: [span, pier]
    for: [state, effect, girder]
    claim: at_least
    value: run.grillage[effect][girder][state][place]

  - id: refined.factor.shear.acute.$state
    title: Lanes of shear per acute girder $place, $state, by refined analysis
    at: [span, pier]
    for: [state]
    claim: at_least
    value: run.grillage.shear_acute[state][place]

  - id: dead_load.is_refined
    topic: dead_load
    title: Whether the refined analysis models each stage at which dead load is added
    when: applies(largest(run.grillage.moment_exterior_uls))
    reason: No refined analysis has run.
    value: applies(run.grillage.uplift) or construction == "shored"
    note: The shell also models the bare girders. Unless they are shored, the worse stage is taken.

  - id: refined.factor.$effect.$girder.dead
    topic: dead_load
    title: Dead-load $effect in an $girder girder $place over the beam line's, by refined analysis
    at: [span, pier]
    for: [effect, girder]
    when: run.grillage[effect][girder].dead[place] > 0 and dead_load.is_refined
    reason: The grillage gives it only for the finished deck of a shored bridge.
    claim: at_least
    value: run.grillage[effect][girder].staged[place]

  - id: refined.factor.shear.acute.dead
    topic: dead_load
    title: Dead-load shear in an acute girder $place over the beam line's, by refined analysis
    at: [span, pier]
    when: run.grillage.shear_acute_dead[place] > 0 and dead_load.is_refined
    reason: The grillage gives it only for the finished deck of a shored bridge.
    claim: at_least
    value: run.grillage.shear_acute_staged[place]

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
    unit: kN
    value: run.grillage.uplift

  - id: refined.deflection.$load
    topic: forces
    title: Greatest deflection under $load, by the shell
    source: mechanics
    basis: statics
    for: {load: {dead_load: dead load, design_traffic: the design traffic}}
    unit: mm
    value: {dead_load: run.grillage.deflection_dead, design_traffic: run.grillage.deflection_live}

  - id: refined.cross_frame.$load
    topic: forces
    title: Greatest $load-load force in a member of a cross-frame within a span, by the shell
    source: mechanics
    basis: statics
    for: {load: [dead, live]}
    unit: kN
    value: run.grillage.frame_force[load]

  - id: refined.reaction.dead.$girder
    topic: forces
    title: Dead-load reaction of an $girder girder, by the shell
    source: mechanics
    basis: statics
    at: [span, pier]
    for: [girder]
    unit: kN
    value: run.grillage.reaction_dead[girder][place]
