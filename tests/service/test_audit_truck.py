"""The permit truck of an audit, by every way in, and what a screen makes of an inventory's cells."""

import json

import pytest

from bridgecheck.inventory import audit, review_row
from bridgecheck_rules.errors import InputError
from bridgecheck_worker.records.store_check import verify_store
from tests.support.examples import ROOT
from tests.support.pages import send, visit

SCREEN = "nbi-load-screen"
INVENTORY, TRUCK = (ROOT / "examples" / name for name in ("inventory-ratings.csv", "inventory-truck.yaml"))


def statuses(result):
    return {clause["id"]: clause["status"] for clause in result["clauses"]}


def test_a_batch_screens_each_row_as_a_single_review_does(tmp_path):
    audit(INVENTORY, rule_sets=SCREEN, truck=TRUCK, out=tmp_path / "out.jsonl", processes=1)
    rows = list(map(json.loads, (tmp_path / "out.jsonl").read_text().splitlines()))
    found = [statuses(row["results"][0]) for row in rows]
    expected = ["pass", "fail", "needs_judgement", "not_covered", "not_covered"]
    assert [one["screen.permit"] for one in found] == expected
    assert found[4]["posting.required"] == "fail"
    for number, row in enumerate(rows, start=1):
        single = review_row(INVENTORY, number, rule_sets=SCREEN, truck=TRUCK).model_dump()
        assert (single["verdict"], statuses(single["results"][0])) == (row["verdict"], found[number - 1])


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("", "does not describe a truck"),
        ("axles: [20 kip, 20 kip]", "needs axle_gaps"),
        ("axle_gaps: [4 ft]", "axles"),
        ("axles: [20 kip, 20 kip]\naxle_gaps: [4 ft, 4 ft]", "2 axles need"),
        ("axles: [20 ft]", r"axles\[0\]"),
        ("axels: [20 kip]", "axles"),
        ("axles: [27, 25]\naxle_gaps: [14 ft]", "axles has no unit"),
        ("Axles: [27 kip, '25']\naxle_gaps: [14 ft]", "Axles has no unit"),
        ("axles: 2 x 27 kip\naxle_gaps: 14", "axle_gaps has no unit"),
    ],
)
def test_a_faulty_truck_is_refused(tmp_path, text, words):
    (truck := tmp_path / "truck.yaml").write_text(text)
    with pytest.raises(InputError, match=f"(?s)truck: .*{words}"):
        audit(INVENTORY, rule_sets=SCREEN, truck=truck)


@pytest.mark.parametrize("rule_sets", [None, "aashto-lrfd-us"])
def test_a_truck_that_no_set_would_try_is_refused(rule_sets):
    with pytest.raises(InputError, match="No chosen rule set takes a permit truck"):
        audit(INVENTORY, rule_sets=rule_sets, truck={"axles": ["20 kip"]})


def test_the_service_signs_the_truck_with_the_request(client):
    def upload(**more):
        files = {"file": ("ratings.csv", INVENTORY.read_bytes()), **more}
        query, headers = {"rule_sets": SCREEN, "wait": 60}, {"Idempotency-Key": "one"}
        return client.post("/v1/audits", params=query, files=files, headers=headers)

    status = upload(truck=("truck.yaml", b"axles: [900 kN, 900 kN]\naxle_gaps: [2 m]")).json()
    assert status["truck"] == {"axles": ["900.0 kN", "900.0 kN"], "axle_gaps": ["2.0 m"]}
    assert "truck" in status["files"]
    assert status["summary"]["by_clause"][f"{SCREEN}:screen.permit"] == 2
    assert upload().status_code == 409
    assert verify_store(client.service.store, "default").fault is None


def test_the_upload_page_takes_a_truck(client):
    page = visit(client, "/audits")
    assert 'name="truck"' in page.text
    files = {"file": ("ratings.csv", INVENTORY.read_bytes()), "truck": ("truck.yaml", b"axles: [20 ft]")}
    refused = send(client, page, "/audits", {"rule_sets": SCREEN}, files)
    assert (refused.status_code, "axles[0]" in refused.text) == (422, True)


def screened(tmp_path, name, text):
    (file := tmp_path / name).write_text(text)
    return review_row(file, 1, rule_sets=SCREEN).results[0]


def test_a_stray_method_is_asked_for_and_spoils_no_row(tmp_path):
    header, first = INVENTORY.read_text().splitlines()[:2]
    result = screened(tmp_path, "nbi.csv", f"{header}\n{first.replace(',1,71.2', ',Z,71.2')}")
    assert result.verdict == "incomplete"
    assert any("inputs.nbi_operating_method" in one.missing for one in result.clauses)


@pytest.mark.parametrize(("second_set", "verdict"), [([], "within_limits"), (["A01"], "incomplete")])
def test_the_snbi_records_a_factor_and_its_approaches_are_not_screened(tmp_path, second_set, verdict):
    span = {"BSP02": 1, "BSP04": "S01", "BSP05": "1", "BSP06": "G02"}
    record = {"BID01": "1", "BG03": 60, "BG11": 0, "BLR04": "LRFR", "BLR06": 1.8}
    record["SpanSets"] = [span | {"BSP01": name} for name in ("M01", *second_set)]
    record["PostingStatuses"] = [{"BPS01": "PO", "BPS02": "20240101"}]
    result = screened(tmp_path, "snbi.json", json.dumps([record]))
    assert result.verdict == verdict
    if not second_set:
        assert result.values["screen.operating_factor"].value == pytest.approx(1.8)
