"""The summary as plain tables, which the terminal, the workbook and the page each lay out."""

from bridgecheck.inventory.reading import Reading
from bridgecheck.inventory.writers.parts import FINDING_NAMES, Cell, SummaryTable, words
from bridgecheck.inventory.writers.work_list import flagged_lists, lesser_lists
from bridgecheck_rules.engine.verdict import WORST_FIRST
from bridgecheck_rules.review import Verdict
from bridgecheck_worker.reviewing.summary import LISTED, Group, Summary

CAUTION = "A bridge with missing data can be shown to be outside a limit, never inside all of them."


def remarks(summary: Summary) -> list[str]:
    """What must be read beside the counts."""
    found = [CAUTION] if summary.missing_fields and not summary.by_truck else []
    if summary.provisional:
        found.append(
            f"Provisional verdicts, which rest on an unverified clause: {summary.provisional:,}. "
            "The command bridgecheck rules confirm drafts the checklist that makes them firm."
        )
    if summary.duplicate_ids:
        found.append(f"Rows that share their id with another, all kept: {summary.duplicate_ids:,}.")
    if summary.missing_fields and (best := summary.missing_fields[0]).settles:
        found.append(
            f"Of the bridges that lack only {best.field}, supplying it would settle at most {best.settles:,}."
        )
    elif summary.missing_fields:
        found.append(
            f"No field alone is known to settle a bridge. {best.field} is needed most, by {best.needed_by:,}."
        )
    return found


def leading_sections(summary: Summary) -> list[SummaryTable]:
    """The bridges to look at. A page draws its map after these."""
    return [section for section in flagged_lists(summary) if section.rows]


def sections(summary: Summary) -> list[SummaryTable]:
    """The rest, where they have rows."""
    several_sets = summary.by_rule_set if len(summary.by_rule_set) > 1 else {}
    found = [
        _trucks(summary),
        _obstacles(summary),
        _ratings(summary),
        *lesser_lists(summary),
        SummaryTable(
            "errors",
            "Rows with errors",
            ["Row", "Id", "Error"],
            [[outcome.row, outcome.id, outcome.message] for outcome in summary.errors],
            unlisted=summary.by_verdict.get("error", 0) - len(summary.errors),
        ),
        _clauses(summary),
        *(_grouped(name, groups, summary) for name, groups in summary.groups.items() if len(groups) > 1),
        _counts(
            "verdicts", "Bridges by verdict", "Verdict", {words(v): n for v, n in summary.by_verdict.items()}
        ),
        _by_verdict("types", "Verdicts by type", "Type", {words(t): n for t, n in summary.by_type.items()}),
        _by_verdict("rule_sets", "By rule set", "Rule set", several_sets),
        SummaryTable(
            "missing",
            "Missing fields",
            ["Field", "Bridges that lack it", "It alone would settle at most"],
            [[entry.field, entry.needed_by, entry.settles] for entry in summary.missing_fields],
            ("Bridges that lack it",),
        ),
        SummaryTable(
            "groups",
            "Fields to collect together",
            ["Fields", "They would settle at most"],
            [[", ".join(group.fields), group.settles] for group in summary.missing_groups],
        ),
        _counts("listed", "By the inventory's own type", "Listed as", summary.by_listed_type),
        SummaryTable(
            "notes", "Remarks on rows", ["Remark", "Rows"], [[*entry] for entry in summary.notes.items()]
        ),
    ]
    return [section for section in found if section.rows]


def _trucks(summary: Summary) -> SummaryTable:
    answers = ("Clears", "Undecided", "Exceeds", "Not screened")
    rows: list[list[Cell]] = [[truck, *counts.values()] for truck, counts in summary.by_truck.items()]
    note = "A truck is counted only on the bridges that it concerns."
    differ = len({sum(counts.values()) for counts in summary.by_truck.values()}) > 1
    return SummaryTable("trucks", "Bridges by truck", ["Truck", *answers], rows, answers, note * differ)


def _clauses(summary: Summary) -> SummaryTable:
    """A screen's trucks have their own table."""
    titles = summary.clause_titles
    rows: list[list[Cell]] = [
        [name, titles.get(name), count]
        for name, count in summary.by_clause.items()
        if titles.get(name) not in summary.by_truck
    ]
    only_screens = summary.by_truck and len(summary.by_rule_set) == 1
    title = "Records that contradict themselves or the posting rules" if only_screens else "Broken clauses"
    return SummaryTable(
        "clauses", title, ["Clause", "Requirement that is not met", "Bridges"], rows, ("Bridges",)
    )


def _obstacles(summary: Summary) -> SummaryTable:
    title = "Why bridges were not screened" if summary.by_truck else "What no missing field would settle"
    reasons = {text.removeprefix("It is not screened, since "): n for text, n in summary.obstacles.items()}
    return _counts(
        "obstacles", title, "Reason", {text[0].upper() + text[1:]: n for text, n in reasons.items()}
    )


def _ratings(summary: Summary) -> SummaryTable:
    rated = summary.rated
    return SummaryTable(
        "rated",
        f"Load ratings, least first ({rated.count:,})",
        ["Row", "Id", "Rating factor", "Governing truck", "Posting"],
        [[row.row, row.id, row.rating_factor, row.rating_truck, row.posting] for row in rated.first],
        unlisted=rated.count - len(rated.first),
    )


def _grouped(name: str, groups: dict[str, Group], summary: Summary) -> SummaryTable:
    findings = [FINDING_NAMES[finding] for finding in summary.work_list]
    rows: list[list[Cell]] = [
        [value, group.bridges, *(group.by_finding.get(one, 0) for one in summary.work_list), group.to_correct]
        for value, group in list(groups.items())[:LISTED]
    ]
    header = [name[0].upper() + words(name[1:]), "Bridges", *findings, "Records to correct"]
    return SummaryTable(f"by {name}", f"By {words(name)}", header, rows, unlisted=len(groups) - len(rows))


def columns_section(reading: Reading) -> SummaryTable:
    ordered = sorted(reading.columns, key=lambda column: column.read_as is None)
    rows: list[list[Cell]] = [[c.column, c.read_as or f"ignored: {c.why}", c.unit] for c in ordered]
    rows += [[f"(default: {value})", path, ""] for path, value in reading.defaults.items()]
    return SummaryTable("columns", f"Columns of {reading.file}", ["Column", "Read as", "Unit"], rows)


def described(reading: Reading) -> str:
    records = f"{reading.records:,} record{'s' * (reading.records != 1)}"
    return f"{reading.file}: {reading.format}, {records} ({reading.layout})"


def _counts(name: str, title: str, label: str, counts: dict[str, int]) -> SummaryTable:
    return SummaryTable(name, title, [label, "Bridges"], [[*entry] for entry in counts.items()], ("Bridges",))


def _by_verdict(name: str, title: str, label: str, groups: dict[str, dict[Verdict, int]]) -> SummaryTable:
    verdicts = [verdict for verdict in WORST_FIRST if any(verdict in counts for counts in groups.values())]
    rows: list[list[Cell]] = [
        [group, *(counts.get(v, 0) for v in verdicts)] for group, counts in groups.items()
    ]
    return SummaryTable(name, title, [label, *map(words, verdicts)], rows, tuple(map(words, verdicts)))
