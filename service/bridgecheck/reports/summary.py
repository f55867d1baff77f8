"""The first page: the verdict, what failed, what is missing and what was not reviewed."""

import textwrap
from collections.abc import Iterable, Iterator

from bridgecheck.reports import guards, refined, wording
from bridgecheck.reports.anchors import clause_anchor, set_anchor
from bridgecheck.reports.drawings.bars import utilisation_bar
from bridgecheck.reports.inputs import meanings_of, sentence_case
from bridgecheck.reports.leading import leading_clauses
from bridgecheck.reports.marks import clause_mark, status_mark, verdict_mark
from bridgecheck.reports.model import Banner, Cell, Column, ReportTable
from bridgecheck.reports.quantities import utilisation_text
from bridgecheck_rules.review import ClauseResult, Review, RuleSetResult, Status

Found = list[tuple[RuleSetResult, ClauseResult]]

_AGAINST: tuple[Status, ...] = ("error", "fail", "out_of_range")
_OPEN: tuple[Status, ...] = ("needs_judgement", "not_covered")
_MOST_NAMED = 6
_LONGEST_GROUNDS = 300
_STANDINGS = {"code": "code", "owner": "owner's method", "research": "research proposal"}


def topic_name(topic: str) -> str:
    return topic.replace("_", " ")


def _not_reviewed(result: RuleSetResult) -> list[str]:
    return [topic_name(wording.unreviewed_name(result, topic)) for topic in result.not_reviewed]


def standing(result: RuleSetResult) -> str:
    return _STANDINGS[result.standing] + ", advises only" * result.advisory


def _found(results: Iterable[RuleSetResult], *statuses: Status) -> Found:
    return guards.once([(result, one) for result in results for one in wording.findings(result, *statuses)])


def _some(names: Iterable[str], separator: str = ", ") -> str:
    distinct = list(dict.fromkeys(names))
    more = len(distinct) - _MOST_NAMED
    return separator.join(distinct[:_MOST_NAMED]) + (f" and {more} more" if more > 0 else "")


def banner(review: Review) -> Banner:
    """However long the tables below it run, this much is on the first page."""
    voting = [result for result in review.results if not result.advisory]

    def titles(*statuses: Status) -> str:
        found = _found(voting, *statuses)
        return _some((one.title for _, one in found if not one.inherited), "; ")

    facts = {
        "Errors": titles("error"),
        "Contradictions": _some((one.title for _, one in guards.contradictions(review)), "; "),
        "Failed": titles("fail") or "nothing",
        "Out of range": titles("out_of_range"),
        "Missing": _some(field for one in voting for field in wording.missing_inputs(one)) or "nothing",
        "Undecided": titles(*_OPEN),
        "Unverified": _some(name for one in voting for name in one.provisional_on if review.provisional),
        "Confirmed": " ".join(filter(None, map(wording.confirmations, voting))),
        "Options changed": _some(
            f"{name} = {choice}" for one in voting for name, choice in one.options_changed.items()
        ),
        "Not checked": "; ".join(dict.fromkeys(part for one in voting for part in one.not_checked)),
        "Not reviewed": ", ".join(dict.fromkeys(name for one in voting for name in _not_reviewed(one))),
    }
    facts["Not reviewed"] += ", and " * bool(facts["Not reviewed"]) + "anything outside these rule sets"
    attested = [("Rests on", _attestation(one)) for one in guards.attestations(review)]
    mark = verdict_mark(review.verdict, review.provisional)
    return Banner(mark, guards.meaning(review), [*attested, *(fact for fact in facts.items() if fact[1])])


def _attestation(attested: guards.Attested) -> str:
    """The clause's working has the grounds in full."""
    grounds = textwrap.shorten(attested.attestation.statement, _LONGEST_GROUNDS, placeholder="…")
    return f"{attested.clause.title}. {attested.finding}: “{grounds}”"


