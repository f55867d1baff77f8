# Made-up plate girders that do not act with their deck, under the lane-type loads.
base:
  rating: {condition: good, adtt: 5000}
  inputs: {deck_braces_flange: true}
  bridge:
    type: slab_on_girder
    spans: [100 ft, 100 ft]
    continuous: true
    skew: 0 deg
    regular: true
    girders:
      count: 5
      spacing: 9 ft
      overhang: 3 ft
      material: steel
      shape: i
      composite: false
      yield_strength: 50 ksi
      depth: 65.25 in
      web_thickness: 0.4375 in
      top_flange: {width: 22 in, thickness: 1.125 in}
      bottom_flange: {width: 22 in, thickness: 1.125 in}
      stiffener_spacing: 5 ft
      haunch: 0 in
      cross_frame_spacing: 20 ft
    deck: {thickness: 8 in, concrete_strength: 4 ksi, barrier_width: 1.5 ft, barrier_weight: 0.4 klf, wearing_surface: 2 in}
examples:
  - name: A pier takes the pair of trucks, and a permit truck takes the lane load
    given: {rating.permit: {kind: single_trip, axles: [40 kip]}}
    values: {rating.lane_type.shear.interior: absent, weight.lane_type: 80 kip ± 0}
    clauses: {carries.lane_type: pass, carries.permit: pass}

  - name: A span over 200 ft takes the lane load in sagging and shear too
    given:
      rating.permit: {kind: single_trip, axles: [40 kip]}
      bridge.spans: [205 ft]
      bridge.continuous: null
      bridge.girders.composite: true
      bridge.girders.depth: 88 in
      bridge.girders.web_thickness: 0.75 in
      bridge.girders.bottom_flange: {width: 28 in, thickness: 2 in}
      bridge.girders.top_flange: {width: 24 in, thickness: 1.75 in}
      inputs: null
    clauses: {rating.lane_type.shear.interior: computed, carries.lane_type: pass, carries.permit: pass}
