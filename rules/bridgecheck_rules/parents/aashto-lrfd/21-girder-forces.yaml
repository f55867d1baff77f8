topic: forces
source: wbfl
basis: secondary
ref: 3.6.1.3.1 and 4.6.2.2
title: Forces in girders
when: cross_section not in ["slab", "other"]
symbols:
  support_is_pier: {input: bridge.support_is_pier}
  L_between: {clause: span.pier, unit: $beam_length, means: mean of the two spans beside the pier}
clauses:
  - id: $effect.live.$girder
    title:
      span:
        moment: Live moment in an $girder girder
        shear: Live end shear in an $girder girder
      pier: Live $effect at a pier in an $girder girder
    source: mechanics
    basis: statics
    for: [girder, effect]
    at: [span, pier]
    by: [simplified, refined]
    unit: {moment: $moment, shear: $force}
    claim: at_least
    let:
      one_lane:
        simplified: run.lane[effect][girder][place]
        refined: "[effect].lane"
      # The lane load twists a curved span more than a truck beside the support does.
      on_a_curve: {simplified: null, refined: {moment: null, shear: "run.grillage.shear[girder].live[place]"}}
    units:
      one_lane: {moment: $moment, shear: $force}
      on_a_curve: {simplified: null, refined: {moment: null, shear: $force}}
    value:
      simplified: factor[effect][girder].uls * one_lane
      refined:
        moment: factor.moment[girder].uls * one_lane
        shear: governing(factor.shear[girder].uls * one_lane, on_a_curve)

  - id: reaction.live.$girder
    title:
      span: Live reaction of an $girder girder
      pier: Live reaction at a pier of an $girder girder
    source: mechanics
    basis: statics
    for: [girder]
    at: [span, pier]
    by: [simplified, refined]
    unit: $force
    claim: at_least
    let:
      one_lane:
        simplified: run.lane.reaction[girder][place]
        refined: {span: run.lane.reaction_end, pier: run.lane.reaction_pier}
      at_bearing: {simplified: null, refined: "run.grillage.reaction_live[girder][place]"}
      own:
        simplified: factor.shear[girder].uls * one_lane
        refined: governing(factor.shear[girder].uls * one_lane, at_bearing)
    units:
      one_lane: $force
      at_bearing: {simplified: null, refined: $force}
      own: $force
    value:
      span: largest(reaction.live[girder].pier) if support_is_pier else own
      pier: own
    note:
      span: With the dynamic allowance. A span's own is that of its abutment or simple bearing.
      pier: With the dynamic allowance.

  - id: $effect.factored.$girder
    title:
      span:
        moment: Strength I moment in an $girder girder
        shear: Strength I end shear in an $girder girder
      pier: Strength I $effect at a pier in an $girder girder
    ref: Table 3.4.1-1
    for: [girder, effect]
    at: [span, pier]
    by: [simplified, refined]
    source: lecture
    topic: strength
    unit: {moment: $moment, shear: $force}
    claim: at_least
    let:
      PL:
        interior: null
        exterior: run.pedestrians[effect].exterior[place]
    units:
      PL: {interior: null, exterior: {moment: $moment, shear: $force}}
    value:
      interior: η * (dead.share[effect].interior * dead[effect].interior + 1.75 * [effect].live.interior)
      exterior: >
        η * (dead.share[effect].exterior * dead[effect].exterior
        + 1.75 * ([effect].live.exterior + (dead.share[effect].exterior * dead.pedestrians.share * PL if sidewalk > 0 else 0)))
    note:
      interior: null
      exterior: The exterior girder takes all the pedestrians of the sidewalk on its side.

  - id: uplift.factored.$girder
    title:
      span: Strength I uplift of an $girder girder at an end support
      pier: Strength I uplift of an $girder girder at a pier
    ref: Tables 3.4.1-1 and 3.4.1-2, and Eq. 1.3.2.1-3
    source: quotations
    for: [girder]
    at: [span, pier]
    by: [simplified, refined]
    topic: strength
    when:
      simplified: continuous
      refined: continuous or (given(largest(run.grillage.uplift)) and largest(run.grillage.uplift) > 0)
    reason: Traffic cannot lift a simple span, unless a shell model finds that its curve or skew does.
    unit: $force
    claim: at_least
    let:
      DC: smallest(dead.structure[girder])
      DW: dead.surfacing[girder]
      DC_1: min(smallest(dead.on_girder[girder]), DC) if dead.staged[girder] else 0
      finished: {span: run.dead.reaction_end, pier: run.dead.reaction_pier}
      unjoined: {span: run.simple.reaction_end, pier: L_between}
      pull: {span: run.lane.uplift_end, pier: run.lane.uplift_pier}
      PL:
        interior: 0
        exterior: {span: run.pedestrians.uplift_end, pier: run.pedestrians.uplift_pier}
      lifting: >
        η * (1.75 * (factor.shear[girder].uls * pull + (PL if sidewalk > 0 else 0))
        + (1.25 * (dead.structure[girder] - DC_1) + 1.50 * DW) * max(-finished, 0))
      holding: >
        min(1 / η, 1.0) * 0.90 * ((DC_1 * unjoined if dead.staged[girder] else 0) + (DC - DC_1) * max(finished, 0))
      by_shell: {simplified: null, refined: "first(run.grillage.uplift[girder][place], 0)"}
      net: {simplified: lifting - holding, refined: "max(lifting - holding, max(η, 1) * by_shell)"}
    units:
      by_shell: {simplified: null, refined: $force}
      net: $force
      DC: $line_load
      DW: $line_load
      DC_1: $line_load
      finished: $force
      unjoined: {span: $force, pier: $beam_length}
      pull: $force
      PL: $force
      lifting: $force
      holding: $force
    unless:
      - {when: net <= 0, not_applicable: The dead load holds the girder down.}
    value: net
    warn:
      - when: lifting > holding and net <= lifting - holding
        message: >
          Under Strength I, {lifting} lifts the girder and only {holding} holds it down. The bearing needs a
          hold-down or a counterweight for that uplift.
    note: Surfacing may be absent, so it never helps to hold the girder down. A refined value is no less than the shell's.
