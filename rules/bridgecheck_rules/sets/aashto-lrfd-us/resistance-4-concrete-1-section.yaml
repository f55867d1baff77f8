# Articles are numbered as in the 7th edition, with the 8th edition's numbers in brackets.
topic: resistance
source: civilpy
basis: secondary
title: Concrete sections
when: resistance.kind in ["reinforced", "prestressed", "slab"]
symbols:
  concrete_girder: {input: model.section}
  concrete_girder_name: {input: bridge.girders.section}
  concrete_composite: {input: bridge.girders.composite}
  concrete_haunch: {input: bridge.girders.haunch, unit: in}
  girder_strength: {input: bridge.girders.concrete_strength, unit: ksi}
  bars_area: {input: bridge.girders.bars.area, unit: in^2}
  bars_depth: {input: bridge.girders.bars.depth, unit: in}
  bars_yield: {input: bridge.girders.bars.yield_strength, unit: ksi}
  hogging_bars_area: {input: bridge.girders.top_bars.area, unit: in^2}
  hogging_bars_depth: {input: bridge.girders.top_bars.depth, unit: in}
  hogging_bars_yield: {input: bridge.girders.top_bars.yield_strength, unit: ksi}
  post_tensioned: {input: bridge.girders.strands.post_tensioned}
  d_top_bar: {input: bridge.deck.top_bar_diameter, unit: in}
  s_top_bar: {input: bridge.deck.top_bar_spacing, unit: in}
  h_c: {clause: run.concrete.depth, unit: in, means: depth of the girder with the slab that acts with it}
  h_g: {clause: run.concrete.girder_depth, unit: in, means: depth of the bare girder}
  b_v: {clause: run.concrete.web_width, unit: in, means: least width of all the webs}
  A_g: {clause: run.concrete.area, unit: in^2, means: area of the bare girder}
  I_g: {clause: run.concrete.inertia, unit: in^4, means: second moment of area of the bare girder}
  y_b: {clause: run.concrete.centroid, unit: in, means: height of the bare girder's centroid}
  I_c: {clause: run.concrete.inertia_composite, unit: in^4, means: second moment of area with the slab}
  y_bc: {clause: run.concrete.centroid_composite, unit: in, means: height of the centroid with the slab}
  A_ct: {clause: run.concrete.lower_half_area, unit: in^2, means: area of concrete below mid-depth}
clauses:
  - id: concrete.with_slab
    title: Whether a slab acts with the girder
    source: mechanics
    basis: statics
    ref: 4.6.2.6
    rows:
      - when: resistance.kind == "slab"
        value: false
      - when: resistance.kind != "slab" and type == "shear_connected" and not given(t_s) and not given(f_c)
        value: false
        note: The adjacent beams have no topping.
      - when: otherwise
        value: concrete_composite

  - id: concrete.least_depth
    title: Depth of the girder and its slab, without a haunch
    source: mechanics
    basis: statics
    ref: 5.8.2.9 (5.7.2.8)
    when: resistance.kind != "slab"
    unit: in
    value: d + t_s if concrete.with_slab and shape != "tee" else d

  # These place the critical section, so they can read nothing that is worked out at the sections.
  - id: concrete.least_lever.sagging
    title: Least that d_v can be in sagging, from the steel
    source: mechanics
    basis: statics
    ref: 5.8.2.9 (5.7.2.8)
    for: {member: [reinforced, prestressed]}
    when: resistance.kind == member
    unit: in
    let:
      h_full: concrete.least_depth + (first(concrete_haunch, 0) if concrete.with_slab and shape != "tee" else 0)
      rise:
        reinforced: null
        prestressed: max(first(strands_end_height, 0) - strands_height, 0)
      bonded_share:
        reinforced: null
        prestressed: max(1 - first(debonded_area, 0) / strands_area, 0.01)
      d_e:
        reinforced: min(h_full, bars_depth - concrete.idle_depth)
        prestressed: least(h_full - strands_height - rise / bonded_share, first(bars_depth - concrete.idle_depth, h_full))
      T:
        reinforced: bars_area * bars_yield
        prestressed: strands_area * f_pu + first(bars_area * bars_yield, 0)
      b_least: least(smallest(flange_width.interior), smallest(flange_width.exterior))
      a: T / (0.85 * f_cd * b_least)
      is_in_slab: given(a) and type != "shear_connected" and spacing_variation == 0 and a <= t_s
    units: {h_full: in, d_e: in, T: kip, b_least: in, a: in}
    value: max(d_e - a / 2, 0.9 * d_e) if is_in_slab else 0.9 * d_e

  - id: concrete.least_lever.hogging
    title: Least that d_v can be in hogging, from the steel
    source: mechanics
    basis: statics
    ref: 5.8.2.9 (5.7.2.8)
    when: resistance.kind != "slab" and continuous and given(hogging_bars_depth)
    reason: There are no top bars over a pier.
    unit: in
    value: 0.9 * (concrete.least_depth - max(hogging_bars_depth - concrete.idle_depth, 0))

  - id: concrete.least_shear_depth
    title: Least that d_v can be
    source: pgsuper
    ref: 5.8.2.9 (5.7.2.8)
    unit: in
    let:
      sagging: first(concrete.least_lever.sagging, 0)
      lever: min(sagging, first(concrete.least_lever.hogging, 0)) if continuous else sagging
    units: {sagging: in, lever: in}
    value: 0.72 * t_s if resistance.kind == "slab" else max(0.72 * concrete.least_depth, lever)

  - id: concrete.strength
    symbol: f_cg
    title: Strength of the girder's concrete, or of a slab bridge's
    ref: 5.1 and 5.4.2.1
    source: recalled
    basis: unverified
    unit: ksi
    let:
      is_slab: resistance.kind == "slab"
      strength: f_c if is_slab else (first(girder_strength, f_c) if shape == "tee" else girder_strength)
      weight: first(deck_unit_weight, concrete_weight) if is_slab else first(girder_unit_weight, concrete_weight)
    units: {strength: ksi, weight: kip/ft^3}
    unless:
      - when: not 2.4 <= strength <= 10
        not_covered: The rules here are for concrete of 2.4 to 10 ksi, and this is {strength}.
      - when: weight < 0.135
        not_covered: The rules here are for concrete of normal weight, and this weighs {weight}.
    value: strength
    note: A tee is of one concrete, unless both strengths are given.

  - id: concrete.deck_strength
    symbol: f_cd
    title: Strength of the slab that acts with the girder
    ref: 5.1 and 5.4.2.1
    source: recalled
    basis: unverified
    when: concrete.with_slab
    reason: No slab acts with the girder.
    unit: ksi
    let:
      strength: first(f_c, girder_strength) if shape == "tee" else f_c
    units: {strength: ksi}
    unless:
      - when: not 2.4 <= strength <= 10
        not_covered: The rules here are for concrete of 2.4 to 10 ksi, and the slab's is {strength}.
      - when: first(deck_unit_weight, concrete_weight) < 0.135
        not_covered: The rules here are for concrete of normal weight, and the slab's is lightweight.
    value: strength

  - id: run.concrete
    title: Gross section of a strip of the slab
    source: mechanics
    basis: statics
    ref: 5.7.1 (5.6.1)
    when: resistance.kind == "slab"
    solver: concrete_section
    unless: $voided_or_prestressed
    with: {width: b_slab, thickness: t_s}

  - id: run.concrete
    title: Gross section of the girder
    source: mechanics
    basis: statics
    ref: 5.7.1 (5.6.1)
    when: resistance.kind != "slab"
    solver: concrete_section
    unless:
      - when: shape == "tee" and (resistance.kind == "prestressed" or not concrete.with_slab)
        not_covered: A tee is covered where it is of reinforced concrete, and acts with its slab.
      - when: given(post_tensioned) and post_tensioned
        not_covered: The rules here are not for post-tensioned girders.
      - when: resistance.kind == "prestressed" and continuous and given(made_continuous) and not made_continuous
        not_covered: >
          Pretensioned girders are covered as simple spans, or as simple spans that are then made continuous. One
          that is continuous from the start has secondary moments, which are not worked out.
    with: {width: b_slab, section: concrete_girder, composite: concrete.with_slab}
    if_given: {name: concrete_girder_name}

  - id: concrete.idle_depth
    title: Depth from the deck's top to the concrete that resists bending
    source: mechanics
    basis: statics
    ref: 5.7.2.1 (5.6.2.1)
    when: resistance.kind != "slab"
    unit: in
    value: 0 if concrete.with_slab else first(t_s, 0) + first(concrete_haunch, 0)

  # A slab's bars and a girder's are told apart by alternatives, so that neither's fields count as checked by the other.
  - id: A_s.$bending
    title: {sagging: Area of the bottom bars, hogging: Area of the top bars}
    source: mechanics
    basis: statics
    ref: 5.7.3.2 (5.6.3.2)
    for: {bending: null, member: [slab, reinforced, prestressed]}
    when: {sagging: resistance.kind == member, hogging: resistance.kind == member and continuous}
    reason: A simple span does not hog.
    unit: in^2
    value:
      sagging:
        slab: pi * d_bar^2 / 4 * b_slab / (s_bar if girder_position == "interior" else first(edge_bar_spacing, s_bar))
        reinforced: bars_area
        prestressed: bars_area if given(bars_area) or given(bars_depth) or given(bars_yield) else 0
      hogging: {slab: pi * d_top_bar^2 / 4 * b_slab / s_top_bar, others: hogging_bars_area}

  - id: d_s.$bending
    title: {sagging: Depth of the bottom bars, hogging: Height of the top bars above the soffit}
    source: mechanics
    basis: statics
    ref: 5.7.3.2 (5.6.3.2)
    for: {bending: null, member: [slab, girder]}
    when: {slab: 'resistance.kind == "slab" and A_s[bending] > 0', girder: 'resistance.kind != "slab" and A_s[bending] > 0'}
    reason: There are no such bars.
    unit: in
    let:
      depth:
        sagging: {slab: d_s, girder: bars_depth - concrete.idle_depth}
        hogging: {slab: top_effective_depth, girder: h_c + concrete.idle_depth - hogging_bars_depth}
    units: {depth: in}
    unless:
      - when: not h_c / 2 <= depth < h_c
        not_covered: >
          These bars lie {depth} from the compressed face, and so not in the other half of a section {h_c} deep. Correct
          their depth. A girder's is from the deck's top, and bars in a slab that does not act with it cannot be counted.
    value: depth

  - id: f_y.$bending
    title: {sagging: Yield strength of the bottom bars, hogging: Yield strength of the top bars}
    ref: 5.4.3.1
    source: recalled
    basis: unverified
    for: {bending: null, member: [slab, girder]}
    when: {slab: 'resistance.kind == "slab" and A_s[bending] > 0', girder: 'resistance.kind != "slab" and A_s[bending] > 0'}
    reason: There are no such bars.
    unit: ksi
    let:
      strength: {slab: f_y, girder: {sagging: bars_yield, hogging: hogging_bars_yield}}
    units: {strength: ksi}
    unless:
      - when: strength > 75
        not_covered: The strain limits here are for bars of up to 75 ksi, and these are {strength}.
    value: strength

  - id: concrete.bar_modulus
    symbol: E_bar
    title: Elastic modulus of the bars
    ref: 5.4.3.2
    unit: ksi
    value: 29000
