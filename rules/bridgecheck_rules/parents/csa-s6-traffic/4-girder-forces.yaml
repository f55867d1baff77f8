topic: forces
source: mechanics
basis: statics
ref: $ref_forces
when: with_girders
title: Forces in girders
reason: The bridge has no girders.
by: [simplified, refined]
symbols:
  support_is_pier: {input: bridge.support_is_pier}
clauses:
  - id: $effect.girder
    title: The worst girder's $effect $place from the trucks, without dynamic allowance
    at: [span, pier]
    for: [effect]
    unit: {moment: kN*m, shear: kN}
    claim: at_least
    value:
      simplified: >
        governing(factor[effect].interior.uls * run.truck[effect].interior[place],
        factor[effect].exterior.uls * run.truck[effect].exterior[place])
      refined: governing(factor[effect].interior.uls, factor[effect].exterior.uls) * [effect].vehicle

  - id: $effect.live.$girder
    title: Live-load $effect $place in an $girder girder, with dynamic allowance
    at: [span, pier]
    for: [effect, girder]
    unit: {moment: kN*m, shear: kN}
    claim: at_least
    value:
      simplified: factor[effect][girder].uls * run.lane[effect][girder][place]
      refined:
        moment: factor.moment[girder].uls * moment.lane
        shear: governing(factor.shear[girder].uls * shear.lane, run.grillage.shear[girder].live[place])
    note:
      simplified: null
      refined: {moment: null, shear: "On a curve it is no less than the shell's own, under the whole of a lane's load."}

  - id: reaction.live.$girder
    title: Greatest live-load reaction of an $girder girder, with dynamic allowance
    for: [girder]
    unit: kN
    claim: at_least
    let:
      at_end:
        simplified: factor.shear[girder].uls * run.lane.reaction[girder]
        refined: governing(factor.shear[girder].uls * run.lane.reaction_end, run.grillage.reaction_live[girder])
    units: {at_end: kN}
    value: largest(reaction.live[girder].pier) if support_is_pier else at_end
    note: A span's own is that of its abutment or simple bearing.

  - id: reaction.live.$girder
    title: Live-load reaction of an $girder girder at a pier, with dynamic allowance
    at: [pier]
    for: [girder]
    unit: kN
    claim: at_least
    value:
      simplified: factor.shear[girder].uls * run.lane.reaction[girder][place]
      refined: governing(factor.shear[girder].uls * run.lane.reaction_pier, run.grillage.reaction_live[girder][place])
    note: A reaction is shared among the girders as the shear beside it is, unless the shell finds more at the bearing.
