topic: resistance
source: civilpy
basis: secondary
title: Concrete girders in shear
when: resistance.kind in ["reinforced", "prestressed"]
symbols:
  stirrups_area: {input: bridge.girders.stirrups.area, unit: in^2}
  stirrups_spacing: {input: bridge.girders.stirrups.spacing, unit: in}
  stirrups_yield: {input: bridge.girders.stirrups.yield_strength, unit: ksi}
  stirrups_end_spacing: {input: bridge.girders.stirrups.end_spacing, unit: in}
  stirrups_end_length: {input: bridge.girders.stirrups.end_length, unit: ft}
  a_g:
    input: bridge.girders.aggregate_size
    unit: in
    default: 0.75
    why: no size is stated, and this is the usual one
    harsher: 0.375 in
clauses:
  - id: stirrups.spacing
    symbol: s_v
    title: Stirrup spacing at the section
    ref: 5.8.3.3 (5.7.3.3)
    source: mechanics
    basis: statics
    when: stirrups_area > 0
    reason: There are no stirrups.
    unit: in
    let:
      in_end_zone: (given(stirrups_end_spacing) or given(stirrups_end_length)) and x_support < stirrups_end_length
    value: stirrups_end_spacing if in_end_zone else stirrups_spacing

  - id: stirrups.own_strength
    title: Yield force of the section's own stirrups per length of girder
    ref: 5.8.2.8 and 5.8.3.3 (5.7.2.7 and 5.7.3.3)
    unit: kip/in
    unless:
      - when: stirrups_area > 0 and stirrups_yield > 75
        not_covered: The rules here are for stirrups of up to 75 ksi, and these are {stirrups_yield}.
    value: stirrups_area * stirrups_yield / s_v if stirrups_area > 0 else 0
    note: The stirrups are vertical.

  - id: stirrups.weakest_by_support
    title: Least of that force between a support and its critical section
    ref: 5.8.3.2 (5.7.3.2)
    source: mechanics
    basis: statics
    when: x_support <= 1.001 * shear.critical_distance
    reason: The section is beyond the critical one.
    around: shear.critical_distance
    governs: smallest
    unit: kip/in
    value: stirrups.own_strength

  - id: stirrups.strength
    symbol: q_v
    title: Yield force of the stirrups per length of girder, A_v f_y / s
    ref: 5.8.3.2 and 5.8.3.3 (5.7.3.2 and 5.7.3.3)
    source: mechanics
    basis: statics
    unit: kip/in
    value: least(stirrups.own_strength, stirrups.weakest_by_support)
    note: The crack of a critical section runs down to the support, and crosses the stirrups there.

  - id: stirrups.least
    symbol: q_v_min
    title: Least A_v f_y / s
    ref: Eq. 5.8.2.5-1 (5.7.2.5-1)
    unit: kip/in
    value: 0.0316 * sqrt(f_cg) * b_v

  - id: stirrups.counted.$bending
    title: A_v f_y / s that is counted in $bending
    ref: 5.8.3.3 (5.7.3.3)
    for: [bending]
    unit: kip/in
    rows:
      - when: stirrups_area > 0 and s_v > d_v[bending]
        value: 0
        source: own-threshold
        basis: unverified
        note: The stirrups are further apart than d_v, so a crack can pass between them. They are not counted.
      - when: otherwise
        value: q_v

  - id: d_v.$bending
    title: Effective shear depth in $bending
    ref: 5.8.2.9 (5.7.2.8)
    source: pgsuper
    for: [bending]
    unit: in
    let:
      T_s: A_s[bending] * f_y[bending] if A_s[bending] > 0 else 0
      T_p: {sagging: A_pt * f_ps if resistance.kind == "prestressed" else 0, hogging: 0}
      d_e:
        sagging: ((T_p * d_p if T_p > 0 else 0) + (T_s * d_s.sagging if T_s > 0 else 0)) / (T_p + T_s)
        hogging: d_s.hogging if T_s > 0 else 0
    units: {T_s: kip, T_p: kip, d_e: in}
    value: max(d_e - y_C[bending], 0.9 * d_e, 0.72 * h_c)

  - id: shear.procedure.$bending
    title: Procedure for shear in $bending
    ref: 5.8.3.4.1 (5.7.3.4.1)
    source: quotations
    for: [bending]
    choices: [simplified, general]
    rows:
      - when: >
          resistance.kind == "reinforced" and shear_procedure == "simplified"
          and (stirrups.counted[bending] >= q_v_min or h_c < 16)
        value: '"simplified"'
      - when: otherwise
        value: '"general"'

  - id: φ_v
    title: Resistance factor in shear
    ref: 5.5.4.2.1 (5.5.4.2)
    value: 0.9

  - id: shear.prestress
    symbol: V_p
    title: Upward part of the prestress
    ref: 5.8.3.3 (5.7.3.3)
    source: pgsuper
    unit: kip
    value: strands.lift if resistance.kind == "prestressed" else 0

  - id: shear.in_tension.$bending
    title: Whether shear is checked together with $bending
    ref: 5.8.3.4.2 (5.7.3.4.2)
    source: mechanics
    basis: statics
    for: [bending]
    value:
      sagging: checks_shear and (M_u.sagging > 0 or not (continuous and M_u.hogging > 0))
      hogging: checks_shear and continuous and M_u.hogging > 0

  - id: ε_s.$bending
    title: Strain in the tension steel under shear and $bending
    ref: Eq. 5.8.3.4.2-4 (5.7.3.4.2-4)
    source: wbfl
    for: [bending]
    when: shear.in_tension[bending] and shear.procedure[bending] == "general"
    reason: The general procedure is not used with this side in tension.
    let:
      has_strands: {sagging: resistance.kind == "prestressed", hogging: false}
      moment: max(12 * M_u[bending], abs(V_u - V_p) * d_v[bending])
      pull: moment / d_v[bending] + abs(V_u - V_p) - (A_ps * f_po if has_strands else 0)
      stiffness: E_bar * A_s[bending] + (E_p * A_ps if has_strands else 0)
    units: {moment: kip*in, pull: kip, stiffness: kip}
    rows:
      sagging:
        - {when: pull >= 0, value: "min(pull / stiffness, 0.006)"}
        - {when: pull < 0, value: "max(pull / (stiffness + E_B * A_ct), -0.0004)"}
      hogging:
        - {when: stiffness > 0, value: "min(pull / stiffness, 0.006)"}
        - {when: stiffness <= 0, value: 0.006}
    note: The greatest moment and the greatest shear are taken together, which is the safe side.

  - id: θ_v.$bending
    title: Slope of the diagonal compression in $bending
    ref: 5.8.3.4.1 and Eq. 5.8.3.4.2-3 (5.7.3.4.1 and 5.7.3.4.2-3)
    source: wbfl
    for: [bending]
    when: shear.in_tension[bending]
    reason: Shear is not checked with this side in tension.
    unit: deg
    value: 45 if shear.procedure[bending] == "simplified" else 29 + 3500 * ε_s[bending]

  - id: V_c.$bending
    title: Shear that the concrete resists in $bending
    ref: Eq. 5.8.3.3-3 and 5.8.3.4 (5.7.3.3-3 and 5.7.3.4)
    source: wbfl
    for: [bending]
    when: shear.in_tension[bending]
    reason: Shear is not checked with this side in tension.
    unit: kip
    rows:
      - when: shear.procedure[bending] == "simplified"
        β: 2.0
        source: pgsuper
      - when: shear.procedure[bending] == "general" and stirrups.counted[bending] >= q_v_min
        β: 4.8 / (1 + 750 * ε_s[bending])
      - when: shear.procedure[bending] == "general" and stirrups.counted[bending] < q_v_min
        β: 4.8 / (1 + 750 * ε_s[bending]) * 51 / (39 + s_xe[bending])
    value: 0.0316 * β * sqrt(f_cg) * b_v * d_v[bending]

  - id: s_xe.$bending
    title: Crack spacing in $bending, with less than the least stirrups
    ref: Eq. 5.8.3.4.2-5 (5.7.3.4.2-7)
    source: wbfl
    for: [bending]
    when: stirrups.counted[bending] < q_v_min
    reason: The girder has at least the least stirrups.
    unit: in
    value: min(max(d_v[bending] * 1.38 / (a_g + 0.63), 12), 80)
    note: No bars along the web are counted, so s_x is d_v.

  - id: V_s.$bending
    title: Shear that the stirrups resist in $bending
    ref: Eq. C5.8.3.3-1 (C5.7.3.3-1)
    source: pgsuper
    for: [bending]
    unit: kip
    value: stirrups.counted[bending] * d_v[bending] / tan(θ_v[bending])

  - id: shear.ceiling.$bending
    title: Most that V_c + V_s may be in $bending
    ref: Eq. 5.8.3.3-2 (5.7.3.3-2)
    for: [bending]
    unit: kip
    let:
      crushing: 0.25 * f_cg * b_v * d_v[bending]
    units: {crushing: kip}
    unless:
      - when: L_girder * 12 < 4 * h_c
        not_covered: A span of {L_girder} is under four times the depth. Such a deep beam needs a strut-and-tie model (5.8.1.1).
    rows:
      - when: resistance.kind == "reinforced" and shear_procedure == "simplified" and shear.procedure[bending] == "general"
        value: min(crushing, (0.0316 * 2.0 * sqrt(f_cg) * b_v + stirrups.counted[bending]) * d_v[bending])
        source: own-threshold
        basis: unverified
        note: >
          With too few stirrups for the simplified procedure, the girder is given no more than that would give. The
          option shear_procedure lifts this.
      - when: otherwise
        value: crushing

  - id: V_n
    title: Nominal shear resistance
    ref: 5.8.3.3 (5.7.3.3)
    when: checks_shear
    reason: The section lies between a bearing and its critical section.
    unit: kip
    let:
      in_sagging: min(V_c.sagging + V_s.sagging, shear.ceiling.sagging)
      in_hogging: min(V_c.hogging + V_s.hogging, shear.ceiling.hogging)
    units: {in_sagging: kip, in_hogging: kip}
    value: least(in_sagging, in_hogging) + V_p
