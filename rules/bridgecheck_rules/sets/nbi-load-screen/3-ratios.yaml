topic: screen
source: ratio
basis: statics
ref: Ratio of load effects
clauses:
  - id: allowance
    title: Dynamic allowance on the axles of both loads
    ref: MBE 6A.4.4.3
    source: rating-programs
    basis: secondary
    value: 0.33
    note: In a rating on HS20 it is on the whole of both loads, so its size does not matter.

  - id: lane_share.$bound
    title: $Bound share of HL-93's lane load that the rating may have taken with its axles
    ref: AASHTO LRFD 4.6.2.1.4b
    source: rating-programs
    basis: secondary
    for: {bound: {low: least, high: greatest}}
    when: RF_op > 0
    let:
      is_slab: >
        (given(nbi_form) and nbi_form == "01") or (given(bridge_type) and bridge_type in ["slab", "voided_slab"])
        or (given(snbi_section) and snbi_section == "slab")
    rows:
      # The bound for any beam sets lane load only against lane load, so no share changes it.
      - when: is_slab and by_lrfr and not any_beam
        value: {low: 0, high: 6 / 5}
        note: A slab's edge strip takes one line of wheels, with the lane load on anything from none to 6 ft of its width.
      - {when: otherwise, value: 1}

  - id: run.$plain_truck
    title: Effects of the rated load over those of the $plain_truck
    for: [plain_truck]
    solver: load_ratio
    with:
      lightest: rated.lightest
      heaviest: rated.heaviest
      least_lane_share: lane_share.low
      greatest_lane_share: lane_share.high
      rated_vehicle: vehicle("HS20")
      model: load_model("Rating truck")
      vehicle: vehicle(plain_truck)
      allowance: allowance
      any_beam: any_beam
      shortest: L_0
      longest: L_max

  - id: run.$notional
    title: Effects of the rated load over those of the $notional
    for: [notional]
    solver: load_ratio
    with:
      lightest: rated.lightest
      heaviest: rated.heaviest
      least_lane_share: lane_share.low
      greatest_lane_share: lane_share.high
      rated_vehicle: vehicle("HS20")
      model: load_model(notional)
      allowance: allowance
      any_beam: any_beam
      shortest: L_0
      longest: L_max

  - id: run.$legal_lane
    title: Effects of the rated load over those of the $legal_lane
    for: [legal_lane]
    when: given(RF_op) and any_beam
    reason: It is for continuous bridges, and spans over 200 ft.
    solver: load_ratio
    with:
      lightest: rated.lightest
      heaviest: rated.heaviest
      least_lane_share: lane_share.low
      greatest_lane_share: lane_share.high
      rated_vehicle: vehicle("HS20")
      model: load_model("Lane-type")
      allowance: allowance
      any_beam: any_beam
      shortest: L_0
      longest: L_max

  - id: run.$permitted
    title: Effects of the rated load over those of the $permitted
    for: [permitted]
    when: applies(permit_truck)
    reason: No permit truck is given.
    rows:
      - {when: not any_beam, lane: load_model("Rating truck")}
      - {when: any_beam, lane: load_model("Permit in traffic on a long span")}
    solver: load_ratio
    with:
      lightest: rated.lightest
      heaviest: rated.heaviest
      least_lane_share: lane_share.low
      greatest_lane_share: lane_share.high
      rated_vehicle: vehicle("HS20")
      model: lane
      vehicle: permit_truck
      allowance: allowance
      any_beam: any_beam
      shortest: L_0
      longest: L_max
