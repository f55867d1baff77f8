"""The files of a local audit. Each appears whole once the audit ends, or not at all."""

import shutil
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, closing, contextmanager
from functools import partial
from itertools import chain
from pathlib import Path
from tempfile import TemporaryDirectory

from bridgecheck.inventory.processes import in_order
from bridgecheck.inventory.refusal import refusal
from bridgecheck.inventory.result import AuditResult
from bridgecheck.inventory.writers.geojson import geojson_blocks
from bridgecheck.inventory.writers.page import summary_page
from bridgecheck.inventory.writers.parquet import write_parquet
from bridgecheck.inventory.writers.short_lines import short_lines
from bridgecheck.inventory.writers.table import csv_blocks
from bridgecheck.inventory.writers.workbook import write_workbook
from bridgecheck_worker.reviewing.chunks import outcomes_in
from bridgecheck_worker.reviewing.rows import RowResult
from bridgecheck_worker.reviewing.summary import Summary

SHORT_LINES = ".short.jsonl"
SUFFIXES = (".jsonl", SHORT_LINES, ".csv", ".xlsx", ".parquet", ".geojson", ".html", ".json")
_TABLES = (".csv", ".xlsx", ".parquet", ".geojson")
_BLOCK = 1 << 20


class Outputs:
    def __init__(self, drafts: dict[Path, Path], scratch: Path) -> None:
        """`drafts` gives, for each file asked for, where it is written meanwhile."""
        self._drafts = drafts
        self._scratch = scratch
        self._line_drafts = [draft for draft in drafts.values() if _kind(draft) == ".jsonl"]
        self._needs_table = any(_kind(draft) in (*_TABLES, SHORT_LINES) for draft in drafts.values())
        self.lines_folder = scratch if self._line_drafts else None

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

    def finish(self, result: AuditResult, processes: int = 1) -> None:
        for draft in self._drafts.values():
            if draft.suffix == ".csv":
                heading = b"".join(csv_blocks((), result.summary))
                self._write_in_parts(draft, heading, partial(_csv_rows, result.summary), processes)
            elif _kind(draft) == SHORT_LINES:
                self._write_in_parts(draft, b"", short_lines, processes)
            elif draft.suffix == ".parquet":
                write_parquet(draft, self._outcomes(), result.summary)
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

    def _write_in_parts(
        self, draft: Path, heading: bytes, part: Callable[[bytes], bytes], processes: int
    ) -> None:
        with (
            (self._scratch / "outcomes").open("rb") as kept,
            closing(in_order(part, kept, processes)) as parts,
            draft.open("wb") as file,
        ):
            file.writelines(chain([heading], parts))

    def _outcomes(self) -> Iterator[RowResult]:
        with (self._scratch / "outcomes").open("rb") as kept:
            for chunk in kept:
                yield from outcomes_in(chunk)


def _csv_rows(summary: Summary, outcomes: bytes) -> bytes:
    return b"".join(csv_blocks(outcomes_in(outcomes), summary, headed=False))


def _kind(path: Path) -> str:
    return SHORT_LINES if path.name.lower().endswith(SHORT_LINES) else path.suffix.lower()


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
            drafts[path] = Path(folder, f"draft{_kind(path)}")
        try:
            yield Outputs(drafts, next(iter(drafts.values()), Path()).parent)
        except OSError as error:
            raise refusal(f"Cannot write the results: {error}.") from error
