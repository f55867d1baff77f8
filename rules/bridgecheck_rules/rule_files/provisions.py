"""A clause, a table's row or a vehicle as text that can be read beside the code, and corrected."""

import ast
import hashlib
import json
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any

from bridgecheck_rules.expressions import Expression, expression
from bridgecheck_rules.rule_files.contents import Alternative
from bridgecheck_rules.rule_files.formulas import FORMULAS
from bridgecheck_rules.rule_files.params import term_of
from bridgecheck_rules.rule_files.schema import OTHERWISE, ClauseSpec, RowSpec, SymbolSpec, formula_source
from bridgecheck_rules.vehicles.model import Cited

Says = dict[str, str]

_JUDGEMENT = "judgement"
_AS_IN_A_FORMULA = str.maketrans({"×": "*", "·": "*", "−": "-", "≤": "<=", "≥": ">="})
# A recalled number is not out by this factor.
_SLIP = 9.5


@dataclass(frozen=True)
class Provision:
    """One statement of a clause without its rows, or one of its rows, counted from 0."""

    alternative: Alternative
    row: int | None = None

    @property
    def part(self) -> ClauseSpec | RowSpec:
        return self.alternative.spec if self.row is None else self.alternative.spec.rows[self.row]

    @property
    def ref(self) -> str:
        return self.part.ref or self.alternative.spec.ref

    @property
    def is_unverified(self) -> bool:
        return (self.part.basis or self.alternative.spec.basis) == "unverified"

    @property
    def terms(self) -> dict[str, Any]:
        """Its formulas, solver arguments and question, by their keys in a checklist."""
        part = self.part
        if isinstance(part, RowSpec):
            return {"when": part.when, **part.cells}
        terms: dict[str, Any] = {"when": part.when}
        terms |= {f"let.{name}": formula for name, formula in part.let.items()}
        terms |= {f"suppose.{name}": formula for name, formula in part.suppose.items()}
        terms |= {f"unless.{number}": one.when for number, one in enumerate(part.unless, start=1)}
        terms |= {key: getattr(part, key) for key in (*FORMULAS, _JUDGEMENT)}
        terms |= {f"with.{name}": given for name, given in (part.arguments | part.if_given).items()}
        return {key: term for key, term in terms.items() if term is not None and _text(term) != "True"}

    @property
    def passed_over(self) -> list[str]:
        """For a row that holds where no other does, the conditions of the others."""
        if self.row is None or self.says["when"] != OTHERWISE:
            return []
        return [_text(one.when) for one in self.alternative.spec.rows if one is not self.part]

    @property
    def says(self) -> Says:
        return {key: _text(term) for key, term in self.terms.items()}

    @property
    def names(self) -> list[str]:
        formulas = (term for term in self.terms.values() if isinstance(term, Expression))
        return list(dict.fromkeys(name for formula in formulas for name in formula.names))

    def fingerprint(self, symbols: Mapping[str, SymbolSpec]) -> str:
        """Changes with anything that gives it another meaning, but not with a title or a note."""
        whole, spec = Provision(self.alternative), self.alternative.spec
        read = [symbols[name] for name in (*self.names, *whole.names) if name in symbols]
        meanings = [(one.input, one.clause, one.unit, one.default) for one in read]
        endings = (*spec.unless, *([self.part] if isinstance(self.part, RowSpec) else ()))
        statuses = [one.ends and one.ends[0] for one in endings]
        return _digest(
            [
                self.ref,
                self.says,
                self.passed_over,
                whole.says,
                spec.unit,
                spec.units,
                spec.claim,
                meanings,
                statuses,
            ]
        )

    def changes_in(self, says: Says) -> Says:
        own = self.says
        return {key: text for key, text in says.items() if text.split() != own[key].split()}


def provisions_of(alternative: Alternative) -> Iterator[Provision]:
    """A table with no formula outside its rows has nothing else to confirm."""
    whole = Provision(alternative)
    if whole.terms or not alternative.spec.rows:
        yield whole
    yield from (Provision(alternative, row) for row in range(len(alternative.spec.rows)))


