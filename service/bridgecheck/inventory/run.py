"""Runs an audit on this machine, on every core, holding only a few chunks in memory at a time."""

import multiprocessing
import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Generator, Iterator, Sequence
from concurrent.futures import Future, ProcessPoolExecutor
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path

from bridgecheck.inventory.outputs import Outputs
from bridgecheck.inventory.reading import Inventory
from bridgecheck.inventory.result import AuditResult
from bridgecheck.inventory.viewing import filters_of
from bridgecheck_rules.catalogue import load_catalogue
from bridgecheck_worker.reviewing.chunks import collect_garbage_seldom, review_chunk
from bridgecheck_worker.reviewing.rows import InventoryRecord
from bridgecheck_worker.reviewing.tally import Tally
from bridgecheck_worker.reviewing.view import EVERY_ROW, View

Progress = Callable[[int, int], None]
# Below this, starting processes costs more than it saves.
_FEWEST_CHUNKS_TO_SHARE = 4
_CHUNKS_AHEAD = 3
# The most that Python's process pool can wait on under Windows.
_MOST_PROCESSES = 61


@dataclass(frozen=True)
class _Task:
    records: list[InventoryRecord]
    rule_folders: Sequence[Path]
    lines_file: Path | None
    view: View


@dataclass(frozen=True)
class _Done:
    rows: int
    lines_file: Path | None
    outcomes: bytes
    tally: bytes


def _work(task: _Task) -> _Done:
    chunk = review_chunk(
        task.records, load_catalogue(task.rule_folders), with_lines=bool(task.lines_file), view=task.view
    )
    if task.lines_file:
        # The lines are many times the size of the rest, so they go by file and not through the pipe.
        task.lines_file.write_bytes(b"\n".join([*chunk.lines, b""]))
    return _Done(len(task.records), task.lines_file, chunk.outcomes, chunk.tally)


def _follow_the_parent() -> None:
    """The parent handles interrupts. If it is killed outright, its workers must not wait for ever."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)

    def end_with_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    threading.Thread(target=end_with_parent, daemon=True).start()


def _start_worker() -> None:
    _follow_the_parent()
    collect_garbage_seldom()


def usable_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _in_order(tasks: Iterator[_Task], processes: int) -> Generator[_Done]:
    if processes == 1:
        yield from map(_work, tasks)
        return
    pool = ProcessPoolExecutor(processes, initializer=_start_worker)
    pending: deque[Future[_Done]] = deque()
    try:
        for task in tasks:
            pending.append(pool.submit(_work, task))
            if len(pending) >= processes * _CHUNKS_AHEAD:
                yield pending.popleft().result()
        while pending:
            yield pending.popleft().result()
    finally:
        pool.shutdown(cancel_futures=True)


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
    tasks = (
        _Task(records, rule_folders, outputs.lines_file(records[0].row), view)
        for records in inventory.chunks()
    )
    tally, rows = Tally(), 0
    with closing(_in_order(tasks, max(1, min(processes, chunks, _MOST_PROCESSES)))) as finished:
        for done in finished:
            tally.merge(done.tally)
            outputs.add(done.lines_file, done.outcomes)
            rows += done.rows
            if progress:
                progress(rows, inventory.count)
    result = AuditResult(readings=inventory.readings, summary=tally.summary(filters_of(view.where)))
    outputs.finish(result)
    return result
