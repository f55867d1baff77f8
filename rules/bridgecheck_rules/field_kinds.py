"""The kinds of field in a submission: how each is read, bounded and published in the JSON Schema."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, cast

from pydantic import BaseModel, ConfigDict, model_validator
from pydantic_core import CoreSchema, core_schema

from bridgecheck_rules import units
from bridgecheck_rules.errors import shown, spelling_hint
from bridgecheck_rules.quantity_lists import items_of, unit_of
from bridgecheck_rules.watched import FLOATS, INTS

_UNREADABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\u202a-\u202e\u2066-\u2069]")
# The units that a number of the wrong size was most likely meant in.
_LIKELY_UNITS = {
    "m": ("mm", "m", "ft", "in"),
    "m^2": ("mm^2", "in^2", "m^2"),
    "m^4": ("mm^4", "in^4", "m^4"),
    "kN": ("N", "kN", "lbf"),
    "MPa": ("GPa", "MPa", "psi", "ksi"),
    "kN/m": ("N/m", "kN/m", "plf"),
    "kN/m^3": ("kg/m^3", "pcf", "kcf"),
}
# A unit is offered if it leaves the number at most this many times further from the usual than the best does.
_AS_LIKELY = 4

FLAG_WORDS: Mapping[str, bool] = {
    **dict.fromkeys(("true", "yes", "y", "1", "oui", "vrai", "ja", "wahr"), True),
    **dict.fromkeys(("false", "no", "n", "0", "non", "faux", "nein", "falsch"), False),
}


def fold(text: str) -> str:
    return re.sub(r"[\s_-]+", "_", text.strip().casefold())


def word_among(given: object, words: Mapping[str, object]) -> str | None:
    """The word that was meant, whatever its letter case, spaces and hyphens."""
    typed = fold(str(given)).replace("_", "")
    return next((word for word in words if fold(word).replace("_", "") == typed), None)


@dataclass(frozen=True)
class Kind:
    """Marks a field in `Annotated`. Null reads as left out."""

    means: str

    def read(self, given: object) -> Any:
        raise NotImplementedError

    def schema(self) -> dict[str, Any]:
        raise NotImplementedError

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> CoreSchema:
        schema = core_schema.no_info_plain_validator_function(self.read)
        return (
            core_schema.nullable_schema(schema) if type(None) in getattr(source, "__args__", ()) else schema
        )

    def __get_pydantic_json_schema__(self, schema: CoreSchema, handler: Any) -> dict[str, Any]:
        published = self.schema()
        if schema["type"] == "nullable":
            published["type"] = [*published["type"], "null"]
            if "enum" in published:
                published["enum"].append(None)
        return {"description": self.means, **published}


@dataclass(frozen=True)
class Size(Kind):
    """A quantity in any unit, held in `unit`. Outside `low` to `high` it is taken for a slip."""

    unit: str
    low: float
    high: float

    def read(self, given: Any) -> float:
        if type(given) in FLOATS and self.low <= given <= self.high:
            return cast(float, given)
        value = self._magnitude(given)
        if self.low <= value <= self.high:
            return value
        fault = "impossible" if value <= 0 < self.low else "implausible"
        allowed = f"{units.figures(self.low)} to {units.quantity_text(self.high, self.unit)}"
        found = units.quantity_text(value, self.unit)
        raise ValueError(f"{found} is {fault} for the {self.means} ({allowed}). {self._mend(given)}")

    def _magnitude(self, given: object) -> float:
        """The comma of `50,000 psi` or `1,200 m` is whichever mark gives a size that can be."""
        try:
            return units.magnitude(given, self.unit)
        except units.CommaError:
            readings = (units.magnitude(str(given).replace(",", mark), self.unit) for mark in ("", "."))
            in_range = [value for value in readings if self.low <= value <= self.high]
            # Where both can be, a comma among US units marks thousands.
            if len(in_range) == 1 or (in_range and units.is_us(unit_of(given))):
                return in_range[0]
            raise

    def _mend(self, given: object) -> str:
        number, written = units.split_quantity(given)
        if written:
            return "Check the number and its unit, or leave the field out if it is not known."
        usual = math.sqrt(self.low * self.high) if self.low > 0 else self.high / 10
        oddness = {
            unit: max(abs(value) / usual, usual / abs(value))
            for unit in _LIKELY_UNITS.get(self.unit, ())
            if (value := units.convert(number, unit, self.unit)) and self.low <= value <= self.high
        }
        likely = [unit for unit, odd in oddness.items() if odd <= _AS_LIKELY * min(oddness.values())]
        if likely:
            return "Did you mean " + " or ".join(f"'{number:.12g} {unit}'" for unit in likely) + "?"
        return "Correct it, or leave the field out if it is not known."

    def schema(self) -> dict[str, Any]:
        bare = f". A bare number is in {self.unit}." if self.unit else ""
        bounds = {"minimum": self.low, "maximum": self.high}
        return {"type": ["number", "string"], "description": self.means + bare, "x-unit": self.unit, **bounds}


@dataclass(frozen=True)
class Count(Kind):
    low: int
    high: int

    def read(self, given: Any) -> int:
        if type(given) in INTS and self.low <= given <= self.high:
            return cast(int, given)
        try:
            number = units.magnitude(given, "")
        except units.UnitError:
            number = None
        if number is None or number % 1 or not self.low <= number <= self.high:
            mend = f"Give a whole number from {self.low} to {self.high}."
            raise ValueError(f"{shown(given)} cannot be the {self.means}. {mend}")
        return int(number)

    def schema(self) -> dict[str, Any]:
        return {"type": ["integer"], "minimum": self.low, "maximum": self.high}


@dataclass(frozen=True)
class Flag(Kind):
    """`words` are this field's own for true and false."""

    words: Mapping[str, str | bool] = field(default_factory=dict, hash=False)

    def read(self, given: object) -> bool:
        if isinstance(given, bool):
            return given
        if (word := fold(str(given))) in FLAG_WORDS:
            return FLAG_WORDS[word]
        if own := word_among(given, self.words):
            return bool(self.words[own])
        raise ValueError(f"{shown(given)} is neither true nor false. Write one of those.")

    def schema(self) -> dict[str, Any]:
        spellings = (case(word) for word in FLAG_WORDS for case in (str.lower, str.title, str.upper))
        words = [*dict.fromkeys(spellings), *self.words]
        return {"type": ["boolean", "integer", "string"], "enum": [True, False, 1, 0, *words]}


