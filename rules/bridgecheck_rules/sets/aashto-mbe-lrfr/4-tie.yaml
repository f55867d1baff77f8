# Where the steel is at its greatest, the tie asks no more than flexure does. So it is rated only where there is less.
topic: rating
source: recalled-manual
basis: unverified
ref: MBE 6A.5.8
title: The longitudinal tie, where bars stop or strands are not developed
when: resistance.kind in ["reinforced", "prestressed"] and longitudinal_tie == "rate"
clauses:
  - id: tie.most.$bending
    title: Most tension that the span's steel can carry in $bending
    source: mechanics
    basis: statics
    for: [bending]
    around: tie.reach.$bending
    governs: largest
    unit: kip
    value: tie.capacity[bending]

  - id: tie.shortfall.$bending
    title: Share of that steel which the section lacks in $bending
    source: mechanics
    basis: statics
    for: [bending]
    value: 1 - tie.capacity[bending] / tie.most[bending] if checks_shear and tie.capacity[bending] > 0 else 0

  - id: tie.lever.$bending
    title: Factored lever arm of the steel in $bending
    source: mechanics
    basis: statics
    for: [bending]
    when: largest(tie.shortfall[bending]) > least_shortfall
    reason: The steel is the same along each span.
    unit: ft
    value: d_v[bending] * φ_f[bending] / 12

  - id: tie.peak_of.$part.$bending
    title: Greatest tension in the span's steel in $bending, from $part
    source: mechanics
    basis: statics
    for: {part: {dead: factored dead load, pedestrians: pedestrians}, bending: null}
    around: tie.reach.$bending
    governs: largest
    unit: kip
    value: {dead: "M_dead[bending] / tie.lever[bending]", pedestrians: "pedestrians[bending] / tie.lever[bending]"}

  - id: tie.peak_of.$load.$bending
    title: Greatest tension in the span's steel in $bending, from $load
    source: mechanics
    basis: statics
    for: [load, bending]
    around: tie.reach.$bending
    governs: largest
    unit: kip
    value: live[load][bending] / tie.lever[bending]

  - id: tie.usage.$bending
    title: Share of the steel's capacity that shear with $bending takes
    for: [bending]
    when: tie.shortfall[bending] > least_shortfall and shear.in_tension[bending]
    reason: The section has all the span's steel, or this side is not in tension.
    value: tie.demand[bending] / (φ_c * tie.capacity[bending])

  - id: tie.usage.bearing
    title: Share of the capacity of the bars at an end bearing that shear takes
    when: resistance.kind == "reinforced" and shear.beside_bearing and tie.at_bearing < tie.capacity.sagging
    reason: No bars stop between the critical section and an end bearing.
    value: tie.of_shear.sagging / (φ_c * tie.at_bearing)
