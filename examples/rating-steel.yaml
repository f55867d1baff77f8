# A load rating of composite rolled beams with cover plates, with a permit truck.
# The beams follow example A1 of the Manual for Bridge Evaluation, as recalled. The deck's edges are made up.
id: rating-steel
name: Composite rolled beams, rated with a permit truck
rule_sets: [aashto-mbe-lrfr]
rating:
  adtt: 1000
  condition: good
  dynamic_allowance: 0.2
  permit:
    kind: single_trip
    axles: [27 kip, 25 kip, 25 kip, 25 kip, 25 kip, 21.68 kip, 21.68 kip, 21.68 kip]
    axle_gaps: [14 ft, 4 ft, 12 ft, 4 ft, 35 ft, 4 ft, 4 ft]
bridge:
  type: slab_on_girder
  spans: [65 ft]
  skew: 0 deg
  roadway_width: 24 ft
  regular: true
  construction: unshored
  girders:
    count: 4
    spacing: 7'-4"
    overhang: 2.5 ft
    section: W33x130
    yield_strength: 36 ksi
    cover_plate: {width: 10.5 in, thickness: 0.625 in}
    composite: true
    haunch: 0 in
    modular_ratio: 9.2
    cross_frames: true
    cross_frame_spacing: 16 ft
  deck: {thickness: 7.25 in, concrete_strength: 3 ksi, barrier_width: 1.5 ft}
  dead_loads:
    interior: {on_girder: 0.831 klf, on_composite: 0.244 klf, surfacing: 0 klf}
    exterior: {on_girder: 0.831 klf, on_composite: 0.244 klf, surfacing: 0 klf}
