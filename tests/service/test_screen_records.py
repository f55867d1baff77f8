"""Records that a screen must not clear, in each form of inventory, and findings to keep in a comparison."""

import json

import openpyxl
import pytest

from bridgecheck.inventory import audit
from bridgecheck_rules.errors import InputError
from tests.support.inventories import table_of

SCREEN = "nbi-load-screen"
ITEMS = {
    "status": ("OPEN_CLOSED_POSTED_041", "A"),
    "material": ("STRUCTURE_KIND_043A", 3),
    "form": ("STRUCTURE_TYPE_043B", "02"),
    "spans": ("MAIN_UNIT_SPANS_045", 1),
    "approaches": ("APPR_SPANS_046", 0),
    "span": ("MAX_SPAN_LEN_MT_048", 15.24),
    "length": ("STRUCTURE_LEN_MT_049", ""),
    "skew": ("DEGREES_SKEW_034", 0),
    "method": ("OPR_RATING_METH_063", 1),
    "rating": ("OPERATING_RATING_064", 64.8),
    "posting": ("POSTING_EVAL_070", 5),
    "temporary": ("TEMP_STRUCTURE_103", ""),
    "deck": ("DECK_STRUCTURE_TYPE_107", 1),
    "owner": ("OWNER_022", "79"),
}


def nbi(name="1", **items):
    cells = {header: items.get(item, usual) for item, (header, usual) in ITEMS.items()}
    return {"STRUCTURE_NUMBER_008": name, **cells}


def snbi(*span_sets, **items):
    span = {"BSP01": "M01", "BSP02": 1, "BSP04": "S01", "BSP05": "1", "BSP06": "G02", "BSP09": "C01"}
    record = {"BID01": "1", "BG03": 50, "BG11": 0, "BLR04": "LFR", "BLR06": 2}
    record["SpanSets"] = [span | one for one in span_sets or [{}]]
    return record | statuses(("PO", "20100101")) | items


def statuses(*dated):
    return {"PostingStatuses": [{"BPS01": status, "BPS02": date} for status, date in dated]}


def screened(folder, *records, name="now", **options):
    file, out = folder / f"{name}.txt", folder / f"{name}.short.jsonl"
    file.write_text(json.dumps(records) if "BID01" in records[0] else table_of(*records))
    summary = audit(file, rule_sets=SCREEN, out=[out, folder / f"{name}.xlsx"], **options).summary
    return summary, list(map(json.loads, out.read_text().splitlines()))


@pytest.mark.parametrize(
    ("record", "words"),
    [
        (nbi(posting="4 - 0.1-9.9% below"), "item 70 is 4"),
        (nbi(posting="30.0 - 39.9% below"), "holds what cannot be read"),
        (nbi(length=26), "disagree with its overall length"),
        (nbi(span=6, length=12), "disagree with its overall length"),
        (nbi(spans=2, length=80), "disagree with its overall length"),
        (snbi(BG02=100), "disagree with its overall length"),
        (nbi(posting=-1), "holds what cannot be read"),
        (nbi(posting=6), "holds what cannot be read"),
        (snbi(BLR07=150), "holds what cannot be read"),
        (nbi(temporary="1"), "holds what cannot be read"),
        (nbi(temporary="TRUE"), "temporary"),
        (nbi(deck="8 - Wood or Timber"), "timber deck"),
        (nbi(deck="Timber"), "timber deck"),
        (snbi({"BSP05": "2"}), "continuous"),
        (snbi({"BSP05": "4"}), "continuous"),
        (snbi({}, {"BSP01": "M02", "BSP09": "T01"}), "several kinds"),
        (snbi({}, {"BSP01": "W01", "BSP04": "T01"}), "several kinds"),
        (snbi({"BSP06": "S01", "BSP04": "C01", "BSP05": "6"}), "slabs and girders"),
        (snbi(BLR05=0), "next to nothing"),
        (snbi(BLR06=45), "may be a weight"),
        (snbi(**statuses(("PO", "20100101"), ("PP", None))), "does not give: posting status"),
        (snbi(**statuses(("PO", "12/01/2010"), ("PP", "03/01/2022"))), "does not give: posting status"),
        (snbi(**statuses(("PP", "2010-12-01"), ("PO", "20100301"))), "posted"),
        (snbi(PostingEvaluations=[{"BEP02": 1.2}, {"BEP02": 0.8}]), "a rating factor of 0.8"),
    ],
)
def test_a_record_in_doubt_clears_no_truck(tmp_path, record, words):
    _, (row,) = screened(tmp_path, record)
    assert "clears" not in row["trucks"].values()
    assert words in " ".join([row["message"], *row.get("to_correct", ())])


