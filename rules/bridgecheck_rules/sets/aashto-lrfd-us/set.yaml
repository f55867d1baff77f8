id: aashto-lrfd-us
language: 2
extends: aashto-lrfd
use_edition: us
title: AASHTO LRFD, US customary units
version: "2"
edition: AASHTO LRFD Bridge Design Specifications, 7th edition, 2014
summary: >
  Live load in slab, girder, box and multi-beam bridges by the approximate methods of Section 4, with
  HL-93 forces and the design of a reinforced concrete slab bridge.
readings:
  - passage: This edition keeps the rigid-section floor for steel girders.
    reading: Concrete girders with diaphragms have none. The SI printings differ.
  - passage: Table 4.6.2.2.2d-1 gives d_e from −1.0 ft, and this edition takes a smaller one as −1.0 ft.
    reading: That is done for shear as well as for moment, with a warning.
  - passage: The lecture is in SI units.
    reading: >
      Where it is the source, the constant is its figure converted and rounded, and a cover is to the nearest half inch.
      Its flange widths, shrinkage steel and footbridge load are from an earlier edition, and are not used.
  - passage: The clauses on concrete girders were seen in programs that follow the 8th edition, or were recalled.
    reading: >
      Each gives the 7th edition's article, and in brackets the 8th's. Compression at transfer may reach 0.65 f′ci, as it
      has since the 2016 interims. Before them the limit was 0.60 f′ci.
  - passage: Shear by the general procedure reads the moment that acts with it.
    reading: >
      The greatest moment is taken with the greatest shear. Where the moment can take either sign, both sides are
      checked, and the lower resistance counts.
  - passage: The code allows either procedure for shear in most reinforced concrete girders.
    reading: >
      The simplified one is the default. A girder with too few stirrups for it takes the general procedure, but no more
      than the simplified one would give, so that fewer stirrups never rate higher. See the option `shear_procedure`.
  - passage: Later editions change the rules for steel girders.
    reading: >
      One program for the 10th edition has another C_b, other anchors for lateral buckling, and a lower limit for slender
      webs. The earlier forms are used, so a steel girder's verdict is not one under that edition.
  - passage: C_b is defined by the flange's stresses at the braces and midway between them.
    reading: >
      It is 1.0 in sagging. In hogging it is taken from the envelope of moments, for a length that starts at the checked
      section, and is 1.0 where the steel changes within an unbraced length.
  - passage: The depth D of a rolled shape's web is taken by some between the fillets.
    reading: It is the depth between the flanges, which gives a W33x130 5.5% more shear resistance.

sources:
  steel-programs: >
    Public programs that cite the articles of Section 6: CivilPy (Parks, D.), allcon-desktop and others. They follow
    the 9th and 10th editions, or name none.

loops:
  bending: {sagging: sagging, hogging: hogging}
  flange: {compression: compression, tension: tension}
  panel: {interior: an interior panel, end: an end panel}

options:
  shear_procedure:
    choices: [simplified, general]
    default: simplified
    readings: [general]
    means: Whether a reinforced concrete girder takes β = 2.0 and θ = 45° where the code allows that, or the general procedure.
  appendix_a6:
    choices: [use, ignore]
    default: use
    means: Whether a steel girder with a stocky web may go past first yield, as Appendix A6 allows, or keeps to 6.10.8.

inputs:
  deck_braces_flange: {flag: true, means: whether a deck that is not composite encases the top flanges or is anchored to them}
  moment_gradient: {low: 1, high: 2.3, means: moment gradient modifier C_b of a steel girder in hogging}

topics:
  resistance:
    verifies: true
    covers: the girders' strength and service stresses under HL-93
    given_by:
      [bridge.girders.bars.area, bridge.girders.bars.depth, bridge.girders.bars.yield_strength,
       bridge.girders.top_bars.area, bridge.girders.top_bars.depth, bridge.girders.top_bars.yield_strength,
       bridge.girders.strands.area, bridge.girders.strands.height, bridge.girders.strands.strength,
       bridge.girders.strands.diameter, bridge.girders.strands.end_height, bridge.girders.strands.harp_distance,
       bridge.girders.strands.debonded_area, bridge.girders.strands.debonded_length, bridge.girders.strands.jacking_stress,
       bridge.girders.strands.effective_stress, bridge.girders.strands.relaxation, bridge.girders.strands.harped_area,
       bridge.girders.strands.post_tensioned,
       bridge.girders.stirrups.area, bridge.girders.stirrups.spacing, bridge.girders.stirrups.yield_strength,
       bridge.girders.stirrups.end_spacing, bridge.girders.stirrups.end_length,
       bridge.girders.transfer_strength, bridge.girders.stiffener_spacing, bridge.girders.end_panel,
       inputs.deck_braces_flange, inputs.moment_gradient,
       bridge.girders.bearing_width, bridge.girders.end_projection, bridge.girders.aggregate_size, bridge.girders.exposure,
       bridge.humidity, bridge.deck.top_bar_diameter, bridge.deck.top_bar_spacing]
    # Other codes read it for other checks, so it opens nothing in a survey of them all.
    given_by_if_named: [bridge.girders.yield_strength]
    not_checked:
      - fatigue details
      - connections, splices and shear between girder and deck
      - construction stages
      - bearings and stiffeners
      - anchorage and development of bars
      - restraint moments and the sagging connection at the piers of precast girders
      - torsion, wind and crack control
