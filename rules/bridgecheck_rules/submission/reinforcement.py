"""The bars, strands and stirrups of one concrete girder, and the deck's bars over any girder."""

from typing import Annotated

from bridgecheck_rules.field_kinds import Choice, FieldGroup, Flag, Size


class Bars(FieldGroup):
    area: Annotated[float | None, Size("area of a girder's main bars", "m^2", 5e-5, 0.2)] = None
    depth: Annotated[float | None, Size("depth to the main bars from the deck's top", "m", 0.1, 15)] = None
    yield_strength: Annotated[float | None, Size("main bars' yield strength", "MPa", 150, 1000)] = None


class TopBars(FieldGroup):
    """What resists hogging: a girder's own top bars, and the deck's that run along it."""

    area: Annotated[float | None, Size("area of the top and deck bars along one girder", "m^2", 0, 0.2)] = (
        None
    )
    depth: Annotated[float | None, Size("depth to the top bars from the deck's top", "m", 0.02, 2)] = None
    yield_strength: Annotated[float | None, Size("top bars' yield strength", "MPa", 150, 1000)] = None


class Strands(FieldGroup):
    """Harping and debonding are the same at both ends of a span."""

    area: Annotated[float | None, Size("area of a girder's strands", "m^2", 5e-5, 0.1)] = None
    height: Annotated[float | None, Size("height of the strands above the soffit", "m", 0.02, 10)] = None
    strength: Annotated[float | None, Size("strands' tensile strength", "MPa", 800, 2500)] = None
    diameter: Annotated[float | None, Size("diameter of one strand", "m", 0.005, 0.025)] = None
    end_height: Annotated[
        float | None,
        Size("height of all the strands' centroid at a bearing, if some are harped", "m", 0.02, 10),
    ] = None
    harp_distance: Annotated[
        float | None, Size("distance from a bearing to the harp point", "m", 0.3, 60)
    ] = None
    harped_area: Annotated[float | None, Size("area of the strands that are harped", "m^2", 5e-5, 0.1)] = None
    debonded_area: Annotated[float | None, Size("area of the strands that are debonded", "m^2", 0, 0.1)] = (
        None
    )
    debonded_length: Annotated[
        float | None, Size("distance from a bearing to where the debonding ends", "m", 0.1, 40)
    ] = None
    jacking_stress: Annotated[float | None, Size("strands' stress before transfer", "MPa", 400, 2200)] = None
    effective_stress: Annotated[float | None, Size("strands' stress after all losses", "MPa", 300, 2000)] = (
        None
    )
    relaxation: Annotated[str | None, Choice("strands' relaxation", ("low", "normal"))] = None
    post_tensioned: Annotated[bool | None, Flag("whether any strands are post-tensioned")] = None


class Stirrups(FieldGroup):
    area: Annotated[float | None, Size("area of one stirrup's legs, or 0 for none", "m^2", 0, 0.01)] = None
    spacing: Annotated[float | None, Size("stirrup spacing", "m", 0.03, 2)] = None
    yield_strength: Annotated[float | None, Size("stirrups' yield strength", "MPa", 150, 1000)] = None
    end_spacing: Annotated[float | None, Size("stirrup spacing near the bearings", "m", 0.03, 2)] = None
    end_length: Annotated[
        float | None, Size("distance from a bearing over which the end spacing holds", "m", 0.1, 60)
    ] = None
