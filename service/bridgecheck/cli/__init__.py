"""The `bridgecheck` command, with a module for each subcommand.

It may import any other part. A command imports the slow ones when it runs, so that the others start quickly.
"""

import atexit
import gc
import io
import os
import sys
import traceback
from typing import Annotated

import typer

import bridgecheck
from bridgecheck.cli import audit, keys, review, rules, serve, trail, worker
from bridgecheck.reports import exit_codes
from bridgecheck_rules.errors import InputError

app = typer.Typer(
    help="Traced, clause-by-clause code-compliance reviews of highway bridges.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
for command in (review.review, audit.audit, review.schema, serve.serve, worker.worker):
    app.command()(command)
app.add_typer(rules.app, name="rules")
app.add_typer(keys.app, name="keys")
app.add_typer(trail.app, name="trail")


def _print_version(asked: bool) -> None:
    if asked:
        typer.echo(f"bridgecheck {bridgecheck.__version__}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, help="Show the version.")
    ] = False,
) -> None:
    pass


def main() -> None:
    # Before numpy loads. Its threads spin while they wait, so on busy cores they only slow a shell model.
    os.environ.setdefault("OMP_NUM_THREADS", "1")
    atexit.register(gc.freeze)  # or Python would spend a tenth of a short run collecting as it exits
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # A console in a legacy code page has no Greek, and must still get its report.
            stream.reconfigure(errors="backslashreplace")
    try:
        app(prog_name="bridgecheck")
    except InputError as error:
        count = len(error.problems)
        typer.echo(f"{count} problem{'s' * (count != 1)} to mend:", err=True)
        for problem in error.problems:
            typer.echo(f"  {problem}", err=True)
        sys.exit(exit_codes.BAD_INPUT)
    except Exception:  # Python would exit 1, which here means that the bridge does not comply
        traceback.print_exc()
        sys.exit(exit_codes.FAILED)
