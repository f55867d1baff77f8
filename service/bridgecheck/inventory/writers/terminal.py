"""The summary for a terminal. Everything from the file is printed as text, never as markup."""

from rich import box
from rich.console import Console
from rich.table import Table
from rich.text import Text

from bridgecheck.inventory.reading import Reading
from bridgecheck.inventory.writers.sections import (
    Cell,
    SummaryTable,
    columns_section,
    described,
    remarks,
    sections,
)
from bridgecheck_worker.reviewing.summary import Summary

_ROWS_SHOWN = 8
_IGNORED_SHOWN = 12


def _plain(text: str, style: str = "") -> Text:
    return Text("".join(character if character.isprintable() else " " for character in text), style)


def print_reading(console: Console, reading: Reading, in_full: bool) -> None:
    if reading.alarm:
        console.print(_plain(reading.alarm, "bold red"), end="\n\n")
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


def print_summary(console: Console, summary: Summary) -> None:
    for section in sections(summary):
        if section.name in ("listed", "groups") or (section.name == "rule_sets" and len(section.rows) == 1):
            continue
        console.print(_plain(section.title, "bold"))
        console.print(_table(section, _ROWS_SHOWN))
        total = summary.by_verdict["error"] if section.name == "errors" else len(section.rows)
        if total > _ROWS_SHOWN:
            console.print(_plain("… and more: write them all with --out.", "dim"))
        console.print()
    for remark in remarks(summary):
        console.print(_plain(remark, "yellow"))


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
