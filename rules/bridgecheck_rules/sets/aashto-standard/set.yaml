id: aashto-standard
language: 2
extends: bridge-description
use_edition: us
title: AASHTO Standard Specifications for Highway Bridges
version: "2"
edition: 16th (1996) and 17th (2002) editions
standing: code
summary: >
  The S-over-D distribution of H and HS loading. The specifications themselves were not read: the main factors
  come from works that quote them, and the rest is recalled, so verdicts are provisional.
covers:
  - Traffic lanes, and the impact and the worse of the truck and the lane load in each span and at each pier
  - Table 3.23.1 for interior girders, with the lever rule past each spacing limit
  - Both exterior girders, end shear, reactions, spread boxes and multi-beam decks
  - Live-load deflection beside the limit that the specifications prefer, and a warning of uplift
  - Slab strips and edge beams, and the formula for a deck slab between girders
  - The advice that skews over 30° need a refined analysis, which the solvers then give
leaves_out:
  - Dead load, load factors, fatigue, the design of anchors against uplift, and the design of sections
  - Voided slabs, steel box girders, floor beams, cantilever slabs and timber or steel floors themselves
  - The alternate military loading, sidewalk loading and the overload provision
  - The rule that an exterior girder is to be no weaker than an interior one
  - Centrifugal force, the deflection of a sharply curved bridge, and the deflection of timber bridges
  - Shear in slabs by the strip method
readings:
  - passage: Table 3.23.1 gives wheel lines per girder
    reading: They are halved, so that factors are lanes per girder as in every other rule set.
  - passage: Above 30° of skew a refined analysis is suggested, not required
    reading: >
      It is treated as a limit, and the option skew_advice makes it a warning. A design that fails on this alone
      needs judgement until the option is set. ACI's restatement of the slab formulas stops at 20°, which may
      be a limit of its own and is not applied.
  - passage: No limit on curvature was found
    reading: >
      A bridge is taken as straight within AASHTO LRFD's limits for I-girders, with each span's whole arc, and
      with a warning. A sharper curve goes to the shell.
  - passage: S is the average spacing of the girders
    reading: >
      An interior girder takes the mean of its two bays, and an exterior one its own bay. Past 10% from the
      deck's mean spacing, a threshold of bridgecheck's own, the bridge goes to a refined analysis.
  - passage: The factors do not depend on the girders' stiffness
    reading: A section may change along the bridge without limit. The beam line takes each stretch's stiffness.
  - passage: End shear takes the load at the support by the lever rule, and the other loads like moment
    reading: >
      That load is the heaviest axle, or the lane load's concentrated load. Where the lever rule gives less than
      the moment factor, the moment factor is kept. Shear at a pier and reactions are treated alike. On continuous spans, a
      girder's shear in a span is that at the end support, and its shear at a pier is given apart.
  - passage: Impact and the factors depend on the loaded span
    reading: >
      Each span takes its own, and so does the shear on its side of a pier. Hogging and the reaction at a pier
      take the impact of the mean of the two spans. Timber gets no exemption.
  - passage: Deflection may be worked out with all girders acting together, where the bracing ensures that
    reading: >
      Any cross-frames are taken to do so, and every lane is loaded. Without them the worst girder takes its
      moment factor. Sections are uncracked, and a bridge with a sidewalk gets the limit for pedestrians.
  - passage: Multi-beam decks have one formula
    reading: >
      It serves for interior and exterior beams. Where the lever rule gives more, a design must confirm that.
      W is the deck's whole width, and S/D has no cap. One program takes W between the rails and caps S/D at 1,
      neither of which gives more.
  - passage: The submission names another code's vehicle, or lists its own axles
    reading: >
      Another code's is not checked, so the review is incomplete and shows HS20. Listed axles replace the HS20
      truck, beside its lane load.
sources:
  quoted: >
    AASHTO Standard Specifications for Highway Bridges, as public programs that cite them (CivilPy,
    allcon-desktop, midas-civil-python, Braley's loadrating) implement them.
  reported: >
    AASHTO Standard Specifications for Highway Bridges, as handbooks and engineers' forums quote them. The ranges
    for spread boxes are from Eng-Tips thread 163557, and the tyre's area from the note "AASHTO Load Ratings".
  recalled: AASHTO Standard Specifications for Highway Bridges, recalled and not checked against the text.
  lrfd: AASHTO LRFD Bridge Design Specifications, known at second hand, where these specifications give no figure.
  bridgecheck: A threshold of bridgecheck's own, where the specifications give no figure.
  razzaq-2017: >
    Razzaq, M. K. (2017). Load Distribution Factors for Skewed Composite Steel I-Girder Bridges.
    PhD thesis, University of Windsor.
  razouk-2024: Razouk, K. and others (2024). ICCSTE 2024, Toronto, paper 249. doi:10.11159/iccste24.249.
scope:
  when: type != "other"
  reason: Only for girder, box and slab bridges.
  ref: Article 3.23
  source: quoted
  basis: secondary
vehicles: [HS20, HS25, HS15, H20, H15, H10]
options:
  skew_advice:
    choices: [limit, warning]
    default: limit
    readings: [warning]
    means: Whether a skew over 30° rules out the simplified method, or only draws a warning.
inputs:
  floor:
    choices: [plank, nail_laminated, glued_laminated, corrugated, orthotropic]
    means: kind of timber or steel-plate floor
symbols:
  S_i: {input: bridge.slab_width.interior, unit: ft, means: mean of the two spacings beside an interior girder}
  S_o: {input: bridge.girders.outer_spacing, unit: ft}
  W_o: {input: bridge.slab_width.exterior, unit: ft}
  spacing_variation: {input: bridge.girders.spacing_variation}
  lane_width_given: {input: bridge.lane_width, unit: ft}
  S_d: {input: bridge.deck.span, unit: ft}
  deck_continuous: {input: bridge.deck.continuous}
  D_ratio: {input: bridge.deck.stiffness_ratio, default: 1, why: the deck formula takes the slab as isotropic}
topics:
  applicability: {}
  distribution:
    states:
      - [factor.moment.interior.uls, wheel_lines.interior, moment.live.interior]
      - [factor.moment.exterior.uls, wheel_lines.exterior, moment.live.exterior]
      - [factor.shear.interior.uls, shear.live.interior]
      - [factor.shear.exterior.uls, shear.live.exterior]
      - [factor.moment.interior.uls.pier, moment.live.interior.pier]
      - [factor.moment.exterior.uls.pier, moment.live.exterior.pier]
      - [factor.shear.interior.uls.pier, shear.live.interior.pier]
      - [factor.shear.exterior.uls.pier, shear.live.exterior.pier]
      - [slab.moment.live.interior, slab.factor.moment.interior.uls, strip.wheel_line]
      - [slab.moment.live.interior.pier, slab.factor.moment.interior.uls.pier]
      - [slab.edge_beam.moment]
  deflection: {}
  deck:
    given_by: [bridge.deck.span]
    states:
      - [deck.moment.transverse.uls]
