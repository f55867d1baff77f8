"""Each clause as a hand calculation: the formula, the numbers put in, and where each came from."""

import ast
from collections.abc import Collection, Iterator
from dataclasses import replace

from bridgecheck.reports import maths
from bridgecheck.reports.anchors import clause_anchor, input_anchor, source_anchor
from bridgecheck.reports.display_units import UnitSystem
from bridgecheck.reports.drawings import Drawings
from bridgecheck.reports.marks import clause_mark
from bridgecheck.reports.model import Cell, Column, Line, ReportTable, Run, Source, Working
from bridgecheck.reports.quantities import (
    FIGURES,
    datum_text,
    figures_to_tell_apart,
    quantity,
    utilisation_text,
)
from bridgecheck_rules.expressions.syntax import FormulaError, parse
from bridgecheck_rules.review import ClauseResult, Operand, RuleSetResult, SolverRun, TraceStep

_ARITHMETIC = (ast.BinOp, ast.Lt, ast.LtE, ast.Gt, ast.GtE)
_ANSWERS = {True: "holds", False: "does not hold", None: "undecided"}


class WorkingWriter:
    """Writes out the clauses of one rule set. `given` are the paths of the inputs that the report lists."""

    def __init__(
        self, result: RuleSetResult, given: Collection[str], system: UnitSystem | None, drawings: Drawings
    ) -> None:
        self.result, self.given, self.system, self.drawings = result, given, system, drawings
        self.listed = {clause.id for clause in result.clauses}

    def working(self, clause: ClauseResult) -> Working:
        rule_set = self.result.rule_set
        lines, mark = list(self._lines(clause)), clause_mark(clause)
        repeats_result = bool(lines) and clause.message == datum_text(clause.trace[-1].value)
        repeats_place = bool(lines) and clause.message.lower() == f"{lines[0].case}.".lower()
        message = "" if repeats_result or repeats_place else clause.message
        return Working(
            anchor=clause_anchor(rule_set, clause.id),
            id=clause.id,
            title=clause.title,
            ref=clause.ref,
            source=clause.source,
            source_link=source_anchor(rule_set, clause.source) * (clause.source in self.result.sources),
            basis=clause.basis,
            mark=mark if mark.sign or clause.status != "computed" else None,
            result=list(self._result(clause)),
            message=" ".join(filter(None, [message, _threshold(clause)])),
            warnings=[warning for warning in clause.warnings if warning != clause.message],
            lines=lines,
            where=list(self._sources(clause, lines)),
        )

    def _result(self, clause: ClauseResult) -> Iterator[str]:
        if value := self.result.values.get(clause.id):
            yield quantity(value.value, value.unit, self.system)
        if clause.utilisation is not None and clause.kind != "limit":
            yield f"utilisation {utilisation_text(clause.utilisation)}"

    def _lines(self, clause: ClauseResult) -> Iterator[Line]:
        steps, anchor = clause.trace, clause_anchor(self.result.rule_set, clause.id)
        is_ranked = clause.id in self.result.values or clause.utilisation is not None
        governs = is_ranked and len({step.case for step in steps}) > 1
        for index, step in enumerate(steps):
            starts = index == 0 or steps[index - 1].case != step.case
            ends = index == len(steps) - 1 or steps[index + 1].case != step.case
            # The engine puts the case that decides first.
            case = step.case + " (governs)" * (governs and index == 0) if starts else ""
            line = Line(f"{anchor}--{index + 1}", case=case, note=step.note)
            if step.run:
                yield replace(line, run=self._run(clause, step, step.run))
            else:
                yield _step(replace(line, selects=step.value is True and not step.name and not ends), step)

    def _run(self, clause: ClauseResult, step: TraceStep, run: SolverRun) -> Run:
        system = self.system or self.drawings.system
        rows = [
            [Cell(code=name), Cell(quantity(one.value, one.unit, system)), Cell(run.governing.get(name, ""))]
            for name, one in run.outputs.items()
        ]
        columns = [Column("Output", 27), Column("Value", 16, True), Column("Governing load", 57)]
        if not run.governing:
            columns[-1] = Column("", 57)
        facts = [
            *([] if run.model in clause.message else [run.model]),
            f"Solver version {run.version}: {step.substituted}",
            *run.assumptions,
            f"Check: {run.check}",
        ]
        return Run(
            facts, ReportTable("", columns, rows), self.drawings.of_run(self.result, clause, step, run)
        )

    def _sources(self, clause: ClauseResult, lines: list[Line]) -> Iterator[Source]:
        """Each operand once, at its value in the case that governs. A step's own result is just above it."""
        defined: dict[str, str] = {}
        seen: set[str] = set()
        for step, line in zip(clause.trace, lines, strict=True):
            for operand in step.operands:
                if operand.name not in seen and operand.origin != "step":
                    seen.add(operand.name)
                    means = operand.means.rstrip(".")
                    value = datum_text(operand.value, operand.unit)
                    if operand.value is None and operand.origin == "input":
                        value = "not given"
                    yield Source(maths.stated(operand.name, value), means, *self._origin(operand, defined))
            defined.setdefault(step.name, line.anchor)

    def _origin(self, operand: Operand, defined: dict[str, str]) -> tuple[str, str]:
        ref = operand.ref
        if operand.origin == "row":
            return ref, defined.get(operand.name, "")
        if operand.origin in ("clause", "solver"):
            link = clause_anchor(self.result.rule_set, ref) if ref in self.listed else ""
            return operand.origin if operand.name.startswith(ref) else ref, link
        if operand.origin == "default":
            return "default", ""
        if operand.derived_from:
            return f"from {', '.join(operand.derived_from)}", "inputs"
        if ref in self.given:
            return operand.origin, input_anchor(ref)
        return (ref, "") if operand.value is None else ("from the inputs", "inputs")


