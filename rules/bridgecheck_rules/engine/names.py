"""The names that a rule set's formulas may read, and what is known of each."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from bridgecheck_rules import units
from bridgecheck_rules.expressions.each import mapped
from bridgecheck_rules.watched import NUMBERS


@dataclass(eq=False)
class Name:
    """`clause` is the clause that gives it. `followers` are names worked out from it alone."""

    name: str
    origin: str
    ref: str
    unit: str = ""
    means: str = ""
    clause: str | None = None
    range: tuple[float, float] | None = None
    choices: tuple[str | bool, ...] = ()
    integer: bool = False
    followers: list[tuple["Name", Callable[[Any], Any]]] = field(default_factory=list)

    @cached_property
    def operand(self) -> dict[str, Any]:
        return {
            "name": self.name,
            "unit": self.unit,
            "origin": self.origin,
            "ref": self.ref,
            "means": self.means,
        }

    def assign(self, values: dict[str, Any], value: Any) -> None:
        values[self.name] = value
        for follower, derive in self.followers:
            follower.assign(values, derive(value))

    def family(self) -> list[str]:
        return [self.name, *(name for follower, _ in self.followers for name in follower.family())]


def converter(unit: str, target: str) -> Callable[[Any], Any]:
    """Converts a number, a list or an Each, and passes an unknown by. Raises UnitError at once."""
    if units.factor(unit, target) == 1.0:
        return lambda value: value

    def converted(value: Any) -> Any:
        if type(value) in NUMBERS or isinstance(value, int | float):
            return units.convert(value, unit, target)
        return tuple(map(converted, value)) if isinstance(value, tuple) else value

    return lambda value: mapped(value, converted)
