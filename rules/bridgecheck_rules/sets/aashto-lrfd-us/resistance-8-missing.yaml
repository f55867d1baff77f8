topic: resistance
source: mechanics
basis: statics
ref: Sections 5 and 6
title: Resistances that the set lacks
when: resistance.kind in ["steel", "reinforced", "prestressed", "slab"]
clauses:
  - id: $name.$bending
    title: Resistance in $bending
    for: {name: [M_n, φ_f, service.limit, service.dead, service.modulus], bending: null}
    when: otherwise
    unit: {M_n: kip*ft, φ_f: null, service.modulus: in^3, others: ksi}
    unless:
      - {when: {M_n: given(type), others: not given(type)}, not_covered: The rule set lacks this resistance.}
      - {when: given(type), not_applicable: The rule set has no such value for this girder.}
    value: 0

  - id: $name
    title: Resistance
    for: {name: [V_n, φ_v, service.load_factor]}
    when: otherwise
    unit: {V_n: kip, others: null}
    unless:
      - {when: given(type), not_applicable: The rule set has no such value for this girder.}
    value: 0
