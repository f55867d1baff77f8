"""Finds and replaces terms in a formula's tree, without changing the tree itself."""

import ast
from collections.abc import Callable, Iterator, Mapping

# The fields of each kind of term that hold its operands, in the order of Python's own fields.
_OPERAND_FIELDS: dict[type, tuple[str, ...]] = {
    ast.BinOp: ("left", "right"),
    ast.UnaryOp: ("operand",),
    ast.BoolOp: ("values",),
    ast.Compare: ("left", "comparators"),
    ast.IfExp: ("test", "body", "orelse"),
    ast.Call: ("args",),
    ast.List: ("elts",),
    ast.Tuple: ("elts",),
}


def operands(node: ast.expr) -> list[ast.expr]:
    found = []
    for key in _OPERAND_FIELDS.get(type(node), ()):
        part = getattr(node, key)
        found += part if type(part) is list else [part]
    return found


def replaced(tree: ast.expr, replacement: Callable[[ast.expr], ast.expr | None]) -> ast.expr:
    """The tree in which each outermost term that has a replacement gives way to it."""
    if (found := replacement(tree)) is not None:
        return found
    changes = {}
    for key in _OPERAND_FIELDS.get(type(tree), ()):
        old = getattr(tree, key)
        new = [replaced(one, replacement) for one in old] if type(old) is list else replaced(old, replacement)
        if new != old:
            changes[key] = new
    return type(tree)(**vars(tree) | changes) if changes else tree  # type: ignore[arg-type]


def renamed(tree: ast.expr, terms: Mapping[str, ast.expr]) -> ast.expr:
    return replaced(tree, lambda node: terms.get(node.id) if isinstance(node, ast.Name) else None)


def matches(tree: ast.expr, setting: ast.expr, slot: str, term: ast.expr) -> Iterator[ast.expr]:
    """Each `term` in the tree that stands as the name `slot` does in `setting`."""
    found: list[ast.expr] = []
    if _is_alike(tree, setting, slot, term, found):
        yield from found
    for operand in operands(tree):
        yield from matches(operand, setting, slot, term)


def _is_alike(node: ast.expr, setting: ast.expr, slot: str, term: ast.expr, found: list[ast.expr]) -> bool:
    if isinstance(setting, ast.Name) and setting.id == slot:
        found.append(node)
        return _is_alike(node, term, "", term, [])
    own, wanted = operands(node), operands(setting)
    return (
        _head(node) == _head(setting)
        and len(own) == len(wanted)
        and all(_is_alike(one, other, slot, term, found) for one, other in zip(own, wanted, strict=True))
    )


def _head(node: ast.expr) -> object:
    """What a node is, apart from its operands."""
    if isinstance(node, ast.Constant):
        return isinstance(node.value, bool), node.value
    if isinstance(node, ast.Name):
        return node.id
    if isinstance(node, ast.Call):
        return ast.Call, _head(node.func)
    signs = [
        type(child) for child in ast.iter_child_nodes(node) if not isinstance(child, ast.expr | ast.Load)
    ]
    return type(node), signs
