"""The bridge as a submission describes it. Any field may be left out.

The bounds here only catch slips of unit and typing. A code's own limits are in its rule files.
"""

from typing import Annotated, Any, Self

from pydantic import Field, model_validator

from bridgecheck_rules.field_kinds import Choice, Count, FieldGroup, Flag, Several, Size, word_among
from bridgecheck_rules.submission.girders import GIRDER_CHOICES, MAX_GIRDERS, Girders
from bridgecheck_rules.submission.words import GIRDERS_OF_TYPE, TYPE, WORDS

MAX_SPANS = 500
BRIDGE_TYPES = (
    "slab",
    "voided_slab",
    "slab_on_girder",
    "shear_connected",
    "spread_box",
    "multicell_box",
    "other",
)
DECK_MATERIALS = ("concrete", "steel_grid", "steel_plate", "timber", "aluminium", "other")
SKEW = Size("skew", "deg", -89, 89)
LEAST_RADIUS = 5.0


class PerCent(Size):
    """70 and 70% are the same."""

    def read(self, given: object) -> float:
        return super().read(given.strip().removesuffix("%") if isinstance(given, str) else given)


class Edge(FieldGroup):
    """One side of the deck, looking from the first support. From the edge: the barrier, then the sidewalk."""

    overhang: Annotated[
        float | None, Size("overhang on this side, deck edge to girder centre", "m", 0, 12)
    ] = None
    barrier_width: Annotated[float | None, Size("barrier width on this side", "m", 0, 3)] = None
    barrier_weight: Annotated[float | None, Size("barrier weight on this side", "kN/m", 0, 100)] = None
    sidewalk_width: Annotated[float | None, Size("sidewalk width on this side", "m", 0, 15)] = None
    sidewalk_weight: Annotated[float | None, Size("sidewalk weight on this side", "kN/m", 0, 200)] = None


class GirderLoads(FieldGroup):
    """The whole dead load on one girder, in place of that worked out."""

    on_girder: Annotated[
        float | None, Size("dead load on the bare girder, with its own weight", "kN/m", 0, 1000)
    ] = None
    on_composite: Annotated[float | None, Size("dead load added once the slab has set", "kN/m", 0, 500)] = (
        None
    )
    surfacing: Annotated[float | None, Size("weight of surfacing and utilities", "kN/m", 0, 500)] = None


class DeadLoads(FieldGroup):
    interior: GirderLoads = GirderLoads()
    exterior: GirderLoads = GirderLoads()


