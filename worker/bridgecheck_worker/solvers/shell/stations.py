"""Where the mesh is cut across: stations square to the girders, through every bearing and frame.

Places that nearly coincide share a station, and each line's node moves along to its own place. So a slight
skew makes no slivers, and every bearing is exactly where it is described.
"""

import bisect
import math
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from bridgecheck_worker.solvers.errors import OutsideLimitsError
from bridgecheck_worker.solvers.shell.description import Array, Bracing, Bridge, Frames, Indices
from bridgecheck_worker.solvers.shell.layout import Cell, Layout, slab_element

MAX_UNKNOWNS = 150_000
_COARSEST_LENGTH = 1.2  # of an element at level 1, on spans of 15 to 30 m
_SPAN_DIVISIONS = (12.5, 25)  # at level 1, on shorter spans and on longer ones
_CURVE_STEP = math.radians(3)  # at level 1
_LEAST_GAP = 0.5  # between stations, in elements
_CLEAR_OF_SUPPORT = 1 / 50  # of the span: a frame any nearer is left out


@dataclass(frozen=True)
class Frame:
    """One panel of bracing, from s = `left` on one web to s = `right` on the next."""

    bay: int
    left: float
    right: float
    bracing: Bracing
    cell: Cell

    def places(self) -> Array:
        """s on each of its cell's lines."""
        cell = self.cell
        webs = [np.full(len(cell.left), self.left), np.full(len(cell.right), self.right)]
        rows = [np.linspace(self.left, self.right, len(row) + 2)[1:-1] for row in (cell.above, cell.below)]
        return np.concatenate([*webs, *rows])


