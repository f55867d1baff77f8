"""A solver's envelopes and girder-by-girder results. Series differ in line or fill, not in colour alone."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from bridgecheck.reports.display_units import UnitSystem, in_system
from bridgecheck.reports.drawings.canvas import GREY, INK, LOAD, PAPER, RULE, TINT, Canvas, text_width
from bridgecheck.reports.inputs import sentence_case
from bridgecheck.reports.quantities import number
from bridgecheck_rules.review import Plot, Series
from bridgecheck_rules.units import pretty

_WIDTH, _HEIGHT, _SIZE = 330.0, 150.0, 10.0
_LEFT, _RIGHT, _TOP, _BOTTOM = 50.0, 320.0, 26.0, 121.0
_DASHES = ("", "5 3", "1.5 2", "8 2 1.5 2")
_FILLS = (LOAD, RULE, PAPER, GREY, TINT)


@dataclass(frozen=True)
class Axis:
    low: float
    high: float
    start: float
    end: float

    def at(self, value: float) -> float:
        return self.start + (value - self.low) / (self.high - self.low) * (self.end - self.start)

    def ticks(self, most: int, least_step: float = 0.0) -> list[float]:
        rough = max((self.high - self.low) / most, least_step)
        decade = 10.0 ** math.floor(math.log10(rough))
        step = next(decade * multiple for multiple in (1, 2, 5, 10) if decade * multiple >= rough)
        return [step * n for n in range(math.ceil(self.low / step), math.floor(self.high / step + 1e-9) + 1)]


def chart(plot: Plot, system: UnitSystem) -> str:
    x_scale, x_unit = in_system(1.0, plot.x_unit, system)
    y_scale, y_unit = in_system(1.0, plot.y_unit, system)
    series = [
        Series(label=one.label, x=[x * x_scale for x in one.x], y=[y * y_scale for y in one.y])
        for one in plot.series
        if one.y
    ]
    xs, ys = [x for one in series for x in one.x], [y for one in series for y in one.y]
    margin = 0.6 if plot.kind == "bar" or min(xs) == max(xs) else 0.0
    across = Axis(min(xs) - margin, max(xs) + margin, _LEFT, _RIGHT)
    low, high = min(0.0, *ys), max(0.0, *ys)
    room = 0.14 * (high - low) or 1.0
    up = Axis(low - room * (low < 0), high + room, _BOTTOM, _TOP)
    canvas = Canvas(
        _WIDTH, _HEIGHT, f"{plot.title}: from {number(min(ys))} to {number(max(ys))} {pretty(y_unit)}"
    )
    for tick in up.ticks(5):
        canvas.line((_LEFT, up.at(tick)), (_RIGHT, up.at(tick)), colour=TINT if tick else INK, weight=0.6)
        canvas.text((_LEFT - 4, up.at(tick) + 3), number(tick), "end", GREY, _SIZE)
    for tick in across.ticks(14, 1.0) if plot.kind == "bar" else across.ticks(7):
        canvas.line((across.at(tick), _BOTTOM), (across.at(tick), _BOTTOM + 3), colour=GREY)
        canvas.text((across.at(tick), _BOTTOM + 13), number(tick), colour=GREY, size=_SIZE)
    canvas.line((_LEFT, _TOP), (_LEFT, _BOTTOM), (_RIGHT, _BOTTOM), colour=GREY)
    canvas.text(((_LEFT + _RIGHT) / 2, _HEIGHT - 3), titled(plot.x_label, x_unit), size=_SIZE)
    canvas.text((10, (_TOP + _BOTTOM) / 2), titled(plot.y_label, y_unit), size=_SIZE, upright=True)
    (_bars if plot.kind == "bar" else _lines)(canvas, series, across, up)
    if len(series) > 1:
        _legend(canvas, series, plot.kind)
    return canvas.svg()


def titled(label: str, unit: str) -> str:
    return sentence_case(label) + (f" ({pretty(unit)})" if unit else "")


def _lines(canvas: Canvas, series: Sequence[Series], across: Axis, up: Axis) -> None:
    for index, one in enumerate(series):
        points = ((across.at(x), up.at(y)) for x, y in zip(one.x, one.y, strict=True))
        canvas.line(*points, colour=LOAD, weight=1.3, dash=_DASHES[index % len(_DASHES)])


def _bars(canvas: Canvas, series: Sequence[Series], across: Axis, up: Axis) -> None:
    width = 0.76 / len(series)
    for index, one in enumerate(series):
        for x, y in zip(one.x, one.y, strict=True):
            left = x - 0.38 + index * width
            fill = _FILLS[index % len(_FILLS)]
            canvas.box((across.at(left), up.at(0)), (across.at(left + width), up.at(y)), fill)
    _tallest(canvas, series, across, up)


def _tallest(canvas: Canvas, series: Sequence[Series], across: Axis, up: Axis) -> None:
    """Only bars are labelled: an envelope is sampled, so its highest point is not quite the run's peak."""
    x, y = max((point for one in series for point in zip(one.x, one.y, strict=True)), key=lambda at: at[1])
    canvas.text((across.at(x), up.at(max(y, 0)) - 3), number(y), size=_SIZE)


def _legend(canvas: Canvas, series: Sequence[Series], kind: str) -> None:
    x = _LEFT
    size = min(_SIZE, (_WIDTH - _LEFT - 28 * len(series)) / text_width("".join(s.label for s in series), 1))
    for index, one in enumerate(series):
        if kind == "bar":
            canvas.box((x + 6, 9), (x + 16, 17), _FILLS[index % len(_FILLS)])
        else:
            canvas.line((x, 13), (x + 16, 13), colour=LOAD, weight=1.3, dash=_DASHES[index % len(_DASHES)])
        canvas.text((x + 20, 16.5), sentence_case(one.label), "start", size=size)
        x += 28 + text_width(one.label, size)