class Deck(FieldGroup):
    material: Annotated[
        str | None, Choice("deck material", DECK_MATERIALS, WORDS["bridge.deck.material"])
    ] = None
    thickness: Annotated[float | None, Size("slab thickness", "m", 0.02, 3)] = None
    span: Annotated[float | None, Size("deck slab's span between girders", "m", 0.1, 20)] = None
    continuous: Annotated[bool | None, Flag("whether the deck slab runs over three or more girders")] = None
    stiffness_ratio: Annotated[float | None, Size("deck stiffness ratio D_x / D_y", "", 0.01, 1000)] = None
    elastic_modulus: Annotated[float | None, Size("deck's elastic modulus", "MPa", 5000, 250_000)] = None
    concrete_strength: Annotated[float | None, Size("concrete strength", "MPa", 10, 200)] = None
    steel_yield: Annotated[float | None, Size("reinforcement's yield strength", "MPa", 150, 1000)] = None
    effective_depth: Annotated[float | None, Size("effective depth", "m", 0.02, 3)] = None
    wearing_surface: Annotated[float | None, Size("thickness of the wearing surface", "m", 0, 1)] = None
    barrier_width: Annotated[float | None, Size("barrier width", "m", 0, 3)] = None
    barrier_weight: Annotated[float | None, Size("weight of one barrier", "kN/m", 0, 100)] = None
    sidewalk_width: Annotated[float | None, Size("sidewalk width", "m", 0, 15)] = None
    sidewalk_weight: Annotated[float | None, Size("weight of one raised sidewalk", "kN/m", 0, 200)] = None
    unit_weight: Annotated[float | None, Size("unit weight of the deck's concrete", "kN/m^3", 14, 28)] = None
    overhang_thickness: Annotated[float | None, Size("thickness of the deck overhang", "m", 0.02, 3)] = None
    cover: Annotated[float | None, Size("cover to the bottom steel", "m", 0.005, 0.2)] = None
    top_cover: Annotated[float | None, Size("cover to the top steel", "m", 0.005, 0.2)] = None
    bar_diameter: Annotated[float | None, Size("main bar diameter", "m", 0.004, 0.08)] = None
    bar_spacing: Annotated[float | None, Size("main bar spacing", "m", 0.02, 2)] = None
    top_bar_diameter: Annotated[
        float | None, Size("diameter of a slab bridge's top bars", "m", 0.004, 0.08)
    ] = None
    top_bar_spacing: Annotated[float | None, Size("spacing of a slab bridge's top bars", "m", 0.02, 2)] = None
    void_diameter: Annotated[float | None, Size("diameter of a slab's round voids", "m", 0.05, 2.8)] = None
    void_spacing: Annotated[
        float | None, Size("spacing of a slab's voids, centre to centre", "m", 0.1, 8)
    ] = None

    @model_validator(mode="after")
    def _steel_is_inside_the_slab(self) -> Self:
        if self.effective_depth and self.thickness and self.effective_depth >= self.thickness:
            raise ValueError("effective_depth must be less than thickness. Measure it to the steel's centre.")
        return self

    @model_validator(mode="after")
    def _voids_are_inside_the_slab(self) -> Self:
        if self.void_diameter and self.thickness and self.void_diameter >= self.thickness:
            raise ValueError("the voids are as deep as the slab. Give the slab's whole depth as thickness.")
        if self.void_diameter and self.void_spacing and self.void_diameter >= self.void_spacing:
            raise ValueError("the voids overlap. Measure void_spacing from centre to centre.")
        return self


class ShearKeys(FieldGroup):
    kind: Annotated[
        str | None, Choice("kind of shear key", ("welded", "grouted", "reinforced", "post_tensioned"))
    ] = None
    spacing: Annotated[float | None, Size("shear key spacing", "m", 0.05, 30)] = None
    continuous: Annotated[bool | None, Flag("whether the keys run the whole length of the joint")] = None
    throat: Annotated[float | None, Size("throat width of the joint", "m", 0.005, 1)] = None
    bar_diameter: Annotated[float | None, Size("joint bar diameter", "m", 0.003, 0.08)] = None
    bar_spacing: Annotated[float | None, Size("joint bar spacing", "m", 0.02, 5)] = None
    bar_depth: Annotated[float | None, Size("depth to the joint bars", "m", 0.02, 5)] = None
    elastic_modulus: Annotated[float | None, Size("joint concrete's modulus", "MPa", 5000, 100_000)] = None
    steel_modulus: Annotated[float | None, Size("joint steel's modulus", "MPa", 100_000, 250_000)] = None
    steel_grade: Annotated[str | None, Choice("grade of joint steel", ("mild", "high_yield"))] = None


