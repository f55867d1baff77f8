"""Matches a file's headers to fields: by the user's mapping, then a published format, then common names."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache, lru_cache

from bridgecheck.inventory import targets
from bridgecheck.inventory.formats import AUTO, IGNORE, Column, Format, built_in, built_in_formats, key
from bridgecheck.inventory.refusal import refusal
from bridgecheck.inventory.tables.base import Cells, text_of
from bridgecheck_rules import units
from bridgecheck_rules.errors import InputError, shown, spelling_hint, suggestion

_LONGEST_HEADER = 120
_BRACKETED = re.compile(r"(.*?)\s*[(\[]\s*(?:in\s+)?([^()\[\]]+?)\s*[)\]]\W*", re.IGNORECASE).fullmatch
_SUFFIXED = re.compile(r"(.*?)(?:\s+in\s+|[\s_,/.-]+|(?=°))([^\s_,/.-]+)\.?", re.IGNORECASE).fullmatch
_CAMEL_CASE = re.compile(r"(.*[a-z])(M|Mm|MM|Ft|Feet|In|Deg)").fullmatch
_NO_UNIT = re.compile(r"\s*[(\[](-|no\.?|y/n|yes/no)[)\]]$", re.IGNORECASE)
_UNKNOWN_NAME = Column(field=IGNORE, why="not a name that bridgecheck knows")


@dataclass(frozen=True)
class Binding:
    """How one column is read. `rank` orders the columns that compete for the id or the name."""

    index: int
    header: str
    column: Column
    unit: str = ""
    rank: int = 0
    mapped: bool = False

    @property
    def field(self) -> str:
        """Empty for a column that is ignored, or that only the format's rules read."""
        return "" if self.column.field == IGNORE else self.column.field or ""

    @property
    def is_read(self) -> bool:
        return bool(self.gives)

    @property
    def gives(self) -> str:
        return self.field or self.column.fact or self.column.input or ""

    def ignored(self, why: str) -> "Binding":
        return Binding(self.index, self.header, Column(field=IGNORE, why=why))


class _Names:
    """The headers that one format knows."""

    def __init__(self, layout: Format) -> None:
        self.layout = layout
        self._patterns = [
            (re.compile(column.pattern, re.I), rank, column)
            for rank, column in enumerate(layout.columns.values())
            if column.pattern
        ]
        self._by_key: dict[str, tuple[int, Column]] = {}
        for name, column in layout.columns.items():
            # An inherited column goes by its pattern alone: its old name stands for other units.
            for alias in () if layout.format else (name, *column.also):
                self._by_key.setdefault(key(alias), (len(self._by_key), column))
        if layout.name == "owner":
            for path in targets.SPECS:
                for alias in (path, path.removeprefix("bridge."), path.removeprefix("loading.")):
                    self._by_key.setdefault(key(alias), (len(self._by_key), Column(field=path)))

    def bind(self, index: int, header: str) -> Binding | None:
        for name, unit, sure in _readings(header):
            rank, column = self._by_key.get(key(name)) or self._by_pattern(name)
            if column and (not unit or _takes(column, unit) or (sure and _is_meant_as_unit(column, unit))):
                return Binding(index, header, column, unit, rank)
        return None

    def _by_pattern(self, name: str) -> tuple[int, Column | None]:
        if self.layout.name == "owner":
            if targets.is_open(name.lower()) and " " not in name:
                return 0, Column(field=name.lower() if name.isupper() else name[0].lower() + name[1:])
            if re.fullmatch(r"span(length)?\d{1,3}", key(name)):
                return 0, Column(field=targets.SPANS)
        matches = ((rank, column) for pattern, rank, column in self._patterns if pattern.fullmatch(name))
        rank, column = next(matches, (0, None))
        # A pattern would swallow the unit too; the header's next reading keeps it apart.
        return rank, None if column and _unit_in(name) else column

    def recognises(self, headers: Sequence[str]) -> bool:
        found = [binding.column for header in headers if (binding := self.bind(0, header))]
        columns = self.layout.columns
        return any(all(columns[name] in found for name in names) for names in self.layout.recognise)


@cache
def _names(format_name: str) -> _Names:
    return _Names(built_in(format_name))


