"""An owner's own files: the same bridges however they were saved, and a clear word where that cannot be."""

import io
import json

import openpyxl
import pytest

from bridgecheck.inventory import limits
from bridgecheck_rules.errors import InputError
from tests.support.inventories import archive, bridges_in, read_inventory

HEADER = ["Bridge No.", "Name", "Type", "Span (ft)", "Skew (°)", "Slab thickness [mm]", "Inspector"]
ROWS = [["007", "Rivière", "Slab on girder", 62.5, 12.5, 200, "x"], ["1E5", "Mill", "SLAB", 25, 0, 450, "y"]]
CLEAN = "".join(",".join(map(str, row)) + "\n" for row in [HEADER, *ROWS])
EXPECTED = [
    (
        "007",
        "Rivière",
        {"type": "slab_on_girder", "spans": [19.05], "skew": 12.5, "deck": {"thickness": 0.2}},
    ),
    ("1E5", "Mill", {"type": "slab", "spans": [7.62], "skew": 0, "deck": {"thickness": 0.45}}),
]


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    return book


def saved(book):
    book.save(file := io.BytesIO())
    return file.getvalue()


KEYED = [dict(zip(HEADER, row, strict=True)) for row in ROWS]
FORMS = {
    "clean": CLEAN,
    **{
        name: CLEAN.encode(name)
        for name in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252")
    },
    "crlf": CLEAN.replace("\n", "\r\n"),
    "cr": CLEAN.replace("\n", "\r"),
    "tabs": CLEAN.replace(",", "\t"),
    "semicolons": "sep=;\n" + CLEAN.replace(",", ";").replace(".5", ",5"),
    "quoted decimal commas": CLEAN.replace("62.5", '"62,5"').replace("12.5", '"12,5"'),
    "title and empty rows": "Bridge\nSpans, as surveyed\n\n" + CLEAN.replace("\n", "\n,,,,,,\n\n"),
    "spacing": CLEAN.replace(",", " , ").replace("Span (ft)", "SPAN_FT"),
    "trailing separators": CLEAN.replace("\n", ",\n"),
    "repeated header and totals": CLEAN + CLEAN.splitlines()[0] + "\nTotal,,,87.5,,,\n",
    "units row": "Bridge No.,Name,Type,Span,Skew,Slab thickness,By\n,,,(ft),deg,mm,\n"
    + CLEAN.split("\n", 1)[1],
    "ids kept as text by formula": CLEAN.replace("007", '="007"'),
    "json lines": "\n".join(map(json.dumps, KEYED)),
    "json array": json.dumps(KEYED, indent=1).encode("utf-16"),
    "wrapped json": json.dumps({"owner": "County", "bridges": KEYED}),
    "workbook": saved(workbook(Notes=[["Read me"]], Bridges=[["Inventory"], [], HEADER, [], *ROWS])),
}


@pytest.mark.parametrize("form", FORMS)
def test_each_way_of_saving_gives_the_same_bridges(tmp_path, form):
    records, _ = read_inventory(tmp_path, FORMS[form])
    assert [(r.id, r.submission["name"], r.submission["bridge"]) for r in records] == EXPECTED
    assert [record.row for record in records] == [1, 2]


def test_the_reading_tells_of_every_column(tmp_path):
    _, reading = read_inventory(tmp_path, "id,Span (ft),Length (ft),Span (clear)\nA,30,40,28\n")
    assert [(c.column, c.read_as, c.unit) for c in reading.columns] == [
        ("id", "id", ""),
        ("Span (ft)", "bridge.spans", "ft"),
        ("Length (ft)", None, ""),
        ("Span (clear)", None, ""),
    ]
    assert "not a span" in reading.columns[2].why


@pytest.mark.parametrize(
    ("header", "cells", "spans"),
    [
        ("Spans (m)", "12; 19.5; 12", [12, 19.5, 12]),
        ("Spans (m)", "12/19", [12, 19]),
        ("Spans (m)", '"12, 19"', [12, 19]),
        ("Spans (m)", "2 x 20 + 8", [20, 20, 8]),
        ("Span", "50+100 ft", [15.24, 30.48]),
        ("Span", "62'-6\"", [19.05]),
        ("Span (')", "100", [30.48]),
        ("SpanFt", "100", [30.48]),
        ("Span in feet", "100", [30.48]),
        ("Span 1 (m),Span 2 (m),Span 3 (m)", "10,12,", [10, 12]),
        ("Span 1 (m),Span 2 (m),Span 3 (m)", "10,,12", None),
        ("Span (m),Spans", "20,1", [20]),
        ("Span (m),Spans", "20,3", None),
        ("Spans (m),No. of spans", "20+20,3", None),
        ("Spans (m),Max span (m)", "20+20,30", None),
    ],
)
def test_spans_are_read_as_people_list_them(tmp_path, header, cells, spans):
    (bridge,) = bridges_in(tmp_path, f"id,type,{header}\nA,slab,{cells}\n")
    assert bridge.get("spans") == spans


