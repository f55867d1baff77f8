"""The bridge that a shell model stands for, and the limits of what it models.

s runs along the centre line from the first support, y across from the left edge, and z up from the slab's
mid-plane. Moduli are in MPa. Girders, supports and spans count from 0.
"""

import math
from dataclasses import dataclass, fields, is_dataclass
from itertools import pairwise
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike, NDArray

from bridgecheck_worker.solvers.errors import OutsideLimitsError, SolverError

Array = NDArray[np.float64]
Indices = NDArray[np.intp]

MAX_SKEW = 70.0
MAX_WIDTH = 100.0
MAX_SPAN_ANGLE = 90.0  # degrees of curve within one span
MIN_RADIUS_WIDTHS = 1.5
MIN_EDGE_SHARE = 0.25  # of the centre-line span
MAX_VOID_SHARE = 0.6  # of the slab's depth: past this the cells distort, and a solid plate does not
MIN_SPAN_DEPTHS = 4.0
_MAY_BE_ZERO = ("poisson", "unit_weight", "haunch")


@dataclass(frozen=True)
class Material:
    modulus: float
    poisson: float
    unit_weight: float  # kN/m³


@dataclass(frozen=True)
class Flange:
    width: float
    thickness: float


@dataclass(frozen=True)
class Properties:
    """Of a bare girder whose outline is more than its plates. `centroid` is above its lowest face."""

    area: float
    inertia: float
    centroid: float
    torsion: float


@dataclass(frozen=True)
class ISection:
    """`depth` leaves out the slab, the haunch and a cover plate. With no flanges it is the stem of a tee.

    With `properties`, which need both flanges, the flanges are sized to give exactly those.
    """

    depth: float
    web_thickness: float
    top: Flange | None = None
    bottom: Flange | None = None
    cover: Flange | None = None
    haunch: float = 0.0
    properties: Properties | None = None


@dataclass(frozen=True)
class BoxSection:
    """A closed box under the slab. `depth` and `width` are overall, and `web_thickness` is of one web."""

    depth: float
    width: float
    web_thickness: float
    top_thickness: float
    bottom_thickness: float
    haunch: float = 0.0


@dataclass(frozen=True)
class TubSection:
    """An open box that the slab closes. The widths are between the webs' centres, and each web has `top`."""

    depth: float
    top_width: float
    bottom_width: float
    web_thickness: float
    top: Flange
    bottom_thickness: float
    haunch: float = 0.0


@dataclass(frozen=True)
class CellSection:
    """One web of a multicell box. `depth` takes in the slab, and the soffit runs between the outer webs."""

    depth: float
    web_thickness: float
    bottom_thickness: float


Section = ISection | BoxSection | TubSection | CellSection


@dataclass(frozen=True)
class Stretch:
    """A length of one section. On each girder it covers the same share of a span as on the centre line."""

    end: float  # s on the centre line; the last stretch runs to the bridge's end whatever this says
    section: Section


@dataclass(frozen=True)
class Bars:
    """A cross-frame of four pin-ended bars, each of this area: two chords and two diagonals."""

    area: float
    material: Material


@dataclass(frozen=True)
class Beam:
    """A diaphragm known by its stiffness, fixed to the webs at their mid-depth."""

    inertia: float
    area: float
    material: Material


@dataclass(frozen=True)
class Diaphragm:
    """A solid plate over the depth of the webs."""

    thickness: float
    material: Material


Bracing = Bars | Beam | Diaphragm


@dataclass(frozen=True)
class Frames:
    """Bracing within the spans, which cuts each into equal bays no longer than `spacing`.

    Parallel frames follow the supports. Perpendicular ones run in unbroken lines square to the girders.
    Staggered ones are square too, and each is placed along its own pair of girders.
    """

    spacing: float
    bracing: Bracing
    layout: Literal["parallel", "perpendicular", "staggered"] = "parallel"


