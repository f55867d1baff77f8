# The bottom flange's lateral stress is one share of its dead-load stress f_D and another of the rest:
#   f_l = r_D |f_D| + r_L (f_bu - f_D), which is written f_0 + r_L f_bu.
# Each of the code's inequalities is solved here for f_bu, so that the resistance holds under any truck.
topic: resistance
source: steel-programs
basis: secondary
ref: 6.10.1.6
title: Lateral bending of a steel girder's bottom flange
when: resistance.kind == "steel"
clauses:
  - id: steel.lateral_share.$load.$bending
    title: Lateral stress from $load load in the bottom flange in $bending, as a share of its main stress
    source: mechanics
    basis: statics
    for: {load: [dead, live], bending: null}
    when: {sagging: null, hogging: continuous}
    value:
      sagging: lateral[load].interior if girder_position == "interior" else lateral[load].exterior
      hogging: >
        largest(lateral[load].interior.pier) if girder_position == "interior" else largest(lateral[load].exterior.pier)

  - id: steel.bends_sideways.$bending
    title: Whether the bottom flange has lateral bending in $bending
    source: mechanics
    basis: statics
    for: [bending]
    let: {share: "max(steel.lateral_share.dead[bending], steel.lateral_share.live[bending])"}
    unless:
      - when: share > 0 and not steel.top_flange_held
        not_covered: >
          Curvature or staggered cross-frames bend the flanges sideways, and that is not worked out for a top flange
          which the deck does not hold.
    value: share > 0

  - id: steel.lateral_offset.$bending
    symbol: f_0.$bending
    title: Part of the factored lateral stress in $bending that does not grow with the main stress
    source: mechanics
    basis: statics
    for: [bending]
    when: steel.bends_sideways[bending]
    reason: Nothing bends the flange sideways.
    unit: ksi
    let:
      f_D: {sagging: steel.dead_stress.sagging.tension, hogging: steel.dead_stress.hogging.compression}
    units: {f_D: ksi}
    value: steel.lateral_share.dead[bending] * abs(f_D) - steel.lateral_share.live[bending] * f_D

  - id: steel.lateral_growth
    title: Amplification of lateral bending in the compression flange in hogging
    ref: Eq. 6.10.1.6-4
    when: steel.bends_sideways.hogging
    reason: Nothing bends the flange sideways.
    let:
      F_e: C_b.hogging * F_cr.hogging if steel.prismatic else F_cr.hogging
      # f_bu is the smaller root of f_bu + 0.85 / (1 - f_bu / F_e) * f_l / 3 = F_nc.
      roots: F_nc.hogging + F_e * (1 + 0.85 * steel.lateral_share.live.hogging / 3)
      f_bu: (roots - sqrt(max(roots^2 - 4 * F_e * (F_nc.hogging - 0.85 * f_0.hogging / 3), 0))) / 2
    units: {F_e: ksi, roots: ksi, f_bu: ksi}
    value: max(0.85 / max(1 - f_bu / F_e, 0.001), 1.0)
    note: It is taken at the stress at which the flange reaches its resistance, and serves for Service II too.

  - id: steel.lateral_cap.$bending
    title: Main stress in $bending at which the lateral stress reaches 0.6 F_y
    ref: Eq. 6.10.1.6-1
    for: [bending]
    when: steel.bends_sideways[bending]
    reason: Nothing bends the flange sideways.
    unit: ksi
    let: {growth: {sagging: 1, hogging: steel.lateral_growth}}
    value: (0.6 * F_y / growth - f_0[bending]) / max(steel.lateral_share.live[bending], 0.001)

  - id: steel.with_lateral.$bending
    title: Greatest main stress in $bending with which f_bu + f_l/3 is within the flange's resistance
    ref: {sagging: Eq. 6.10.7.2.1-2, hogging: Eq. 6.10.8.1.1-1}
    for: [bending]
    when: steel.bends_sideways[bending]
    reason: Nothing bends the flange sideways.
    unit: ksi
    let:
      F: {sagging: F_n.sagging.tension, hogging: F_n.hogging.compression}
      growth: {sagging: 1, hogging: steel.lateral_growth}
    units: {F: ksi}
    value: >
      min((F - growth * f_0[bending] / 3) / (1 + growth * steel.lateral_share.live[bending] / 3), steel.lateral_cap[bending])

  - id: steel.compact_with_lateral
    title: Greatest sagging moment with which M_u + f_l S_xt/3 is within a compact section's resistance
    ref: Eq. 6.10.7.1.1-1
    when: steel.compact and steel.bends_sideways.sagging
    reason: No compact section has lateral bending.
    unit: kip*ft
    let:
      r_L: steel.lateral_share.live.sagging
      f_D: steel.dead_stress.sagging.tension
      S_ST: run.steel.sagging_tension_short_term
      S_xt: 12 * M_y.sagging.tension / F_y
      to_resistance: >
        (steel.compact_moment - M_dead.sagging - (f_0.sagging + r_L * f_D) * S_xt / 36) / (1 + r_L * S_xt / (3 * S_ST))
      to_cap: S_ST * (steel.lateral_cap.sagging - f_D) / 12
    units: {f_D: ksi, S_ST: in^3, S_xt: in^3, to_resistance: kip*ft, to_cap: kip*ft}
    value: M_dead.sagging + min(to_resistance, to_cap)

  - id: steel.service_with_lateral.$bending
    title: Greatest main stress in $bending with which f_f + f_l/2 is within the limit of Service II
    ref: 6.10.4.2.2
    for: [bending]
    when: steel.bends_sideways[bending]
    reason: Nothing bends the flange sideways.
    unit: ksi
    let:
      r_L: steel.lateral_share.live[bending]
      f_D: {sagging: steel.service_stress.sagging.tension, hogging: steel.service_stress.hogging.compression}
      f_fixed: steel.lateral_share.dead[bending] * abs(f_D) - r_L * f_D
      growth: {sagging: 1, hogging: steel.lateral_growth}
    units: {f_D: ksi, f_fixed: ksi}
    value: (steel.service_flange - growth * f_fixed / 2) / (1 + growth * r_L / 2)
