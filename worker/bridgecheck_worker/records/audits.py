"""An audit in the database: its row, which mirrors its trail entries, and its chunks."""

import functools
from collections.abc import Iterable
from dataclasses import asdict, dataclass
from typing import Any, Literal

import zstandard
from pydantic import BaseModel, Field
from sqlalchemy import Connection, insert, select, update

from bridgecheck_rules.catalogue import Catalogue
from bridgecheck_worker.errors import ConflictError, NotFoundError, SetupError
from bridgecheck_worker.records.rule_sets import RULE_SET_ROLE, stored_catalogue
from bridgecheck_worker.reviewing.chunks import ReviewedChunk
from bridgecheck_worker.reviewing.summary import Summary
from bridgecheck_worker.reviewing.tally import Tally
from bridgecheck_worker.store import documents
from bridgecheck_worker.store.database import Store, new_id
from bridgecheck_worker.store.digests import digest
from bridgecheck_worker.store.tables import audit_chunks, audits
from bridgecheck_worker.trail import hash_tree, kinds, reading
from bridgecheck_worker.trail.details import AuditCompleted, AuditSubmitted, Failure
from bridgecheck_worker.trail.format import Body, Header
from bridgecheck_worker.trail.writing import TrailWriter

State = Literal["running", "done", "cancelled", "failed"]
Part = Literal["records", "lines", "outcomes", "tally"]
ENDINGS: dict[str, State] = {
    kinds.AUDIT_COMPLETED: "done",
    kinds.AUDIT_CANCELLED: "cancelled",
    kinds.AUDIT_FAILED: "failed",
}


