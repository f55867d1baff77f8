"""Read an audit's results: by page, as files, or one row with its trace or its proof."""

import functools
from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import closing, contextmanager
from itertools import islice
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Literal

import orjson

from bridgecheck.inventory.auditing import review_record
from bridgecheck.inventory.result import AuditResult
from bridgecheck.inventory.viewing import filters_of, view_of
from bridgecheck.inventory.writers.geojson import geojson_blocks
from bridgecheck.inventory.writers.parquet import write_parquet
from bridgecheck.inventory.writers.short_lines import short_lines
from bridgecheck.inventory.writers.table import csv_blocks
from bridgecheck.inventory.writers.workbook import write_workbook
from bridgecheck.use_cases import audits
from bridgecheck.use_cases.access import Caller
from bridgecheck.use_cases.audit_filters import ALL_ROWS, RowFilter, RowQuery
from bridgecheck.use_cases.paging import Page, page_of
from bridgecheck.use_cases.service import Service
from bridgecheck_rules.errors import InputError
from bridgecheck_rules.review import Review
from bridgecheck_worker.errors import ConflictError, NotFoundError, SetupError
from bridgecheck_worker.records import audits as stored_audits
from bridgecheck_worker.records.audits import AuditRecord
from bridgecheck_worker.reviewing.chunks import outcomes_in, records_in
from bridgecheck_worker.reviewing.earlier import EarlierRow, departed, write_index
from bridgecheck_worker.reviewing.rows import RowResult
from bridgecheck_worker.reviewing.tally import Tally
from bridgecheck_worker.reviewing.view import EVERY_ROW, View
from bridgecheck_worker.trail import hash_tree, kinds, reading
from bridgecheck_worker.trail.row_proof import RowProof

FileFormat = Literal["jsonl", "short.jsonl", "csv", "xlsx", "parquet", "geojson"]
_BLOCK = 1 << 20
_ROWS_BETWEEN_TRIMS = 4096


def _part(service: Service, record: AuditRecord, number: int, name: stored_audits.Part) -> bytes | None:
    # A connection for each chunk, so that a slow download holds none.
    with service.store.read() as connection:
        return stored_audits.part(connection, record.audit_id, number, name)


@contextmanager
def _view(service: Service, caller: Caller, audit_id: str, asked: RowFilter) -> Iterator[View]:
    if not (asked.conditions() or asked.group_by or asked.since):
        yield EVERY_ROW
        return
    status = audits.get(service, caller, audit_id)
    trucks = status.summary.by_truck if status.summary else ()
    with TemporaryDirectory(prefix="bridgecheck-") as folder:
        index = Path(folder, "earlier") if asked.since else None
        view = view_of(asked.conditions(), asked.group_by, status.keep, trucks, index)
        if asked.since and index:
            earlier = audits.get(service, caller, asked.since)
            if earlier.state != "done" or set(earlier.rule_sets) != set(status.rule_sets):
                raise ConflictError(
                    f"Audit {asked.since} cannot be compared: it must be done, and under the same rule sets."
                )
            found = _matching(service, earlier, ALL_ROWS, EVERY_ROW)
            write_index(
                index,
                (
                    EarlierRow(one.row, one.id, one.name, one.state, one.verdict, one.broken, one.missing)
                    for one in found
                ),
            )
        yield view