def corrected(alternative: Alternative, row: int | None, changes: Says) -> Alternative:
    """Raises ValueError for a text that is no formula, or that looks like a slip."""
    spec, terms = alternative.spec, Provision(alternative, row).terms
    for key, typed in changes.items():
        text = typed if key == _JUDGEMENT else typed.translate(_AS_IN_A_FORMULA)
        if isinstance(old := terms[key], Expression) and isinstance(new := term_of(text), Expression):
            _refuse_a_slip(key, old, new)
        if row is None:
            spec = spec.model_copy(update=_in_clause(spec, key, text))
        else:
            one, formula = spec.rows[row], expression(text)
            update = {"when": formula} if key == "when" else {"cells": one.cells | {key: formula}}
            spec = with_row(spec, row, one.model_copy(update=update))
    return replace(alternative, spec=spec)


def _refuse_a_slip(key: str, old: Expression, new: Expression) -> None:
    if isinstance(new.tree, ast.Tuple | ast.List) and not isinstance(old.tree, ast.Tuple | ast.List):
        raise ValueError(f"says.{key} reads as a list. Write a number with a decimal point, as in 3.3.")
    before, after = _numbers(old.tree), _numbers(new.tree)
    for was, now in zip(before, after, strict=True) if len(before) == len(after) else ():
        if was and now and not 1 / _SLIP < now / was < _SLIP:
            raise ValueError(
                f"says.{key} changes {was:g} to {now:g}, which looks like a slip of sign or unit. Keep to "
                "the units under `where`. If it is right, replace the clause in the overlay."
            )


def _numbers(tree: ast.AST) -> list[float]:
    if isinstance(tree, ast.Constant):
        return [tree.value] if isinstance(tree.value, int | float) else []
    found = [number for child in ast.iter_child_nodes(tree) for number in _numbers(child)]
    is_negated = isinstance(tree, ast.UnaryOp) and isinstance(tree.op, ast.USub)
    return [-number for number in found] if is_negated else found


def with_row(spec: ClauseSpec, row: int, new: RowSpec) -> ClauseSpec:
    return spec.model_copy(update={"rows": (*spec.rows[:row], new, *spec.rows[row + 1 :])})


def _in_clause(spec: ClauseSpec, key: str, text: str) -> dict[str, Any]:
    kind, _, name = key.partition(".")
    if kind in ("let", "suppose"):
        return {kind: getattr(spec, kind) | {name: expression(text)}}
    if kind == "with":
        group = "arguments" if name in spec.arguments else "if_given"
        return {group: getattr(spec, group) | {name: term_of(text)}}
    if kind == "unless":
        endings = list(spec.unless)
        endings[int(name) - 1] = endings[int(name) - 1].model_copy(update={"when": expression(text)})
        return {"unless": tuple(endings)}
    return {key: text if key == _JUDGEMENT else expression(text)}


def vehicle_says(vehicle: Cited) -> Says:
    data = vehicle.model_dump(exclude_defaults=True, exclude={*Cited.model_fields, "family"})
    return dict(_flattened(data, ""))


def vehicle_fingerprint(vehicle: Cited) -> str:
    return _digest([vehicle.ref, vehicle_says(vehicle)])


def _flattened(data: Any, key: str) -> Iterator[tuple[str, str]]:
    if isinstance(data, dict):
        for name, value in data.items():
            if name == "name" or name not in Cited.model_fields:
                yield from _flattened(value, f"{key}.{name}" if key else name)
    elif isinstance(data, tuple) and any(isinstance(item, dict) for item in data):
        yield from _flattened({str(number): item for number, item in enumerate(data, start=1)}, key)
    else:
        items = data if isinstance(data, tuple) else (data,)
        yield key, ", ".join(f"{item:.5g}" if isinstance(item, float) else str(item) for item in items)


def _text(term: Any) -> str:
    if not isinstance(term, Expression):
        return formula_source(term)
    return ast.unparse(_without_switches(term.tree)).replace(" ** ", "^")


def _without_switches(tree: ast.expr) -> ast.expr:
    """A param that turns part of a condition on or off leaves `and True` or `or False` behind."""
    if not isinstance(tree, ast.BoolOp):
        return tree
    idle, kept = isinstance(tree.op, ast.And), []
    for part in map(_without_switches, tree.values):
        if not (isinstance(part, ast.Constant) and isinstance(part.value, bool)):
            kept.append(part)
        elif part.value is not idle:
            return part
    return ast.BoolOp(tree.op, kept) if len(kept) > 1 else kept[0] if kept else ast.Constant(idle)


def _digest(content: object) -> str:
    """In two halves, so that YAML never reads it as a number."""
    digits = hashlib.sha256(json.dumps(content).encode()).hexdigest()
    return f"{digits[:6]}/{digits[6:12]}"
