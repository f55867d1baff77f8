"""One girder's outline from the bridge model, about its centre line and down from the deck's top."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from bridgecheck.reports.drawings.canvas import DASHED, GREY, INK, PAPER, RULE, TINT, Canvas, Point
from bridgecheck.reports.geometry import is_tub
from bridgecheck_rules.model.girder_section import SectionWorking

# Sizes in metres for what is only sketched.
SKETCHED_SLAB, SKETCHED_DEPTH, SKETCHED_WALL = 0.2, 0.8, 0.12


@dataclass(frozen=True)
class Part:
    """An outline in metres. One whose sizes are not all given is dashed."""

    outline: Sequence[Point]
    is_given: bool
    fill: str = TINT

    def draw(self, canvas: Canvas, origin: Point, scale: float) -> None:
        points = [(origin[0] + y * scale, origin[1] + z * scale) for y, z in self.outline]
        canvas.shape(points, self.fill, INK if self.is_given else GREY, 0.8, "" if self.is_given else DASHED)


def rectangle(left: float, right: float, top: float, bottom: float) -> list[Point]:
    return [(left, top), (right, top), (right, bottom), (left, bottom)]


class Girder:
    """`spacing` sizes what is only sketched. `top` and `bottom` bound the girder's stated depth."""

    def __init__(self, working: SectionWorking, slab: float, spacing: float) -> None:
        self.section = section = working.section
        self.slab, self.spacing, self.kind = slab, spacing, working.kind.value
        self.is_plank = self.kind == "shear_connected"
        self.shape = section.shape.value or ("solid" if self.is_plank else None)
        # The depth of a tee or a multicell box takes in the slab.
        is_whole = self.shape == "tee" or self.kind == "multicell_box"
        self.top = 0.0 if is_whole else slab + (section.haunch.value or 0.0)
        self.bottom = self.top + (section.depth.value or SKETCHED_DEPTH)
        self.cover_width: float | None = working.stated("cover_plate.width").value
        self.cover_thickness: float | None = working.stated("cover_plate.thickness").value
        self.soffit = self.bottom + (self.cover_thickness or 0.0)

    def parts(self) -> Iterator[Part]:
        section, shape = self.section, self.shape
        web, upper, lower = (
            one.value
            for one in (section.web_thickness, section.top_flange_thickness, section.bottom_flange_thickness)
        )
        if self.kind == "multicell_box":
            half = (web or 2 * SKETCHED_WALL) / 2
            yield Part(rectangle(-half, half, self.top, self.bottom), bool(web and section.depth.known))
            return
        if is_tub(section):
            yield from self._tub()
            return
        widths = self._widths()
        head, foot = ((one or self.spacing * (0.5 if shape == "box" else 0.2)) / 2 for one in widths)
        wall = min(web or SKETCHED_WALL, head if web else head / 2)
        depth = self.bottom - self.top
        under, over = (min(one or min(SKETCHED_WALL, depth / 4), depth / 2) for one in (upper, lower))
        right = self._right_half(head, foot, wall, self.top + under, self.bottom - over)
        has_plates = bool(web and upper and (lower or shape not in ("i", "box", "voided")))
        is_given = bool(shape and all(widths) and section.depth.known) and (len(right) == 2 or has_plates)
        yield Part([*right, *((-y, z) for y, z in reversed(right))], is_given)
        if shape in ("box", "voided"):
            yield Part(
                rectangle(wall - head, head - wall, self.top + under, self.bottom - over), has_plates, PAPER
            )
        if self.top > self.slab:
            yield Part(rectangle(-head, head, self.slab, self.top), bool(widths[0]), RULE)
        if self.cover_thickness:
            half = self.cover_width / 2 if self.cover_width else foot
            yield Part(rectangle(-half, half, self.bottom, self.soffit), bool(self.cover_width), GREY)

    def _tub(self) -> Iterator[Part]:
        """Two webs, which lean in where the soffit is the narrower, each under its own flange."""
        section = self.section
        width, flange = section.width.need(), section.top_flange_width.need()
        soffit = section.bottom_flange_width.value
        soffit = width if soffit in (None, flange) else section.bottom_flange_width.need()
        plates = section.web_thickness, section.top_flange_thickness, section.bottom_flange_thickness
        is_given = section.depth.known and all(one.known for one in plates)
        web, upper, lower = (one.value or SKETCHED_WALL / 4 for one in plates)
        under, over = self.top + upper, self.bottom - lower
        yield Part(rectangle(-soffit / 2, soffit / 2, over, self.bottom), is_given)
        for side in (-1, 1):
            head, foot = side * (width - web) / 2, side * (soffit - web) / 2
            half = web / 2
            yield Part(
                [(head - half, under), (head + half, under), (foot + half, over), (foot - half, over)],
                is_given,
            )
            yield Part(rectangle(head - flange / 2, head + flange / 2, self.top, under), is_given)
            if self.top > self.slab:
                yield Part(rectangle(head - flange / 2, head + flange / 2, self.slab, self.top), True, RULE)

    def bottom_slab(self, left: float, right: float) -> Part:
        """Of a multicell box, between the centres of two webs."""
        half = (self.section.web_thickness.value or 2 * SKETCHED_WALL) / 2
        thickness = self.section.bottom_flange_thickness.value
        outline = rectangle(
            left + half, right - half, self.bottom - (thickness or SKETCHED_WALL), self.bottom
        )
        return Part(outline, bool(thickness and self.section.depth.known))

    def _widths(self) -> tuple[float | None, float | None]:
        """At the top and at the bottom."""
        section = self.section
        width = section.width.value or (self.spacing if self.is_plank else None)
        if self.shape == "i":
            return section.top_flange_width.value or width, section.bottom_flange_width.value or width
        if self.shape == "tee" and not self.is_plank:
            width = section.web_thickness.value or width
        return width, width

    def _right_half(self, head: float, foot: float, web: float, under: float, over: float) -> list[Point]:
        """From the top down. `under` and `over` are the levels of the flanges' inner faces."""
        top, bottom = self.top, self.bottom
        flange = [(head, top), (head, under)]
        if self.shape == "i":
            return [*flange, (web / 2, under), (web / 2, over), (foot, over), (foot, bottom)]
        if self.shape == "tee" and self.is_plank:
            return [*flange, (web / 2, under), (web / 2, bottom)]
        if self.shape == "channel":
            return [(head, top), (head, bottom), (head - web, bottom), (head - web, under)]
        if self.shape == "double_tee":
            outer, inner = (head + web) / 2, (head - web) / 2
            return [*flange, (outer, under), (outer, bottom), (inner, bottom), (inner, under)]
        return [(head, top), (head, bottom)]