@lru_cache(maxsize=4096)
def _readings(header: str) -> list[tuple[str, str, bool]]:
    """Each way to split a header into a name and a unit, and whether brackets mark the unit."""
    if len(header) > _LONGEST_HEADER or not any(map(str.isalpha, header)):
        return []
    text = " ".join(unicodedata.normalize("NFKC", header.replace("º", "°")).split()).strip("'* ")
    text = _NO_UNIT.sub("", text)
    bracketed = _BRACKETED(text)
    # A mark for feet or inches is a unit, though `key` would drop it as punctuation.
    readings = [] if text.endswith('"') or (bracketed and not key(bracketed[2])) else [(text, "", False)]
    if split := bracketed or _SUFFIXED(text) or _CAMEL_CASE(text):
        readings.append((split[1], split[2], bool(bracketed)))
    return readings


def _converts(unit: str, target: str) -> bool:
    try:
        return bool(units.factor(unit, target))
    except units.UnitError:
        return False


def _is_unit(text: str) -> bool:
    return any(_converts(text, target) for target in ("m", "deg", "m^2", "m^4", "kN", "kN*m", "MPa", "kg"))


def _is_meant_as_unit(column: Column, bracketed: str) -> bool:
    """A wrong unit is an error to report, but "Span (clear)" is just another name."""
    return targets.is_open(column.field or "") or _is_unit(bracketed)


def _unit_in(header: str) -> str:
    return next((unit for _, unit, sure in _readings(header) if sure and _is_unit(unit)), "")


def _takes(column: Column, unit: str) -> bool:
    spec = targets.SPECS.get(column.field or "")
    if column.field == IGNORE:
        return _is_unit(unit)
    target = spec.unit if spec else column.input_unit
    return bool(target and _converts(unit, target))


def recognise(headers: Sequence[str], mapping: Format) -> Format:
    if mapping.format:
        return built_in(mapping.format)
    return next((f for f in built_in_formats() if _names(f.name).recognises(headers)), built_in("owner"))


def _bind_each(headers: Sequence[str], layout: Format, mapping: Format) -> Iterator[Binding]:
    stated = {key(name): column for name, column in mapping.columns.items()}
    present = {key(header) for header in headers}
    for index, header in enumerate(headers):
        found = _names(layout.name).bind(index, header)
        if not found and (found := _names("owner").bind(index, header)):
            found = replace(found, rank=found.rank + len(layout.columns) * 100)
        found = found or Binding(index, header, _UNKNOWN_NAME)
        if found.column.beside and key(found.column.beside) not in present:
            found = found.ignored(f"its meaning is not sure without a column {found.column.beside}")
        elif found.field in targets.PARTICULARS and found.unit and not _takes(found.column, found.unit):
            found = found.ignored(f"{found.field} is not measured in {found.unit}")
        elif found.field == targets.DETOUR and not (found.unit or found.column.unit):
            found = found.ignored("its header gives no unit")
        column = mapping.columns.get(header) or stated.get(key(header))
        yield _as_mapped(found, column) if column and column.field != AUTO else found


def _as_mapped(found: Binding, column: Column) -> Binding:
    if column.field == IGNORE:
        return found.ignored("the mapping says so")
    if column.field and column.field != found.field:
        unit = next((unit for _, unit, _ in _readings(found.header) if unit and _takes(column, unit)), "")
        unit = unit or _unit_in(found.header)
        found = Binding(found.index, found.header, Column(), unit)
    merged = found.column.model_copy(update=column.model_dump(exclude_unset=True))
    return replace(found, column=merged, unit=column.unit or found.unit, mapped=True)


def header_score(cells: Cells, mapping: Format) -> int:
    """How many cells of a row are known headers; nothing, unless they could describe a bridge."""
    headers = [text_of(cell) for cell in cells[:400]]
    layout = recognise(headers, mapping)
    bindings = [binding for binding in _bind_each(headers, layout, mapping) if binding.is_read]
    describes = layout.recognise or any(
        (b.mapped and b.field not in targets.PARTICULARS) or targets.describes_bridge(b.field)
        for b in bindings
    )
    return len(bindings) if describes else 0


def bind(headers: Sequence[str], layout: Format, mapping: Format, keyed: bool) -> list[Binding]:
    """Raises InputError where the mapping is wrong, or two columns claim one field."""
    if problems := list(_mapping_problems(headers, mapping)):
        raise refusal(*problems)
    bindings = list(_bind_each(headers, layout, mapping))
    if not keyed or layout.recognise:
        bindings = _settle_rivals(_spans_as_count(bindings))
    for binding in bindings:
        spec = targets.SPECS.get(binding.field)
        if binding.unit and spec:
            try:
                units.factor(binding.unit, spec.unit)
            except units.UnitError as error:
                problems.append(f"Column {shown(binding.header)}, read as {binding.field}: {error}")
    if problems:
        raise refusal(*problems)
    return bindings


