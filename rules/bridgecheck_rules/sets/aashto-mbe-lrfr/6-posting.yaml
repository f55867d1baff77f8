topic: rating
source: civilpy-rating
basis: secondary
ref: MBE 6A.8.3
clauses:
  - id: posting.$posted
    title: Weight that the $posted may have
    for: [posted]
    unit: kip
    claim: at_most
    let: {RF: "rating[posted]", W_truck: "weight[posted]"}
    units: {W_truck: kip}
    rows:
      - {when: RF >= least_passing, value: W_truck, note: No posting is needed.}
      - {when: 0.3 <= RF < least_passing, value: W_truck * (RF - 0.3) / 0.7}
      - {when: RF < 0.3, value: 0, note: It may not cross.}

  - id: carries.$design_load
    title: $Design_load
    ref: MBE 6A.4.3.1
    source: recalled-manual
    basis: unverified
    for: [design_load]
    rates: design
    advise: 1 <= rating[design_load]
    message: That is no failure by itself, since the legal loads decide whether the bridge is posted.

  - id: carries.$legal
    title: $Legal at its full weight
    for: [legal]
    when: rating[legal] >= least_passing or posting[legal] / 2 >= closing_tons
    rates: legal
    let: {tons: "floor(10 * posting[legal] / 2) / 10"}
    require: least_passing <= rating[legal]
    message: Post a limit of {tons} US tons for the $legal.

  - id: carries.$legal
    title: $Legal at its full weight
    for: [legal]
    when: rating[legal] < least_passing and posting[legal] / 2 < closing_tons
    rates: legal
    require: least_passing <= rating[legal]
    message: Bar the $legal from the bridge.

  - id: carries.$notional
    title: $Notional as a screen for the real trucks
    ref: MBE 6A.4.4.2.1b
    source: recalled-manual
    basis: unverified
    for: [notional]
    exception: true
    when: notional_load == "screen" and given(rating[notional]) and rating[notional] < least_passing
    rates: legal
    require: least_passing <= smallest(rating[legal_truck])
    message: The $notional is not posted itself.

  - id: carries.$emergency
    title: $Emergency at its full weight
    ref: FHWA's memorandum of 3 November 2016
    source: cfr
    for: [emergency]
    when: not given(rating[emergency]) or rating[emergency] >= least_passing or emergency_route
    rates: emergency
    let: {tons: "floor(10 * posting[emergency] / 2) / 10"}
    require: least_passing <= rating[emergency]
    message: The owner must post a limit of {tons} US tons for the $emergency, an emergency vehicle.

  - id: carries.$emergency
    title: $Emergency at its full weight
    ref: FHWA's memorandum of 3 November 2016
    source: cfr
    for: [emergency]
    when: given(rating[emergency]) and rating[emergency] < least_passing and not emergency_route
    rates: emergency
    advise: least_passing <= rating[emergency]
    message: That is no failure on a road that is not open to it by right, but it must not cross at its full weight.

  - id: controlling_factor
    title: Least rating factor of the legal loads
    source: mechanics
    basis: statics
    value: >
      smallest(rating[legal]) if notional_load == "post"
      else least(smallest(rating[legal_truck]), smallest(rating[legal_lane]))

  - id: posting.required
    title: Legal loads without posting
    ref: MBE 6A.8.2, and 23 CFR 650.313(l)
    source: cfr
    when: controlling_factor >= least_passing or posting.closure
    reason: The bridge must be closed.
    require: least_passing <= controlling_factor
    message: The owner must post the bridge within 30 days.

  - id: posting.closure
    title: Enough capacity to stay open
    ref: MBE 6A.8.1, and 23 CFR 650.313(m)
    source: cfr
    when: controlling_factor < least_passing
    reason: The bridge carries every legal load.
    let: {heaviest_tons: "largest(posting[legal_truck]) / 2"}
    require: closing_tons <= heaviest_tons
    message: The owner must close the bridge, since no legal load may cross at $closing_tons US tons.
    note: Only the real trucks count. The lane-type load may be rated in hogging alone, which says nothing of the spans.
