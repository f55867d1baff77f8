topic: strength
source: pgsuper
basis: secondary
ref: 3.5.1 and 4.6.2.2.1
title: Dead loads on girders
when: cross_section not in ["slab", "other"]
symbols:
  on_girder_interior: {input: bridge.dead_loads.interior.on_girder, unit: $line_load}
  on_girder_exterior: {input: bridge.dead_loads.exterior.on_girder, unit: $line_load}
  on_composite_interior: {input: bridge.dead_loads.interior.on_composite, unit: $line_load}
  on_composite_exterior: {input: bridge.dead_loads.exterior.on_composite, unit: $line_load}
  surfacing_interior: {input: bridge.dead_loads.interior.surfacing, unit: $line_load}
  surfacing_exterior: {input: bridge.dead_loads.exterior.surfacing, unit: $line_load}
  slab_width_interior: {input: bridge.slab_width.interior, unit: $beam_length}
  slab_width_exterior: {input: bridge.slab_width.exterior, unit: $beam_length}
  surfaced_width: {input: bridge.roadway_width, unit: $beam_length, means: roadway width}
  A_girder: {input: bridge.girders.mean_area, unit: $beam_length^2}
  A_haunch: {input: bridge.girders.haunch_area, unit: $beam_length^2}
  overhang_width: {input: bridge.girders.overhang, unit: $beam_length}
  h_overhang: {input: bridge.deck.overhang_thickness, unit: $beam_length}
  edge_load: {input: bridge.edge_load, unit: $line_load}
  rigid_edge_load: {input: bridge.rigid.edge_load, unit: $line_load}
  rigid_slab_width: {input: bridge.rigid.slab_width, unit: $beam_length}
  rigid_roadway: {input: bridge.rigid.roadway}
  rigid_sidewalk: {input: bridge.rigid.sidewalk}
  deck_unit_weight: {input: bridge.deck.unit_weight, unit: $unit_weight}
  girder_unit_weight: {input: bridge.girders.unit_weight, unit: $unit_weight}
  simple_spans: {input: model.simple_spans}
