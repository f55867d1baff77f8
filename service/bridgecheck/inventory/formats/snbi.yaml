# FHWA, Specifications for the National Bridge Inventory. Keys and codes follow copies of FHWA's JSON schema
# (version 4) and code lists; the specification itself was not read, and no real records were to hand.
title: US Specifications for the National Bridge Inventory (SNBI)
recognise:
  - [BID01]
lenient: true
in_us: true
rounding: 0.016

columns:
  BL01: id_scope
  BID01: id
  BID02: name
  BL02: county
  BL05: latitude
  BL06: longitude
  BCL01:
    field: owner
    values:
      S01: State transportation department
      S02: State park, forest or reservation agency
      S03: State toll authority
      SX: Other state agency
      L01: County highway agency
      L02: Town or township highway agency
      L03: City or municipal highway agency
      L04: Local park, forest or reservation agency
      L05: Local toll authority
      LX: Other local agency
      F01: Agricultural Research Service
      F02: Department of Energy
      F03: General Services Administration
      F04: NASA
      F05: National Zoo
      F06: Tennessee Valley Authority
      F07: Department of Veterans Affairs
      F08: Federal Emergency Management Agency
      F09: International Boundary and Water Commission
      F10: National Oceanic and Atmospheric Administration
      F11: Presidio Trust
      FX: Other federal agency
      FL01: Bureau of Indian Affairs
      FL02: Bureau of Land Management
      FL03: Bureau of Reclamation
      FL04: U.S. Fish and Wildlife Service
      FL05: National Park Service
      FL06: U.S. Army Corps of Engineers
      FL07: U.S. Forest Service
      FL0X: Other federal lands agency
      I: Indian tribal government
      D01: Air Force
      D02: Army
      D03: Navy/Marines
      D04: Pentagon
      D05: National Security Agency
      DX: Other Department of Defense
      T: Transit agency
      P: Private
      R: Railroad
      X: Other
      U: null
  BW01: year_built
  BC01: condition_rating
  BC02: condition_rating
  BC03: condition_rating
  BC04: condition_rating
  BC12: condition
  BH09: traffic
  BH10: truck_traffic
  BH17: {field: detour, unit: mi}
  BLR01: {input: snbi_design_load}
  BLR04:
    input: snbi_rating_method
    values: {LFR: Load factor, ASR: Allowable stress, LRFR: Load and resistance factor, LT: Load testing,
             AR: Assigned rating, EJ: Engineering judgment, N: No rating}
  BLR05: {input: snbi_inventory_factor, input_unit: ""}
  BLR06: {input: snbi_operating_factor, input_unit: ""}
  BLR07: {input: snbi_legal_factor, input_unit: ""}
  BPS01:
    field: status
    input: snbi_status
    values:
      N: Not yet open
      C: Closed
      PO: Open
      PA: Posting recommended
      PP: Posted for load
      PR: Otherwise restricted
      PD: Posted, and needs a lower limit
      PM: Posted, with a sign missing
      TO: Temporary; open
      TA: Temporary; posting recommended
      TP: Temporary; posted for load
      TR: Temporary; otherwise restricted
      TD: Temporary; posted, and needs a lower limit
      TM: Temporary; posted, with a sign missing
      SO: Shored; open
      SA: Shored; posting recommended
      SP: Shored; posted for load
      SR: Shored; otherwise restricted
      SD: Shored; posted, and needs a lower limit
      SM: Shored; posted, with a sign missing
  BG02: {field: overall_length, unit: ft}
  BG03: {field: bridge.max_span, unit: ft}
  BG04: {field: bridge.min_span, unit: ft}
  BG05: {field: bridge.width, unit: ft}
  BG06: {field: bridge.roadway_width, unit: ft}
  BG11: {field: bridge.skew, unit: deg}
  BG12: {fact: curvature}
  BSP02: bridge.span_count
  BSP03: bridge.girders.count
  BSP04: {fact: material}
  BSP05:
    fact: continuity
    input: snbi_continuity
    values: {"1": "1", "2": "2", "3": "3", "4": "4", "5": "5", "6": "6", "7": "7", C-T: C-T, 7-T: 7-T}
  BSP06: {fact: form}
  BSP09: {fact: deck}
  # These sum up a record's lists of span sets and features.
  SpanSetCount:
    fact: span sets
    input: snbi_span_sets
    values: {one: one, several: several, unlike: unlike, with approaches: with approaches}
  SpanSection: {input: snbi_section, values: {slab: slab, beams: beams}}
  CarriesHighway: {fact: highway}
  FeatureCarried: route
  FeatureBelow: crosses

