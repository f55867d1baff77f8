"""A value at each checked section of the girders."""

import functools
from collections.abc import Sequence
from typing import Any

from bridgecheck_rules.places import CheckedSections, Place


class Along:
    """`items` run in step with the sections. `governing` is the one at which its clause governs."""

    __slots__ = ("governing", "items", "sections")

    def __init__(self, sections: CheckedSections, items: Sequence[Any], governing: int | None = None) -> None:
        self.sections, self.items, self.governing = sections, items, governing

    def __hash__(self) -> int:
        return hash(self.sections)

    def __eq__(self, other: object) -> bool:
        return type(other) is Along and (self.sections, self.items, self.governing) == (
            other.sections,
            other.items,
            other.governing,
        )


def gather_along(sections: CheckedSections, items: Sequence[Any], governing: int | None = None) -> Any:
    """An Along, or the plain value where every section has the same one."""
    return items[0] if items.count(items[0]) == len(items) else Along(sections, items, governing)


@functools.lru_cache(maxsize=256)
def places_holding(sections: CheckedSections, places: tuple[Place, ...]) -> list[tuple[int, ...]]:
    """For each section, which of these spans, piers, sides or stretches it lies in."""
    found: dict[Place, tuple[int, ...]] = {}
    for place in {one.place for one in sections.each}:
        own = dict(place)
        found[place] = tuple(
            index
            for index, other in enumerate(places)
            if all(own.get(axis, label) == label for axis, label in other)
        )
    return [found[one.place] for one in sections.each]
