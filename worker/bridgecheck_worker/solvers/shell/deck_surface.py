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
_BOTH = np.arange(2)
_TINY = 1e-18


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
        np.put_along_axis(weights, strip[:, None] + _BOTH, np.column_stack([1 - share, share]), axis=1)
        return weights

    def along(self, s: Array) -> sparse.csr_array:
        """From a field to its value on each line at each s. Past a line's end it is the value at that end."""
        places = np.empty((len(s), len(self.lines), 2), dtype=np.intp)
        weights = np.empty(places.shape)
        for line, (first, last) in enumerate(self._ends.T):
            station, share = between(self._mesh.stations.s[:, line], s, first, last)
            places[:, line] = self._number[self._mesh.grid[station[:, None] + _BOTH, line]]
            weights[:, line, 0], weights[:, line, 1] = 1 - share, share
        places[..., 1] += len(self.nodes)
        return self._rows(weights.reshape(-1, 2), places.reshape(-1, 2))

    def at(self, s: ArrayLike, y: ArrayLike) -> sparse.csr_array:
        """From a field to its value at each point, which is zero off the deck."""
        along, across = (one.ravel().astype(float) for one in np.broadcast_arrays(s, y))
        mesh = self._mesh
        strip, _ = self._strips(across)
        first = np.minimum(self._ends[0, strip], self._ends[0, strip + 1])
        last = np.maximum(self._ends[1, strip], self._ends[1, strip + 1])
        # No node has moved as far as the next station, so the point is beside the nearest one.
        station = np.searchsorted(mesh.stations.middles, along).clip(first, last)
        left, right = mesh.places[mesh.slab_sides[strip, _BOTH[:, None], station]]
        share = ((across - left[:, 1]) / np.maximum(right[:, 1] - left[:, 1], _TINY)).clip(0, 1)
        station = (station - (along < left[:, 0] + share * (right[:, 0] - left[:, 0]))).clip(first, last - 1)
        nodes = mesh.slab_sides[strip[:, None, None], _BOTH, station[:, None, None] + _BOTH[:, None]]
        u, v = _within(mesh.places[nodes, 0] + 1j * mesh.places[nodes, 1], along + 1j * across)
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


def _within(corners: NDArray[np.complexfloating], points: NDArray[np.complexfloating]) -> tuple[Array, Array]:
    """The shares along and across its element of each point. Corners are by point, end and side."""
    origin = corners[:, 0, 0]
    ahead, aside, offset = corners[:, 1, 0] - origin, corners[:, 0, 1] - origin, points - origin
    taper = corners[:, 1, 1] - corners[:, 1, 0] - aside
    # The point lies on the line across at u, which is a quadratic in u.
    a = (taper.conj() * ahead).imag
    b = (offset.conj() * taper - ahead.conj() * aside).imag
    c = (offset.conj() * aside).imag
    root = np.sqrt(np.maximum(b * b - 4 * a * c, 0))
    u = np.where(b < 0, 2 * c / np.maximum(root - b, _TINY), (b + root) / np.maximum(-2 * a, _TINY)).clip(
        0, 1
    )
    line = aside + u * taper
    return u, (((offset - u * ahead) * line.conj()).real / np.maximum(abs(line) ** 2, _TINY)).clip(0, 1)