class Summary:
    def __init__(self, review: Review) -> None:
        self.review = review
        self.meanings = meanings_of(review)
        self.voting = [result for result in review.results if not result.advisory]

    def tables(self) -> list[ReportTable]:
        advisory = [result for result in self.review.results if result.advisory]
        tables = [
            self._rule_sets(),
            refined.solvers_table(self.review.results),
            self._findings("Contradictions", guards.contradictions(self.review)),
            self._findings("Failed or out of range", _found(self.voting, *_AGAINST)),
            self._missing(),
            self._findings("Undecided", _found(self.voting, *_OPEN)),
            self._warnings(),
            self._unverified(),
            self._passed(),
            self._findings("Advice from research sets, which have no vote", _found(advisory, *_AGAINST)),
        ]
        return [table for table in tables if table.rows]

    def _clause(self, result: RuleSetResult, clause: ClauseResult) -> Cell:
        is_own = len(self.review.results) > 1 and not guards.is_guard(clause)
        where = f"{result.rule_set}: " * is_own + clause.ref
        return Cell(clause.title, note=where, link=clause_anchor(result.rule_set, clause.id))

    def _rule_sets(self) -> ReportTable:
        rows = [
            [
                Cell(one.title, note=f"{one.rule_set}, {standing(one)}", link=set_anchor(one.rule_set)),
                Cell(", ".join(map(topic_name, one.reviewed_topics)) or "–"),
                Cell(", ".join(_not_reviewed(one)) or "–"),
                Cell(mark=verdict_mark(one.verdict, one.provisional)),
            ]
            for one in self.review.results
        ]
        columns = [Column("Rule set", 37), Column("Reviewed", 19), Column("Not reviewed", 26)]
        return ReportTable("Rule sets", [*columns, Column("Verdict", 18)], rows)

    def _findings(self, title: str, found: Found) -> ReportTable:
        rows = [
            [self._clause(result, one), Cell(one.message), Cell(mark=clause_mark(one))]
            for result, one in found
        ]
        return ReportTable(title, [Column("Clause", 36), Column("Finding", 46), Column("Status", 18)], rows)

    def _missing(self) -> ReportTable:
        waiting: dict[str, Found] = {}
        for result in self.voting:
            for field, clauses in wording.missing_inputs(result).items():
                waiting.setdefault(field, []).extend((result, clause) for clause in clauses)
        rows = [list(self._missing_row(field, found)) for field, found in waiting.items()]
        return ReportTable(
            "Missing inputs", [Column("Field", 28), Column("What it is", 42), Column("Needed by", 30)], rows
        )

    def _missing_row(self, field: str, found: Found) -> Iterator[Cell]:
        result, first = found[0]
        means = first.message if field.startswith("design.") else self.meanings.get(field, "")
        several = len(self.review.results) > 1
        thresholds = dict.fromkeys(
            f"{owner.rule_set}: " * several + f"{one.id} {one.threshold}"
            for owner, one in found
            if one.threshold
        )
        yield Cell(code=field)
        yield Cell(sentence_case(means), note="; ".join(thresholds))
        more = f", and {len(found) - 1} more" * (len(found) > 1)
        yield Cell(first.title + more, link=clause_anchor(result.rule_set, first.id))

    def _unverified(self) -> ReportTable:
        rows = [
            [self._clause(result, one), _why_unverified(result, one)]
            for result in self.voting
            for one in result.clauses
            if one.id in result.provisional_on
        ]
        title = "Unverified clauses and data that a rule set's verdict rests on"
        return ReportTable(title, [Column("Clause", 36), Column("Why", 64)], rows)

    def _warnings(self) -> ReportTable:
        rows = [
            [Cell("About the inputs", link="inputs"), Cell(text)]
            for text in guards.other_warnings(self.review)
        ]
        rows += [
            [self._clause(result, clause), Cell(text)]
            for result in self.review.results
            for clause, text in wording.warnings(result)
        ]
        return ReportTable("Warnings", [Column("Clause", 36), Column("Warning", 64)], rows)

    def _passed(self) -> ReportTable:
        tabled = {result.rule_set: leading_clauses(result) for result in self.voting}
        rows = [
            [
                self._clause(result, one),
                Cell(one.message, note=_margin(one)),
                *_utilisation(one),
                Cell(mark=status_mark("pass")),
            ]
            for result, one in _found(self.voting, "pass")
            if one.kind in ("design", "requirement", "judgement") and one.id not in tabled[result.rule_set]
        ]
        columns = [
            Column("Clause", 36),
            Column("Finding", 35),
            Column("Utilisation", 14),
            Column("", 7, True),
        ]
        return ReportTable("Checks passed", [*columns, Column("Status", 8)], rows)


def _why_unverified(result: RuleSetResult, clause: ClauseResult) -> Cell:
    if clause.basis == "unverified":
        return Cell("Recalled or inferred.", note=result.sources.get(clause.source, clause.source))
    return Cell(f"Its own basis is {clause.basis}, but it reads data that is not verified.")


def _margin(clause: ClauseResult) -> str:
    """Why a design value passes at a utilisation above 1."""
    margins = [one for step in clause.trace[:1] for one in step.operands if one.name == "margin"]
    if clause.kind != "design" or not margins or (clause.utilisation or 0) <= 1 + 1e-6:
        return ""
    (margin,) = margins
    return (
        f"Inside a margin of {margin.value:.1%}: {margin.means}." if isinstance(margin.value, float) else ""
    )


def _utilisation(clause: ClauseResult) -> tuple[Cell, Cell]:
    if clause.utilisation is None:
        return Cell(), Cell()
    return Cell(bar=utilisation_bar(clause.utilisation)), Cell(utilisation_text(clause.utilisation))
