"""Facts of the cross-section: widths, spacings, curbs and edge loads."""

from collections.abc import Callable, Mapping
from operator import attrgetter
from typing import Any

from bridgecheck_rules.facts.fact import Fact
from bridgecheck_rules.facts.resolving import (
    ACROSS,
    AS_A_RATIO,
    EDGE_LOAD,
    Find,
    Found,
    fact_like,
    record_like,
    variation,
)
from bridgecheck_rules.model import dead_loads
from bridgecheck_rules.model.bridge import BridgeModel
from bridgecheck_rules.model.cross_section import SIDES, Across, Side
from bridgecheck_rules.model.girder_section import GIRDERS
from bridgecheck_rules.model.quantity import Quantity, derive, lacking
from bridgecheck_rules.places import on_side


def _each_side(find: Callable[[Across, Side], Quantity[Any]]) -> Find:
    return lambda model: {on_side(side): find(model.across, side) for side in SIDES}


def _one_side(find: Callable[[Across, Side], Quantity[Any]], side: Side) -> Find:
    return lambda model: find(model.across, side)


def _curbs_are_placed(model: BridgeModel) -> Found:
    return Quantity(all(one.known and not one.is_assumed for one in model.across.curb_distance.values()))


def _sidewalk(across: Across, side: Side) -> Quantity[float]:
    """Not known where none is stated, so that a rule set says what it then assumes."""
    stated = any(one.fields for one in across.sidewalk.values())
    return across.sidewalk[side] if stated else lacking("bridge.deck.sidewalk_width")


def _spacing(model: BridgeModel) -> Found:
    spacings = model.across.spacings
    if not spacings.value or not spacings.fields & {"bridge.girders.spacings", "bridge.width"}:
        return model.typed("bridge.girders.spacing")
    return {
        (("bay", f"bay {n}"),): Quantity(one, spacings.fields, is_derived=spacings.is_derived)
        for n, one in enumerate(spacings.value, start=1)
    }


def _of_spacings(work: Callable[[tuple[float, ...]], float], equal: Callable[[float], float]) -> Find:
    def find(model: BridgeModel) -> Found:
        if model.across.spacings.value:
            return derive(work, model.across.spacings)
        return derive(equal, model.typed("bridge.girders.spacing"))

    return find


def _interior_slab_width(model: BridgeModel) -> Found:
    """One spacing gives it, however many girders there are."""
    if model.across.spacings.value:
        return dead_loads.interior_slab_width(model.across)
    return model.typed("bridge.girders.spacing")


def spacing_variation(model: BridgeModel) -> Quantity[float]:
    listed = model.typed("bridge.girders.spacings")
    return derive(variation, listed) if listed.known else Quantity(0.0)


def _edge_load(model: BridgeModel) -> Found:
    return derive(
        lambda left, right: left + right, *(dead_loads.edge_load(model.across, side) for side in SIDES)
    )


_SPACING, _OVERHANG = f"{GIRDERS}spacing", f"{GIRDERS}overhang"

