"""Without a span, a skew or a type an audit can show little, so a file that lacks one is told so first."""

from collections.abc import Collection, Iterable, Sequence

from bridgecheck.inventory import targets
from bridgecheck.inventory.source import Source

_GIVEN_BY = {
    "span": {targets.SPANS, targets.MAX_SPAN},
    "skew": {"bridge.skew", "bridge.skews"},
    "type": {targets.TYPE},
}
# In a file of a few bridges, a column may be empty by chance.
_TELLING_ROWS = 10


def not_found(sources: Sequence[Source], defaults: Iterable[str], read: Collection[str] | None) -> list[str]:
    """Those that no column gives, or that no row has a usable value of. `read` narrows the choice."""
    stated = set(defaults)
    return [
        name
        for name, fields in _GIVEN_BY.items()
        if (read is None or not fields.isdisjoint(read))
        and not fields & stated
        and not any(_gives(source, fields) for source in sources)
    ]


def _gives(source: Source, fields: set[str]) -> bool:
    if not fields & source.fields:
        return False
    return source.count < _TELLING_ROWS or any(
        any(row.values.get(field) is not None for field in fields)
        or (targets.TYPE in fields and row.could_be)
        for _, row in source.rows()
    )


def remark(names: Sequence[str]) -> str:
    listed = " or ".join(filter(None, (", ".join(names[:-1]), names[-1])))
    return f"No {listed} was found in the file"


def warning(names: Sequence[str]) -> str:
    return (
        f"{remark(names).upper()}, so no bridge was held to a limit that needs one. "
        "Name the column in a mapping file (--write-mapping), or give a second file (--supplement)."
    )
