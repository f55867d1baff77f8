id: csa-s6-14
language: 2
extends: csa-s6
title: CSA S6-14 simplified method of analysis
version: "2"
edition: CSA S6-14, Canadian Highway Bridge Design Code, Section 5
summary: >
  Live and dead load distribution in slab-on-girder, slab and voided slab bridges. The code itself was not
  read: cells come from a thesis that quotes it, or from a program for a later edition.
covers:
  - Conditions for the simplified method
  - Truck load fractions F_T for ULS, SLS and FLS, in spans and at piers, for every lane count and highway class
  - The skew factor F_S on live-load and shored dead-load shear, to 45°
  - Forces per girder, or per metre of slab, in each span and at each pier, and girder reactions
  - The deflection under one truck
  - Cross-frame spacing, effective flange width, and the 0.90 F_y check in sagging on each stretch of one section
  - Grillage, shell or articulated plate analysis where a limit is broken or a table is not at hand
leaves_out:
  - The table for shear-connected beams, in whose place the articulated plate checks a refined design
  - The 0.90 F_y check over piers, and the rules for non-composite steel girders, which the engineer attests
  - Pedestrian load
readings:
  - passage: Clause 5.6.4.1 multiplies both moment and shear by F_S, but clause 5.6.6.2 gives it for shear.
    reading: Shear only, in every girder. The option skew_factor_on follows the thesis's appendices instead.
  - passage: The length in F_S for a continuous bridge.
    reading: The span, or the longer one beside a pier, which gives more. The thesis uses L_e (option skew_length).
  - passage: γ_c for shear at a pier is 1.0 in the thesis, and (S/4.5)^0.15 ≤ 0.9 in the program for S6-25.
    reading: >
      The program's, which gives at least 11% more shear (option pier_shear). The spreadsheet differs from the program
      there too, so that row may be new in S6-25.
  - passage: λ for an exterior girder's fatigue moment, with three lanes or more, is 0.05 in the spreadsheet.
    reading: It is 0, as the thesis and the program have it, which gives more moment in lanes wider than 3.3 m.
  - passage: The thesis gives γ_e for two lanes or more, and the program for two girders or more.
    reading: With one lane, γ_e may raise the moment but not lower it (option one_lane_edge).
  - passage: The thesis's examples do not show whether the length in γ_e is L or L_e.
    reading: Whichever gives the larger moment (option edge_length).
  - passage: The table for highway classes C and D stops at three lanes.
    reading: >
      The program keeps to the row for three lanes. Where such a class is stated for more lanes, each factor is the
      greater of that row's and that of classes A and B.
  - passage: Clause 5.6.2 has an item on steel girders and a skew of 20°, which the thesis garbles.
    reading: It is not checked. The review warns of it for steel girders above 20°.
  - passage: >
      By the program's account, the fatigue shear width of a solid slab is printed as 3.20 + 0.10 L_e for classes
      A and B, and as 3.20 + 0.10/L_e for classes C and D.
    reading: Each as printed. The option slab_fatigue_shear takes the second for a misprint, as the program does.
  - passage: The program puts a slab's skew factor on dead-load and live-load shear in the exterior portion alone.
    reading: >
      It is put on the interior's live-load shear too, as the program does not say that the code exempts it. The
      option slab_skew_factor_on follows the program with dead_and_exterior.
  - passage: The program reduces a voided slab's shear width for close webs in classes A and B only.
    reading: The reduction is kept for every class.
  - passage: The thesis shares two equal barriers equally among the girders, and has no sidewalk.
    reading: >
      Where one edge is the heavier, its excess also tilts the cross-section as a rigid body, which adds to that
      side's girders (option edge_loads).
scope:
  when: >
    type in ["slab_on_girder", "slab", "voided_slab"]
    or (type in ["shear_connected", "spread_box", "multicell_box"] and rule_sets_named)
  reason: >
    The simplified method is for slab-on-girder, slab, voided slab and box girder bridges, and shear-connected beams.
  ref: Clause 5.6
  source: razzaq-2017
  basis: secondary
params:
  ref_conditions: Clause 5.6.2
  ref_lanes: Clause 3.8.2, Table 3.5
  ref_lane_width_factor: Clause 5.6.4
  ref_edge_distance: Clause 5.6.6
  ref_effective_span: Clause 5.6.4.6
  ref_refined: Clause 5.9.1
  ref_tables: Clause 5.6
  ref_forces: Clause 5.6.4.1
  pier_share: 0.25
options:
  skew_factor_on:
    choices: [shear, shear_and_moment]
    default: shear
    readings: [shear_and_moment]
    means: What the skew factor F_S multiplies in a girder bridge.
  skew_length:
    choices: [span, equivalent_span]
    default: span
    readings: [equivalent_span]
    means: The length in F_S for a continuous bridge.
  pier_shear:
    choices: [raised, as_in_span]
    default: raised
    readings: [as_in_span]
    means: Whether γ_c raises the shear at a pier.
  one_lane_edge:
    choices: [no_relief, as_two_lanes]
    default: no_relief
    readings: [as_two_lanes]
    means: Whether γ_e may lower the fatigue moment of a one-lane bridge.
  edge_length:
    choices: [more_severe, span, equivalent_span]
    default: more_severe
    readings: [span, equivalent_span]
    means: The length in γ_e for a continuous bridge.
  slab_fatigue_shear:
    choices: [as_printed, times_span]
    default: as_printed
    readings: [times_span]
    means: Whether a solid slab's fatigue shear width, in classes C and D, is 3.20 + 0.10/L_e or 3.20 + 0.10 L_e.
  slab_skew_factor_on:
    choices: [dead_and_live, dead_and_exterior, dead]
    default: dead_and_live
    readings: [dead_and_exterior]
    means: Which shears in a slab the skew factor multiplies.
  edge_loads:
    choices: [by_statics, shared_equally]
    default: by_statics
    readings: [shared_equally]
    means: Whether a heavier barrier or sidewalk on one side adds to the girders on that side.
inputs:
  empirical_deck:
    flag: true
    default: true
    why: Cross-frames are compared with the limit, and fail it only where the deck is said to be designed this way.
    means: whether the deck slab is designed by the empirical method of clause 8.18.4
  other_dead_load:
    {unit: kN/m, low: 0, high: 200, default: 0, why: None is stated.,
     means: "further load on each bare girder, such as frames and forms"}
  other_superimposed_load:
    {unit: kN/m, low: 0, high: 200, default: 0, why: None is stated.,
     means: "further load on each composite girder, such as services"}
topics:
  detailing:
    given_by: [bridge.girders.cross_frame_spacing, inputs.empirical_deck]
  flange_width:
    states: [flange_width.interior, flange_width.exterior]
  steel_stress:
    given_by:
      [bridge.girders.yield_strength, inputs.other_dead_load, inputs.other_superimposed_load,
       bridge.dead_loads.interior.on_girder, bridge.dead_loads.interior.on_composite, bridge.dead_loads.interior.surfacing,
       bridge.dead_loads.exterior.on_girder, bridge.dead_loads.exterior.on_composite, bridge.dead_loads.exterior.surfacing]
