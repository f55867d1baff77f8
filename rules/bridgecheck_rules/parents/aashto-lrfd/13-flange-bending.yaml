topic: flange_bending
source: mechanics
basis: statics
ref: 4.6.1.2.4b and 6.10.1.6
title: Lateral bending of steel flanges
when: cross_section == "beam_slab" and material == "steel"
clauses:
  - id: flanges.bend_sideways
    title: Whether curvature or staggered cross-frames bend the flanges sideways
    let:
      is_skewed: largest(θ) > 0
      has_frames: not (given(cross_frames) and not cross_frames)
      layout_matters: largest(θ) > 20 or given(frame_layout)
    value: applies(R) or (is_skewed and has_frames and layout_matters and frame_layout == "staggered")
    note: Frames are seldom staggered below 20° of skew, so their layout is asked for only beyond that.

  - id: lateral.$load.$girder
    title: Lateral stress from $load load in an $girder girder's bottom flange, over its major-axis stress
    for: {load: [dead, live], girder: null}
    at: [span, pier]
    rows:
      - {when: not flanges.bend_sideways, value: 0}
      - {when: flanges.bend_sideways, not_covered: Only a three-dimensional model gives it.}
