"""The largest factor for which a condition holds, with some clauses supposed to have other values."""

import ast
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple, Protocol

from bridgecheck_rules.engine.names import Name
from bridgecheck_rules.engine.outcome import Heading, Outcome, passed_on
from bridgecheck_rules.engine.trace import Step
from bridgecheck_rules.expressions import Expression, Values
from bridgecheck_rules.expressions.unknown import Unknown
from bridgecheck_rules.rule_files.schema import ClauseSpec

# Along the girders: the least factor found so far, so that a section which carries it needs no search.
LEAST = "@least"

_CLOSE_ENOUGH = 1e-9
_MOST_TRIALS = 100


@dataclass
class LeastSoFar:
    factor: float | None = None


class Redone(Protocol):
    """A clause that is worked out again under the supposition."""

    name: Name

    def run(self, values: Values) -> Outcome: ...


class Supposition(dict[str, Any]):
    """The values at one trial. A clause is worked out again only when something reads it."""

    def __init__(self, actual: Values, redone: Mapping[str, Redone]) -> None:
        self.actual, self.redone = actual, redone
        self.outcomes: list[Outcome] = []

    def __missing__(self, name: str) -> Any:
        if (clause := self.redone.get(name)) is None:
            self[name] = self.actual[name]
        else:
            outcome = clause.run(self)
            self.outcomes.append(outcome)
            clause.name.assign(self, outcome.value)
        return self[name]


class Trial(NamedTuple):
    """`excess` is how far the condition's left side is above its right, where it compares two numbers."""

    factor: float
    holds: bool
    excess: float | None
    given: Values
    values: Supposition


class _UndecidedError(Exception):
    def __init__(self, reason: Unknown) -> None:
        self.reason = reason


class Search:
    """The program fills in `redone`, once it knows which clauses lie between."""

    def __init__(self, spec: ClauseSpec, resolve: Callable[[str], Name]) -> None:
        assert spec.largest and spec.between and spec.such_that
        self.factor, (self.low, self.high), self.condition = spec.largest, spec.between, spec.such_that
        self.unit = spec.unit
        self.supposed = [(resolve(name), formula) for name, formula in spec.suppose.items()]
        self.redone: dict[str, Redone] = {}
        self._sides = _two_sides(self.condition)

    def demand(self, actual: Values) -> float:
        """The first supposed value one step up. The section with the greatest is likely to govern."""
        if not self.supposed:
            return 0.0
        value = self.supposed[0][1].evaluate({**actual, self.factor: self.low + 1})
        return value if type(value) is float else 0.0

    def _try(self, factor: float, actual: Values) -> Trial:
        given = {**actual, self.factor: factor}
        values = Supposition(given, self.redone)
        for name, formula in self.supposed:
            name.assign(values, formula.evaluate(given))
        holds = self.condition.decide(values)
        if type(holds) is Unknown:
            raise _UndecidedError(holds)
        excess = None
        if self._sides:
            left, right = self._sides[0].evaluate(values), self._sides[1].evaluate(values)
            excess = 0.0 if abs(left - right) <= _CLOSE_ENOUGH * abs(right) else left - right
        return Trial(factor, bool(holds), excess, given, values)

    def run(self, heading: Heading, names: Mapping[str, Name], actual: Values) -> Outcome:
        least: LeastSoFar = actual[LEAST] or LeastSoFar()
        try:
            found = self._solve(actual, least.factor)
        except _UndecidedError as undecided:
            return passed_on(heading, undecided.reason)
        outcome = Outcome(heading, "computed", found.factor, "", found.factor, self.unit)
        outcome.unverified = any(one.unverified for one in found.values.outcomes)
        if found.factor != least.factor:
            least.factor = found.factor
            outcome.trace, outcome.supposed_working = self._working(found, names)
        return outcome

    def _solve(self, actual: Values, ceiling: float | None) -> Trial:
        above = None if ceiling is None else self._try(ceiling, actual)
        if above and above.holds:
            return above
        below = self._try(self.low, actual)
        step = 1.0
        # Rising from below keeps the trials near the answer, where the formulas have their meaning.
        while below.holds and not above:
            trial = self._try(min(self.low + step, self.high), actual)
            if trial.holds and trial.factor == self.high:
                return trial
            below, above = (trial, None) if trial.holds else (below, trial)
            step *= 2
        return self._closed_in(below, above, actual) if above and below.holds else below

    def _closed_in(self, below: Trial, above: Trial, actual: Values) -> Trial:
        """By false position in its Illinois form, or by halving where the condition has no two sides."""
        under, over, moved = below.excess or 0.0, above.excess or 0.0, None
        for count in range(_MOST_TRIALS):
            width = above.factor - below.factor
            if width <= _CLOSE_ENOUGH * max(above.factor, 1) or (count and below.excess == 0):
                break
            share = under / (under - over) if under < 0 < over and count < _MOST_TRIALS // 5 else 0.5
            trial = self._try(below.factor + share * width, actual)
            kept = 0.5 if trial.holds is moved else 1.0
            if trial.holds:
                below, under, over = trial, trial.excess or 0.0, over * kept
            else:
                above, under, over = trial, under * kept, trial.excess or 0.0
            moved = trial.holds
        return below

    def _working(self, found: Trial, names: Mapping[str, Name]) -> tuple[list[Step], list[Step]]:
        """In short, and with the clauses that were worked out again."""
        supposed = [
            Step(formula, names, found.given, found.values[name.name], name.name, name.unit)
            for name, formula in self.supposed
        ]
        note = f"{self.factor} = {found.factor:.4g} is the largest for which this holds."
        if not found.holds or found.factor == self.high:
            where = "still holds at the end" if found.holds else "does not hold even at the start"
            note = f"This {where} of the search, {self.factor} = {found.factor:g}."
        last = Step(self.condition, names, found.values, found.holds, note=note)
        redone = [step for one in found.values.outcomes for step in one.trace]
        return [*supposed, last], [*supposed, *redone, last]


def _two_sides(condition: Expression) -> tuple[Expression, Expression] | None:
    """The side that must be the smaller, and the other."""
    tree = condition.tree
    if not isinstance(tree, ast.Compare) or len(tree.ops) > 1:
        return None
    left, right = Expression(tree.left), Expression(tree.comparators[0])
    return {ast.LtE: (left, right), ast.GtE: (right, left)}.get(type(tree.ops[0]))
