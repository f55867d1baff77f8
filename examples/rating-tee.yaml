# A load rating of reinforced concrete tees, which must be posted for the heavier single-unit trucks.
# The beams follow example A2 of the Manual for Bridge Evaluation, as recalled. The deck's edges are made up.
id: rating-tee
name: Concrete tees that must be posted
rule_sets: [aashto-mbe-lrfr]
rating: {adtt: 1850, condition: good, surfacing_measured: true}
inputs: {emergency_route: true}
bridge:
  type: slab_on_girder
  spans: [26 ft]
  skew: 0 deg
  roadway_width: 21.56 ft
  regular: true
  construction: unshored
  girders:
    count: 4
    spacing: 6.52 ft
    overhang: 2.5 ft
    material: concrete
    shape: tee
    composite: true
    depth: 30 in
    web_thickness: 15 in
    concrete_strength: 3 ksi
    bars: {area: 6.89 in^2, depth: 26.61 in, yield_strength: 33 ksi}
    stirrups: {area: 0.39 in^2, spacing: 9 in, yield_strength: 33 ksi}
  deck: {thickness: 6 in, concrete_strength: 3 ksi, barrier_width: 1.5 ft}
  dead_loads:
    interior: {on_girder: 0.902 klf, on_composite: 0.1 klf, surfacing: 0.33 klf}
    exterior: {on_girder: 0.902 klf, on_composite: 0.1 klf, surfacing: 0.33 klf}
