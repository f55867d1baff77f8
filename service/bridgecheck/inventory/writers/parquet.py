"""The results table as Parquet: typed, compact, and written a group of rows at a time."""

from collections.abc import Iterable
from itertools import islice
from pathlib import Path

from bridgecheck.inventory.writers.table import columns
from bridgecheck_worker.reviewing.rows import RowResult
from bridgecheck_worker.reviewing.summary import Summary

GROUP_ROWS = 16_384
# Rows are many times larger as Python's objects than as Arrow's columns.
_BATCH_ROWS = 1024


def write_parquet(path: Path, outcomes: Iterable[RowResult], summary: Summary) -> None:
    # It takes longer to import than a small audit takes to run.
    import pyarrow as pa
    import pyarrow.parquet as pq

    types = {str: pa.string(), int: pa.int64(), float: pa.float64(), bool: pa.bool_()}
    table, rows = columns(summary), iter(outcomes)
    schema = pa.schema([(column.name, types[column.kind]) for column in table])

    def batches() -> Iterable[pa.RecordBatch]:
        for _ in range(GROUP_ROWS // _BATCH_ROWS):
            if batch := list(islice(rows, _BATCH_ROWS)):
                yield pa.record_batch([list(map(column.read, batch)) for column in table], schema=schema)

    with pq.ParquetWriter(path, schema, compression="zstd") as writer:
        while group := list(batches()):
            writer.write_table(pa.Table.from_batches(group))
