"""One file, recognised and surveyed, so that its rows can be read one at a time."""

from array import array
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from itertools import islice
from pathlib import Path

from bridgecheck.inventory import columns, dialects, limits, targets
from bridgecheck.inventory.cells import clean_text, stated_value
from bridgecheck.inventory.columns import Binding
from bridgecheck.inventory.formats import Format, key
from bridgecheck.inventory.numbers import Notation, marks_shown
from bridgecheck.inventory.refusal import refusal, too_many_records
from bridgecheck.inventory.rows import CodeReader, DescribedRow, RowReader
from bridgecheck.inventory.set_inputs import DeclaredInputs, InputsReader
from bridgecheck.inventory.tables import open_table
from bridgecheck.inventory.tables.base import Cells, InputTable, Row, Unreadable, is_blank, text_of
from bridgecheck_rules.errors import shown

_MAPPING_HINT = "Write a mapping with --write-mapping, fill it in, and pass it with --mapping."
# Bridges are longer than this, so a column that goes as low holds the number of spans.
_LOW_SPAN_COUNT = 3
_LONGEST_KEPT = 1000
_TOTALS = ("total", "totals", "subtotal", "grand total")
_BETWEEN_CELLS = "\x1f"

PackedRow = tuple[int, Cells | Unreadable | str]


def id_hash(bridge_id: str, scope: str = "") -> int:
    """Ids match whatever their case and spacing. Good within one process only."""
    return hash((" ".join(bridge_id.split()).casefold(), key(scope)))


def open_with_header(path: Path, mapping: Format, scratch: Path) -> tuple[InputTable, Format]:
    table = open_table(path, mapping, lambda cells: columns.header_score(cells, mapping), scratch)
    return table, columns.recognise(table.header, mapping)


def first_rows(table: InputTable) -> list[Cells]:
    return [
        cells for _, cells in islice(table.rows(), dialects.SAMPLE_ROWS) if not isinstance(cells, Unreadable)
    ]