def proposed(headers: Sequence[str], layout: Format, mapping: Format) -> list[Binding]:
    """As `bind` would read the columns, but with rivals left in for the user to choose between."""
    bindings = _spans_as_count(list(_bind_each(headers, layout, mapping)))
    try:
        return _settle_rivals(bindings)
    except InputError:
        return bindings


def _mapping_problems(headers: Sequence[str], mapping: Format) -> Iterator[str]:
    present = {key(header) for header in headers}
    fields = [*mapping.defaults, *(field for rule in mapping.rules for field in rule.set)]
    for name, column in mapping.columns.items():
        if column.field not in (IGNORE, AUTO) and key(name) not in present:
            yield f"The mapping names a column {shown(name)} that the file lacks. {suggestion(name, headers)}"
        if column.field not in (IGNORE, AUTO, None):
            fields.append(str(column.field))
    for field in fields:
        if field not in targets.SPECS and not targets.is_open(field):
            mend = spelling_hint(field, targets.SPECS)
            yield f"The mapping names {shown(field)}, which is no field. {mend}"


def is_bare_spans(binding: Binding) -> bool:
    """A column headed just "Spans" holds their lengths in some files and their number in others."""
    return key(binding.header) == "spans" and not binding.mapped and not binding.unit


def _spans_as_count(bindings: list[Binding]) -> list[Binding]:
    others = {binding.field for binding in bindings if not is_bare_spans(binding)}
    if targets.SPAN_COUNT in others or not others & {targets.SPANS, targets.MAX_SPAN}:
        return bindings
    count = Column(field=targets.SPAN_COUNT)
    return [replace(binding, column=count) if is_bare_spans(binding) else binding for binding in bindings]


def _settle_rivals(bindings: list[Binding]) -> list[Binding]:
    settled = list(bindings)
    for claim in dict.fromkeys(b.gives for b in bindings if b.is_read and b.field not in targets.PARTICULARS):
        rivals = [binding for binding in bindings if binding.gives == claim]
        mapped = [binding for binding in rivals if binding.mapped]
        chosen = mapped or rivals
        if claim in (targets.ID, targets.NAME, targets.ID_SCOPE) and not mapped:
            chosen = [min(rivals, key=lambda binding: binding.rank)]
        if len(chosen) > 1 and not _are_parts(claim, chosen):
            raise refusal(
                f"Columns {' and '.join(shown(binding.header) for binding in chosen[:5])} both give {claim}. "
                "Remove or rename one, or mark it `ignore` in a mapping file."
            )
        for binding in rivals:
            if binding not in chosen:
                settled[binding.index] = binding.ignored(f"{shown(chosen[0].header)} gives {claim}")
    return settled


def _are_parts(claim: str, bindings: list[Binding]) -> bool:
    """Span 1, Span 2 and so on, in that order; or the approach spans at each end."""
    if claim == targets.APPROACH_SPANS:
        return all(binding.header.lower().endswith(("near", "far")) for binding in bindings)
    numbers = [re.findall(r"\d+", binding.header)[:1] for binding in bindings]
    return claim == targets.SPANS and numbers == [[str(place)] for place in range(1, len(bindings) + 1)]


def unit_row(cells: Cells, bindings: list[Binding]) -> list[Binding] | None:
    """The bindings with the units from a row under the header, if that is all that the row holds."""
    found = list(bindings)
    for binding, cell in zip(bindings, cells, strict=False):
        text, spec = text_of(cell).strip("()[] "), targets.SPECS.get(binding.field)
        if spec and text.strip("-"):
            if spec.unit and _takes(binding.column, text):
                found[binding.index] = binding if binding.unit else replace(binding, unit=text)
            elif spec.path in targets.PARTICULARS and not re.search(r"\d", text):
                continue
            elif spec.unit or spec.path == targets.ID or re.search(r"\d", text):
                return None
    has_units = any(
        _takes(b.column, text_of(c).strip("()[] ")) for b, c in zip(bindings, cells, strict=False)
    )
    return found if has_units else None
