"""A Cholesky factorisation in dense blocks along the band, for hundreds of load cases at once.

SuperLU and LAPACK's banded routines substitute one case at a time. Here each step is a matrix product,
which is several times faster.
"""

import functools

import numpy as np
from scipy import linalg, sparse
from scipy.sparse.csgraph import reverse_cuthill_mckee

from bridgecheck_worker.solvers.errors import SolverError
from bridgecheck_worker.solvers.traffic.surfaces import Array, Indices


class BandedCholesky:
    def __init__(self, stiffness: sparse.csr_array) -> None:
        self.order = reverse_cuthill_mckee(stiffness, symmetric_mode=True)
        banded = sparse.csr_array(stiffness[self.order][:, self.order])
        self._blocks = _blocks(banded)
        self._inverses: list[Array] = []  # of the factor's diagonal blocks
        self._below: list[Array] = []  # the factor's block to the left of each of those
        previous, inverse = slice(0, 0), np.zeros((0, 0))
        for block in self._blocks:
            rows = banded[block]
            below = rows[:, previous].toarray() @ inverse.T
            try:
                factor = linalg.cholesky(rows[:, block].toarray() - below @ below.T, lower=True)
            except linalg.LinAlgError as error:
                raise SolverError("The grillage is singular: a member has no stiffness.") from error
            previous, inverse = block, linalg.solve_triangular(factor, np.eye(len(factor)), lower=True)
            self._inverses.append(inverse)
            self._below.append(below)

    def solve(self, loads: Array) -> Array:
        """The displacements, with a column for each load case. They overwrite `loads`."""
        steps = list(zip(self._blocks, self._inverses, self._below, strict=True))
        carried = np.zeros((0, loads.shape[1]))
        for block, inverse, below in steps:
            rows = self.order[block]
            loads[rows] = carried = inverse @ (loads[rows] - below @ carried)
        carried = np.zeros_like(carried)
        for block, inverse, below in reversed(steps):
            rows = self.order[block]
            loads[rows] = solved = inverse.T @ (loads[rows] - carried)
            carried = below.T @ solved
        return loads

    def solve_part(self, loads: sparse.csr_array, wanted: Indices) -> Array:
        """The `wanted` displacements, at the cost of only the blocks from there to the loads."""
        position = np.argsort(self.order)
        touched = position[np.union1d(wanted, np.flatnonzero(np.diff(loads.indptr)))]
        starts = [block.start for block in self._blocks]
        first, last = np.searchsorted(starts, [touched.min(), touched.max()], side="right") - 1
        offset = starts[first]
        part = loads[self.order[offset : self._blocks[last].stop]].toarray(order="C")
        steps = [
            (part[block.start - offset : block.stop - offset], self._inverses[n], self._below[n])
            for n, block in enumerate(self._blocks[first : last + 1], first)
        ]
        carried = None
        for rows, inverse, below in steps:
            if carried is not None:
                rows -= below @ carried
            elif not rows.any():
                continue
            rows[:] = carried = inverse @ rows
        rows = steps[-1][0]
        rows[:] = self._beyond[last] @ rows
        carried = np.zeros_like(rows)
        for rows, inverse, below in reversed(steps):
            rows[:] = inverse.T @ (rows - carried)
            carried = below.T @ rows
        return np.asarray(part[position[wanted] - offset])

    @functools.cached_property
    def _beyond(self) -> list[Array]:
        """For each block, what both sweeps over all the unloaded blocks after it would do to it."""
        found = [np.eye(len(self._inverses[-1]))]
        for inverse, below in zip(self._inverses[:0:-1], self._below[:0:-1], strict=True):
            passed = inverse @ below
            found.append(np.eye(below.shape[1]) + passed.T @ found[-1] @ passed)
        return found[::-1]


def _blocks(banded: sparse.csr_array) -> list[slice]:
    """Runs of rows, each coupled to the runs next to it and no others."""
    furthest = np.maximum.accumulate(np.maximum.reduceat(banded.indices, banded.indptr[:-1]))
    blocks = [slice(0, 1)]
    while (start := blocks[-1].stop) < len(furthest):
        blocks.append(slice(start, max(start, int(furthest[start - 1])) + 1))
    return blocks
