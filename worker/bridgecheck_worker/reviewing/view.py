"""Which rows of an audit are shown, what they are grouped by, and what they are compared with."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field
from operator import attrgetter
from pathlib import Path

from bridgecheck_worker.reviewing.earlier import open_earlier
from bridgecheck_worker.reviewing.rows import FLAGS, RowResult

UNKNOWN = "unknown"
ALWAYS_GROUPED = ("state", "owner", "county", "condition")
_PLAIN = (
    *ALWAYS_GROUPED,
    "route",
    "crosses",
    "status",
    "type",
    "listed_as",
    "verdict",
    "finding",
    "change",
    "id",
)
TEXTS: dict[str, Callable[[RowResult], str | None]] = {name: attrgetter(name) for name in _PLAIN} | {
    "flagged": lambda row: "yes" if row.finding in FLAGS else "no",
    "to_correct": lambda row: "yes" if row.to_correct or row.verdict == "error" else "no",
}
# A row passes if it has at least this many vehicles a day.
LEAST_TRAFFIC = "min_traffic"


def folded(text: str) -> str:
    return " ".join(text.replace("_", " ").split()).casefold()


def text_of(row: RowResult, name: str) -> str:
    """`name` is one of TEXTS, or a kept column, or a screened truck."""
    read = TEXTS.get(name)
    return (read(row) if read else row.kept.get(name) or row.trucks.get(name)) or UNKNOWN


@dataclass(frozen=True)
class View:
    """A row is shown if, for each name in `where`, it has one of the values, in any case.

    `earlier` is an index of another audit's results, as `earlier.write_index` makes it.
    """

    where: Mapping[str, Sequence[str]] = field(default_factory=dict)
    group_by: Sequence[str] = ()
    earlier: Path | None = None

    @contextmanager
    def applied(self) -> Iterator[Callable[[RowResult], bool]]:
        """Gives a function that marks a row's change, and says whether the row is shown."""
        wanted = {name: set(map(folded, values)) for name, values in self.where.items()}
        least = min(map(int, wanted.pop(LEAST_TRAFFIC, ())), default=None)
        with ExitStack() as stack:
            compare = stack.enter_context(open_earlier(self.earlier)) if self.earlier else None

            def shows(row: RowResult) -> bool:
                if compare:
                    compare(row)
                if least is not None and (row.traffic is None or row.traffic < least):
                    return False
                return not wanted or all(folded(text_of(row, name)) in wanted[name] for name in wanted)

            yield shows


EVERY_ROW = View()
