id: csa-s6-00
language: 2
extends: csa-s6
title: CSA S6-00 simplified method of analysis
version: "2"
edition: CAN/CSA-S6-00, Canadian Highway Bridge Design Code, Section 5
summary: >
  Live and dead load distribution in slab-on-girder, slab, voided slab and multi-lane shear-connected
  bridges. The formulas are quoted by other works. The tables of F and C_f are recalled, so results are provisional.
covers:
  - Conditions for the simplified methods for dead and live load
  - Skew limits, and the largest skew that the bridge could have
  - Amplification factors F_m and F_v at ULS and SLS, for highway classes A and B
  - Fatigue, and other missing cells, from F, C_f and C_e that the submission supplies
  - Forces per girder, or per metre of slab, in each span and at each pier, and girder reactions
  - The deflection under one truck, from the fatigue cells or a refined analysis
  - The commentary's skew parameters ε and η
  - Grillage, shell or articulated plate analysis where a limit is broken or a table is not at hand
leaves_out:
  - >
    The fatigue tables, the tables for highway classes C and D, and shear in solid slabs of three lanes or more. A solver
    checks a refined design in their place, and runs for fatigue where `topics` or the design asks for it
  - Transverse shear in shear keys, and the commentary's skew magnifier C_v
  - Single-lane shear-connected bridges, for which there is bc-forestry-2004
readings:
  - passage: One source prints F_m ≤ 1.05.
    reading: F_m ≥ 1.05, as the thesis quotes it.
  - passage: C_f for a one-lane girder bridge is recalled as either 5 − 12/L or 5 − 15/L.
    reading: Whichever gives the larger moment.
  - passage: The equivalent spans of a continuous bridge were not found for this edition.
    reading: >
      The shortest that later editions use, which give the smallest F: 0.75 L, 0.5 L, and 0.20 (L₁ + L₂) at a pier.
  - passage: Shear-connected beams.
    reading: >
      They take the multi-spine table, as Bakht suggests, and the skew limit of slabs, which is the stricter.
      β has the beams' full torsional rigidity. Bakht halves it for planks that can twist on their supports: for
      those, give half of J as bridge.girders.torsion_constant.
  - passage: Clause numbers.
    reading: >
      Bakht cites clauses 5.7.1.2, 5.7.1.3, 5.7.1.5 and 5.7.1.8 of S6-00. The others are those that the thesis
      cites for S6-06, or for S6-14 in Section 3.
  - passage: Where the conditions are not fully met, the engineer may judge that the method still applies.
    reading: >
      The conditions are applied strictly. The option unmet_conditions leaves regularity, the spacings and the
      overhang to an attestation. The limits on skew and curvature are never waived.
sources:
  bakht-2004: >
    Bakht, B. (2004). Simplified Analysis of Single-Lane Shear-Connected Concrete Plank Bridges, and its
    companion on skew, for the British Columbia Ministry of Forests. They quote CAN/CSA-S6-00.
  own-copy: The submitter's own copy of the code.
scope:
  when: >
    type in ["slab_on_girder", "slab", "voided_slab"] or (type == "shear_connected" and first(W_c, B) > 6)
    or (type in ["spread_box", "multicell_box"] and rule_sets_named)
  reason: >
    The simplified method is for slab-on-girder, slab, voided slab and box girder bridges, and shear-connected beams of
    two lanes or more. The code has no simplified method for a single-lane plank bridge: use bc-forestry-2004.
  ref: Clause 5.7.1
  source: bakht-2004
  basis: secondary
options:
  unmet_conditions:
    choices: [out_of_range, judgement]
    default: out_of_range
    readings: [judgement]
    means: Whether an irregular deck or a long overhang bars the method, or is left to the engineer.
inputs:
  F_interior: {unit: m, low: 1, high: 60, means: "F for interior moment at ULS and SLS, from your copy of the code"}
  F_exterior: {unit: m, low: 1, high: 60, means: "F for exterior moment at ULS and SLS, from your copy"}
  F_shear: {unit: m, low: 1, high: 60, means: "F for shear at ULS and SLS, from your copy"}
  C_f: {low: -10, high: 25, means: "C_f in per cent at ULS and SLS, from your copy"}
  F_interior_fls: {unit: m, low: 1, high: 60, means: "F for interior moment at FLS, from your copy"}
  F_exterior_fls: {unit: m, low: 1, high: 60, means: "F for exterior moment at FLS, from your copy"}
  F_shear_fls: {unit: m, low: 1, high: 60, means: "F for shear at FLS, from your copy"}
  C_f_fls: {low: -10, high: 25, means: "C_f in per cent at FLS, from your copy"}
  C_e: {low: -50, high: 200, means: "C_e in per cent for the exterior girder at FLS, from your copy"}
topics:
  distribution:
    states:
      - [factor.moment.interior.uls, moment.live.interior, moment.girder, amplification.moment.interior,
         slab.factor.moment.interior.uls, slab.moment.live.interior]
      - [factor.moment.exterior.uls, moment.live.exterior, moment.girder, amplification.moment.exterior,
         slab.factor.moment.exterior.uls, slab.moment.live.exterior]
      - [factor.shear.interior.uls, shear.live.interior, shear.girder, amplification.shear,
         slab.factor.shear.interior.uls, slab.shear.live.interior]
      - [factor.shear.exterior.uls, shear.live.exterior, shear.girder, amplification.shear,
         slab.factor.shear.exterior.uls, slab.shear.live.exterior]
      - [factor.moment.interior.uls.pier, moment.live.interior.pier, moment.girder.pier,
         amplification.moment.interior.pier, slab.factor.moment.interior.uls.pier, slab.moment.live.interior.pier]
      - [factor.moment.exterior.uls.pier, moment.live.exterior.pier, moment.girder.pier,
         amplification.moment.exterior.pier, slab.factor.moment.exterior.uls.pier, slab.moment.live.exterior.pier]
      - [factor.shear.interior.uls.pier, shear.live.interior.pier, shear.girder.pier, amplification.shear.pier,
         slab.factor.shear.interior.uls.pier, slab.shear.live.interior.pier]
      - [factor.shear.exterior.uls.pier, shear.live.exterior.pier, shear.girder.pier, amplification.shear.pier,
         slab.factor.shear.exterior.uls.pier, slab.shear.live.exterior.pier]
  joints: {}
  skew_commentary: {}
