topic: distribution
source: mechanics
basis: statics
ref: Elastic analysis, with the code's placement
for: [load]
clauses:
  - id: run.$load.grillage
    title: Grillage or shell analysis under the $load
    when: type in ["slab_on_girder", "spread_box", "multicell_box"] and analysis.wanted
    reason: The bridge has no slab on girders.
    within: [applicability]
    solver: refined_girders
    with:
      choice: solver_choice
      needs_shell: true
      structure: structure_model
      supports: supports
      cross_section: cross_section
      girders: girders
      regular: otherwise_regular
      thickness: t
      deck_material: deck
      vehicle: "[load].vehicle"
      lanes: "[load].abreast"
      truck_gap: "[load].to_neighbour"
      wheel_clearance: "[load].to_curb"
      lane_factors: lane_reduction

  - id: run.$load.articulated
    title: Articulated plate analysis under the $load
    when: type == "shear_connected" and analysis.wanted
    reason: The deck has no shear keys.
    within: [applicability]
    solver: articulated_lanes
    with:
      span: L
      cross_section: cross_section
      skew: skew
      skew_difference: skew_difference
      regular: regular
      continuous: continuous
      vehicle: "[load].vehicle"
      gauge: "[load].gauge"
      inertia: I_g
      torsion_constant: J_g
      modulus_ratio: 2 * (1 + 0.2)
      lane_count: "[load].abreast"
      truck_gap: "[load].to_neighbour"
      wheel_clearance: "[load].to_curb"
      lane_factors: lane_reduction
      patch_length: "[load].contact_length"
      patch_width: "[load].contact_width"

  - id: run.$load.slab_plate
    title: Orthotropic plate analysis under the $load
    when: >
      type == "slab" and deck == "concrete" and largest(skew) == 0 and not continuous
      and L_min >= 2 and L_max <= 40 and not applies(R) and solver_asked != "shell" and analysis.wanted
    reason: The plate is for right, straight, simply supported concrete slabs, unless the shell is asked for.
    within: [applicability]
    solver: slab_plate
    with:
      span: L
      cross_section: cross_section
      skew: skew
      regular: regular
      continuous: continuous
      thickness: t
      poisson: 0.2
      vehicle: "[load].vehicle"
      gauge: "[load].gauge"
      patch_length: "[load].contact_length"
      patch_width: "[load].contact_width"
      lanes: "[load].abreast"
      truck_gap: "[load].to_neighbour"
      wheel_clearance: "[load].to_curb"
      lane_factors: lane_reduction

  - id: run.$load.slab
    title: Grillage or shell analysis of the slab under the $load
    when: not has_girders and analysis.wanted and not applies(run[load].slab_plate.moment_interior)
    reason: The bridge is not a slab, or the plate analysis serves.
    within: [applicability]
    solver: refined_slab
    with:
      choice: solver_choice
      needs_shell: true
      structure: structure_model
      supports: supports
      cross_section: cross_section
      regular: otherwise_regular
      thickness: t
      deck_material: deck
      edge_strip: 1 m
      vehicle: "[load].vehicle"
      lanes: "[load].abreast"
      truck_gap: "[load].to_neighbour"
      wheel_clearance: "[load].to_curb"
      lane_factors: lane_reduction
