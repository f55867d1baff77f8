"""The fields that a submission gives, by their dotted paths."""

import contextlib
import functools
from typing import Any

from bridgecheck_rules import units
from bridgecheck_rules.field_kinds import FieldGroup, fold
from bridgecheck_rules.model.quantity import Quantity, lacking
from bridgecheck_rules.quantity_lists import unit_of
from bridgecheck_rules.submission import Submission
from bridgecheck_rules.submission.fields import FIELDS


def given_in(group: FieldGroup, prefix: str) -> dict[str, Any]:
    given: dict[str, Any] = {}
    values = vars(group)
    for name in group.model_fields_set:
        value = values[name]
        if isinstance(value, FieldGroup):
            given |= given_in(value, f"{prefix}{name}.")
        elif value is not None:
            given[prefix + name] = value
    return given


@functools.cache
def _blank(path: str) -> tuple[frozenset[str], Quantity[Any]]:
    return frozenset([path]), lacking(path)


class Typed:
    """`given` holds the fields of bridge, loading and rating, each in the unit that the schema gives it."""

    def __init__(self, submission: Submission) -> None:
        self.submission = submission
        self.given = given_in(submission.bridge, "bridge.") | given_in(submission.loading, "loading.")
        if "rating" in submission.model_fields_set:
            self.given |= given_in(submission.rating, "rating.")

    def __call__(self, path: str) -> Quantity[Any]:
        own, missing = _blank(path)
        value = self.given.get(path)
        return missing if value is None else Quantity(value, own, is_derived=False)

    @functools.cached_property
    def in_segments(self) -> frozenset[str]:
        """The girders' fields to which some segment gives a value of its own."""
        segments = self.submission.bridge.girders.segments or ()
        return frozenset(
            path for one in segments for path in given_in(one, "bridge.girders.") if path in FIELDS
        )

    def as_written(self, path: str) -> Any:
        """In the submitter's own words and units. None where that is not known."""
        written: Any = self.submission.as_given()
        for key in path.split("."):
            entries = written.items() if isinstance(written, dict) else ()
            written = next((value for name, value in entries if fold(str(name)) == fold(key)), None)
        return written

    def quoted(self, path: str) -> str:
        if path.startswith("inputs."):
            return str(self.submission.inputs[path.removeprefix("inputs.")])
        if path not in self.given and path in self.in_segments:
            return "in a segment"
        written, unit = self.as_written(path), FIELDS[path].unit if path in FIELDS else ""
        items = (
            written if isinstance(written, list) else [self.given.get(path) if written is None else written]
        )
        if any(isinstance(item, dict) for item in items):
            return f"{len(items)} listed"
        return ", ".join(_item_text(item, unit) for item in items)

    def like(self, path: str, value: float, unit: str) -> str:
        """A value that is in `unit`, in the unit that this field was written in."""
        with contextlib.suppress(units.UnitError):
            if theirs := unit_of(self.as_written(path)):
                return units.quantity_text(units.convert(value, unit, theirs), theirs)
        return units.quantity_text(value, unit)


def _item_text(item: object, unit: str) -> str:
    if isinstance(item, bool):
        return str(item).lower()
    return units.quantity_text(item, unit, 6) if isinstance(item, int | float) else str(item)
