"""What a rule file may say."""

import functools
import keyword
import re
import unicodedata
from fnmatch import fnmatchcase
from typing import Annotated, Any, Literal, Self

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field, PlainValidator
from pydantic import model_validator as validator

from bridgecheck_rules import units
from bridgecheck_rules.expressions import Expression, expression
from bridgecheck_rules.expressions.syntax import RESERVED
from bridgecheck_rules.model.policy import ModelPolicy
from bridgecheck_rules.review import Basis, Claim, ClauseKind, RatingLevel, Standing, Status

OTHERWISE = "otherwise"
# `{name}` in a message.
MENTION = re.compile(r"\{([^\W\d][\w.]*)\}")


def formula_source(given: object) -> str:
    if isinstance(given, list):
        return f"[{', '.join(map(formula_source, given))}]"
    if not isinstance(given, str | int | float):
        raise ValueError("a formula is expected here. Quote it if it holds ': ' or, inside braces, a comma.")
    return str(given)


def _name(given: str) -> str:
    # Python's parser normalises the names in a formula, so their definitions must match.
    name = unicodedata.normalize("NFKC", given)
    if name in RESERVED or not all(
        part.isidentifier() and not keyword.iskeyword(part) for part in name.split(".")
    ):
        raise ValueError(
            f"'{given}' cannot be used in a formula. Use letters, digits, _ and dots, and no keyword."
        )
    return name


Formula = Annotated[Expression, PlainValidator(lambda given: expression(formula_source(given)))]
Name = Annotated[str, AfterValidator(_name)]
Unit = Annotated[str, AfterValidator(units.canonical)]
Prose = Annotated[
    str, BeforeValidator(lambda given: " ".join(given.split()) if isinstance(given, str) else given)
]
Scalar = bool | int | float | str


class Spec(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, coerce_numbers_to_str=True)


class Defaulted(Spec):
    default: Scalar | None = None
    why: Prose = ""
    means: Prose = ""
    unit: Unit = ""

    @validator(mode="after")
    def _no_silent_default(self) -> Self:
        if self.default is not None and not self.why:
            raise ValueError("a default needs a `why`, which the trace shows.")
        return self


class SymbolSpec(Defaulted):
    input: str | None = None
    clause: Name | None = None
    harsher: Scalar | None = None

    @validator(mode="after")
    def _has_one_origin(self) -> Self:
        if self.harsher is not None and self.default is None:
            raise ValueError("`harsher` is tried in place of a `default`, so give that too.")
        if (self.input is None) == (self.clause is None) or (self.clause and self.default is not None):
            raise ValueError("a symbol has either `input` or `clause`, and only an input has a default.")
        return self


class InputSpec(Defaulted):
    low: float | None = None
    high: float | None = None
    integer: bool = False
    choices: tuple[str, ...] = ()
    flag: bool = False

    @validator(mode="after")
    def _is_bounded(self) -> Self:
        if not (self.choices or self.flag) and None in (self.low, self.high):
            raise ValueError("an input needs `low` and `high`, or `choices`, or `flag: true`.")
        return self


class OptionSpec(Spec):
    choices: tuple[str, ...] = Field(min_length=2)
    default: str | None = None
    means: Prose
    readings: tuple[str, ...] = ()

    @validator(mode="after")
    def _default_is_a_choice(self) -> Self:
        if not set(self.readings) <= set(self.choices) - {self.default} or (
            self.readings and not self.default
        ):
            raise ValueError(
                "`readings` lists the choices, other than the default, that read the same passage."
            )
        if self.default is not None and self.default not in self.choices:
            raise ValueError(f"the default '{self.default}' is not one of the choices.")
        return self


class TopicSpec(Spec):
    states: tuple[
        Annotated[tuple[Name, ...], BeforeValidator(lambda x: [x] if isinstance(x, str) else x)], ...
    ] = ()
    given_by: tuple[str, ...] = ()
    given_by_if_named: tuple[str, ...] = ()
    verifies: bool = False
    covers: Prose = ""
    not_checked: tuple[Prose, ...] = ()


class Ending(Spec):
    """A condition under which a clause gives no value."""

    when: Formula
    out_of_range: Prose | None = None
    not_covered: Prose | None = None
    not_applicable: Prose | None = None
    # Unlike a `judgement`, this cannot be attested.
    needs_judgement: Prose | None = None

    @property
    def ends(self) -> tuple[Status, str] | None:
        if self.out_of_range:
            return "out_of_range", self.out_of_range
        if self.not_covered:
            return "not_covered", self.not_covered
        if self.needs_judgement:
            return "needs_judgement", self.needs_judgement
        return ("not_applicable", self.not_applicable) if self.not_applicable else None


