"""A Cholesky factorisation by nested dissection, in dense blocks.

The mesh is cut in two again and again, and each cut is eliminated after both its halves. Time and memory
grow in step with a bridge's length, and each stage of a solution is a matrix product over all load cases.
"""

from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.linalg import blas, lapack

from bridgecheck_worker.solvers.errors import SolverError
from bridgecheck_worker.solvers.shell.description import Array, Indices

_LEAF_NODES = 16
_LEAST_PIVOT = 1e-12  # of the stiffness that it began with: below this only rounding holds the structure
_FEW_CASES = 16  # up to this many, it is quicker to work a front whole than to pick out what is needed
_SIX = np.arange(6)


@dataclass(frozen=True)
class _Front:
    own: slice
    later: Indices
    inverse: Array  # of the factor's diagonal block
    below: Array


class Dissection:
    """`places` has, for each node, the coordinates by which the mesh may be cut. Other nodes stay still."""

    def __init__(self, stiffness: sparse.bsr_array, places: Array, nodes: Indices) -> None:
        rows = np.repeat(np.arange(len(places)), np.diff(stiffness.indptr))
        columns = stiffness.indices.astype(np.intp)
        parts = _dissect(nodes, rows[rows < columns], columns[rows < columns], places)
        order = np.concatenate([part for part, _ in parts])
        # Nodes that stay still come last, where no front reaches them.
        rank = np.full(len(places), len(order), dtype=np.intp)
        rank[order] = np.arange(len(order))
        self._rank = _unknowns(rank)
        self._front_of = np.repeat(np.arange(len(parts) + 1), [*(6 * len(part) for part, _ in parts), 6])
        self._parents = _parents(parts)
        rows, columns = rank[rows], rank[columns]
        lower = np.flatnonzero(rows >= columns)
        lower = lower[np.argsort(columns[lower], kind="stable")]
        self._fronts = _factorise(parts, rows[lower], columns[lower], stiffness.data[lower])

    def solve(self, loaded: Indices, loads: Array, wanted: Indices) -> Array:
        """The `wanted` displacements under `loads` on the `loaded` unknowns, with a column for each case.

        Only the fronts between those unknowns and the first cut are used, so a local question is cheap.
        """
        forward, back = self._reached(loaded), self._reached(wanted)
        is_used = np.zeros(len(self._fronts) + 1, dtype=bool)
        is_used[[*forward, *back, -1]] = True
        row = np.cumsum(is_used[self._front_of]) - 1
        x = np.zeros((row[-1] + 1, loads.shape[1]))
        x[row[self._rank[loaded]]] = loads
        x[-6:] = 0
        is_few = x.shape[1] <= _FEW_CASES
        for front in (self._fronts[number] for number in forward):
            own, later = x[row[front.own.start] :][: len(front.inverse)], row[front.later]
            # A force's row loads few nodes.
            if not is_few and 2 * len(cases := np.flatnonzero(own.any(axis=0))) < x.shape[1]:
                own[:, cases] = solved = front.inverse @ own[:, cases]
                x[later[:, None], cases] -= front.below @ solved
            else:
                own[:] = front.inverse @ own
                x[later] = x.take(later, axis=0) - front.below @ own
        is_wanted = np.zeros(len(self._front_of), dtype=bool)
        is_wanted[self._rank[wanted]] = True
        cuts = {self._parents[number] for number in back}
        for number in reversed(back):
            front = self._fronts[number]
            own, later = x[row[front.own.start] :][: len(front.inverse)], x.take(row[front.later], axis=0)
            if is_few or number in cuts or is_wanted[front.own].all():
                own[:] = front.inverse.T @ (own - front.below.T @ later)
            else:  # no other group reads this one, so only what is wanted of it is found
                some = np.flatnonzero(is_wanted[front.own])
                inverse = front.inverse[:, some]
                own[some] = inverse.T @ own - (front.below @ inverse).T @ later
        return np.asarray(x[row[self._rank[wanted]]])

    def _reached(self, unknowns: Indices) -> list[int]:
        reached = {len(self._fronts)}
        for number in np.flatnonzero(np.bincount(self._front_of[self._rank[unknowns]])).tolist():
            while number not in reached:
                reached.add(number)
                number = self._parents[number]
        return sorted(reached)[:-1]


