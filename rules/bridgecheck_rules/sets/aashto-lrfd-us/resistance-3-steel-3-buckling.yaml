topic: resistance
source: steel-programs
basis: secondary
ref: 6.10.8.2
title: Buckling of a steel girder that is not composite, or is in hogging
when: resistance.kind == "steel"
for: [bending]
clauses:
  - id: steel.web_slenderness.$bending
    symbol: λ_w.$bending
    title: Slenderness of the web in $bending
    ref: 6.10.6.2.3 and D6.3.1
    when: {sagging: not acts_with_slab, hogging: continuous}
    let: {D_c: "run.steel[bending].elastic_web"}
    units: {D_c: in}
    value: 2 * D_c / t_w

  - id: steel.load_shedding.$bending
    symbol: R_b.$bending
    title: Web load-shedding factor in $bending
    ref: 6.10.1.10.2
    let:
      b_fc: run.steel[bending].flange_width
      t_fc: run.steel[bending].flange_thickness
      λ_rw: 5.7 * sqrt(E_steel / F_y)
      a_wc: λ_w[bending] * t_w^2 / (b_fc * t_fc)
    units: {b_fc: in, t_fc: in}
    value: min(1 - a_wc / (1200 + 300 * a_wc) * (λ_w[bending] - λ_rw), 1.0)

  - id: steel.radius_of_gyration.$bending
    symbol: r_t.$bending
    title: Effective radius of gyration of the compression flange in $bending
    ref: Eq. 6.10.8.2.3-9
    when: {sagging: not steel.top_flange_held, hogging: continuous}
    unit: in
    let:
      b_fc: run.steel[bending].flange_width
      t_fc: run.steel[bending].flange_thickness
      D_c: run.steel[bending].elastic_web
    units: {b_fc: in, t_fc: in, D_c: in}
    value: b_fc / sqrt(12 * (1 + D_c * t_w / (3 * b_fc * t_fc)))
    note: A flange with a cover plate is taken as the one plate of the same area and lateral stiffness.

  - id: steel.local_buckling.$bending
    title: Stress at which the compression flange buckles locally in $bending
    ref: 6.10.8.2.2
    when:
      sagging: not steel.top_flange_held and not steel.a6.sagging
      hogging: continuous and not steel.a6.hogging
    unit: ksi
    let:
      F_yr: 0.7 * F_y
      λ_f: run.steel[bending].flange_slenderness
      λ_pf: 0.38 * sqrt(E_steel / F_y)
      λ_rf: 0.56 * sqrt(E_steel / F_yr)
    units: {F_yr: ksi}
    rows:
      - when: λ_f <= λ_pf
        value: R_b[bending] * R_h * F_y
      - when: otherwise
        value: (1 - (1 - F_yr / (R_h * F_y)) * (λ_f - λ_pf) / (λ_rf - λ_pf)) * R_b[bending] * R_h * F_y

  - id: steel.elastic_buckling.$bending
    symbol: F_cr.$bending
    title: Elastic lateral-torsional buckling stress under a uniform $bending moment
    ref: Eq. 6.10.8.2.3-8
    when:
      sagging: not steel.top_flange_held and not steel.a6.sagging
      hogging: continuous and not steel.a6.hogging
    unit: ksi
    value: R_b[bending] * pi^2 * E_steel / (L_b / r_t[bending])^2

  - id: steel.lateral_buckling.$bending
    title: Stress at which the girder buckles sideways under a uniform $bending moment
    ref: 6.10.8.2.3
    when:
      sagging: not steel.top_flange_held and not steel.a6.sagging
      hogging: continuous and not steel.a6.hogging
    unit: ksi
    let:
      F_yr: 0.7 * F_y
      L_p: 1.0 * r_t[bending] * sqrt(E_steel / F_y)
      L_r: pi * r_t[bending] * sqrt(E_steel / F_yr)
    units: {F_yr: ksi, L_p: in, L_r: in}
    rows:
      - when: L_b <= L_p
        value: R_b[bending] * R_h * F_y
      - when: L_p < L_b <= L_r
        value: (1 - (1 - F_yr / (R_h * F_y)) * (L_b - L_p) / (L_r - L_p)) * R_b[bending] * R_h * F_y
      - when: otherwise
        value: F_cr[bending]

  - id: steel.weakest.$bending
    title: Least lateral buckling stress of the sections within an unbraced length in $bending
    source: mechanics
    basis: statics
    when: {sagging: not steel.top_flange_held, hogging: continuous}
    around: steel.unbraced_length
    governs: smallest
    unit: ksi
    value: steel.lateral_buckling[bending]

  - id: steel.buckling.$bending
    symbol: F_nc.$bending
    title: Nominal resistance of a compression flange that is braced at intervals, in $bending
    ref: 6.10.8.2.1 and 6.10.8.2.3
    when: {sagging: not steel.top_flange_held, hogging: continuous}
    unit: ksi
    rows:
      - when: steel.prismatic
        F_ltb: C_b[bending] * steel.lateral_buckling[bending]
      - when: otherwise
        F_ltb: steel.weakest[bending]
        source: recalled
        basis: unverified
        note: The section changes within an unbraced length, so the weakest one counts, with no gain from the moment's gradient.
    units: {F_ltb: ksi}
    value: min(steel.local_buckling[bending], F_ltb)
