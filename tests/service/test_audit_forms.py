"""The compact forms of an audit's results, and reading and writing in several processes."""

import csv
import io
import json
import random

import pyarrow.parquet as pq
import pytest

from bridgecheck.inventory import audit, reading, run
from bridgecheck.inventory.writers import parquet, table
from bridgecheck_worker.reviewing.rows import RowResult
from bridgecheck_worker.reviewing.tally import Tally
from tests.support.inventories import nbi_bridge, varied_bridges, write_nbi

ROWS = 40
FORMS = ("csv", "parquet", "jsonl", "short.jsonl")


def audited(file, folder, forms=FORMS, **options):
    out = {form: folder / f"results.{form}" for form in forms}
    audit(file, rule_sets="aashto-lrfd-us", out=out.values(), **options)
    return out


@pytest.fixture(scope="module")
def file(tmp_path_factory):
    bridges = [*varied_bridges(ROWS - 3), nbi_bridge(carries="=A\x1fB")]
    path = write_nbi(tmp_path_factory.mktemp("nbi") / "nbi.txt", bridges)
    path.write_text(path.read_text() + '25,too,short\n25,"never closed\n')
    return path


@pytest.fixture(scope="module")
def out(file):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(parquet, "GROUP_ROWS", 16)
        patch.setattr(parquet, "_BATCH_ROWS", 8)
        return audited(file, file.parent, processes=1)


def as_text(value):
    return "" if value is None else str(value).lower() if isinstance(value, bool) else str(value)


def test_parquet_has_the_columns_and_cells_of_the_csv(out):
    with out["csv"].open(encoding="utf-8-sig", newline="") as text:
        expected = [{name: cell.lstrip("'") for name, cell in row.items()} for row in csv.DictReader(text)]
    for row in expected:
        del row["id_as_text"]
    stored = pq.read_table(out["parquet"])
    assert stored.column_names == list(expected[0])
    assert [{name: as_text(cell) for name, cell in row.items()} for row in stored.to_pylist()] == expected


def test_the_csv_is_what_the_standard_library_would_write():
    rng, summary = random.Random(1), Tally().summary()
    texts = ["".join(rng.choices("a1é ,;'\"\t\r\n=-", k=rng.randrange(5))) for _ in range(600)]
    spans = (None, 0.0, 3, 1e-7, 12.25)
    rows = [RowResult(1, text, "error", message=text, max_span=rng.choice(spans)) for text in texts]
    expected = io.StringIO()
    csv.writer(expected).writerows([table.header(summary), *(table.cells(row, summary) for row in rows)])
    assert b"".join(table.csv_blocks(rows, summary)).decode("utf-8-sig") == expected.getvalue()


def test_parquet_is_typed_and_written_in_groups(out):
    stored = pq.ParquetFile(out["parquet"])
    types = [str(stored.schema_arrow.field(name).type) for name in ("row", "id", "provisional", "skew (deg)")]
    assert types == ["int64", "string", "bool", "double"]
    assert (stored.metadata.num_rows, stored.num_row_groups) == (ROWS, 3)


def test_short_lines_agree_with_the_full_ones(out):
    short, full = ([*map(json.loads, out[form].read_bytes().splitlines())] for form in FORMS[:1:-1])
    for name in ("row", "id", "verdict", "provisional"):
        assert [line[name] for line in short] == [line[name] for line in full]
    assert not any("results" in line or None in line.values() for line in short)
    assert out["short.jsonl"].stat().st_size < out["jsonl"].stat().st_size / 5


@pytest.mark.parametrize("read_by_the_workers", [True, False])
def test_several_processes_write_what_one_does(file, out, tmp_path, monkeypatch, read_by_the_workers):
    monkeypatch.setattr(reading, "SPARSE_CHUNK_ROWS", 8)
    if not read_by_the_workers:
        monkeypatch.setattr(run, "workers_are_forked", lambda: False)
    for form, path in audited(file, tmp_path, ("csv", "short.jsonl"), processes=2).items():
        assert path.read_bytes() == out[form].read_bytes()


def test_an_audit_that_shows_no_row_still_writes_a_table(file, tmp_path):
    out = audited(file, tmp_path, ("parquet", "short.jsonl"), where={"owner": "nobody"})
    assert pq.read_table(out["parquet"]).num_rows == 0
    assert out["short.jsonl"].read_bytes() == b""
