topic: resistance
source: mechanics
basis: statics
ref: Sections 5 and 6
title: Sections that are checked
when: resistance.kind in ["steel", "reinforced", "prestressed", "slab"]
symbols:
  girder_lines: {input: model.girder_lines}
  bearing_width:
    input: bridge.girders.bearing_width
    unit: in
    default: 0
    why: no bearing's width is stated, and a knife edge is the safe side
  brace_spacing: {input: bridge.girders.cross_frame_spacing, unit: ft}
  first_stiffener: {input: bridge.girders.end_panel, unit: ft}
  x_span: {clause: run.sections.x, unit: ft}
  L_girder: {clause: run.sections.span, unit: ft}
  x_support: {clause: run.sections.to_support, unit: ft}
  x_end: {clause: run.sections.to_end, unit: ft}
  tributary_width: {clause: run.sections.slab_width, unit: ft}
clauses:
  - id: shear.critical_distance
    title: Bearing's centre to the critical section for shear
    ref: 5.8.2.9 and 5.8.3.2
    source: pgsuper
    basis: secondary
    unit: ft
    value: 0 if resistance.kind == "steel" else (bearing_width / 2 + smallest(concrete.least_shear_depth)) / 12
    note: The section is d_v from the bearing's face. It is placed by the least that d_v can be, which is the safe side.

  - id: sections.from_supports
    title: Distances from each bearing at which the girders are also checked
    unit: ft
    let:
      L_braced: first(brace_spacing, 0) if resistance.kind == "steel" and continuous else 0
      L_panel: first(first_stiffener, 0) if resistance.kind == "steel" else 0
    units: {L_braced: ft, L_panel: ft}
    value: >
      sections.pretensioned if resistance.kind == "prestressed"
      else [shear.critical_distance, L_braced / 2, L_braced, L_panel]

  - id: run.sections
    title: Checked sections, and a unit load's effects at them
    solver: girder_sections
    with: {girders: girder_lines, from_supports: sections.from_supports}

  - id: girder_position
    title: Position of the girder
    choices: [interior, exterior]
    value: '"exterior" if run.sections.exterior == 1 else "interior"'

  - id: checks_shear
    title: Whether the section is beyond the critical one for shear
    ref: 5.8.3.2
    value: x_support >= shear.critical_distance or x_support >= L_girder / 2

  - id: b_slab
    title: Width of slab that acts with the girder
    ref: 4.6.2.6.1
    unit: in
    rows:
      - when: resistance.kind == "slab"
        value: 12
        note: A slab is checked as strips one foot wide.
      - when: resistance.kind != "slab" and type == "shear_connected"
        value: 12 * tributary_width
      - when: resistance.kind != "slab" and type != "shear_connected"
        value: min(12 * tributary_width, flange_width.interior if girder_position == "interior" else flange_width.exterior)
