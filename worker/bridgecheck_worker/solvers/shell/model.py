"""A bridge's shell model, factorised once for all its load cases and influence surfaces."""

from functools import cached_property

import numpy as np
from scipy import sparse

from bridgecheck_worker.solvers.errors import OutsideLimitsError
from bridgecheck_worker.solvers.shell.assembly import AFTER, BEFORE, SLOTS, Assembly
from bridgecheck_worker.solvers.shell.checks import unbalance
from bridgecheck_worker.solvers.shell.deck_surface import DeckSurface
from bridgecheck_worker.solvers.shell.description import Array, Bridge
from bridgecheck_worker.solvers.shell.dissection import Dissection
from bridgecheck_worker.solvers.shell.forces import Forces, Rows
from bridgecheck_worker.solvers.shell.loads import Loading, Loads
from bridgecheck_worker.solvers.shell.mesh import Mesh
from bridgecheck_worker.solvers.traffic.surfaces import Surfaces

_VALUES_AT_ONCE = 2_000_000  # unknowns times influence surfaces, which bounds the memory used
_BYTES_AN_UNKNOWN = 3000


class Shell:
    """Each level's elements are that many times smaller than level 1's. A `bare` model has no slab."""

    def __init__(self, bridge: Bridge, level: int = 2, *, bare: bool = False) -> None:
        self.bridge, self.level = bridge, level
        self.mesh = Mesh(bridge, level, bare=bare)
        self.assembly = Assembly(self.mesh)
        self.deck = DeckSurface(self.mesh)
        self.loads = Loading(self.assembly, self.deck)
        self.forces = Forces(self.assembly, self.deck)
        self.unknowns = 6 * len(np.unique(self.assembly.by_slot.indices)) - len(self.mesh.held)
        self._size = 6 * self.assembly.count
        self._free = np.ones(self._size, dtype=bool)
        self._free[self.mesh.held] = False

    @property
    def nbytes(self) -> int:
        """Roughly, once it is factorised."""
        return _BYTES_AN_UNKNOWN * self.unknowns

    def coarser(self) -> "Shell":
        """The same bridge with elements twice the size, for an estimate of the mesh's error."""
        if self.level < 2:
            raise OutsideLimitsError("This is the coarsest mesh, so its error cannot be estimated.")
        return self._coarser

    def solve(self, loads: Loads) -> "Solution":
        applied = loads.at_nodes()
        solved = self.displace(applied)
        held = 6 * self.assembly.count * np.array(SLOTS)[:, None] + self.mesh.held
        by_slot = (self.assembly.rows(held.ravel()) @ solved).reshape(*held.shape, -1)
        reactions = by_slot.sum(axis=0) - applied[self.mesh.held]
        return Solution(self, loads, solved, unbalance(self.mesh, applied, reactions))

    def displace(self, forces: Array) -> Array:
        """From forces on the nodes to their displacements, by unknown and case."""
        loaded = np.flatnonzero(forces.any(axis=1) & self._free)
        return self._factors.solve(loaded, forces[loaded], np.arange(self._size))

    def influence(self, rows: Rows) -> Array:
        """A field of the deck for each row: its value under a kilonewton at each node."""
        return np.asarray(self.surfaces(rows, -np.inf, np.inf).values, dtype=float)

    def surfaces(self, rows: Rows, start: float, end: float) -> Surfaces:
        """As `influence`, for only the nodes that carry a load between s = `start` and `end`."""
        if self.mesh.bare:
            raise OutsideLimitsError("Bare girders have no deck for an influence surface.")
        s, reach = self.mesh.places[self.deck.nodes, 0], 2 * np.diff(self.mesh.stations.s, axis=0).max()
        kept = np.flatnonzero((s >= start - reach) & (s <= end + reach))
        vertical = 6 * self.deck.nodes[kept] + 2
        on_forces, on_displacements = self.split(rows)
        direct = np.concatenate([vertical + slot * self._size for slot in (AFTER, BEFORE)])
        fields = np.asarray(on_forces[:, direct].T.toarray(order="C"))
        by_slot = fields.reshape(2, len(kept), len(rows))
        step = max(_VALUES_AT_ONCE * len(s) // (self._size * len(kept)), 32)
        for first in range(0, len(rows), step):
            some = on_displacements[first : first + step]
            loaded = np.flatnonzero(np.bincount(some.indices, minlength=self._size) * self._free)
            by_slot[..., first : first + step] -= self._factors.solve(
                loaded, some[:, loaded].T.toarray(), vertical
            )
        return Surfaces(np.concatenate([kept, kept + len(s)]), fields)

    def split(self, rows: Rows) -> tuple[sparse.csr_array, sparse.csr_array]:
        """A row's value is the second times the displacements, less the first times the loads."""
        slots = len(SLOTS) * self._size
        on_forces = rows.weights[:, :slots]
        used = np.unique(on_forces.indices).astype(np.intp)
        return on_forces, on_forces[:, used] @ self.assembly.rows(used) + rows.weights[:, slots:]

    @cached_property
    def _coarser(self) -> "Shell":
        return Shell(self.bridge, self.level // 2, bare=self.mesh.bare)

    @cached_property
    def _factors(self) -> Dissection:
        stiffness, nodes = self.assembly.restrained()
        # By station rather than s, so that nodes which have moved along stay in one cut.
        station = np.searchsorted(self.mesh.stations.middles, self.mesh.places[:, 0])
        return Dissection(stiffness, np.column_stack([station, self.mesh.places[:, 1].round(6)]), nodes)


class Solution:
    """`unbalance` is the worst force or moment left over, as a share of its case's loads."""

    def __init__(self, shell: Shell, loads: Loads, solved: Array, unbalance: float) -> None:
        self._shell, self._loads, self._solved, self.unbalance = shell, loads, solved, unbalance

    def read(self, rows: Rows) -> Array:
        """By row and case."""
        on_forces, on_displacements = self._shell.split(rows)
        return np.asarray(on_displacements @ self._solved - (on_forces @ self._forces).toarray())

    @cached_property
    def _forces(self) -> sparse.csr_array:
        """By row, as each product needs them."""
        return sparse.csr_array(self._loads.forces)

    @property
    def displacements(self) -> Array:
        """By node, Cartesian axis and case."""
        return self._shell.mesh.in_space(self._solved.reshape(-1, 6, self._solved.shape[1])[:, :3])
