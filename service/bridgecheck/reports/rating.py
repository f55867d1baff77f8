"""A rating as one table, in the words that the terminal and the reports share.

Factors and tons are rounded down, so that neither reads as more than the bridge carries.
"""

import math
from collections.abc import Iterator
from dataclasses import replace

from bridgecheck.reports import wording
from bridgecheck.reports.anchors import clause_anchor
from bridgecheck.reports.inputs import sentence_case
from bridgecheck.reports.marks import status_mark
from bridgecheck.reports.model import Cell, Column, Mark, ReportTable
from bridgecheck.reports.quantities import number
from bridgecheck_rules.review import ClauseResult, RatedLoad, RatingPart, RatingTable, RuleSetResult

NOT_RATED = "not rated"
_MOST_FIELDS_NAMED = 4
_UNITS = "Weights are in US tons. The safe load is the factor times the weight. Figures are rounded down."


def rounded_down(value: float, places: int) -> str:
    # The inner rounding keeps 25 tons that arrive as 24.999999999 from printing as 24.9.
    floored = math.floor(round(value * 10**places, 7)) / 10**places
    return f"{floored:.{places}f}".replace("-", "−")


def tabled_clauses(result: RuleSetResult) -> set[str]:
    loads = result.rating.loads if result.rating else []
    return {name for one in loads for name in (one.clause, f"rating.{one.load}", f"posting.{one.load}")}


def rating_table(result: RuleSetResult) -> ReportTable | None:
    if not (rating := result.rating):
        return None
    columns = [
        *(Column("Load", 23), Column("Factor", 10, True), Column("Weight", 8, True)),
        *(Column("Safe load", 10, True), Column("Posting", 10, True)),
        *(Column("Governed by", 42), Column("Status", 13)),
    ]
    rows = [_row(result.rule_set, rating, one) for one in rating.loads]
    return ReportTable("Load rating", columns, rows, " ".join([*_remarks(rating, result.clauses), _UNITS]))


def _row(rule_set: str, rating: RatingTable, load: RatedLoad) -> list[Cell]:
    factor = NOT_RATED if load.factor is None else rounded_down(load.factor, 2)
    safe = NOT_RATED if load.safe_tons is None else rounded_down(load.safe_tons, 1)
    has_no_weight = load.tons is None and (load.factor is not None or load.level == "design")
    return [
        Cell(sentence_case(load.title), link=clause_anchor(rule_set, load.clause)),
        Cell(factor),
        Cell("–" if load.tons is None else number(load.tons)),
        Cell("–" if has_no_weight else safe),
        Cell(_posting(rating, load)),
        _governed_by(rule_set, load),
        Cell(mark=_mark(load)),
    ]


def _posting(rating: RatingTable, load: RatedLoad) -> str:
    if load.level in ("design", "permit"):
        return "–"
    if rating.action == "close":
        return "closed"
    if load.status in ("pass", "not_applicable"):
        return "none"
    if load.status != "fail" or load.posting_tons is None or load.factor is None:
        return "undecided"
    # A load is also barred where its limit is too low to post, which only its clause says.
    is_barred = load.posting_tons <= 0 or ". Bar " in load.message
    return "barred" if is_barred else rounded_down(load.posting_tons, 1)


def _mark(load: RatedLoad) -> Mark:
    """HL-93, and an emergency vehicle off its routes, may rate below 1 without failing."""
    if load.status in ("computed", "not_applicable"):
        return replace(status_mark("needs_judgement"), text="warning")
    return status_mark(load.status)


def _governed_by(rule_set: str, load: RatedLoad) -> Cell:
    if part := load.governing:
        return Cell(sentence_case(_where(part)), link=clause_anchor(rule_set, part.clause))
    lacking = [one for one in load.parts if one.factor is None]
    states = " or ".join(dict.fromkeys(one.limit_state for one in lacking))
    rated = [(one.factor, one) for one in load.parts if one.factor is not None]
    if not rated:
        return Cell("Not rated in any limit state")
    least, part = min(rated, key=lambda one: one[0])
    text = f"Not rated in {states}" if states else "Not rated"
    return Cell(text, note=f"The rest gives {rounded_down(least, 2)}, in {_where(part)}")


def _where(part: RatingPart) -> str:
    return f"{part.limit_state}: {part.place.label if part.place else f'{part.girder} girder'}"


def _remarks(rating: RatingTable, clauses: list[ClauseResult]) -> Iterator[str]:
    """Why a load is undecided, or needs no posting at a factor below 1."""
    titles: dict[str, list[str]] = {}
    lacking = {one.id: one.missing for one in clauses}
    for load in rating.loads:
        is_plain = load.status in ("fail", "computed") or (load.status == "pass" and not load.message)
        if load.status == "needs_input" and len(lacking.get(load.clause, ())) > _MOST_FIELDS_NAMED:
            titles.setdefault("Needs the inputs that are listed as missing.", []).append(load.title)
        elif not is_plain and load.message:
            titles.setdefault(_own_reason(load, clauses), []).append(load.title)
        elif load.status == "pass" and load.factor is not None and round(load.factor, 7) < 1:
            titles.setdefault("It passes by a rule of its own: see its clause.", []).append(load.title)
    for message, own in titles.items():
        yield f"{'Every load' if len(own) == len(rating.loads) else ', '.join(own)}: {message}"


def _own_reason(load: RatedLoad, clauses: list[ClauseResult]) -> str:
    """In place of a message that only names the clause which the load waits on."""
    if load.factor is not None or load.status == "needs_input":
        return load.message
    causes = (one for one in clauses if one.status == load.status and not one.inherited)
    named = load.message.removesuffix(".").rpartition(": ")[2].split(", ")
    return next((one.message for one in causes if one.id in named), load.message)


def parts_table(result: RuleSetResult) -> ReportTable | None:
    """Each load's factor for each limit state and girder."""
    loads = result.rating.loads if result.rating else []
    kinds = list(dict.fromkeys((part.limit_state, part.girder) for one in loads for part in one.parts))
    if not kinds:
        return None
    rows = []
    for load in loads:
        cells = {(one.limit_state, one.girder): _part(result.rule_set, one) for one in load.parts}
        rows.append([Cell(sentence_case(load.title)), *(cells.get(kind, Cell("–")) for kind in kinds)])
    columns = [Column("Load", 22), *(Column(sentence_case(", ".join(kind)), 15, True) for kind in kinds)]
    note = "A dash means that the limit state does not concern that load."
    return ReportTable("Rating factors by limit state and girder", columns, rows, note)


def _part(rule_set: str, part: RatingPart) -> Cell:
    link = clause_anchor(rule_set, part.clause)
    if part.factor is None:
        return Cell(NOT_RATED, note=wording.STATUS_NAMES[part.status], link=link)
    return Cell(rounded_down(part.factor, 2), link=link)
