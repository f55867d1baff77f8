topic: applicability
source: recalled
basis: unverified
ref: Clause 5.7.1.1
clauses:
  - id: limit.skew
    title: Skew small enough to treat the bridge as right
    source: razzaq-2017
    basis: $girder_basis
    when: open_girders
    rows:
      - {when: psi == 0, epsilon: 0}
      - {when: otherwise, epsilon: S * tan(psi) / L}
    limit: epsilon <= 1 / 18
    message: This span may be treated as right up to a skew of {skew.largest}.

  - id: limit.skew
    title: Skew small enough to treat the bridge as right
    when: type != "slab_on_girder" and not with_boxes
    reason: The rule set has no limit for boxes.
    rows:
      - {when: psi == 0, epsilon: 0}
      - {when: otherwise, epsilon: B * tan(psi) / L}
    limit: epsilon <= 1 / 6
    message: This span may be treated as right up to a skew of {skew.largest}.

  - id: skew.largest
    title: Largest skew at which this bridge may be treated as right
    source: razzaq-2017
    basis: $girder_basis
    when: open_girders
    unit: deg
    governs: smallest
    value: atan(L / (18 * S))

  - id: skew.largest
    title: Largest skew at which this bridge may be treated as right
    when: type != "slab_on_girder" and not with_boxes
    reason: The rule set has no limit for boxes.
    unit: deg
    governs: smallest
    value: atan(L / (6 * B))

  - id: conditions.judged
    title: Conditions that are not fully met
    source: razzaq-2017
    basis: $girder_basis
    when: >
      unmet_conditions == "judgement"
      and (not otherwise_regular or spacing_variation > 0.10
      or (open_girders and (largest(S_c) > 0.6 * S or largest(S_c) > 1.8)))
    reason: The conditions are met, or are applied strictly.
    judgement: >
      The deck is irregular, a spacing is more than 10% from the mean, or an overhang is more than 0.6 S or 1.8 m.
      Does it meet the conditions well enough for the simplified method?

  - id: limit.skew.dead
    topic: dead_load
    title: Skew small enough for the beam analogy under dead load
    ref: Clause 5.6.1.1
    when: not with_boxes
    reason: The rule set has no limit for boxes.
    limit: limit.skew or (type == "slab_on_girder" and construction == "unshored")
    message: Only unshored girders may be judged free of the skew limit under dead load.

  - id: skew.dead.unshored
    topic: dead_load
    title: Unshored girders past the skew limit
    ref: Clause 5.6.1.1
    when: open_girders and construction == "unshored" and not limit.skew
    reason: The skew is within the limit, or the bridge has no unshored girders.
    judgement: >
      Razzaq (§3.6.2.1) finds that skew does not raise the moments in bare girders, but no source that was read
      exempts them from this limit. May the beam analogy be used for their dead load?

  - id: factor.$effect.$girder.dead
    topic: dead_load
    title: Dead-load $effect in an $girder girder $place over the beam line's
    at: [span, pier]
    for: [effect, girder]
    ref: Clause 5.6.1
    when:
      interior: with_girders and N >= 3
      exterior: with_girders
    reason: The bridge has no such girder.
    within:
      [limit.regular, limit.curvature, limit.curvature.open_girders, limit.equal_spacing, limit.section_change,
       limit.girder_count, limit.overhang, limit.skew.dead, coverage.materials, coverage.boxes]
    claim: at_least
    value: 1.0
