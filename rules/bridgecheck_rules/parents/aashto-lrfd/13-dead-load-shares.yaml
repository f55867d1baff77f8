topic: strength
source: mechanics
basis: statics
ref: 4.6.3
title: Dead load between girders
when: cross_section not in ["slab", "other"]
clauses:
  - id: dead.on_mean_girder
    title: Dead load and wearing surface on the mean girder
    when: applies(R) or cross_section == "multicell"
    reason: Each girder of a straight deck has its own.
    unit: $line_load
    let:
      inner: largest(dead.structure.interior) + largest(dead.surfacing.interior) if N_b > 2 else 0
      heavier: largest(dead.structure.exterior) + largest(dead.surfacing.exterior)
      lighter: smallest(dead.structure.exterior) + smallest(dead.surfacing.exterior)
      # With few girders, each exterior one is given the worse of two shares of the edges' loads.
      counted_twice: >
        largest(dead.on_composite.exterior) + smallest(dead.on_composite.exterior) - 2 * edge_load / N_b
        if dead.too_few_to_share and not given(on_composite_exterior) and not given(dc_exterior) else 0
    units: {inner: $line_load, heavier: $line_load, lighter: $line_load, counted_twice: $line_load}
    value: ((N_b - 2) * inner + heavier + lighter - counted_twice) / N_b

  - id: dead.share.$effect.$girder
    title: Dead-load $effect in an $girder girder, over that of the girder alone
    by: [simplified, refined]
    at: [span, pier]
    for: [effect, girder]
    claim: at_least
    let:
      is_plain: {simplified: null, refined: largest(θ) == 0 and not applies(R)}
      staged:
        simplified: null
        refined: run.grillage[effect][girder].weighed[place] if applies(R) else run.grillage[effect][girder].staged[place]
      on_centre_line:
        simplified: null
        refined:
          span: {moment: run.dead.moment, shear: run.dead.shear_end}
          pier: run.dead[effect][place]
      own: {simplified: null, refined: "run.dead[effect][girder][place]"}
      # The girders of a curved deck, and the webs of one box, share its whole weight.
      to_mean_load:
        simplified: null
        refined: >
          dead.on_mean_girder / (dead.structure[girder] + dead.surfacing[girder])
          if applies(R) or cross_section == "multicell" else 1
    value:
      simplified: 1
      refined: 1 if is_plain or not applies(staged) or own <= 0 else to_mean_load * staged * on_centre_line / own
    note:
      simplified: null
      refined: >
        Curvature and skew move dead load between the girders. On a curve this is for each weight where it lies, and
        otherwise for an equal load on each girder. The worse stage is taken.
