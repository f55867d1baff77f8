"""Numbers that report all that is done with them, so that a batch can do the same with other numbers.

Arithmetic gives another watched number, and a comparison its plain answer. Any use that cannot be
reported, such as printing one or handing it to a solver, raises NumberUsed.
"""

import functools
import operator
from collections.abc import Callable, Iterator
from typing import Any, NoReturn, Protocol


class NumberUsed(BaseException):
    """Not an Exception, so that no handler of a failed formula or solver takes it for one."""


class Recorder(Protocol):
    def call(self, function: Callable[..., Any], *arguments: Any) -> Any: ...


# In any thread. While there is none, formulas need not look for watched numbers.
UNDER_WAY: list[Recorder] = []


def _operation(function: Callable[..., Any], is_reflected: bool = False) -> Callable[..., Any]:
    def method(self: "Watched", *others: Any) -> Any:
        return self.recorder.call(function, *((*others, self) if is_reflected else (self, *others)))

    return method


class Watched:
    __slots__ = ("plain", "recorder", "variable")

    def __init__(self, recorder: Recorder, variable: str, plain: Any) -> None:
        self.recorder, self.variable, self.plain = recorder, variable, plain

    __add__, __radd__ = _operation(operator.add), _operation(operator.add, True)
    __sub__, __rsub__ = _operation(operator.sub), _operation(operator.sub, True)
    __mul__, __rmul__ = _operation(operator.mul), _operation(operator.mul, True)
    __truediv__, __rtruediv__ = _operation(operator.truediv), _operation(operator.truediv, True)
    __mod__, __pow__ = _operation(operator.mod), _operation(operator.pow)
    __neg__, __pos__ = _operation(operator.neg), _operation(operator.pos)
    __abs__, __round__, __bool__ = _operation(abs), _operation(round), _operation(bool)
    __lt__, __le__ = _operation(operator.lt), _operation(operator.le)
    __gt__, __ge__ = _operation(operator.gt), _operation(operator.ge)

    def __eq__(self, other: object) -> bool:
        # A cache may still hold a number of an earlier recording.
        if isinstance(other, Watched) and other.recorder is not self.recorder:
            return False
        if not isinstance(other, Watched | int | float | tuple):
            return False
        return self is other or bool(self.recorder.call(operator.eq, self, other))

    def __hash__(self) -> int:
        """The same for all, so that a set has to compare them."""
        return id(Watched)

    def __repr__(self) -> str:
        return "a number"

    def _refuse(self, *_: object) -> NoReturn:
        raise NumberUsed

    __float__ = __format__ = _refuse


class WatchedFloat(Watched):
    __slots__ = ()


class WatchedInt(Watched):
    __slots__ = ()

    def __index__(self) -> int:
        """What follows holds only for this very number."""
        self.recorder.call(operator.eq, self, self.plain)
        return int(self.plain)


class WatchedTuple(Watched):
    """One whose length is itself worked out, such as a skew for each support."""

    __slots__ = ()
    __getitem__ = _operation(operator.getitem)

    def __len__(self) -> int:
        return operator.index(self.recorder.call(len, self))

    def __iter__(self) -> Iterator[Any]:
        return (self[index] for index in range(len(self)))


FLOATS: frozenset[type] = frozenset({float, WatchedFloat})
INTS: frozenset[type] = frozenset({int, WatchedInt})
NUMBERS = FLOATS | INTS


def watching(function: Callable[..., Any]) -> Callable[..., Any]:
    """For a pure function, whose call is then reported as one step."""

    @functools.wraps(function)
    def reported(*arguments: Any) -> Any:
        for argument in arguments:
            for one in argument if type(argument) is tuple else (argument,):
                if isinstance(one, Watched):
                    return one.recorder.call(function, *arguments)
        return function(*arguments)

    return reported
