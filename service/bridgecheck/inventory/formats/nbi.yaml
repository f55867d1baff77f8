# FHWA, Recording and Coding Guide for the Structure Inventory and Appraisal of the Nation's Bridges,
# FHWA-PD-96-001 (1995). Positions are from its Appendix E; `decimals` are implied in fixed-width files only.
# The owners' codes, and the positions of items 3, 16 to 22, 29, 41, 58 to 70, 103 and 109, are recalled.
# Owners 57 to 59 and 77 to 79 are from a state's copy of the tunnel inventory's list, which shares the other codes.
title: US National Bridge Inventory
recognise:
  - [STRUCTURE_NUMBER_008]
fixed_width: '\d\d[\d ].{15}[12A-Z].{137}[\d ]{6}.{18}[\d ]{2}.{19}[\d ]{3}.{3}[\d ]{7}.{3}[\d ]{25}.{124}'
lenient: true
in_us: true
rounding: 0.051
factors_as_tonnes: true

columns:
  STATE_CODE_001: {field: id_scope, position: [1, 2]}
  STRUCTURE_NUMBER_008: {field: id, position: [4, 18]}
  RECORD_TYPE_005A: {fact: record, position: [19, 19]}
  COUNTY_CODE_003: {field: county, position: [30, 32]}
  FEATURES_DESC_006A: {field: crosses, position: [38, 61]}
  FACILITY_CARRIED_007: {field: route, position: [63, 80]}
  LAT_016: {field: latitude, packed: true, position: [130, 137]}
  LONG_017: {field: longitude, packed: true, position: [138, 146]}
  DETOUR_KILOS_019: {field: detour, unit: km, position: [147, 149]}
  OWNER_022:
    field: owner
    position: [153, 154]
    values:
      "01": State Highway Agency
      "02": County Highway Agency
      "03": Town or Township Highway Agency
      "04": City or Municipal Highway Agency
      "11": State Park, Forest or Reservation Agency
      "12": Local Park, Forest or Reservation Agency
      "21": Other State Agencies
      "25": Other Local Agencies
      "26": Private (Other Than Railroad)
      "27": Railroad
      "31": State Toll Authority
      "32": Local Toll Authority
      "57": General Services Administration
      "58": National Zoo
      "59": National Security Agency
      "60": Other Federal Agencies
      "61": Indian Tribal Government
      "62": Bureau of Indian Affairs
      "63": Bureau of Fish and Wildlife
      "64": U.S. Forest Service
      "66": National Park Service
      "67": Tennessee Valley Authority
      "68": Bureau of Land Management
      "69": Bureau of Reclamation
      "70": Corps of Engineers (Civil)
      "71": Corps of Engineers (Military)
      "72": Air Force
      "73": Navy/Marines
      "74": Army
      "75": NASA
      "76": Metropolitan Washington Airports Service
      "77": Pentagon
      "78": Agricultural Research Service
      "79": Department of Energy
      "80": null
  YEAR_BUILT_027: {field: year_built, position: [157, 160]}
  TRAFFIC_LANES_ON_028A: {field: ignore, why: lanes as operated are not design lanes}
  ADT_029: {field: traffic, position: [165, 170]}
  DESIGN_LOAD_031:
    input: nbi_design_load
    position: [175, 175]
    values: {"0": Unknown, "1": H 10, "2": H 15, "3": HS 15, "4": H 20, "5": HS 20, "6": HS 20+Mod, "7": Pedestrian,
             "8": Railroad, "9": HS 25 or greater, A: HL 93, B: Greater than HL 93, C: Other}
  DEGREES_SKEW_034: {field: bridge.skew, unit: deg, position: [181, 182]}
  STRUCTURE_FLARED_035: {fact: flared, position: [183, 183], values: {"1": flared, "Yes, flared": flared}}
  OPEN_CLOSED_POSTED_041:
    field: status
    input: nbi_status
    position: [199, 199]
    values:
      A: Open
      B: Posting recommended
      D: Open with temporary shoring
      E: Temporary structure in place
      G: Not yet open
      K: Closed
      P: Posted for load
      R: Otherwise restricted
  SERVICE_ON_042A:
    fact: carries
    position: [200, 200]
    values: {"2": Railroad, "3": Pedestrian-bicycle, "9": Building or plaza}
  STRUCTURE_KIND_043A:
    fact: material
    input: nbi_material
    position: [202, 202]
    values:
      "1": Concrete
      "2": Concrete Continuous
      "3": Steel
      "4": Steel Continuous
      "5": Prestressed Concrete
      "6": Prestressed Concrete Continuous
      "7": Wood or Timber
      "8": Masonry
      "9": Aluminum, Wrought Iron or Cast Iron
      "0": Other
      Other Material Main Span OR No Approach or Second Span Type: Other
  STRUCTURE_TYPE_043B:
    fact: form
    input: nbi_form
    position: [203, 204]
    values:
      "00": Other
      Other Main Design /Construction OR No Approach or Second Span Type: Other
      "01": Slab
      "02": Stringer/Multi-beam or Girder
      "03": Girder and Floorbeam System
      "04": Tee Beam
      "05": Box Beam or Girders - Multiple
      "06": Box Beam or Girders - Single or Spread
      "07": Frame
      "08": Orthotropic
      "09": Truss - Deck
      "10": Truss - Thru
      "11": Arch - Deck
      "12": Arch - Thru
      "13": Suspension
      "14": Stayed Girder
      "15": Movable - Lift
      "16": Movable - Bascule
      "17": Movable - Swing
      "18": Tunnel
      "19": Culvert
      "20": Mixed Types
      "21": Segmental Box Girder
      "22": Channel Beam
      Frame (except frame culverts): Frame
      Culvert (includes frame culverts): Culvert
  MAIN_UNIT_SPANS_045: {field: bridge.span_count, input: nbi_main_spans, input_unit: "", position: [208, 210]}
  APPR_SPANS_046: {field: approach_spans, input: nbi_approach_spans, input_unit: "", position: [211, 214]}
  MAX_SPAN_LEN_MT_048: {field: bridge.max_span, unit: m, position: [218, 222], decimals: 1}
  STRUCTURE_LEN_MT_049: {field: overall_length, unit: m, position: [223, 228], decimals: 1}
  ROADWAY_WIDTH_MT_051: {field: bridge.roadway_width, unit: m, position: [235, 238], decimals: 1}
  DECK_WIDTH_MT_052: {field: bridge.width, unit: m, position: [239, 242], decimals: 1}
  DECK_COND_058: {field: condition_rating, position: [259, 259]}
  SUPERSTRUCTURE_COND_059: {field: condition_rating, position: [260, 260]}
  SUBSTRUCTURE_COND_060: {field: condition_rating, position: [261, 261]}
  CULVERT_COND_062: {field: condition_rating, position: [263, 263]}
  OPR_RATING_METH_063:
    input: nbi_operating_method
    position: [264, 264]
    values: &methods
            {"0": Field evaluation and documented engineering judgment, "1": Load factor, "2": Allowable stress,
             "3": Load and resistance factor, "4": Load testing, "5": No rating analysis performed,
             "6": Load factor as a factor, "7": Allowable stress as a factor, "8": LRFR as a factor,
             A: Assigned from LFD in tonnes, B: Assigned from ASD in tonnes, C: Assigned from LRFD in tonnes,
             D: Assigned from LFD as a factor, E: Assigned from ASD as a factor, F: Assigned from LRFD as a factor}
  OPERATING_RATING_064: {input: nbi_operating_rating, unit: t, input_unit: t, position: [265, 267], decimals: 1}
  INV_RATING_METH_065: {input: nbi_inventory_method, position: [268, 268], values: *methods}
  INVENTORY_RATING_066: {input: nbi_inventory_rating, unit: t, input_unit: t, position: [269, 271], decimals: 1}
  POSTING_EVAL_070: {input: nbi_posting, input_unit: "", position: [275, 275]}
  TEMP_STRUCTURE_103:
    input: nbi_temporary
    position: [359, 359]
    unknown: ["N", "No", "0", "False"]
    values: {T: Temporary, "Y": Temporary, "Yes": Temporary, "True": Temporary, Temporary structure: Temporary,
             Temporary structure(s) or conditions exist: Temporary}
  DECK_STRUCTURE_TYPE_107:
    fact: deck
    position: [366, 366]
    values:
      "1": Concrete Cast-in-Place
      "2": Concrete Precast Panels
      "3": Open Grating
      "4": Closed Grating
      "5": Steel Plate
      "6": Corrugated Steel
      "7": Aluminum
      "8": Wood or Timber
      Timber: Wood or Timber
      Wood: Wood or Timber
      Steel plate (includes orthotropic): Steel Plate
  PERCENT_ADT_TRUCK_109: {field: truck_share, position: [370, 371]}
  BRIDGE_CONDITION: condition

