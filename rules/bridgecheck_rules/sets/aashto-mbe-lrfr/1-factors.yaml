topic: rating
source: pgsuper-rating
basis: secondary
symbols:
  S_mean: {input: bridge.girders.mean_spacing, unit: ft}
  allowance_given: {input: rating.dynamic_allowance}
clauses:
  - id: design_lanes.code
    title: Lanes that the roadway holds in a rating
    ref: MBE 6A.2.3.2
    topic: applicability
    exception: true
    when: not is_footbridge and 18 <= W_r < 20
    integer: true
    value: 2
    note: Such a roadway has two lanes, each half of its width.

  - id: inspected_condition
    title: Condition of the girders, as inspected
    ref: MBE 6A.4.2.3
    source: civilpy-rating
    choices: [good, fair, poor]
    value: condition

  - id: condition_factor
    symbol: φ_c
    title: Condition factor
    ref: MBE Table 6A.4.2.3-1
    source: civilpy-rating
    unless:
      - when: is_footbridge
        not_covered: A footbridge carries no trucks, and is not rated.
      - when: η != 1
        not_covered: A rating has condition and system factors in place of a load modifier. Leave out loading.load_modifier.
    rows:
      - {when: inspected_condition == "good", value: 1.00}
      - {when: inspected_condition == "fair", value: 0.95}
      - {when: inspected_condition == "poor", value: 0.85}

  - id: system_factor
    symbol: φ_s
    title: System factor in flexure
    ref: MBE Table 6A.4.2.4-1
    source: civilpy-rating
    let: {on_girders: cross_section != "slab"}
    rows:
      - {when: on_girders and N_b <= 2 and not riveted, value: 0.85}
      - {when: on_girders and N_b <= 2 and riveted, value: 0.90}
      - {when: on_girders and N_b == 3 and S_mean <= 6, value: 0.85}
      - {when: on_girders and N_b == 4 and S_mean <= 4, value: 0.95}
      - {when: otherwise, value: 1.00}
    note: It is 1 in shear.

  - id: condition_and_system
    symbol: φ_cs
    title: Condition and system factors together
    ref: MBE Eq. 6A.4.2.1-3
    source: civilpy-rating
    value: max(φ_c * φ_s, 0.85)

  - id: load_factor.dw
    symbol: γ_DW
    title: Load factor on surfacing
    ref: MBE Table 6A.4.2.2-1
    source: civilpy-rating
    rows:
      - {when: surfacing_measured, value: 1.25}
      - {when: not surfacing_measured, value: 1.50}

  - id: truck_traffic
    symbol: ADTT
    title: Trucks a day in one direction, within the columns of the tables
    ref: MBE Tables 6A.4.4.2.3a-1 and 6A.4.5.4.2a-1
    rows:
      - {when: given(adtt), value: "min(max(adtt, 100), 5000)"}
      - {when: not given(adtt), value: 5000, note: "rating.adtt is not given, so the heaviest traffic is taken."}

  - id: load_factor.$design_load
    title: Load factor on $design_load
    ref: MBE Table 6A.4.3.2.2-1
    for: [design_load]
    value: {inventory: 1.75, operating: 1.35}

  - id: load_factor.$legal
    title: Load factor on the $legal
    ref: MBE Tables 6A.4.4.2.3a-1 and 6A.4.4.2.3b-1
    for: [legal]
    value: 1.30 + (1.45 - 1.30) * max(ADTT - 1000, 0) / (5000 - 1000)

  - id: load_factor.$emergency
    title: Load factor on the $emergency
    ref: FHWA's memorandum of 3 November 2016
    for: [emergency]
    value: 1.30

  - id: service_factor.$design_load
    title: Service load factor on $design_load
    ref: MBE Table 6A.4.2.2-1
    source: rating-programs
    for: [design_load]
    when:
      inventory: resistance.kind in ["steel", "prestressed"]
      operating: resistance.kind == "steel"
    reason: This material has no service limit state at this level.
    value: {inventory: service.load_factor, operating: 1.00}

  - id: service_factor.legal
    title: Service load factor on legal loads and emergency vehicles
    ref: MBE Table 6A.4.2.2-1
    source: rating-programs
    when: resistance.kind == "steel" or (resistance.kind == "prestressed" and optional_service == "rate")
    reason: Reinforced concrete has no service limit state for them, and that of prestressed concrete is optional.
    rows:
      - {when: resistance.kind == "steel", value: 1.30, note: Service II.}
      - {when: otherwise, value: 1.00, note: "Service III, which is optional."}

  - id: allowance.least
    title: Least dynamic allowance on legal and permit loads
    ref: MBE C6A.4.4.3
    rows:
      - {when: smallest(L) > 40, value: 0.10, note: That is for a smooth deck and approaches.}
      - {when: smallest(L) <= 40, value: 0.33}

  - id: allowance.legal
    symbol: IM
    title: Dynamic allowance on the axles of legal and permit loads
    ref: MBE 6A.4.4.3
    value: max(allowance_given, allowance.least) if given(allowance_given) else 0.33
    warn:
      - when: given(allowance_given) and allowance_given < allowance.least
        message: >
          rating.dynamic_allowance is {allowance_given}, but this bridge may take no less than {allowance.least}, which
          was used. For a permit truck that crawls, set inputs.permit_crawls.
      - when: given(allowance_given) and allowance.least <= allowance_given < 0.33
        message: An allowance of {allowance_given} in place of 0.33 presumes that the deck and approaches are that smooth.
