"""One load's demand against the capacity along a girder, read from the values that the rating is made of."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from bridgecheck_rules import units
from bridgecheck_rules.engine.assessment import Assessment
from bridgecheck_rules.engine.outcome import Outcome
from bridgecheck_rules.engine.plotting import series_along
from bridgecheck_rules.expressions.each import at_sections
from bridgecheck_rules.expressions.unknown import Unknown, is_absent
from bridgecheck_rules.places import CheckedSections
from bridgecheck_rules.review import GirderPlace, Plot, RatedLoad, RatingPlot, RatingTable

_BENDING = ("sagging", "hogging")
_NEGLIGIBLE = 1e-3


class _Check(NamedTuple):
    """One action in one limit state, with the clauses that give its sides."""

    limit_state: str
    action: str
    capacity: str
    reserve: str
    load_factor: str


class _Forces(NamedTuple):
    """At one section, all factored. `reserve` is the capacity less the dead load."""

    capacity: float
    reserve: float
    truck: float
    pedestrians: float


def rating_plots(assessment: Assessment, table: RatingTable) -> list[RatingPlot]:
    """For the legal load that rates lowest. An action that is not known at every section has none."""
    rated = [(part.factor, one) for one in table.loads for part in one.parts if part.factor is not None]
    legal = [one for one in rated if one[1].level == "legal"]
    if not legal:
        return []
    load = min(legal, key=lambda one: one[0])[1]
    shown = {one.heading.id: one for one in assessment.shown}
    return [plot for check in _checks(load) for plot in _plot(load, check, shown)]


def _checks(load: RatedLoad) -> Iterator[_Check]:
    """Service is drawn only where it governs. Its limit is a stress, so it has a reserve and no capacity."""
    for action in (*_BENDING, "shear"):
        state = "flexure" if action in _BENDING else "shear"
        yield _Check(state, action, f"capacity.{action}", f"reserve.{action}", f"load_factor.{load.load}")
    if load.governing and load.governing.limit_state == "service":
        for action in _BENDING:
            reserve = f"reserve.service.{action}"
            yield _Check("service", action, reserve, reserve, "service_factor.legal")


def _plot(load: RatedLoad, check: _Check, shown: Mapping[str, Outcome]) -> Iterator[RatingPlot]:
    action, is_service = check.action, check.limit_state == "service"
    parts = [one for one in load.parts if one.limit_state == check.limit_state]
    if not parts or any(one.factor is None for one in parts):
        return
    part = min(parts, key=lambda one: one.factor or 0.0)
    if not (along := shown[part.clause].along):
        return
    sections, forces = along.sections, _forces(load.load, check, shown, along.sections)
    loaded = {index: one for index, one in forces.items() if one.truck > _NEGLIGIBLE}
    if not loaded:
        return
    # A rating in bending is that of sagging or of hogging, and each has its own worst section.
    factors = {index: (one.reserve - one.pedestrians) / one.truck for index, one in loaded.items()}
    is_rated_here = action == "shear" or factors.get(along.position, 1e9) <= min(factors.values()) + 1e-9
    worst = sections.each[along.position if is_rated_here else min(factors, key=factors.__getitem__)]
    own = {index: one for index, one in forces.items() if sections.each[index].girder == worst.girder}
    distances = [sections.each[index].distance for index in own]
    dead = [one.capacity - one.reserve for one in own.values()]
    live = [one.truck + one.pedestrians for one in own.values()]
    curves = {
        f"Demand with the {load.title}": [max(a + b, 0.0) for a, b in zip(dead, live, strict=True)],
        "Left for live load" if is_service else "Capacity": [one.capacity for one in own.values()],
    }
    if not is_service:
        curves["Dead load alone"] = [max(one, 0.0) for one in dead]
    capacity, basis = shown[check.capacity], "in service, without the dead load" if is_service else "factored"
    yield RatingPlot(
        clause=capacity.heading.id,
        place=GirderPlace(girder=worst.girder, span=worst.span, distance=worst.distance, label=worst.label),
        plot=Plot(
            title=f"{action.capitalize()} under the {load.title}, {basis}",
            kind="line",
            x_label="Distance from the first support",
            x_unit="m",
            y_label=action,
            y_unit=capacity.unit,
            series=[series_along(label, distances, values) for label, values in curves.items()],
        ),
    )


def _forces(
    load: str, check: _Check, shown: Mapping[str, Outcome], sections: CheckedSections
) -> dict[int, _Forces]:
    """By section, where they apply."""
    names = check.capacity, check.reserve, f"live.{load}.{check.action}", f"pedestrians.{check.action}"
    if any(name not in shown for name in (*names, check.load_factor)):
        return {}
    outcomes, factor = [shown[name] for name in names], shown[check.load_factor]
    if any(one.number is None for one in (*outcomes, factor)):
        return {}
    scales = [units.factor(one.unit, outcomes[0].unit) for one in outcomes]
    columns = [at_sections(one.value, sections) for one in (factor, *outcomes)]
    found = {}
    for index, row in enumerate(zip(*columns, strict=True)):
        if any(type(one) is Unknown and not is_absent(one) for one in row):
            return {}
        if not any(type(one) is Unknown for one in row):
            capacity, reserve, truck, walking = (one * to for one, to in zip(row[1:], scales, strict=True))
            found[index] = _Forces(capacity, reserve, row[0] * truck, row[0] * walking)
    return found
