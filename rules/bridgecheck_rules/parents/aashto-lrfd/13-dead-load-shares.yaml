topic: strength
source: mechanics
basis: statics
ref: 4.6.3
title: Dead load between girders
when: cross_section not in ["slab", "other"]
clauses:
  - id: dead.share.$effect.$girder
    title: Dead-load $effect in an $girder girder, over that of the girder alone
    by: [simplified, refined]
    at: [span, pier]
    for: [effect, girder]
    claim: at_least
    let:
      is_plain: {simplified: null, refined: largest(θ) == 0 and not applies(R)}
      staged: {simplified: null, refined: "run.grillage[effect][girder].staged[place]"}
      on_centre_line:
        simplified: null
        refined:
          span: {moment: run.dead.moment, shear: run.dead.shear_end}
          pier: run.dead[effect][place]
      own: {simplified: null, refined: "run.dead[effect][girder][place]"}
      # The webs of one box share its whole weight, wherever that lies.
      as_one_box:
        simplified: null
        refined: >
          ((N_b - 2) * largest(dead.structure.interior) + 2 * largest(dead.structure.exterior))
          / (N_b * dead.structure[girder]) if cross_section == "multicell" and N_b > 2 else 1
    value:
      simplified: 1
      refined: 1 if is_plain or not applies(staged) or own <= 0 else as_one_box * staged * on_centre_line / own
    note:
      simplified: null
      refined: >
        Curvature and skew move dead load between the girders. This is for an equal load on each, on the bare
        girders or the finished deck, whichever gives more.
