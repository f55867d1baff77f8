"""Points and elements as a mesher gathers them. An element's corners are points, which hang from nodes."""

from dataclasses import dataclass, fields
from typing import Self

import numpy as np
from numpy.typing import ArrayLike

from bridgecheck_worker.solvers.shell.description import Array, Indices, Material

KILO = 1000.0  # from MPa to kN/m²
# What an element belongs to. The first two run from one station to the next, and bracing runs across.
SLAB, GIRDER, BRACING = 0, 1, 2


@dataclass(frozen=True)
class Elements:
    """`sections` has a shell's thickness, modulus and Poisson's ratio, or a beam's four rigidities.

    The first half of the corners are the rear ones. `weights` are for a square metre or a metre.
    """

    points: Indices
    sections: Array
    weights: Array
    roles: Indices

    @classmethod
    def joined(cls, groups: list[Self], corners: int, values: int) -> Self:
        none = cls(np.zeros((0, corners), np.intp), np.zeros((0, values)), np.zeros(0), np.zeros(0, np.intp))
        return cls(*(np.concatenate([getattr(one, f.name) for one in [none, *groups]]) for f in fields(cls)))


class Parts:
    def __init__(self) -> None:
        self.count = 0
        self._beam_count = 0
        self._points: list[tuple[Array, Indices, Indices]] = []
        self._shells: list[Elements] = []
        self._beams: list[Elements] = []

    def add_points(self, places: Array, line: ArrayLike, masters: Indices | None = None) -> Indices:
        """At these s, y and z. Without `masters`, which are points too, each is a node."""
        numbers = np.arange(self.count, self.count + len(places))
        self.count += len(places)
        lines = np.full(len(places), line, dtype=np.intp)
        self._points.append((places, lines, numbers if masters is None else masters))
        return numbers

    def add_shells(
        self,
        points: Indices,
        thickness: ArrayLike,
        material: Material,
        role: int,
        weighed: float | None = None,
    ) -> None:
        """The corners go rear left, rear right, front right and front left."""
        sections = np.empty((len(points), 3))
        sections[:, 0], sections[:, 1:] = thickness, (KILO * material.modulus, material.poisson)
        weights = material.unit_weight * np.full(len(points), weighed or thickness, dtype=float)
        self._shells.append(Elements(points, sections, weights, np.full(len(points), role)))

    def add_beams(
        self, points: Indices, sizes: ArrayLike, material: Material, role: int, *, weighed: bool = True
    ) -> Indices:
        """`sizes` are the area, the torsion constant and the two inertias. Returns the beams' numbers."""
        each = np.full((len(points), 4), sizes, dtype=float)
        sections = each * KILO * material.modulus / [1, 2 + 2 * material.poisson, 1, 1]
        weights = each[:, 0] * material.unit_weight * weighed
        self._beams.append(Elements(points, sections, weights, np.full(len(points), role)))
        self._beam_count += len(points)
        return np.arange(self._beam_count - len(points), self._beam_count)

    def points(self) -> tuple[Array, Indices, Indices]:
        """The place, line and master of each."""
        places, lines, masters = zip(*self._points, strict=True)
        return np.concatenate(places), np.concatenate(lines), np.concatenate(masters)

    def shells(self) -> Elements:
        return Elements.joined(self._shells, 4, 3)

    def beams(self) -> Elements:
        return Elements.joined(self._beams, 2, 4)
