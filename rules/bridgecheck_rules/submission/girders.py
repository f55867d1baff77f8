"""The girders as a submission describes them: their layout, their section and how it changes."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from bridgecheck_rules.field_kinds import Choice, Count, FieldGroup, Flag, Several, Size, Text
from bridgecheck_rules.sections import named_section
from bridgecheck_rules.submission.reinforcement import Bars, Stirrups, Strands, TopBars
from bridgecheck_rules.submission.words import MATERIAL, SHAPE, WORDS

MAX_GIRDERS = 200
MAX_SEGMENTS = 500
MATERIALS = ("steel", "concrete", "prestressed_concrete", "timber", "other")
SHAPES = ("i", "tee", "double_tee", "channel", "box", "solid", "voided")

# What bears on a girder's resistance alone, and leaves its stiffness and weight as they are.
DETAILS = ("stiffener_spacing", "bars", "top_bars", "strands", "stirrups")

SPACING = Size("girder spacing", "m", 0.1, 20)
GIRDER_CHOICES = {
    "material": Choice("girder material", MATERIALS, WORDS[MATERIAL]),
    "shape": Choice("girder shape", SHAPES, WORDS[SHAPE]),
}


class SectionName(Text):
    def read(self, given: object) -> str:
        return named_section(super().read(given)).name


class TopFlange(FieldGroup):
    width: Annotated[float | None, Size("top flange's width", "m", 0.05, 6)] = None
    thickness: Annotated[float | None, Size("top flange's thickness", "m", 0.004, 1)] = None


class BottomFlange(FieldGroup):
    width: Annotated[float | None, Size("bottom flange's width", "m", 0.05, 6)] = None
    thickness: Annotated[float | None, Size("bottom flange's thickness", "m", 0.004, 1)] = None


class CoverPlate(FieldGroup):
    width: Annotated[float | None, Size("width of the cover plate under the bottom flange", "m", 0.05, 3)] = (
        None
    )
    thickness: Annotated[float | None, Size("cover plate's thickness", "m", 0.004, 0.2)] = None


class GirderSection(FieldGroup):
    """What may change along a girder."""

    section: Annotated[str | None, SectionName("name of a standard section", 60)] = None
    width: Annotated[float | None, Size("girder width", "m", 0.05, 20)] = None
    depth: Annotated[
        float | None, Size("girder depth, which takes in the slab only for a tee", "m", 0.1, 15)
    ] = None
    stiffness: Annotated[float | None, Size("longitudinal stiffness K_g", "m^4", 1e-5, 500)] = None
    area: Annotated[float | None, Size("area of the bare girder", "m^2", 1e-3, 50)] = None
    inertia: Annotated[float | None, Size("second moment of area of the bare girder", "m^4", 1e-6, 300)] = (
        None
    )
    torsion_constant: Annotated[float | None, Size("girder torsion constant", "m^4", 1e-9, 300)] = None
    eccentricity: Annotated[float | None, Size("eccentricity, girder to deck centroid", "m", 0, 10)] = None
    flange_width: Annotated[float | None, Size("flange width", "m", 0.05, 6)] = None
    flange_thickness: Annotated[float | None, Size("flange thickness", "m", 0.004, 1)] = None
    web_thickness: Annotated[float | None, Size("web thickness", "m", 0.003, 2)] = None
    top_flange: TopFlange = TopFlange()
    bottom_flange: BottomFlange = BottomFlange()
    cover_plate: CoverPlate = CoverPlate()
    haunch: Annotated[float | None, Size("haunch, girder's top to the slab's underside", "m", 0, 0.6)] = None
    composite: Annotated[bool | None, Flag("whether the girder acts with the slab")] = None
    yield_strength: Annotated[float | None, Size("girder steel's yield strength", "MPa", 150, 1000)] = None
    stiffener_spacing: Annotated[float | None, Size("spacing of web stiffeners", "m", 0.1, 100)] = None
    bars: Bars = Bars()
    top_bars: TopBars = TopBars()
    strands: Strands = Strands()
    stirrups: Stirrups = Stirrups()


class Segment(GirderSection):
    """A length of girder, which differs from the girders' own section in what it names."""

    length: Annotated[float, Size("segment's length", "m", 0.1, 5000)]


