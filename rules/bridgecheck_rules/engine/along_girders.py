"""Runs a clause at every checked section of the girders, once for each distinct set of what it reads."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

from bridgecheck_rules import units
from bridgecheck_rules.engine.outcome import DECIDED, Outcome, ShownSection, passed_on
from bridgecheck_rules.engine.plotting import plot_of
from bridgecheck_rules.engine.ranking import severity, worst_of
from bridgecheck_rules.engine.rule import CONTEXT, Rule
from bridgecheck_rules.engine.search import LEAST, LeastSoFar
from bridgecheck_rules.engine.table import DecisionTable
from bridgecheck_rules.expressions import Values
from bridgecheck_rules.expressions.along import Along, gather_along
from bridgecheck_rules.expressions.each import Each, at_sections, items_of
from bridgecheck_rules.expressions.unknown import Unknown, is_absent, merge
from bridgecheck_rules.places import CheckedSections
from bridgecheck_rules.review import GirderPlace

MOST_WARNINGS = 4
# In metres: a section that is nominally at the end of a reach is within it.
_ROUNDING = 1e-4


def sections_in(names: Iterable[str], values: Values) -> CheckedSections | None:
    for name in names:
        if type(value := values[name]) is Along:
            return value.sections
    return None


@dataclass(frozen=True)
class Alternatives:
    """A clause's rules and how it chooses. `unchosen` gives its outcome where none of them holds."""

    rules: Sequence[Rule]
    table: DecisionTable | None
    unchosen: Callable[[Any, Values], Outcome]
    smallest_governs: bool
    has_its_own_place: bool


