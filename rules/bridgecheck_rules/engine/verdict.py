"""From the outcomes of one rule set's clauses to its verdict, with no pass by omission."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from typing import NamedTuple

from bridgecheck_rules.engine.assessment import Assessment
from bridgecheck_rules.engine.design import DesignCheck, warn_where_formulas_are_unsafe
from bridgecheck_rules.engine.guards import (
    DESCRIPTION,
    assumptions_of_a_design,
    conflicts_in,
    contradictions,
    unchecked_parts,
)
from bridgecheck_rules.engine.outcome import DECIDED, UNDECIDED, Outcome, ended
from bridgecheck_rules.engine.overrides import lowering_overrides, lowering_statements
from bridgecheck_rules.engine.program import ALWAYS_REVIEWED, Program
from bridgecheck_rules.engine.provisional import unverified_against, unverified_for
from bridgecheck_rules.engine.readings import kinder_reading, left_to_judgement
from bridgecheck_rules.engine.runner import Run
from bridgecheck_rules.engine.table_gaps import stood_in_for, way_forward
from bridgecheck_rules.engine.topics import is_opened_by_a_field
from bridgecheck_rules.engine.usage import must_be_checked, origins_behind
from bridgecheck_rules.engine.usual_values import usual_values
from bridgecheck_rules.engine.verifying import checks_among, is_verifying, stands_on_a_solver
from bridgecheck_rules.model.conflicts.conflict import Conflict
from bridgecheck_rules.model.quantity import fields_of
from bridgecheck_rules.review import Verdict
from bridgecheck_rules.rule_files.loader import SCOPE
from bridgecheck_rules.submission import Submission

WORST_FIRST: tuple[Verdict, ...] = (
    *("error", "non_compliant", "refined_analysis_required", "incomplete"),
    *("within_limits", "compliant", "not_applicable"),
)
_AGAINST: tuple[Verdict, ...] = ("non_compliant", "refined_analysis_required")


def only_advises(program: Program, submission: Submission) -> bool:
    return submission.rule_sets is None and program.spec.standing == "research"


class Unchecked(NamedTuple):
    """What no rule set in the review can check: keys under design.values, and paths of loads and parts."""

    values: Collection[str] = ()
    parts: Collection[str] = ()


def assess(run: Run, unchecked: Unchecked) -> Assessment:
    """A failure under a default reading is tried under the set's other readings."""
    has_a_design = run.submission.design or must_be_checked(run.model, run.program.rule_set.policy)
    return _assess(run, unchecked, tries_readings=bool(has_a_design) or _checks_the_bridge(run))


def _checks_the_bridge(run: Run) -> bool:
    return bool(run.program.verifying_topics) and is_verifying(run, reviewed_topics(run))


def _assess(run: Run, unchecked: Unchecked, tries_readings: bool) -> Assessment:
    program, submission, outcomes = run.program, run.submission, run.outcomes
    advisory = only_advises(program, submission)
    scope = outcomes[SCOPE]
    if scope.status != "pass":
        verdict: Verdict = scope.status if scope.status in ("error", "not_applicable") else "incomplete"
        return Assessment.of(program, advisory, [scope], list(ALWAYS_REVIEWED), verdict, [], {})
    if submission.analysis != "simplified":
        warn_where_formulas_are_unsafe(program, outcomes)
    design = DesignCheck(run) if submission.design else None
    reviewed = reviewed_topics(run)
    conflicts = conflicts_in(run, is_verifying(run, reviewed))
    shown = _clauses_shown(run, design, reviewed, unchecked, conflicts)
    if tries_readings:
        shown = [*shown, *usual_values(run, shown, reviewed)]
    verdict, grounds = _verdict(run, shown, reviewed, design)
    if verdict in _AGAINST and _rest_on_contradictions(run, grounds, shown, conflicts):
        verdict = "incomplete"
    if verdict == "non_compliant" and tries_readings:
        choice = kinder_reading(run, grounds, lambda other: _assess(other, unchecked, tries_readings=False))
        if choice:
            shown = [left_to_judgement(one, run, choice) if one in grounds else one for one in shown]
            verdict = "incomplete"
    if verdict in _AGAINST:
        provisional_on = unverified_against(run, grounds)
    else:
        provisional_on = unverified_for(run, grounds, bool(design and design.confirmed))
    return Assessment.of(program, advisory, shown, reviewed, verdict, provisional_on, _changed_options(run))