@pytest.mark.parametrize(
    ("coded", "span_set"),
    [
        ({"temporary": "N"}, {}),
        ({"length": 25}, {}),
        ({"material": 5, "form": "05"}, {"BSP04": "CP-T", "BSP06": "BM-T"}),
        ({"material": 5, "form": "01"}, {"BSP04": "C03", "BSP06": "S02"}),
        ({"material": 4}, {"BSP05": "2"}),
    ],
)
def test_a_bridge_has_the_same_bounds_in_the_nbi_and_the_snbi(tmp_path, coded, span_set):
    _, (old,) = screened(tmp_path, nbi(method=8, **coded))
    _, (new,) = screened(tmp_path, snbi(span_set, BLR04="LRFR"))
    assert (new["trucks"], new["trucks"]["Type 3"]) == (old["trucks"], "clears")
    assert new["values"] == pytest.approx(old["values"])


def test_a_bound_that_fails_is_not_shown_as_one_and_the_workbook_names_its_truck(tmp_path):
    # On 15.5 m the upper bound for EV3 is 0.6616 at 27.2 t, as in the set's first example.
    _, (row,) = screened(tmp_path, nbi(span=15.5, rating=40.8))
    assert "Exceeded by EV3 (rating factor just under 1)" in row["message"]
    assert row["owner"] == "Department of Energy"
    headings = next(openpyxl.load_workbook(tmp_path / "now.xlsx")["Results"].values)
    assert {"Type 3 rating factor, at least", "Type 3-3 rating factor, at most"} <= set(headings)


def test_a_comparison_loses_no_finding(tmp_path):
    weak = (nbi(name, rating=25) for name in ("319541", "gone", "blank", "faulty", "mended", "long"))
    screened(tmp_path, nbi("sound"), *weak, name="then")
    now = nbi("319541.0", rating=25), nbi("blank", rating=""), nbi("faulty", posting=9), nbi("mended")
    now += (nbi("long", length=26),)
    summary, rows = screened(tmp_path, *now, since=tmp_path / "then.txt")
    changes = ["still_flagged", "not_rechecked", "not_rechecked", "no_longer_flagged", "not_rechecked"]
    assert [row["change"] for row in rows] == changes
    assert [(row.row, row.id) for row in summary.comparison.left.first] == [(3, "gone"), (1, "sound")]
    summary, _ = screened(tmp_path, *now, since=tmp_path / "then.txt", where="id=blank")
    assert summary.comparison.left is None
    with pytest.raises(InputError, match="earlier audit's CSV"):
        screened(tmp_path, *now, since=tmp_path / "then.short.jsonl")


def test_a_second_file_matches_an_id_that_was_saved_as_a_number(tmp_path):
    (second := tmp_path / "second.csv").write_text(table_of(nbi("319541.0")))
    _, (row,) = screened(tmp_path, nbi("000319541", rating=""), supplement=second)
    assert row["verdict"] == "within_limits"


def test_the_alarm_names_only_what_the_screen_reads(tmp_path):
    (file := tmp_path / "own.csv").write_text("id,Type\nA,slab\n")
    assert audit(file, rule_sets=SCREEN).readings[0].not_found == ["span"]


def test_the_results_of_a_filtered_audit_are_not_compared_with(tmp_path):
    (file := tmp_path / "all.txt").write_text(table_of(nbi("1", status="K"), nbi("2", status="K")))
    audit(file, rule_sets=SCREEN, where="id=2", out=tmp_path / "some.csv")
    with pytest.raises(InputError, match="lacks some of its audit's rows"):
        audit(file, rule_sets=SCREEN, since=tmp_path / "some.csv")
