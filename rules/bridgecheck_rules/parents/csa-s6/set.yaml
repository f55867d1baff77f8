id: csa-s6
language: 2
extends: csa-s6-traffic
abstract: true
title: What the editions of CSA S6 share
standing: code
readings:
  - passage: The conditions for the simplified method, but for the skew limit of girder bridges.
    reading: >
      No source that was read lists them. They are recalled, so every pass is provisional until an overlay
      confirms them from a copy of the code.
  - passage: A curved bridge may be treated as straight while L²/(B R) ≤ 0.5.
    reading: >
      That allowance is unsafe for open girders, and is not adopted for them. They must also have L/R ≤ 0.06 and
      supports within 10° of radial, which bridgecheck borrows from AASHTO LRFD. Slabs and shear-connected beams keep
      the code's allowance, with a warning.
  - passage: The deflection is limited at the sidewalk, or at the barrier where there is none.
    reading: >
      The worst girder's or strip's is given. It is not carried out across an overhang.
  - passage: The code covers kinds of bridge whose tables were not at hand.
    reading: >
      Where the set is named, a solver runs under the code's lanes and trucks, and a refined design is checked against
      it. In a survey of every code, the set stays out for such a kind of bridge.
leaves_out:
  - The tables for spread, steel and multicell boxes, in whose place a solver checks a refined design
  - Timber, steel grid and orthotropic decks, and integral abutments
  - Centrifugal force on a curved bridge
  - The chart that limits deflection, and the frequency with which it is entered unless the shell runs
  - Refined analysis of tapered slabs, and of continuous shear-connected beams
  - Load combinations and section design
loops:
  strip: {interior: interior, exterior: exterior}
symbols:
  rule_sets_named: {input: rule_sets_named}
inputs:
  voids: {integer: true, low: 1, high: 100, means: number of voids across a voided slab}
  equivalent_width: {unit: m, low: 0.5, high: 250, means: "a slab's width less the allowance for tapered edges, B_e"}
  deflection_limit: {unit: mm, low: 0.1, high: 1000, means: "the deflection that Figure 3.1 allows, from your copy of the code"}
topics:
  distribution:
    states:
      - [factor.moment.interior.uls, moment.live.interior, moment.girder]
      - [factor.moment.exterior.uls, moment.live.exterior, moment.girder]
      - [factor.shear.interior.uls, shear.live.interior, shear.girder]
      - [factor.shear.exterior.uls, shear.live.exterior, shear.girder]
      - [factor.moment.interior.uls.pier, moment.live.interior.pier, moment.girder.pier]
      - [factor.moment.exterior.uls.pier, moment.live.exterior.pier, moment.girder.pier]
      - [factor.shear.interior.uls.pier, shear.live.interior.pier, shear.girder.pier]
      - [factor.shear.exterior.uls.pier, shear.live.exterior.pier, shear.girder.pier]
      - [slab.factor.moment.interior.uls, slab.moment.live.interior]
      - [slab.factor.moment.exterior.uls, slab.moment.live.exterior]
      - [slab.factor.shear.interior.uls, slab.shear.live.interior]
      - [slab.factor.shear.exterior.uls, slab.shear.live.exterior]
      - [slab.factor.moment.interior.uls.pier, slab.moment.live.interior.pier]
      - [slab.factor.moment.exterior.uls.pier, slab.moment.live.exterior.pier]
      - [slab.factor.shear.interior.uls.pier, slab.shear.live.interior.pier]
      - [slab.factor.shear.exterior.uls.pier, slab.shear.live.exterior.pier]
  fatigue:
    states:
      - [factor.moment.interior.fls, slab.factor.moment.interior.fls]
      - [factor.moment.exterior.fls, slab.factor.moment.exterior.fls]
      - [factor.shear.interior.fls, slab.factor.shear.interior.fls]
      - [factor.shear.exterior.fls, slab.factor.shear.exterior.fls]
      - [factor.moment.interior.fls.pier, slab.factor.moment.interior.fls.pier]
      - [factor.moment.exterior.fls.pier, slab.factor.moment.exterior.fls.pier]
      - [factor.shear.interior.fls.pier, slab.factor.shear.interior.fls.pier]
      - [factor.shear.exterior.fls.pier, slab.factor.shear.exterior.fls.pier]
  deflection:
    states: [deflection.live]
  vibration:
    given_by: [inputs.deflection_limit]
