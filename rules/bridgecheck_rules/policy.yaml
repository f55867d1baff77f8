# How bridgecheck compares a design with what a rule set requires. These are bridgecheck's own
# rules, not any code's. They are part of every rule set's digest.

# Rounding to three significant figures loses at most this share.
rounding: 0.005

# Two sound refined models differ by a few per cent. Bakht (2004, skew report §4) notes that the
# Ontario code's commentary accepts an unsafe error of 5%.
refined_passes: 0.05
refined_needs_judgement: 0.15
formula_warns: 0.05

# A design value this many times the required one is more likely a slip of unit than a reserve.
suspicious_reserve: 20

# How a description is resolved, and how far its parts may differ before it contradicts itself.
# Shares are of the larger dimension that they belong to. Lengths are in m, and weights in kN/m³.
model:
  widths: 0.02
  plank_widths: 0.05          # The joints between planks take up a few per cent.
  lengths: 0.01
  skews: 0.5                  # degrees
  section_properties: 0.05
  torsion_constants: 0.35     # The usual approximations of J differ this much from Saint-Venant's.
  moduli: 0.20
  impossible_ratio: 2         # No difference of method explains more than this.
  rounded_spacing: 0.01       # What each spacing may have lost in rounding.
  unstated_haunch: 0.15       # What a stated eccentricity or K_g may hold where no haunch is given.
  span_over_depth: [3, 80]
  spacing_over_slab: [2, 60]  # Wider than any code's range, so that only a slip is questioned.
  thickest_plate: 0.11
  deepest_haunch: 0.31
  widest_joint: 0.25          # Between beams that are said to touch.
  widest_flange: 1.3          # That of an NU girder, where none is stated.
  widest_barrier: 1.0
  least_cover: 0.02
  most_reinforcement: 0.10    # Of the concrete's area. More is likely to be a slip of unit.
  widest_bearing: 0.10        # Of the shortest span.
  narrowest_lane: 2.7
  least_roadway_share: 0.5    # Of the deck without its sidewalks.
  parallel_supports: 10       # degrees

  # MPa. Concrete's is this times the root of its strength: AASHTO LRFD C5.4.2.4's 1,820 √f'c in ksi,
  # which the resistance formulas of public programs use too.
  steel_modulus: 200000
  concrete_modulus: 4780
  concrete_moduli: [10000, 60000]   # From weak lightweight concrete to the strongest.

  # Ordinary weights, only to judge a stated dead load: 2,400, 7,850 and 2,250 kg/m³.
  concrete_weight: 23.54
  steel_weight: 77.0
  surfacing_weight: 22.07
  # The least that a part can weigh where it is not described: a girder as its area over its depth, a raised
  # sidewalk as a thickness of concrete, and a barrier in kN/m.
  thinnest_concrete_girder: 0.2
  thinnest_steel_girder: 0.008
  thinnest_sidewalk: 0.1
  lightest_barrier: 0.25
  dead_load: 0.05             # This far below the load worked out needs judgement,
  own_weight: 0.10            # and this far below the slab's and girder's own weight cannot pass.

  # Where the grillage may stand in for the shell.
  solvers:
    unsafe_error: 0.05        # The most by which it may be below the shell, as for a refined design above.
    safe_error: 0.25          # The most by which it has been above the shell, which is in hogging.
    # The most by which the shell's factors may change on a mesh half as fine, for it to confirm a design. Where
    # that was 4 to 8%, a mesh twice as fine changed them by at most 1.2%.
    mesh_error: 0.10
    most_unknowns: 120000     # Of a shell that runs unasked where the grillage could.
    # The straight decks on which it has kept within that error in every value, reactions too: see
    # tests/validation/solver_choice.py. On a skew, the cross-frames must be parallel to the supports.
    # An overhang is a share of the spacing beside it.
    shown:
      - {deck: steel_i, continuous: false, most_skew: 0, girders: [6, 8], spans: [30, 50], spacings: [2.8, 3.6], overhangs: [0.25, 0.5]}
      - {deck: concrete_i, continuous: false, most_skew: 10, girders: [4, 8], spans: [30, 45], spacings: [2.0, 3.6], overhangs: [0.25, 0.5]}
      - {deck: concrete_i, continuous: false, most_skew: 20, girders: [4, 8], spans: [30, 45], spacings: [2.4, 3.6], overhangs: [0.25, 0.45]}

# Loads and parts of a design. A review that checks none of one is incomplete.
must_be_checked:
  - loading.*
  - rating.condition
  - rating.permit.axle*
  - bridge.radius
  - bridge.dead_loads.*
  - bridge.deck.bar_*
  - bridge.deck.top_bar_*
  - bridge.shear_keys.bar_*
  - bridge.girders.bars.*
  - bridge.girders.top_bars.area
  - bridge.girders.strands.*area
  - bridge.girders.strands.*height
  - bridge.girders.strands.strength
  - bridge.girders.stirrups.area
  - bridge.girders.stirrups.*spacing
  - bridge.girders.stirrups.yield_strength
  - bridge.girders.stiffener_spacing
  - bridge.girders.transfer_strength
  - inputs.dc_*
  - inputs.dw_*
  - inputs.sidewalk_weight
  - inputs.other_*_load
  - inputs.edge_load_*
  - inputs.surfacing
  - inputs.ha_udl

# Limits that each span has for itself. One value that suits only the longer spans is asked for span by span.
own_to_each_span: [deflection.limit]

# Fields that replace a rule of the code. Each is tried without, and needs judgement if it lowers a demand.
overrides:
  override.design_lanes: {title: A number of lanes that is not the code's, fields: [bridge.design_lanes]}
  override.lane_width: {title: A lane width that is not the code's, fields: [bridge.lane_width]}
  override.edge_distance: {title: A stated distance from the deck's edge to the wheels, fields: [bridge.vehicle_edge_distance]}
  override.wheels:
    title: A named vehicle with other wheels than its own
    fields: [loading.gauge, loading.wheel_split]
    only_with: loading.vehicle

# Ids that rule sets of release 0.1 gave to what is now one guard. An attestation under one still counts.
released_ids:
  override.design_lanes: [override.lanes, override.design_lanes.fatigue, judgement.design_lanes, ha.wide_lanes]
  override.lane_width: [override.lanes, ha.wide_lanes]
  override.wheels: [judgement.gauge]

# Clauses of release 0.1 whose work the guards above and the bridge model now do. An overlay may still
# confirm or remove one, and a submission attest one, to no effect.
retired_clauses:
  - advice.parallel_supports
  - coverage.widths
  - dead_load.sidewalk
  - ha.wide_lanes
  - judgement.box_torsion
  - judgement.design_lanes
  - judgement.grillage_skew
  - judgement.parallel_supports
  - judgement.slab_grillage_skew
  - override.design_lanes
  - override.design_lanes.fatigue
  - override.edge_distance
  - override.lane_width
  - override.lanes
  - roadway.central
  - run.section
  - slab.effective_depth

# Not a name, and not grounds for a judgement: the first as the whole text, and the second anywhere in it.
placeholders: [to do, to follow, n/a, na, none, nobody, unknown, name, engineer name, statement, reason, xx, x]
unfinished: [tbd, tba, tbc, todo, pending, placeholder, xxx, xxxx, lorem ipsum, your name, name here, statement here,
  to be determined, to be confirmed, to be advised, to be decided, to be checked, to be verified, to be reviewed,
  to be completed, to be provided, to be signed, not checked, not yet checked, not yet confirmed, not yet reviewed,
  not yet verified, not yet signed, not yet known]
