"""A small SVG writer. It sets attributes only, since a strict page allows no inline style."""

from collections.abc import Iterable, Sequence

from markupsafe import escape

Point = tuple[float, float]

INK, GREY, RULE, TINT, PAPER = "#1b1f24", "#5b636d", "#c3c8ce", "#e6e9ec", "#ffffff"
# The load's blue and the fault's red are both dark, so that they print as black.
LOAD, FAULT = "#17497a", "#9c1c1c"
FULL_WIDTH = 680.0
TEXT_SIZE = 11.0
DASHED, CHAIN = "4 3", "10 3 2 3"


def text_width(text: str, size: float = TEXT_SIZE) -> float:
    """An estimate, on the wide side."""
    return 0.55 * size * len(text)


def _attributes(given: dict[str, str | float]) -> str:
    written = ((name.replace("_", "-"), _value(value)) for name, value in given.items() if value != "")
    return "".join(f' {name}="{value}"' for name, value in written)


def _value(value: str | float) -> str:
    return escape(value) if isinstance(value, str) else f"{round(value, 1) + 0.0:g}"


class Canvas:
    def __init__(self, width: float, height: float, description: str) -> None:
        self.width, self.height, self.description = width, height, description
        self._elements: list[str] = []

    def add(self, tag: str, text: str = "", **attributes: str | float) -> None:
        self._elements.append(f"<{tag}{_attributes(attributes)}>{escape(text)}</{tag}>")

    def line(self, *points: Point, colour: str = INK, weight: float = 0.7, dash: str = "") -> None:
        self._path("polyline", points, "none", colour, weight, dash)

    def shape(
        self,
        points: Iterable[Point],
        fill: str = TINT,
        colour: str = INK,
        weight: float = 0.9,
        dash: str = "",
    ) -> None:
        self._path("polygon", points, fill, colour, weight, dash)

    def box(
        self, corner: Point, opposite: Point, fill: str = TINT, colour: str = INK, dash: str = ""
    ) -> None:
        (left, top), (right, bottom) = corner, opposite
        self.shape([corner, (right, top), opposite, (left, bottom)], fill, colour, 0.7, dash)

    def paths(
        self, parts: Iterable[Sequence[Point]], colour: str, fill: str = "none", weight: float = 0.7
    ) -> None:
        """Many lines or outlines as one element, which is small and shows no seams between its parts."""
        listed = (" ".join(f"{_value(x)},{_value(y)}" for x, y in part) for part in parts if len(part) > 1)
        if steps := "".join(f"M{one}" for one in listed):
            self.add("path", d=steps, fill=fill, stroke=colour, stroke_width=weight)

    def _path(
        self, tag: str, points: Iterable[Point], fill: str, colour: str, weight: float, dash: str
    ) -> None:
        listed = " ".join(f"{_value(x)},{_value(y)}" for x, y in points)
        self.add(tag, points=listed, fill=fill, stroke=colour, stroke_width=weight, stroke_dasharray=dash)

    def text(
        self,
        at: Point,
        text: str,
        anchor: str = "middle",
        colour: str = INK,
        size: float = TEXT_SIZE,
        upright: bool = False,
    ) -> None:
        turned = f"rotate(-90 {_value(at[0])} {_value(at[1])})" if upright else ""
        self.add(
            "text", text, x=at[0], y=at[1], text_anchor=anchor, fill=colour, font_size=size, transform=turned
        )

    def dimension(self, start: Point, end: Point, label: str) -> None:
        """A level or an upright dimension line. A level one's label is left off where it would not fit."""
        self.line(start, end, colour=GREY, weight=0.5)
        upright = start[0] == end[0]
        across, down = (5, 0) if upright else (0, 5)
        for x, y in (start, end):
            self.line((x - across, y - down), (x + across, y + down), colour=GREY, weight=0.5)
            self.line((x - 2.5, y + 2.5), (x + 2.5, y - 2.5), weight=1)
        x, y = (start[0] + end[0]) / 2, (start[1] + end[1]) / 2
        if upright:
            self.text((x + 7, y + 3.5), label, "start")
        elif text_width(label) < abs(end[0] - start[0]) + 16:
            self.text((x, y - 4), label)

    def svg(self) -> str:
        frame = _attributes(
            {
                "viewBox": f"0 0 {_value(self.width)} {_value(self.height)}",
                "width": self.width,
                "height": self.height,
                "role": "img",
                "aria_label": self.description,
                "font_family": "Libertinus Serif, serif",
            }
        )
        return f'<svg xmlns="http://www.w3.org/2000/svg"{frame}>{"".join(self._elements)}</svg>'
