id: bridge-description
language: 2
abstract: true
summary: The symbols by which a rule set reads the model of a girder or slab bridge, and one vehicle on its beam line.
sources:
  mechanics: Statics and elastic analysis, by the solvers that bridgecheck documents.
editions: {us: US customary units, si: SI units}
loops:
  strip: {interior: interior, exterior: exterior}
symbols:
  type: {input: bridge.type}
  beam: {input: model.beam_line}
  supports: {input: model.supports}
  cross_section: {input: model.cross_section}
  girder_row: {input: model.girder_row}
  girders: {input: model.girders}
  solver_choice: {input: model.solver_choice}
  structure_model: {input: model.structure}
  solver_asked: {input: solver}
  regular: {input: bridge.regular}
  otherwise_regular: {input: bridge.otherwise_regular}
  R: {input: bridge.radius, unit: $length}
  spans: {input: bridge.spans, unit: $length}
  L: {input: bridge.span, unit: $length}
  L_max: {input: bridge.max_span, unit: $length}
  L_min: {input: bridge.min_span, unit: $length}
  L_left: {input: bridge.span_left, unit: $length}
  L_right: {input: bridge.span_right, unit: $length}
  continuous: {input: bridge.continuous}
  skew: {input: bridge.skew, unit: deg}
  start_skew: {input: bridge.start_skew, unit: deg}
  end_skew: {input: bridge.end_skew, unit: deg}
  skew_difference: {input: bridge.skew_difference, unit: deg}
  B: {input: bridge.width, unit: $length}
  W_r: {input: bridge.roadway_width, unit: $length}
  lanes_given: {input: bridge.design_lanes}
  N: {input: bridge.girders.count}
  S: {input: bridge.girders.spacing, unit: $length}
  curb_distance: {input: bridge.girders.curb_distance, unit: $length}
  overhang: {input: bridge.girders.overhang, unit: $length}
  d_e: {input: bridge.girders.curb_offset, unit: $length}
  web_offset: {input: bridge.girders.web_offset, unit: $length}
  barrier: {input: bridge.deck.barrier_width, unit: $length}
  method: {input: design.method}
  material: {input: bridge.girders.material}
  shape: {input: bridge.girders.shape}
  d_g: {input: bridge.girders.depth, unit: m}
  b_g: {input: bridge.girders.width, unit: m}
  b_f: {input: bridge.girders.flange_width, unit: m}
  t_f: {input: bridge.girders.flange_thickness, unit: m}
  t_w: {input: bridge.girders.web_thickness, unit: m}
  A_g: {input: bridge.girders.area, unit: m^2}
  I_g: {input: bridge.girders.inertia, unit: m^4}
  J_g: {input: bridge.girders.torsion_constant, unit: m^4}
  e_g: {input: bridge.girders.eccentricity, unit: m}
  K_g: {input: bridge.girders.stiffness, unit: m^4}
  n_E: {input: bridge.girders.modular_ratio}
  E_g: {input: bridge.girders.elastic_modulus, unit: MPa}
  E_d: {input: bridge.deck.elastic_modulus, unit: MPa}
  cross_frames: {input: bridge.girders.cross_frames}
  S_x: {input: bridge.girders.cross_frame_spacing, unit: $length}
  frame_layout: {input: bridge.girders.cross_frame_layout}
  A_x: {input: bridge.girders.cross_frame_area, unit: m^2}
  I_x: {input: bridge.girders.cross_frame_inertia, unit: m^4}
  deck: {input: bridge.deck.material, default: concrete, why: a deck is taken as concrete unless it is stated}
  t: {input: bridge.deck.thickness, unit: $thickness}
  deck_weight: {input: bridge.deck_weight, unit: kN/m}
  submitted_truck: {input: loading.truck}
  submitted_name: {input: loading.vehicle}
  own_axles: {input: loading.axles, unit: kN}
  gauge: {input: loading.gauge, unit: $length}
  heavy_share: {input: loading.heavy_share}
