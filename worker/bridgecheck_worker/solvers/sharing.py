"""Factorised models and influence surfaces, kept while one review lasts so that its rule sets share them.

Each review has a store of its own, which no other thread sees and which ends with it. What is kept
changes no result: only whether it is worked out again.
"""

from collections.abc import Callable, Hashable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from typing import Any, Protocol, TypeVar, cast

MOST_BYTES = 400_000_000


class _Measured(Protocol):
    @property
    def nbytes(self) -> int: ...


@dataclass
class _Store:
    room: int
    kept: dict[Hashable, Any] = field(default_factory=dict)


_Made = TypeVar("_Made", bound=_Measured)
_store: ContextVar[_Store | None] = ContextVar("sharing", default=None)


@contextmanager
def sharing(most_bytes: int = MOST_BYTES) -> Iterator[None]:
    token = _store.set(_Store(most_bytes))
    try:
        yield
    finally:
        _store.reset(token)


def shared(key: Hashable, make: Callable[[], _Made]) -> _Made:
    """What was made under this key before, or else a new one. Nobody may change it.

    A full store keeps what it has. Every rule set asks in the same order, so dropping the oldest would
    drop each thing just before it is wanted.
    """
    store = _store.get()
    if store is None:
        return make()
    if key in store.kept:
        return cast(_Made, store.kept[key])
    made = make()
    if made.nbytes <= store.room:
        store.kept[key] = made
        store.room -= made.nbytes
    return made
