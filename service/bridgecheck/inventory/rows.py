"""Turns one row of cells into a bridge's values."""

from dataclasses import dataclass, field
from fnmatch import fnmatchcase
from functools import lru_cache

from bridgecheck.inventory import targets
from bridgecheck.inventory.cells import CellReader, clean_text, stated_value
from bridgecheck.inventory.columns import Binding
from bridgecheck.inventory.formats import Format, Rule, key
from bridgecheck.inventory.numbers import Notation
from bridgecheck.inventory.particulars import ParticularsReader
from bridgecheck.inventory.spans import check_against_length, count_approach_spans
from bridgecheck.inventory.tables.base import Cells, text_of
from bridgecheck_rules.errors import shown

_LONGEST_FACT = 100


@dataclass(slots=True)
class DescribedRow:
    values: targets.Values = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    errors: list[str] = field(default_factory=list)
    listed_as: str = ""
    skipped: str = ""
    could_be: list[str] = field(default_factory=list)
    particulars: targets.Values = field(default_factory=dict)
    kept: dict[str, str] = field(default_factory=dict)
    rounding: float = 0


class CodeReader:
    """Applies a format's rules to the codes in a row, once for each combination."""

    def __init__(self, bindings: list[Binding], rules: list[Rule]) -> None:
        self._bindings = [binding for binding in bindings if binding.column.fact]
        self._labels = [
            {key(code): str(name) for code, name in b.column.values.items()} for b in self._bindings
        ]
        self._rules = [
            (rule, {fact: [key(value) for value in values] for fact, values in rule.when.items()})
            for rule in rules
        ]
        self._remembered = lru_cache(8192, typed=True)(self._conclude)
        self._indexes = [binding.index for binding in self._bindings]

    def __call__(self, cells: Cells) -> DescribedRow:
        codes = tuple([cells[index] for index in self._indexes])
        try:
            return self._remembered(*codes)
        except TypeError:  # A JSON list cannot be looked up.
            return self._conclude(*codes)

    def _conclude(self, *codes: object) -> DescribedRow:
        facts = {}
        for binding, labels, code in zip(self._bindings, self._labels, codes, strict=True):
            if text := clean_text(code)[:_LONGEST_FACT]:
                facts[str(binding.column.fact)] = labels.get(key(text)) or labels.get(
                    key(text.split(" - ")[0]), text
                )
        described = DescribedRow(listed_as=facts.get("form", ""))
        keys = {fact: key(text) for fact, text in facts.items()}
        for rule, conditions in self._rules:
            if all(
                fact in keys and any(fnmatchcase(keys[fact], pattern) for pattern in patterns)
                for fact, patterns in conditions.items()
            ):
                if rule.could_be and targets.TYPE in described.values:
                    continue
                described.could_be = described.could_be or rule.could_be
                described.values = {p: stated_value(p, v) for p, v in rule.set.items()} | described.values
                described.notes += [rule.note.removesuffix(".")] if rule.note else []
                described.skipped = described.skipped or rule.skip
        return described


class RowReader:
    def __init__(
        self, bindings: list[Binding], facts: CodeReader, notation: Notation, layout: Format
    ) -> None:
        self._readers = [
            (b.index, b.field, CellReader(b, notation, layout.lenient))
            for b in bindings
            if b.field and b.field not in targets.PARTICULARS
        ]
        self._particulars = ParticularsReader(bindings, notation)
        self._rounding = layout.rounding
        self._is_published = bool(layout.recognise)
        # The NBI's item 45 leaves out the approach spans.
        self._counts_every_span = all(b.column.input != "nbi_main_spans" for b in bindings) or any(
            b.field == targets.APPROACH_SPANS for b in bindings
        )
        self._facts = facts
        self._type_column = next((b.index for b in bindings if b.field == targets.TYPE), None)
        spans = [binding for binding in bindings if binding.field == targets.SPANS]
        self._numbered_spans = [b.index for b in spans if any(map(str.isdigit, b.header))]

    def __call__(self, cells: Cells) -> DescribedRow:
        concluded = self._facts(cells)
        about = self._particulars(cells)
        row = DescribedRow(
            {},
            concluded.notes.copy(),
            [],
            concluded.listed_as,
            concluded.skipped,
            concluded.could_be,
            about,
            {},
            self._rounding,
        )
        values, implied = row.values, concluded.values
        for index, path, reader in self._readers:
            cell = cells[index]
            given, note, error = reader.read_text(cell) if type(cell) is str else reader.read(cell)
            if not given:
                row.errors += [error] if error else []
                continue
            if note and path != targets.OVERALL_LENGTH:
                row.notes.append(note)
            if path in values:
                self._add_again(row, path, given.get(path), index)
            elif len(given) == 1 and path in given:
                values.update(given)
            else:
                implied = implied | given
        if len(self._numbered_spans) > 1:
            self._check_no_gap(row, cells)
        if self._type_column is not None and not row.listed_as:
            row.listed_as = clean_text(cells[self._type_column])[:_LONGEST_FACT]
        row.values = values = implied | values
        count_approach_spans(values)
        check_against_length(values, row.notes, self._counts_every_span)
        crosses = about.get(targets.CROSSES)
        if crosses or self._is_published:
            name = values.get(targets.NAME) or about.get(targets.ROUTE)
            parts = (name, None if crosses and crosses in (values.get(targets.NAME) or "") else crosses)
            values[targets.NAME] = " over ".join(filter(None, parts))[: targets.LONGEST_NAME] or None
        return row

    def _add_again(self, row: DescribedRow, path: str, value: object, index: int) -> None:
        earlier = row.values[path]
        if path == targets.SPANS and index in self._numbered_spans:
            row.values[path] = earlier + value if earlier and value else None
        elif path == targets.APPROACH_SPANS:
            row.values[path] = None if None in (earlier, value) else earlier + value
        elif path not in (targets.ID, targets.NAME) and earlier != value:
            row.errors.append(f"{path} is given twice, as {shown(earlier)} and {shown(value)}. Keep one.")

    def _check_no_gap(self, row: DescribedRow, cells: Cells) -> None:
        filled = [place for place, index in enumerate(self._numbered_spans, 1) if text_of(cells[index])]
        if len(row.values.get(targets.SPANS) or ()) not in (0, *filled[-1:]):
            row.values[targets.SPANS] = None
            row.notes.append("A numbered span is missing, so the spans are unknown")