class Girders(GirderSection):
    count: Annotated[int | None, Count("number of girders", 1, MAX_GIRDERS)] = None
    spacing: Annotated[float | None, SPACING] = None
    spacings: Annotated[
        tuple[Annotated[float, SPACING], ...] | None,
        Field(min_length=1, max_length=MAX_GIRDERS - 1),
        Several(),
    ] = None
    material: Annotated[str | None, GIRDER_CHOICES["material"]] = None
    shape: Annotated[str | None, GIRDER_CHOICES["shape"]] = None
    overhang: Annotated[float | None, Size("overhang, deck edge to outer girder centre", "m", 0, 12)] = None
    curb_offset: Annotated[float | None, Size("curb offset, outer web to curb face", "m", -10, 10)] = None
    web_offset: Annotated[float | None, Size("web offset, girder centre to outer web", "m", 0, 10)] = None
    modular_ratio: Annotated[float | None, Size("modular ratio, girder to deck", "", 0.2, 40)] = None
    elastic_modulus: Annotated[float | None, Size("girder's elastic modulus", "MPa", 5000, 250_000)] = None
    concrete_strength: Annotated[float | None, Size("girder concrete's strength", "MPa", 10, 200)] = None
    transfer_strength: Annotated[
        float | None, Size("girder concrete's strength at transfer", "MPa", 10, 200)
    ] = None
    unit_weight: Annotated[float | None, Size("unit weight of the girder's concrete", "kN/m^3", 14, 28)] = (
        None
    )
    segments: tuple[Segment, ...] | None = Field(None, min_length=1, max_length=MAX_SEGMENTS)
    cross_frames: Annotated[bool | None, Flag("whether there are cross-frames or diaphragms in the span")] = (
        None
    )
    cross_frame_spacing: Annotated[float | None, Size("cross-frame spacing", "m", 0.5, 100)] = None
    cross_frame_area: Annotated[float | None, Size("area of one cross-frame member", "m^2", 1e-5, 0.1)] = None
    cross_frame_inertia: Annotated[
        float | None, Size("second moment of area of a diaphragm, or of a frame as a beam", "m^4", 1e-7, 50)
    ] = None
    diaphragm_thickness: Annotated[float | None, Size("thickness of a solid diaphragm", "m", 0.005, 3)] = None
    inner_frame_spacing: Annotated[
        float | None, Size("spacing of the frames inside a box or tub", "m", 0.5, 100)
    ] = None
    cross_frame_layout: Annotated[
        str | None, Choice("cross-frame layout", ("parallel", "perpendicular", "staggered"))
    ] = None
    end_panel: Annotated[
        float | None, Size("distance from an end bearing to the first web stiffener", "m", 0.1, 100)
    ] = None
    bearing_width: Annotated[float | None, Size("width of a bearing along the span", "m", 0, 3)] = None
    end_projection: Annotated[
        float | None, Size("length of girder beyond the centre of its bearing", "m", 0, 3)
    ] = None
    aggregate_size: Annotated[float | None, Size("largest size of aggregate", "m", 0.004, 0.08)] = None
    exposure: Annotated[
        str | None, Choice("prestressed girders' exposure to corrosion", ("moderate", "severe"))
    ] = None

    @model_validator(mode="after")
    def _has_a_spacing_between_each_two(self) -> Self:
        if self.spacings and self.count not in (None, len(self.spacings) + 1):
            raise ValueError(
                f"count is {self.count}, but spacings lists {len(self.spacings)}. "
                "Give one between each two girders."
            )
        return self