clauses:
  - id: dead.in_design
    title: Whether the design states a Strength I force
    source: mechanics
    basis: statics
    when: continuous
    reason: A simple span carries every load in the same way.
    value: >
      "moment.factored.interior" in asked_for or "moment.factored.interior.pier" in asked_for
      or "moment.factored.exterior" in asked_for or "moment.factored.exterior.pier" in asked_for
      or "shear.factored.interior" in asked_for or "shear.factored.interior.pier" in asked_for
      or "shear.factored.exterior" in asked_for or "shear.factored.exterior.pier" in asked_for or checks_strength

  - id: judgement.made_continuous
    title: Girders that are not precast, taken to carry themselves and the slab as simple spans
    ref: 5.14.1.4
    # A review of the girders' resistance does not open the topic `strength`, and must still ask.
    for: {resting: [forces, resistances]}
    topic: {forces: strength, resistances: applicability}
    when:
      forces: >
        design_method != "none" and not checks_strength and continuous and given(made_continuous) and made_continuous
        and not (type != "multicell_box" and material == "prestressed_concrete")
      resistances: >
        checks_strength and continuous and given(made_continuous) and made_continuous
        and not (type != "multicell_box" and material == "prestressed_concrete")
    reason: No design rests on joining girders that are usually continuous from the start.
    judgement: >
      inputs.made_continuous takes the girders' and the slab's weight off the piers' moments, but such girders are
      usually continuous from the start. Confirm that they are built as simple spans, or leave it out.

  - id: dead.staged.$girder
    title: Whether an $girder girder carries itself and the slab as simple spans, and is then made continuous
    ref: 5.14.1.4
    for: [girder]
    let:
      precast: type != "multicell_box" and material == "prestressed_concrete"
      has_stages: given(on_girder[girder]) or not given(dc[girder])
    # Neither way is the safe side: one gives more moment in the spans, and the other at the piers.
    value: >
      continuous and (made_continuous if dead.in_design and precast else first(made_continuous, has_stages and precast))
    warn:
      - when: continuous and not given(made_continuous) and precast and has_stages
        message: >
          The prestressed girders are taken to carry themselves and the slab as simple spans. If they are
          continuous from the start, set inputs.made_continuous to false.
      - when: continuous and not given(made_continuous) and precast and not has_stages
        message: >
          All of inputs.dc_$girder acts on the continuous beam line. Precast girders that carry the slab as simple
          spans have more moment in the span, and need inputs.made_continuous or bridge.dead_loads.

  - id: dead.too_few_to_share
    title: Whether there are too few girders to share the deck's loads equally
    value: cross_section != "multicell" and N_b < 4
    note: An exterior girder then takes at least what a rigid cross-section gives it. With two girders that is statics.

  - id: dead.pedestrians.share
    title: Exterior girder's share of the pedestrians on its own sidewalk
    source: mechanics
    basis: statics
    when: sidewalk > 0
    reason: There is no sidewalk.
    value: max(first(rigid_sidewalk, 1), 1) if dead.too_few_to_share else 1

  - id: dead.on_girder.$girder
    title: Dead load on the bare $girder girder
    for: [girder]
    when: given(on_girder[girder]) or not given(dc[girder]) or dead.staged[girder]
    reason: The submission gives the whole structural load.
    unit: $line_load
    let:
      w_deck: first(deck_unit_weight, concrete_weight)
      w_girder: steel_weight if material == "steel" else first(girder_unit_weight, concrete_weight)
      # Adjacent beams may have no topping, but one whose concrete is described has a thickness.
      # A reinforced concrete tee lends its own modulus to the deck.
      has_slab: >
        type != "shear_connected" or given(f_c) or given(deck_unit_weight)
        or (given(E_D) and not (given(material) and material == "concrete"))
      slab: h if has_slab else first(h, 0)
      A_thicker:
        interior: 0
        exterior: max(h_overhang - slab, 0) * overhang_width if given(h_overhang) else 0
      carried:
        interior: slab_width_interior
        exterior: max(slab_width_exterior, first(rigid_slab_width, 0) if N_b == 2 and dead.too_few_to_share else 0)
    units: {w_deck: $unit_weight, w_girder: $unit_weight, slab: $beam_length, A_thicker: $beam_length^2, carried: $beam_length}
    rows:
      - when: given(on_girder[girder])
        value: on_girder[girder]
      - when: otherwise
        value: w_girder * A_girder + w_deck * (slab * carried + A_thicker + largest(A_haunch))
        note: The girder, its slab, and any haunch or thicker overhang. Cross-frames, stiffeners and forms are not counted.

  - id: dead.on_composite.$girder
    title: Barriers and sidewalks on the finished $girder girder
    for: [girder]
    when: given(on_composite[girder]) or not given(dc[girder])
    reason: The submission gives the whole structural load.
    unit: $line_load
    let:
      shared:
        interior: edge_load / N_b
        exterior: max(edge_load / N_b, first(rigid_edge_load, 0)) if dead.too_few_to_share else edge_load / N_b
    units: {shared: $line_load}
    value: first(on_composite[girder], shared)

  - id: dead.structure.$girder
    title: Structural dead load DC on an $girder girder
    source: mechanics
    basis: statics
    for: [girder]
    unit: $line_load
    let: {by_stage: "dead.on_girder[girder] + dead.on_composite[girder]"}
    units: {by_stage: $line_load}
    value: max(dc[girder], first(by_stage, 0)) if given(dc[girder]) else by_stage

  - id: dead.surfacing.$girder
    title: Wearing surface DW on an $girder girder
    for: [girder]
    unit: $line_load
    let:
      share:
        interior: 1 / N_b
        exterior: max(1 / N_b, first(rigid_roadway, 0)) if dead.too_few_to_share else 1 / N_b
    rows:
      - when: given(surfacing[girder]) or given(dw[girder])
        value: max(first(surfacing[girder], 0), first(dw[girder], 0))
      - when: otherwise
        value: wearing_weight * t_wearing * surfaced_width * share

  - id: run.simple
    title: A unit load on every span, before the spans are joined
    ref: 5.14.1.4
    source: mechanics
    basis: statics
    when: dead.staged.interior or dead.staged.exterior
    reason: Every dead load acts on the finished beam line.
    solver: dead_load
    let: {w: 1}
    units: {w: $line_load}
    with: {bridge: simple_spans, load: w}

  - id: dead.$effect.$girder
    title:
      span:
        moment: Strength I dead-load moment in an $girder girder
        shear: Strength I dead-load end shear in an $girder girder
      pier: Strength I dead-load $effect at a pier in an $girder girder
    ref: Table 3.4.1-2
    source: lecture
    for: [girder, effect]
    at: [span, pier]
    unit: {moment: $moment, shear: $force}
    let:
      DC: dead.structure[girder]
      DW: dead.surfacing[girder]
      DC_1: min(dead.on_girder[girder], DC) if dead.staged[girder] else 0
      finished: run.dead[effect][girder][place]
      unjoined:
        span: run.simple[effect][girder]
        pier: {moment: 0, shear: "run.simple.shear[girder]"}
    units:
      DC: $line_load
      DW: $line_load
      DC_1: $line_load
      finished: {moment: $moment, shear: $force}
      unjoined: {moment: $moment, shear: $force}
    value: (1.25 * DC_1 * unjoined if dead.staged[girder] else 0) + (1.25 * (DC - DC_1) + 1.50 * DW) * finished
    note: Each load is multiplied by the force from a unit load on the beam that carries it.
