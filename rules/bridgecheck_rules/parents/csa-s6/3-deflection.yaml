topic: deflection
source: razzaq-2017
basis: secondary
ref: Clause 3.4.4
symbols:
  EI: {input: bridge.deck_rigidity, unit: kN*m^2}
clauses:
  - id: run.deflection
    title: One truck with its dynamic allowance, on the whole cross-section
    solver: lane_load
    with: {bridge: beam_model, vehicle: truck, model: 'load_model("CL-W truck")', rigidity: EI, warn_of_uplift: false}

  - id: deflection.live
    title: Deflection under one truck in the middle of a lane, factored and with dynamic allowance
    by: [simplified, refined]
    source: recalled
    basis: unverified
    unit: mm
    claim: at_least
    let:
      mean: 1000 * run.deflection.deflection
      twisting: {simplified: null, refined: "1000 * first(run.grillage.deflection_fatigue, run.slab.deflection_fatigue, 0)"}
    rows:
      - when: type in ["slab", "voided_slab"]
        amplification: B * governing(slab.factor.moment.interior.fls, slab.factor.moment.exterior.fls)
      - when: otherwise
        amplification: N * governing(factor.moment.interior.fls, factor.moment.exterior.fls)
    units: {mean: mm, twisting: {simplified: null, refined: mm}}
    value:
      simplified: 0.90 * amplification * mean
      refined: 0.90 * max(amplification * mean, twisting)
    note: >
      The deck's mean deflection, uncracked, is amplified as the fatigue moment is. That and the load factor of 0.90
      are recalled. A curved deck also twists, so a refined value is no less than the shell's own.

  - id: deflection.limit
    topic: vibration
    title: Deflection within the limit for the bridge's frequency and pedestrian use
    ref: Clause 3.4.4, Figure 3.1
    when: given(deflection_limit)
    unit: mm
    let:
      deflection: first(refined.deflection.live, deflection.live) if design_method == "refined" else deflection.live
    units: {deflection: mm}
    require: deflection <= deflection_limit

  - id: deflection.limit
    topic: vibration
    title: Deflection within the limit for the bridge's frequency and pedestrian use
    ref: Clause 3.4.4, Figure 3.1
    when: otherwise
    not_covered: >
      The code's chart of the limit is not at hand. Read it from your copy, for the first flexural frequency and
      the pedestrian use, and give it as inputs.deflection_limit.

  - id: override.deflection_limit
    topic: vibration
    title: A deflection limit that the submission supplies
    ref: Clause 3.4.4, Figure 3.1
    when: given(deflection_limit)
    reason: The submission supplies none.
    judgement: Is {deflection_limit} the chart's limit for this bridge's first flexural frequency and pedestrian use?
