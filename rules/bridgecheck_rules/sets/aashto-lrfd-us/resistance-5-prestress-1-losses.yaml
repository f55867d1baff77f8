topic: resistance
source: civilpy
basis: secondary
title: Prestress and its losses
when: resistance.kind == "prestressed"
symbols:
  strands_area: {input: bridge.girders.strands.area, unit: in^2}
  strands_height: {input: bridge.girders.strands.height, unit: in}
  f_pu: {input: bridge.girders.strands.strength, unit: ksi}
  strands_jacked_to: {input: bridge.girders.strands.jacking_stress, unit: ksi}
  strands_left_with: {input: bridge.girders.strands.effective_stress, unit: ksi}
  relaxation:
    input: bridge.girders.strands.relaxation
    default: low
    why: no other kind is stated, and low-relaxation strand is the standard
    harsher: normal
  H_site:
    input: bridge.humidity
    default: 70
    why: no humidity is stated, and the estimate of losses was fitted about this one
    harsher: 40
  f_ci: {input: bridge.girders.transfer_strength, unit: ksi}
clauses:
  - id: strands.modulus
    symbol: E_p
    title: Elastic modulus of the strands
    ref: 5.4.4.2
    unit: ksi
    value: 28500

  - id: strands.yield_strength
    symbol: f_py
    title: Yield strength of the strands
    ref: Table 5.4.4.1-1
    unit: ksi
    unless:
      - when: not 249 <= f_pu <= 271
        not_covered: The rules here are for strand of Grade 250 or 270, and this is {f_pu}.
    value: 0.90 * f_pu if relaxation == "low" else 0.85 * f_pu

  - id: strands.softening
    symbol: k_p
    title: Factor k for the strands' stress at strength
    ref: Eq. 5.7.3.1.1-2 (5.6.3.1.1-2)
    value: 2 * (1.04 - f_py / f_pu)

  - id: strands.stress_limit
    title: Most stress in the strands just before transfer
    ref: Table 5.9.3-1 (5.9.2.2-1)
    source: recalled
    basis: unverified
    unit: ksi
    value: 0.75 * f_pu if relaxation == "low" else 0.70 * f_pu

  - id: strands.initial_stress
    symbol: f_pi
    title: Stress in the strands just before transfer
    ref: 5.9.5.3 (5.9.3.3)
    source: mechanics
    basis: statics
    unit: ksi
    rows:
      - when: given(strands_jacked_to)
        value: strands_jacked_to
      - when: otherwise
        value: strands.stress_limit
    warn:
      - when: not given(strands_jacked_to) and not given(strands_left_with)
        message: >
          The strands are taken as stressed to the code's limit, {strands.stress_limit}. If they had less, give
          bridge.girders.strands.jacking_stress.

  - id: check.concrete.jacking
    title: Stress in the strands before transfer
    ref: Table 5.9.3-1 (5.9.2.2-1)
    source: recalled
    basis: unverified
    when: given(strands_jacked_to)
    reason: The strands are taken as stressed to the limit.
    unit: ksi
    require: f_pi <= 1.002 * strands.stress_limit
    note: Two parts in a thousand are allowed for rounding.

  - id: loss.elastic
    symbol: Δf_pES
    title: Loss from elastic shortening, at midspan
    ref: Eq. C5.9.5.2.3a-1 (C5.9.3.2.3a-1)
    source: programs
    unit: ksi
    let:
      w_c: min(first(girder_unit_weight, 1), max(0.145, 0.140 + 0.001 * f_cg))
      E_ci: 33000 * w_c^1.5 * sqrt(f_ci)
      e_m: y_b - strands_height
      M_g: 12 * girder.own_weight * L_girder^2 / 8
    units: {w_c: kip/ft^3, E_ci: ksi, e_m: in, M_g: kip*in}
    unless:
      - when: strands_height >= h_g / 2
        not_covered: The strands' centroid is {strands_height} above the soffit, which is not in the girder's lower half.
      - when: strands.most_in_span > strands_area
        not_covered: The strands' area changes within a span. Give each span one area, and describe any debonding.
      - when: f_ci > f_cg
        not_covered: The strength at transfer, {f_ci}, is above the final strength, {f_cg}. Correct one of them.
    value: >
      (strands_area * f_pi * (I_g + e_m^2 * A_g) - e_m * M_g * A_g)
      / (strands_area * (I_g + e_m^2 * A_g) + A_g * I_g * E_ci / E_p)
    note: This is (E_p / E_ci) f_cgp, with the force after transfer solved for. It is applied along the whole girder.

  - id: strands.most_in_span
    title: Greatest area of strands in the span
    ref: 5.11.4 (5.9.4.3)
    source: mechanics
    basis: statics
    around: L_girder
    governs: largest
    unit: in^2
    value: strands_area

  - id: girder.own_weight
    title: Weight of the bare girder
    ref: 3.5.1
    source: mechanics
    basis: statics
    unit: kip/ft
    value: first(girder_unit_weight, concrete_weight) * A_g / 144

  - id: loss.long_term
    symbol: Δf_pLT
    title: Approximate loss from creep, shrinkage and relaxation
    ref: Eq. 5.9.5.3-1 (5.9.3.3-1)
    source: wbfl
    unit: ksi
    let:
      γ_h: 1.7 - 0.01 * H_site
      γ_st: 5 / (1 + f_ci)
      Δf_pR: 2.4 if relaxation == "low" else 10.0
    units: {Δf_pR: ksi}
    unless:
      - when: f_cg < 4
        not_covered: Prestressed girders are covered from a strength of 4 ksi, and this is {f_cg}.
    value: 10.0 * f_pi * strands_area / A_g * γ_h * γ_st + 12.0 * γ_h * γ_st + Δf_pR

  - id: prestress.estimated
    title: Stress in the strands after the estimated losses
    ref: Eq. 5.9.5.1-1 (5.9.3.1-1)
    source: wbfl
    unit: ksi
    value: f_pi - Δf_pES - Δf_pLT
    note: No elastic gain from later loads is counted.

  - id: prestress.effective
    symbol: f_pe
    title: Effective stress in the strands
    ref: 5.7.3.1.1 and 5.9.5.1 (5.6.3.1.1 and 5.9.3.1)
    source: recalled
    basis: unverified
    unit: ksi
    let:
      stress: strands_left_with if given(strands_left_with) else prestress.estimated
    units: {stress: ksi}
    unless:
      - when: stress < 0.5 * f_pu
        not_covered: The formula for f_ps needs an effective stress of at least half of f_pu, and this is {stress}.
      - when: stress > f_pi - Δf_pES
        not_covered: >
          An effective stress of {stress} is more than elastic shortening alone leaves of {f_pi}. Correct
          bridge.girders.strands.effective_stress.
    value: stress

  - id: prestress.judged
    title: Effective stress that is stated above the estimate
    ref: 5.9.5.4 (5.9.3.4)
    source: mechanics
    basis: statics
    when: given(strands_left_with) and f_pe > prestress.estimated
    reason: The losses are no less than the approximate method gives.
    judgement: >
      bridge.girders.strands.effective_stress is {f_pe}, and the approximate losses leave {prestress.estimated}. Confirm
      that it comes from a refined estimate, with no elastic gains.

  - id: prestress.judged
    title: Approximate losses in a girder with no composite slab
    ref: C5.9.5.3 (C5.9.3.3)
    source: recalled
    basis: unverified
    when: not given(strands_left_with) and not concrete.with_slab
    judgement: >
      The approximate losses were fitted to girders with a composite slab. Confirm that they serve for this one,
      or state bridge.girders.strands.effective_stress from a refined estimate.
