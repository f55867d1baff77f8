"""A clause that calls a solver: its inputs converted, its run traced, its failures never a number."""

import logging
import math
from collections.abc import Callable, Mapping
from typing import Any

from bridgecheck_rules import units
from bridgecheck_rules.engine.names import Name, converter
from bridgecheck_rules.engine.outcome import Heading, Outcome, ended, passed_on
from bridgecheck_rules.engine.trace import Step
from bridgecheck_rules.errors import MissingFieldsError, suggestion
from bridgecheck_rules.expressions import Expression, FormulaError, Values, expression
from bridgecheck_rules.expressions.along import gather_along
from bridgecheck_rules.expressions.each import gather
from bridgecheck_rules.expressions.printing import value_text
from bridgecheck_rules.expressions.unknown import NOT_APPLICABLE, Unknown, merge, needing
from bridgecheck_rules.places import Place
from bridgecheck_rules.rule_files.schema import ClauseSpec, formula_source
from bridgecheck_rules.solver import Solver, SolverDeclinesError, SolverNeedsInputError, SolverResult
from bridgecheck_rules.vehicles.model import Cited

log = logging.getLogger(__name__)

SOLVED = "@solved"

# The runs already made in a review, by solver and inputs.
Solved = dict[tuple[Any, ...], SolverResult]
Argument = tuple[Expression, Callable[[Any], Any]]


class Outputs:
    """What other clauses read from a run."""

    def __init__(
        self, name: str, values: Mapping[str, float], by_place: Mapping[str, Mapping[Place, float | None]]
    ) -> None:
        self.name = name
        self.values: dict[str, Any] = dict(values)
        for output, places in by_place.items():
            self.values[output] = gather(
                {place: NOT_APPLICABLE if one is None else float(one) for place, one in places.items()}
            )


def output_reader(output: str) -> Callable[[Any], Any]:
    return lambda run: run.values.get(output, NOT_APPLICABLE) if type(run) is Outputs else run


