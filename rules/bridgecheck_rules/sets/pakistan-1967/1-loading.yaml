topic: distribution
source: lecture
basis: secondary
clauses:
  - id: limit.regular
    title: A deck of constant width on equal, parallel girders
    ref: The solvers' limits
    topic: applicability
    source: mechanics
    basis: statics
    limit: otherwise_regular
    message: The bridge is curved or flared, or its girders or supports are not alike.

  - id: limit.curvature
    title: A straight bridge, where no solver models a curve
    ref: The solvers' limits
    topic: applicability
    source: mechanics
    basis: statics
    when: applies(R) and (type == "shear_connected" or analysis == "simplified")
    reason: The bridge is straight, or the shell models its curve.
    limit: L / R <= 0
    message: Only the shell models a curve. It does not run under analysis simplified, or for a deck with shear keys.

  - id: loading.name
    title: Class of loading that the submission names
    ref: Lecture, Table 21.2
    value: submitted_name if given(submitted_name) and submitted_name in own_vehicles else "Class A"
    note: Class A, unless the submission names Class B or Class AA.

  - id: loading.truck
    symbol: truck
    title: The vehicle, as the submission describes it
    ref: Lecture, Table 21.2
    source: mechanics
    basis: statics
    when: given(own_axles) or (given(submitted_name) and submitted_name == loading.name)
    value: submitted_truck

  - id: loading.truck
    symbol: truck
    title: The named vehicle
    ref: Lecture, Table 21.2
    source: mechanics
    basis: statics
    when: otherwise
    value: vehicle(loading.name)

  - id: has_tank
    title: Whether the bridge is checked for Class AA
    ref: Lecture, Table 21.2
    value: tank_loading or loading.name == "Class AA"

  - id: train.vehicle
    title: The train
    ref: Lecture, Tables 21.2 and 21.3
    value: vehicle("Class A") if loading.name == "Class AA" else truck

  - id: tank.vehicle
    title: The tank
    ref: Lecture, Table 21.2
    when: has_tank
    reason: Class AA is ruled out.
    value: truck if loading.name == "Class AA" else vehicle("Class AA")

  - id: judgement.vehicle
    title: A train other than Class A
    ref: Lecture, Table 21.2
    when: given(own_axles) or loading.name == "Class B"
    reason: The train is Class A.
    judgement: That the owner accepts this train in place of Class A for this road.

  - id: judgement.tank
    title: A bridge that is not checked for Class AA
    ref: Lecture, Table 21.2
    when: not has_tank
    reason: It is checked for Class AA.
    judgement: That the owner does not require this bridge to carry Class AA.

  - id: impact
    symbol: I
    title: Impact fraction for trains
    ref: 1967 code, impact
    source: recalled
    basis: unverified
    claim: at_least
    value: min(0.30, 15 / (convert(L, "m", "ft") + 20))

  - id: tank.impact
    title: Impact fraction for the tank
    ref: 1967 code, Class AA
    source: recalled
    basis: unverified
    when: has_tank
    reason: Class AA is ruled out.
    claim: at_least
    value: tank_impact

  - id: judgement.tank_impact
    title: A tank's impact below the trains'
    ref: 1967 code, Class AA
    source: mechanics
    basis: statics
    when: has_tank and given(tank_impact) and tank_impact < largest(I)
    reason: No impact below the trains' is given.
    judgement: That inputs.tank_impact is the code's figure for this bridge.

  - id: run.train
    title: One lane of trains on the beam line
    ref: 1967 code, Classes A and B
    source: recalled
    basis: unverified
    solver: lane_load
    # The load has no impact yet, so for the warning of uplift the deck's weight is divided by it.
    let:
      gap: first(train_gap, recalled_train_gap)
      holding_down: deck_weight / (1 + largest(I))
    units: {gap: m, holding_down: kN/m}
    with: {bridge: beam, model: 'load_model("Class A")', vehicle: train.vehicle, allowance: 0, train_gap: gap}
    if_given: {deck_weight: holding_down, lanes: train.abreast}
    note: Any number of trains may follow one another, at least $recalled_train_gap m apart unless inputs.train_gap is given.

  - id: run.one_train
    title: One train on the beam line
    ref: Statics
    source: mechanics
    basis: statics
    when: not given(train_gap) and not continuous and L_max > recalled_train_gap
    reason: It is not needed to tell whether a second train counts.
    solver: beam_line
    with: {bridge: beam, vehicle: train.vehicle}

  - id: train.following
    title: Distance between following trains
    ref: 1967 code, Classes A and B
    source: recalled
    basis: unverified
    when: >
      given(train_gap) or continuous or (L_max > recalled_train_gap and
      (run.train.moment > 1.001 * run.one_train.moment or run.train.shear > 1.001 * run.one_train.shear))
    reason: A second train, $recalled_train_gap m behind, adds nothing.
    unit: m
    claim: at_most
    value: train_gap

  - id: judgement.train_gap
    title: Trains further apart than is recalled
    ref: 1967 code, Classes A and B
    source: recalled
    basis: unverified
    when: given(train_gap) and train_gap > recalled_train_gap and (continuous or L_max > recalled_train_gap)
    reason: No longer distance lowers a force.
    judgement: That inputs.train_gap is the code's figure.

  - id: run.tank
    title: One tank on the beam line
    ref: 1967 code, Class AA
    source: recalled
    basis: unverified
    solver: lane_load
    let: {holding_down: deck_weight / (1 + tank.impact)}
    units: {holding_down: kN/m}
    with: {bridge: beam, model: 'load_model("Class AA")', vehicle: tank.vehicle, allowance: 0}
    if_given: {deck_weight: holding_down, lanes: tank.abreast}
    note: No second tank follows it, and no train is on the bridge with it.

  - id: train.$effect.lane
    title: Greatest $effect $place from one lane of trains, with impact
    ref: Statics
    source: mechanics
    basis: statics
    at: [span, pier]
    for: [effect]
    unit: {moment: kN*m, shear: kN}
    claim: at_least
    value: (1 + I) * run.train[effect][place]

  - id: tank.$effect.lane
    title: Greatest $effect $place from one tank, with impact
    ref: Statics
    source: mechanics
    basis: statics
    at: [span, pier]
    for: [effect]
    unit: {moment: kN*m, shear: kN}
    claim: at_least
    value: (1 + tank.impact) * run.tank[effect][place]

  - id: $load.shear.end
    title: Greatest shear at an end support from one lane of the $load, with impact
    ref: Statics
    source: mechanics
    basis: statics
    for: [load]
    unit: kN
    value:
      train: (1 + I) * run.train.shear_end
      tank: (1 + tank.impact) * run.tank.shear_end

  - id: $load.reaction.pier
    title: Greatest reaction at a pier from one lane of the $load, with impact
    ref: Statics
    source: mechanics
    basis: statics
    for: [load]
    unit: kN
    value:
      train: (1 + I) * run.train.reaction_pier
      tank: (1 + tank.impact) * run.tank.reaction_pier

  - id: $effect.lane
    title: One lane's greatest $effect $place under the named class, with impact
    ref: Statics
    source: mechanics
    basis: statics
    at: [span, pier]
    for: [effect]
    unit: {moment: kN*m, shear: kN}
    claim: at_least
    value: tank[effect].lane if loading.name == "Class AA" else train[effect].lane
