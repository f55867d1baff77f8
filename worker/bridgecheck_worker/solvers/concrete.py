"""A concrete section at its bending strength: a block of uniform stress over the section's outline.

Any consistent units will do. Depths run from the face that is in compression.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from bridgecheck_worker.solvers.errors import OutsideLimitsError

_HALVINGS = 36


@dataclass(frozen=True)
class Concrete:
    """`block_ratio` is the block's depth over the neutral axis's."""

    block_stress: float
    block_ratio: float


@dataclass(frozen=True)
class Band:
    """A trapezoid of the outline, with all its webs side by side. `near` is its width at `start`."""

    start: float
    end: float
    near: float
    far: float
    concrete: Concrete

    def within(self, depth: float) -> tuple[float, float]:
        """The area that lies within this depth of the face, and its first moment about the face."""
        height = min(depth, self.end) - self.start
        if height <= 0:
            return 0.0, 0.0
        last = self.near + (self.far - self.near) * height / (self.end - self.start)
        area = height * (self.near + last) / 2
        return area, area * self.start + height**2 * (self.near + 2 * last) / 6


@dataclass(frozen=True)
class Bars:
    """Elastic up to yield, and then plastic. They take no compression."""

    area: float
    depth: float
    yield_strength: float
    modulus: float

    def stress(self, axis: float, crushing_strain: float) -> float:
        elastic = self.modulus * crushing_strain * (self.depth - axis) / axis
        return min(max(elastic, 0.0), self.yield_strength)


@dataclass(frozen=True)
class Strands:
    """Bonded. Their stress is `strength` (1 − `softening` c / d), and at most what their bond can hold."""

    area: float
    depth: float
    strength: float
    softening: float
    anchored_stress: float

    def stress(self, axis: float) -> float:
        return min(max(self.strength * (1 - self.softening * axis / self.depth), 0.0), self.anchored_stress)


@dataclass(frozen=True)
class AtStrength:
    """The depths of the neutral axis, of the block and of its force, which the steel's tension balances."""

    axis: float
    block: float
    centroid: float
    force: float
    moment: float


def turned_over(bands: Sequence[Band], depth: float) -> list[Band]:
    """The same outline, measured from the other face of a section of this depth."""
    return [
        replace(band, start=depth - band.end, end=depth - band.start, near=band.far, far=band.near)
        for band in reversed(bands)
    ]


def area_within(bands: Sequence[Band], depth: float) -> float:
    return sum(band.within(depth)[0] for band in bands)


def at_strength(
    bands: Sequence[Band], crushing_strain: float, bars: Bars | None = None, strands: Strands | None = None
) -> AtStrength:
    """Where the block takes in two concretes, its ratio is their mean, weighted by the force in each."""

    def tensions(axis: float) -> Iterator[tuple[float, float]]:
        if bars:
            yield bars.area * bars.stress(axis, crushing_strain), bars.depth
        if strands:
            yield strands.area * strands.stress(axis), strands.depth

    def is_enough(block: float) -> bool:
        force, _, axis = _block(bands, block)
        return force >= sum(pull for pull, _ in tensions(axis))

    shallow, deep = 0.0, bands[-1].end
    if not is_enough(deep):
        raise OutsideLimitsError("The whole section in compression cannot balance its steel.")
    for _ in range(_HALVINGS):
        middle = (shallow + deep) / 2
        shallow, deep = (shallow, middle) if is_enough(middle) else (middle, deep)
    force, centroid, axis = _block(bands, deep)
    moment = sum(pull * (depth - centroid) for pull, depth in tensions(axis))
    return AtStrength(axis, deep, centroid, force, moment)


def _block(bands: Sequence[Band], depth: float) -> tuple[float, float, float]:
    """The force in a block of this depth, the depth at which it acts, and that of the neutral axis."""
    force = moment = weighted_ratio = 0.0
    for band in bands:
        if band.start >= depth:
            break
        area, first_moment = band.within(depth)
        force += area * band.concrete.block_stress
        moment += first_moment * band.concrete.block_stress
        weighted_ratio += area * band.concrete.block_stress * band.concrete.block_ratio
    return force, moment / force, depth * force / weighted_ratio
