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
    verdict: incomplete
    clauses: {check.sagging.interior: needs_judgement}
    warns: [steel.top_flange_held]

  - name: It fails once the deck is said not to hold the flange
    given: {options.appendix_a6: ignore, inputs.deck_braces_flange: false}
    verdict: non_compliant
    clauses: {check.sagging.interior: fail}

  - name: A skew costs Appendix A6 until the frames' layout is stated, and that alone fails nothing
    source: The girder has 667.2 kip·ft without the appendix, and 764.9 with it.
    given: {inputs.deck_braces_flange: true, bridge.skew: 10 deg, bridge.spans: [44 ft]}
    values: {resistance.moment.interior: 667.2 kip*ft ± 0.1%}
    clauses: {check.sagging.interior: needs_judgement}

  - name: A short end panel takes the shear at the bearing, and an unstiffened web only that beyond it
    source: >
      By hand, with D / t_w of 120, the end panel has k = 10 and C = 0.6324 of V_p = 870 kip. The rest has half of that.
    given:
      bridge.girders.yield_strength: 50 ksi
      bridge.girders.depth: 61.5 in
      bridge.girders.flange_width: 14 in
      bridge.girders.end_panel: 5 ft
    values: {steel.shear.end: 550.2 kip ± 0.1%, resistance.shear.interior: 275.1 kip ± 0.1%}
    warns: [V_n]

  - name: End spans so short that dead load lifts them must be held down
    source: By the three-moment equation the end reaction is 5 − 116.1 / 10 ft under a unit load.
    given: {bridge.spans: [10 ft, 40 ft, 10 ft], bridge.continuous: true}
    clauses: {judgement.held_down: needs_judgement}

  - name: A curve that is analysed as straight still has centrifugal force
    given: {bridge.radius: 5000 ft}
    clauses: {limit.curvature: pass, judgement.slight_curve: needs_judgement}

  - name: Two girders share a deck that is not symmetrical by statics
    source: >
      The left girder stands 7.5 ft from the edge of a deck 24 ft wide, and 14 ft from the other. It carries 24 × 9.5 / 14 ft
      of slab, 0.6 × 17.5 / 14 kip/ft of sidewalk and 0.45 × 19 / 14 of barriers. Equal shares of those two would be 0.75.
    given:
      bridge.width: 24 ft
      bridge.dead_loads: null
      bridge.girders.count: 2
      bridge.girders.spacing: 14 ft
      bridge.girders.overhang: null
      bridge.left: {overhang: 7.5 ft, sidewalk_width: 5 ft, sidewalk_weight: 0.6 klf}
      bridge.deck.barrier_weight: 0.45 klf
      bridge.deck.wearing_surface: 2 in
    values:
      dead.on_girder.exterior: 1.3159 kip/ft ± 0.1%
      dead.on_composite.exterior: 1.3607 kip/ft ± 0.1%
      dead.pedestrians.share: 1.25 ± 0.001

  - name: Stated loads on two girders are held to that too
    given:
      bridge.width: 24 ft
      bridge.girders.count: 2
      bridge.girders.spacing: 14 ft
      bridge.girders.overhang: null
      bridge.left: {overhang: 7.5 ft, sidewalk_width: 5 ft, sidewalk_weight: 0.6 klf}
      bridge.deck.barrier_weight: 0.45 klf
      bridge.dead_loads: {exterior: {on_girder: 1.32 klf, on_composite: 0.75 klf, surfacing: 0.2 klf}}
    clauses: {description.dead_load: needs_judgement}

  - name: Three girders share as a rigid cross-section
    source: >
      Each outer girder takes 1/3 of a load, and e / 22 ft more. The sidewalk is 10 ft left of the middle, and the roadway
      3 ft right of it. So 0.9 / 3 + 0.8 × 0.788, and 0.14 × 20 / 6 × 0.470.
    given:
      bridge.width: 29 ft
      bridge.dead_loads: null
      bridge.girders.count: 3
      bridge.girders.spacing: 11 ft
      bridge.girders.overhang: 3.5 ft
      bridge.left: {sidewalk_width: 6 ft, sidewalk_weight: 0.8 klf}
      bridge.deck.barrier_weight: 0.45 klf
      bridge.deck.wearing_surface: 2 in
    values: {dead.on_composite.exterior: 0.9303 kip/ft ± 0.1%, dead.surfacing.exterior: 0.2192 kip/ft ± 0.1%}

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
