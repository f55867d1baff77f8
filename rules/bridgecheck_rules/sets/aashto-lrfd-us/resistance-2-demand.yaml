topic: resistance
source: mechanics
basis: statics
ref: 3.5.1
title: Forces at each checked section
when: resistance.kind in ["steel", "reinforced", "prestressed", "slab"]
symbols:
  construction:
    input: bridge.construction
    default: unshored
    why: no shoring is stated, and the bare girder is taken to carry the wet slab
  unit_shear: {clause: run.sections.shear, unit: ft}
  unit_bare_moment: {clause: run.sections.bare_moment, unit: ft^2}
  unit_bare_shear: {clause: run.sections.bare_shear, unit: ft}
  unit_simple_moment: {clause: run.sections.simple_moment, unit: ft^2}
  unit_simple_shear: {clause: run.sections.simple_shear, unit: ft}
  unit_patterned_sagging: {clause: run.sections.patterned_sagging, unit: ft^2}
  unit_patterned_hogging: {clause: run.sections.patterned_hogging, unit: ft^2}
  unit_patterned_shear: {clause: run.sections.patterned_shear, unit: ft}
  hl93_sagging: {clause: run.hl93_along.sagging, unit: kip*ft}
  hl93_hogging: {clause: run.hl93_along.hogging, unit: kip*ft}
  hl93_shear: {clause: run.hl93_along.shear, unit: kip}
