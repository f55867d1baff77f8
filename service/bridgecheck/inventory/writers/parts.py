"""What every form of the summary is made of: a plain table, and the words for what a row holds."""

from dataclasses import dataclass, field

from bridgecheck_rules import units
from bridgecheck_worker.reviewing.rows import Change, Finding, RowResult

Cell = str | int | float | None
FINDING_NAMES: dict[Finding, str] = {
    "needs_posting": "Posting or closure",
    "fails": "Fails a check",
    "heavy_truck": "Emergency or permit truck",
    "outside_limit": "Outside a limit",
    "undecided": "Undecided",
    "own_entry": "Own entry only",
}
CHANGE_NAMES: dict[Change, str] = {
    "new": "New",
    "still_flagged": "Still flagged",
    "not_rechecked": "Not rechecked",
    "no_longer_flagged": "No longer flagged",
}
_DETOUR_UNITS = {"m": "km", "ft": "mi"}
KM_IN_A_MILE = 1.609344


@dataclass(frozen=True)
class SummaryTable:
    name: str
    title: str
    header: list[str]
    rows: list[list[Cell]]
    chart: tuple[str, ...] = ()  # The columns that a bar chart stacks.
    note: str = ""
    bridges: list[RowResult] = field(default_factory=list)  # Where each row is one bridge.
    unlisted: int = 0  # How many more there are than the rows.


def words(name: str) -> str:
    return name.replace("_", " ")


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'s' * (count != 1)}"


def detour_unit(span_unit: str) -> str:
    return _DETOUR_UNITS[span_unit]


def detour(row: RowResult, span_unit: str) -> int | None:
    if row.detour is None:
        return None
    return round(row.detour if span_unit == "m" else row.detour / KM_IN_A_MILE)


def longest_span(row: RowResult, span_unit: str) -> float | None:
    return None if row.max_span is None else round(units.convert(row.max_span, "m", span_unit), 2)
