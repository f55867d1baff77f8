topic: resistance
source: mechanics
basis: statics
ref: 5.11.4 (5.9.4.3)
title: Strands along the girder
when: resistance.kind == "prestressed"
symbols:
  strands_end_height: {input: bridge.girders.strands.end_height, unit: in}
  harp_distance: {input: bridge.girders.strands.harp_distance, unit: ft}
  harped_area: {input: bridge.girders.strands.harped_area, unit: in^2}
  debonded_area: {input: bridge.girders.strands.debonded_area, unit: in^2}
  debonded_length: {input: bridge.girders.strands.debonded_length, unit: ft}
  d_b:
    input: bridge.girders.strands.diameter
    unit: in
    default: 0.6
    why: no size is stated, and of the usual sizes this one takes longest to develop
  girder_projection: {input: bridge.girders.end_projection, unit: in}
  girder_bearing: {input: bridge.girders.bearing_width, unit: in}
clauses:
  - id: strands.ends_described
    title: Whether the strands' layout at the girder's ends is described
    value: given(strands_end_height) or given(debonded_area)
    warn:
      - when: not (given(strands_end_height) or given(debonded_area))
        message: >
          The strands are taken as straight and bonded to the ends, so the stresses at transfer and the soffit's
          compression near the ends are not checked. To check them, describe the harping or debonding, or give
          bridge.girders.strands.debonded_area as 0.

  - id: strands.are_harped
    title: Whether some strands are harped
    value: >
      given(harp_distance) or given(harped_area) or (given(strands_end_height) and strands_end_height != strands_height)

  - id: strands.rise
    title: Rise of the strands' centroid from the harp point to the bearing
    when: strands.are_harped
    reason: The strands are straight.
    unit: in
    let: {rise: strands_end_height - strands_height}
    units: {rise: in}
    unless:
      - when: rise < 0
        not_covered: Strands that are lower at the bearings than at midspan are not covered.
      - when: harp_distance > 1.001 * L_girder / 2
        not_covered: The harp points are {harp_distance} from the bearings, which is past the middle of a span of {L_girder}.
      - when: strands_height + rise * strands_area / harped_area >= h_g
        not_covered: >
          Harped strands of {harped_area} cannot raise the centroid to {strands_end_height} and stay inside the girder.
          bridge.girders.strands.end_height is that of all the strands together.
    value: rise

  - id: strands.raised
    title: Height of the strands' centroid above its place at midspan
    unit: in
    value: strands.rise * (1 - x_support / harp_distance) if strands.are_harped and x_support < harp_distance else 0

  - id: strands.debonded
    symbol: A_pd
    title: Area of the debonded strands
    unit: in^2
    let:
      area: debonded_area if given(debonded_area) or given(debonded_length) else 0
    units: {area: in^2}
    unless:
      - when: area > 0 and area >= strands_area
        not_covered: Some strands must be bonded to the girder's ends.
      - when: area > 0 and debonded_length >= L_girder / 2
        not_covered: The debonding ends {debonded_length} from each bearing, which is past the middle of a span of {L_girder}.
    value: area
    warn:
      - when: not strands.ends_described
        message: Debonding is taken as none. Any would lower the resistances near the girder's ends.

  - id: strands.debonded_stressed
    title: Distance from a bearing at which debonded strands have passed on their prestress
    unit: ft
    value: first(debonded_length + l_t / 12, 0)

  - id: sections.pretensioned
    title: Distances from each bearing at which a pretensioned girder is also checked
    unit: ft
    let:
      at_an_end: max(largest(l_t) - first(girder_projection, 0), 6) / 12
      at_a_pier: largest(l_t) / 12 if continuous else 0
    units: {at_an_end: ft, at_a_pier: ft}
    value: >
      [shear.critical_distance, at_an_end, at_a_pier, smallest(strands.debonded_stressed), largest(strands.debonded_stressed)]
    note: The stresses at a girder's end are greatest where the strands have just passed on their prestress.

  - id: strands.embedded
    symbol: l_px
    title: Bonded length of the strands, up to the section
    when: x_support > 0
    reason: No strand is developed at a bearing.
    unit: in
    value: 12 * x_support + (first(girder_projection, 0) if x_end <= x_support else 0)
    note: The girder is taken to end at a pier's centre, and at an end bearing too unless its projection is stated.

  - id: strands.end_is_assumed
    title: Whether the section lies within the transfer length of an end that is not described
    value: checks_shear and not given(girder_projection) and x_end <= x_support and 12 * x_support < l_t

  - id: strands.transfer_length
    symbol: l_t
    title: Transfer length
    ref: 5.11.4.1 (5.9.4.3.1)
    source: civilpy
    basis: secondary
    unit: in
    value: 60 * d_b

  - id: run.strands
    title: Compression block with every strand developed
    ref: 5.7.3.1.1 (5.6.3.1.1)
    source: civilpy
    basis: secondary
    solver: concrete_bending
    let: {depth: h_c - strands_height}
    units: {depth: in}
    with:
      width: b_slab
      section: concrete_girder
      composite: concrete.with_slab
      crushing_strain: ε_cu
      block_stress: block.stress.girder
      block_ratio: block.ratio.girder
      bar_area: A_s.sagging
      bar_modulus: E_bar
      strand_area: strands_area
      strand_depth: depth
      strand_strength: f_pu
      strand_softening: k_p
      anchored_stress: f_pu
    if_given:
      name: concrete_girder_name
      deck_block_stress: block.stress.deck
      deck_block_ratio: block.ratio.deck
      bar_depth: d_s.sagging
      bar_yield: f_y.sagging

  - id: strands.full_stress
    symbol: f_ps_full
    title: Stress at strength in strands that are developed
    ref: Eq. 5.7.3.1.1-1 (5.6.3.1.1-1)
    source: civilpy
    basis: secondary
    unit: ksi
    let: {axis: run.strands.axis, depth: h_c - strands_height}
    units: {axis: in, depth: in}
    unless:
      - when: axis > 0.6 * depth
        not_covered: >
          The neutral axis is {axis} deep and the strands {depth}, so compression controls. The formula for f_ps can
          overstate such a section, which needs strain compatibility. The limit of 0.6 is bridgecheck's own.
    value: f_pu * (1 - k_p * axis / depth)

  - id: strands.developed.$bond
    title: Stress that the bond can develop in $bond
    ref: 5.11.4.2 and 5.11.4.3 (5.9.4.3.2 and 5.9.4.3.3)
    source: recalled
    basis: unverified
    for:
      bond: {bonded: the bonded strands, debonded: the debonded strands, at_bearing: the strands beside an end bearing}
    when:
      bonded: l_px > 0
      debonded: A_pd > 0
      at_bearing: shear.beside_bearing and given(girder_projection)
    reason: There are no such strands at the section.
    unit: ksi
    let:
      bonded_for:
        bonded: l_px
        debonded: max(12 * (x_support - debonded_length), 0)
        at_bearing: girder_projection + girder_bearing / 2 + strands_height / tan(θ_v.sagging)
      κ: {debonded: 2.0, others: 1.6 if h_g > 24 else 1.0}
      l_d: κ * (f_ps_full - 2 / 3 * f_pe) * d_b
    units: {bonded_for: in, l_d: in}
    value: >
      f_pe * bonded_for / l_t if bonded_for <= l_t
      else f_pe + (bonded_for - l_t) / (l_d - l_t) * (f_ps_full - f_pe) if bonded_for < l_d
      else f_ps_full

  - id: strands.in_tension
    symbol: A_pt
    title: Area of the strands below mid-depth
    unit: in^2
    let:
      harped_are_above: strands.raised > 0 and strands_height + strands.raised * strands_area / harped_area > h_c / 2
    unless:
      - when: harped_are_above and harped_area >= strands_area
        not_covered: Every strand is harped above mid-depth, so none is left on the tension side.
    value: strands_area - harped_area if harped_are_above else strands_area

  - id: strands.mean_developed
    symbol: f_px
    title: Mean stress that the bond can develop in the strands below mid-depth
    unit: ksi
    value: >
      ((A_pt - A_pd) * strands.developed.bonded + A_pd * strands.developed.debonded) / A_pt
      if A_pd > 0 else strands.developed.bonded

  - id: strands.depth
    symbol: d_p
    title: Depth of the force in the strands below mid-depth
    unit: in
    value: h_c - strands_height - (strands.raised * strands.developed.bonded / f_px if A_pt >= strands_area else 0)

  - id: strands.developed_area
    symbol: A_ps
    title: Area of the strands below mid-depth, less what is not developed
    ref: 5.8.3.4.2 (5.7.3.4.2)
    source: pgsuper
    basis: secondary
    unit: in^2
    value: A_pt * f_px / f_ps_full

  - id: strands.transferred
    title: Share of their prestress that the bonded strands have passed to the girder
    value: min(l_px / l_t, 1)

  - id: strands.stressing_area
    symbol: A_pe
    title: Area of the strands, less what has not passed its prestress to the girder
    unit: in^2
    value: >
      (strands_area - A_pd) * strands.transferred
      + (A_pd * min(max(12 * (x_support - debonded_length) / l_t, 0), 1) if A_pd > 0 else 0)

  - id: strands.eccentricity
    symbol: e_p
    title: Eccentricity of the prestress in the bare girder
    unit: in
    value: y_b - strands_height - strands.raised * strands_area * strands.transferred / A_pe

  - id: strands.locked_in
    symbol: f_po
    title: Stress locked into the strands
    ref: 5.8.3.4.2 (5.7.3.4.2)
    source: civilpy
    basis: secondary
    unit: ksi
    value: min(0.7 * f_pu, 0.7 * f_pu * f_pi / strands.stress_limit) * strands.transferred
    note: The code's 0.7 f_pu is for the usual prestress, and is lowered in step with a lower one.
    warn:
      - when: strands.end_is_assumed
        message: >
          The critical section for shear lies within the strands' transfer length, and the girder is taken to end at its
          bearing's centre. That can understate its shear resistance by much. Give bridge.girders.end_projection,
          bearing_width and strands.diameter.

  - id: strands.lift
    title: Upward part of the prestress in the harped strands
    ref: 5.8.3.3 (5.7.3.3)
    unit: kip
    value: >
      strands_area * f_pe * strands.transferred * sin(atan(strands.rise / (12 * harp_distance)))
      if strands.raised > 0 else 0

  - id: check.concrete.tie.bearing
    title: Longitudinal steel at the inner edge of an end bearing
    ref: Eq. 5.8.3.5-2 (5.7.3.5-2)
    source: recalled
    basis: unverified
    when: shear.beside_bearing and given(girder_projection)
    reason: It is checked where bridge.girders.end_projection is given.
    unit: kip
    let:
      anchored: (A_pt - A_pd) * strands.developed.at_bearing + (A_s.sagging * f_y.sagging if A_s.sagging > 0 else 0)
    units: {anchored: kip}
    require: tie.of_shear.sagging <= anchored
    message: Lengthen the girder past its bearing, debond fewer strands, or add anchored bars.
    note: The shear is that of the critical section, and the strands are developed up to where its crack crosses them.
