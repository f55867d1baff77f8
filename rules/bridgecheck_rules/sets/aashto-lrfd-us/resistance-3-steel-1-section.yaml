topic: resistance
source: steel-programs
basis: secondary
ref: 6.10.1
title: The steel section
when: resistance.kind == "steel"
symbols:
  steel_girder: {input: model.section}
  F_y: {input: bridge.girders.yield_strength, unit: ksi}
  acts_with_slab: {input: bridge.girders.composite}
  rolled_shape: {input: bridge.girders.section}
  b_top_flange: {input: bridge.girders.top_flange.width, unit: in}
  t_top_flange: {input: bridge.girders.top_flange.thickness, unit: in}
  b_bottom_flange: {input: bridge.girders.bottom_flange.width, unit: in}
  t_bottom_flange: {input: bridge.girders.bottom_flange.thickness, unit: in}
  b_cover_plate: {input: bridge.girders.cover_plate.width, unit: in}
  t_cover_plate: {input: bridge.girders.cover_plate.thickness, unit: in}
  A_rs: {input: bridge.girders.top_bars.area, unit: in^2}
  d_rs: {input: bridge.girders.top_bars.depth, unit: in}
  F_yrs: {input: bridge.girders.top_bars.yield_strength, unit: ksi}
clauses:
  - id: steel.modulus
    symbol: E_steel
    title: Elastic modulus of steel
    ref: 6.4.1
    unit: ksi
    value: 29000

  - id: steel.hybrid_factor
    symbol: R_h
    title: Hybrid factor
    ref: 6.10.1.10.1
    value: 1.0
    note: The web and the flanges have the one yield strength that is given. A hybrid girder cannot be described.

  - id: φ_f.$bending
    title: Resistance factor of a steel girder in $bending
    ref: 6.5.4.2
    for: [bending]
    value: 1.0

  - id: steel.web_depth
    symbol: D_web
    title: Depth of the web, in a girder of the proportions that the rules cover
    ref: 6.10.2
    unit: in
    let:
      D: d - t_top_flange - t_bottom_flange
      I_ratio: >
        t_top_flange * b_top_flange^3
        / (t_bottom_flange * b_bottom_flange^3 + first(t_cover_plate * b_cover_plate^3, 0))
    units: {D: in}
    unless:
      - when: shape != "i"
        not_covered: The rules for steel are those for I-girders under a deck. Boxes, tubs and channels have their own.
      - when: F_y > 100
        not_covered: The rules are for steel of up to 100 ksi, and this has {F_y}.
      - when: D / t_w > 150
        not_covered: >
          A web more than 150 times as deep as it is thick needs longitudinal stiffeners (6.10.2.1), and such girders
          are not covered. This one is {D} by {t_w}.
      - when: max(b_top_flange / (2 * t_top_flange), b_bottom_flange / (2 * t_bottom_flange)) > 12.0
        not_covered: A flange may be at most 24 times as wide as it is thick (Eq. 6.10.2.2-1).
      - when: continuous and given(b_cover_plate) and b_cover_plate > max(b_bottom_flange, 24 * t_cover_plate)
        not_covered: >
          A cover plate that stands out beyond its flange, and may be in compression, may be at most 24 times as wide
          as it is thick (Eq. 6.10.2.2-1).
      - when: min(b_top_flange, b_bottom_flange) < D / 6
        not_covered: A flange must be at least a sixth as wide as the web is deep, which is {D} (Eq. 6.10.2.2-2).
      - when: min(t_top_flange, t_bottom_flange) < 1.1 * t_w
        not_covered: A flange must be at least 1.1 times as thick as the web, which is {t_w} (Eq. 6.10.2.2-3).
      - when: not 0.1 <= I_ratio <= 10
        not_covered: One flange may have at most ten times the lateral stiffness of the other (Eq. 6.10.2.2-4).
    value: D
    note: It is the clear depth between the flanges, of a rolled shape too.

  - id: run.steel
    title: Elastic and plastic properties of the steel girder
    ref: 6.10.1.1.1 and D6.1
    when: D_web > 0
    solver: steel_section
    with: {section: steel_girder, long_term_factor: 3, block_factor: 0.85}
    if_given:
      slab_width: b_slab
      deck_strength: f_c
      bar_area: A_rs
      bar_depth: d_rs
      bar_strength: F_yrs

  - id: judgement.cover_plate_ends
    title: Ends of cover plates
    ref: 6.10.12
    source: recalled
    basis: unverified
    when: smallest(steel.cover_plate) < largest(steel.cover_plate)
    reason: No cover plate ends or changes along the girder.
    judgement: >
      A cover plate is counted in full to the ends of its segment. Confirm that it runs on past them far enough
      for its welds to develop its force.

  - id: steel.cover_plate
    title: Area of the cover plate
    source: mechanics
    basis: statics
    unit: in^2
    value: first(b_cover_plate * t_cover_plate, 0)

  - id: steel.on_steel.$bending
    symbol: M_D1.$bending
    title: Factored $bending moment on the bare steel
    ref: D6.2.2
    for: [bending]
    when: {sagging: null, hogging: continuous}
    unit: kip*ft
    let:
      M: {sagging: M_DC1, hogging: -M_DC1}
      adds: {sagging: M_DC1 + M_DC2 >= 0, hogging: M_DC1 + M_DC2 <= 0}
    units: {M: kip*ft}
    value: η * γ_DC * M if adds else min(1 / η, 1.0) * γ_DC_min * M

  - id: steel.dead_stress.$bending.$flange
    title: Factored dead-load stress in the $flange flange in $bending
    ref: 6.10.1.1.1a
    for: [bending, flange]
    unit: ksi
    let:
      S_NC: run.steel[bending][flange].steel
      S_LT: run.steel[bending][flange].long_term
    units: {S_NC: in^3, S_LT: in^3}
    value: 12 * (M_D1[bending] / S_NC + (M_dead[bending] - M_D1[bending]) / S_LT)
    note: In hogging, what follows the deck acts on the steel and the deck's bars.

  - id: steel.yield_moment.$bending.$flange
    symbol: M_y.$bending.$flange
    title: Moment at which the $flange flange yields in $bending
    ref: D6.2
    for: [bending, flange]
    unit: kip*ft
    let:
      S_ST: run.steel[bending][flange].short_term
      M_AD: S_ST * (F_y - steel.dead_stress[bending][flange]) / 12
    units: {S_ST: in^3, M_AD: kip*ft}
    value: M_dead[bending] + M_AD
