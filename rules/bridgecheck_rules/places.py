"""Where on a bridge a value belongs: a span, a pier, a side, or a stretch of one section.

Places combine: `joined(in_span(2), on_side("left"))`. Spans and piers count from 1.
"""

import re
from collections.abc import Sequence
from itertools import groupby
from typing import NamedTuple

# For each axis, the label of one position on it, sorted by axis.
Place = tuple[tuple[str, str], ...]

SPAN, PIER = "span", "pier"

# A value that is the greatest over every support holds the piers' part apart, as it is no span's own.
END_SUPPORTS: Place = (("support", "end support"),)
ALL_PIERS: Place = (("support", "worst pier"),)

_NAMED_PLACE = re.compile(r"(.+)\.(span|pier)_(\d{1,4})")


def in_span(number: int) -> Place:
    return ((SPAN, f"span {number}"),)


def at_pier(number: int) -> Place:
    return ((PIER, f"pier {number}"),)


def on_side(side: str) -> Place:
    return (("side", f"{side} side"),)


def on_stretch(span: int, label: str) -> Place:
    return joined(in_span(span), (("stretch", label),))


def joined(*places: Place) -> Place:
    return tuple(sorted({position for place in places for position in place}))


def number_on(place: Place, axis: str) -> int | None:
    """None where the place has no such axis, or the spans are not listed one by one."""
    for own, label in place:
        if own == axis and (number := label.removeprefix(f"{axis} ")).isdigit():
            return int(number)
    return None


def exists(place: Place) -> bool:
    """A pier goes only with the two spans beside it."""
    pier, span = number_on(place, PIER), number_on(place, SPAN)
    return pier is None or span is None or span - pier in (0, 1)


class Station(NamedTuple):
    """One span or one pier, as a value's name can single it out."""

    axis: str
    number: int

    def __str__(self) -> str:
        return f"{self.axis} {self.number}"

    def holds(self, place: Place) -> bool:
        if ALL_PIERS[0] in place:
            return False
        own = number_on(place, self.axis)
        return own in (None, self.number) and exists(joined(place, ((self.axis, str(self)),)))

    def name_for(self, value: str) -> str:
        return f"{value.removesuffix('.pier')}.{self.axis}_{self.number}"


class CheckedSection(NamedTuple):
    """One section of one girder. `place` holds its span, its nearest pier, its side and its stretch.

    `distance` is in metres along the centre line, from the first support.
    """

    girder: str
    span: int
    distance: float
    label: str
    place: Place


class CheckedSections:
    """In order along each girder in turn. `spans` holds the positions of those in each girder's span."""

    def __init__(self, each: Sequence[CheckedSection]) -> None:
        self.each = tuple(each)
        runs = groupby(range(len(each)), lambda index: (each[index].girder, each[index].span))
        self.spans = [list(run) for _, run in runs]


def split_name(name: str) -> tuple[str, Station | None]:
    """`moment.live.interior.pier_2` is `moment.live.interior.pier` at pier 2."""
    if not (found := _NAMED_PLACE.fullmatch(name)):
        return name, None
    return found[1] + (".pier" if found[2] == PIER else ""), Station(found[2], int(found[3]))
