"""A shell model in plan: its mesh, and the contours of its deflection under the governing wheels."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from bridgecheck.reports.display_units import UnitSystem, in_system
from bridgecheck.reports.drawings.canvas import FULL_WIDTH, GREY, INK, Canvas, Point
from bridgecheck.reports.drawings.charts import Axis
from bridgecheck.reports.drawings.plan import Plan
from bridgecheck.reports.quantities import number, quantity
from bridgecheck_rules.review import DeckMesh

# A point on the sheet, and the deflection there.
Sample = tuple[Point, float]

_MOST_BANDS, _KEY_HEIGHT, _BAND_WIDTH = 8, 34.0, 44.0
# From the highest band to the lowest. The darkest still shows a wheel.
_LIGHTEST, _DARKEST = (250, 251, 253), (112, 158, 204)
_MESH_LINE = "#9aa2ab"


class ShellPlan:
    """Only what lies between the supports that the plan shows is drawn."""

    def __init__(self, plan: Plan, mesh: DeckMesh) -> None:
        self.plan, self.mesh = plan, mesh

    def _support(self, index: int, y: float) -> float:
        return self.plan.crossing(self.plan.nearest_support(sum(self.mesh.supports[index]) / 2), y)

    def _is_shown(self, x: float, y: float) -> bool:
        first, last = self._ends(y)
        return first - 0.02 <= x <= last + 0.02

    def mesh_svg(self, system: UnitSystem) -> str:
        plan, mesh = self.plan, self.mesh
        canvas = plan.deck("Mesh of the shell model")
        canvas.paths([*map(self._across, mesh.x), *map(self._along, mesh.y)], colour=_MESH_LINE, weight=0.3)
        canvas.paths(map(self._along, mesh.webs), colour=INK, weight=0.7)
        plan.annotate(canvas, system)
        return canvas.svg()

    def _ends(self, y: float) -> tuple[float, float]:
        """Of the length that is both modelled and shown."""
        first, last = (self.plan.crossing(self.plan.supports[index], y) for index in (0, -1))
        return max(first, self._support(0, y)), min(last, self._support(-1, y))

    def _across(self, x: float) -> list[Point]:
        """The mesh is square to the girders, so a line near a skew end stops at the support."""
        inside = [y for y in self.mesh.y if self._is_shown(x, y)]
        return [self.plan.at(x, y) for y in (*inside[:1], *inside[-1:])]

    def _along(self, y: float) -> list[Point]:
        start, end = self._ends(y)
        bends = [x for x in self.mesh.x[::2] if self.plan.radius and start < x < end]
        return [self.plan.at(x, y) for x in (start, *bends, end)]

    def contour_svg(self, system: UnitSystem) -> str:
        scale, unit = in_system(1.0, "mm", system)
        cells = list(self._cells(scale))
        values = [value * scale for line in self.mesh.shape for value in line]
        least, most = min(values), max(values)
        # A level that the deck barely passes would only draw the noise at its supports.
        noise = 0.02 * (most - least)
        levels = Axis(least, most, 0, 1).ticks(_MOST_BANDS) if most > least else []
        levels = [one for one in levels if least + noise < one < most]
        fills = [_shade(band / max(len(levels), 1)) for band in range(len(levels) + 1)]
        canvas = self.plan.deck("Deflection of the deck", _KEY_HEIGHT)
        for level, fill in zip([least, *levels], fills, strict=True):
            canvas.paths([_beyond(cell, level) for cell in cells], fill=fill, colour="none")
        for level in levels:
            canvas.paths([_crossings(cell, level) for cell in cells], colour=GREY, weight=0.5)
        self.plan.girders(canvas)
        self.plan.annotate(canvas, system)
        _key(canvas, levels, fills, unit)
        return canvas.svg()

    def greatest(self, system: UnitSystem) -> str:
        return quantity(max(map(max, self.mesh.shape)), "mm", system, 3)

    def _cells(self, scale: float) -> Iterator[list[Sample]]:
        lines = []
        for y, values in zip(self.mesh.shape_y, self.mesh.shape, strict=True):
            start, end = self._support(0, y), self._support(-1, y)
            step = (end - start) / (len(values) - 1)
            lines.append([((start + step * at, y), value * scale) for at, value in enumerate(values)])
        for upper, lower in pairwise(lines):
            for at in range(len(upper) - 1):
                corners = upper[at], upper[at + 1], lower[at + 1], lower[at]
                if all(self._is_shown(*point) for point, _ in corners):
                    yield [(self.plan.at(*point), value) for point, value in corners]


def _shade(share: float) -> str:
    mixed = (round(light + share * (dark - light)) for light, dark in zip(_LIGHTEST, _DARKEST, strict=True))
    return "#" + "".join(f"{one:02x}" for one in mixed)


def _crossings(edge_points: Sequence[Sample], level: float) -> list[Point]:
    """Where the edges of a cell pass through a level."""
    edges = pairwise([*edge_points, edge_points[0]])
    return [point for start, end in edges if (point := _crossing(start, end, level))]


def _crossing(start: Sample, end: Sample, level: float) -> Point | None:
    ((x0, y0), first), ((x1, y1), second) = start, end
    if (first >= level) == (second >= level):
        return None
    share = (level - first) / (second - first)
    return x0 + share * (x1 - x0), y0 + share * (y1 - y0)


def _beyond(cell: Sequence[Sample], level: float) -> list[Point]:
    """The outline of the part of a cell that deflects at least this much."""
    outline = []
    for start, end in pairwise([*cell, cell[0]]):
        if start[1] >= level:
            outline.append(start[0])
        if point := _crossing(start, end, level):
            outline.append(point)
    return outline


def _key(canvas: Canvas, levels: Sequence[float], fills: Sequence[str], unit: str) -> None:
    left, top = (FULL_WIDTH - _BAND_WIDTH * len(fills)) / 2, canvas.height - _KEY_HEIGHT + 4
    for band, fill in enumerate(fills):
        x = left + band * _BAND_WIDTH
        canvas.box((x, top), (x + _BAND_WIDTH, top + 10), fill, GREY)
    for band, level in enumerate(levels, start=1):
        canvas.text((left + band * _BAND_WIDTH, top + 22), number(level), size=10)
    canvas.text((left - 8, top + 9), f"Downward ({unit})", "end", size=10)