@dataclass(frozen=True)
class Girders:
    """`lines` has the y of each I-girder, of each box's centre, or of each web of a multicell box.

    `frames` and `at_supports` brace each girder to the next, and so lie in the cells of a multicell box.
    `inner_frames` lie within spread boxes and tubs. Every box is closed at each support by a plate of
    `box_diaphragm` thickness, which is twice the web's unless it is given.
    """

    lines: tuple[float, ...]
    material: Material
    stretches: tuple[Stretch, ...]
    frames: Frames | None = None
    at_supports: Bracing | None = None
    inner_frames: Frames | None = None
    box_diaphragm: float | None = None

    @property
    def section(self) -> Section:
        """The first, which sets the kind of deck and the webs' places across it."""
        return self.stretches[0].section

    @property
    def half_widths(self) -> tuple[float, float]:
        """From a girder's line to each of its webs, at the top and at the bottom."""
        section = self.section
        if isinstance(section, BoxSection):
            return ((section.width - section.web_thickness) / 2,) * 2
        if isinstance(section, TubSection):
            return section.top_width / 2, section.bottom_width / 2
        return 0.0, 0.0


@dataclass(frozen=True)
class Voids:
    """Round voids along a slab, at its mid-depth."""

    diameter: float
    spacing: float


@dataclass(frozen=True)
class Bearings:
    """Every bearing is rigid vertically and holds down, and none holds a rotation.

    One girder is held sideways at every support, and lengthways at one. By default these are the middle
    girder and support 1, which is the first pier or the far end of a single span.
    """

    guided_girder: int | None = None
    fixed_support: int = 1


@dataclass(frozen=True)
class Bridge:
    """Continuous over `spans`, with one of `skews` for each support. With no `girders` it is a slab bridge.

    A support at a positive skew lies further on at the right edge, and a positive radius has the left edge
    outside.
    """

    spans: tuple[float, ...]
    skews: tuple[float, ...]
    width: float
    thickness: float
    material: Material
    girders: Girders | None = None
    radius: float | None = None
    voids: Voids | None = None
    bearings: Bearings = Bearings()

    def __post_init__(self) -> None:
        if len(self.skews) != len(self.spans) + 1 or not self.spans:
            raise SolverError("The shell model needs at least one span, and one skew for each support.")
        for part in (*self.spans, self.width, self.thickness, self.material, self.girders, self.voids):
            _check_sizes(part)
        self._check_plan()
        self._check_section()
        count = len(self.girders.lines) if self.girders else 1
        held = self.bearings
        if not (0 <= held.fixed_support < len(self.skews) and 0 <= (held.guided_girder or 0) < count):
            raise SolverError("The fixed bearing is at a support or under a girder that the bridge lacks.")

    @property
    def centre_supports(self) -> Array:
        return np.cumsum([0.0, *self.spans])

    def arc(self, y: ArrayLike) -> Array:
        """The true length along the line at each y, for a metre of the centre line."""
        return np.asarray(1 - np.subtract(y, self.width / 2) / (self.radius or math.inf))

    def support_lines(self, y: ArrayLike) -> Array:
        """s at which each support line crosses each y."""
        across = np.atleast_1d(np.asarray(y, dtype=float))
        run = (across - self.width / 2) / self.arc(across)
        crossings: Array = self.centre_supports[:, None] + np.tan(np.radians(self.skews))[:, None] * run
        return crossings

    def heading(self, s: ArrayLike) -> Array:
        """The angle in plan, in radians, from the direction at the first support."""
        return np.asarray(np.divide(s, self.radius or math.inf))

    def in_space(self, places: Array) -> Array:
        """From s, y and z on the last axis to Cartesian axes, which they already are on a straight deck."""
        if self.radius is None:
            return places
        s, y, z = np.moveaxis(places, -1, 0)
        angle, radius = self.heading(s), self.radius * self.arc(y)
        return np.stack(
            [radius * np.sin(angle), self.width / 2 + self.radius - radius * np.cos(angle), z], -1
        )

    def _check_plan(self) -> None:
        if self.width > MAX_WIDTH:
            raise OutsideLimitsError(f"The shell model takes decks up to {MAX_WIDTH:g} m wide.")
        if not all(abs(skew) <= MAX_SKEW + 1e-9 for skew in self.skews):
            skew = max(map(abs, self.skews))
            raise OutsideLimitsError(f"The shell model takes skews up to {MAX_SKEW:g}°, not {skew:g}°.")
        if self.radius is not None:
            if not MIN_RADIUS_WIDTHS * self.width <= abs(self.radius) < math.inf:
                raise OutsideLimitsError(
                    f"The shell model takes a radius of at least {MIN_RADIUS_WIDTHS:g} times the width."
                )
            if math.degrees(max(self.spans) / abs(self.radius)) > MAX_SPAN_ANGLE + 1e-9:
                raise OutsideLimitsError(f"The shell model takes spans that turn up to {MAX_SPAN_ANGLE:g}°.")
        edges = np.diff(self.support_lines([0.0, self.width]), axis=0)
        if (edges.min(axis=1) < MIN_EDGE_SHARE * np.array(self.spans)).any():
            raise OutsideLimitsError(
                "The skews differ so much that one edge of the deck is under a quarter of its span."
            )

    def _check_section(self) -> None:
        girders, voids = self.girders, self.voids
        if girders and not (girders.lines and girders.stretches):
            raise SolverError("The shell model needs at least one girder and one section.")
        depth = max(one.section.depth for one in girders.stretches) if girders else self.thickness
        if min(self.spans) < MIN_SPAN_DEPTHS * depth:
            raise OutsideLimitsError(
                f"The shell model takes spans of at least {MIN_SPAN_DEPTHS:g} times the depth."
            )
        if voids and (girders or voids.diameter >= voids.spacing):
            raise OutsideLimitsError("The shell model takes voids only in a slab bridge, and apart.")
        if voids and voids.diameter > MAX_VOID_SHARE * self.thickness + 1e-9:
            raise OutsideLimitsError(
                f"The shell model takes voids up to {MAX_VOID_SHARE:.0%} of the slab's depth. "
                "Describe a slab with larger voids as a multicell box."
            )
        if girders:
            _check_girders(girders, self.width)


