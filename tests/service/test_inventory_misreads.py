"""Files that owners have, and verdicts that a slip, a rounding or a doubtful type must not decide."""

import csv
import json

import openpyxl
import pytest
from typer.testing import CliRunner

from bridgecheck.cli import app
from bridgecheck.inventory import audit, review_row
from bridgecheck_rules.errors import InputError
from tests.support.inventories import bridges_in, nbi_bridge, read_inventory, table_of, write_nbi

SET = "aashto-lrfd-us"
OUTSIDE = "refined_analysis_required"


def results(folder, *bridges, **options):
    file = write_nbi(folder / "nbi.txt", bridges)
    audit(file, rule_sets=SET, out=folder / "out.csv", processes=1, **options)
    with (folder / "out.csv").open(encoding="utf-8-sig", newline="") as table:
        rows = list(csv.DictReader(table))
    for number, row in enumerate(rows, 1):
        assert review_row(file, number, rule_sets=SET, **options).verdict == row["verdict"]
    return rows


def snbi(*sets, **items):
    main = {"BSP01": "M01", "BSP02": 1, "BSP04": "C01", "BSP05": "1", "BSP06": "S01"}
    return json.dumps(
        [{"BID01": "A", "BG03": 100, "BG11": 0, "SpanSets": [main | one for one in sets]} | items]
    )


def test_ontarios_later_headers_culverts_and_nu_girders(tmp_path):
    text = (
        "ID (SITE N°),STRUCTURE NAME,HIGHWAY NAME,CATEGORY,SUBCATEGORY 1,TYPE 1,MATERIAL 1,"
        "NUMBER OF SPAN / CELLS,SPAN DETAILS (m),WIDTH TOTAL (m),CURRENT BCI\n"
        "1/C0,Pipe,7,Culvert,,Circular Voided Slab,Steel,,Total=3 (1)=3,3,55\n"
        "2/B0,Mill,7,Bridge,Beam/Girder,NU Girder,Prestressed Precast Concrete,1,Total=30 (1)=30,11,71.5\n"
    )
    (culvert, girder), _ = read_inventory(tmp_path, text)
    assert (culvert.submission["bridge"]["type"], culvert.particulars.condition) == ("other", "poor")
    bridge, about = girder.submission["bridge"], girder.particulars
    assert (bridge["type"], bridge["spans"], bridge["width"]) == ("slab_on_girder", [30], 11)
    assert (about.name, about.route, about.condition) == ("Mill", "7", "good")


@pytest.mark.parametrize(
    ("codes", "expected"),
    [
        ({}, "slab"),
        ({"BSP05": "6"}, "other"),
        ({"BSP05": 7}, "other"),
        ({"BSP05": "7-T"}, "other"),
        ({"BSP06": "C-T"}, "other"),
        ({"BSP06": "AD-T"}, "other"),
        ({"BSP06": "GB-T", "BSP04": "S-T"}, "slab_on_girder"),
        ({"BSP06": "GT-T", "BSP04": "CR-T"}, "slab_on_girder"),
        ({"BSP06": "S-T", "BSP04": "CR-T"}, "slab"),
        ({"BSP06": "S-T", "BSP04": "CP-T"}, None),
        ({"BSP06": "BM-T", "BSP04": "CP-T"}, None),
    ],
)
def test_snbis_transition_codes_frames_and_buried_spans(tmp_path, codes, expected):
    (record,), _ = read_inventory(tmp_path, snbi(codes))
    assert record.submission["bridge"].get("type") == expected
    assert bool(record.could_be) == (expected is None)


def test_snbis_approach_spans_are_not_judged_as_main_spans(tmp_path):
    (with_approach,) = bridges_in(tmp_path, snbi({}, {"BSP01": "A01", "BSP02": 2}, BG04=15))
    (without,) = bridges_in(tmp_path, snbi({"BSP02": 3}, BG04=15))
    assert (with_approach.get("min_span"), with_approach["max_span"], without["min_span"]) == (
        None,
        30.48,
        4.572,
    )


@pytest.mark.parametrize(("carried", "noted"), [("R01", True), ("H01", False)])
def test_an_snbi_bridge_that_carries_no_highway_is_noted(tmp_path, carried, noted):
    features = [{"BF01": carried, "BF02": "C"}, {"BF01": "H02", "BF02": "B"}]
    (record,), _ = read_inventory(tmp_path, snbi({}, Features=features))
    assert any("carries no highway" in note for note in record.notes) == noted


