"""The whole structure's stiffness and weight. Equal elements are formed once, on a curve too.

What the elements put on a node is kept in three slots: from those after its station, from those before it,
and from bracing. The forces on a cut are then one slot of its nodes, so they obey statics exactly.
"""

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from bridgecheck_worker.solvers.shell.description import Array, Indices
from bridgecheck_worker.solvers.shell.elements import beam_end_forces, corner_areas, shell_stiffness
from bridgecheck_worker.solvers.shell.mesh import Mesh
from bridgecheck_worker.solvers.shell.parts import BRACING, SLAB, Elements

AFTER, BEFORE, ACROSS = SLOTS = (0, 1, 2)
_DECIMALS = 10  # elements that agree this far are equal
_AT_ONCE = 512  # elements formed together, which bounds the memory used


@dataclass(frozen=True)
class Family:
    """Shells or beams. `kinds` numbers the different ones, and `shares` has each corner's area or length."""

    elements: Elements
    nodes: Indices
    slots: Indices
    kinds: Indices
    shares: Array


class Assembly:
    """`by_slot` has a row for each slot, node and displacement. `beam_forces` is by kind of beam."""

    def __init__(self, mesh: Mesh) -> None:
        self.mesh, self.count = mesh, len(mesh.space)
        shells, beams = mesh.shells, mesh.beams
        chosen, kinds = self._kinds(shells)
        formed = [self.shell_stiffness(chosen[n : n + _AT_ONCE]) for n in range(0, len(chosen), _AT_ONCE)]
        self.shells = self._family(shells, kinds, corner_areas(mesh.point_space[shells.points[chosen]]))

        chosen, kinds = self._kinds(beams)
        ends, nodes, headings = self._geometry(beams.points[chosen])
        self.beam_forces, of_beams = beam_end_forces(ends, nodes, headings, beams.sections[chosen])
        halves = np.linalg.norm(ends - ends[:, ::-1], axis=2) / 2
        self.beams = self._family(beams, kinds, halves)
        self.by_slot = self._summed([(self.shells, np.concatenate(formed)), (self.beams, of_beams)])

    def shell_stiffness(self, chosen: Indices) -> Array:
        shells = self.mesh.shells
        return shell_stiffness(*self._geometry(shells.points[chosen]), *shells.sections[chosen].T)

    def stiff(self, family: Family) -> Indices:
        """The elements that have stiffness."""
        return np.flatnonzero((family.elements.roles != SLAB) | (not self.mesh.bare))

    def rows(self, chosen: Indices) -> sparse.csr_array:
        """These rows of `by_slot`, without a copy of the rest."""
        whole, (nodes, place) = self.by_slot, np.unique(chosen // 6, return_inverse=True)
        counts = whole.indptr[nodes + 1] - whole.indptr[nodes]
        starts = np.concatenate([[0], counts.cumsum()])
        blocks = np.arange(starts[-1]) + np.repeat(whole.indptr[nodes] - starts[:-1], counts)
        shape = 6 * len(nodes), whole.shape[1]
        part = sparse.bsr_array((whole.data[blocks], whole.indices[blocks], starts), shape)
        return part.tocsr()[6 * place + chosen % 6]

    def restrained(self) -> tuple[sparse.bsr_array, Indices]:
        """The stiffness with each held displacement set apart, and the nodes that have any."""
        by_slot, count = self.by_slot, self.count
        rows = np.repeat(np.arange(len(SLOTS) * count) % count, np.diff(by_slot.indptr))
        blocks = by_slot.data.reshape(-1, 36)
        whole = _block_matrix(
            rows, by_slot.indices.astype(np.intp), np.arange(len(rows)), blocks, (count, count)
        )
        rows = np.repeat(np.arange(count), np.diff(whole.indptr))
        held = np.zeros((count, 6), dtype=bool)
        held.flat[self.mesh.held] = True
        touched = np.flatnonzero(
            np.isin(rows, self.mesh.held // 6) | np.isin(whole.indices, self.mesh.held // 6)
        )
        row, column = rows[touched], whole.indices[touched]
        cleared = held[row, :, None] | held[column, None, :]
        unit = (row == column)[:, None, None] * np.eye(6)
        whole.data[touched] = np.where(cleared, unit, whole.data[touched])
        return whole, np.unique(rows)

    def _geometry(self, points: Indices) -> tuple[Array, Array, Array]:
        nodes = self.mesh.node_of[points]
        return self.mesh.point_space[points], self.mesh.space[nodes], self.mesh.heading[nodes]

    def _kinds(self, elements: Elements) -> tuple[Indices, Indices]:
        """One element of each kind, and the kind of each. They are compared as seen from their first node."""
        corners, nodes, headings = self._geometry(elements.points)
        plan = corners[..., 0] + 1j * corners[..., 1]
        plan = (plan - plan[:, :1]) * np.exp(-1j * headings[:, :1])
        shape = [plan.real, plan.imag, headings - headings[:, :1], corners[..., 2], nodes[..., 2]]
        keys = np.hstack([np.hstack(shape).round(_DECIMALS) + 0.0, elements.sections])
        as_bytes = np.ascontiguousarray(keys).view(f"V{keys.itemsize * keys.shape[1]}").ravel()
        _, chosen, kinds = np.unique(as_bytes, return_index=True, return_inverse=True)
        return chosen, kinds

    def _family(self, elements: Elements, kinds: Indices, shares: Array) -> Family:
        along = np.repeat([AFTER, BEFORE], elements.points.shape[1] // 2)
        slots = np.where(elements.roles[:, None] == BRACING, ACROSS, along)
        return Family(elements, self.mesh.node_of[elements.points], slots, kinds, shares[kinds])

    def _summed(self, families: list[tuple[Family, Array]]) -> sparse.bsr_array:
        rows, columns, sources, blocks = [], [], [], []
        start = 0
        for family, matrices in families:
            stiff, corners = self.stiff(family), family.nodes.shape[1]
            nodes = family.nodes[stiff]
            rows.append(np.repeat(family.slots[stiff] * self.count + nodes, corners))
            columns.append(np.tile(nodes, corners).ravel())
            sources.append((start + corners**2 * family.kinds[stiff, None] + np.arange(corners**2)).ravel())
            blocks.append(matrices.reshape(-1, corners, 6, corners, 6).swapaxes(2, 3).reshape(-1, 36))
            start += len(blocks[-1])
        row, column, source = map(np.concatenate, (rows, columns, sources))
        return _block_matrix(
            row, column, source, np.concatenate(blocks), (len(SLOTS) * self.count, self.count)
        )


def _block_matrix(
    rows: Indices, columns: Indices, sources: Indices, blocks: Array, shape: tuple[int, int]
) -> sparse.bsr_array:
    """Adds the block numbered by each of `sources` at its row and column."""
    keys = rows.astype(np.int64) * shape[1] + columns
    order = np.argsort(keys, kind="stable")
    firsts = np.flatnonzero(np.diff(keys[order], prepend=-1))
    summing = sparse.csr_array(
        (np.ones(len(order)), sources[order], np.append(firsts, len(order))), (len(firsts), len(blocks))
    )
    starts = np.searchsorted(rows[order[firsts]], np.arange(shape[0] + 1))
    data = np.asarray(summing @ blocks).reshape(-1, 6, 6)
    return sparse.bsr_array((data, columns[order[firsts]], starts), (6 * shape[0], 6 * shape[1]))
