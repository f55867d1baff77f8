"""A field that replaces a rule of the code needs judgement where it lowers a demand.

No set says when that is. The bridge is reviewed again without the field, and the two are compared. So is a
stated dead load or roadway, which replaces what the set would work out.
"""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace

from bridgecheck_rules import units
from bridgecheck_rules.engine.design import SideCheck
from bridgecheck_rules.engine.guards import DESCRIPTION, asked, guard_heading
from bridgecheck_rules.engine.outcome import DECIDED, Outcome, passed_on
from bridgecheck_rules.engine.runner import Run, model_for
from bridgecheck_rules.engine.stations import numbers_by_station
from bridgecheck_rules.engine.usage import fields_read, given_paths
from bridgecheck_rules.engine.verifying import is_verifying
from bridgecheck_rules.expressions.unknown import needing
from bridgecheck_rules.model.bridge import BridgeModel
from bridgecheck_rules.model.conflicts.conflict import TITLES, Comparer, Conflict
from bridgecheck_rules.rule_files.schema import Policy
from bridgecheck_rules.submission import Submission

_DEAD_LOADS = ("bridge.dead_loads.", "inputs.dc_", "inputs.dw_")


def overrides_given(model: BridgeModel, policy: Policy) -> dict[str, list[str]]:
    given = model.typed.given
    return {
        name: paths
        for name, override in policy.overrides.items()
        if (paths := [path for path in override.fields if path in given])
        and override.only_with in (None, *given)
    }


def lowering_overrides(run: Run, reviewed: Collection[str]) -> Iterator[Outcome]:
    given = overrides_given(run.model, run.program.rule_set.policy)
    if not given:
        return
    fields = fields_read(run, reviewed)
    read = {name: paths for name, paths in given.items() if not fields.isdisjoint(paths)}
    found = [one for name, paths in read.items() for one in _tried_without(run, name, paths, reviewed)]
    if found or len(read) < 2:
        yield from found
    else:
        # Two can stand in for each other, as a number of lanes and their width do.
        together = [path for paths in read.values() for path in paths]
        yield from _tried_without(run, next(iter(read)), together, reviewed)


def _tried_without(run: Run, name: str, paths: list[str], reviewed: Collection[str]) -> Iterator[Outcome]:
    title = run.program.rule_set.policy.overrides[name].title
    listed = Comparer(run.model.typed, run.model.policy).listed(paths)
    lowered, missing = _differences(run, run.again(_without(run.submission, paths)), reviewed)
    if lowered:
        yield asked(run, name, title, f"Without {listed}, {lowered}. Is the stated value justified?")
    elif missing := missing.difference(paths):
        outcome = passed_on(guard_heading(name, title), needing(*missing))
        yield replace(
            outcome,
            message=f"To compare {listed} with the code's own, it needs {', '.join(sorted(missing))}.",
        )


def lowering_statements(
    run: Run, reviewed: Collection[str], conflicts: Collection[Conflict]
) -> Iterator[Outcome]:
    """The model's own comparison is the same for every code. A set may share out loads or count lanes so
    that a difference within it still matters.
    """
    policy, kinds = run.model.policy, {one.kind for one in conflicts}
    loads = [path for path in given_paths(run.model) if path.startswith(_DEAD_LOADS)]
    if loads and "dead_load" not in kinds:
        other = run.again(_without(run.submission, loads), demands_only=is_verifying(run, reviewed))
        if lowered := _greatest_gain(run, other, run.program.topics, policy.dead_load):
            yield _questioned(run, "dead_load", loads, lowered)
    roadway = run.model.across.stated_roadway
    if (run.submission.design or is_verifying(run, reviewed)) and roadway.value and "roadway" not in kinds:
        without = _without(run.submission, roadway.fields)
        between_curbs = model_for(run.program, without).across.roadway_width.value or 0.0
        if between_curbs > roadway.value + 1e-6 and (
            lowered := _greatest_gain(
                run, run.again(without, demands_only=is_verifying(run, reviewed)), reviewed, policy.widths
            )
        ):
            yield _questioned(run, "roadway", roadway.fields, lowered)


def _questioned(run: Run, kind: str, paths: Iterable[str], lowered: str) -> Outcome:
    listed = Comparer(run.model.typed, run.model.policy).listed(paths)
    question = f"Without {listed}, {lowered}. Correct it, or say why it is right."
    return asked(run, DESCRIPTION + kind, TITLES[kind], question)


def _without(submission: Submission, paths: Iterable[str]) -> Submission:
    """A field within a group, such as one of the dead loads, takes its whole group with it."""
    for path in paths:
        part, name, *_ = path.split(".")
        whole = getattr(submission, part)
        if isinstance(whole, dict):
            shorter = {key: value for key, value in whole.items() if key != name}
        else:
            blank = type(whole).model_fields[name].get_default(call_default_factory=True)
            shorter = whole.model_copy(update={name: blank})
        submission = submission.model_copy(update={part: shorter})
    return submission


def _decided_beside(stated: Run, by_code: Run, topics: Collection[str]) -> Iterator[tuple[Outcome, Outcome]]:
    design = stated.submission.design
    skipped = stated.program.after_refinement if design and design.method == "simplified" else ()
    for name, own in stated.outcomes.items():
        counts = own.status in DECIDED and own.heading.topic in topics and name not in skipped
        if counts and name in by_code.outcomes:
            yield own, by_code.outcomes[name]


def _differences(stated: Run, by_code: Run, reviewed: Collection[str]) -> tuple[str, set[str]]:
    """What the override gains, in words, and the fields without which that cannot be told."""
    missing = set[str]()
    for own, other in _decided_beside(stated, by_code, reviewed):
        missing.update(other.missing)
        if other.status in ("fail", "out_of_range") and own.status != "fail" and not other.inherited:
            return (
                f"{own.heading.id} would {'fail' if other.status == 'fail' else 'be out of range'}",
                missing,
            )
    return _greatest_gain(stated, by_code, reviewed, stated.program.rule_set.policy.rounding), missing


def _greatest_gain(stated: Run, by_code: Run, topics: Collection[str], margin: float) -> str:
    """In words, and empty where no demand is lower by more than the margin."""
    most, words = margin, ""
    for own, other in _decided_beside(stated, by_code, topics):
        name = own.heading.id
        claim = stated.program.clauses[name].claim
        # A resistance is published where it governs, and that place moves with the loads.
        if (
            claim in ("at_least", "at_most")
            and own.number is not None
            and other.number is not None
            and not own.place
        ):
            theirs = numbers_by_station(by_code, name)
            pairs = [
                (number, theirs[at])
                for at, number in numbers_by_station(stated, name).items()
                if at in theirs
            ]
            for number, required in [(own.number, other.number), *pairs]:
                if (gain := SideCheck(number, required, claim).shortfall) > most:
                    with_it, without = (units.quantity_text(one, own.unit) for one in (number, required))
                    most, words = gain, f"{name} would be {without} and not {with_it}"
    return words
