"""What goes into an audit for each bridge, and the short form of what comes out."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import starmap
from typing import Any, Literal, get_args

from bridgecheck_rules.review import Verdict

Condition = Literal["good", "fair", "poor"]
Finding = Literal["needs_posting", "fails", "heavy_truck", "outside_limit", "undecided", "own_entry"]
FINDINGS: tuple[Finding, ...] = get_args(Finding)  # The gravest is first.
# The others are no news against a bridge: it is not shown to fail, or its owner said so already.
FLAGS: tuple[Finding, ...] = ("needs_posting", "fails", "heavy_truck", "outside_limit")
Answer = Literal["clears", "undecided", "exceeds", "not_screened"]
Change = Literal["new", "still_flagged", "not_rechecked", "no_longer_flagged"]


class Slip(str):
    """A note that says that the record is wrong, and not merely how it was read."""

    __slots__ = ()


@dataclass(slots=True)
class Particulars:
    """What an inventory tells of a bridge beside its structure. Empty or None is unknown."""

    name: str = ""
    state: str = ""
    owner: str = ""
    county: str = ""
    route: str = ""
    crosses: str = ""
    status: str = ""  # Open, posted or closed, in words.
    condition: Condition | None = None
    condition_rating: int | None = None  # Of the worst part, from 0 (failed) to 9.
    condition_index: float | None = None  # Ontario's, up to 100.
    traffic: int | None = None  # Vehicles a day.
    truck_share: float | None = None  # Per cent.
    detour: float | None = None  # Kilometres.
    year_built: int | None = None
    latitude: float | None = None
    longitude: float | None = None  # West is negative.
    kept: dict[str, str] = field(default_factory=dict)


@dataclass(slots=True)
class InventoryRecord:
    """One record of an inventory. `row` counts records from 1; `line` is its place in the file, or 0.

    `could_be` lists the types that a bridge of unknown type may have. `rounding` is the most, in metres, by
    which the file's rounding may have moved its spans. `slips` are the notes that show a fault in the record.
    """

    row: int
    line: int
    id: str
    submission: dict[str, Any] = field(default_factory=dict)
    listed_as: str = ""
    notes: list[str] = field(default_factory=list)
    duplicate_id: bool = False
    unreadable: str = ""
    skipped: str = ""
    particulars: Particulars = field(default_factory=Particulars)
    could_be: list[str] = field(default_factory=list)
    rounding: float = 0
    slips: list[str] = field(default_factory=list)


@dataclass(slots=True)
class RowResult:
    """One row of the results table. A clause is named as `rule-set:clause`.

    `message` says why the row is not a pass. `obstacle` is what stands in the way of an answer, other than a
    missing field. `max_span` is in metres and `detour` in kilometres, whatever `span_unit` the sets work in.
    """

    row: int
    id: str
    verdict: Verdict
    name: str = ""
    type: str = "unknown"
    listed_as: str = ""
    provisional: bool = False
    duplicate_id: bool = False
    max_span: float | None = None
    skew: float | None = None
    verdicts: dict[str, Verdict] = field(default_factory=dict)
    broken: list[str] = field(default_factory=list)
    out_of_range: bool = False
    excess: float | None = None
    missing: list[str] = field(default_factory=list)
    thresholds: dict[str, str] = field(default_factory=dict)
    values: dict[str, float] = field(default_factory=dict)
    message: str = ""
    notes: list[str] = field(default_factory=list)
    finding: Finding | None = None
    consequence: int | None = None
    broken_titles: list[str] = field(default_factory=list)
    obstacle: str = ""
    to_correct: list[str] = field(default_factory=list)
    span_unit: str = ""
    state: str = ""
    owner: str = ""
    county: str = ""
    route: str = ""
    crosses: str = ""
    status: str = ""
    condition: Condition | None = None
    traffic: int | None = None
    detour: float | None = None
    latitude: float | None = None
    longitude: float | None = None
    kept: dict[str, str] = field(default_factory=dict)
    trucks: dict[str, Answer] = field(default_factory=dict)  # A screen's answer, by the truck's name.
    rating_factor: float | None = None  # The least of the legal loads, in a full rating.
    rating_truck: str = ""
    posting: str = ""
    change: Change | None = None  # Since an earlier audit.
    earlier: str = ""  # That audit's verdict, or "absent", or "repeated" where the id is not unique.


def row_results(parsed: list[dict[str, Any]]) -> Iterator[RowResult]:
    """From rows that one release wrote as JSON."""
    if parsed and tuple(parsed[0]) == RowResult.__match_args__:
        # Passing so many fields by name takes longer than parsing them.
        return starmap(RowResult, map(dict.values, parsed))
    return (RowResult(**fields) for fields in parsed)
