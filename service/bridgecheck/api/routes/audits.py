"""/v1/audits"""

import asyncio
from typing import Annotated, Any

import orjson
from fastapi import APIRouter, Query, Request, Response
from fastapi.responses import PlainTextResponse, StreamingResponse
from pydantic import Field
from starlette.concurrency import run_in_threadpool

from bridgecheck.api.dependencies import TheCaller
from bridgecheck.api.routes.reviews import IdempotencyKey, Wait
from bridgecheck.http_shared import downloads
from bridgecheck.http_shared.audit_uploads import FILE_PARTS, received
from bridgecheck.http_shared.dependencies import TheService
from bridgecheck.http_shared.problems import documented
from bridgecheck.inventory.limits import MAX_FILE_BYTES
from bridgecheck.inventory.result import AuditResult
from bridgecheck.use_cases import audit_results, audits
from bridgecheck.use_cases.audit_filters import RowFilter, RowQuery
from bridgecheck.use_cases.audit_results import FileFormat
from bridgecheck.use_cases.audits import AuditOptions, AuditQuery, AuditStatus
from bridgecheck.use_cases.paging import Page
from bridgecheck_rules.review import Review
from bridgecheck_worker.records.audits import AuditRecord
from bridgecheck_worker.reviewing.rows import RowResult
from bridgecheck_worker.trail.row_proof import RowProof

router = APIRouter(prefix="/v1/audits", tags=["audits"])

Filters = Annotated[RowFilter, Query()]
BODY_LIMITS = {router.prefix: MAX_FILE_BYTES, f"{router.prefix}/mapping": MAX_FILE_BYTES}
_BINARY = {"type": "string", "format": "binary"}
_FORM = {"type": "object", "required": ["file"], "properties": dict.fromkeys(FILE_PARTS, _BINARY)}
_UPLOAD = {
    "requestBody": {
        "required": True,
        "content": {
            "application/octet-stream": {"schema": _BINARY},
            "multipart/form-data": {"schema": _FORM},
        },
    }
}


class SubmitQuery(AuditOptions):
    wait: float = Field(0, ge=0, le=60, description="Seconds to wait for the outcome.")


@router.post("", status_code=202, responses=documented(400, 409), openapi_extra=_UPLOAD)
async def submit_audit(
    request: Request,
    response: Response,
    service: TheService,
    caller: TheCaller,
    query: Annotated[SubmitQuery, Query()],
    idempotency_key: IdempotencyKey = None,
) -> AuditStatus:
    """Upload an inventory, as the body or as a form with a mapping, a second file and a permit truck."""
    caller.require("submit")  # Before a gigabyte is taken in.
    async with received(request, query) as (upload, options):
        record = await run_in_threadpool(audits.submit, service, caller, upload, options, idempotency_key)
    response.headers["Location"] = f"{router.prefix}/{record.audit_id}"
    return await get_audit(record.audit_id, service, caller, query.wait)


@router.post("/mapping", response_class=PlainTextResponse, responses=documented(400), openapi_extra=_UPLOAD)
async def draft_mapping(request: Request, caller: TheCaller, query: Annotated[AuditOptions, Query()]) -> str:
    """A mapping file for the inventory, to finish and send with it. Nothing is recorded."""
    caller.require("submit")
    async with received(request, query) as (upload, options):
        return await run_in_threadpool(audits.template, caller, upload, options)


@router.get("")
def list_audits(
    service: TheService, caller: TheCaller, query: Annotated[AuditQuery, Query()]
) -> Page[AuditRecord]:
    """The organisation's audits, newest first."""
    return audits.search(service, caller, query)


@router.get("/{id}", responses=documented(404))
async def get_audit(id: str, service: TheService, caller: TheCaller, wait: Wait = None) -> AuditStatus:
    """Progress, how the columns were read, and the summary once it is done."""
    status = await run_in_threadpool(audits.get, service, caller, id)
    if wait and status.state == "running":
        await asyncio.wrap_future(audits.finished(service, id, wait))
        status = await run_in_threadpool(audits.get, service, caller, id)
    return status


@router.post("/{id}/cancel", responses=documented(404, 409))
def cancel_audit(id: str, service: TheService, caller: TheCaller) -> AuditStatus:
    return audits.cancel(service, caller, id)


@router.get("/{id}/results", response_model=Page[dict[str, Any]], responses=documented(404))
def list_audit_results(
    id: str, service: TheService, caller: TheCaller, query: Annotated[RowQuery, Query()]
) -> Response:
    """Each row's review without its traces, in input order. While the audit runs, no page is the last."""
    page = audit_results.results(service, caller, id, query)
    body = {"items": [orjson.Fragment(line) for line in page.items], "next_cursor": page.next_cursor}
    return Response(orjson.dumps(body), media_type="application/json")


def _add_download(file_format: FileFormat, media_type: str) -> None:
    @router.get(
        f"/{{id}}/results.{file_format}",
        name=f"download_audit_{file_format}",
        response_class=StreamingResponse,
        responses={200: {"content": {media_type: {}}}, **documented(404, 409)},
    )
    def download(id: str, service: TheService, caller: TheCaller, asked: Filters) -> Response:
        blocks = audit_results.download(service, caller, id, file_format, asked)
        headers = {"Content-Disposition": f'attachment; filename="audit-{id}.{file_format}"'}
        return StreamingResponse(blocks, media_type=media_type, headers=headers)


for _download in downloads.MEDIA_TYPES.items():
    _add_download(*_download)


@router.get(
    "/{id}/summary.html",
    response_class=Response,
    responses={200: {"content": {"text/html": {}}}, **documented(404, 409)},
)
def get_audit_summary(id: str, service: TheService, caller: TheCaller, asked: Filters) -> Response:
    return downloads.audit_summary(audit_results.summary(service, caller, id, asked))


@router.get("/{id}/summary", responses=documented(404, 409))
def summarise_audit(id: str, service: TheService, caller: TheCaller, asked: Filters) -> AuditResult:
    """The work list and the counts for some of the rows, in further groups, or beside an earlier audit."""
    return audit_results.summary(service, caller, id, asked)


@router.get("/{id}/rows", responses=documented(404))
def list_audit_rows(
    id: str, service: TheService, caller: TheCaller, query: Annotated[RowQuery, Query()]
) -> Page[RowResult]:
    """The same rows as `results`, in the short form of the results table."""
    return audit_results.rows(service, caller, id, query)


@router.get("/{id}/rows/{row}", responses=documented(404, 409))
def get_audit_row(id: str, row: int, service: TheService, caller: TheCaller) -> Review:
    """One row's full review, with its traces."""
    return audit_results.review(service, caller, id, row)


@router.get("/{id}/rows/{row}/proof", responses=documented(404, 409))
def get_audit_row_proof(id: str, row: int, service: TheService, caller: TheCaller) -> RowProof:
    """For `bridgecheck trail verify-row`, which needs no server."""
    return audit_results.proof(service, caller, id, row)
