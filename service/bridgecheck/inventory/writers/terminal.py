"""The summary for a terminal. Everything from the file is printed as text, never as markup."""

from collections.abc import Collection

from rich import box
from rich.console import Console
from rich.padding import Padding
from rich.table import Table
from rich.text import Text

from bridgecheck.inventory.reading import Reading
from bridgecheck.inventory.result import AuditResult
from bridgecheck.inventory.writers.parts import Cell, SummaryTable
from bridgecheck.inventory.writers.sections import (
    columns_section,
    described,
    leading_sections,
    remarks,
    sections,
)
from bridgecheck.inventory.writers.work_list import headlines
from bridgecheck_worker.reviewing.summary import Summary
from bridgecheck_worker.reviewing.view import folded

_ROWS_SHOWN, _BRIDGES_SHOWN, _LESSER_BRIDGES_SHOWN = 8, 8, 3
_WHOLE = ("trucks", "obstacles")
_LEFT_TO_FILES = ("listed", "groups", "types", "by condition")
_IGNORED_SHOWN = 12


def _plain(text: str, style: str = "") -> Text:
    return Text("".join(character if character.isprintable() else " " for character in text), style)


def print_audit(
    console: Console, result: AuditResult, all_columns: bool, group_by: Collection[str] = ()
) -> None:
    if alarm := result.readings[0].alarm:
        console.print(_plain(alarm, "bold red"), end="\n\n")
    print_summary(console, result.summary, group_by)
    for reading in result.readings:
        print_reading(console, reading, all_columns)


def print_summary(console: Console, summary: Summary, group_by: Collection[str] = ()) -> None:
    asked = [folded(f"by {name}") for name in group_by]
    for line in headlines(summary):
        console.print(_plain(line, "bold"))
    console.print()
    for section in leading_sections(summary):
        _print_section(console, section, _BRIDGES_SHOWN)
    if summary.work_list:
        console.print(_plain(summary.order, "dim"), end="\n\n")
    for section in sections(summary):
        if folded(section.name) in (*_WHOLE, *asked):
            _print_section(console, section, len(section.rows))
        elif section.name not in _LEFT_TO_FILES:
            _print_section(console, section, _LESSER_BRIDGES_SHOWN if section.bridges else _ROWS_SHOWN)
    for remark in remarks(summary):
        console.print(_plain(remark, "yellow"), end="\n\n")


def _print_section(console: Console, section: SummaryTable, most: int) -> None:
    console.print(_plain(section.title, "bold"))
    if section.note:
        console.print(_plain(section.note, "dim"))
    if section.bridges:
        for row in section.rows[:most]:
            _print_bridge(console, dict(zip(section.header, row, strict=True)))
    else:
        console.print(_table(section, most))
    if more := len(section.rows[most:]) + section.unlisted:
        console.print(_plain(f"… and {more:,} more: see them with --out.", "dim"))
    console.print()


def _print_bridge(console: Console, cells: dict[str, Cell]) -> None:
    """A table of so many columns would not fit."""
    row, bridge_id, name, why = (cells.pop(label, None) or "" for label in ("Row", "Id", "Bridge", "Why"))
    about = [
        f"{label.lower()}: {_cell(cell).plain}" for label, cell in cells.items() if cell not in (None, "")
    ]
    console.print(_plain(f"  {bridge_id}  {name}".rstrip() + f"  (row {row})", "cyan"))
    for line in (_plain(str(why)), _plain("; ".join(about), "dim")):
        if line:
            console.print(Padding.indent(line, 6))


def print_reading(console: Console, reading: Reading, in_full: bool) -> None:
    console.print(_plain(described(reading), "bold"))
    section = columns_section(reading)
    ignored = [column.column for column in reading.columns if column.read_as is None]
    if not in_full:
        section.rows[:] = [row for row in section.rows if not str(row[1]).startswith("ignored")]
    console.print(_table(section, None))
    if ignored and not in_full:
        more = f" and {len(ignored) - _IGNORED_SHOWN} more (--columns lists all)"
        console.print(
            _plain(f"Ignored: {', '.join(ignored[:_IGNORED_SHOWN])}{more * (len(ignored) > _IGNORED_SHOWN)}")
        )
    for warning in reading.other_warnings:
        console.print(_plain(warning, "yellow"))
    console.print()


def _table(section: SummaryTable, most: int | None) -> Table:
    table = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, header_style="dim")
    for index, name in enumerate(section.header):
        numeric = any(isinstance(row[index], int | float) for row in section.rows)
        table.add_column(name, justify="right" if numeric else "left", overflow="fold")
    for row in section.rows[:most]:
        table.add_row(*map(_cell, row))
    return table


def _cell(cell: Cell) -> Text:
    return _plain(f"{cell:,}" if isinstance(cell, int | float) else cell or "")
