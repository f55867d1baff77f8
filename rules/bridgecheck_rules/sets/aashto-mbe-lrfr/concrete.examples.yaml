# Example A2 of the manual is recalled, and was not read. Its factors are at midspan, and a search along the span
# differs from them by up to 1%. The deck's edges are made up.
base:
  rating: {condition: good, adtt: 1850, surfacing_measured: true}
  bridge:
    type: slab_on_girder
    spans: [26 ft]
    skew: 0 deg
    width: 24.56 ft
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
examples:
  - name: Example A2, as recalled
    source: HL-93 as recalled. The rest is an independent calculation with the 2013 factors.
    given: {inputs.emergency_route: true}
    verdict: non_compliant
    values:
      resistance.moment.interior: 493.4 kip*ft ± 0.5%
      rating.inventory.flexure.interior: 0.59 ± 0.01
      rating.operating.flexure.interior: 0.76 ± 0.011
      load_factor.type_3: 1.332 ± 0.001
      rating.type_3.flexure.interior: 1.293 ± 1.5%
      rating.su4.flexure.interior: 1.09 ± 1.5%
      rating.su5.flexure.interior: 1.001 ± 1.5%
      rating.su6.flexure.interior: 0.9251 ± 1.5%
      rating.su7.flexure.interior: 0.9033 ± 1.5%
      rating.nrl.flexure.interior: 0.8979 ± 1.5%
      rating.ev2.flexure.interior: 1.146 ± 1.5%
      rating.ev3.flexure.interior: 0.7265 ± 1.5%
      posting.type_3: 50 kip ± 0.001
      posting.su4: 54 kip ± 0.001
      posting.su5: 62 kip ± 1.24
      posting.su6: 62.06 kip ± 1.4
      posting.su7: 66.8 kip ± 1.56
    clauses: {carries.type_3: pass, carries.su7: fail, carries.ev2: pass, carries.ev3: fail}
    warns: [carries.inventory, carries.operating]

  - name: With 30% of its steel lost, in poor condition
    source: An independent calculation.
    given:
      rating: {condition: poor}
      bridge.girders.bars.area: 4.823 in^2
    verdict: non_compliant
    values:
      resistance.moment.interior: 347.6 kip*ft ± 0.5%
      rating.inventory.flexure.interior: 0.2289 ± 0.004
      rating.operating.flexure.interior: 0.2967 ± 0.0045
      rating.type_3.flexure.interior: 0.4631 ± 1.5%
      rating.type_3s2.flexure.interior: 0.4817 ± 1.5%
      rating.type_3_3.flexure.interior: 0.5623 ± 1.5%
      rating.su4.flexure.interior: 0.3905 ± 1.5%
      rating.su7.flexure.interior: 0.3235 ± 1.5%
      posting.type_3: 11.65 kip ± 1
      posting.type_3s2: 18.69 kip ± 1.44
      posting.type_3_3: 29.98 kip ± 1.6
      posting.su4: 6.98 kip ± 1.08
      posting.su7: 2.6 kip ± 1.56

  - name: Dead load alone is too much, and the bridge is closed
    source: 0.85 × 0.9 × 145.5 kip·ft is below the factored dead moment of 140.7.
    given: {rating.condition: poor, bridge.girders.bars.area: 2 in^2}
    verdict: non_compliant
    values: {posting.type_3: 0 kip ± 0, posting.type_3_3: 0 kip ± 0}
    warns: [rating.type_3]

  - name: No permit is rated on a bridge that must be posted
    given: {rating.permit: {kind: escorted, axles: [10 kip]}}
    clauses: {run.permit: not_covered}
    values: {rating.permit: absent, rating.permit.flexure.interior: absent}

  - name: Without stirrups there is no rating, but flexure already fails the SU7
    given: {bridge.girders.stirrups: null}
    verdict: non_compliant
    missing: [bridge.girders.stirrups.area]
    values: {rating.su7: absent, posting.su7: absent, rating.su7.high: 0.9033 ± 1.5%}
    clauses: {carries.su7: fail, carries.type_3: needs_input}

  - name: Shear may be left to permits
    given: {bridge.girders.stirrups.spacing: 24 in, options.concrete_shear: permits_only}
    values: {rating.su7: 0.9033 ± 1.5%, rating.su7.shear.interior: absent}
    warns: [shear.waived]

  - name: Shear, at the section 2.5 ft from the bearing
    source: An independent calculation with β = 2. The bearing is as wide as puts the critical section there.
    given: {bridge.girders.bearing_width: 8.07 in}
    values: {rating.inventory.shear.interior: 0.7114 ± 1.5%, rating.operating.shear.interior: 0.9222 ± 1.5%}
    missing: [inputs.emergency_route]

  - name: Shear at d_v from a knife edge
    source: By hand at 25.97 in
    values: {rating.inventory.shear.interior: 0.6922 ± 0.1%}

  - name: Where bars stop, the tie rates lower than flexure
    source: By hand at 5.2 ft, with d_v = 26.24 in and V_s = 37.52 kip. One lane of Type 3 gives 133.6 kip·ft and 25.69 kip.
    given:
      bridge.girders.bars.area: 9.5 in^2
      bridge.girders.segments: [{length: 5.2 ft, bars: {area: 4.5 in^2}}]
      options: {longitudinal_tie: rate, notional_load: post}
    values: {rating.type_3.flexure.interior: 1.2146 ± 0.2%, rating.type_3.shear.interior: 0.8891 ± 0.2%}
    clauses: {carries.type_3: fail}

  - name: A failure of the tie alone, at a bearing, is for the owner to judge
    source: By hand, (33 + 37.1 / 2) × 0.9 kip less 17.9 of dead load, over 1.332 × 1.33 × 0.7086 × 31.6 kip
    given:
      bridge.girders.bars.area: 9.5 in^2
      bridge.girders.segments: [{length: 4 in, bars: {area: 1 in^2}}]
      inputs.emergency_route: false
    verdict: incomplete
    values: {rating.type_3.shear.interior: 0.71 ± 2%}
    clauses: {carries.type_3: needs_judgement}

  - name: The NRL alone falls short, which is for the owner to read
    source: With 7.42 in² the SU7's 0.9033 becomes 1.004, and the NRL's 0.8979 becomes 0.998.
    given: {bridge.girders.bars.area: 7.42 in^2, inputs.emergency_route: false}
    verdict: incomplete
    clauses: {carries.su7: pass, carries.nrl: needs_judgement, carries.ev3: computed}

  - name: The NRL as a screen, off the emergency routes
    given: {bridge.girders.bars.area: 7.42 in^2, inputs.emergency_route: false, options.notional_load: screen}
    verdict: compliant
    clauses: {carries.nrl: pass, posting.required: pass}
    warns: [carries.inventory, carries.ev3]

  - name: Too little steel lowers the capacity
    source: M_r is 0.9 × 73 kip·ft, and the cracking moment about 120. So K is 1 / √1.33.
    given: {bridge.girders.bars.area: 1 in^2}
    values: {light_steel.sagging: 0.8671 ± 0.001}

  - name: Service I holds a permit truck's bars to 0.9 of yield
    source: >
      By hand, with n = 9.2: kd = 6.67 in, M = 9.5 × 29.7 × 24.39 / 12 = 573.4 and dead load 112.6 kip·ft. One axle of 40 kip
      gives 260 × 1.33 × 0.7033.
    given:
      bridge.girders.bars.area: 9.5 in^2
      rating.permit: {kind: single_trip, axles: [40 kip]}
    values: {rating.permit.service.interior: 1.895 ± 0.5%}
