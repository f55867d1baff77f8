"""Opens any supported file as a table, going by its content and never by its name.

It may import `formats` and the inventory's limits and refusals, and knows nothing of submissions.
"""

from pathlib import Path

from bridgecheck.inventory.formats import Format, built_in_formats
from bridgecheck.inventory.limits import MAX_COLUMNS, MAX_FILE_BYTES, MAX_ROWS_ABOVE_HEADER, MEGABYTE
from bridgecheck.inventory.refusal import refusal
from bridgecheck.inventory.tables.archives import GZIP, ZIP, unpacked
from bridgecheck.inventory.tables.base import HeaderScore, InputTable
from bridgecheck.inventory.tables.delimited import open_delimited
from bridgecheck.inventory.tables.fixed_width import open_fixed_width
from bridgecheck.inventory.tables.json_records import open_json
from bridgecheck.inventory.tables.text import find_encoding, refuse_too_many_lines
from bridgecheck.inventory.tables.workbook import open_workbook

_NOT_READ = {
    b"\xd0\xcf\x11\xe0": "an old or password-protected workbook. Save it as plain XLSX or as CSV",
    GZIP: "packed twice. Unpack it first",
    b"%PDF": "a PDF. Export the inventory as CSV or XLSX",
}


def open_table(path: Path, mapping: Format, score: HeaderScore, scratch: Path) -> InputTable:
    try:
        if path.exists() and not path.is_file():
            raise refusal("This is a folder or a pipe. Give a file.")
        size = path.stat().st_size
        with path.open("rb") as file:
            start = file.read(4)
    except OSError as error:
        raise refusal(f"The file cannot be opened: {error.strerror}.") from None
    if size > MAX_FILE_BYTES:
        raise refusal(
            f"The file is {size // MEGABYTE:,} MB; the limit is {MAX_FILE_BYTES // MEGABYTE:,} MB. Split it."
        )
    path, origin = unpacked(path, start, scratch)
    with path.open("rb") as file:
        start = file.read(4)
    for signature, what in _NOT_READ.items():
        if start.startswith(signature):
            raise refusal(f"The file is {what}.")
    if start == ZIP:
        table = open_workbook(path, score, mapping.sheet, scratch)
    else:
        encoding, warnings = find_encoding(path, mapping.encoding)
        table = _open_text(path, encoding, mapping, score)
        table.warnings += warnings
    table.layout += f", {origin}" if origin else ""
    if not any(table.header):
        raise refusal(f"The file is empty, or has no header in its first {MAX_ROWS_ABOVE_HEADER} rows.")
    if len(table.header) > MAX_COLUMNS:
        raise refusal(f"The file has more than {MAX_COLUMNS:,} columns. Remove those that are not needed.")
    return table


def _open_text(path: Path, encoding: str, mapping: Format, score: HeaderScore) -> InputTable:
    if table := open_json(path, encoding):
        return table
    delimited = open_delimited(path, encoding, score, mapping.delimiter)
    if not score(delimited.header):
        for layout in (mapping, *built_in_formats()):
            if table := open_fixed_width(path, encoding, layout):
                refuse_too_many_lines(path, encoding, lambda line: line[:2].isdecimal())
                return table
    # A record may take several lines, but only one of them is as wide as the header.
    mark, marks = delimited.delimiter, len(delimited.header) - 1
    blank = f' "\t\n{mark}'
    refuse_too_many_lines(path, encoding, lambda line: line.count(mark) >= marks and bool(line.lstrip(blank)))
    return delimited
