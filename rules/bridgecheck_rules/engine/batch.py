"""Reviews many bridges without traces, doing again only the work that their numbers change.

Bridges of an inventory come in few shapes: which fields are given, and their flags and choices.
For each shape most clauses end the same way whatever the numbers are. The rest are the stages of a
route. Each stage's outcome, with its numbers masked, picks the next, so routes form a tree, and
each ends in a verdict that holds for every bridge that takes it.
"""

import itertools
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from operator import itemgetter
from typing import Any, NamedTuple

from bridgecheck_rules.engine.assessment import Assessment
from bridgecheck_rules.engine.clause import ASKED, REFINE, Clause
from bridgecheck_rules.engine.inputs import Input
from bridgecheck_rules.engine.outcome import Outcome
from bridgecheck_rules.engine.overrides import overrides_given
from bridgecheck_rules.engine.placeholders import NumberUsed, is_masked, is_numeric, masked
from bridgecheck_rules.engine.program import Program
from bridgecheck_rules.engine.reviewer import BriefReview, Reviewer
from bridgecheck_rules.engine.runner import (
    Outcomes,
    Run,
    TracedRunner,
    context_of,
    model_for,
    refinement,
    run_clause,
)
from bridgecheck_rules.engine.thresholds import names_behind
from bridgecheck_rules.engine.usage import must_be_checked
from bridgecheck_rules.engine.verdict import Unchecked, assess
from bridgecheck_rules.expressions.each import items_of
from bridgecheck_rules.expressions.unknown import Unknown
from bridgecheck_rules.facts import given_fields
from bridgecheck_rules.facts.typed import asked_for
from bridgecheck_rules.model.bridge import BridgeModel
from bridgecheck_rules.rule_files.loader import SCOPE
from bridgecheck_rules.submission import Source

# Together these bound a process's memory, however long the inventory.
MOST_RESULTS = 80_000
MOST_ROUTES = 10_000

# From what a task reads, to its outcome (a group of inputs has none) and the names that it sets.
Work = Callable[[dict[str, Any], BridgeModel], tuple[Outcome | None, dict[str, Any]]]


class StageResult(NamedTuple):
    """`branch` numbers the result as it is with its numbers masked."""

    outcome: Outcome | None
    assigned: dict[str, Any]
    branch: int


@dataclass(slots=True, eq=False)
class Stage:
    """A clause or a group of inputs, with all that it reads fixed but for some numbers."""

    work: Work
    fixed: dict[str, Any]
    varying: tuple[str, ...]
    key_of: Callable[[dict[str, Any]], Any]
    results: dict[Any, StageResult] = field(default_factory=dict)
    branches: dict[Any, int] = field(default_factory=dict)
    masks: list[dict[str, Any]] = field(default_factory=list)

    def take(self, values: dict[str, Any], model: BridgeModel) -> StageResult:
        outcome, assigned = self.work(self.fixed | {name: values[name] for name in self.varying}, model)
        # A count that a clause works out, such as of lanes, takes few values and steers many clauses.
        mask = {
            name: value if outcome and type(value) is int else masked(name, value)
            for name, value in assigned.items()
        }
        branch = self.branches.setdefault(
            (*mask.values(), outcome and outcome.verdict_key()), len(self.branches)
        )
        if branch == len(self.masks):
            self.masks.append(mask)
        return StageResult(outcome, assigned, branch)


@dataclass(slots=True)
class RouteEnd:
    """`outcomes` are those of the first bridge to come here, and `assessment` its verdict."""

    outcomes: tuple[Outcome, ...]
    assessment: Assessment | None = None
    places: Sequence[tuple[int, int]] = ()

    def outcomes_with(self, taken: list[Outcome]) -> Outcomes:
        return {outcome.heading.id: outcome for outcome in (*self.outcomes, *taken)}


# A stage, and what follows each of its branches.
Fork = tuple[Stage, dict[int, "Fork | RouteEnd"]]


class Task(NamedTuple):
    reads: tuple[str, ...]
    work: Work
    is_clause: bool


