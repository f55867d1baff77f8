base:
  analysis: simplified
  bridge:
    type: slab_on_girder
    spans: [16 m, 16 m]
    continuous: true
    skew: 40 deg
    width: 7 m
    regular: true
    girders:
      {count: 3, spacing: 2.5 m, material: steel, shape: i, depth: 800 mm, flange_width: 350 mm,
       flange_thickness: 25 mm, web_thickness: 12 mm, cross_frame_spacing: 5.4 m, cross_frame_layout: staggered}
    deck: {thickness: 225 mm, concrete_strength: 30 MPa, barrier_width: 0.45 m}
examples:
  - name: Staggered frames are warned of where there is no design
    source: Shell models of staggered frames
    clauses: {lateral.live.interior: not_covered}
    warns: [advice.staggered_frames]

  - name: For a design the shell gives the size, once it has that of the frames
    source: The shell's inputs
    given: {design.values: {factor.moment.interior.uls: 0.9}}
    clauses: {lateral.live.interior: needs_input, lateral.live.exterior.pier: needs_input}
