"""What to say of an unknown key. A hint never names a field that means something else."""

import typing
from collections.abc import Iterator
from typing import Any

from bridgecheck_rules.errors import misspelt, spelling_hint
from bridgecheck_rules.field_kinds import FieldGroup, fold
from bridgecheck_rules.submission.model import Submission

# A key directly under one of these describes the whole bridge, so it means the same under the wrong one.
_WHOLE = ("", "bridge.", "loading.", "rating.", "design.")
# `thickness` alone may be the deck's, but `height` alone is not the strands'.
_MAIN_PARTS = (*_WHOLE, "bridge.deck.", "bridge.girders.")


def unknown_key(location: tuple[int | str, ...]) -> str:
    key = fold(str(location[-1]))
    group, prefix = _group_at(location[:-1])
    if key in group.model_fields:
        return f"given twice, here and as '{key}'. Keep one."
    if not misspelt(key, group.model_fields) and (elsewhere := _elsewhere(key, group, prefix)):
        return f"unknown key here. Did you mean {' or '.join(elsewhere)}?"
    return f"unknown key. {spelling_hint(key, group.model_fields, most=50)}"


def _groups_in(annotation: Any) -> Iterator[type[FieldGroup]]:
    if (
        not typing.get_args(annotation)
        and isinstance(annotation, type)
        and issubclass(annotation, FieldGroup)
    ):
        yield annotation
    for inner in typing.get_args(annotation):
        yield from _groups_in(inner)


def _group_at(location: tuple[int | str, ...]) -> tuple[type[FieldGroup], str]:
    group: type[FieldGroup] = Submission
    prefix, is_named = "", False
    for part in location:
        if isinstance(part, int):
            prefix = f"{prefix[:-1]}[{part}]."
            continue
        prefix += f"{part}."
        if is_named:
            is_named = False
        else:
            annotation = group.model_fields[part].annotation
            group, is_named = next(_groups_in(annotation)), typing.get_origin(annotation) is dict
    return group, prefix


def _paths_under(group: type[FieldGroup]) -> Iterator[str]:
    for name, info in group.model_fields.items():
        yield name
        if typing.get_origin(info.annotation) is not dict and name != "segments":
            for inner in _groups_in(info.annotation):
                yield from (f"{name}.{path}" for path in _paths_under(inner))


def _elsewhere(key: str, group: type[FieldGroup], prefix: str) -> list[str]:
    """The nearest fields of that name below here, or else one of the whole bridge."""
    below = [
        prefix + path
        for path in _paths_under(group)
        if any(prefix + path == part + key for part in _MAIN_PARTS)
        or misspelt(key, [".".join(path.split(".")[-2:])])
    ]
    if below:
        return [path for path in below if path.count(".") == min(one.count(".") for one in below)]
    known = set(_paths_under(Submission)) if prefix in _WHOLE else ()
    return [section + key for section in _WHOLE if section + key in known]
