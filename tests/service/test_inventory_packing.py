"""Inventories as they are published: in ZIP and gzip files, and as the layers of a map."""

import gzip
import json

import pytest
from typer.testing import CliRunner

from bridgecheck.cli import app
from bridgecheck.inventory import limits, source
from bridgecheck_rules.errors import InputError
from tests.support.inventories import archive, fixed_width_line, nbi_bridge, read_inventory
from tests.support.pages import send, visit
from tests.support.service import running

FIRST, SECOND = "id,Type,Span (m)\nA,slab,9", "id,Type,Span (m)\r\nB,slab,12\r\n"
STATES = archive(
    **{"2024/AA.txt": FIRST, "2024/BB.txt": SECOND, "README.txt": "Hello", "__MACOSX/._AA.txt": "x"}
)
ATTRIBUTES = {"STRUCTURE_NUMBER_008": "A", "STRUCTURE_TYPE_043B": 2, "MAX_SPAN_LEN_MT_048": 30.5, "ID": 1}


def ids_in(folder, content):
    return [record.id for record in read_inventory(folder, content)[0]]


def test_gzip_files_and_archives_of_one_table_are_read(tmp_path):
    fixed = {f"{name}.txt": fixed_width_line(nbi_bridge(id=name)) for name in "AB"}
    assert ids_in(tmp_path, gzip.compress(FIRST.encode())) == ["A"]
    assert ids_in(tmp_path, STATES) == ids_in(tmp_path, archive(**fixed)) == ["A", "B"]


@pytest.mark.parametrize(
    ("cause", "content"),
    [
        ("are not one table", archive(**{"a.csv": FIRST, "b.csv": "id,Type,Span (ft)\nB,slab,40"})),
        ("damaged", gzip.compress(FIRST.encode())[:-12]),
        ("damaged", STATES[:-30]),
        ("packed twice", gzip.compress(gzip.compress(FIRST.encode()))),
        ("packed twice", gzip.compress(STATES)),
        ("more than 200 files", archive(**{f"{number}.csv": FIRST for number in range(201)})),
        ("unpacks to more than 1 MB", gzip.compress(b"a" * 1_000_001)),
        ("unpacks to more than 1 MB", archive(a="a" * 600_000, b="a" * 600_000)),
    ],
    ids=lambda given: given if isinstance(given, str) else "",
)
def test_an_archive_that_cannot_be_read_is_refused_with_its_cause(tmp_path, monkeypatch, cause, content):
    monkeypatch.setattr(limits, "MAX_FILE_BYTES", limits.MEGABYTE)
    with pytest.raises(InputError, match=cause):
        read_inventory(tmp_path, content)


def test_an_archive_is_audited_by_the_command_the_api_and_the_page(tmp_path):
    (file := tmp_path / "all.zip").write_bytes(STATES)
    assert (
        "2 records" in CliRunner().invoke(app, ["audit", str(file), "--rule-sets", "aashto-lrfd-us"]).stdout
    )
    with running(tmp_path) as client:
        query = {"rule_sets": "aashto-lrfd-us", "wait": 30}
        assert client.post("/v1/audits", params=query, content=STATES).json()["row_count"] == 2
        packed = {"file": ("all.gz", gzip.compress(FIRST.encode()))}
        page = send(client, visit(client, "/audits"), "/audits", {"rule_sets": "aashto-lrfd-us"}, packed).text
        assert page.index("NO SKEW WAS FOUND") < page.index("from gzip")


@pytest.mark.parametrize("line", ["A,9\n", '{"id": "A", "span": 9}\n', fixed_width_line(nbi_bridge()) + "\n"])
def test_a_file_far_past_the_row_limit_is_refused_before_its_rows_are_split(tmp_path, monkeypatch, line):
    monkeypatch.setattr(limits, "MAX_RECORDS", 10)
    monkeypatch.delattr(source.Source, "_survey")
    with pytest.raises(InputError, match="more than 10 records"):
        read_inventory(tmp_path, "id,span\n" * line.startswith("A") + line * 1100)


def test_empty_lines_do_not_count_towards_the_row_limit(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "MAX_RECORDS", 10)
    assert ids_in(tmp_path, "id,span\nA,9\n" + ",\n\n" * 1100) == ["A"]


def esri(wkid, geometry, **more):
    fields = [{"name": f"F{number}", "type": "esriFieldTypeString"} for number in range(150)]
    features = [{"attributes": ATTRIBUTES, "geometry": geometry}]
    return {"spatialReference": {"wkid": wkid}, "fields": fields, "features": features, **more}


FEATURE = {
    "type": "Feature",
    "properties": ATTRIBUTES,
    "geometry": {"type": "Point", "coordinates": [-90, 45]},
}


@pytest.mark.parametrize(
    ("layer", "position"),
    [
        ({"type": "FeatureCollection", "features": [FEATURE]}, (45, -90)),
        (FEATURE, (45, -90)),
        (FEATURE | {"geometry": None}, (None, None)),
        (esri(4326, {"paths": [[[-91, 44], [-90, 45], [-89, 46]]]}), (45, -90)),
        # x = -R π / 2 and y = R ln tan 67.5°, with R = 6,378,137 m.
        (esri(102100, {"x": -10018754.17, "y": 5621521.49}), (45, -90)),
        (esri(26986, {"x": -90, "y": 45}), (None, None)),
    ],
)
def test_a_map_layer_gives_its_attributes_and_position(tmp_path, layer, position):
    (record,), _ = read_inventory(tmp_path, json.dumps(layer))
    assert (record.id, record.submission["bridge"]) == ("A", {"type": "slab_on_girder", "max_span": 30.5})
    assert (record.particulars.latitude, record.particulars.longitude) == position


def test_a_layer_that_its_server_cut_short_says_so(tmp_path):
    _, reading = read_inventory(tmp_path, json.dumps(esri(4326, None, exceededTransferLimit=True)))
    assert "bridges are missing" in reading.other_warnings[0]