def _holds_for_any_numbers(outcome: Outcome) -> bool:
    """For an outcome that was reached without calculating with any placeholder."""
    if outcome.quotes_values or outcome.warnings:
        return False
    return all(type(one) is Unknown and one.status != "error" for one in items_of(outcome.value))


class Routes:
    def __init__(self, program: Program) -> None:
        self.program = program
        self.tasks = list(self._tasks())
        self._forget()

    def _forget(self) -> None:
        self.starts: dict[Any, Fork | RouteEnd] = {}
        self.known: dict[Any, Stage | StageResult] = {}
        self.routes = self.results = 0

    def _tasks(self) -> Iterator[Task]:
        """Inputs that the scope does not read come after it, since many rows end there."""
        order = self.program.order
        end = next(at for at, clause in enumerate(order, start=1) if clause.id == SCOPE)
        opening = [self._clause_task(clause) for clause in order[:end]]
        read = {name for task in opening for name in task.reads}
        early = [one for one in self.program.inputs if read.intersection(one.name.family())]
        yield from self._input_tasks(early)
        yield from opening
        yield from self._input_tasks([one for one in self.program.inputs if one not in early])
        yield from map(self._clause_task, order[end:])

    def _input_tasks(self, inputs: list[Input]) -> Iterator[Task]:
        def task(fields: tuple[str, ...], inputs: list[Input]) -> Task:
            def work(_: dict[str, Any], model: BridgeModel) -> tuple[None, dict[str, Any]]:
                assigned: dict[str, Any] = {}
                for one in inputs:
                    one.assign(assigned, model)
                return None, assigned

            return Task(tuple(f"@{path}" for path in fields), work, is_clause=False)

        ordered = sorted(inputs, key=lambda one: one.fields)
        return (
            task(fields, list(group)) for fields, group in itertools.groupby(ordered, lambda one: one.fields)
        )

    def _clause_task(self, clause: Clause) -> Task:
        def work(values: dict[str, Any], model: BridgeModel) -> tuple[Outcome, dict[str, Any]]:
            outcome = run_clause(self.program, clause, context_of(self.program, model.submission) | values)
            outcome.trace = outcome.bounds = ()
            assigned: dict[str, Any] = {}
            clause.name.assign(assigned, outcome.value)
            return outcome, assigned

        behind = names_behind(self.program, clause) if clause.is_limit else clause.inputs
        return Task((*behind, *clause.waits_for, *[REFINE, ASKED] * clause.refined), work, is_clause=True)

    def follow(self, model: BridgeModel) -> tuple[RouteEnd, list[Outcome]]:
        """The end of this bridge's route, and the outcomes of the stages on the way."""
        if self.routes > MOST_ROUTES:
            self._forget()
        elif self.results > MOST_RESULTS:
            self._forget_some()
        values = given_fields(model)
        values[REFINE] = refinement(model.submission)
        if values[REFINE] == "if needed":
            values[ASKED] = asked_for(model.submission)
        shape = (
            *values,
            *[is_numeric(value) or (value,) for value in values.values()],
        )
        fields, taken = values.copy(), []
        place = self.starts.get(shape)
        while type(place) is tuple:
            stage, onward = place
            outcome, assigned, branch = self._result(stage, values, model)
            values.update(assigned)
            if outcome:
                taken.append(outcome)
            place = onward.get(branch)
        return (place, taken) if type(place) is RouteEnd else self._lay_route(shape, fields, model)

    def _result(self, stage: Stage, values: dict[str, Any], model: BridgeModel) -> StageResult:
        key = stage.key_of(values)
        result = stage.results.get(key)
        if result is None:
            result = stage.results[key] = stage.take(values, model)
            self.results += 1
        return result

    def _forget_some(self) -> None:
        """The stages that remember most are those whose numbers seldom repeat."""
        stages = [stage for stage in self.known.values() if type(stage) is Stage]
        for stage in sorted(stages, key=lambda stage: -len(stage.results)):
            if self.results > MOST_RESULTS * 3 // 4:
                self.results -= len(stage.results)
                stage.results.clear()

    def _lay_route(
        self, shape: Any, values: dict[str, Any], model: BridgeModel
    ) -> tuple[RouteEnd, list[Outcome]]:
        self.routes += 1
        mask = {name: masked(name, value) for name, value in values.items()}
        outcomes, taken = [], []
        onward, branch = self.starts, shape
        for number, task in enumerate(self.tasks):
            key = (number, *map(mask.get, task.reads))
            found = self.known.get(key)
            if found is None:
                found = self.known[key] = self._settled(
                    task, dict(zip(task.reads, key[1:], strict=True)), model
                )
            if isinstance(found, Stage):
                outcome, assigned, next_branch = self._result(found, values, model)
                fork = onward.setdefault(branch, (found, {}))
                assert isinstance(fork, tuple)
                onward, branch = fork[1], next_branch
                mask |= found.masks[branch]
                taken += [outcome] if outcome else []
            else:
                outcome, assigned, _ = found
                mask |= assigned
            values |= assigned
            if outcome:
                outcomes.append(outcome)
                if outcome.heading.id == SCOPE and outcome.status != "pass":
                    break
        end = onward[branch] = RouteEnd(tuple(outcomes))
        return end, taken

    def _settled(self, task: Task, read: dict[str, Any], model: BridgeModel) -> Stage | StageResult:
        """The task's result if no number can change it, or else the stage that works it out."""
        varying = tuple(name for name, value in read.items() if is_masked(value))
        if not varying:
            return StageResult(*task.work(read, model), 0)
        if task.is_clause:
            try:
                outcome, assigned = task.work(read, model)
                if outcome and _holds_for_any_numbers(outcome):
                    return StageResult(outcome, assigned, 0)
            except NumberUsed:
                pass
        return Stage(task.work, read, varying, itemgetter(*varying))

    def outcomes(self, model: BridgeModel) -> Outcomes:
        end, taken = self.follow(model)
        return end.outcomes_with(taken)

    def assessment(self, model: BridgeModel) -> Assessment:
        """For a bridge whose verdict follows from its clauses' statuses alone."""
        end, taken = self.follow(model)
        if end.assessment is None:
            outcomes = end.outcomes_with(taken)
            end.assessment = assess(Run(self.program, model, outcomes, TracedRunner()), Unchecked())
            index = {outcome.heading.id: at for at, outcome in enumerate(end.assessment.shown)}
            end.places = [
                (index[one.heading.id], at) for at, one in enumerate(taken) if one.heading.id in index
            ]
        shown = end.assessment.shown.copy()
        for place, at in end.places:
            shown[place] = taken[at]
        return Assessment(end.assessment.finding, shown)


