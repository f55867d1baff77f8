id: pakistan-1967
language: 2
extends: bridge-description
use_edition: si
title: West Pakistan Code of Practice for Highway Bridges
version: "2"
edition: 1967, as a lecture on concrete bridges quotes it
standing: code
summary: >
  Class A, B and AA loading, shared among girders or across a slab by the solvers, and compared with HL-93.
  The code itself was not read. Weights, contact areas and the gap between trains come from a lecture; axle gaps,
  clearances and impact are recalled or borrowed from India's IRC 6, so verdicts are provisional.
covers:
  - Forces from one train and one tank, with impact, in each span and at each pier
  - The trains that fit abreast, and the gap between them
  - Forces per girder or per metre of slab, by grillage, shell or plate analysis, and which class governs
  - Girders' reactions, and a warning of uplift
  - A comparison with AASHTO's HL-93
  - NHA's deck thickness, Lacey's scour depth, and the lecture's advice on diaphragms and bearings
leaves_out:
  - The tank's impact, which was not found and is asked for
  - Any reduction for three or more loaded lanes, and any simplified distribution that the code may have
  - Wheeled Class AA vehicles, footway loads, braking, wind and earthquake
  - Dead load, load factors and the design of sections
  - Transverse moments in slabs, which grow with skew as the moment along the span falls
  - Centrifugal force, and forces in a curved deck with shear keys
  - Deflection, for which no rule of this code was found. The lecture's is AASHTO's, under aashto-lrfd-si
readings:
  - passage: The lecture lists axle loads without saying which class has which
    reading: >
      They are taken in IRC 6's order. Class A then weighs 552 kN, where Shahid et al. (2018) give 543 kN.
  - passage: Which classes a bridge must carry
    reading: >
      Class A trains, and apart from them Class AA, whichever is named. Naming Class B, or setting
      inputs.tank_loading to false, lowers the load and needs judgement.
  - passage: No rule for the number of lanes was found
    reading: >
      As many trains stand abreast as fit with the gap J and 150 mm to each curb, all at full load. There is
      one tank for every two of them, with none following. Where more tanks would fit, or the spans are continuous,
      a design must confirm that. This gives two Class A trains from 4.92 m of roadway, three from 9.65 m and four
      from 13.17 m, where IRC 6 (2017) has as many lanes from 5.3, 9.6 and 13.1 m.
  - passage: The distance between following trains is recalled as about 18.3 m, with little confidence
    reading: >
      It is used until inputs.train_gap is given, and that is asked for wherever a second train adds to a force.
      IRC 6 (2017) has 18.5 m, which is 20.0 m between axles if it runs from nose to tail.
  - passage: What the submission's vehicle changes
    reading: >
      moment.vehicle, moment.lane and the factors are the named class's. Forces per girder are the worse of
      the trains and the tank, so a design states forces, not factors. Listed axles replace the train.
      Another code's vehicle is not checked, so the review is incomplete and shows Class A.
  - passage: No simplified distribution was found
    reading: >
      Forces per girder and per metre of slab come from the solvers. They run unless `analysis` is simplified,
      or the submission names neither its rule sets nor a vehicle of this code. The review is then incomplete,
      and still gives the forces per lane. A design is held to these forces as to a formula's, with no allowance
      for the grillage's error, so they are the shell's wherever it can run.
  - passage: Impact depends on the loaded span
    reading: >
      Each span takes its own, and so does the shear on its side of a pier. Hogging and the reaction at a pier
      take that of the shorter span beside it. IRC 6 has other formulas, so it does not confirm this one.
  - passage: No limit on curvature, unequal spacings or changes of section was found
    reading: >
      The solvers model the spacings and sections as they are, with the roadway where it lies. Any radius
      goes to the shell.
  - passage: The solvers share out shear, not reactions
    reading: >
      A reaction is shared like the shear beside it. On continuous spans, a girder's shear in a span is that at
      the end support, and its shear at a pier is given apart.
  - passage: The lecture's rules on decks, diaphragms and bearings
    reading: They are not clauses of the 1967 code, so they warn and never fail a design.
sources:
  lecture: Concrete Bridges, lecture notes, chapter 21. They quote the 1967 code and AASHTO LRFD in SI units.
  recalled: The 1967 code, recalled or inferred from India's IRC 6, and not checked against the text.
scope:
  when: type != "other"
  reason: Only for girder, box and slab bridges.
  ref: Lecture, Pakistan loading
  source: lecture
  basis: secondary
vehicles: [Class A, Class B, Class AA]
inputs:
  tank_loading:
    flag: true
    default: true
    why: the bridge is checked for Class AA unless it is ruled out
    means: whether the bridge must carry Class AA
  tank_impact: {low: 0, high: 1, means: "impact fraction for the Class AA tank, from your copy of the code"}
  tank_clearance:
    unit: m
    low: 0
    high: 3
    default: 0.15 m
    why: the code's figure was not found, so the trains' is used
    means: clear distance from a tank's track to the curb
  tanks_abreast: {low: 1, high: 10, means: "number of tanks side by side, from your copy of the code"}
  train_gap:
    unit: m
    low: 5
    high: 100
    means: distance from one train's last axle to the next one's first, from your copy of the code
  discharge: {unit: m^3/s, low: 0.01, high: 200000, means: design discharge of the stream}
  silt_factor: {low: 0.2, high: 40, means: Lacey's silt factor}
  bed: {choices: [silt, punjab_average, sand, stones], means: "bed material, where the silt factor is not known"}
  diaphragm_thickness: {unit: mm, low: 50, high: 3000, means: thickness of the diaphragms}
  bearings_rotate: {flag: true, means: whether the bearings allow the girders to rotate}
symbols:
  analysis: {input: analysis}
  named: {input: rule_sets_named}
  span_count: {input: bridge.span_count}
loops:
  load: {train: trains, tank: tank}
topics:
  applicability: {}
  distribution:
    states:
      - [moment.live.interior, slab.moment.live.interior]
      - [moment.live.exterior, slab.moment.live.exterior]
      - [shear.live.interior, slab.shear.live.interior]
      - [shear.live.exterior, slab.shear.live.exterior]
      - [moment.live.interior.pier, slab.moment.live.interior.pier]
      - [moment.live.exterior.pier, slab.moment.live.exterior.pier]
      - [shear.live.interior.pier, slab.shear.live.interior.pier]
      - [shear.live.exterior.pier, slab.shear.live.exterior.pier]
  comparison: {}
  deck: {}
  detailing: {}
  scour:
    given_by: [inputs.discharge, inputs.silt_factor, inputs.bed]
    states:
      - [scour.abutment]
      - [scour.pier]
