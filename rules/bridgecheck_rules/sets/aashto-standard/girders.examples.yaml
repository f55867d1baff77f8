base:
  analysis: simplified
  bridge:
    type: slab_on_girder
    spans: [100 ft]
    skew: 0 deg
    roadway_width: 36 ft
    regular: true
    girders: {count: 5, spacing: 8 ft, curb_offset: 2 ft, material: steel, shape: i}
    deck: {thickness: 8 in}
examples:
  - name: Steel girders at 8 ft under HS20
    source: Razzaq, equation 2.11; Appendix A of the specifications; statics
    verdict: within_limits
    values:
      design_lanes: 3 ± 0
      impact: 0.22222 ± 0.00001
      moment.vehicle: 1523.9 kip*ft ± 0.01%
      shear.vehicle: 65.28 kip ± 0.01%
      factor.moment.interior.uls: 0.72727 ± 0.0001
      factor.moment.exterior.uls: 0.66667 ± 0.0001   # 8 / (4 + 2) wheel lines; the lever rule gives 1.25
      moment.live.interior: 1354.6 kip*ft ± 0.05%
      shear.live.interior: 63.80 kip ± 0.05%   # 1.2222 × (32 × 0.875 + 33.28 × 0.72727)
      reaction.live.interior: 63.80 kip ± 0.05%

  - name: The lane load governs a long span, and its 26 kip stands at the support
    source: Statics
    given: {bridge.spans: [200 ft]}
    values:
      moment.lane: 4730.8 kip*ft ± 0.05%   # (3200 + 900) × 1.15385
      shear.live.interior: 79.96 kip ± 0.05%   # 1.15385 × (26 × 0.875 + 64 × 0.72727)

  - name: Impact stops at 30%
    source: Article 3.8.2.1
    given: {bridge.spans: [30 ft]}
    values: {impact: 0.3 ± 0}

  - name: Unequal simple spans each take their own impact
    source: Article 3.8.2.1, and 449.8 kip·ft on 40 ft from Appendix A
    given: {bridge.spans: [40 ft, 100 ft], bridge.continuous: false}
    values: {moment.lane: 1862.6 kip*ft ± 0.05%, factor.moment.interior.uls.pier: absent,
             impact.span_1: 0.3 ± 0, impact.span_2: 0.22222 ± 0.00001,
             moment.live.interior.span_1: 425.3 kip*ft ± 0.05%, moment.live.interior.span_2: 1354.6 kip*ft ± 0.05%}

  - name: Unequal continuous spans each take their own impact, and each pier that of its two spans
    source: Article 3.8.2, with 50/205, 50/285, 50/225, 50/245 and 50/255
    given: {bridge.spans: [80 ft, 160 ft, 100 ft], bridge.continuous: true}
    values: {impact.span_1: 0.24390 ± 0.00001, impact.span_2: 0.17544 ± 0.00001, impact.span_3: 0.22222 ± 0.00001,
             impact.pier_1: 0.20408 ± 0.00001, impact.pier_2: 0.19608 ± 0.00001}

  - name: Two continuous spans take a second concentrated load for hogging
    source: Statics, wL²/8 + 2 × 0.09623 PL
    given: {bridge.spans: [100 ft, 100 ft], bridge.continuous: true}
    values: {moment.lane.pier: 1401.2 kip*ft ± 0.05%, moment.live.interior.pier: 1019.0 kip*ft ± 0.05%,
             reaction.live.interior.pier: 98.92 kip ± 0.05%}   # 1.2222 × (1.25 × 64 × 0.72727 + 26 × 0.875)

  - name: One lane, with close girders
    source: Table 3.23.1
    given: {bridge.roadway_width: 19 ft, bridge.girders.count: 4, bridge.girders.spacing: 5 ft}
    values: {wheel_lines.interior: 0.71429 ± 0.0001, wheel_lines.exterior: 1.0 ± 0.0001}

  - name: A 20 ft roadway has two lanes, and the floor governs a girder under the curb
    source: Articles 3.6 and 3.23.2.3
    given: {bridge.roadway_width: 6096 mm, bridge.girders.spacing: 5 ft, bridge.girders.curb_offset: null}
    values: {design_lanes: 2 ± 0, curb.distance: 0 ft ± 0.001, wheel_lines.exterior: 0.90909 ± 0.0001}

  - name: Exactly 14 ft is still S/5.5
    source: Table 3.23.1
    given: {bridge.girders.count: 3, bridge.girders.spacing: 4267.2 mm, bridge.roadway_width: 32 ft}
    values: {wheel_lines.interior: 2.5455 ± 0.0001, wheel_lines.exterior: 1.8571 ± 0.0001}   # (14 + 8 + 4) / 14

  - name: Past 14 ft the lever rule is prescribed, and is no failure
    source: Statics, wheels at 0, 6, 4 and 10 ft from the girder
    given: {bridge.girders.count: 3, bridge.girders.spacing: 15 ft, bridge.roadway_width: 34 ft}
    verdict: within_limits
    values: {wheel_lines.interior: 2.6667 ± 0.0001}

  - name: Two girders are both exterior
    source: Statics, wheels at 0 and 6 ft from the girder
    given: {bridge.girders.count: 2, bridge.girders.spacing: 12 ft, bridge.roadway_width: 16 ft}
    verdict: within_limits
    values: {wheel_lines.exterior: 1.5 ± 0.0001, factor.moment.interior.uls: absent}

  - name: Tee beams
    source: Table 3.23.1
    given: {bridge.girders.material: concrete, bridge.girders.shape: tee}
    values: {wheel_lines.interior: 1.3333 ± 0.0001, wheel_lines.exterior: 1.25 ± 0.0001}

  - name: Multicell box
    source: Table 3.23.1
    given: {bridge.type: multicell_box, bridge.girders.material: concrete, bridge.girders.overhang: 3.5 ft}
    values: {wheel_lines.interior: 1.1429 ± 0.0001, wheel_lines.exterior: 1.0714 ± 0.0001}

  - name: A skewed multicell box is asked for what the shell needs
    source: Razzaq, §6.1
    given: {analysis: auto, bridge.skew: 40 deg, bridge.type: multicell_box, bridge.girders.material: concrete}
    verdict: refined_analysis_required
    clauses: {run.grillage: needs_input}

  - name: Spread boxes
    source: Article 3.28, by hand; k = 1.28
    given: {bridge.type: spread_box, bridge.girders.material: prestressed_concrete, bridge.girders.shape: box,
            bridge.girders.curb_offset: 0 ft, bridge.girders.web_offset: 2 ft}
    values: {wheel_lines.interior: 1.3024 ± 0.0001, wheel_lines.exterior: 1.25 ± 0.0001}

  - name: Too many lanes for the spread-box formula
    source: Article 3.28, by hand; k = -0.64
    given: {bridge.type: spread_box, bridge.girders.material: prestressed_concrete, bridge.design_lanes: 6}
    clauses: {wheel_lines.interior: out_of_range}

  - name: Steel boxes are not covered
    source: Article 10.39
    given: {bridge.type: spread_box}
    verdict: incomplete
    clauses: {section.covered: not_covered}

  - name: A multi-beam deck
    source: WSDOT's WBFL test of the same formula in lanes, 0.55226
    given:
      {bridge.type: shear_connected, bridge.spans: [120.25 ft], bridge.width: 30 ft, bridge.roadway_width: 28 ft,
       bridge.design_lanes: 4, bridge.girders.spacing: 6 ft, bridge.girders.material: prestressed_concrete,
       bridge.girders.inertia: 559367.214 in^4, bridge.girders.torsion_constant: 33064.695 in^4}
    values: {factor.moment.interior.uls: 0.55226 ± 0.0001, factor.moment.exterior.uls: 0.55226 ± 0.0001}

  - name: A multi-beam deck of seven lanes
    source: Article 3.23.4.3
    given:
      {bridge.type: shear_connected, bridge.spans: [120.25 ft], bridge.width: 30 ft, bridge.roadway_width: 28 ft,
       bridge.design_lanes: 7, bridge.girders.spacing: 6 ft, bridge.girders.material: prestressed_concrete,
       bridge.girders.inertia: 559367.214 in^4, bridge.girders.torsion_constant: 33064.695 in^4}
    clauses: {wheel_lines.interior: out_of_range}

  - name: A multi-beam deck weak in torsion goes to the articulated plate
    source: Article 3.23.4.3
    given:
      {bridge.type: shear_connected, bridge.spans: [120.25 ft], bridge.width: 30 ft, bridge.roadway_width: 28 ft,
       bridge.design_lanes: 2, bridge.girders.spacing: 6 ft, bridge.girders.material: prestressed_concrete,
       bridge.girders.inertia: 559367.214 in^4, bridge.girders.torsion_constant: 20000 in^4, analysis: auto}
    verdict: refined_analysis_required
    clauses: {limit.multi_beam.torsion: out_of_range, refined.factor.moment.exterior.uls: computed}

  - name: A skew over 30° lists what the grillage still needs
    source: Razzaq, §6.1
    given: {analysis: auto, bridge.skew: 35 deg}
    verdict: refined_analysis_required
    values: {factor.moment.interior.uls: absent}
    clauses: {limit.skew: out_of_range, run.grillage: needs_input}

  - name: The option makes the skew a warning
    source: Razzaq, §6.1
    given: {bridge.skew: 35 deg, options.skew_advice: warning}
    verdict: within_limits
    warns: [advice.skew]

  - name: Fewer lanes, a lighter truck and a very long span each need judgement
    source: Articles 3.6 and 3.7
    given: {bridge.design_lanes: 1, loading.vehicle: H15, bridge.spans: [510 ft]}
    verdict: incomplete
    clauses: {override.design_lanes: needs_judgement, judgement.vehicle: needs_judgement,
              judgement.span: needs_judgement}

  - name: Another code's truck is not checked, and HS20 is shown in its place
    source: Appendix A of the specifications
    given: {loading.vehicle: Class B}
    verdict: incomplete
    clauses: {description.unchecked: not_covered}
    values: {moment.vehicle: 1523.9 kip*ft ± 0.01%}
    warns: [advice.vehicle]

  - name: A listed axle replaces the truck
    source: Statics, PL/4
    given: {loading.axles: [80 kip], loading.gauge: 6 ft}
    values: {moment.lane: 2444.4 kip*ft ± 0.01%}
    clauses: {judgement.vehicle: needs_judgement}

  - name: Using the moment factor for shear fails
    source: Article 3.23.1
    given:
      design.values: {factor.moment.interior.uls: 0.728, factor.moment.exterior.uls: 0.667,
                      factor.shear.interior.uls: 0.728, factor.shear.exterior.uls: 0.667}
    verdict: non_compliant
    clauses: {design.factor.shear.interior.uls: fail, design.factor.shear.exterior.uls: pass}

  - name: A curb offset too small for the roadway leaves more to the other side
    source: Geometry, 36 − 32 − 1 ft; statics, wheels 1 ft outside and 5 ft inside the girder
    given: {bridge.girders.curb_offset: 1 ft}
    values: {curb.distance: 3 ft ± 0.001, wheel_lines.exterior: 1.5 ± 0.0001}

  - name: One sidewalk moves the roadway towards the other exterior girder
    source: Statics, wheels 1 ft outside and 5 ft inside the left girder
    given: {bridge.girders.curb_offset: null, bridge.roadway_width: 32 ft, bridge.girders.overhang: 4.5 ft,
            bridge.deck.barrier_width: 1.5 ft, bridge.right.sidewalk_width: 6 ft}
    verdict: within_limits
    values: {wheel_lines.exterior: 1.5 ± 0.0001, roadway.loaded: 32 ft ± 0.001}

  - name: A design must confirm a roadway that was taken as central
    source: Geometry
    given: {bridge.girders.curb_offset: null, design.values: {factor.moment.exterior.uls: 0.7}}
    clauses: {roadway.central: needs_judgement}

  - name: A spread box's curb offset is from its outer web
    source: Geometry, 2 + (4 − 0.5)/2 ft
    given: {bridge.type: spread_box, bridge.girders.shape: box, bridge.girders.width: 48 in,
            bridge.girders.web_thickness: 6 in, bridge.girders.material: prestressed_concrete}
    values: {curb.distance: 3.75 ft ± 0.001}

  - name: Steel boxes get no S/5.5 for being called girders
    source: Article 10.39
    given: {bridge.girders.shape: box}
    verdict: incomplete
    clauses: {section.boxes: not_covered}

  - name: A concrete I-girder gets no tee's S/6 for leaving out its prestress
    source: Table 3.23.1
    given: {bridge.girders.material: concrete}
    clauses: {wheel_lines.interior: not_covered}

  - name: More lanes can lower a multi-beam deck's factor, so they need judgement
    source: Article 3.23.4.3, where D is 6.12 ft for three lanes and 6.25 ft for four
    given: {bridge.type: shear_connected, bridge.width: 36 ft, bridge.girders.count: 9, bridge.girders.spacing: 4 ft,
            bridge.girders.inertia: 100000 in^4, bridge.girders.torsion_constant: 200000 in^4, bridge.design_lanes: 4}
    clauses: {override.design_lanes: needs_judgement}

  - name: A design may state its moments in wheel lines
    source: Table 3.23.1 and Article 3.23.2.3, 8/5.5 and 8/6; the shears are generous
    given:
      design.values: {wheel_lines.interior: 1.455, wheel_lines.exterior: 1.334, factor.shear.interior.uls: 0.9,
                      factor.shear.exterior.uls: 0.9}
    verdict: compliant

  - name: A design must confirm S/D for an exterior beam that the lever rule loads more
    source: Statics, one wheel line over the beam, against 4/6.1
    given: {bridge.type: shear_connected, bridge.width: 36 ft, bridge.girders.count: 9, bridge.girders.spacing: 4 ft,
            bridge.girders.inertia: 100000 in^4, bridge.girders.torsion_constant: 200000 in^4,
            design.values: {wheel_lines.exterior: 0.7}}
    clauses: {judgement.exterior_beam: needs_judgement}

  - name: A design that fails only on the advice about skew needs judgement
    source: Razzaq, §6.1; the factors are those of the right bridge
    given:
      bridge.skew: 35 deg
      design.values: {wheel_lines.interior: 1.455, wheel_lines.exterior: 1.334, factor.shear.interior.uls: 0.81,
                      factor.shear.exterior.uls: 0.67}
    verdict: incomplete
    clauses: {limit.skew: needs_judgement}

  - name: A design that is short under either reading of the advice fails
    source: Table 3.23.1, 8/5.5
    given:
      bridge.skew: 35 deg
      design.values: {wheel_lines.interior: 1.2, wheel_lines.exterior: 1.334, factor.shear.interior.uls: 0.81,
                      factor.shear.exterior.uls: 0.67}
    verdict: non_compliant

  - name: A truck that is given only by its weight is not checked
    source: Article 3.7
    given: {loading.gross_weight: 800 kN}
    verdict: incomplete
    clauses: {description.unchecked: not_covered}

  - name: A truck that is heavier on one side is not checked
    source: Article 3.7
    given: {loading.vehicle: HS20, loading.wheel_split: "60:40"}
    verdict: incomplete
    clauses: {loading.wheel_split: not_covered}

  - name: A narrower gauge reaches the lever rule
    source: Statics, wheels at 0 and 4 ft from the girder
    given: {loading.vehicle: HS20, loading.gauge: 4 ft}
    values: {wheel_lines.exterior: 1.5 ± 0.0001}

  - name: Nearly equal spacings give each girder its own
    source: Table 3.23.1 with (8.5 + 8)/2 ft; statics, wheels at 0 and 6 ft in a bay of 8.5 ft, below 8.5/6.125
    given: {bridge.girders.spacing: null, bridge.girders.spacings: [8.5 ft, 8 ft, 8 ft, 7.5 ft]}
    verdict: within_limits
    values: {wheel_lines.interior: 1.5 ± 0.0001, wheel_lines.exterior: 1.3878 ± 0.0001}

  - name: Very unequal spacings need a refined analysis
    source: Geometry, 25% from the mean
    given: {bridge.girders.spacing: null, bridge.girders.spacings: [10 ft, 8 ft, 8 ft, 6 ft]}
    verdict: refined_analysis_required
    clauses: {limit.spacings: out_of_range}

  - name: A slight curve is taken as straight, with a warning
    source: Geometry, an arc of 0.04
    given: {bridge.radius: 2500 ft}
    verdict: within_limits
    warns: [limit.curvature]

  - name: A sharper curve is not
    source: Geometry, an arc of 0.1
    given: {bridge.radius: 1000 ft}
    verdict: refined_analysis_required
    values: {wheel_lines.interior: absent}

  - name: Plate girders may change section along the span
    source: Table 3.23.1; a simple span's moment does not depend on its stiffness
    given:
      bridge.girders: {count: 5, spacing: 8 ft, curb_offset: 2 ft, material: steel, shape: i, depth: 54 in,
                       web_thickness: 0.5 in, flange_width: 16 in, flange_thickness: 1 in, modular_ratio: 8,
                       segments: [{length: 20 ft}, {length: 60 ft, bottom_flange: {width: 16 in, thickness: 2 in}},
                                  {length: 20 ft}]}
    verdict: within_limits
    values: {moment.live.interior: 1354.6 kip*ft ± 0.05%}

  - name: Three spread boxes keep the exterior girder's factor
    source: Article 3.28.2; statics, wheels at 0 and 6 ft from the girder, against 2 × 1/3
    given: {bridge.type: spread_box, bridge.girders.material: prestressed_concrete, bridge.girders.shape: box,
            bridge.girders.count: 3, bridge.roadway_width: 19 ft, bridge.girders.spacing: 7.5 ft,
            bridge.girders.curb_offset: 0 ft, bridge.girders.web_offset: 2 ft}
    values: {wheel_lines.interior: absent, wheel_lines.exterior: 1.2 ± 0.0001}
