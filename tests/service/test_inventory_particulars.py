"""What an inventory tells beside the structure: owner, place, traffic, and the inputs of particular sets."""

import json

import orjson
import pytest

from bridgecheck.inventory import InventoryFile, audit, mapping_template
from bridgecheck_rules.documents import read_document
from bridgecheck_rules.errors import InputError
from bridgecheck_worker.reviewing.chunks import records_in
from bridgecheck_worker.reviewing.rows import Particulars
from tests.support.inventories import fixed_width_line, nbi_bridge, read_inventory, table_of

NBI = {
    "STATE_CODE_001": "08",
    "STRUCTURE_NUMBER_008": "X-1",
    "COUNTY_CODE_003": "031",
    "OWNER_022": "02",
    "FACILITY_CARRIED_007": "'MAIN ST '",
    "FEATURES_DESC_006A": "'DRY CREEK'",
    "YEAR_BUILT_027": 1961,
    "LAT_016": "39453600",
    "LONG_017": "105001800",
    "DETOUR_KILOS_019": 8,
    "ADT_029": 1200,
    "PERCENT_ADT_TRUCK_109": 5,
    "DECK_COND_058": 7,
    "SUPERSTRUCTURE_COND_059": 4,
    "CULVERT_COND_062": "N",
    "OPEN_CLOSED_POSTED_041": "P",
    "STRUCTURE_TYPE_043B": "2",
    "OPR_RATING_METH_063": 8.0,
    "OPERATING_RATING_064": 32.4,
    "POSTING_EVAL_070": 3,
    "TEMP_STRUCTURE_103": "",
    "TOLL_020": 3,
}
INPUTS = (
    "nbi_status",
    "nbi_form",
    "nbi_operating_method",
    "nbi_operating_rating",
    "nbi_posting",
    "nbi_temporary",
)


def only(folder, content, **options):
    (record,), _ = read_inventory(folder, content, **options)
    return record


def test_the_nbis_codes_become_words_and_numbers_and_survive_storage(tmp_path):
    record = only(tmp_path, table_of(NBI), keep=["toll 020"])
    assert record.particulars == Particulars(
        *(
            "MAIN ST over DRY CREEK",
            "Colorado",
            "County Highway Agency",
            "Denver County",
            "MAIN ST",
            "DRY CREEK",
        ),
        *("Posted for load", "poor", 4, None, 1200, 5, 8, 1961, 39.76, -105.005, {"toll 020": "3"}),
    )
    assert records_in(orjson.dumps([record])) == [record]


@pytest.mark.parametrize(
    ("north", "west", "expected"),
    [
        ("41300000", "71150000", (41.5, -71.25)),
        ("13300000", "144450000", (13.5, 144.75)),
        ("14150000", "170450000", (-14.25, -170.75)),
        ("41.5", "71.25", (41.5, -71.25)),
        ("41.300.000", "71 150 000", (41.5, -71.25)),
        ("41.5° N", "−71.25", (41.5, -71.25)),
        ("00000000", "000000000", (None, None)),
        ("41300000", "", (None, None)),
        ("41750000", "071150000", (None, None)),
        ("99000000", "071150000", (None, None)),
        ("41300000", "007115000", (None, None)),
        ("nan", "inf", (None, None)),
    ],
)
def test_a_packed_position_is_unpacked_or_unknown(tmp_path, north, west, expected):
    found = only(tmp_path, table_of(NBI | {"LAT_016": north, "LONG_017": west})).particulars
    assert (found.latitude, found.longitude) == expected


def test_further_items_go_only_to_a_set_that_declares_them(tmp_path):
    assert "inputs" not in only(tmp_path, table_of(NBI)).submission
    assert only(tmp_path, table_of(NBI), inputs=INPUTS).submission["inputs"] == {
        "nbi_status": "P",
        "nbi_form": "02",
        "nbi_operating_method": "8",
        "nbi_operating_rating": "32.4 t",
        "nbi_posting": 3,
    }


def test_an_audit_hands_a_mapped_input_to_the_set_that_has_it_and_no_other(tmp_path):
    (file := tmp_path / "own.csv").write_text("id,type,span (m),Dead\nA,girder,20,9\n")
    mapping = {"columns": {"Dead": {"input": "dc_interior", "unit": "kN/m", "input_unit": "kN/m"}}}
    for rule_set, expected in (("aashto-lrfd-us", {"dc_interior": "9.0 kN/m"}), ("bc-forestry-2004", None)):
        audit(file, mapping=mapping, rule_sets=rule_set, out=(out := tmp_path / "out.jsonl"))
        assert json.loads(out.read_text())["submission"].get("inputs") == expected


