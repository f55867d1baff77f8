# The tees of example A2 of the Manual for Bridge Evaluation, as recalled. No rating of Colorado's by this method was
# seen, so the figures are an independent calculation.
base:
  rating: {condition: good, adtt: 1850, surfacing_measured: true}
  inputs: {emergency_route: false}
  bridge:
    type: slab_on_girder
    spans: [26 ft]
    skew: 0 deg
    roadway_width: 21.56 ft
    regular: true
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
examples:
  - name: Colorado's own trucks, and posting at the factor times the weight
    source: Its Type 3 gives 221.5 kip·ft against AASHTO's 188.3, which rates 1.293. The SU7's factor is 0.9033.
    verdict: non_compliant
    values:
      weight.type_3: 54 kip ± 0.001
      weight.type_3_2: 85 kip ± 0.001
      rating.type_3.flexure.interior: 1.099 ± 1%
      posting.su7: 70.0 kip ± 1%

  - name: No posting at 0.95 or more
    source: With 7.2 in² of bars the SU7's factor is 0.96.
    given: {bridge.girders.bars.area: 7.2 in^2}
    verdict: compliant
    provisional: true
    values: {rating.su7: 0.962 ± 0.01, posting.su7: 77.5 kip ± 0.001}

  - name: A truck below 0.3 may not cross
    given: {bridge.girders.bars.area: 3 in^2}
    values: {posting.su7: 0 kip ± 0}

  - name: The full dynamic allowance on a long span too
    given: {bridge.spans: [45 ft], rating.dynamic_allowance: 0.1}
    values: {allowance.legal: 0.33}
