"""Upload an inventory, follow its audit, and read the results."""

from pathlib import Path
from tempfile import TemporaryDirectory

from fastapi import APIRouter, Depends, Response
from fastapi.responses import FileResponse, StreamingResponse
from starlette.datastructures import FormData

from bridgecheck.http_shared import downloads
from bridgecheck.http_shared.audit_uploads import options_from, save_form
from bridgecheck.inventory.writers import parts, sections
from bridgecheck.inventory.writers.map import map_of
from bridgecheck.inventory.writers.page import bars
from bridgecheck.inventory.writers.work_list import headlines
from bridgecheck.use_cases import audit_results, audits
from bridgecheck.use_cases.audit_filters import RowFilter, RowQuery
from bridgecheck.use_cases.audit_results import FileFormat
from bridgecheck.use_cases.audits import AuditOptions, AuditQuery, AuditStatus, Upload
from bridgecheck.web import examples
from bridgecheck.web.form.fields import words
from bridgecheck.web.showing import review_context
from bridgecheck.web.visit import TheForm, TheVisit, Visit, attachment, redirect, text_of
from bridgecheck_rules.errors import InputError
from bridgecheck_worker.reviewing.summary import Summary

router = APIRouter(prefix="/audits")

# A small inventory is done by then, and its page opens on the results.
FIRST_WAIT_SECONDS = 2


def _may_submit(visit: TheVisit) -> None:
    """Runs before a gigabyte is taken in."""
    visit.caller.require("submit")


@router.get("")
def list_audits(visit: TheVisit) -> Response:
    return _list_page(visit, FormData(), None)


def _list_page(visit: Visit, sent: FormData, error: InputError | None) -> Response:
    return visit.page(
        "audits.html",
        422 if error else 200,
        found=audits.search(visit.service, visit.caller, visit.query(AuditQuery)),
        rule_sets=[rule_set.spec for rule_set in visit.service.catalogue],
        sent=sent,
        problems=error.problems if error else [],
        has_example=examples.INVENTORY.is_file(),
    )


@router.post("", dependencies=[Depends(_may_submit)])
def upload(visit: TheVisit, form: TheForm) -> Response:
    action = text_of(form, "action")
    try:
        options = options_from((item for item in form.multi_items() if item[0] != "action"), AuditOptions())
        with TemporaryDirectory(prefix="bridgecheck-") as folder:
            example = Upload(examples.INVENTORY, examples.INVENTORY.name)
            files = example if action == "example" else save_form(form, Path(folder))
            if action == "mapping":
                mapping = audits.template(visit.caller, files, options)
                return Response(mapping, media_type="application/yaml", headers=attachment("mapping.yaml"))
            record = audits.submit(visit.service, visit.caller, files, options)
    except InputError as error:
        return _list_page(visit, form, error)
    audits.finished(visit.service, record.audit_id, FIRST_WAIT_SECONDS).result()
    return redirect(f"/audits/{record.audit_id}")


@router.get("/example.csv")
def example_inventory(_visit: TheVisit) -> Response:
    return FileResponse(examples.INVENTORY, filename=examples.INVENTORY.name)


@router.get("/{id}")
def show_audit(visit: TheVisit, id: str) -> Response:
    status, query = audits.get(visit.service, visit.caller, id), visit.query(RowQuery)
    shown = status.summary and audit_results.summary(visit.service, visit.caller, id, query)
    leading = sections.leading_sections(shown.summary) if shown else []
    tables = sections.sections(shown.summary) if shown else []
    return visit.page(
        "audit.html",
        headlines=headlines(shown.summary) if shown else [],
        leading=leading,
        map=shown and map_of(shown.summary),
        tables=[*tables, *map(sections.columns_section, status.readings)],
        audit=status,
        summary=shown and shown.summary,
        query=query,
        choices=_filter_choices(status.summary, _comparable(visit, status)) if status.summary else {},
        filters={name: value for name, value in visit.request.query_params.items() if name in query.stated()},
        found=audit_results.rows(visit.service, visit.caller, id, query),
        sections=sections,
        parts=parts,
        bars=bars,
    )


def _comparable(visit: Visit, status: AuditStatus) -> dict[str, str]:
    """The latest audits before this one, by id."""
    earlier = AuditQuery(state="done", cursor=status.submitted_sequence, limit=20)
    found = audits.search(visit.service, visit.caller, earlier).items
    return {one.audit_id: f"{one.name} ({str(one.created_at)[:10]})" for one in found}


def _filter_choices(summary: Summary, earlier: dict[str, str]) -> dict[str, dict[str, str]]:
    """A clause may be asked for under one rule set, or under any."""
    anywhere = sorted({name.partition(":")[2] for name in summary.by_clause})
    # Where there are several states, a county's group is named with its state.
    groups = {
        name: {one.rsplit(", ", 1)[0] if name == "county" else one for one in found}
        for name, found in summary.groups.items()
    }
    return {
        **{name: {one: one for one in sorted(values)} for name, values in groups.items() if len(values) > 1},
        "finding": {name: parts.FINDING_NAMES[name] for name in summary.work_list},
        "clause": {name: name for name in (*anywhere, *sorted(summary.by_clause))},
        "missing": {one.field: one.field for one in summary.missing_fields},
        "type": {name: words(name) for name in summary.by_type},
        "group_by": {name: name for name in ("route", "status", *summary.kept, *summary.by_truck)},
        "since": earlier,
    }


@router.get("/{id}/progress")
def progress(visit: TheVisit, id: str) -> Response:
    return visit.page("parts/progress.html", audit=audits.find(visit.service, visit.caller, id))


@router.post("/{id}/cancel")
def cancel(visit: TheVisit, _form: TheForm, id: str) -> Response:
    return redirect(f"/audits/{audits.cancel(visit.service, visit.caller, id).audit_id}")


@router.get("/{id}/results.{file_format}")
def download(visit: TheVisit, id: str, file_format: FileFormat) -> Response:
    blocks = audit_results.download(visit.service, visit.caller, id, file_format, visit.query(RowFilter))
    headers = attachment(f"audit-{id}.{file_format}")
    return StreamingResponse(blocks, media_type=downloads.MEDIA_TYPES[file_format], headers=headers)


@router.get("/{id}/summary.html")
def summary(visit: TheVisit, id: str) -> Response:
    return downloads.audit_summary(
        audit_results.summary(visit.service, visit.caller, id, visit.query(RowFilter))
    )


@router.get("/{id}/rows/{row}")
def show_row(visit: TheVisit, id: str, row: int) -> Response:
    review = audit_results.review(visit.service, visit.caller, id, row)
    audit = audits.find(visit.service, visit.caller, id)
    listed = audit_results.rows(visit.service, visit.caller, id, RowQuery(cursor=row - 1, limit=1)).items
    notes = [note for outcome in listed if outcome.row == row for note in outcome.notes]
    return visit.page("audit_row.html", audit=audit, row=row, notes=notes, **review_context(visit, review))


@router.get("/{id}/rows/{row}/proof")
def proof(visit: TheVisit, id: str, row: int) -> Response:
    found = audit_results.proof(visit.service, visit.caller, id, row).model_dump_json()
    return Response(found, media_type="application/json", headers=attachment(f"row-{row}-proof.json"))
