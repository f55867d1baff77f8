topic: slab
source: lecture
basis: secondary
ref: 5.7.3.2
title: Section of a slab bridge
when: cross_section == "slab"
symbols:
  f_c: {input: bridge.deck.concrete_strength, unit: $stress}
  f_y: {input: bridge.deck.steel_yield, unit: $stress}
  d_s: {input: bridge.deck.effective_depth, unit: $short}
  d_bar: {input: bridge.deck.bar_diameter, unit: $short}
  s_bar: {input: bridge.deck.bar_spacing, unit: $short}
clauses:
  - id: slab.flexure_limit
    title: Stress block of the deepest tension-controlled section, as a share of d
    ref: 5.7.2.1 and 5.7.2.2
    source: civilpy
    let:
      β_1:
        us: min(max(0.85 - 0.05 * (f_c - 4) / 1, 0.65), 0.85)
        si: min(max(0.85 - 0.05 * (f_c - 28) / 7, 0.65), 0.85)
    unless: $voided_or_prestressed
    value: 0.375 * β_1

  - id: slab.top_depth
    title: Deepest that the top steel can lie, from the soffit
    ref: Table 5.12.3-1
    when: continuous and given(top_effective_depth)
    reason: No top steel is described.
    unit: $short
    let:
      top:
        us: first(top_cover, 1.0)
        si: first(top_cover, 25)
      deepest: t_s - top - first(d_bar, 0) / 2
      stated: top_effective_depth
    units: {top: $short, deepest: $short, stated: $short}
    unless:
      - when: stated > deepest + 0.01 * t_s or stated >= t_s - top
        not_covered: >
          inputs.top_effective_depth is {stated}, which puts the top bars in the cover. With bridge.deck.thickness of {t_s}
          and bridge.deck.top_cover of {top} (the code's least, if none is given), their centres lie within {deepest}
          of the soffit. Correct one of them.
    value: deepest
    note: One per cent of the thickness is allowed for rounding, and for top bars of another size.

  - id: slab.flexure.$strip
    title: Depth for the moment in an $strip strip
    ref: 5.7.2.1 and 5.7.3.2
    for: [strip]
    at: [span, pier]
    unit: $moment_per_width
    let:
      depth: {span: d_s, pier: top_effective_depth}
      M_u: first(refined.slab.moment[strip], slab.moment[strip]) if design_method == "refined" else slab.moment[strip]
      a: slab.flexure_limit * depth
      resisted: 0.9 * 0.85 * f_c * a * (depth - a / 2)
      M_r: resisted
    units: {depth: $short, M_u: $moment_per_width, a: $short, resisted: $section_moment, M_r: $moment_per_width}
    unless:
      - {when: depth >= t_s, not_covered: The effective depth must be less than the slab's thickness.}
    require: M_u <= M_r
    message: The slab is too thin to carry this moment with tension steel that yields well. Deepen it.

  - id: slab.steel.$strip
    title: Main steel in an $strip strip
    ref: 5.7.3.2 and 5.7.3.3.2
    for: [strip]
    at: [span, pier]
    by: [simplified, refined]
    source: civilpy
    unit: $steel
    claim: at_least
    let:
      depth: {span: d_s, pier: top_effective_depth}
      M_u: slab.moment[strip]
      M_cr:
        us: 1.2 * 0.24 * sqrt(f_c) * t_s^2 / 6
        si: 1.2 * 0.97 * sqrt(f_c) * t_s^2 / 6
      M: max(M_u, min(M_cr, 1.33 * M_u))
      root: depth^2 - 2 * M / (0.9 * 0.85 * f_c)
      a: depth - sqrt(max(root, 0))
      A_s: 0.85 * f_c * a / f_y
    units:
      {depth: $short, M_u: $section_moment, M_cr: $section_moment, M: $section_moment, a: $short, A_s: $short^2/$short}
    unless:
      - when: a > slab.flexure_limit * depth
        not_covered: Tension steel alone cannot carry this moment in a tension-controlled section.
    value: A_s
    note: With φ = 0.9. The steel carries at least the lesser of 1.2 times the cracking moment and 1.33 M_u.

  - id: slab.provided.$strip
    title: Bottom steel provided in an $strip strip
    source: mechanics
    basis: statics
    for: [strip]
    when: given(d_bar) or given(s_bar)
    reason: No bars are described. A design can state its steel as slab.steel.$strip.
    unit: $steel
    let:
      A_s:
        interior: pi * d_bar^2 / 4 / s_bar
        edge: pi * d_bar^2 / 4 / first(edge_bar_spacing, s_bar)
    units: {A_s: $short^2/$short}
    value: A_s

  - id: slab.bars.$strip
    title: Bottom bars against the steel required in an $strip strip
    for: [strip]
    unit: $steel
    let:
      required: first(refined.slab.steel[strip], slab.steel[strip]) if design_method == "refined" else slab.steel[strip]
    units: {required: $steel}
    require: required <= slab.provided[strip]

  - id: slab.steel.distribution
    title: Distribution steel across the bottom of the slab
    ref: 5.14.4.1
    unit: $steel
    claim: at_least
    let:
      percent:
        us: min(100 / sqrt(L), 50)
        si: min(1750 / sqrt(L), 50)
    value: percent / 100 * max(slab.steel.interior, slab.steel.edge)
    note: One layer serves the whole width, so the more heavily reinforced strip decides it.

  - id: slab.shear_resistance
    title: Factored shear resistance per width
    ref: 5.8.2.9, 5.8.3.3 and 5.8.3.4.1
    at: [span, pier]
    unit: $line_load
    claim: at_most
    let:
      depth: {span: d_s, pier: top_effective_depth}
      most_steel:
        span: max(slab.steel.interior, slab.steel.edge, first(slab.provided.interior, 0), first(slab.provided.edge, 0))
        pier: max(slab.steel.interior, slab.steel.edge)
      A_s: most_steel
      V_r: 0.9 * v_c * d_v
    rows:
      - when: shear_resistance == "aashto"
        v_c:
          us: 0.0316 * 2.0 * sqrt(f_c)
          si: 0.083 * 2.0 * sqrt(f_c)
        d_v: max(depth - A_s * f_y / (0.85 * f_c) / 2, 0.9 * depth, 0.72 * t_s)
        source: pgsuper
        note: The simplified procedure, with β = 2.0 and no stirrups.
      - when: shear_resistance == "lecture"
        v_c:
          us: 0.0647 * sqrt(f_c)
          si: 0.17 * sqrt(f_c)
        d_v: depth
        note: ACI's concrete term on the full effective depth, as the lecture has it.
    units: {depth: $short, most_steel: $steel, A_s: $short^2/$short, v_c: $stress, d_v: $short, V_r: $section_force}
    unless: $voided_or_prestressed
    value: V_r
    note: The lever arm is that of the most steel required, or of the bars described if they are more.

  - id: slab.shear_check.$strip
    title: Shear in an $strip strip
    ref: 5.8.3.3 and 5.14.4.1
    source: programs
    for: [strip]
    at: [span, pier]
    when: design_method != "refined"
    unit: $line_load
    advise: slab.shear[strip] <= slab.shear_resistance
    message: That is no failure, since a slab designed for moment by 4.6.2.3 may be taken as adequate in shear.
    note: The shear is taken at the support, which is the safe side.

  - id: slab.shear_check.$strip
    title: Shear in an $strip strip
    ref: 5.8.3.3
    for: [strip]
    at: [span, pier]
    when: design_method == "refined"
    unit: $line_load
    let:
      by_strip: slab.shear[strip]
      V_u: min(first(refined.slab.shear[strip], by_strip), by_strip)
    units: {V_u: $line_load, by_strip: $line_load}
    require: V_u <= slab.shear_resistance
    note: The shear is taken at the support, which is the safe side.

  - id: slab.shear_peak.$strip
    title: The refined shear in an $strip strip
    ref: 5.8.3.2 and 5.8.3.3
    for: [strip]
    at: [span, pier]
    when: >
      design_method == "refined" and given(refined.slab.shear[strip])
      and refined.slab.shear[strip] > slab.shear_resistance
    reason: No refined design has a shear above its resistance.
    let:
      V_u: refined.slab.shear[strip]
      V_r: slab.shear_resistance
    units: {V_u: $line_load, V_r: $line_load}
    judgement: >
      The solver gives {V_u} with a wheel at the support, above the resistance of {V_r}. The shear at the
      critical section must be shown to be resisted.

  - id: slab.deep_section
    title: Shear in a deep slab without stirrups
    ref: 5.8.3.4.1 and 5.14.4.1
    source: quotations
    when:
      us: design_method == "refined" and t_s >= 16
      si: design_method == "refined" and t_s >= 400
    reason: The slab is adequate in shear by 5.14.4.1, or thin enough for the simplified procedure.
    judgement: >
      β = 2.0 is for slabs under $shallow_slab $short, and this one is {t_s}. Its shear must be accepted under
      5.14.4.1, or checked by the general procedure.

  - id: slab.min_depth
    title: Traditional least depth of a slab
    ref: Table 2.5.2.6.3-1
    topic: proportions
    unit: $short
    claim: at_least
    rows:
      us:
        - {when: not continuous, depth: 1.2 * (L + 10) / 30}
        - {when: continuous, depth: "max((L + 10) / 30, 0.54)"}
      si:
        - {when: not continuous, depth: 1.2 * (L + 3000) / 30}
        - {when: continuous, depth: "max((L + 3000) / 30, 165)"}
    units: {depth: $long}
    value: depth

  - id: slab.depth
    title: Depth of the slab against the traditional least
    ref: Table 2.5.2.6.3-1
    topic: proportions
    advise: t_s >= slab.min_depth
    message: The ratio is optional, and stands in for a check of deflection.
