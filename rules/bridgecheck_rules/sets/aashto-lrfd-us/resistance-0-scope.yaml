topic: resistance
source: mechanics
basis: statics
ref: Sections 5 and 6
title: Strength of the girders
when: resistance_is_reviewed
symbols:
  resistance_is_reviewed: {input: topic.resistance}
clauses:
  - id: resistance.kind
    title: Kind of member whose strength is checked
    choices: [steel, reinforced, prestressed, slab]
    let:
      is_prestressed: given(material) and material == "prestressed_concrete"
    rows:
      - when: cross_section == "slab" and type == "slab" and not is_prestressed
        value: '"slab"'
      - when: cross_section == "beam_slab" and material == "steel"
        value: '"steel"'
      - when: cross_section == "beam_slab" and material == "concrete" and shape in ["tee", "solid"]
        value: '"reinforced"'
      - when: cross_section in ["beam_slab", "spread_box", "adjacent_box", "hinged_beam"] and material == "prestressed_concrete"
        value: '"prestressed"'
      - when: otherwise
        not_covered: >
          Strength is checked for road bridges of steel I-girders under a concrete deck, reinforced concrete tees,
          beams and solid slabs, and pretensioned girders. This bridge is none of those.
