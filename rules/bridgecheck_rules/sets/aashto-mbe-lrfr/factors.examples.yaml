# Table rows that the cross-section and the spans decide. The girders are not described, so nothing is rated.
base:
  analysis: simplified
  rating: {condition: poor}
  bridge:
    type: slab_on_girder
    spans: [40 ft]
    skew: 0 deg
    regular: true
    girders: {count: 4, spacing: 4 ft}
examples:
  - name: Four close girders in poor condition meet the floor
    source: 0.85 × 0.95 is raised to 0.85.
    given: {rating.dynamic_allowance: 0.1}
    verdict: incomplete
    values: {system_factor: 0.95, condition_and_system: 0.85, allowance.legal: 0.33, rating.inventory: absent}
  - name: Three close girders
    given: {bridge.girders: {count: 3, spacing: 6 ft}}
    values: {system_factor: 0.85}
  - name: Two welded girders
    given: {bridge.girders: {count: 2, spacing: 14 ft}}
    values: {system_factor: 0.85}
  - name: Two riveted girders
    given: {bridge.girders: {count: 2, spacing: 14 ft}, inputs.riveted: true}
    values: {system_factor: 0.9}
  - name: A roadway of 18 ft has two lanes
    given: {bridge.roadway_width: 18 ft}
    values: {design_lanes: 2, lane_width: 9 ft ± 0.001}
  - name: A narrower one has one
    given: {bridge.roadway_width: 17.9 ft}
    values: {design_lanes: 1}
  - name: A permit in traffic on a span over 300 ft
    given: {bridge.spans: [310 ft], rating.permit: {kind: single_trip, axles: [40 kip]}}
    clauses: {run.permit: not_covered}
