base:
  analysis: simplified
  bridge: {type: slab, spans: [12 m], continuous: true, skew: 0 deg, width: 10 m, roadway_width: 9 m, highway_class: A,
    regular: true}
examples:
  - name: A one-lane slab
    source: The tables, worked apart from the rule files
    given: {bridge.spans: [10, 10], bridge.width: 5, bridge.roadway_width: 4, bridge.skew: 0}
    values:
      {slab.factor.moment.interior.uls: 0.2215 1/m ± 0.1%, slab.factor.shear.exterior.uls: 0.2609 1/m ± 0.1%,
       slab.factor.moment.exterior.fls: 0.2242 1/m ± 0.1%, slab.factor.shear.interior.fls: 0.2609 1/m ± 0.1%,
       slab.factor.moment.interior.uls.pier: 0.2294 1/m ± 0.1%,
       slab.factor.shear.exterior.uls.pier: 0.2773 1/m ± 0.1%,
       slab.factor.moment.exterior.fls.pier: 0.2336 1/m ± 0.1%,
       slab.factor.shear.interior.fls.pier: 0.2773 1/m ± 0.1%}

  - name: A skewed two-lane slab
    source: The tables, worked apart from the rule files
    given: {bridge.spans: [8], bridge.width: 8, bridge.roadway_width: 7, bridge.skew: 30}
    values:
      {slab.factor.moment.interior.uls: 0.2553 1/m ± 0.1%, slab.factor.shear.exterior.uls: 0.5288 1/m ± 0.1%,
       slab.factor.moment.exterior.fls: 0.176 1/m ± 0.1%, slab.factor.shear.interior.fls: 0.4415 1/m ± 0.1%}

  - name: A continuous slab of two or three lanes
    source: The tables, worked apart from the rule files
    given: {bridge.spans: [12, 12], bridge.width: 11.2, bridge.roadway_width: 10.2, bridge.skew: 30}
    values:
      {slab.factor.moment.interior.uls: 0.2452 1/m ± 0.1%, slab.factor.shear.exterior.uls: 0.4068 1/m ± 0.1%,
       slab.factor.moment.exterior.fls: 0.1596 1/m ± 0.1%, slab.factor.shear.interior.fls: 0.3373 1/m ± 0.1%,
       slab.factor.moment.interior.uls.pier: 0.2623 1/m ± 0.1%,
       slab.factor.shear.exterior.uls.pier: 0.4312 1/m ± 0.1%,
       slab.factor.moment.exterior.fls.pier: 0.1941 1/m ± 0.1%,
       slab.factor.shear.interior.fls.pier: 0.3639 1/m ± 0.1%}

  - name: A four-lane slab
    source: The tables, worked apart from the rule files
    given:
      {bridge.spans: [9, 9], bridge.width: 15, bridge.roadway_width: 14, bridge.skew: 4}
    values:
      {slab.factor.moment.interior.uls: 0.2378 1/m ± 0.1%, slab.factor.shear.exterior.uls: 0.3068 1/m ± 0.1%,
       slab.factor.moment.exterior.fls: 0.175 1/m ± 0.1%, slab.factor.shear.interior.fls: 0.2581 1/m ± 0.1%,
       slab.factor.moment.interior.uls.pier: 0.2745 1/m ± 0.1%,
       slab.factor.shear.exterior.uls.pier: 0.3234 1/m ± 0.1%,
       slab.factor.moment.exterior.fls.pier: 0.2244 1/m ± 0.1%,
       slab.factor.shear.interior.fls.pier: 0.274 1/m ± 0.1%}

  - name: A one-lane voided slab
    source: The tables, worked apart from the rule files
    given:
      {bridge.spans: [20, 20], bridge.width: 6, bridge.roadway_width: 5, bridge.type: voided_slab,
       bridge.girders.spacing: 1.2, inputs.voids: 4, bridge.skew: 0}
    values:
      {slab.factor.moment.interior.uls: 0.2141 1/m ± 0.1%, slab.factor.shear.exterior.uls: 0.3156 1/m ± 0.1%,
       slab.factor.moment.exterior.fls: 0.2154 1/m ± 0.1%, slab.factor.shear.interior.fls: 0.3156 1/m ± 0.1%,
       slab.factor.moment.interior.uls.pier: 0.2178 1/m ± 0.1%,
       slab.factor.shear.exterior.uls.pier: 0.3156 1/m ± 0.1%,
       slab.factor.moment.exterior.fls.pier: 0.2197 1/m ± 0.1%,
       slab.factor.shear.interior.fls.pier: 0.3156 1/m ± 0.1%}

  - name: A two-lane voided slab
    source: The tables, worked apart from the rule files
    given:
      {bridge.spans: [24, 24], bridge.width: 9, bridge.roadway_width: 8, bridge.type: voided_slab,
       bridge.girders.spacing: 2.1, inputs.voids: 4, bridge.skew: 20}
    values:
      {slab.factor.moment.interior.uls: 0.2215 1/m ± 0.1%, slab.factor.shear.exterior.uls: 0.3571 1/m ± 0.1%,
       slab.factor.moment.exterior.fls: 0.14 1/m ± 0.1%, slab.factor.shear.interior.fls: 0.3472 1/m ± 0.1%,
       slab.factor.moment.interior.uls.pier: 0.2279 1/m ± 0.1%,
       slab.factor.shear.exterior.uls.pier: 0.3571 1/m ± 0.1%,
       slab.factor.moment.exterior.fls.pier: 0.1493 1/m ± 0.1%,
       slab.factor.shear.interior.fls.pier: 0.3472 1/m ± 0.1%}

  - name: Tapered edges
    source: B / (B_e D_T (1 + μλ)), by hand
    given: {inputs.equivalent_width: 9}
    values: {slab.factor.moment.exterior.uls: 0.2532 1/m ± 0.1%}

  - name: A two-lane slab of class C
    source: 1 / (4.0875 × 1.125), 1 / (2.45 + 0.40 √12) and 1 / (3.20 + 0.10 / 12)
    given: {bridge.highway_class: C}
    values:
      {slab.factor.moment.interior.uls: 0.2175 1/m ± 0.1%, slab.factor.shear.interior.uls: 0.2607 1/m ± 0.1%,
       slab.factor.shear.interior.fls: 0.3117 1/m ± 0.1%}
    verdict: within_limits

  - name: The same with the program's fatigue shear
    source: 1 / (3.20 + 0.10 × 12)
    given: {bridge.highway_class: C, options.slab_fatigue_shear: times_span}
    values: {slab.factor.shear.interior.fls: 0.2273 1/m ± 0.1%}

  - name: A continuous slab of class D with three lanes
    source: 1 / (5.15 − 5.15 / 6) at the pier, with μ = 0
    given:
      {bridge.highway_class: D, bridge.spans: [12, 12], bridge.width: 11.2, bridge.roadway_width: 10.2,
       bridge.design_lanes: 3, bridge.lane_width: 3.3}
    values: {slab.factor.moment.interior.uls.pier: 0.2330 1/m ± 0.1%}

  - name: A continuous slab of class D with two lanes
    source: 1 / (3.825 × 1.1) and 1 / (2.45 + 0.40 √6) at the pier
    given: {bridge.highway_class: D, bridge.spans: [12, 12]}
    values: {slab.factor.moment.interior.uls.pier: 0.2377 1/m ± 0.1%, slab.factor.shear.interior.uls.pier: 0.2916 1/m ± 0.1%}

  - name: A voided slab of class C
    source: 1 / 3.70
    given: {bridge.highway_class: C, bridge.spans: [24, 24], bridge.type: voided_slab, bridge.girders.spacing: 2, inputs.voids: 4}
    values: {slab.factor.shear.interior.uls: 0.2703 1/m ± 0.1%}

  - name: The skew factor on dead load alone
    source: 1 + sin 50°, and 1 / (2.35 + 0.35 √12)
    given: {bridge.skew: 30, options.slab_skew_factor_on: dead}
    values: {slab.factor.shear.exterior.dead: 1.766 ± 0.1%, slab.factor.shear.exterior.uls: 0.2807 1/m ± 0.1%}

  - name: A voided slab past the limit is asked for its voids
    source: The shell's inputs
    given:
      {analysis: auto, bridge.skew: 50, bridge.type: voided_slab, bridge.girders.spacing: 2, inputs.voids: 4,
       bridge.deck: {thickness: 800 mm, concrete_strength: 35 MPa}, loading.vehicle: CL-625}
    missing: [bridge.deck.void_diameter]

  - name: A tapered slab past the limit is told that no solver covers it
    source: What the rule set leaves out
    given: {analysis: auto, bridge.skew: 50, inputs.equivalent_width: 9 m}
    clauses: {coverage.refined_slab: not_covered}

  - name: A slab past 45° rests on a recalled limit
    source: By analogy with clause 5.6.6.2
    given: {bridge.skew: 50}
    verdict: refined_analysis_required
    provisional: true

  - name: The skew factor on the exterior alone, as the program has it
    source: 1 / (2.35 + 0.35 √12), and that times 1 + sin 50°
    given: {bridge.skew: 30, options.slab_skew_factor_on: dead_and_exterior}
    values: {slab.factor.shear.interior.uls: 0.2807 1/m ± 0.1%, slab.factor.shear.exterior.uls: 0.4957 1/m ± 0.1%}

  - name: Four lanes of class D take the more severe of two rows
    source: 1 / (11.0 − 14.5 / √12) and 1 / (3.20 + 0.10 / 12) for three lanes, and 1 / (5.10 − 7 / 12), with μ = 0
    given: {bridge.highway_class: D, bridge.width: 14.6, bridge.roadway_width: 13.6, bridge.lane_width: 3.3}
    values:
      {slab.factor.moment.interior.fls: 0.1468 1/m ± 0.1%, slab.factor.shear.interior.fls: 0.3117 1/m ± 0.1%,
       slab.factor.moment.interior.uls: 0.2214 1/m ± 0.1%}

  - name: The same over a pier
    source: 1 / (11.0 − 14.5 / √6)
    given:
      {bridge.highway_class: D, bridge.spans: [12, 12], bridge.width: 14.6, bridge.roadway_width: 13.6, bridge.lane_width: 3.3}
    values: {slab.factor.moment.interior.fls.pier: 0.1968 1/m ± 0.1%}
