topic: applicability
source: razzaq-2017
basis: secondary
clauses:
  - id: limit.regular
    title: A deck of constant width on equal, parallel girders
    ref: Razzaq, §2.2.3
    limit: otherwise_regular
    message: The bridge is flared, or curved with no radius given, or its girders or supports are not alike.

  - id: limit.curvature
    title: Curvature up to which the bridge is treated as straight
    ref: AASHTO LRFD 4.6.1.2.4b
    source: lrfd
    basis: unverified
    when: applies(R)
    reason: The bridge is straight.
    limit: L / R < 0.06 and skew <= 10
    warn:
      - when: L / R < 0.06
        message: >
          The girders' torsion and lateral bending are left out. At this limit, a shell model of a 30 by 12 m
          deck gave the outer girder 9% more dead-load moment and 4% more truck moment than when straight.

  - id: limit.spacings
    title: Girders spaced nearly equally
    ref: The specifications give no figure
    source: bridgecheck
    basis: unverified
    when: spacing_variation > 0
    reason: The spacings are equal.
    limit: spacing_variation <= 0.10
    message: The threshold is bridgecheck's own.

  - id: limit.skew
    title: Skew up to which the bridge is treated as right
    ref: Razzaq, §6.1
    when: skew_advice == "limit"
    reason: The option skew_advice makes this a warning.
    limit: skew <= 30

  - id: advice.skew
    title: Skew up to which the bridge is treated as right
    ref: Razzaq, §6.1
    when: skew_advice == "warning"
    reason: It is checked as a limit.
    advise: skew <= 30
    message: The specifications suggest a refined analysis, since they have no correction for skew.

  - id: judgement.span
    title: A span longer than the specifications are meant for
    ref: Introduction
    source: recalled
    basis: unverified
    when: L_max > 500
    reason: No span is over 500 ft.
    judgement: That the specifications, which are for spans up to 500 ft, are adequate for this bridge.

  - id: limit.girder_count
    title: Girders enough for the lever rule
    ref: Statics
    source: mechanics
    basis: statics
    when: has_girders
    reason: The bridge has no girders.
    limit: N >= 2

  - id: limit.multi_beam.torsion
    title: Torsional stiffness of a multi-beam deck's members
    ref: Article 3.23.4.3
    source: quoted
    when: type == "shear_connected"
    reason: The deck is not a multi-beam one.
    limit: sqrt(I_g / J_g) <= 5

  - id: limit.multi_beam.skew
    title: Skew of a multi-beam deck
    ref: Article 3.23.4.3
    source: quoted
    when: type == "shear_connected"
    reason: The deck is not a multi-beam one.
    limit: skew <= 45

  # These three concern the interior formula alone, so they stand outside the topic that withholds every factor.
  - id: limit.spread_box.girder_count
    title: Number of beams for the spread-box formula
    ref: Article 3.28.1
    topic: distribution
    source: recalled
    basis: unverified
    when: type == "spread_box"
    reason: The bridge has no spread boxes.
    limit: 4 <= N <= 10

  - id: limit.spread_box.spacing
    title: Spacing for the spread-box formula
    ref: Article 3.28.1
    source: reported
    basis: secondary
    topic: distribution
    when: type == "spread_box"
    reason: The bridge has no spread boxes.
    limit: 6.57 <= S <= 11

  - id: limit.spread_box.roadway
    title: Roadway width for the spread-box formula
    ref: Article 3.28.1
    source: reported
    basis: secondary
    topic: distribution
    when: type == "spread_box"
    reason: The bridge has no spread boxes.
    limit: 32 <= W_r <= 66

  - id: section.covered
    title: A kind of section that this rule set lacks
    ref: Articles 3.24 and 10.39
    source: mechanics
    basis: statics
    when: >
      type == "voided_slab" or (type in ["spread_box", "multicell_box", "shear_connected"] and not is_concrete)
      or (type == "slab" and given(material) and material in ["steel", "timber", "other"])
    reason: The section is one that this rule set has.
    not_covered: The rules for voided slabs, and for slabs, boxes and multi-beam decks that are not concrete.

  - id: section.boxes
    title: Boxes that are described as girders
    ref: Articles 3.28 and 10.39
    source: recalled
    basis: unverified
    when: type == "slab_on_girder" and given(shape) and shape in ["box", "voided"]
    reason: No box is described as an open girder.
    not_covered: Table 3.23.1 is for open girders. Give the type of separate boxes as spread_box.

  - id: is_concrete
    title: Whether the deck and girders are concrete
    ref: Article 3.23
    source: mechanics
    basis: statics
    when: type in ["spread_box", "multicell_box", "shear_connected"]
    reason: Table 3.23.1 tells the materials apart.
    value: deck == "concrete" and material in ["concrete", "prestressed_concrete"]
