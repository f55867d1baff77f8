"""A usual default that is not the safe side is named beside the verdict, and asked for if it decides it."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace

from bridgecheck_rules import units
from bridgecheck_rules.engine.guards import guard_heading
from bridgecheck_rules.engine.inputs import Input, stating
from bridgecheck_rules.engine.outcome import DECIDED, Outcome, passed_on
from bridgecheck_rules.engine.rule import Rule
from bridgecheck_rules.engine.runner import Run
from bridgecheck_rules.expressions.unknown import needing

_HEADING = guard_heading("description.usual_values", "Usual values in place of those that are not stated")


def usual_values(run: Run, shown: Sequence[Outcome], reviewed: Collection[str]) -> Iterator[Outcome]:
    """Each is tried alone at its harsher value, unless the bridge fails already."""
    taken = _taken(run, reviewed)
    if not taken:
        return
    fails = any(one.status == "fail" for one in shown)
    turned = {one.name.ref: _turned_by(run, one, reviewed) for one in ([] if fails else taken)}
    deciding = [path for path, words in turned.items() if words]
    outcome = Outcome(_HEADING, "computed", True)
    if deciding:
        message = " ".join([*(turned[path] for path in deciding), "Give the bridge's own."])
        outcome = replace(passed_on(_HEADING, needing(*deciding)), inherited=False, message=message)
    if others := [f"{one.name.ref} as {_default(one)}" for one in taken if one.name.ref not in deciding]:
        outcome.warnings = (
            f"Usual values were taken, which are not the safe side: {', '.join(others)}. "
            "Give the bridge's own.",
        )
    yield outcome


def _taken(run: Run, reviewed: Collection[str]) -> list[Input]:
    unstated = [one for one in run.program.inputs if one.harsher is not None and one.assign({}, run.model)]
    if not unstated:
        return []
    read = {
        name
        for outcome in run.outcomes.values()
        if outcome.status in DECIDED and outcome.heading.topic in reviewed
        for rule in outcome.reached
        if isinstance(rule, Rule)
        for name in rule.inputs
    }
    return [one for one in unstated if one.name.name in read]


def _turned_by(run: Run, taken: Input, reviewed: Collection[str]) -> str:
    """In words, and empty where every check that passes still does."""
    other = run.again(stating(run.submission, taken.name.ref, taken.harsher)).outcomes
    lost = [
        other[name]
        for name, own in run.outcomes.items()
        if own.status == "pass"
        and own.heading.kind == "requirement"
        and own.heading.topic in reviewed
        and other[name].status in ("fail", "not_covered")
    ]
    if not lost:
        return ""
    first = min(lost, key=lambda one: one.status != "fail")
    return (
        f"{first.heading.id} passes with {taken.name.ref} taken as {_default(taken)}, "
        f"but would not with {taken.harsher}."
    )


def _default(taken: Input) -> str:
    default = taken.default
    return default if isinstance(default, str) else units.quantity_text(default, taken.name.unit)