class Source:
    """A first pass counts the records and finds what only the whole file shows, such as its decimal mark."""

    def __init__(
        self, path: Path, mapping: Format, scratch: Path, inputs: DeclaredInputs | None = None
    ) -> None:
        self.table, self.layout = open_with_header(path, mapping, scratch)
        self.bindings = columns.bind(self.table.header, self.layout, mapping, self.table.keyed)
        if not self.layout.recognise and not columns.header_score(self.table.header, mapping):
            names = ", ".join(shown(name, 30) for name in self.table.header[:12])
            raise refusal(f"No column describes a bridge by a known name: {names}. {_MAPPING_HINT}")
        self.warnings = list(self.table.warnings)
        self._width = max(index for index, name in enumerate(self.table.header, 1) if name)
        self._totals_line = 0
        self._unit_line = self._take_unit_row()
        if self.layout.name == "owner":
            self.bindings, self.layout = dialects.with_nbi_words(
                self.bindings, self.layout, first_rows(self.table)
            )
        elif self.layout.units_vary:
            self.bindings, assumed = dialects.with_units_settled(self.bindings, first_rows(self.table))
            self.warnings += assumed
        self._facts = CodeReader(self.bindings, _checked(mapping).rules + self.layout.rules)
        self.count = 0
        self.scoped_ids = array("q")
        self._widths: Counter[int] = Counter()
        self._keeps_empty_cells = False
        self.notation = self._survey(mapping.decimal)
        if self._totals_line:
            self.warnings.append(f"Rows of totals, such as line {self._totals_line}, are left out.")
        self._check_assumed_units()
        self._read_row = RowReader(self.bindings, self._facts, self.notation, self.layout)
        # Only FHWA's delimited files are known to hold a rating factor as a weight.
        as_tonnes = self.layout.factors_as_tonnes and not self.table.layout.startswith("fixed-width")
        self._read_inputs = InputsReader(self.bindings, self.notation, inputs or {}, as_tonnes)
        self._kept: dict[str, int] = {}
        self._rules = mapping.rules + self.layout.rules

    @property
    def fields(self) -> set[str]:
        """Those that some column or rule can give."""
        facts = {binding.column.fact for binding in self.bindings}
        found = {binding.field for binding in self.bindings}
        for binding in self.bindings:
            found.update(*(said for said in binding.column.values.values() if isinstance(said, dict)))
        return found.union(*(rule.set for rule in self._rules if facts >= rule.when.keys()))

    def keep(self, header: str) -> bool:
        """Carries a column's text along with each row. Returns whether the file has that column."""
        alike = [index for index, name in enumerate(self.table.header) if key(name) == key(header) != ""]
        if alike:
            self._kept[header] = next((at for at in alike if self.table.header[at] == header), alike[0])
        return bool(alike)

    def ids(self) -> Iterator[tuple[str, str]]:
        """The id of each bridge that has one, with the state within which it is unique."""
        read = self._id_reader()
        found = (read(self._padded(c)) for _, c in self._records() if not isinstance(c, Unreadable))
        return filter(None, found)

    def _id_reader(self) -> Callable[[Cells], tuple[str, str] | None]:
        id_column, scope_column = self.column_of(targets.ID), self.column_of(targets.ID_SCOPE)

        def read(cells: Cells) -> tuple[str, str] | None:
            bridge_id = clean_text(cells[id_column]) if id_column is not None else ""
            if not bridge_id or self._facts(cells).skipped:
                return None
            return bridge_id, clean_text(cells[scope_column]) if scope_column is not None else ""

        return read

    def column_of(self, field: str) -> int | None:
        return next((binding.index for binding in self.bindings if binding.field == field), None)

    def rows(self) -> Iterator[tuple[int, DescribedRow]]:
        return self.described(self._records())

    def unread_rows(self) -> Iterator[PackedRow]:
        """For another process to read. One text crosses to it much sooner than a list of many."""
        for line, cells in self._records():
            if self.table.delimiter and not isinstance(cells, Unreadable):
                joined = _BETWEEN_CELLS.join(cells)
                yield line, joined if joined.count(_BETWEEN_CELLS) == len(cells) - 1 else cells
            else:
                yield line, cells

    def described(self, rows: Iterable[PackedRow]) -> Iterator[tuple[int, DescribedRow]]:
        id_column, read_inputs = self.column_of(targets.ID), self._read_inputs or None
        for line, packed in rows:
            cells = packed.split(_BETWEEN_CELLS) if isinstance(packed, str) else packed
            if isinstance(cells, Unreadable):
                yield line, DescribedRow(errors=[cells.reason])
            elif fault := self._wrong_width(cells):
                bridge_id = clean_text(self._padded(cells)[id_column])[:200] if id_column is not None else ""
                yield line, DescribedRow({targets.ID: bridge_id}, errors=[fault])
            else:
                row = self._read_row(padded := self._padded(cells))
                if read_inputs:
                    row.values = read_inputs(padded, row.notes) | row.values
                if self._kept:
                    row.kept = {
                        name: clean_text(padded[at])[:_LONGEST_KEPT] for name, at in self._kept.items()
                    }
                if self.table.delimiter and len(cells) < self._width:
                    row.notes.append("The row has fewer cells than the header; the last are taken as empty")
                yield line, row

    def _records(self) -> Iterator[Row]:
        header, id_column = self.table.header, self.column_of(targets.ID) or 0
        for line, cells in self.table.rows():
            if isinstance(cells, Unreadable):
                yield line, cells
            elif not is_blank(cells) and (self.table.keyed or line != self._unit_line):
                repeats_header = text_of(cells[0]) == header[0] and list(map(text_of, cells)) == header
                if len(cells) > id_column and text_of(cells[id_column]).lower().rstrip(":") in _TOTALS:
                    self._totals_line = line
                elif not repeats_header:
                    yield line, cells

    def _padded(self, cells: Cells) -> Cells:
        return cells if len(cells) >= self._width else [*cells, *[None] * (self._width - len(cells))]

    def _wrong_width(self, cells: Cells) -> str:
        """A lost or extra separator moves values into the wrong columns, so such a row is not read."""
        found, expected = len(cells), len(self.table.header)
        if not self.table.delimiter or self._width <= found <= expected:
            return ""
        if found > expected:
            if is_blank(cells[expected:]) and found == self._widths.most_common(1)[0][0]:
                return ""
            mend = f"Put a value that holds {self.table.delimiter!r} in double quotes."
        elif self._keeps_empty_cells or self.layout.recognise or found * 2 <= self._width:
            mend = "Give every cell, even an empty one."
        else:
            return ""
        return f"The row has {found} cells and the header has {expected}. {mend}"

    def _take_unit_row(self) -> int:
        self._unit_line = -1
        line, cells = next(self._records(), (0, Unreadable("")))
        if self.table.keyed or isinstance(cells, Unreadable):
            return -1
        with_units = columns.unit_row(cells, self.bindings)
        self.bindings = with_units or self.bindings
        return line if with_units else -1

    def _survey(self, stated_decimal: str | None) -> Notation:
        numeric = [b for b in self.bindings if _is_numeric(b)]
        # Commas may part the items of a list, except in a file that needs no commas to part its cells.
        telling = [b.index for b in numeric if b.field != targets.SPANS or self.table.delimiter == ";"]
        bare_spans = next((b.index for b in numeric if _may_count_spans(b)), None)
        read_id = self._id_reader()
        marks: set[str] = set()
        span_texts: set[str] = set()
        for _, found in self._records():
            self.count += 1
            if self.count > limits.MAX_RECORDS:
                raise too_many_records()
            if isinstance(found, Unreadable):
                continue
            self._widths[len(found)] += 1
            self._keeps_empty_cells |= len(found) == self._width and found[-1] == ""
            cells = self._padded(found)
            for index in telling:
                cell = cells[index]
                if type(cell) is str and ("," in cell or ("." not in marks and "." in cell)):
                    marks |= marks_shown(cell[:100])
            if bare_spans is not None and len(span_texts) < 1000:
                cell = cells[bare_spans]
                span_texts.add("list" if isinstance(cell, list) else text_of(cell)[:100])
            if named := read_id(cells):
                self.scoped_ids.append(id_hash(*named))
        if not self.count:
            raise refusal("The file has a header but no records.")
        _check_not_counts(span_texts - {""})
        decimal = stated_decimal or (marks.pop() if len(marks) == 1 else "")
        return Notation(decimal, point_is_usual=self.table.delimiter != ";")

    def _check_assumed_units(self) -> None:
        lengths = [
            b for b in self.bindings if b.field in targets.SPECS and targets.SPECS[b.field].unit == "m"
        ]
        bare = [b for b in lengths if not (b.unit or b.column.unit or b.header == b.field)]
        bare = [binding for binding in bare if self._has_bare_number(binding)]
        if not bare:
            return
        names = ", ".join(shown(binding.header) for binding in bare)
        mend = "Put the unit in the header, as in 'Width (ft)', or in a mapping file."
        if imperial := next((b for b in lengths if b.unit and dialects.is_imperial(b.unit)), None):
            raise refusal(
                f"No unit is given for {names}, while {shown(imperial.header)} is not metric. {mend}"
            )
        self.warnings.append(
            f"No unit is given for {names}, so bare numbers there are read as metres. {mend}"
        )

    def _has_bare_number(self, binding: Binding) -> bool:
        cells = (self._padded(c)[binding.index] for _, c in self._records() if not isinstance(c, Unreadable))
        return any(text_of(cell).rstrip("]")[-1:].isdigit() for cell in cells)


def _checked(mapping: Format) -> Format:
    stated = [mapping.defaults, *(rule.set for rule in mapping.rules)]
    for column in mapping.columns.values():
        if column.field and not column.fact:
            stated += [m if isinstance(m, dict) else {column.field: m} for m in column.values.values()]
    for path, value in (entry for values in stated for entry in values.items()):
        try:
            stated_value(path, value)
        except ValueError as error:
            raise refusal(f"The mapping's value for {path}: {error}") from None
    return mapping


def _is_numeric(binding: Binding) -> bool:
    spec = targets.SPECS.get(binding.field)
    if binding.field in targets.PARTICULARS:
        return False
    return bool(spec.range) if spec else binding.field.startswith(targets.DESIGN_VALUES)


def _may_count_spans(binding: Binding) -> bool:
    return binding.field == targets.SPANS and columns.is_bare_spans(binding)


def _check_not_counts(texts: set[str]) -> None:
    if (
        texts
        and all(map(str.isdecimal, texts))
        and 0 < min(int(text) or 99 for text in texts) <= _LOW_SPAN_COUNT
    ):
        raise refusal(
            "Column 'Spans' could hold the number of spans or their lengths. "
            "Head it 'Number of spans' or 'Spans (m)', or say which in a mapping file."
        )
