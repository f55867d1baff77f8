"""A rule set's results in tables: its limits as bars, its values, and the methods side by side."""

import math
from collections.abc import Iterator

from bridgecheck.reports import wording
from bridgecheck.reports.anchors import clause_anchor
from bridgecheck.reports.display_units import UnitSystem, in_system
from bridgecheck.reports.drawings.bars import range_bar
from bridgecheck.reports.leading import leading_clauses
from bridgecheck.reports.marks import clause_mark
from bridgecheck.reports.maths import stated
from bridgecheck.reports.model import Cell, Column, ReportTable
from bridgecheck.reports.quantities import datum_text, figures_to_tell_apart, number, quantity
from bridgecheck.reports.stations import StationTable
from bridgecheck_rules.review import Bounds, ClauseResult, ComparedValue, Comparison, RuleSetResult
from bridgecheck_rules.units import pretty

_REFINED = "refined."
_MOST_SETS_ACROSS = 5


def limits_table(result: RuleSetResult, system: UnitSystem | None) -> ReportTable:
    tabled = leading_clauses(result)
    rows = [
        row
        for clause in result.clauses
        if clause.status != "not_applicable" and (clause.kind == "limit" or clause.bounds)
        if clause.id not in tabled
        for row in _limit_rows(result.rule_set, clause, system)
    ]
    columns = [Column("Limit", 35), Column("This bridge", 22), Column("Allowed range", 28)]
    return ReportTable("Limits and requirements", [*columns, Column("Status", 15)], rows)


def _limit_rows(rule_set: str, clause: ClauseResult, system: UnitSystem | None) -> Iterator[list[Cell]]:
    title = Cell(clause.title, note=clause.ref, link=clause_anchor(rule_set, clause.id))
    status = Cell(mark=clause_mark(clause))
    if not clause.bounds:
        # The first case in a trace is the one that decides, and its last step is the check.
        steps = [step for step in clause.trace if step.case == clause.trace[0].case]
        check, operands = (steps[-1].formula, steps[-1].operands) if steps else (clause.message, [])
        read = (
            f"{one.name} = {datum_text(one.value, one.unit)}" for one in operands if one.value is not None
        )
        yield [title, Cell(", ".join(read)), Cell(note=clause.threshold or check), status]
    for index, bounds in enumerate(clause.bounds):
        yield [Cell() if index else title, *_ranged(bounds, system), Cell() if index else status]


def _ranged(bounds: Bounds, system: UnitSystem | None) -> tuple[Cell, Cell]:
    value, unit = in_system(bounds.value, bounds.unit, system)
    low, high = (
        None if side is None else in_system(side, bounds.unit, system)[0]
        for side in (bounds.low, bounds.high)
    )
    significant = figures_to_tell_apart(side for side in (value, low, high) if side is not None)
    shown = stated(bounds.name, quantity(value, unit, significant=significant))
    return Cell(formula=shown), Cell(bar=range_bar(value, low, high, unit, significant))


def values_table(result: RuleSetResult, system: UnitSystem | None) -> ReportTable:
    """What a design would use, with the solver's value beside the formula's."""

    def cell(name: str, otherwise: str = "") -> Cell:
        if value := result.values.get(name):
            return Cell(quantity(value.value, value.unit, system), link=clause_anchor(result.rule_set, name))
        return Cell(note=otherwise)

    tabled = leading_clauses(result)
    rows = [
        [
            Cell(one.title),
            Cell(code=one.id),
            cell(one.id, wording.STATUS_NAMES[one.status]),
            cell(_REFINED + one.id),
        ]
        for one in result.clauses
        if one.claim
        and one.id not in tabled
        and not one.id.startswith(_REFINED)
        and (one.id in result.values or _REFINED + one.id in result.values)
    ]
    columns = [Column("Quantity", 54), Column("Name", 36), Column("By the rule", 14, True)]
    if any(row[-1].text for row in rows):
        return ReportTable("Values for design", [*columns, Column("Refined", 14, True)], rows)
    return ReportTable("Values for design", columns, [row[:-1] for row in rows])


def station_table(rule_set: str, table: StationTable) -> ReportTable:
    rows = [
        [
            Cell(row.clause.title, code=row.clause.id, link=clause_anchor(rule_set, row.clause.id)),
            Cell(pretty(row.unit)),
            *(Cell("–" if one is None else number(one)) for one in row.numbers),
        ]
        for row in table.rows
    ]
    places = (Column(f"{table.axis.capitalize()} {heading}", 11, True) for heading in table.headings)
    return ReportTable(f"Values by {table.axis}", [Column("Quantity", 48), Column("Unit", 9), *places], rows)


def comparison_tables(comparison: list[Comparison], system: UnitSystem | None) -> list[ReportTable]:
    """One table, or several of about equal width where the rule sets would not fit across a page."""
    # A lone method that only repeats its own value as the refined one has nothing to be compared with.
    comparison = [
        row
        for row in comparison
        if len(row.methods) > 1 or any(one.value != one.refined for one in row.methods)
    ]
    sets = list(dict.fromkeys(method.rule_set for row in comparison for method in row.methods))
    if not sets:
        return []
    across = math.ceil(len(sets) / math.ceil(len(sets) / _MOST_SETS_ACROSS))
    return [_comparison(comparison, sets[at : at + across], system) for at in range(0, len(sets), across)]


def _comparison(comparison: list[Comparison], sets: list[str], system: UnitSystem | None) -> ReportTable:
    rows = []
    for row in comparison:
        cells = {one.rule_set: _compared(row, one, system) for one in row.methods if one.rule_set in sets}
        unit = Cell(pretty(in_system(1.0, row.unit, system)[1]))
        if cells:
            rows.append([Cell(row.title, code=row.name), unit, *(cells.get(one, Cell("–")) for one in sets)])
    return ReportTable(
        "",
        [Column("Quantity", 48), Column("Unit", 11), *(Column(name, 17, True) for name in sets)],
        rows,
        "Each rule set's value is for its own design vehicle and lanes. A dash means that it gives none.",
    )


def _compared(row: Comparison, method: ComparedValue, system: UnitSystem | None) -> Cell:
    def shown(value: float) -> str:
        return number(in_system(value, row.unit, system)[0])

    notes = []
    if method.value is None:
        text = "not permitted" if method.permitted is False else "not known"
    else:
        text = shown(method.value)
        notes = {True: [], False: ["method out of range"], None: ["limits undecided"]}[method.permitted]
    if method.refined is not None:
        notes.append(f"refined {shown(method.refined)}")
    return Cell(text, note="; ".join(notes), link=clause_anchor(method.rule_set, row.name))
