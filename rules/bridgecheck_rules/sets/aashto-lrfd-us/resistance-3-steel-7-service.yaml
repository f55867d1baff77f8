topic: resistance
source: steel-programs
basis: secondary
ref: 6.10.4.2.2
title: A steel girder under Service II
when: resistance.kind == "steel"
clauses:
  - id: service.load_factor
    title: Live-load factor of Service II
    ref: Table 3.4.1-1
    value: 1.30

  - id: steel.bend_buckling.$bending
    title: Bend-buckling resistance of the web in $bending
    ref: 6.10.1.9.1
    for: [bending]
    when: {sagging: not acts_with_slab, hogging: continuous}
    reason: {sagging: The web of a composite section in sagging need not be checked., hogging: null}
    unit: ksi
    let:
      D_c: run.steel[bending].elastic_web
      k: 9 / (D_c / D_web)^2
    units: {D_c: in}
    value: min(0.9 * E_steel * k / (D_web / t_w)^2, R_h * F_y)

  - id: steel.service_flange
    title: Limit on a flange's stress under Service II
    unit: ksi
    rows:
      - {when: acts_with_slab, value: 0.95 * R_h * F_y}
      - {when: otherwise, value: 0.80 * R_h * F_y}

  - id: steel.service_limit.$bending.$flange
    title: Greatest main stress that the $flange flange may have in $bending under Service II
    for: [bending, flange]
    when: {sagging: null, hogging: continuous}
    unit: ksi
    value:
      sagging:
        compression: least(steel.service_flange, steel.bend_buckling.sagging)
        tension: least(steel.service_flange, steel.service_with_lateral.sagging)
      hogging:
        compression: least(steel.service_flange, steel.bend_buckling.hogging, steel.service_with_lateral.hogging)
        tension: steel.service_flange

  - id: steel.service_stress.$bending.$flange
    title: Dead-load stress in the $flange flange in $bending
    ref: 6.10.4.2.1
    for: [bending, flange]
    when: {sagging: null, hogging: continuous}
    unit: ksi
    let:
      S_NC: run.steel[bending][flange].steel
      S_LT: run.steel[bending][flange].long_term
    units: {S_NC: in^3, S_LT: in^3}
    value:
      sagging: 12 * (M_DC1 / S_NC + (M_DC2 + M_DW) / S_LT)
      hogging: -12 * (M_DC1 / S_NC + (M_DC2 + M_DW) / S_LT)
    note: In hogging the deck is taken as cracked, which gives the flanges the greater stress.

  - id: steel.service_room.$bending.$flange
    title: $Bending moment that the $flange flange can add to its dead load under Service II
    source: mechanics
    basis: statics
    for: [bending, flange]
    unit: kip*ft
    let:
      S_ST: run.steel[bending][flange].short_term
      room: S_ST * (steel.service_limit[bending][flange] - steel.service_stress[bending][flange]) / 12
    units: {S_ST: in^3, room: kip*ft}
    rows:
      # As at Strength I, bars that are not described are asked for only where the steel alone would fail.
      - sagging: null
        hogging:
          when: acts_with_slab and service.load_factor * (M_LL.hogging + M_PL.hogging) > room and A_rs > 0
          value: room
          note: The deck's bars are counted.
      - when: otherwise
        value: room

  - id: service.$part.$bending
    title: $Part of the flange that governs $bending under Service II
    source: mechanics
    basis: statics
    for:
      bending: null
      part: {limit: stress limit, dead: dead-load stress, modulus: live-load section modulus}
    when: {sagging: null, hogging: continuous}
    unit: {limit: ksi, dead: ksi, modulus: in^3}
    rows:
      - when: steel.service_room[bending].tension <= steel.service_room[bending].compression
        value:
          limit: steel.service_limit[bending].tension
          dead: steel.service_stress[bending].tension
          modulus: run.steel[bending].tension_short_term
        note: It is the tension flange.
      - when: otherwise
        value:
          limit: steel.service_limit[bending].compression
          dead: steel.service_stress[bending].compression
          modulus: run.steel[bending].compression_short_term
        note: It is the compression flange.

  - id: check.steel.deck_stress
    title: Compression in the deck of a shored compact section under Service II
    source: recalled
    basis: unverified
    when: construction == "shored" and steel.compact
    reason: No compact section was shored.
    unit: ksi
    let: {S_slab: run.steel.deck_modulus}
    units: {S_slab: in^3}
    require: 12 * (M_DC2 + M_DW + service.load_factor * (M_LL.sagging + M_PL.sagging)) / S_slab <= 0.6 * f_c
