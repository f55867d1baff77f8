"""`bridgecheck review` and `bridgecheck schema`."""

import gc
import io
import json
import sys
from enum import StrEnum
from pathlib import Path
from typing import Annotated, Literal

import typer
from rich.console import Console

import bridgecheck
from bridgecheck.cli.common import RuleFolders, write_output
from bridgecheck.cli.progress import showing_progress
from bridgecheck.reports import render
from bridgecheck.reports.display_units import UnitSystem, in_units
from bridgecheck.reports.exit_codes import exit_code
from bridgecheck.reports.terminal import print_review
from bridgecheck_rules.catalogue import Catalogue, load_catalogue, overlay_id
from bridgecheck_rules.documents import MAX_BYTES
from bridgecheck_rules.errors import InputError, Problem
from bridgecheck_rules.review import Review
from bridgecheck_rules.submission import Submission

Format = Literal["text", "json", "html", "pdf", "junit"]

FORMAT_BY_SUFFIX: dict[str, Format] = {
    ".json": "json",
    ".html": "html",
    ".htm": "html",
    ".pdf": "pdf",
    ".xml": "junit",
}
_UNWRAPPED_WIDTH = 120
_OBJECTS_BETWEEN_COLLECTIONS = 1_000_000  # loading the rules makes many objects, and no garbage
_LARGEST_REUSED_BLOCK = 32_000_000


def _tune_memory() -> None:
    """For a process that ends with its one review."""
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    # Once it has freed a block this large, glibc reuses the memory of smaller ones. Until then the
    # system clears fresh pages for each of a solver's arrays. The block itself is never touched.
    bytes(_LARGEST_REUSED_BLOCK)


def _confirmed_overlays(result: Review, catalogue: Catalogue) -> set[str]:
    """Those at hand for a set that was run as it stands."""
    ran = {one.rule_set for one in result.results}
    return {name for name in map(overlay_id, ran) if name in catalogue} - ran


def review(
    file: Annotated[Path, typer.Argument(help="A submission in YAML or JSON, or - for standard input.")],
    output_format: Annotated[
        Format | None,
        typer.Option("--format", case_sensitive=False, help="Left out: from --out's suffix, or text."),
    ] = None,
    out: Annotated[Path | None, typer.Option(help="Write the report to this file.")] = None,
    full: Annotated[bool, typer.Option("--full", help="Show the working of every clause.")] = False,
    units: Annotated[
        UnitSystem | None, typer.Option(case_sensitive=False, help="Left out: each rule set's own.")
    ] = None,
    rules: RuleFolders = None,
    accept_provisional: Annotated[
        bool, typer.Option("--accept-provisional", help="Exit 0 on a pass that rests on unverified clauses.")
    ] = False,
    require_compliant: Annotated[
        bool, typer.Option("--require-compliant", help="Exit 3 where no design was checked.")
    ] = False,
) -> None:
    """Review one bridge.

    Exits 0 on a pass, 1 if it does not comply, 2 on bad input, 3 if undecided and 4 on an error.
    """
    chosen = output_format or FORMAT_BY_SUFFIX.get(out.suffix.lower() if out else "", "text")
    if chosen == "pdf" and out is None and sys.stdout.isatty():
        raise InputError([Problem("--format pdf", "cannot be shown in a terminal. Add --out report.pdf.")])
    if out and out.exists() and file.exists() and out.samefile(file):
        raise InputError([Problem("--out", "is the submission itself. Name another file.")])
    source = sys.stdin.buffer.read(MAX_BYTES + 1) if str(file) == "-" else file
    _tune_memory()
    with showing_progress():
        result = bridgecheck.review(source, rules=rules or ())
    if chosen == "text" and out is None:
        console = Console(width=None if sys.stdout.isatty() else _UNWRAPPED_WIDTH)
        print_review(result, console, full, units)
    else:
        write_output(rendered(result, chosen, units, full, require_compliant), out)
    if out:
        typer.echo(f"{result.verdict}{' (provisional)' * result.provisional}: written to {out}", err=True)
    for unused in _confirmed_overlays(result, load_catalogue(rules or ())):
        typer.echo(f"The overlay {unused} was not used. To use it, name it under rule_sets.", err=True)
    raise typer.Exit(exit_code(result, accept_provisional, require_compliant))


def rendered(
    result: Review, chosen: Format, units: UnitSystem | None, full: bool, require_compliant: bool = False
) -> bytes:
    if chosen == "json":
        return in_units(result, units).model_dump_json(indent=2).encode() + b"\n"
    if chosen == "text":
        page = io.StringIO()
        print_review(result, Console(file=page, width=_UNWRAPPED_WIDTH, color_system=None), full, units)
        return page.getvalue().encode()

    return render(result, chosen, units, None, require_compliant=require_compliant)


class Published(StrEnum):
    submission = "submission"
    review = "review"


def schema(of: Annotated[Published, typer.Argument()] = Published.submission) -> None:
    """Print the JSON Schema of a submission or of a review."""
    model = Review if of == Published.review else Submission
    published = {"$schema": "https://json-schema.org/draft/2020-12/schema", **model.model_json_schema()}
    write_output(json.dumps(published, indent=2, ensure_ascii=False).encode() + b"\n", None)
