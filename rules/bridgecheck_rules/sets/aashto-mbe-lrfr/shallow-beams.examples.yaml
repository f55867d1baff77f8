base:
  analysis: simplified
  rating: {condition: good, adtt: 1000}
  inputs: {acts_as_unit: true}
  bridge:
    type: shear_connected
    spans: [35 ft]
    skew: 0 deg
    width: 32 ft
    roadway_width: 29 ft
    regular: true
    shear_keys: {kind: post_tensioned}
    deck: {wearing_surface: 2 in, barrier_width: 1.5 ft, barrier_weight: 0.4 klf}
    girders:
      {count: 8, spacing: 4 ft, material: prestressed_concrete, shape: solid, width: 48 in, depth: 15 in,
       concrete_strength: 5.5 ksi, transfer_strength: 4.5 ksi, stirrups: {area: 0 in^2},
       strands: {area: 3 in^2, height: 2.3 in, strength: 270 ksi, effective_stress: 160 ksi}}
examples:
  - name: Planks are not posted on a guess at their ends
    verdict: incomplete
    clauses: {rating.type_3.shear.interior: not_covered}
  - name: With their ends described they carry the legal loads
    given: {bridge.girders.end_projection: 6 in, bridge.girders.bearing_width: 6 in, bridge.girders.strands.diameter: 0.5 in}
    clauses: {rating.type_3.shear.interior: computed, posting.required: pass}
