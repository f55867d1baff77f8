# A load rating of pretensioned AASHTO Type IV girders, whose shear rating is found by iteration.
# The girders follow example A3 of the Manual for Bridge Evaluation, as recalled. The stirrups and edges are made up.
id: rating-prestressed
name: Pretensioned girders, rated in flexure, shear and Service III
rule_sets: [aashto-mbe-lrfr]
rating: {adtt: 5000, condition: good}
bridge:
  type: slab_on_girder
  spans: [80 ft]
  skew: 0 deg
  roadway_width: 27.5 ft
  regular: true
  construction: unshored
  humidity: 70
  girders:
    count: 4
    spacing: 8.5 ft
    overhang: 2.5 ft
    section: AASHTO IV
    composite: true
    haunch: 1 in
    concrete_strength: 5 ksi
    transfer_strength: 4 ksi
    exposure: moderate
    strands:
      {area: 4.896 in^2, height: 3.75 in, strength: 270 ksi, relaxation: low, jacking_stress: 202.5 ksi, debonded_area: 0 in^2}
    stirrups: {area: 0.4 in^2, spacing: 9 in, yield_strength: 60 ksi}
  deck: {thickness: 8.5 in, concrete_strength: 4 ksi, barrier_width: 1.5 ft}
  dead_loads:
    interior: {on_girder: 1.9 klf, on_composite: 0.25 klf, surfacing: 0.203 klf}
    exterior: {on_girder: 1.9 klf, on_composite: 0.25 klf, surfacing: 0.203 klf}
