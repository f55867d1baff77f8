"""A rule set described for people: what it covers, its clauses and how far each can be trusted."""

from collections import Counter

from pydantic import BaseModel

from bridgecheck_rules.expressions import Expression
from bridgecheck_rules.facts import FACTS
from bridgecheck_rules.review import Basis, ClauseKind, Standing
from bridgecheck_rules.rule_files.contents import Alternative, Contents
from bridgecheck_rules.rule_files.schema import (
    MENTION,
    ClauseSpec,
    Ending,
    InputSpec,
    OptionSpec,
    Reading,
    RowSpec,
)

# Statics comes last, since a clause with any of the code in it counts as the code's.
WEAKEST_FIRST: tuple[Basis, ...] = ("unverified", "secondary", "primary", "statics")


class RuleSetSummary(BaseModel):
    id: str
    title: str
    version: str
    edition: str
    standing: Standing
    summary: str
    digest: str
    extends: str | None
    clause_count: int
    basis_counts: dict[Basis, int]


class RowDescription(BaseModel):
    when: str
    gives: str
    basis: Basis
    note: str


class ClauseDescription(BaseModel):
    id: str
    symbol: str | None
    title: str
    kind: ClauseKind
    topic: str
    ref: str
    source: str
    basis: Basis
    unit: str
    when: str | None
    within: list[str]
    formulas: list[str]
    rows: list[RowDescription]
    notes: list[str]


class SymbolDescription(BaseModel):
    name: str
    means: str
    origin: str
    unit: str


class ParamDescription(BaseModel):
    name: str
    means: str
    value: str


class RuleSetDescription(RuleSetSummary):
    covers: list[str]
    leaves_out: list[str]
    readings: list[Reading]
    sources: dict[str, str]
    options: dict[str, OptionSpec]
    inputs: dict[str, InputSpec]
    states: dict[str, list[list[str]]]
    symbols: list[SymbolDescription]
    clauses: list[ClauseDescription]
    params: list[ParamDescription] = []


def _weakest_basis(alternatives: tuple[Alternative, ...]) -> Basis:
    used = {row.basis or one.spec.basis for one in alternatives for row in one.spec.rows if not row.ends}
    used |= {one.spec.basis for one in alternatives if not one.spec.rows}
    return next((basis for basis in WEAKEST_FIRST if basis in used), alternatives[0].spec.basis)


def summarise(rule_set: Contents) -> RuleSetSummary:
    """A clause counts under the weakest basis of any of its rows."""
    bases = [_weakest_basis(clause) for clause in rule_set.clauses.values() if not clause[0].is_scope]
    heading = {
        key: getattr(rule_set.spec, key)
        for key in ("id", "title", "version", "edition", "standing", "summary")
    }
    return RuleSetSummary(
        **heading,
        extends=rule_set.spec.extends,
        digest=rule_set.digest,
        clause_count=len(bases),
        basis_counts=dict(Counter(bases)),
    )


def describe(rule_set: Contents) -> RuleSetDescription:
    spec = rule_set.spec
    symbols = [
        SymbolDescription(
            name=name,
            means=symbol.means
            or (FACTS[symbol.input].means if symbol.input and symbol.input in FACTS else ""),
            origin=(symbol.input or symbol.clause or "")
            + (f", or else {symbol.default}: {symbol.why}" if symbol.why else ""),
            unit=symbol.unit,
        )
        for name, symbol in spec.symbols.items()
    ]
    return RuleSetDescription(
        **dict(summarise(rule_set)),
        **{
            key: getattr(spec, key)
            for key in ("covers", "leaves_out", "readings", "sources", "options", "inputs")
        },
        states={name: [list(line) for line in topic.states] for name, topic in spec.topics.items()},
        symbols=symbols,
        params=[
            ParamDescription(name=one.name, means=one.spec.means, value=one.text)
            for one in rule_set.params
            if one.kind == "value" and one.used
        ],
        clauses=[_clause(one, rule_set) for clause in rule_set.clauses.values() for one in clause],
    )


def _clause(alternative: Alternative, rule_set: Contents) -> ClauseDescription:
    spec = alternative.spec
    section = rule_set.clauses[alternative.section][0].spec.when if alternative.section else None
    conditions = [condition.formula for condition in (section, spec.when) if condition]
    formulas = [f"{name} = {formula.formula}" for name, formula in spec.let.items()]
    if spec.value:
        formulas.append(f"{spec.symbol or 'value'} = {spec.value.formula}")
    if spec.check:
        formulas.append(spec.check.formula)
    if spec.such_that:
        formulas += [f"{name} = {formula.formula}" for name, formula in spec.suppose.items()]
        formulas.append(f"the largest {spec.largest} for which {spec.such_that.formula}")
    if spec.solver:
        arguments = ", ".join(
            f"{name} = {value.formula if isinstance(value, Expression) else value}"
            for name, value in (spec.arguments | spec.if_given).items()
        )
        formulas.append(f"{spec.solver}({arguments})")
    notes = [spec.judgement, spec.not_covered and f"Not covered: {spec.not_covered}", spec.note]
    notes.append(spec.around and f"The governing value among the sections within {spec.around}.")
    notes.append(spec.where and f"Taken at the section where {spec.where} governs.")
    notes += [f"Where {ending.when.formula}: {_gives(ending)}" for ending in spec.unless]
    notes += [f"Warns where {warning.when.formula}: {warning.message}" for warning in spec.warn]
    return ClauseDescription(
        **{
            key: getattr(spec, key)
            for key in ("id", "symbol", "title", "topic", "ref", "source", "basis", "unit")
        },
        kind="scope" if alternative.is_scope else spec.kind,
        when="; ".join(conditions) or None,
        within=list(spec.within),
        formulas=formulas,
        rows=[_row(row, spec) for row in spec.rows],
        notes=[_unfilled(note) for note in notes if note],
    )


def _unfilled(message: str) -> str:
    """With no bridge at hand, each value that a message quotes is shown by its name."""
    return MENTION.sub(r"‹\1›", message)


def _row(row: RowSpec, spec: ClauseSpec) -> RowDescription:
    note = " ".join(filter(None, (row.ref and f"{row.ref}.", row.note)))
    return RowDescription(
        when=row.when.formula, gives=_gives(row), basis=row.basis or spec.basis, note=_unfilled(note)
    )


def _gives(row: Ending) -> str:
    if row.ends:
        return f"{row.ends[0].replace('_', ' ')}. {_unfilled(row.ends[1])}"
    assert isinstance(row, RowSpec)
    return "; ".join(f"{name} = {cell.formula}" for name, cell in row.cells.items())