def test_aluminium_wood_and_grid_decks_keep_their_names(tmp_path):
    coded = table_of(*({"STRUCTURE_NUMBER_008": code, "DECK_STRUCTURE_TYPE_107": code} for code in "783"))
    worded = "Deck type\nAluminum\nWood or Timber\nOpen Grating\n"
    listed = json.dumps([json.loads(snbi({"BSP09": code}))[0] for code in ("A01", "T-T", "S01")])
    for content in (coded, worded, listed):
        decks = [bridge["deck"]["material"] for bridge in bridges_in(tmp_path, content)]
        assert decks == ["aluminium", "timber", "steel_grid"]


def test_the_nbis_words_are_read_by_its_rules_but_an_owners_own_are_not(tmp_path):
    header = "Structure_Material,Structure_Type\nPrestressed concrete,Slab\n"
    worded = bridges_in(
        tmp_path, f"{header}Steel continuous,Truss - Thru\nSteel,Frame (except frame culverts)\n"
    )
    assert [(one.get("type"), one["continuous"]) for one in worded] == [
        (None, False),
        ("other", True),
        ("other", False),
    ]
    assert bridges_in(tmp_path, header) == [{"type": "slab", "girders": {"material": "prestressed_concrete"}}]


@pytest.mark.parametrize(
    ("header", "cells", "span"),
    [
        ("nbi48,nbi51,nbi28a", "100,30,2", 30.48),
        ("ITEM_048,ITEM_051,ITEM_028A", "100,30,8", 100),
        ("Item 48,Item 51,Other", "100,9.1,2", 100),
        ("nbi48,nbi51 (ft),Other", "100,14,2", 30.48),
    ],
)
def test_item_numbers_are_read_in_the_unit_that_the_file_shows(tmp_path, header, cells, span):
    (record,), reading = read_inventory(
        tmp_path, f"nbi8,nbi34,nbi43b,nbi45,nbi46_near,nbi46_far,{header}\nA,5,2,1,1,2,{cells}\n"
    )
    bridge = record.submission["bridge"]
    assert (bridge["type"], bridge["skew"], bridge["span_count"], bridge["max_span"]) == (
        "slab_on_girder",
        5,
        4,
        span,
    )
    assert "Items with no unit are read in" in reading.warnings[0]


@pytest.mark.parametrize("text", ["nbi8,nbi48\nA,100\n", "nbi8,nbi48,nbi51\nA,100,18\n"])
def test_item_numbers_that_show_no_unit_are_refused(tmp_path, text):
    with pytest.raises(InputError, match="could be in feet or in metres"):
        read_inventory(tmp_path, text)
    assert bridges_in(tmp_path, text, mapping={"columns": {"nbi48": {"unit": "m"}}})[0]["max_span"] == 100


def test_a_shapefiles_numbered_names_are_trusted_only_as_a_whole_series(tmp_path):
    row = {
        "STRUCTURE_": "A",
        "DEGREES_SK": 40,
        "MAX_SPAN_L": 30,
        "STRUCTUR_1": 0,
        "STRUCTUR_2": 3,
        "STRUCTUR_3": 2,
    }
    (whole,) = bridges_in(tmp_path, table_of(row | {"STRUCTUR_4": 31}))
    assert (whole["type"], whole["skew"], whole["max_span"]) == ("slab_on_girder", 40, 30)
    assert read_inventory(tmp_path, table_of(row))[1].not_found == ["type"]


def test_ids_match_without_their_padding_only_where_that_is_sure(tmp_path):
    ids = ("000120", "007", "7", "0045", "045", "00", "1200")
    first = table_of(*({"id": one, "Span (m)": 9} for one in ids))
    records, _ = read_inventory(tmp_path, first, second="id,Girders\n120,4\n7,5\n45,6\n,7\n12,8\n")
    counts = [record.submission["bridge"].get("girders", {}).get("count") for record in records]
    assert counts == [4, None, 5, None, None, None, None]
    assert "not unique" in records[3].notes[-1]


