"""The summary's lists of bridges: those to look at and why, what has changed, and records to correct."""

from collections.abc import Callable

from bridgecheck.inventory.writers.parts import Cell, SummaryTable, counted, detour, detour_unit, words
from bridgecheck_worker.reviewing.earlier import ABSENT
from bridgecheck_worker.reviewing.rows import FLAGS, Finding, RowResult
from bridgecheck_worker.reviewing.summary import Listing, Summary

NO_PERMIT = "This is a screen of the records. It issues no permit, and replaces no load rating."
_LISTS: dict[Finding, tuple[str, str]] = {
    "needs_posting": ("In need of posting or closing", ""),
    "fails": ("Failing a check", ""),
    "heavy_truck": (
        "Exceeded only by an emergency vehicle or the permit truck",
        "An emergency vehicle matters where the road is open to it by right.",
    ),
    "outside_limit": (
        "Outside a limit of the simplified method",
        "These need a refined analysis. That is no finding that they are unsafe.",
    ),
    "undecided": ("Undecided for some truck", "Only a rating for that truck will decide."),
    "own_entry": (
        "Outside the method by the file's own entry alone",
        "These only repeat what the owner recorded, such as a flared deck.",
    ),
}
# A screen has seen only the record.
_SCREEN_LISTS: dict[Finding, tuple[str, str]] = _LISTS | {
    "needs_posting": (
        "Open where the record points to posting",
        "Confirm the rating, then post the bridge or correct its record.",
    ),
    "fails": ("Exceeded by a legal load", "The rating factor is under 1 even at its upper bound."),
}
_CHANGE_TITLES = {
    "new": "New since the earlier audit",
    "not_rechecked": "Flagged before, and now lacking the data to check",
    "no_longer_flagged": "No longer flagged",
}


def headlines(summary: Summary) -> list[str]:
    """The audit in a few sentences."""
    if not summary.rows:
        return [f"{summary.filters} There are none."]
    counts = {finding: listing.count for finding, listing in summary.work_list.items()}
    flagged = sum(counts.get(flag, 0) for flag in FLAGS)
    kinds = [f"{counts[flag]:,} {_heading(flag, summary)[0].lower()}" for flag in FLAGS if flag in counts]
    listed = kinds[0].partition(" ")[2] if len(kinds) == 1 else "; ".join(kinds)
    found = [
        f"Of {counted(summary.rows, 'bridge')}, {flagged:,} to look at: {listed}."
        if flagged
        else f"Of {counted(summary.rows, 'bridge')}, none is flagged."
    ]
    if to_correct := summary.to_correct.count + summary.by_verdict.get("error", 0):
        found.append(f"{counted(to_correct, 'record')} to correct.")
    found += _the_rest(summary)
    if comparison := summary.comparison:
        changes = (
            f"{one.count:,} {words(name)}"
            for name, one in comparison.changes.items()
            if one.count or name != "not_rechecked"
        )
        found.append(
            f"Since the earlier audit: {', '.join(changes)}. Matched by id: {comparison.matched:,}; "
            f"not in it: {comparison.added:,}."
            + f" Not compared, as the id is repeated: {comparison.repeated:,}."
            * bool(comparison.repeated)
        )
        if comparison.left and comparison.left.count:
            found.append(f"{counted(comparison.left.count, 'bridge')} left the inventory.")
    return [summary.filters] * bool(summary.filters) + found + [NO_PERMIT] * bool(summary.by_truck)


def _the_rest(summary: Summary) -> list[str]:
    """So that no one takes a short list for a clean inventory."""
    listed = {finding: listing.count for finding, listing in summary.work_list.items()}
    unscreened = max((counts["not_screened"] for counts in summary.by_truck.values()), default=0)
    counts = {
        "undecided for some truck": listed.get("undecided"),
        "not screened": unscreened,
        "outside the method only by the file's own entry": listed.get("own_entry"),
        "incomplete": 0 if summary.by_truck else summary.by_verdict.get("incomplete"),
        "of kinds that are not reviewed": summary.by_verdict.get("not_applicable"),
    }
    stated = [f"{count:,} {text}" for text, count in counts.items() if count]
    passes = sum(summary.by_verdict.get(verdict, 0) for verdict in ("within_limits", "compliant"))
    return [f"{passes:,} passed." + f" Without a pass: {'; '.join(stated)}." * bool(stated)]


