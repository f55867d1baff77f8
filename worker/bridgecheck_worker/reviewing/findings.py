"""What a row's review means to the bridge's owner: whether to look at it, and why."""

import functools
from collections.abc import Iterable
from dataclasses import dataclass

from bridgecheck_rules.catalogue import Catalogue
from bridgecheck_rules.engine.gist import CONTROLLING, Gist, SetGist
from bridgecheck_rules.engine.guards import DESCRIPTION
from bridgecheck_rules.engine.outcome import Outcome
from bridgecheck_rules.review import RatingTable, Status
from bridgecheck_worker.reviewing import reviewer_for, wording
from bridgecheck_worker.reviewing.consequence import consequence
from bridgecheck_worker.reviewing.rows import FINDINGS, Answer, Finding, InventoryRecord, RowResult

# A rule set says by a clause's id what kind of failure it is.
_POSTING, _RECORD, _SCREEN = "posting.", "record.", "screen."
_HEAVY_TRUCKS = ("screen.ev2", "screen.ev3", "screen.permit")
_TRUCKS_NAMED = 4
_ANSWERS: dict[Status, Answer] = {"pass": "clears", "fail": "exceeds", "needs_judgement": "undecided"}
_OBSTACLES: tuple[Status, ...] = ("not_covered", "needs_judgement", "error")
_SPANS = ("bridge.span", "bridge.max_span")
_ACTIONS = {"open": "No posting is needed for the legal loads.", None: "The posting is undecided."}


@dataclass(frozen=True, eq=False)
class _SetTerms:
    """`trucks` names each truck that the set screens, by its clause."""

    span_unit: str
    trucks: dict[str, str]


@functools.lru_cache(256)
def _terms(catalogue: Catalogue, rule_set: str) -> _SetTerms:
    program = reviewer_for(catalogue).program(rule_set)
    titles = {clause.id: clause.heading.title for clause in program.listed}
    return _SetTerms(
        next((one.unit for one in program.spec.symbols.values() if one.input in _SPANS and one.unit), "m"),
        {
            name: title
            for name, title in titles.items()
            if name.startswith(_SCREEN) and _bound(name, "low") in titles
        },
    )


def screened_trucks(catalogue: Catalogue, rule_sets: Iterable[str]) -> list[str]:
    return [truck for one in rule_sets for truck in _terms(catalogue, one).trucks.values()]


def _bound(clause: str, side: str) -> str:
    return f"rating.{clause.removeprefix(_SCREEN)}.{side}"


def add_particulars(row: RowResult, record: InventoryRecord) -> None:
    about = record.particulars
    row.name, row.kept, row.to_correct = row.name or about.name, about.kept, list(record.slips)
    row.state, row.owner, row.county = about.state, about.owner, about.county
    row.route, row.crosses, row.status = about.route, about.crosses, about.status
    row.condition, row.traffic, row.detour = about.condition, about.traffic, about.detour
    row.latitude, row.longitude = about.latitude, about.longitude
    row.consequence = consequence(about)


def add_findings(row: RowResult, gist: Gist, catalogue: Catalogue) -> None:
    """For a row that has its particulars, its verdicts and its missing fields."""
    voting = [result for result in gist.results if not result.advisory]
    said: list[str] = []
    for result in voting:
        terms = _terms(catalogue, result.rule_set)
        row.span_unit = terms.span_unit if row.span_unit in ("", terms.span_unit) else "m"
        sentences = _read_result(row, result, terms)
        said += (
            sentences
            if len(voting) == 1 or not sentences
            else [" ".join([f"{result.rule_set}:", *sentences])]
        )
    if row.missing and (row.verdict == "incomplete" or row.trucks) and not row.obstacle:
        said.append(wording.lacking(tuple(row.missing)))
    if row.verdict not in ("within_limits", "compliant") or row.rating_truck:
        row.message = " ".join(said) or row.message or _for_want_of_a_reason(row)


def _for_want_of_a_reason(row: RowResult) -> str:
    if row.verdict == "not_applicable":
        return "No rule set in the audit covers this kind of bridge."
    return "The rule sets disagree, or a clause failed or is undecided. The row's full review says which."


