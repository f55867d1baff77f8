"""The grillage's stiffness, factorised once, and the influence surface of any member force.

Each node has a deflection w (downward) and its slopes along and across the bridge. Cross members meet
a girder anywhere along it, through the girder element's own shape functions, so a skew deck keeps
regular elements and slab strips at right angles to the girders.

A "field" holds the six end displacements of every girder element separately. It can therefore carry
the kink or slip whose deflected shape is an influence surface (Müller-Breslau).
"""

import math

import numpy as np
from numpy.typing import NDArray
from scipy import sparse
from scipy.sparse.linalg import splu

from bridgecheck_worker.solvers.errors import SolverError
from bridgecheck_worker.solvers.grillage.banded import BandedCholesky
from bridgecheck_worker.solvers.grillage.deck import CONCRETE_SHEAR_RATIO, Array, Deck
from bridgecheck_worker.solvers.traffic.surfaces import Surfaces

Indices = NDArray[np.intp]
Point = tuple[Indices, Array, Indices]  # line, x and element
Matrix = sparse.csr_array

SECTIONS = 20  # places in each span at which moments are read
GRADING = (0.15, 0.45)  # more nodes in the section beside a support, where the girders' twist changes fast
STEPS = 160  # vehicle positions in the shortest span
MAX_ELEMENTS = 20_000
MANY_UNKNOWNS = 300_000  # over all load cases: past this a second, blocked factorisation pays for itself
_USUAL_CASES = 100
TOLERANCE = 1e-6
DEFLECTION, SLOPE, TWIST, FAR_END = 0, 1, 2, 3  # offsets among an element's six displacements


def hermite(t: Array, length: Array | float) -> Array:
    """The cubic shape functions for deflection and slope at each end, on the last axis."""
    s = 1 - t
    return np.stack([s * s * (1 + 2 * t), length * t * s * s, t * t * (1 + 2 * s), -length * t * t * s], -1)


