"""From a caller's filters, groups and earlier audit to the view that an audit's rows go through."""

import csv
import re
from codecs import BOM_UTF8
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import get_args

from bridgecheck.inventory.refusal import refusal
from bridgecheck_rules.engine.verdict import WORST_FIRST
from bridgecheck_rules.errors import shown, suggestion
from bridgecheck_worker.reviewing.earlier import EarlierRow
from bridgecheck_worker.reviewing.rows import FINDINGS, Answer, Change, Condition
from bridgecheck_worker.reviewing.view import LEAST_TRAFFIC, TEXTS, UNKNOWN, View, folded

Where = Mapping[str, object] | Iterable[str] | str
_CHOICES: dict[str, tuple[str, ...]] = {
    "verdict": WORST_FIRST,
    "finding": (*FINDINGS, UNKNOWN),
    "condition": (*get_args(Condition), UNKNOWN),
    "change": (*get_args(Change), UNKNOWN),
    **dict.fromkeys(("flagged", "to_correct"), ("yes", "no")),
}
_RESULTS_OPEN_WITH = b"row,id,name,verdict,provisional,"
_OTHER_RESULTS = re.compile(rb'^PAR1|\{"row":\d+,"(id|duplicate_id)":')
_VERDICT_OF = "verdict "


def names_in(given: str | Iterable[str]) -> list[str]:
    """From names, or lists of them with commas."""
    lists = [given] if isinstance(given, str) else given
    return list(dict.fromkeys(name.strip() for one in lists for name in one.split(",") if name.strip()))


def view_of(
    where: Where,
    group_by: str | Iterable[str],
    kept: Collection[str],
    trucks: Collection[str],
    earlier: Path | None = None,
) -> View:
    """Raises InputError for a name or a value that no row could have."""
    known = {folded(name): name for name in (*trucks, *kept, *TEXTS)}
    wanted: dict[str, list[str]] = {}
    for typed, value in _conditions(where):
        name = _known(typed, known | {folded(LEAST_TRAFFIC): LEAST_TRAFFIC}, "filter")
        choices = get_args(Answer) if name in trucks else _CHOICES.get(name)
        if choices and folded(value) not in map(folded, choices):
            raise refusal(f"No row has {shown(value)} as its {name}. Choose from {', '.join(choices)}.")
        if name == LEAST_TRAFFIC and not (value.isdecimal() and len(value) < 10):
            raise refusal(f"{LEAST_TRAFFIC} must be a whole number of vehicles a day, not {shown(value)}.")
        wanted.setdefault(name, []).append(value)
    groups = [_known(name, known, "group") for name in names_in(group_by)]
    if not earlier and "change" in (*wanted, *groups):
        raise refusal("A row has a change only beside an earlier audit. Name one with `since`.")
    return View(wanted, list(dict.fromkeys(groups)), earlier)


def _known(typed: str, known: dict[str, str], purpose: str) -> str:
    if folded(typed) not in known:
        raise refusal(
            f"Cannot {purpose} by {shown(typed)}. {suggestion(typed, known.values())} "
            "Any other column of the file must be kept first."
        )
    return known[folded(typed)]


def as_text(value: object) -> str:
    return ("yes" if value else "no") if isinstance(value, bool) else str(value)


def _conditions(where: Where) -> Iterator[tuple[str, str]]:
    if isinstance(where, Mapping):
        for name, given in where.items():
            for value in given if isinstance(given, list | tuple | set) else [given]:
                yield name, as_text(value)
        return
    for condition in [where] if isinstance(where, str) else where:
        name, equals, value = condition.partition("=")
        if not equals:
            raise refusal(f"Write a filter as NAME=VALUE, as in county=Denver, and not {shown(condition)}.")
        yield name, value.strip() or UNKNOWN


def filters_of(where: Mapping[str, Sequence[str]]) -> str:
    conditions = [f"{name} = {' or '.join(values)}" for name, values in where.items()]
    return f"Only the bridges with {', and '.join(conditions)}." if conditions else ""


def holds_results(path: Path) -> bool:
    """Whether the file is an audit's own CSV, and not an inventory. Its other files are refused."""
    try:
        with path.open("rb") as file:
            start = file.read(1000)
    except OSError as error:
        raise refusal(f"Cannot read {path}: {error.strerror}.") from None
    # Audited as an inventory, these would break nothing, and every flag would seem new.
    if _OTHER_RESULTS.search(start):
        raise refusal(f"Cannot compare with {path}: name the earlier audit's CSV, or the inventory itself.")
    return start.removeprefix(BOM_UTF8).startswith(_RESULTS_OPEN_WITH)


def earlier_rows(path: Path, rule_sets: Collection[str]) -> Iterator[EarlierRow]:
    """Raises InputError for filtered results, or those of other rule sets: old flags would seem new."""
    with path.open(encoding="utf-8-sig", errors="replace", newline="") as file:
        table = csv.DictReader(file, restval="")
        try:
            header = table.fieldnames or []
            used = [name.removeprefix(_VERDICT_OF) for name in header if name.startswith(_VERDICT_OF)]
            if "broken" not in header:
                raise refusal(f"{path} has lost its column `broken`. Name the results as they were written.")
            if rule_sets and set(rule_sets) != set(used):
                raise refusal(
                    f"{path} is an audit under {', '.join(used) or 'no rule set'}. "
                    "Audit under the same rule sets, or name the earlier inventory itself."
                )
            place = highest = 0
            for place, row in enumerate(table, 1):
                number = int(row["row"]) if row["row"].isdecimal() and len(row["row"]) < 10 else place
                highest = max(highest, number)
                bridge_id, name = (row[column].removeprefix("'") for column in ("id", "name"))
                broken, missing = (
                    row.get(column, "").replace(",", " ").split() for column in ("broken", "missing")
                )
                yield EarlierRow(
                    number, bridge_id, name, row.get("state", ""), row["verdict"], broken, missing
                )
            if highest > place:
                raise refusal(
                    f"{path} lacks some of its audit's rows, so their bridges would seem new. "
                    "Name the results of an audit with no filter, or the earlier inventory itself."
                )
        except csv.Error as error:
            raise refusal(f"Cannot read line {table.line_num} of {path}: {error}.") from None
