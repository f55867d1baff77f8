"""The mesh's cross-section: its lines of nodes, and the strips of plate between them."""

import math
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Literal

import numpy as np

from bridgecheck_worker.solvers.shell.description import BoxSection, Bridge, CellSection, Girders

Part = Literal["slab", "web", "top_plate", "bottom_plate"]

_COARSEST_WIDTH = 1.5  # of an element across the slab between girders, at level 1
_SLAB_DIVISIONS = (24, 32)  # of a slab bridge's shortest span or of its width, whichever is coarser
_NARROW_BAY = 1.25  # one element is enough across this, at level 1
_NO_OVERHANG = 1e-3


@dataclass(frozen=True)
class Line:
    """`drop` runs from 0 at a web's top to 1 at its foot. A line with a `master` hangs from that one."""

    y: float
    girder: int | None = None  # None in the slab
    drop: float = 0.0
    master: int | None = None


@dataclass(frozen=True)
class Cell:
    """The room between two webs, each listed from the top down. A box has lines above and below it too."""

    left: list[int]
    right: list[int]
    above: list[int] = field(default_factory=list)
    below: list[int] = field(default_factory=list)

    @property
    def lines(self) -> list[int]:
        return [*self.left, *self.right, *self.above, *self.below]


class Layout:
    """The slab's lines come first, from left to right."""

    def __init__(self, bridge: Bridge, level: int) -> None:
        self.level = level
        self.lines: list[Line] = []
        self.strips: list[tuple[int, int, Part]] = []
        self.webs: list[list[list[int]]] = []  # by girder, then from left to right
        self.bays: list[Cell] = []  # between each girder and the next
        self.boxes: list[Cell] = []  # within each spread box or tub
        girders = bridge.girders
        if girders:
            self._slab_lines(bridge.width, girders)
        else:
            count = max(4, math.ceil(bridge.width / slab_element(bridge) - 1e-6))
            self.lines = [Line(y) for y in np.linspace(0, bridge.width, level * count + 1)]
        self.slab = np.array([line.y for line in self.lines])
        self._join(list(range(len(self.slab))), "slab")
        if girders:
            self._girders(girders)
        self.y = np.array([line.y for line in self.lines])

    def _slab_lines(self, width: float, girders: Girders) -> None:
        half = girders.half_widths[0]
        webs = sorted({y + side for y in girders.lines for side in (-half, half)})
        edges = [y for y in (0.0, width) if min(abs(y - webs[0]), abs(y - webs[-1])) > _NO_OVERHANG]
        knots = sorted([*webs, *edges])
        for start, end in pairwise(knots):
            count = math.ceil((end - start) / _COARSEST_WIDTH - 1e-6)
            if start in webs and end in webs:
                count = max(count, 2 if end - start > _NARROW_BAY else 1)
            count *= self.level
            if any(start < centre < end for centre in girders.lines):
                count += count % 2  # for a line along a box's centre
            self.lines += [Line(y) for y in np.linspace(start, end, count, endpoint=False)]
        self.lines.append(Line(knots[-1]))

    def _girders(self, girders: Girders) -> None:
        top, bottom = girders.half_widths
        for girder, y in enumerate(girders.lines):
            sides = (-1, 1) if top else (0,)
            webs = [self._web(girder, y + side * top, y + side * bottom) for side in sides]
            self.webs.append(webs)
            if top:
                self.boxes.append(self._box(*webs, lid=isinstance(girders.section, BoxSection)))
        for before, after in pairwise(self.webs):
            closed = isinstance(girders.section, CellSection)
            self.bays.append(self._box(before[-1], after[0]) if closed else Cell(before[-1], after[0]))

    def _add(self, line: Line) -> int:
        self.lines.append(line)
        return len(self.lines) - 1

    def _join(self, lines: list[int], part: Part) -> None:
        self.strips += [(one, other, part) for one, other in pairwise(lines)]

    def _web(self, girder: int, top: float, bottom: float) -> list[int]:
        master = int(np.abs(self.slab - top).argmin())
        lines = [
            self._add(Line(top + drop * (bottom - top), girder, drop, None if drop else master))
            for drop in np.linspace(0, 1, 2 * self.level + 1)
        ]
        self._join(lines, "web")
        return lines

    def _box(self, left: list[int], right: list[int], *, lid: bool = False) -> Cell:
        first, last = (self.lines[web[0]].master or 0 for web in (left, right))
        girder, over = self.lines[left[0]].girder, range(first + 1, last)
        above = [self._add(Line(self.slab[line], girder, 0.0, line)) if lid else line for line in over]
        across = np.linspace(self.lines[left[-1]].y, self.lines[right[-1]].y, len(over) + 2)
        below = [self._add(Line(y, girder, 1.0)) for y in across[1:-1]]
        self._join([left[-1], *below, right[-1]], "bottom_plate")
        if lid:
            self._join([left[0], *above, right[0]], "top_plate")
        return Cell(left, right, above, below)


def slab_element(bridge: Bridge) -> float:
    """The side of a slab bridge's element at level 1."""
    return max(min(bridge.spans) / _SLAB_DIVISIONS[0], bridge.width / _SLAB_DIVISIONS[1])
