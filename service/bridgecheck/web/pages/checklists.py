"""The checklist of a set's unverified clauses as a form, which gives back an overlay."""

from fastapi import APIRouter, Response
from starlette.datastructures import FormData

from bridgecheck.use_cases import checklists, rule_sets
from bridgecheck.web.visit import TheForm, TheVisit, Visit, attachment, text_of, validated
from bridgecheck_rules.catalogue import overlay_id
from bridgecheck_rules.errors import InputError, Problem
from bridgecheck_rules.rule_files.checklist import Checklist, Entry

router = APIRouter(prefix="/rule-sets/{id}/checklist")

LONGEST_TEXT = 2000
_SIGNATURE = ("checked_by", "edition", "date")


@router.get("")
def show_checklist(visit: TheVisit, id: str, review: str = "") -> Response:
    return _page(visit, id, checklists.draft(visit.service, visit.caller, id, review), FormData(), [])


@router.post("")
def download_overlay(visit: TheVisit, form: TheForm, id: str, review: str = "") -> Response:
    rules, entries = (
        rule_sets.get(visit.service, id),
        checklists.draft(visit.service, visit.caller, id, review),
    )
    if text_of(form, "digest") != rules.digest:
        changed = Problem("", "The rule set has changed since this page was opened. Go through it again.")
        return _page(visit, id, entries, FormData(), [changed])
    try:
        marked = [_as_marked(entry, str(number), form) for number, entry in enumerate(entries, start=1)]
        signature = {name: text_of(form, name)[:LONGEST_TEXT] for name in _SIGNATURE}
        checklist = validated(Checklist, {**signature, "checklist": marked})
        if not any(entry.mark for entry in checklist.checklist):
            raise InputError([Problem("", "Mark at least one entry as confirmed or corrected.")])
        packed = checklists.as_overlay(visit.service, rules.id, checklist)
    except InputError as error:
        return _page(visit, id, entries, form, error.problems)
    return Response(packed, media_type="application/zip", headers=attachment(f"{overlay_id(rules.id)}.zip"))


def _as_marked(entry: Entry, number: str, form: FormData) -> dict[str, object]:
    says = {key: text_of(form, f"{number}.says.{key}") or text for key, text in entry.says.items()}
    if any(len(text) > LONGEST_TEXT for text in says.values()):
        raise InputError(
            [Problem("", f"{entry.title}: a formula may have {LONGEST_TEXT:,} characters at most.")]
        )
    return entry.model_dump() | {"says": says, "mark": text_of(form, f"{number}.mark")}


def _page(
    visit: Visit, set_id: str, entries: list[Entry], sent: FormData, problems: list[Problem]
) -> Response:
    rules = rule_sets.get(visit.service, set_id)
    return visit.page(
        "checklist.html",
        422 if problems else 200,
        rules=rules,
        overlay=overlay_id(rules.id),
        review=visit.request.query_params.get("review"),
        entries=entries,
        sent=sent,
        problems=problems,
    )
