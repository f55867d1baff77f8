"""An earlier audit's results, kept in a scratch file by id, and what has changed in a row since."""

import sqlite3
from collections.abc import Callable, Iterable, Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import NamedTuple

from bridgecheck_worker.reviewing.rows import RowResult

ABSENT, REPEATED = "absent", "repeated"


class EarlierRow(NamedTuple):
    id: str
    state: str
    verdict: str
    broken: list[str]


def _key(bridge_id: str) -> str:
    """Owners pad an id differently from year to year, and a spreadsheet drops its zeros."""
    return " ".join(bridge_id.split()).casefold().lstrip("0 ")


def write_index(path: Path, rows: Iterable[EarlierRow]) -> None:
    with closing(sqlite3.connect(path)) as index, index:
        index.execute("CREATE TABLE bridges (key TEXT, id TEXT, state TEXT, verdict TEXT, broken TEXT)")
        index.executemany(
            "INSERT INTO bridges VALUES (?, ?, ?, ?, ?)",
            ((_key(row.id), row.id, row.state, row.verdict, " ".join(row.broken)) for row in rows),
        )
        index.execute("CREATE INDEX by_key ON bridges (key)")


@contextmanager
def open_earlier(path: Path) -> Iterator[Callable[[RowResult], None]]:
    """Gives a function that sets a row's `earlier` and `change`."""
    # A download is streamed by one thread after another.
    with closing(sqlite3.connect(path, check_same_thread=False)) as index:

        def compare(row: RowResult) -> None:
            found = index.execute(
                "SELECT id, verdict, broken FROM bridges WHERE key = ? AND (state IN ('', ?) OR ? = '')",
                (_key(row.id), row.state, row.state),
            ).fetchall()
            found = [one for one in found if one[0] == row.id] or found
            if row.duplicate_id or len(found) > 1:
                row.earlier = REPEATED
                return
            _, row.earlier, broken = found[0] if found else ("", ABSENT, "")
            if set(row.broken).difference(broken.split()):
                row.change = "new"
            elif broken:
                row.change = "still_flagged" if row.broken else "no_longer_flagged"

        yield compare
