"""The review for a terminal: the verdict first, then what failed or is missing, then the values."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from rich.console import Console, RenderableType
from rich.padding import Padding
from rich.table import Table
from rich.text import Text

from bridgecheck.reports import guards, refined, wording
from bridgecheck.reports.deflection import deflection_text
from bridgecheck.reports.display_units import UnitSystem, in_units
from bridgecheck.reports.geometry import geometry_line, model_of
from bridgecheck.reports.inputs import field_meaning, given_inputs, system_of
from bridgecheck.reports.leading import leading_clauses, leading_tables
from bridgecheck.reports.model import Cell, ReportTable
from bridgecheck.reports.stations import station_tables
from bridgecheck_rules.expressions.printing import value_text
from bridgecheck_rules.review import (
    ClauseResult,
    ComparedValue,
    Review,
    RuleSetResult,
    Status,
    TraceStep,
    Verdict,
)
from bridgecheck_rules.units import figures, pretty, quantity_text

_COLOURS: dict[Verdict, str] = {
    "compliant": "green",
    "within_limits": "green",
    "non_compliant": "red",
    "error": "red",
}
_FINDINGS: tuple[tuple[str, str, Status], ...] = (
    ("Errors", "red", "error"),
    ("Failed", "red", "fail"),
    ("Out of range", "red", "out_of_range"),
    ("Needs the engineer's judgement", "yellow", "needs_judgement"),
    ("Not covered", "yellow", "not_covered"),
)
_MOST_STATION_TABLES = 2
Row = Sequence[str]


def print_review(
    review: Review, console: Console, full: bool = False, units: UnitSystem | None = None
) -> None:
    with console.capture() as captured:
        for block in _blocks(in_units(review, units), full, units):
            console.print(block)
    # Tables pad every line to their width, which litters a log or a file.
    console.file.writelines(f"{line.rstrip()}\n" for line in captured.get().splitlines())


def _verdict(verdict: Verdict, provisional: bool) -> Text:
    name = wording.VERDICT_NAMES[verdict].upper() + (" (PROVISIONAL)" if provisional else "")
    return Text(name, style=f"bold {'yellow' if provisional else _COLOURS.get(verdict, 'yellow')}")


def _plain(text: str) -> str:
    """A no-break space would defeat a search of the output."""
    return text.replace("\N{NO-BREAK SPACE}", " ")


def _grid(rows: Sequence[Row], indent: int = 2, right: Sequence[int] = ()) -> RenderableType:
    table = Table.grid(padding=(0, 2))
    columns = len(rows[0])
    for index in range(columns):
        table.add_column(
            justify="right" if index in right else "left", overflow="fold", no_wrap=index == 0 and columns > 1
        )
    for row in rows:
        # As Text, a bridge's name is never read as markup.
        table.add_row(*map(Text, row))
    return Padding(table, (0, 0, 0, indent))


def _section(
    title: str, rows: Sequence[Row], style: str = "", right: Sequence[int] = ()
) -> Iterator[RenderableType]:
    if rows:
        yield Text(f"\n{title}", style=f"bold {style}")
        yield _grid(rows, right=right)


def _table(table: ReportTable) -> Iterator[RenderableType]:
    """A table of the report. Only its columns of words wrap."""
    grid = Table.grid(padding=(0, 2))
    rows = [[one.title for one in table.columns], *(list(map(_cell, row)) for row in table.rows)]
    for index, column in enumerate(table.columns):
        longest = max((word for row in rows for word in row[index].split()), key=len)
        grid.add_column(
            justify="right" if column.numeric else "left",
            overflow="fold",
            no_wrap=column.numeric,
            min_width=len(longest),
        )
    for index, row in enumerate(rows):
        grid.add_row(*map(Text, row), style="" if index else "dim")
    yield Text(f"\n{table.title}", style="bold")
    yield Padding(grid, (0, 0, 0, 2))
    if table.note:
        yield _grid([(_plain(table.note),)])


def _cell(cell: Cell) -> str:
    code = f"({cell.code})" * bool(cell.code)
    words = " ".join(filter(None, (cell.text, code, cell.mark.text if cell.mark else "")))
    return _plain(". ".join(filter(None, (words, cell.note))))


def _blocks(review: Review, full: bool, units: UnitSystem | None) -> Iterator[RenderableType]:
    subject = f"{review.name} ({review.id})" if review.name else review.id
    yield Text.assemble(_verdict(review.verdict, review.provisional), "  ", (subject, "bold"))
    yield Text(guards.meaning(review))
    model = model_of(review)
    if model and (line := geometry_line(model, units or system_of(dict(given_inputs(review.submission))))):
        yield Text.assemble(("Geometry: ", "bold"), _plain(line))
    for table in leading_tables(review, units):
        yield from _table(table)
    attested = [
        (one.clause.id, f"{one.clause.title}\n{one.finding}: {one.attestation.statement}")
        for one in guards.attestations(review)
    ]
    yield from _section("The verdict rests on", attested, "yellow")
    yield from _section("Contradictions", [_finding(one) for _, one in guards.contradictions(review)], "red")
    yield from _section("About the inputs", [(one,) for one in guards.other_warnings(review)], "yellow")
    several = len(review.results) > 1
    if several:
        yield from _section("Rule sets", [_set_row(result) for result in review.results])
        yield from _findings([one for result in review.results for one in _open_guards(result)])
    for result in review.results:
        yield Text("")
        heading = Text.assemble((result.rule_set, "bold"), f"  {result.title}")
        yield (
            Text.assemble(heading, "  ", _verdict(result.verdict, result.provisional)) if several else heading
        )
        yield from _result(result, units, with_guards=not several)
        if result.verdict != "not_applicable" and (not several or not review.comparison or full):
            if shell := refined.shell_table(result, units):
                yield from _table(shell)
            yield from _values(result, full)
            yield from _stations(result, full)
    if several:
        yield from _comparison(review)
    for result in review.results if full else ():
        yield from _working(result)
    if not full:
        yield Text("\nAdd --full for every value and the working of each clause.", style="dim")


def _set_row(result: RuleSetResult) -> Row:
    remarks = ["provisional"] * result.provisional + ["research: advises only"] * result.advisory
    return result.rule_set, wording.VERDICT_NAMES[result.verdict], ", ".join(remarks)


def _finding(clause: ClauseResult) -> Row:
    return clause.id, f"{clause.title} [{clause.ref}]\n{clause.message}"


def _open(result: RuleSetResult) -> list[ClauseResult]:
    return wording.findings(result, *(status for _, _, status in _FINDINGS))


def _open_guards(result: RuleSetResult) -> list[ClauseResult]:
    return [] if result.advisory else list(filter(guards.is_guard, _open(result)))


def _findings(clauses: list[ClauseResult]) -> Iterator[RenderableType]:
    for title, style, status in _FINDINGS:
        rows = dict.fromkeys(_finding(one) for one in clauses if one.status == status)
        yield from _section(title, list(rows), style)


def _result(result: RuleSetResult, units: UnitSystem | None, with_guards: bool) -> Iterator[RenderableType]:
    if result.verdict == "not_applicable":
        yield _grid([(result.clauses[0].message,)])
        return
    limits = [
        clause.status
        for clause in result.clauses
        if clause.kind == "limit"
        and clause.status != "not_applicable"
        and (clause.topic in result.reviewed_topics or clause.status == "fail")
    ]
    analyses, tabled = refined.analyses(result), leading_clauses(result)
    facts = {
        "Reviewed": ", ".join(result.reviewed_topics),
        "Not reviewed": wording.not_reviewed(result),
        "Not checked": "; ".join(result.not_checked),
        "Solver": " ".join(one.models for one in analyses),
        "Mesh error": " ".join(one.mesh_error for one in analyses).strip(),
        "Limits": f"{limits.count('pass')} of {len(limits)} hold" if limits else "",
        "Deflection": _plain(deflection_text(result, units)),
        "Options changed": ", ".join(f"{name} = {choice}" for name, choice in result.options_changed.items()),
        "Unverified": ", ".join(result.provisional_on),
        "Confirmed": _plain(wording.confirmations(result)),
    }
    yield _grid([fact for fact in facts.items() if fact[1]])
    yield from _findings([one for one in _open(result) if with_guards or not guards.is_guard(one)])
    missing = wording.missing_inputs(result)
    yield from _section(
        "Missing", [(field, _why_needed(field, clauses)) for field, clauses in missing.items()], "yellow"
    )
    yield from _section("Warnings", [(one.id, text) for one, text in wording.warnings(result)], "yellow")
    checked = [
        one
        for one in result.clauses
        if one.kind in ("design", "requirement", "judgement")
        and one.status == "pass"
        and one.id not in tabled
        and not (one.kind == "judgement" and one.attestation in result.attestations and not result.advisory)
    ]
    yield from _section(
        "Passed", [(one.id, _utilisation(one), one.message or one.title) for one in checked], "green"
    )


def _why_needed(field: str, clauses: list[ClauseResult]) -> str:
    if field.startswith("design."):
        return clauses[0].message
    lead = f"{means}; " if (means := field_meaning(field)) else ""
    waits = f"needed by {clauses[0].id}" + (f" and {len(clauses) - 1} more" if len(clauses) > 1 else "")
    return "\n".join([lead + waits, *(f"{one.id} {one.threshold}" for one in clauses if one.threshold)])


def _utilisation(clause: ClauseResult) -> str:
    return "" if clause.utilisation is None else f"{clause.utilisation:.2f}"


def _values(result: RuleSetResult, full: bool) -> Iterator[RenderableType]:
    """What a design would use, with the solver's value beside the formula's."""
    rows = []
    tabled = {one.id for one in refined.shell_clauses(result)} | (set() if full else leading_clauses(result))
    clauses = [one for one in result.clauses if one.id not in tabled]
    for clause in clauses:
        value, solved = result.values.get(clause.id), result.values.get(f"refined.{clause.id}")
        if clause.claim and not clause.id.startswith("refined.") and (shown := value or solved):
            formula = figures(value.value) if value else wording.STATUS_NAMES[clause.status]
            rows.append(
                [
                    clause.id,
                    formula,
                    figures(solved.value) if solved else "",
                    pretty(shown.unit),
                    clause.title,
                ]
            )
    rows += [
        [one.id, "", figures(value.value), pretty(value.unit), one.title]
        for one in clauses
        if one.id.startswith("refined.") and not one.claim and (value := result.values.get(one.id))
    ]
    if any(row[2] for row in rows):
        yield from _section("Values", [["", "formula", "refined", "", ""], *rows], right=(1, 2))
    else:
        yield from _section("Values", [row[:2] + row[3:] for row in rows], right=(1,))


def _stations(result: RuleSetResult, full: bool) -> Iterator[RenderableType]:
    for axis, of_axis in groupby(station_tables(result, None), key=lambda table: table.axis):
        tables = list(of_axis)
        for table in tables if full else tables[:_MOST_STATION_TABLES]:
            rows = [
                [
                    row.clause.id,
                    pretty(row.unit),
                    *("–" if one is None else figures(one) for one in row.numbers),
                ]
                for row in table.rows
            ]
            headings = ["", "", *(f"{axis} {heading}" for heading in table.headings)]
            yield from _section(f"Values by {axis}", [headings, *rows], right=range(2, len(headings)))
        if not full and len(tables) > _MOST_STATION_TABLES:
            yield _grid([(f"Add --full for the other {axis}s.",)])


def _comparison(review: Review) -> Iterator[RenderableType]:
    sets = list(dict.fromkeys(method.rule_set for row in review.comparison for method in row.methods))
    methods = [method for row in review.comparison for method in row.methods]
    permitted = [{one.permitted for one in methods if one.rule_set == name} for name in sets]
    answers = ["yes" if True in found else "no" if False in found else "undecided" for found in permitted]
    rows = [["", "", *sets], ["simplified method permitted", "", *answers]]
    for row in review.comparison:
        cells = {method.rule_set: _compared(method) for method in row.methods}
        rows.append([row.name, pretty(row.unit), *(cells.get(name, "") for name in sets)])
    if sets:
        yield from _section(
            "Comparison of methods, with the refined value in brackets", rows, right=range(2, len(sets) + 2)
        )


def _compared(method: ComparedValue) -> str:
    formula = "–" if method.value is None else figures(method.value)
    return formula if method.refined is None else f"{formula} [{figures(method.refined)}]"


def _working(result: RuleSetResult) -> Iterator[RenderableType]:
    yield Text(f"\nWorking: {result.rule_set}, version {result.version}, {result.digest}", style="bold")
    for clause in result.clauses:
        status = wording.status_name(clause).upper()
        used = f", utilisation {_utilisation(clause)}" if clause.utilisation is not None else ""
        yield Text.assemble("\n", (clause.id, "bold"), f"  {clause.title}  ", (status, "bold"), used)
        lines = [
            f"{clause.ref} ({clause.source}, {clause.basis})",
            *filter(None, [clause.message, clause.threshold]),
        ]
        lines += [line for step in clause.trace for line in _step(step)]
        derived = (one for step in clause.trace for one in step.operands if one.derived_from)
        lines += dict.fromkeys(f"  {one.name} follows from {', '.join(one.derived_from)}" for one in derived)
        yield _grid([(line,) for line in lines])
    yield from _section("Sources", list(result.sources.items()))


def _step(step: TraceStep) -> Iterator[str]:
    case = f"[{step.case}] " if step.case else ""
    if run := step.run:
        yield f"{case}{step.substituted}"
        yield from (f"  {line}" for line in (*run.assumptions, f"Check: {run.check}"))
        for name, output in run.outputs.items():
            position = f": {run.governing[name]}" if name in run.governing else ""
            yield f"  {name} = {quantity_text(output.value, output.unit)}{position}"
    elif step.name:
        result = _result_text(step)
        working = (one for one in (step.formula, step.substituted) if one != result.split(" ")[0])
        yield case + " = ".join(dict.fromkeys((step.name, *working, result)))
    else:
        answer = "undecided" if step.value is None else "holds" if step.value else "does not hold"
        yield case + "  →  ".join(dict.fromkeys((step.formula, step.substituted, answer)))
    yield from (
        f"  {one.name} takes its default: {one.means}" for one in step.operands if one.origin == "default"
    )
    if step.note:
        yield f"  {step.note}"


def _result_text(step: TraceStep) -> str:
    if isinstance(step.value, int | float) and not isinstance(step.value, bool):
        return quantity_text(step.value, step.unit)
    return (
        "?"
        if step.value is None
        else value_text(tuple(step.value) if isinstance(step.value, list) else step.value)
    )
