"""Where one missing number decides a limit, finds the values for which the limit would hold."""

import ast
import functools
import math
from collections.abc import Callable
from itertools import groupby
from typing import Any

from bridgecheck_rules.engine.clause import Clause
from bridgecheck_rules.engine.names import Name
from bridgecheck_rules.engine.program import Program
from bridgecheck_rules.engine.rule import ATTESTATIONS
from bridgecheck_rules.engine.search import LEAST
from bridgecheck_rules.engine.solver_call import SOLVED
from bridgecheck_rules.expressions import Values
from bridgecheck_rules.expressions.compiler import FLEET
from bridgecheck_rules.expressions.each import Each, items_of, mapped
from bridgecheck_rules.expressions.unknown import Unknown
from bridgecheck_rules.units import convert, figures, quantity_text

_SAMPLES = 24
_FIGURES = 4
_PASSING = ("pass", "not_applicable")
_NO_CONTEXT: dict[str, Any] = {ATTESTATIONS: {}, SOLVED: None, LEAST: None}
# The inputs that all take a field's value when that field is given as one number.
_STANDS_FOR = {
    "bridge.spans": ("bridge.span",),
    "bridge.girders.spacing": (
        "bridge.girders.spacing",
        "bridge.girders.mean_spacing",
        "bridge.girders.outer_spacing",
        "bridge.slab_width.interior",
    ),
    "bridge.girders.stiffness": (
        "bridge.girders.stiffness",
        "bridge.girders.mean_stiffness",
        "bridge.girders.midspan_stiffness",
        "bridge.girders.pier_stiffness",
        "bridge.girders.two_span_stiffness",
    ),
}


class Search:
    """Tries values of one field through every clause between that field and the limit."""

    def __init__(self, probes: list[Name], between: list[Clause]) -> None:
        self.probes, self.between = probes, between
        given = {name for clause in between for name in clause.name.family()}
        self.fixed = (
            *dict.fromkeys(name for one in between for name in one.inputs if name not in given),
            FLEET,
        )
        self.remembered = functools.lru_cache(maxsize=4096)(self._search)
        trees = [rule.formula.tree for clause in between for rule in clause.rules if rule.formula]
        constants = (
            node.value for tree in trees for node in ast.walk(tree) if isinstance(node, ast.Constant)
        )
        self.landmarks = {
            sign * value for value in constants if isinstance(value, int | float) for sign in (1, -1)
        }

    def find(self, values: Values) -> str | None:
        varying = [name for name in self.fixed if type(values[name]) is Each]
        if len(self.between) == 1 and varying == [one.name for one in self.probes[:1]]:
            values = self._without_known_places(values, varying[0])
        return self.remembered(tuple([values[name] for name in self.fixed]))

    def _without_known_places(self, values: Values, probe: str) -> Values:
        """Spans that are known and pass do not change the answer, so one search serves many bridges."""
        limit, items = self.between[0], items_of(values[probe])
        lacking = [one for one in items if type(one) is Unknown]
        if len(lacking) != 1 or len(self.probes) > 1 or set(self.probes[0].family()[1:]) & {*self.fixed}:
            return values
        given = {name: values[name] for name in self.fixed} | _NO_CONTEXT
        known = (limit.run(given | {probe: one}) for one in items if type(one) is not Unknown)
        return given | {probe: lacking[0]} if all(one.status in _PASSING for one in known) else values

    def _search(self, fixed: tuple[Any, ...]) -> str | None:
        field = self.probes[0]
        given: dict[str, Any] = dict(zip(self.fixed, fixed, strict=True)) | _NO_CONTEXT

        def passes(trial: float) -> bool:
            values = dict(given)
            for probe in self.probes:
                number = convert(trial, field.unit, probe.unit)
                probe.assign(values, mapped(given[probe.name], functools.partial(_fill, number)))
            for clause in self.between:
                outcome = clause.run(values)
                clause.name.assign(values, outcome.value)
            return outcome.status in _PASSING

        samples = _samples(field, self.landmarks)
        stretches = []
        for holds, run in groupby(range(len(samples)), key=lambda index: passes(samples[index])):
            first, *_, last = [*run] * 2
            if holds:
                low = _edge(passes, samples[first], samples[first - 1], field) if first else None
                high = (
                    _edge(passes, samples[last], samples[last + 1], field)
                    if last + 1 < len(samples)
                    else None
                )
                stretches.append(_worded(high if high == samples[0] else low, high, field.unit))
        subject = "each span" if field.ref == "bridge.spans" else field.means.split(",")[0] or field.ref
        return f"passes if {subject} {' or '.join(stretches)}" if stretches else None


def _fill(number: float, given: Any) -> Any:
    return number if type(given) is Unknown else given


def _ancestry(program: Program, limit: Clause) -> list[Clause]:
    """The limit and what it rests on, in running order. Solvers are too slow to search through."""
    wanted = {limit.id}
    for clause in reversed(program.order):
        if clause.id in wanted and clause.kind != "solver":
            wanted.update(program.parents(clause))
    return [clause for clause in program.order if clause.id in wanted and clause.kind != "solver"]


def names_behind(program: Program, limit: Clause) -> tuple[str, ...]:
    """Every name that the limit's outcome or its threshold can depend on."""
    return tuple(dict.fromkeys(name for clause in _ancestry(program, limit) for name in clause.inputs))


@functools.lru_cache(maxsize=4096)
def search_for(program: Program, limit: Clause, path: str) -> Search | None:
    """None where the field is no number, or the limit does not read it."""
    sources = _STANDS_FOR.get(path, (path,))
    probes = [one.name for one in program.inputs if one.source in sources and one.name.range]
    moved = {name for probe in probes for name in probe.family()}
    between = []
    for clause in _ancestry(program, limit):
        if moved.intersection(clause.inputs):
            between.append(clause)
            moved.update(clause.name.family())
    if limit not in between:
        return None
    read = {name for clause in between for name in clause.inputs}
    probes = [probe for probe in probes if probe.name in read]
    return Search(probes, between) if probes else None


def _samples(field: Name, landmarks: set[float]) -> list[float]:
    """Spread over the plausible range, with the formula's constants so that no narrow band is missed."""
    assert field.range
    low, high = field.range
    shares = [step / _SAMPLES for step in range(_SAMPLES + 1)]
    spread = [low * (high / low) ** share if low > 0 else low + (high - low) * share for share in shares]
    points = {*spread, *(mark for mark in landmarks if low < mark < high)}
    return sorted({round(point) for point in points} if field.integer else points)


def _edge(passes: Callable[[float], bool], inside: float, outside: float, field: Name) -> float:
    """The last value that passes, rounded towards the side that passes."""
    while abs(outside - inside) > (1 if field.integer else 1e-5 * max(abs(inside), abs(outside), 1e-9)):
        middle = (inside + outside) // 2 if field.integer else (inside + outside) / 2
        inside, outside = (middle, outside) if passes(middle) else (inside, middle)
    rounded = float(f"{round(inside, 9):.{_FIGURES}g}") + 0.0
    if passes(rounded) or not rounded:
        return rounded
    return rounded + math.copysign(
        10.0 ** (math.floor(math.log10(abs(rounded))) + 1 - _FIGURES), inside - outside
    )


def _worded(low: float | None, high: float | None, unit: str) -> str:
    if low is None:
        return "has any plausible value" if high is None else f"≤ {quantity_text(high, unit)}"
    if high is None:
        return f"≥ {quantity_text(low, unit)}"
    return (
        f"is {quantity_text(high, unit)}"
        if low == high
        else f"is {figures(low)} to {quantity_text(high, unit)}"
    )
