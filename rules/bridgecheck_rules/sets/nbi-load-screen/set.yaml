id: nbi-load-screen
language: 2
only_when_named: true
standing: owner
title: Load screen of a US bridge inventory
version: "1"
edition: NBI Coding Guide of 1995 and SNBI, with the MBE's load factors of the 2013 interims
summary: >
  Bounds on each truck's rating factor, from a bridge's recorded operating rating, method and spans, and checks of the
  record against itself and the posting rules. It is a screen: it issues no permit, replaces no rating, and never gives
  `compliant`. The set runs only when it is named.
covers:
  - Types 3, 3S2 and 3-3, SU4 to SU7, the notional rating load (NRL), the lane-type legal loads, EV2, EV3 and one permit truck
  - Slabs and girders of steel or concrete, on one or several simple spans of up to 200 ft
  - A lower bound for continuous spans, and spans of up to 300 ft, that were rated by LRFR
  - Records that are open though they need posting, rated very low, not rated, or rated higher at inventory level
  - FHWA's first group of bridges for emergency vehicles
leaves_out:
  - Permits, postings and ratings, which only the owner's own analysis can give
  - Trusses, floor beams, frames, arches, culverts, timber, and bridges with approach spans
  - Continuous spans rated on HS20, for which no bound is known that holds for every arrangement
  - A state's own legal trucks, unless an overlay adds them
  - The optional service checks of concrete, substructures, clearances, and decay since the rating
readings:
  - passage: FHWA publishes item 64 in tonnes, even where the method reports a factor.
    reading: The factor is the tonnes over 32.4. Under method 8 it is a factor on HL-93, and the tonnes are no truck's weight.
  - passage: The Coding Guide's greatest rating is 99.9 t. Owners also stop at a factor of 3 (97.2 t), and at 99 US tons (89.8 t).
    reading: Any rating from 89.6 t up is read as "at least", and gives no upper bound.
  - passage: The record does not say which span, section, effect or limit state governed.
    reading: The bounds take the least and the greatest of them all. A span that is not recorded may have any shorter length.
  - passage: A rating on HS20 may or may not have included its lane load.
    reading: The lower bound takes the truck alone, and the upper bound the worse of the two.
  - passage: Item 43A, or SNBI B.SP.05, says whether the spans are continuous.
    reading: >
      It is believed. A single span that is coded as continuous may be built into its abutments, and counts as continuous.
      So does a cantilever.
  - passage: The load factor on a permit depends on its kind.
    reading: >
      The truck is screened as a routine permit, in traffic, at full speed and with wheel lines 6 ft apart. A single trip
      may be allowed where the screen says that it exceeds.
  - passage: FHWA's memorandum on emergency vehicles is recalled to name LFR, and not allowable stress, for its first group.
    reading: A bridge rated by allowable stress is put in neither group.
sources:
  coding-guide: FHWA (1995). Recording and Coding Guide, FHWA-PD-96-001, and its later changes to items 63 and 65.
  snbi-checks: FHWA's data validation logic for the SNBI, and the CivilPy library's copy of it.
  rating-programs: Washington State Department of Transportation's PGSuper, and other programs that cite the MBE.
  txdot: Texas Department of Transportation's guide to rating for emergency vehicles, which quotes FHWA's memorandum.
  own: A limit of bridgecheck's own, which no document gives.
  recalled: Recalled, and not checked against any document.
  ratio: >
    The ratio of load effects, as in Florida DOT's Structures Manual (July 2006), LRFR C6.1.7. The bounds on it are
    bridgecheck's own, and follow from statics.
scope:
  when: "true"
  reason: Every record is checked, and one that cannot be screened says why.
  ref: Limits of the screen
  source: ratio
  basis: statics

# An overlay adds its own trucks to `legal_truck`. An item's words name its vehicle.
loops:
  legal_truck: {type_3: Type 3, type_3s2: Type 3S2, type_3_3: Type 3-3, su4: SU4, su5: SU5, su6: SU6, su7: SU7}
  notional: {nrl: NRL}
  legal_lane: {lane_type: lane-type load}
  emergency: {ev2: EV2, ev3: EV3}
  permitted: {permit: permit truck}
  plain_truck: [legal_truck, emergency]
  by_right: [legal_truck, notional, legal_lane, emergency]
  load: [by_right, permitted]