class SectionRun:
    """It keeps no section's working, and works out again the one that is to be shown."""

    def __init__(self, clause: Alternatives, sections: CheckedSections, values: Values) -> None:
        self.clause, self.sections, self.values = clause, sections, values
        self.everywhere = range(len(sections.each))
        # For each section, the one whose outcome it takes.
        self.sources: Sequence[int] = self.everywhere

    def outcome(self) -> Outcome:
        outcomes, rule = self._outcomes(self.everywhere)
        spec = rule.spec
        if spec.where and (lacking := _lacking(self.values[spec.where])):
            return passed_on(rule.rowless.heading, merge(*lacking))
        if spec.around:
            outcomes = self._governing_nearby(
                outcomes, self.values[spec.around], rule.names[spec.around].unit
            )
        # Where it applies nowhere, a section at which it ran says best why. In a search, the section that
        # set the least factor comes before those that only carry it.
        ranked = sorted(
            dict.fromkeys(outcomes),
            key=lambda one: (self._severity(one), not one.reached, not one.supposed_working),
        )
        index = outcomes.index(ranked[0])
        if spec.where:
            index = getattr(self.values[spec.where], "governing", index)
            ranked = [outcomes[index]]
        label = self.sections.each[index].label
        outcome = worst_of(ranked, label)
        outcome.warnings = outcome.warnings[:MOST_WARNINGS]
        if not (spec.where or any(one.search for one in self.clause.rules)):
            outcome.value = gather_along(self.sections, [one.value for one in outcomes], index)
        if outcome.inherited or outcome.status == "not_applicable":
            return outcome
        if outcome.status in DECIDED and self.clause.has_its_own_place and not outcome.message:
            outcome.message = f"{label.capitalize()}."
        outcome.plot = plot_of(self.sections, outcomes, index) if spec.plot else None
        return shown_at(outcome, ShownSection(self.sections, index, outcomes[index], self._at))

    def _severity(self, outcome: Outcome) -> tuple[int, float]:
        rank, size = severity(outcome, self.clause.smallest_governs)
        if outcome.utilisation is None and outcome.bounds and outcome.bounds[0]["high"] is not None:
            # With no ratio, a failure has nothing to resist it, and a pass ranks by the room left.
            room = outcome.bounds[0]["high"] - outcome.bounds[0]["value"]
            size = -math.inf if outcome.status == "fail" else room
        return rank, size

    def _at(self, index: int) -> Outcome:
        return self._outcomes([self.sources[index]])[0][0]

    def _outcomes(self, indices: Sequence[int]) -> tuple[list[Outcome], Rule]:
        """At these sections, with the first rule that holds at any of them."""
        rules, table = self.clause.rules, self.clause.table
        chosen = self._each(table.choose, table.names, indices) if table else [0] * len(indices)
        at: dict[Any, list[int]] = {}
        for index, choice in zip(indices, chosen, strict=True):
            at.setdefault(choice, []).append(index)
        placed: dict[int, Outcome] = {}
        for choice, among in at.items():
            if type(choice) is int:
                own = self._likeliest_first(rules[choice], among)
                found = self._each(rules[choice].run, rules[choice].needs, own)
            else:
                files = [name for rule in rules if (name := rule.alternative.section)]
                own, found = among, self._each(partial(self.clause.unchosen, choice), files, among)
            placed.update(zip(own, found, strict=True))
        return [placed[index] for index in indices], rules[next((one for one in at if type(one) is int), 0)]

    def _likeliest_first(self, rule: Rule, indices: list[int]) -> list[int]:
        """A search needs only one trial at a section that carries the least factor found so far."""
        if not rule.search or rule.spec.let or rule.spec.rows:
            return indices
        demands = dict(zip(indices, self._each(rule.search.demand, rule.needs, indices), strict=True))
        return sorted(indices, key=lambda index: -demands[index])

    def _each(self, work: Callable[[Values], Any], names: Sequence[str], indices: Sequence[int]) -> list[Any]:
        """What `work` gives at these sections."""
        fixed = {name: self.values[name] for name in (*names, *CONTEXT)} | {LEAST: LeastSoFar()}
        varying = [name for name in names if type(fixed[name]) in (Along, Each)]
        if not varying:
            return [work(fixed)] * len(indices)
        columns = [at_sections(fixed[name], self.sections) for name in varying]
        if len(indices) == 1:
            return [work(fixed | {name: own[indices[0]] for name, own in zip(varying, columns, strict=True)})]
        keys = rows = list(zip(*columns, strict=True))
        if any(map(_holds_records, columns)):
            keys = list(zip(*(map(id, one) if _holds_records(one) else one for one in columns), strict=True))
        done: dict[tuple[Any, ...], Any] = {}
        for index in indices:
            if keys[index] not in done:
                own = fixed.copy()
                own.update(zip(varying, rows[index], strict=False))
                done[keys[index]] = work(own)
        return [done[keys[index]] for index in indices]

    def _governing_nearby(self, outcomes: list[Outcome], reach: Any, unit: str) -> list[Outcome]:
        """Where the clause applies, its worst outcome within reach in that girder's span."""
        reaches, to_metres = at_sections(reach, self.sections), units.factor(unit, "m")
        found, ranks = outcomes.copy(), [self._severity(one) for one in outcomes]
        self.sources = sources = list(self.everywhere)
        for span in self.sections.spans:
            distances = [self.sections.each[index].distance for index in span]
            for index, distance in zip(span, distances, strict=True):
                if outcomes[index].status == "not_applicable":
                    continue
                if type(reaches[index]) is Unknown:
                    found[index] = passed_on(outcomes[index].heading, reaches[index])
                    continue
                metres = reaches[index] * to_metres + _ROUNDING
                first, last = (
                    bisect_left(distances, distance - metres),
                    bisect_right(distances, distance + metres),
                )
                sources[index] = min(span[first:last], key=ranks.__getitem__)
                found[index] = outcomes[sources[index]]
        return found


def _holds_records(column: Sequence[Any]) -> bool:
    """A record of the bridge model is slow to hash, and is one object wherever it is the same."""
    return hasattr(column[0], "__dataclass_fields__")


def _lacking(value: Any) -> list[Unknown]:
    """Why a clause has no governing section, if it has none."""
    items = items_of(value)
    present = [one for one in items if not is_absent(one)] or items
    return [one for one in present if type(one) is Unknown]


def shown_at(outcome: Outcome, shown: ShownSection) -> Outcome:
    """The clause with the number and the working of one section."""
    section = shown.sections.each[shown.position]
    return replace(
        outcome,
        number=shown.outcome.number,
        trace=[replace(step, case=section.label) for step in shown.outcome.trace],
        along=shown,
        place=GirderPlace(
            girder=section.girder, span=section.span, distance=section.distance, label=section.label
        ),
    )
