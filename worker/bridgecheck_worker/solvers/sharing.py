"""Factorised models and influence surfaces, kept while one review lasts so that its rule sets share them.

Each review has a store of its own, which no other thread sees and which ends with it. What is kept
changes no result: only whether it is worked out again.
"""

from collections.abc import Callable, Hashable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from typing import Any, Literal, Protocol, TypeVar, cast

Shelf = Literal["surfaces", "shells", "results"]

MOST_BYTES = 400_000_000
# Each shelf has its own room, as a multiple of the surfaces'. A run holds all its shell models at once
# anyway, and a result is small and must not be crowded out.
_ROOM: dict[Shelf, float] = {"surfaces": 1.0, "shells": 2.5, "results": 0.1}


class _Measured(Protocol):
    @property
    def nbytes(self) -> int: ...


@dataclass
class _Store:
    room: dict[Shelf, float]
    kept: dict[Hashable, Any] = field(default_factory=dict)


_Made = TypeVar("_Made", bound=_Measured)
_store: ContextVar[_Store | None] = ContextVar("sharing", default=None)


@contextmanager
def sharing(most_bytes: int = MOST_BYTES) -> Iterator[None]:
    token = _store.set(_Store({shelf: times * most_bytes for shelf, times in _ROOM.items()}))
    try:
        yield
    finally:
        _store.reset(token)


def shared(key: Hashable, make: Callable[[], _Made], shelf: Shelf = "surfaces") -> _Made:
    """What was made under this key before, or else a new one. Nobody may change it.

    A full shelf keeps what it has. Every rule set asks in the same order, so dropping the oldest would
    drop each thing just before it is wanted.
    """
    store = _store.get()
    if store is None:
        return make()
    if key in store.kept:
        return cast(_Made, store.kept[key])
    made = make()
    if made.nbytes <= store.room[shelf]:
        store.kept[key] = made
        store.room[shelf] -= made.nbytes
    return made
