base:
  analysis: simplified
  bridge:
    type: slab_on_girder
    spans: [100 ft]
    skew: 0 deg
    regular: true
    girders:
      {count: 5, spacing: 8 ft, overhang: 3.5 ft, material: steel, shape: i, cross_frames: false, depth: 60 in, composite: true,
       flange_width: 16 in, flange_thickness: 1.25 in, web_thickness: 0.625 in, yield_strength: 50 ksi}
    deck:
      {thickness: 8 in, concrete_strength: 4 ksi, barrier_width: 1.5 ft, barrier_weight: 0.5 kip/ft, wearing_surface: 3 in}
examples:
  - name: The yield strength opens the check, which passes with no design block
    source: >
      Statics. Five girders share 1.0 kip/ft of barriers and 1.26 of surfacing, and w L² / 8 is 1250 w.
    verdict: compliant
    values: {w_DC2: 0.2 kip/ft ± 0.1%, w_DW: 0.252 kip/ft ± 0.1%, M_DC2: 250 kip*ft ± 0.1%, M_DW: 315 kip*ft ± 0.1%}
  - name: Without it no strength is checked
    given: {bridge.girders.yield_strength: null}
    verdict: within_limits
    values: {M_u.sagging: absent, resistance.moment.interior: absent}
  - name: Naming the topic asks for what it needs
    given: {bridge.girders.yield_strength: null, topics: [resistance]}
    verdict: incomplete
    missing: [bridge.girders.yield_strength]
  - name: Shores leave no moment on the bare girder
    given: {bridge.construction: shored}
    values: {M_DC1: 0 kip*ft ± 0.001}
  - name: Pedestrians load the exterior girder on their side
    source: 0.075 ksf on 3 ft, and w L² / 8.
    given:
      bridge.girders.overhang: 6 ft
      bridge.deck.sidewalk_weight: 0.3 kip/ft
      bridge.left: {sidewalk_width: 3 ft}
      bridge.right: {sidewalk_width: 3 ft}
    values: {w_PL: 0.225 kip/ft ± 0.1%, M_PL.sagging: 281.25 kip*ft ± 0.1%}
  - name: Out of range, the checks wait for a refined analysis
    given: {bridge.deck.thickness: 12.5 in}
    verdict: refined_analysis_required
    clauses: {check.sagging.interior: out_of_range}
  - name: A steel box is not covered
    given:
      bridge.type: spread_box
      bridge.girders:
        {count: 3, spacing: 14 ft, overhang: 5 ft, material: steel, shape: box, width: 7 ft, depth: 60 in, yield_strength: 50 ksi}
    clauses: {resistance.kind: not_covered}
  - name: A tee is checked in shear from its critical section
    source: Half of a 12 in bearing, and with no bars given, 0.72 of 30 in.
    given:
      bridge.spans: [30 ft]
      bridge.girders:
        {count: 5, spacing: 7 ft, overhang: 3 ft, material: concrete, shape: tee, depth: 30 in, web_thickness: 15 in,
         bearing_width: 12 in}
    values: {shear.critical_distance: 2.3 ft ± 0.1%}
    missing: [bridge.girders.bars.area]
  - name: Adjacent beams carry their own width of slab
    given:
      bridge.type: shear_connected
      bridge.spans: [70 ft]
      bridge.girders:
        {count: 8, spacing: 4 ft, width: 4 ft, material: prestressed_concrete, shape: box, depth: 33 in, web_thickness: 5 in,
         flange_thickness: 5.5 in, concrete_strength: 6 ksi, transfer_strength: 4.5 ksi}
    values: {b_slab: 48 in ± 0.1%}
    clauses: {joints.confirmed: needs_judgement}
  - name: A continuous slab is checked as strips one foot wide
    given:
      topics: [resistance]
      bridge.type: slab
      bridge.spans: [25 ft, 25 ft]
      bridge.continuous: true
      bridge.width: 36 ft
      bridge.girders: null
      bridge.deck.thickness: 16 in
      bridge.deck.sidewalk_width: 4 ft
      bridge.deck.sidewalk_weight: 0.4 kip/ft
      bridge.roadway_width: 25 ft
    values: {b_slab: 12 in ± 0.001, w_DC2: 0 kip/ft ± 0.001}
    clauses: {check.shear.interior: not_applicable, check.hogging.exterior: needs_input}
