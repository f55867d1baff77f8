"""The results table, one row a bridge, and its CSV form."""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from itertools import islice
from operator import attrgetter
from typing import Any

from bridgecheck.inventory.writers.parts import Cell
from bridgecheck_worker.reviewing.rows import RowResult
from bridgecheck_worker.reviewing.summary import Summary

# A spreadsheet set up for semicolons or tabs starts a new cell at each, so those count as starts too.
_FORMULA_START = re.compile(r"""((?:^|[;\t\r\n])[\s"]*)(?=[=+\-@＝＋－＠])""")
_BLOCK_ROWS = 256


@dataclass(frozen=True)
class Column:
    """`read` gives a value of the column's `kind`, or None. `heading` is for people, where `name` is not."""

    name: str
    kind: type
    read: Callable[[RowResult], Any]
    heading: str = ""


def _field(name: str, kind: type = str, heading: str = "", source: str = "") -> Column:
    return Column(name, kind, attrgetter(source or name), heading)


def _joined(name: str, between: str, heading: str = "") -> Column:
    read = attrgetter(name)
    return Column(name, str, lambda row: between.join(read(row)), heading)


def _entry(name: str, kind: type, of: str, key: str, heading: str) -> Column:
    read = attrgetter(of)
    return Column(name, kind, lambda row: read(row).get(key), heading)


def _thresholds(row: RowResult) -> str:
    return " | ".join([f"{clause}: {text}" for clause, text in row.thresholds.items()])


def columns(summary: Summary) -> list[Column]:
    """The released columns come first, in their order. The values, which differ by audit, come last."""
    found = [
        *(_field("row", int), _field("id"), _field("name"), _field("verdict"), _field("provisional", bool)),
        *(_field("type"), _field("listed_as", heading="Type in the file")),
        *(_field("max_span (m)", float, source="max_span"), _field("skew (deg)", float, source="skew")),
        *(_entry(f"verdict {one}", str, "verdicts", one, f"Verdict of {one}") for one in summary.by_rule_set),
        _joined("broken", ", ", "Broken clauses"),
        _field("ratio_to_limit", float, source="excess"),
        _joined("missing", ", ", "Missing fields"),
        Column("thresholds", str, _thresholds, "What a missing number must be"),
        _field("duplicate_id", bool, "Id repeated"),
        _field("message", heading="Why"),
        _joined("notes", ". "),
        *(_field("finding"), _field("consequence", int), _joined("to_correct", " ")),
        *(_field(name) for name in ("state", "owner", "county", "route", "crosses", "status", "condition")),
        _field("traffic", int, "Vehicles a day"),
        _field("detour (km)", float, source="detour"),
        *(_field("latitude", float), _field("longitude", float)),
    ]
    if summary.comparison:
        found += [_field("change"), _field("earlier", heading="Earlier verdict")]
    if summary.rated.count or ("needs_posting" in summary.work_list and not summary.by_truck):
        found += [_field("rating_factor", float), _field("rating_truck", heading="Governing truck")]
        found += [_field("posting")]
    found += [_entry(f"screen {truck}", str, "trucks", truck, truck) for truck in summary.by_truck]
    taken = {one.name.casefold() for one in found} | {ID_AS_TEXT.name}
    for kept in summary.kept:
        name = f"{kept} (kept)" if kept.casefold() in taken else kept
        found.append(_entry(name, str, "kept", kept, name))
    return found + [_entry(name, float, "values", name, "") for name in summary.value_names]


def _id_as_text(row: RowResult) -> str:
    return f"'{row.id}"


# A spreadsheet reads 0012 as 12 and 3-4 as a date. Programs need `id` as it is, so this stands beside it.
ID_AS_TEXT = Column("id_as_text", str, _id_as_text)


def _flag(is_so: bool) -> str:
    return "true" if is_so else "false"


def _inert(text: str | None) -> str | None:
    if not text or ((text[0].isalnum() or text[0] == "'") and text.isprintable() and ";" not in text):
        return text
    return _FORMULA_START.sub(r"\1'", text)


def _csv_columns(summary: Summary) -> list[Column]:
    table = columns(summary)
    table.insert([one.name for one in table].index("notes") + 1, ID_AS_TEXT)
    return table


def header(summary: Summary) -> list[str]:
    return [one.name for one in _csv_columns(summary)]


def cells(outcome: RowResult, summary: Summary) -> list[Cell]:
    """One row of the CSV."""
    forms: dict[type, Callable[[Any], str | None]] = {str: _inert, bool: _flag}
    found = ((one.read(outcome), forms.get(one.kind)) for one in _csv_columns(summary))
    return [form(value) if form else value for value, form in found]


def _quoted(text: str | None) -> str:
    """As RFC 4180 has it."""
    text = _inert(text) or ""
    if "," in text or '"' in text or "\n" in text or "\r" in text:
        return '"' + text.replace('"', '""') + '"'
    return text


def _written(column: Column, rows: list[RowResult]) -> list[str]:
    """Most texts of a column repeat, so this is several times quicker than `csv`, which goes row by row."""
    values = list(map(column.read, rows))
    if column.kind not in (str, bool):
        return ["" if value is None else str(value) for value in values]
    texts = {value: _quoted(value) if column.kind is str else _flag(value) for value in set(values)}
    return [texts[value] for value in values]


def csv_blocks(outcomes: Iterable[RowResult], summary: Summary, *, headed: bool = True) -> Iterator[bytes]:
    """The heading opens with the mark by which Excel knows UTF-8."""
    if headed:
        yield ("\N{BYTE ORDER MARK}" + ",".join(map(_quoted, header(summary))) + "\r\n").encode()
    table, remaining = _csv_columns(summary), iter(outcomes)
    while rows := list(islice(remaining, _BLOCK_ROWS)):
        lines = map(",".join, zip(*[_written(column, rows) for column in table], strict=True))
        yield "\r\n".join([*lines, ""]).encode()
