topic: deflection
source: recalled
basis: unverified
ref: Articles 8.9.3, 9.11.3 and 10.6
when: deck != "timber" and not (given(material) and material == "timber")
title: Live-load deflection
reason: The limits for timber bridges are not in this rule set.
symbols:
  EI: {input: bridge.deck_rigidity, unit: kN*m^2}
  sidewalk: {input: bridge.deck.sidewalk_width, unit: ft}
clauses:
  - id: run.deflection
    title: One lane's load on the whole cross-section
    within: [limit.curvature]
    solver: lane_load
    with:
      {bridge: beam, model: load_model(loading.name), vehicle: truck, allowance: 0, rigidity: EI, warn_of_uplift: false}

  - id: deflection.lanes
    title: Lanes that deflect the whole cross-section as far as its worst girder goes
    ref: Articles 3.12 and 10.6.4
    let:
      together: N_L * item(lane_reduction, min(N_L, count(lane_reduction)))
    rows:
      - {when: 'not (type in ["slab_on_girder", "spread_box"]) or cross_frames', value: together}
      - when: otherwise
        value: max(together, N * governing(factor.moment.interior.uls, factor.moment.exterior.uls))
        note: With no cross-frames, the worst girder takes its share of the moment.

  - id: deflection.live
    title: Greatest live-load deflection, with impact
    source: mechanics
    basis: statics
    unit: in
    claim: at_least
    value: deflection.lanes * (1 + I) * convert(run.deflection.deflection, "m", "in")

  - id: deflection.limit
    title: Live-load deflection that is preferably not exceeded
    unit: in
    claim: at_most
    rows:
      - {when: given(sidewalk) and largest(sidewalk) > 0, value: 12 * L / 1000, note: For bridges that pedestrians use.}
      - {when: otherwise, value: 12 * L / 800, source: quoted, basis: secondary}

  - id: advice.deflection
    title: Live-load deflection within the preferred limit
    unit: in
    advise: deflection.live <= deflection.limit
    message: The specifications prefer this limit, and leave it to the engineer to exceed it.
