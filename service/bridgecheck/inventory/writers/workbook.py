"""The XLSX form: the work list, the summary, the results, and how each column was read."""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import xlsxwriter

from bridgecheck.inventory.result import AuditResult
from bridgecheck.inventory.writers import parts, table
from bridgecheck.inventory.writers.parts import CHANGE_NAMES, FINDING_NAMES, Cell, SummaryTable, words
from bridgecheck.inventory.writers.sections import (
    columns_section,
    described,
    leading_sections,
    remarks,
    sections,
)
from bridgecheck.inventory.writers.table import Column
from bridgecheck.inventory.writers.work_list import headlines
from bridgecheck_worker.reviewing.rows import RowResult
from bridgecheck_worker.reviewing.summary import Summary

ROWS_A_SHEET = 1_000_000
_FIRST = ("row", "id", "name", "verdict", "finding", "message", "change", "consequence", "owner", "county")
_WIDTHS = {
    "Row": 8,
    "Id": 18,
    "Why": 70,
    "Verdict": 26,
    "Finding": 24,
    "Type": 16,
    "County": 18,
} | dict.fromkeys(
    (
        "Name",
        "Bridge",
        "Owner",
        "Route",
        "Crosses",
        "Type in the file",
        "Broken clauses",
        "Missing fields",
        "Notes",
    ),
    34,
)
_CODED = ("verdict", "type", "earlier", "condition")
_RED, _AMBER, _GREEN = ("#9C0006", "#FFC7CE"), ("#7A4D00", "#FFEB9C"), ("#17632C", "#C6EFCE")
_MARKS = {
    **dict.fromkeys(("Error", "Non compliant", "Exceeds"), _RED),
    **dict.fromkeys(("Refined analysis required", "Undecided"), _AMBER),
    **dict.fromkeys(("Within limits", "Compliant", "Clears"), _GREEN),
    "Incomplete": ("#26507F", "#DDE8F7"),
}


class _Sheet:
    """Writes each text as a string, so that none can become a formula or a link."""

    def __init__(self, book: Any, name: str) -> None:
        self.worksheet = book.add_worksheet(name)
        self._bold = book.add_format({"bold": True})
        self._header = book.add_format({"bold": True, "bottom": 1, "bg_color": "#E8ECF1", "text_wrap": True})
        self._wrapped = book.add_format({"text_wrap": True, "valign": "top"})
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
        if section.note:
            self.add([section.note])
        self.add_header(section.header)
        for row in section.rows:
            self.add(row, self._wrapped)
        if section.unlisted:
            self.add([f"And {section.unlisted:,} more, whose bridges are on the sheet Results."])
        self.add([])


def write_workbook(path: Path, outcomes: Iterable[RowResult], result: AuditResult) -> None:
    summary = result.summary
    with TemporaryDirectory(prefix="bridgecheck-") as scratch:
        book = xlsxwriter.Workbook(path, {"constant_memory": True, "tmpdir": scratch, "use_zip64": True})
        _add_work_list(book, result)
        _add_summary(book, result)
        shown = _plain_columns(summary)
        results = _results_sheet(book, 0, shown, summary)
        for index, outcome in enumerate(outcomes):
            if index and index % ROWS_A_SHEET == 0:
                results = _results_sheet(book, index, shown, summary)
            results.add([column.read(outcome) for column in shown])
        columns = _Sheet(book, "Columns")
        columns.worksheet.set_column(0, 1, 48)
        for reading in result.readings:
            columns.add_section(columns_section(reading))
        book.close()


def _add_work_list(book: Any, result: AuditResult) -> None:
    sheet, summary = _Sheet(book, "Work list"), result.summary
    lists = [*leading_sections(summary), *(one for one in sections(summary) if one.bridges)]
    _set_widths(sheet, max((one.header for one in lists), key=len, default=[]))
    if alarm := result.readings[0].alarm:
        sheet.add([alarm], book.add_format({"bold": True, "font_color": "#B3261E"}))
    for line in (*headlines(summary), *[summary.order] * bool(lists), ""):
        sheet.add([line])
    for section in lists:
        sheet.add_section(section)


