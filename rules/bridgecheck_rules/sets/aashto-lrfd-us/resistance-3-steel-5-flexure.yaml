topic: resistance
source: steel-programs
basis: secondary
ref: 6.10.8.1
title: Flexural resistance of a steel girder
when: resistance.kind == "steel"
clauses:
  - id: steel.plastic_depth
    symbol: D_p
    title: Depth from the deck's top to the plastic neutral axis in sagging
    ref: D6.1
    when: acts_with_slab
    reason: The girder is not composite.
    unit: in
    let: {height: run.steel.sagging_plastic_axis}
    units: {height: in}
    value: D_t - height

  - id: steel.total_depth
    symbol: D_t
    title: Depth of the composite section
    ref: 6.10.7.1.2
    when: acts_with_slab
    reason: The girder is not composite.
    unit: in
    value: run.steel.total_depth

  - id: check.steel.ductility
    title: Ductility of a composite steel girder in sagging
    ref: 6.10.7.3
    when: acts_with_slab and M_u.sagging > 0
    reason: No composite section is in sagging.
    unit: in
    require: D_p <= 0.42 * D_t
    message: The slab would crush before the steel has yielded enough.

  - id: steel.compact
    title: Whether the section is composite and compact in sagging
    ref: 6.10.6.2.2
    let: {D_cp: run.steel.sagging_plastic_web}
    units: {D_cp: in}
    value: >
      acts_with_slab and not applies(R) and F_y <= 70 and 2 * D_cp / t_w <= 3.76 * sqrt(E_steel / F_y)
      and D_p <= 0.42 * D_t
    note: A section that is not ductile is held to its elastic stresses.

  - id: steel.compact_moment
    title: Nominal resistance of a compact composite section in sagging
    ref: 6.10.7.1.2
    when: steel.compact
    reason: The section is not composite and compact.
    unit: kip*ft
    let: {M_p: run.steel.sagging_plastic_moment}
    rows:
      - {when: D_p <= 0.1 * D_t, M: M_p}
      - {when: otherwise, M: M_p * (1.07 - 0.7 * D_p / D_t)}
    units: {M_p: kip*ft, M: kip*ft}
    value: min(M, 1.3 * R_h * min(M_y.sagging.compression, M_y.sagging.tension)) if continuous else M
    note: In a continuous span the limit of 1.3 R_h M_y always holds here, as no moment is redistributed.

  - id: steel.lateral_growth
    title: Amplification of lateral bending in the compression flange in hogging
    ref: Eq. 6.10.1.6-4
    when: continuous and steel.lateral_share.hogging > 0
    reason: Nothing bends a compression flange sideways.
    let:
      F_e: C_b.hogging * F_cr.hogging if steel.prismatic else F_cr.hogging
      # f_bu is the smaller root of f_bu + (0.85 / (1 - f_bu / F_e)) * share * f_bu / 3 = F_nc.
      middle: F_nc.hogging + F_e * (1 + 0.85 * steel.lateral_share.hogging / 3)
      f_bu: (middle - sqrt(middle^2 - 4 * F_e * F_nc.hogging)) / 2
    units: {F_e: ksi, middle: ksi, f_bu: ksi}
    value: max(0.85 / (1 - f_bu / F_e), 1.0)
    note: It is taken at the stress at which the flange reaches its resistance.

  - id: steel.amplified_share
    title: Amplified lateral bending stress in the compression flange in hogging, as a share of its main stress
    ref: Eq. 6.10.1.6-4
    when: continuous
    value: steel.lateral_growth * steel.lateral_share.hogging if steel.lateral_share.hogging > 0 else 0

  - id: steel.flange_limit.$bending.$flange
    title: Greatest main stress that the $flange flange may have in $bending
    ref: 6.10.7.2, 6.10.8.1, 6.10.1.6 and A6.1
    for: [bending, flange]
    when: {sagging: not steel.compact, hogging: continuous}
    reason: {sagging: The section is compact., hogging: null}
    unit: ksi
    let:
      F_yield: (R_p[bending][flange] if applies(R_p[bending][flange]) else R_h) * F_y
      F_n: {compression: "F_nc[bending] if applies(F_nc[bending]) else F_yield", tension: F_yield}
      share:
        sagging: {compression: 0, tension: steel.lateral_share.sagging}
        hogging: {compression: steel.amplified_share, tension: 0}
    units: {F_yield: ksi, F_n: ksi}
    value: min(F_n / (1 + share / 3), 0.6 * F_y / share) if share > 0 else F_n
    note: With f_l = share × f_bu, this keeps f_bu + f_l/3 within the flange's resistance, and f_l within 0.6 F_y.

  - id: steel.flange_moment.$bending.$flange
    title: $Bending moment at which the $flange flange reaches that stress
    source: mechanics
    basis: statics
    for: [bending, flange]
    unit: kip*ft
    let:
      F: steel.flange_limit[bending][flange]
      S_ST: run.steel[bending][flange].short_term
      M_yf: {compression: "M_y[bending].compression", tension: "M_yt[bending]"}
    units: {F: ksi, S_ST: in^3, M_yf: kip*ft}
    value: >
      F / F_y * M_yf if applies(steel.a6[bending]) and steel.a6[bending]
      else M_dead[bending] + S_ST * (F - steel.dead_stress[bending][flange]) / 12

  - id: steel.deck_moment
    title: Sagging moment at which the deck of a noncompact section reaches 0.6 f'c
    ref: 6.10.7.2.1
    source: recalled
    basis: unverified
    when: acts_with_slab and not steel.compact
    reason: The section is compact, or is not composite.
    unit: kip*ft
    let: {S_slab: run.steel.deck_modulus}
    units: {S_slab: in^3}
    value: M_D1.sagging + 0.6 * f_c * S_slab / 12

  - id: steel.compact_with_lateral
    title: Sagging moment at which a compact section with lateral bending reaches its resistance
    ref: Eqs. 6.10.7.1.1-1 and 6.10.1.6-1
    when: steel.compact and steel.lateral_share.sagging > 0
    reason: No compact section has lateral bending.
    unit: kip*ft
    let:
      share: steel.lateral_share.sagging
      f_D: steel.dead_stress.sagging.tension
      S_ST: run.steel.sagging_tension_short_term
      S_xt: 12 * M_y.sagging.tension / F_y
      to_resistance: (steel.compact_moment - M_dead.sagging - share * f_D * S_xt / 36) / (1 + share * S_xt / (3 * S_ST))
      to_lateral_limit: S_ST * (0.6 * F_y / share - f_D) / 12
    units: {f_D: ksi, S_ST: in^3, S_xt: in^3, to_resistance: kip*ft, to_lateral_limit: kip*ft}
    value: M_dead.sagging + min(to_resistance, to_lateral_limit)
    note: With f_l = share × f_bu, this keeps M_u + f_l S_xt/3 within M_n, and f_l within 0.6 F_y.

  - id: M_n.sagging
    title: Nominal resistance of a steel girder in sagging
    ref: 6.10.6.2
    unit: kip*ft
    rows:
      - when: steel.compact
        M: least(steel.compact_moment, steel.compact_with_lateral)
        ref: 6.10.7.1
      - when: otherwise
        M: least(steel.flange_moment.sagging.compression, steel.flange_moment.sagging.tension, steel.deck_moment)
    units: {M: kip*ft}
    value: max(M, 0)

  - id: M_n.hogging
    title: Nominal resistance of a steel girder in hogging
    ref: 6.10.6.2.3
    unit: kip*ft
    let:
      M: max(min(steel.flange_moment.hogging.compression, steel.flange_moment.hogging.tension), 0)
    units: {M: kip*ft}
    rows:
      - {when: not continuous, not_applicable: A simple span has no hogging.}
      # Bars that are not described are asked for only where the steel alone would fail.
      - when: continuous and acts_with_slab and M_u.hogging > φ_f.hogging * M and A_rs > 0
        value: M
        note: The deck's bars are counted.
      - when: otherwise
        value: M
    warn:
      - when: acts_with_slab and not given(A_rs)
        message: The deck's bars are not counted in hogging. Give them as bridge.girders.top_bars.
