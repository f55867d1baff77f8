topic: resistance
source: quotations
basis: secondary
ref: Eq. 1.3.2.1-1
title: Demand against resistance
when: resistance.kind in ["steel", "reinforced", "prestressed", "slab"]
clauses:
  - id: M_r.$bending
    title: Factored resistance in $bending
    for: [bending]
    unit: kip*ft
    value: φ_f[bending] * M_n[bending]

  - id: V_r
    title: Factored resistance in shear
    when: checks_shear
    unit: kip
    value: φ_v * V_n

  - id: usage.$action.$girder
    title: Share of an $girder girder's resistance in $action that Strength I takes
    source: mechanics
    basis: statics
    for: {action: [sagging, hogging, shear], girder: null}
    when: {interior: girder_position == "interior", exterior: girder_position == "exterior"}
    reason: There is no $girder girder.
    governs: largest
    let:
      demand: {sagging: M_u.sagging, hogging: M_u.hogging, shear: V_u}
      resisted: {sagging: M_r.sagging, hogging: M_r.hogging, shear: V_r}
    units:
      demand: {shear: kip, others: kip*ft}
      resisted: {shear: kip, others: kip*ft}
    unless:
      - {when: demand == 0, not_applicable: Nothing acts in this sense.}
    value: min(demand / resisted, 999) if resisted > 0 else 999

  - id: resistance.moment.$girder
    title:
      span: Nominal sagging resistance of an $girder girder, where it governs
      pier: Nominal hogging resistance of an $girder girder, where it governs
    source: mechanics
    basis: statics
    for: [girder]
    at: [span, pier]
    when: {interior: girder_position == "interior", exterior: girder_position == "exterior"}
    reason: There is no $girder girder.
    where: {span: usage.sagging.$girder, pier: usage.hogging.$girder}
    unit: kip*ft
    claim: at_most
    value: {span: M_n.sagging, pier: M_n.hogging}

  - id: resistance.shear.$girder
    title: Nominal shear resistance of an $girder girder, where it governs
    source: mechanics
    basis: statics
    for: [girder]
    when: {interior: girder_position == "interior", exterior: girder_position == "exterior"}
    reason: There is no $girder girder.
    where: usage.shear.$girder
    unit: kip
    claim: at_most
    value: V_n

  - id: check.$bending.$girder
    title: $Bending of an $girder girder at Strength I
    for: [bending, girder]
    when:
      sagging: {interior: girder_position == "interior", exterior: girder_position == "exterior"}
      hogging:
        interior: continuous and girder_position == "interior"
        exterior: continuous and girder_position == "exterior"
    reason: No $girder girder bends in this sense.
    unit: kip*ft
    plot: true
    unless:
      - {when: "not applies(M_u[bending])", not_covered: The rule set gives no demand at this section.}
      - when: not applies(M_r[bending]) and M_u[bending] > 0 and not (resistance.kind == "prestressed" and x_support <= 0)
        not_covered: The rule set gives no resistance at this section.
      - sagging:
          when: resistance.kind == "steel" and M_u.sagging > M_r.sagging and steel.unstated.bracing
          needs_judgement: $bracing_not_stated
        hogging: null
      - when: resistance.kind == "steel" and M_u[bending] > M_r[bending] and steel.unstated.layout[bending]
        needs_judgement: $layout_not_stated
    require: M_u[bending] <= M_r[bending]

  - id: check.shear.$girder
    title: Shear in an $girder girder at Strength I
    for: [girder]
    when:
      interior: resistance.kind != "slab" and checks_shear and girder_position == "interior"
      exterior: resistance.kind != "slab" and checks_shear and girder_position == "exterior"
    reason: There is no $girder girder, or it is a slab that 5.14.4.1 takes as adequate in shear.
    unit: kip
    plot: true
    unless:
      - {when: not applies(V_u), not_covered: The rule set gives no demand at this section.}
      - {when: not applies(V_r), not_covered: The rule set gives no resistance at this section.}
      - when: resistance.kind == "prestressed" and strands.end_is_assumed and V_u > V_r
        not_covered: $end_not_described
    require: V_u <= V_r

  - id: f_service.$bending
    title: Service stress in $bending
    ref: Table 3.4.1-1
    for: [bending]
    unit: ksi
    value: service.dead[bending] + service.load_factor * 12 * (M_LL[bending] + M_PL[bending]) / service.modulus[bending]

  - id: check.service.$bending.$girder
    title: Service stress in an $girder girder in $bending
    ref: 5.9.4.2.2 and 6.10.4.2.2
    for: [bending, girder]
    when: {interior: girder_position == "interior", exterior: girder_position == "exterior"}
    reason: There is no $girder girder.
    unit: ksi
    plot: true
    unless:
      - when: >
          applies(service.limit[bending]) and applies(service.modulus[bending]) and not applies(f_service[bending])
          and not (resistance.kind == "prestressed" and x_support <= 0)
        not_covered: The rule set gives no stress at this section.
    require: f_service[bending] <= service.limit[bending]
