"""Dead loads that are stated, against those worked out."""

from collections.abc import Callable, Iterator, Mapping

from bridgecheck_rules.model.conflicts.conflict import Comparer, Conflict
from bridgecheck_rules.model.cross_section import SIDES, Across
from bridgecheck_rules.model.dead_loads import (
    GIRDER_KINDS,
    Girder,
    LeastLoads,
    Load,
    least_sidewalk_weight,
)
from bridgecheck_rules.model.quantity import derive, first, resting_on

_UNIT = "kN/m"


def input_names() -> list[str]:
    """A rule set's own `inputs` that state a whole dead load on one girder."""
    return [f"{part}_{girder}" for part in ("dc", "dw") for girder in GIRDER_KINDS]


def in_edge_loads(compare: Comparer, across: Across) -> Iterator[Conflict]:
    """A sidewalk stated to weigh nothing is level with the deck, but a barrier must weigh something."""
    for side in SIDES:
        if across.sidewalk_weight[side].value:
            least = least_sidewalk_weight(across, side)
            yield from _too_light(compare, across.sidewalk_weight[side], least)
        if across.barrier[side].value:
            least = resting_on(compare.policy.lightest_barrier, [across.barrier[side]])
            yield from _too_light(compare, across.barrier_weight[side], least)


def in_dead_loads(
    compare: Comparer, least_on: Callable[[Girder], LeastLoads], inputs: Mapping[str, Load]
) -> Iterator[Conflict]:
    """`inputs` holds those of `input_names` that are given, in kN/m."""
    for girder in GIRDER_KINDS:
        prefix = f"bridge.dead_loads.{girder}."
        if any(name.endswith(girder) for name in inputs) or any(
            path.startswith(prefix) for path in compare.typed.given
        ):
            yield from _on_one_girder(compare, girder, least_on(girder), inputs)


def _on_one_girder(
    compare: Comparer, girder: Girder, least: LeastLoads, inputs: Mapping[str, Load]
) -> Iterator[Conflict]:
    on_girder, on_composite, surfacing = (
        compare.typed(f"bridge.dead_loads.{girder}.{stage}")
        for stage in ("on_girder", "on_composite", "surfacing")
    )
    structure = derive(_sum, least.on_girder, least.on_composite)
    yield from _too_light(compare, on_girder, least.on_girder, least.on_girder)
    yield from _too_light(compare, on_composite, least.on_composite)
    yield from _too_light(compare, surfacing, least.surfacing)
    if whole := inputs.get(f"dc_{girder}"):
        yield from _too_light(compare, whole, structure, least.on_girder)
        by_stage = derive(_sum, on_girder, first(on_composite, least.on_composite))
        yield from compare.differing(
            "dead_load", whole, by_stage, "a load of", compare.policy.dead_load, _UNIT
        )
    if whole := inputs.get(f"dw_{girder}"):
        yield from _too_light(compare, whole, least.surfacing)
        yield from compare.differing(
            "dead_load", whole, surfacing, "a load of", compare.policy.dead_load, _UNIT
        )


def _too_light(
    compare: Comparer, stated: Load, worked: Load, own_weight: Load | None = None
) -> Iterator[Conflict]:
    if stated.value is None:
        return
    if own_weight and stated.value < (1 - compare.policy.own_weight) * own_weight.need():
        yield compare.between("dead_load", stated, own_weight, "an own weight of at least", False, _UNIT)
    elif stated.value < (1 - compare.policy.dead_load) * worked.need():
        yield compare.between("dead_load", stated, worked, "a load of at least", True, _UNIT)


def _sum(*loads: float) -> float:
    return sum(loads)
