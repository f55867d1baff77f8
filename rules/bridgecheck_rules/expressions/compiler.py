"""Turns a checked tree into a Python function of the named values."""

import ast
import math
from collections.abc import Callable, Mapping
from types import FunctionType
from typing import Any

from bridgecheck_rules.expressions import functions, unknown
from bridgecheck_rules.expressions.syntax import called, pairs
from bridgecheck_rules.watched import watching

FLEET = "@fleet"

Values = Mapping[str, Any]

_OPERATORS: dict[type, str] = {
    ast.Add: "({} + {})",
    ast.Sub: "({} - {})",
    ast.Mult: "({} * {})",
    ast.Div: "({} / {})",
    # The ** operator would give a complex number for a negative base.
    ast.Pow: "power({}, {})",
    ast.USub: "(-{})",
    ast.UAdd: "(+{})",
    ast.Not: "(not truth({}))",
    ast.LtE: "at_most({0}, {1})",
    ast.GtE: "at_most({1}, {0})",
    ast.Lt: "(not at_most({1}, {0}))",
    ast.Gt: "(not at_most({0}, {1}))",
    ast.Eq: "equal({}, {})",
    ast.NotEq: "(not equal({}, {}))",
    ast.In: "is_among({}, {})",
    ast.NotIn: "(not is_among({}, {}))",
}
_GLOBALS: dict[str, Any] = {
    "__builtins__": {"type": type},
    "power": math.pow,
    **{name: getattr(functions, name) for name in ("at_most", "equal", "is_among")},
    **{name: getattr(unknown, name) for name in ("Unknown", "merge", "truth", "both", "either", "choose")},
    **{f"call_{name}": entry[0] for name, entry in (functions.STRICT | functions.LENIENT).items()},
}
_CALCULATING = (
    *("power", "at_most", "equal", "is_among", "call_governing", "call_least"),
    *(f"call_{name}" for name in functions.STRICT),
)
_WATCHING = _GLOBALS | {name: watching(_GLOBALS[name]) for name in _CALCULATING}


def compile_tree(tree: ast.expr) -> Callable[[Values], Any]:
    function: Callable[[Values], Any] = eval(f"lambda values: {_Writer().three_valued(tree)}", _GLOBALS)
    return function


def for_watched_numbers(compiled: Callable[[Values], Any]) -> Callable[[Values], Any]:
    """The same code, calling functions that also take watched numbers."""
    return FunctionType(compiled.__code__, _WATCHING)


class _Writer:
    """Arithmetic runs as plain Python behind one test that none of its operands is unknown."""

    def __init__(self) -> None:
        self.temporaries = 0

    def temporary(self) -> str:
        self.temporaries += 1
        return f"t{self.temporaries}"

    def three_valued(self, node: ast.expr) -> str:
        if (lenient := self.lenient(node)) is not None:
            return lenient
        operands: dict[str, str] = {}
        plain = self.plain(node, operands)
        if not operands:
            return plain
        test = " | ".join(f"(type({name} := {code}) is Unknown)" for code, name in operands.items())
        return f"(merge({', '.join(operands.values())}) if {test} else {plain})"

    def lenient(self, node: ast.expr) -> str | None:
        """Code for a node that may be unknown or may absorb an unknown; None for plain arithmetic."""
        if isinstance(node, ast.Name) and node.id != "pi":
            return f"values[{node.id!r}]"
        if isinstance(node, ast.BoolOp):
            return self.logic(node.values, is_and=isinstance(node.op, ast.And))
        if isinstance(node, ast.Compare) and len(node.ops) > 1:
            return self.logic([ast.Compare(a, [op], [b]) for a, op, b in pairs(node)], is_and=True)
        if isinstance(node, ast.IfExp):
            test, then, otherwise = map(self.three_valued, (node.test, node.body, node.orelse))
            return f"choose({test}, lambda: {then}, lambda: {otherwise})"
        if isinstance(node, ast.Call) and called(node) in functions.LENIENT:
            lazy = "lambda: " if called(node) == "first" else ""
            return f"call_{called(node)}({', '.join(lazy + self.three_valued(one) for one in node.args)})"
        return None

    def logic(self, parts: list[ast.expr], is_and: bool) -> str:
        head = self.three_valued(parts[0])
        if len(parts) == 1:
            return head
        decisive, combine, name = not is_and, "both" if is_and else "either", self.temporary()
        rest = self.logic(parts[1:], is_and)
        return f"({decisive} if ({name} := {head}) is {decisive} else {combine}({name}, {rest}))"

    def plain(self, node: ast.expr, operands: dict[str, str]) -> str:
        if (lenient := self.lenient(node)) is not None:
            return operands.setdefault(lenient, self.temporary())
        if isinstance(node, ast.Constant):
            return repr(node.value)
        if isinstance(node, ast.BinOp):
            return _OPERATORS[type(node.op)].format(
                *(self.plain(x, operands) for x in (node.left, node.right))
            )
        if isinstance(node, ast.UnaryOp):
            return _OPERATORS[type(node.op)].format(self.plain(node.operand, operands))
        if isinstance(node, ast.Compare):
            sides = (self.plain(side, operands) for side in (node.left, node.comparators[0]))
            return _OPERATORS[type(node.ops[0])].format(*sides)
        if isinstance(node, ast.List | ast.Tuple):
            return f"({''.join(self.plain(item, operands) + ', ' for item in node.elts)})"
        if isinstance(node, ast.Call):
            fleet = f"values[{FLEET!r}], " if called(node) in functions.READS_FLEET else ""
            return f"call_{called(node)}({fleet}{', '.join(self.plain(one, operands) for one in node.args)})"
        return repr(math.pi)
