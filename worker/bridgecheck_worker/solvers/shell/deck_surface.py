"""The top of the deck: how a point on it is shared among the slab's nodes.

A field has two values at each node, for a load just after its station and just before it, so that it can
hold the jump in a shear's influence surface.
"""

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy import sparse

from bridgecheck_worker.solvers.shell.description import Array, Indices
from bridgecheck_worker.solvers.shell.mesh import Mesh

_ON_EDGE = 1e-6
_CORRECTIONS = 4  # for elements whose nodes have moved off their stations


class DeckSurface:
    def __init__(self, mesh: Mesh) -> None:
        self._mesh = mesh
        self.lines = mesh.layout.slab
        self.nodes = np.unique(mesh.slab_sides[mesh.slab_sides >= 0])
        self.size = 2 * len(self.nodes)
        self._number = np.zeros(len(mesh.space), dtype=np.intp)
        self._number[self.nodes] = np.arange(len(self.nodes))
        self._ends = mesh.stations.supports[[0, -1], : len(self.lines)]

    def on_deck(self, s: ArrayLike, y: ArrayLike) -> NDArray[np.bool_]:
        bridge, along, across = self._mesh.bridge, np.asarray(s), np.atleast_1d(y)
        first, *_, last = bridge.support_lines(across.ravel()).reshape(-1, *across.shape)
        within = (along >= first - _ON_EDGE) & (along <= last + _ON_EDGE)
        return np.asarray(within & (across >= -_ON_EDGE) & (across <= bridge.width + _ON_EDGE))

    def across(self, y: Array) -> Array:
        """From values on the lines to the value at each y."""
        strip, share = self._strips(y)
        weights = np.zeros((len(y), len(self.lines)))
        np.put_along_axis(weights, strip[:, None] + [0, 1], np.column_stack([1 - share, share]), axis=1)
        return weights

    def along(self, s: Array) -> sparse.csr_array:
        """From a field to its value on each line at each s. Past a line's end it is the value at that end."""
        places = np.empty((len(s), len(self.lines), 2), dtype=np.intp)
        weights = np.empty(places.shape)
        for line, (first, last) in enumerate(self._ends.T):
            station, share = between(self._mesh.stations.s[:, line], s, first, last)
            places[:, line] = self._number[self._mesh.grid[station[:, None] + [0, 1], line]]
            weights[:, line, 0], weights[:, line, 1] = 1 - share, share
        places[..., 1] += len(self.nodes)
        return self._rows(weights.reshape(-1, 2), places.reshape(-1, 2))

    def at(self, s: ArrayLike, y: ArrayLike) -> sparse.csr_array:
        """From a field to its value at each point, which is zero off the deck."""
        along, across = (one.ravel().astype(float) for one in np.broadcast_arrays(s, y))
        mesh = self._mesh
        strip, v = self._strips(across)
        first = np.minimum(self._ends[0, strip], self._ends[0, strip + 1])
        last = np.maximum(self._ends[1, strip], self._ends[1, strip + 1])
        station = np.searchsorted(mesh.stations.s[:, 0], along) - 1
        for _ in range(_CORRECTIONS):
            station = station.clip(first, last - 1)
            nodes = mesh.slab_sides[strip[:, None, None], np.arange(2), station[:, None, None] + [[0], [1]]]
            corner_s, corner_y = mesh.places[nodes, 0], mesh.places[nodes, 1]  # by point, end and side
            rear, front = _mixed(corner_s[..., 0], corner_s[..., 1], v[:, None]).T
            reach = (along - rear) / (front - rear)
            u = reach.clip(0, 1)
            left, right = _mixed(corner_y[:, 0], corner_y[:, 1], u[:, None]).T
            v = ((across - left) / np.maximum(right - left, 1e-12)).clip(0, 1)
            station += (reach > 1).astype(np.intp) - (reach < 0)
        weights = np.column_stack([(1 - u) * (1 - v), (1 - u) * v, u * (1 - v), u * v])
        places = self._number[nodes.reshape(-1, 4)] + len(self.nodes) * np.array([0, 0, 1, 1])
        return self._rows(weights * self.on_deck(along, across)[:, None], places)

    def _strips(self, y: Array) -> tuple[Indices, Array]:
        return between(self.lines, y, 0, len(self.lines) - 1)

    def _rows(self, weights: Array, places: Indices) -> sparse.csr_array:
        starts = np.arange(len(weights) + 1) * weights.shape[1]
        return sparse.csr_array((weights.ravel(), places.ravel(), starts), (len(weights), self.size))


def between(knots: Array, x: Array, first: int, last: int) -> tuple[Indices, Array]:
    """The knot before each x, and the share of the way to the next, within knots `first` to `last`."""
    before = (np.searchsorted(knots, x, side="right") - 1).clip(first, last - 1)
    return before, ((x - knots[before]) / (knots[before + 1] - knots[before])).clip(0, 1)


def _mixed(one: Array, other: Array, share: Array) -> Array:
    return one + share * (other - one)
