"""`bridgecheck rules confirm`: a checklist of unverified clauses, in a folder that is an overlay."""

import itertools
import shlex
from pathlib import Path
from typing import Annotated

import typer

from bridgecheck.cli.common import RuleFolders, write_output
from bridgecheck_rules.catalogue import Catalogue, load_catalogue, overlay_id
from bridgecheck_rules.documents import decode
from bridgecheck_rules.errors import InputError, Problem
from bridgecheck_rules.rule_files.checklist import Checklist
from bridgecheck_rules.rule_files.lineage import HEADING
from bridgecheck_rules.rule_files.source_file import SourceFile
from bridgecheck_worker.reviewing import reviewer_for


def confirm(
    name: Annotated[str, typer.Argument(metavar="SET")],
    file: Annotated[
        Path | None, typer.Argument(help="A submission. Only what its verdict rests on is then listed.")
    ] = None,
    *,
    out: Annotated[
        Path, typer.Option(metavar="DIR", help="A new folder, or an overlay of this set to add to.")
    ],
    rules: RuleFolders = None,
) -> None:
    """Draft a checklist of a set's unverified clauses. Marked with the code in hand, it is an overlay."""
    from bridgecheck_rules.checking import drafting

    is_overlay = (out / HEADING).exists()
    catalogue = load_catalogue([*(rules or ()), *[out] * is_overlay])
    set_id = catalogue.id_for(name)
    own_id = _overlay_in(out, set_id, catalogue) if is_overlay else None
    reviewer = reviewer_for(catalogue)
    program = reviewer.program(own_id or set_id)
    if file:
        entries = drafting.entries_for_submission(reviewer, program.spec.id, reviewer.read(file))
    else:
        entries = drafting.entries_for_set(program)
    if not entries:
        typer.echo(f"There is nothing to confirm under {program.spec.id}, so nothing was written.")
        return
    if not own_id:
        _start_overlay(out, drafting.heading_text(program))
    text = drafting.checklist_text(Checklist(checklist=tuple(entries))).encode()
    names = itertools.chain(
        [drafting.FIRST_NAME], (f"checklist-{number}.yaml" for number in itertools.count(2))
    )
    # A checklist that someone may have marked is never written over.
    path = next(one for one in map(out.joinpath, names) if not one.exists() or one.read_bytes() == text)
    write_output(text, path)
    folders = shlex.join(part for folder in (*(rules or ()), out) for part in ("--rules", str(folder)))
    typer.echo(f"Entries to confirm: {len(entries)}. Mark them in {path}, with the code in hand.")
    typer.echo(f"Then name {own_id or overlay_id(set_id)} under rule_sets, and review with {folders}.")


def _overlay_in(folder: Path, set_id: str, catalogue: Catalogue) -> str:
    own_id = SourceFile(str(folder / HEADING), decode((folder / HEADING).read_bytes()), []).data["id"]
    if (
        own_id not in catalogue
        or set_id not in catalogue.lineage(own_id)
        or catalogue[own_id].spec.language < 2
    ):
        message = (
            f"{folder} holds {own_id}, which is no overlay of {set_id} in language 2. Name a new folder."
        )
        raise InputError([Problem("--out", message)])
    return str(own_id)


def _start_overlay(folder: Path, heading: str) -> None:
    try:
        folder.mkdir(parents=True, exist_ok=True)
        is_empty = not any(folder.iterdir())
    except OSError as error:
        raise InputError(
            [Problem("--out", f"cannot make {folder}: {error.strerror}. Choose another.")]
        ) from None
    if not is_empty:
        mend = f"Name a new folder, such as {folder / 'confirmed'}."
        raise InputError([Problem("--out", f"{folder} holds other files, which would join the set. {mend}")])
    write_output(heading.encode(), folder / HEADING)
