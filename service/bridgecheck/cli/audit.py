"""`bridgecheck audit`"""

import signal
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import typer
from rich.console import Console

from bridgecheck.cli.common import RuleFolders, write_output
from bridgecheck.reports import exit_codes
from bridgecheck_rules.errors import InputError, Problem

if TYPE_CHECKING:
    from bridgecheck.inventory import AuditResult
    from bridgecheck_rules.review import Review

_UNWRAPPED_WIDTH = 140
_LOGGED_STEPS = 10


def audit(
    file: Annotated[
        Path, typer.Argument(help="NBI, InfoBridge, SNBI, Ontario, or your own CSV, XLSX or JSON Lines.")
    ],
    rule_sets: Annotated[
        list[str] | None, typer.Option(metavar="A,B", help="Left out: every set that covers each bridge.")
    ] = None,
    out: Annotated[
        list[Path] | None,
        typer.Option(
            help="Results as .csv, .xlsx, .parquet, .geojson, .jsonl or .short.jsonl, "
            "or the summary as .html or .json. "
            "May be repeated."
        ),
    ] = None,
    keep: Annotated[
        list[str] | None, typer.Option(metavar="A,B", help="Further columns to carry into the results.")
    ] = None,
    where: Annotated[
        list[str] | None,
        typer.Option(metavar="NAME=VALUE", help="Only such bridges, as in condition=poor. May be repeated."),
    ] = None,
    group_by: Annotated[
        list[str] | None,
        typer.Option(metavar="A,B", help="Count by these too, such as route or a kept column."),
    ] = None,
    since: Annotated[
        Path | None, typer.Option(help="Show what is new since this earlier inventory, or an audit's CSV.")
    ] = None,
    mapping: Annotated[Path | None, typer.Option(help="A file that says how to read your columns.")] = None,
    write_mapping: Annotated[Path | None, typer.Option(help="Write a mapping to finish, and stop.")] = None,
    supplement: Annotated[
        Path | None, typer.Option(help="A second file, keyed by id, of missing fields.")
    ] = None,
    supplement_mapping: Annotated[Path | None, typer.Option(help="A mapping for the second file.")] = None,
    supplement_wins: Annotated[
        bool, typer.Option("--supplement-wins", help="Where the files disagree, believe the second.")
    ] = False,
    truck: Annotated[
        Path | None,
        typer.Option(help="A permit truck for nbi-load-screen to try: a YAML file of axles and axle_gaps."),
    ] = None,
    row: Annotated[int | None, typer.Option(help="Show this row's full review, with its working.")] = None,
    encoding: Annotated[
        str | None, typer.Option(help="Such as cp1250, for a file that is not Unicode.")
    ] = None,
    decimal: Annotated[
        Literal[".", ","] | None, typer.Option(help="Where the file does not show it.")
    ] = None,
    sheet: Annotated[str | None, typer.Option(help="Where a workbook has several inventories.")] = None,
    analysis: Annotated[
        Literal["simplified", "auto", "refined"],
        typer.Option(help="With auto, solvers run where a limit is broken."),
    ] = "simplified",
    rules: RuleFolders = None,
    processes: Annotated[int | None, typer.Option(min=1, help="Left out: one for each core.")] = None,
    columns: Annotated[bool, typer.Option("--columns", help="List every ignored column, and why.")] = False,
    gate: Annotated[bool, typer.Option("--gate", help="Exit as a review of the worst bridge would.")] = False,
) -> None:
    """Review every bridge in an inventory.

    Exits 0 once every row has a result, whatever the verdicts, and 2 if the file cannot be read.
    """
    from bridgecheck import inventory
    from bridgecheck.inventory.auditing import Options
    from bridgecheck.inventory.viewing import names_in
    from bridgecheck.inventory.writers.terminal import print_audit

    source = inventory.InventoryFile(
        file, mapping, {"encoding": encoding, "decimal": decimal, "sheet": sheet}
    )
    if write_mapping:
        if write_mapping.exists():
            raise InputError([Problem("--write-mapping", f"{write_mapping} exists. Name a new file.")])
        write_output(inventory.mapping_template(source).encode(), write_mapping)
        typer.echo(f"Wrote {write_mapping}. Finish it, then pass it with --mapping.", err=True)
        return
    if not supplement and (supplement_mapping or supplement_wins):
        raise InputError([Problem("--supplement", "is needed with the other options for a second file.")])
    options = Options(
        rule_sets=rule_sets,
        supplement=supplement and inventory.InventoryFile(supplement, supplement_mapping),
        supplement_wins=supplement_wins,
        analysis=analysis,
        truck=truck,
        keep=names_in(keep or ()),
        rules=rules or (),
    )
    if row is not None:
        if any(
            path.resolve() in {given.resolve() for given in (file, mapping, supplement, truck) if given}
            for path in out or ()
        ):
            raise InputError([Problem("--out", "is one of the audit's own inputs. Name another file.")])
        _show_row(inventory.review_row(source, row, **options), out or [])
        return
    with _tidy_on_termination(), _progress() as progress:
        result = inventory.audit(
            source,
            out=out or (),
            processes=processes,
            progress=progress,
            where=where or (),
            group_by=group_by or (),
            since=since,
            **options,
        )
    print_audit(_console(), result, columns, names_in(group_by or ()))
    for path in out or ():
        typer.echo(f"Wrote {path}", err=True)
    if gate:
        raise typer.Exit(_worst_code(result))


def _console() -> Console:
    return Console(width=None if sys.stdout.isatty() else _UNWRAPPED_WIDTH)


def _show_row(review: "Review", paths: list[Path]) -> None:
    from bridgecheck.cli.review import FORMAT_BY_SUFFIX, rendered
    from bridgecheck.reports.terminal import print_review

    if not paths:
        print_review(review, _console(), full=True)
    for path in paths:
        write_output(rendered(review, FORMAT_BY_SUFFIX.get(path.suffix.lower(), "text"), None, True), path)
        typer.echo(f"{review.verdict}{' (provisional)' * review.provisional}: written to {path}", err=True)


def _worst_code(result: "AuditResult") -> int:
    # A filter that matches no bridge has shown nothing to pass.
    code = exit_codes.BY_VERDICT[next(iter(result.summary.by_verdict), "incomplete")]
    return exit_codes.UNDECIDED if code == exit_codes.PASSED and result.summary.provisional else code


@contextmanager
def _tidy_on_termination() -> Iterator[None]:
    """Python's own response to SIGTERM would leave half-written results behind."""
    earlier = signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
    try:
        yield
    finally:
        signal.signal(signal.SIGTERM, earlier)


@contextmanager
def _progress() -> Iterator[Callable[[int, int], None]]:
    """A bar on a terminal, and a line at each tenth in a log."""
    from rich.progress import MofNCompleteColumn, Progress

    console = Console(stderr=True)
    # Drawn by hand, since a thread that draws could hold a lock while the workers are forked.
    bar = Progress(
        *Progress.get_default_columns(),
        MofNCompleteColumn(),
        console=console,
        auto_refresh=False,
        transient=True,
        disable=not console.is_terminal,
    )
    task = bar.add_task("Reading", total=None)
    logged = 0

    def show(done: int, total: int) -> None:
        nonlocal logged
        bar.update(task, description="Reviewing" if done < total else "Writing", completed=done, total=total)
        bar.refresh()
        if not console.is_terminal and (step := done * _LOGGED_STEPS // total) > logged:
            logged = step
            typer.echo(f"Reviewed {done:,} of {total:,} rows", err=True)

    with bar:
        yield show
