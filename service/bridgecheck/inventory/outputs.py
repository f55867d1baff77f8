"""The files of a local audit. Each appears whole once the audit ends, or not at all."""

import shutil
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

from bridgecheck.inventory.refusal import refusal
from bridgecheck.inventory.result import AuditResult
from bridgecheck.inventory.writers.geojson import geojson_blocks
from bridgecheck.inventory.writers.page import summary_page
from bridgecheck.inventory.writers.table import csv_blocks
from bridgecheck.inventory.writers.workbook import write_workbook
from bridgecheck_worker.reviewing.chunks import outcomes_in
from bridgecheck_worker.reviewing.rows import RowResult

SUFFIXES = (".jsonl", ".csv", ".xlsx", ".geojson", ".html", ".json")
_BLOCK = 1 << 20


class Outputs:
    def __init__(self, drafts: dict[Path, Path], scratch: Path) -> None:
        """`drafts` gives, for each file asked for, where it is written meanwhile."""
        self._drafts = drafts
        self._scratch = scratch
        self._line_drafts = [draft for draft in drafts.values() if draft.suffix == ".jsonl"]
        self._needs_table = any(draft.suffix in (".csv", ".xlsx", ".geojson") for draft in drafts.values())

    def lines_file(self, first_row: int) -> Path | None:
        return self._scratch / f"from-{first_row}" if self._line_drafts else None

    def add(self, lines_file: Path | None, outcomes: bytes) -> None:
        if lines_file:
            for draft in self._line_drafts:
                with lines_file.open("rb") as part, draft.open("ab") as whole:
                    shutil.copyfileobj(part, whole, _BLOCK)
            lines_file.unlink()
        if self._needs_table:
            # The table's columns are known only at the end.
            with (self._scratch / "outcomes").open("ab") as kept:
                kept.write(outcomes + b"\n")

    def finish(self, result: AuditResult) -> None:
        for draft in self._drafts.values():
            if draft.suffix == ".csv":
                with draft.open("wb") as file:
                    file.writelines(csv_blocks(self._outcomes(), result.summary))
            elif draft.suffix == ".geojson":
                with draft.open("wb") as file:
                    file.writelines(geojson_blocks(self._outcomes(), result.summary))
            elif draft.suffix == ".xlsx":
                write_workbook(draft, self._outcomes(), result)
            elif draft.suffix == ".html":
                draft.write_text(summary_page(result), "utf-8")
            elif draft.suffix == ".json":
                draft.write_text(result.model_dump_json(indent=2) + "\n", "utf-8")
        for path, draft in self._drafts.items():
            draft.replace(path)

    def _outcomes(self) -> Iterator[RowResult]:
        with (self._scratch / "outcomes").open("rb") as kept:
            for chunk in kept:
                yield from outcomes_in(chunk)


@contextmanager
def open_outputs(paths: Sequence[Path], inputs: Sequence[Path]) -> Iterator[Outputs]:
    """Raises InputError at once where a file could not be written, and not after the work."""
    for path in paths:
        if path.suffix.lower() not in SUFFIXES or path.is_dir():
            raise refusal(f"Cannot write {path}: name a file that ends in {', '.join(SUFFIXES)}.")
        if path.exists() and any(given.exists() and path.samefile(given) for given in inputs):
            raise refusal(f"Cannot write {path}: it is one of the audit's own inputs. Name another file.")
    with ExitStack() as stack:
        drafts = {}
        for path in paths:
            try:
                folder = stack.enter_context(TemporaryDirectory(prefix=".bridgecheck-", dir=path.parent))
            except OSError as error:
                raise refusal(f"Cannot write {path}: {error.strerror}.") from None
            drafts[path] = Path(folder, f"draft{path.suffix.lower()}")
        try:
            yield Outputs(drafts, next(iter(drafts.values()), Path()).parent)
        except OSError as error:
            raise refusal(f"Cannot write the results: {error}.") from error