@pytest.mark.parametrize(("method", "rating"), [("1", "45.0 t"), ("8", None)])
def test_a_fixed_width_rating_that_may_be_a_factor_is_not_taken_for_tonnes(tmp_path, method, rating):
    line = fixed_width_line(nbi_bridge())
    record = only(tmp_path, f"{line[:263]}{method}450{line[267:]}", inputs=["nbi_operating_rating"])
    assert record.submission.get("inputs", {}).get("nbi_operating_rating") == rating


def test_infobridge_is_in_us_tons_miles_and_words(tmp_path):
    row = {
        "1 - State Code": 31,
        "8 - Structure Number": "B1",
        "3 - County Code": 1,
        "3 - County Name": "Elm",
        "19 - Bypass or Detour Length (miles)": 10,
        "64 - Operating Rating (US tons)": 50,
        "43B - Main Span Design": "Tee Beam",
        "CAT10 - Bridge Condition": "Fair",
        "16 - Latitude (decimal)": 40.5,
        "17 - Longitude (decimal)": -95.25,
    }
    record = only(tmp_path, table_of(row), inputs=INPUTS)
    assert record.submission["inputs"] == {"nbi_operating_rating": "45.359 t", "nbi_form": "04"}
    assert record.particulars == Particulars(
        state="Nebraska", county="Elm", condition="fair", detour=16.09344, latitude=40.5, longitude=-95.25
    )


def test_snbi_sums_the_highways_on_the_bridge_and_takes_the_latest_posting(tmp_path):
    features = [
        {"BF01": "H01", "BF02": "C", "BF03": "US 6", "BH09": 600, "BH10": 100, "BH17": 5},
        {"BF01": "H02", "BF02": "C", "BF03": "US 6", "BH09": 400, "BH10": 20, "BH17": 1},
        {"BF01": "H03", "BF02": "B", "BF03": "I-70", "BH09": 90_000},
    ]
    postings = [{"BPS01": "PP", "BPS02": "20240101"}, {"BPS01": "PO", "BPS02": "20100101"}]
    bridge = {"BL01": 8, "BID01": "A", "BL02": 31, "BCL01": "L01", "BC01": "7", "BC02": "6", "BLR06": 1.25}
    content = json.dumps([bridge | {"Features": features, "PostingStatuses": postings}])
    record = only(tmp_path, content, inputs=["snbi_status", "snbi_operating_factor"])
    assert record.submission["inputs"] == {"snbi_status": "PP", "snbi_operating_factor": 1.25}
    assert record.particulars == Particulars(
        *("US 6 over I-70", "Colorado", "County highway agency", "Denver County", "US 6", "I-70"),
        *("Posted for load", "fair", 6, None, 1000, 12, 8.04672),
    )


def test_an_owners_columns_are_read_by_name_or_mapping_and_never_spoil_a_row(tmp_path):
    text = "id,Span (m),AADT,Truck share (%),Built,Detour,Lat,Long,Grade\n"
    text += 'A,9,"12,500",8,c. 1900,4,-33.9,151.2,C\n'
    mapping = {
        "columns": {"Grade": {"field": "condition", "values": {"C": "poor"}}},
        "defaults": {"owner": "Us"},
    }
    record = only(tmp_path, text, mapping=mapping)
    assert record.submission["bridge"] == {"spans": [9]}
    assert record.particulars == Particulars(
        owner="Us", condition="poor", traffic=12_500, truck_share=8, latitude=-33.9, longitude=151.2
    )


def test_a_column_is_kept_from_either_file_and_a_wrong_name_is_refused(tmp_path):
    second = "id,Girders,District,County\nX-1,5,North,Other\n"
    found = only(tmp_path, table_of(NBI), second=second, keep=["District", "ADT_029"]).particulars
    assert (found.kept, found.county) == ({"District": "North", "ADT_029": "1200"}, "Denver County")
    with pytest.raises(InputError, match=r"no column 'Distrct' to keep.*District"):
        only(tmp_path, table_of(NBI), second=second, keep=["Distrct"])


@pytest.mark.parametrize(
    "content",
    [
        table_of(NBI),
        "nbi8,nbi19,nbi43b,nbi48,nbi51,nbi64\nA,3,2,100,30,40\n",
        "id,Structure_Material,Structure_Type\nA,Steel continuous,Stringer/Multi-beam or Girder\n",
    ],
)
def test_an_unedited_mapping_file_changes_nothing(tmp_path, content):
    plain = only(tmp_path, content, inputs=INPUTS)
    mapping = read_document(mapping_template(InventoryFile(tmp_path / "inventory")).encode()).data
    assert only(tmp_path, content, inputs=INPUTS, mapping=mapping) == plain
