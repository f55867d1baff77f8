"""Writes a mapping file for a user to finish, with every column of their inventory in it."""

import json
from pathlib import Path
from tempfile import TemporaryDirectory

from bridgecheck.inventory import columns, dialects, targets
from bridgecheck.inventory.cells import CellReader, clean_text
from bridgecheck.inventory.columns import Binding
from bridgecheck.inventory.formats import AUTO, IGNORE, key
from bridgecheck.inventory.numbers import Notation
from bridgecheck.inventory.reading import InventoryFile
from bridgecheck.inventory.refusal import about
from bridgecheck.inventory.source import first_rows, open_with_header

_MOST_WORDS = 40
_HEAD = """\
# How bridgecheck reads {name}. Edit this file, and pass it with --mapping.
# A column is `ignore`, `auto` (read as the format reads it), a field, or a field with settings:
#   "Clear span": {{field: bridge.spans, unit: ft, unknown: [-1]}}
#   "Kind": {{field: bridge.type, values: {{"PSC-I": slab_on_girder}}}}
# The fields are listed at the end.
"""
_DEFAULTS = """
# Values for fields that a row leaves blank. State only what is true of every such bridge.
defaults: {}
#   bridge.regular: true
"""


def mapping_template(file: InventoryFile) -> str:
    mapping = file.read_mapping()
    with TemporaryDirectory(prefix="bridgecheck-") as scratch, about(file.name):
        table, layout = open_with_header(file.path, mapping, Path(scratch))
        rows = first_rows(table)
    lines = [_HEAD.format(name=_quoted(file.name)), f"format: {layout.name}"]
    settings = mapping.model_dump(include={"encoding", "delimiter", "decimal", "sheet"}, exclude_none=True)
    lines += [*(f"{name}: {_quoted(value)}" for name, value in settings.items()), "columns:"]
    proposed, _ = dialects.with_nbi_words(columns.proposed(table.header, layout, mapping), layout, rows)
    bindings = {binding.header: binding for binding in proposed}
    for binding in bindings.values():
        if key(binding.header):
            cells = (clean_text(row[binding.index]) for row in rows if binding.index < len(row))
            lines += _column(binding, [text for text in dict.fromkeys(cells) if text], layout.units_vary)
    lines += [_DEFAULTS, "# Fields:"]
    for spec in targets.SPECS.values():
        detail = " | ".join(spec.choices) or spec.unit
        lines.append(f"#   {spec.path}: {spec.means}{f' ({detail})' if detail else ''}")
    return "\n".join(lines) + "\n"


def _quoted(text: str) -> str:
    return json.dumps(text, ensure_ascii=not text.isprintable())


def _column(binding: Binding, texts: list[str], units_vary: bool) -> list[str]:
    start = f"  {_quoted(binding.header)}:"
    sample = f"  # such as {', '.join(_quoted(text[:30]) for text in texts[:3])}" if texts else ""
    spec = targets.SPECS.get(binding.field)
    if not binding.field:
        return [f"{start} {AUTO if binding.is_read else IGNORE}{sample}"]
    # No unit is proposed where the file states none: that is for its owner to say.
    if unit := binding.unit or (not units_vary and binding.column.unit):
        return [f"{start} {{field: {_quoted(binding.field)}, unit: {_quoted(unit)}}}{sample}"]
    if spec and spec.choices:
        read = CellReader(binding, Notation(""), lenient=True).read
        if unknown := [text for text in texts if read(text).note][:_MOST_WORDS]:
            words = [f"      {_quoted(text)}: null" for text in unknown]
            return [start, f"    field: {spec.path}", f"    values:  # {' | '.join(spec.choices)}", *words]
    return [f"{start} {_quoted(binding.field)}{sample}"]
