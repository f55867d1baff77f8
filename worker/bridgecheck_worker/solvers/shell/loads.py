"""Load cases as forces at the nodes. Every load is given as positive downward."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Self

import numpy as np
from numpy.typing import ArrayLike
from scipy import sparse

from bridgecheck_worker.solvers.errors import SolverError
from bridgecheck_worker.solvers.shell.assembly import AFTER, BEFORE, SLOTS, Assembly
from bridgecheck_worker.solvers.shell.deck_surface import DeckSurface
from bridgecheck_worker.solvers.shell.description import Array, Indices
from bridgecheck_worker.solvers.shell.parts import SLAB

_PATCH_POINTS = 4  # each way
_GAUSS = 0.5 + np.array([-0.5, 0.5]) / np.sqrt(3)
_SIDEWAYS, _UP = 1, 2


@dataclass(frozen=True)
class Loads:
    """A column for each case, and a row for each slot, node and displacement."""

    forces: sparse.csc_array

    @classmethod
    def cases(cls, each: Sequence[Self]) -> Self:
        return cls(sparse.hstack([one.forces for one in each], format="csc"))

    def __add__(self, other: Self) -> Self:
        return type(self)(self.forces + other.forces)

    def __mul__(self, factor: float) -> Self:
        return type(self)(self.forces * factor)

    def at_nodes(self) -> Array:
        """With the slots added together."""
        entries, size = self.forces.tocoo(), self.forces.shape[0] // len(SLOTS)
        summed = sparse.coo_array((entries.data, (entries.row % size, entries.col)), (size, entries.shape[1]))
        return np.asarray(summed.toarray())


class Loading:
    """Makes one load case at a time. On bare girders, what lies on the deck goes to the nearest web."""

    def __init__(self, assembly: Assembly, deck: DeckSurface) -> None:
        self._assembly, self._mesh, self._deck = assembly, assembly.mesh, deck

    def points(self, s: ArrayLike, y: ArrayLike, loads: ArrayLike) -> Loads:
        """Those off the deck carry nothing."""
        along, across, sizes = (one.ravel() for one in np.broadcast_arrays(s, y, loads))
        if not np.isfinite([along, across, sizes]).all():
            raise SolverError("Every load on the shell model needs a finite place and size.")
        return self.at_field(self._deck.at(along, across).T @ sizes)

    def at_field(self, shares: Array) -> Loads:
        """From the load that goes with each value of a field of the deck."""
        loaded = np.flatnonzero(shares)
        slots, nodes = np.divmod(loaded, len(self._deck.nodes))
        return self._on_slab(slots, self._deck.nodes[nodes], shares[loaded])

    def wheels(self, s: ArrayLike, y: ArrayLike, loads: ArrayLike, length: float, width: float) -> Loads:
        """Each is spread over a patch. Of a wheel on the deck, what overhangs acts at the deck's edge."""
        bridge = self._mesh.bridge
        along, across, sizes = (one.reshape(-1, 1) for one in np.broadcast_arrays(s, y, loads))
        sizes = sizes * self._deck.on_deck(along, across) / _PATCH_POINTS**2
        ahead, aside = (np.indices((_PATCH_POINTS,) * 2).reshape(2, -1) + 0.5) / _PATCH_POINTS - 0.5
        across = (across + width * aside).clip(0, bridge.width)
        first, *_, last = bridge.support_lines(across.ravel()).reshape(-1, *across.shape)
        return self.points((along + length * ahead).clip(first, last), across, sizes)

    def line(self, y: float, load: float) -> Loads:
        """For each metre of its own length, from end to end of the deck."""
        return self._lines(np.array([y]), np.array([load]))

    def pressure(self, load: float, left: float = 0.0, right: float | None = None) -> Loads:
        """Between two lines along the deck."""
        lines = self._deck.lines
        knots = np.unique(np.clip(lines, left, lines[-1] if right is None else right).clip(*lines[[0, -1]]))
        widths = np.diff(knots)[:, None]
        return self._lines((knots[:-1, None] + widths * _GAUSS).ravel(), np.repeat(load * widths / 2, 2))

    def on_girders(self, loads: ArrayLike) -> Loads:
        """For each metre of each girder, over its webs."""
        each = np.broadcast_to(np.asarray(loads, dtype=float), len(self._mesh.layout.webs))
        return self._along_girders(list(each))

    def girder_weight(self) -> Loads:
        """With the bracing."""
        shells, beams = (self._weights(slab=False, beams=beams) for beams in (False, True))
        return self._case(*shells) + self._case(*beams)

    def slab_weight(self) -> Loads:
        """With the haunches."""
        mesh = self._mesh
        slab = self._on_slab(*self._weights(slab=True, beams=False))
        haunches = mesh.bridge.material.unit_weight * np.array([one.haunch for one in mesh.profiles])
        return slab + self._along_girders([haunches[own] for own in mesh.stretch]) if haunches.any() else slab

    def self_weight(self) -> Loads:
        return self.girder_weight() + self.slab_weight()

    def _weights(self, *, slab: bool, beams: bool) -> tuple[Indices, Indices, Array]:
        family = self._assembly.beams if beams else self._assembly.shells
        kept = (family.elements.roles == SLAB) == slab
        weights = family.shares * family.elements.weights[:, None]
        return family.slots[kept].ravel(), family.nodes[kept].ravel(), weights[kept].ravel()

    def _lines(self, y: Array, loads: Array) -> Loads:
        bridge = self._mesh.bridge
        first, *_, last = bridge.support_lines(y)
        nearest = np.abs(self._deck.lines[:, None] - y).argmin(axis=0)
        knots = np.vstack([first, self._mesh.stations.s[:, nearest].clip(first, last), last])
        lengths = np.diff(knots, axis=0)
        s = knots[:-1] + lengths * _GAUSS[:, None, None]
        return self.points(s, y, lengths * bridge.arc(y) * loads / 2)

    def _along_girders(self, loads: list[Array]) -> Loads:
        """Each girder's is one number, or one for the element after each station."""
        mesh = self._mesh
        total = self._case(*(np.zeros(0, dtype=np.intp),) * 2, np.zeros(0))
        for webs, load in zip(mesh.layout.webs, loads, strict=True):
            for web in webs:
                nodes = mesh.grid[:, web[0]]
                run = np.flatnonzero((nodes[:-1] >= 0) & (nodes[1:] >= 0))
                lengths = np.diff(mesh.stations.s[:, web[0]]) * mesh.bridge.arc(mesh.layout.y[web[0]])
                halves = (lengths * load / 2 / len(webs))[run]
                slots = np.repeat([AFTER, BEFORE], len(run))
                total += self._case(slots, nodes[np.concatenate([run, run + 1])], np.tile(halves, 2))
        return total

    def _on_slab(self, slots: Indices, nodes: Indices, loads: Array) -> Loads:
        return (
            self._through_formwork(slots, nodes, loads)
            if self._mesh.bare
            else self._case(slots, nodes, loads)
        )

    def _through_formwork(self, slots: Indices, nodes: Indices, loads: Array) -> Loads:
        """Forms span from web to web. An overhang's brackets pull one flange and push the other."""
        mesh = self._mesh
        webs = np.array([web for own in mesh.layout.webs for web in own])
        web_y = mesh.layout.y[webs[:, 0]]
        s, y = mesh.places[nodes, :2].T
        total = self._along_girders([np.zeros(1)] * len(mesh.layout.webs))
        for number, (top, foot) in enumerate(webs[:, [0, -1]]):
            shares = loads * np.interp(y, web_y, np.arange(len(webs)) == number)
            mine = np.flatnonzero(shares)
            first, last = mesh.stations.supports[[0, -1], top]
            place = np.interp(s[mine], mesh.stations.s[first : last + 1, top], np.arange(first, last + 1))
            before = np.floor(place + 1e-9).astype(np.intp)
            arm = y[mine] - y[mine].clip(web_y[0], web_y[-1])
            for station, share in (
                (before, 1 - (place - before)),
                (np.minimum(before + 1, last), place - before),
            ):
                sizes, tops = shares[mine] * share, mesh.grid[station, top]
                feet = mesh.grid[station.clip(*mesh.stations.supports[[0, -1], foot]), foot]
                slot = np.where(station == first, AFTER, np.where(station == last, BEFORE, slots[mine]))
                height = mesh.profiles[0].top
                pull = sizes * arm / (height - mesh.places[feet, 2])
                total += self._case(slot, tops, sizes) + self._case(slot, feet, pull, _SIDEWAYS)
                # The top node is in the slab's plane, so a moment brings the pull down to the flange.
                total += self._case(slot, tops, -pull, _SIDEWAYS) + self._case(slot, tops, pull * height, 3)
        return total

    def _case(self, slots: Indices, nodes: Indices, loads: Array, axis: int = _UP) -> Loads:
        """The loads act against the axis."""
        count = self._assembly.count
        rows = 6 * (slots * count + nodes) + axis
        forces = sparse.csc_array((-loads, rows, np.array([0, len(rows)])), (6 * count * len(SLOTS), 1))
        forces.sum_duplicates()
        return Loads(forces)
