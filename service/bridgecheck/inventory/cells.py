"""Turns one cell into its field's value."""

import math
import re
import unicodedata
from collections.abc import Callable
from functools import lru_cache
from typing import Any, NamedTuple

from bridgecheck.inventory import targets
from bridgecheck.inventory.columns import Binding
from bridgecheck.inventory.formats import built_in, key
from bridgecheck.inventory.numbers import Notation
from bridgecheck.inventory.tables.base import text_of
from bridgecheck_rules import units
from bridgecheck_rules.errors import shown
from bridgecheck_rules.field_kinds import FLAG_WORDS, Choice, Count, Flag, Size
from bridgecheck_rules.submission.words import meanings

NOTHING = {
    "",
    "-",
    "--",
    "–",
    "—",
    "?",
    "n/a",
    "#n/a",
    "na",
    "n.a.",
    "null",
    "none",
    "nan",
    "unknown",
    "tbd",
}
_INVISIBLE = re.compile("[\u200b-\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]")
_BREAKS = re.compile("[\x00-\x1f\x7f-\x9f\xa0\u2028\u2029\u202f\ud800-\udfff]")
_WRAPPED = re.compile(r"""'(.*)'|="(.*)\"""", re.DOTALL).fullmatch


class CellReading(NamedTuple):
    """What a cell gives: mostly one field's value, and nothing at all if it is blank."""

    values: targets.Values
    note: str = ""
    error: str = ""


_BLANK = CellReading({})


def clean_text(cell: Any) -> str:
    """Without padding, control characters, or the quotes with which exports keep an id as text."""
    text = cell.strip() if type(cell) is str else text_of(cell)
    if text.isalnum() and text.isascii():
        return text
    if not (text.isascii() and text.isprintable()):
        text = _BREAKS.sub(" ", _INVISIBLE.sub("", unicodedata.normalize("NFC", text))).strip()
    if text[:1] in "'=" and (wrapped := _WRAPPED(text)):
        return (wrapped[1] or wrapped[2] or "").strip()
    return text


