"""The deck that a grillage stands for, and the limits of what it models.

x runs along the girders from the first support on the centre line, and y across from the left edge.
Stiffnesses are divided by the slab's elastic modulus, since only their ratios affect the forces.
"""

import functools
import math
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from bridgecheck_worker.solvers.errors import OutsideLimitsError, SolverError
from bridgecheck_worker.solvers.traffic.surfaces import in_steps

Array = NDArray[np.float64]

CONCRETE_SHEAR_RATIO = 1 / 2.4  # G / E at a Poisson's ratio of 0.2
STEEL_SHEAR_RATIO = 1 / 2.6  # at 0.3
MAX_SKEW = 70.0
MIN_GIRDER_SHARE = 0.5  # of the centre-line span, where the end skews differ
MAX_STAGGER = 0.5  # between neighbouring lines' bearings, as a share of the span
SLAB_LINES = (16, 48)
MAX_LINE_THICKNESSES = 1.25
MAX_LINE_SPANS = 140


@dataclass(frozen=True)
class Frames:
    """Cross-frames or diaphragms within the spans, as equivalent beams."""

    spacing: float
    bending: float
    shear: float | tuple[float, ...] = math.inf  # one for all bays, or one for each
    square: bool = False  # in lines at right angles to the girders, not parallel to the supports


@dataclass(frozen=True)
class Stretch:
    """A length of one section. On each girder it covers the same share of a span as on the centre line."""

    end: float  # x on the centre line
    bending: tuple[float, ...]
    torsion: float
    beam_line: float  # the beam line's bending stiffness, to any scale


@dataclass(frozen=True)
class Deck:
    """Parallel lines, continuous over `spans`, joined by a slab. `skews` has one angle a support.

    `spacings`, where given, stand in place of `spacing`, which is then the least of them. `stretches`
    stand in place of `bending` and `torsion`.

    A `steady` deck takes its vehicle's step from the centre line, as its beam line does, and rounds half a
    step upward. Otherwise noise in the last digit decides, and a mirror image may be meshed differently.
    """

    spans: tuple[float, ...]
    skews: tuple[float, ...]
    width: float
    count: int
    spacing: float
    overhang: float  # left edge to the first line
    thickness: float
    bending: tuple[float, ...]  # of each line, with its share of the slab
    torsion: float  # of a bare girder
    diaphragm: float  # bending stiffness of the member along each support line
    frames: Frames | None = None
    web_spacing: float | None = None  # of a box, whose webs carry its torque as shear
    dispersal: float = 0.0  # width over which a wheel acts
    spacings: tuple[float, ...] = ()
    stretches: tuple[Stretch, ...] = ()
    steady: bool = False

    def __post_init__(self) -> None:
        sizes = (*self.spans, self.width, self.spacing, self.thickness, *self.bending, *self.spacings)
        sizes += tuple(size for stretch in self.stretches for size in (*stretch.bending, stretch.beam_line))
        if not all(0 < size < math.inf for size in sizes):
            raise SolverError("The grillage is singular: every span, size and stiffness must be above zero.")
        if (skew := max(map(abs, self.skews))) > MAX_SKEW + 1e-9:
            raise OutsideLimitsError(f"The grillage models skews up to {MAX_SKEW:g}°, not {skew:g}°.")
        if (np.diff(self.supports, axis=0).min(axis=1) < MIN_GIRDER_SHARE * np.array(self.spans)).any():
            raise OutsideLimitsError(
                "The end skews differ so much that one side of the deck is under half the centre-line span."
            )
        if np.abs(np.diff(self.supports)).max(initial=0) > MAX_STAGGER * min(self.spans):
            raise OutsideLimitsError(
                "At this skew and spacing, neighbouring girders lie side by side for under half the span. "
                "The slab would span between the supports, which the grillage does not model."
            )

    @functools.cached_property
    def lines(self) -> Array:
        """y of each girder."""
        return girder_lines(self.count, self.spacing, self.overhang, self.spacings)

    @functools.cached_property
    def bays(self) -> Array:
        """The distance from each girder to the next."""
        return np.array(self.spacings or (self.spacing,) * (self.count - 1))

    @functools.cached_property
    def slab_widths(self) -> Array:
        return tributary_widths(self.lines, self.width)

    @functools.cached_property
    def supports(self) -> Array:
        """x of each bearing, by support and line."""
        return self.support_lines(self.lines)

    def support_lines(self, y: Array) -> Array:
        """x at which each support line crosses each y."""
        centre = np.concatenate([[0.0], np.cumsum(self.spans)])
        crossings: Array = centre[:, None] + np.tan(np.radians(self.skews))[:, None] * (y - self.width / 2)
        return crossings

    def arc(self, y: Array) -> Array:
        """The deck is straight, so every line is as long as the centre line."""
        return np.ones_like(y)

    def in_steps(self, x: Array, step: float) -> Array:
        """The nearest whole number of steps."""
        return in_steps(x, step, steady=self.steady)

    def as_one_beam(self) -> "Deck":
        """The beam line along this deck's centre line, with the same changes of section."""
        stretches = tuple(Stretch(one.end, (one.beam_line,), 1.0, one.beam_line) for one in self.stretches)
        return replace(self.beam_line(self.spans), stretches=stretches, steady=self.steady)

    @classmethod
    def beam_line(cls, spans: tuple[float, ...]) -> "Deck":
        """One girder on these spans: what a distribution factor is a share of."""
        return cls(spans, (0.0,) * (len(spans) + 1), 1.0, 1, 1.0, 0.5, 1.0, (1.0,), 1.0, 0.0)


