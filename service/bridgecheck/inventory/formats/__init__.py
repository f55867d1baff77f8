"""Inventory formats as data. A user's mapping file has the same shape as the formats in this folder.

It may import `bridgecheck_rules`, and nothing that reads an inventory's rows.
"""

import re
import unicodedata
from collections.abc import Mapping
from functools import cache, lru_cache
from pathlib import Path
from typing import Any, Literal

from pydantic import BaseModel, ConfigDict, Field, ValidationError, model_validator

from bridgecheck.inventory.refusal import refusal
from bridgecheck_rules import documents
from bridgecheck_rules.errors import InputError, dotted, suggestion

IGNORE = "ignore"
AUTO = "auto"
_BUILT_IN = ("nbi", "infobridge", "snbi", "ontario", "nbi-items", "nbi-shapefile")
_ITEM_NUMBER = re.compile(r"_0*(\d+[A-E]?)$")
_WHOLE_NUMBER = re.compile(r"^(\d+)[.,]0+$")
_SPELLINGS = {"number": "no", "num": "no", "nr": "no", "of": "", "maximum": "max"}


class _Strict(BaseModel):
    model_config = ConfigDict(extra="forbid", coerce_numbers_to_str=True)


class Column(_Strict):
    field: str | None = Field(None, description="Where the value goes in the submission.")
    fact: str | None = Field(None, description="The name by which the format's rules know the value.")
    input: str | None = Field(None, description="The input that it gives to a rule set that declares it.")
    input_unit: str | None = Field(None, description="That input's unit, or '' for a number. None: a code.")
    also: list[str] = Field([], description="Other headers that mean the same.")
    unit: str | None = None
    unknown: list[str] = Field([], description="Cells that mean that the value is not known.")
    values: dict[str, Any] = Field({}, description="The file's words or codes, and what each stands for.")
    position: tuple[int, int] | None = Field(None, description="First and last character, counted from 1.")
    decimals: int = Field(0, ge=0, le=6, description="Implied decimal places in a fixed-width record.")
    why: str = Field("", description="Why the column is ignored.")
    packed: bool = Field(False, description="Whether an angle may be in the NBI's packed form.")
    beside: str = Field("", description="A header without which this one means something else.")
    pattern: str | None = Field(None, description="A regular expression for the header.")
    items: str | None = Field(None, description="A regular expression that finds each number of a list.")
    total: str | None = Field(None, description="A regular expression that finds the list's stated sum.")

    @model_validator(mode="before")
    @classmethod
    def _field_alone(cls, given: Any) -> Any:
        return given if isinstance(given, dict) else {"field": given or IGNORE}


class Rule(_Strict):
    when: dict[str, list[str]] = Field(description="For each fact, the values that match; * is a wildcard.")
    set: dict[str, Any] = {}
    note: str = ""
    could_be: list[str] = Field([], description="Every type that the bridge may have, if no rule sets one.")
    skip: str = Field("", description="Why the record is not a bridge to review.")


class Format(_Strict):
    name: str = "mapping"
    title: str = "mapping file"
    format: Literal["nbi", "infobridge", "snbi", "ontario", "nbi-items", "nbi-shapefile", "owner"] | None = (
        None
    )
    recognise: list[list[str]] = Field([], description="Sets of columns, any of which marks the format.")
    fixed_width: str | None = Field(None, description="A regular expression that every record starts with.")
    lenient: bool = Field(False, description="An impossible value is unknown, not an error in the row.")
    in_us: bool = Field(False, description="States and counties have FIPS codes, and west may lack its sign.")
    rounding: float = Field(0, ge=0, le=1, description="The most, in metres, that rounding moved a length.")
    units_vary: bool = Field(False, description="The lengths may be in feet or in metres.")
    factors_as_tonnes: bool = Field(
        False, description="A rating by factor is given as a weight all the same."
    )
    encoding: str | None = None
    delimiter: str | None = Field(None, pattern=r'^[^"\r\n ]$')
    decimal: Literal[".", ","] | None = None
    sheet: str | None = None
    columns: dict[str, Column] = {}
    rules: list[Rule] = Field([], max_length=200)
    defaults: dict[str, Any] = Field({}, description="Values for the fields that a row leaves out.")


@lru_cache(maxsize=4096)
def key(text: str) -> str:
    """Reduce a header or a code to what matters: no case, accents, punctuation or leading zeros."""
    plain = unicodedata.normalize("NFKD", _WHOLE_NUMBER.sub(r"\1", text).replace("#", " no ")).casefold()
    words = re.findall(r"[^\W_]+|\*", "".join(c for c in plain if not unicodedata.combining(c)))
    joined = "".join(_SPELLINGS.get(word, word) for word in words)
    return joined.lstrip("0") or "0" if joined.isdecimal() else joined


def _load(path: Path) -> dict[str, Any]:
    try:
        with path.open("rb") as file:
            document = documents.read_document(file.read(documents.MAX_BYTES + 1))
    except OSError as error:
        raise refusal(f"The file cannot be opened: {error.strerror}.") from None
    if document.problems:
        raise InputError(document.problems)
    if not isinstance(document.data, dict):
        raise refusal("A mapping file is YAML with a `columns` section. Start from --write-mapping.")
    return document.data


@cache
def built_in(name: str) -> Format:
    document = _load(Path(__file__).with_name(f"{name}.yaml"))
    if parent := document.get("format"):
        inherited = built_in(parent).model_dump(exclude_defaults=True)
        columns = inherited["columns"]
        header = document.pop("header")
        for old_name, column in columns.items():
            item = _ITEM_NUMBER.search(old_name)
            if item or "{item}" not in header:
                column["pattern"] = header.format(
                    item=item and item[1], ten_letters=old_name[:10].rstrip("_")
                )
        # The format's own columns come first, and so are preferred.
        own = {name: columns.pop(name, {}) | column for name, column in document["columns"].items()}
        document = inherited | document | {"columns": own | columns}
    return Format.model_validate(document | {"name": name})


def built_in_formats() -> list[Format]:
    """The published formats, in the order in which they are tried."""
    return [built_in(name) for name in _BUILT_IN]


def read_mapping(source: Mapping[str, Any] | Path | None, **settings: str | None) -> Format:
    """Read a mapping file. A setting given apart, such as the encoding, takes the place of the file's."""
    document = dict(_load(source) if isinstance(source, Path) else source or {})
    document |= {name: value for name, value in settings.items() if value is not None}
    try:
        mapping = Format.model_validate(document)
    except ValidationError as error:
        raise refusal(*(_problem(problem) for problem in error.errors())) from None
    # A regular expression from an upload could run without end.
    if mapping.fixed_width or any(c.pattern or c.items or c.total for c in mapping.columns.values()):
        raise refusal("fixed_width, pattern, items and total are for built-in formats only.")
    return mapping


def _problem(problem: Mapping[str, Any]) -> str:
    place = problem["loc"]
    if problem["type"] == "extra_forbidden":
        section = Format if len(place) == 1 else Column if place[0] == "columns" else Rule
        return f"{dotted(place)} is not a setting. {suggestion(str(place[-1]), section.model_fields)}"
    return f"{dotted(place)}: {problem['msg']}."
