"""Which of the given fields a review's clauses read."""

from collections.abc import Collection, Iterable, Iterator
from fnmatch import fnmatchcase

from bridgecheck_rules.engine.outcome import DECIDED, Outcome
from bridgecheck_rules.engine.rule import Rule
from bridgecheck_rules.engine.runner import Run
from bridgecheck_rules.facts import FACTS
from bridgecheck_rules.model.bridge import BridgeModel
from bridgecheck_rules.model.quantity import Quantity, fields_of
from bridgecheck_rules.rule_files.schema import Policy

_NAMES_A_VEHICLE = frozenset({"loading.vehicle", "loading.gross_weight"})


def given_paths(model: BridgeModel) -> set[str]:
    submission = model.submission
    inputs, options = (
        [f"{key}.{name}" for name in getattr(submission, key)] for key in ("inputs", "options")
    )
    return {*model.typed.given, *inputs, *options}


def must_be_checked(model: BridgeModel, policy: Policy) -> set[str]:
    paths = (
        *model.typed.given,
        *model.typed.in_segments,
        *(f"inputs.{name}" for name in model.submission.inputs),
    )
    return {path for path in paths if policy.demands_a_check(path)}


def _rules(outcome: Outcome) -> Iterator[Rule]:
    return (one for one in outcome.reached if isinstance(one, Rule))


def _origins(run: Run, names: Iterable[str]) -> list[Quantity[object]]:
    # `largest(L)` is a name of its own, which follows from `L`.
    inner = (name.rpartition("(")[2].rstrip(")") for name in set(names))
    return [run.origins[name] for name in inner if name in run.origins]


def _had_effect(outcome: Outcome, reviewed: Collection[str]) -> bool:
    """One that waits on something else in a reviewed topic will have, and the verdict says so already."""
    if outcome.status == "not_applicable":
        return False
    return outcome.status in DECIDED or not outcome.inherited or outcome.heading.topic in reviewed


def fields_read(run: Run, reviewed: Collection[str]) -> frozenset[str]:
    """By any formula or condition."""
    names: list[str] = []
    for clause_id, outcome in run.outcomes.items():
        table = run.program.clauses[clause_id].table
        if _had_effect(outcome, reviewed):
            names += [name for rule in _rules(outcome) for name in rule.inputs]
        if table and (not outcome.inherited or _had_effect(outcome, reviewed)):
            names += table.names
    return fields_of(_origins(run, names)) | fields_checked(run, reviewed)


def fields_checked(run: Run, reviewed: Collection[str]) -> frozenset[str]:
    """Those that enter a value, a check or a solver, and not merely a condition or a message."""
    outcomes = [one for one in run.outcomes.values() if _had_effect(one, reviewed)]
    checked = fields_of(
        _origins(run, (name for one in outcomes for rule in _rules(one) for name in rule.operands))
    )
    own_vehicles = run.program.spec.vehicles
    if not own_vehicles or "loading.vehicle" not in run.model.typed.given:
        return checked
    name = FACTS["loading.vehicle"].read(run.model)
    is_own = isinstance(name, str) and any(fnmatchcase(name, pattern) for pattern in own_vehicles)
    return checked | _NAMES_A_VEHICLE if is_own else checked - _NAMES_A_VEHICLE


def _names_behind(run: Run, grounds: Iterable[Outcome]) -> set[str]:
    """Every name that these outcomes rest on, directly or through other clauses."""
    waiting, seen, names = list(grounds), set[str](), set[str]()
    while waiting:
        outcome = waiting.pop()
        names.update(name for rule in _rules(outcome) for name in rule.inputs)
        waiting += [run.outcomes[one] for one in outcome.reads - seen if one in run.outcomes]
        seen |= outcome.reads
    return names


def origins_behind(run: Run, grounds: Iterable[Outcome]) -> list[Quantity[object]]:
    return _origins(run, _names_behind(run, grounds))


def option_names_behind(run: Run, grounds: Iterable[Outcome]) -> set[str]:
    return _names_behind(run, grounds) & run.program.spec.options.keys()
