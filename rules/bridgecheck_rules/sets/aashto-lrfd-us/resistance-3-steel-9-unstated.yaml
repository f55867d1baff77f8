# What is left out is taken on the safe side. That may show that a girder passes, but never that it fails.
topic: resistance
source: mechanics
basis: statics
ref: 6.10.8
title: Details of a steel girder that are not stated
when: resistance.kind == "steel"
clauses:
  - id: steel.unstated.bracing
    title: Whether the top flange buckles only because the deck is not said to hold it
    let: {F_held: (R_p.sagging.compression if applies(R_p.sagging.compression) else R_h) * F_y}
    units: {F_held: ksi}
    value: not acts_with_slab and not given(deck_braces_flange) and F_nc.sagging < F_held

  - id: steel.unstated.layout.$bending
    title: Whether Appendix A6 is barred in $bending only because the cross-frames' layout is not stated
    for: [bending]
    value: >
      not given(frame_layout) and applies(steel.a6[bending]) and not steel.a6[bending] and steel.suits_a6[bending]

  - id: steel.unstated.bars
    title: Whether a composite girder in hogging may have deck bars that are not stated
    value: continuous and acts_with_slab and not given(A_rs)
