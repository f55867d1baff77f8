"""The mechanics of a steel girder with its slab or its slab's bars, in any one set of units.

Heights are measured up from the girder's soffit.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from bridgecheck_worker.solvers.errors import SolverError


@dataclass(frozen=True)
class Elastic:
    """A section, or a part of one, transformed to the girder's steel."""

    area: float
    inertia: float
    centroid: float


@dataclass(frozen=True)
class Layer:
    """A rectangle, with the stresses at which it yields or crushes."""

    width: float
    bottom: float
    top: float
    compression: float
    tension: float

    def elastic(self, modular_ratio: float = 1.0) -> Elastic:
        depth = self.top - self.bottom
        area = self.width * depth / modular_ratio
        return Elastic(area, area * depth**2 / 12, (self.bottom + self.top) / 2)


@dataclass(frozen=True)
class Plastic:
    """`moment` is a size, whichever way it bends, and `axis` is the height of the neutral axis."""

    moment: float
    axis: float


def combined(*parts: Elastic) -> Elastic:
    """Parts that bend as one."""
    area = sum(part.area for part in parts)
    centroid = sum(part.area * part.centroid for part in parts) / area
    inertia = sum(part.inertia + part.area * (part.centroid - centroid) ** 2 for part in parts)
    return Elastic(area, inertia, centroid)


def plastic(layers: Sequence[Layer], *, sagging: bool) -> Plastic:
    """Every fibre at its strength, about the axis at which the forces balance."""

    def blocks(axis: float) -> list[tuple[float, float]]:
        """The force and the height of each block of stress. Those above the axis are positive."""
        found = []
        for one in layers:
            above, below = (one.compression, one.tension) if sagging else (one.tension, one.compression)
            cut = min(max(axis, one.bottom), one.top)
            found.append((above * one.width * (one.top - cut), (one.top + cut) / 2))
            found.append((-below * one.width * (cut - one.bottom), (one.bottom + cut) / 2))
        return found

    # The unbalanced force falls in a straight line from each edge of a layer to the next.
    edges = sorted({edge for one in layers for edge in (one.bottom, one.top)})
    unbalanced = [(edge, sum(force for force, _ in blocks(edge))) for edge in edges]
    for (low, at_low), (high, at_high) in pairwise(unbalanced):
        if at_low > 0 >= at_high:
            axis = low + (high - low) * at_low / (at_low - at_high)
            return Plastic(sum(force * (height - axis) for force, height in blocks(axis)), axis)
    raise SolverError("The section has no strength in tension or none in compression.")