params:
  least_passing:
    means: least rating factor at which a truck clears
    value: 1
  rated_tonnes:
    means: tonnes that stand for a rating factor of 1, which is the weight of an MS18 truck
    value: 32.4
  ceiling_tonnes:
    means: least rating, in tonnes, that is taken for a ceiling
    value: 89.6
  low_tonnes:
    means: operating rating, in tonnes, under which an unposted bridge is questioned
    value: 20
  sampling_margin:
    means: share by which the bounds are widened, for what lies between the sections and lengths tried
    value: 0.003

symbols:
  bridge_type: {input: bridge.type}
  material: {input: bridge.girders.material}
  deck: {input: bridge.deck.material}
  continuous: {input: bridge.continuous}
  L_max: {input: bridge.max_span, unit: m, means: longest span}
  L_min: {input: bridge.min_span, unit: m, means: shortest span}
  permit_truck: {input: rating.permit.truck}
  has_design: {input: design.submitted}

inputs:
  nbi_status: {choices: [A, B, D, E, G, K, P, R], means: "status as open, posted or closed (NBI item 41)"}
  nbi_material:
    choices: ["0", "1", "2", "3", "4", "5", "6", "7", "8", "9"]
    means: material of the main spans (NBI item 43A)
  nbi_form:
    choices: ["00", "01", "02", "03", "04", "05", "06", "07", "08", "09", "10", "11", "12", "13", "14", "15", "16", "17",
              "18", "19", "20", "21", "22"]
    means: form of the main spans (NBI item 43B)
  nbi_approach_spans: {low: 0, high: 9999, means: number of approach spans (NBI item 46)}
  nbi_operating_method:
    choices: ["0", "1", "2", "3", "4", "5", "6", "7", "8", A, B, C, D, E, F]
    means: method of the operating rating (NBI item 63)
  nbi_operating_rating: {unit: t, low: 0, high: 9999, means: operating rating (NBI item 64)}
  nbi_inventory_method:
    choices: ["0", "1", "2", "3", "4", "5", "6", "7", "8", A, B, C, D, E, F]
    means: method of the inventory rating (NBI item 65)
  nbi_inventory_rating: {unit: t, low: 0, high: 9999, means: inventory rating (NBI item 66)}
  nbi_posting: {low: 0, high: 5, means: "posting code, in which 5 meets the state's legal loads (NBI item 70)"}
  nbi_temporary: {choices: [T], means: mark of a temporary structure or repair (NBI item 103)}
  snbi_status:
    choices: [N, C, PO, PA, PP, PR, PD, PM, TO, TA, TP, TR, TD, TM, SO, SA, SP, SR, SD, SM]
    means: load posting status (SNBI B.PS.01)
  snbi_span_sets: {choices: [one, several, unlike, with approaches], means: kind of span sets (SNBI B.SP.01)}
  snbi_continuity: {choices: ["1", "2", "3", "4", "5", "6", "7", C-T, 7-T], means: span continuity (SNBI B.SP.05)}
  snbi_section: {choices: [slab, beams], means: cross-section of spans whose type is not known (SNBI B.SP.06)}
  snbi_rating_method: {choices: [LFR, ASR, LRFR, LT, AR, EJ, N], means: load rating method (SNBI B.LR.04)}
  snbi_inventory_factor: {low: 0, high: 100, means: inventory rating factor (SNBI B.LR.05)}
  snbi_operating_factor: {low: 0, high: 100, means: operating rating factor (SNBI B.LR.06)}
  snbi_legal_factor: {low: 0, high: 100, means: controlling legal load rating factor (SNBI B.LR.07)}
  has_doubtful_spans: {flag: true, means: mark of a record whose spans disagree with its overall length}
  has_unread_cell: {flag: true, means: mark of a record in which a rating item cannot be read}

# Both are reviewed whenever the set is. Neither `verifies`, so the best verdict is `within_limits`.
topics:
  record:
    given_by: [rule_sets_named]
  screen:
    given_by: [rule_sets_named]
    not_checked:
      - anything that a permit needs, since a screen issues no permit
      - the optional service checks of concrete
      - substructures and clearances
      - decay since the rating
