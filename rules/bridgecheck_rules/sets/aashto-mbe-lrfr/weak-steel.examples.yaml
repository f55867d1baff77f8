# Made-up steel bridges that fall short, or would on what is left out.
base:
  rating: {condition: good, adtt: 1000}
  inputs: {emergency_route: false}
  options: {notional_load: post, optional_service: rate}
  bridge:
    type: slab_on_girder
    spans: [60 ft]
    skew: 0 deg
    regular: true
    girders:
      count: 5
      spacing: 8 ft
      overhang: 2.5 ft
      section: W36x150
      yield_strength: 50 ksi
      composite: false
      haunch: 2 in
      cross_frame_spacing: 20 ft
    deck: {thickness: 8 in, concrete_strength: 4 ksi, barrier_width: 1.5 ft, barrier_weight: 0.45 klf, wearing_surface: 2 in}
examples:
  - name: No bridge is posted on a guess that its deck does not hold the beams
    verdict: incomplete
    clauses: {rating.su7.flexure.exterior: needs_judgement, carries.type_3: pass}
    values: {posting.su7: absent}

  - name: It is posted once that is stated
    given: {inputs.deck_braces_flange: false}
    verdict: non_compliant

  - name: Nor is one posted on a guess at its frames' layout
    given: {inputs.deck_braces_flange: true, bridge.skew: 15 deg, rating.condition: poor}
    verdict: incomplete
    clauses: {rating.nrl.flexure.exterior: needs_judgement}

  - name: Nor is a permit refused on a guess that the deck has no bars
    given:
      bridge.spans: [60 ft, 60 ft]
      bridge.continuous: true
      bridge.girders.section: W36x210
      bridge.girders.composite: true
      rating.permit: {kind: routine, axles: [170 kip, 170 kip, 170 kip, 170 kip], axle_gaps: [4 ft, 50 ft, 4 ft]}
    clauses: {rating.permit.flexure.interior: needs_judgement, rating.permit.service.interior: needs_judgement}

  - name: A strong pier does not keep open a bridge whose spans carry no truck
    source: The lane-type load is rated in hogging alone.
    given:
      inputs.deck_braces_flange: true
      bridge.spans: [60 ft, 60 ft]
      bridge.continuous: true
      bridge.girders.section: W24x62
      bridge.girders.yield_strength: 33 ksi
      bridge.girders.cross_frame_spacing: 10 ft
      bridge.girders.segments: [{length: 35 ft}, {length: 50 ft, section: W36x300}]
    verdict: non_compliant
    clauses: {posting.closure: fail}

  - name: The condition factor reduces a flange's stress, where that governs a composite section
    source: >
      By hand the top flange has moduli of 1,011 and 4,167 in³ under 5,586 and 1,981 kip·ft of factored dead load. Its 72.0 ksi
      is over 0.85 × 80, though 0.85 of the resisting moment would carry every legal load.
    given:
      rating.condition: poor
      bridge.spans: [185 ft]
      bridge.deck.concrete_strength: 6 ksi
      bridge.girders:
        count: 5
        spacing: 8 ft
        overhang: 2.5 ft
        material: steel
        shape: i
        yield_strength: 80 ksi
        composite: true
        haunch: 2 in
        depth: 68.125 in
        web_thickness: 0.5 in
        top_flange: {width: 12 in, thickness: 0.625 in}
        bottom_flange: {width: 16 in, thickness: 1.5 in}
        cross_frame_spacing: 20 ft
        stiffener_spacing: 8 ft
    verdict: non_compliant
    clauses: {posting.closure: fail}
