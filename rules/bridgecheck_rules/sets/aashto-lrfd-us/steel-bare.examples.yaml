# Made-up girders that are not composite. The figures are from a separate hand calculation, in the moments that
# Appendix A6 prints.
base:
  analysis: simplified
  bridge:
    type: slab_on_girder
    spans: [40 ft]
    skew: 0 deg
    regular: true
    width: 28 ft
    deck: {thickness: 6 in, concrete_strength: 4 ksi, barrier_width: 1.5 ft}
    girders:
      count: 7
      spacing: 4 ft
      overhang: 2 ft
      material: steel
      shape: i
      yield_strength: 33 ksi
      composite: false
      depth: 27 in
      web_thickness: 0.5 in
      flange_width: 10 in
      flange_thickness: 0.75 in
      cross_frame_spacing: 20 ft
    dead_loads:
      interior: {on_girder: 0.45 klf, on_composite: 0.10 klf, surfacing: 0.10 klf}
      exterior: {on_girder: 0.45 klf, on_composite: 0.10 klf, surfacing: 0.10 klf}
examples:
  - name: Braced at midspan, by 6.10.8
    given: {options.appendix_a6: ignore}
    values:
      steel.radius_of_gyration.sagging: 2.548 in ± 0.1%
      steel.local_buckling.sagging: 33 ksi
      steel.lateral_buckling.sagging: 25.18 ksi ± 0.1%
      resistance.moment.interior: 509.1 kip*ft ± 0.1%
      service.limit.sagging: 26.4 ksi
    verdict: non_compliant
    warns: [steel.top_flange_held]

  - name: With no bracing, by 6.10.8
    given: {options.appendix_a6: ignore, bridge.girders.cross_frame_spacing: null, bridge.girders.cross_frames: false}
    values: {steel.lateral_buckling.sagging: 8.067 ksi ± 0.1%, resistance.moment.interior: 163.1 kip*ft ± 0.1%}

  - name: Braced closely, by 6.10.8
    given:
      options.appendix_a6: ignore
      bridge.spans: [40 ft, 40 ft]
      bridge.continuous: true
      bridge.girders.cross_frame_spacing: 5 ft
    values: {resistance.moment.interior: 667.2 kip*ft ± 0.1%, resistance.moment.interior.pier: 667.2 kip*ft ± 0.1%}

  - name: Braced at midspan, by Appendix A6
    values: {resistance.moment.interior: 569.8 kip*ft ± 0.1%}

  - name: With no bracing, by Appendix A6
    given: {bridge.girders.cross_frame_spacing: null, bridge.girders.cross_frames: false}
    values: {resistance.moment.interior: 264.3 kip*ft ± 0.2%}

  - name: A flange that the deck holds reaches the plastic moment, and no bracing is asked for
    given: {inputs.deck_braces_flange: true, bridge.girders.cross_frame_spacing: null, bridge.girders.cross_frames: true}
    values: {resistance.moment.interior: 764.9 kip*ft ± 0.1%}

  - name: A noncompact web and flange, by Appendix A6
    given:
      bridge.spans: [40 ft, 40 ft]
      bridge.continuous: true
      bridge.girders.yield_strength: 50 ksi
      bridge.girders.depth: 49.5 in
      bridge.girders.web_thickness: 0.4375 in
      bridge.girders.flange_width: 16 in
      bridge.girders.cross_frame_spacing: 5 ft
    values:
      resistance.moment.interior: 3084.5 kip*ft ± 0.1%
      resistance.moment.interior.pier: 3084.5 kip*ft ± 0.1%
      steel.flange_moment.sagging.tension: 3310.3 kip*ft ± 0.1%

  - name: A slender web at a pier, with the modifier given
    given:
      bridge.spans: [100 ft, 100 ft]
      bridge.continuous: true
      bridge.girders.yield_strength: 50 ksi
      bridge.girders.depth: 65.25 in
      bridge.girders.web_thickness: 0.4375 in
      bridge.girders.flange_width: 22 in
      bridge.girders.flange_thickness: 1.125 in
      inputs.moment_gradient: 1.3
    values:
      steel.load_shedding.hogging: 0.9951 ± 0.01%
      steel.local_buckling.hogging: 48.41 ksi ± 0.1%
      steel.lateral_buckling.hogging: 45.92 ksi ± 0.1%
      resistance.moment.interior.pier: 7421 kip*ft ± 0.1%
      resistance.moment.interior: 7038 kip*ft ± 0.1%
      steel.bend_buckling.hogging: 45.31 ksi ± 0.1%
    clauses: {judgement.moment_gradient: needs_judgement}

  - name: A small top flange governs at Service II, and a web of middling slenderness buckles inelastically in shear
    source: By hand, S is 796.9 in³ to the top, and C is 1.12 √(29,000 × 7.222 / 50) / 75 with stiffeners 1.5 D apart. The flanges differ too much for Appendix A6.
    given:
      bridge.girders.yield_strength: 50 ksi
      bridge.girders.depth: 50.25 in
      bridge.girders.web_thickness: 0.64 in
      bridge.girders.flange_width: null
      bridge.girders.flange_thickness: null
      bridge.girders.top_flange: {width: 12 in, thickness: 0.75 in}
      bridge.girders.bottom_flange: {width: 20 in, thickness: 1.5 in}
      bridge.girders.cross_frame_spacing: 5 ft
      bridge.girders.stiffener_spacing: 72 in
    values:
      service.modulus.sagging: 796.9 in^3 ± 0.1%
      steel.shear_buckling.end: 0.9665 ± 0.1%
      resistance.moment.interior: 3320.5 kip*ft ± 0.1%

  - name: Two spans with no bracing, where a skew of over 20° bars Appendix A6
    source: The modifier is 1.75, as no hogging is left at the far end. 1.75 × 163.1.
    given:
      bridge.spans: [40 ft, 40 ft]
      bridge.continuous: true
      bridge.skew: 25 deg
      bridge.girders.cross_frame_spacing: null
      bridge.girders.cross_frames: false
    values: {steel.lateral_buckling.hogging: 8.067 ksi ± 0.1%, resistance.moment.interior.pier: 285.4 kip*ft ± 0.1%}

  - name: Where the section changes within an unbraced length, the weaker one's buckling stress holds for both
    source: 25.18 ksi from the first example, on the heavier section's modulus of 280.9 in³
    given:
      options.appendix_a6: ignore
      bridge.spans: [40 ft, 40 ft]
      bridge.continuous: true
      bridge.girders.segments: [{length: 28 ft}, {length: 24 ft, flange_width: 12 in}]
    values: {resistance.moment.interior.pier: 589.4 kip*ft ± 0.1%}
