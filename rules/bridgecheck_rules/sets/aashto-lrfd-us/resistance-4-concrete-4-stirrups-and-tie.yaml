topic: resistance
source: civilpy
basis: secondary
title: Stirrups and the longitudinal tie
when: resistance.kind in ["reinforced", "prestressed"]
clauses:
  - id: stirrups.needed
    title: Whether the section needs stirrups
    ref: Eq. 5.8.2.4-1 (5.7.2.3-1)
    source: pgsuper
    value: checks_shear and V_u > 0.5 * φ_v * (least(V_c.sagging, V_c.hogging) + V_p)

  - id: check.concrete.stirrups
    title: Least stirrups
    ref: 5.8.2.5 (5.7.2.5)
    when: stirrups.needed
    reason: The shear is within half of what the concrete resists.
    unit: kip/in
    unless:
      - when: resistance.kind == "prestressed" and strands.end_is_assumed and q_v < q_v_min
        not_covered: $end_not_described
    require: q_v_min <= q_v
    message: Use larger stirrups, or set them closer.

  - id: check.concrete.stirrup_spacing
    title: Greatest spacing of the stirrups
    ref: 5.8.2.7 (5.7.2.6)
    when: stirrups.needed and stirrups_area > 0
    reason: No stirrups are needed, or there are none.
    unit: in
    let:
      depth: least(d_v.sagging, d_v.hogging) if shear.in_tension.hogging else d_v.sagging
      v_u: abs(V_u - φ_v * V_p) / (φ_v * b_v * depth)
      s_max: min(0.8 * depth, 24) if v_u < 0.125 * f_cg else min(0.4 * depth, 12)
    units: {depth: in, v_u: ksi, s_max: in}
    require: s_v <= s_max

  - id: tie.of_shear.$bending
    title: Tension that shear adds to the steel in $bending
    ref: Eq. 5.8.3.5-1 (5.7.3.5-1)
    for: [bending]
    unit: kip
    value: max(abs(V_u / φ_v - V_p) - 0.5 * min(V_s[bending], V_u / φ_v), 0) / tan(θ_v[bending])

  - id: tie.of_moment.$bending
    title: Tension in the steel from $bending alone
    ref: Eq. 5.8.3.5-1 (5.7.3.5-1)
    for: [bending]
    unit: kip
    value: 12 * M_u[bending] / (d_v[bending] * φ_f[bending])

  - id: tie.peak.$bending
    title: Tension in the steel where the $bending is greatest
    ref: 5.8.3.5 (5.7.3.5)
    source: pgsuper
    for: [bending]
    around: tie.reach.$bending
    governs: largest
    unit: kip
    value: tie.of_moment[bending]

  - id: tie.reach.$bending
    title: Distance within which the greatest $bending is sought
    ref: 5.8.3.5 (5.7.3.5)
    source: mechanics
    basis: statics
    for: [bending]
    unit: ft
    value: {sagging: L_girder, hogging: L_girder / 2}

  - id: tie.demand.$bending
    title: Tension that the steel must carry in $bending with shear
    ref: 5.8.3.5 (5.7.3.5)
    source: pgsuper
    for: [bending]
    unit: kip
    value: min(tie.of_moment[bending] + tie.of_shear[bending], tie.peak[bending])
    note: No more steel is needed than for the greatest moment alone, since the loads and the bearings press on the girder.

  - id: tie.capacity.$bending
    title: Tension that the steel can carry in $bending
    ref: Eq. 5.8.3.5-1 (5.7.3.5-1)
    for: [bending]
    unit: kip
    let:
      of_bars: A_s[bending] * f_y[bending] if A_s[bending] > 0 else 0
    units: {of_bars: kip}
    value:
      sagging: of_bars + (A_pt * f_ps if resistance.kind == "prestressed" else 0)
      hogging: of_bars

  - id: check.concrete.tie.$bending
    title: Longitudinal steel for shear with $bending
    ref: 5.8.3.5 (5.7.3.5)
    for: [bending]
    when: shear.in_tension[bending]
    reason: Shear is not checked with this side in tension.
    unit: kip
    unless:
      - when: resistance.kind == "prestressed" and strands.end_is_assumed and tie.demand[bending] > tie.capacity[bending]
        not_covered: $end_not_described
    require: tie.demand[bending] <= tie.capacity[bending]
    message: Add tension steel, or carry more of it past this section.

  - id: shear.beside_bearing
    title: Whether this is the critical section beside an end bearing
    ref: 5.8.3.2 (5.7.3.2)
    source: mechanics
    basis: statics
    value: checks_shear and x_end <= 1.001 * shear.critical_distance

  - id: tie.at_bearing
    title: Tension that the bars which reach an end bearing can carry
    ref: Eq. 5.8.3.5-2 (5.7.3.5-2)
    source: mechanics
    basis: statics
    when: resistance.kind == "reinforced" and x_end <= 1.001 * shear.critical_distance
    reason: The section is not beside the end bearing of a reinforced girder.
    around: shear.critical_distance
    governs: smallest
    unit: kip
    value: tie.capacity.sagging

  - id: check.concrete.tie.bearing
    title: Longitudinal steel at the inner edge of an end bearing
    ref: Eq. 5.8.3.5-2 (5.7.3.5-2)
    source: recalled
    basis: unverified
    when: resistance.kind == "reinforced" and shear.beside_bearing
    reason: The section is not the critical one beside an end bearing.
    unit: kip
    require: tie.of_shear.sagging <= tie.at_bearing
    message: Carry more bars on to the bearing.