class Bridge(FieldGroup):
    type: Annotated[str | None, Choice("bridge type", BRIDGE_TYPES, WORDS[TYPE])] = None
    spans: Annotated[
        tuple[Annotated[float, Size("span", "m", 0.3, 2500)], ...] | None,
        Field(min_length=1, max_length=MAX_SPANS),
        Several(),
    ] = None
    max_span: Annotated[float | None, Size("longest span", "m", 0.3, 2500)] = None
    min_span: Annotated[float | None, Size("shortest span", "m", 0.3, 2500)] = None
    span_count: Annotated[int | None, Count("number of spans", 1, 5000)] = None
    continuous: Annotated[
        bool | None, Flag("whether the spans are continuous over the piers", WORDS["bridge.continuous"])
    ] = None
    skew: Annotated[float | None, SKEW] = None
    end_skew: Annotated[float | None, Size("skew of the far end, where it differs", "deg", -89, 89)] = None
    skews: Annotated[
        tuple[Annotated[float, SKEW], ...] | None, Field(min_length=2, max_length=MAX_SPANS + 1), Several()
    ] = None
    radius: Annotated[
        float | None,
        Size("radius of the centre line, positive with the left edge outside", "m", -100_000, 100_000),
    ] = None
    width: Annotated[float | None, Size("deck width, edge to edge", "m", 0.5, 250)] = None
    roadway_width: Annotated[float | None, Size("roadway width, curb to curb", "m", 0.5, 250)] = None
    regular: Annotated[
        bool | None,
        Flag("whether nothing is irregular beyond what is stated: no flare, splay or odd support"),
    ] = None
    design_lanes: Annotated[int | None, Count("number of design lanes", 1, 40)] = None
    lane_width: Annotated[float | None, Size("design lane width", "m", 2, 12)] = None
    highway_class: Annotated[str | None, Choice("highway class", ("A", "B", "C", "D"))] = None
    vehicle_edge_distance: Annotated[
        float | None, Size("vehicle edge distance, deck edge to nearest wheel line", "m", 0, 25)
    ] = None
    construction: Annotated[str | None, Choice("method of construction", ("shored", "unshored"))] = None
    fixed_support: Annotated[
        int | None, Count("support that holds the deck lengthways, counted from 1", 1, MAX_SPANS + 1)
    ] = None
    guided_girder: Annotated[
        int | None, Count("girder that is held sideways, counted from the left", 1, MAX_GIRDERS)
    ] = None
    humidity: Annotated[
        float | None, PerCent("mean relative humidity of the site, in per cent", "", 10, 100)
    ] = None
    left: Edge = Edge()
    right: Edge = Edge()
    girders: Girders = Girders()
    deck: Deck = Deck()
    shear_keys: ShearKeys = ShearKeys()
    dead_loads: DeadLoads = DeadLoads()

    @classmethod
    def tidied(cls, data: Any) -> Any:
        """A type such as `steel girder` also describes the girders."""
        data = super().tidied(data)
        if not isinstance(data, dict) or data.get("type", "other") in BRIDGE_TYPES:
            return data
        word, girders = word_among(data["type"], GIRDERS_OF_TYPE), data.get("girders", {})
        if isinstance(girders, Girders):
            girders = girders.model_dump(exclude_unset=True)
        if not word or not isinstance(girders := Girders.tidied(girders), dict):
            return data
        for name, implied in GIRDERS_OF_TYPE[word].items():
            if (stated := GIRDER_CHOICES[name].read(girders.get(name, implied))) != implied:
                raise ValueError(
                    f"type '{word}' makes girders.{name} {implied}, but it is given as {stated}. Correct one."
                )
        return data | {"girders": {**GIRDERS_OF_TYPE[word], **girders}}

    @model_validator(mode="after")
    def _spans_are_told_one_way(self) -> Self:
        if self.spans and self.span_count not in (None, len(self.spans)):
            raise ValueError(f"span_count is not the {len(self.spans)} that spans lists. List every span.")
        if self.spans and self.max_span and abs(self.max_span / max(self.spans) - 1) > 0.01:
            raise ValueError("max_span is not the longest of spans. Leave it out when spans are listed.")
        count = len(self.spans) if self.spans else self.span_count
        if self.skews and count and len(self.skews) != count + 1:
            raise ValueError(
                f"skews lists {len(self.skews)}, but there are {count + 1} support lines. Give one for each."
            )
        if self.fixed_support and count and self.fixed_support > count + 1:
            raise ValueError(
                f"fixed_support is past the last of the {count + 1} supports. Count them from 1."
            )
        if self.radius is not None and abs(self.radius) < LEAST_RADIUS:
            raise ValueError(f"radius is under {LEAST_RADIUS:g} m. Leave it out for a straight bridge.")
        return self
