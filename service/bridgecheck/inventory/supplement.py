"""A second file, keyed by bridge id, that supplies what the inventory lacks."""

import math
import pickle
import sqlite3
from itertools import product, starmap
from pathlib import Path
from typing import Any

from bridgecheck.inventory import targets
from bridgecheck.inventory.refusal import refusal
from bridgecheck.inventory.rows import DescribedRow
from bridgecheck.inventory.source import Source, id_hash
from bridgecheck.inventory.spans import same_length
from bridgecheck_rules.errors import shown
from bridgecheck_worker.reviewing.earlier import unpadded

# An id as it is written, or failing that without its padding. Either must name one row in each file.
_MATCHED_BY = ("key", "unpadded")
_SPAN_FIELDS = (targets.SPANS, targets.MAX_SPAN, targets.MIN_SPAN, targets.SPAN_COUNT)


class Supplement:
    """The rows wait on disk, so a second file may be as long as the first."""

    def __init__(self, source: Source, inventory: Source, wins: bool, scratch: Path) -> None:
        if None in (source.column_of(targets.ID), inventory.column_of(targets.ID)):
            raise refusal("Both files need a column of bridge ids. Head it 'Bridge ID', or map it to `id`.")
        self._wins = wins
        self._scoped = all(file.column_of(targets.ID_SCOPE) is not None for file in (source, inventory))
        self._database = sqlite3.connect(scratch / "supplement.db", check_same_thread=False)
        self._database.executescript(
            "CREATE TABLE given (key INTEGER, unpadded INTEGER, line INTEGER, id TEXT, row BLOB);"
            "CREATE TABLE listed (key INTEGER, unpadded INTEGER);"
        )
        self._database.executemany("INSERT INTO listed VALUES (?, ?)", starmap(self._keys, inventory.ids()))
        self._database.executemany(
            "INSERT INTO given VALUES (?, ?, ?, ?, ?)",
            (
                (*self._keys_of(row), line or number, row.values.get(targets.ID) or "", pickle.dumps(row))
                for number, (line, row) in enumerate(source.rows(), 1)
            ),
        )
        for table, column in product(("given", "listed"), _MATCHED_BY):
            self._database.execute(f"CREATE INDEX {table}_{column} ON {table} ({column})")

    def close(self) -> None:
        self._database.close()

    def unused(self) -> str:
        """A warning about the rows that belong to no bridge of the inventory."""
        query = "FROM given WHERE unpadded NOT IN (SELECT unpadded FROM listed)"
        (count,) = self._database.execute(f"SELECT count(*) {query}").fetchone()
        first = self._database.execute(f"SELECT line, id {query} ORDER BY rowid LIMIT 5")
        names = ", ".join(
            shown(bridge_id) if bridge_id else f"line {line} (no id)" for line, bridge_id in first
        )
        return f"Rows that match no id in the inventory: {count:,}, such as {names}." if count else ""

    def fill(self, row: DescribedRow) -> None:
        for column, key in zip(_MATCHED_BY, self._keys_of(row), strict=True):
            found = self._database.execute(
                f"SELECT line, row FROM given JOIN listed USING ({column}) WHERE {column} = ? LIMIT 2", (key,)
            ).fetchall()
            if found:
                break
        else:
            return
        if len(found) > 1:
            row.notes.append("The second file is not used, as this id is not unique in both files")
            return
        line, stored = found[0]
        extra: DescribedRow = pickle.loads(stored)
        row.errors += [f"Second file, line {line}: {error}" for error in extra.errors]
        row.notes += extra.notes
        row.particulars = (
            row.particulars | extra.particulars if self._wins else extra.particulars | row.particulars
        )
        row.kept |= extra.kept
        row.could_be = row.could_be or extra.could_be
        # Doubt between types is over once either file, rightly or not, has named one.
        if targets.TYPE in extra.values:
            row.could_be = []
        if any(extra.values.get(path) for path in (targets.SPANS, targets.MAX_SPAN)):
            row.rounding = extra.rounding
        if self._wins and extra.values.get(targets.SPANS):
            row.values = {path: value for path, value in row.values.items() if path not in _SPAN_FIELDS}
        for path, value in extra.values.items():
            self._take(row, path, value)

    def _take(self, row: DescribedRow, path: str, value: Any) -> None:
        held = row.values.get(path)
        if held is None:
            row.values[path] = value
        elif value is not None and path not in (targets.ID, targets.ID_SCOPE, targets.NAME):
            agree = _agree(path, held, value)
            row.values[path] = value if agree or self._wins else None
            if not agree:
                outcome = "the second file's is used" if self._wins else "it is taken as unknown"
                row.notes.append(
                    f"The files disagree on {path}, and {outcome}: {shown(held)}, {shown(value)}"
                )

    def _keys_of(self, row: DescribedRow) -> tuple[int, int]:
        return self._keys(row.values.get(targets.ID) or "", row.values.get(targets.ID_SCOPE) or "")

    def _keys(self, bridge_id: str, scope: str) -> tuple[int, int]:
        scope = scope if self._scoped else ""
        return id_hash(bridge_id, scope), id_hash(unpadded(bridge_id), scope)


def _agree(path: str, held: Any, value: Any) -> bool:
    """Whether two values are the same but for the rounding of a public inventory."""
    if isinstance(held, list) and isinstance(value, list):
        return len(held) == len(value) and all(_agree(path, *pair) for pair in zip(held, value, strict=True))
    if not (isinstance(held, float) and isinstance(value, float)):
        return bool(held == value)
    if path == "bridge.skew":
        return abs(abs(held) - abs(value)) <= 0.5
    is_overall = path in (*_SPAN_FIELDS, "bridge.width", "bridge.roadway_width")
    return same_length(held, value) if is_overall else math.isclose(held, value, rel_tol=0.005)
