base:
  analysis: simplified
  bridge:
    type: slab_on_girder
    spans: [30 m]
    continuous: true
    skew: 0 deg
    width: 10 m
    roadway_width: 9 m
    highway_class: A
    regular: true
    girders: {count: 4, spacing: 2.5 m}
examples:
  - name: 45° is on the limit
    source: Clause 5.6.6.2
    given: {bridge.skew: 45, bridge.girders.material: steel, bridge.girders.cross_frame_layout: staggered}
    verdict: within_limits
    provisional: true
    warns: [limit.skew, advice.cross_frame_layout]

  - name: 46° is past it
    source: Clause 5.6.6.2
    given: {bridge.skew: 46}
    values: {factor.shear.exterior.uls: absent}
    verdict: refined_analysis_required
    provisional: false

  - name: Every broken condition is named
    source: Clause 5.6.2
    given: {bridge.regular: false, bridge.girders.count: 2, bridge.girders.spacing: 5}
    clauses:
      {limit.regular: out_of_range, limit.girder_count: out_of_range, limit.overhang: out_of_range,
       factor.moment.interior.uls: not_applicable}

  - name: The far overhang is the larger
    source: 10 m less three spacings and the near overhang
    given: {bridge.girders.overhang: 0.8}
    values: {overhang: 1.7 m}
    clauses: {limit.overhang: out_of_range}

  - name: A timber deck gets no concrete-deck factors
    source: What the rule set leaves out
    given: {bridge.deck.material: timber}
    values: {factor.moment.interior.uls: absent}
    verdict: incomplete

  - name: The table for planks is not at hand
    source: What the rule set leaves out
    given: {bridge.type: shear_connected}
    verdict: incomplete
    clauses: {coverage.boxes: not_covered, factor.moment.interior.uls: not_covered}

  - name: Fewer lanes than the code's
    source: Clause 3.8.2
    given: {bridge.design_lanes: 1}
    verdict: incomplete
    clauses: {override.design_lanes: needs_judgement}

  - name: Three lanes, where the two that the code also checks give less
    source: Table 5.3, by hand. The narrower lanes have the smaller μ and edge distance
    given:
      {bridge.spans: [30], bridge.width: 12, bridge.roadway_width: 11, bridge.girders.count: 5,
       bridge.girders.spacing: 2.4, bridge.design_lanes: 3, topics: [fatigue]}
    verdict: within_limits

  - name: Two lanes, where the code also checks three
    source: Clause 3.8.2
    given:
      {bridge.spans: [30], bridge.width: 12, bridge.roadway_width: 11, bridge.girders.count: 5,
       bridge.girders.spacing: 2.4, bridge.design_lanes: 2}
    verdict: incomplete
    clauses: {override.design_lanes: needs_judgement}

  - name: Lanes wider than the roadway allows
    source: Clause 3.8.2
    given: {bridge.roadway_width: 7, bridge.lane_width: 3.9}
    verdict: incomplete
    clauses: {override.lane_width: needs_judgement}

  - name: The edge distance follows from centred lanes
    source: 0.5 + 4.5 / 2 − 0.9
    values: {vehicle_edge_distance: 1.85 m}
    warns: [vehicle_edge_distance]

  - name: A lighter truck than CL-625
    source: Clause 3.8.4.1
    given: {loading.vehicle: CL-500}
    verdict: incomplete
    clauses: {override.vehicle: needs_judgement}

  - name: Another code's truck
    source: Clause 3.8.4.1
    given: {loading.vehicle: HS20}
    verdict: incomplete
    clauses: {override.vehicle: needs_judgement}

  - name: A heavier truck
    source: Clause 3.8.4.1
    given: {loading.vehicle: CL-800}
    verdict: within_limits

  - name: Ontario's truck
    source: Clause 3.8.4.1
    given: {loading.vehicle: CL-625-ONT}
    verdict: within_limits

  - name: British Columbia's truck
    source: Clause 3.8.4.1
    given: {loading.vehicle: BCL-625}
    verdict: within_limits

  - name: A CL-W truck on a wider gauge
    source: Clause 3.8.4.1
    given: {loading.vehicle: CL-625, loading.gauge: 2.4}
    clauses: {override.vehicle: needs_judgement}

  - name: A roadway wider than the deck
    source: Geometry
    given: {bridge.roadway_width: 12}
    verdict: incomplete
    clauses: {description.roadway: needs_input}

  - name: Girders that do not fit under the deck
    source: Geometry
    given: {bridge.girders.count: 6}
    verdict: incomplete
    clauses: {description.width: needs_input}

  - name: An edge distance beyond that of centred lanes
    source: 3 m against 1.85 m
    given: {bridge.vehicle_edge_distance: 3, topics: [fatigue]}
    verdict: incomplete
    clauses: {override.edge_distance: needs_judgement}

  - name: A simplified design on opposite skews
    source: Geometry
    given:
      bridge.skew: 30
      bridge.end_skew: -30
      design.values:
        {factor.moment.interior.uls: 0.9, factor.moment.exterior.uls: 0.9, factor.shear.interior.uls: 0.9,
         factor.shear.exterior.uls: 0.9}
    verdict: incomplete
    clauses: {judgement.parallel_supports: needs_judgement}

  - name: Spacings within 10% of their mean count as equal
    source: 2.5 / 3.40, with the mean spacing
    given: {bridge.girders.spacing: null, bridge.girders.spacings: [2.3, 2.7, 2.5]}
    verdict: within_limits
    values: {factor.shear.interior.uls: 0.7353 ± 0.1%}
    warns: [limit.equal_spacing]

  - name: A spacing 12% from the mean
    source: Clause 5.6.2
    given: {bridge.girders.spacing: null, bridge.girders.spacings: [2.35, 2.8, 2.35]}
    verdict: refined_analysis_required
    clauses: {limit.equal_spacing: out_of_range}

  - name: Open girders at the code's allowance for curvature
    source: 30² / (10 × 180) = 0.5, but 30 / 180 is above 0.06
    given: {bridge.radius: 180 m}
    verdict: refined_analysis_required
    values: {factor.moment.exterior.uls: absent}
    clauses: {limit.curvature: pass, limit.curvature.open_girders: out_of_range}

  - name: Open girders on a slight curve
    source: 30 / 1000 is below 0.06
    given: {bridge.radius: -1000 m}
    verdict: within_limits
    warns: [limit.curvature.open_girders]

  - name: A slab past the code's allowance for curvature
    source: 12² / (10 × 25) = 0.58
    given: {bridge.type: slab, bridge.girders: null, bridge.spans: [12], bridge.radius: 25 m}
    clauses: {limit.curvature: out_of_range, limit.curvature.open_girders: not_applicable}

  - name: Girders five times as stiff over the pier
    source: The set's own threshold
    given:
      bridge.spans: [30, 30]
      bridge.girders.stiffness: 0.4
      bridge.girders.segments: [{length: 24}, {length: 12, stiffness: 2.0}]
    clauses: {limit.section_change: out_of_range}

  - name: Each side has its own overhang and edge distance
    source: >
      Tables 5.3, 5.5 and 5.7, by hand. The left has D_VE = 1.25 m and γ_c = 1, and gives 0.621. The right, behind its
      sidewalk, has γ_c = 0.95 and gives 0.360.
    given:
      {bridge.roadway_width: 7, bridge.left: {overhang: 1.0, barrier_width: 0.4},
       bridge.right: {overhang: 1.5, barrier_width: 0.4, sidewalk_width: 2.2}}
    values: {vehicle_edge_distance: 1.25 m, correction.overhang: 0.95, factor.moment.exterior.fls: 0.6213 ± 0.1%}

  - name: Each pier has its own skew
    source: 2.5 / (3.40 × 0.9) at the right pier, times 1.2 − 2 / (12 tan 8° + 10) at the other
    given: {bridge.spans: [30, 30, 30], bridge.skew: null, bridge.skews: [0, 0, 8, 8]}
    values: {factor.shear.interior.uls.pier_1: 0.8170 ± 0.1%, factor.shear.interior.uls.pier_2: 0.8406 ± 0.1%}

  - name: Two steel boxes are held to no limit of open girders
    source: What the rule set leaves out
    given: {bridge.skew: 50, bridge.girders: {count: 2, spacing: 5 m, shape: box, material: steel}}
    verdict: incomplete
    values: {factor.moment.exterior.uls: absent}
    clauses: {coverage.boxes: not_covered, limit.girder_count: not_applicable, limit.overhang: not_applicable}

  - name: Spread boxes are covered by the code, and not by the tables here
    source: What the rule set leaves out
    given: {bridge.type: spread_box}
    verdict: incomplete
    clauses: {coverage.boxes: not_covered, factor.moment.interior.uls: not_covered}

  - name: The table for a multicell box is not at hand
    source: What the rule set leaves out
    given: {bridge.type: multicell_box}
    verdict: incomplete
    values: {factor.moment.interior.uls: absent}
    clauses: {coverage.boxes: not_covered}
