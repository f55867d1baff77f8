"""Does what a review asks for: states its values as a design, and answers the code's questions."""

from bridgecheck_rules.engine.runner import TracedRunner, model_for
from bridgecheck_rules.errors import InputError
from bridgecheck_worker.reviewing import reviewer_for
from bridgecheck_worker.solvers.sharing import sharing

PASSES = ("compliant", "within_limits")
SIGNED = {"by": "Design reviewer", "statement": "Checked on the drawings."}
# One runner for all, so that a solver's run is not made again for a change that it cannot see.
RUNNER = TracedRunner()


def assessed(submission):
    reviewer = reviewer_for()
    model = model_for(reviewer.program(*submission["rule_sets"]), reviewer.read(submission))
    with sharing():
        (result,) = reviewer.assess_model(model, RUNNER).results
    return result


def verdict_of(submission):
    try:
        return assessed(submission).verdict
    except InputError:
        return "refused"


def undecided(result):
    waiting = ("fail", "out_of_range", "needs_input", "needs_judgement", "not_covered", "error")
    shown = (
        one for one in result.shown if one.heading.topic in result.finding.reviewed or one.status == "fail"
    )
    return [(one.heading.id, one.message) for one in shown if one.status in waiting][:5]


def with_own_design(submission):
    """Refined where the review says that it must be. No guard of bridgecheck's own is attested."""
    submission = {key: value for key, value in submission.items() if key != "design"}
    result = assessed(submission)
    is_refined = result.verdict == "refined_analysis_required"
    prefix = "refined." if is_refined else ""
    topics = result.program.spec.topics
    values = {
        name.removeprefix(prefix): one for name, one in result.values.items() if name.startswith(prefix)
    }
    lines = (line for topic in result.finding.reviewed if topic in topics for line in topics[topic].states)
    names = dict.fromkeys(name for line in lines for name in [one for one in line if one in values][:1])
    stated = {name: f"{values[name][0]!r} {values[name][1]}" for name in names}
    submission["design"] = {"method": "refined" if is_refined else "simplified", "values": stated}
    result = assessed(submission)
    questions = (one.heading for one in result.shown if one.status == "needs_judgement" and not one.inherited)
    asked = [
        one.id for one in questions if one.topic in result.finding.reviewed and one.source != "bridgecheck"
    ]
    return submission | {"attestations": dict.fromkeys(asked, SIGNED)}
