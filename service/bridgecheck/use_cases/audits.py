"""Upload an inventory for audit, follow it, and cancel it."""

import hashlib
import pickle
from collections.abc import Iterator
from concurrent.futures import Future
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryFile
from typing import IO, Any, Literal

import orjson
from pydantic import BaseModel, ConfigDict, Field
from sqlalchemy import Connection

from bridgecheck.inventory.auditing import chosen_rule_sets, fields_read_by, inputs_declared
from bridgecheck.inventory.cells import clean_text
from bridgecheck.inventory.reading import Inventory, InventoryFile, Reading, open_inventory
from bridgecheck.inventory.result import AuditResult
from bridgecheck.inventory.template import mapping_template
from bridgecheck.inventory.truck import as_fields, read_truck
from bridgecheck.inventory.viewing import names_in
from bridgecheck.use_cases.access import Caller
from bridgecheck.use_cases.paging import FilterText, Page, PageQuery, page_of
from bridgecheck.use_cases.service import Service
from bridgecheck_worker.errors import ConflictError
from bridgecheck_worker.jobs.audit import chunk_job
from bridgecheck_worker.records import audits
from bridgecheck_worker.records.audits import AuditRecord, State
from bridgecheck_worker.records.rule_sets import keep_rule_sets
from bridgecheck_worker.reviewing.summary import Summary
from bridgecheck_worker.store import documents, jobs
from bridgecheck_worker.store.digests import digest
from bridgecheck_worker.trail import kinds
from bridgecheck_worker.trail.details import AuditSubmitted
from bridgecheck_worker.trail.format import Body
from bridgecheck_worker.trail.writing import TrailWriter


class AuditOptions(BaseModel):
    model_config = ConfigDict(extra="forbid")

    rule_sets: list[FilterText] = Field(
        [], description="Names, or lists with commas. Left out: all that apply."
    )
    keep: list[FilterText] = Field(
        [], max_length=100, description="Further columns to carry into the results."
    )
    name: FilterText | None = Field(None, description="What to call the inventory. Left out: its file name.")
    supplement_wins: bool = Field(False, description="Where the two files disagree, believe the second.")
    encoding: FilterText | None = None
    decimal: Literal[".", ","] | None = None
    sheet: FilterText | None = None


@dataclass(frozen=True)
class Upload:
    """Files on disk, which the caller removes afterwards."""

    file: Path
    name: str = ""
    mapping: Path | None = None
    supplement: Path | None = None
    supplement_name: str = ""
    supplement_mapping: Path | None = None
    truck: Path | None = None


class AuditRequest(BaseModel):
    """What the trail keeps of an upload."""

    rule_sets: list[str] = Field(description="Empty where every set that covers a bridge was used.")
    supplement_wins: bool
    files: dict[str, str] = Field(description="The digest of each file as it was received.")
    readings: list[Reading]
    truck: dict[str, Any] = Field({}, description="The permit truck that every bridge was given, if any.")
    keep: list[str] = Field([], description="The further columns that the results carry.")


class AuditStatus(AuditRecord, AuditRequest):
    summary: Summary | None = Field(description="Null unless the audit is done.")


class AuditQuery(PageQuery):
    state: State | None = None


def _first_file(upload: Upload, options: AuditOptions) -> InventoryFile:
    settings = {"encoding": options.encoding, "decimal": options.decimal, "sheet": options.sheet}
    return InventoryFile(
        upload.file, upload.mapping, settings, _shown(options.name or upload.name, "inventory")
    )


def _shown(name: str, otherwise: str) -> str:
    return clean_text(name.encode(errors="replace").decode())[:200] or otherwise


def template(caller: Caller, upload: Upload, options: AuditOptions) -> str:
    """A mapping file to finish, for a file whose columns are not known. Nothing is recorded."""
    caller.require("submit")
    return mapping_template(_first_file(upload, options))


