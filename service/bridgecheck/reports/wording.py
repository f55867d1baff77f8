"""The words in which every report and page gives a verdict or a status."""

from bridgecheck_rules.engine.guards import DESCRIPTION, SOURCE
from bridgecheck_rules.review import ClauseResult, RuleSetResult, Status, Verdict
from bridgecheck_rules.rule_files import checklist

VERDICT_NAMES: dict[Verdict, str] = {
    "error": "Error",
    "not_applicable": "Not applicable",
    "non_compliant": "Non-compliant",
    "refined_analysis_required": "Refined analysis required",
    "incomplete": "Incomplete",
    "compliant": "Compliant",
    "within_limits": "Within limits",
}
VERDICT_MEANINGS: dict[Verdict, str] = {
    "error": "A rule or a solver failed, so nothing is confirmed.",
    "not_applicable": "No rule set in this review covers this kind of bridge.",
    "non_compliant": "A clause fails, or the design uses a simplified method outside its range.",
    "refined_analysis_required": "The simplified method may not be used; no refined design is confirmed.",
    "incomplete": "Some clauses cannot be decided yet.",
    "compliant": "The design meets every clause in the reviewed topics.",
    "within_limits": "The method applies. No design was submitted, so none was checked.",
}
SCREEN_MEANINGS: dict[Verdict, str] = {
    "non_compliant": "A truck exceeds the rating, or the record breaks a posting rule or is at fault.",
    "incomplete": "A truck is undecided, or the bridge could not be screened.",
    "within_limits": "Every truck clears the recorded rating.",
}
NO_PERMIT = "This is a screen of the record. It issues no permit, and replaces no rating."
STATUS_NAMES: dict[Status, str] = {
    "pass": "pass",
    "fail": "fail",
    "computed": "computed",
    "out_of_range": "out of range",
    "needs_input": "needs input",
    "needs_judgement": "needs judgement",
    "not_applicable": "not applicable",
    "not_covered": "not covered",
    "error": "error",
}
PROVISIONAL_MEANING = "The verdict rests on clauses or data that are not verified against their source."


def is_contradiction(clause: ClauseResult) -> bool:
    """One that stands. Its `missing` are the fields that disagree, which were all given."""
    is_open = clause.status in ("needs_input", "needs_judgement")
    return is_open and clause.source == SOURCE and clause.id.startswith(DESCRIPTION)


def status_name(clause: ClauseResult) -> str:
    return "contradiction" if is_contradiction(clause) else STATUS_NAMES[clause.status]


def findings(result: RuleSetResult, *statuses: Status) -> list[ClauseResult]:
    """The clauses with these statuses that bear on the verdict, less those that only pass on another's.

    Contradictions are shown apart.
    """
    return [
        clause
        for clause in result.clauses
        if clause.status in statuses
        and (clause.status in ("fail", "error") or clause.topic in result.reviewed_topics)
        and (not clause.inherited or clause.kind == "design")
        and not is_contradiction(clause)
    ]


def warnings(result: RuleSetResult) -> list[tuple[ClauseResult, str]]:
    """One that several solver runs give alike, such as of uplift, is listed under the first."""
    kept: dict[tuple[str, str], tuple[ClauseResult, str]] = {}
    for clause in result.clauses:
        for text in clause.warnings:
            kept.setdefault(("" if clause.kind == "solver" else clause.id, text), (clause, text))
    return list(kept.values())


def missing_inputs(result: RuleSetResult) -> dict[str, list[ClauseResult]]:
    """Each field that the reviewed topics lack, with the clauses that wait on it."""
    waiting: dict[str, list[ClauseResult]] = {}
    for clause in result.clauses:
        if clause.topic in result.reviewed_topics and not is_contradiction(clause):
            for field in clause.missing:
                waiting.setdefault(field, []).append(clause)
    return waiting


def unreviewed_name(result: RuleSetResult, topic: str) -> str:
    """Beside a check of the girders' strength, the bare word would seem to deny it."""
    if topic == "strength" and "resistance" in result.reviewed_topics:
        return "strength (the forces that a design states)"
    return topic


def not_reviewed(result: RuleSetResult) -> str:
    """A failure counts in any topic, so a topic that has one is not simply passed over."""
    failing = {clause.topic for clause in result.clauses if clause.status == "fail"}
    return ", ".join(
        unreviewed_name(result, topic) + " (but for its failures)" * (topic in failing)
        for topic in result.not_reviewed
    )


def way_out_of_provisional(set_id: str) -> str:
    command = f"bridgecheck rules confirm {set_id} FILE --out DIR"
    return f"{PROVISIONAL_MEANING} To confirm them with the code in hand, run: {command}"


def confirmations(result: RuleSetResult) -> str:
    """Who has read the code for this rule set, and what they corrected."""
    return " ".join(citation for key, citation in result.sources.items() if key.startswith(checklist.SOURCE))
