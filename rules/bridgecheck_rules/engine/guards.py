"""The guards that every rule set needs. Each adds a clause only where it has something to say."""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace
from itertools import pairwise

from bridgecheck_rules import units
from bridgecheck_rules.engine.attestations import standing_attestations
from bridgecheck_rules.engine.design import claims_of
from bridgecheck_rules.engine.inputs import kind_of
from bridgecheck_rules.engine.outcome import DECIDED, Heading, Outcome, ended, passed_on
from bridgecheck_rules.engine.program import Program
from bridgecheck_rules.engine.rule import attested
from bridgecheck_rules.engine.runner import Run
from bridgecheck_rules.engine.usage import origins_behind
from bridgecheck_rules.engine.verifying import checks_among, decided_behind, is_verifying
from bridgecheck_rules.expressions.unknown import needing
from bridgecheck_rules.facts.resolved import method_checked
from bridgecheck_rules.model.conflicts.conflict import TITLES, Comparer, Conflict
from bridgecheck_rules.model.conflicts.in_loads import input_names
from bridgecheck_rules.model.conflicts.in_units import in_bare_inputs
from bridgecheck_rules.model.quantity import Quantity

SOURCE = "bridgecheck"
CITATION = "bridgecheck's own review policy, which is the same for every rule set."
DESCRIPTION = "description."
CENTRAL_ROADWAY = "roadway.central"
PARALLEL_SUPPORTS = "judgement.parallel_supports"
UNCHECKED = "description.unchecked"
# What a review may take for granted, with the title under which a design is asked to confirm it.
ASSUMPTIONS = {
    CENTRAL_ROADWAY: "Position of the roadway",
    PARALLEL_SUPPORTS: "A simplified design on supports that are not parallel",
}


def guard_heading(clause_id: str, title: str) -> Heading:
    return Heading(clause_id, title, "Review policy", SOURCE, "primary", "judgement", "applicability")


def asked(run: Run, clause_id: str, title: str, question: str) -> Outcome:
    answers = standing_attestations(run.submission, run.program.rule_set.policy)
    return attested(guard_heading(clause_id, title), question, answers.get(clause_id))


def attestable(program: Program) -> set[str]:
    """The ids under which a guard can be attested."""
    policy = program.rule_set.policy
    if not policy.model:
        return set()
    questions = (name for solver in program.solvers.values() for name in solver.asks)
    released = (name for names in policy.released_ids.values() for name in names)
    described = (DESCRIPTION + kind for kind in TITLES)
    return {
        *described,
        CENTRAL_ROADWAY,
        PARALLEL_SUPPORTS,
        *questions,
        *policy.overrides,
        *released,
        *policy.retired_clauses,
    }


def conflicts_in(run: Run, is_checked_as_a_design: bool = False) -> list[Conflict]:
    if not run.program.rule_set.policy.model:
        return []
    stated, loads = {}, input_names()
    for one in run.program.inputs:
        if one.name.ref.removeprefix("inputs.") in loads and type(load := one.read(run.model)) is float:
            in_metric = units.convert(load, one.name.unit, "kN/m")
            stated[one.name.name] = Quantity(in_metric, frozenset([one.name.ref]), is_derived=False)
    declared = run.program.spec.inputs
    kinds = {name: kind_of(declared[name]) for name in run.submission.inputs if name in declared}
    bare = in_bare_inputs(run.submission, kinds)
    own = run.model.conflicts_of_a_design if is_checked_as_a_design else run.model.conflicts
    return [*own, *run.model.dead_load_conflicts(stated), *bare]


def contradictions(run: Run, conflicts: Collection[Conflict]) -> Iterator[Outcome]:
    for kind, title in TITLES.items():
        if not (found := [one for one in conflicts if one.kind == kind]):
            continue
        message = " ".join(dict.fromkeys(one.message for one in found))
        if all(one.possible for one in found):
            yield asked(run, DESCRIPTION + kind, title, f"{message} Correct it, or say why both are right.")
        else:
            paths = {path for one in found if not one.possible for path in one.fields}
            outcome = passed_on(guard_heading(DESCRIPTION + kind, title), needing(*paths))
            yield replace(
                outcome, inherited=False, message=f"{message} Correct it: no bridge can be like this."
            )


def unchecked_parts(run: Run, paths: Iterable[str]) -> Iterator[Outcome]:
    if listed := Comparer(run.model.typed, run.model.policy).listed(paths):
        heading = guard_heading(UNCHECKED, "Loads and parts of the design that nothing checked")
        mend = "Name a rule set that checks it, or leave it out to review the rest."
        yield ended(heading, "not_covered", f"No clause could check {listed}. {mend}")


def assumptions_of_a_design(run: Run, reviewed: Collection[str]) -> Iterator[Outcome]:
    """What a review may take for granted, but a design must confirm."""
    design = run.submission.design
    if not design and not is_verifying(run, reviewed):
        return
    counted = [
        one for one in run.outcomes.values() if one.status in DECIDED and one.heading.topic in reviewed
    ]
    relied_on = counted
    if not design:
        relied_on = counted = decided_behind(run, checks_among(run, counted))
    elif method_checked(run.submission) == "simplified":
        # A refined analysis that ran beside a simplified design decides nothing.
        stated = {claim.name for claim in claims_of(run.submission).values()}
        checked = [one for one in counted if one.heading.id in stated or one.heading.kind == "requirement"]
        relied_on = [
            one for one in decided_behind(run, checked) if not run.program.clauses[one.heading.id].refined
        ]
        counted = [one for one in counted if one.heading.id not in run.program.after_refinement]
        yield from _supports_out_of_parallel(run)
    else:
        yield from _formulas_in_place_of_a_solver(run, reviewed)
    for question in {one.id: one for outcome in relied_on for one in outcome.questions}.values():
        yield asked(run, question.id, question.title, question.text)
    if any(one.is_assumed for one in origins_behind(run, counted)):
        yield asked(
            run,
            CENTRAL_ROADWAY,
            ASSUMPTIONS[CENTRAL_ROADWAY],
            "The curbs' position is not given, so the roadway was taken as central. Confirm that, or give "
            "bridge.deck.barrier_width, or each side's under bridge.left and bridge.right.",
        )


def _formulas_in_place_of_a_solver(run: Run, reviewed: Collection[str]) -> Iterator[Outcome]:
    counted = [one for one in run.outcomes.values() if one.heading.topic in reviewed]
    declined = any(
        one.status == "not_covered" and run.program.clauses[one.heading.id].refined for one in counted
    )
    simplified = {plain for plain, _ in run.program.twins}
    lacks_a_table = any(one.status == "not_covered" and one.heading.id in simplified for one in counted)
    if declined and not lacks_a_table and not any(one.status == "out_of_range" for one in counted):
        heading = guard_heading("design.method", "A refined design that no solver can confirm")
        mend = "To have the design checked against them, give analysis: simplified."
        yield ended(heading, "not_covered", f"No limit of the code's formulas is broken. {mend}")


def _supports_out_of_parallel(run: Run) -> Iterator[Outcome]:
    supports = run.model.supports
    skews = supports.skews.value or supports.end_skews.value or ()
    apart = max((abs(before - after) for before, after in pairwise(skews)), default=0.0)
    reads_skew = any(one.source.endswith("skew") for one in run.program.inputs)
    if reads_skew and apart > run.model.policy.parallel_supports + 1e-9:
        yield asked(
            run,
            PARALLEL_SUPPORTS,
            ASSUMPTIONS[PARALLEL_SUPPORTS],
            f"Two supports differ in skew by {apart:g}°, so the girders differ in length. "
            "Does the design allow for the longest?",
        )
