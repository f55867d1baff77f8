"""`bridgecheck rules`: list, read and check the rule sets."""

from enum import StrEnum
from typing import Annotated

import typer
from rich.console import Console
from rich.table import Table
from rich.text import Text

from bridgecheck.cli.common import RuleFolders, write_output
from bridgecheck.cli.confirm import confirm
from bridgecheck_rules.catalogue import Catalogue, load_catalogue
from bridgecheck_worker.reviewing import reviewer_for

app = typer.Typer(help="List, read and check the rule sets.", no_args_is_help=True)

app.command()(confirm)

Sets = Annotated[list[str] | None, typer.Argument(metavar="[SET]...", help="Left out: every set.")]


class PageFormat(StrEnum):
    markdown = "markdown"
    json = "json"


def _chosen(catalogue: Catalogue, names: list[str] | None) -> list[str]:
    return [catalogue.id_for(name) for name in names] if names else catalogue.ids


@app.command("list")
def list_sets(rules: RuleFolders = None) -> None:
    """List the rule sets, with how much of each is unverified."""
    from bridgecheck.reports.rule_pages import unverified_share

    table = Table(box=None, pad_edge=False)
    table.add_column("set", no_wrap=True)
    for heading in ("standing", "clauses", "unverified", "title"):
        table.add_column(heading, justify="right" if heading in ("clauses", "unverified") else "left")
    for rule_set in load_catalogue(rules or ()):
        about = rule_set.summary()
        cells = (about.id, about.standing, str(about.clause_count), unverified_share(about), about.title)
        table.add_row(*map(Text, cells))
    Console().print(table)


@app.command()
def show(
    name: Annotated[str, typer.Argument(metavar="SET")],
    page_format: Annotated[PageFormat, typer.Option("--format", case_sensitive=False)] = PageFormat.markdown,
    rules: RuleFolders = None,
) -> None:
    """Show a set's clauses, formulas, sources and readings, and what it leaves out."""
    from bridgecheck.reports.rule_pages import rule_set_page

    catalogue = load_catalogue(rules or ())
    description = catalogue[catalogue.id_for(name)].describe()
    page = (
        description.model_dump_json(indent=2) + "\n" if page_format == "json" else rule_set_page(description)
    )
    write_output(page.encode(), None)


@app.command()
def lint(names: Sets = None, rules: RuleFolders = None) -> None:
    """Find unknown names, cycles, gaps, overlaps and rows that no example reaches."""
    from bridgecheck_rules.checking.lint import lint as lint_set

    catalogue = load_catalogue(rules or ())
    chosen = _chosen(catalogue, names)
    problems = dict.fromkeys(one for set_id in chosen for one in lint_set(reviewer_for(catalogue), set_id))
    for problem in problems:
        typer.echo(f"{catalogue.on_disk(problem.path)}: {problem.message}")
    typer.echo(f"Rule sets checked: {len(chosen)}. Problems: {len(problems)}.")
    raise typer.Exit(1 if problems else 0)


@app.command()
def test(names: Sets = None, rules: RuleFolders = None) -> None:
    """Run the examples beside the rule files."""
    from bridgecheck_rules.checking.examples import run_examples

    catalogue = load_catalogue(rules or ())
    runs = [
        (one, run) for one in _chosen(catalogue, names) for run in run_examples(reviewer_for(catalogue), one)
    ]
    for set_id, run in runs:
        for miss in run.misses:
            typer.echo(f"{catalogue.on_disk(run.place)}: {set_id}: {run.name}: {miss}")
    failed = sum(bool(run.misses) for _, run in runs)
    typer.echo(f"{len(runs) - failed} passed, {failed} failed")
    raise typer.Exit(1 if failed else 0)
