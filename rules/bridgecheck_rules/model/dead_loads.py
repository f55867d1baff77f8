"""What each girder carries of the deck, and its dead load by stage at ordinary unit weights."""

from dataclasses import dataclass
from itertools import pairwise
from statistics import fmean
from typing import Literal

from bridgecheck_rules.model.cross_section import SIDES, Across, CrossSection, Side
from bridgecheck_rules.model.girder_section import GirderSection
from bridgecheck_rules.model.girders import Along
from bridgecheck_rules.model.materials import has_a_concrete_deck
from bridgecheck_rules.model.quantity import Quantity, derive, first, lacking, resting_on

Girder = Literal["interior", "exterior"]
GIRDER_KINDS: tuple[Girder, Girder] = ("interior", "exterior")

Load = Quantity[float]
_NOTHING: Load = Quantity(0.0)


@dataclass(frozen=True)
class LeastLoads:
    """On one girder, in kN/m. A part that is not described counts at its least, so each is a lower bound."""

    on_girder: Load
    on_composite: Load
    surfacing: Load


def interior_slab_width(across: Across) -> Quantity[float]:
    """Of the interior girder that carries most."""
    widest = derive(lambda all_: max(((a + b) / 2 for a, b in pairwise(all_)), default=None), across.spacings)
    return first(widest, across.outer_spacing("left"))


def exterior_slab_width(across: Across, side: Side) -> Quantity[float]:
    return derive(
        lambda spacing, overhang: spacing / 2 + overhang, across.outer_spacing(side), across.overhang[side]
    )


def haunch_area(section: GirderSection) -> Quantity[float]:
    if not section.haunch.value:
        return resting_on(0.0, [section.haunch])
    return derive(_product, section.haunch, first(section.top_width, section.width))


def _has_sidewalk(across: Across, side: Side) -> bool:
    return bool(across.sidewalk[side].value) or across.typed(f"bridge.{side}.sidewalk_weight").known


def edge_load(across: Across, side: Side) -> Load:
    """The barrier, and the sidewalk where there is one."""
    sidewalk = across.sidewalk_weight[side] if _has_sidewalk(across, side) else _NOTHING
    return derive(lambda *loads: sum(loads), across.barrier_weight[side], sidewalk)


def rigid_share(deck: CrossSection, side: Side, position: float) -> float:
    """An exterior girder's share of a load, if the cross-section turns as one. For two it is statics."""
    centre = fmean(deck.girders)
    own = deck.girders[0 if side == "left" else -1] - centre
    inertia = sum((one - centre) ** 2 for one in deck.girders)
    return 1 / len(deck.girders) + (own * (position - centre) / inertia if inertia else 0.0)


def _edge_positions(deck: CrossSection, side: Side, sidewalk: float) -> tuple[float, float]:
    """The middles of one side's barrier and of its sidewalk, which lies along the curb."""
    edge, curb, outward = (0.0, deck.left_curb, -1) if side == "left" else (deck.width, deck.right_curb, 1)
    return (edge + curb + outward * sidewalk) / 2, curb + outward * sidewalk / 2


def _with_girders(across: Across) -> Quantity[CrossSection]:
    return derive(lambda deck: deck if deck.girders else None, across.record())


def rigid_edge_load(across: Across, side: Side) -> Load:
    """Of both barriers and any sidewalks."""

    def from_edge(edge: Side) -> Load:
        def carried(deck: CrossSection, width: float, *weights: float) -> float:
            placed = zip(weights, _edge_positions(deck, edge, width), strict=True)
            return sum(weight * rigid_share(deck, side, at) for weight, at in placed)

        sidewalk = across.sidewalk_weight[edge] if _has_sidewalk(across, edge) else _NOTHING
        return derive(
            carried, _with_girders(across), across.sidewalk[edge], across.barrier_weight[edge], sidewalk
        )

    return derive(lambda left, right: left + right, *map(from_edge, SIDES))


def rigid_slab_width(across: Across, side: Side) -> Quantity[float]:
    return derive(lambda deck: deck.width * rigid_share(deck, side, deck.width / 2), _with_girders(across))


def rigid_roadway_share(across: Across, side: Side) -> Quantity[float]:
    return derive(
        lambda deck: rigid_share(deck, side, (deck.left_curb + deck.right_curb) / 2), _with_girders(across)
    )


def rigid_sidewalk_share(across: Across, side: Side) -> Quantity[float]:
    """Of a load on the girder's own sidewalk."""
    return derive(
        lambda deck, width: rigid_share(deck, side, _edge_positions(deck, side, width)[1]),
        _with_girders(across),
        across.sidewalk[side],
    )


def surfacing_weight(across: Across) -> Load:
    """In kN/m²."""
    thickness = across.typed("bridge.deck.wearing_surface")
    return derive(lambda one: across.policy.surfacing_weight * one, thickness)


