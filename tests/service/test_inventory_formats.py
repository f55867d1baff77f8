"""The published formats, on synthetic files that have the quirks of the real ones."""

import json

import pytest

from bridgecheck.inventory.cells import stated_value
from bridgecheck.inventory.formats import built_in, built_in_formats
from bridgecheck.inventory.targets import SPECS
from tests.support.inventories import (
    NBI_HEADER,
    bridges_in,
    delimited_line,
    fixed_width_line,
    nbi_bridge,
    read_inventory,
    varied_bridges,
)

STEEL_GIRDER = {
    "type": "slab_on_girder",
    "spans": [35.5],
    "span_count": 1,
    "continuous": False,
    "skew": 15,
    "width": 10.4,
    "roadway_width": 9.1,
    "girders": {"material": "steel"},
    "deck": {"material": "concrete"},
}


def nbi(*bridges):
    return "\r\n".join([NBI_HEADER, *map(delimited_line, bridges), ""])


def test_every_built_in_format_names_real_fields_and_values():
    for layout in (*built_in_formats(), built_in("owner")):
        facts = {column.fact for column in layout.columns.values()}
        assert {column.field for column in layout.columns.values()} <= {*SPECS, "ignore", None}
        for rule in layout.rules:
            assert set(rule.when) <= facts
            assert {path: stated_value(path, value) for path, value in rule.set.items()} == rule.set


def test_delimited_nbi_is_read_in_metres_with_its_id_as_text(tmp_path):
    (record,), reading = read_inventory(tmp_path, nbi(nbi_bridge(id="   1157E336 ")))
    assert reading.format == "US National Bridge Inventory"
    assert (record.id, record.submission["name"]) == ("1157E336", "MAIN ST over O'NEAL CREEK")
    assert record.submission["bridge"] == STEEL_GIRDER


@pytest.mark.parametrize("text", ['48" PIPE', '"A" STREET', "FR's", "I-10, EB", "A,'B"])
def test_quotes_and_commas_in_nbi_text_move_no_column(tmp_path, text):
    records, _ = read_inventory(tmp_path, nbi(nbi_bridge(crosses=text), nbi_bridge()))
    assert [record.submission["bridge"] for record in records] == [STEEL_GIRDER] * 2
    assert records[0].submission["name"] == f"MAIN ST over {text}"


@pytest.mark.parametrize(
    ("change", "lost"),
    [
        ({"skew": 99}, "skew"),
        ({"skew": 90}, "skew"),
        ({"width": 0}, "width"),
        ({"width": 999.9}, "width"),
        ({"roadway": 0}, "roadway_width"),
        ({"span": 0}, "spans"),
    ],
)
def test_codes_and_impossible_sizes_are_unknown_and_noted(tmp_path, change, lost):
    (record,), _ = read_inventory(tmp_path, nbi(nbi_bridge(**change)))
    assert record.submission["bridge"] == {k: v for k, v in STEEL_GIRDER.items() if k != lost}
    assert "unknown" in record.notes[0]


@pytest.mark.parametrize(("change", "count"), [({"spans": 3}, 3), ({"approach": 2}, 3), ({"spans": 0}, None)])
def test_the_longest_span_is_not_taken_for_all_the_spans(tmp_path, change, count):
    (bridge,) = bridges_in(tmp_path, nbi(nbi_bridge(**change)))
    assert (bridge.get("spans"), bridge["max_span"], bridge.get("span_count")) == (None, 35.5, count)


@pytest.mark.parametrize(
    ("kind", "form", "expected"),
    [("1", "01", "slab"), ("1", "1", "slab"), ("1", "19", "other"), ("5", "05", None), ("5", "01", None)],
)
def test_a_type_is_given_only_where_the_codes_settle_it(tmp_path, kind, form, expected):
    assert bridges_in(tmp_path, nbi(nbi_bridge(kind=kind, form=form)))[0].get("type") == expected


def test_a_flare_makes_a_bridge_irregular_but_no_flare_proves_nothing(tmp_path):
    flared, plain = bridges_in(tmp_path, nbi(nbi_bridge(flared=1), nbi_bridge()))
    assert (flared["regular"], plain.get("regular")) == (False, None)


def test_duplicates_are_flagged_within_a_state_and_routes_under_are_not_bridges(tmp_path):
    bridges = [nbi_bridge(), nbi_bridge(), nbi_bridge(state="04"), nbi_bridge(state="04", record="A")]
    records, _ = read_inventory(tmp_path, nbi(*bridges))
    assert [record.duplicate_id for record in records] == [True, True, False, False]
    assert [bool(record.skipped) for record in records] == [False, False, False, True]


