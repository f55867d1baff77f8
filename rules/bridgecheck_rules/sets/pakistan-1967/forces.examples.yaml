base:
  bridge: {spans: [16 m], skew: 0 deg, regular: true, deck: {thickness: 220 mm}}
  inputs: {tank_impact: 0.25}
examples:
  - name: With no room to move, two girders share the tank equally
    source: Statics, 1.25 × 700/4 × (16 − 1.8) over two
    given:
      {bridge.type: slab_on_girder, bridge.width: 4 m, bridge.roadway_width: 3.2 m, bridge.girders.count: 2,
       bridge.girders.spacing: 2.05 m, bridge.girders.material: steel, bridge.girders.shape: i,
       bridge.girders.stiffness: 0.1 m^4, bridge.girders.cross_frames: false}
    verdict: within_limits
    values: {tank.factor.moment.exterior: 0.5 ± 0.005, moment.live.exterior: 1553 kN*m ± 1%,
             moment.live.interior: absent,
             reaction.live.exterior: 388.3 kN ± 1%}   # 1.25 × 700 × (1 − 1.8/16) over two

  - name: A long narrow slab shares the tank evenly across its width
    source: Statics, 1.25 × 700/4 × (16 − 1.8) over 3.2 m
    given: {bridge.type: slab, bridge.width: 3.2 m, bridge.roadway_width: 3.2 m, bridge.deck.thickness: 800 mm}
    verdict: within_limits
    values: {slab.moment.live.interior: 970.7 kN*m/m ± 2%, slab.moment.live.exterior: 970.7 kN*m/m ± 2%}
    clauses: {run.tank.slab_plate: computed, run.tank.slab: not_applicable}

  - name: A refined design may be a little below the solver
    source: Statics, as above; the shears are generous
    given:
      bridge.type: slab
      bridge.width: 3.2 m
      bridge.roadway_width: 3.2 m
      bridge.deck.thickness: 800 mm
      design.method: refined
      design.values: {slab.moment.live.interior: 945 kN*m/m, slab.moment.live.exterior: 945 kN*m/m,
                      slab.shear.live.interior: 400 kN/m, slab.shear.live.exterior: 400 kN/m}
    verdict: compliant

  - name: A design for Class A alone fails
    source: Statics; one train gives about 410 kN·m/m
    given: {bridge.type: slab, bridge.width: 3.2 m, bridge.roadway_width: 3.2 m, bridge.deck.thickness: 800 mm,
            design.values: {slab.moment.live.interior: 420 kN*m/m}}
    verdict: non_compliant

  - name: Continuous slabs go to the grillage
    source: The solvers' limits
    given: {bridge.type: slab, bridge.width: 3.2 m, bridge.roadway_width: 3.2 m, bridge.deck.thickness: 600 mm,
            bridge.spans: [10 m, 10 m], bridge.continuous: true, inputs.train_gap: 18 m, inputs.tank_impact: 0.3}
    clauses: {run.train.slab: computed, slab.moment.live.interior.pier: computed}

  - name: Beams with shear keys go to the articulated plate
    source: The solvers' limits
    given:
      {bridge.type: shear_connected, bridge.width: 8.4 m, bridge.roadway_width: 7.3 m, bridge.girders.count: 7,
       bridge.girders.spacing: 1.2 m, bridge.girders.inertia: 0.03 m^4, bridge.girders.torsion_constant: 0.06 m^4}
    verdict: within_limits
    clauses: {run.train.articulated: computed, run.tank.articulated: computed}

  - name: A voided slab is asked for what the shell needs
    source: The solvers' limits
    given: {bridge.type: voided_slab, bridge.width: 3.2 m, bridge.roadway_width: 3.2 m, bridge.deck.thickness: 800 mm}
    verdict: incomplete
    clauses: {run.train.slab: needs_input}

  - name: So is a multicell box
    source: The solvers' limits
    given: {bridge.type: multicell_box, bridge.roadway_width: 7.3 m}
    verdict: incomplete
    clauses: {run.train.grillage: needs_input}

  - name: A simplified review gives the forces per lane, starts no solver and passes nothing
    source: Statics, 700/4 × (16 − 1.8) with impact
    given: {bridge.type: slab, bridge.width: 3.2 m, bridge.roadway_width: 3.2 m, bridge.deck.thickness: 800 mm,
            analysis: simplified, design.values: {slab.moment.live.interior: 2000 kN*m/m}}
    verdict: incomplete
    values: {tank.moment.lane: 3106.25 kN*m ± 0.01%, slab.moment.live.interior: absent}
    clauses: {analysis.wanted: not_covered}

  - name: A roadway to one side puts the whole tank on one side of the deck
    source: Statics, with the tank's centre 1.4 m from the middle of two girders 4 m apart
    given:
      {bridge.type: slab_on_girder, bridge.roadway_width: 3.2 m, bridge.girders.count: 2, bridge.girders.spacing: 4 m,
       bridge.girders.overhang: 1 m, bridge.deck.barrier_width: 0 m, bridge.right.sidewalk_width: 2.8 m,
       bridge.girders.material: steel, bridge.girders.shape: i, bridge.girders.stiffness: 0.1 m^4,
       bridge.girders.cross_frames: false, bridge.deck.thickness: 150 mm}
    values: {tank.factor.moment.exterior: 0.85 ± 0.04}   # The slab's torsion evens it out a little.

  - name: A design must confirm a roadway that was taken as central
    source: Geometry
    given: {bridge.type: slab, bridge.width: 5 m, bridge.roadway_width: 3.2 m, bridge.deck.thickness: 800 mm,
            design.values: {slab.moment.live.interior: 2000 kN*m/m}}
    clauses: {roadway.central: needs_judgement}
