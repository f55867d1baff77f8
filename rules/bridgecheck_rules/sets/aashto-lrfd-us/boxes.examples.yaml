base:
  analysis: simplified
  bridge:
    type: spread_box
    spans: [114 ft]
    skew: 20 deg
    roadway_width: 44.57 ft
    regular: true
    girders:
      {count: 5, spacing: 8.57 ft, depth: 48 in, curb_offset: 2.574 ft, web_offset: 2.571 ft,
       material: prestressed_concrete, shape: box}
examples:
  - name: Spread boxes on a skew
    source: WSDOT WBFL, TestTypeBC
    verdict: within_limits
    values:
      factor.moment.interior.one_lane: 0.31382 ± 0.001
      factor.moment.interior.multi_lane: 0.54911 ± 0.001
      factor.moment.exterior.one_lane: 1.17 ± 0.001
      factor.moment.exterior.multi_lane: 0.582 ± 0.001
      factor.shear.interior.one_lane: 0.7506 ± 0.001
      factor.shear.interior.multi_lane: 0.9261 ± 0.001
      factor.shear.exterior.one_lane: 1.404 ± 0.001
      factor.shear.exterior.multi_lane: 0.9792 ± 0.001
      factor.moment.interior.fls: 0.2615 ± 0.001
      factor.moment.exterior.fls: 0.9752 ± 0.001
      factor.shear.interior.fls: 0.6255 ± 0.001
      factor.shear.exterior.fls: 1.1706 ± 0.001
  - name: Spread boxes at a pier, with the web found from the walls
    source: Worked from Table 4.6.2.2.2b-1
    given:
      bridge.spans: [90 ft, 110 ft]
      bridge.continuous: true
      bridge.roadway_width: 43.428 ft
      bridge.girders.web_offset: null
      bridge.girders.width: 54 in
      bridge.girders.web_thickness: 6 in
    values:
      curb.web_offset: 2 ft
      factor.moment.interior.uls.pier: 0.5674 ± 0.1%
      factor.moment.interior.one_lane.pier: 0.33507 ± 0.1%
      factor.moment.exterior.multi_lane.pier: 0.60162 ± 0.1%
  - name: Spread boxes at 20 ft take the lever rule, which is no failure
    source: Statics. On the exterior box the wheels stand 2, 8, 14 and 20 ft from the curb.
    given:
      options.lever_trucks: in_lanes
      bridge.spans: [114 ft, 114 ft]
      bridge.continuous: true
      bridge.skew: 0 deg
      bridge.girders.spacing: 20 ft
      bridge.girders.count: 3
      bridge.roadway_width: 50.29 ft
    verdict: within_limits
    values:
      factor.moment.interior.one_lane: 1.02 ± 0.1%
      factor.moment.interior.uls.pier: 1.5 ± 0.1%
      factor.shear.interior.uls: 1.5 ± 0.1%
      factor.moment.exterior.multi_lane: 1.4145 ± 0.1%
      factor.shear.exterior.multi_lane: 1.4145 ± 0.1%
    warns: [limit.spacing]
  - name: A design that fails only with the trucks packed is asked which reading governs
    source: Statics. Trucks in their lanes give an interior box 1.5.
    given:
      {bridge.skew: 0 deg, bridge.roadway_width: 67.6 ft, bridge.girders.count: 4, bridge.girders.spacing: 20 ft,
       bridge.girders.curb_offset: 2 ft, bridge.girders.web_offset: 1.8 ft, design.values: {factor.moment.interior.uls: 1.5}}
    verdict: incomplete
    clauses: {design.factor.moment.interior.uls: needs_judgement}
  - name: The skew correction stops at 11.5 ft
    given: {bridge.girders.spacing: 12 ft}
    clauses: {limit.spacing: pass, limit.skew_correction: out_of_range}
  - name: Steel boxes have a formula of their own, whose conditions are only recalled
    source: Worked from Table 4.6.2.2.2b-1
    given:
      bridge.spans: [114 ft, 114 ft]
      bridge.continuous: true
      bridge.skew: 0 deg
      bridge.girders.material: steel
      bridge.girders.count: 4
      bridge.roadway_width: 36 ft
    verdict: incomplete
    provisional: true
    values:
      factor.moment.interior.uls: 0.82917 ± 0.1%
      factor.shear.exterior.uls: 0.82917 ± 0.1%
      factor.moment.exterior.fls.pier: 0.6875 ± 0.1%
    clauses: {steel_box.geometry: needs_judgement}
  - name: A multicell box on a skew
    source: Worked from Tables 4.6.2.2.2b-1 to 4.6.2.2.3c-1. No published example was found.
    given:
      {bridge.type: multicell_box, bridge.spans: [120 ft, 120 ft], bridge.continuous: true, bridge.roadway_width: 40 ft,
       bridge.girders: {count: 5, spacing: 9 ft, depth: 72 in, overhang: 3.5 ft, curb_offset: 2 ft, material: concrete}}
    verdict: within_limits
    values:
      factor.moment.interior.one_lane: 0.40886 ± 0.1%
      factor.moment.interior.uls.pier: 0.64033 ± 0.1%
      factor.moment.exterior.uls: 0.548 ± 0.1%
      factor.moment.exterior.fls: 0.548 ± 0.1%
      factor.shear.interior.one_lane: 0.85737 ± 0.1%
      factor.shear.interior.multi_lane: 1.0693 ± 0.1%
      factor.shear.exterior.one_lane: 0.95599 ± 0.1%
      factor.shear.exterior.multi_lane: 0.85541 ± 0.1%
  - name: An overhang within the table's range, but past the general condition, is a reading and no failure
    given:
      {bridge.type: multicell_box, bridge.roadway_width: 56 ft, design.values: {factor.moment.exterior.uls: 0.8},
       bridge.girders: {count: 5, spacing: 12 ft, depth: 81 in, overhang: 5.42 ft, curb_offset: 4 ft, material: concrete}}
    verdict: incomplete
    clauses: {limit.overhang: needs_judgement}
  - name: More than eight cells count as eight
    source: Worked from Table 4.6.2.2.2b-1
    given:
      {bridge.type: multicell_box, bridge.spans: [120 ft, 120 ft], bridge.continuous: true,
       bridge.roadway_width: 40 ft,
       bridge.girders: {count: 5, spacing: 9 ft, depth: 72 in, overhang: 3.5 ft, curb_offset: 2 ft, material: concrete},
       bridge.skew: 0 deg, bridge.girders.count: 12}
    values: {factor.moment.interior.uls: 0.54234 ± 0.1%}
  - name: Webs 14 ft apart take the lever rule
    source: Statics
    given:
      {bridge.type: multicell_box, bridge.spans: [120 ft, 120 ft], bridge.continuous: true,
       bridge.roadway_width: 30 ft,
       bridge.girders: {count: 5, spacing: 9 ft, depth: 72 in, overhang: 3.5 ft, curb_offset: 2 ft, material: concrete},
       bridge.skew: 0 deg, bridge.girders.spacing: 14 ft}
    values:
      factor.moment.interior.uls.pier: 1.2857 ± 0.1%
      factor.shear.interior.uls: 1.2857 ± 0.1%
      factor.moment.exterior.multi_lane: 0.92857 ± 0.1%
      factor.moment.exterior.fls: 0.78571 ± 0.1%
      factor.shear.exterior.multi_lane: 0.92857 ± 0.1%
  - name: A multicell box out of range is asked for what the shell needs
    given: {analysis: auto, bridge.type: multicell_box, bridge.spans: [50 ft]}
    verdict: refined_analysis_required
    clauses: {run.grillage: needs_input}
