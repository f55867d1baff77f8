"""The cross-section, to scale, looking along the bridge. An outline that is not given is dashed."""

import math
from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise

from bridgecheck.reports.display_units import UnitSystem
from bridgecheck.reports.drawings.canvas import FULL_WIDTH, GREY, LOAD, PAPER, RULE, TINT, Canvas, Point
from bridgecheck.reports.drawings.girder import SKETCHED_SLAB, Girder, Part, rectangle
from bridgecheck.reports.drawings.layout import Layout
from bridgecheck.reports.geometry import length_text, size_text
from bridgecheck_rules.model.bridge import BridgeModel
from bridgecheck_rules.review import Wheel

_SIDE, _GREATEST_DEPTH = 70.0, 130.0
# No submission gives these heights, which are in metres.
_CURB_HEIGHT, _BARRIER_HEIGHT = 0.2, 0.7
_VOID_SIDES = 28


class CrossSection:
    """Where the girders change along the bridge, they are drawn as at the first support."""

    def __init__(self, model: BridgeModel, layout: Layout, wheels: Sequence[Wheel]) -> None:
        across, along = model.across, model.along
        self.layout = layout
        self.wheel_lines = sorted({round(wheel.y, 2) for wheel in wheels if wheel.y is not None})
        self.thickness = along.base.slab.value or (along.base.depth.value if across.is_slab else None)
        are_planks = across.kind == "shear_connected" and bool(layout.girders)
        self.slab = self.thickness or (0.0 if are_planks else SKETCHED_SLAB)
        spacing = min((b - a for a, b in pairwise(layout.girders)), default=layout.width / 2)
        self.girder = Girder((*along.changed, along.base)[0], self.slab, spacing)
        self.depth = max(self.girder.soffit if layout.girders else 0.0, self.slab)
        self.scale = min((FULL_WIDTH - 2 * _SIDE) / layout.width, _GREATEST_DEPTH / self.depth)
        raised = _BARRIER_HEIGHT if layout.barriers else _CURB_HEIGHT * bool(layout.margins)
        self.top = 46 + max(min(raised * self.scale, 60.0), 26.0 * bool(self.wheel_lines))
        self.is_sketched = False
        self.voids = _voids(model, layout.width, self.slab)

    def _at(self, y: float, depth: float) -> Point:
        return FULL_WIDTH / 2 + (y - self.layout.width / 2) * self.scale, self.top + depth * self.scale

    def svg(self, system: UnitSystem) -> str:
        bottom = self.top + self.depth * self.scale
        canvas = Canvas(FULL_WIDTH, bottom + (34 if self.layout.girders else 8), "Cross-section of the deck")
        for place, part in self._parts():
            self.is_sketched |= not part.is_given
            part.draw(canvas, self._at(place, 0), self.scale)
        for y in self.wheel_lines:
            x, level = self._at(y, 0)
            canvas.line((x, level - 24), (x, level - 6), colour=LOAD, weight=1.6)
            canvas.shape([(x - 3.5, level - 9), (x + 3.5, level - 9), (x, level - 1)], LOAD, LOAD)
        self._widths(canvas, system)
        self._spacings(canvas, bottom + 24, system)
        self._depths(canvas, system)
        return canvas.svg()

    def _parts(self) -> Iterator[tuple[float, Part]]:
        """Each with the place across the deck that it is measured from."""
        layout, girder = self.layout, list(self.girder.parts())
        yield from ((centre, part) for centre in layout.girders for part in girder)
        if self.girder.kind == "multicell_box":
            yield from ((0.0, self.girder.bottom_slab(*webs)) for webs in pairwise(layout.girders))
        if self.slab:
            is_given = self.thickness is not None and layout.is_width_given
            fill = RULE if layout.girders else TINT
            yield 0.0, Part(rectangle(0, layout.width, 0, self.slab), is_given, fill)
        yield from self.voids
        for strips, height, fill in (
            (layout.margins, _CURB_HEIGHT, PAPER),
            (layout.sidewalks, _CURB_HEIGHT, TINT),
            (layout.barriers, _BARRIER_HEIGHT, RULE),
        ):
            top = -min(height, (self.top - 46) / self.scale)
            yield from ((0.0, Part(rectangle(*strip, top, 0), False, fill)) for strip in strips)

    def _dimension(self, canvas: Canvas, start: float, end: float, level: float, label: str) -> None:
        if abs(end - start) > 1e-6:
            canvas.dimension((self._at(start, 0)[0], level), (self._at(end, 0)[0], level), label)

    def _widths(self, canvas: Canvas, system: UnitSystem) -> None:
        layout = self.layout
        if layout.is_width_given:
            self._dimension(canvas, 0, layout.width, 15, length_text(layout.width, system))
        strips = [*layout.barriers, *layout.sidewalks]
        for start, end in strips or (layout.margins if layout.is_width_given else ()):
            self._dimension(canvas, start, end, 35, length_text(abs(end - start), system))
        if layout.curbs and (roadway := layout.curbs[1] - layout.curbs[0]) > 0:
            label = f"roadway {length_text(roadway, system)}"
            self._dimension(canvas, layout.curbs[0], layout.curbs[1], 35, label)

    def _spacings(self, canvas: Canvas, level: float, system: UnitSystem) -> None:
        layout, girders = self.layout, self.layout.girders
        for label, same in groupby(pairwise(girders), lambda bay: length_text(bay[1] - bay[0], system)):
            bays = list(same)
            self._dimension(
                canvas, bays[0][0], bays[-1][1], level, f"{len(bays)} × " * (len(bays) > 1) + label
            )
        if girders and layout.is_width_given:
            for start, end in ((0, girders[0]), (girders[-1], layout.width)):
                self._dimension(canvas, start, end, level, length_text(end - start, system))
        for centre in girders[1:-1]:
            x = self._at(centre, 0)[0]
            canvas.line((x, level), (x, level + 5), colour=GREY, weight=0.5)

    def _depths(self, canvas: Canvas, system: UnitSystem) -> None:
        if self.thickness:
            x, level = self._at(0, self.slab / 2)
            canvas.text((x - 8, level + 3.5), size_text(self.thickness, system), "end")
        if self.layout.girders and (depth := self.girder.section.depth.value):
            x = self._at(self.layout.width, 0)[0] + 12
            top, bottom = (self._at(0, level)[1] for level in (self.girder.top, self.girder.bottom))
            canvas.dimension((x, top), (x, bottom), size_text(depth, system))


def _voids(model: BridgeModel, width: float, slab: float) -> list[tuple[float, Part]]:
    """No field places them across the deck, so as many as fit at their spacing are drawn about its middle."""
    diameter = model.typed("bridge.deck.void_diameter").value
    spacing = model.typed("bridge.deck.void_spacing").value or model.typed("bridge.girders.spacing").value
    if model.across.kind != "voided_slab" or not (diameter and spacing):
        return []
    turns = (2 * math.pi * step / _VOID_SIDES for step in range(_VOID_SIDES))
    outline = [(diameter / 2 * math.cos(turn), slab / 2 + diameter / 2 * math.sin(turn)) for turn in turns]
    count = math.floor(width / spacing + 1e-6)
    return [(width / 2 + (at - (count - 1) / 2) * spacing, Part(outline, True, PAPER)) for at in range(count)]
