"""One parsed formula gives the value, the formula as printed and the formula with its numbers.

It knows nothing of rule files or submissions. It may import the vehicles, which formulas look up.
"""

import ast
import functools
import math
from collections.abc import Callable
from functools import cached_property
from typing import Any

from bridgecheck_rules.expressions import branches, printing, syntax
from bridgecheck_rules.expressions.compiler import Values, compile_tree, for_watched_numbers
from bridgecheck_rules.expressions.functions import LENIENT
from bridgecheck_rules.expressions.syntax import FormulaError
from bridgecheck_rules.expressions.unknown import Unknown, failure
from bridgecheck_rules.watched import UNDER_WAY, WatchedFloat, watching

__all__ = ["Expression", "FormulaError", "Values", "expression"]

_is_finite = watching(math.isfinite)


class Expression:
    def __init__(self, tree: ast.expr) -> None:
        self.tree = tree
        self.names = tuple(dict.fromkeys(syntax.names_in(tree)))
        self.bare_name = self.names[0] if self.names and isinstance(tree, ast.Name) else None

    @cached_property
    def _function(self) -> Callable[[Values], Any]:
        return compile_tree(self.tree)

    @cached_property
    def source(self) -> str:
        return ast.unparse(self.tree)

    @cached_property
    def template(self) -> str:
        return printing.template(self.tree, self.names)

    @cached_property
    def formula(self) -> str:
        return self.template.format(*self.names)

    @cached_property
    def conjuncts(self) -> tuple["Expression", ...]:
        parts = syntax.conjuncts(self.tree)
        return (self,) if len(parts) == 1 else tuple(map(Expression, parts))

    @cached_property
    def is_strict(self) -> bool:
        """Whether the result needs every name that it reads."""
        return not any(
            isinstance(node, ast.BoolOp | ast.IfExp)
            or (isinstance(node, ast.Call) and syntax.called(node) in LENIENT)
            for node in ast.walk(self.tree)
        )

    @cached_property
    def is_conditional(self) -> bool:
        return any(isinstance(node, ast.IfExp) for node in ast.walk(self.tree))

    def branch_taken(self, values: Values) -> tuple["Expression", list[tuple["Expression", bool]]]:
        """The formula without the branches that were passed by, and each condition with its answer."""
        tree, decisions = branches.taken(self.tree, lambda test: _part(test).decide(values))
        return Expression(tree), [(_part(test), holds) for test, holds in decisions]

    def evaluate(self, values: Values) -> Any:
        """Arithmetic that fails gives an unknown, which matters only if the result comes to rest on it."""
        try:
            result = (for_watched_numbers(self._function) if UNDER_WAY else self._function)(values)
        except (ArithmeticError, ValueError, TypeError, AttributeError) as error:
            return failure(f"{self.substituted(values)} cannot be worked out: {error}")
        if type(result) is float and not math.isfinite(result):
            return failure(f"{self.substituted(values)} is not finite")
        if type(result) is WatchedFloat and not _is_finite(result):
            return failure("a number is not finite")
        return result

    def decide(self, values: Values) -> bool | Unknown:
        result = self.evaluate(values)
        if result is True or result is False or type(result) is Unknown:
            return result
        return failure(f"the condition {self.formula} is not true or false")

    def substituted(self, values: Values) -> str:
        return self.template.format(*[printing.value_text(values[name]) for name in self.names])


# A condition is compiled once, however many steps ask it.
_part = functools.lru_cache(maxsize=4096)(Expression)


@functools.lru_cache(maxsize=20_000)
def expression(source: str) -> Expression:
    """Raises FormulaError."""
    return Expression(syntax.parse(source))
