"""XLSX workbooks, streamed one row at a time."""

import pickle
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import closing
from itertools import islice
from pathlib import Path
from typing import Any
from uuid import uuid4

from bridgecheck.inventory import limits
from bridgecheck.inventory.refusal import refusal
from bridgecheck.inventory.tables.base import HeaderScore, InputTable, Row, find_header, text_of
from bridgecheck_rules.errors import InputError

_LAST_ROW = 1_048_576
_ZERO_PADDED = re.compile("00+").fullmatch
_SHOWN_UNIT = re.compile(r'[#0,.]+(?:\\? )?" ?([^"]+)"').fullmatch


def open_workbook(path: Path, score: HeaderScore, sheet: str | None, scratch: Path) -> InputTable:
    import openpyxl

    spool = scratch / uuid4().hex
    try:
        _check_sizes(path)
        with path.open("rb") as file, warnings.catch_warnings():
            warnings.simplefilter("ignore")  # About drawings and styles, which are not read.
            book = openpyxl.load_workbook(file, read_only=True, data_only=True, keep_links=False)
            with closing(book):
                chosen, header_line, header = _choose_sheet(book.worksheets, score, sheet)
                # Parsing is slow and the rows are read twice, so they are kept on disk.
                with spool.open("wb") as kept:
                    for row in islice(_rows(chosen), header_line, None):
                        if row[1]:
                            pickle.dump(row, kept)
    except InputError:
        raise
    except Exception as error:  # A damaged workbook fails in zipfile, zlib, expat or openpyxl alike.
        raise refusal(f"The workbook is damaged ({error}). Open it and save it again as XLSX.") from error

    def rows() -> Iterator[Row]:
        size = spool.stat().st_size
        with spool.open("rb") as kept:
            while kept.tell() < size:
                yield pickle.load(kept)

    return InputTable(f"XLSX sheet {chosen.title!r}, header on row {header_line}", header, rows)


def _check_sizes(path: Path) -> None:
    """zipfile reads no more than a part's stated size, so the stated sizes can be trusted."""
    with zipfile.ZipFile(path) as archive:
        parts = {part.filename: part.file_size for part in archive.infolist()}
    if "[Content_Types].xml" not in parts or not any(name.endswith("workbook.xml") for name in parts):
        raise refusal(
            "The file is packed twice, or is no XLSX workbook. Unpack it, or save it as XLSX or CSV."
        )
    held = sum(size for name, size in parts.items() if name.endswith(".xml") and "/worksheets/" not in name)
    for what, size, limit in (
        ("The workbook unpacks", sum(parts.values()), limits.MAX_UNPACKED_BYTES),
        ("The workbook's texts and styles unpack", held, limits.MAX_WORKBOOK_PART_BYTES),
    ):
        if size > limit:
            raise refusal(
                f"{what} to {size // limits.MEGABYTE:,} MB, and the limit is "
                f"{limit // limits.MEGABYTE} MB. Save the sheet as CSV."
            )


def _choose_sheet(sheets: list[Any], score: HeaderScore, name: str | None) -> tuple[Any, int, list[str]]:
    if name is None:
        candidates = [sheet for sheet in sheets if sheet.sheet_state == "visible"] or sheets
    else:
        candidates = [sheet for sheet in sheets if sheet.title.strip().casefold() == name.strip().casefold()]
        if not candidates:
            raise refusal(f"The workbook has no sheet {name!r}. Its sheets are {_titles(sheets)}.")
    found = [
        (sheet, *find_header(islice(_rows(sheet), limits.MAX_ROWS_ABOVE_HEADER + 1), score))
        for sheet in candidates
    ]
    inventories = [entry for entry in found if entry[1]]
    if len(inventories) > 1:
        raise refusal(
            f"Sheets {_titles([entry[0] for entry in inventories])} each look like an inventory. "
            "Name one (--sheet, or `sheet` in a mapping file)."
        )
    sheet, _, line, header = max(inventories or found, key=lambda entry: len(entry[3]))
    return sheet, line, header


def _titles(sheets: list[Any]) -> str:
    return ", ".join(repr(sheet.title) for sheet in sheets)


def _rows(sheet: Any) -> Iterator[tuple[int, list[Any]]]:
    sheet.reset_dimensions()  # Some programs state the sheet's size wrongly.
    for number, cells in enumerate(sheet.iter_rows(), 1):
        if number > _LAST_ROW or len(cells) > limits.MAX_COLUMNS:
            raise refusal(
                f"Sheet {sheet.title!r} has a cell past column {limits.MAX_COLUMNS:,} or row {_LAST_ROW:,}. "
                "Delete it, or save the sheet as CSV."
            )
        values = [_shown(cell) for cell in cells]
        while values and not text_of(values[-1]):
            values.pop()
        yield number, values


def _shown(cell: Any) -> Any:
    """Keep what a number's format adds to its meaning: an id's leading zeros, or a unit."""
    value = cell.value
    if type(value) in (int, float):
        style = cell.number_format
        if isinstance(value, int) and _ZERO_PADDED(style):
            return str(value).zfill(len(style))
        if unit := _SHOWN_UNIT(style):
            return f"{value} {unit[1]}"
    return value