class Stations:
    """`s` is by station and line, and `supports` has the station of each support on each line."""

    def __init__(self, bridge: Bridge, layout: Layout) -> None:
        self._centre = bridge.centre_supports.tolist()
        self._lengths = _element_lengths(bridge) / layout.level
        self._nodes_across = sum(line.master is None for line in layout.lines)
        self._check_size(float((np.array(bridge.spans) / self._lengths).sum()))
        self.frames: list[Frame] = []
        self.inner_frames: list[Frame] = []
        if girders := bridge.girders:
            self.frames = self._frames(bridge, layout, layout.bays, girders.frames)
            self.inner_frames = self._frames(bridge, layout, layout.boxes, girders.inner_frames)

        crossings = bridge.support_lines(layout.y)
        for web in (web for own in layout.webs for web in own):
            # A sloping web meets a pier's diaphragm at one station, so that its shear has one jump.
            crossings[1:-1, [*web, layout.lines[web[0]].master or 0]] = crossings[1:-1, web[-1:]]
        wanted = self._wanted(bridge, layout, crossings)
        stations = self._stations([s for _, s in wanted])
        self.middles = (stations[1:] + stations[:-1]) / 2
        self.s = self._moved(stations, layout.y, wanted)
        self.supports: Indices = np.abs(self.s[None] - crossings[:, None]).argmin(axis=1)
        self.unknowns = self._check_size(float(np.mean(self.supports[-1] - self.supports[0] + 1)))
        one, other = np.array([strip[:2] for strip in layout.strips]).T
        starts = np.maximum(self.supports[:-1, one], self.supports[:-1, other])
        if (starts >= np.minimum(self.supports[1:, one], self.supports[1:, other])).any():
            raise OutsideLimitsError("The deck is too wide and skew for its span to be meshed.")

    def nearest(self, line: int, s: float) -> int:
        return int(np.abs(self.s[:, line] - s).argmin())

    def _check_size(self, stations: float) -> int:
        unknowns = round(6 * self._nodes_across * stations)
        if unknowns > MAX_UNKNOWNS:
            raise OutsideLimitsError(
                f"The shell model would need {unknowns:,} unknowns or more; the limit is {MAX_UNKNOWNS:,}."
            )
        return unknowns

    def _length_at(self, s: float) -> float:
        return float(self._lengths[bisect.bisect(self._centre, s, 1, len(self._lengths)) - 1])

    def _frames(
        self, bridge: Bridge, layout: Layout, cells: list[Cell], frames: Frames | None
    ) -> list[Frame]:
        if frames is None:
            return []
        self._check_size(sum(bridge.spans) / frames.spacing)
        found = []
        for bay, cell in enumerate(cells):
            supports = bridge.support_lines(layout.y[[cell.left[0], cell.right[0]]])
            for span, origin, (start, end) in zip(
                bridge.spans, self._centre, pairwise(supports), strict=False
            ):
                count = math.ceil(span / frames.spacing - 0.01)
                places = np.linspace(start, end, count + 1)
                if frames.layout == "staggered":
                    places[:] = places.mean(axis=1, keepdims=True)
                elif frames.layout == "perpendicular":
                    first, last = (np.array([start.min(), end.max()]) - origin) * count / span
                    steps = np.arange(math.floor(first), math.ceil(last) + 1)
                    places = np.repeat(origin + steps[:, None] * span / count, 2, axis=1)
                clear = _CLEAR_OF_SUPPORT * span
                inside = ((places > start + clear) & (places < end - clear)).all(axis=1)
                found += [Frame(bay, left, right, frames.bracing, cell) for left, right in places[inside]]
        return found

    def _wanted(self, bridge: Bridge, layout: Layout, crossings: Array) -> list[tuple[int, float]]:
        """Each line and the s at which it should have a node, with the most needed first."""
        webs = [line for girder in layout.webs for web in girder for line in (web[-1], web[0])]
        bearings = [(line, s) for line in webs for s in crossings[:, line]]
        edges = [(line, s) for line in range(len(layout.y)) for s in crossings[:, line]]
        frames = [*self.frames, *self.inner_frames]
        braced = [one for frame in frames for one in zip(frame.cell.lines, frame.places(), strict=True)]
        on_webs = [one for one in braced if one[0] in webs]
        changes = [one.end for one in bridge.girders.stretches[:-1]] if bridge.girders else []
        middles = [(start + end) / 2 for start, end in pairwise(self._centre)]
        centres = [box.below[len(box.below) // 2] for box in layout.boxes]
        sections = [
            (line, s)
            for line in centres or webs or [len(layout.y) // 2]
            for s in np.interp([*middles, *changes], self._centre, crossings[:, line])
        ]
        # Each kind is taken along the bridge, not across it, so that a mirror image has the same stations.
        kinds = bearings, edges, on_webs, braced, sections
        return [one for kind in kinds for one in sorted(kind, key=lambda one: one[1])]

    def _stations(self, wanted: list[float]) -> Array:
        kept: list[float] = []
        for s in dict.fromkeys(wanted):
            at = bisect.bisect(kept, s)
            gap = _LEAST_GAP * self._length_at(s)
            if all(abs(s - near) >= gap for near in kept[max(at - 1, 0) : at + 1]):
                kept.insert(at, s)
        stations = []
        for start, end in pairwise(kept):
            count = math.ceil((end - start) / self._length_at((start + end) / 2) - 0.01)
            stations += [start + (end - start) * step / count for step in range(count)]
        return np.array([*stations, kept[-1]])

    def _moved(self, stations: Array, y: Array, wanted: list[tuple[int, float]]) -> Array:
        """Lines that lie over one another move together."""
        _, column = np.unique(y.round(6), return_inverse=True)
        s = np.repeat(stations[:, None], column.max() + 1, axis=1)
        lines, places = zip(*wanted, strict=True)
        nearest = np.searchsorted(self.middles, places)
        fixed: set[tuple[int, int]] = set()
        for own, station, place in zip(column[list(lines)].tolist(), nearest.tolist(), places, strict=True):
            if (station, own) in fixed:
                continue
            beside = [s[other, own] for other in (station - 1, station + 1) if (other, own) in fixed]
            if all(abs(place - other) >= _LEAST_GAP / 2 * self._length_at(place) for other in beside):
                s[station, own] = place
                fixed.add((station, own))
        return s[:, column]


def _element_lengths(bridge: Bridge) -> Array:
    """In each span, at level 1."""
    spans = np.array(bridge.spans)
    if bridge.girders:
        lengths = np.clip(_COARSEST_LENGTH, spans / _SPAN_DIVISIONS[1], spans / _SPAN_DIVISIONS[0])
    else:
        lengths = np.minimum(slab_element(bridge), spans / _SPAN_DIVISIONS[0])
    return np.asarray(np.minimum(lengths, _CURVE_STEP * abs(bridge.radius or math.inf)))


def finest_level(bridge: Bridge) -> int:
    """The usual level, or the coarse one where that would pass the limit on size."""
    try:
        Stations(bridge, Layout(bridge, 2))
    except OutsideLimitsError:
        return 1
    return 2


def count_unknowns(bridge: Bridge, level: int) -> int:
    """Nearly, and without meshing. Past the limit on size it raises, as the mesh would."""
    return Stations(bridge, Layout(bridge, level)).unknowns
