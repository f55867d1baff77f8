"""Binds a rule set's symbols, options and own inputs to the submission."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError

from bridgecheck_rules import units
from bridgecheck_rules.engine.names import Name, converter
from bridgecheck_rules.errors import suggestion
from bridgecheck_rules.expressions.unknown import Unknown, needing
from bridgecheck_rules.facts.fact import Fact, Reader
from bridgecheck_rules.field_kinds import Choice, Count, Flag, Kind, Size
from bridgecheck_rules.model.bridge import BridgeModel
from bridgecheck_rules.model.quantity import Quantity
from bridgecheck_rules.rule_files.schema import InputSpec, OptionSpec, SymbolSpec
from bridgecheck_rules.submission import Submission

Group = TypeVar("Group", bound=BaseModel)


@dataclass(frozen=True)
class Input:
    """`source` is the fact's path, `name.ref` the field that a user fills in, `fields` all it reads."""

    name: Name
    source: str
    fields: tuple[str, ...]
    read: Reader
    origin: Callable[[BridgeModel], Quantity[Any]]
    default: Any = None
    why: str = ""
    harsher: Any = None

    def assign(self, values: dict[str, Any], model: BridgeModel) -> bool:
        """True if it took its default."""
        value = self.read(model)
        defaults = self.default is not None and type(value) is Unknown and value.status == "needs_input"
        self.name.assign(values, self.default if defaults else value)
        return defaults


def symbol_input(name: str, symbol: SymbolSpec, facts: Mapping[str, Fact]) -> Input:
    """Raises ValueError for an unknown field, or a unit that does not fit it."""
    assert symbol.input
    if not (fact := facts.get(symbol.input)):
        raise ValueError(f"'{symbol.input}' is not an input. {suggestion(symbol.input, facts)}")
    if fact.unit and not symbol.unit:
        raise ValueError(f"'{name}' needs the `unit` that its formulas expect, such as {fact.unit}.")
    read, convert = fact.read, converter(fact.unit, symbol.unit)
    if fact.unit != symbol.unit:
        read = _converting(fact.read, convert)
    described = Name(name, "input", fact.path, symbol.unit, symbol.means or fact.means)
    described.range, described.choices, described.integer = convert(fact.range), fact.choices, fact.integer
    default = symbol.default
    if isinstance(default, str) and fact.unit:
        default = units.magnitude(default, symbol.unit)
    if symbol.harsher is not None:
        try:
            stating(Submission.model_construct(), fact.path, symbol.harsher)
        except ValidationError:
            raise ValueError(
                f"`harsher` must be a value that a submission could give for {fact.path}."
            ) from None
    return Input(described, symbol.input, fact.fields, read, fact.origin, default, symbol.why, symbol.harsher)


def stating(submission: Submission, path: str, typed: Any) -> Submission:
    """The submission with one more field, as it would be typed."""
    names = path.split(".")
    for name in reversed(names):
        typed = {name: typed}
    return _grafted(submission, Submission.model_validate({"bridge": {}} | typed), names)


def _grafted(onto: Group, source: Group, names: list[str]) -> Group:
    name, *inner = names
    own, new = getattr(onto, name, None), getattr(source, name)
    return onto.model_copy(update={name: _grafted(own, new, inner) if inner and own else new})


def _converting(read: Reader, convert: Callable[[Any], Any]) -> Reader:
    return lambda model: convert(read(model))


def kind_of(spec: InputSpec | OptionSpec) -> Kind:
    if isinstance(spec, OptionSpec) or spec.choices:
        return Choice("choice", spec.choices)
    if spec.flag:
        return Flag(spec.means)
    assert spec.low is not None and spec.high is not None
    if spec.integer:
        return Count(spec.means, int(spec.low), int(spec.high))
    return Size(spec.means or "input", spec.unit, spec.low, spec.high)


def setting_input(name: str, spec: InputSpec | OptionSpec) -> Input:
    is_option = isinstance(spec, OptionSpec)
    path = f"{'options' if is_option else 'inputs'}.{name}"
    kind, missing = kind_of(spec), needing(path)
    described = Name(name, "option" if is_option else "input", path, getattr(spec, "unit", ""), spec.means)
    described.choices = (True, False) if isinstance(kind, Flag) else spec.choices
    if isinstance(kind, Size | Count):
        described.range, described.integer = (kind.low, kind.high), isinstance(kind, Count)

    def read(model: BridgeModel) -> Any:
        given = (model.submission.options if is_option else model.submission.inputs).get(name)
        return missing if given is None else kind.read(given)

    def origin(model: BridgeModel) -> Quantity[Any]:
        return Quantity(True, frozenset([] if read(model) is missing else [path]), is_derived=False)

    default = None if spec.default is None else kind.read(spec.default)
    return Input(
        described, path, (path,), read, origin, default, getattr(spec, "why", "the rule set's default")
    )
