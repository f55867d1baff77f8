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

  - id: steel.flange_resistance.$bending.$flange
    symbol: F_n.$bending.$flange
    title: Nominal resistance of the $flange flange in $bending
    ref: 6.10.7.2, 6.10.8.1 and A6.1
    for: [bending, flange]
    when: {sagging: not steel.compact, hogging: continuous}
    reason: {sagging: The section is compact., hogging: null}
    unit: ksi
    let:
      F_yield: (R_p[bending][flange] if applies(R_p[bending][flange]) else R_h) * F_y
    units: {F_yield: ksi}
    value:
      compression: F_nc[bending] if applies(F_nc[bending]) else F_yield
      tension: F_yield

  - id: steel.main_stress.$bending.$flange
    title: Greatest main stress that the $flange flange may have in $bending
    source: mechanics
    basis: statics
    for: [bending, flange]
    unit: ksi
    value:
      sagging: {compression: F_n.sagging.compression, tension: "least(F_n.sagging.tension, steel.with_lateral.sagging)"}
      hogging: {compression: "least(F_n.hogging.compression, steel.with_lateral.hogging)", tension: F_n.hogging.tension}

  - id: steel.flange_moment.$bending.$flange
    title: $Bending moment at which the $flange flange reaches its resistance
    source: mechanics
    basis: statics
    for: [bending, flange]
    unit: kip*ft
    let:
      F: steel.main_stress[bending][flange]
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
