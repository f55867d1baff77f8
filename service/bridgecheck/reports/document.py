"""Puts a review's parts in the order in which an engineer reads them."""

from collections.abc import Collection, Iterator

from bridgecheck.reports.anchors import clause_anchor, set_anchor
from bridgecheck.reports.deflection import deflection_text
from bridgecheck.reports.display_units import UnitSystem
from bridgecheck.reports.drawings import Drawings
from bridgecheck.reports.geometry import geometry_line
from bridgecheck.reports.inputs import given_inputs, inputs_table, sentence_case, system_of
from bridgecheck.reports.leading import leading_tables
from bridgecheck.reports.marks import verdict_mark
from bridgecheck.reports.model import Block, Cell, Column, Note, Report, ReportSection, ReportTable, Working
from bridgecheck.reports.rating import parts_table
from bridgecheck.reports.record import Record, record_section, sign_off_section, time_text
from bridgecheck.reports.refined import shell_table
from bridgecheck.reports.repeats import in_governing_case, is_abridged, repeats_table, tabulated_clauses
from bridgecheck.reports.results import comparison_tables, limits_table, station_table, values_table
from bridgecheck.reports.stations import station_tables
from bridgecheck.reports.summary import Summary, banner, standing, topic_name
from bridgecheck.reports.working import WorkingWriter
from bridgecheck_rules.review import ClauseResult, Review, RuleSetResult

_UNITS = {
    None: "each rule set's own",
    "si": "SI; working in each rule's own",
    "us": "US; working in each rule's own",
}
_ABRIDGED = (
    " A value's working is given for the span or pier that governs, and what repeats is tabulated."
    " The review's web page and its JSON have every case."
)


def build_report(
    review: Review,
    units: UnitSystem | None = None,
    record: Record | None = None,
    *,
    every_working: bool = False,
) -> Report:
    """`every_working` is for a page that folds its clauses, and so need not tabulate those that repeat."""
    given = dict(given_inputs(review.submission))
    drawings = Drawings(review, units or system_of(given))
    workings: dict[str, Working] = {}
    abridged = {one.rule_set for one in review.results if is_abridged(one) and not every_working}
    for result in review.results:
        calculator = WorkingWriter(result, given, units, drawings)
        clauses = map(in_governing_case, result.clauses) if result.rule_set in abridged else result.clauses
        workings |= {one.anchor: one for one in map(calculator.working, clauses)}
    verdict = banner(review)
    inputs = inputs_table(review, given)
    compared = comparison_tables(review.comparison, units)
    geometry = geometry_line(drawings.model, drawings.system) if drawings.model else ""
    understood: list[Block] = [Note(f"As understood: {geometry}.")] if geometry else []
    sections = [
        ReportSection("inputs", "Inputs as given", [inputs if inputs.rows else Note("Nothing was given.")]),
        ReportSection("drawings", "Plan and cross-section", [*understood, *drawings.of_bridge()]),
        *_pictured(review, drawings, units),
        *([ReportSection("comparison", "Comparison of methods", compared)] if compared else []),
        *(_rule_set(result, workings, units, result.rule_set in abridged) for result in review.results),
        record_section(review, record),
        sign_off_section(verdict.mark.text, record),
    ]
    particulars = [("Bridge", review.id), ("Units", _UNITS[units])]
    if record:
        particulars += [("Revision", str(record.revision)), ("Submitted", time_text(record.created_at))]
    return Report(
        title=review.name or review.id,
        particulars=particulars,
        footer=f"bridgecheck {review.engine_version}" + (f" · review {record.review_id}" if record else ""),
        paper="us-letter" if drawings.system == "us" else "a4",
        banner=verdict,
        leading=leading_tables(review, units),
        summary=Summary(review).tables(),
        sections=sections,
        workings=workings,
    )


def _pictured(review: Review, drawings: Drawings, units: UnitSystem | None) -> Iterator[ReportSection]:
    """The girders' demand and resistance, and the shell model, for the rule sets that have them."""
    demand: list[Block] = []
    shell: list[Block] = []
    for result in review.results:
        heading = [Note(f"Under {result.rule_set}:")] * (len(review.results) > 1)
        parts, plots = parts_table(result), drawings.of_demand(result, units)
        if parts or plots:
            demand += [*heading, *([parts] if parts else []), *plots]
        plans, results = drawings.of_shell(result), shell_table(result, units)
        if plans or results:
            shell += [*heading, *plans, *([results] if results else [])]
    if demand:
        yield ReportSection("demand", "Demand and resistance", demand)
    if shell:
        yield ReportSection("shell", "Shell model", shell)


def _rule_set(
    result: RuleSetResult, workings: dict[str, Working], units: UnitSystem | None, abridged: bool
) -> ReportSection:
    tables = [table for table in (limits_table(result, units), values_table(result, units)) if table.rows]
    tables += [station_table(result.rule_set, table) for table in station_tables(result, units)]
    options = "".join(f" Option {name} = {choice}." for name, choice in result.options_changed.items())
    deflection = deflection_text(result, units)
    return ReportSection(
        set_anchor(result.rule_set),
        result.title,
        [*tables, *_topics(result, workings, tabulated_clauses(result) if abridged else ())],
        note=f"{result.rule_set}, version {result.version}, {standing(result)}.{options}"
        + f" Live-load deflection: {deflection}." * bool(deflection)
        + _ABRIDGED * abridged,
        mark=verdict_mark(result.verdict, result.provisional),
    )


def _topics(
    result: RuleSetResult, workings: dict[str, Working], repeated: Collection[str]
) -> Iterator[ReportSection]:
    anchor = set_anchor(result.rule_set)
    topics: dict[str, list[ClauseResult]] = {topic: [] for topic in result.reviewed_topics}
    for clause in result.clauses:
        if clause.status != "not_applicable":
            topics.setdefault(clause.topic, []).append(clause)
    for topic, clauses in topics.items():
        worked = [one for one in clauses if not _only_waits(one) and one.id not in repeated]
        blocks: list[Block] = [workings[clause_anchor(result.rule_set, one.id)] for one in worked]
        if repeats := [one for one in clauses if one.id in repeated]:
            blocks.append(repeats_table(result.rule_set, repeats, workings))
        if waiting := list(filter(_only_waits, clauses)):
            blocks.append(_listing("Not worked out", result, waiting))
        note = "Not reviewed: only a failure here would count in the verdict." * (
            topic in result.not_reviewed
        )
        yield ReportSection(f"{anchor}--{topic}", sentence_case(topic_name(topic)), blocks, note)
    if skipped := [one for one in result.clauses if one.status == "not_applicable"]:
        yield ReportSection(
            f"{anchor}--not-applicable", "Clauses that do not apply", [_listing("", result, skipped)]
        )


def _only_waits(clause: ClauseResult) -> bool:
    """A value that lacks what it reads has no calculation to show."""
    return clause.inherited and clause.kind in ("value", "solver")


def _listing(title: str, result: RuleSetResult, clauses: list[ClauseResult]) -> ReportTable:
    rows = [
        [
            Cell(one.title, anchor=clause_anchor(result.rule_set, one.id)),
            Cell(note=one.ref),
            Cell(note=one.message),
        ]
        for one in clauses
    ]
    return ReportTable(title, [Column("Clause", 40), Column("Reference", 15), Column("Why", 45)], rows)
