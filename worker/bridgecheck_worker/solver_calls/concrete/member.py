"""The concrete that resists bending: a girder with any slab that acts with it, or a strip of slab."""

from dataclasses import dataclass
from itertools import pairwise

from bridgecheck_rules.model.girder_section import GirderSection
from bridgecheck_rules.model.quantity import need_all
from bridgecheck_rules.sections import named_section
from bridgecheck_rules.solver import SolverDeclinesError, SolverNeedsInputError
from bridgecheck_worker.solvers.concrete import Band, Concrete

# From the soffit up, a height and the width there. A step in the width is two corners at one height.
Corners = tuple[tuple[float, float], ...]


@dataclass(frozen=True)
class Member:
    """In metres. `slab` is zero where none acts. A haunch adds depth, and none of its concrete is counted."""

    corners: Corners
    haunch: float = 0.0
    slab: float = 0.0
    slab_width: float = 0.0

    @property
    def girder_depth(self) -> float:
        return self.corners[-1][0]

    @property
    def depth(self) -> float:
        return self.girder_depth + self.haunch + self.slab

    @property
    def web_width(self) -> float:
        return min(width for _, width in self.corners)

    def bands(self, girder: Concrete, deck: Concrete) -> list[Band]:
        """From the top down."""
        own = [
            Band(self.depth - upper, self.depth - lower, near, far, girder)
            for (upper, near), (lower, far) in pairwise(reversed(self.corners))
            if upper > lower
        ]
        return [Band(0.0, self.slab, self.slab_width, self.slab_width, deck), *own] if self.slab else own


def member(
    width: float,
    section: GirderSection | None = None,
    name: str | None = None,
    composite: bool = False,
    thickness: float | None = None,
) -> Member:
    """With no section, it is a solid strip of this width and thickness."""
    if section is None:
        if thickness is None:
            raise SolverNeedsInputError("section", "thickness")
        return Member(_stacked((thickness, width)))
    corners = _named_corners(section, name) or _corners(section)
    if not composite:
        return Member(corners)
    return Member(corners, section.haunch.value or 0.0, section.slab_thickness.need(), width)


def _named_corners(section: GirderSection, name: str | None) -> Corners:
    """None of them where a plate is stated that the named girder does not have."""
    if not name:
        return ()
    named = named_section(name)
    flanges = (f"{face}_flange_{size}" for face in ("top", "bottom") for size in ("width", "thickness"))
    sizes = ("depth", "web_thickness", *flanges)
    return named.corners if all(getattr(section, one).value == getattr(named, one) for one in sizes) else ()


def _corners(section: GirderSection) -> Corners:
    shape, depth, web = section.shape.need(), section.depth, section.web_thickness
    if shape == "solid":
        need_all(depth, section.width)
        return _stacked((depth.need(), section.width.need()))
    if shape == "tee":
        need_all(depth, web, section.slab_thickness)
        return _stacked((depth.need() - section.slab_thickness.need(), web.need()))
    if shape not in ("i", "box"):
        raise SolverDeclinesError("It has the outlines of I-girders, tees, boxes and solid beams only.")
    top, bottom = section.top_flange_thickness, section.bottom_flange_thickness
    is_box = shape == "box"
    top_width = section.width if is_box else section.top_flange_width
    bottom_width = section.width if is_box else section.bottom_flange_width
    need_all(depth, web, top, bottom, top_width, bottom_width)
    if is_box and (section.top_flange_width.value or top_width.need()) < top_width.need() / 2:
        raise SolverDeclinesError("It has no outline for a box with an open top.")
    return _stacked(
        (bottom.need(), bottom_width.need()),
        (depth.need() - top.need() - bottom.need(), web.need() * (2 if is_box else 1)),
        (top.need(), top_width.need()),
    )


def _stacked(*rectangles: tuple[float, float]) -> Corners:
    """Each is a height and a width, the lowest first."""
    corners: list[tuple[float, float]] = []
    level = 0.0
    for height, width in rectangles:
        if height <= 0:
            raise SolverDeclinesError("The flanges leave no depth for the web.")
        corners += [(level, width), (level + height, width)]
        level += height
    return tuple(corners)
