# Example A1 of the manual is recalled, and was not read. Its factors are at midspan, and a search along the span
# differs from them by up to 1%. The deck's edges are made up.
base:
  rating: {condition: good, adtt: 1000}
  bridge:
    type: slab_on_girder
    spans: [65 ft]
    skew: 0 deg
    width: 26.9999 ft
    roadway_width: 23.9999 ft
    regular: true
    construction: unshored
    girders:
      count: 4
      spacing: 7.3333 ft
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
examples:
  - name: Example A1, as recalled
    source: >
      HL-93 and Service II as recalled. The legal loads in flexure are an independent calculation with the 2013 factors.
      Shear is recalled as 2.29 and 2.97 on the web between its fillets, and is worked again for the 380.1 kip between flanges.
    given: {rating.dynamic_allowance: 0.2}
    verdict: compliant
    values:
      resistance.moment.interior: 2873 kip*ft ± 0.5%
      rating.inventory.flexure.interior: 1.2975 ± 1.5%
      rating.operating.flexure.interior: 1.68 ± 1.5%
      rating.inventory.service.interior: 1.21 ± 1.5%
      rating.operating.service.interior: 1.57 ± 1.5%
      rating.type_3.service.interior: 2.33 ± 1.5%
      rating.type_3s2.service.interior: 2.17 ± 1.5%
      rating.inventory.shear.interior: 2.437 ± 1%
      rating.operating.shear.interior: 3.159 ± 1%
      rating.type_3.flexure.interior: 3.35 ± 1.5%
      rating.su7.flexure.interior: 2.226 ± 1.5%
      rating.ev2.flexure.interior: 2.901 ± 1.5%
      rating.ev3.flexure.interior: 1.911 ± 1.5%
      posting.su7: 77.5 kip ± 0.001
      rating.lane_type: absent
      rating.permit: absent
    warns: [allowance.legal]

  - name: A routine permit
    source: An independent calculation, with Colorado's 96-ton truck.
    given:
      rating.permit:
        kind: routine
        axles: [27 kip, 25 kip, 25 kip, 25 kip, 25 kip, 21.68 kip, 21.68 kip, 21.68 kip]
        axle_gaps: [14 ft, 4 ft, 12 ft, 4 ft, 35 ft, 4 ft, 4 ft]
    values:
      load_factor.permit: 1.25
      rating.permit.flexure.interior: 1.461 ± 1.5%
      rating.permit.service.interior: 1.267 ± 1.5%

  - name: An escorted permit takes one lane in service too
    source: An independent calculation, with Colorado's 96-ton truck.
    given:
      rating.permit:
        kind: escorted
        axles: [27 kip, 25 kip, 25 kip, 25 kip, 25 kip, 21.68 kip, 21.68 kip, 21.68 kip]
        axle_gaps: [14 ft, 4 ft, 12 ft, 4 ft, 35 ft, 4 ft, 4 ft]
    values:
      rating.permit.flexure.interior: 2.715 ± 1.5%
      rating.permit.service.interior: 2.072 ± 1.5%

  - name: A single trip in traffic
    source: An independent calculation, with Colorado's 96-ton truck.
    given:
      rating.permit:
        kind: single_trip
        axles: [27 kip, 25 kip, 25 kip, 25 kip, 25 kip, 21.68 kip, 21.68 kip, 21.68 kip]
        axle_gaps: [14 ft, 4 ft, 12 ft, 4 ft, 35 ft, 4 ft, 4 ft]
    values:
      rating.permit.flexure.interior: 2.489 ± 1.5%
      rating.permit.service.interior: 1.267 ± 1.5%

  - name: Several trips in traffic
    source: An independent calculation, with Colorado's 96-ton truck.
    given:
      rating.permit:
        kind: multiple_trip
        axles: [27 kip, 25 kip, 25 kip, 25 kip, 25 kip, 21.68 kip, 21.68 kip, 21.68 kip]
        axle_gaps: [14 ft, 4 ft, 12 ft, 4 ft, 35 ft, 4 ft, 4 ft]
    values:
      rating.permit.flexure.interior: 2.133 ± 1.5%

  - name: A routine permit of exactly 2 kip/ft takes the larger factor, between two columns
    source: 1.30 + 0.05 × (550 − 100) / 900
    given: {rating.adtt: 550, rating.permit: {kind: routine, axles: [20 kip, 20 kip], axle_gaps: [20 ft]}}
    values: {load_factor.permit: 1.325}

  - name: A short, heavy permit truck is refused, and the bridge is not posted
    source: 1.20 + 0.10 × (3000 − 1000) / 4000. Its 3,053 kip·ft is 1.6 times the other truck's with the allowance.
    given:
      rating.adtt: 3000
      rating.permit: {kind: routine, axles: [100 kip, 100 kip], axle_gaps: [4 ft]}
      inputs.permit_crawls: true
    verdict: non_compliant
    values: {load_factor.permit: 1.25, allowance.permit: 0, allowance.legal: 0.33}
    clauses: {carries.permit: fail, carries.su7: pass}

  - name: A permit with no truck asks for it
    given: {rating.permit.kind: escorted}
    verdict: incomplete
    missing: [rating.permit.axles]

  - name: No condition is assumed, and service alone is not the rating
    given: {rating.condition: null}
    verdict: incomplete
    missing: [rating.condition]
    values: {rating.inventory: absent, rating.inventory.service.interior: 1.21 ± 1.5%, posting.type_3: absent}

  - name: Unknown traffic is the heaviest, and too low an allowance is raised
    given: {rating.adtt: null, rating.dynamic_allowance: 0, rating.condition: fair}
    values: {load_factor.type_3: 1.45, load_factor.ev3: 1.3, allowance.legal: 0.1, condition_and_system: 0.95}
    warns: [allowance.legal]

  - name: A load modifier has no place in a rating
    given: {loading.load_modifier: 1.05}
    verdict: incomplete
    clauses: {condition_factor: not_covered}
    values: {rating.type_3: absent}
