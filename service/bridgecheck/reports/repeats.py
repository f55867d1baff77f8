"""A rating or a strength review has hundreds of clauses. Its report tabulates those that repeat others."""

from bridgecheck.reports.anchors import clause_anchor
from bridgecheck.reports.marks import clause_mark
from bridgecheck.reports.model import Cell, Column, ReportTable, Working
from bridgecheck.reports.strength import girder_checks
from bridgecheck_rules.review import ClauseResult, RatedLoad, RuleSetResult


def is_abridged(result: RuleSetResult) -> bool:
    return bool(result.rating or girder_checks(result))


def in_governing_case(clause: ClauseResult) -> ClauseResult:
    """A value without its working for the other spans and piers, whose results have their own tables."""
    if clause.kind != "value" or clause.status != "computed" or clause.warnings or not clause.trace:
        return clause
    return clause.model_copy(
        update={"trace": [one for one in clause.trace if one.case == clause.trace[0].case]}
    )


def tabulated_clauses(result: RuleSetResult) -> set[str]:
    """Never one that fails, is undecided or warns."""
    names = _for_other_loads(result) | _not_relied_on(result)
    return {
        one.id
        for one in result.clauses
        if one.id in names and one.status in ("pass", "computed") and not one.warnings
    }


def _not_relied_on(result: RuleSetResult) -> set[str]:
    """The values that no reviewed clause reads, directly or through others."""
    reads = {one.id: {each.ref for step in one.trace for each in step.operands} for one in result.clauses}
    left = {
        one.id for one in result.clauses if one.kind == "value" and one.topic not in result.reviewed_topics
    }
    reached = reads.keys() - left
    while reached := left & {name for one in reached for name in reads[one]}:
        left -= reached
    return left


def _for_other_loads(result: RuleSetResult) -> set[str]:
    """Those of every load but the legal one that rates lowest and the permit truck.

    Each load keeps the working of the part that governs it, and of its posting load if it fails.
    """
    loads = result.rating.loads if result.rating else []
    legal = min((one for one in loads if one.level == "legal"), key=_least_factor, default=None)
    others = {one.load for one in loads if one is not legal and one.level != "permit"}
    governing = {one.governing.clause for one in loads if one.governing}
    postings = {f"posting.{one.load}" for one in loads if one.status == "fail"}
    return {
        one.id
        for one in result.clauses
        if others.intersection(one.id.split(".")[1:]) and one.id not in governing | postings
    }


def _least_factor(load: RatedLoad) -> float:
    return min((one.factor for one in load.parts if one.factor is not None), default=float("inf"))


def repeats_table(rule_set: str, clauses: list[ClauseResult], workings: dict[str, Working]) -> ReportTable:
    rows = []
    for one in clauses:
        working = workings[clause_anchor(rule_set, one.id)]
        outputs = (row for line in working.lines if line.run for row in line.run.outputs.rows)
        result = ", ".join(working.result or (f"{row[0].code} {row[1].text}" for row in outputs))
        reference = one.ref + ", unverified" * (one.basis == "unverified")
        rows.append(
            [
                Cell(one.title, anchor=working.anchor),
                Cell(note=one.place.label if one.place else reference),
                Cell(result, mark=clause_mark(one) if one.status == "pass" else None),
            ]
        )
    columns = [Column("Clause", 46), Column("Place, or reference", 36), Column("Result", 22, True)]
    note = "These repeat the working of another load, or no reviewed clause reads them."
    return ReportTable("Results without their working", columns, rows, note)
