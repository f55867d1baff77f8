base:
  analysis: simplified
  bridge:
    type: slab_on_girder
    spans: [30 m]
    skew: 0 deg
    width: 12 m
    roadway_width: 11 m
    regular: true
    construction: shored
    girders:
      {count: 5, spacing: 2.4 m, material: steel, shape: i, depth: 1200 mm, flange_width: 550 mm,
       flange_thickness: 40 mm, web_thickness: 16 mm, cross_frames: true, cross_frame_spacing: 7.5 m}
    deck: {thickness: 225 mm, elastic_modulus: 25 GPa}
examples:
  - name: The bare deck of a 30 m span
    source: By hand, with I = 0.03336 m⁴ a girder and 87.4 kN/m. A shell model in OpenSees gives 3.25 Hz
    values: {frequency: 3.377 Hz ± 0.3%}
    warns: [frequency.weight]

  - name: Skew takes nothing off
    source: The same. The shell model gives 3.23 Hz at 60°
    given: {bridge.skew: 60 deg}
    values: {frequency: 3.377 Hz ± 0.3%}
    warns: [frequency]

  - name: A design cannot rely on the thesis's drop
    source: By hand, with 16 kN/m of barriers and 21.8 kN/m of surfacing. The drop of 35% gives 1.84 Hz
    given:
      {bridge.skew: 60 deg, bridge.deck.barrier_weight: 8 kN/m, bridge.deck.wearing_surface: 90 mm,
       design.values.frequency: 1.84 Hz}
    values: {frequency: 2.821 Hz ± 0.3%}
    clauses: {design.frequency: fail}

  - name: Nor can a refined one
    source: The same
    given:
      {analysis: auto, bridge.skew: 60 deg, bridge.deck.barrier_weight: 8 kN/m, bridge.deck.wearing_surface: 90 mm,
       design.method: refined, design.values.frequency: 1.84 Hz, loading.vehicle: CL-625,
       bridge.girders.cross_frame_area: 2123 mm^2}
    clauses: {design.frequency: fail}

  - name: The grillage finds no frequency
    source: The same
    given:
      {analysis: auto, solver: grillage, bridge.deck.barrier_weight: 8 kN/m, bridge.deck.wearing_surface: 90 mm,
       design.method: refined, design.values.frequency: 1.84 Hz, loading.vehicle: CL-625}
    clauses: {design.frequency: not_covered}

  - name: A refined frequency above the beam's is on the safe side
    source: The same
    given:
      {analysis: auto, bridge.deck.barrier_weight: 8 kN/m, bridge.deck.wearing_surface: 90 mm,
       design.method: refined, design.values.frequency: 3.2 Hz}
    clauses: {design.frequency: pass}

  - name: One within the formula's excess is the engineer's to judge
    source: The shell model's 3.25 / 3.377 of 2.821 Hz is 2.715
    given: {bridge.deck.barrier_weight: 8 kN/m, bridge.deck.wearing_surface: 90 mm, design.values.frequency: 2.72 Hz}
    verdict: incomplete
    clauses: {design.frequency: pass, frequency.below_beam: needs_judgement}

  - name: One past it fails
    source: 2.821 / 1.04 = 2.713
    given: {bridge.deck.barrier_weight: 8 kN/m, bridge.deck.wearing_surface: 90 mm, design.values.frequency: 2.69 Hz}
    clauses: {design.frequency: fail, frequency.below_beam: not_applicable}

  - name: Stated dead loads vibrate too
    source: 5 × 7 kN/m in place of the barriers' 16, so 2.821 × √(125.2 / 144.2)
    given:
      {bridge.deck.barrier_weight: 8 kN/m, bridge.deck.wearing_surface: 90 mm, design.values.frequency: 2.63 Hz,
       bridge.dead_loads: {interior: {on_composite: 7 kN/m}, exterior: {on_composite: 7 kN/m}}}
    values: {frequency: 2.629 Hz ± 0.3%}
    clauses: {design.frequency: pass, frequency.below_beam: not_applicable}

  - name: They may give the whole weight
    source: 3 × (19 + 3 + 5) + 2 × (20 + 6 + 4)
    given:
      bridge.dead_loads.interior: {on_girder: 19 kN/m, on_composite: 3 kN/m, surfacing: 5 kN/m}
      bridge.dead_loads.exterior: {on_girder: 20 kN/m, on_composite: 6 kN/m, surfacing: 4 kN/m}
    values: {frequency.weight: 141 kN/m ± 0.01}

  - name: A design's frequency is not checked on a part of the weight
    given: {design.values.frequency: 2.821 Hz}
    clauses: {design.frequency: needs_input}

  - name: Two equal spans vibrate as one
    source: Their first mode has a node and no moment at the pier
    given: {bridge.spans: [30 m, 30 m], bridge.continuous: true}
    values: {frequency: 3.377 Hz ± 0.3%}

  - name: Unequal spans do not
    given: {bridge.spans: [30 m, 20 m], bridge.continuous: true}
    clauses: {frequency: not_covered}

  - name: A light length of girder has no formula, and is outside the prototypes' rigidity
    source: Equation 3.7 gives 1.89 million kN·m at 30 m. A transformed section gives 1.3 in the middle length
    given:
      bridge.girders.segments: [{length: 5 m}, {length: 20 m, flange_width: 300 mm, flange_thickness: 20 mm}]
      design.values.factor.moment.interior.uls: 0.7
    clauses: {frequency: not_covered, judgement.rigidity: needs_judgement}
