"""Demand against resistance along a girder, with the supports and the place that governs."""

from collections.abc import Iterator, Sequence

from bridgecheck.reports.anchors import clause_anchor
from bridgecheck.reports.display_units import UnitSystem, in_system
from bridgecheck.reports.drawings.canvas import (
    FAULT,
    FULL_WIDTH,
    GREY,
    INK,
    LOAD,
    PAPER,
    TINT,
    Canvas,
    text_width,
)
from bridgecheck.reports.drawings.charts import Axis, titled
from bridgecheck.reports.model import Figure
from bridgecheck.reports.quantities import number
from bridgecheck_rules.review import ClauseResult, GirderPlace, Plot, RuleSetResult, Series

_HEIGHT, _SIZE = 178.0, 10.0
_LEFT, _RIGHT, _TOP, _BOTTOM = 58.0, 668.0, 24.0, 138.0
# The colour, weight and dash of the demand, of the resistance and of any further series.
_STYLES = ((LOAD, 1.5, ""), (INK, 1.5, "6 3"), (GREY, 0.9, "1.5 2"))
_KINDS_OF_GIRDER = (".interior", ".exterior")


def demand_figures(
    result: RuleSetResult, supports: Sequence[float], system: UnitSystem, units: UnitSystem | None
) -> Iterator[Figure]:
    """Of a check that is made for both kinds of girder, the worse.

    `supports` are in metres. Distances are shown in `system`, and forces in `units` or their own.
    """
    clauses = {one.id: one for one in result.clauses}
    for rated in result.rating.plots if result.rating else ():
        notes = dict.fromkeys(step.note for step in clauses[rated.clause].trace if step.note)
        caption = " ".join([_caption(rated.plot.title, rated.place), *notes])
        svg = _chart(rated.plot, rated.place, supports, system, units)
        yield Figure(svg, caption, link=clause_anchor(result.rule_set, rated.clause))
    worst: dict[str, ClauseResult] = {}
    for one in result.clauses:
        if one.plot and one.place:
            check = one.id.rpartition(".")[0] if one.id.endswith(_KINDS_OF_GIRDER) else one.id
            worst[check] = max(worst.get(check, one), one, key=lambda each: each.utilisation or 0.0)
    for clause in worst.values():
        if clause.plot and clause.place:
            svg = _chart(clause.plot, clause.place, supports, system, units)
            yield Figure(
                svg, _caption(clause.title, clause.place), link=clause_anchor(result.rule_set, clause.id)
            )


def _caption(title: str, place: GirderPlace) -> str:
    return f"{title}. The ring marks the place that governs: {place.label}."


def _chart(
    plot: Plot, place: GirderPlace, supports: Sequence[float], system: UnitSystem, units: UnitSystem | None
) -> str:
    x_scale, x_unit = in_system(1.0, plot.x_unit, system)
    y_scale, y_unit = in_system(1.0, plot.y_unit, units)
    xs = [*supports, place.distance, *(x for one in plot.series for x in one.x)]
    ys = [0.0, *(y * y_scale for one in plot.series for y in one.y)]
    across = Axis(min(xs) * x_scale, max(xs) * x_scale or 1.0, _LEFT + 8, _RIGHT - 8)
    room = 0.08 * (max(ys) - min(ys)) or 1.0
    up = Axis(min(ys) - room * (min(ys) < 0), max(ys) + room, _BOTTOM, _TOP)
    canvas = Canvas(FULL_WIDTH, _HEIGHT, plot.title)
    for tick in up.ticks(5):
        canvas.line((_LEFT, up.at(tick)), (_RIGHT, up.at(tick)), colour=TINT if tick else GREY, weight=0.6)
        canvas.text((_LEFT - 4, up.at(tick) + 3), number(tick), "end", GREY, _SIZE)
    canvas.line((_LEFT, _TOP), (_LEFT, _BOTTOM), (_RIGHT, _BOTTOM), colour=GREY)
    for tick in across.ticks(12):
        canvas.line((across.at(tick), _BOTTOM), (across.at(tick), _BOTTOM + 3), colour=GREY)
        canvas.text((across.at(tick), _BOTTOM + 20), number(tick), colour=GREY, size=_SIZE)
    for x in (across.at(one * x_scale) for one in supports):
        canvas.line((x, _TOP), (x, _BOTTOM), colour=GREY, weight=0.4, dash="1.5 2")
        canvas.shape([(x, _BOTTOM), (x + 5, _BOTTOM + 9), (x - 5, _BOTTOM + 9)], PAPER)
    canvas.text(((_LEFT + _RIGHT) / 2, _HEIGHT - 5), titled(plot.x_label, x_unit), size=_SIZE)
    canvas.text((10, (_TOP + _BOTTOM) / 2), titled(_quantity(y_unit), y_unit), size=_SIZE, upright=True)
    key = _LEFT
    for index, one in enumerate(plot.series):
        colour, weight, dash = _STYLES[min(index, len(_STYLES) - 1)]
        for stretch in _stretches(one, supports):
            points = [(across.at(x * x_scale), up.at(y * y_scale)) for x, y in stretch]
            canvas.line(*points, colour=colour, weight=weight, dash=dash)
        canvas.line((key, 11), (key + 22, 11), colour=colour, weight=weight, dash=dash)
        canvas.text((key + 26, 14.5), one.label, "start", size=_SIZE)
        key += 36 + text_width(one.label, _SIZE)
    x, y = across.at(place.distance * x_scale), up.at(_demand_at(plot, place) * y_scale)
    canvas.line((x, _TOP), (x, _BOTTOM), colour=FAULT, weight=0.6)
    canvas.add("circle", cx=x, cy=y, r=4.5, fill="none", stroke=FAULT, stroke_width=1.6)
    return canvas.svg()


def _quantity(unit: str) -> str:
    return "Moment" if "*" in unit else "Stress" if unit in ("ksi", "MPa") else "Shear"


def _stretches(series: Series, supports: Sequence[float]) -> Iterator[list[tuple[float, float]]]:
    """A line stops where a check does not apply: across a support, or for more than a fifth of a span."""
    stretch: list[tuple[float, float]] = []
    for x, y in zip(series.x, series.y, strict=True):
        if stretch and _is_gap(stretch[-1][0], x, supports):
            yield stretch
            stretch = []
        stretch.append((x, y))
    yield stretch


def _is_gap(start: float, end: float, supports: Sequence[float]) -> bool:
    before = max((one for one in supports if one <= start + 0.01), default=None)
    after = min((one for one in supports if one > start + 0.01), default=None)
    if before is None or after is None:
        return False
    return end > after + 0.01 or end - start > (after - before) / 5 + 0.01


def _demand_at(plot: Plot, place: GirderPlace) -> float:
    """At a pier or a change of section there are two, and the one with less to spare governs."""
    demand, resistance = plot.series[:2]
    points = zip(demand.x, demand.y, resistance.y, strict=True)
    return min(points, key=lambda at: (round(abs(at[0] - place.distance), 2), at[2] - at[1]))[1]
