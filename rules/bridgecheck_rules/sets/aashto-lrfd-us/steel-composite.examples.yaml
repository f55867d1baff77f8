# FHWA's and Caltrans' figures were seen as a public program's tests quote them. The spans and loads are chosen to
# give the published dead-load moments at the governing section. Other figures are from a separate hand calculation.
base:
  analysis: simplified
  bridge:
    type: slab_on_girder
    spans: [80 ft]
    skew: 0 deg
    regular: true
    width: 515 in
    deck: {thickness: 8 in, concrete_strength: 4 ksi, barrier_width: 2 ft}
    girders:
      count: 5
      spacing: 103 in
      overhang: 51.5 in
      material: steel
      yield_strength: 50 ksi
      modular_ratio: 8
      composite: true
      haunch: 2.875 in
      depth: 55.5 in
      web_thickness: 0.5 in
      top_flange: {width: 14 in, thickness: 0.625 in}
      bottom_flange: {width: 14 in, thickness: 0.875 in}
      cross_frame_spacing: 20 ft
      stiffener_spacing: 80 in
    dead_loads:
      interior: {on_girder: 1.51 klf, on_composite: 0.59 klf, surfacing: 0 klf}
      exterior: {on_girder: 1.51 klf, on_composite: 0.59 klf, surfacing: 0 klf}
