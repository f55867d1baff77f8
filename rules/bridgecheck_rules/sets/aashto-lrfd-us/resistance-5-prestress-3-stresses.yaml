topic: resistance
source: civilpy
basis: secondary
title: Stresses in a pretensioned girder
when: resistance.kind == "prestressed"
symbols:
  corrosion:
    input: bridge.girders.exposure
    default: moderate
    why: no severe exposure is stated
    harsher: severe
  box_floor: {input: bridge.girders.bottom_flange.thickness, unit: in}
clauses:
  - id: prestress.at_soffit
    symbol: f_cpe
    title: Compression at the soffit from the effective prestress
    ref: 5.9.4.2 (5.9.2.3.2)
    source: mechanics
    basis: statics
    unit: ksi
    value: A_pe * f_pe * (1 / A_g + e_p * y_b / I_g)

  - id: service.load_factor
    title: Live-load factor in Service III
    ref: Table 3.4.1-1
    source: pgsuper
    value: 0.80

  - id: service.limit.sagging
    title: Most tension at the soffit in Service III
    ref: Table 5.9.4.2.2-1 (5.9.2.3.2b-1)
    unit: ksi
    rows:
      - {when: corrosion == "moderate", value: "min(0.19 * sqrt(f_cg), 0.6)"}
      - {when: corrosion == "severe", value: "min(0.0948 * sqrt(f_cg), 0.3)"}

  - id: service.modulus.sagging
    title: Section modulus of the soffit, with the slab
    ref: 5.9.4.2 (5.9.2.3.2)
    source: mechanics
    basis: statics
    unit: in^3
    value: I_c / y_bc

  - id: service.dead.sagging
    title: Tension at the soffit from dead load and prestress
    ref: 5.9.4.2 (5.9.2.3.2)
    source: mechanics
    basis: statics
    unit: ksi
    value: 12 * M_DC1 * y_b / I_g + 12 * (M_DC2 + M_DW) * y_bc / I_c - f_cpe

  - id: stress.permanent.$face
    title: Compression at the girder's $face from dead load and prestress
    ref: 5.9.4.2 (5.9.2.3.2)
    source: mechanics
    basis: statics
    for: {face: [top, soffit]}
    unit: ksi
    value:
      top: >
        A_pe * f_pe * (1 / A_g - e_p * (h_g - y_b) / I_g) + 12 * M_DC1 * (h_g - y_b) / I_g
        + 12 * (M_DC2 + M_DW) * (h_g - y_bc) / I_c
      soffit: -service.dead.sagging

  - id: check.concrete.compression.$loads
    title: Compression in the girder under $loads
    ref: Table 5.9.4.2.1-1 (5.9.2.3.2a-1)
    for: {loads: {permanent: dead load and prestress, total: Service I}}
    unit: ksi
    let:
      f_top:
        permanent: stress.permanent.top
        total: stress.permanent.top + 12 * (M_LL.sagging + M_PL.sagging) * max(h_g - y_bc, 0) / I_c
      f_soffit:
        permanent: stress.permanent.soffit
        total: stress.permanent.soffit + (12 * (M_LL.hogging + M_PL.hogging) * y_bc / I_c if continuous else 0)
      # Away from midspan the soffit's compression turns on the harping and debonding.
      checks_soffit: strands.ends_described or continuous or x_support >= L_girder / 2
      f_most: {permanent: 0.45 * f_cg, total: 0.60 * f_cg}
      compression: max(f_top, f_soffit) if checks_soffit else f_top
    units: {f_top: ksi, f_soffit: ksi, f_most: ksi, compression: ksi}
    unless:
      - when: shape == "box" and b - b_v > 15 * min(t_f, box_floor)
        not_covered: A box's flange that is wider than 15 times its thickness has a lower limit, which is not held here.
      - when: continuous and f_soffit > f_most and not strands.ends_described
        not_covered: >
          The soffit would take {f_soffit}, above {f_most}, if the strands were straight and bonded to the ends.
          Describe their harping or debonding, or give bridge.girders.strands.debonded_area as 0.
    require: compression <= f_most

  - id: stress.transfer.$face
    title: Compression at the girder's $face at transfer
    ref: 5.9.4.1 (5.9.2.3.1)
    source: mechanics
    basis: statics
    for: {face: [top, soffit]}
    when: strands.ends_described
    reason: The strands' layout at the ends is not described.
    unit: ksi
    let:
      P_i: A_pe * (f_pi - Δf_pES)
      M_g: 12 * girder.own_weight * x_span * (L_girder - x_span) / 2
    units: {P_i: kip, M_g: kip*in}
    value:
      top: P_i / A_g - (P_i * e_p - M_g) * (h_g - y_b) / I_g
      soffit: P_i / A_g + (P_i * e_p - M_g) * y_b / I_g
    note: The girder rests where its bearings will be.

  - id: check.concrete.transfer.compression
    title: Compression at transfer
    ref: 5.9.4.1.1 with the 2016 interims (5.9.2.3.1a)
    unit: ksi
    let: {compression: "max(stress.transfer.top, stress.transfer.soffit)"}
    units: {compression: ksi}
    require: compression <= 0.65 * f_ci
    message: Harp or debond more strands, or release them at a greater strength.

  - id: check.concrete.transfer.tension
    title: Tension at transfer
    ref: Table 5.9.4.1.2-1 (5.9.2.3.1b-1)
    unit: ksi
    let: {tension: "max(-stress.transfer.top, -stress.transfer.soffit, 0)"}
    units: {tension: ksi}
    require: tension <= 0.24 * sqrt(f_ci)
    message: Harp or debond more strands. Temporary top strands are not counted.

  - id: check.concrete.transfer.top_bars
    title: Bars for the tension at transfer
    ref: Table 5.9.4.1.2-1 (5.9.2.3.1b-1)
    when: -smallest(stress.transfer.top) > min(0.0948 * sqrt(f_ci), 0.2)
    reason: The tension at transfer needs no bars.
    let: {tension: -smallest(stress.transfer.top)}
    units: {tension: ksi}
    judgement: >
      The girder's top takes {tension} of tension at transfer. Confirm that bonded bars there carry the whole tensile
      force in the concrete.
