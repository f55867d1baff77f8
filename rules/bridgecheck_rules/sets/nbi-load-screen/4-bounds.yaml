topic: screen
source: ratio
basis: statics
ref: Ratio of load effects
clauses:
  - id: scale.$bound.$kind
    title: Load factor of the rated load over that of $kind, at its $bound
    ref: MBE Tables 6A.4.2.2-1, 6A.4.4.2.3a-1 and 6A.4.5.4.2a-1
    source: rating-programs
    basis: secondary
    for:
      kind: {legal: a legal load, emergency: an emergency vehicle, permit: a routine permit}
      bound: {low: least, high: greatest}
    when: RF_op > 0
    let:
      γ_strength:
        legal: {low: 1.45, high: 1.30}
        emergency: 1.30
        permit: {low: 1.40, high: 1.15}
      γ_service: {permit: 1.00, others: 1.30}
    rows:
      - {when: not by_lrfr, value: 1, note: At operating level every truck takes the same load factor.}
      - {when: by_lrfr and material != "steel", value: 1.35 / γ_strength}
      - when: by_lrfr and material == "steel"
        value:
          low: min(1.35 / γ_strength, 1.00 / γ_service)
          high: max(1.35 / γ_strength, 1.00 / γ_service)
        note: Either Strength or Service II may govern.

  - id: rating.$load.low
    title: Least that the rating factor for the $load can be
    for: [load]
    let:
      k: {ev2: scale.low.emergency, ev3: scale.low.emergency, permit: scale.low.permit, others: scale.low.legal}
    value: RF_op * k * run[load].least * (1 - sampling_margin)

  - id: rating.$load.high
    title: Most that the rating factor for the $load can be
    for: [load]
    when: applies(run[load].greatest) and not at_ceiling
    reason: The rating may be a ceiling, or the spans give no upper bound.
    let:
      k: {ev2: scale.high.emergency, ev3: scale.high.emergency, permit: scale.high.permit, others: scale.high.legal}
    value: RF_op * k * run[load].greatest * (1 + sampling_margin)

  - id: screen.$load
    title: $Load
    for: [load]
    when: applies(rating[load].low)
    reason: It does not concern this bridge.
    let:
      low: rating[load].low
      high: rating[load].high
      is_bounded: applies(high)
      exceeds: is_bounded and high < least_passing
      RF: high if exceeds else low
    unless:
      - when: low < least_passing and not is_bounded
        needs_judgement: >
          The $load is undecided. Its rating factor is at least {low}, and the record gives no upper bound. Rate the bridge
          for it.
      - when: low < least_passing and not exceeds
        needs_judgement: The $load is undecided. Its rating factor is between {low} and {high}. Rate the bridge for it.
      - when: not exceeds and applies(posting.required) and not posting.required
        needs_judgement: >
          The $load is undecided. Its rating factor would be at least {low}, but the record says that the bridge needs
          posting.
      - when: not exceeds and given(has_unread_cell) and has_unread_cell
        needs_judgement: >
          The $load is undecided. Its rating factor would be at least {low}, but an item of the record cannot be read, and
          may restrict the bridge. Correct the record.
      - when:
          permit: not exceeds and smallest(rating[legal_truck].low) < least_passing
          others: false
        needs_judgement: >
          The $load is undecided. Its rating factor would be at least {low}, but that presumes a bridge that carries every
          legal truck, and this one is not shown to.
    require: least_passing <= RF
    message: The $load exceeds the bridge's rating. Its rating factor is between {low} and {high}, and needs to be $least_passing.
    note: A screen issues no permit.
