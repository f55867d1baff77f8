"""The XLSX form: a summary sheet, the results, and how each column was read."""

from collections.abc import Iterable, Sequence
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import xlsxwriter

from bridgecheck.inventory.result import AuditResult
from bridgecheck.inventory.writers import table
from bridgecheck.inventory.writers.sections import (
    Cell,
    SummaryTable,
    columns_section,
    described,
    remarks,
    sections,
)
from bridgecheck_worker.reviewing.rows import RowResult
from bridgecheck_worker.reviewing.summary import Summary

ROWS_A_SHEET = 1_000_000
_WIDE = {"id": 18, "name": 36, "type": 16, "listed_as": 26} | dict.fromkeys(
    ("broken", "missing", "thresholds", "message", "notes"), 40
)


class _Sheet:
    """Writes each text as a string, so that none can become a formula or a link."""

    def __init__(self, book: Any, name: str) -> None:
        self.worksheet = book.add_worksheet(name)
        self._bold = book.add_format({"bold": True})
        self._header = book.add_format({"bold": True, "bottom": 1, "bg_color": "#E8ECF1"})
        self._next = 0

    def add(self, cells: Sequence[Cell], style: Any = None) -> None:
        for column, cell in enumerate(cells):
            if isinstance(cell, int | float):
                self.worksheet.write_number(self._next, column, cell, style)
            elif cell:
                # XlsxWriter would take a text that ends so for its own markup, and not escape it.
                self.worksheet.write_string(self._next, column, cell + " " * cell.endswith("</r>"), style)
        self._next += 1

    def add_header(self, names: list[str]) -> None:
        self.add(names, self._header)

    def add_section(self, section: SummaryTable) -> None:
        self.add([section.title], self._bold)
        self.add_header(section.header)
        for row in (*section.rows, []):
            self.add(row)


def write_workbook(path: Path, outcomes: Iterable[RowResult], result: AuditResult) -> None:
    with TemporaryDirectory(prefix="bridgecheck-") as scratch:
        book = xlsxwriter.Workbook(path, {"constant_memory": True, "tmpdir": scratch, "use_zip64": True})
        overview = _Sheet(book, "Summary")
        overview.worksheet.set_column(0, 0, 48)
        overview.worksheet.set_column(1, 8, 24)
        if alarm := result.readings[0].alarm:
            overview.add([alarm], book.add_format({"bold": True, "font_color": "#B3261E"}))
        for reading in result.readings:
            for line in (described(reading), *reading.other_warnings):
                overview.add([line])
        for line in (*remarks(result.summary), ""):
            overview.add([line])
        for section in sections(result.summary):
            overview.add_section(section)
        for index, outcome in enumerate(outcomes):
            if index % ROWS_A_SHEET == 0:
                results = _results_sheet(book, index, result.summary)
            results.add(table.cells(outcome, result.summary))
        columns = _Sheet(book, "Columns")
        columns.worksheet.set_column(0, 1, 48)
        for reading in result.readings:
            columns.add_section(columns_section(reading))
        book.close()


def _results_sheet(book: Any, rows_before: int, summary: Summary) -> _Sheet:
    sheet = _Sheet(book, f"Results {rows_before // ROWS_A_SHEET + 1}" if rows_before else "Results")
    names = table.header(summary)
    for column, name in enumerate(names):
        sheet.worksheet.set_column(
            column, column, 26 if "verdict" in name else _WIDE.get(name, len(name) + 4)
        )
    sheet.worksheet.freeze_panes(1, 2)
    sheet.worksheet.autofilter(0, 0, min(summary.rows - rows_before, ROWS_A_SHEET), len(names) - 1)
    sheet.add_header(names)
    return sheet
