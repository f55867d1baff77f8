"""Every field of the bridge, its loading and its rating, by dotted path, for rules, forms and inventories."""

import functools
import typing
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from bridgecheck_rules.field_kinds import Choice, Count, FieldGroup, Kind, Size
from bridgecheck_rules.submission.bridge import Bridge
from bridgecheck_rules.submission.girders import Segment
from bridgecheck_rules.submission.model import Loading
from bridgecheck_rules.submission.rating import Rating


@dataclass(frozen=True)
class FieldSpec:
    path: str
    kind: Kind
    is_list: bool = False

    @property
    def means(self) -> str:
        return self.kind.means

    @property
    def unit(self) -> str:
        return self.kind.unit if isinstance(self.kind, Size) else ""

    @property
    def choices(self) -> tuple[str, ...]:
        return self.kind.choices if isinstance(self.kind, Choice) else ()

    @property
    def range(self) -> tuple[float, float] | None:
        return (self.kind.low, self.kind.high) if isinstance(self.kind, Size | Count) else None


@functools.cache
def kinds_in(group: type[FieldGroup]) -> Mapping[str, Kind]:
    """The kind of each field directly in a group, or of its items. A list of groups has none."""
    return {spec.path[1:]: spec.kind for spec in _fields_of(group, "") if spec.path.count(".") == 1}


def _fields_of(section: type[FieldGroup], prefix: str) -> Iterator[FieldSpec]:
    for name, info in section.model_fields.items():
        path = f"{prefix}.{name}"
        if isinstance(info.default, FieldGroup):
            yield from _fields_of(type(info.default), path)
        elif kinds := [mark for mark in info.metadata if isinstance(mark, Kind)]:
            yield FieldSpec(path, kinds[0])
        elif kinds := list(_kinds_within(info.annotation)):
            yield FieldSpec(path, kinds[0], is_list=True)


def _kinds_within(annotation: object) -> Iterator[Kind]:
    for inner in typing.get_args(annotation):
        yield from [inner] if isinstance(inner, Kind) else _kinds_within(inner)


FIELDS: Mapping[str, FieldSpec] = {
    spec.path: spec
    for spec in (
        *_fields_of(Bridge, "bridge"),
        *_fields_of(Loading, "loading"),
        *_fields_of(Rating, "rating"),
    )
}

# What one of the girders' segments can state, by its path within the segment, with the length first.
SEGMENT_FIELDS: Mapping[str, FieldSpec] = {
    spec.path.removeprefix("segment."): spec
    for spec in sorted(_fields_of(Segment, "segment"), key=lambda spec: spec.path != "segment.length")
}