def _add_summary(book: Any, result: AuditResult) -> None:
    sheet = _Sheet(book, "Summary")
    sheet.worksheet.set_column(0, 0, 60)
    sheet.worksheet.set_column(1, 8, 24)
    for reading in result.readings:
        for line in (described(reading), *reading.warnings):
            sheet.add([line])
    for line in (*remarks(result.summary), ""):
        sheet.add([line])
    for section in sections(result.summary):
        if not section.bridges:
            sheet.add_section(section)


def _set_widths(sheet: _Sheet, headings: list[str]) -> None:
    for column, heading in enumerate(headings):
        sheet.worksheet.set_column(column, column, _WIDTHS.get(heading, min(max(len(heading) + 4, 13), 28)))


def _plain_columns(summary: Summary) -> list[Column]:
    """In words and in the rule sets' own units, with what an owner reads first on the left."""
    unit, only_set = summary.span_unit, len(summary.by_rule_set) == 1
    restated: dict[str, tuple[str, Callable[[RowResult], Cell]]] = {
        "max_span (m)": (f"Longest span ({unit})", lambda row: parts.longest_span(row, unit)),
        "detour (km)": (f"Detour ({parts.detour_unit(unit)})", lambda row: parts.detour(row, unit)),
        "finding": ("Finding", lambda row: row.finding and FINDING_NAMES[row.finding]),
        "change": ("Change", lambda row: row.change and CHANGE_NAMES[row.change]),
    }
    found = []
    for column in table.columns(summary):
        heading, read = restated.get(column.name) or (
            _heading(column, only_set, summary.by_truck),
            _in_words(column),
        )
        if not (only_set and heading.startswith("Verdict of ")):
            found.append(replace(column, heading=heading, read=read))
    return sorted(found, key=lambda one: _FIRST.index(one.name) if one.name in _FIRST else len(_FIRST))


def _heading(column: Column, only_set: bool, trucks: Iterable[str]) -> str:
    rule_set, _, name = column.name.rpartition(":")
    plain = words(name).replace(".", ", ").capitalize()
    if bound := re.fullmatch(r"rating\.(\w+)\.(low|high)", name):
        named = (one for one in trucks if re.sub(r"\W", "_", one.lower()).startswith(bound[1]))
        truck = min(named, key=len, default=words(bound[1]).upper())
        plain = f"{truck} rating factor, at {'least' if bound[2] == 'low' else 'most'}"
    return column.heading or (f"{plain} ({rule_set})" if rule_set and not only_set else plain)


def _in_words(column: Column) -> Callable[[RowResult], Cell]:
    if column.kind is bool:
        return lambda row: "Yes" if column.read(row) else "No"
    if column.name in _CODED or _is_marked(column):
        return lambda row: words(column.read(row) or "").capitalize()
    return column.read


def _is_marked(column: Column) -> bool:
    return column.name == "verdict" or (
        column.name != column.heading and column.name.startswith(("verdict ", "screen "))
    )


def _results_sheet(book: Any, rows_before: int, shown: list[Column], summary: Summary) -> _Sheet:
    sheet = _Sheet(book, f"Results {rows_before // ROWS_A_SHEET + 1}" if rows_before else "Results")
    headings, last = [one.heading for one in shown], min(summary.rows - rows_before, ROWS_A_SHEET)
    _set_widths(sheet, headings)
    sheet.worksheet.freeze_panes(1, 2)
    sheet.worksheet.autofilter(0, 0, last, len(shown) - 1)
    for text, (ink, wash) in _MARKS.items():
        mark = book.add_format({"font_color": ink, "bg_color": wash})
        for at in (at for at, column in enumerate(shown) if _is_marked(column)):
            rule = {"type": "cell", "criteria": "==", "value": f'"{text}"', "format": mark}
            sheet.worksheet.conditional_format(1, at, max(last, 1), at, rule)
    sheet.add_header(headings)
    return sheet
