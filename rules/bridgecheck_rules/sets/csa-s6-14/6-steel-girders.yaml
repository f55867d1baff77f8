topic: steel_stress
source: razzaq-2017
basis: secondary
ref: Clause 10.11.4
when: type in ["slab_on_girder", "spread_box"] and material == "steel"
title: Steel girders
reason: The bridge has no steel girders.
symbols:
  inputs_stated: {input: inputs_stated}
  F_y: {input: bridge.girders.yield_strength, unit: MPa}
  t_surfacing: {input: bridge.deck.wearing_surface, unit: m}
  t_overhang: {input: bridge.deck.overhang_thickness, unit: m}
  deck_unit_weight: {input: bridge.deck.unit_weight, unit: kN/m^3}
  w_barrier: {input: bridge.deck.barrier_weight, unit: kN/m}
  sidewalk: {input: bridge.deck.sidewalk_width, unit: m}
  w_edges: {input: bridge.edge_load, unit: kN/m}
  w_edge: {input: bridge.side_load, unit: kN/m}
  A_mean: {input: bridge.girders.mean_area, unit: m^2}
  A_haunch: {input: bridge.girders.haunch_area, unit: m^2}
  slab_width_interior: {input: bridge.slab_width.interior, unit: m}
  slab_width_exterior: {input: bridge.slab_width.exterior, unit: m}
  on_girder_interior: {input: bridge.dead_loads.interior.on_girder, unit: kN/m}
  on_composite_interior: {input: bridge.dead_loads.interior.on_composite, unit: kN/m}
  surfacing_interior: {input: bridge.dead_loads.interior.surfacing, unit: kN/m}
  on_girder_exterior: {input: bridge.dead_loads.exterior.on_girder, unit: kN/m}
  on_composite_exterior: {input: bridge.dead_loads.exterior.on_composite, unit: kN/m}
  surfacing_exterior: {input: bridge.dead_loads.exterior.surfacing, unit: kN/m}
