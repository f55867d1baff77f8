"""The places that a column's value can go, and how values there become a submission."""

from functools import lru_cache
from typing import Any

from bridgecheck_rules.field_kinds import Choice, Count, Size, Text
from bridgecheck_rules.submission.fields import FIELDS, FieldSpec

Values = dict[str, Any]
"""A bridge by dotted path. None marks a value that was given but cannot be used: no default replaces it."""

ID, NAME = "id", "name"
ID_SCOPE = "id_scope"
ROUTE, CROSSES = "route", "crosses"
LATITUDE, LONGITUDE, DETOUR, TRUCK_TRAFFIC = "latitude", "longitude", "detour", "truck_traffic"
OVERALL_LENGTH = "overall_length"
APPROACH_SPANS = "approach_spans"
TYPE, SPANS = "bridge.type", "bridge.spans"
MAX_SPAN, MIN_SPAN, SPAN_COUNT = "bridge.max_span", "bridge.min_span", "bridge.span_count"
DESIGN_VALUES, INPUTS = "design.values.", "inputs."
LONGEST_NAME = 240
WORD_LISTS = ("rule_sets", "topics")

# What goes beside a submission and not into it.
PARTICULARS: dict[str, FieldSpec] = {
    spec.path: spec
    for spec in (
        *(FieldSpec(name, Text(name)) for name in ("state", "owner", "county")),
        FieldSpec(ROUTE, Text("route carried", LONGEST_NAME)),
        FieldSpec(CROSSES, Text("feature crossed", LONGEST_NAME)),
        FieldSpec("status", Text("status: open, posted or closed")),
        FieldSpec("condition", Choice("condition", ("good", "fair", "poor"))),
        FieldSpec("condition_rating", Count("condition of a part, on the NBI's scale", 0, 9)),
        FieldSpec("condition_index", Size("condition index, on Ontario's scale", "", 1, 100)),
        FieldSpec("traffic", Count("vehicles a day", 0, 999_998)),
        FieldSpec(TRUCK_TRAFFIC, Count("trucks a day", 0, 999_998)),
        FieldSpec("truck_share", Size("trucks' share of the traffic", "%", 0, 100)),
        FieldSpec(DETOUR, Size("detour", "km", 0, 998)),
        FieldSpec("year_built", Count("year built", 1000, 2200)),
        FieldSpec(LATITUDE, Size("latitude", "deg", -90, 90)),
        FieldSpec(LONGITUDE, Size("longitude", "deg", -180, 180)),
    )
}
SPECS: dict[str, FieldSpec] = {
    **{
        spec.path: spec
        for spec in (
            FieldSpec(ID, Text("bridge's id")),
            FieldSpec(NAME, Text("bridge's name", LONGEST_NAME)),
            FieldSpec(ID_SCOPE, Text("state or district within which ids are unique")),
            FieldSpec(OVERALL_LENGTH, Size("overall length, which checks the spans", "m", 0.3, 100_000)),
            FieldSpec(APPROACH_SPANS, Count("number of approach spans", 0, 5000)),
            FieldSpec("design.method", Text("design method")),
            *(FieldSpec(name, Text(name, 2000)) for name in WORD_LISTS),
        )
    },
    **PARTICULARS,
    **FIELDS,
}
# Rule sets name what comes after these, dots and all.
_OPEN_SECTIONS = (DESIGN_VALUES, "options.", INPUTS, "attestations.")


def is_open(path: str) -> bool:
    return path.startswith(_OPEN_SECTIONS) and not path.endswith(".")


def describes_bridge(path: str) -> bool:
    return path in FIELDS or is_open(path)


@lru_cache(maxsize=4096)
def _place(path: str) -> tuple[tuple[str, ...], str]:
    """The sections that lead to a value, and its own key."""
    steps = path.split(".")
    for section in _OPEN_SECTIONS:
        if path.startswith(section):
            name = path.removeprefix(section)
            steps = section.split(".")[:-1] + (name.rsplit(".", 1) if section == "attestations." else [name])
    return tuple(steps[:-1]), steps[-1]


def nested(values: Values) -> dict[str, Any]:
    submission: dict[str, Any] = {}
    made: dict[tuple[str, ...], dict[str, Any]] = {(): submission}
    for path, value in values.items():
        if value is not None:
            sections, name = _place(path)
            if sections not in made:
                place = submission
                for section in sections:
                    place = place.setdefault(section, {})
                    if not isinstance(place, dict):
                        raise ValueError(f"{path} is given, and so is a value in place of its section.")
                made[sections] = place
            made[sections][name] = value
    return submission