def _read_result(row: RowResult, result: SetGist, terms: _SetTerms) -> list[str]:
    if result.verdict == "not_applicable":
        scope = [wording.plain(one.message) for one in result.reasons if one.heading.id == "scope"]
        return ["Outside the scope of the rule set.", *scope] if row.verdict == result.verdict else []
    said = _read_rating(row, result, result.rating) if result.rating else []
    # A failure that rests on a contradiction leaves the verdict incomplete, and is no ground to act.
    stands = result.verdict != "incomplete"
    of_the_rating = {one.clause for one in result.rating.loads} if result.rating else ()
    for one in result.broken:
        name = one.heading.id
        row.broken_titles.append(one.heading.title)
        if name.startswith(_RECORD):
            row.to_correct.append(wording.broken_clause(one))
        elif stands:
            _note(row, _finding_of(one))
        if not (name in terms.trucks or name in of_the_rating or (said and name.startswith(_POSTING))):
            said.append(wording.broken_clause(one))
    if terms.trucks:
        said += _read_screen(row, result, terms)
    for one in result.reasons:
        if one.status in _OBSTACLES and not one.inherited and one.heading.id not in terms.trucks:
            # A screen's reasons are whole sentences, and an owner knows that it covers only some bridges.
            text = wording.plain(one.message) if terms.trucks else wording.obstacle(one)
            if one.heading.id.startswith(DESCRIPTION):
                row.to_correct.append(wording.plain(one.message))
            if not row.obstacle:
                row.obstacle = text
                said.append(text)
    return said


def _finding_of(broken: Outcome) -> Finding:
    if broken.heading.id.startswith(_POSTING):
        return "needs_posting"
    if broken.heading.id in _HEAVY_TRUCKS:
        return "heavy_truck"
    if broken.status == "fail" and broken.heading.kind != "limit":
        return "fails"
    return "outside_limit" if broken.bounds else "own_entry"


def _note(row: RowResult, finding: Finding) -> None:
    row.finding = min(finding, row.finding or finding, key=FINDINGS.index)


def _read_rating(row: RowResult, result: SetGist, table: RatingTable) -> list[str]:
    row.posting = " ".join(map(wording.plain, table.owner_must)) or _ACTIONS.get(table.action, "")
    factor, _ = result.values.get(CONTROLLING, (None, ""))
    load = next((one for one in table.loads if one.level == "legal" and one.factor == factor), None)
    if factor is None or load is None:
        return [row.posting] if table.owner_must else []
    row.rating_factor, row.rating_truck = wording.rounded_down(factor), load.title
    return [wording.governing_load(load, factor), row.posting]


@dataclass(frozen=True)
class _Screened:
    """A screen's answers, with the clauses of the trucks that exceed and of those that are undecided."""

    answers: dict[str, Answer]
    exceeding: list[str]
    undecided: list[str]


@functools.lru_cache(4096)
def _screened(terms: _SetTerms, statuses: tuple[Status | None, ...]) -> _Screened:
    ended = {
        name: one for name, one in zip(terms.trucks, statuses, strict=True) if one and one != "not_applicable"
    }
    return _Screened(
        {terms.trucks[name]: _ANSWERS.get(one, "not_screened") for name, one in ended.items()},
        [name for name, one in ended.items() if one == "fail"],
        [name for name, one in ended.items() if one == "needs_judgement"],
    )


def _read_screen(row: RowResult, result: SetGist, terms: _SetTerms) -> list[str]:
    found = _screened(terms, tuple(map(result.statuses.get, terms.trucks)))
    row.trucks = row.trucks | found.answers if row.trucks else found.answers
    said = []
    if found.exceeding:
        said.append(f"Exceeded by {_trucks(found.exceeding, 'high', result, terms)}.")
    if found.undecided:
        _note(row, "undecided")
        said.append(f"Undecided for {_trucks(found.undecided, 'low', result, terms)}.")
    return said


def _trucks(clauses: list[str], side: str, result: SetGist, terms: _SetTerms) -> str:
    """Their names, and the bound of the one that fares worst."""
    is_long = side == "low" and len(clauses) > _TRUCKS_NAMED
    names = f"{len(clauses)} trucks" if is_long else ", ".join([terms.trucks[name] for name in clauses])
    bounds = [(value[0], name) for name in clauses if (value := result.values.get(_bound(name, side)))]
    if not bounds:
        return names
    bound, worst = min(bounds)
    figure = wording.at_most(bound) if side == "high" else f"at least {wording.rounded_down(bound):.2f}"
    return f"{names} (rating factor {figure}{f' for the {terms.trucks[worst]}' * (len(clauses) > 1)})"