clauses:
  - id: cross_frame_spacing
    topic: detailing
    title: Spacing of cross-frames under a deck designed by the empirical method
    ref: Clause 8.18.5
    when: empirical_deck and deck == "concrete"
    reason: The deck is not designed by the empirical method.
    unit: m
    let: {unbraced: "L if given(cross_frames) and not cross_frames else min(S_x, L)"}
    units: {unbraced: m}
    # Frames within the limit meet it however the deck is designed, so only wider ones ask how it is.
    unless:
      - when: unbraced > 8.0 and not ("empirical_deck" in inputs_stated)
        not_covered: >
          The girders are unbraced over {unbraced}, and the empirical method of deck design allows 8 m. Is the deck
          designed by that method? Set inputs.empirical_deck to true or false.
    require: unbraced <= 8.0
    message: If the deck is designed another way, set inputs.empirical_deck to false.

  - id: unit_weight.surfacing
    title: Unit weight of a bituminous wearing surface
    ref: Clause 3.6, Table 3.4
    source: recalled
    basis: unverified
    unit: kN/m^3
    value: 23.5

  - id: unit_weight.concrete
    title: Unit weight of reinforced concrete
    ref: Clause 3.6, Table 3.4
    unit: kN/m^3
    rows:
      - {when: given(deck_unit_weight), value: deck_unit_weight, source: mechanics, basis: statics}
      - {when: not given(deck_unit_weight), value: 24.0, source: recalled, basis: unverified}

  - id: load_factor.service
    title: Load factor on live load in SLS combination 1
    ref: Clause 3.5.1, Table 3.1
    source: recalled
    basis: unverified
    value: 0.90
    note: It was seen only in a program for S6:19.

  - id: dead_load.is_weighed
    title: Whether the shell shares out a curved deck's weights from where they lie
    ref: Statics
    source: mechanics
    basis: statics
    value: applies(R) and design_method == "refined" and given(largest(run.grillage.moment_exterior_weighed))

  - id: dead_load.superimposed.$girder
    title: Surfacing, barriers and sidewalks on an $girder girder
    for: [girder]
    ref: Statics
    source: mechanics
    basis: statics
    when: {interior: N >= 3, exterior: null}
    reason: {interior: There is no interior girder., exterior: null}
    unit: kN/m
    claim: at_least
    let:
      unbalanced: max(2 * w_edge - w_edges, 0) if edge_loads == "by_statics" and not dead_load.is_weighed else 0
      arm: (B - first(sidewalk, 0)) / 2
      tilt:
        interior: 6 * unbalanced * arm / (S * N * (N + 1)) * (N - 3) / (N - 1)
        exterior: 6 * unbalanced * arm / (S * N * (N + 1))
      edges: first(on_composite[girder], w_edges / N + tilt)
      asphalt: first(surfacing[girder], unit_weight.surfacing * t_surfacing * W_c / N)
    units: {unbalanced: kN/m, arm: m, tilt: kN/m, edges: kN/m, asphalt: kN/m}
    value: edges + asphalt + other_superimposed_load
    note: >
      A stated load stands first. Otherwise the girders share these equally, and the excess of the heavier edge tilts
      the cross-section as a rigid body.

  - id: dead_load.superimposed
    symbol: w_sd
    title: Surfacing, barriers and sidewalks on the girder that carries most
    ref: Statics
    source: mechanics
    basis: statics
    unit: kN/m
    claim: at_least
    value: governing(dead_load.superimposed.interior, dead_load.superimposed.exterior)

  - id: run.section.$girder
    title: Section moduli of an $girder girder
    for: [girder]
    source: mechanics
    basis: statics
    solver: composite_section
    with:
      section: section_model
      effective_width: flange_width[girder]
      long_term_factor: 3

  - id: dead_load.$girder
    title: Weight of an $girder girder, its haunch and its slab
    for: [girder]
    ref: Statics
    source: mechanics
    basis: statics
    when: {interior: N >= 3, exterior: null}
    reason: {interior: There is no interior girder., exterior: null}
    unit: kN/m
    claim: at_least
    let:
      A_slab:
        interior: t * slab_width_interior
        exterior: t * slab_width_exterior + (max(t_overhang - t, 0) * S_c if given(t_overhang) else 0)
    units: {A_slab: m^2}
    value: >
      first(on_girder[girder], 77.0 * max(A_g, A_mean) + unit_weight.concrete * (A_slab + A_haunch)) + other_dead_load
    note: >
      A stated load stands first. Steel of 7,850 kg/m³ weighs 77 kN/m³, and a stretch lighter than its span's mean
      takes the mean. An overhang that is thicker than the slab is taken as that thick over its whole width.

  - id: run.uniform
    title: The beam line under 1 kN/m
    source: mechanics
    basis: statics
    solver: dead_load
    with: {bridge: beam_model, load: 1 kN/m}

  - id: stress.lanes.$girder
    title: Lanes of moment for the stresses in an $girder girder
    for: [girder]
    ref: Statics
    source: mechanics
    basis: statics
    rows:
      - when: design_method == "refined" and given(refined.factor.moment[girder].uls)
        value: refined.factor.moment[girder].uls
      - {when: otherwise, value: "factor.moment[girder].uls"}

  - id: stress.dead_share.$girder
    title: Dead-load moment for the stresses in an $girder girder, over the beam line's
    for: [girder]
    ref: Statics
    source: mechanics
    basis: statics
    let:
      staged: run.grillage.moment[girder].staged
      is_plain: largest(psi) == 0 and not applies(R)
      outer: largest(dead_load.exterior) + smallest(dead_load.exterior) + 2 * largest(dead_load.superimposed.exterior)
      inner: (N - 2) * (largest(dead_load.interior) + largest(dead_load.superimposed.interior)) if N >= 3 else 0
      own: dead_load[girder] + dead_load.superimposed[girder]
    units: {outer: kN/m, inner: kN/m, own: kN/m}
    value: >
      run.grillage.moment[girder].weighed * (inner + outer) / (N * own) if dead_load.is_weighed
      else (first(staged, 1) if design_method == "refined" and not is_plain else 1)
    note: Curvature and skew move dead load between the girders, and a refined design takes that in.

  - id: stress.to_centre_line.$load
    title: The centre line's $load-load moment over the longest girder's
    for: {load: [dead, live]}
    ref: Statics
    source: mechanics
    basis: statics
    let:
      ratio:
        dead: largest(run.uniform.moment) / largest(run.uniform.moment_on_stretch)
        live: largest(run.lane.moment) / largest(run.lane.moment_on_stretch)
      by_shell: design_method == "refined" and given(largest(refined.factor.moment.exterior.uls))
    value: ratio if applies(R) and by_shell else 1
    note: The shell's factors for a curved deck already hold the outer girder's greater length.

  - id: stress.$girder.$flange
    title: Service stress in the $flange flange of an $girder girder, in a span
    for: {girder: null, flange: [bottom, top]}
    unit: MPa
    claim: at_least
    let:
      M_1: stress.dead_share[girder] * stress.to_centre_line.dead * run.uniform.moment_on_stretch
      M_d: dead_load[girder] * M_1
      M_sd: dead_load.superimposed[girder] * M_1
      M_L: load_factor.service * stress.lanes[girder] * stress.to_centre_line.live * run.lane.moment_on_stretch
      k_d: flanges.tip.dead[girder] if open_girders else 1
      k_sd: {bottom: k_d, top: 1}
      k_L: {bottom: "flanges.tip.live[girder] if open_girders else 1", top: 1}
      S_bare: run.section[girder].modulus[flange].bare
      S_3n: run.section[girder].modulus[flange].long_term
      S_n: run.section[girder].modulus[flange].composite
    units: {M_1: kN*m, M_d: kN*m, M_sd: kN*m, M_L: kN*m, S_bare: m^3, S_3n: m^3, S_n: m^3}
    rows:
      - {when: construction == "unshored", value: (k_d * M_d / S_bare + k_sd * M_sd / S_3n + k_L * M_L / S_n) / 1000}
      - {when: construction == "shored", value: (k_sd * (M_d + M_sd) / S_3n + k_L * M_L / S_n) / 1000}
    note: >
      Each stretch of one section takes the peaks of its own three sagging moments, on the longest girder. Each k adds
      the flange's lateral bending. The top flange takes the bottom one's until the slab holds it, and none after that.

  - id: permanent_deformation.$girder
    title: Control of permanent deformation in an $girder girder
    for: [girder]
    unit: MPa
    require: max(stress[girder].bottom, stress[girder].top) <= 0.90 * F_y

  - id: permanent_deformation
    title: Control of permanent deformation at a pier
    at: [pier]
    judgement: The rule set has no check on the cracked section in hogging. Are its flanges within the code's limit?

  - id: permanent_deformation.curved
    title: Stresses in a curved girder
    when: applies(R) and not (open_girders and design_method == "refined" and construction == "shored")
    reason: The bridge is straight, or the stresses hold all that its curvature adds.
    judgement: >
      The stresses hold the outer girder's greater moment only for a refined design, and lateral bending only as that
      of an I-girder's bottom flange. Is the outer girder still within the limit with all that the curve adds?

  - id: permanent_deformation.frame_layout
    title: Stresses in a skewed deck whose cross-frames may be staggered
    when: open_girders and not applies(R) and largest(psi) > 20 and not given(frame_layout) and first(cross_frames, true)
    reason: The cross-frames' layout is stated, or the skew is too slight for them to be staggered.
    judgement: >
      The stresses are for cross-frames that are not staggered. Staggered ones can raise a flange's stress by 80% at this
      skew. Give bridge.girders.cross_frame_layout, or confirm that they are not staggered.

  - id: permanent_deformation.non_composite
    title: Stresses in a girder that is not composite
    when: not composite
    reason: The girders are composite.
    judgement: >
      The limit is the code's for composite girders, and every load is here put on the bare steel. Does the girder meet
      the code's rules for non-composite ones, with its compression flange held against buckling?
