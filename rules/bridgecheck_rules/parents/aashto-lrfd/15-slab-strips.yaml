topic: distribution
source: lecture
basis: secondary
ref: 4.6.2.3
title: Slab bridges
when: cross_section == "slab"
symbols:
  t_wearing: {input: bridge.deck.wearing_surface, unit: $beam_length}
  w_barrier: {input: bridge.deck.barrier_weight, unit: $line_load}
  w_sidewalk: {input: bridge.deck.sidewalk_weight, unit: $line_load}
  edge_to_curb: {input: bridge.edge_to_curb, unit: $long}
  h: {input: bridge.deck.thickness, unit: $beam_length}
  width_interior: {clause: strip.interior, unit: $beam_length, means: width of the interior strip}
  width_edge: {clause: strip.edge, unit: $beam_length, means: width of the edge strip}
  width_barrier: {clause: curb.edge_distance, unit: $beam_length, means: deck edge to the barrier's face}
clauses:
  - id: slab.steep_skew
    title: Slab skewed by more than 60°
    topic: applicability
    source: civilpy
    when: θ > 60
    reason: The skew is 60° or less.
    judgement: >
      The skew factor was held at its value for 60°. Strips along the span must be shown to describe a slab
      skewed by {θ}, for instance by a refined analysis.

  - id: strip.one_lane
    title: Strip that carries one lane, with one lane loaded
    ref: Eq. 4.6.2.3-1
    within: [limit.regular]
    unit: $short
    claim: at_most
    let:
      us: {L_1: "min(L, 60)", W_1: "min(W, 30)"}
      si: {L_1: "min(L, 18000)", W_1: "min(W, 9000)"}
    units: {L_1: $long, W_1: $long}
    value:
      us: 10 + 5 * sqrt(L_1 * W_1)
      si: 250 + 0.42 * sqrt(L_1 * W_1)
    warn:
      - when:
          us: L <= 15
          si: L <= 4600
        message: >
          As recalled, the code sends a span of {L} to the deck strips of 4.6.2.1.3, which are wider. These
          strips are on the safe side of those.

  - id: strip.multi_lane
    title: Strip that carries one lane, with several loaded
    ref: Eq. 4.6.2.3-2
    when: N_L >= 2
    reason: $one_lane_only
    within: [limit.regular]
    unit: $short
    claim: at_most
    let:
      us: {L_1: "min(L, 60)", W_1: "min(W, 60)"}
      si: {L_1: "min(L, 18000)", W_1: "min(W, 18000)"}
    units: {L_1: $long, W_1: $long}
    value:
      us: min(84 + 1.44 * sqrt(L_1 * W_1), 12 * W / N_L)
      si: min(2100 + 0.12 * sqrt(L_1 * W_1), W / N_L)

  - id: strip.interior
    symbol: E
    title: Interior strip that carries one lane
    unit: $short
    claim: at_most
    let: {whole: W}
    units: {whole: $short}
    value: least(strip.one_lane, strip.multi_lane, whole)

  - id: strip.fatigue
    title: Strip that carries the fatigue truck
    ref: 4.6.2.3 and 3.6.1.1.2
    source: programs
    topic: fatigue
    unit: $short
    claim: at_most
    value: 1.2 * strip.one_lane

  - id: curb.edge_distance
    title: Deck edge to the barrier's face
    ref: 4.6.2.1.4b
    source: mechanics
    basis: statics
    unit: $long
    let: {walk: sidewalk}
    units: {walk: $long}
    value: max(edge_to_curb - walk, 0)

  - id: strip.edge
    title: Edge strip that carries one line of wheels
    ref: 4.6.2.1.4b
    unit: $short
    claim: at_most
    let: {to_barrier: curb.edge_distance}
    units: {to_barrier: $short}
    rows:
      - when: edge_strip == "quarter_width"
        value:
          us: min(to_barrier + 12 + E / 4, E / 2, 72)
          si: min(to_barrier + 300 + E / 4, E / 2, 1800)
        source: v-slab
      - when: edge_strip == "half_width"
        value:
          us: min(to_barrier + 12 + E / 2, E, 72)
          si: min(to_barrier + 300 + E / 2, E, 1800)

  - id: run.edge
    title: The edge strip's part of a lane on the beam line
    ref: 4.6.2.1.4b
    topic: slab_forces
    solver: lane_load
    let: {edge: strip.edge}
    rows:
      - when: edge_strip == "quarter_width"
        of_axles: 0.5
        of_lane_load: max(edge - curb.edge_distance, 0) / loaded_width
        source: programs
        note: One line of wheels, and the lane load that lies on the strip.
      - when: edge_strip == "half_width"
        of_axles: 1.2 * 0.5
        of_lane_load: 1.2 * 0.5
        note: Half a lane, with the multiple presence of one lane.
    units: {edge: $long}
    with:
      bridge: beam_line
      model: load_model(hl93)
      two_tandems: pier_tandems == "also_two_tandems"
      axle_factor: of_axles
      uniform_factor: of_lane_load
      warn_of_uplift: false

  - id: run.slab
    title: Grillage or shell analysis of the slab
    ref: 4.6.3
    source: programs
    solver: refined_slab
    refined: true
    # The code has no strip for a curved slab, so its edge is as wide as the solver's other strips.
    let: {edge: 2 * t_s if applies(R) else smallest(strip.edge)}
    units: {edge: $short}
    with:
      choice: solver_choice
      structure: structure_model
      supports: supports
      cross_section: deck_layout
      regular: otherwise_regular
      thickness: t_s
      vehicle: vehicle(design_truck)
      lanes: N_L
      lane_width: lane_width
      wheel_clearance: wheel_clearance
      lane_factors: m
      by_side: true
      lane_model: load_model(hl93)
      live_load_factor: 1.75
      dead_load_factor: 0.90
      lifting_factors: "[1.25, 1.50]"
    if_given: {edge_strip: edge}

  - id: refined.frequency
    exception: true
    when: type in ["slab", "voided_slab"]
    topic: forces
    title: First vertical frequency, by the shell
    ref: 4.6.3
    source: mechanics
    basis: statics
    unit: Hz
    governs: smallest
    value: run.slab.frequency

  - id: refined.uplift
    exception: true
    when: type in ["slab", "voided_slab"]
    topic: forces
    title: Greatest uplift at one bearing, by the shell
    ref: 4.6.3
    source: mechanics
    basis: statics
    unit: $force
    value: run.slab.uplift

  - id: refined.deflection.$load
    exception: true
    when: type in ["slab", "voided_slab"]
    topic: forces
    title: Greatest deflection under $load, by the shell
    ref: 4.6.3
    source: mechanics
    basis: statics
    for: {load: {dead_load: dead load, design_traffic: the design traffic}}
    unit: $short
    value: {dead_load: run.slab.deflection_dead, design_traffic: run.slab.deflection_live}

  - id: refined.strip.interior
    title: Interior strip that carries one lane, by refined analysis
    ref: 4.6.3
    source: mechanics
    basis: statics
    unit: $short
    claim: at_most
    let:
      lanes_per_width: governing(run.slab.moment_interior_uls, run.slab.moment_interior_uls_pier)
      carried: 1 / lanes_per_width
    units: {lanes_per_width: 1/m, carried: m}
    value: carried

  - id: slab.dead.interior
    title: Factored dead load on an interior strip
    ref: 3.5.1 and Table 3.4.1-1
    topic: slab_forces
    unit: $pressure
    let: {DC: "first(deck_unit_weight, concrete_weight) * h", DW: wearing_weight * t_wearing}
    units: {DC: $pressure, DW: $pressure}
    value: 1.25 * DC + 1.50 * DW
    note: The slab is solid concrete, at 2400 kg/m³ unless its weight is stated, and the wearing surface bituminous at 2250 kg/m³.

  - id: slab.sidewalk_weight
    title: Weight of a sidewalk
    ref: 3.5.1
    source: mechanics
    basis: statics
    topic: slab_forces
    when: sidewalk > 0
    reason: No sidewalk's width is stated.
    unit: $line_load
    value: max(sidewalk_weight, first(w_sidewalk, 0)) if given(sidewalk_weight) else w_sidewalk

  - id: slab.pedestrians.counted
    title: Whether the edge strip carries pedestrians as well as its line of wheels
    ref: 3.6.1.6 and 4.6.2.1.4b
    topic: slab_forces
    let:
      clearance: {us: 2, si: 600}
      edge: strip.edge
      clear_of_lanes: sidewalk > 0 and edge_to_curb + clearance >= edge
    units: {clearance: $long, edge: $long}
    value: sidewalk > 0 and not (clear_of_lanes and edge_strip_load == "wheels_alone")
    warn:
      - when: clear_of_lanes and edge_strip_load == "with_pedestrians"
        message: >
          The edge strip carries the sidewalk's pedestrians and a line of wheels together, although no wheel in a
          lane stands on it. That is the safe side. See the option edge_strip_load.
      - when: sidewalk > 0 and not clear_of_lanes and edge_strip_load == "wheels_alone"
        message: A wheel in its lane stands on the edge strip, so the pedestrians are counted with it.

  - id: slab.dead.edge
    title: Factored dead load on an edge strip
    ref: 3.5.1 and Table 3.4.1-1
    topic: slab_forces
    unit: $pressure
    let:
      DC: first(deck_unit_weight, concrete_weight) * h
      DW: wearing_weight * t_wearing
      walk: slab.sidewalk_weight / max(sidewalk, width_edge) if sidewalk > 0 else 0
    units: {DC: $pressure, DW: $pressure, walk: $pressure}
    value: 1.25 * (DC + w_barrier / width_edge + walk) + 1.50 * DW * max(width_edge - width_barrier, 0) / width_edge
    note: The strip carries the whole barrier, and no wearing surface under it.

  - id: slab.live.$effect.interior
    title:
      span:
        moment: Live moment per width of an interior strip
        shear: Live end shear per width of an interior strip
      pier: Live $effect at a pier per width of an interior strip
    at: [span, pier]
    for: [effect]
    topic: slab_forces
    unit: {moment: $moment_per_width, shear: $line_load}
    claim: at_least
    let:
      on_strip: run.lane[effect].interior[place]
      r:
        moment: r_M
        shear: r_M if slab_shear_skew == "reduce" else 1.0
    units:
      on_strip: {moment: $moment, shear: $force}
    value: r * on_strip / width_interior

  - id: slab.live.$effect.edge
    title:
      span:
        moment: Live moment per width of an edge strip
        shear: Live end shear per width of an edge strip
      pier: Live $effect at a pier per width of an edge strip
    at: [span, pier]
    for: [effect]
    topic: slab_forces
    unit: {moment: $moment_per_width, shear: $line_load}
    claim: at_least
    let:
      on_strip: run.edge[effect].exterior[place]
      r:
        moment: r_M
        shear: r_M if slab_shear_skew == "reduce" else 1.0
    units:
      on_strip: {moment: $moment, shear: $force}
    value: r * on_strip / width_edge

  - id: slab.live.$effect.$strip
    title:
      span:
        moment: Live moment per width of an $strip strip, by refined analysis
        shear: Live end shear per width of an $strip strip, by refined analysis
      pier: Live $effect at a pier per width of an $strip strip, by refined analysis
    ref: 4.6.3
    source: mechanics
    basis: statics
    by: [refined]
    for: [strip, effect]
    at: [span, pier]
    topic: slab_forces
    unit: {moment: $moment_per_width, shear: $line_load}
    claim: at_least
    let:
      lanes_per_width:
        interior: run.slab[effect].interior_uls[place]
        edge: run.slab[effect].exterior_uls[place]
    units: {lanes_per_width: 1/$beam_length}
    value: lanes_per_width * [effect].lane

  - id: slab.$effect.$strip
    title:
      span:
        moment: Strength I moment per width of an $strip strip
        shear: Strength I end shear per width of an $strip strip
      pier: Strength I $effect at a pier per width of an $strip strip
    ref: Table 3.4.1-1
    for: [strip, effect]
    at: [span, pier]
    by: [simplified, refined]
    topic: slab_forces
    unit: {moment: $moment_per_width, shear: $line_load}
    claim: at_least
    let:
      per_unit_load:
        simplified:
          interior: run.dead[effect].interior[place]
          edge: run.dead[effect].exterior[place]
        refined:
          span: {moment: run.dead.moment, shear: run.dead.shear_end}
          pier: run.dead[effect][place]
      pedestrians:
        interior: null
        edge: run.pedestrians[effect].exterior[place]
      PL:
        interior: null
        edge:
          simplified: pedestrians / max(sidewalk, width_edge) if slab.pedestrians.counted else 0
          refined: pedestrians / max(sidewalk, width_edge) if sidewalk > 0 else 0
    units:
      per_unit_load: {moment: $moment, shear: $force}
      pedestrians: {interior: null, edge: {moment: $moment, shear: $force}}
      PL: {interior: null, edge: {moment: $moment_per_width, shear: $line_load}}
    value:
      interior:
        simplified: η * (slab.dead.interior * per_unit_load + 1.75 * slab.live[effect].interior)
        refined: >
          η * (slab.dead.interior * per_unit_load * run.slab[effect].interior_dead[place]
          + 1.75 * slab.live[effect].interior)
      edge:
        simplified: η * (slab.dead.edge * per_unit_load + 1.75 * (slab.live[effect].edge + PL))
        refined: >
          η * (slab.dead.edge * per_unit_load * run.slab[effect].exterior_dead[place]
          + 1.75 * (slab.live[effect].edge + PL))