def _check_girders(girders: Girders, width: float) -> None:
    kind, (top, bottom) = type(girders.section), girders.half_widths
    for stretch in girders.stretches:
        plan = Girders(girders.lines, girders.material, (stretch,)).half_widths
        moved = max(abs(plan[0] - top), abs(plan[1] - bottom))
        if type(stretch.section) is not kind or moved > stretch.section.web_thickness:
            raise OutsideLimitsError(
                "The shell model takes girders that keep one shape, and boxes that keep one width."
            )
    if any(after.end <= before.end for before, after in pairwise(girders.stretches)):
        raise SolverError("The girders' stretches must be in order along the bridge.")
    if len(girders.lines) < 2 and not top:
        raise OutsideLimitsError(
            "The shell model needs at least two webs to keep the deck from rolling over."
        )
    if girders.lines[0] < top - 1e-9 or girders.lines[-1] > width - top + 1e-9:
        raise OutsideLimitsError("The shell model needs every web to lie under the deck.")
    thickest = max(one.section.web_thickness for one in girders.stretches)
    if min(np.diff(girders.lines), default=math.inf) - 2 * max(top, bottom) <= thickest + 1e-9:
        raise OutsideLimitsError("The shell model takes girders that stand apart, and these touch.")


def _check_sizes(part: object) -> None:
    if isinstance(part, float | int) and not 0 < part < math.inf:
        raise SolverError("The shell model is singular: every span, size and stiffness must be above zero.")
    if isinstance(part, Material) and not 0 <= part.poisson < 0.5:
        raise SolverError("Poisson's ratio must be at least zero and under a half.")
    if isinstance(part, Girders) and not all(map(math.isfinite, part.lines)):
        raise SolverError("Each girder needs a place across the deck.")
    if isinstance(part, tuple):
        for one in part:
            _check_sizes(one)
    elif is_dataclass(part):
        for field in fields(part):
            value = getattr(part, field.name)
            if field.name not in ("lines", "end") and not (value == 0 and field.name in _MAY_BE_ZERO):
                _check_sizes(value)
