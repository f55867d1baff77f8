"""Counts over an audit's rows. Chunks are tallied apart and added up, in any order."""

import heapq
import re
from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any, get_args

import orjson

from bridgecheck_rules.engine.verdict import WORST_FIRST
from bridgecheck_rules.review import Verdict
from bridgecheck_worker.reviewing import wording
from bridgecheck_worker.reviewing.consequence import ORDER
from bridgecheck_worker.reviewing.earlier import ABSENT, REPEATED
from bridgecheck_worker.reviewing.missing import missing_fields, missing_groups, needs_of
from bridgecheck_worker.reviewing.rows import FINDINGS, FLAGS, Answer, Change, RowResult, row_results
from bridgecheck_worker.reviewing.scatter import Scatter
from bridgecheck_worker.reviewing.summary import LISTED, Comparison, Group, Listing, Summary
from bridgecheck_worker.reviewing.view import ALWAYS_GROUPED, UNKNOWN, text_of

# More than the counties of the United States. Further groups are counted as one.
MOST_GROUPS, OTHER_GROUPS = 5000, "(all others)"
UNFLAGGED = "other"
_JOIN = "\t"
_GROUP = "group "
_MEASURE = re.compile(r"(\d+(?:\.\d+)?)(?= (?:m|ft|t)\b|°)")


def _by_consequence(row: RowResult) -> tuple[float, ...]:
    return -(row.consequence or 0), -(row.excess or 0), row.row


def _gravest(row: RowResult) -> tuple[float, ...]:
    return FINDINGS.index(row.finding) if row.finding else len(FINDINGS), *_by_consequence(row)


_ORDERS: dict[str, Callable[[RowResult], tuple[float, ...]]] = {
    "refine": lambda row: (-(row.excess or 0), -len(row.broken), row.row),
    "errors": lambda row: (row.row,),
    "rated": lambda row: (row.rating_factor or 0, row.row),
    "new": _gravest,
    "still_flagged": _gravest,
}