def _heading(finding: Finding, summary: Summary) -> tuple[str, str]:
    return (_SCREEN_LISTS if summary.by_truck else _LISTS)[finding]


def flagged_lists(summary: Summary) -> list[SummaryTable]:
    """What is new comes first, where there is an earlier audit."""
    return [
        *_changes(summary, "new"),
        *(_finding(flag, summary) for flag in FLAGS if flag in summary.work_list),
    ]


def lesser_lists(summary: Summary) -> list[SummaryTable]:
    corrections = _listed(
        "to_correct",
        "Records to correct",
        "",
        summary.to_correct,
        summary,
        lambda row: _sentences(row.to_correct),
    )
    return [
        corrections,
        *_changes(summary, "not_rechecked"),
        *_departed(summary),
        *_changes(summary, "no_longer_flagged"),
        *(_finding(finding, summary) for finding in summary.work_list if finding not in FLAGS),
    ]


def _sentences(parts: list[str]) -> str:
    return " ".join(f"{part.removesuffix('.')}." for part in parts)


def _finding(finding: Finding, summary: Summary) -> SummaryTable:
    title, note = _heading(finding, summary)
    return _listed(finding, title, note, summary.work_list[finding], summary, _why)


def _why(row: RowResult) -> str:
    """That a listed bridge could not be screened as well is left to the results."""
    return row.message.replace(row.obstacle, "").strip() if row.trucks and row.finding else row.message


def _changes(summary: Summary, wanted: str) -> list[SummaryTable]:
    changes = summary.comparison.changes if summary.comparison else {}
    return [
        _listed(name, _CHANGE_TITLES[name], "", listing, summary, _since)
        for name, listing in changes.items()
        if name == wanted
    ]


def _departed(summary: Summary) -> list[SummaryTable]:
    if not (left := summary.comparison and summary.comparison.left):
        return []
    note = "Each may have been removed, or given another id. The row is that of the earlier audit."
    return [_listed("left", "No longer in the inventory", note, left, summary, _as_it_was)]


def _as_it_was(row: RowResult) -> str:
    clauses = ", ".join(name.partition(":")[2] for name in row.broken)
    return f"It was {words(row.verdict)}{f', and broke {clauses}' * bool(clauses)}."


def _since(row: RowResult) -> str:
    if row.earlier == ABSENT:
        return f"{_why(row)} It was not in the earlier audit."
    before = "It had other findings" if row.earlier == row.verdict else f"It was {words(row.earlier)}"
    return f"{_why(row) or 'It passes.'} {before} in the earlier audit."


def _listed(
    name: str, title: str, note: str, listing: Listing, summary: Summary, why: Callable[[RowResult], str]
) -> SummaryTable:
    """A column that no bridge has is left out."""
    rows, unit = listing.first, summary.span_unit
    columns: dict[str, list[Cell]] = {
        "Row": [row.row for row in rows],
        "Id": [row.id for row in rows],
        "Bridge": [row.name or row.route for row in rows],
        "Why": [why(row) for row in rows],
        "Owner": [row.owner for row in rows],
        "County": [row.county for row in rows],
        "State": [
            row.state if "state" in summary.groups and len(summary.groups["state"]) > 1 else ""
            for row in rows
        ],
        "Condition": [row.condition for row in rows],
        "Vehicles a day": [row.traffic for row in rows],
        f"Detour ({detour_unit(unit)})": [detour(row, unit) for row in rows],
    }
    shown = {
        label: cells for label, cells in columns.items() if any(cell not in (None, "") for cell in cells)
    }
    return SummaryTable(
        name,
        f"{title} ({listing.count:,})",
        list(shown),
        [list(cells) for cells in zip(*shown.values(), strict=True)],
        note=note,
        bridges=rows,
        unlisted=listing.count - len(rows),
    )
