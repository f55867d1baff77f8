topic: resistance
source: mechanics
basis: statics
ref: 4.6.2.2 and 4.6.2.3
title: Each checked section's share of the loads
when: resistance.kind in ["steel", "reinforced", "prestressed", "slab"]
symbols:
  unit_moment: {clause: run.sections.moment, unit: ft^2}
clauses:
  - id: lanes.$effect.$state
    title: Lanes of $effect on the checked girder, $state
    topic: resistance
    for: {effect: null, state: {uls: as many as govern, fls: from one truck alone}}
    at: [span, pier]
    when: resistance.kind != "slab"
    rows:
      - when: girder_position == "interior"
        formula: factor[effect].interior[state]
        solved: refined.factor[effect].interior[state]
      - when: girder_position == "exterior"
        formula: factor[effect].exterior[state]
        solved: refined.factor[effect].exterior[state]
    value: solved if given(solved) and (design_method == "refined" or not given(formula)) else formula

  - id: lanes.$effect.$state
    title: Lanes of $effect on a foot of the checked strip, $state
    ref: 4.6.2.1.4b and 4.6.2.3
    source: programs
    basis: secondary
    topic: resistance
    for: {effect: null, state: {uls: as many as govern, fls: from one truck alone}}
    at: [span, pier]
    when: resistance.kind == "slab"
    let:
      r:
        moment: r_M
        shear: r_M if slab_shear_skew == "reduce" else 1.0
      carrying: {uls: strip.interior, fls: strip.fatigue}
      wheel_line:
        uls: 0.5 if edge_strip == "quarter_width" else 1.2 * 0.5
        fls: 0.5
    rows:
      - when: girder_position == "interior"
        formula: r / min(carrying, W)
        solved: run.slab[effect].interior_uls[place]
      - when: girder_position == "exterior"
        formula: r * wheel_line / width_edge
        solved: run.slab[effect].exterior_uls[place]
    units: {carrying: ft, formula: 1/ft, solved: 1/ft}
    value: solved if given(solved) and (design_method == "refined" or not given(formula)) else formula

  - id: $factor.$bending
    title: Lanes of $bending moment at the section, $factor
    ref: Table 4.6.2.2.1-2
    source: programs
    basis: secondary
    for: {factor: {g_M: as many as govern, g_M_one: from one truck alone}, bending: null}
    value:
      sagging: {g_M: lanes.moment.uls, g_M_one: lanes.moment.fls}
      hogging:
        g_M: lanes.moment.uls.pier if unit_moment < 0 else lanes.moment.uls
        g_M_one: lanes.moment.fls.pier if unit_moment < 0 else lanes.moment.fls
    note:
      sagging: null
      hogging: The pier's factor holds between the points of contraflexure under a uniform load on all spans.

  - id: $factor
    title: Lanes of shear at the section, $factor
    for: {factor: {g_V: as many as govern, g_V_one: from one truck alone}}
    value:
      g_V: lanes.shear.uls.pier if run.sections.beside_pier == 1 else lanes.shear.uls
      g_V_one: lanes.shear.fls.pier if run.sections.beside_pier == 1 else lanes.shear.fls

  - id: dead.part.$effect
    title: Dead-load $effect in the checked girder, over that of the girder alone
    for: [effect]
    at: [span, pier]
    rows:
      - when: resistance.kind != "slab" and girder_position == "interior"
        by_formula: given(factor[effect].interior.uls)
        formula: dead.share[effect].interior if applies(dead.share[effect].interior) else 1
        solved: refined.dead.share[effect].interior
      - when: resistance.kind != "slab" and girder_position == "exterior"
        by_formula: given(factor[effect].exterior.uls)
        formula: dead.share[effect].exterior if applies(dead.share[effect].exterior) else 1
        solved: refined.dead.share[effect].exterior
      - when: resistance.kind == "slab"
        by_formula: given(strip.interior)
        formula: 1
        solved: run.slab[effect].interior_dead[place] if girder_position == "interior" else run.slab[effect].exterior_dead[place]
    value: solved if applies(solved) and (design_method == "refined" or not by_formula) else formula

  - id: k_dead.$effect
    title: Factor on the dead-load $effect at the section
    for: [effect]
    value:
      moment: dead.part.moment.pier if unit_moment < 0 else dead.part.moment
      shear: dead.part.shear.pier if run.sections.beside_pier == 1 else dead.part.shear