class Grillage:
    precision = np.float32  # seven figures are ample for a search, at half the memory traffic

    def __init__(self, deck: Deck, refinement: int = 1) -> None:
        self.deck, self.steady = deck, deck.steady
        self.refinement = refinement
        self.per_span = (SECTIONS + 2 * len(GRADING)) * refinement
        self.per_line = self.per_span * len(deck.spans)
        self.size = 6 * deck.count * self.per_line
        if self.size > 6 * MAX_ELEMENTS:
            raise SolverError(f"The grillage needs {self.size // 6} elements; the limit is {MAX_ELEMENTS}.")
        self.step = float(np.min(deck.spans if deck.steady else np.diff(deck.supports, axis=0))) / STEPS
        self.nodes = self._nodes()
        self._members = self._girders() + self._slab() + self._frames()
        self._whole = self._members + self._diaphragms()
        self._spread = self._free_displacements()
        self._banded: BandedCholesky | None = None
        try:
            self._factors = splu(
                sparse.csc_array(self._stiffness()),
                permc_spec="MMD_AT_PLUS_A",
                diag_pivot_thresh=0.0,
                options={"SymmetricMode": True},
            )
        except RuntimeError as error:
            raise SolverError("The grillage is singular: a member has no stiffness.") from error

    @property
    def nbytes(self) -> int:
        """Roughly: the factors, and as much again for the stiffnesses."""
        return 24 * int(self._factors.nnz)

    def end(self, node: int, offset: int, *, before: bool) -> Indices:
        """Where a field holds a displacement of the element before or after a node, on every line."""
        element = np.arange(self.deck.count) * self.per_line + node - before
        return 6 * element + offset + FAR_END * before

    def section_nodes(self, span: int) -> list[int]:
        """The nodes within a span at which moments are read."""
        return [self.per_span * span + self.refinement * (len(GRADING) + n) for n in range(1, SECTIONS)]

    def influence(self, releases: Matrix) -> Array:
        """The field for each column of unit kinks or slips. Times a load vector, it gives that force."""
        loads = -(self._spread.T @ (self._members @ releases))
        if math.prod(loads.shape) > MANY_UNKNOWNS:
            self._banded = self._banded or BandedCholesky(self._stiffness())
            displacements = self._banded.solve(loads.toarray(order="C"))
        else:
            displacements = self._factors.solve(loads.toarray(order="F"))
        fields = np.asarray(self._spread @ displacements)
        released = releases.tocoo()
        fields[released.row, released.col] += released.data
        return fields

    def surfaces(self, releases: Matrix, start: float, end: float) -> Surfaces:
        """As `influence`, for only the elements that carry a load between x = `start` and `end`."""
        lines = np.arange(self.deck.count)
        first, last = (self._point(lines, np.full(len(lines), x))[2] for x in (start, end))
        elements = np.arange(self.per_line)
        rows = np.flatnonzero(np.repeat((elements >= first[:, None]) & (elements <= last[:, None]), 6))
        if not self.steady or self._spread.shape[1] * _USUAL_CASES <= MANY_UNKNOWNS:
            return Surfaces(rows, self.influence(releases)[rows].astype(self.precision))
        self._banded = self._banded or BandedCholesky(self._stiffness())
        spread = self._spread[rows]
        wanted = np.unique(spread.indices).astype(np.intp)
        solved = self._banded.solve_part(Matrix(self._spread.T @ (self._members @ -releases)), wanted)
        fields = np.asarray(spread[:, wanted].astype(self.precision) @ solved.astype(self.precision))
        released = releases[rows].tocoo()
        fields[released.row, released.col] += released.data
        return Surfaces(rows, fields)

    def end_search(self) -> None:
        """Frees the blocked factorisation, which single load cases do not use."""
        self._banded = None

    def end_forces(self, loads: Array) -> tuple[Array, Array]:
        """By a direct solution: the force that matches each release, and the reaction at each bearing."""
        field = self._spread @ self._factors.solve(self._spread.T @ loads)
        unbalanced = loads - self._whole @ field
        at_nodes = np.zeros_like(self.nodes)
        by_element = unbalanced.reshape(self.deck.count, self.per_line, 6)
        at_nodes[:, :-1] += by_element[..., DEFLECTION]
        at_nodes[:, 1:] += by_element[..., FAR_END + DEFLECTION]
        return loads - self._members @ field, at_nodes[:, :: self.per_span].T

    def along(self, x: Array) -> Matrix:
        """From a field to each line's deflection and cross slope at each x: rows by x, line and those two."""
        line = np.tile(np.arange(self.deck.count), len(x))
        places, shapes = self._shapes(self._point(line, np.repeat(x, self.deck.count)))
        return self._rows(shapes[:, ::2], places)

    def across(self, y: Array) -> Array:
        """From the lines' deflections and cross slopes to the slab's deflection under a wheel at each y."""
        if not self.deck.dispersal:
            return self._across(y)
        spread = np.add.outer(self.deck.dispersal * np.linspace(-3 / 8, 3 / 8, 4), y)
        return np.asarray(self._across(spread.ravel()).reshape(*spread.shape, -1).mean(axis=0))

    def _across(self, y: Array) -> Array:
        deck = self.deck
        if deck.count == 1:
            return np.tile([1.0, 0.0], (len(y), 1))
        inside = y.clip(deck.lines[0], deck.lines[-1])
        bay = np.minimum(np.searchsorted(deck.lines, inside, side="right") - 1, deck.count - 2)
        shapes = hermite((inside - deck.lines[bay]) / deck.bays[bay], deck.bays[bay])
        shapes[:, 1] += np.minimum(y - inside, 0)  # an overhang is a cantilever from the outer girder
        shapes[:, 3] += np.maximum(y - inside, 0)
        weights = np.zeros((len(y), 2 * deck.count))
        np.put_along_axis(weights, 2 * bay[:, None] + np.arange(4), shapes, axis=1)
        return weights

    def on_deck(self, x: Array, y: Array) -> NDArray[np.bool_]:
        ends = self.deck.support_lines(y)
        return np.asarray((x >= ends[0] - TOLERANCE) & (x <= ends[-1] + TOLERANCE))

    def point_loads(self, x: Array, y: Array, loads: Array) -> Array:
        """The load vector for wheels at (x, y). Those off the deck carry nothing."""
        on_lines = self.across(y) * (loads * self.on_deck(x, y))[:, None]
        return np.asarray(self.along(x).T @ on_lines.ravel())

    def line_loads(self) -> Array:
        """The load vector for a unit load along every line."""
        length = np.diff(self.nodes).ravel()
        half, moment, none = length / 2, length**2 / 12, np.zeros_like(length)
        return np.stack([half, moment, none, half, -moment, none], -1).ravel()

    def _stiffness(self) -> Matrix:
        return Matrix(self._spread.T @ self._whole @ self._spread)

    def _nodes(self) -> Array:
        supports = self.deck.supports
        sections = np.linspace(supports[:-1], supports[1:], SECTIONS + 1)
        # A moment peaks under an axle, so the sections sit where the moving vehicle stops.
        sections[1:-1] = self.deck.in_steps(sections[1:-1], self.step) * self.step
        first = [sections[0] + share * (sections[1] - sections[0]) for share in GRADING]
        last = [sections[-1] + share * (sections[-2] - sections[-1]) for share in GRADING]
        graded = np.sort(np.concatenate([sections, first, last]), axis=0)
        nodes = np.linspace(graded[:-1], graded[1:], self.refinement, endpoint=False)
        return np.column_stack([nodes.transpose(3, 2, 1, 0).reshape(self.deck.count, -1), supports[-1]])

    def _free_displacements(self) -> Matrix:
        numbers = np.arange(3 * self.nodes.size).reshape(*self.nodes.shape, 3)
        free = np.ones(numbers.shape, dtype=bool)
        free[:, :: self.per_span, DEFLECTION] = False
        if self.deck.count == 1:
            free[..., -1] = False  # nothing else stops a lone girder from rolling over
        columns = np.concatenate([numbers[:, :-1], numbers[:, 1:]], axis=2).ravel()
        spread = Matrix((np.ones(self.size), columns, np.arange(self.size + 1)), (self.size, numbers.size))
        return Matrix(spread[:, numbers[free]])

    def _point(self, line: Indices, x: Array) -> Point:
        apart = 2 * np.ptp(self.nodes) * np.arange(self.deck.count)  # so that one search serves every line
        inside = x.clip(self.nodes[line, 0], self.nodes[line, -1]) + TOLERANCE
        found = np.searchsorted((self.nodes + apart[:, None]).ravel(), inside + apart[line]) - 1
        return line, x, np.minimum(found - line * (self.per_line + 1), self.per_line - 1)

    def _shapes(self, point: Point) -> tuple[Indices, Array]:
        """The element's places in a field, and its weights for the deflection and both slopes there."""
        line, x, element = point
        start = self.nodes[line, element]
        length = self.nodes[line, element + 1] - start
        t = ((x - start) / length).clip(0, 1)
        s = 1 - t
        slope = np.stack([-6 * t * s / length, s * (1 - 3 * t), 6 * t * s / length, t * (1 - 3 * s)], -1)
        shapes = np.zeros((len(x), 3, 6))
        # In a skew corner the slab reaches past a girder's end, and moves with that end.
        shapes[:, 0, [0, 1, 3, 4]] = hermite(t, length) + slope * (x - start - t * length)[:, None]
        shapes[:, 1, [0, 1, 3, 4]] = slope
        shapes[:, 2, 2], shapes[:, 2, 5] = s, t
        return 6 * (line * self.per_line + element)[:, None] + np.arange(6), shapes

    def _rows(self, weights: Array, places: Indices) -> Matrix:
        count, rows, columns = weights.shape
        indices = np.broadcast_to(places[:, None], weights.shape).ravel()
        starts = np.arange(count * rows + 1) * columns
        return Matrix((weights.ravel(), indices, starts), (count * rows, self.size))

    def _beams(
        self,
        a: Point,
        b: Point,
        bending: Array | float,
        torsion: Array | float,
        shear: Array | float = math.inf,
    ) -> Matrix:
        """The stiffness of straight members from a to b, from their twist and two bending modes."""
        (places_a, at_a), (places_b, at_b) = self._shapes(a), self._shapes(b)
        # A member lies along one line, or crosses the bay to the right of it.
        dx, dy = b[1] - a[1], (b[0] - a[0]) * np.append(self.deck.bays, 0.0)[a[0]]
        length = np.hypot(dx, dy)
        none = np.zeros_like(length)
        twist = np.stack([none, -dy / length, dx / length], -1)
        slope = np.stack([none, dx / length, dy / length], -1)
        chord = np.stack([2 / length, none, none], -1)
        strain_a = np.stack([-twist, -slope, slope + chord], 1) @ at_a
        strain_b = np.stack([twist, slope, slope - chord], 1) @ at_b
        sway = 3 * bending / (1 + 12 * bending / (shear * length**2))
        rigidity = np.stack([torsion / length, bending / length, sway / length], -1)
        weights = np.concatenate([strain_a, strain_b], 2) * np.sqrt(rigidity)[..., None]
        strains = self._rows(weights, np.concatenate([places_a, places_b], 1))
        return Matrix(strains.T @ strains)

    def _girders(self) -> Matrix:
        deck = self.deck
        line, element = np.divmod(np.arange(deck.count * self.per_line), self.per_line)
        slab = CONCRETE_SHEAR_RATIO * deck.slab_widths * deck.thickness**3 / 6
        a, b = ((line, self.nodes[line, element + end], element) for end in (0, 1))
        if not deck.stretches:
            return self._beams(a, b, np.array(deck.bending)[line], (deck.torsion + slab)[line])
        bending = self._by_element(np.array([stretch.bending for stretch in deck.stretches]))
        torsion = self._by_element(np.array([stretch.torsion + slab for stretch in deck.stretches]))
        return self._beams(a, b, bending, torsion)

    def _by_element(self, stiffness: Array) -> Array:
        """From stiffnesses by stretch and line. An element across a change has its parts' flexibility."""
        deck = self.deck
        centre = np.cumsum([0.0, *deck.spans])
        ends = np.array([0.0, *(stretch.end for stretch in deck.stretches[:-1]), centre[-1]])
        elements = []
        for nodes, supports, own in zip(self.nodes, deck.supports.T, stiffness.T, strict=True):
            x = np.interp(nodes, supports, centre)
            flexibility = np.interp(x, ends, np.cumsum([0.0, *(np.diff(ends) / own)]))
            elements.append(np.diff(x) / np.diff(flexibility))
        return np.concatenate(elements)

    def _slab(self) -> Matrix:
        """Two strips between each node and the next on either girder of a bay, at the Gauss points."""
        cuts = np.sort(np.concatenate([self.nodes[:-1], self.nodes[1:]], axis=1))
        bay, cut = np.nonzero(np.diff(cuts) > TOLERANCE)
        start, length = cuts[bay, cut], np.diff(cuts)[bay, cut]
        x = (start + length * (0.5 + np.array([[-0.5], [0.5]]) / math.sqrt(3))).ravel()
        bay, breadth = np.tile(bay, 2), np.tile(length / 2, 2)
        # In a skew corner only part of a strip's length is on the deck.
        for ends, inward in ((self.nodes[:, 0], 1), (self.nodes[:, -1], -1)):
            a, b = inward * (x - ends[bay]), inward * (x - ends[bay + 1])
            breadth = breadth * (np.maximum(a, b) / np.maximum(abs(a - b), TOLERANCE)).clip(0, 1)
        bending = breadth * self.deck.thickness**3 / 12
        return self._beams(
            self._point(bay, x), self._point(bay + 1, x), bending, 2 * CONCRETE_SHEAR_RATIO * bending
        )

    def _frames(self) -> Matrix:
        deck, frames = self.deck, self.deck.frames
        if frames is None:
            return Matrix((self.size, self.size))
        bays, near, far = [], [], []
        for span, start, end in zip(deck.spans, deck.supports[:-1], deck.supports[1:], strict=True):
            count = math.ceil(span / frames.spacing - 0.01)
            if frames.square:
                reach = math.ceil(np.ptp(np.concatenate([start, end])) / span * count)
                along = start.mean() + span / count * np.arange(-reach, reach + 1)
                x = np.tile(along[:, None], deck.count)
            else:
                x = np.linspace(start, end, count + 1)
            clear = (x > start + self.step) & (x < end - self.step)
            frame, bay = np.nonzero(clear[:, :-1] & clear[:, 1:])
            bays.append(bay)
            near.append(x[frame, bay])
            far.append(x[frame, bay + 1])
        bay = np.concatenate(bays)
        a, b = self._point(bay, np.concatenate(near)), self._point(bay + 1, np.concatenate(far))
        return self._beams(a, b, frames.bending, 0.0, np.broadcast_to(frames.shear, deck.bays.shape)[bay])

    def _diaphragms(self) -> Matrix:
        support, bay = np.indices((len(self.deck.skews), self.deck.count - 1)).reshape(2, -1)
        a, b = (self._point(line, self.deck.supports[support, line]) for line in (bay, bay + 1))
        return self._beams(a, b, self.deck.diaphragm, 0.0)
