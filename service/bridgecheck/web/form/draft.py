"""A submission as the text of a form's fields, by dotted path, and back again with nothing lost."""

import json
import re
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

import yaml

from bridgecheck.reports.inputs import in_segment
from bridgecheck_rules.documents import read_yaml
from bridgecheck_rules.field_kinds import fold
from bridgecheck_rules.model.girders import SEGMENTS
from bridgecheck_rules.submission.fields import FIELDS, SEGMENT_FIELDS
from bridgecheck_rules.submission.model import Attested, Submission

Draft = dict[str, str]

TICKED = ("rule_sets", "topics")
# Each segment has some twenty boxes, and a form may send only so many.
MOST_SEGMENTS = 60
_FIXED = ("id", "name", "rule_sets", "analysis", "solver", "topics", *FIELDS, "design.method")
_SECTIONS = {path.rsplit(".", up)[0] for path in _FIXED for up in range(1, path.count(".") + 1)}
_SECTIONS |= {"", "attestations"}
_SEGMENT_SECTIONS = {name.rpartition(".")[0] for name in SEGMENT_FIELDS} - {""}
# Under these, the keys are the rule sets' own names, which may hold dots and keep their letter case.
_NAMED = ("options", "inputs", "design.values")
_ALWAYS_TEXT = re.compile(r"id|name|loading\.vehicle|attestations\..*\.(by|statement)", re.DOTALL)
_NUMBER = re.compile(r"-?(0|[1-9]\d{0,15})(\.\d{1,20})?([eE][-+]?\d{1,2})?", re.ASCII)
# A comma between digits is a decimal or a thousands mark, and so parts nothing.
_BETWEEN_ITEMS = re.compile(r";|,(?!\d)|(?<!\d),")


class UnfitError(ValueError):
    """The submission has a key or a shape that no field can hold."""


def location_of(path: str) -> tuple[str, ...] | None:
    """The keys that lead to a field's place in a submission. None where there is no such field."""
    if path in _FIXED or in_segment(path):
        return tuple(path.replace("[", ".").replace("]", "").split("."))
    for section in _NAMED:
        if path.startswith(f"{section}."):
            return (*section.split("."), path[len(section) + 1 :])
    clause, _, part = path.removeprefix("attestations.").rpartition(".")
    if path.startswith("attestations.") and clause and part in Attested.model_fields:
        return "attestations", clause, part
    return None


def from_form(fields: Iterable[tuple[str, object]]) -> Draft:
    draft: Draft = {}
    for path, value in fields:
        if isinstance(value, str) and (text := value.replace("\r\n", "\n").strip()) and location_of(path):
            draft[path] = f"{draft[path]}, {text}" if path in TICKED and path in draft else text
    return _renumbered(draft)


def segment_path(index: int, name: str = "") -> str:
    return f"{SEGMENTS}[{index}]" + f".{name}" * bool(name)


def segments_in(paths: Iterable[str]) -> list[int]:
    return sorted({found[0] for found in map(in_segment, paths) if found})


def _renumbered(draft: Draft) -> Draft:
    """A segment whose boxes were all cleared is gone, and those after it move up."""
    places = {index: place for place, index in enumerate(segments_in(draft))}
    return {
        segment_path(places[found[0]], found[1]) if (found := in_segment(path)) else path: text
        for path, text in draft.items()
    }


def from_submission(data: object) -> Draft:
    """Raises UnfitError rather than leave anything out."""
    draft = texts_by_path(data)
    if len(segments_in(draft)) > MOST_SEGMENTS:
        raise UnfitError
    return draft


def texts_by_path(data: object) -> Draft:
    """However many they are."""
    entries = list(_entries("", data))
    draft = dict(entries)
    if len(draft) < len(entries):
        raise UnfitError
    if isinstance(data, dict) and any(fold(key) == "design" and data[key] is not None for key in data):
        draft.setdefault("design.method", "simplified")
    return {"id": Submission().id, **draft}


def _entries(path: str, data: object) -> Iterator[tuple[str, str]]:
    attested = path.startswith("attestations.") and isinstance(data, dict)
    is_section = path in _SECTIONS or path in _NAMED or path.partition("].")[2] in _SEGMENT_SECTIONS
    if path == SEGMENTS:
        yield from _segment_entries(data)
    elif isinstance(data, dict) and (is_section or attested):
        for key, value in data.items():
            is_named = path in (*_NAMED, "attestations")
            if ("." in key or "[" in key) and not is_named:
                raise UnfitError
            name = key if is_named else fold(key)
            yield from _entries(f"{path}.{name}" if path else name, value)
    elif location_of(path) and data not in (None, []):
        items = data if isinstance(data, list) and _is_list(path) else [data]
        yield path, ", ".join(map(_text, items))
    elif not (location_of(path) or (data is None and path and is_section)):
        raise UnfitError


def _segment_entries(segments: object) -> Iterator[tuple[str, str]]:
    if segments is None:
        return
    if not segments or not isinstance(segments, list):
        raise UnfitError
    for index, segment in enumerate(segments):
        if not isinstance(segment, dict) or any("." in key for key in segment):
            raise UnfitError
        found = [entry for key in segment for entry in _entries(segment_path(index, fold(key)), segment[key])]
        if not found:
            raise UnfitError
        yield from found


def _text(value: object) -> str:
    if isinstance(value, dict | list) or value is None:
        raise UnfitError
    return value if isinstance(value, str) else json.dumps(value)


def _is_list(path: str) -> bool:
    return path in TICKED or (path in FIELDS and FIELDS[path].is_list)


def items_in(text: str) -> list[str]:
    return [item.strip() for item in _BETWEEN_ITEMS.split(text) if item.strip()]


def nested(draft: Mapping[str, str]) -> dict[str, Any]:
    """The submission, with its keys in the order of the schema."""
    data: dict[str, Any] = {}
    for path in in_order(draft):
        *sections, key = location_of(path) or ()
        holder = data
        for section in sections:
            holder = holder.setdefault(section, {})
        if _is_list(path):
            holder[key] = [_typed(item) for item in items_in(draft[path])]
        else:
            holder[key] = draft[path] if _ALWAYS_TEXT.fullmatch(path) else _typed(draft[path])
    if segments_in(draft):
        girders = data["bridge"]["girders"]
        girders["segments"] = list(girders["segments"].values())
    return data


def in_order(paths: Iterable[str]) -> list[str]:
    return sorted(paths, key=_place)


def _place(path: str) -> tuple[int, ...]:
    section = list(Submission.model_fields).index(path.partition(".")[0])
    if found := in_segment(path):
        last = max(place for place, one in enumerate(_FIXED) if one.startswith("bridge.girders."))
        return section, last, found[0], list(SEGMENT_FIELDS).index(found[1])
    return section, _FIXED.index(path) if path in _FIXED else len(_FIXED)


def _typed(text: str) -> object:
    return json.loads(text) if text in ("true", "false") or _NUMBER.fullmatch(text) else text


def as_text(draft: Draft) -> str:
    """YAML, unless PyYAML's rules for writing it would change a value as bridgecheck reads it."""
    data = nested(draft)
    text = yaml.safe_dump(data, sort_keys=False, allow_unicode=True, width=110)
    return text if read_yaml(text).data == data else json.dumps(data, indent=2)