def test_a_padded_id_brings_in_a_spacing_that_is_out_of_range(tmp_path):
    (second := tmp_path / "second.csv").write_text("BIN,Girder spacing (ft),Number of girders\n176,3,12\n")
    # 39 ft, as the NBI rounds it, which leaves overhangs of one spacing.
    (row,) = results(tmp_path, nbi_bridge(width=11.9, roadway=11), supplement=second)
    assert (row["verdict"], row["broken"]) == (OUTSIDE, f"{SET}:limit.spacing")


@pytest.mark.parametrize(
    ("sizes", "longest", "count"),
    [
        ({"span": 300, "length": 31}, None, 1),
        ({"span": 400, "spans": 9, "length": 400}, None, 9),
        ({"span": 1.5, "spans": 3, "length": 46}, None, None),
        ({"span": 30, "length": 92}, 30, None),
        ({"span": 100, "spans": 3, "length": 240}, 100, 3),
        ({"span": 20, "length": 19}, 20, 1),
        ({"span": 20, "length": 0}, 20, 1),
    ],
)
def test_the_overall_length_exposes_slips(tmp_path, sizes, longest, count):
    (record,), _ = read_inventory(tmp_path, write_nbi(tmp_path / "nbi", [nbi_bridge(**sizes)]).read_bytes())
    bridge = record.submission["bridge"]
    assert (bridge.get("max_span") or bridge.get("spans", [None])[0], bridge.get("span_count")) == (
        longest,
        count,
    )
    assert bool(record.notes) == (None in (longest, count))


def test_a_span_within_rounding_of_a_limit_is_neither_outside_nor_passed(tmp_path):
    # 240 ft is 73.152 m, which the NBI keeps as 73.2.
    bridges = (nbi_bridge(span=73.2), nbi_bridge(span=73.3), nbi_bridge(span=73.2, spans=3, flared=1))
    rounded, beyond, flared = results(tmp_path, *bridges)
    assert [row["verdict"] for row in (rounded, beyond, flared)] == ["incomplete", OUTSIDE, OUTSIDE]
    assert ("rounding" in rounded["notes"], flared["broken"]) == (True, f"{SET}:limit.regular")


def test_a_limit_that_every_candidate_type_breaks_is_broken(tmp_path):
    box = {"kind": "5", "form": "05", "span": 20}
    # 40 m is past the limit of adjacent boxes, 120 ft, but within that of spread ones, 140 ft.
    changes = ({"flared": 1}, {"skew": 75}, {"span": 40}, {})
    rows = results(tmp_path, *(nbi_bridge(**box | change) for change in changes))
    assert [row["verdict"] for row in rows] == [OUTSIDE, OUTSIDE, "incomplete", "incomplete"]
    assert {row["type"] for row in rows} == {"unknown"}
    assert "every type that it could be" in rows[0]["notes"]


def test_what_was_not_found_is_said_first_in_every_output(tmp_path):
    (file := tmp_path / "own.csv").write_text("id,Type,Span (m),Angle\n" + "A,PSC-9,20,70\n" * 10)
    outputs = {suffix: tmp_path / f"out.{suffix}" for suffix in ("csv", "jsonl", "json", "html", "xlsx")}
    command = ["audit", str(file), "--rule-sets", SET, *(f"--out={path}" for path in outputs.values())]
    alarm, note = "NO SKEW OR TYPE WAS FOUND", "No skew or type was found in the file"
    assert CliRunner().invoke(app, command).stdout.startswith(alarm)
    assert openpyxl.load_workbook(outputs["xlsx"]).active["A1"].value.startswith(alarm)
    assert alarm in outputs["html"].read_text().partition("</h1>")[2].strip().splitlines()[0]
    assert json.loads(outputs["json"].read_text())["readings"][0]["not_found"] == ["skew", "type"]
    assert outputs["csv"].read_text().count(note) == outputs["jsonl"].read_text().count(note) == 10
    assert review_row(file, 1, rule_sets=SET).warnings[0] == f"{note}."


def test_a_default_or_a_second_file_counts_as_found(tmp_path):
    (first := tmp_path / "a.csv").write_text("id,Span (m)\nA,20\n")
    (second := tmp_path / "b.csv").write_text("id,Skew\nA,0\n")
    result = audit(first, supplement=second, mapping={"defaults": {"bridge.type": "slab"}}, rule_sets=SET)
    assert (result.readings[0].not_found, result.readings[0].alarm) == ([], "")
