"""A map of the flagged bridges as inline SVG. The inventory's other bridges are its only background."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from markupsafe import Markup

from bridgecheck.inventory.writers.parts import FINDING_NAMES, KM_IN_A_MILE
from bridgecheck_worker.reviewing.rows import FLAGS, RowResult
from bridgecheck_worker.reviewing.summary import Summary
from bridgecheck_worker.reviewing.tally import UNFLAGGED

Position = tuple[float, float]
_WIDTH, _MOST_HEIGHT, _MARGIN, _LEGEND = 900, 640, 36, 34
_KM_IN_A_DEGREE = 111.2
_LEAST_DEGREES = 0.02
_KEY_STEP, _LABELLED = 195, 8
# Each has its own shape, as a path from the point, so that colour is not needed to tell them apart.
_MARKS = {
    "needs_posting": ("#b3261e", "m0 -6l5.5 10h-11z"),
    "fails": ("#d9730d", "m-3 -3h6v6h-6z"),
    "heavy_truck": ("#2a6fb0", "m-2.5 0a2.5 2.5 0 1 0 5 0a2.5 2.5 0 1 0 -5 0z"),
    "outside_limit": ("#5b2a86", "m0 -5l5 5l-5 5l-5 -5z"),
}
_GREY, _INK = "#b4bcc6", "#4a5565"


@dataclass(frozen=True)
class _Frame:
    """An equirectangular projection that is true at the middle latitude."""

    middle: Position
    scale: float  # Units of the drawing to a degree of latitude.
    height: int

    @property
    def squeeze(self) -> float:
        return _squeeze(self.middle[1])

    def place(self, east: float, north: float) -> tuple[int, int]:
        x = _WIDTH / 2 + _east_of(self.middle[0], east) * self.squeeze * self.scale
        return round(x), round(self.height / 2 - (north - self.middle[1]) * self.scale)

    def holds(self, x: int, y: int) -> bool:
        return 0 <= x <= _WIDTH and 0 <= y <= self.height


def _squeeze(latitude: float) -> float:
    return max(math.cos(math.radians(latitude)), 0.05)


def _east_of(meridian: float, longitude: float) -> float:
    """By the shorter way round, as Alaska lies on both sides of 180°."""
    return (longitude - meridian + 180) % 360 - 180


def _extent(values: list[float]) -> Position:
    """A few mistyped positions must not shrink the rest to a dot."""
    ordered = sorted(values)
    low, high = ordered[len(ordered) // 50], ordered[-1 - len(ordered) // 50]
    near = [one for one in ordered if low - (high - low) / 3 <= one <= high + (high - low) / 3]
    return near[0], near[-1]


def _frame(positions: list[Position]) -> _Frame:
    meridian = sorted(east for east, _ in positions)[len(positions) // 2]
    west, east = _extent([_east_of(meridian, east) for east, _ in positions])
    south, north = _extent([north for _, north in positions])
    middle = meridian + (west + east) / 2, (south + north) / 2
    wide, tall = max((east - west) * _squeeze(middle[1]), _LEAST_DEGREES), max(north - south, _LEAST_DEGREES)
    scale = min((_WIDTH - 2 * _MARGIN) / wide, (_MOST_HEIGHT - 2 * _MARGIN) / tall)
    return _Frame(middle, scale, max(round(tall * scale) + 2 * _MARGIN, _MOST_HEIGHT // 2))


def _round_step(most: float) -> float:
    power = 10.0 ** math.floor(math.log10(most))
    return max(step * power for step in (1, 2, 5) if step * power <= most or step == 1)


def _text(x: float, y: float, text: str, fill: str = _INK) -> Markup:
    return Markup(
        '<text x="{}" y="{}" fill="{}" stroke="#fff" stroke-width="3" paint-order="stroke">{}</text>'
    ).format(x, y, fill, text)


def _graticule(frame: _Frame) -> Iterator[str]:
    east, north = frame.middle
    across, up = _WIDTH / frame.scale / frame.squeeze / 2, frame.height / frame.scale / 2
    step = _round_step(max(across, up) / 2)
    for number in range(math.ceil((east - across) / step), math.floor((east + across) / step) + 1):
        x, longitude = frame.place(number * step, north)[0], _east_of(0, number * step)
        yield f'<path d="M{x} 0V{frame.height}" stroke="#e3e7ec"/>'
        yield _text(x + 3, 14, f"{abs(round(longitude, 4)):g}°{'W' if longitude < 0 else 'E'}")
    for number in range(math.ceil(max(north - up, -90) / step), math.floor(min(north + up, 90) / step) + 1):
        y = frame.place(east, number * step)[1]
        yield f'<path d="M0 {y}H{_WIDTH}" stroke="#e3e7ec"/>'
        yield _text(3, y - 3, f"{abs(round(number * step, 4)):g}°{'S' if number < 0 else 'N'}")


def _key(frame: _Frame, summary: Summary) -> Iterator[str]:
    unit, size = ("mi", KM_IN_A_MILE) if summary.span_unit == "ft" else ("km", 1.0)
    each = size * frame.scale / _KM_IN_A_DEGREE
    length, y = _round_step(140 / each), frame.height + _LEGEND // 2
    drawn = round(length * each)
    yield f'<path d="M{_WIDTH - 10} {frame.height - 16}v6h-{drawn}v-6" fill="none" stroke="{_INK}"/>'
    yield _text(_WIDTH - drawn - 4, frame.height - 15, f"{length:g} {unit}")
    flags = [flag for flag in FLAGS if flag in summary.work_list]
    for at, flag in enumerate(flags):
        colour, shape = _MARKS[flag]
        yield f'<path d="M{10 + _KEY_STEP * at} {y}{shape}" fill="{colour}"/>'
        yield _text(22 + _KEY_STEP * at, y + 4, FINDING_NAMES[flag])
    yield f'<circle cx="{10 + _KEY_STEP * len(flags)}" cy="{y}" r="2" fill="{_GREY}"/>'
    yield _text(22 + _KEY_STEP * len(flags), y + 4, "Other bridges")


def _listed(frame: _Frame, rows: list[RowResult]) -> Iterator[str]:
    """Each says what it is when pointed at. The first are labelled where there is room."""
    labels: list[tuple[int, int]] = []
    for at, row in enumerate(rows):
        if row.longitude is None or row.latitude is None:
            continue
        x, y = frame.place(row.longitude, row.latitude)
        if not frame.holds(x, y):
            continue
        yield Markup(
            '<circle cx="{}" cy="{}" r="7" fill="transparent"><title>{} {}: {}</title></circle>'
        ).format(x, y, row.id, row.name, row.message)
        if at < _LABELLED and all(abs(x - left) > 110 or abs(y - top) > 16 for left, top in labels):
            labels.append((x, y))
            yield f'<circle cx="{x}" cy="{y}" r="8" fill="none" stroke="#1c2430"/>'
            yield _text(min(x + 11, _WIDTH - 120), y + 4, row.id[:18], "#1c2430")


def map_of(summary: Summary) -> Markup | None:
    """None where no flagged bridge has a position."""
    layers = {name: places.positions() for name, places in summary.places.items()}
    if not layers.keys() & set(FLAGS):
        return None
    frame = _frame([position for positions in layers.values() for position in positions])
    drawn = {name: sorted({frame.place(*one) for one in positions}) for name, positions in layers.items()}
    inside = {name: [one for one in points if frame.holds(*one)] for name, points in drawn.items()}
    dots = "".join(f"M{x} {y}h0" for x, y in inside.get(UNFLAGGED, ()))
    shapes = [
        *_graticule(frame),
        f'<path d="{dots}" stroke="{_GREY}" stroke-width="3" stroke-linecap="round"/>',
    ]
    for flag in reversed(FLAGS):
        colour, shape = _MARKS[flag]
        if marks := "".join(f"M{x} {y}{shape}" for x, y in inside.get(flag, ())):
            shapes.append(f'<path d="{marks}" fill="{colour}" stroke="#fff" stroke-width=".6"/>')
    shapes += _listed(
        frame, [row for flag in FLAGS if flag in summary.work_list for row in summary.work_list[flag].first]
    )
    outside = sum(len(drawn[flag]) - len(inside[flag]) for flag in FLAGS if flag in drawn)
    caption = "Bridges that are close together share a mark. Ringed bridges are from the top of the list."
    caption += f" Flagged bridges with no position: {summary.unplaced:,}." * bool(summary.unplaced)
    caption += f" Marks too far from the rest to be shown: {outside:,}." * bool(outside)
    return Markup(
        f'<figure class="map"><svg viewBox="0 0 {_WIDTH} {frame.height + _LEGEND}" font-size="12" role="img" '
        f'aria-label="Map of the flagged bridges"><rect width="{_WIDTH}" height="{frame.height}" fill="#fff" '
        f'stroke="{_GREY}"/>{"".join((*shapes, *_key(frame, summary)))}</svg>'
        f"<figcaption>{caption}</figcaption></figure>"
    )