class Tally:
    def __init__(self, group_by: Sequence[str] = ()) -> None:
        self._further = [name for name in group_by if name not in ALWAYS_GROUPED]
        self._counts: defaultdict[str, Counter[str]] = defaultdict(Counter)
        self._value_names: set[str] = set()
        self._lists: defaultdict[str, list[RowResult]] = defaultdict(list)
        self._places: defaultdict[str, Scatter] = defaultdict(Scatter)
        self._group_names: defaultdict[str, set[str]] = defaultdict(set)
        # Rows are much alike in these, so they are counted whole and taken apart later.
        self._standings: Counter[tuple[Any, ...]] = Counter()
        self._answers: Counter[tuple[tuple[str, Answer], ...]] = Counter()
        self._kept: dict[str, str] = {}

    def add(self, row: RowResult) -> None:
        counts, verdict = self._counts, row.verdict
        counts["verdict"][verdict] += 1
        counts["type"][row.type + _JOIN + verdict] += 1
        counts["flag"]["provisional"] += row.provisional
        counts["flag"]["duplicate"] += row.duplicate_id
        counts["unit"][row.span_unit] += 1
        if row.listed_as:
            counts["listed"][row.listed_as] += 1
        for entry in row.verdicts.items():
            counts["rule_set"][_JOIN.join(entry)] += 1
        for note in row.notes:
            # What follows the colon is particular to the row.
            counts["note"][note.partition(": ")[0]] += 1
        self._value_names.update(row.values)
        self._kept.update(row.kept)
        self._add_reasons(row)
        self._add_to_lists(row)
        standing = verdict, row.finding or "", bool(row.to_correct) or verdict == "error"
        further = [text_of(row, name) for name in self._further]
        self._standings[standing, row.state, row.owner, row.county, row.condition, *further] += 1
        if row.longitude is not None and row.latitude is not None:
            self._places[row.finding if row.finding in FLAGS else UNFLAGGED].add(row.longitude, row.latitude)
        elif row.finding in FLAGS:
            counts["flag"]["unplaced"] += 1

    def _add_reasons(self, row: RowResult) -> None:
        counts = self._counts
        if row.broken:
            counts["clause"].update(row.broken)
            counts["title"].update(map(_JOIN.join, zip(row.broken, row.broken_titles, strict=False)))
        if row.verdict == "incomplete" and row.missing:
            counts["missing"][_JOIN.join(needs_of(row))] += 1
        if row.trucks:
            self._answers[tuple(row.trucks.items())] += 1
        if row.obstacle:
            counts["obstacle"][row.obstacle] += 1
        elif row.missing and "not_screened" in row.trucks.values():
            counts["obstacle"][wording.lacking(tuple(row.missing))] += 1
        if row.earlier:
            counts["earlier"][row.earlier] += 1

    def _add_to_lists(self, row: RowResult) -> None:
        names = (
            "errors" if row.verdict == "error" else row.out_of_range and "refine",
            row.finding,
            row.to_correct and "to_correct",
            row.rating_truck and "rated",
            row.change,
        )
        for name in names:
            if name:
                self._counts["list"][name] += 1
                self._lists[name].append(row)

    def to_json(self) -> bytes:
        self.trim()
        lists = {name: [_lightened(row) for row in rows] for name, rows in self._lists.items()}
        places = {name: (one.level, list(one.cells)) for name, one in self._places.items()}
        refine, errors = lists.pop("refine", []), lists.pop("errors", [])
        further = {"lists": lists, "places": places, "kept": list(self._kept)}
        return orjson.dumps([self._counts, sorted(self._value_names), refine, errors, further])

    def merge(self, other: bytes) -> None:
        """Add the tally that `to_json` wrote. One that release 0.1 stored has only four parts."""
        counts, value_names, refine, errors, *rest = orjson.loads(other)
        further = rest[0] if rest else {"lists": {}, "places": {}, "kept": []}
        for name, counter in counts.items():
            if name.startswith(_GROUP):
                for entry, count in counter.items():
                    self._count_group(name, *entry.split(_JOIN, 1), count=count)
            else:
                self._counts[name].update(counter)
        self._value_names.update(value_names)
        self._kept.update(dict.fromkeys(further["kept"], ""))
        for name, rows in (further["lists"] | {"refine": refine, "errors": errors}).items():
            self._lists[name] += row_results(rows)
        for name, (level, cells) in further["places"].items():
            self._places[name].merge(level, cells)
        self.trim()

    def _count_group(self, counter: str, standing: str, group: str, *, count: int) -> None:
        known = self._group_names[counter]
        if len(known) < MOST_GROUPS:
            known.add(group)
        self._counts[counter][standing + _JOIN + (group if group in known else OTHER_GROUPS)] += count

    def trim(self) -> None:
        """Lets go of all that a summary will not show, so that memory stays flat."""
        for (standing, *groups), count in self._standings.items():
            state, _, county = groups[:3]
            # Counties of one name are found in several states.
            groups[2] = county and state + _JOIN + county
            text = " ".join(map(str, standing))
            for name, group in zip((*ALWAYS_GROUPED, *self._further), groups, strict=True):
                self._count_group(_GROUP + name, text, group or UNKNOWN, count=count)
        for answers, count in self._answers.items():
            for answer in answers:
                self._counts["truck"][_JOIN.join(answer)] += count
        self._standings.clear()
        self._answers.clear()
        for name, rows in self._lists.items():
            rows[:] = heapq.nsmallest(LISTED, rows, key=_ORDERS.get(name, _by_consequence))
        for scatter in self._places.values():
            scatter.trim()
        # Free text could make a count of every row.
        for name in ("listed", "note", "obstacle"):
            if len(self._counts[name]) > 50 * LISTED:
                self._counts[name] = Counter(dict(self._counts[name].most_common(10 * LISTED)))

    def summary(self, filters: str = "") -> Summary:
        self.trim()
        counts = self._counts
        lacking = {frozenset(fields.split(_JOIN)): count for fields, count in counts["missing"].items()}
        return Summary(
            rows=counts["verdict"].total(),
            provisional=counts["flag"]["provisional"],
            duplicate_ids=counts["flag"]["duplicate"],
            by_verdict=_by_verdict(counts["verdict"]),
            by_rule_set=_split_by_verdict(counts["rule_set"]),
            by_type=_split_by_verdict(counts["type"]),
            by_listed_type=_commonest(counts["listed"], LISTED),
            by_clause=_commonest(counts["clause"]),
            missing_fields=missing_fields(lacking),
            missing_groups=missing_groups(lacking),
            notes=_commonest(counts["note"], LISTED),
            value_names=sorted(self._value_names),
            refine_first=self._lists["refine"],
            errors=self._lists["errors"],
            work_list={name: self._listing(name) for name in FINDINGS if counts["list"][name]},
            order=ORDER,
            to_correct=self._listing("to_correct"),
            clause_titles=dict(entry.split(_JOIN, 1) for entry in sorted(counts["title"])),
            obstacles=_commonest(_with_ranges(counts["obstacle"]), LISTED),
            by_truck=_by_truck(counts["truck"]),
            rated=self._listing("rated"),
            groups={
                name.removeprefix(_GROUP): groups
                for name, counter in counts.items()
                if name.startswith(_GROUP) and list(groups := _groups(counter)) != [UNKNOWN]
            },
            places={name: self._places[name].places() for name in sorted(self._places)},
            unplaced=counts["flag"]["unplaced"],
            kept=list(self._kept),
            span_unit="ft" if set(counts["unit"]) - {""} == {"ft"} else "m",
            filters=filters,
            comparison=self._comparison(),
        )

    def _listing(self, name: str) -> Listing:
        return Listing(count=self._counts["list"][name], first=self._lists[name])

    def _comparison(self) -> Comparison | None:
        earlier = self._counts["earlier"]
        if not earlier:
            return None
        return Comparison(
            matched=earlier.total() - earlier[ABSENT] - earlier[REPEATED],
            added=earlier[ABSENT],
            repeated=earlier[REPEATED],
            changes={name: self._listing(name) for name in get_args(Change)},
        )


