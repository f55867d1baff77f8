"""What a report says, ready to set. The HTML and the PDF lay out these same parts and decide nothing.

Every string is plain text, but for `svg` and `bar`. A `link` is the `anchor` of another part.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal

from bridgecheck.reports.maths import Formula

Tone = Literal["good", "bad", "open", "plain"]


@dataclass(frozen=True)
class Mark:
    """A status or a verdict. The sign and the words carry it where there is no colour."""

    sign: str
    text: str
    tone: Tone


@dataclass(frozen=True)
class Cell:
    text: str = ""
    code: str = ""
    note: str = ""
    link: str = ""
    anchor: str = ""
    mark: Mark | None = None
    formula: Formula = ()
    bar: str = ""


@dataclass(frozen=True)
class Column:
    """`share` is its part of the width."""

    title: str
    share: float
    numeric: bool = False


@dataclass(frozen=True)
class ReportTable:
    title: str
    columns: Sequence[Column]
    rows: Sequence[Sequence[Cell]]
    note: str = ""
    anchor: str = ""
    kind: str = "table"


@dataclass(frozen=True)
class Figure:
    svg: str
    caption: str
    wide: bool = True
    link: str = ""
    kind: str = "figure"


@dataclass(frozen=True)
class Note:
    text: str
    kind: str = "note"


@dataclass(frozen=True)
class Source:
    """One operand of a clause, and where its value came from."""

    symbol: Formula
    means: str
    origin: str
    link: str


@dataclass(frozen=True)
class Run:
    facts: Sequence[str]
    outputs: ReportTable
    figures: Sequence[Figure]


@dataclass(frozen=True)
class Line:
    """A step of a hand calculation. `case` is set on the first line for each span, pier or lane count.

    `selects` marks a condition that only chose the formula or the table's row.
    """

    anchor: str
    case: str = ""
    selects: bool = False
    text: str = ""
    formula: Formula = ()
    result: str = ""
    note: str = ""
    run: Run | None = None


@dataclass(frozen=True)
class Working:
    """One clause as a hand calculation."""

    anchor: str
    id: str
    title: str
    ref: str
    source: str
    source_link: str
    basis: str
    mark: Mark | None
    result: Sequence[str]
    message: str
    warnings: Sequence[str]
    lines: Sequence[Line]
    where: Sequence[Source]
    kind: str = "working"


@dataclass(frozen=True)
class ReportSection:
    anchor: str
    title: str
    blocks: Sequence["Block"]
    note: str = ""
    mark: Mark | None = None
    kind: str = "section"


@dataclass(frozen=True)
class Signatures:
    """Blank lines for those who sign on paper."""

    roles: Sequence[str]
    fields: Sequence[str]
    kind: str = "signatures"


Block = ReportTable | Figure | Note | Working | ReportSection | Signatures


@dataclass(frozen=True)
class Banner:
    mark: Mark
    meaning: str
    facts: Sequence[tuple[str, str]]


@dataclass(frozen=True)
class Report:
    """`workings` holds every clause by its anchor, those that `sections` only list in a table too.

    `leading` stands between the verdict and the summary, and is never folded.
    """

    title: str
    particulars: Sequence[tuple[str, str]]
    footer: str
    paper: str
    banner: Banner
    leading: Sequence[ReportTable]
    summary: Sequence[Block]
    sections: Sequence[ReportSection]
    workings: dict[str, Working] = field(repr=False)
