"""One truck driven over a group of influence surfaces, in both directions."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

from bridgecheck_worker.solvers.errors import SolverError
from bridgecheck_worker.solvers.traffic.factors import Wheels
from bridgecheck_worker.solvers.traffic.lanes import Truck
from bridgecheck_worker.solvers.traffic.surfaces import (
    Array,
    DeckModel,
    Indices,
    Surfaces,
    first_greatest,
    in_steps,
    tie_of,
)

Ordinates = NDArray[np.floating]  # in the model's precision
# Blocks of centres and fields small enough to stay in the processor's cache.
CENTRES_AT_ONCE = 32
ORDINATES_AT_ONCE = 300_000
_NEIGHBOURS = 12
_FIELDS_AT_ONCE = 64
MAX_STATIONS = 40_000


@dataclass(frozen=True, eq=False)
class _Stops:
    """A row of `loads` for each stop holds the axle load at each station. The truck's ends are at these x."""

    loads: sparse.csr_array
    rear: Array
    front: Array


@dataclass(frozen=True, eq=False)
class _Neighbours:
    """Some rows of the centres, with the stops, stations and values on the lines that their trucks meet."""

    rows: Indices
    stops: sparse.csr_array
    stations: slice
    values: slice
    axles: list[Ordinates]


class Passage:
    """The truck stops every `step` while any of it is between the support lines `first` and `last`.

    On a curve it keeps its true length, to the nearest per cent, and so covers less x in an outer lane.
    """

    def __init__(
        self, model: DeckModel, truck: Truck, first: int, last: int, step: float, *, stretch: bool
    ) -> None:
        self.model, self.truck, self._reach, self._step = model, truck, [first, last], step
        self._gaps = truck.layouts if stretch else truck.layouts[:1]
        self.layouts = self._layouts(self._arcs(np.array([0.0, model.deck.width])).min())
        length = max(layout.max() for layout in self.layouts)
        ends = model.deck.support_lines(np.array([0.0, model.deck.width])) / step
        start = math.floor(max(ends[first].min() - length, ends[0].min()))
        stop = math.ceil(min(ends[last].max() + length, ends[-1].max()))
        if stop - start > MAX_STATIONS:
            raise SolverError(
                "The grillage is oversized: the deck is too long or wide for its shortest span."
            )
        self.x = step * np.arange(start, stop + 1, dtype=float)
        along = model.along(self.x).astype(model.precision)
        along.eliminate_zeros()
        self._passed = np.flatnonzero(np.bincount(along.indices))  # the part of a field that is driven over
        self._along = along[:, self._passed]
        self._stops_by_arc: dict[float, _Stops] = {}

    @property
    def nbytes(self) -> int:
        """Roughly, with its stops."""
        return int(4 * self._along.data.nbytes + 400 * len(self.x))

    def peaks(self, fields: Array | Surfaces, centres: Array) -> Array:
        """The greatest effect of one truck, by its centre's y and by field."""
        return self.peaks_of_each(fields, [centres])[0]

    def peaks_of_each(self, fields: Array | Surfaces, tracks: Sequence[Array]) -> list[Array]:
        """As `peaks` for several sets of centres, which share the reading of the fields."""
        passed = self._passed_part(fields)
        if self.model.steady:
            return self._peaks_nearby(passed, tracks)
        return [self._peaks_everywhere(passed, centres) for centres in tracks]

    def _peaks_everywhere(self, passed: Ordinates, centres: Array) -> Array:
        columns = max(8, ORDINATES_AT_ONCE // (len(self.x) * min(len(centres), CENTRES_AT_ONCE)))
        blocks = [self._lines(passed[:, n : n + columns]) for n in range(0, passed.shape[1], columns)]
        peaks, stops = np.zeros((len(centres), passed.shape[1])), self._stops(1.0).loads
        for start in range(0, len(centres), CENTRES_AT_ONCE):
            rows = slice(start, start + CENTRES_AT_ONCE)
            for axle in self._axle_weights(self.x, centres[rows]):
                found = np.hstack([_effects(stops, axle, lines).max(axis=0) for lines in blocks])
                np.maximum(peaks[rows], found, out=peaks[rows])
        return peaks

    def worst_wheels(self, field: Array | Surfaces, centres: Array) -> Wheels:
        """The wheels on the deck when a truck at each centre has its greatest effect on one field."""
        lines = self._lines(self._passed_part(field))
        found = [self._worst_wheels(lines, centres[rows], stops) for rows, stops in self._by_arc(centres)]
        x, y, loads = np.concatenate(found, axis=1)
        kept = self.model.on_deck(x, y) & (loads != 0)
        return Wheels(x[kept], y[kept], loads[kept])

    def _worst_wheels(self, lines: Ordinates, centres: Array, stops: _Stops) -> Array:
        weights = self._axle_weights(self.x, centres)
        effects = np.concatenate([_effects(stops.loads, axle, lines)[..., 0] for axle in weights])
        side, stop = np.divmod(first_greatest(effects, tie_of(self.model)), len(stops.rear))
        axles = stops.loads[stop].tocoo()
        x = np.repeat(self.x[axles.col], len(self.truck.wheel_lines))
        y = np.add.outer(centres[axles.row], self.truck.wheel_lines).ravel()
        return np.array([x, y, (axles.data[:, None] * np.array(self.truck.sides)[side[axles.row]]).ravel()])

    def _peaks_nearby(self, passed: Ordinates, tracks: Sequence[Array]) -> list[Array]:
        """Neighbouring centres together, on only the stops and lines that concern them."""
        every = [np.zeros((len(centres), passed.shape[1])) for centres in tracks]
        neighbours = [
            (peaks, self._together(centres, rows, stops))
            for peaks, centres in zip(every, tracks, strict=True)
            for alike, stops in self._by_arc(centres)
            for rows in np.array_split(alike, math.ceil(len(alike) / _NEIGHBOURS))
        ]
        for start in range(0, passed.shape[1], _FIELDS_AT_ONCE):
            some = slice(start, start + _FIELDS_AT_ONCE)
            lines = self._lines(passed[:, some])
            for peaks, near in neighbours:
                for axle in near.axles:
                    found = _effects(near.stops, axle, lines[near.stations, near.values]).max(axis=0)
                    peaks[near.rows, some] = np.maximum(peaks[near.rows, some], found)
        return every

    def _together(self, centres: Array, rows: Indices, stops: _Stops) -> _Neighbours:
        wheel_lines = np.add.outer(centres[rows], self.truck.wheel_lines).ravel()
        first, last = self.model.deck.support_lines(wheel_lines)[self._reach]
        margin = self._step / 3  # so that no stop lies on the boundary
        loads = stops.loads[(stops.front > first.min() - margin) & (stops.rear < last.max() + margin)]
        stations = slice(loads.indices.min(), loads.indices.max() + 1)
        loaded = np.flatnonzero(self.model.across(wheel_lines).any(axis=0))
        values = slice(loaded[0], loaded[-1] + 1)
        axles = self._axle_weights(self.x[stations], centres[rows], values)
        return _Neighbours(rows, loads[:, stations], stations, values, [*map(np.ascontiguousarray, axles)])

    def _arcs(self, y: Array) -> Array:
        return in_steps(self.model.deck.arc(y), 0.01) / 100

    def _by_arc(self, centres: Array) -> Iterator[tuple[Indices, _Stops]]:
        """The centres at which the truck covers the same x, from the left, and its stops there."""
        order = np.argsort(centres, kind="stable")
        arcs = self._arcs(centres[order])
        for arc in dict.fromkeys(arcs.tolist()):
            yield order[arcs == arc], self._stops(arc)

    def _layouts(self, arc: float) -> list[NDArray[np.int_]]:
        """Each axle's steps from the first, in both directions."""
        ahead = [in_steps(np.array(one) / arc, self._step, steady=self.model.steady) for one in self._gaps]
        return [layout.astype(int) for layout in (*ahead, *(one.max() - one for one in ahead))]

    def _stops(self, arc: float) -> _Stops:
        if arc not in self._stops_by_arc:
            layouts, count = self._layouts(arc), len(self.x)
            self._stops_by_arc[arc] = _Stops(
                sparse.vstack([self._axles(layout) for layout in layouts], format="csr"),
                self.x[0] + self._step * np.concatenate([np.arange(-one.max(), count) for one in layouts]),
                self.x[0] + self._step * np.concatenate([np.arange(count + one.max()) for one in layouts]),
            )
        return self._stops_by_arc[arc]

    def _axles(self, layout: NDArray[np.int_]) -> sparse.csr_array:
        offsets, group = np.unique(layout, return_inverse=True)
        loads = np.bincount(group, self.truck.loads).astype(self.model.precision)
        stations = np.arange(-offsets[-1], len(self.x))[:, None] + offsets
        kept = (stations >= 0) & (stations < len(self.x))
        starts = np.concatenate([[0], kept.sum(axis=1).cumsum()])
        data = np.broadcast_to(loads, kept.shape)[kept]
        return sparse.csr_array((data, stations[kept], starts), (len(kept), len(self.x)))

    def _passed_part(self, fields: Array | Surfaces) -> Ordinates:
        passed = fields.at(self._passed) if isinstance(fields, Surfaces) else fields[self._passed]
        return passed.astype(self.model.precision, copy=False)

    def _lines(self, passed: Ordinates) -> Ordinates:
        return np.asarray(self._along @ passed).reshape(len(self.x), -1, passed.shape[1])

    def _axle_weights(self, x: Array, centres: Array, values: slice = slice(None)) -> Iterator[Ordinates]:
        """For each way round: what a unit axle puts on the lines, by station and centre."""
        precision = self.model.precision
        wheel_lines = [centres + offset for offset in self.truck.wheel_lines]
        across = np.stack([self.model.across(y)[:, values] for y in wheel_lines], 1).astype(precision)
        on_deck = np.stack([self.model.on_deck(x[:, None], y) for y in wheel_lines], 1).T
        for shares in self.truck.sides:
            carried = (on_deck * np.array(shares, dtype=precision)[:, None]).transpose(0, 2, 1)
            yield np.asarray(carried @ across, dtype=precision).transpose(1, 0, 2)


def _effects(stops: sparse.csr_array, axle: Ordinates, lines: Ordinates) -> Ordinates:
    """The truck's effect by stop, centre and field."""
    one_axle = (axle @ lines).reshape(len(lines), -1)
    return np.asarray(stops @ one_axle).reshape(-1, axle.shape[1], lines.shape[2])
