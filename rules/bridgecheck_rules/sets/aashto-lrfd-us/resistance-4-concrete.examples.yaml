# Example A2 of the Manual for Bridge Evaluation, 2nd edition, as recalled. The manual was not read.
base:
  analysis: simplified
  bridge:
    type: slab_on_girder
    spans: [26 ft]
    skew: 0 deg
    width: 24.56 ft
    roadway_width: 21.56 ft
    regular: true
    girders:
      count: 4
      spacing: 6.52 ft
      overhang: 2.5 ft
      material: concrete
      shape: tee
      depth: 30 in
      web_thickness: 15 in
      concrete_strength: 3 ksi
      bars: {area: 6.89 in^2, depth: 26.61 in, yield_strength: 60 ksi}
      stirrups: {area: 0.62 in^2, spacing: 8 in, yield_strength: 60 ksi}
    deck: {thickness: 6 in, barrier_width: 1.5 ft, concrete_strength: 3 ksi}
    dead_loads:
      interior: {on_girder: 0.902 klf, on_composite: 0.1 klf, surfacing: 0.330 klf}
      exterior: {on_girder: 0.902 klf, on_composite: 0.1 klf, surfacing: 0.330 klf}
examples:
  - name: A tee with Grade 60 steel passes
    source: By hand, with a = 2.072 in, d_v = 25.57 in and β = 2
    verdict: compliant
    provisional: true
    values: {resistance.moment.interior: 881.0 kip*ft ± 0.1%, resistance.shear.interior: 160.9 kip ± 0.1%}
  - name: The manual's tee does not carry HL-93
    source: Example A2 as recalled, for the moment. The shear is by hand, 42.75 + 37.23 kip.
    given:
      bridge.girders.bars.yield_strength: 33 ksi
      bridge.girders.stirrups: {area: 0.39 in^2, spacing: 9 in, yield_strength: 33 ksi}
    verdict: non_compliant
    clauses: {check.sagging.interior: fail, check.shear.interior: fail}
    values:
      resistance.moment.interior: 493.4 kip*ft ± 0.1%
      resistance.shear.interior: 79.98 kip ± 0.1%
      d_v.sagging: 26.04 in ± 0.01
  - name: The same with 30% of its steel lost
    source: By hand
    given: {bridge.girders.bars: {area: 4.823 in^2, depth: 26.61 in, yield_strength: 33 ksi}}
    values: {resistance.moment.interior: 347.6 kip*ft ± 0.1%}
  - name: The general procedure gives the manual's tee more shear
    source: By hand at d_v of the exterior girder, 25.44 in, with ε = 0.00098 and β = 2.767
    given:
      options.shear_procedure: general
      bridge.girders.stirrups: {area: 0.39 in^2, spacing: 9 in, yield_strength: 33 ksi}
    clauses: {check.shear.interior: pass}
    values: {shear.critical_distance: 25.44 in ± 0.01, resistance.shear.interior: 115.66 kip ± 0.1%}
  - name: Shear that only the general procedure resists is no failure
    given: {bridge.girders.stirrups: {area: 0.39 in^2, spacing: 9 in, yield_strength: 33 ksi}}
    clauses: {check.shear.interior: needs_judgement}
  - name: With no stirrups the cracks' spacing lowers β
    source: By hand, with d_v = 26.04 in
    given:
      options.shear_procedure: general
      bridge.girders.bars.yield_strength: 33 ksi
      bridge.girders.stirrups: {area: 0 in^2}
    clauses: {check.concrete.stirrups: fail}
    values: {s_xe.sagging: 26.04 in ± 0.01}
  - name: Stirrups that a crack can miss are not counted, and β is at most 2
    source: By hand, 0.0316 × 2 × √3 × 15 × 25.57
    given: {bridge.girders.stirrups.spacing: 30 in}
    clauses: {check.concrete.stirrup_spacing: fail}
    values: {resistance.shear.interior: 41.99 kip ± 0.1%}
  - name: Too little steel for the cracking moment
    given: {bridge.girders.bars.area: 0.8 in^2}
    clauses: {check.concrete.minimum.sagging: fail}
  - name: Bars that stop short leave too little for the tie
    source: By hand at 2.6 ft, 126 kip of moment and 50 kip of shear against 150 kip
    given: {bridge.girders.segments: [{length: 2.6 ft, bars: {area: 2.5 in^2}}]}
    clauses: {check.sagging.interior: pass, check.concrete.tie.sagging: fail}
  - name: Too few bars reach the bearing
    source: By hand, 0.5 in² yields at 30 kip, and the tie is at least half of a shear of about 90 kip
    given: {bridge.girders.segments: [{length: 4 in, bars: {area: 0.5 in^2}}]}
    clauses: {check.sagging.interior: pass, check.concrete.tie.sagging: pass, check.concrete.tie.bearing: fail}
  - name: No stirrups between the bearing and the critical section
    source: By hand, 0.0316 × 2 × √3 × 15 × 25.57
    given: {bridge.girders.segments: [{length: 20 in, stirrups: {area: 0 in^2}}]}
    clauses: {check.shear.interior: fail, check.concrete.stirrups: fail}
    values: {resistance.shear.interior: 41.99 kip ± 0.1%}
    warns: [description.usual_values]
  - name: Over a pier the stem is in compression
    source: By hand, with a = 9.412 in
    given:
      bridge.spans: [26 ft, 26 ft]
      bridge.continuous: true
      bridge.girders.top_bars: {area: 6 in^2, depth: 3 in, yield_strength: 60 ksi}
    verdict: compliant
    values: {resistance.moment.interior.pier: 668.8 kip*ft ± 0.1%}
  - name: Grade 75 bars between the strain limits
    source: By hand, with a net tensile strain of 0.00402
    given:
      options.shear_procedure: general
      bridge.spans: [26 ft, 26 ft]
      bridge.continuous: true
      bridge.girders.bars.yield_strength: 75 ksi
      bridge.girders.top_bars: {area: 5 in^2, depth: 3 in, yield_strength: 75 ksi}
    values: {resistance.moment.interior.pier: 690.6 kip*ft ± 0.1%, φ_f.hogging: 0.8334 ± 0.0005}
  - name: Bars that do not yield
    source: By hand from the quadratic in c, which gives 15.61 in and 63.45 ksi
    given:
      bridge.spans: [26 ft, 26 ft]
      bridge.continuous: true
      bridge.girders.top_bars: {area: 8 in^2, depth: 3 in, yield_strength: 75 ksi}
    values: {resistance.moment.interior.pier: 861.4 kip*ft ± 0.1%, f_s.hogging: 63.45 ksi ± 0.01, φ_f.hogging: 0.75 ± 0}
  - name: Nothing resists hogging where there are no top bars
    given:
      options.shear_procedure: general
      bridge.spans: [26 ft, 26 ft]
      bridge.continuous: true
      bridge.girders.top_bars: {area: 0 in^2}
      bridge.girders.stirrups: {area: 0 in^2}
    verdict: non_compliant
    values: {resistance.moment.interior.pier: 0 kip*ft ± 0}
  - name: Top bars are asked for
    given: {bridge.spans: [26 ft, 26 ft], bridge.continuous: true}
    verdict: incomplete
    missing: [bridge.girders.top_bars.area]
  - name: Stirrups that a crack can miss, over a pier
    given:
      bridge.spans: [26 ft, 26 ft]
      bridge.continuous: true
      bridge.girders.top_bars: {area: 6 in^2, depth: 3 in, yield_strength: 60 ksi}
      bridge.girders.stirrups.spacing: 30 in
    values: {stirrups.counted.hogging: 0 kip/in ± 0}
  - name: Lightweight concrete is not covered
    given: {bridge.girders.unit_weight: 115 lb/ft^3}
    verdict: incomplete
    clauses: {concrete.strength: not_covered}
  - name: Nor are bars above 75 ksi
    given: {bridge.girders.bars.yield_strength: 100 ksi}
    verdict: incomplete
    clauses: {f_y.sagging: not_covered}
  - name: A depth measured from the soffit is not taken for a weak section
    given: {bridge.girders.bars.depth: 4 in}
    verdict: incomplete
    clauses: {d_s.sagging: not_covered}