def least_sidewalk_weight(across: Across, side: Side) -> Load:
    is_concrete = has_a_concrete_deck(across.typed)
    per_metre = across.policy.thinnest_sidewalk * across.policy.concrete_weight if is_concrete else 0.0
    return derive(lambda width: per_metre * width, across.sidewalk[side])


def _least_edge_load(across: Across, side: Side) -> Load:
    railing = derive(lambda width: across.policy.lightest_barrier if width else 0.0, across.barrier[side])
    sidewalk = first(across.sidewalk_weight[side], least_sidewalk_weight(across, side))
    return _known_sum(
        first(across.barrier_weight[side], railing), sidewalk if _has_sidewalk(across, side) else _NOTHING
    )


def _least_area(across: Across, along: Along, section: GirderSection, soffit: Quantity[float]) -> Load:
    """Of a girder that is described only in part. A multicell box has `soffit` of bottom slab to each web."""
    if section.area.known and across.kind != "multicell_box":
        return section.area
    is_steel, policy = section.material.value == "steel", across.policy
    thinnest = policy.thinnest_steel_girder if is_steel else policy.thinnest_concrete_girder
    if across.kind == "multicell_box":
        web = first(section.web_thickness, Quantity(thinnest))
        bottom = derive(
            lambda width, own, thick: (width - own) * thick, soffit, web, section.bottom_flange_thickness
        )
        plates = _known_sum(derive(_product, web, along.base.web_depth), bottom)
        return first(_most(section.area, plates), plates)
    return derive(lambda depth: thinnest * depth, along.base.web_depth)


def own_weight(
    across: Across, along: Along, slab_width: Quantity[float], soffit: Quantity[float] | None = None
) -> Load:
    """Of a slab this wide and of the lightest length of girder, as far as they are described."""
    materials, soffit = along.materials, soffit or derive(lambda bay: bay / 2, across.outer_spacing("left"))
    sections = [piece.section for piece in along.pieces.value or ()] or [along.base.section]
    slab = _NOTHING
    if materials.deck_is_concrete:
        slab = derive(_product, materials.deck_weight, sections[0].slab_thickness, slab_width)
    girders = (
        _known_sum(
            derive(_product, materials.girder_weight, _least_area(across, along, one, soffit)),
            derive(_product, materials.deck_weight, haunch_area(one))
            if materials.deck_is_concrete
            else _NOTHING,
        )
        for one in sections
    )
    return _known_sum(slab, min(girders, key=Quantity.need))


def deck_weight(across: Across, along: Along) -> Load:
    """The least that the whole deck weighs, in kN/m."""
    if across.kind == "slab" and not along.materials.deck_is_concrete:
        return lacking()
    if across.kind == "slab":
        return derive(_product, along.materials.deck_weight, along.base.slab, across.width)
    share = derive(lambda width, count: width / count, across.width, across.count)
    girders = derive(
        _product, own_weight(across, along, first(share, across.outer_spacing("left"))), across.count
    )
    return (
        _known_sum(girders, *(across.barrier_weight[side] for side in SIDES))
        if girders.value
        else Quantity(None, missing=girders.missing or along.base.slab.missing)
    )


def least_loads(across: Across, along: Along, girder: Girder) -> LeastLoads:
    """Barriers and sidewalks are shared equally, and so is surfacing wherever that gives less.

    Two girders have no choice in how they share, so the one that carries more is held to statics.
    """
    if girder == "interior":
        slab_width = surfaced = interior_slab_width(across)
    else:
        slab_width = _most(*(exterior_slab_width(across, side) for side in SIDES))
        inside_curb = (
            derive(
                lambda spacing, curb: max(spacing / 2 + curb, 0),
                across.outer_spacing(side),
                across.curb_distance[side],
            )
            for side in SIDES
        )
        surfaced = _most(*inside_curb)
    equal_share = derive(lambda roadway, count: roadway / count, across.roadway_width, across.count)
    edges = _known_sum(*(_least_edge_load(across, side) for side in SIDES))
    surfacing = derive(
        lambda weight, *widths: weight * min(widths), surfacing_weight(across), surfaced, equal_share
    )
    on_composite = first(derive(lambda load, count: load / count, edges, across.count), _NOTHING)
    if girder == "exterior" and across.count.value == 2 and across.kind == "slab_on_girder":
        slab_width = first(_most(slab_width, *(rigid_slab_width(across, side) for side in SIDES)), slab_width)
        on_composite = first(_most(*(rigid_edge_load(across, side) for side in SIDES)), on_composite)
    return LeastLoads(
        own_weight(across, along, slab_width, slab_width if girder == "interior" else None),
        on_composite,
        first(surfacing, _NOTHING),
    )


def _product(*factors: float) -> float:
    product = 1.0
    for factor in factors:
        product *= factor
    return product


def _known_sum(*loads: Load) -> Load:
    return resting_on(sum(load.value or 0.0 for load in loads), loads)


def _most(*sizes: Quantity[float]) -> Quantity[float]:
    return derive(max, *sizes)
