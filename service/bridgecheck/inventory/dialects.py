"""What only the cells of an owner's file show: that it uses the NBI's words, or keeps its items in feet."""

from collections.abc import Sequence
from dataclasses import replace
from statistics import median

from bridgecheck.inventory import targets
from bridgecheck.inventory.cells import NOTHING, clean_text
from bridgecheck.inventory.columns import Binding
from bridgecheck.inventory.formats import Column, Format, built_in, key
from bridgecheck.inventory.numbers import Notation
from bridgecheck.inventory.refusal import refusal
from bridgecheck.inventory.tables.base import Cells
from bridgecheck_rules import units
from bridgecheck_rules.errors import shown

SAMPLE_ROWS = 2000
_MOSTLY = 0.9
_SERVICE_HEADERS = {key(name) for name in ("type of service", "service on", "type of service on bridge")}
_IN_US_UNITS = {"m": "ft", "km": "mi", "t": "ton"}
# Up to the first figure a median width can only be metres, and from the second only feet.
_LANE_WIDTHS, _ROAD_WIDTHS = (7, 9), (12, 24)


def _texts(binding: Binding, sample: Sequence[Cells]) -> list[str]:
    cells = (clean_text(row[binding.index]) for row in sample if binding.index < len(row))
    return [text for text in cells if text.casefold() not in NOTHING]


def with_nbi_words(
    bindings: list[Binding], layout: Format, sample: Sequence[Cells]
) -> tuple[list[Binding], Format]:
    """Where the types are item 43B's words, they and the materials are read by the NBI's rules."""
    nbi = built_in("nbi")
    facts = {column.fact: column for column in nbi.columns.values()}

    def worded_as(fact: str, field: str) -> tuple[Binding | None, list[str]]:
        binding = next((one for one in bindings if one.field == field and not one.mapped), None)
        texts = _texts(binding, sample) if binding else []
        words = {key(text) for entry in facts[fact].values.items() for text in entry if not text.isdecimal()}
        known = [text for text in texts if key(text) in words]
        return (binding, known) if known and len(known) >= _MOSTLY * len(texts) else (None, [])

    form, forms = worded_as("form", targets.TYPE)
    # Anyone might write "Slab" or "Culvert", but "Truss - Thru" is the NBI's.
    if layout.name != "owner" or not form or not any(mark in text for text in forms for mark in "-/("):
        return bindings, layout
    material, materials = worded_as("material", "bridge.girders.material")
    chosen = {form.index: "form"} | ({material.index: "material"} if material else {})
    chosen |= {b.index: "carries" for b in bindings if key(b.header) in _SERVICE_HEADERS and not b.is_read}
    # "Steel" means simple spans only in a file that would have said "Steel continuous".
    tells_continuity = any("continuous" in text.casefold() for text in materials)
    rules = [rule for rule in nbi.rules if tells_continuity or "bridge.continuous" not in rule.set]
    return (
        [replace(b, column=facts[chosen[b.index]]) if b.index in chosen else b for b in bindings],
        layout.model_copy(update={"title": f"{layout.title}, in the NBI's words", "rules": rules}),
    )


def with_units_settled(bindings: list[Binding], sample: Sequence[Cells]) -> tuple[list[Binding], list[str]]:
    """For NBI items under their numbers, which FHWA keeps in metres and many states in feet."""
    bare = [b for b in bindings if b.is_read and not b.unit and b.column.unit in _IN_US_UNITS]
    if not any(binding.column.unit == "m" for binding in bare):
        return [b.ignored("its header gives no unit") if b in bare else b for b in bindings], []
    in_feet, evidence = _is_in_feet(bindings, sample)
    if in_feet is None:
        names = ", ".join(shown(binding.header) for binding in bare if binding.column.unit == "m")
        raise refusal(
            f"{names} could be in feet or in metres. "
            "Put the unit in a header, as in 'nbi48 (ft)', or in a mapping file."
        )
    settled = list(bindings)
    for binding in bare:
        metric = str(binding.column.unit)
        settled[binding.index] = replace(binding, unit=_IN_US_UNITS[metric] if in_feet else metric)
    taken = "feet, miles and US tons" if in_feet else "metres, kilometres and tonnes"
    mend = "If that is wrong, give each column's unit in its header or in a mapping file."
    return settled, [f"Items with no unit are read in {taken}, as {evidence}. {mend}"]


def _is_in_feet(bindings: list[Binding], sample: Sequence[Cells]) -> tuple[bool | None, str]:
    for binding in bindings:
        if binding.unit and binding.field in targets.SPECS and targets.SPECS[binding.field].unit == "m":
            return is_imperial(binding.unit), f"{shown(binding.header)} is in {binding.unit}"
    lanes = next((b for b in bindings if b.column == _lanes_column()), None)
    for width in (
        b for field in ("bridge.roadway_width", "bridge.width") for b in bindings if b.field == field
    ):
        for per in (lanes, None):
            metres, feet = _LANE_WIDTHS if per else _ROAD_WIDTHS
            pairs = [(_number(row, width), _number(row, per) if per else 1) for row in sample]
            sizes = [size / count for size, count in pairs if size > 0 and count > 0]
            if sizes and not metres < (usual := median(sizes)) < feet:
                return usual >= feet, f"the usual width is {usual:.3g}{' a lane' if per else ''}"
    return None, ""


def _lanes_column() -> Column:
    return built_in("nbi-items").columns["TRAFFIC_LANES_ON_028A"]


def _number(row: Cells, binding: Binding) -> float:
    try:
        return Notation("").quantity(clean_text(row[binding.index]))[0]
    except (ValueError, IndexError):
        return 0


def is_imperial(unit: str) -> bool:
    return any(units.convert(1, unit, other) == 1 for other in ("ft", "in"))
