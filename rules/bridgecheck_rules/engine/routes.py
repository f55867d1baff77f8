"""The ways that bridges take through one rule set.

Bridges of an inventory come in few shapes: which fields are given, and their flags and choices.
For each shape most clauses end the same way whatever the numbers are. The rest are the stages of a
route. Each stage's outcome, with its numbers masked, picks the next, so routes form a tree, and
each ends in a verdict that holds for every bridge that takes it.
"""

from collections.abc import Callable
from typing import Any

from bridgecheck_rules.engine.assessment import Assessment
from bridgecheck_rules.engine.gist import Selection, SetGist, Told
from bridgecheck_rules.engine.outcome import Outcome
from bridgecheck_rules.engine.placeholders import is_masked, masked, varies
from bridgecheck_rules.engine.program import Program
from bridgecheck_rules.engine.reviewer import unchecked_by
from bridgecheck_rules.engine.route_tasks import Task, Tasks
from bridgecheck_rules.engine.runner import Outcomes, Run, TracedRunner
from bridgecheck_rules.engine.stages import ModelSource, Stage, StageResult, told_by
from bridgecheck_rules.engine.verdict import assess
from bridgecheck_rules.expressions.each import items_of
from bridgecheck_rules.expressions.unknown import Unknown
from bridgecheck_rules.rule_files.loader import SCOPE
from bridgecheck_rules.watched import NumberUsed

# Together these bound a process's memory, however long the inventory.
MOST_RESULTS = 80_000
MOST_ROUTES = 10_000


class Conclusion:
    """What the statuses along a route come to. `taken` is what its stages told of one bridge."""

    def __init__(self, first: Assessment, taken: list[Told]) -> None:
        self.first, self._selection = first, Selection(first)
        index = {outcome.heading.id: at for at, outcome in enumerate(first.shown)}
        self._places = [
            (index[one.heading.id], at) for at, (one, _) in enumerate(taken) if one.heading.id in index
        ]
        self._selected = [(place, at) for place, at in self._places if place in self._selection.told]
        self._last: tuple[list[tuple[int, Told]], SetGist] | None = None

    def assessment(self, taken: list[Told]) -> Assessment:
        shown = self.first.shown.copy()
        for place, at in self._places:
            shown[place] = taken[at][0]
        return Assessment(self.first.finding, shown)

    def gist(self, taken: list[Told]) -> SetGist:
        changes = [(place, taken[at]) for place, at in self._selected]
        if self._last is None or self._last[0] != changes:
            self._last = changes, self._selection.gist(changes)
        return self._last[1]


class RouteEnd:
    """`outcomes` are those of the first bridge to come here."""

    def __init__(self, outcomes: list[Outcome]) -> None:
        self.outcomes = outcomes
        self.conclusion: Conclusion | None = None

    def outcomes_with(self, taken: list[Told]) -> Outcomes:
        return {one.heading.id: one for one in self.outcomes} | {one.heading.id: one for one, _ in taken}


# A stage with its key and its results, which every row looks up, and what follows each of its branches.
Fork = tuple[Stage, Callable[[dict[str, Any]], Any], dict[Any, StageResult], dict[int, "Fork | RouteEnd"]]


def shape_of(fields: dict[str, Any]) -> tuple[Any, ...]:
    return (*fields, *[varies(name, value) or (value,) for name, value in fields.items()])


def _holds_for_any_numbers(outcome: Outcome) -> bool:
    """For an outcome that was reached without calculating with any placeholder."""
    if outcome.quotes_values or outcome.warnings:
        return False
    return all(type(one) is Unknown and one.status != "error" for one in items_of(outcome.value))


class Routes:
    """Only routes `in_full` give each bridge its own outcome of every clause. The others give its gist."""

    def __init__(self, program: Program, in_full: bool) -> None:
        self.program, self.in_full = program, in_full
        self._forget()

    def _forget(self) -> None:
        self.tasks = Tasks(self.program, self.in_full)
        self.starts: dict[Any, Fork | RouteEnd] = {}
        self.known: dict[Any, Stage | StageResult] = {}
        self.routes = self.results = 0

    def follow(self, shape: Any, fields: dict[str, Any], model: ModelSource) -> tuple[RouteEnd, list[Told]]:
        """The end of this bridge's route, and what the stages on the way told."""
        if self.routes > MOST_ROUTES:
            self._forget()
        elif self.results > MOST_RESULTS:
            self._forget_some()
        values, taken = fields.copy(), []
        place = self.starts.get(shape)
        while type(place) is tuple:
            stage, key_of, results, onward = place
            told, assigned, branch = results.get(key := key_of(values)) or self._take(
                stage, key, values, model
            )
            values |= assigned
            if told:
                taken.append(told)
            place = onward.get(branch)
        return (place, taken) if type(place) is RouteEnd else self._lay_route(shape, fields.copy(), model)

    def _take(self, stage: Stage, key: Any, values: dict[str, Any], model: ModelSource) -> StageResult:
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
        self, shape: Any, values: dict[str, Any], model: ModelSource
    ) -> tuple[RouteEnd, list[Told]]:
        self.routes += 1
        mask = {name: masked(name, value) for name, value in values.items()}
        outcomes, taken = [], []
        onward, branch = self.starts, shape
        for task in self.tasks.in_order(mask, model):
            key = (task, *map(mask.get, task.reads))
            found = self.known.get(key)
            if found is None:
                found = self.known[key] = self._settled(
                    task, dict(zip(task.reads, key[1:], strict=True)), model
                )
            if isinstance(found, Stage):
                numbers = found.key_of(values)
                result = found.results.get(numbers) or self._take(found, numbers, values, model)
                told, assigned, next_branch = result
                fork = onward.setdefault(branch, (found, found.key_of, found.results, {}))
                assert isinstance(fork, tuple)
                onward, branch = fork[3], next_branch
                mask |= found.masks[branch]
                values |= assigned
                taken += [told] if told else []
            else:
                told, assigned, _ = found
                mask |= assigned
            if told:
                outcomes.append(told[0])
                if told[0].heading.id == SCOPE and told[0].status != "pass":
                    break
        end = onward[branch] = RouteEnd(outcomes)
        return end, taken

    def _settled(self, task: Task, read: dict[str, Any], model: ModelSource) -> Stage | StageResult:
        """The task's result if no number can change it, or else the stage that works it out."""
        varying = tuple(name for name, value in read.items() if is_masked(value))
        try:
            if task.is_clause or not varying:
                outcome, assigned = task.work(read, model)
                if not varying or (outcome and _holds_for_any_numbers(outcome)):
                    return told_by(outcome), assigned, 0
        except NumberUsed:
            pass
        return Stage(task.work, read, varying, self.in_full)

    def conclusion(
        self, shape: Any, fields: dict[str, Any], model: ModelSource
    ) -> tuple[Conclusion, list[Told]]:
        """For a bridge whose verdict follows from its clauses' statuses alone."""
        end, taken = self.follow(shape, fields, model)
        if end.conclusion is None:
            run = Run(self.program, model(), end.outcomes_with(taken), TracedRunner())
            end.conclusion = Conclusion(assess(run, unchecked_by([run])), taken)
        return end.conclusion, taken
