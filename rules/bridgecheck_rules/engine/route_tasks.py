"""What a route has to work out: each clause, after those groups of inputs that it comes to read."""

import functools
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

from bridgecheck_rules.engine.clause import ASKED, REFINE, Clause
from bridgecheck_rules.engine.inputs import Input
from bridgecheck_rules.engine.outcome import Outcome
from bridgecheck_rules.engine.program import Program
from bridgecheck_rules.engine.runner import context_of, run_clause
from bridgecheck_rules.engine.stages import ModelSource, Work
from bridgecheck_rules.engine.thresholds import names_behind
from bridgecheck_rules.expressions.along import Along
from bridgecheck_rules.expressions.each import Each
from bridgecheck_rules.expressions.unknown import NOT_APPLICABLE
from bridgecheck_rules.rule_files.loader import SCOPE
from bridgecheck_rules.watched import NumberUsed


@dataclass(frozen=True, eq=False, slots=True)
class Task:
    """`inputs` are the tasks that give the inputs among its `reads`."""

    reads: tuple[str, ...]
    work: Work
    is_clause: bool
    inputs: tuple["Task", ...] = ()


def _input_task(inputs: list[Input]) -> Task:
    def work(_: dict[str, Any], model: ModelSource) -> tuple[None, dict[str, Any]]:
        assigned: dict[str, Any] = {}
        built = model()
        for one in inputs:
            one.assign(assigned, built)
        return None, assigned

    return Task(tuple(f"@{path}" for path in inputs[0].fields), work, is_clause=False)


class Tasks:
    """Only the tasks of routes `in_full` may make a refined run."""

    def __init__(self, program: Program, in_full: bool) -> None:
        self._program, self._in_full = program, in_full
        self._context: dict[str, Any] = {}
        self._task = functools.cache(self._clause_task)
        self._chosen: dict[tuple[Any, ...], Task] = {}
        reads = {clause: self._all_reads(clause) for clause in program.order}
        self._giver = self._input_tasks(reads)
        # For each clause, the task that reads all that it might, and the one that reads only its conditions.
        self._clauses = [
            (clause, self._task(clause, names), self._conditions(clause)) for clause, names in reads.items()
        ]

    def in_order(self, mask: dict[str, Any], model: ModelSource) -> Iterator[Task]:
        """The caller adds what each task gives to `mask` before it takes the next."""
        # What differs in the context from bridge to bridge is among a task's reads.
        self._context = self._context or context_of(self._program, model().submission)
        done: set[Task] = set()
        for clause, task, conditions in self._clauses:
            if conditions:
                if not done.issuperset(conditions.inputs):
                    yield from _undone(conditions.inputs, done)
                key = (conditions, *map(mask.get, conditions.reads))
                if key not in self._chosen:
                    self._chosen[key] = self._narrowed(clause, conditions, mask) or task
                task = self._chosen[key]
            if not done.issuperset(task.inputs):
                yield from _undone(task.inputs, done)
            yield task

    def _all_reads(self, clause: Clause) -> tuple[str, ...]:
        if clause.refined and not self._in_full:
            return *clause.needs_if_simplified, REFINE
        behind = names_behind(self._program, clause) if clause.is_limit else clause.needs
        return *behind, *clause.waits_for, *[REFINE, ASKED] * clause.refined

    def _conditions(self, clause: Clause) -> Task | None:
        if not clause.table or clause.refined or clause.is_search or clause.looks_beyond_its_section:
            return None
        return self._task(clause, clause.table.names)

    def _narrowed(self, clause: Clause, conditions: Task, mask: dict[str, Any]) -> Task | None:
        """Where no number bears on the choice of an alternative, the others' names are not read."""
        assert clause.table
        read = {name: mask.get(name) for name in conditions.reads}
        if any(type(value) in (Each, Along) for value in read.values()):
            return None
        try:
            chosen = clause.table.choose(self._context | read)
        except NumberUsed:
            return None
        if chosen is None or chosen is NOT_APPLICABLE:
            return conditions
        if clause.is_limit:  # Its threshold may try any alternative.
            return None
        own = clause.rules[chosen].needs if type(chosen) is int else ()
        return self._task(clause, (*conditions.reads, *own))

    def _input_tasks(self, reads: dict[Clause, tuple[str, ...]]) -> dict[str, Task]:
        """By each name that they give. Those that the scope reads stand apart, since many rows end there."""
        end = next(at for at, clause in enumerate(reads, start=1) if clause.id == SCOPE)
        early, every = set[str]().union(*[*reads.values()][:end]), set[str]().union(*reads.values())
        groups: defaultdict[tuple[Any, ...], list[Input]] = defaultdict(list)
        for one in self._program.inputs:
            if not every.isdisjoint(names := one.name.family()):
                groups[early.isdisjoint(names), one.fields].append(one)
        tasks = ((group, _input_task(group)) for group in groups.values())
        return {name: task for group, task in tasks for one in group for name in one.name.family()}

    def _clause_task(self, clause: Clause, reads: tuple[str, ...]) -> Task:
        def work(values: dict[str, Any], _: ModelSource) -> tuple[Outcome, dict[str, Any]]:
            outcome = run_clause(self._program, clause, self._context | values)
            outcome.trace = ()
            if outcome.status == "pass":
                outcome.bounds = ()
            assigned: dict[str, Any] = {}
            clause.name.assign(assigned, outcome.value)
            return outcome, assigned

        inputs = dict.fromkeys(self._giver[name] for name in reads if name in self._giver)
        return Task(tuple(dict.fromkeys(reads)), work, is_clause=True, inputs=tuple(inputs))


def _undone(tasks: Iterable[Task], done: set[Task]) -> list[Task]:
    waiting = [task for task in tasks if task not in done]
    done.update(waiting)
    return waiting