class RowSpec(Ending):
    ref: str | None = None
    source: str | None = None
    basis: Basis | None = None
    note: Prose = ""
    cells: dict[Name, Formula] = Field(default_factory=dict)

    @validator(mode="before")
    @classmethod
    def _other_keys_are_cells(cls, row: Any) -> Any:
        if not isinstance(row, dict):
            return row
        fields = cls.model_fields
        own = {key: value for key, value in row.items() if key in fields and key != "cells"}
        return {**own, "cells": {key: value for key, value in row.items() if key not in own}}


class WarningSpec(Spec):
    when: Formula
    message: Prose


class ClauseSpec(Spec):
    id: Name
    symbol: Name | None = None
    title: Prose
    ref: str
    source: str
    basis: Basis
    topic: str

    limit: Formula | None = None
    require: Formula | None = None
    advise: Formula | None = None
    value: Formula | None = None
    solver: str | None = None
    largest: Name | None = None
    judgement: Prose | None = None
    not_covered: Prose | None = None

    when: Formula | None = None
    exception: bool = False
    reason: Prose = ""
    within: tuple[str, ...] = ()
    rows: tuple[RowSpec, ...] = ()
    let: dict[Name, Formula] = Field(default_factory=dict)
    units: dict[Name, Unit] = Field(default_factory=dict)
    unless: tuple[Ending, ...] = ()
    unit: Unit = ""
    message: Prose = ""
    warn: tuple[WarningSpec, ...] = ()
    note: Prose = ""
    claim: Claim | None = None
    governs: Literal["largest", "smallest"] | None = None
    integer: bool = False
    choices: tuple[str, ...] = ()
    each: str | None = None
    around: Name | None = None
    where: Name | None = None
    plot: bool = False
    rates: RatingLevel | None = None
    between: tuple[float, float] | None = None
    suppose: dict[Name, Formula] = Field(default_factory=dict)
    such_that: Formula | None = None
    refined: bool = False
    in_place_of: tuple[str, ...] = ()
    arguments: dict[str, Any] = Field(default_factory=dict, alias="with")
    if_given: dict[str, Any] = Field(default_factory=dict)

    @property
    def check(self) -> Expression | None:
        return self.limit or self.require or self.advise

    @property
    def kind(self) -> ClauseKind:
        kinds: dict[ClauseKind, object] = {
            "limit": self.limit,
            "requirement": self.require,
            "advice": self.advise,
            "solver": self.solver,
            "judgement": self.judgement,
        }
        return next((kind for kind, given in kinds.items() if given), "value")

    @validator(mode="after")
    def _does_one_thing(self) -> Self:
        keys = ("limit", "require", "advise", "value", "solver", "largest", "judgement", "not_covered")
        tabulated = any("value" in row.cells for row in self.rows)
        if sum(getattr(self, key) is not None for key in keys) + tabulated != 1:
            raise ValueError(f"a clause has exactly one of {', '.join(keys)}, or a `value` in each row.")
        if len({frozenset(row.cells) for row in self.rows if not row.ends}) > 1:
            raise ValueError("the rows of a table must all give the same cells.")
        if not all(ending.ends for ending in self.unless):
            raise ValueError(
                "each `unless` needs out_of_range, not_covered, not_applicable or needs_judgement."
            )
        if not self.solver and (self.arguments or self.if_given or self.refined):
            raise ValueError("`with`, `if_given` and `refined` belong to a clause that calls a solver.")
        of_a_search = [bool(one) for one in (self.largest, self.between, self.such_that)]
        if (self.suppose or any(of_a_search)) and not all(of_a_search):
            raise ValueError("a search needs `largest`, `between` and `such_that`, and may `suppose`.")
        if self.between and not self.between[0] < self.between[1]:
            raise ValueError("`between` lists the least factor to try, and then the greatest.")
        if self.rates and not (self.require or self.advise):
            raise ValueError("`rates` belongs to the requirement or advice that checks a load's rating.")
        if self.plot and not self.require:
            raise ValueError("`plot` belongs to a requirement, written as demand <= resistance.")
        return self


class ScopeSpec(Spec):
    when: Formula
    reason: Prose
    title: Prose = "Scope"
    ref: str
    source: str
    basis: Basis