def _parents(parts: list[tuple[Indices, int]]) -> list[int]:
    """The group that joins each, or one past the last."""
    parents = [len(parts)] * len(parts)
    waiting: list[int] = []
    for number, (_, joined) in enumerate(parts):
        for _ in range(joined):
            parents[waiting.pop()] = number
        waiting.append(number)
    return parents


def _unknowns(nodes: Indices) -> Indices:
    return (6 * nodes[:, None] + _SIX).ravel()


def _dissect(nodes: Indices, starts: Indices, ends: Indices, places: Array) -> list[tuple[Indices, int]]:
    """Groups of nodes in the order of elimination, each with the number of groups that it joins."""
    parts: list[tuple[Indices, int]] = []
    side = np.zeros(len(places), dtype=np.int8)

    def cut(nodes: Indices, starts: Indices, ends: Indices) -> int:
        """Adds the groups for these nodes and the links among them, and counts those left unjoined."""
        choices = []
        for values in places.T if len(nodes) > _LEAF_NODES else ():
            here = np.sort(values[nodes])
            middle = here[len(here) // 2]
            if middle > here[0]:
                first, second = values[starts] < middle, values[ends] < middle
                across = np.concatenate([ends[first > second], starts[second > first]])
                choices.append((np.unique(across), values, middle))
        if not choices:
            parts.extend([(nodes, 0)] if len(nodes) else [])
            return min(len(nodes), 1)
        separator, values, middle = min(choices, key=lambda choice: len(choice[0]))
        side[nodes] = values[nodes] >= middle
        side[separator] = 2
        of_nodes, of_links = side[nodes], np.maximum(side[starts], side[ends])
        joined = sum(
            cut(nodes[of_nodes == half], starts[of_links == half], ends[of_links == half]) for half in (0, 1)
        )
        if not len(separator):
            return joined
        parts.append((separator, joined))
        return 1

    cut(nodes, starts, ends)
    return parts


def _factorise(
    parts: list[tuple[Indices, int]], rows: Indices, columns: Indices, blocks: Array
) -> list[_Front]:
    """From the blocks on and below the diagonal, in order of column. Only lower triangles are ever read."""
    limits = np.cumsum([0, *(len(part) for part, _ in parts)])
    firsts = np.searchsorted(columns, limits)
    least = _LEAST_PIVOT * np.einsum("nii->ni", blocks[rows == columns]).ravel()
    position = np.zeros(limits[-1], dtype=np.intp)
    fronts: list[_Front] = []
    waiting: list[tuple[Indices, Array]] = []
    for number, (_, joined) in enumerate(parts):
        start, stop = limits[number : number + 2]
        mine = slice(*firsts[number : number + 2])
        halves = [waiting.pop() for _ in range(joined)]
        nodes = np.unique(np.concatenate([rows[mine], *(later for later, _ in halves)]))
        position[nodes] = np.arange(len(nodes))
        dense = np.zeros((len(nodes), 6, len(nodes), 6))
        dense[position[rows[mine]], :, position[columns[mine]]] = blocks[mine]
        front = dense.reshape(6 * len(nodes), -1)
        for later, remainder in halves:
            _add_lower(front, position[later], remainder)

        own, size, later = slice(6 * start, 6 * stop), 6 * (stop - start), nodes[stop - start :]
        factor, failed = lapack.dpotrf(front[:size, :size], lower=True)
        if failed or not (factor.diagonal() ** 2 > least[own]).all():
            raise SolverError("The shell model is singular: a part of the bridge is free to move.")
        inverse = lapack.dtrtri(factor, lower=True, overwrite_c=True)[0]
        below, remainder = front[size:, :size] @ inverse.T, front[size:, size:]
        if len(later):
            remainder = blas.dsyrk(-1.0, below.T, 1.0, remainder.T, trans=True).T
        waiting.append((later, remainder))
        fronts.append(_Front(own, _unknowns(later), inverse, below))
    return fronts


def _add_lower(front: Array, positions: Indices, remainder: Array) -> None:
    """Adds by runs of neighbouring nodes, which is much quicker than entry by entry."""
    breaks = (np.flatnonzero(np.diff(positions) > 1) + 1).tolist()
    runs = [
        (slice(6 * start, 6 * stop), slice(6 * positions[start], 6 * (positions[start] + stop - start)))
        for start, stop in zip([0, *breaks], [*breaks, len(positions)], strict=True)
        if stop > start
    ]
    for number, (rows, to_rows) in enumerate(runs, start=1):
        for columns, to_columns in runs[:number]:
            front[to_rows, to_columns] += remainder[rows, columns]