def _lightened(row: RowResult) -> RowResult:
    return replace(row, values={}) if row.values else row


def _groups(counter: Counter[str]) -> dict[str, Group]:
    groups: defaultdict[str, Group] = defaultdict(Group)
    states = {entry.split(_JOIN)[1] for entry in counter if entry.count(_JOIN) == 2}
    for entry, count in sorted(counter.items()):
        standing, *names = entry.split(_JOIN)
        verdict, finding, to_correct = standing.split(" ")
        group = groups[", ".join(filter(None, reversed(names))) if len(states) > 1 else names[-1]]
        group.bridges += count
        group.to_correct += count * (to_correct == "True")
        for by_name, name in ((group.by_verdict, verdict), (group.by_finding, finding)):
            _increase(by_name, name, count)
    flagged = {name: sum(group.by_finding.get(flag, 0) for flag in FLAGS) for name, group in groups.items()}
    ordered = sorted(groups, key=lambda name: (-flagged[name], -groups[name].bridges, name))
    return {name: groups[name] for name in ordered}


def _increase(counts: dict[Any, int], name: str, count: int) -> None:
    if name:
        counts[name] = counts.get(name, 0) + count


def _by_truck(counter: Counter[str]) -> dict[str, dict[Answer, int]]:
    trucks = dict.fromkeys(entry.partition(_JOIN)[0] for entry in counter)
    return {truck: {one: counter[truck + _JOIN + one] for one in get_args(Answer)} for truck in trucks}


def _with_ranges(reasons: Counter[str]) -> Counter[str]:
    """Reasons that differ only in their measures become one, which gives the range of each."""
    alike: defaultdict[tuple[str, ...], list[str]] = defaultdict(list)
    for reason in reasons:
        alike[tuple(_MEASURE.split(reason)[::2])].append(reason)
    joined: Counter[str] = Counter()
    for words, members in alike.items():
        measures = zip(*map(_MEASURE.findall, members), strict=True)
        ends = [dict.fromkeys((min(one, key=float), max(one, key=float))) for one in measures]
        ranges = [" to ".join(one) for one in ends]
        text = "".join(part + measure for part, measure in zip(words, [*ranges, ""], strict=True))
        joined[text] = sum(reasons[member] for member in members)
    return joined


def _commonest(counter: Counter[str], most: int | None = None) -> dict[str, int]:
    return dict(sorted(counter.items(), key=lambda entry: (-entry[1], entry[0]))[:most])


def _by_verdict(counts: Counter[str]) -> dict[Verdict, int]:
    return {verdict: counts[verdict] for verdict in WORST_FIRST if verdict in counts}


def _split_by_verdict(counter: Counter[str]) -> dict[str, dict[Verdict, int]]:
    groups: defaultdict[str, Counter[str]] = defaultdict(Counter)
    for entry, count in counter.items():
        group, verdict = entry.split(_JOIN)
        groups[group][verdict] = count
    ordered = sorted(groups, key=lambda group: (-groups[group].total(), group))
    return {group: _by_verdict(groups[group]) for group in ordered}
