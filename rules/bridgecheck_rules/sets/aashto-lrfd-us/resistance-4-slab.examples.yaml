# Example A7 of the Manual for Bridge Evaluation, 2nd edition, as recalled. The manual was not read.
base:
  analysis: simplified
  topics: [resistance]
  bridge:
    type: slab
    spans: [21.5 ft]
    skew: 0 deg
    width: 43 ft
    roadway_width: 40 ft
    regular: true
    deck:
      {thickness: 14 in, effective_depth: 12 in, bar_diameter: 1.003 in, bar_spacing: 6 in, concrete_strength: 3 ksi,
       steel_yield: 40 ksi, wearing_surface: 3.5 in, barrier_weight: 0.4 klf}
examples:
  - name: A foot of the manual's slab, which fails as the check of its bars does
    source: Example A7, as recalled
    values: {resistance.moment.interior: 57.75 kip*ft ± 0.1%}
    clauses: {check.sagging.interior: fail, slab.bars.interior: fail, check.shear.interior: not_applicable}
  - name: Top bars over a pier, and closer bars in the edge strip
    source: By hand, with a = 2.053 in over the pier and 3.098 in at the edge
    given:
      bridge.spans: [21.5 ft, 21.5 ft]
      bridge.continuous: true
      bridge.deck.top_bar_diameter: 1 in
      bridge.deck.top_bar_spacing: 6 in
      inputs: {top_effective_depth: 11.5 in, edge_bar_spacing: 4 in}
    values: {resistance.moment.interior.pier: 54.84 kip*ft ± 0.1%, resistance.moment.exterior: 82.57 kip*ft ± 0.1%}
  - name: A slab with no bars described is asked for them
    given: {bridge.deck.bar_diameter: null, bridge.deck.bar_spacing: null}
    verdict: incomplete
    missing: [bridge.deck.bar_diameter, bridge.deck.bar_spacing]
