"""The tables that stand directly under the verdict: a rating's loads, or a strength review's checks."""

from dataclasses import replace

from bridgecheck.reports import rating, strength
from bridgecheck.reports.display_units import UnitSystem
from bridgecheck.reports.model import ReportTable
from bridgecheck_rules.review import Review, RuleSetResult


def leading_tables(review: Review, system: UnitSystem | None) -> list[ReportTable]:
    """The ratings come first. Where there are several rule sets, each table names its own."""
    found = [(one, rating.rating_table(one)) for one in review.results]
    found += [(one, strength.strength_table(one, system)) for one in review.results]
    several = len(review.results) > 1
    return [
        replace(table, title=table.title + f": {result.rule_set}" * several)
        for result, table in found
        if table
    ]


def leading_clauses(result: RuleSetResult) -> set[str]:
    """Those whose results these tables give, and the lists of passes, limits and values need not repeat."""
    return rating.tabled_clauses(result) | {one.id for one in strength.girder_checks(result)}
