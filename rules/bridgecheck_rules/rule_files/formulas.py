"""Visits every formula of a clause."""

from collections.abc import Callable, Mapping
from typing import Any, TypeVar

from bridgecheck_rules.expressions import Expression
from bridgecheck_rules.rule_files.params import Term, term_of
from bridgecheck_rules.rule_files.schema import ClauseSpec, Spec

Part = TypeVar("Part", bound=Spec)

FORMULAS = ("when", "limit", "require", "advise", "value", "such_that")


def with_formulas(spec: ClauseSpec, change: Callable[[Term], Term]) -> ClauseSpec:
    """The clause with `change` made to each formula and solver argument. Raises ValueError."""

    def formula(given: Expression) -> Expression:
        changed = change(given)
        if isinstance(changed, str):
            raise ValueError(f"'{changed}' is a quantity, which only a solver can take. Give a number.")
        return changed

    def named(formulas: Mapping[str, Expression]) -> dict[str, Expression]:
        return {name: formula(one) for name, one in formulas.items()}

    def arguments(given: Mapping[str, Any]) -> dict[str, Term]:
        return {
            name: change(one if isinstance(one, Expression) else term_of(one)) for name, one in given.items()
        }

    changes: dict[str, Any] = {key: formula(one) for key in FORMULAS if (one := getattr(spec, key))}
    return updated(
        spec,
        **changes,
        let=named(spec.let),
        suppose=named(spec.suppose),
        rows=tuple(updated(row, when=formula(row.when), cells=named(row.cells)) for row in spec.rows),
        unless=tuple(updated(ending, when=formula(ending.when)) for ending in spec.unless),
        warn=tuple(updated(warning, when=formula(warning.when)) for warning in spec.warn),
        arguments=arguments(spec.arguments),
        if_given=arguments(spec.if_given),
    )


def updated(part: Part, **changes: Any) -> Part:
    """The part itself where nothing changes, since most formulas have nothing to bind."""
    changes = {key: value for key, value in changes.items() if value != getattr(part, key)}
    return part.model_copy(update=changes) if changes else part
