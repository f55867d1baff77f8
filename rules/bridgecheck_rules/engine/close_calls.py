"""Whether the grillage's own error could change a check, so that the shell must decide it."""

from bridgecheck_rules.engine.assessment import Assessment
from bridgecheck_rules.engine.outcome import Outcome
from bridgecheck_rules.engine.program import REFINED
from bridgecheck_rules.engine.runner import Run
from bridgecheck_rules.expressions.functions import at_most


def is_close_call(run: Run, assessment: Assessment) -> bool:
    resting = _resting_on_estimates(run)
    return bool(resting) and any(
        _could_turn(run, one)
        for one in assessment.shown
        if one.heading.kind in ("design", "requirement")
        and one.status in ("pass", "fail", "needs_judgement")
        and not resting.isdisjoint(one.reads)
    )


def _resting_on_estimates(run: Run) -> set[str]:
    """The outcomes stand in running order, so each comes after those that it reads."""
    found = set[str]()
    for name, outcome in run.outcomes.items():
        if outcome.is_estimate or (found and not found.isdisjoint(outcome.reads)):
            found.add(name)
    return found


def _could_turn(run: Run, check: Outcome) -> bool:
    policy = run.program.rule_set.policy
    grillage = run.model.policy.solvers
    if check.utilisation is None:
        return True
    by_solver = check.heading.kind == "design" and any(name.startswith(REFINED) for name in check.reads)
    passes_within = policy.refined_passes if by_solver else 0.0
    fails_past = policy.refined_needs_judgement if by_solver else 0.0
    still_passes = at_most(check.utilisation * (1 - passes_within), 1 - grillage.unsafe_error)
    still_fails = check.utilisation * (1 - fails_past) > 1 + grillage.safe_error
    return not (still_passes or still_fails)