ACROSS_FACTS: Mapping[str, Fact] = {
    "bridge.width": fact_like("bridge.width", ACROSS, attrgetter("across.width")),
    "bridge.roadway_width": fact_like("bridge.roadway_width", ACROSS, attrgetter("across.roadway_width")),
    "bridge.edge_to_curb": fact_like(
        "bridge.deck.barrier_width",
        ACROSS,
        _each_side(Across.margin),
        means="deck edge to the curb's face",
        range=(0, 20),
    ),
    "bridge.deck.barrier_width": fact_like(
        "bridge.deck.barrier_width", ACROSS, _each_side(lambda one, side: one.barrier[side])
    ),
    "bridge.deck.sidewalk_width": fact_like("bridge.deck.sidewalk_width", ACROSS, _each_side(_sidewalk)),
    EDGE_LOAD: fact_like(EDGE_LOAD, ACROSS, _each_side(lambda one, side: one.barrier_weight[side])),
    "bridge.deck.sidewalk_weight": fact_like(
        "bridge.deck.sidewalk_weight", ACROSS, _each_side(lambda one, side: one.sidewalk_weight[side])
    ),
    f"{GIRDERS}count": fact_like(f"{GIRDERS}count", ACROSS, attrgetter("across.count")),
    _SPACING: fact_like(_SPACING, ACROSS, _spacing),
    f"{GIRDERS}outer_spacing": fact_like(
        _SPACING, ACROSS, _each_side(Across.outer_spacing), means="spacing beside the exterior girder"
    ),
    f"{GIRDERS}mean_spacing": fact_like(
        _SPACING,
        ACROSS,
        _of_spacings(lambda each: sum(each) / len(each), float),
        means="mean girder spacing",
    ),
    f"{GIRDERS}spacing_variation": fact_like(
        f"{GIRDERS}spacings",
        (f"{GIRDERS}spacings",),
        spacing_variation,
        means="greatest difference of a spacing from the mean, as a share of it",
        **AS_A_RATIO,
    ),
    _OVERHANG: fact_like(_OVERHANG, ACROSS, _each_side(lambda one, side: one.overhang[side])),
    f"{GIRDERS}curb_offset": fact_like(f"{GIRDERS}curb_offset", ACROSS, _each_side(Across.curb_offset)),
    f"{GIRDERS}curb_distance": fact_like(
        f"{GIRDERS}curb_offset",
        ACROSS,
        _each_side(lambda one, side: one.curb_distance[side]),
        means="exterior girder's centre to the curb's face",
    ),
    f"{GIRDERS}web_offset": fact_like(f"{GIRDERS}web_offset", ACROSS, attrgetter("across.web_offset")),
    "bridge.slab_width.interior": fact_like(
        _SPACING,
        ACROSS,
        _interior_slab_width,
        means="slab on the interior girder that carries most",
    ),
    "bridge.slab_width.exterior": fact_like(
        _OVERHANG, ACROSS, _each_side(dead_loads.exterior_slab_width), means="slab on the exterior girder"
    ),
    "bridge.edge_load": fact_like(
        EDGE_LOAD, ACROSS, _edge_load, means="weight of both barriers and any sidewalks"
    ),
    "bridge.rigid.edge_load": fact_like(
        EDGE_LOAD,
        ACROSS,
        _each_side(dead_loads.rigid_edge_load),
        means="barriers and sidewalks on the exterior girder of a rigid cross-section",
    ),
    "bridge.rigid.slab_width": fact_like(
        _OVERHANG,
        ACROSS,
        _each_side(dead_loads.rigid_slab_width),
        means="slab on the exterior girder of a rigid cross-section",
    ),
    **{
        f"bridge.rigid.{part}": fact_like(
            _OVERHANG,
            ACROSS,
            _each_side(share),
            means=f"exterior girder's share of a load on the {part}, in a rigid cross-section",
            **AS_A_RATIO,
        )
        for part, share in (
            ("roadway", dead_loads.rigid_roadway_share),
            ("sidewalk", dead_loads.rigid_sidewalk_share),
        )
    },
    "bridge.side_load": fact_like(
        EDGE_LOAD, ACROSS, _each_side(dead_loads.edge_load), means="weight of one side's barrier and sidewalk"
    ),
    **{
        f"bridge.{side}.load": fact_like(
            EDGE_LOAD,
            ACROSS,
            _one_side(dead_loads.edge_load, side),
            means=f"weight of the {side} barrier and sidewalk",
        )
        for side in SIDES
    },
    **{
        f"bridge.{side}.curb_distance": fact_like(
            f"{GIRDERS}curb_offset",
            ACROSS,
            _one_side(lambda one, own: one.curb_distance[own], side),
            means=f"{side} exterior girder's centre to the curb's face",
        )
        for side in SIDES
    },
    "model.girder_row": record_like(
        _SPACING, ACROSS, lambda model: model.across.girder_row(), "girders and curbs"
    ),
    "model.cross_section": record_like(
        "bridge.width", ACROSS, lambda model: model.across.record(), "cross-section"
    ),
    "bridge.curbs_are_placed": fact_like(
        "bridge.regular",
        ACROSS,
        _curbs_are_placed,
        path="bridge.deck.barrier_width",
        means="whether the description places both curbs",
    ),
}
