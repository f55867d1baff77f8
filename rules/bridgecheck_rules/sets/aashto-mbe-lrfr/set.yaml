id: aashto-mbe-lrfr
language: 2
extends: aashto-lrfd-us
only_when_named: true
takes: [applicability, distribution, resistance.*, judgement.*, prestress.judged]
title: AASHTO load and resistance factor rating
version: "1"
edition: AASHTO Manual for Bridge Evaluation, Section 6A, with the load factors of the 2013 interims
summary: >
  Rating factors and posting loads of girder and slab bridges, from the distribution factors and resistances of
  aashto-lrfd-us. The manual was not read: its rules are as other rating programs cite them, and its examples are
  recalled. The set runs only when it is named.
covers:
  - HL-93 at inventory and operating level
  - Types 3, 3S2 and 3-3, SU4 to SU7, the notional rating load (NRL), the lane-type legal loads, EV2 and EV3
  - One permit truck, which is routine, escorted, on a single trip or on several
  - Flexure, shear and service stress, of every girder and slab whose resistance aashto-lrfd-us gives
  - Condition and system factors, measured surfacing, and concrete with less than the minimum steel
  - Posting loads and closure
leaves_out:
  - Load factor and allowable stress rating (Section 6B), and CSA S6 Section 14, for which too little could be read
  - The load factors from before 2013, and emergency vehicles beside other trucks (NCHRP 20-07/410)
  - Fatigue, the anchorage of bars and strands, the deck between girders, floor beams, connections, bearings and substructures
  - Loss of section, unless the description gives what is left
  - A refined analysis of two lanes on a roadway under 20 ft, in which the wheels cannot keep 2 ft from the lanes' edges
  - Limits on single axles, and a permit truck whose wheel lines are not 6 ft apart
  - The checks of a new design, such as Strength I itself, detailing and deflection
readings:
  - passage: The readings above, which are those of the design specification.
    reading: They stand where a rating reads the same clause.
  - passage: The manual itself was not available.
    reading: >
      A clause is `secondary` where a rating program shows it, and `unverified` where it is recalled. The examples that
      follow the manual's A1, A2, A3 and A7 are recalled, and agree with themselves when worked again. No rating factor
      by this method was seen in print.
  - passage: HL-93 is a screen, and no truck on the road.
    reading: A factor below 1 is a warning. Every legal load is rated whatever HL-93 gives, and those decide the verdict.
  - passage: The NRL stands for all short, heavy trucks, and the manual is recalled to post for SU4 to SU7 in its place.
    reading: It counts as a legal load. See the option `notional_load`.
  - passage: Federal law lets emergency vehicles onto Interstates and the roads that give access to them.
    reading: >
      A factor below 1 fails there, and is a warning elsewhere. The review then asks for `inputs.emergency_route`. They take
      the governing distribution factor, and the posting equation, which gives less than the factor times the weight.
  - passage: The permit factors presume a bridge that carries the legal loads.
    reading: Otherwise the permit is not rated.
  - passage: A routine permit's load factor falls in steps as its weight for its length rises.
    reading: >
      At a ratio of exactly 2 or 3 the larger factor is taken. So a truck just past a step can rate up to 8% higher than one
      just short of it. The ratio is that of the whole truck, on the bridge or off it.
  - passage: Shear resistance by the general procedure falls as the load rises.
    reading: The factor is that at which the two are equal, and is 0 where dead load alone is too much.
  - passage: The longitudinal steel should be checked for the tension that shear adds.
    reading: >
      That is part of the rating in shear, with the condition factor, wherever a section has less steel than its span's
      greatest. See the option `longitudinal_tie`.
  - passage: With less than the minimum steel the resistance is multiplied by M_r / M_min, and M_min may be 1.33 M_u.
    reading: M_u is that of the load at its rating, so the reduction is the same for every truck.
  - passage: Service III for legal loads, and Service I and II for permits, are optional.
    reading: They are rated. See the option `optional_service`.
  - passage: The lane-type load with one truck is for spans over 200 ft, and so is a permit's lane load in sagging and shear.
    reading: Where one span is that long, every span takes it. The lane load is kept however light the traffic is.
  - passage: A lower dynamic allowance is for spans over 40 ft.
    reading: Every span must be that long. A stated allowance that the manual does not permit is raised, with a warning.
  - passage: A bridge that cannot carry 3 tons is closed.
    reading: That is so where no legal truck has a posting load of 3 tons. A truck whose own is lower is barred.
