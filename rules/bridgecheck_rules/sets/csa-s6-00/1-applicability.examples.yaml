base:
  analysis: simplified
  bridge:
    type: slab_on_girder
    spans: [30 m]
    continuous: true
    skew: 0 deg
    width: 10 m
    roadway_width: 9 m
    highway_class: A
    regular: true
    construction: unshored
    girders:
      {count: 4, spacing: 2.5 m, material: steel, shape: i, depth: 1600 mm, flange_width: 500 mm,
       flange_thickness: 30 mm, web_thickness: 16 mm, elastic_modulus: 200 GPa, cross_frames: true,
       cross_frame_spacing: 7.5 m}
    deck: {thickness: 225 mm, elastic_modulus: 25 GPa, wearing_surface: 90 mm, barrier_weight: 8 kN/m}
  loading: {vehicle: CL-625}
examples:
  - name: Just inside the skew limit
    source: S tan ψ / L ≤ 1/18
    given: {bridge.skew: 33}
    values: {skew.largest: 33.69 deg ± 0.01, skew.epsilon: 0.05412 ± 0.1%, skew.eta: 62.44 ± 0.1%}
    verdict: within_limits
    provisional: true

  - name: Just outside it, where unshored dead load is left to judgement
    source: S tan ψ / L ≤ 1/18
    given: {bridge.skew: 34}
    values: {factor.moment.interior.uls: absent, factor.shear.exterior.dead: 1}
    clauses: {skew.dead.unshored: needs_judgement}
    verdict: refined_analysis_required

  - name: Shored dead load is withheld
    source: Clause 5.6.1.1
    given: {bridge.skew: 34, bridge.construction: shored}
    values: {factor.shear.exterior.dead: absent}
    clauses: {limit.skew.dead: out_of_range}

  - name: The shortest span sets the limit
    source: S tan ψ / L ≤ 1/18
    given: {bridge.skew: 30, bridge.spans: [20, 30], bridge.continuous: false}
    values: {skew.largest: 23.96 deg ± 0.01}
    clauses: {limit.skew: out_of_range}

  - name: A right bridge needs no spacing to meet it
    source: tan 0 = 0
    given: {bridge.girders: null}
    clauses: {limit.skew: pass}

  - name: A slab's limit is on its width
    source: B tan ψ / L ≤ 1/6
    given: {bridge.type: slab, bridge.girders: null, bridge.spans: [12], bridge.skew: 12}
    values: {skew.largest: 11.31 deg ± 0.01}
    clauses: {limit.skew: out_of_range}

  - name: An irregular deck may be left to judgement
    source: Clause 5.7.1.1
    given: {bridge.regular: false, options.unmet_conditions: judgement}
    verdict: incomplete
    clauses: {conditions.judged: needs_judgement}

  - name: A single-lane plank bridge is for bc-forestry-2004
    source: Bakht (2004), §1
    given: {bridge.type: shear_connected, bridge.width: 5.5, bridge.roadway_width: 5.5}
    verdict: not_applicable

  - name: Unequal spacings may be left to judgement
    source: Clause 5.7.1.1
    given: {bridge.girders.spacing: null, bridge.girders.spacings: [2.35, 2.8, 2.35], options.unmet_conditions: judgement}
    verdict: incomplete
    clauses: {conditions.judged: needs_judgement, limit.equal_spacing: not_applicable}

  - name: Curvature may not
    source: The set's readings
    given: {bridge.radius: 180 m, options.unmet_conditions: judgement}
    verdict: refined_analysis_required
    values: {factor.moment.exterior.uls: absent, factor.moment.exterior.dead: absent}

  - name: The deflection rests on fatigue cells that are to be attested
    source: 0.90 × 2.5 / 4.0 × 35.51 mm, which is one girder's under the whole truck and its allowance, by stepping
    given: {topics: [deflection], inputs: {F_interior_fls: 4.5, F_exterior_fls: 4.0, C_f_fls: 0, C_e: 0}}
    verdict: incomplete
    values: {deflection.live: 19.97 mm ± 0.2%}
    clauses: {override.tables.deflection: not_covered, override.tables.vibration: not_covered}

  - name: Two steel boxes are held to no limit of open girders
    source: What the rule set leaves out
    given: {bridge.skew: 50, bridge.girders: {count: 2, spacing: 5 m, shape: box, material: steel}}
    verdict: incomplete
    values: {factor.moment.exterior.uls: absent}
    clauses: {coverage.boxes: not_covered, limit.girder_count: not_applicable, limit.overhang: not_applicable}

  - name: Spread boxes are covered by the code, and not by the tables here
    source: What the rule set leaves out
    given: {bridge.type: spread_box}
    verdict: incomplete
    clauses: {coverage.boxes: not_covered, factor.moment.interior.uls: not_covered}

  - name: The table for a multicell box is not at hand
    source: What the rule set leaves out
    given: {bridge.type: multicell_box}
    verdict: incomplete
    values: {factor.moment.interior.uls: absent}
    clauses: {coverage.boxes: not_covered}
