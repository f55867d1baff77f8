base:
  bridge: {type: slab_on_girder, spans: [20 m], skew: 0 deg, roadway_width: 6 m, regular: true}
examples:
  - name: Class A on 20 m, with the figures that the rule set lacks asked for
    source: Lecture, Tables 21.3 and 21.4; statics
    verdict: incomplete
    values:
      moment.vehicle: 1488.2 kN*m ± 0.05%
      impact: 0.17520 ± 0.0001
      moment.lane: 1748.9 kN*m ± 0.05%
      truck_gap: 625 mm ± 0.01
      train.contact_width: 510 mm ± 0.01
      design_lanes: 2 ± 0
      hl93.lanes: 2 ± 0
    missing: [inputs.tank_impact, bridge.girders.count]
    clauses: {train.following: not_applicable}

  - name: The tank on 20 m outweighs two trains
    source: Statics, W/4 × (L − 1.8)
    given: {loading.vehicle: Class AA, bridge.roadway_width: 7.5 m, inputs.tank_impact: 0.2}
    values:
      moment.vehicle: 3185 kN*m ± 0.01%
      moment.lane: 3822 kN*m ± 0.01%
      whole_width.moment: 3822 kN*m ± 0.01%
      truck_gap: 1210 mm ± 0.01

  - name: Three trains outweigh the tank, and HL-93 outweighs both
    source: Statics; HL-93 gives 2.55 × 2120 kN·m
    given: {bridge.roadway_width: 11 m, inputs.tank_impact: 0.1}
    values: {design_lanes: 3 ± 0, whole_width.moment: 5246.8 kN*m ± 0.05%, hl93.ratio.moment: 0.970 ± 0.003}
    clauses: {judgement.tank_impact: needs_judgement}
    warns: [hl93.ratio.moment]

  - name: A wide deck holds four trains or two tanks
    source: Lecture, Tables 21.1 and 21.4
    given: {bridge.roadway_width: 14.6 m}
    values: {design_lanes: 4 ± 0, tank.abreast: 2 ± 0, hl93.loaded_lanes: 2.6 ± 0.0001}

  - name: Two trains touch on a 5 m roadway
    source: Lecture, Table 21.4
    given: {bridge.roadway_width: 5000 mm}
    values: {truck_gap: 0 mm ± 0, design_lanes: 2 ± 0, hl93.loaded_lanes: 1.2 ± 0}

  - name: The gap opens above 5 m, and no more trains are placed than fit
    source: Lecture, Table 21.4
    given: {bridge.roadway_width: 5.25 m, bridge.design_lanes: 3}
    values: {truck_gap: 200 mm ± 0.01, train.abreast: 2 ± 0}
    warns: [train.abreast]

  - name: A short span has the greatest impact and room for one train only
    source: Statics, with the gaps of IRC 6
    given: {bridge.spans: [9 m]}
    values: {impact: 0.3 ± 0}
    clauses: {train.following: not_applicable}

  - name: Every choice that lowers the load needs judgement
    source: Lecture, Table 21.2
    given: {loading.vehicle: Class B, inputs.tank_loading: false, bridge.design_lanes: 1, inputs.train_gap: 30 m,
            topics: [comparison]}
    clauses: {judgement.vehicle: needs_judgement, judgement.tank: needs_judgement,
              override.design_lanes: needs_judgement, judgement.train_gap: needs_judgement}
    values: {train.contact_width: 380 mm ± 0.01, tank.moment.lane: absent}

  - name: A tank kept away from the curb needs judgement
    source: Geometry
    given: {inputs.tank_clearance: 1.2 m}
    values: {tank.to_curb: 1.625 m ± 0.0001}
    clauses: {judgement.tank_clearance: needs_judgement}

  - name: Another code's truck is not checked, and Class A is shown in its place
    source: Statics
    given: {loading.vehicle: HL-93}
    values: {moment.vehicle: 1488.2 kN*m ± 0.05%}
    clauses: {description.unchecked: not_covered}
    warns: [advice.vehicle]

  - name: Listed axles replace the train
    source: Statics, PL/4
    given: {loading.axles: [400 kN], loading.gauge: 2 m}
    values: {moment.vehicle: 2000 kN*m ± 0.01%, train.contact_width: 510 mm ± 0.01}
    clauses: {judgement.vehicle: needs_judgement}

  - name: No solver confirms an irregular bridge
    source: The solvers' limits
    given: {bridge.regular: false}
    verdict: refined_analysis_required
    values: {moment.live.interior: absent}

  - name: The distance between trains is asked for where a second one counts
    source: Statics. Two trains 18.3 m apart are 55.9 m long.
    given: {bridge.spans: [60 m]}
    missing: [inputs.train_gap]

  - name: Trains no further apart than is recalled need no judgement
    source: Geometry
    given: {bridge.spans: [60 m], inputs.train_gap: 18 m}
    clauses: {train.following: computed, judgement.train_gap: not_applicable}

  - name: A design must confirm one tank where two have room
    source: Geometry. Two tanks take 2 × 2.9 + 1.21 + 2 × 0.15 = 7.31 m.
    given: {bridge.roadway_width: 7.5 m, design.values: {moment.live.interior: 2000 kN*m}}
    clauses: {judgement.tanks: needs_judgement}

  - name: Two tanks may be asked for
    source: Statics, 2 × 1.2 × 3185
    given: {bridge.roadway_width: 7.5 m, inputs.tanks_abreast: 2, inputs.tank_impact: 0.2,
            design.values: {moment.live.interior: 2000 kN*m}}
    values: {whole_width.moment: 7644 kN*m ± 0.01%}
    clauses: {judgement.tanks: not_applicable}

  - name: Beside a footway on one side, vehicles stay on the roadway
    source: Geometry, 1.6 − 0.4 m on the side with no footway
    given: {bridge.width: 8 m, bridge.girders: {count: 3, spacing: 2.4 m, overhang: 1.6 m},
            bridge.deck.barrier_width: 0.4 m, bridge.right.sidewalk_width: 1.2 m}
    values: {roadway.loaded: 6 m ± 0.001, curb.distance: 1.2 m ± 0.001}

  - name: A box's curb offset is from its outer web
    source: Geometry, 0.5 + 0.6 m
    given: {bridge.type: spread_box, bridge.girders: {count: 3, spacing: 2.4 m, curb_offset: 0.5 m, web_offset: 0.6 m}}
    values: {curb.distance: 1.1 m ± 0.001}

  - name: An open girder's curb offset is from its centre
    source: Geometry
    given: {bridge.girders: {count: 3, spacing: 2.4 m, curb_offset: 0.9 m}}
    values: {curb.distance: 0.9 m ± 0.001}

  - name: Each span has its own impact and force
    source: Statics, 1.28404 × 520.8 on 10 m and 1.17520 × 1488.2 on 20 m
    given: {bridge.spans: [10 m, 20 m], bridge.continuous: false}
    values: {impact.span_1: 0.28404 ± 0.0001, moment.lane.span_1: 668.7 kN*m ± 0.05%,
             moment.lane.span_2: 1748.9 kN*m ± 0.05%}

  - name: A stated radius needs the shell
    source: The solvers' limits
    given: {bridge.radius: 2000 m, analysis: simplified}
    verdict: refined_analysis_required
    clauses: {limit.curvature: out_of_range}

  - name: A train that is heavier on one side is not checked
    source: Lecture, Table 21.2
    given: {loading.vehicle: Class A, loading.wheel_split: "60:40"}
    clauses: {loading.wheel_split: not_covered}
