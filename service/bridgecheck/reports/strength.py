"""The checks along the girders, each with its demand, its resistance and the place that governs."""

from bridgecheck.reports.anchors import clause_anchor
from bridgecheck.reports.display_units import UnitSystem
from bridgecheck.reports.inputs import sentence_case
from bridgecheck.reports.marks import clause_mark
from bridgecheck.reports.model import Cell, Column, ReportTable
from bridgecheck.reports.quantities import figures_to_tell_apart, quantity, utilisation_text
from bridgecheck_rules.review import ClauseResult, RuleSetResult

_TOPIC = "resistance"


def girder_checks(result: RuleSetResult) -> list[ClauseResult]:
    """A rating has its own table, and lists what it checks besides with the other clauses."""
    if result.rating or _TOPIC not in result.reviewed_topics:
        return []
    checks = [
        one
        for one in result.clauses
        if one.topic == _TOPIC and one.kind == "requirement" and one.status != "not_applicable"
    ]
    # Until one check is decided, the list of what is missing says all that the table would.
    return sorted(checks, key=lambda one: one.plot is None) if any(one.bounds for one in checks) else []


def strength_table(result: RuleSetResult, system: UnitSystem | None) -> ReportTable | None:
    if not (checks := girder_checks(result)):
        return None
    rows = [
        [
            Cell(one.title, link=clause_anchor(result.rule_set, one.id)),
            *map(Cell, _sides(one, system)),
            Cell("–" if one.utilisation is None else utilisation_text(one.utilisation)),
            Cell(sentence_case(one.place.label) if one.place and one.bounds else one.message or "–"),
            Cell(mark=clause_mark(one)),
        ]
        for one in checks
    ]
    columns = [
        *(Column("Check", 42), Column("Demand", 14, True), Column("Resistance", 14, True)),
        *(Column("Ratio", 7, True), Column("Governing place", 38), Column("Status", 15)),
    ]
    note = "The resistance is factored. In a check of stress or of detailing it is the limit."
    return ReportTable("Girder checks", columns, rows, note)


def _sides(check: ClauseResult, system: UnitSystem | None) -> tuple[str, str]:
    """What is asked for and what there is. In a check of a minimum, the minimum is the demand."""
    if len(check.bounds) != 1:
        return ("–", "–") if check.status in ("pass", "fail") else ("not checked", "not checked")
    (bounds,) = check.bounds
    sides = (bounds.low, bounds.value) if bounds.high is None else (bounds.value, bounds.high)
    significant = figures_to_tell_apart(one for one in sides if one is not None)
    demand, resistance = (
        "not known" if one is None else quantity(one, bounds.unit, system, significant) for one in sides
    )
    return demand, resistance
