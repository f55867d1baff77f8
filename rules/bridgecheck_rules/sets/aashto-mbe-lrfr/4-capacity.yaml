topic: rating
source: civilpy-rating
basis: secondary
ref: MBE Eq. 6A.4.2.1-1
clauses:
  - id: light_steel.$bending
    symbol: K_$bending
    title: Reduction in $bending for less than the minimum steel
    ref: MBE 6A.5.6
    source: pgsuper-rating
    for: [bending]
    when: resistance.kind != "steel"
    reason: The girders are of steel.
    value: 1 if M_r[bending] >= M_cr[bending] else max(M_r[bending] / M_cr[bending], 1 / sqrt(1.33 * φ_cs))
    note: It is M_r over the lesser of the cracking moment and 1.33 M_u, where M_u is the reduced capacity itself.

  - id: capacity.$bending.$flange
    title: $Bending moment at which the $flange flange reaches its reduced resistance
    ref: MBE Eq. 6A.4.2.1-2
    source: mechanics
    basis: statics
    for: [bending, flange]
    when: φ_cs < 1 and resistance.kind == "steel" and acts_with_slab and not (applies(steel.a6[bending]) and steel.a6[bending])
    reason: Nothing is reduced, or the resistance is not a stress that is built up in stages.
    unit: kip*ft
    let:
      S_ST: run.steel[bending][flange].short_term
      F: φ_cs * φ_f[bending] * steel.main_stress[bending][flange]
    units: {S_ST: in^3, F: ksi}
    value: M_dead[bending] + S_ST * (F - steel.dead_stress[bending][flange]) / 12
    note: The factors reduce the stress. That leaves less than if they reduced the moment, since the bare steel carries dead load.

  - id: capacity.$bending
    title: Capacity in $bending
    ref: MBE Eq. 6A.4.2.1-2
    for: [bending]
    unit: kip*ft
    unless:
      - when: not applies(M_r[bending]) and M_u[bending] > 0 and x_support > 0
        not_covered: The rule set gives no resistance at this section.
    value: >
      least(φ_cs * M_r[bending] * (1 if resistance.kind == "steel" else K[bending]),
      capacity[bending].compression, capacity[bending].tension)

  - id: reserve.$bending
    title: Factored $bending moment that is left for live load
    for: [bending]
    unit: kip*ft
    value: capacity[bending] - M_dead[bending]

  - id: capacity.shear
    title: Capacity in shear
    ref: MBE Eq. 6A.4.2.1-2
    when: resistance.kind == "steel"
    unit: kip
    value: φ_c * φ_v * V_n

  - id: capacity.shear
    title: Capacity in shear
    ref: MBE Eq. 6A.4.2.1-2
    when: resistance.kind != "steel" and checks_shear
    unit: kip
    value: φ_c * φ_v * V_n
    note: This capacity is that under HL-93 at Strength I. Each rating works it out again for its own load.

  - id: reserve.shear
    title: Factored shear that is left for live load
    unit: kip
    value: capacity.shear - V_dead

  - id: reserve.service.$bending
    title: Service $bending moment that is left for live load
    source: rating-programs
    for: [bending]
    unit: kip*ft
    value: (service.limit[bending] - service.dead[bending]) * service.modulus[bending] / 12
    note: A stress limit takes no condition or system factor.

  - id: pedestrians.share
    symbol: k_PL
    title: Share of the pedestrian load that acts with the rated load
    ref: MBE 6A.2.3.4
    source: mechanics
    basis: statics
    value: 1 if sidewalk_load == "with_trucks" else 0

  - id: pedestrians.$action
    title: $Action from the pedestrians that act with the rated load
    ref: MBE 6A.2.3.4
    source: mechanics
    basis: statics
    for: [action]
    unit: {shear: kip, others: kip*ft}
    value: {shear: k_PL * V_PL, others: "k_PL * M_PL[action]"}

  - id: shear.waived
    title: Whether concrete goes unrated in shear, but for permits
    ref: MBE 6A.5.8
    when: resistance.kind != "steel"
    reason: The girders are of steel.
    rows:
      - {when: concrete_shear == "rate", value: false, source: mechanics, basis: statics}
      - {when: concrete_shear == "permits_only", value: condition == "good", source: recalled-manual, basis: unverified}
    warn:
      - when: concrete_shear == "permits_only" and condition == "good"
        message: Shear is not rated for HL-93 or the legal loads. That presumes girders with no sign of distress in shear.
      - when: concrete_shear == "permits_only" and condition != "good"
        message: Shear is rated all the same, since the girders are not in good condition.