def _matching(
    service: Service, record: AuditRecord, asked: RowFilter, view: View, after: int = 0
) -> Generator[RowResult]:
    needles = asked.needles()
    with view.applied() as shows:
        for number in range(after // record.chunk_rows, record.chunk_count):
            encoded = _part(service, record, number, "outcomes")
            if encoded is None and record.state == "running":
                return  # Going past a chunk that is still to come would make the cursor skip its rows.
            if encoded and all(needle in encoded for needle in needles):
                found = outcomes_in(encoded)
                yield from (one for one in found if one.row > after and asked.matches(one) and shows(one))


def _all_matching(service: Service, caller: Caller, audit_id: str, asked: RowFilter) -> Iterator[RowResult]:
    with _view(service, caller, audit_id, asked) as view:
        yield from _matching(service, audits.find(service, caller, audit_id), asked, view)


def summary(service: Service, caller: Caller, audit_id: str, asked: RowFilter = ALL_ROWS) -> AuditResult:
    """The signed summary, or one counted afresh over the rows asked for. The audit must be done."""
    whole = audits.result(service, caller, audit_id)
    if not asked.stated():
        return whole
    with _view(service, caller, audit_id, asked) as view:
        tally = Tally(view.group_by)
        for count, row in enumerate(
            _matching(service, audits.find(service, caller, audit_id), asked, view), 1
        ):
            tally.add(row)
            if count % _ROWS_BETWEEN_TRIMS == 0:
                tally.trim()
        counted = tally.summary(filters_of({**asked.exact_conditions(), **view.where}))
        if view.earlier and counted.comparison and not counted.filters:
            counted.comparison.left = departed(view.earlier)
    return AuditResult(readings=whole.readings, summary=counted)


def rows(service: Service, caller: Caller, audit_id: str, query: RowQuery) -> Page[RowResult]:
    """Rows of the results table, in input order. The cursor is a row's number."""
    record = audits.find(service, caller, audit_id)
    with (
        _view(service, caller, audit_id, query) as view,
        closing(_matching(service, record, query, view, query.cursor or 0)) as matching,
    ):
        found = list(islice(matching, query.limit + 1))
    page = page_of(found, query.limit, lambda outcome: outcome.row)
    if page.next_cursor is None and record.state == "running":
        page.next_cursor = found[-1].row if found else query.cursor or 0
    return page


def results(service: Service, caller: Caller, audit_id: str, query: RowQuery) -> Page[bytes]:
    """The same rows, each as its line of results.jsonl."""
    record, page = audits.find(service, caller, audit_id), rows(service, caller, audit_id, query)
    return Page(items=list(_lines_of(service, record, page.items)), next_cursor=page.next_cursor)


def _lines_of(service: Service, record: AuditRecord, outcomes: Iterable[RowResult]) -> Iterator[bytes]:
    lines_in = functools.lru_cache(1)(lambda number: _lines(service, record, number))
    places = (divmod(outcome.row - 1, record.chunk_rows) for outcome in outcomes)
    return (lines_in(number)[index] for number, index in places)


def _lines(service: Service, record: AuditRecord, number: int) -> list[bytes]:
    return (_part(service, record, number, "lines") or b"").split(b"\n")[:-1]


def download(
    service: Service, caller: Caller, audit_id: str, file_format: FileFormat, asked: RowFilter = ALL_ROWS
) -> Iterator[bytes]:
    """The file, block by block. Raises at once, not on the first block, unless the audit is done."""
    record, result = audits.find(service, caller, audit_id), summary(service, caller, audit_id, asked)
    if file_format == "jsonl" and not asked.stated():
        return (_part(service, record, number, "lines") or b"" for number in range(record.chunk_count))
    outcomes = _all_matching(service, caller, audit_id, asked)
    if file_format == "jsonl":
        return (line + b"\n" for line in _lines_of(service, record, outcomes))
    if file_format == "short.jsonl":
        parts = iter(lambda: list(islice(outcomes, record.chunk_rows)), [])
        return (short_lines(orjson.dumps(part)) for part in parts)
    if file_format == "xlsx":
        return _blocks_of_a_file(lambda path: write_workbook(path, outcomes, result))
    if file_format == "parquet":
        return _blocks_of_a_file(lambda path: write_parquet(path, outcomes, result.summary))
    return (csv_blocks if file_format == "csv" else geojson_blocks)(outcomes, result.summary)


def _blocks_of_a_file(write: Callable[[Path], None]) -> Iterator[bytes]:
    with TemporaryDirectory(prefix="bridgecheck-") as folder:
        write(path := Path(folder, "results"))
        with path.open("rb") as file:
            while block := file.read(_BLOCK):
                yield block


def _place(record: AuditRecord, row: int) -> tuple[int, int]:
    if not 1 <= row <= record.row_count:
        raise NotFoundError(f"There is no row {row}: the rows are numbered from 1 to {record.row_count}.")
    return divmod(row - 1, record.chunk_rows)


def review(service: Service, caller: Caller, audit_id: str, row: int) -> Review:
    """One row's review with its traces, worked again under the rules that the audit had."""
    record = audits.find(service, caller, audit_id)
    number, index = _place(record, row)
    with service.store.read() as connection:
        catalogue = stored_audits.catalogue_of(connection, caller.organisation, audit_id)
    try:
        found = review_record(records_in(_part(service, record, number, "records") or b"")[index], catalogue)
    except InputError as error:
        raise ConflictError(str(error)) from None
    if outcomes := _part(service, record, number, "outcomes"):
        recorded = next(islice(outcomes_in(outcomes), index, None)).verdict
        if recorded != found.verdict:
            found.warnings.insert(
                0, f"The audit recorded {recorded} for this row. This review was worked since."
            )
    return found


def proof(service: Service, caller: Caller, audit_id: str, row: int) -> RowProof:
    record = audits.find(service, caller, audit_id)
    number, index = _place(record, row)
    if record.state != "done":
        raise ConflictError(f"Audit {audit_id} is {record.state}. Only a finished audit's rows are signed.")
    with service.store.read() as connection:
        (entry,) = reading.about(connection, caller.organisation, audit_id, kinds.AUDIT_COMPLETED)
        roots = [bytes.fromhex(root) for root in stored_audits.hashes(connection, audit_id, "root")]
    lines = _lines(service, record, number)
    siblings = hash_tree.path([hash_tree.leaf_hash(line) for line in lines], index) + hash_tree.path(
        roots, number
    )
    found = RowProof(row=row, result=lines[index].decode(), path=[one.hex() for one in siblings], entry=entry)
    if fault := found.fault():
        raise SetupError(
            f"Row {row} of audit {audit_id} cannot be proved: {fault}. Run `bridgecheck trail verify`."
        )
    return found
