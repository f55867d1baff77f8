topic: resistance
source: civilpy
basis: secondary
title: Concrete in flexure
when: resistance.kind in ["reinforced", "prestressed", "slab"]
symbols:
  c_sagging: {clause: run.block.sagging.axis, unit: in, means: depth of the neutral axis}
  c_hogging: {clause: run.block.hogging.axis, unit: in, means: height of the neutral axis above the soffit}
  y_C_sagging: {clause: run.block.sagging.centroid, unit: in, means: "depth of the block's force, a/2 in a rectangle"}
  y_C_hogging: {clause: run.block.hogging.centroid, unit: in, means: "height of the block's force, a/2 in a rectangle"}
clauses:
  - id: block.stress.$part
    title: Stress of the compression block in $part
    ref: 5.7.2.2 (5.6.2.2)
    for: {part: {girder: the girder or a slab bridge, deck: the slab on a girder}}
    unit: ksi
    value: {girder: 0.85 * f_cg, deck: 0.85 * f_cd}

  - id: block.ratio.$part
    title: Depth of the block over that of the neutral axis, β1, in $part
    ref: 5.7.2.2 (5.6.2.2)
    for: {part: {girder: the girder or a slab bridge, deck: the slab on a girder}}
    let:
      strength: {girder: f_cg, deck: f_cd}
    units: {strength: ksi}
    value: min(max(0.85 - 0.05 * (strength - 4), 0.65), 0.85)

  - id: block.strain
    symbol: ε_cu
    title: Strain at which the concrete crushes
    ref: 5.7.2.1 (5.6.2.1)
    source: pgsuper
    value: 0.003

  - id: run.block.$bending
    title: Compression block in $bending
    ref: 5.7.2.2 and 5.7.3.1.1 (5.6.2.2 and 5.6.3.1.1)
    for: {bending: null, member: [slab, reinforced, prestressed]}
    when: resistance.kind == member
    solver: concrete_bending
    with:
      width: b_slab
      thickness: {slab: h_c, others: null}
      section: {slab: null, others: concrete_girder}
      composite: concrete.with_slab
      hogging: {sagging: false, hogging: true}
      crushing_strain: ε_cu
      block_stress: block.stress.girder
      block_ratio: block.ratio.girder
      bar_area: A_s[bending]
      bar_modulus: E_bar
      strand_area: {prestressed: {sagging: A_pt, hogging: null}, others: null}
      strand_depth: {prestressed: {sagging: d_p, hogging: null}, others: null}
      strand_strength: {prestressed: {sagging: f_pu, hogging: null}, others: null}
      strand_softening: {prestressed: {sagging: k_p, hogging: null}, others: null}
      anchored_stress: {prestressed: {sagging: f_px, hogging: null}, others: null}
    if_given:
      name: {slab: null, others: concrete_girder_name}
      deck_block_stress: block.stress.deck
      deck_block_ratio: block.ratio.deck
      bar_depth: d_s[bending]
      bar_yield: f_y[bending]

  - id: f_s.$bending
    title: Stress in the bars at the strength in $bending
    ref: 5.7.2.1 (5.6.2.1)
    source: pgsuper
    for: [bending]
    unit: ksi
    value: max(min(E_bar * ε_cu * (d_s[bending] - c[bending]) / c[bending], f_y[bending]), 0)
    note: Bars that do not yield take the stress of their strain.

  - id: strands.stress_at_strength
    symbol: f_ps
    title: Stress in the strands at the strength in sagging
    ref: Eq. 5.7.3.1.1-1 (5.6.3.1.1-1)
    when: resistance.kind == "prestressed"
    unit: ksi
    value: min(f_pu * (1 - k_p * c_sagging / d_p), f_px)

  - id: M_n.$bending
    title: Nominal resistance in $bending
    ref: 5.7.3.2.2 (5.6.3.2.2)
    for: [bending]
    when: {sagging: resistance.kind != "prestressed", hogging: null}
    unit: kip*ft
    value: A_s[bending] * f_s[bending] * (d_s[bending] - y_C[bending]) / 12 if A_s[bending] > 0 else 0
    note: Moments are taken about the block's force, which holds a flange's overhangs too.

  - id: M_n.sagging
    title: Nominal resistance in sagging
    ref: 5.7.3.2.2 (5.6.3.2.2)
    when: resistance.kind == "prestressed"
    unit: kip*ft
    let:
      of_bars: A_s.sagging * f_s.sagging * (d_s.sagging - y_C_sagging) if A_s.sagging > 0 else 0
    units: {of_bars: kip*in}
    value: (A_pt * f_ps * (d_p - y_C_sagging) + of_bars) / 12
    note: Moments are taken about the block's force, which holds a flange's overhangs too.

  - id: φ_f.$bending
    title: Resistance factor in $bending
    ref: 5.5.4.2.1 (5.5.4.2)
    for: [bending]
    when: {sagging: resistance.kind != "prestressed", hogging: null}
    let:
      ε_t: ε_cu * (d_s[bending] - c[bending]) / c[bending]
    rows:
      - when: A_s[bending] <= 0
        value: 0.9
      - when: A_s[bending] > 0 and f_y[bending] <= 60
        value: min(max(0.75 + 0.15 * (ε_t - 0.002) / (0.005 - 0.002), 0.75), 0.9)
      - when: A_s[bending] > 0 and f_y[bending] > 60
        value: min(max(0.75 + 0.15 * (ε_t - 0.0028) / (0.005 - 0.0028), 0.75), 0.9)
        source: recalled
        basis: unverified
        note: The compression-controlled limit is that of Grade 75.

  - id: φ_f.sagging
    title: Resistance factor in sagging
    ref: 5.5.4.2.1 (5.5.4.2)
    when: resistance.kind == "prestressed"
    let:
      d_t: max(h_c - strands_height, first(d_s.sagging, 0))
      ε_t: ε_cu * (d_t - c_sagging) / c_sagging
    units: {d_t: in}
    value: min(max(0.75 + 0.25 * (ε_t - 0.002) / (0.005 - 0.002), 0.75), 1.0)
    note: The strain is taken at the centroid of the steel, which is the safe side of its lowest row.

  - id: M_cr.$bending
    title: Cracking moment in $bending
    ref: 5.7.3.3.2 and 5.4.2.6 (5.6.3.3)
    for: [bending]
    when: {sagging: resistance.kind != "prestressed", hogging: continuous}
    unit: kip*ft
    let:
      f_r:
        sagging: 0.24 * sqrt(f_cg)
        hogging: 0.24 * sqrt(f_cd if concrete.with_slab else f_cg)
      S_c:
        sagging: I_c / y_bc
        hogging: (n_given if concrete.with_slab else 1) * I_c / (h_c - y_bc)
      γ_3: 0.75 if A_s[bending] > 0 and f_y[bending] > 60 else 0.67
    units: {f_r: ksi, S_c: in^3}
    value: γ_3 * 1.6 * f_r * S_c / 12

  - id: M_cr.sagging
    title: Cracking moment in sagging
    ref: Eq. 5.7.3.3.2-1 (5.6.3.3-1)
    source: recalled
    basis: unverified
    when: resistance.kind == "prestressed"
    unit: kip*ft
    let:
      f_r: 0.24 * sqrt(f_cg)
      S_c: I_c / y_bc
      S_nc: I_g / y_b
    units: {f_r: ksi, S_c: in^3, S_nc: in^3}
    value: 1.0 * ((1.6 * f_r + 1.1 * f_cpe) * S_c / 12 - M_DC1 * (S_c / S_nc - 1))

  - id: check.concrete.minimum.$bending
    title: Least steel in $bending
    ref: 5.7.3.3.2 (5.6.3.3)
    for: [bending]
    when: M_u[bending] > 0
    reason: No factored moment acts in this sense.
    unit: kip*ft
    require: min(M_cr[bending], 1.33 * M_u[bending]) <= φ_f[bending] * M_n[bending]
    message: The section could break as soon as it cracks. Add tension steel.
