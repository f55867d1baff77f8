"""How far a long run has come. Solvers report here, and whoever started the run may listen."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from typing import TypeVar

Listener = Callable[[str, int, int], None]

_Item = TypeVar("_Item")
_listener: ContextVar[Listener | None] = ContextVar("progress", default=None)


@contextmanager
def listening(listener: Listener) -> Iterator[None]:
    """The listener hears the task, its steps done and its steps in all, from runs in this thread alone."""
    token = _listener.set(listener)
    try:
        yield
    finally:
        _listener.reset(token)


def report(task: str, done: int, total: int) -> None:
    if listener := _listener.get():
        listener(task, done, total)


def counted(task: str, steps: Sequence[_Item]) -> Iterator[_Item]:
    """Each step, with a report before it and one after the last."""
    for done, step in enumerate(steps):
        report(task, done, len(steps))
        yield step
    report(task, len(steps), len(steps))
