"""One row for each load that a set rates, read from the values that are named after the load."""

from collections.abc import Iterator, Mapping

from bridgecheck_rules import units
from bridgecheck_rules.engine.assessment import Assessment
from bridgecheck_rules.engine.outcome import Outcome
from bridgecheck_rules.review import OwnerAction, RatedLoad, RatingPart, RatingTable, Status
from bridgecheck_rules.rule_files.contents import Rated

POSTING, CLOSURE = "posting.required", "posting.closure"
_ACTIONS: dict[Status, OwnerAction] = {"pass": "open", "fail": "post"}
_KIPS_IN_A_TON = 2

Outcomes = Mapping[str, Outcome]


def rating_table(assessment: Assessment) -> RatingTable | None:
    rated = assessment.program.rule_set.rated
    if not rated:
        return None
    shown = {one.heading.id: one for one in assessment.shown}
    rows = [_row(one, shown) for one in rated if one.clause in shown]
    if not rows:
        return None
    if assessment.verdict not in ("compliant", "non_compliant"):
        # Factors that rest on something in doubt are no ground yet to post a bridge, or to leave it open.
        return RatingTable(loads=rows)
    posting, closure = shown.get(POSTING), shown.get(CLOSURE)
    if closure and closure.status == "fail":
        return RatingTable(action="close", owner_must=[closure.remedy], loads=rows)
    checks = (posting, *(shown[one.clause] for one in rows))
    return RatingTable(
        action=_ACTIONS.get(posting.status) if posting else None,
        owner_must=[one.remedy for one in checks if one and one.status == "fail"],
        loads=rows,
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
