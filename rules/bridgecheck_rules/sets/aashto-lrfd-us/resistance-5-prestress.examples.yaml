# Example A3 of the Manual for Bridge Evaluation, 2nd edition, as recalled. The manual was not read.
base:
  analysis: simplified
  bridge:
    type: slab_on_girder
    spans: [80 ft]
    skew: 0 deg
    width: 30.5 ft
    roadway_width: 27.5 ft
    regular: true
    humidity: 70
    girders:
      count: 4
      spacing: 8.5 ft
      overhang: 2.5 ft
      section: AASHTO IV
      haunch: 1 in
      concrete_strength: 5 ksi
      transfer_strength: 4 ksi
      exposure: moderate
      strands: {area: 4.896 in^2, height: 3.75 in, strength: 270 ksi, relaxation: low}
      stirrups: {area: 0.4 in^2, spacing: 9 in, yield_strength: 60 ksi}
    deck: {thickness: 8.5 in, barrier_width: 1.5 ft, concrete_strength: 4 ksi}
    dead_loads:
      interior: {on_girder: 1.90 klf, on_composite: 0.25 klf, surfacing: 0.203 klf}
      exterior: {on_girder: 1.90 klf, on_composite: 0.25 klf, surfacing: 0.15 klf}
examples:
  - name: The manual's Type IV girder
    source: >
      Example A3 as recalled, where Service III is 1.98 + 0.8 × 1.02 − 2.548 ksi. The losses are by hand, with the elastic
      one iterated to the end. Its first step, from 0.9 f_pi, is 15.66 ksi.
    verdict: compliant
    provisional: true
    warns: [strands.ends_described]
    clauses: {check.concrete.transfer.tension: not_applicable}
    values:
      resistance.moment.interior: 6244.4 kip*ft ± 0.1%
      service.modulus.sagging: 17473 in^3 ± 0.1%
      service.limit.sagging: 0.425 ksi ± 0.001
      f_service.sagging: 0.248 ksi ± 0.01
      loss.elastic: 16.13 ksi ± 0.01
      loss.long_term: 26.97 ksi ± 0.01
      prestress.effective: 159.41 ksi ± 0.02
  - name: Shear by the general procedure, 22 ft from the bearing
    source: By hand, with d_v = 57.88 in, ε = 0.000534, β = 3.427 and θ = 30.87°
    given:
      bridge.girders.stirrups: {area: 0.4 in^2, spacing: 12 in, yield_strength: 60 ksi, end_spacing: 4 in, end_length: 22 ft}
    values: {resistance.shear.interior: 305.8 kip ± 0.1%, usage.shear.interior: 0.5828 ± 0.001}
  - name: Harped strands lift, and those above mid-depth leave the tension side
    source: By hand at 51.1 in, with V_p = 20.83 kip, V_c = 160.5 kip and V_s = 283.0 kip, and at transfer at the harp point
    given:
      bridge.girders.end_projection: 6 in
      bridge.girders.bearing_width: 8 in
      bridge.girders.strands:
        {area: 4.896 in^2, height: 3.75 in, strength: 270 ksi, diameter: 0.5 in, end_height: 14 in, harp_distance: 32 ft,
         harped_area: 1.224 in^2, jacking_stress: 202.5 ksi, relaxation: low}
    verdict: compliant
    clauses: {check.concrete.tie.bearing: pass, check.concrete.jacking: pass}
    values:
      resistance.shear.interior: 464.4 kip ± 0.1%
      stress.transfer.soffit: 2.254 ksi ± 0.002
      strands.developed.at_bearing: 89.11 ksi ± 0.1%
  - name: Too little debonding overstresses the top at transfer
    source: By hand at 57.35 in for the shear, with ε = 0.00061, and at 36 in for the stress
    given: {bridge.girders.strands.debonded_area: 1.224 in^2, bridge.girders.strands.debonded_length: 12 ft}
    clauses: {check.concrete.transfer.tension: fail, check.concrete.transfer.top_bars: needs_judgement}
    values: {resistance.shear.interior: 368.8 kip ± 0.1%, stress.transfer.top: -0.6166 ksi ± 0.001}
  - name: Straight strands that are said to be bonded crush the ends
    source: By hand at 36 in, 2.54 − 0.29 ksi against 0.45 × 5 ksi
    given: {bridge.girders.strands.debonded_area: 0 in^2}
    clauses: {check.concrete.compression.permanent: fail, check.concrete.transfer.compression: fail}
  - name: Stress-relieved strand in a dry and corrosive place
    source: By hand
    given: {bridge.girders.strands.relaxation: normal, bridge.humidity: 60, bridge.girders.exposure: severe}
    clauses: {check.service.sagging.interior: fail}
    values:
      {prestress.effective: 138.14 ksi ± 0.02, strands.softening: 0.38 ± 0.0001, service.limit.sagging: 0.212 ksi ± 0.001}
  - name: A pass that the usual strand and exposure decide asks for them
    source: Service III is 0.248 ksi, and the limit for a severe exposure 0.212. Normal strand loses 19 ksi more.
    given: {bridge.girders.strands.relaxation: null, bridge.girders.exposure: null}
    verdict: incomplete
    missing: [bridge.girders.exposure, bridge.girders.strands.relaxation]
  - name: One that a dry climate would not turn says what was taken
    source: At 40% the loss is 7.4 ksi more, which adds 0.12 ksi to the 0.248.
    given: {bridge.humidity: null}
    verdict: compliant
    warns: [description.usual_values, strands.initial_stress]
  - name: Deck bars make the girders continuous, and the block reaches the flange's taper
    source: By integrating the outline, with a = 8.707 in
    given:
      bridge.spans: [80 ft, 80 ft]
      bridge.continuous: true
      inputs.made_continuous: true
      bridge.girders.top_bars: {area: 16 in^2, depth: 4 in, yield_strength: 60 ksi}
      bridge.girders.stirrups.spacing: 5 in
      bridge.girders.strands:
        {area: 4.896 in^2, height: 3.75 in, strength: 270 ksi, end_height: 14 in, harp_distance: 32 ft, harped_area: 1.224 in^2,
         relaxation: low}
    verdict: compliant
    values: {resistance.moment.interior.pier: 4412.4 kip*ft ± 0.05%}
  - name: A stated stress above the estimate needs judgement
    given: {bridge.girders.strands.effective_stress: 170 ksi}
    verdict: incomplete
    clauses: {prestress.judged: needs_judgement}
  - name: An effective stress under half the strength is not covered
    given: {bridge.girders.strands.effective_stress: 130 ksi}
    verdict: incomplete
    clauses: {prestress.effective: not_covered}
  - name: Nor is post-tensioning
    given: {bridge.girders.strands.post_tensioned: true}
    verdict: incomplete
    clauses: {run.concrete: not_covered, check.sagging.interior: not_covered}
  - name: Nor is concrete above 10 ksi
    given: {bridge.girders.concrete_strength: 12 ksi}
    verdict: incomplete
    clauses: {concrete.strength: not_covered}
  - name: Bars add to the strands
    source: By hand, with c = 4.791 in
    given: {bridge.girders.bars: {area: 2 in^2, depth: 61 in, yield_strength: 60 ksi}}
    values: {resistance.moment.interior: 6804.7 kip*ft ± 0.1%}
  - name: Spread boxes
    source: By hand, with c = 3.928 in
    given:
      bridge.type: spread_box
      bridge.width: 32 ft
      bridge.roadway_width: 29 ft
      bridge.dead_loads: null
      bridge.deck: {thickness: 8 in, concrete_strength: 4 ksi, wearing_surface: 2 in, barrier_weight: 0.4 klf}
      bridge.girders:
        {count: 4, spacing: 8 ft, overhang: 4 ft, material: prestressed_concrete, width: 48 in, depth: 42 in,
         web_thickness: 5 in, flange_thickness: 5.5 in, concrete_strength: 5.5 ksi, transfer_strength: 4.5 ksi,
         strands: {area: 4.131 in^2, height: 2.3 in, strength: 270 ksi},
         stirrups: {area: 0.4 in^2, spacing: 12 in, yield_strength: 60 ksi}}
    values: {resistance.moment.interior: 4179.8 kip*ft ± 0.1%, stirrups.least: 0.7411 kip/in ± 0.1%}
  - name: Adjacent boxes with no topping
    source: Bentley, Precast/Prestressed Girder Help, hand check of the strength limit state
    given:
      bridge.type: shear_connected
      bridge.width: 32 ft
      bridge.roadway_width: 29 ft
      bridge.dead_loads: null
      bridge.shear_keys.kind: post_tensioned
      bridge.deck: {wearing_surface: 2 in, barrier_weight: 0.4 klf}
      bridge.girders:
        {count: 8, spacing: 4 ft, material: prestressed_concrete, shape: box, width: 48 in, depth: 42 in,
         web_thickness: 5 in, flange_thickness: 5.5 in, concrete_strength: 5.5 ksi, transfer_strength: 4.5 ksi,
         strands: {area: 4.131 in^2, height: 2.3 in, strength: 270 ksi},
         stirrups: {area: 0.4 in^2, spacing: 12 in, yield_strength: 60 ksi}}
    clauses: {prestress.judged: needs_judgement}
    values: {resistance.moment.interior: 3319.9 kip*ft ± 0.1%, strands.full_stress: 258.4 ksi ± 0.1}
  - name: A plank that fails in shear only because its end is not described is asked for that
    given:
      bridge.type: shear_connected
      bridge.spans: [35 ft]
      bridge.width: 32 ft
      bridge.roadway_width: 29 ft
      bridge.dead_loads: null
      bridge.shear_keys.kind: post_tensioned
      bridge.deck: {wearing_surface: 2 in, barrier_weight: 0.4 klf}
      bridge.girders:
        {count: 8, spacing: 4 ft, material: prestressed_concrete, shape: solid, width: 48 in, depth: 15 in,
         concrete_strength: 5.5 ksi, transfer_strength: 4.5 ksi, strands: {area: 3 in^2, height: 2.3 in, strength: 270 ksi},
         stirrups: {area: 0 in^2}}
    warns: [strands.locked_in]
    clauses: {check.sagging.interior: pass, check.shear.interior: not_covered}
