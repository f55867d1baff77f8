"""An inventory as records ready for review, with an account of how it was read."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import ExitStack, closing, contextmanager
from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, Literal, NamedTuple

import numpy as np
from pydantic import BaseModel, Field

from bridgecheck.inventory import essentials, targets
from bridgecheck.inventory.cells import stated_value
from bridgecheck.inventory.columns import Binding
from bridgecheck.inventory.formats import Format, read_mapping
from bridgecheck.inventory.particulars import particulars_of
from bridgecheck.inventory.refusal import about, refusal
from bridgecheck.inventory.rows import DescribedRow
from bridgecheck.inventory.set_inputs import DeclaredInputs
from bridgecheck.inventory.source import PackedRow, Source, id_hash
from bridgecheck.inventory.spans import settle_spans
from bridgecheck.inventory.supplement import Supplement
from bridgecheck_rules.errors import shown, suggestion
from bridgecheck_worker.reviewing.rows import InventoryRecord, Slip

Analysis = Literal["simplified", "auto", "refined"]
# Powers of two, so that a hash tree over the chunks is the tree over the rows. A published format gives too
# little to run a solver on, so its rows are quick and many go in a chunk.
SPARSE_CHUNK_ROWS, DETAILED_CHUNK_ROWS = 512, 64


@dataclass(frozen=True)
class InventoryFile:
    """A file and how to read it. `settings` are a mapping's encoding, delimiter, decimal or sheet."""

    path: Path
    mapping: Path | Mapping[str, Any] | None = None
    settings: Mapping[str, str | None] = field(default_factory=dict)
    shown_as: str = ""

    @property
    def name(self) -> str:
        return self.shown_as or self.path.name

    def read_mapping(self) -> Format:
        with about(f"mapping for {self.name}"):
            return read_mapping(self.mapping, **self.settings)


class ColumnReading(BaseModel):
    column: str
    read_as: str | None = Field(description="The field that it gives; null where the column is ignored.")
    unit: str = ""
    why: str = Field("", description="Why it is ignored.")


class Reading(BaseModel):
    """How one file was read."""

    file: str
    format: str
    layout: str
    records: int
    columns: list[ColumnReading]
    defaults: dict[str, Any] = Field({}, description="What the mapping supplies where a row is blank.")
    not_found: list[str] = Field([], description="Of span, skew and type, those that no bridge has.")
    warnings: list[str] = []

    @property
    def alarm(self) -> str:
        """What an output says before anything else. It is also the first of the warnings."""
        return essentials.warning(self.not_found) if self.not_found else ""

    @property
    def other_warnings(self) -> list[str]:
        return self.warnings[bool(self.not_found) :]


class UnreadChunk(NamedTuple):
    first_row: int
    rows: list[PackedRow]


class Inventory:
    def __init__(
        self, source: Source, readings: list[Reading], supplement: Supplement | None, common: targets.Values
    ) -> None:
        self.readings = readings
        self.count = source.count
        self._source, self._supplement, self._common = source, supplement, common
        stated = (entry for reading in reversed(readings) for entry in reading.defaults.items())
        self._defaults = {path: stated_value(path, value) for path, value in stated}
        self._usual = {
            name: self._defaults.pop(name) for name in targets.PARTICULARS if name in self._defaults
        }
        self._first_notes = [essentials.remark(readings[0].not_found)] if readings[0].not_found else []
        self._in_us = source.layout.in_us
        sparse = source.layout.recognise and not supplement and common["analysis"] == "simplified"
        self.chunk_rows = SPARSE_CHUNK_ROWS if sparse else DETAILED_CHUNK_ROWS
        ids, times = np.unique(np.frombuffer(source.scoped_ids, np.int64), return_counts=True)
        self._duplicates = set(ids[times > 1].tolist())

    def records(self) -> Iterator[InventoryRecord]:
        for row, (line, described) in enumerate(self._source.rows(), 1):
            yield self._record(row, line, described)

    def chunks(self) -> Iterator[list[InventoryRecord]]:
        records = self.records()
        while chunk := list(islice(records, self.chunk_rows)):
            yield chunk

    @property
    def can_be_read_in_parts(self) -> bool:
        """A second file is looked up through a connection, which processes cannot share."""
        return self._supplement is None

    def unread_chunks(self) -> Iterator[UnreadChunk]:
        rows, first = self._source.unread_rows(), 1
        while chunk := list(islice(rows, self.chunk_rows)):
            yield UnreadChunk(first, chunk)
            first += len(chunk)

    def read(self, chunk: UnreadChunk) -> list[InventoryRecord]:
        rows = enumerate(self._source.described(chunk.rows), chunk.first_row)
        return [self._record(row, line, described) for row, (line, described) in rows]

    def _record(self, row: int, line: int, described: DescribedRow) -> InventoryRecord:
        given_id = described.values.get(targets.ID)
        if given_id and self._supplement and not (described.errors or described.skipped):
            self._supplement.fill(described)
        values = self._defaults | described.values
        scope = values.pop(targets.ID_SCOPE, None) or ""
        found = particulars_of(self._usual | described.particulars, scope, self._in_us)
        found.name, found.kept = values.get(targets.NAME) or "", described.kept
        notes = self._first_notes + described.notes
        record = InventoryRecord(
            row, line, given_id or f"row {row}", {}, described.listed_as, notes, particulars=found
        )
        if described.skipped:
            record.skipped, record.notes = described.skipped, []
            return record
        record.rounding = described.rounding
        if not values.get(targets.TYPE):
            record.could_be = described.could_be
        record.duplicate_id = (
            bool(given_id and self._duplicates) and id_hash(record.id, scope) in self._duplicates
        )
        settle_spans(values, record.notes)
        record.slips = [note for note in record.notes if isinstance(note, Slip)]
        record.unreadable = " ".join(described.errors)
        if not record.unreadable:
            try:
                record.submission = targets.nested(values | self._common | {targets.ID: record.id})
            except ValueError as error:
                record.unreadable = str(error)
        return record