def submit(
    service: Service,
    caller: Caller,
    upload: Upload,
    options: AuditOptions,
    idempotency_key: str | None = None,
) -> AuditRecord:
    """Read the whole file, then commit its rows, their jobs and the trail entry together."""
    caller.require("submit")
    rule_sets = chosen_rule_sets(options.rule_sets, service.catalogue)
    second = None
    if upload.supplement:
        name = _shown(upload.supplement_name, "second file")
        second = InventoryFile(upload.supplement, upload.supplement_mapping, shown_as=name)
    wins = options.supplement_wins
    inputs = inputs_declared(rule_sets, service.catalogue)
    first = _first_file(upload, options)
    keep = names_in(options.keep)
    truck = read_truck(upload.truck, rule_sets, service.catalogue)
    opened = open_inventory(
        first,
        second,
        second_wins=wins,
        rule_sets=rule_sets,
        inputs=inputs,
        fields_read=fields_read_by(rule_sets, service.catalogue),
        for_every_row=as_fields(truck),
        keep=keep,
    )
    with opened as inventory, TemporaryFile() as spool:
        request = AuditRequest(
            rule_sets=rule_sets,
            supplement_wins=wins,
            files=_digests(upload),
            readings=inventory.readings,
            truck=truck,
            keep=keep,
        )
        details = AuditSubmitted(
            name=inventory.readings[0].file,
            row_count=inventory.count,
            chunk_rows=inventory.chunk_rows,
            records=audits.digest_of_all(_spool(inventory, spool)),
        )
        with service.store.write() as connection:
            cited = keep_rule_sets(connection, service.catalogue, rule_sets or service.catalogue.surveyed)
            # Without these the request keeps the digest that an idempotency key may have been stored with.
            signed = request.model_dump_json(
                exclude={name for name in ("truck", "keep") if not getattr(request, name)}
            )
            cited["request"] = documents.put(connection, signed.encode())
            trail = TrailWriter(connection, service.store.keyring, caller.organisation)
            if idempotency_key and (earlier := audits.repeated(trail, idempotency_key, cited["request"])):
                return earlier
            body = Body(actor=caller.actor, documents=cited, details=details.as_json())
            record = audits.record_submission(trail, body, idempotency_key)
            _add_chunks(connection, caller.organisation, record, spool)
    return record


def _digests(upload: Upload) -> dict[str, str]:
    found = {}
    for role, path in vars(upload).items():
        if isinstance(path, Path):
            with path.open("rb") as file:
                found[role] = f"sha256:{hashlib.file_digest(file, 'sha256').hexdigest()}"
    return found


def _spool(inventory: Inventory, spool: IO[bytes]) -> Iterator[str]:
    """Reading is slow, so the chunks wait on disk and the transaction stays short. Yields their digests."""
    for records in inventory.chunks():
        encoded = orjson.dumps(records)
        pickle.dump(audits.pack(encoded), spool)
        yield digest(encoded)


def _add_chunks(connection: Connection, organisation: str, record: AuditRecord, spool: IO[bytes]) -> None:
    spool.seek(0)
    for number in range(record.chunk_count):
        audits.add_chunk(connection, record.audit_id, number, pickle.load(spool))
        # The sweeper sends these within a second, in order, so the request does not wait on the queue.
        jobs.add(connection, chunk_job(organisation, record.audit_id, number))


def find(service: Service, caller: Caller, audit_id: str) -> AuditRecord:
    with service.store.read() as connection:
        return audits.find(connection, caller.organisation, audit_id)


def get(service: Service, caller: Caller, audit_id: str) -> AuditStatus:
    with service.store.read() as connection:
        record = audits.find(connection, caller.organisation, audit_id)
        request = orjson.loads(documents.get(connection, record.request_digest))
        summary = record.summary_digest and orjson.loads(documents.get(connection, record.summary_digest))
    return AuditStatus.model_validate({**dict(record), **request, "summary": summary})


def result(service: Service, caller: Caller, audit_id: str) -> AuditResult:
    """Raises ConflictError unless the audit is done: part of an audit must not pass for the whole."""
    status = get(service, caller, audit_id)
    if status.summary is None:
        raise ConflictError(
            f"Audit {audit_id} is {status.state}, with {status.rows_done:,} of {status.row_count:,} rows "
            "reviewed. Those can be read a page at a time."
        )
    return AuditResult(readings=status.readings, summary=status.summary)


def finished(service: Service, audit_id: str, seconds: float) -> Future[None]:
    """Resolves when the audit has ended, or after so many seconds."""
    return service.dispatcher.finished(audit_id, seconds)


def search(service: Service, caller: Caller, query: AuditQuery) -> Page[AuditRecord]:
    with service.store.read() as connection:
        found = audits.search(
            connection, caller.organisation, query.cursor, query.limit + 1, state=query.state
        )
    return page_of(found, query.limit, lambda record: record.submitted_sequence)


def cancel(service: Service, caller: Caller, audit_id: str) -> AuditStatus:
    """Stop the work. The rows already reviewed stay readable, and the trail records who stopped it."""
    caller.require("submit")
    find(service, caller, audit_id)
    with service.store.write() as connection:
        # Jobs first, as a chunk that is committing locks them, so that the two cannot deadlock.
        jobs.drop(connection, audit_id)
        body = Body(actor=caller.actor)
        audits.end(service.store, connection, caller.organisation, audit_id, kinds.AUDIT_CANCELLED, body)
    status = get(service, caller, audit_id)
    if status.state != "cancelled":
        raise ConflictError(f"Audit {audit_id} has already ended: it is {status.state}.")
    return status