def girder_lines(count: int, spacing: float, overhang: float, spacings: tuple[float, ...] = ()) -> Array:
    return overhang + (np.cumsum([0.0, *spacings]) if spacings else spacing * np.arange(count, dtype=float))


def tributary_widths(lines: Array, width: float) -> Array:
    return np.diff(np.concatenate([[0.0], (lines[1:] + lines[:-1]) / 2, [width]]))


def slab_deck(spans: tuple[float, ...], skews: tuple[float, ...], width: float, thickness: float) -> Deck:
    """A solid slab, cut into equal lines about as wide as it is thick."""
    if min(width, thickness) <= 0:
        raise SolverError("The grillage is singular: the slab's width and thickness must be above zero.")
    # Over many spans the lines widen, as far as they may, to keep the model within its size.
    fewest = math.ceil(width / (MAX_LINE_THICKNESSES * thickness) + 1e-9)
    affordable = max(fewest, MAX_LINE_SPANS // len(spans))
    count = int(np.clip(min(math.ceil(width / thickness), affordable), *SLAB_LINES))
    spacing = width / count
    if spacing > MAX_LINE_THICKNESSES * thickness:
        widest = SLAB_LINES[1] * MAX_LINE_THICKNESSES
        raise OutsideLimitsError(f"The grillage models slabs up to {widest:g} thicknesses wide.")
    bending = spacing * thickness**3 / 12
    return Deck(
        spans,
        skews,
        width,
        count,
        spacing,
        spacing / 2,
        thickness,
        (bending,) * count,
        torsion=0.0,
        diaphragm=1000 * bending,  # makes the bearings a line support
        dispersal=thickness,  # at 45° down to mid-depth
    )


def slab_strips(deck: Deck, strip: float, edge_strip: float) -> Array:
    """Weights that turn line forces into forces per metre: both edge strips, with interior ones between."""
    edge_strip = min(edge_strip, deck.width / 3)
    strip = min(strip, deck.width - 2 * edge_strip)
    room = max(deck.width - 2 * edge_strip - strip, 0.0)
    inner = edge_strip + np.linspace(0, room, math.ceil(room / deck.spacing) + 1)
    starts = np.concatenate([[0.0], inner, [deck.width - edge_strip]])[:, None]
    widths = np.concatenate([[edge_strip], np.full(len(inner), strip), [edge_strip]])[:, None]
    half = deck.spacing / 2
    overlap = np.minimum(starts + widths, deck.lines + half) - np.maximum(starts, deck.lines - half)
    weights: Array = overlap.clip(min=0) / deck.spacing / widths
    return weights
