topic: distribution
source: wbfl
basis: secondary
ref: Table 4.6.2.2.2b-1
title: Adjacent beams joined only against slip
when: cross_section == "hinged_beam" or (cross_section == "adjacent_box" and not as_unit)
clauses:
  - {id: limit.lane_count, title: Design lanes on a hinged deck, topic: applicability, limit: N_L <= 6}
  - {id: limit.hinged_skew, title: Skew of a hinged deck, topic: applicability, limit: θ <= 45}

  - id: hinged.constant
    symbol: K
    title: Stiffness constant of a hinged deck
    value: hinged_constant if given(hinged_constant) else sqrt((1 + 0.2) * I / J)
    note: Poisson's ratio is 0.2.

  - id: override.hinged_constant
    title: A stiffness constant that the section does not bear out
    topic: applicability
    when: >
      (design_method == "simplified" or checks_strength) and given(hinged_constant)
      and not (given(I) and given(J) and K >= 0.99 * sqrt((1 + 0.2) * I / J))
    reason: No design rests on a K below that of the section.
    judgement: A lower K lowers every moment. Confirm {K}, or leave it out and give the beams' I and J.

  - id: factor.moment.interior.$lanes
    title: Moment in an interior beam, $lanes
    for: [lanes]
    at: [span, pier]
    when: {one_lane: null, multi_lane: N_L >= 2}
    reason: $one_lane_only
    within: [limit.regular, limit.girder_count, limit.lane_count, limit.hinged_skew]
    claim: at_least
    let:
      C: min(K * W / L, K)
    # The brackets give D in feet, and the SI printings multiply them by 300 mm.
    rows:
      - {when: C <= 5, D: foot * (11.5 - N_L + 1.4 * N_L * (1 - 0.2 * C)^2)}
      - {when: C > 5, D: foot * (11.5 - N_L)}
    units: {D: $long}
    value: S / D * skew.moment
    note: The formula is the same for any number of loaded lanes.