def test_one_mark_before_three_digits_is_read_by_the_rest_of_the_file(tmp_path):
    header = "id;Width (m);Girder spacing (mm)\n"
    assert bridges_in(tmp_path, header + "A;9,5;2.400\n")[0]["girders"] == {"spacing": 2.4}
    assert bridges_in(tmp_path, header + "A;9.5;2,400\n")[0]["girders"] == {"spacing": 2.4}
    (record,), _ = read_inventory(tmp_path, header + "A;9;2,400\n")
    assert "could be 2400 or 2.400" in record.unreadable
    assert bridges_in(tmp_path, header + "A;9;2,400\n", decimal=".")[0]["girders"] == {"spacing": 2.4}


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("B,slab,wide,9", "'Span (m)'"),
        ("B,slab,-5,9", "impossible"),
        ("B,slab,inf,9", "not a number"),
        ("B,slab,12,9600", "Did you mean '9600 mm'"),
        ("B,slab,12,5,9", "5 cells"),
        ("B,slab,12,5,", "5 cells"),
        ("B,slab", "2 cells"),
        ('B,"slab,12,9', "double quote"),
        ("B," + "x" * limits.MAX_LINE_CHARACTERS, "longer than"),
    ],
    ids=lambda text: text[:20],
)
def test_a_bad_row_names_its_cause_and_spoils_no_other(tmp_path, line, cause):
    text = f'id,type,Span (m),Width (m)\nA,slab,10,9\n{line}\nC,slab,11,9\nD,"slab",12,9\n'
    records, _ = read_inventory(tmp_path, text)
    assert cause in records[1].unreadable
    assert (records[1].row, records[1].line) == (2, 3)
    assert [r.submission["bridge"]["spans"] for r in records if r.row != 2] == [[10], [11], [12]]


def test_json_lines_may_be_whole_submissions_and_a_bad_line_is_one_error(tmp_path):
    design = {"method": "simplified", "values": {"amplification.moment": 1.65, "key_shear": "65 kN"}}
    good = json.dumps(
        {"id": 7, "bridge": {"spans": ["819 cm", 9], "girders": {"count": 7}}, "design": design}
    )
    bad = ["{broken", "[1]", '{"id": 1, "id": 2}', '{"id": "\\ud800"}', '{"a":' * 2000, '{"skew": Infinity}']
    records, _ = read_inventory(tmp_path, "\n".join([good, *bad, good]))
    assert [bool(record.unreadable) for record in records] == [False, *[True] * len(bad), False]
    assert records[0].submission["bridge"] == {"spans": [8.19, 9], "girders": {"count": 7}}
    assert records[0].submission["design"]["values"] == {
        "amplification.moment": "1.65",
        "key_shear": "65.0 kN",
    }


def test_json_lines_outlive_a_bad_first_line_and_lists_of_names_stay_text(tmp_path):
    line = json.dumps({"type": "slab", "rule_sets": ["csa-s6-14", 10**30]})
    records, _ = read_inventory(tmp_path, "\n".join(['pe": "slab"}', line, line]))
    assert [bool(record.unreadable) for record in records] == [True, False, False]
    assert records[1].submission["rule_sets"] == ["csa-s6-14", str(10**30)]


def test_a_workbook_cell_keeps_the_zeros_and_unit_that_it_shows(tmp_path):
    book = workbook(Bridges=[["ID", "Span"], [176, 100]])
    book["Bridges"]["A2"].number_format = "00000"
    book["Bridges"]["B2"].number_format = '0.0" ft"'
    (record,), _ = read_inventory(tmp_path, saved(book))
    assert (record.id, record.submission["bridge"]) == ("00176", {"spans": [30.48]})


def test_a_sheet_is_named_where_two_could_be_meant(tmp_path):
    content = saved(workbook(North=[HEADER, ROWS[0]], South=[HEADER, ROWS[1]]))
    with pytest.raises(InputError, match="'North', 'South' each look like"):
        read_inventory(tmp_path, content)
    assert read_inventory(tmp_path, content, sheet="south")[0][0].id == "1E5"


def test_what_is_assumed_is_said(tmp_path):
    _, reading = read_inventory(tmp_path, "name,span\nCôte,12\n".encode("cp1252"))
    assert all(
        word in " ".join(reading.warnings) for word in ("Windows-1252", "read as metres", "named by row")
    )
    (record,), reading = read_inventory(
        tmp_path, "id,span (m)\nŁódź,12\n".encode("cp1250"), encoding="cp1250"
    )
    assert (record.id, reading.other_warnings) == ("Łódź", [])


WORKBOOK_PARTS = {"[Content_Types].xml": "<", "xl/workbook.xml": "<"}
REFUSED = {
    "is empty": "",
    "no records": "id,span\n",
    "No column describes a bridge": "a,b\n1,2\n",
    "both give bridge.spans": "id,Span (m),Span (ft)\nA,10,33\n",
    "is not metric": "id,Span (ft),Width\nA,60,30\n",
    "does not convert to m": "id,Span (kg)\nA,60\n",
    "number of spans or their lengths": "id,Spans\nA,1\nB,4\n",
    "not text": bytes(range(256)) * 8,
    "password-protected": b"\xd0\xcf\x11\xe0" + bytes(600),
    "no XLSX workbook": archive(**{"bridges.shp": CLEAN}),
    "damaged": archive(**WORKBOOK_PARTS),
    "broken after record 1": '[{"id": "A", "span": 9}, {"id": ',
    "2,000 columns": "id,span" + ",x" * 2000 + "\nA,9\n",
}


@pytest.mark.parametrize("cause", REFUSED)
def test_a_file_that_cannot_be_read_is_refused_with_its_cause(tmp_path, cause):
    with pytest.raises(InputError, match=cause):
        read_inventory(tmp_path, REFUSED[cause])


def test_limits_on_size_are_held(tmp_path, monkeypatch):
    swollen = {"xl/sharedStrings.xml": bytes(limits.MAX_WORKBOOK_PART_BYTES + 1)}
    with pytest.raises(InputError, match="the limit is 50 MB"):
        read_inventory(tmp_path, archive(**WORKBOOK_PARTS, **swollen))
    monkeypatch.setattr(limits, "MAX_RECORDS", 1)
    with pytest.raises(InputError, match="more than 1 records"):
        read_inventory(tmp_path, CLEAN)
