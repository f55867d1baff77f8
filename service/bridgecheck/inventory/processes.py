"""Shares work among this machine's cores, holding only a few tasks in memory at a time."""

import multiprocessing
import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Generator, Iterable
from concurrent.futures import Future, ProcessPoolExecutor
from typing import Any, TypeVar

from bridgecheck_worker.reviewing.chunks import collect_garbage_seldom

Task = TypeVar("Task")
Done = TypeVar("Done")

_TASKS_AHEAD = 3
# The most that Python's process pool can wait on under Windows.
MOST_PROCESSES = 61

# In a worker, what it does with each task.
_work: Callable[[Any], Any]


def usable_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def workers_are_forked() -> bool:
    """Then they start with all that this process holds. Otherwise their work must be one that pickles."""
    method = multiprocessing.get_start_method(allow_none=True) or multiprocessing.get_all_start_methods()[0]
    return method == "fork"


def in_order(work: Callable[[Task], Done], tasks: Iterable[Task], processes: int) -> Generator[Done]:
    """`work` goes to each worker once, so it may carry much with it."""
    if processes == 1:
        yield from map(work, tasks)
        return
    pool = ProcessPoolExecutor(processes, initializer=_start_worker, initargs=(work,))
    pending: deque[Future[Done]] = deque()
    try:
        for task in tasks:
            pending.append(pool.submit(_do, task))
            if len(pending) >= processes * _TASKS_AHEAD:
                yield pending.popleft().result()
        while pending:
            yield pending.popleft().result()
    finally:
        pool.shutdown(cancel_futures=True)


def _do(task: Any) -> Any:
    return _work(task)


def _start_worker(work: Callable[[Any], Any]) -> None:
    global _work
    _work = work
    _follow_the_parent()
    collect_garbage_seldom()


def _follow_the_parent() -> None:
    """The parent handles interrupts. If it is killed outright, its workers must not wait for ever."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)

    def end_with_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    threading.Thread(target=end_with_parent, daemon=True).start()
