topic: rating
source: pgsuper-rating
basis: secondary
ref: MBE 6A.4.4.2.1
clauses:
  - id: weight.$named_truck
    title: Weight of the $named_truck
    source: mechanics
    basis: statics
    for: [named_truck]
    unit: kip
    value: convert(sum(field(vehicle(named_truck), "axles")), "kN", "kip")

  - id: weight.$legal_lane
    title: Weight of the $legal_lane for posting
    ref: MBE 6A.4.4.4
    source: rating-programs
    for: [legal_lane]
    unit: kip
    value: 80

  - id: run.$legal_truck
    title: One $legal_truck on each girder's line
    for: [legal_truck]
    solver: girder_live_load
    with: {sections: run.sections.layout, model: load_model("Rating truck"), vehicle: vehicle(legal_truck), allowance: IM}

  - id: run.$notional
    title: One $notional on each girder's line, without the axles that relieve
    for: [notional]
    solver: girder_live_load
    with: {sections: run.sections.layout, model: load_model(notional), allowance: IM}

  - id: run.$legal_lane
    title: The $legal_lane on each girder's line
    for: [legal_lane]
    when: continuous or largest(L) > 200
    reason: It is for continuous bridges, and spans over 200 ft.
    solver: girder_live_load
    rows:
      - {when: largest(L) > 200, lane: load_model("Lane-type")}
      - {when: largest(L) <= 200, lane: load_model("Lane-type pair")}
    with: {sections: run.sections.layout, model: lane, allowance: IM, exterior_uniform_factor: edge_lane_load}

  - id: run.$emergency
    title: One $emergency on each girder's line
    ref: FHWA's memorandum of 3 November 2016
    for: [emergency]
    solver: girder_live_load
    with: {sections: run.sections.layout, model: load_model("Rating truck"), vehicle: vehicle(emergency), allowance: IM}

  - id: live.$design_load.$action
    title: $Action from $design_load on the girder
    ref: MBE 6A.4.3.2.1
    for: [design_load, action]
    unit: {shear: kip, others: kip*ft}
    value: {shear: V_LL, others: "M_LL[action]"}

  - id: live.$posted.$action
    title: $Action from the $posted on the girder
    ref: MBE 6A.3.2
    source: rating-programs
    for: [posted, action]
    unit: {shear: kip, others: kip*ft}
    let: {one_lane: "run[posted][action]"}
    units: {one_lane: {shear: kip, others: kip*ft}}
    value: {shear: g_V * one_lane, others: "g_M[action] * one_lane"}
