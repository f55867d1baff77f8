"""Both sides of a requirement along one girder, in few enough figures to keep a review small."""

from collections.abc import Sequence

from bridgecheck_rules.engine.outcome import Outcome
from bridgecheck_rules.places import CheckedSections
from bridgecheck_rules.review import Plot, Series

_FIGURES = 4


def series_along(label: str, distances: Sequence[float], values: Sequence[float]) -> Series:
    rounded = [float(f"{one:.{_FIGURES}g}") for one in values]
    return Series(label=label, x=[round(one, 2) for one in distances], y=rounded)


def plot_of(sections: CheckedSections, outcomes: Sequence[Outcome], governing: int) -> Plot | None:
    girder, worst = sections.each[governing].girder, outcomes[governing]
    points = [
        (section.distance, one.bounds[0])
        for section, one in zip(sections.each, outcomes, strict=True)
        if section.girder == girder and one.bounds and one.bounds[0]["high"] is not None
    ]
    if not points or not worst.bounds:
        return None
    distances = [distance for distance, _ in points]
    return Plot(
        title=f"{worst.heading.title}: {girder}",
        kind="line",
        x_label="Distance from the first support",
        x_unit="m",
        y_label=worst.bounds[0]["name"],
        y_unit=worst.bounds[0]["unit"],
        series=[
            series_along(label, distances, [sides[key] for _, sides in points])
            for label, key in (("Demand", "value"), ("Resistance", "high"))
        ],
    )