# The first rule that sets a field decides it.
rules:
  - when: {record: ["2", A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T, U, V, W, X, Y, Z]}
    skip: This record describes a route under a structure (item 5A), not the structure.
  - when: {carries: [Railroad, Pedestrian-bicycle, Building or plaza]}
    note: The structure carries no highway (item 42A). It was screened as if it did.
  - when: {flared: [flared]}
    set: {bridge.regular: false}

  - when: {form: [Slab], material: [Concrete, Concrete Continuous, Prestressed Concrete Continuous]}
    set: {bridge.type: slab}
  - when: {form: [Slab], material: [Prestressed Concrete]}
    note: A prestressed slab may be one slab or precast planks side by side, so the type is unknown.
    could_be: [slab, voided_slab, shear_connected]
  - when: {form: [Slab], material: [Steel, Steel Continuous, Wood or Timber, Masonry]}
    set: {bridge.type: other}
  - when: {form: [Stringer/Multi-beam or Girder]}
    set: {bridge.type: slab_on_girder}
  - when: {form: [Tee Beam], material: [Concrete, Concrete Continuous]}
    set: {bridge.type: slab_on_girder, bridge.girders.shape: tee}
  - when: {form: [Tee Beam], deck: [Concrete Cast-in-Place]}
    set: {bridge.type: slab_on_girder, bridge.girders.shape: tee}
  - when: {form: [Tee Beam]}
    set: {bridge.girders.shape: tee}
    could_be: [slab_on_girder, shear_connected]
  - when: {form: [Box Beam or Girders - Multiple], material: [Steel, Steel Continuous]}
    set: {bridge.type: spread_box, bridge.girders.shape: box}
  - when:
      form: [Box Beam or Girders - Multiple, Box Beam or Girders - Single or Spread]
      material: [Concrete, Concrete Continuous, Prestressed Concrete, Prestressed Concrete Continuous]
    note: Item 43B does not tell adjacent, spread and multicell boxes apart, so the type is unknown.
    could_be: [multicell_box, adjacent box, spread_box]
  - when: {form: [Channel Beam]}
    set: {bridge.type: shear_connected, bridge.girders.shape: channel}
  - when:
      form: [Other, Girder and Floorbeam System, Frame, Orthotropic, Truss - Deck, Truss - Thru, Arch - Deck,
             Arch - Thru, Suspension, Stayed Girder, Movable - Lift, Movable - Bascule, Movable - Swing, Tunnel,
             Culvert, Segmental Box Girder]
    set: {bridge.type: other}

  - {when: {material: [Concrete, Concrete Continuous]}, set: {bridge.girders.material: concrete}}
  - {when: {material: [Steel, Steel Continuous]}, set: {bridge.girders.material: steel}}
  - when: {material: [Prestressed Concrete, Prestressed Concrete Continuous]}
    set: {bridge.girders.material: prestressed_concrete}
  - {when: {material: [Wood or Timber]}, set: {bridge.girders.material: timber}}
  - when: {material: [Masonry, "Aluminum, Wrought Iron or Cast Iron"]}
    set: {bridge.girders.material: other}
  - {when: {material: [Concrete, Steel, Prestressed Concrete]}, set: {bridge.continuous: false}}
  - when: {material: [Concrete Continuous, Steel Continuous, Prestressed Concrete Continuous]}
    set: {bridge.continuous: true}

  - {when: {deck: [Concrete Cast-in-Place, Concrete Precast Panels]}, set: {bridge.deck.material: concrete}}
  - {when: {deck: [Open Grating, Closed Grating]}, set: {bridge.deck.material: steel_grid}}
  - {when: {deck: [Steel Plate, Corrugated Steel]}, set: {bridge.deck.material: steel_plate}}
  - {when: {deck: [Wood or Timber]}, set: {bridge.deck.material: timber}}
  - {when: {deck: [Aluminum]}, set: {bridge.deck.material: aluminium}}
