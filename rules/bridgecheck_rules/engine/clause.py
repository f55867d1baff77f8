"""A clause: chooses among its alternatives, and runs for each span, pier or lane count that matters."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

from bridgecheck_rules.engine.along_girders import Alternatives, SectionRun, sections_in
from bridgecheck_rules.engine.names import Name
from bridgecheck_rules.engine.outcome import Outcome, ended, passed_on
from bridgecheck_rules.engine.ranking import severity, worst_of
from bridgecheck_rules.engine.rule import CONTEXT, Rule
from bridgecheck_rules.engine.table import DecisionTable, entry
from bridgecheck_rules.expressions import Values, expression
from bridgecheck_rules.expressions.along import Along
from bridgecheck_rules.expressions.each import Case, Each, case_label, cases, flattened, gather, items_of
from bridgecheck_rules.expressions.unknown import NOT_APPLICABLE

# "always", "never", or "if needed": where a limit is broken, or the set lacks the code's table.
REFINE = "@refine"
# The topics and the values that the submission asks for.
ASKED = "@asked"
ALWAYS_REVIEWED = ("applicability", "distribution")
MOST_CASES_TRACED = 4

_VARYING = frozenset({Each, Along})


class Clause:
    def __init__(self, name: Name, rules: Sequence[Rule]) -> None:
        self.name = name
        self.id = name.name
        self.rules = rules
        self.heading = rules[0].rowless.heading
        self.kind = rules[0].kind
        self.is_limit = any(rule.kind == "limit" for rule in rules)
        self.topic = rules[0].spec.topic
        self.refined = all(rule.spec.refined for rule in rules)
        self.claim = next((rule.spec.claim for rule in rules if rule.spec.claim), None)
        governs = next((rule.spec.governs for rule in rules if rule.spec.governs), None)
        self.is_search = any(rule.search for rule in rules)
        self.smallest_governs = governs == "smallest" or (
            governs is None and (self.claim == "at_most" or self.is_search)
        )
        self.looks_beyond_its_section = any(rule.spec.around or rule.spec.where for rule in rules)
        # Any other clause along the girders is shown where a clause that reads it governs.
        self.has_its_own_place = self.kind not in ("value", "solver") or any(
            rule.search or rule.spec.where or ((governs or self.claim) and not rule.spec.around)
            for rule in rules
        )
        self.sections = [rule.alternative.section for rule in rules]
        entries = [
            entry(
                rule.spec.when,
                expression(section) if section else None,
                rule.alternative.place_condition,
                exception=rule.spec.exception,
            )
            for rule, section in zip(rules, self.sections, strict=True)
        ]
        self.table = DecisionTable(entries) if len(rules) > 1 or entries[0].conditions else None
        self.inputs = tuple(dict.fromkeys(name for rule in rules for name in rule.inputs))
        # For a refined run: the limits that it watches, and the simplified values that it can stand in for.
        self.watched: tuple[str, ...] = ()
        self.stands_in_for: tuple[Clause, ...] = ()

    @property
    def can_be_broken(self) -> bool:
        """Whether it can be out of range for a reason of its own."""
        endings = (ending for rule in self.rules for ending in (*rule.spec.unless, *rule.spec.rows))
        return self.is_limit or any(ending.out_of_range for ending in endings)

    @property
    def needs(self) -> tuple[str, ...]:
        if not self.is_search:
            return self.inputs
        return tuple(dict.fromkeys(name for rule in self.rules for name in rule.needs))

    @property
    def waits_for(self) -> tuple[str, ...]:
        return (*self.watched, *(one.id for one in self.stands_in_for))

    @property
    def needs_if_simplified(self) -> tuple[str, ...]:
        """A refined run is then not made, and looks only at whether its section is open."""
        return tuple(filter(None, self.sections)) if self.refined else self.needs

    def run(self, values: Values) -> Outcome:
        if self.refined and not self._is_wanted(values):
            if all(section and values[section] is not True for section in self.sections):
                return passed_on(self.heading, NOT_APPLICABLE)
            asked = values[REFINE] == "never"
            reason = "`analysis` is simplified" if asked else "no limit of the simplified method is broken"
            return ended(self.heading, "not_applicable", f"Not run: {reason}.")
        if self.table is None:
            return self._over_cases(self.rules[0].run, self.rules[0].needs, values)
        if not _VARYING.isdisjoint([type(values[name]) for name in self.table.names]):
            return self._over_cases(self._choose_and_run, self.needs, values)
        chosen = self.table.choose(values)
        if type(chosen) is int:
            return self._over_cases(self.rules[chosen].run, self.rules[chosen].needs, values)
        return self._unchosen(chosen, values)

    def _is_wanted(self, values: Values) -> bool:
        if values[REFINE] != "if needed":
            return bool(values[REFINE] == "always")
        states = (state for name in self.watched for state in items_of(values[name]))
        if any(state is False or getattr(state, "status", "") == "out_of_range" for state in states):
            return True
        asked = {*values[ASKED], *ALWAYS_REVIEWED}
        needed = (one.id for one in self.stands_in_for if one.topic in asked or one.id in asked)
        return any(
            getattr(one, "status", "") == "not_covered" for name in needed for one in items_of(values[name])
        )

    def _choose_and_run(self, values: Values) -> Outcome:
        assert self.table
        chosen = self.table.choose(values)
        return self.rules[chosen].run(values) if type(chosen) is int else self._unchosen(chosen, values)

    def _unchosen(self, reason: Any, values: Values) -> Outcome:
        open_sections = [values[section] if section else True for section in self.sections]
        rule = next((r for r, state in zip(self.rules, open_sections, strict=True) if state is True), None)
        if reason is None:
            rule = rule or self.rules[0]
            if self.kind == "scope" and not rule.spec.reason:
                return passed_on(self.heading, NOT_APPLICABLE)
            otherwise = f"Applies only where {rule.spec.when.formula}." if rule.spec.when else ""
            return ended(rule.rowless.heading, "not_applicable", rule.spec.reason or otherwise)
        outcome = passed_on((rule or self.rules[0]).rowless.heading, reason)
        # An undecided section speaks once for all of its clauses in the same topic.
        if rule is None and reason is not NOT_APPLICABLE:
            undecided = (
                r for r, state in zip(self.rules, open_sections, strict=True) if state is not NOT_APPLICABLE
            )
            outcome.hidden = all(r.spec.topic == r.alternative.section_topic for r in undecided)
        return outcome

    def _over_cases(
        self, run: Callable[[Values], Outcome], inputs: tuple[str, ...], values: Values
    ) -> Outcome:
        for name in inputs:
            if type(values[name]) in _VARYING:
                break
        else:
            return run(values)
        # What differs only from stretch to stretch must still be compared with the sections around it.
        looks_around = any(rule.spec.around for rule in self.rules)
        if sections := sections_in(values if looks_around else inputs, values):
            choices = Alternatives(
                self.rules, self.table, self._unchosen, self.smallest_governs, self.has_its_own_place
            )
            return SectionRun(choices, sections, values).outcome()
        own = {name: values[name] for name in (*inputs, *CONTEXT)}
        varying = [name for name in inputs if type(own[name]) is Each]
        distinct: dict[tuple[Any, ...], Outcome] = {}
        outcomes: dict[Case, Outcome] = {}
        for case, items in cases([own[name] for name in varying]):
            if items not in distinct:
                distinct[items] = run(own | dict(zip(varying, items, strict=True)))
            outcomes[case] = distinct[items]
        return self._combined(outcomes)

    def _combined(self, outcomes: dict[Case, Outcome]) -> Outcome:
        labels = {outcome: case_label(case) for case, outcome in reversed(outcomes.items())}
        ranked = sorted(
            dict.fromkeys(outcomes.values()), key=lambda one: severity(one, self.smallest_governs)
        )
        # Which run governs is known only to the clauses that read it, so each is kept.
        traced = ranked if self.kind == "solver" else ranked[:MOST_CASES_TRACED]
        outcome = worst_of(ranked, labels[ranked[0]])
        outcome.value = gather(flattened({case: one.value for case, one in outcomes.items()}))
        outcome.trace = [replace(step, case=labels[one]) for one in traced for step in one.trace]
        return outcome
