"""The short form of the JSON Lines: each row of the results table, with no clauses."""

import orjson


def short_lines(outcomes: bytes) -> bytes:
    """From a chunk's outcomes. A field that is empty or unknown is left out."""
    rows = (
        {name: value for name, value in row.items() if value or isinstance(value, int | float)}
        for row in orjson.loads(outcomes)
    )
    return b"".join(orjson.dumps(row, option=orjson.OPT_APPEND_NEWLINE) for row in rows)