def _clauses_shown(
    run: Run, design: DesignCheck | None, reviewed: list[str], unchecked: Unchecked, conflicts: list[Conflict]
) -> list[Outcome]:
    scope = run.outcomes[SCOPE]
    shown = [outcome for clause in run.program.listed if not (outcome := run.outcomes[clause.id]).hidden]
    if design:
        shown += design.checks(reviewed, unchecked.values)
        if not any(
            one.heading.kind in ("design", "requirement") and one.status != "not_applicable" for one in shown
        ):
            shown.append(design.nothing_checked())
    if all(one.status == "not_applicable" or one is scope for one in shown if one.heading.topic in reviewed):
        heading = replace(scope.heading, id="scope.clauses")
        shown.append(ended(heading, "not_covered", "No clause of the reviewed topics concerns this bridge."))
    if not run.program.rule_set.policy.model:
        return shown
    if conflicts:
        reason = "It cannot be worked out while the description contradicts itself."
        shown = [ended(one.heading, "not_covered", reason) if one.status == "error" else one for one in shown]
    guards = [
        *contradictions(run, conflicts),
        *unchecked_parts(run, unchecked.parts),
        *assumptions_of_a_design(run, reviewed),
        *way_forward(run, reviewed),
        *lowering_overrides(run, reviewed),
        *lowering_statements(run, reviewed, conflicts),
    ]
    # An overlay in the first language may still hold its own copy of a guard.
    replaced = {one.heading.id for one in guards}
    return [shown[0], *guards, *(one for one in shown[1:] if one.heading.id not in replaced)]


def _rest_on_contradictions(
    run: Run, grounds: list[Outcome], shown: list[Outcome], conflicts: list[Conflict]
) -> bool:
    """Whether every reason to rule against the bridge reads a field that is in doubt."""
    settled = {one.heading.id for one in shown if one.attestation}
    doubted = {path for one in conflicts if DESCRIPTION + one.kind not in settled for path in one.fields}
    own = [one for one in grounds if not one.inherited] or grounds
    return bool(doubted) and all(doubted & fields_of(origins_behind(run, [one])) for one in own)


def reviewed_topics(run: Run) -> list[str]:
    program, submission, outcomes = run.program, run.submission, run.outcomes
    topics = {*ALWAYS_REVIEWED, *submission.topics}
    topics.update(outcomes[name].heading.topic for name in submission.attestations if name in outcomes)
    if submission.design:
        topics |= DesignCheck(run).topics()
    # Under the rules that release 0.1 stored, a field opened a topic only for a design.
    if submission.design or program.rule_set.policy.model:
        for name, topic in program.spec.topics.items():
            if is_opened_by_a_field(topic, run.model, program.facts):
                topics.add(name)
    return [topic for topic in program.topics if topic in topics]


def _verdict(
    run: Run, shown: list[Outcome], reviewed: list[str], design: DesignCheck | None
) -> tuple[Verdict, list[Outcome]]:
    """The verdict, and the clauses that it rests on."""
    counted = [one for one in shown if one.heading.topic in reviewed]
    statuses = {one.status for one in shown}
    if "error" in statuses:
        return "error", []
    failed = [one for one in shown if one.status == "fail"] if "fail" in statuses else []
    outside = [one for one in counted if one.status == "out_of_range"] if "out_of_range" in statuses else []
    if design and not design.is_refined:
        failed += outside
    if failed:
        return "non_compliant", failed
    checks = checks_among(run, counted)
    if outside and not (
        design.confirmed and not design.unconfirmed if design else stands_on_a_solver(run, checks)
    ):
        return "refined_analysis_required", outside
    decided = [one for one in counted if one.status in DECIDED]
    # A solver confirms values. A requirement that was withheld has still not been checked.
    withheld = any(one.heading.kind in ("requirement", "judgement") for one in outside)
    spared = stood_in_for(design.run) if design and design.confirmed else ()
    if withheld or any(one.status in UNDECIDED and one.heading.id not in spared for one in counted):
        return "incomplete", decided
    return "compliant" if design or checks else "within_limits", decided


def _changed_options(run: Run) -> dict[str, str]:
    program, submission = run.program, run.submission
    if not submission.options:
        return {}
    options = (
        one for one in program.inputs if one.name.origin == "option" and one.name.name in submission.options
    )
    chosen = ((one, one.read(run.model)) for one in options)
    return {one.name.name: choice for one, choice in chosen if choice != one.default}


def codes_disagree(submission: Submission, assessments: Sequence[Assessment]) -> bool:
    """Whether a design that names no code gets different verdicts from the codes that apply."""
    if submission.rule_sets is not None or not submission.design:
        return False
    voting = [one for one in assessments if not one.advisory and one.program.rule_set.policy.model]
    return len({one.verdict for one in voting}) > 1


def overall(submission: Submission, assessments: Sequence[Assessment]) -> tuple[Verdict, bool]:
    """The worst verdict among the sets that have a vote, and whether it is provisional."""
    voting = [one for one in assessments if not one.advisory]
    if codes_disagree(submission, assessments) and all(one.verdict != "error" for one in voting):
        return "incomplete", False
    verdict = min((one.verdict for one in voting), key=WORST_FIRST.index, default=WORST_FIRST[-1])
    if verdict in _AGAINST:
        return verdict, all(one.provisional for one in voting if one.verdict == verdict)
    return verdict, any(one.provisional for one in voting)