class AuditRecord(BaseModel):
    audit_id: str
    name: str = Field(description="The inventory's file name.")
    state: State
    row_count: int
    rows_done: int
    chunk_rows: int = Field(description="How many rows one task reviews.")
    message: str | None = Field(description="Why it failed.")
    created_at: str
    created_by: str
    finished_at: str | None
    request_digest: str
    summary_digest: str | None
    root: str | None = Field(description="The root of the hash tree over the rows' results.")
    submitted_sequence: int = Field(description="The trail entry that records the upload.")
    trail_sequence: int | None = Field(description="The trail entry that records the outcome.")

    @property
    def chunk_count(self) -> int:
        return -(-self.row_count // self.chunk_rows)


@dataclass(frozen=True)
class PackedResults:
    """A reviewed chunk as its row holds it. Packing is slow, so it is done before the transaction."""

    root: str
    outcomes_digest: str
    lines: bytes
    outcomes: bytes
    tally: bytes


def search(
    connection: Connection, organisation: str, before: int | None = None, limit: int = 1, **equal_to: object
) -> list[AuditRecord]:
    """Newest first. A column whose wanted value is None may hold anything."""
    query = select(audits).where(audits.c.organisation == organisation)
    query = query.where(*(audits.c[name] == value for name, value in equal_to.items() if value is not None))
    if before is not None:
        query = query.where(audits.c.submitted_sequence < before)
    rows = connection.execute(query.order_by(audits.c.submitted_sequence.desc()).limit(limit))
    return [AuditRecord.model_validate(row._asdict()) for row in rows]


def find(connection: Connection, organisation: str, audit_id: str) -> AuditRecord:
    if audit_id.isalnum() and (found := search(connection, organisation, audit_id=audit_id)):
        return found[0]
    raise NotFoundError(f"There is no audit with the id {audit_id!r}.")


def repeated(trail: TrailWriter, idempotency_key: str, request_digest: str) -> AuditRecord | None:
    """The audit that an earlier request with this key made."""
    found = search(trail.connection, trail.organisation, idempotency_key=idempotency_key)
    if found and found[0].request_digest != request_digest:
        raise ConflictError("This Idempotency-Key was used for a different audit. Use a new key.")
    return found[0] if found else None


def record_submission(trail: TrailWriter, body: Body, idempotency_key: str | None) -> AuditRecord:
    """The caller adds the chunks and their jobs in the same transaction."""
    entry = trail.append(kinds.AUDIT_SUBMITTED, new_id(), body)
    columns = {**submission_columns(entry.header, body), "rows_done": 0}
    trail.connection.execute(insert(audits), {**columns, "idempotency_key": idempotency_key})
    return AuditRecord.model_validate(columns)


def add_chunk(connection: Connection, audit_id: str, number: int, packed_records: bytes) -> None:
    chunk = {"audit_id": audit_id, "number": number, "records": packed_records}
    connection.execute(insert(audit_chunks), chunk)


def record_chunk(
    connection: Connection, audit_id: str, number: int, results: PackedResults, rows: int
) -> bool:
    """Keep a chunk's results and count its rows as done. True for the chunk that completes the audit."""
    place = (audit_chunks.c.audit_id == audit_id, audit_chunks.c.number == number)
    connection.execute(update(audit_chunks).where(*place).values(asdict(results)))
    progress = update(audits).where(audits.c.audit_id == audit_id).values(rows_done=audits.c.rows_done + rows)
    done, total = connection.execute(progress.returning(audits.c.rows_done, audits.c.row_count)).one()
    return bool(done == total)


def submission_columns(header: Header, body: Body) -> dict[str, Any]:
    """The row that an `audit.submitted` entry stands for."""
    details = AuditSubmitted.of(body)
    return {
        "audit_id": header.subject,
        "organisation": header.organisation,
        "submitted_sequence": header.sequence,
        "request_digest": body.documents["request"],
        "name": details.name,
        "row_count": details.row_count,
        "chunk_rows": details.chunk_rows,
        "created_at": header.at,
        "created_by": body.actor.name,
        "state": "running",
        **dict.fromkeys(("message", "summary_digest", "root", "finished_at", "trail_sequence")),
    }


def ending_columns(header: Header, body: Body) -> dict[str, Any]:
    """What the entry that ends an audit changes in that row."""
    return {
        "state": ENDINGS[header.kind],
        "message": Failure.of(body).message if header.kind == kinds.AUDIT_FAILED else None,
        "summary_digest": body.documents.get("summary"),
        "root": AuditCompleted.of(body).root if header.kind == kinds.AUDIT_COMPLETED else None,
        "finished_at": header.at,
        "trail_sequence": header.sequence,
    }


def end(
    store: Store, connection: Connection, organisation: str, audit_id: str, kind: str, body: Body
) -> None:
    """Record how the audit ended, unless it has ended already."""
    this = audits.c.audit_id == audit_id
    ending = update(audits).where(this, audits.c.state == "running").values(state=ENDINGS[kind])
    if connection.execute(ending).rowcount:
        entry = TrailWriter(connection, store.keyring, organisation).append(kind, audit_id, body)
        connection.execute(update(audits).where(this).values(ending_columns(entry.header, body)))


def pack(content: bytes) -> bytes:
    """Rows repeat each other over more than the 32 kB that zlib looks back."""
    return zstandard.ZstdCompressor(level=3, write_checksum=True).compress(content)


def pack_results(chunk: ReviewedChunk) -> PackedResults:
    return PackedResults(
        root=root_of_lines(chunk.lines),
        outcomes_digest=digest(chunk.outcomes),
        lines=pack(b"\n".join([*chunk.lines, b""])),
        outcomes=pack(chunk.outcomes),
        tally=pack(chunk.tally),
    )


def part(connection: Connection, audit_id: str, number: int, name: Part) -> bytes | None:
    """None where the chunk has not been reviewed."""
    place = (audit_chunks.c.audit_id == audit_id, audit_chunks.c.number == number)
    packed = connection.scalar(select(audit_chunks.c[name]).where(*place))
    try:
        return None if packed is None else zstandard.decompress(packed)
    except zstandard.ZstdError:
        raise SetupError(f"Chunk {number} of audit {audit_id} is damaged. Restore from a backup.") from None


def hashes(connection: Connection, audit_id: str, name: Literal["root", "outcomes_digest"]) -> list[str]:
    query = select(audit_chunks.c[name]).where(audit_chunks.c.audit_id == audit_id)
    return list(connection.scalars(query.order_by(audit_chunks.c.number)))


def root_of_lines(lines: Iterable[bytes]) -> str:
    return hash_tree.root([hash_tree.leaf_hash(line) for line in lines]).hex()


def root_of_chunks(roots: Iterable[str]) -> str:
    return hash_tree.root([bytes.fromhex(root) for root in roots]).hex()


def digest_of_all(digests: Iterable[str]) -> str:
    return digest("\n".join(digests).encode())


def summary_so_far(connection: Connection, record: AuditRecord) -> Summary:
    tally = Tally()
    for number in range(record.chunk_count):
        if counted := part(connection, record.audit_id, number, "tally"):
            tally.merge(counted)
    return tally.summary()


def rule_sets_of(connection: Connection, organisation: str, audit_id: str) -> dict[str, str]:
    (entry,) = reading.about(connection, organisation, audit_id, kinds.AUDIT_SUBMITTED)
    cited = Body.model_validate(entry.body).documents
    return {role: name for role, name in cited.items() if role.startswith(RULE_SET_ROLE)}


def catalogue_of(connection: Connection, organisation: str, audit_id: str) -> Catalogue:
    """The rules as they were at the upload, so that every row meets the same, whatever is deployed since."""
    cited = rule_sets_of(connection, organisation, audit_id)
    return _catalogue(tuple((role, documents.get(connection, name)) for role, name in sorted(cited.items())))


@functools.lru_cache(maxsize=4)
def _catalogue(sets: tuple[tuple[str, bytes], ...]) -> Catalogue:
    return stored_catalogue(dict(sets))
