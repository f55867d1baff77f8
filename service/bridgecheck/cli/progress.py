"""A long review's progress, as one line on a terminal's standard error."""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from bridgecheck_worker.solvers.progress import listening

QUIET_SECONDS = 1.0


@contextmanager
def showing_progress(clock: Callable[[], float] = time.monotonic) -> Iterator[None]:
    """Shows nothing for a quick review or in a log, and leaves nothing behind."""
    started, shown = clock(), ""

    def write(line: str) -> None:
        nonlocal shown
        sys.stderr.write(f"\r{line.ljust(len(shown))}\r")
        sys.stderr.flush()
        shown = line

    def show(task: str, done: int, total: int) -> None:
        if sys.stderr.isatty() and clock() - started > QUIET_SECONDS:
            write(f"{task}: {done} of {total}")

    try:
        with listening(show):
            yield
    finally:
        if shown:
            write("")