class CellReader:
    def __init__(self, binding: Binding, notation: Notation, lenient: bool) -> None:
        self._binding, self._field, self._notation, self._lenient = binding, binding.field, notation, lenient
        self._spec = targets.SPECS.get(self._field)
        self._unit = binding.unit or binding.column.unit or ""
        self._name = f"Column {shown(' '.join(binding.header.split()))}"
        usual = [c for c in built_in("owner").columns.values() if c.field == self._field]
        columns = (*usual, binding.column)
        self._unknown = {code.casefold() for column in columns for code in column.unknown}
        self._words: dict[str, Any] = {key(word): word for word in self._spec.choices} if self._spec else {}
        if self._spec and isinstance(self._spec.kind, Flag):
            self._words |= FLAG_WORDS
        self._words |= {key(word): meaning for word, meaning in meanings(self._field).items()}
        self._words |= {key(word): value for column in columns for word, value in column.values.items()}
        # Most columns repeat a few hundred texts, so each is read once.
        self.read_text: Callable[[str], CellReading] = lru_cache(4096)(self.read)
        if self._field in (targets.ID, targets.NAME):
            self.read_text = self.read

    def read(self, cell: Any) -> CellReading:
        try:
            return self._value(cell, clean_text(cell))
        except ValueError as error:
            return CellReading({}, error=f"{self._name}: {error}")

    def _value(self, cell: Any, text: str) -> CellReading:
        spec = self._spec
        if self._field in (targets.ID, targets.ID_SCOPE):
            return self._gives(targets.SPECS[self._field].kind.read(text)) if text else _BLANK
        if text.casefold() in NOTHING or cell == []:
            return _BLANK
        if text.casefold() in self._unknown:
            return self._not_known(f"holds {text}, which stands for unknown")
        if self._field == targets.NAME:
            return self._gives(" ".join(text.split())[: targets.LONGEST_NAME])
        if self._words and key(text) in self._words and not text.startswith("-"):
            return self._word(self._words[key(text)])
        given: Any = (
            clean_text(cell.replace("\n", ";")) if spec and spec.is_list and isinstance(cell, str) else text
        )
        given = cell if isinstance(cell, int | float | list) else given
        if spec is None:
            return self._gives(self._rule_sets_own(given))
        if isinstance(spec.kind, Size | Count):
            return self._numbers(given, spec.kind, spec.is_list)
        if isinstance(spec.kind, Choice | Flag):
            return self._not_known(
                f"holds {shown(text)}, which is no known {spec.path} (see --write-mapping)"
            )
        if spec.path in targets.WORD_LISTS:
            return self._gives(_names_in(text))
        return self._gives(spec.kind.read(text))

    def _gives(self, value: Any) -> CellReading:
        return CellReading({self._field: value})

    def _not_known(self, why: str) -> CellReading:
        return CellReading({self._field: None}, note=f"{self._name} {why}")

    def _word(self, meaning: Any) -> CellReading:
        said = meaning if isinstance(meaning, dict) else {self._field: meaning}
        return CellReading({path: stated_value(path, value) for path, value in said.items()})

    def _rule_sets_own(self, given: Any) -> Any:
        if self._field.startswith(targets.DESIGN_VALUES):
            number, unit = self._notation.quantity(given)
            return f"{number!r} {unit or self._unit}".strip()
        given = _one_setting(given)
        if isinstance(given, str) and given.casefold() in ("true", "false"):
            return given.casefold() == "true"
        return f"{given} {self._unit}" if self._unit else given

    def _numbers(self, given: Any, kind: Size | Count, is_list: bool) -> CellReading:
        column = self._binding.column
        if column.items and isinstance(given, str):
            found = [self._notation.quantity(item) for item in re.findall(column.items, given)]
            stated = re.search(column.total, given, re.IGNORECASE) if column.total else None
            total = sum(number for number, _ in found)
            if not found or (
                stated and not math.isclose(total, self._notation.quantity(stated[1])[0], rel_tol=0.01)
            ):
                return self._not_known("lists lengths that do not add up to its total, so they are unknown")
        else:
            found = self._notation.quantities(given) if is_list else [self._notation.quantity(given)]
        target = kind.unit if isinstance(kind, Size) else ""
        numbers = [units.convert(number, unit or self._unit or target, target) for number, unit in found]
        for number in numbers:
            if f"{abs(number):g}" in self._unknown or (number == 0 and kind.low > 0):
                return self._not_known(f"holds {number:g}, which stands for unknown")
        try:
            values = [kind.read(number) for number in numbers]
        except ValueError:
            if self._lenient:
                return self._not_known(
                    f"holds an implausible value, which is taken as unknown: {shown(given)}"
                )
            # Read again with its unit, so that the message offers no other unit for a converted number.
            for number, (_, unit) in zip(numbers, found, strict=True):
                kind.read(f"{number!r} {target}" if unit or self._unit not in ("", target) else number)
            raise
        return self._gives(values if is_list else values[0])


def _names_in(text: str) -> list[str]:
    return re.findall(r"[\w.-]+", text)


def _one_setting(given: object) -> object:
    if isinstance(given, str):
        return clean_text(given)
    if not (isinstance(given, int | float) and abs(given) < 1e15):
        raise ValueError(f"{shown(given)} is not one word or one ordinary number.")
    return given


def stated_value(path: str, value: Any) -> Any:
    """A value that a format or a mapping file states, held to what its field allows."""
    spec = targets.SPECS.get(path)
    if spec is None and not targets.is_open(path):
        raise ValueError(f"the mapping names {shown(path)}, which is no field.")
    if value is None:
        return None
    if spec is None:
        return _one_setting(value)
    if path in targets.WORD_LISTS:
        return _names_in(str(value))
    if spec.is_list:
        return [spec.kind.read(item) for item in (value if isinstance(value, list) else [value])]
    return spec.kind.read(value)
