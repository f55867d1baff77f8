"""JSON Lines and JSON arrays. Nested keys become dotted column names."""

import json
from collections.abc import Callable, Iterator
from itertools import islice
from pathlib import Path
from typing import Any

import ijson

from bridgecheck.inventory import limits
from bridgecheck.inventory.refusal import refusal, too_many_records
from bridgecheck.inventory.tables import features, snbi
from bridgecheck.inventory.tables.base import InputTable, Row, Unreadable
from bridgecheck.inventory.tables.text import TOO_LONG, numbered_lines, open_text, refuse_too_many_lines

_WRAPPERS = ("bridges", "structures", "records", "features", "data", "items", "rows", "inventory")
# Esri's JSON describes every field before its first feature.
_EVENTS_BEFORE_RECORDS = 100_000
_Items = Callable[[], Iterator[tuple[int, Any]]]


def open_json(path: Path, encoding: str) -> InputTable | None:
    """Return None where the file is not JSON."""
    with open_text(path, encoding) as file:
        start = file.read(limits.MAX_LINE_CHARACTERS)
    lines = list(filter(_is_content, start.splitlines()))
    start = "".join("".join(lines).split())
    if start.startswith(("[{", "[]")):
        layout, items = "JSON array", _array(path, encoding, "item")
    elif not start.startswith("{") and sum(line.startswith('{"') for line in lines) * 2 <= len(lines):
        return None
    elif prefix := _wrapped_array(path, encoding):
        layout, items = "JSON array", _array(path, encoding, prefix)
    else:
        layout, items = "JSON Lines", _lines(path, encoding)
        refuse_too_many_lines(path, encoding, lambda line: line.startswith("{"))
    layer = features.layer_of(path)

    def records() -> Iterator[tuple[int, dict[str, Any] | Unreadable]]:
        for number, item in items():
            yield number, item if isinstance(item, Unreadable) else _flat_record(layer.record(item))

    names: dict[str, None] = {}
    for count, (_, record) in enumerate(records(), 1):
        if count > limits.MAX_RECORDS:
            raise too_many_records()
        if isinstance(record, dict) and len(names) <= limits.MAX_COLUMNS:
            names.update(dict.fromkeys(record))

    def rows() -> Iterator[Row]:
        for number, record in records():
            yield number, [record.get(name) for name in names] if isinstance(record, dict) else record

    if not names and (first := next(records(), None)) and isinstance(first[1], Unreadable):
        raise refusal(f"No record could be read. Line {first[0]}: {first[1].reason}")
    return InputTable(f"{layout}, {encoding}", list(names), rows, keyed=True, warnings=layer.warnings)


def _is_content(line: str) -> bool:
    return bool(line.strip()) and not line.lstrip().startswith(("#", "//"))


class _Utf8:
    """Hands ijson the UTF-8 that it needs, and stops a record that would fill the memory."""

    def __init__(self, path: Path, encoding: str) -> None:
        self.file = open_text(path, encoding)
        self.since_record = 0

    def read(self, size: int) -> bytes:
        self.since_record += size
        if self.since_record > limits.MAX_JSON_RECORD_BYTES:
            raise refusal(f"One JSON record is over {limits.MAX_JSON_RECORD_BYTES // limits.MEGABYTE} MB.")
        return self.file.read(size).encode()


def _wrapped_array(path: Path, encoding: str) -> str | None:
    """Find the records in a document such as {"bridges": [...]}, or GeoJSON."""
    source = _Utf8(path, encoding)
    with source.file:
        try:
            for prefix, event, _ in islice(ijson.parse(source), _EVENTS_BEFORE_RECORDS):
                # An SNBI record has a list named Features too, but it is no wrapper.
                if prefix.lower() in ("bid01", "b.id.01", "id") or prefix.startswith("Features"):
                    break
                if event == "start_map" and prefix.lower() in (f"{name}.item" for name in _WRAPPERS):
                    return str(prefix)
        except ijson.JSONError:
            pass
    return None


def _array(path: Path, encoding: str, prefix: str) -> _Items:
    def items() -> Iterator[tuple[int, Any]]:
        source, number = _Utf8(path, encoding), 0
        with source.file:
            try:
                for item in ijson.items(source, prefix, use_float=True):
                    number += 1
                    source.since_record = 0
                    yield 0, item
            except ijson.JSONError as error:
                cause = str(error).splitlines()[0]
                raise refusal(f"The JSON is broken after record {number:,}: {cause}") from None

    return items


def _lines(path: Path, encoding: str) -> _Items:
    def items() -> Iterator[tuple[int, Any]]:
        for number, line in numbered_lines(path, encoding):
            if line is None:
                yield number, Unreadable(TOO_LONG)
            elif _is_content(line):
                try:
                    yield number, json.loads(line, object_pairs_hook=_without_repeats)
                except (ValueError, RecursionError) as error:
                    yield number, Unreadable(f"The line is not one JSON object: {error}.")

    return items


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    mapping = dict(pairs)
    if len(mapping) < len(pairs):
        raise ValueError("it gives a key twice")
    return mapping


def _flat_record(item: Any) -> dict[str, Any] | Unreadable:
    if not isinstance(item, dict):
        return Unreadable("The record is not a JSON object.")
    flat: dict[str, Any] = {}
    try:
        _flatten(snbi.as_one_record(item), "", flat, limits.MAX_NESTING)
    except ValueError as error:
        return Unreadable(str(error))
    return flat or Unreadable("The record is empty.")


def _flatten(value: Any, name: str, flat: dict[str, Any], depth: int) -> None:
    if isinstance(value, dict | list) and not depth:
        raise ValueError(f"The record is nested more than {limits.MAX_NESTING} deep.")
    if isinstance(value, dict):
        for key, inner in value.items():
            _flatten(inner, f"{name}.{_encodable(key)}" if name else _encodable(key), flat, depth - 1)
    elif isinstance(value, list):
        for inner in value:
            _flatten(inner, name, {}, depth - 1)
        flat[name] = value
    else:
        flat[name] = _encodable(value) if isinstance(value, str) else value


def _encodable(text: str) -> str:
    if not text.isascii() and text.encode(errors="replace").decode() != text:
        raise ValueError("The record holds half of a \\u surrogate pair.")
    return text