clauses:
  - id: load_factor.$load
    symbol: {dc: γ_DC, dw: γ_DW, live: γ_LL, dc_min: γ_DC_min, dw_min: γ_DW_min}
    title: Strength I factor on $load
    ref: Tables 3.4.1-1 and 3.4.1-2
    source: quotations
    basis: secondary
    for:
      load:
        dc: the structure's weight
        dw: surfacing
        live: live load
        dc_min: the structure's weight where it relieves
        dw_min: surfacing where it relieves
    value: {dc: 1.25, dw: 1.50, live: 1.75, dc_min: 0.90, dw_min: 0.65}

  - id: w_DC
    title: Structural dead load on the checked girder
    when: resistance.kind != "slab"
    unit: kip/ft
    let:
      is_worked_out: not given(on_girder_interior) and not given(dc_interior)
    rows:
      - when: girder_position == "interior"
        narrower: slab_width_interior - tributary_width if is_worked_out and spacing_variation > 0 else 0
        value: dead.structure.interior - first(deck_unit_weight, concrete_weight) * first(h, 0) * narrower
      - when: girder_position == "exterior"
        narrower: 0
        value: dead.structure.exterior
    units: {narrower: ft}

  - id: w_DC
    title: Structural dead load on a foot of the checked strip
    when: resistance.kind == "slab"
    unit: kip/ft
    let:
      slab: first(deck_unit_weight, concrete_weight) * h
    units: {slab: kip/ft}
    rows:
      - {when: girder_position == "interior", value: slab}
      - when: girder_position == "exterior"
        value: slab + w_barrier / width_edge + (slab.sidewalk_weight / max(sidewalk, width_edge) if sidewalk > 0 else 0)
        note: The edge strip carries the whole barrier.

  - id: w_DC2
    title: Part of that which is added once the slab has set
    unit: kip/ft
    let:
      whole: dead.structure.interior if girder_position == "interior" else dead.structure.exterior
      on_bare: dead.on_girder.interior if girder_position == "interior" else dead.on_girder.exterior
    units: {whole: kip/ft, on_bare: kip/ft}
    rows:
      - {when: resistance.kind == "slab", value: 0}
      - when: resistance.kind == "steel" and construction == "shored"
        value: w_DC
        note: The shores carry the girder and the slab until they act together.
      - when: otherwise
        value: whole - on_bare if applies(on_bare) else 0

  - id: w_DW
    title: Surfacing on the checked girder
    unit: kip/ft
    rows:
      - when: resistance.kind != "slab"
        value: dead.surfacing.interior if girder_position == "interior" else dead.surfacing.exterior
      - when: resistance.kind == "slab" and girder_position == "interior"
        value: wearing_weight * t_wearing
      - when: resistance.kind == "slab" and girder_position == "exterior"
        value: wearing_weight * t_wearing * max(width_edge - width_barrier, 0) / width_edge

  - id: w_PL
    title: Pedestrians on the checked girder
    ref: 3.6.1.6
    unit: kip/ft
    rows:
      - {when: girder_position == "interior" or sidewalk == 0, value: 0}
      - when: girder_position == "exterior" and sidewalk != 0 and resistance.kind != "slab"
        value: dead.pedestrians.share * pedestrian.pressure * sidewalk
        note: The exterior girder takes all the pedestrians of the sidewalk on its side.
      - when: girder_position == "exterior" and sidewalk != 0 and resistance.kind == "slab"
        value: pedestrian.pressure * sidewalk / max(sidewalk, width_edge) if slab.pedestrians.counted else 0

  - id: is_joined_later
    title: Whether the checked girder carries itself and the slab as simple spans
    ref: 5.14.1.4
    value: >
      resistance.kind != "slab" and (dead.staged.interior if girder_position == "interior" else dead.staged.exterior)

  - id: judgement.held_down
    title: A girder that its own weight lifts off a support
    when: >
      continuous and (resistance.kind == "slab" or not dead.staged.exterior)
      and least(smallest(run.dead.reaction_end), smallest(run.dead.reaction_pier)) < 0
    reason: Dead load presses on every support.
    judgement: >
      Dead load alone lifts the girders off a support, and the forces take every support as holding them down. Without
      that the longer span has more moment. Confirm that the bearings there are held down.

  - id: judgement.slight_curve
    title: Centrifugal force on a bridge that is analysed as straight
    ref: "3.6.3"
    when: applies(R) and limit.curvature
    reason: The bridge is straight, or is analysed as curved.
    judgement: >
      The curve is slight enough to be analysed as straight, but centrifugal force follows the radius and not the span.
      It moves load to the outer wheels, and the forces here leave it out. Confirm that it is slight at the road's speed
      and crossfall, or that the outer girder has the reserve for it.

  - id: M_DC1
    title: Moment on the bare girder
    unit: kip*ft
    value: k_dead.moment * (w_DC - w_DC2) * (unit_simple_moment if is_joined_later else unit_bare_moment)

  - id: M_DC2
    title: Moment from the structure's weight on the finished girder
    unit: kip*ft
    value: k_dead.moment * w_DC2 * unit_moment

  - id: M_DW
    title: Moment from surfacing
    unit: kip*ft
    value: k_dead.moment * w_DW * unit_moment

  - id: V_DC
    title: Shear from the structure's weight
    unit: kip
    value: k_dead.shear * abs((w_DC - w_DC2) * (unit_simple_shear if is_joined_later else unit_bare_shear) + w_DC2 * unit_shear)

  - id: V_DW
    title: Shear from surfacing
    unit: kip
    value: k_dead.shear * w_DW * abs(unit_shear)

  - id: M_dead.$bending
    title: Factored dead-load moment, positive in $bending
    ref: Eq. 1.3.2.1-2 and 1.3.2.1-3
    source: quotations
    basis: secondary
    for: [bending]
    unit: kip*ft
    let:
      DC: {sagging: M_DC1 + M_DC2, hogging: -(M_DC1 + M_DC2)}
      DW: {sagging: M_DW, hogging: -M_DW}
    units: {DC: kip*ft, DW: kip*ft}
    value: >
      η * (γ_DC * max(DC, 0) + γ_DW * max(DW, 0))
      + min(1 / η, 1.0) * (γ_DC_min * min(DC, 0) + γ_DW_min * min(DW, 0))

  - id: V_dead
    title: Factored dead-load shear
    ref: Eq. 1.3.2.1-2
    unit: kip
    value: η * (γ_DC * V_DC + γ_DW * V_DW)

  - id: edge_lane_load
    title: Lane load on a slab's edge strip, over that which goes with one line of wheels
    ref: 4.6.2.1.4b
    source: programs
    basis: secondary
    let:
      by_formula: >
        resistance.kind == "slab" and edge_strip == "quarter_width" and design_method != "refined" and given(strip.edge)
    value: max(width_edge - width_barrier, 0) / loaded_width / 0.5 if by_formula else 1

  - id: run.hl93_along
    title: One lane of HL-93 at each checked section
    ref: 3.6.1.2, 3.6.1.3.1 and 3.6.2.1
    source: lecture
    basis: secondary
    solver: girder_live_load
    with:
      sections: run.sections.layout
      model: load_model(hl93)
      two_tandems: pier_tandems == "also_two_tandems"
      exterior_uniform_factor: edge_lane_load

  - id: $force
    title: HL-93 $force on the checked girder, with dynamic allowance
    ref: 3.6.1.3.1 and 4.6.2
    for: {force: {M_LL.sagging: sagging moment, M_LL.hogging: hogging moment, V_LL: shear}}
    unit: {V_LL: kip, others: kip*ft}
    value: {M_LL.sagging: g_M.sagging * hl93_sagging, M_LL.hogging: g_M.hogging * hl93_hogging, V_LL: g_V * hl93_shear}

  - id: M_PL.$bending
    title: $Bending moment from pedestrians
    ref: 3.6.1.6
    for: [bending]
    unit: kip*ft
    value: w_PL * unit_patterned[bending] if w_PL > 0 else 0

  - id: V_PL
    title: Shear from pedestrians
    ref: 3.6.1.6
    unit: kip
    value: w_PL * unit_patterned_shear if w_PL > 0 else 0

  - id: M_u.$bending
    title: Strength I $bending moment
    ref: Table 3.4.1-1
    for: [bending]
    unit: kip*ft
    value: max(M_dead[bending] + η * γ_LL * (M_LL[bending] + M_PL[bending]), 0)

  - id: V_u
    title: Strength I shear
    ref: Table 3.4.1-1
    unit: kip
    value: V_dead + η * γ_LL * (V_LL + V_PL)
    note: The live shear of the worse direction is added to the dead shear, which is never too low.
