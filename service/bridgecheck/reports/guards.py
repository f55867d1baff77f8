"""What a review says of the submission as a whole, gathered so that each thing is said once.

Every rule set carries its own copy of the engine's guards, and the review's warnings repeat some.
"""

from collections.abc import Iterator
from dataclasses import dataclass

from bridgecheck.reports import wording
from bridgecheck_rules.engine.guards import SOURCE, UNCHECKED
from bridgecheck_rules.review import Attestation, ClauseResult, Review, RuleSetResult

WHICH_CODE = "Which code governs?"


@dataclass(frozen=True)
class Attested:
    """An attestation that the verdict rests on, with the clause that it answers."""

    clause: ClauseResult
    attestation: Attestation

    @property
    def finding(self) -> str:
        finding = "Found not to be met" if self.clause.status == "fail" else "Attested"
        return f"{finding} by {self.attestation.by}"


def is_guard(clause: ClauseResult) -> bool:
    return clause.source == SOURCE


def once(found: list[tuple[RuleSetResult, ClauseResult]]) -> list[tuple[RuleSetResult, ClauseResult]]:
    """Without the later copies of a guard that says the same in several rule sets."""
    kept: dict[tuple[str, str], tuple[RuleSetResult, ClauseResult]] = {}
    for result, clause in found:
        said = clause.message if is_guard(clause) else result.rule_set
        kept.setdefault((clause.id, said), (result, clause))
    return list(kept.values())


def contradictions(review: Review) -> list[tuple[RuleSetResult, ClauseResult]]:
    """Those that no engineer has answered."""
    found = [(result, one) for result in review.results for one in result.clauses]
    return once([(result, one) for result, one in found if wording.is_contradiction(one)])


def attestations(review: Review) -> list[Attested]:
    found: dict[str, Attested] = {}
    for result in review.results:
        clauses = {one.id: one for one in result.clauses}
        for one in () if result.advisory else result.attestations:
            found.setdefault(one.clause, Attested(clauses[one.clause], one))
    return list(found.values())


def asks_which_code(review: Review) -> bool:
    return any(WHICH_CODE in warning for warning in review.warnings)


def meaning(review: Review) -> str:
    """What the verdict means for this review."""
    reasons = []
    if contradictions(review):
        reasons.append("The description contradicts itself, so it cannot pass.")
    if asks_which_code(review):
        reasons.append(f"The codes that apply do not agree. {WHICH_CODE} Name it under rule_sets.")
    screens = ["screen" in one.reviewed_topics for one in review.results]
    actions = (words for one in review.results if one.rating for words in one.rating.owner_must)
    if review.verdict == "non_compliant" and (owner_must := list(dict.fromkeys(actions))):
        reasons = [*owner_must, *reasons]
    elif review.verdict == "compliant" and all(one.rating for one in review.results):
        reasons.append("The bridge needs no posting.")
    elif review.verdict != "incomplete" or not reasons:
        meanings = wording.VERDICT_MEANINGS | (wording.SCREEN_MEANINGS if screens and all(screens) else {})
        reasons.insert(0, meanings[review.verdict])
    reasons += [wording.NO_PERMIT] * any(screens)
    covered = dict.fromkeys(part for one in review.results if not one.advisory for part in one.covers)
    if review.verdict != "compliant" or not all(one.rating for one in review.results):
        reasons += _left_to_say_of_posting(review)
    if covered and review.verdict in ("compliant", "non_compliant", "incomplete"):
        lead = "That covers" if review.verdict == "compliant" else "The review concerns"
        reasons.append(f"{lead} {', and '.join(covered)}.")
    if review.provisional:
        resting = (one.rule_set for one in review.results if one.provisional and not one.advisory)
        reasons.append(wording.way_out_of_provisional(next(resting, "SET")))
    return " ".join(reasons)


def _left_to_say_of_posting(review: Review) -> list[str]:
    """What a rating's instructions to the owner are silent on."""
    ratings = [one.rating for one in review.results if one.rating]
    restricted = (
        one.owner_must and any(load.level == "legal" and load.status == "fail" for load in one.loads)
        for one in ratings
    )
    if not ratings or any(restricted):
        return []
    if all(one.action == "open" for one in ratings):
        return ["The legal loads need no posting."]
    return ["Whether the bridge must be posted is not decided."]


def other_warnings(review: Review) -> Iterator[str]:
    """Those that neither the verdict's meaning nor a guard already gives."""
    contradicted = " ".join(one.message for _, one in contradictions(review))
    unchecked = " ".join(
        one.message for result in review.results for one in result.clauses if one.id == UNCHECKED
    )
    all_unused = f": {', '.join(review.unused)}."
    for warning in review.warnings:
        if review.unused and warning.endswith(all_unused):
            if unused := [path for path in review.unused if f"{path} (" not in unchecked]:
                yield f"{warning.removesuffix(all_unused)}: {', '.join(unused)}."
        elif WHICH_CODE not in warning and warning not in contradicted:
            yield warning
