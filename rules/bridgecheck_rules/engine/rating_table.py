"""One row for each load that a set rates, read from the values that are named after the load."""

from collections.abc import Iterator, Mapping
from typing import get_args

from bridgecheck_rules import units
from bridgecheck_rules.engine.assessment import Assessment
from bridgecheck_rules.engine.outcome import UNDECIDED, Outcome
from bridgecheck_rules.review import OwnerAction, RatedLoad, RatingLevel, RatingPart, RatingTable
from bridgecheck_rules.rule_files.contents import Rated

POSTING, CLOSURE = "posting.required", "posting.closure"
_KIPS_IN_A_TON = 2

Outcomes = Mapping[str, Outcome]


def rating_table(assessment: Assessment) -> RatingTable | None:
    rated = assessment.program.rule_set.rated
    if not rated:
        return None
    shown = {one.heading.id: one for one in assessment.shown}
    rows = [_row(one, shown) for one in rated if one.clause in shown]
    rows = [one for one in rows if one.status != "not_applicable" or one.factor is not None]
    if not rows:
        return None
    rows.sort(key=lambda one: get_args(RatingLevel).index(one.level))
    # A failure that rests on a contradiction leaves the verdict incomplete, and is no ground to act.
    stands = assessment.verdict == "non_compliant"
    checks = (CLOSURE, POSTING, *(one.clause for one in rows))
    failed = [name for name in checks if stands and name in shown and shown[name].status == "fail"]
    if CLOSURE in failed:
        return RatingTable(action="close", owner_must=[shown[CLOSURE].remedy], loads=rows)
    action: OwnerAction | None = (
        "post" if POSTING in failed else "open" if _is_clear(assessment, shown) else None
    )
    return RatingTable(action=action, owner_must=[shown[name].remedy for name in failed], loads=rows)


def _is_clear(assessment: Assessment, shown: Outcomes) -> bool:
    """Whether the legal loads pass, and nothing outside the rating's own topic is still in doubt."""
    posting = shown.get(POSTING)
    if posting is None or posting.status != "pass":
        return False
    others = set(assessment.finding.reviewed) - {posting.heading.topic}
    return assessment.verdict in ("compliant", "non_compliant", "incomplete") and not any(
        one.status in UNDECIDED and one.heading.topic in others for one in assessment.shown
    )


def _row(rated: Rated, shown: Outcomes) -> RatedLoad:
    check, parts = shown[rated.clause], list(_parts(rated.load, shown))
    whole = shown.get(f"rating.{rated.load}")
    factor = whole.number if whole else None
    tons = _tons(shown.get(f"weight.{rated.load}"))
    return RatedLoad(
        load=rated.load,
        title=rated.title,
        level=rated.level,
        clause=rated.clause,
        status=check.status,
        message=check.message,
        factor=factor,
        tons=tons,
        safe_tons=None if factor is None or tons is None else max(factor, 0) * tons,
        posting_tons=_tons(shown.get(f"posting.{rated.load}")),
        governing=next((one for one in parts if factor is not None and one.factor == factor), None),
        parts=parts,
    )


def _parts(load: str, shown: Outcomes) -> Iterator[RatingPart]:
    prefix = f"rating.{load}."
    for name, outcome in shown.items():
        if name.startswith(prefix) and outcome.status != "not_applicable":
            limit_state, _, girder = name.removeprefix(prefix).partition(".")
            if girder:
                yield RatingPart(
                    clause=name,
                    limit_state=limit_state,
                    girder=girder,
                    status=outcome.status,
                    factor=outcome.number,
                    place=None if outcome.number is None else outcome.place,
                )


def _tons(weight: Outcome | None) -> float | None:
    if weight is None or weight.number is None:
        return None
    return units.convert(weight.number, weight.unit, "kip") / _KIPS_IN_A_TON
