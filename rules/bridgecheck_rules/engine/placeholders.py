"""Placeholders for numbers, which show whether a clause's outcome depends on them.

A clause is run with placeholders for the numbers that differ from bridge to bridge. To calculate with
one raises NumberUsed. If the clause still ends, it ends the same way whatever the numbers are: a
formula that lacks the girder spacing lacks it at every span length.
"""

import functools
from typing import Any, NoReturn

from bridgecheck_rules.engine.solver_call import Outputs
from bridgecheck_rules.expressions.each import Each
from bridgecheck_rules.model.beam_line import BeamLine
from bridgecheck_rules.model.cross_section import CrossSection, GirderRow
from bridgecheck_rules.model.girder_lines import GirderLines
from bridgecheck_rules.model.girder_section import GirderSection
from bridgecheck_rules.model.girders import Girders
from bridgecheck_rules.model.supports import Supports
from bridgecheck_rules.watched import NumberUsed

PERMIT = "rating.permit."
_NUMERIC = frozenset(
    {
        float,
        int,
        tuple,
        Outputs,
        BeamLine,
        CrossSection,
        GirderLines,
        GirderRow,
        Girders,
        GirderSection,
        Supports,
    }
)


class Placeholder:
    """Stands for a number or a list of numbers."""

    def __init__(self, name: str) -> None:
        self.name = name

    def __repr__(self) -> str:
        return f"Placeholder({self.name})"

    def __hash__(self) -> int:
        return id(self)

    def _used(self, *_: object) -> NoReturn:
        raise NumberUsed

    __add__ = __radd__ = __sub__ = __rsub__ = __mul__ = __rmul__ = __truediv__ = __rtruediv__ = _used
    __mod__ = __neg__ = __pos__ = __abs__ = __float__ = __index__ = __bool__ = _used
    __eq__ = __gt__ = __ge__ = __lt__ = __le__ = _used
    __len__ = __iter__ = __getitem__ = _used


@functools.cache
def _placeholder(name: str) -> Placeholder:
    return Placeholder(name)


def is_numeric(value: object) -> bool:
    """A part of the bridge model counts, since it is made of numbers."""
    return type(value) in _NUMERIC


def varies(name: str, value: object) -> bool:
    """An audit tries one permit truck on every bridge, so its axles belong to the shape."""
    return is_numeric(value) and not name.startswith(f"@{PERMIT}")


def masked(name: str, value: Any) -> Any:
    """The value with each number replaced. Flags, text and unknowns stay, and so steer the run."""
    if type(value) is Each:
        return Each({case: masked(name, item) for case, item in value.items.items()})
    return _placeholder(name) if varies(name, value) else value


def is_masked(value: object) -> bool:
    if type(value) is Each:
        return Placeholder in map(type, value.items.values())
    return type(value) is Placeholder
