"""An earlier audit's results, kept in a scratch file by id, and what has changed in a row since."""

import re
import sqlite3
from collections.abc import Callable, Iterable, Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import NamedTuple

from bridgecheck_worker.reviewing.rows import Change, RowResult
from bridgecheck_worker.reviewing.summary import LISTED, Listing

ABSENT, REPEATED = "absent", "repeated"
_SAVED_AS_A_NUMBER = re.compile(r"^(\d+)\.0$")
_SECONDS_TO_WAIT = 600


class EarlierRow(NamedTuple):
    row: int
    id: str
    name: str
    state: str
    verdict: str
    broken: list[str]
    missing: list[str]


def unpadded(bridge_id: str) -> str:
    """Owners pad an id differently from year to year, and a spreadsheet drops its zeros or adds `.0`."""
    plain = _SAVED_AS_A_NUMBER.sub(r"\1", " ".join(bridge_id.split()).casefold())
    return plain.lstrip("0 ") or plain[:1]


def write_index(path: Path, rows: Iterable[EarlierRow]) -> None:
    with closing(sqlite3.connect(path)) as index, index:
        index.execute("CREATE TABLE bridges (key, row, id, name, state, verdict, broken, missing, seen)")
        index.executemany(
            "INSERT INTO bridges VALUES (?, ?, ?, ?, ?, ?, ?, ?, 0)",
            ((unpadded(row.id), *row[:-2], " ".join(row.broken), " ".join(row.missing)) for row in rows),
        )
        index.execute("CREATE INDEX by_key ON bridges (key)")


@contextmanager
def open_earlier(path: Path) -> Iterator[Callable[[RowResult], None]]:
    """Gives a function that sets a row's `earlier` and `change`. The bridges that it finds are marked."""
    # A download is streamed by one thread after another.
    with closing(sqlite3.connect(path, _SECONDS_TO_WAIT, check_same_thread=False)) as index:
        index.execute("PRAGMA synchronous = OFF")
        index.execute("CREATE TEMP TABLE found (place INTEGER)")
        index.isolation_level = None

        def compare(row: RowResult) -> None:
            found = index.execute(
                "SELECT rowid, id, verdict, broken, missing FROM bridges "
                "WHERE key = ? AND (state IN ('', ?) OR ? = '')",
                (unpadded(row.id), row.state, row.state),
            ).fetchall()
            found = [one for one in found if one[1] == row.id] or found
            index.executemany("INSERT INTO found VALUES (?)", (one[:1] for one in found))
            if row.duplicate_id or len(found) > 1:
                row.earlier = REPEATED
                return
            row.earlier, broken, missing = found[0][2:] if found else (ABSENT, "", "")
            row.change = _change(row, broken.split(), missing.split())

        yield compare
        # Once for each chunk, since several processes share the file.
        index.execute("UPDATE bridges SET seen = 1 WHERE rowid IN (SELECT place FROM found)")


def _change(row: RowResult, broken: list[str], missing: list[str]) -> Change | None:
    if set(row.broken).difference(broken):
        return "new"
    if not broken:
        return None
    if row.broken:
        return "still_flagged"
    # A finding that went with its data has not been put right.
    is_faulty = row.verdict == "error" or row.to_correct
    has_lost_data = is_faulty or set(row.missing).difference(missing)
    return "not_rechecked" if has_lost_data else "no_longer_flagged"


def departed(path: Path) -> Listing:
    """The earlier bridges that no row has matched, as they were then. Those that broke a clause are first."""
    with closing(sqlite3.connect(path)) as index:
        (count,) = index.execute("SELECT count(*) FROM bridges WHERE NOT seen").fetchone()
        first = index.execute(
            "SELECT row, id, verdict, name, state, broken FROM bridges WHERE NOT seen "
            "ORDER BY broken = '', row LIMIT ?",
            (LISTED,),
        )
        rows = [
            RowResult(row, bridge_id, verdict, name, state=state, broken=broken.split())
            for row, bridge_id, verdict, name, state, broken in first
        ]
    return Listing(count=count, first=rows)