@pytest.mark.parametrize("length", [432, 445])
def test_fixed_width_reads_as_the_delimited_form_does(tmp_path, length):
    bridges = [nbi_bridge(), *varied_bridges(60)]
    fixed, reading = read_inventory(tmp_path, "\n".join(fixed_width_line(b, length) for b in bridges))
    assert reading.layout.startswith("fixed-width")
    assert fixed[0].submission["bridge"] == STEEL_GIRDER
    assert [r.submission for r in fixed] == [r.submission for r in read_inventory(tmp_path, nbi(*bridges))[0]]


def test_a_cut_or_shifted_fixed_width_line_is_an_error_of_its_own(tmp_path):
    line = fixed_width_line(nbi_bridge())
    shifted = [line[:50] + line[51:], line[:50] + " " + line[50:]]
    records, _ = read_inventory(tmp_path, "\n".join([line[:200], line, *shifted, line]))
    assert [bool(record.unreadable) for record in records] == [True, False, True, True, False]


def test_infobridge_is_read_in_feet_by_item_number(tmp_path):
    text = (
        "1 - State Code,1 - State Name,8 - Structure Number,43A - Main Span Material,43B - Main Span Design,"
        "34 - Skew Angle (degrees),48 - Length of Maximum Span (ft.),52 - Deck Width - Out to Out\n"
        "31,'Nebraska',00B315 ,'Steel Continuous','Stringer/Multi-beam or Girder',20,250,50\n"
        "31,'Nebraska',00B316 ,'Aluminum, Wrought Iron or Cast Iron','Truss - Thru',0,100,25\n"
    )
    girder, truss = bridges_in(tmp_path, text)
    assert (girder["type"], girder["continuous"], girder["skew"]) == ("slab_on_girder", True, 20)
    assert (girder["max_span"], girder["width"], truss["type"], truss["width"]) == (
        76.2,
        15.24,
        "other",
        7.62,
    )


def test_an_export_without_a_type_is_still_read(tmp_path):
    (record,), reading = read_inventory(tmp_path, "1 - State Code,8 - Structure Number\n31,007\n")
    assert (reading.format, record.id, record.submission.get("bridge")) == (
        "FHWA InfoBridge export",
        "007",
        None,
    )


def test_snbi_describes_the_main_spans_and_counts_them_all(tmp_path):
    main = {"BSP01": "M01", "BSP02": 2, "BSP03": 5, "BSP04": "S02", "BSP05": "2", "BSP06": "G02"}
    approach = {"BSP01": "A01", "BSP02": 1, "BSP03": 9, "BSP04": "C01", "BSP06": "S01"}
    common = {"BL01": 2, "BG03": 100, "BG04": 50, "BG05": 40, "BG11": 99, "BG12": "CU"}
    bridges = [
        {"BID01": "007", **common, "SpanSets": [approach, main], "Features": [{"BF01": "H01"}]},
        {"BID01": "008", **common, "SpanSets": [main, main | {"BSP01": "M02", "BSP06": "T02"}]},
        {"BID01": "009", **common, "SpanSets": [main | {"BSP06": "GB-T"}]},
    ]
    first, mixed, converted = bridges_in(tmp_path, json.dumps(bridges, indent=2))
    assert first == {
        "type": "slab_on_girder",
        "max_span": 30.48,
        "span_count": 3,
        "continuous": True,
        "width": 12.192,
        "regular": False,
        "girders": {"count": 5, "material": "steel", "shape": "i"},
    }
    assert (mixed.get("type"), converted.get("type")) == (None, "slab_on_girder")


def test_ontario_has_four_headers_line_breaks_and_cut_off_spans(tmp_path):
    text = (
        ",,RENSEIGNEMENTS,,,,,\r\n,,STRUCTURE INFORMATION,,,,,\r\n"
        "ID,STRUCTURE,SOUS-CATÉGORIE 1,TYPE 1,MATÉRIEL 1,TRAVÉES,DÉTAILS,LARGEUR\r\n"
        'ID,STRUCTURE,SUBCATEGORY 1,TYPE 1,MATERIAL 1,"# OF\nSPANS",SPAN DETAILS,WIDTH TOTAL\r\n'
        ' 1 -  9/,"Côte\nNord",Beam/Girder,Plate I Girder,Steel,2,Total=31.5;  (1)=12;(2)=19.5;,11\r\n'
        ' 1 - 10/,Long,Slab,"Rigid Frame, Slab",Other,3,Total=190  (1)=63.8;(2)=63.8;(3)=6,12\r\n'
    )
    (whole, cut), reading = read_inventory(tmp_path, text.encode("cp1252"))
    assert (reading.format, whole.id, whole.submission["name"]) == (
        "Ontario bridge conditions",
        "1 -  9/",
        "Côte Nord",
    )
    assert whole.submission["bridge"]["spans"] == [12, 19.5]
    assert cut.submission["bridge"] == {"type": "other", "span_count": 3, "width": 12}