examples:
  - name: FHWA's plate girder on a simple span
    source: >
      NHI-04-041 gives D_p and M_p, so M_n is 7,419 (1.07 − 0.7 × 6.853 / 66.375). The dead-load stress is
      12 (1,208 / 855.5 + 472 / 1,192.7). The flanges are too small for the full tension field.
    verdict: compliant
    values:
      steel.plastic_depth: 6.85 in ± 0.1%
      resistance.moment.interior: 7402.5 kip*ft ± 0.1%
      steel.shear_buckling.interior: 0.5682 ± 0.1%
      steel.shear.interior: 534.9 kip ± 0.1%
      resistance.shear.interior: 444.9 kip ± 0.1%
      service.limit.sagging: 47.5 ksi
      service.dead.sagging: 21.69 ksi ± 0.1%
      service.modulus.sagging: 1306.8 in^3 ± 0.1%

  - name: The same girder on continuous spans, where bars are asked for because the steel alone is too weak
    source: NHI-04-041, 1.3 × 4,592
    given:
      bridge.spans: [120 ft, 120 ft]
      bridge.continuous: true
      bridge.dead_loads.interior: {on_girder: 1.1984 klf, on_composite: 0.46825 klf, surfacing: 0 klf}
    values: {resistance.moment.interior: 5970 kip*ft ± 0.1%}
    clauses: {check.hogging.interior: needs_input, check.service.hogging.interior: needs_input}
    missing: [bridge.girders.top_bars.area]

  - name: That example's pier web, between heavy flanges, has the full tension field
    source: 783 (0.5682 + 0.87 × 0.4318 / √(1 + (80/54)²)). In hogging the bars yield first, and the web is noncompact.
    given:
      bridge.spans: [120 ft, 120 ft]
      bridge.continuous: true
      bridge.girders.depth: 59.25 in
      bridge.girders.top_flange: {width: 14 in, thickness: 2.5 in}
      bridge.girders.bottom_flange: {width: 14 in, thickness: 2.75 in}
      bridge.girders.top_bars: {area: 2 in^2, depth: 4 in, yield_strength: 60 ksi}
      bridge.girders.cross_frame_spacing: 7 ft
      bridge.construction: shored
    values: {steel.shear.interior: 609.5 kip ± 0.1%, resistance.moment.interior.pier: 10117 kip*ft ± 0.1%}

  - name: Bars that are given do not save a pier section that is too light
    given:
      bridge.spans: [120 ft, 120 ft]
      bridge.continuous: true
      bridge.girders.top_bars: {area: 8 in^2, depth: 4 in, yield_strength: 60 ksi}
    clauses: {check.hogging.interior: fail}

  - name: Caltrans' plate girder on continuous spans
    source: Bridge Design Practice 6.2 (2022) gives D_p and 1.3 M_y. By AASHTO's formula M_n would be 20,650 kip·ft.
    given:
      bridge.spans: [140 ft, 140 ft]
      bridge.continuous: true
      bridge.width: 60 ft
      bridge.deck: {thickness: 9.125 in, concrete_strength: 3.6 ksi, barrier_width: 4 ft}
      bridge.girders.spacing: 12 ft
      bridge.girders.overhang: 6 ft
      bridge.girders.haunch: 3.125 in
      bridge.girders.depth: 80.75 in
      bridge.girders.web_thickness: 0.625 in
      bridge.girders.top_flange: {width: 18 in, thickness: 1 in}
      bridge.girders.bottom_flange: {width: 18 in, thickness: 1.75 in}
      bridge.dead_loads.interior: {on_girder: 1.9061 klf, on_composite: 0.691 klf, surfacing: 0 klf}
    values:
      steel.plastic_depth: 12.75 in ± 0.1%
      resistance.moment.interior: 19856 kip*ft ± 0.1%

  - name: The sagging section of FHWA's handbook example 2A, with no stiffeners
    source: 6,418 (1.07 − 0.7 × 7.49 / 53.25), and 0.4940 × 0.58 × 50 × 42 × 0.4375
    given:
      bridge.width: 40 ft
      bridge.girders.spacing: 8 ft
      bridge.girders.overhang: 4 ft
      bridge.girders.haunch: 1.25 in
      bridge.girders.depth: 44 in
      bridge.girders.web_thickness: 0.4375 in
      bridge.girders.top_flange: {width: 14 in, thickness: 0.75 in}
      bridge.girders.bottom_flange: {width: 16 in, thickness: 1.25 in}
      bridge.girders.stiffener_spacing: null
    values: {resistance.moment.interior: 6235 kip*ft ± 0.1%, resistance.shear.interior: 263.3 kip ± 0.1%}
    clauses: {check.shear.interior: pass}

  - name: A shored girder whose axis is high in the slab reaches its plastic moment, and its stiffeners are too far apart to count
    source: By hand. The deck's stress is 12 × (1,680 + 1.3 M_LL) / 34,000, which is far below 3.6 ksi.
    given: {bridge.deck.concrete_strength: 6 ksi, bridge.construction: shored, bridge.girders.stiffener_spacing: 163 in}
    values:
      resistance.moment.interior: 7647.8 kip*ft ± 0.1%
      resistance.shear.interior: 305.6 kip ± 0.1%
    clauses: {check.steel.deck_stress: pass}

  - name: Steel of over 70 ksi is held to its elastic stresses, and here the deck governs
    source: 1,510 + 0.6 × 4 × 33,999 / 12. The bottom flange yields at 4,592 + 50 × 1,306.8 / 12.
    given: {bridge.girders.yield_strength: 100 ksi}
    values:
      resistance.moment.interior: 8309.7 kip*ft ± 0.1%
      steel.flange_moment.sagging.tension: 10037 kip*ft ± 0.1%

  - name: A heavy bottom flange draws the plastic axis too low, and a short end panel is stronger
    source: By hand, D_p is 8 + 2.875 + 0.75 + (3,000 + 1,350 − 675 − 2,801.6) / 50, where 0.42 D_t is 28.6 in.
    given:
      bridge.girders.depth: 57.25 in
      bridge.girders.bottom_flange: {width: 24 in, thickness: 2.5 in}
      bridge.girders.top_flange: {width: 18 in, thickness: 0.75 in}
      bridge.girders.end_panel: 60 in
    values: {steel.plastic_depth: 29.09 in ± 0.1%, resistance.shear.interior: 553.2 kip ± 0.1%}
    clauses: {check.steel.ductility: fail}
    verdict: non_compliant

  - name: The cover-plated beam of the Manual for Bridge Evaluation's example A1
    source: >
      The example as recalled, and not read. It is recalled to take the web between its fillets, for 360.3 kip.
      Between the flanges V_n is 0.58 × 36 × 31.39 × 0.58.
    given:
      bridge.spans: [65 ft]
      bridge.width: 27 ft
      bridge.deck: {thickness: 7.25 in, concrete_strength: 3 ksi, barrier_width: 1.5 ft}
      bridge.girders:
        count: 4
        spacing: 88 in
        overhang: 2.5 ft
        section: W33x130
        yield_strength: 36 ksi
        modular_ratio: 9.2
        composite: true
        cross_frame_spacing: 16 ft
        segments: [{length: 12.5 ft}, {length: 40 ft, cover_plate: {width: 10.5 in, thickness: 0.625 in}}]
      bridge.dead_loads.interior: {on_girder: 0.831 klf, on_composite: 0.244 klf, surfacing: 0 klf}
      bridge.dead_loads.exterior: {on_girder: 0.831 klf, on_composite: 0.244 klf, surfacing: 0 klf}
    values: {resistance.moment.interior: 2873 kip*ft ± 0.5%, resistance.shear.interior: 380.1 kip ± 0.1%}
    clauses: {judgement.cover_plate_ends: needs_judgement, check.sagging.interior: pass}

  - name: Composite action is not assumed
    given: {bridge.girders.composite: null}
    verdict: incomplete
    missing: [bridge.girders.composite]

  - name: A web that needs longitudinal stiffeners is not covered
    given: {bridge.girders.web_thickness: 0.35 in}
    verdict: incomplete
    clauses: {steel.web_depth: not_covered, check.sagging.interior: not_covered, check.shear.interior: not_covered}
