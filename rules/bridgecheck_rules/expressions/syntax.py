"""Parses a formula and holds it to a whitelist. Only rule files reach this, never a submitter's text."""

import ast
import re

from bridgecheck_rules.errors import suggestion
from bridgecheck_rules.expressions.functions import LENIENT, REDUCTIONS, STRICT
from bridgecheck_rules.expressions.trees import operands

CONSTANTS = {"true": True, "false": False}
RESERVED = frozenset({*CONSTANTS, "pi", "otherwise"})

_ALLOWED = {
    *(ast.BinOp, ast.Add, ast.Sub, ast.Mult, ast.Div, ast.Pow),
    *(ast.UnaryOp, ast.USub, ast.UAdd, ast.Not, ast.BoolOp, ast.And, ast.Or, ast.IfExp),
    *(ast.Compare, ast.Lt, ast.LtE, ast.Gt, ast.GtE, ast.Eq, ast.NotEq, ast.In, ast.NotIn),
    *(ast.Constant, ast.List, ast.Tuple, ast.Load),
}
_FUNCTIONS = STRICT | LENIENT
_CARET_OUTSIDE_QUOTES = re.compile(r"""("[^"]*"|'[^']*')|\^""")


class FormulaError(ValueError):
    pass


def parse(source: str) -> ast.expr:
    """The formula's tree, in which a dotted id, a subscripted name or a reduction is a single `ast.Name`."""
    text = " ".join(source.split())
    if "^" in text:
        text = _CARET_OUTSIDE_QUOTES.sub(lambda found: found[1] or "**", text)
    try:
        tree = ast.parse(text, mode="eval").body
    except (SyntaxError, ValueError, RecursionError) as error:
        reason = error.msg if isinstance(error, SyntaxError) else error
        raise FormulaError(f"`{source}` is not a formula: {reason}.") from None
    checked: ast.expr = _Whitelist(source).visit(tree)
    return checked


class _Whitelist(ast.NodeTransformer):
    def __init__(self, source: str) -> None:
        self.source = source

    def refuse(self, reason: str) -> FormulaError:
        return FormulaError(f"in `{self.source}`: {reason}")

    def generic_visit(self, node: ast.AST) -> ast.AST:
        if type(node) not in _ALLOWED:
            raise self.refuse(f"{type(node).__name__} is not part of the rule language.")
        for key in node._fields:
            part = getattr(node, key)
            setattr(node, key, [*map(self.visit, part)] if type(part) is list else self.visit(part))
        return node

    def visit_Constant(self, node: ast.Constant) -> ast.expr:
        if not isinstance(node.value, int | float | str):
            raise self.refuse(f"{node.value!r} is not a number, a flag or text.")
        return node

    def visit_Name(self, node: ast.Name) -> ast.expr:
        return ast.Constant(CONSTANTS[node.id]) if node.id in CONSTANTS else node

    def visit_Attribute(self, node: ast.Attribute) -> ast.expr:
        return ast.Name(f"{self.name_so_far(node.value)}.{node.attr}")

    def visit_Subscript(self, node: ast.Subscript) -> ast.expr:
        if not isinstance(node.slice, ast.Name):
            raise self.refuse("a subscript names one loop, like factor[girder]. For a list, use item().")
        return ast.Name(f"{self.name_so_far(node.value)}[{node.slice.id}]")

    def name_so_far(self, node: ast.expr) -> str:
        if isinstance(node, ast.List) and len(node.elts) == 1 and isinstance(node.elts[0], ast.Name):
            return f"[{node.elts[0].id}]"
        owner = self.visit(node)
        if not isinstance(owner, ast.Name):
            raise self.refuse("a dot or a subscript may only join the parts of a name.")
        return owner.id

    def visit_Call(self, node: ast.Call) -> ast.expr:
        name = node.func.id if isinstance(node.func, ast.Name) else ast.unparse(node.func)
        arguments = [self.visit(argument) for argument in node.args]
        if name in REDUCTIONS:
            if len(arguments) != 1 or not isinstance(arguments[0], ast.Name):
                raise self.refuse(f"{name}() takes one name. Make the formula a clause of its own.")
            return ast.Name(f"{name}({arguments[0].id})")
        if name not in _FUNCTIONS:
            raise self.refuse(f"unknown function '{name}'. {suggestion(name, [*_FUNCTIONS, *REDUCTIONS])}")
        _, least, most = _FUNCTIONS[name]
        if node.keywords or not least <= len(arguments) <= most:
            raise self.refuse(f"{name}() takes {least}{'' if least == most else ' or more'} plain arguments.")
        return ast.Call(ast.Name(name), arguments, [])


def called(node: ast.Call) -> str:
    assert isinstance(node.func, ast.Name)
    return node.func.id


def names_in(tree: ast.expr) -> list[str]:
    """The names that a tree reads, in the order written."""
    names, waiting = [], [tree]
    while waiting:
        node = waiting.pop()
        if not isinstance(node, ast.Name):
            waiting += reversed(operands(node))
        elif node.id != "pi":
            names.append(node.id)
    return names


def conjuncts(node: ast.expr) -> list[ast.expr]:
    if isinstance(node, ast.BoolOp) and isinstance(node.op, ast.And):
        return [part for value in node.values for part in conjuncts(value)]
    return [node]


def pairs(node: ast.Compare) -> list[tuple[ast.expr, ast.cmpop, ast.expr]]:
    """`a < b <= c` as `a < b` and `b <= c`."""
    return list(zip([node.left, *node.comparators], node.ops, node.comparators, strict=False))
