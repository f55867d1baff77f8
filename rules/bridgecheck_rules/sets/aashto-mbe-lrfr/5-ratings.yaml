topic: rating
source: civilpy-rating
basis: secondary
ref: MBE Eq. 6A.4.2.1-1
clauses:
  - id: rating.$load.flexure.$girder
    title: Rating factor for $load, of an $girder girder in flexure
    for: [load, girder]
    when: girder_position == girder
    reason: The bridge has no such girder.
    governs: smallest
    let:
      γ: load_factor[load]
      RF_sagging: >
        (reserve.sagging - γ * k_PL * M_PL.sagging) / (γ * live[load].sagging)
        if live[load].sagging > 0.001 else highest_factor
      RF_hogging: >
        (reserve.hogging - γ * k_PL * M_PL.hogging) / (γ * live[load].hogging)
        if live[load].hogging > 0.001 else highest_factor
      decides: {inventory: false, operating: false, others: resistance.kind == "steel"}
    unless:
      - {when: decides and RF_sagging < 1 and steel.unstated.bracing, needs_judgement: $bracing_not_stated}
      - {when: decides and continuous and RF_hogging < 1 and steel.unstated.bars, needs_judgement: $bars_not_stated}
      - when: >
          decides and ((RF_sagging < 1 and steel.unstated.layout.sagging)
          or (continuous and RF_hogging < 1 and steel.unstated.layout.hogging))
        needs_judgement: $layout_not_stated
    value: least(RF_sagging, RF_hogging)

  - id: shear.usage
    title: Share of a concrete section's capacity in shear, or of its longitudinal tie's, that the load takes
    when: resistance.kind != "steel" and checks_shear
    value: governing(V_u / (φ_c * φ_v * V_n), tie.usage.sagging, tie.usage.hogging, tie.usage.bearing)

  - id: rating.$load.shear.$girder
    title: Rating factor for $load, of an $girder girder in shear
    for: [load, girder]
    when: resistance.kind == "steel" and girder_position == girder and live[load].shear > 0
    reason: The bridge has no such girder, or it is not rated in shear for this load.
    governs: smallest
    let: {γ: "load_factor[load]"}
    value: (φ_c * φ_v * V_n - V_dead - γ * k_PL * V_PL) / (γ * live[load].shear)

  - id: rating.$load.shear.$girder
    title: Rating factor for $load, of an $girder girder in shear
    for: [load, girder]
    when:
      permit: resistance.kind != "steel" and girder_position == girder and checks_shear
      others: >
        resistance.kind != "steel" and girder_position == girder and checks_shear and live[load].shear > 0
        and not shear.waived
    governs: smallest
    unless:
      - when: resistance.kind == "prestressed" and strands.end_is_assumed and shear.usage > 1
        not_covered: $end_not_described
    largest: RF
    between: [0, 99]
    suppose:
      V_u: V_dead + load_factor[load] * (RF * live[load].shear + k_PL * V_PL)
      M_u.sagging: max(M_dead.sagging + load_factor[load] * (RF * live[load].sagging + k_PL * M_PL.sagging), 0)
      M_u.hogging: max(M_dead.hogging + load_factor[load] * (RF * live[load].hogging + k_PL * M_PL.hogging), 0)
      tie.peak.sagging: >
        tie.peak_of.dead.sagging + load_factor[load] * (RF * tie.peak_of[load].sagging + tie.peak_of.pedestrians.sagging)
      tie.peak.hogging: >
        tie.peak_of.dead.hogging + load_factor[load] * (RF * tie.peak_of[load].hogging + tie.peak_of.pedestrians.hogging)
    such_that: shear.usage <= 1
    note: The resistance, and the tie that shear needs, are worked out again for the load at its rating.

  - id: rating.$load.service.$girder
    title: Rating factor for $load, of an $girder girder in service
    source: rating-programs
    for: [load, girder]
    when: girder_position == girder
    reason: The bridge has no such girder.
    governs: smallest
    let:
      γ:
        inventory: service_factor.inventory
        operating: service_factor.operating
        permit: service_factor.permit
        others: service_factor.legal
      M_sagging: {permit: γ * live.permit.service.sagging, others: "γ * live[load].sagging"}
      M_hogging: {permit: γ * live.permit.service.hogging, others: "γ * live[load].hogging"}
      left_sagging: {permit: reserve.permit.sagging, others: reserve.service.sagging}
      left_hogging: {permit: reserve.permit.hogging, others: reserve.service.hogging}
      RF_sagging: (left_sagging - γ * k_PL * M_PL.sagging) / M_sagging if M_sagging > 0.001 else highest_factor
      RF_hogging: (left_hogging - γ * k_PL * M_PL.hogging) / M_hogging if M_hogging > 0.001 else highest_factor
      decides: {inventory: false, operating: false, others: resistance.kind == "steel"}
    units: {M_sagging: kip*ft, M_hogging: kip*ft, left_sagging: kip*ft, left_hogging: kip*ft}
    unless:
      - {when: decides and continuous and RF_hogging < 1 and steel.unstated.bars, needs_judgement: $bars_not_stated}
    value: least(RF_sagging, RF_hogging)

  - id: rating.$load
    title: Rating factor for $load
    source: mechanics
    basis: statics
    for: [load]
    claim: at_most
    value: >
      least(smallest(rating[load].flexure[girder]), smallest(rating[load].shear[girder]),
      smallest(rating[load].service[girder]))
    warn:
      - when: smallest(rating[load].flexure[girder]) <= 0 or smallest(rating[load].shear[girder]) <= 0
        message: Dead load alone takes all the capacity, and leaves none for live load.
