# Ontario Ministry of Transportation, "Bridge conditions". Its sizes are metres, which only later releases state.
title: Ontario bridge conditions
recognise:
  - [SUBCATEGORY 1, TYPE 1]
  - [SPAN DETAILS, WIDTH TOTAL]
lenient: true

columns:
  ID: {field: id, pattern: 'id \(site.*'}
  _id: {field: ignore, why: a serial number of the download}
  STRUCTURE: name
  HWY NAME: {field: route, also: [HIGHWAY NAME]}
  CATEGORY: {fact: category}
  SUBCATEGORY 1: {fact: family}
  TYPE 1: {fact: form}
  MATERIAL 1: {fact: material}
  "# OF SPANS": {field: bridge.span_count, also: ["NUMBER OF SPAN / CELLS"]}
  SPAN DETAILS:
    field: bridge.spans
    unit: m
    items: '\(\d+\) *= *([\d.,]+)'
    total: 'total *= *([\d.,]+)'
  DECK LENGTH: {field: ignore, also: [DECK / CULVERTS LENGTH], why: the overall length is not a span}
  WIDTH TOTAL: {field: bridge.width, unit: m}
  OPERATION STATUS: {field: status, fact: status}
  CURRENT BCI: condition_index

# The first rule that sets a field decides it.
rules:
  - when: {status: [Pedestrians only]}
    note: The structure carries no highway traffic. It was screened as if it did.
  - {when: {category: [Culvert, Tunnel, Retaining Wall]}, set: {bridge.type: other}}
  - when: {family: [Arch, Frame, Truss, Temporary Modular, Moveable Bridge, Other, Other Bridge, "*Culvert", Tunnel]}
    set: {bridge.type: other}
  - when: {form: [Rigid Frame*, Half Through Girders]}
    set: {bridge.type: other}
  - when: {form: [Solid Slab], material: [Wood, Timber-Concrete Composite]}
    set: {bridge.type: other}
  - {when: {form: [Solid Slab]}, set: {bridge.type: slab}}
  - {when: {form: [Circular Voided Slab, Rectangular Voided Slab]}, set: {bridge.type: voided_slab}}
  - when:
      form: [AASHTO Girder, CPCI Girder, NU Girder, Plate I Girder, Haunched Plate I Girder, Rolled I Beam,
             Curved Web I Girder*]
    set: {bridge.type: slab_on_girder, bridge.girders.shape: i}
  - {when: {form: [T Beam*]}, set: {bridge.type: slab_on_girder, bridge.girders.shape: tee}}
  - {when: {form: [Rectangular Beam]}, set: {bridge.type: slab_on_girder, bridge.girders.shape: solid}}
  - {when: {form: [Hollow Slab/Adjacent Box Beams]}, set: {bridge.type: shear_connected}}
  - when: {form: [Box Beam, Trapezoidal Girders], material: [Steel, Weathering Steel]}
    set: {bridge.type: spread_box, bridge.girders.shape: box}
  - when: {form: [Box Beam, Trapezoidal Girders], material: ["*Concrete"]}
    note: Concrete boxes may be adjacent, spread or multicell, so the type is unknown.
    could_be: [multicell_box, adjacent box, spread_box]

  - {when: {material: [Steel, Weathering Steel]}, set: {bridge.girders.material: steel}}
  - {when: {material: [Reinforced*Concrete]}, set: {bridge.girders.material: concrete}}
  - when: {material: [Prestressed*Concrete, Post-Tensioned*Concrete]}
    set: {bridge.girders.material: prestressed_concrete}
  - {when: {material: ["*Wood*", Timber*]}, set: {bridge.girders.material: timber}}
