"""The submission in its author's own words and units."""

import re
from collections.abc import Iterator, Mapping
from typing import Any

from bridgecheck.reports.anchors import input_anchor
from bridgecheck.reports.display_units import UnitSystem
from bridgecheck.reports.model import Cell, Column, ReportTable
from bridgecheck.reports.quantities import with_unit
from bridgecheck_rules import units
from bridgecheck_rules.field_kinds import fold
from bridgecheck_rules.model.girders import SEGMENTS
from bridgecheck_rules.quantity_lists import unit_of
from bridgecheck_rules.review import Review
from bridgecheck_rules.submission.fields import FIELDS, SEGMENT_FIELDS, FieldSpec

# Under these the keys are a rule set's names, which keep their letter case.
_OWN_NAMES = ("design.values", "options", "inputs", "attestations")
_MEANINGS = {
    "rule_sets": "rule sets asked for",
    "analysis": "kind of analysis",
    "solver": "solver asked for",
    "topics": "further topics to review",
    "design.method": "design method",
    SEGMENTS: "the girders' segments: each one's length, and what its section changes",
}
# Fields that share their words with those of another side or girder.
_OWNERS = {
    "bridge.left.": "left side",
    "bridge.right.": "right side",
    "bridge.dead_loads.interior.": "interior girder",
    "bridge.dead_loads.exterior.": "exterior girder",
}
_IN_SEGMENT = re.compile(re.escape(SEGMENTS) + r"\[(0|[1-9]\d{0,2})\]\.(.+)", re.ASCII)


def in_segment(path: str) -> tuple[int, str] | None:
    """The index of the segment that a field belongs to, and the field's name there."""
    found = _IN_SEGMENT.fullmatch(path)
    return (int(found[1]), found[2]) if found and found[2] in SEGMENT_FIELDS else None


def spec_of(path: str) -> FieldSpec | None:
    found = in_segment(path)
    return SEGMENT_FIELDS[found[1]] if found else FIELDS.get(path)


def field_meaning(path: str) -> str:
    """In words that tell it from every other field. Empty where there is no such field."""
    if (spec := spec_of(path)) is None:
        return ""
    if found := in_segment(path):
        return f"segment {found[0] + 1}: " + spec.means.removeprefix("segment's ")
    owner = next((f"{words}: " for prefix, words in _OWNERS.items() if path.startswith(prefix)), "")
    return owner + spec.means.replace(" on this side", "")


def given_inputs(submission: Mapping[str, Any], parent: str = "") -> Iterator[tuple[str, Any]]:
    for key, value in submission.items():
        name = str(key) if parent in _OWN_NAMES else fold(str(key))
        path = f"{parent}.{name}" if parent else name
        if isinstance(value, Mapping):
            yield from given_inputs(value, path)
        elif path == SEGMENTS and isinstance(value, list):
            for index, segment in enumerate(value):
                yield from given_inputs(segment, f"{SEGMENTS}[{index}]")
        elif value is not None and value != [] and path not in ("id", "name"):
            yield path, value


def system_of(given: Mapping[str, Any]) -> UnitSystem:
    """The system in which the bridge's main sizes were written."""
    for path in ("bridge.spans", "bridge.max_span", "bridge.width", "bridge.girders.spacing"):
        if (value := given.get(path)) is not None:
            return "us" if units.is_us(unit_of(value)) else "si"
    return "si"


def inputs_table(review: Review, given: Mapping[str, Any]) -> ReportTable:
    meanings = meanings_of(review)
    rows = [
        [
            Cell(sentence_case(field_meaning(path) or meanings.get(path, ""))),
            Cell(code=path, anchor=input_anchor(path)),
            Cell(_as_written(value, spec.unit if (spec := spec_of(path)) else "")),
        ]
        for path, value in given.items()
    ]
    return ReportTable("", [Column("Input", 42), Column("Field", 33), Column("As given", 25)], rows)


def sentence_case(text: str) -> str:
    """Unlike `str.capitalize`, it leaves symbols such as K_g and η alone."""
    return text[0].upper() + text[1:] if text[:1].isascii() and text else text


def meanings_of(review: Review) -> dict[str, str]:
    """What each input is, by its path."""
    clauses = [clause for result in review.results for clause in result.clauses]
    operands = (operand for clause in clauses for step in clause.trace for operand in step.operands)
    meanings = {one.ref: one.means for one in operands if one.origin in ("input", "option") and one.means}
    designed = {one.id.replace(".", ".values.", 1): one.title for one in clauses if one.kind == "design"}
    attested = {f"attestations.{one.id}.by": f"Attestation: {one.title}" for one in clauses}
    return meanings | designed | attested | _MEANINGS | {path: field_meaning(path) for path in FIELDS}


def _as_written(value: Any, unit: str) -> str:
    """A bare number is in the field's own unit, which is added so that nobody has to know it."""
    if isinstance(value, list | tuple):
        return ", ".join(_as_written(item, unit) for item in value)
    if isinstance(value, bool):
        return "true" if value else "false"
    return with_unit(str(value), "" if unit_of(value) else unit)
