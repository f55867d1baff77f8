"""The results as GeoJSON (RFC 7946): a point for each row, with the table's columns as its properties."""

from collections.abc import Iterable, Iterator
from itertools import islice

import orjson

from bridgecheck.inventory.writers.table import Column, columns
from bridgecheck_worker.reviewing.rows import RowResult
from bridgecheck_worker.reviewing.summary import Summary

_ROWS_A_BLOCK = 256


def geojson_blocks(outcomes: Iterable[RowResult], summary: Summary) -> Iterator[bytes]:
    table = [one for one in columns(summary) if one.name not in ("latitude", "longitude")]
    features = (_feature(row, table) for row in outcomes)
    yield b'{"type":"FeatureCollection","features":['
    between = b"\n"
    while block := list(islice(features, _ROWS_A_BLOCK)):
        yield between + b",\n".join(block)
        between = b",\n"
    yield b"\n]}\n"


def _feature(row: RowResult, table: list[Column]) -> bytes:
    """A row with no position has a null geometry, so that none is lost."""
    point = None if row.latitude is None else {"type": "Point", "coordinates": [row.longitude, row.latitude]}
    properties = {one.name: value for one in table if (value := one.read(row)) not in (None, "")}
    return orjson.dumps({"type": "Feature", "id": row.row, "geometry": point, "properties": properties})
