topic: resistance
source: steel-programs
basis: secondary
ref: 6.10.9
title: Shear resistance of a steel girder
when: resistance.kind == "steel"
symbols:
  stiffener_pitch: {input: bridge.girders.stiffener_spacing, unit: in}
  end_panel_length: {input: bridge.girders.end_panel, unit: in}
clauses:
  - id: φ_v
    title: Resistance factor of a steel girder in shear
    ref: 6.5.4.2
    value: 1.0

  - id: steel.plastic_shear
    title: Plastic shear force
    ref: Eq. 6.10.9.2-2
    unit: kip
    value: 0.58 * F_y * D_web * t_w

  - id: steel.panel.$panel
    title: Length of $panel, where it is short enough to count as stiffened
    ref: {interior: 6.10.9.1, end: 6.10.9.3.3}
    for: [panel]
    when: {interior: given(stiffener_pitch), end: given(end_panel_length) or given(stiffener_pitch)}
    reason: No stiffeners are described, so the web is taken to have none.
    unit: in
    let: {d_o: {interior: stiffener_pitch, end: "first(end_panel_length, stiffener_pitch)"}}
    units: {d_o: in}
    unless:
      - when: {interior: d_o > 3 * D_web, end: d_o > 1.5 * D_web}
        not_applicable:
          interior: Stiffeners more than three web depths apart do not count.
          end: An end panel longer than one and a half web depths is unstiffened. Give a shorter one as bridge.girders.end_panel.
    value: d_o

  - id: steel.shear_buckling.$panel
    title: Ratio of the shear buckling resistance to the shear yield strength in $panel
    ref: Eqs. 6.10.9.3.2-4 to -7
    for: [panel]
    let:
      k: 5 + 5 / (steel.panel[panel] / D_web)^2 if applies(steel.panel[panel]) else 5
      root: sqrt(E_steel * k / F_y)
    rows:
      - when: D_web / t_w <= 1.12 * root
        value: 1.0
      - when: 1.12 * root < D_web / t_w <= 1.40 * root
        value: 1.12 / (D_web / t_w) * root
      - when: otherwise
        value: 1.57 / (D_web / t_w)^2 * (E_steel * k / F_y)

  - id: steel.shear.interior
    title: Nominal shear resistance of an interior panel
    unit: kip
    let:
      C: steel.shear_buckling.interior
      V_plastic: steel.plastic_shear
      d_o: steel.panel.interior
      A_flanges: run.steel.flange_areas
    units: {V_plastic: kip, d_o: in, A_flanges: in^2}
    rows:
      - when: not applies(d_o)
        value: C * V_plastic
        ref: Eq. 6.10.9.2-1
      - when: applies(d_o) and 2 * D_web * t_w / A_flanges <= 2.5
        value: V_plastic * (C + 0.87 * (1 - C) / sqrt(1 + (d_o / D_web)^2))
        ref: Eq. 6.10.9.3.2-2
      - when: otherwise
        value: V_plastic * (C + 0.87 * (1 - C) / (sqrt(1 + (d_o / D_web)^2) + d_o / D_web))
        ref: Eq. 6.10.9.3.2-8

  - id: steel.shear.end
    title: Nominal shear resistance of an end panel
    ref: Eq. 6.10.9.3.3-1
    unit: kip
    value: steel.shear_buckling.end * steel.plastic_shear

  - id: V_n
    title: Nominal shear resistance of a steel girder
    unit: kip
    let: {past_panel: "12 * x_end - first(end_panel_length, stiffener_pitch, 0)"}
    units: {past_panel: in}
    rows:
      - when: past_panel < -0.1
        value: steel.shear.end
      - when: -0.1 <= past_panel <= 0.1
        value: min(steel.shear.end, steel.shear.interior)
        note: The end panel meets the next one here.
      - when: otherwise
        value: steel.shear.interior
    warn:
      - when: not given(stiffener_pitch) and steel.shear_buckling.interior < 1
        message: >
          The web is taken to have no stiffeners, and buckles before it yields in shear. If it has any, give
          bridge.girders.stiffener_spacing.
