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

loops:
  bending: {sagging: sagging, hogging: hogging}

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
       bridge.girders.strands.effective_stress, bridge.girders.strands.relaxation,
       bridge.girders.stirrups.area, bridge.girders.stirrups.spacing, bridge.girders.stirrups.yield_strength,
       bridge.girders.stirrups.end_spacing, bridge.girders.stirrups.end_length,
       bridge.girders.transfer_strength, bridge.girders.stiffener_spacing, bridge.girders.end_panel,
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
      - torsion, wind and crack control
