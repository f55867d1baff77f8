"""Runs every clause of a rule set on one bridge."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

from bridgecheck_rules.engine.attestations import standing_attestations
from bridgecheck_rules.engine.clause import ASKED, REFINE, Clause
from bridgecheck_rules.engine.focus import focus_on_governing_sections
from bridgecheck_rules.engine.outcome import Outcome
from bridgecheck_rules.engine.program import Program
from bridgecheck_rules.engine.rule import ATTESTATIONS
from bridgecheck_rules.engine.search import LEAST
from bridgecheck_rules.engine.solver_call import SOLVED, Solved
from bridgecheck_rules.engine.thresholds import search_for
from bridgecheck_rules.expressions import Values
from bridgecheck_rules.expressions.compiler import FLEET
from bridgecheck_rules.facts.typed import asked_for
from bridgecheck_rules.model.bridge import BridgeModel
from bridgecheck_rules.model.quantity import Quantity
from bridgecheck_rules.rule_files.loader import SCOPE
from bridgecheck_rules.submission import Submission

Outcomes = dict[str, Outcome]
Runner = Callable[[Program, BridgeModel], Outcomes]


@dataclass(eq=False)
class Run:
    """One rule set's outcomes for one bridge."""

    program: Program
    model: BridgeModel
    outcomes: Outcomes
    runner: Runner

    @property
    def submission(self) -> Submission:
        return self.model.submission

    @cached_property
    def origins(self) -> dict[str, Quantity[Any]]:
        """For each of the set's inputs, the given fields that it comes from."""
        return {one.name.name: one.origin(self.model) for one in self.program.inputs}

    def again(self, changed: Submission, demands_only: bool = False) -> "Run":
        program = self.program.of_demands if demands_only else self.program
        model = model_for(self.program, changed, self.model.is_close_call)
        return Run(program, model, self.runner(program, model), self.runner)


def model_for(program: Program, submission: Submission, is_close_call: bool = False) -> BridgeModel:
    return BridgeModel(submission, program.rule_set.fleet, program.rule_set.policy.model, is_close_call)


def refinement(submission: Submission) -> str:
    design = submission.design
    asked = {"simplified": "never", "refined": "always"}.get(submission.analysis)
    return asked or ("always" if design and design.method == "refined" else "if needed")


def context_of(program: Program, submission: Submission, solved: Solved | None = None) -> dict[str, Any]:
    """What clauses read besides their names."""
    return {
        FLEET: program.rule_set.fleet,
        ATTESTATIONS: standing_attestations(submission, program.rule_set.policy),
        REFINE: refinement(submission),
        ASKED: asked_for(submission),
        SOLVED: solved,
        LEAST: None,
    }


def run_clause(program: Program, clause: Clause, values: Values) -> Outcome:
    outcome = clause.run(values)
    if len(outcome.missing) == 1 and outcome.heading.kind == "limit" and not outcome.hidden:
        search = search_for(program, clause, outcome.missing[0])
        outcome.threshold = search.find(values) if search else None
    return outcome


class EarlierRun(NamedTuple):
    read: list[Any]
    outcome: Outcome
    assigned: dict[str, Any]


class TracedRunner:
    """For one review. A solver's run serves every rule set and every second try that asks for the same.

    So does a clause of a topic that verifies the bridge, since it runs at every section.
    """

    def __init__(self, solved: Solved | None = None) -> None:
        self.solved: Solved = {} if solved is None else solved
        self._earlier: dict[Clause, list[EarlierRun]] = {}

    def __call__(self, program: Program, model: BridgeModel) -> Outcomes:
        values = context_of(program, model.submission, self.solved)
        for one in program.inputs:
            one.assign(values, model)
        outcomes: Outcomes = {}
        for clause in program.order:
            if clause.topic in program.verifying_topics:
                outcomes[clause.id] = self._run_once(program, clause, values)
                continue
            outcome = outcomes[clause.id] = run_clause(program, clause, values)
            clause.name.assign(values, outcome.value)
            if clause.id == SCOPE and outcome.status != "pass":
                break
        focus_on_governing_sections(program, outcomes)
        return outcomes

    def _run_once(self, program: Program, clause: Clause, values: dict[str, Any]) -> Outcome:
        read = [values[name] for name in (*clause.needs, *clause.waits_for, ATTESTATIONS, REFINE, ASKED)]
        earlier = self._earlier.setdefault(clause, [])
        found = next((one for one in earlier if one.read == read), None)
        if found is None:
            found = EarlierRun(read, run_clause(program, clause, values), {})
            clause.name.assign(found.assigned, found.outcome.value)
            earlier.append(found)
        values.update(found.assigned)
        return found.outcome


def defaults_taken(run: Run) -> dict[str, str]:
    """The reason for each name that takes its default."""
    optional = (one for one in run.program.inputs if one.default is not None)
    return {one.name.name: one.why for one in optional if one.assign({}, run.model)}
