"""The deck in plan, to scale, with its skews, its curve and a solver's wheels. The left edge is on top."""

import math
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise

from bridgecheck.reports.display_units import UnitSystem, in_system
from bridgecheck.reports.drawings.canvas import (
    CHAIN,
    DASHED,
    FULL_WIDTH,
    GREY,
    LOAD,
    PAPER,
    RULE,
    TINT,
    Canvas,
    Point,
    text_width,
)
from bridgecheck.reports.drawings.layout import Layout
from bridgecheck.reports.geometry import length_text
from bridgecheck.reports.quantities import number, quantity
from bridgecheck_rules.model.bridge import BridgeModel
from bridgecheck_rules.review import Wheel

MOST_SPANS = 4
_SIDE, _TOP, _BELOW, _GREATEST_DEPTH = 70.0, 22.0, 40.0, 220.0
_CHORDS = 32


@dataclass(frozen=True)
class Support:
    """`station` is along the centre line."""

    station: float
    skew: float


class Plan:
    """A long bridge is drawn for a few spans only, around the wheels."""

    def __init__(
        self, model: BridgeModel, spans: Sequence[float], layout: Layout, wheels: Sequence[Wheel]
    ) -> None:
        self.model, self.layout, self.span_count = model, layout, len(spans)
        stations = list(accumulate(spans, initial=0.0))
        skews = model.supports.skews.value or ()
        if len(skews) != len(stations):
            start, end = model.supports.end_skews.value or (0.0, 0.0)
            skews = (start,) * len(spans) + (end,)
        loaded = sum(station <= min(one.x for one in wheels) for station in stations) - 1 if wheels else 0
        self.first = max(0, min(loaded - 1, len(spans) - MOST_SPANS))
        self.every_support = list(map(Support, stations, skews))
        self.supports = self.every_support[self.first : self.first + MOST_SPANS + 1]
        before, after = self.supports[0].station, self.supports[-1].station
        self.middle = (before + after) / 2
        radius = model.supports.radius.value or 0.0
        self.radius = radius if abs(radius) > max(layout.width, (after - before) / math.pi) else 0.0

        corners = [(self.crossing(one, y), y) for one in self.supports for y in (0.0, layout.width)]
        reach = min(x for x, _ in corners) - 1e-6, max(x for x, _ in corners) + 1e-6
        self.wheels = [wheel for wheel in wheels if reach[0] <= wheel.x <= reach[1]]
        xs, ys = zip(*(self._bent(*at) for at in (*corners, *self._strip(0.0, layout.width))), strict=True)
        self.scale = min(
            (FULL_WIDTH - 2 * _SIDE) / (max(xs) - min(xs)), _GREATEST_DEPTH / (max(ys) - min(ys))
        )
        self.origin = FULL_WIDTH / 2 - (min(xs) + max(xs)) / 2 * self.scale, _TOP - min(ys) * self.scale
        self.right, self.bottom = self.origin[0] + max(xs) * self.scale, self.origin[1] + max(ys) * self.scale

    def crossing(self, support: Support, y: float) -> float:
        """The station at which a support meets the line that is this far from the left edge."""
        offset = y - self.layout.width / 2
        arc = 1 - offset / self.radius if self.radius else 1.0
        return support.station + offset * math.tan(math.radians(support.skew)) / arc

    def nearest_support(self, station: float) -> Support:
        return min(self.every_support, key=lambda one: abs(one.station - station))

    def _bent(self, x: float, y: float) -> Point:
        if not self.radius:
            return x, y
        angle, own = (x - self.middle) / self.radius, self.radius - (y - self.layout.width / 2)
        return own * math.sin(angle), self.radius - own * math.cos(angle)

    def at(self, x: float, y: float) -> Point:
        along, down = self._bent(x, y)
        return self.origin[0] + along * self.scale, self.origin[1] + down * self.scale

    def _on(self, support: Support, y: float) -> Point:
        return self.at(self.crossing(support, y), y)

    def _line(self, y: float) -> list[Point]:
        """From the first support drawn to the last, in metres."""
        start, end = (self.crossing(self.supports[index], y) for index in (0, -1))
        chords = _CHORDS if self.radius else 1
        return [(start + (end - start) * step / chords, y) for step in range(chords + 1)]

    def _strip(self, one: float, other: float) -> list[Point]:
        return [*self._line(one), *reversed(self._line(other))]

    def _drawn(self, points: Sequence[Point]) -> list[Point]:
        return [self.at(*point) for point in points]

    def _changes(self) -> list[float]:
        """The stations at which one segment of girder ends and the next begins."""
        pieces = pairwise(self.model.along.pieces.value or ())
        found = (after.start for before, after in pieces if before.section is not after.section)
        return [one for one in found if self.supports[0].station < one < self.supports[-1].station]

    def spans_shown(self) -> list[str]:
        """A remark, unless all are."""
        shown = f"Spans {self.first + 1} to {self.first + MOST_SPANS} of {self.span_count}."
        return [shown] * (self.span_count > MOST_SPANS)

    def remarks(self) -> list[str]:
        supports, remarks = self.model.supports, []
        if not supports.spans.known:
            remarks.append("Only the longest span is known.")
        remarks += self.spans_shown()
        if not supports.end_skews.known:
            remarks.append("The skew is not given: it is drawn square.")
        elif self.span_count > 1 and not supports.skews.known:
            remarks.append("The piers are drawn at the first support's skew.")
        if self.radius:
            remarks.append("Spans are along the centre line.")
        elif supports.radius.known:
            remarks.append("The curve is too tight to draw: it is drawn straight.")
        if self._changes() and self.layout.girders:
            remarks.append("Ticks on the girders mark where a segment ends.")
        if self.model.typed("bridge.regular").value is False:
            remarks.append("The bridge is not regular, and only what is stated is drawn.")
        return remarks + list(self.layout.remarks)

    def svg(self, system: UnitSystem) -> str:
        canvas = self.deck("Plan of the deck")
        self.girders(canvas)
        self.annotate(canvas, system)
        return canvas.svg()

    def deck(self, description: str, room_below: float = 0.0) -> Canvas:
        layout, width = self.layout, self.layout.width
        canvas = Canvas(FULL_WIDTH, self.bottom + _BELOW + room_below, description)
        canvas.shape(
            self._drawn(self._strip(0, width)), "#f5f6f7", dash="" if layout.is_width_given else DASHED
        )
        for strips, fill in ((layout.margins, RULE), (layout.sidewalks, TINT)):
            for strip in strips:
                canvas.shape(self._drawn(self._strip(*strip)), fill, GREY, 0.4)
        return canvas

    def annotate(self, canvas: Canvas, system: UnitSystem) -> None:
        """The supports, the dimensions and the wheels, which go over whatever is drawn on the deck."""
        layout, width, level = self.layout, self.layout.width, self.bottom + 30
        for support in self.supports:
            canvas.line(self._on(support, 0), self._on(support, width), weight=2.2)
            x, middle = self._on(support, width / 2)
            canvas.line((x, middle), (x, level), colour=GREY, weight=0.4, dash="1.5 2")
        for before, after in pairwise(self.supports):
            left, right = ((self._on(one, width / 2)[0], level) for one in (before, after))
            canvas.dimension(left, right, length_text(after.station - before.station, system))
        if radius := self.model.supports.radius.value:
            canvas.text((FULL_WIDTH - 2, 10), f"radius {length_text(abs(radius), system)}", "end")
        if layout.is_width_given and not self.radius:
            x = self.right + 14
            canvas.dimension((x, _TOP), (x, self.bottom), length_text(width, system))
        are_parallel = len({one.skew for one in self.supports}) == 1
        for support in self.supports[:1] if are_parallel else self.supports:
            self._skew(canvas, support, "skew " * (support is self.supports[0]))
        self._wheels(canvas, system)

    def girders(self, canvas: Canvas) -> None:
        start, girders, changes = self.supports[0], self.layout.girders, self._changes()
        are_planks = self.model.across.kind == "shear_connected"
        for y in [(a + b) / 2 for a, b in pairwise(girders)] if are_planks else girders:
            canvas.line(
                *self._drawn(self._line(y)), colour=GREY, weight=0.5, dash="" if are_planks else CHAIN
            )
        for y in girders:
            for x, level in (self.at(self._abreast(station, y), y) for station in changes):
                canvas.line((x, level - 2.5), (x, level + 2.5), weight=0.9)
        if min((b - a for a, b in pairwise(girders)), default=0.0) * self.scale >= 11:
            for count, y in enumerate(girders, start=1):
                x, level = self._on(start, y)
                clear = 6 + 4 * min(abs(math.tan(math.radians(start.skew))), 4)
                canvas.text((x - clear, level + 3), str(count), "end", GREY, 9)

    def _abreast(self, station: float, y: float) -> float:
        """The place on another line that is as far through its span as this station is on the centre line."""
        before, after = next(pair for pair in pairwise(self.supports) if station <= pair[1].station)
        share = (station - before.station) / (after.station - before.station)
        return (1 - share) * self.crossing(before, y) + share * self.crossing(after, y)

    def _skew(self, canvas: Canvas, support: Support, lead: str) -> None:
        """The angle between the support and the square line, marked on the deck at the obtuse corner."""
        if not support.skew:
            return
        inward = -1 if support is self.supports[-1] else 1
        from_top = support.skew * inward < 0
        edge, down = (0.0, 1) if from_top else (self.layout.width, -1)
        x, y = self._on(support, edge)
        turn = (self.crossing(support, edge) - self.middle) / self.radius if self.radius else 0.0

        def out(angle: float, length: float) -> Point:
            swung = turn + down * inward * angle
            return x - down * length * math.sin(swung), y + down * length * math.cos(swung)

        reach = min(0.45 * self.layout.width * self.scale, 48.0)
        canvas.line((x, y), out(0.0, reach * 1.25), weight=0.6)
        canvas.line(*(out(math.radians(abs(support.skew)) * step / 8, reach) for step in range(9)))
        label = lead + quantity(support.skew, "deg")
        canvas.text((x, y - 6 if from_top else y + 13), label, "start" if inward > 0 else "end")

    def _wheels(self, canvas: Canvas, system: UnitSystem) -> None:
        """A beam line's axle has no place across the deck, so it is a bar on the centre line."""
        middle = self.layout.width / 2
        for x, left, right in _axles(self.wheels):
            canvas.line(self.at(x, left), self.at(x, right), colour=LOAD, weight=0.9)
        label_end = [-math.inf, -math.inf]
        for wheel in sorted(self.wheels, key=lambda one: one.x):
            x, y = self.at(wheel.x, middle if wheel.y is None else wheel.y)
            if wheel.y is not None:
                along, across = max(0.13, 1.5 / self.scale), max(0.25, 2.5 / self.scale)
                corners = ((-along, -across), (along, -across), (along, across), (-along, across))
                canvas.shape([self.at(wheel.x + dx, wheel.y + dy) for dx, dy in corners], LOAD, PAPER, 0.7)
                continue
            reach = max(min(0.9, middle) * self.scale, 6.0)
            canvas.box((x - 2, y - reach), (x + 2, y + reach), LOAD, PAPER)
            label = number(round(in_system(wheel.load, "kN", system)[0], 1))
            half = text_width(label) / 2
            for row, level in enumerate((y - reach - 4, y + reach + 12)):
                if x - half > label_end[row]:
                    canvas.box((x - half, level - 9), (x + half, level + 2), "#f5f6f7", "none")
                    canvas.text((x, level), label, colour=LOAD)
                    label_end[row] = x + half
                    break


def _axles(wheels: Sequence[Wheel]) -> list[tuple[float, float, float]]:
    """Pairs of wheels that stand abreast at the trucks' gauge, which is the commonest gap in a pair."""
    abreast = defaultdict(list)
    for wheel in wheels:
        if wheel.y is not None:
            abreast[round(wheel.x, 2)].append(wheel.y)
    rows = ((x, sorted(ys)) for x, ys in abreast.items() if len(ys) % 2 == 0)
    pairs = [(x, left, right) for x, ys in rows for left, right in zip(ys[::2], ys[1::2], strict=True)]
    gauge = Counter(round(right - left, 2) for _, left, right in pairs).most_common(1)
    return [pair for pair in pairs if round(pair[2] - pair[1], 2) == gauge[0][0]]
