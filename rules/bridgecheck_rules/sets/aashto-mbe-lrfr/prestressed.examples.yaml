# Example A3 of the manual is recalled, and was not read. The stirrups and the deck's edges are made up.
base:
  rating: {condition: good, adtt: 5000}
  bridge:
    type: slab_on_girder
    spans: [80 ft]
    skew: 0 deg
    roadway_width: 27.5 ft
    regular: true
    humidity: 70
    girders:
      count: 4
      spacing: 8.5 ft
      overhang: 2.5 ft
      section: AASHTO IV
      composite: true
      haunch: 1 in
      concrete_strength: 5 ksi
      transfer_strength: 4 ksi
      exposure: moderate
      strands: {area: 4.896 in^2, height: 3.75 in, strength: 270 ksi, relaxation: low}
      stirrups: {area: 0.4 in^2, spacing: 9 in, yield_strength: 60 ksi}
    deck: {thickness: 8.5 in, concrete_strength: 4 ksi, barrier_width: 1.5 ft}
    dead_loads:
      interior: {on_girder: 1.9 klf, on_composite: 0.25 klf, surfacing: 0.203 klf}
      exterior: {on_girder: 1.9 klf, on_composite: 0.25 klf, surfacing: 0.203 klf}
examples:
  - name: Example A3, as recalled
    verdict: compliant
    values:
      resistance.moment.interior: 6244.4 kip*ft ± 0.5%
      rating.inventory.flexure.interior: 1.48 ± 1.5%
      rating.operating.flexure.interior: 1.92 ± 1.5%
      rating.inventory.service.interior: 1.21 ± 1.5%
      rating.operating.service.interior: absent
      service_factor.legal: 1

  - name: Shear by the general procedure is iterated
    source: >
      An independent calculation at 22 ft, where one pass gives 2.077. The stirrups are at 12 in only there, so that the
      section governs.
    given:
      bridge.girders.stirrups.spacing: 3 in
      bridge.girders.segments: [{length: 22 ft}, {length: 4 in, stirrups: {spacing: 12 in}}]
    values: {rating.inventory.shear.interior: 1.371 ± 1.5%}

  - name: A failure in Service III alone is for the owner to judge
    given: {bridge.girders.strands.area: 4.2 in^2, inputs.emergency_route: true}
    verdict: incomplete
    clauses: {carries.su7: needs_judgement, posting.required: needs_judgement}

  - name: An owner who omits it need not post
    given: {bridge.girders.strands.area: 4.2 in^2, options.optional_service: omit}
    verdict: compliant
    values: {rating.su7.service.interior: absent}
    warns: [carries.inventory]

  - name: A bridge is not cleared on a guess at its strand
    source: Normal strand loses 19 ksi more, which takes 0.3 ksi of the 1.0 that Service III leaves for live load.
    given: {bridge.girders.strands.relaxation: null}
    verdict: incomplete
    missing: [bridge.girders.strands.relaxation]
    warns: [strands.debonded]