@dataclass(frozen=True)
class Choice(Kind):
    """`words` are other names for the choices."""

    choices: tuple[str, ...]
    words: Mapping[str, str | bool] = field(default_factory=dict, hash=False)

    def read(self, given: object) -> str:
        if isinstance(given, str) and given in self.choices:
            return given
        for choice in self.choices:
            if fold(str(given)) == fold(choice):
                return choice
        if word := word_among(given, self.words):
            return str(self.words[word])
        raise ValueError(
            f"{shown(given)} is not a known {self.means}. {spelling_hint(str(given), self.choices)}"
        )

    def schema(self) -> dict[str, Any]:
        return {"type": ["string"], "enum": [*self.choices, *self.words]}


@dataclass(frozen=True)
class Text(Kind):
    longest: int = 200

    def read(self, given: object) -> str:
        if isinstance(given, bool) or not isinstance(given, str | int | float):
            raise ValueError(f"{shown(given)} is not text. Write the {self.means} in quotes.")
        text = str(given).strip()
        if not 0 < len(text) <= self.longest:
            raise ValueError(f"the {self.means} must have 1 to {self.longest} characters, not {len(text)}.")
        if found := _UNREADABLE.search(text):
            raise ValueError(f"holds the control character {found[0]!a}. Remove it.")
        return text

    def schema(self) -> dict[str, Any]:
        return {"type": ["string"], "minLength": 1, "maxLength": self.longest}


@dataclass(frozen=True)
class WheelSplit(Kind):
    """`60:40`, kept with the heavier share first."""

    def read(self, given: object) -> str:
        found = re.fullmatch(r"\s*(\d\d)\s*[:/]\s*(\d\d)\s*", str(given))
        if not found or int(found[1]) + int(found[2]) != 100:
            raise ValueError(f'{shown(given)} is not two shares of 100. Write it in quotes, like "60:40".')
        return ":".join(sorted(found.groups(), reverse=True))

    def schema(self) -> dict[str, Any]:
        return {"type": ["string"], "pattern": r"^\d\d:\d\d$"}


@dataclass(frozen=True)
class Several:
    """Marks a list in `Annotated`. One item needs no brackets, and `3 x 20 m` is three quantities."""

    of_quantities: bool = True

    def read(self, given: object) -> object:
        if isinstance(given, bool) or not isinstance(given, str | int | float | list | tuple):
            return given
        if self.of_quantities:
            return items_of(given)
        return given if isinstance(given, list | tuple) else re.split(r"[,;]", str(given))

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> CoreSchema:
        return core_schema.no_info_before_validator_function(self.read, handler(source))

    def __get_pydantic_json_schema__(self, schema: CoreSchema, handler: Any) -> dict[str, Any]:
        published = handler(schema)
        listed, *null = published.get("anyOf", [published])
        note = "A list, or one item alone." + " '3 x 20 m' is three items." * self.of_quantities
        return {"anyOf": [listed, listed["items"], *null], "description": note}


class FieldGroup(BaseModel):
    """A group of fields. Keys read in any letter case, and a null is a key left out."""

    model_config = ConfigDict(extra="forbid", frozen=True)

    @model_validator(mode="before")
    @classmethod
    def _read_keys(cls, data: Any) -> Any:
        return cls.tidied(data)

    @classmethod
    def tidied(cls, data: Any) -> Any:
        """The group's data under its fields' own names."""
        known = cls.__pydantic_fields__
        if not isinstance(data, dict) or (data.keys() <= known.keys() and None not in data.values()):
            return data
        tidy: dict[str, Any] = {}
        for key, value in data.items():
            name = fold(str(key))
            if name not in known or (name != key and (name in data or name in tidy)):
                tidy[key] = value
            elif value is not None:
                tidy[name] = value
        return tidy
