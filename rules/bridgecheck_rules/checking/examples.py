"""Runs the examples that sit beside a rule set's files."""

import functools
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from pydantic import BaseModel

from bridgecheck_rules import units
from bridgecheck_rules.documents import read_data
from bridgecheck_rules.engine.assessment import Assessment
from bridgecheck_rules.engine.guards import attestable
from bridgecheck_rules.engine.outcome import Outcome
from bridgecheck_rules.engine.reviewer import Reviewer
from bridgecheck_rules.engine.solver_call import Solved
from bridgecheck_rules.engine.stations import outcome_at
from bridgecheck_rules.errors import InputError, Problem, RuleError
from bridgecheck_rules.places import split_name
from bridgecheck_rules.review import Status, Verdict
from bridgecheck_rules.rule_files.schema import Prose, Spec
from bridgecheck_rules.rule_files.source_file import SourceFile

_EXPECTED = re.compile(r"(.+?) *± *([\d.e-]+) *(%?)")
_NAMED_WITH_DOTS = ("design.values.", "attestations.")


class Example(BaseModel):
    model_config = Spec.model_config

    name: Prose
    source: Prose = ""
    given: dict[str, Any] = {}
    verdict: Verdict | None = None
    provisional: bool | None = None
    values: dict[str, str] = {}
    clauses: dict[str, Status] = {}
    missing: tuple[str, ...] = ()
    warns: tuple[str, ...] = ()


class ExampleFile(BaseModel):
    model_config = Spec.model_config

    base: dict[str, Any] = {}
    examples: tuple[Example, ...]


@dataclass(frozen=True)
class ExampleRun:
    name: str
    place: str
    misses: list[str]
    reached: set[object]


def own_folders(reviewer: Reviewer, set_id: str) -> list[str]:
    """The set and the abstract parents above it. A parent that can be run answers for its own files."""
    folders = [set_id]
    for ancestor in reversed(reviewer.catalogue.lineage(set_id)[:-1]):
        if ancestor in reviewer.catalogue:
            break
        folders.append(ancestor)
    return [f"sets/{folder}/" for folder in folders]


def run_examples(reviewer: Reviewer, set_id: str) -> Iterator[ExampleRun]:
    """Raises RuleError for a set that does not load, whether or not it has examples."""
    yield from _remembered_runs(reviewer, set_id)


@functools.lru_cache(maxsize=32)
def _remembered_runs(reviewer: Reviewer, set_id: str) -> tuple[ExampleRun, ...]:
    """Lint asks for a set's runs again for each set that shares a parent with it."""
    return tuple(_runs(reviewer, set_id))


def _runs(reviewer: Reviewer, set_id: str) -> Iterator[ExampleRun]:
    reviewer.program(set_id)
    folders = tuple(own_folders(reviewer, set_id))
    for path, text in reviewer.catalogue.examples.items():
        if path.startswith(folders):
            problems: list[Problem] = []
            file = SourceFile(path, text, problems)
            content = file.validated(ExampleFile, file.data)
            if problems or not content:
                raise RuleError(problems)
            # A file's examples mostly change one bridge in ways that its solvers cannot see.
            solved: Solved = {}
            for index, example in enumerate(content.examples):
                submission = _changed(content.base, example.given) | {"rule_sets": [set_id]}
                place = file.place(("examples", index))
                yield ExampleRun(example.name, place, *_run(reviewer, submission, example, solved))


def _changed(base: Mapping[str, Any], given: Mapping[str, Any]) -> dict[str, Any]:
    submission: dict[str, Any] = read_data(base).data
    for path, value in given.items():
        prefix = next((prefix for prefix in _NAMED_WITH_DOTS if path.startswith(prefix)), None)
        *parents, key = [*prefix.split(".")[:-1], path.removeprefix(prefix)] if prefix else path.split(".")
        section = submission
        for parent in parents:
            section = section.setdefault(parent, {})
        if value is None:
            section.pop(key, None)
        else:
            section[key] = read_data(value).data
    return submission


def _run(
    reviewer: Reviewer, submission: dict[str, Any], example: Example, solved: Solved
) -> tuple[list[str], set[object]]:
    try:
        review = reviewer.assess(submission, solved)
    except RuleError:
        raise
    except InputError as error:
        return [str(problem) for problem in error.problems], set()
    (result,), (run,) = review.results, review.runs
    outcomes = run.outcomes | {one.heading.id: one for one in result.shown}
    for name, station in map(split_name, example.values):
        if station and name in run.outcomes:
            outcomes[station.name_for(name)] = outcome_at(run, run.outcomes[name], station)
    reached = {item for outcome in outcomes.values() for item in outcome.reached}
    return list(_misses(example, result, outcomes)), reached


def _misses(example: Example, result: Assessment, outcomes: Mapping[str, Outcome]) -> Iterator[str]:
    if not example.model_fields_set - {"name", "source", "given"}:
        yield "expects nothing. Give it a verdict, values or clauses."
    for key in ("verdict", "provisional"):
        if getattr(example, key) not in (None, getattr(result, key)):
            yield f"{key} is {getattr(result, key)}, not {getattr(example, key)}"
    for name in {*example.values, *example.clauses, *example.warns} - {
        *outcomes,
        *result.program.clauses,
        *attestable(result.program),
    }:
        yield f"{name}: the review has no such clause"
    for name, expected in example.values.items():
        if miss := _value_miss(outcomes.get(name), expected):
            yield f"{name}: {miss}"
    for name, status in example.clauses.items():
        if (found := outcomes[name].status if name in outcomes else "not_applicable") != status:
            yield f"{name} is {found}, not {status}. {outcomes[name].message if name in outcomes else ''}"
    lacking = {field for one in result.shown for field in one.missing}
    yield from (f"{field} is not reported missing" for field in example.missing if field not in lacking)
    yield from (
        f"{name} gives no warning"
        for name in example.warns
        if name in outcomes and not outcomes[name].warnings
    )
    for name, outcome in outcomes.items():
        if outcome.status == "error" and not outcome.inherited and example.clauses.get(name) != "error":
            yield f"{name}: {outcome.message}"


def _value_miss(outcome: Outcome | None, expected: str) -> str | None:
    number = outcome.number if outcome else None
    if expected == "absent":
        return None if number is None else f"is {number:.5g}, and should be withheld"
    if outcome is None or number is None:
        return f"has no value. {outcome.status}: {outcome.message}" if outcome else "has no value"
    quantity, margin, percent = (
        found.groups() if (found := _EXPECTED.fullmatch(expected)) else (expected, "1e-7", "%")
    )
    try:
        wanted, unit = units.split_quantity(quantity)
        actual = units.convert(number, outcome.unit, unit or outcome.unit)
    except units.UnitError as error:
        return str(error)
    allowed = float(margin) * (abs(wanted) / 100 if percent else 1)
    return None if abs(actual - wanted) <= allowed else f"is {actual:.6g}, not {expected}"