def _threshold(clause: ClauseResult) -> str:
    return f"It {clause.threshold.rstrip('.')}." if clause.threshold else ""


def _step(line: Line, step: TraceStep) -> Line:
    if step.name:
        result = datum_text(step.value, step.unit)
    else:
        result = "" if line.selects else _ANSWERS[None if step.value is None else bool(step.value)]
    try:
        tree = parse(step.expression)
    except FormulaError:
        # Prose, or a formula in a language that has since changed: the stored text still says it.
        texts = dict.fromkeys(filter(None, (step.name, step.formula, step.substituted)))
        text = (" = " if step.name else " ⇒ ").join(texts)
        return replace(line, text=text, result=result)
    operands = {operand.name: operand for operand in step.operands}
    absent = "?" if step.value is None else "none"
    sides = [maths.Typesetter().set(tree)]
    if _has_arithmetic(step, tree):
        sides.append(maths.Typesetter(operands, _figures(step, tree), absent).set(tree))
    if not step.name:
        return replace(line, formula=maths.chained(sides, maths.GIVES), result=result)
    if not any(isinstance(node, ast.Name | ast.BinOp) for node in ast.walk(tree)):
        sides = []
    elif isinstance(tree, ast.Compare | ast.BoolOp):
        sides = [maths.bracketed(side) for side in sides]
    sides = [maths.symbol(step.name), *sides, maths.answer(result)]
    return replace(line, formula=maths.chained(sides, maths.EQUALS))


def _has_arithmetic(step: TraceStep, tree: ast.expr) -> bool:
    """Putting the values into `shape = "solid"` or a bare name would only say them twice."""
    if not step.operands or isinstance(tree, ast.Name):
        return False
    if step.name or step.value is not True:
        return True
    return any(isinstance(node, _ARITHMETIC) for node in ast.walk(tree))


def _figures(step: TraceStep, tree: ast.expr) -> int:
    if step.value is not False:
        return FIGURES
    constants = (node.value for node in ast.walk(tree) if isinstance(node, ast.Constant))
    values = (*constants, *(operand.value for operand in step.operands))
    return figures_to_tell_apart(value for value in values if isinstance(value, int | float))