sources:
  pgsuper-rating: Washington State Department of Transportation. PGSuper, rating library and user guide; XBRate; WBFL.
  civilpy-rating: Parks, D. CivilPy, LRFR module.
  rating-programs: >
    Two public rating programs, each by one author, that cite the manual's 3rd and 4th editions. Either is weak alone.
  cfr: 23 CFR 650.313(l) and (m), and 23 U.S.C. 127(r).
  recalled-manual: Recalled from the Manual for Bridge Evaluation, and not checked against any document.

# An overlay adds and drops trucks in `legal_truck` and `emergency`. An item's words name its vehicle.
loops:
  design_load: {inventory: HL-93 at inventory level, operating: HL-93 at operating level}
  legal_truck: {type_3: Type 3, type_3s2: Type 3S2, type_3_3: Type 3-3, su4: SU4, su5: SU5, su6: SU6, su7: SU7}
  notional: {nrl: NRL}
  legal_lane: {lane_type: lane-type load}
  emergency: {ev2: EV2, ev3: EV3}
  permitted: {permit: permit truck}
  legal: [legal_truck, notional, legal_lane]
  named_truck: [legal_truck, notional, emergency]
  posted: [legal, emergency]
  truck: [posted, permitted]
  load: [design_load, truck]
  action: {sagging: sagging moment, hogging: hogging moment, shear: shear}

params:
  least_passing:
    means: least rating factor of a legal load or an emergency vehicle that needs no posting
    value: 1
  highest_factor:
    means: ceiling on a rating factor, which stands where a load has no effect
    value: 99
  least_shortfall:
    means: share of a span's steel that a section must lack for its longitudinal tie to be rated
    value: 0.005
  closing_tons:
    means: posting load, in US tons, below which a truck is barred or the bridge is closed
    value: 3
  bars_not_stated:
    means: ends a rating that would be below 1 on a composite girder's steel alone
    text: >
      The steel alone falls short in hogging. Give the deck's bars as bridge.girders.top_bars, with an area of 0 if none count.

symbols:
  adtt: {input: rating.adtt}
  condition: {input: rating.condition}
  surfacing_measured:
    input: rating.surfacing_measured
    default: false
    why: the surfacing is not said to have been measured
  permit_kind: {input: rating.permit.kind}
  permit_truck: {input: rating.permit.truck}

options:
  notional_load:
    choices: [post, screen]
    default: post
    readings: [screen]
    means: Whether an NRL factor below 1 needs posting, or only sends the rating on to the real trucks.
  optional_service:
    choices: [rate, omit]
    default: rate
    readings: [omit]
    means: Whether the service limit states that the manual leaves to the owner are rated.
  sidewalk_load:
    choices: [with_trucks, apart]
    default: with_trucks
    means: Whether pedestrians act with the rated load. The manual is recalled to leave that to the engineer.
  longitudinal_tie:
    choices: [rate, omit]
    default: rate
    readings: [omit]
    means: Whether a rating of concrete in shear includes the longitudinal tie, which the manual is recalled to advise.
  concrete_shear:
    choices: [rate, permits_only]
    default: rate
    means: Whether concrete in good condition, with no sign of distress in shear, is rated in shear only for permits.

inputs:
  emergency_route:
    flag: true
    means: whether emergency vehicles may use the road at their full weight, as on and near an Interstate
  permit_crawls:
    flag: true
    default: false
    why: the permit is not said to limit the speed
    means: whether the permit truck must cross at 10 mph or less
  riveted:
    flag: true
    default: false
    why: welded girders have the lower factor
    means: whether the girders of a bridge with only two are riveted

topics:
  distribution: {}
  resistance:
    given_by: [bridge.type]
    verifies: true
  rating:
    given_by: [bridge.type]
    verifies: true
    covers: the girders under the legal loads and any permit truck, but not under HL-93, which is only rated
    not_checked:
      - fatigue
      - the anchorage of bars and strands
      - shear in a slab bridge, and the deck between girders
      - connections, splices and stiffeners
      - bearings and substructures
    states:
      - [rating.inventory]
      - [rating.operating]
