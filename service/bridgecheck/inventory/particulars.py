"""Reads what a file tells of a bridge beside its structure: whose it is, where, and how much it matters.

No verdict rests on these, so a cell that cannot be read is unknown and never spoils its row.
"""

import re
import sys
from collections.abc import Callable
from functools import lru_cache, partial
from typing import Any

from bridgecheck.inventory import places, targets
from bridgecheck.inventory.cells import NOTHING, clean_text
from bridgecheck.inventory.columns import Binding
from bridgecheck.inventory.formats import built_in, key
from bridgecheck.inventory.numbers import Notation
from bridgecheck.inventory.tables.base import Cells
from bridgecheck_rules import units
from bridgecheck_rules.field_kinds import Count, Size, Text
from bridgecheck_worker.reviewing.rows import Condition, Particulars

# The least values that are good and fair: 23 CFR 490.409(b), and as recalled for Ontario's index.
_RATING_BANDS, _INDEX_BANDS = (7, 5), (70, 60)
_THOUSANDS = re.compile(r"\d{1,3}([,. ]\d{3})+").fullmatch
_RATING = "condition_rating"


class _Reader:
    def __init__(self, binding: Binding, notation: Notation) -> None:
        self._notation = notation
        self._field, self._kind = binding.field, targets.SPECS[binding.field].kind
        self._unit = binding.unit or binding.column.unit or ""
        usual = [column for column in built_in("owner").columns.values() if column.field == self._field]
        columns = (*usual, binding.column)
        self._words = {key(code): word for column in columns for code, word in column.values.items()}
        self._unknown = NOTHING | {code.casefold() for code in binding.column.unknown}
        self.read: Callable[[Any], Any] = lru_cache(4096, typed=True)(self._value)
        # These seldom repeat, so they take a short way and are not remembered.
        if self._field in (targets.LATITUDE, targets.LONGITUDE):
            self.read = partial(places.degrees, binding.column.packed)
        elif self._field in (targets.ROUTE, targets.CROSSES) and not self._words:
            self.read = self._name

    def _name(self, cell: Any) -> str | None:
        text = " ".join(clean_text(cell).split())
        return None if text.casefold() in self._unknown else text[: targets.LONGEST_NAME]

    def _value(self, cell: Any) -> Any:
        text = clean_text(cell)
        if text.casefold() in self._unknown:
            return None
        try:
            if self._words and key(text) in self._words:
                word = self._words[key(text)]
                return None if word is None else self._kind.read(word)
            if isinstance(self._kind, Text):
                return " ".join(text.split())[: self._kind.longest]
            if isinstance(self._kind, Count):
                return self._kind.read(self._count(text))
            if isinstance(self._kind, Size):
                number, unit = self._notation.quantity(text.removesuffix("%"))
                target = self._kind.unit
                return self._kind.read(units.convert(number, unit or self._unit or target, target))
            return self._kind.read(text)
        except (ValueError, OverflowError):
            return None

    def _count(self, text: str) -> int:
        if text.isdecimal():
            return int(text)
        if _THOUSANDS(text) and self._field in ("traffic", targets.TRUCK_TRAFFIC):
            return int(re.sub(r"\D", "", text))
        if self._field == _RATING:
            text = re.split(r" +- +| +(?=[A-Za-z(])", text)[0]  # As in "6 - Satisfactory".
        return round(self._notation.quantity(text)[0])


class ParticularsReader:
    """Where several columns give one thing, the best known has its say first."""

    def __init__(self, bindings: list[Binding], notation: Notation) -> None:
        self._readers: list[tuple[int, str, Callable[[Any], Any]]] = []
        self._ratings: list[tuple[int, Callable[[Any], Any]]] = []
        chosen = (binding for binding in bindings if binding.field in targets.PARTICULARS)
        for binding in sorted(chosen, key=lambda one: (one.mapped, -one.rank)):
            read = _Reader(binding, notation).read
            if binding.field == _RATING:
                self._ratings.append((binding.index, read))
            else:
                # It becomes the name of an argument, which Python finds sooner if it is interned.
                self._readers.append((binding.index, sys.intern(binding.field), read))

    def __call__(self, cells: Cells) -> targets.Values:
        try:
            found = {
                name: value
                for index, name, read in self._readers
                if (value := read(cells[index])) is not None
            }
            ratings = [value for index, read in self._ratings if (value := read(cells[index])) is not None]
        except TypeError:  # A JSON list cannot be looked up.
            if not any(isinstance(cell, list) for cell in cells):
                raise
            return self([None if isinstance(cell, list) else cell for cell in cells])
        if ratings:
            found[_RATING] = min(ratings)
        return found


def particulars_of(found: targets.Values, state_code: str, in_us: bool) -> Particulars:
    """Works out what the file gives only indirectly."""
    trucks = found.pop(targets.TRUCK_TRAFFIC, None)
    about = Particulars(**found)
    if about.truck_share is None and trucks is not None and about.traffic and trucks <= about.traffic:
        about.truck_share = round(100 * trucks / about.traffic, 1)
    about.condition = (
        about.condition
        or _band(about.condition_rating, _RATING_BANDS)
        or _band(about.condition_index, _INDEX_BANDS)
    )
    about.latitude, about.longitude = places.position(about.latitude, about.longitude, in_us)
    if in_us:
        state, about.county = places.us_names(state_code, about.county)
        about.state = about.state or state
    else:
        about.state = about.state or state_code
    return about


def _band(value: float | None, bands: tuple[int, int]) -> Condition | None:
    if value is None:
        return None
    return "good" if value >= bands[0] else "fair" if value >= bands[1] else "poor"
