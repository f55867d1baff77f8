topic: resistance
source: recalled
basis: unverified
ref: 6.10.8.2.3
title: Bracing of a steel girder's flanges
when: resistance.kind == "steel"
clauses:
  - id: steel.top_flange_held
    title: Whether the deck holds the top flange along its length
    ref: 6.10.8.1.3
    source: steel-programs
    basis: secondary
    value: acts_with_slab or first(deck_braces_flange, false)
    warn:
      - when: not acts_with_slab and not given(deck_braces_flange)
        message: >
          The top flange is taken as braced only at the cross-frames. If it is encased in the deck or anchored to it,
          set inputs.deck_braces_flange to true.

  - id: steel.unbraced_length
    symbol: L_b
    title: Unbraced length of a compression flange
    source: mechanics
    basis: statics
    when: continuous or not steel.top_flange_held
    reason: The deck holds the only flange that is in compression.
    unit: in
    rows:
      - {when: cross_frames, value: "12 * min(frame_spacing, L_girder)"}
      - {when: otherwise, value: 12 * L_girder}
    note: The supports are braced. Only the frames' spacing is known, so an unbraced length may lie anywhere.

  - id: steel.bare_yield.$extreme
    title: $Extreme yield moment of the bare steel within an unbraced length
    source: mechanics
    basis: statics
    for: {extreme: {least: least, greatest: greatest}}
    when: continuous or not steel.top_flange_held
    reason: The deck holds the only flange that is in compression.
    around: steel.unbraced_length
    governs: {least: smallest, greatest: largest}
    unit: kip*ft
    let: {S_x: run.steel.hogging_compression_steel}
    units: {S_x: in^3}
    value: F_y * S_x / 12

  - id: steel.prismatic
    title: Whether the steel is the same throughout an unbraced length
    source: mechanics
    basis: statics
    value: steel.bare_yield.least == steel.bare_yield.greatest

  - id: steel.half_length
    title: Half of the unbraced length
    source: mechanics
    basis: statics
    when: continuous
    unit: in
    value: L_b / 2

  - id: steel.further_length
    title: The unbraced length and a tenth of the span
    source: mechanics
    basis: statics
    when: continuous
    unit: in
    value: L_b + 12 * L_girder / 10

  - id: steel.hogging.$reach
    title: Least factored hogging moment within $reach
    source: mechanics
    basis: statics
    for:
      reach: {middle: half an unbraced length, end: an unbraced length, beyond: a little more than an unbraced length}
    when: continuous
    around: {middle: steel.half_length, end: steel.unbraced_length, beyond: steel.further_length}
    governs: smallest
    unit: kip*ft
    value: M_u.hogging

  - id: steel.moment_gradient.sagging
    symbol: C_b.sagging
    title: Moment gradient modifier in sagging
    when: not steel.top_flange_held
    reason: The deck holds the top flange.
    source: steel-programs
    basis: secondary
    value: 1.0
    note: This is the least that it can be, and its value where the moment peaks between two braces.

  - id: steel.moment_gradient.hogging
    symbol: C_b.hogging
    title: Moment gradient modifier in hogging
    when: continuous
    let:
      M_2: M_u.hogging
      M_0: steel.hogging.end
      M_1: max(2 * steel.hogging.middle - M_2, M_0)
      keeps_falling: >
        steel.hogging.beyond < M_0 or (M_0 == 0 and (x_end <= L_girder or x_support + L_b / 12 <= L_girder / 2))
    units: {M_2: kip*ft, M_0: kip*ft, M_1: kip*ft}
    rows:
      - when: given(moment_gradient)
        value: moment_gradient
        source: mechanics
        basis: statics
      - when: not given(moment_gradient) and M_2 > 0 and keeps_falling
        value: min(1.75 - 1.05 * (M_1 / M_2) + 0.3 * (M_1 / M_2)^2, 2.3)
        ref: Eq. 6.10.8.2.3-7
        note: >
          For the length that starts here and runs away from the pier, from the Strength I envelope of moments. Any
          sagging at its far end is taken as zero. The formula was seen in a program, and the rule for M_1 is recalled.
      - when: otherwise
        value: 1.0
        source: steel-programs
        basis: secondary

  - id: judgement.moment_gradient
    title: A moment gradient modifier that is given
    when: continuous and given(moment_gradient) and moment_gradient > 1
    reason: The modifier is worked out.
    judgement: >
      inputs.moment_gradient raises the resistance to lateral buckling. Confirm that every unbraced length in hogging
      has a modifier of at least {moment_gradient}, or leave it out.