class Batch:
    """Gives the reviewer's own answers. It is for one thread."""

    def __init__(self, reviewer: Reviewer) -> None:
        self._reviewer = reviewer
        self._routes: dict[Program, Routes] = {}

    def review(self, source: Source) -> BriefReview:
        submission = self._reviewer.read(source)
        programs = self._reviewer.programs_for(submission.rule_sets)
        model = model_for(programs[0], submission)
        if _needs_its_numbers(model, programs):
            return self._reviewer.assess_model(model, self._outcomes)
        return self._reviewer.conclude(model, [self._of(one).assessment(model) for one in programs])

    def _of(self, program: Program) -> Routes:
        if program not in self._routes:
            self._routes[program] = Routes(program)
        return self._routes[program]

    def _outcomes(self, program: Program, model: BridgeModel) -> Outcomes:
        if model.submission.attestations or _opens_a_topic(model, program):
            return TracedRunner()(program, model)
        return self._of(program).outcomes(model)


def _opens_a_topic(model: BridgeModel, program: Program) -> bool:
    """Routes are laid only where each topic that a rule file asks about is closed."""
    return any(one.read(model) for one in program.topic_inputs)


def _needs_its_numbers(model: BridgeModel, programs: Sequence[Program]) -> bool:
    """Whether more than the statuses of a set's clauses can bear on its verdict, or on what it says."""
    submission, policy = model.submission, programs[0].rule_set.policy
    if (
        submission.design
        or submission.topics
        or submission.attestations
        or submission.analysis != "simplified"
    ):
        return True
    if any(_opens_a_topic(model, program) for program in programs):
        return True
    return bool(model.conflicts or overrides_given(model, policy) or must_be_checked(model, policy))
