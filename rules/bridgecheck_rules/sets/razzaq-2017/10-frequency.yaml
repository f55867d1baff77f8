topic: frequency
source: mechanics
basis: statics
ref: §6.2.1, by the vibration of a uniform beam
symbols:
  barrier_weight: {input: bridge.deck.barrier_weight, unit: kN/m}
  edge_load: {input: bridge.edge_load, unit: kN/m}
  surfacing: {input: bridge.surfacing_weight, unit: kN/m^2}
  on_girder_interior: {input: bridge.dead_loads.interior.on_girder, unit: kN/m}
  on_girder_exterior: {input: bridge.dead_loads.exterior.on_girder, unit: kN/m}
  on_composite_interior: {input: bridge.dead_loads.interior.on_composite, unit: kN/m}
  on_composite_exterior: {input: bridge.dead_loads.exterior.on_composite, unit: kN/m}
  surfacing_interior: {input: bridge.dead_loads.interior.surfacing, unit: kN/m}
  surfacing_exterior: {input: bridge.dead_loads.exterior.surfacing, unit: kN/m}
  stated_frequency: {input: design.values.frequency, unit: Hz}
clauses:
  - id: frequency.weight.$stage
    title: Weight of $stage
    for: {stage: {on_girder: the girders and slab, on_composite: the barriers and sidewalks, surfacing: the surfacing}}
    unit: kN/m
    let:
      described:
        on_girder: deck_weight - first(largest(barrier_weight) + smallest(barrier_weight), 0)
        on_composite: edge_load
        surfacing: surfacing * W_c
      inner: "[stage].interior"
      outer: "[stage].exterior"
    units: {described: kN/m, inner: kN/m, outer: kN/m}
    rows:
      - when: given(inner) and given(outer)
        value: (N - 2) * inner + 2 * outer
      - when: otherwise
        value: max(described, (N - 2) * first(inner, 0) + 2 * first(outer, 0))
        note: Loads under bridge.dead_loads replace those described only where both kinds of girder have one.

  - id: frequency.weight
    title: Weight that vibrates
    unit: kN/m
    let:
      bare: frequency.weight.on_girder
      edges: frequency.weight.on_composite
      wearing: frequency.weight.surfacing
    units: {bare: kN/m, edges: kN/m, wearing: kN/m}
    rows:
      - {when: '"frequency" in asked_for', value: bare + edges + wearing}
      - when: otherwise
        value: bare + first(edges, largest(barrier_weight) + smallest(barrier_weight), 0) + first(wearing, 0)
    warn:
      - when: given(EI_deck) and not (given(edges) and given(wearing))
        message: The barriers, sidewalks or surfacing are not all described, so the frequency is too high.

  - id: frequency.beam
    title: First vertical frequency of the bridge as a beam
    unit: Hz
    governs: smallest
    unless:
      - when: not limit.regular or not limit.parallel_supports or stiffness_variation > 0
        not_covered: The formula is for straight girders of one section, between parallel supports.
      - when: continuous and largest(L) > 1.02 * smallest(L)
        not_covered: The formula is for a simple span, or for continuous spans that are equal.
    value: pi / (2 * L^2) * sqrt(9.81 * EI_deck / frequency.weight)

  - id: frequency.is_near
    title: Whether the design's frequency is below the beam's by no more than the formula's known excess
    value: >
      given(stated_frequency) and given(frequency.beam)
      and smallest(frequency.beam) / 1.04 <= stated_frequency < 0.995 * smallest(frequency.beam)
    note: The 4% is bridgecheck's own, from a shell model of a 30 m span.

  - id: frequency.below_beam
    title: A frequency a little below the beam's
    when: frequency.is_near
    reason: No design states a frequency that is just below the beam's.
    let: {as_a_beam: smallest(frequency.beam)}
    units: {as_a_beam: Hz}
    judgement: >
      The design uses {stated_frequency}, and the bridge as a beam has {as_a_beam}. That formula can be 4% too high, by
      bridgecheck's own comparison with a shell model. Confirm that the design's figure is from an analysis of the first
      vertical mode.

  - id: frequency
    title: First vertical frequency, with no reduction for skew
    unit: Hz
    claim: at_least
    governs: smallest
    rows:
      - {when: not frequency.is_near, value: frequency.beam}
      - when: frequency.is_near
        value: frequency.beam / 1.04
        note: The formula's known excess is taken off, which the engineer is asked to confirm.
    note: >
      The section is uncracked. CSA S6 allows more deflection at a lower frequency, so a design may not take a lower
      one than this.
    warn:
      - when: psi > 30
        message: >
          The thesis finds the lowest frequency up to 38% lower at 60° of skew. That is probably the deck swaying on
          its bearings, and not bending. Do not use the drop to relax a limit on deflection.

  - id: refined.frequency
    title: First vertical frequency, by the shell
    unit: Hz
    claim: at_least
    governs: smallest
    let:
      is_below_beam: >
        design_method == "refined" and "frequency" in asked_for
        and not (given(stated_frequency) and given(frequency) and stated_frequency >= 0.995 * smallest(frequency))
    unless:
      - when: is_below_beam and not applies(run.grillage.frequency)
        not_covered: Only the shell can confirm a frequency below the beam's, and it has not run.
    value: run.grillage.frequency