# The first rule that sets a field decides it. A code that no rule names is unknown. A transition code, which
# ends in -T, stands for one code of NBI item 43 or 107; which one is inferred from its letters.
rules:
  - when: {span sets: [several, unlike]}
    note: The bridge has several span sets. Only what its main spans have in common was used.
  - when: {span sets: [with approaches]}
    note: The bridge has approach spans, which are not judged. Only what its main spans have in common was used.
  - when: {highway: ["no"]}
    note: The structure carries no highway (B.F.01). It was screened as if it did.
  - when: {curvature: [CU, CP, CK]}
    set: {bridge.regular: false}

  # Frames and buried spans, whatever their cross-section.
  - {when: {continuity: ["6", "7", 7-T]}, set: {bridge.type: other}}
  - {when: {form: [GB-T]}, set: {bridge.type: slab_on_girder}}
  - {when: {form: [GT-T], material: [CR-T]}, set: {bridge.type: slab_on_girder, bridge.girders.shape: tee}}
  - {when: {form: [GT-T], deck: [CR-T, C01]}, set: {bridge.type: slab_on_girder, bridge.girders.shape: tee}}
  - {when: {form: [GC-T]}, set: {bridge.type: shear_connected, bridge.girders.shape: channel}}
  - {when: {form: [BM-T], material: [S*]}, set: {bridge.type: spread_box, bridge.girders.shape: box}}
  - when: {form: [BM-T, BS-T], material: [C*]}
    note: A transition code does not tell adjacent, spread and multicell boxes apart, so the type is unknown.
    could_be: [multicell_box, adjacent box, spread_box]
  - {when: {form: [S-T], material: [CR-T, C01]}, set: {bridge.type: slab}}
  - {when: {form: [S-T], material: [CP-T], continuity: [C-T, "2"]}, set: {bridge.type: slab}}
  - {when: {form: [S-T, S01, S02], material: [S*, T*, M*]}, set: {bridge.type: other}}
  - {when: {form: [G02]}, set: {bridge.type: slab_on_girder, bridge.girders.shape: i}}
  - {when: {form: [G03], material: [C01, C04]}, set: {bridge.type: slab_on_girder, bridge.girders.shape: tee}}
  - {when: {form: [G03, GT-T]}, could_be: [slab_on_girder, shear_connected]}
  - {when: {form: [G06, G08]}, set: {bridge.type: slab_on_girder}}
  - {when: {form: [G01]}, set: {bridge.type: shear_connected, bridge.girders.shape: i}}
  - {when: {form: [G05]}, set: {bridge.type: shear_connected, bridge.girders.shape: double_tee}}
  - {when: {form: [G07]}, set: {bridge.type: shear_connected, bridge.girders.shape: channel}}
  - {when: {form: [B02], material: [C01, C04]}, set: {bridge.type: multicell_box}}
  - {when: {form: [B02], material: [C02, C03, C05]}, set: {bridge.type: shear_connected, bridge.girders.shape: box}}
  - {when: {form: [B03]}, set: {bridge.type: spread_box, bridge.girders.shape: box}}
  - {when: {form: [S01], material: [C01, C04]}, set: {bridge.type: slab}}
  - {when: {form: [S02], material: [C01, C04]}, set: {bridge.type: voided_slab}}
  - when: {form: [S01, S02, S-T], material: [C02, C03, C05, CP-T]}
    note: A precast slab may be one slab or planks side by side, so the type is unknown.
    could_be: [slab, voided_slab, shear_connected]
  - when: {form: [G09, G10, B04, C-T, Z-T, A*, F*, L*, M*, P*, T*, X*]}
    set: {bridge.type: other}

  - {when: {material: [C01, C02, CR-T]}, set: {bridge.girders.material: concrete}}
  - {when: {material: [C03, C04, C05, CP-T]}, set: {bridge.girders.material: prestressed_concrete}}
  - {when: {material: [S*]}, set: {bridge.girders.material: steel}}
  - {when: {material: [T*]}, set: {bridge.girders.material: timber}}
  - {when: {material: [A*, F*, I*, M*, P*]}, set: {bridge.girders.material: other}}
  - {when: {continuity: ["1"]}, set: {bridge.continuous: false}}
  - {when: {continuity: ["2", "3", C-T]}, set: {bridge.continuous: true}}

  - {when: {deck: [C*]}, set: {bridge.deck.material: concrete}}
  - {when: {deck: [S01, S02]}, set: {bridge.deck.material: steel_grid}}
  - {when: {deck: [S03, S04, S05]}, set: {bridge.deck.material: steel_plate}}
  - {when: {deck: [T*]}, set: {bridge.deck.material: timber}}
  - {when: {deck: [A*]}, set: {bridge.deck.material: aluminium}}
  - {when: {deck: [F*]}, set: {bridge.deck.material: other}}