class SolverCall:
    """Raises ValueError for a call that does not fit the solver's signature."""

    def __init__(self, spec: ClauseSpec, solver: Solver, resolve: Callable[[str], Name]) -> None:
        self.solver = solver
        given = spec.arguments | spec.if_given
        for name in given.keys() - solver.inputs.keys():
            raise ValueError(
                f"{solver.name} has no input '{name}'. {suggestion(name, solver.inputs, most=40)}"
            )
        if lacking := solver.inputs.keys() - solver.optional - spec.arguments.keys():
            raise ValueError(f"{solver.name} needs {', '.join(sorted(lacking))} under `with`.")
        self.required = tuple(spec.arguments)
        self.arguments = {name: self._argument(name, value, resolve) for name, value in given.items()}
        self.names = tuple(
            dict.fromkeys(name for formula, _ in self.arguments.values() for name in formula.names)
        )
        behind_outputs = {
            name
            for key, (formula, _) in self.arguments.items()
            if key not in solver.only_for_warnings
            for name in formula.names
        }
        self.only_for_warnings = frozenset(self.names) - behind_outputs

    def _argument(self, name: str, given: object, resolve: Callable[[str], Name]) -> Argument:
        wanted = self.solver.inputs[name]
        try:
            formula = given if isinstance(given, Expression) else expression(formula_source(given))
        except FormulaError:
            if not wanted:
                raise
            return expression(repr(units.magnitude(given, wanted))), converter("", "")
        if wanted and not formula.bare_name:
            raise ValueError(
                f"{name} is in {wanted}: give a name that has a unit, or a quantity like '1 {wanted}'."
            )
        try:
            return formula, converter(resolve(formula.bare_name).unit if formula.bare_name else "", wanted)
        except units.UnitError as error:
            raise ValueError(f"{name}: {formula.formula}: {error}") from None

    def inputs(self, values: Values) -> dict[str, Any] | Unknown:
        """An optional input may be missing, but not withheld or failed."""
        inputs = {
            name: convert(formula.evaluate(values)) for name, (formula, convert) in self.arguments.items()
        }
        blocking = [
            value
            for name, value in inputs.items()
            if type(value) is Unknown
            and (name in self.required or value.status not in ("needs_input", "not_applicable"))
        ]
        return merge(*blocking) if blocking else inputs

    def run(
        self, heading: Heading, inputs: dict[str, Any], solved: Solved | None
    ) -> tuple[Outcome, SolverResult | None]:
        known = {name: value for name, value in inputs.items() if type(value) is not Unknown}
        try:
            result = self._result(known, solved)
            outputs = {name: float(value) for name, value in result.values.items()}
            placed = (
                one for places in result.by_place.values() for one in places.values() if one is not None
            )
            sums = map(sum, result.along.values())
            if not all(map(math.isfinite, (*outputs.values(), *placed, *sums))):
                raise ArithmeticError("a result is not finite")
        except MissingFieldsError as error:
            if not error.paths:
                return ended(
                    heading, "not_covered", "The solver cannot model a section described in this way."
                ), None
            return passed_on(heading, needing(*error.paths)), None
        except SolverNeedsInputError as error:
            needed = [
                inputs[name]
                for name in error.inputs
                if getattr(inputs.get(name), "status", "") == "needs_input"
            ]
            if needed:
                return passed_on(heading, merge(*needed)), None
            return ended(
                heading, "not_covered", f"The solver needs {error}, which the rule cannot give it."
            ), None
        except SolverDeclinesError as error:
            message = f"Outside the solver's limits, so it confirms nothing: {error}"
            return ended(heading, "not_covered", message, quotes_values=True), None
        except Exception as error:  # a failed solver is an `error` clause, whatever went wrong in it
            log.debug("solver %s failed", self.solver.name, exc_info=True)
            return ended(heading, "error", f"The solver {self.solver.name} failed: {error}"), None
        read = Outputs(self.solver.name, outputs, result.by_place)
        read.values |= {output: needing(*sorted(paths)) for output, paths in result.lacking.items()}
        if sections := result.sections:
            read.values |= {output: gather_along(sections, items) for output, items in result.along.items()}
            read.values |= result.records
        outcome = Outcome(heading, "computed", read, result.model)
        outcome.warnings = tuple(result.warnings)
        outcome.questions = tuple(result.questions)
        outcome.is_estimate = result.is_estimate
        outcome.unverified_vehicles = frozenset(
            one.listed_as for one in known.values() if isinstance(one, Cited) and one.basis == "unverified"
        )
        return outcome, result

    def _result(self, known: dict[str, Any], solved: Solved | None) -> SolverResult:
        if solved is None:
            return self.solver.run(**known)
        key = (self.solver.name, *known.items())
        if key not in solved:
            solved[key] = self.solver.run(**known)
        return solved[key]

    def step(
        self, result: SolverResult, inputs: dict[str, Any], names: Mapping[str, Name], values: Values
    ) -> Step:
        solver = self.solver
        known = {name: value for name, value in inputs.items() if type(value) is not Unknown}
        written = (f"{name} = {self.arguments[name][0].formula}" for name in known)
        numbers = (
            f"{n} = {value_text(v)} {units.pretty(solver.inputs[n])}".strip() for n, v in known.items()
        )
        cited = (
            f"{v.name}: {v.ref} ({v.basis}). {v.note}".strip()
            for v in known.values()
            if getattr(v, "ref", "")
        )
        call = {
            "formula": f"{solver.name}({', '.join(written)})",
            "substituted": f"{solver.name}({', '.join(numbers)})",
            "run": {
                "solver": result.ran or solver.name,
                "version": solver.version,
                "model": result.model,
                "check": result.check,
                "assumptions": [*result.assumptions, *cited],
                "governing": dict(result.governing),
                "outputs": {
                    n: {"value": float(v), "unit": solver.outputs[n]} for n, v in result.values.items()
                },
                "plots": [plot.model_dump() for plot in result.plots],
                "wheels": [wheel.model_dump() for wheel in result.wheels],
                "mesh": result.mesh and result.mesh.model_dump(),
            },
        }
        read = {name: names[name] for name in self.names if type(values[name]) is not Unknown}
        return Step(None, read, values, written=call)
