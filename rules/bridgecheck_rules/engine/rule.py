"""One alternative of a clause, linked to its names and run for one span, pier or lane count."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from bridgecheck_rules.engine.bounds import Ranges
from bridgecheck_rules.engine.names import Name, converter
from bridgecheck_rules.engine.outcome import DECIDED, Heading, Outcome, ended, passed_on
from bridgecheck_rules.engine.search import LEAST, Search
from bridgecheck_rules.engine.solver_call import SOLVED, SolverCall
from bridgecheck_rules.engine.table import DecisionTable, entry
from bridgecheck_rules.engine.trace import Step, prose_step
from bridgecheck_rules.expressions import Expression, Values
from bridgecheck_rules.expressions.compiler import FLEET
from bridgecheck_rules.expressions.each import along
from bridgecheck_rules.expressions.printing import value_text
from bridgecheck_rules.expressions.unknown import (
    NOT_APPLICABLE,
    EndedClause,
    Unknown,
    also_needing,
    merge,
    unknown,
)
from bridgecheck_rules.review import ClauseKind, Status
from bridgecheck_rules.rule_files.contents import Alternative
from bridgecheck_rules.rule_files.schema import MENTION, OTHERWISE, RowSpec
from bridgecheck_rules.solver import Solver
from bridgecheck_rules.submission.model import Attested
from bridgecheck_rules.units import quantity_text
from bridgecheck_rules.watched import NUMBERS

ATTESTATIONS = "@attestations"
# What a rule reads besides its names.
CONTEXT = (FLEET, ATTESTATIONS, SOLVED, LEAST)
_BROKEN: dict[ClauseKind, Status] = {"limit": "out_of_range", "requirement": "fail", "advice": "computed"}


@dataclass(frozen=True)
class RowView:
    """The rule as it stands with one row of its table chosen, or with none."""

    heading: Heading
    names: dict[str, Name]
    reads: frozenset[str]
    reached: tuple[object, ...]
    row: RowSpec | None = None

    def credited(self, outcome: Outcome) -> Outcome:
        """Marks the outcome with what it rests on."""
        outcome.reads, outcome.reached = self.reads, self.reached
        if self.heading.basis == "unverified" and not outcome.inherited:
            outcome.unverified = outcome.status in (*DECIDED, "out_of_range")
        return outcome


def attested(heading: Heading, question: str, answer: Attested | None) -> Outcome:
    if answer is None:
        return ended(heading, "needs_judgement", f"{question} Attest it under attestations.{heading.id}.")
    finding = "Attested" if answer.met else "Found not to be met"
    outcome = Outcome(heading, "pass" if answer.met else "fail", answer.met, f"{finding} by {answer.by}.")
    outcome.attestation = {"clause": heading.id, "by": answer.by, "statement": answer.statement}
    outcome.trace = [prose_step(question, answer.met, answer.statement)]
    return outcome


class Rule:
    """Raises ValueError for a name that is unknown, or a unit that does not convert.

    In release 0.1 a clause also rested on what only its warnings and messages read, and asked for what its
    guards read only once it had a row.
    """

    def __init__(
        self,
        alternative: Alternative,
        within: Sequence[str],
        resolve: Callable[[str], Name],
        solver: Solver | None,
        as_first_released: bool = False,
    ) -> None:
        self.alternative = alternative
        self._as_first_released = as_first_released
        self.spec = spec = alternative.spec
        self.within = tuple(within)
        self.kind: ClauseKind = "scope" if alternative.is_scope else spec.kind
        self.formula = spec.check or spec.value
        self.label = "" if spec.check else spec.symbol or spec.id
        self.cells = tuple(next((row.cells for row in spec.rows if not row.ends), ()))
        self.local = {
            name: Name(name, "step", spec.id, spec.unit if name == "value" else spec.units.get(name, ""))
            for name in (*self.cells, *spec.let, *filter(None, [spec.largest]))
        }
        self.search = Search(spec, resolve) if spec.largest else None
        self.call = (
            SolverCall(spec, solver, lambda name: self.local.get(name) or resolve(name)) if solver else None
        )
        self.early, self.late = self._order_steps()
        read = (*self._names_read(spec.rows), *self.within)
        self.names = {name: self.local.get(name) or resolve(name) for name in read} | self.local
        self.inputs = tuple(name for name in self.names if name not in self.local)
        # All that a run looks up. For a search, that takes in what its clauses read when they run again.
        self.needs = self.inputs
        worked = [
            self.formula,
            spec.such_that,
            *spec.suppose.values(),
            *spec.let.values(),
            *(cell for row in spec.rows for cell in row.cells.values()),
        ]
        self.operands = {name for one in worked if one for name in one.names} | set(
            self.call.names if self.call else ()
        )
        self.ranges = Ranges(spec.check, self.names, spec.unit) if spec.check else None
        self.unit = "" if spec.check else spec.unit
        more = self.within or self.local or spec.rows or spec.when or spec.unless or spec.warn or spec.note
        self.lone_formula = None if more else self.formula
        self.convert = self._conversion()
        self.rowless = self._view(None, 0)

    @cached_property
    def table(self) -> DecisionTable | None:
        return DecisionTable([entry(row.when) for row in self.spec.rows]) if self.spec.rows else None

    @cached_property
    def row_views(self) -> list[RowView]:
        return [self._view(row, number) for number, row in enumerate(self.spec.rows, start=1)]

    def _names_read(self, rows: Sequence[RowSpec], with_messages: bool = True) -> Iterator[str]:
        spec = self.spec
        formulas = [
            spec.when,
            self.alternative.place_condition,
            self.formula,
            *spec.let.values(),
            spec.such_that,
            *spec.suppose.values(),
            *(one.when for one in spec.unless),
        ]
        formulas += [one.when for one in spec.warn if with_messages]
        formulas += [formula for row in rows for formula in (row.when, *row.cells.values())]
        yield from (name for one in formulas if one for name in one.names if name != OTHERWISE)
        texts = [
            spec.message,
            spec.note,
            spec.judgement,
            spec.not_covered,
            *(one.message for one in spec.warn),
        ]
        texts += [one.ends[1] for one in (*spec.unless, *rows) if one.ends] + [row.note for row in rows]
        yield from MENTION.findall(" ".join(filter(None, texts if with_messages else [spec.judgement])))
        yield from self.call.names if self.call else ()
        yield from filter(None, [self.alternative.section, spec.around, spec.where])

    def _order_steps(self) -> tuple[dict[str, Expression], dict[str, Expression]]:
        """The steps that come before the table, and those that read its cells."""
        early: dict[str, Expression] = {}
        late: dict[str, Expression] = {}
        for name, formula in self.spec.let.items():
            for read in set(formula.names) & (self.spec.let.keys() - {*early, *late}):
                raise ValueError(f"the step '{name}' reads '{read}' before it is worked out.")
            (late if set(formula.names) & {*self.cells, *late} else early)[name] = formula
        for row in self.spec.rows:
            known = set(early)
            for name, formula in (("when", row.when), *row.cells.items()):
                for read in set(formula.names) & (self.local.keys() - known):
                    raise ValueError(f"a row's {name} reads '{read}' before it is worked out.")
                known.add(name)
        return early, late

    def _conversion(self) -> Callable[[Any], Any] | None:
        name = self.spec.value.bare_name if self.spec.value else None
        if name is None or not self.names[name].unit or self.names[name].unit == self.spec.unit:
            return None
        if not self.spec.unit:
            raise ValueError(f"'{name}' is in {self.names[name].unit}, so the clause needs a `unit`.")
        return converter(self.names[name].unit, self.spec.unit)

    def _view(self, row: RowSpec | None, number: int) -> RowView:
        spec = self.spec
        cited = row or spec
        heading = Heading(
            id=spec.id,
            title=spec.title,
            ref=cited.ref or spec.ref,
            source=cited.source or spec.source,
            basis=cited.basis or spec.basis,
            kind=self.kind,
            topic=spec.topic,
            claim=spec.claim,
        )
        where = f"{heading.ref}, row {number}"
        cells = {name: replace(self.local[name], origin="row", ref=where) for name in self.cells}
        read = {*self._names_read([row] if row else [], self._as_first_released), *self.within}
        if self.call:
            read -= self.call.only_for_warnings - set(spec.when.names if spec.when else ())
        clauses = frozenset(filter(None, (self.names[name].clause for name in read)))
        return RowView(
            heading, self.names | cells, clauses, (self, (self, number - 1)) if row else (self,), row
        )

    def run(self, values: Values) -> Outcome:
        if self.lone_formula:
            return self._from_formula(self.lone_formula, self.rowless, values)
        steps: list[Step] = []
        withheld = self._withheld_by(values) if self.within else None
        if self.local:
            values = {name: values[name] for name in (*self.needs, *CONTEXT)}
        view, outcome = self._work(values, withheld, steps)
        if withheld is not None and outcome.status != "not_applicable":
            # Outside its range a formula may well fail, and that is no error of the rule's.
            own = outcome.value if outcome.status not in (*DECIDED, "error") else None
            reason = merge(withheld, own)
            if own is None or reason.status == withheld.status:
                outcome = passed_on(view.heading, reason)
            outcome.trace = ()
        elif steps:
            outcome.trace = [*steps, *outcome.trace]
        return view.credited(outcome)

    def _withheld_by(self, values: Values) -> Unknown | None:
        reasons = [
            unknown("out_of_range", EndedClause(limit)) if value is False else value
            for limit in self.within
            if (value := values[limit]) is not True and value is not NOT_APPLICABLE
        ]
        return merge(*reasons) if reasons else None

    def _work(self, values: Any, withheld: Unknown | None, steps: list[Step]) -> tuple[RowView, Outcome]:
        spec, view = self.spec, self.rowless
        if spec.when and spec.when.bare_name != OTHERWISE:
            steps.append(Step(spec.when, self.names, values, True))
        steps += self._taken(self.early, view, values)
        if self.table:
            chosen = self.table.choose(values)
            if not isinstance(chosen, int):
                return view, self._without_row(chosen, values)
            view, row = self.row_views[chosen], spec.rows[chosen]
            fallback = row.when.bare_name == OTHERWISE
            steps.append(
                prose_step("no other row holds", True)
                if fallback
                else Step(row.when, self.names, values, True)
            )
            steps[-1].note = f"{view.heading.ref}, row {chosen + 1}."
            if row.ends:
                return view, self._ending(row.ends, view, values)
            steps += self._taken(row.cells | self.late, view, values)
        if spec.unless and (stopped := self._stopped(view, values, steps)):
            return view, stopped
        outcome = self._result(view, values, withheld)
        if outcome.status in (*DECIDED, "out_of_range") and (spec.warn or spec.note or view.row):
            self._annotate(outcome, view, values, steps)
        return view, outcome

    def _taken(self, formulas: Mapping[str, Expression], view: RowView, values: Any) -> Iterator[Step]:
        for name, formula in formulas.items():
            result, unit = formula.evaluate(values), self.local[name].unit
            if formula.bare_name and unit and (written := view.names[formula.bare_name].unit):
                result = converter(written, unit)(result)
            values[name] = result
            yield Step(formula, view.names, values, result, self.label if name == "value" else name, unit)

    def _without_row(self, reason: Unknown | None, values: Values) -> Outcome:
        assert self.table
        if reason is not None:
            return passed_on(
                self.rowless.heading, also_needing(reason, *(values[n] for n in self._needed_anyway()))
            )
        given = ", ".join(f"{name} = {self._quantity(name, values)}" for name in self.table.names)
        return ended(
            self.rowless.heading, "not_covered", f"The table has no row for {given}.", quotes_values=True
        )

    def _needed_anyway(self) -> list[str]:
        """What the result reads whichever row holds, and the fields that its guards read."""
        formulas = filter(None, (self.formula, *self.late.values()))
        guards = () if self._as_first_released else (one.when for one in self.spec.unless)
        guarded = [name for guard in guards if guard.is_strict for name in guard.names]
        return [name for name in guarded if self.names[name].origin == "input"] + [
            name
            for formula in formulas
            if formula.is_strict
            for name in formula.names
            if name not in self.local
        ]

    def _stopped(self, view: RowView, values: Values, steps: list[Step]) -> Outcome | None:
        undecided = []
        for guard in self.spec.unless:
            holds = guard.when.decide(values)
            if holds is True and guard.ends:
                steps.append(Step(guard.when, view.names, values, True))
                return self._ending(guard.ends, view, values)
            if holds is not False and holds is not NOT_APPLICABLE:
                undecided.append(holds)
        if not undecided:
            return None
        later = self.formula.evaluate(values) if self.formula else None
        return passed_on(
            view.heading, later if later is NOT_APPLICABLE else also_needing(merge(*undecided), later)
        )

    def _ending(self, ends: tuple[Status, str], view: RowView, values: Values) -> Outcome:
        status, text = ends
        message = self._filled(text, values)
        return ended(view.heading, status, message, quotes_values=message != text)

    def _result(self, view: RowView, values: Values, withheld: Unknown | None) -> Outcome:
        spec, heading = self.spec, view.heading
        if self.formula:
            return self._from_formula(self.formula, view, values)
        if self.call:
            return self._solve(self.call, view, values, withheld)
        if self.search:
            return (
                self.search.run(heading, view.names, values)
                if withheld is None
                else passed_on(heading, withheld)
            )
        if spec.judgement:
            question = self._filled(spec.judgement, values)
            outcome = attested(heading, question, values[ATTESTATIONS].get(spec.id))
            outcome.quotes_values = question != spec.judgement
            return outcome
        if spec.not_covered:
            return self._ending(("not_covered", spec.not_covered), view, values)
        if self.kind == "scope":
            return Outcome(heading, "pass", True, hidden=self.alternative.location == ())
        return self._computed(heading, values["value"])

    def _from_formula(self, formula: Expression, view: RowView, values: Values) -> Outcome:
        if self.ranges is None:
            result = formula.evaluate(values)
            result = self.convert(result) if self.convert else result
            outcome = self._computed(view.heading, result)
        else:
            result = formula.decide(values)
            outcome = self._checked(view.heading, result, self.ranges, values)
        outcome.trace = (Step(formula, view.names, values, result, self.label, self.unit),)
        return view.credited(outcome)

    def _computed(self, heading: Heading, result: Any) -> Outcome:
        if type(result) in NUMBERS:
            return Outcome(heading, "computed", result, "", result, self.unit)
        if type(result) is Unknown:
            return passed_on(heading, result)
        outcome = Outcome(heading, "computed", result, value_text(result))
        if (axis := self.spec.each) and isinstance(result, tuple):
            outcome.value = along(axis, ((f"{axis} {value_text(item)}", item) for item in result))
        return outcome

    def _checked(self, heading: Heading, holds: bool | Unknown, ranges: Ranges, values: Values) -> Outcome:
        if type(holds) is Unknown:
            return passed_on(heading, holds)
        outcome = Outcome(heading, "pass", holds)
        outcome.bounds, outcome.utilisation = ranges.measure(values)
        if not holds:
            outcome.status = _BROKEN[self.kind]
            outcome.remedy = self._filled(self.spec.message, values)
            outcome.message = f"{ranges.breaches(values)} {outcome.remedy}".strip()
            outcome.warnings = (outcome.message,) if self.kind == "advice" else ()
        return outcome

    def _solve(self, call: SolverCall, view: RowView, values: Values, withheld: Unknown | None) -> Outcome:
        inputs = call.inputs(values)
        if isinstance(inputs, Unknown) or withheld is not None:
            return passed_on(view.heading, merge(inputs, withheld))
        outcome, result = call.run(view.heading, inputs, values[SOLVED])
        if result:
            outcome.trace = [call.step(result, inputs, view.names, values)]
        return outcome

    def _annotate(self, outcome: Outcome, view: RowView, values: Values, steps: list[Step]) -> None:
        raised = (one.message for one in self.spec.warn if one.when.evaluate(values) is True)
        outcome.warnings = (*outcome.warnings, *(self._filled(message, values) for message in raised))
        row_note = self._filled(view.row.note, values) if view.row else ""
        if outcome.status == "computed" and not outcome.message:
            outcome.message, row_note = row_note, ""
        for last in (outcome.trace or steps)[-1:]:
            last.note = " ".join(filter(None, (last.note, row_note, self._filled(self.spec.note, values))))

    def _filled(self, text: str, values: Values) -> str:
        return MENTION.sub(lambda found: self._quantity(found[1], values), text) if "{" in text else text

    def _quantity(self, name: str, values: Values) -> str:
        value = values.get(name, NOT_APPLICABLE)
        return (
            quantity_text(value, self.names[name].unit) if type(value) in (int, float) else value_text(value)
        )