@contextmanager
def open_inventory(
    file: InventoryFile,
    second: InventoryFile | None = None,
    *,
    second_wins: bool = False,
    rule_sets: Sequence[str] | None = None,
    analysis: Analysis = "simplified",
    inputs: DeclaredInputs | None = None,
    fields_read: Collection[str] | None = None,
    keep: Sequence[str] = (),
    for_every_row: targets.Values | None = None,
) -> Iterator[Inventory]:
    """Raises InputError where a file cannot be read at all. A bad row becomes a record that says so.

    `inputs` are those that the rule sets declare. `keep` names columns of either file to carry along.
    `fields_read` are those that the sets read, so that the lack of any other raises no alarm.
    `for_every_row` gives fields, by path, that take the place of a row's own.
    """
    inputs = inputs or {}
    with ExitStack() as stack:
        scratch = Path(stack.enter_context(TemporaryDirectory(prefix="bridgecheck-")))
        source, reading = _open(file, scratch, inputs)
        sources, readings, supplement = [source], [reading], None
        if second:
            second_source, reading = _open(second, scratch, inputs)
            sources.append(second_source)
        _keep(keep, sources)
        if second:
            with about(second.name):
                supplement = stack.enter_context(
                    closing(Supplement(second_source, source, second_wins, scratch))
                )
            reading.warnings += filter(None, [supplement.unused()])
            readings.append(reading)
        defaults = (path for one in readings for path in one.defaults)
        if lacking := essentials.not_found(sources, defaults, fields_read):
            readings[0].not_found = lacking
            readings[0].warnings.insert(0, readings[0].alarm)
        common = {"analysis": analysis} | ({"rule_sets": list(rule_sets)} if rule_sets else {})
        yield Inventory(source, readings, supplement, common | (for_every_row or {}))


def _keep(headers: Sequence[str], sources: list[Source]) -> None:
    for header in headers:
        if not any(source.keep(header) for source in sources):
            known = [name for source in sources for name in source.table.header]
            raise refusal(f"There is no column {shown(header)} to keep. {suggestion(header, known)}")


def _open(file: InventoryFile, scratch: Path, inputs: DeclaredInputs) -> tuple[Source, Reading]:
    mapping = file.read_mapping()
    with about(file.name):
        source = Source(file.path, mapping, scratch, inputs)
    no_ids = source.column_of(targets.ID) is None
    return source, Reading(
        file=file.name,
        format=source.layout.title,
        layout=source.table.layout + (", decimal commas" if source.notation.decimal == "," else ""),
        records=source.count,
        columns=[column_reading(binding, inputs) for binding in source.bindings if binding.header],
        defaults=mapping.defaults,
        warnings=source.warnings + ["No column gives an id, so bridges are named by row."] * no_ids,
    )


def column_reading(binding: Binding, inputs: Collection[str] = ()) -> ColumnReading:
    name = " ".join(binding.header.split())[:200]
    if binding.gives == binding.column.input:
        if binding.gives not in inputs:
            return ColumnReading(column=name, read_as=None, why=f"no chosen rule set takes {binding.gives}")
        unit = binding.unit or binding.column.unit or ""
        return ColumnReading(column=name, read_as=targets.INPUTS + binding.gives, unit=unit)
    if not binding.field:
        fact = binding.column.fact
        return ColumnReading(
            column=name, read_as=fact and f"the format's code for {fact}", why=binding.column.why
        )
    spec = targets.SPECS.get(binding.field)
    unit = binding.unit or binding.column.unit or (spec.unit if spec else "")
    return ColumnReading(column=name, read_as=binding.field, unit=unit)
