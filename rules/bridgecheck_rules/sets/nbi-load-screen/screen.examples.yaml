# The first four are bridges of the 2022 NBI. Their bounds are an independent calculation at the tenth points.
base:
  bridge: {type: slab_on_girder, spans: [15.5 m], girders: {material: steel}}
  rating:
    permit:
      axles: [27 kip, 25 kip, 25 kip, 25 kip, 25 kip, 21.68 kip, 21.68 kip, 21.68 kip]
      axle_gaps: [14 ft, 4 ft, 12 ft, 4 ft, 35 ft, 4 ft, 4 ft]
  inputs: {nbi_status: A, nbi_operating_method: "1", nbi_operating_rating: 27.2 t}
examples:
  - name: Massachusetts A040090BM, steel by LFR
    source: An independent calculation, with Colorado's 96-ton permit truck.
    verdict: non_compliant
    clauses: {screen.su7: fail, screen.ev3: fail, screen.permit: fail}
    warns: [posting.under_design_load]
    values:
      rating.su7.low: 0.741 ± 0.5%
      rating.su7.high: 0.9724 ± 0.5%
      rating.ev3.low: 0.6162 ± 0.5%
      rating.ev3.high: 0.6616 ± 0.5%
      rating.permit.low: 0.549 ± 0.5%
      rating.permit.high: 0.6418 ± 0.5%

  - name: Massachusetts A090232J4, prestressed by LFR
    source: The same calculation.
    given: {bridge.spans: [14.2 m], bridge.girders.material: prestressed_concrete, inputs.nbi_operating_rating: 46.9 t}
    verdict: incomplete
    clauses: {screen.su7: pass, screen.ev3: pass, screen.permit: needs_judgement}
    values:
      rating.su7.low: 1.269 ± 0.5%
      rating.su7.high: 1.72 ± 0.5%
      rating.ev3.low: 1.061 ± 0.5%
      rating.ev3.high: 1.133 ± 0.5%
      rating.permit.low: 0.967 ± 0.5%
      rating.permit.high: 1.135 ± 0.5%

  - name: Massachusetts E050060V0, prestressed by LRFR
    source: The same calculation.
    given:
      bridge.spans: [28.3 m]
      bridge.girders.material: prestressed_concrete
      inputs.nbi_operating_method: "8"
      inputs.nbi_operating_rating: 45.4 t
    verdict: within_limits
    values:
      rating.su7.low: 1.605 ± 0.5%
      rating.su7.high: 1.918 ± 0.5%
      rating.ev3.low: 1.36 ± 0.5%
      rating.ev3.high: 1.59 ± 0.5%
      rating.permit.low: 1.023 ± 0.5%
      rating.permit.high: 1.501 ± 0.5%

  - name: Rhode Island 780, steel by LRFR, where Service II widens the bounds
    source: The same calculation.
    given: {bridge.spans: [19 m], inputs.nbi_operating_method: "8", inputs.nbi_operating_rating: 47.6 t}
    clauses: {screen.su7: pass, screen.ev3: needs_judgement, screen.permit: pass}
    values:
      rating.su7.low: 1.29 ± 0.5%
      rating.su7.high: 1.953 ± 0.5%
      rating.ev3.low: 0.9716 ± 0.5%
      rating.ev3.high: 1.516 ± 0.5%
      rating.permit.low: 1.122 ± 0.5%
      rating.permit.high: 1.471 ± 0.5%

  - name: Several simple spans, of which any may be short
    source: On a span that holds one axle the ratio is that of the heaviest axles, 32 / 17 and 32 / 33.5.
    given: {bridge.spans: null, bridge.max_span: 30 m, bridge.span_count: 3, bridge.continuous: false,
            inputs.nbi_operating_rating: 32.4 t}
    values: {rating.type_3.high: 1.882 ± 0.5%, rating.ev2.low: 0.955 ± 0.5%}

  - name: A slab by LRFR, whose edge strip may have taken no lane load
    source: At the end of 20 ft the tandem gives a shear of 45 kip, and EV3 one of 57. So (1.35 / 1.30) × 45 / 57.
    given: {bridge.type: slab, bridge.spans: [20 ft], bridge.girders.material: concrete,
            inputs.nbi_operating_method: "8", inputs.nbi_operating_rating: 32.4 t}
    values: {rating.ev3.low: 0.8198 ± 0.5%}

  - name: Continuous spans by LRFR
    source: >
      EV3 is covered by 24/32 of a design truck, whose second heavy axle takes 12 kip off each rear axle, and 19/25 of a
      tandem. So 2 × (1.35 / 1.30) / 1.51.
    given: {bridge.spans: [20 m, 30 m], bridge.continuous: true, bridge.girders.material: concrete,
            inputs.nbi_operating_method: "8", inputs.nbi_operating_rating: 64.8 t}
    clauses: {screen.ev3: pass, screen.permit: needs_judgement}
    values: {rating.ev3.low: 1.375 ± 0.5%, rating.ev3.high: absent}

  - name: Continuous spans on HS20 are not screened
    given: {bridge.spans: [20 m, 30 m], bridge.continuous: true}
    verdict: incomplete
    clauses: {screen.operating_factor: not_covered, screen.su7: not_covered}

  - name: Spans that disagree with the overall length are not screened
    given: {inputs.nbi_operating_rating: 64.8 t, inputs.has_doubtful_spans: true}
    verdict: incomplete
    clauses: {screen.operating_factor: not_covered, screen.su7: not_covered}

  - name: An inventory rating of nothing beside a high operating rating is not screened
    given: {inputs.nbi_operating_rating: 60.8 t, inputs.nbi_inventory_rating: 0 t}
    clauses: {record.rating_gap: fail, screen.operating_factor: not_covered, screen.su7: not_covered}

  - name: Two low ratings in the usual proportion are screened
    given: {inputs.nbi_operating_rating: 15 t, inputs.nbi_inventory_rating: 9 t}
    clauses: {record.rating_gap: pass, screen.su7: fail}
