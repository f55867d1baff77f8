"""The short form on a review's page: only what the review lacks, with all else carried along unseen."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

from bridgecheck.reports import guards, wording
from bridgecheck.web.form.draft import Draft, UnfitError, from_submission, in_order, location_of
from bridgecheck.web.form.fields import Field
from bridgecheck.web.form.layout import Form, Group
from bridgecheck_rules.engine.reviewer import Reviewer
from bridgecheck_rules.review import ClauseResult, Review, RuleSetResult

_HOW_TO_ATTEST = " Attest it under"
_PATH = re.compile(r"\b(?:bridge|loading|inputs|options)(?:\.\w+|\[\d+\])+")


@dataclass(frozen=True)
class MissingInputsForm:
    """Each field comes with why it is needed. `codes` is the choice of the one that governs, if asked."""

    codes: Field | None
    fields: list[tuple[Field, str]]
    judgements: list[Group]
    carried: Draft


def supplying(reviewer: Reviewer, review: Review) -> MissingInputsForm | None:
    """None where nothing is lacking. A set that only advises asks for nothing."""
    waiting: dict[str, list[ClauseResult]] = {}
    undecided: list[ClauseResult] = []
    for result in review.results:
        if not result.advisory:
            for path, clauses in wording.missing_inputs(result).items():
                waiting.setdefault(path, []).extend(clauses)
            undecided += _undecided(result)
    if not (waiting or undecided or guards.asks_which_code(review)):
        return None
    try:
        draft = from_submission(review.submission)
    except UnfitError:
        return None
    form = Form(reviewer, draft)
    reasons = {path: f"See “{one.title}”." for one in undecided for path in _fields_named(one, draft)}
    reasons |= {path: _why(clauses) for path, clauses in waiting.items()}
    fields = [(form.field(path), reasons[path]) for path in in_order(filter(location_of, reasons))]
    asked = {one.id: one for one in undecided if _HOW_TO_ATTEST in one.message}
    groups = form.attestations(list(asked))
    judgements = [
        replace(group, title=one.title, question=_question(one))
        for group, one in zip(groups, asked.values(), strict=True)
    ]
    shown = {field.path for field, _ in fields} | {field.path for group in groups for field in group.main}
    codes = replace(form.rule_sets, label=guards.WHICH_CODE, hint="Tick the one that the design was made to.")
    carried = {path: text for path, text in draft.items() if path not in shown}
    return MissingInputsForm(codes if guards.asks_which_code(review) else None, fields, judgements, carried)


def _undecided(result: RuleSetResult) -> Iterator[ClauseResult]:
    """What an attestation, or a change to a field that its message names, would settle."""
    yield from filter(wording.is_contradiction, result.clauses)
    # A screen's undecided truck cannot be attested.
    waiting = wording.findings(result, "needs_judgement")
    yield from (one for one in waiting if not (one.inherited or one.id.startswith("screen.")))
    yield from filter(guards.is_guard, wording.findings(result, "not_covered"))


def _fields_named(clause: ClauseResult, draft: Draft) -> Iterator[str]:
    for path in _PATH.findall(clause.message):
        yield path
        yield from (one for one in draft if one.startswith(f"{path}["))


def _why(clauses: list[ClauseResult]) -> str:
    if clauses[0].kind == "design":
        return clauses[0].message if " or " in clauses[0].message else ""
    return "Needed by 1 clause." if len(clauses) == 1 else f"Needed by {len(clauses)} clauses."


def _question(clause: ClauseResult) -> str:
    """Without the advice on where to attest it in a file."""
    return f"{clause.message.partition(_HOW_TO_ATTEST)[0]} ({clause.ref})"
