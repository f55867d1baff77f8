"""Which solver a refined analysis used and why, and the results that only the shell model gives."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from bridgecheck.reports import wording
from bridgecheck.reports.anchors import clause_anchor
from bridgecheck.reports.display_units import UnitSystem
from bridgecheck.reports.inputs import sentence_case
from bridgecheck.reports.model import Cell, Column, ReportTable
from bridgecheck.reports.quantities import number, quantity
from bridgecheck_rules.review import ClauseResult, RuleSetResult, SolverRun

_SOLVERS = ("shell", "grillage")
_REFINED, _MESH_ERROR = "refined.", "mesh_error"
_SAID_BY_THE_HEADING = re.compile(", by (the shell|refined analysis)")
_TIP_STRESSES = {"tip_dead": "dead load", "tip_live": "traffic"}


@dataclass(frozen=True)
class Analysis:
    """A clause that ran the grillage or the shell, once or for each of several lane counts."""

    clause: ClauseResult
    runs: list[SolverRun]

    @property
    def models(self) -> str:
        """Each says why its solver was chosen."""
        return " ".join(dict.fromkeys(run.model for run in self.runs))

    @property
    def mesh_error(self) -> str:
        errors = [run.outputs[_MESH_ERROR].value for run in self.runs if _MESH_ERROR in run.outputs]
        return f"{max(errors):.1%}" if errors else ""


def analyses(result: RuleSetResult) -> list[Analysis]:
    """One that only ran the same model again is left out."""
    found: dict[str, Analysis] = {}
    for clause in result.clauses:
        if runs := [step.run for step in clause.trace if step.run and step.run.solver in _SOLVERS]:
            found.setdefault(runs[0].solver, Analysis(clause, runs))
    return list(found.values())


def solvers_table(results: list[RuleSetResult]) -> ReportTable:
    rows = [
        [
            Cell(
                one.clause.title,
                note=result.rule_set * (len(results) > 1),
                link=clause_anchor(result.rule_set, one.clause.id),
            ),
            Cell(one.models),
            Cell(one.mesh_error or "–"),
        ]
        for result in results
        for one in analyses(result)
    ]
    columns = [Column("Analysis", 24), Column("What ran, and why", 65), Column("Mesh error", 11, True)]
    return ReportTable("Refined analysis", columns, rows)


def shell_clauses(result: RuleSetResult) -> list[ClauseResult]:
    """The refined values that no design states, and the reactions."""
    if not _shell_runs(result):
        return []
    return [
        one
        for one in result.clauses
        if one.id.startswith(_REFINED)
        and one.kind == "value"
        and one.status != "not_applicable"
        and (not one.claim or one.id.startswith(f"{_REFINED}reaction."))
    ]


def shell_table(result: RuleSetResult, system: UnitSystem | None) -> ReportTable | None:
    runs = _shell_runs(result)
    rows = [*(_value_row(result, one, system) for one in shell_clauses(result)), *_tip_stresses(runs)]
    if not rows:
        return None
    modes = next((run.governing["frequency"] for run in runs if "frequency" in run.governing), "")
    note = f"The frequency is that of {modes}." * bool(modes)
    return ReportTable(
        "Results of the shell model", [Column("Result", 80), Column("Value", 20, True)], rows, note
    )


def _shell_runs(result: RuleSetResult) -> list[SolverRun]:
    runs = (step.run for clause in result.clauses for step in clause.trace)
    return [run for run in runs if run and run.solver == "shell"]


def _value_row(result: RuleSetResult, clause: ClauseResult, system: UnitSystem | None) -> list[Cell]:
    title = sentence_case(_SAID_BY_THE_HEADING.sub("", clause.title))
    value = result.values.get(clause.id)
    shown = quantity(value.value, value.unit, system) if value else wording.status_name(clause)
    return [Cell(title, code=clause.id, link=clause_anchor(result.rule_set, clause.id)), Cell(shown)]


def _tip_stresses(runs: list[SolverRun]) -> Iterator[list[Cell]]:
    for prefix, load in _TIP_STRESSES.items():
        ratios = [one.value for run in runs for name, one in run.outputs.items() if name.startswith(prefix)]
        if ratios:
            title = f"Lateral bending: a bottom flange's tip stress over its mean stress, under {load}"
            yield [Cell(title), Cell(number(max(ratios), 3))]
