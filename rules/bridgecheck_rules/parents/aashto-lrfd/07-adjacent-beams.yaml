topic: distribution
source: wbfl
basis: secondary
ref: C4.6.2.2.1
title: Adjacent beams
when: type == "shear_connected" and cross_section != "other"
clauses:
  - id: joints.confirmed
    title: Whether the joints make a unit of the beams
    topic: applicability
    when: (design_method == "simplified" or checks_strength) and as_unit and not given(acts_as_unit)
    reason: No design rests on beams that were assumed to act as a unit.
    judgement: >
      The overlay or the transverse post-tensioning was taken to make the beams act as a unit. Confirm that
      it is enough, or set inputs.acts_as_unit.

  - id: override.acts_as_unit
    title: Beams said to act as a unit, with nothing described that makes them one
    topic: applicability
    when: >
      (design_method == "simplified" or checks_strength) and given(acts_as_unit) and acts_as_unit
      and not (given(shape) and shape in ["box", "solid", "voided"] and given(t_s))
      and not (given(shape) and shape != "channel" and given(key_kind) and key_kind == "post_tensioned")
    reason: No design rests on a unit that the description does not bear out.
    judgement: >
      inputs.acts_as_unit lowers the factors. The code's units are boxes or planks under a deck slab, and beams other
      than channels with transverse post-tensioning. Describe that, or confirm that these joints carry moment.

  - id: section.inertia
    symbol: I
    title: Second moment of area of one beam
    source: mechanics
    basis: statics
    unit: $short^4
    topic: section
    value: I_given

  - id: section.torsion_constant
    symbol: J
    title: Torsion constant of one beam
    source: mechanics
    basis: statics
    unit: $short^4
    topic: section
    value: J_given

  - id: run.plate
    title: Articulated plate analysis
    ref: 4.6.3 and 3.6.1.2.5
    source: programs
    solver: articulated_lanes
    refined: true
    let: {pitch: "min(lane_width, W_r / N_L)"}
    units: {pitch: $long}
    with:
      span: L
      cross_section: deck_layout
      skew: θ
      skew_difference: θ_difference
      regular: regular
      continuous: continuous
      inertia: I
      torsion_constant: J
      modulus_ratio: 2 * (1 + 0.2)
      vehicle: vehicle(design_truck)
      fatigue_vehicle: vehicle(fatigue_truck)
      lane_count: N_L
      lane_width: pitch
      wheel_clearance: wheel_clearance
      lane_factors: m
      patch_length: tyre_length
      patch_width: tyre_width
    warn:
      - when: as_unit
        message: The plate's joints are hinges, so it shares load less than beams that act as a unit do.

  - id: factor.$effect.$girder.$state
    title: Lanes of $effect on an $girder beam for $state, by the plate
    ref: 4.6.3
    source: mechanics
    basis: statics
    by: [refined]
    for: [effect, girder, state]
    claim: at_least
    value: run.plate[effect][girder][state]
