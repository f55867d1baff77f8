"""Runs an audit on this machine, on every core."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path

from bridgecheck.inventory.outputs import Outputs
from bridgecheck.inventory.processes import MOST_PROCESSES, in_order, usable_cores, workers_are_forked
from bridgecheck.inventory.reading import Inventory, UnreadChunk
from bridgecheck.inventory.result import AuditResult
from bridgecheck.inventory.viewing import filters_of
from bridgecheck_rules.catalogue import load_catalogue
from bridgecheck_worker.reviewing.chunks import review_chunk
from bridgecheck_worker.reviewing.earlier import departed
from bridgecheck_worker.reviewing.rows import InventoryRecord
from bridgecheck_worker.reviewing.tally import Tally
from bridgecheck_worker.reviewing.view import EVERY_ROW, View

_Task = UnreadChunk | list[InventoryRecord]
Progress = Callable[[int, int], None]
# Below this, starting processes costs more than it saves.
_FEWEST_CHUNKS_TO_SHARE = 4


@dataclass(frozen=True)
class _Done:
    rows: int
    lines_file: Path | None
    outcomes: bytes
    tally: bytes


@dataclass(frozen=True)
class _Work:
    """It has the `inventory` where the workers read the rows themselves."""

    inventory: Inventory | None
    rule_folders: Sequence[Path]
    lines_folder: Path | None
    view: View

    def __call__(self, task: _Task) -> _Done:
        if isinstance(task, UnreadChunk):
            assert self.inventory
            task = self.inventory.read(task)
        lines_file = self.lines_folder and self.lines_folder / f"from-{task[0].row}"
        catalogue = load_catalogue(self.rule_folders)
        chunk = review_chunk(task, catalogue, with_lines=bool(lines_file), view=self.view)
        if lines_file:
            # The lines are many times the size of the rest, so they go by file and not through the pipe.
            lines_file.write_bytes(b"\n".join([*chunk.lines, b""]))
        return _Done(len(task), lines_file, chunk.outcomes, chunk.tally)


def run_audit(
    inventory: Inventory,
    outputs: Outputs,
    rule_folders: Sequence[Path],
    processes: int | None,
    progress: Progress | None,
    view: View = EVERY_ROW,
) -> AuditResult:
    chunks = -(-inventory.count // inventory.chunk_rows)
    if processes is None:
        processes = usable_cores() if chunks >= _FEWEST_CHUNKS_TO_SHARE else 1
    processes = max(1, min(processes, chunks, MOST_PROCESSES))
    read_there = processes > 1 and workers_are_forked() and inventory.can_be_read_in_parts
    work = _Work(inventory if read_there else None, rule_folders, outputs.lines_folder, view)
    tasks: Iterator[_Task] = inventory.unread_chunks() if read_there else inventory.chunks()
    tally, rows = Tally(), 0
    with closing(in_order(work, tasks, processes)) as finished:
        for done in finished:
            tally.merge(done.tally)
            outputs.add(done.lines_file, done.outcomes)
            rows += done.rows
            if progress:
                progress(rows, inventory.count)
    result = AuditResult(readings=inventory.readings, summary=tally.summary(filters_of(view.where)))
    if view.earlier and result.summary.comparison and not view.where:
        result.summary.comparison.left = departed(view.earlier)
    outputs.finish(result, processes)
    return result
