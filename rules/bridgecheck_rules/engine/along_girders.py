"""Runs a clause at every checked section of the girders, once for each distinct set of what it reads."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from typing import Any

from bridgecheck_rules import units
from bridgecheck_rules.engine.outcome import Outcome, SectionOutcomes, passed_on
from bridgecheck_rules.engine.rule import CONTEXT
from bridgecheck_rules.expressions import Values
from bridgecheck_rules.expressions.along import Along
from bridgecheck_rules.expressions.each import Each, at_sections
from bridgecheck_rules.expressions.unknown import Unknown
from bridgecheck_rules.places import CheckedSections
from bridgecheck_rules.review import GirderPlace, Plot, Series

Severity = Callable[[Outcome], tuple[int, float]]

_PLOTTED_FIGURES = 4
# In metres: a section that is nominally at the end of a reach is within it.
_ROUNDING = 1e-4


def sections_in(names: Iterable[str], values: Values) -> CheckedSections | None:
    for name in names:
        if type(value := values[name]) is Along:
            return value.sections
    return None


class Columns:
    """The values that a clause reads, laid out section by section."""

    def __init__(self, sections: CheckedSections, values: Values) -> None:
        self.sections, self.values = sections, values

    def each(
        self, work: Callable[[Values], Any], names: Sequence[str], at: Sequence[int], **context: Any
    ) -> list[Any]:
        """What `work` gives at these sections."""
        fixed = {name: self.values[name] for name in (*names, *CONTEXT)} | context
        varying = [name for name in names if type(fixed[name]) in (Along, Each)]
        if not varying:
            return [work(fixed)] * len(at)
        columns = [at_sections(fixed[name], self.sections) for name in varying]
        rows = list(zip(*columns, strict=True))
        # A record of the bridge model is slow to hash, and is one object wherever it is the same.
        keys = rows
        if any(hasattr(column[0], "__dataclass_fields__") for column in columns):
            keys = list(zip(*map(_quick_keys, columns), strict=True))
        done: dict[tuple[Any, ...], Any] = {}
        results = []
        for index in at:
            key = keys[index]
            if key not in done:
                own = fixed.copy()
                own.update(zip(varying, rows[index], strict=False))
                done[key] = work(own)
            results.append(done[key])
        return results


def _quick_keys(column: Sequence[Any]) -> Iterable[Any]:
    return map(id, column) if hasattr(column[0], "__dataclass_fields__") else column


def governing_nearby(
    outcomes: list[Outcome], sections: CheckedSections, reach: Any, unit: str, severity: Severity
) -> list[Outcome]:
    """At each section to which the clause applies, its worst outcome within reach in that girder's span."""
    reaches, to_metres = at_sections(reach, sections), units.factor(unit, "m")
    found, ranks = outcomes.copy(), [severity(one) for one in outcomes]
    for span in sections.spans:
        distances = [sections.each[index].distance for index in span]
        for index, distance in zip(span, distances, strict=True):
            if outcomes[index].status == "not_applicable":
                continue
            if type(reaches[index]) is Unknown:
                found[index] = passed_on(outcomes[index].heading, reaches[index])
                continue
            metres = reaches[index] * to_metres + _ROUNDING
            near = span[
                bisect_left(distances, distance - metres) : bisect_right(distances, distance + metres)
            ]
            found[index] = outcomes[min(near, key=ranks.__getitem__)]
    return found


def shown_at(outcome: Outcome, index: int) -> Outcome:
    """The clause with the number and the working of one section."""
    assert outcome.along
    own, section = outcome.along.outcomes[index], outcome.along.sections.each[index]
    return replace(
        outcome,
        number=own.number,
        trace=[replace(step, case=section.label) for step in own.trace],
        along=outcome.along._replace(shown=index),
        place=GirderPlace(
            girder=section.girder, span=section.span, distance=section.distance, label=section.label
        ),
    )


def plot_of(along: SectionOutcomes, title: str) -> Plot | None:
    """Both sides of a requirement, along the girder in which it governs."""
    girder, governing = along.sections.each[along.shown].girder, along.outcomes[along.shown]
    points = [
        (section.distance, one.bounds[0])
        for section, one in zip(along.sections.each, along.outcomes, strict=True)
        if section.girder == girder and one.bounds and one.bounds[0]["high"] is not None
    ]
    if not points or not governing.bounds:
        return None
    x = [round(distance, 2) for distance, _ in points]
    series = [
        Series(label=label, x=x, y=[float(f"{sides[key]:.{_PLOTTED_FIGURES}g}") for _, sides in points])
        for label, key in (("Demand", "value"), ("Resistance", "high"))
    ]
    return Plot(
        title=f"{title}: {girder}",
        kind="line",
        x_label="Distance from the first support",
        x_unit="m",
        y_label=governing.bounds[0]["name"],
        y_unit=governing.bounds[0]["unit"],
        series=series,
    )