class Reading(Spec):
    passage: Prose
    reading: Prose


class Confirmation(Spec):
    id: Name
    source: str
    basis: Basis
    ref: str | None = None


class ParamSpec(Spec):
    """`printed_in` names, for each file, the clauses whose formulas print the value and not the name."""

    means: Prose
    value: Any = None
    text: Any = None
    table: Any = None
    printed_in: dict[str, tuple[str, ...]] = {}
    standing_as: tuple[Formula, ...] = Field((), alias="as")

    @property
    def kind(self) -> Literal["value", "text", "table"]:
        given = self.model_fields_set
        return "text" if "text" in given else "table" if "table" in given else "value"

    @validator(mode="after")
    def _is_of_one_kind(self) -> Self:
        if len(self.model_fields_set & {"value", "text", "table"}) != 1:
            raise ValueError("a param has one of value, text and table. Write null for a child to set it.")
        if (self.printed_in and self.value is None) or (self.standing_as and not self.printed_in):
            raise ValueError("`as` goes with `printed_in`, and that needs the `value` that is printed.")
        return self


class LoopItem(Spec):
    """`words` stand for the item in a title, and `topic` is that of its clauses."""

    words: Prose
    topic: str | None = None

    @validator(mode="before")
    @classmethod
    def _may_be_words_alone(cls, item: Any) -> Any:
        return item if isinstance(item, dict | LoopItem) else {"words": item}


class LoopsSpec(Spec):
    """A loop has items, of which an overlay drops one with null, or it is a list of loops joined."""

    loops: dict[Name, dict[Name, LoopItem | None] | tuple[Name, ...]] = {}


class SetSpec(LoopsSpec):
    id: str = Field(pattern=r"^[a-z0-9][a-z0-9._-]*$")
    language: Literal[1, 2] = 1
    editions: dict[str, Prose] = {}
    use_edition: str | None = None
    extends: str | None = None
    abstract: bool = False
    only_when_named: bool = False
    title: Prose = ""
    version: str = ""
    edition: Prose = ""
    standing: Standing | None = None
    summary: Prose = ""
    covers: tuple[Prose, ...] = ()
    leaves_out: tuple[Prose, ...] = ()
    readings: tuple[Reading, ...] = ()
    sources: dict[str, Prose] = {}
    scope: ScopeSpec | None = None
    symbols: dict[Name, SymbolSpec] = {}
    options: dict[Name, OptionSpec] = {}
    inputs: dict[Name, InputSpec] = {}
    topics: dict[str, TopicSpec] = {}
    vehicles: tuple[str, ...] = ()
    confirm: tuple[Confirmation, ...] = ()
    remove: tuple[Name, ...] = ()
    takes: tuple[str, ...] = ()


class FileSpec(Spec):
    """A clause file's heading."""

    topic: str | None = None
    source: str | None = None
    basis: Basis | None = None
    ref: str | None = None
    when: Formula | None = None
    title: Prose = ""
    reason: Prose = ""
    symbols: dict[Name, SymbolSpec] = {}


class OverrideSpec(Spec):
    title: Prose
    fields: tuple[str, ...]
    only_with: str | None = None


class Policy(Spec):
    """That of release 0.1 has only the margins, so its stored reviews meet none of the later guards."""

    rounding: float
    refined_passes: float
    refined_needs_judgement: float
    formula_warns: float
    suspicious_reserve: float
    model: ModelPolicy | None = None
    must_be_checked: tuple[str, ...] = ()
    own_to_each_span: tuple[str, ...] = ()
    overrides: dict[str, OverrideSpec] = {}
    released_ids: dict[str, tuple[str, ...]] = {}
    retired_clauses: tuple[str, ...] = ()
    placeholders: tuple[str, ...] = ()
    unfinished: tuple[str, ...] = ()

    def is_placeholder(self, text: str) -> bool:
        """Whether it stands where a name or the grounds for a judgement are still to come."""
        words = " ".join(re.findall(r"[\w/]+", text.casefold().replace(".", "").replace("_", " ")))
        is_unfinished = any(f" {phrase} " in f" {words} " for phrase in self.unfinished)
        return is_unfinished or words in self.placeholders or not any(map(str.isalpha, words))

    def demands_a_check(self, path: str) -> bool:
        return _matches_any(path, self.must_be_checked)


@functools.lru_cache(maxsize=4096)
def _matches_any(path: str, patterns: tuple[str, ...]) -> bool:
    return any(fnmatchcase(path, pattern) for pattern in patterns)
