"""Columns that only some rule sets want, such as load ratings. Other audits never see them."""

import math
import re
from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import Any, NamedTuple

from bridgecheck.inventory import targets
from bridgecheck.inventory.cells import NOTHING, clean_text
from bridgecheck.inventory.columns import Binding
from bridgecheck.inventory.formats import key
from bridgecheck.inventory.numbers import Notation
from bridgecheck.inventory.spans import LengthSlip
from bridgecheck.inventory.tables.base import Cells
from bridgecheck_rules import units
from bridgecheck_rules.errors import shown
from bridgecheck_worker.reviewing.rows import Slip

# By these methods (NBI items 63 and 65) an owner records a factor, which FHWA publishes as tonnes.
_FACTOR_METHODS = frozenset("678DEF")
_METHOD_OF = {"nbi_operating_rating": "nbi_operating_method", "nbi_inventory_rating": "nbi_inventory_method"}
# A set that declares this input is told of a cell that is filled in and cannot be read, and so is no blank.
_UNREAD = "has_unread_cell"
# And one that declares this, of spans that disagree with the overall length.
_SPANS_IN_DOUBT = "has_doubtful_spans"
_CODE_WITH_LABEL = re.compile(r"^(\d) - .*")


class InputRange(NamedTuple):
    """The numbers that a rule set takes for an input."""

    low: float = -math.inf
    high: float = math.inf
    unit: str = ""

    def holds(self, number: float, unit: str) -> bool:
        """Raises ValueError where the two units are of different kinds."""
        return (
            self.low
            <= (units.convert(number, unit, self.unit) if unit and self.unit else number)
            <= self.high
        )


DeclaredInputs = Mapping[str, InputRange]


class InputsReader:
    def __init__(
        self, bindings: list[Binding], notation: Notation, wanted: DeclaredInputs, factors_as_tonnes: bool
    ) -> None:
        self._wanted = wanted
        self._doubted = {} if factors_as_tonnes else _METHOD_OF
        needed = {*wanted, *(method for rating, method in self._doubted.items() if rating in wanted)}
        self._readers = [
            (binding.index, str(binding.column.input), lru_cache(4096)(_reader(binding, notation, wanted)))
            for binding in bindings
            if binding.column.input in needed
        ]

    def __bool__(self) -> bool:
        return bool(self._readers) or _SPANS_IN_DOUBT in self._wanted

    def __call__(self, cells: Cells, notes: list[str]) -> targets.Values:
        found = {name: read(str(cells[index])) for index, name, read in self._readers}
        for name in [name for name, value in found.items() if type(value) is Slip]:
            notes.append(found.pop(name))
            found[_UNREAD] = True
        if any(isinstance(note, LengthSlip) for note in notes):
            found[_SPANS_IN_DOUBT] = True
        for rating, method in self._doubted.items():
            if found.get(method) in _FACTOR_METHODS:
                found[rating] = None
        return {
            targets.INPUTS + name: value
            for name, value in found.items()
            if value is not None and name in self._wanted
        }


def _reader(binding: Binding, notation: Notation, wanted: DeclaredInputs) -> Callable[[str], Any]:
    column = binding.column
    taken = wanted.get(str(column.input), InputRange())
    # A word stands for the first code that means the same.
    code_of = {word: code for code, word in reversed(column.values.items()) if isinstance(word, str)}
    codes = {
        key(text): code_of[word]
        for code, word in column.values.items()
        if isinstance(word, str)
        for text in (word, code)
    }
    target, stated = column.input_unit, binding.unit or column.unit

    blanks = NOTHING | {text.casefold() for text in column.unknown}

    def read(cell: str) -> Any:
        text = clean_text(cell)
        if text.casefold() in blanks:
            return None
        value = value_of(text)
        if value is None:
            return Slip(f"Column {shown(binding.header)} holds what cannot be read: {shown(text)}")
        return value

    def value_of(text: str) -> Any:
        if target is None:
            return codes.get(key(text), codes.get(key(text.split(" - ")[0]))) if codes else key(text).upper()
        try:
            number, unit = notation.quantity(text if target else _CODE_WITH_LABEL.sub(r"\1", text))
            number = units.convert(number, unit or stated or "", target)
            is_possible = 0 <= number < 1e6 and taken.holds(number, target)
        except ValueError:
            return None
        if not is_possible:
            return None
        return f"{round(number, 3)} {target}" if target else int(number) if number % 1 == 0 else number

    return read
