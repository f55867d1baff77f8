topic: applicability
source: mechanics
basis: statics
clauses:
  # It is a limit so that it withholds all that the other limits do. The code has a method, so it is never out of range.
  - id: coverage.boxes
    title: A kind of girder whose table is at hand
    ref: $ref_tables
    when: with_boxes or (type == "shear_connected" and not planks_are_tabulated)
    reason: The rule set has the tables for this kind of bridge.
    unless:
      - when: type == "multicell_box"
        not_covered: >
          The rule set lacks the code's method for a multicell box, so only a refined design can be checked,
          against the shell.
      - when: type == "shear_connected"
        not_covered: >
          The rule set lacks the code's table for shear-connected beams, so only a refined design can be checked,
          against the articulated plate. That models simple spans only.
      - when: with_boxes
        not_covered: >
          The rule set lacks the code's table for box girders, so only a refined design can be checked, against the
          grillage or the shell.
    limit: open_girders

  - id: judgement.steel_box
    topic: distribution
    title: Steel boxes that keep their shape
    ref: $ref_refined
    when: design_method == "refined" and with_boxes and type != "multicell_box" and material == "steel"
    reason: No refined design rests on steel boxes.
    judgement: >
      The solvers take each box as closed by the slab and at its supports, on bearings that stop it twisting, and give
      no stress from its distortion. Does bracing keep the boxes in shape, before the slab sets too, and is any stated
      torsion constant that of the closed cell?
