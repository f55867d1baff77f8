"""What an audit tells an owner: which bridges to look at and why, and what would settle the rest."""

import csv
import json
import random
import re
from pathlib import Path
from xml.etree import ElementTree

import openpyxl
import pytest
import yaml
from typer.testing import CliRunner

import bridgecheck
from bridgecheck.cli import app
from bridgecheck.inventory import audit
from bridgecheck.inventory.writers.map import map_of
from bridgecheck_rules.errors import InputError
from bridgecheck_worker.reviewing.rows import RowResult
from bridgecheck_worker.reviewing.tally import MOST_GROUPS, OTHER_GROUPS, Tally
from tests.support.inventories import table_of, varied_bridges, write_nbi
from tests.support.owners import LAST_YEAR, THIS_YEAR, owned

SET = "aashto-lrfd-us"
EXAMPLES = Path(__file__).parents[2] / "examples"


@pytest.fixture
def file(tmp_path):
    (path := tmp_path / "owned.csv").write_text(THIS_YEAR, "utf-8")
    return path


def results(file, rule_sets=SET, **options):
    summary = audit(file, rule_sets=rule_sets, out=file.with_name("out.csv"), processes=1, **options).summary
    with file.with_name("out.csv").open(encoding="utf-8-sig", newline="") as table:
        return summary, {row["id"]: row for row in csv.DictReader(table)}


def listed(summary):
    return {finding: [row.id for row in one.first] for finding, one in summary.work_list.items()}


def test_real_findings_lead_in_order_of_consequence_and_slips_are_records_to_correct(file):
    summary, rows = results(file)
    assert listed(summary) == {"outside_limit": ["POOR", "0012"], "own_entry": ["FLARED"]}
    # Vehicles a day, kilometres of detour, and 4 for a poor bridge.
    assert int(rows["POOR"]["consequence"]) == 1000 * 10 * 4
    assert rows["0012"]["message"] == "Span: 394 ft, limit 240 ft."
    assert rows["POOR"]["message"] == "Skew: 65°, limit 60°."
    assert [row.id for row in summary.to_correct.first] == ["SLIP"]
    assert "bridgecheck's own" in summary.order
    shown = CliRunner().invoke(app, ["audit", str(file), "--rule-sets", SET]).stdout
    assert shown.startswith("Of 7 bridges, 2 to look at")
    assert (
        shown.index("limit 60°") < shown.index("limit 240 ft") < shown.index("SLIP") < shown.index("FLARED")
    )


def test_with_no_traffic_the_bridge_furthest_past_its_limit_is_first(tmp_path):
    bridges = [owned(name, span=span, traffic="", deck_rating="") for name, span in (("A", 80), ("B", 120.1))]
    (file := tmp_path / "own.csv").write_text(table_of(*bridges, owned("240-FT", span=73.2)))
    assert listed(results(file)[0]) == {"outside_limit": ["B", "A"]}


@pytest.mark.parametrize("rule_sets", [SET, f"csa-s6-14,{SET}", "nbi-load-screen"])
def test_every_row_that_is_no_pass_says_why(tmp_path, rule_sets):
    _, rows = results(write_nbi(tmp_path / "nbi.txt", varied_bridges(40)), rule_sets)
    reasons = [row["message"] for row in rows.values() if row["verdict"] != "within_limits"]
    assert len(reasons) > 30
    assert all(reason.endswith(".") and "full review" not in reason for reason in reasons)


def test_a_field_settles_as_many_bridges_as_it_is_said_to(tmp_path):
    slabs = [owned(f"SLAB-{span}", kind=1, form="01", span=span) for span in (7, 9, 11)]
    not_covered = [owned("CORRUGATED", span=9.8, deck=6), owned("TIMBER", kind=7, span=7, deck=8)]
    (file := tmp_path / "own.csv").write_text(table_of(*slabs, *not_covered, owned("GIRDERS")))
    summary, before = results(file)
    assert all(before[name]["message"].startswith("Not covered.") for name in ("CORRUGATED", "TIMBER"))
    claim = summary.missing_fields[0]
    assert (claim.field, claim.settles) == ("bridge.regular", 3)
    (second := tmp_path / "second.csv").write_text(
        table_of(*({"id": one, "regular": "yes"} for one in before))
    )
    assert results(file, supplement=second)[0].by_verdict == {"incomplete": 3, "within_limits": claim.settles}


def test_fields_supplied_together_settle_at_most_what_was_claimed(tmp_path):
    file = write_nbi(tmp_path / "nbi.txt", [one | {"state": "08"} for one in varied_bridges(60)])
    summary, before = results(file)
    usual = {"regular": "yes", "deck.thickness": "0.2 m", "girders.count": 5, "girders.spacing": "2 m"}
    usual |= {"girders.stiffness": "0.2 m^4", "girders.curb_offset": "0.5 m", "girders.cross_frames": "yes"}
    usual = {f"bridge.{name}": value for name, value in usual.items()}
    groups = [group for group in summary.missing_groups if usual.keys() >= set(group.fields)]
    assert len(groups) > 1
    for group in groups:
        supplied = ({"id": one} | {name: usual[name] for name in group.fields} for one in before)
        (second := tmp_path / "second.csv").write_text(table_of(*supplied))
        after = results(file, supplement=second)[1]
        was_open = [one for one, row in before.items() if row["verdict"] == "incomplete"]
        assert 0 < sum(after[one]["verdict"] == "within_limits" for one in was_open) <= group.settles


@pytest.mark.parametrize("rule_set", ["csa-s6-00", "csa-s6-06", "csa-s6-14"])
def test_the_fields_asked_of_a_canadian_slab_settle_it(tmp_path, rule_set):
    (file := tmp_path / "own.csv").write_text("Bridge ID,Type,Span (m),Deck width (m)\nA,slab,12,9\n")
    (claim,) = results(file, rule_set)[0].missing_groups
    usual = {"design_lanes": 2, "lane_width": 4, "roadway_width": 8, "skew": 0, "highway_class": "A"}
    usual = {f"bridge.{name}": value for name, value in (usual | {"regular": True}).items()}
    summary, _ = results(file, rule_set, mapping={"defaults": {name: usual[name] for name in claim.fields}})
    assert summary.by_verdict == {"within_limits": claim.settles}


def test_particulars_and_kept_columns_are_carried_filtered_and_grouped(file):
    summary, rows = results(file, keep=["District"], group_by="district")
    wanted = {
        "owner": "County Highway Agency",
        "county": "Denver County",
        "route": "MAIN ST",
        "condition": "poor",
    }
    wanted |= {"traffic": "1000", "latitude": "39.5", "longitude": "-105.0", "District": "=North"}
    assert {name: rows["POOR"][name].removeprefix("'") for name in wanted} == wanted
    assert {name: one.bridges for name, one in summary.groups["District"].items()} == {
        "=North": 1,
        "South": 6,
    }
    assert summary.groups["county"]["Denver County"].by_finding == {"outside_limit": 2, "own_entry": 1}
    for where, ids in (
        ({"condition": "Poor"}, ["POOR"]),
        ({"flagged": True, "district": "south"}, ["0012"]),
        (["finding=own entry", "finding=outside_limit", "min_traffic=2000"], ["0012", "FLARED"]),
        ("to_correct=yes", ["SLIP"]),
    ):
        narrowed, rows = results(file, keep="District", where=where)
        assert (list(rows), narrowed.rows) == (ids, len(ids))
        assert narrowed.filters.startswith("Only the bridges with")


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"where": "conty=Denver"}, "Did you mean 'county'"),
        ({"where": "condition=bad"}, "good, fair, poor"),
        ({"where": "Denver"}, "NAME=VALUE"),
        ({"where": "min_traffic=many"}, "whole number"),
        ({"where": "change=new"}, "earlier audit"),
        ({"group_by": "District"}, "kept first"),
        ({"since": "absent.csv"}, "Cannot read"),
    ],
)
def test_a_mistaken_option_is_refused(file, options, cause):
    with pytest.raises(InputError, match=cause):
        audit(file, rule_sets=SET, **options)


def test_a_filter_that_matches_nothing_says_so_and_passes_no_gate(file):
    outputs = [f"--out={file.with_name('out')}.{suffix}" for suffix in ("jsonl", "xlsx", "html", "geojson")]
    arguments = ["audit", str(file), "--rule-sets", SET, "--where", "owner=nobody", "--gate", *outputs]
    shown = CliRunner().invoke(app, arguments)
    assert (shown.exit_code, "There are none." in shown.stdout) == (3, True)
    assert json.loads(file.with_name("out.geojson").read_text())["features"] == []


def test_an_audit_is_compared_with_an_earlier_inventory_or_its_results(file):
    (earlier := file.with_name("earlier.csv")).write_text(LAST_YEAR, "utf-8")
    audit(earlier, rule_sets=SET, out=file.with_name("earlier-results.csv"))
    for since in (earlier, file.with_name("earlier-results.csv")):
        summary, rows = results(file, since=since)
        assert {name: row["change"] for name, row in rows.items() if row["change"]} == {
            "POOR": "new",
            "FLARED": "new",
            "0012": "still_flagged",
            "SOUND": "no_longer_flagged",
        }
        assert (summary.comparison.matched, summary.comparison.added) == (3, 4)
    assert [row.id for row in summary.comparison.changes["new"].first] == ["POOR", "FLARED"]
    with pytest.raises(InputError, match="same rule sets"):
        audit(file, rule_sets="csa-s6-14", since=since)


def test_the_files_open_rightly_in_a_spreadsheet_and_on_a_map(file):
    table, book, points = (file.with_name(f"out.{suffix}") for suffix in ("csv", "xlsx", "geojson"))
    audit(file, rule_sets=SET, out=[book, points], keep="District")
    rows = results(file, keep="District")[1]
    assert table.read_bytes().startswith("\N{BYTE ORDER MARK}row,id,name,verdict,".encode())
    assert (rows["0012"]["id_as_text"], rows["POOR"]["District"]) == ("'0012", "'=North")
    sheet = openpyxl.load_workbook(book)["Results"]
    headings, first, *_ = sheet.values
    cells = dict(zip(headings, first, strict=True))
    assert not any(re.search("[_:]", heading) for heading in headings)
    assert (cells["Id"], cells["Verdict"]) == ("0012", "Refined analysis required")
    assert cells["Longest span (ft)"] == pytest.approx(120.1 / 0.3048, abs=0.01)
    assert [str(one.sqref) for one in sheet.conditional_formatting] == ["D2:D8"]
    features = {one["properties"]["id"]: one for one in json.loads(points.read_bytes())["features"]}
    assert features["POOR"]["geometry"] == {"type": "Point", "coordinates": [-105.0, 39.5]}
    assert (features["CULVERT"]["geometry"], len(features)) == (None, 7)


def test_a_map_and_its_groups_stay_bounded_and_north_is_up():
    rng, tally = random.Random(1), Tally(["route"])
    for number in range(12_000):
        place = {"latitude": rng.uniform(52, 70), "longitude": (rng.uniform(172, 220) + 180) % 360 - 180}
        tally.add(RowResult(number, "x", "incomplete", route=str(number), **place))
    for name, north, east in (("<north-east>", 69, -145), ("south-west", 53, 175)):
        tally.add(RowResult(0, name, "non_compliant", finding="fails", latitude=north, longitude=east))
    summary = tally.summary()
    assert len(summary.groups["route"]) == MOST_GROUPS + 1
    assert summary.groups["route"][OTHER_GROUPS].bridges == 12_002 - MOST_GROUPS
    drawing = map_of(summary)
    assert len(drawing) < 60_000
    first, second = (one for one in ElementTree.fromstring(drawing).iter("circle") if len(one))
    assert first[0].text.startswith("<north-east>")
    assert int(first.get("cx")) > int(second.get("cx"))
    assert int(first.get("cy")) < int(second.get("cy"))


def test_a_screen_counts_each_truck_and_issues_no_permit(tmp_path):
    (file := tmp_path / "own.csv").write_bytes((EXAMPLES / "inventory-ratings.csv").read_bytes())
    summary, rows = results(file, "nbi-load-screen")
    # A posted bridge and a culvert are not screened, and the culvert's own record asks for a posting.
    assert all(summary.by_truck[truck]["not_screened"] == 2 for truck in ("Type 3", "SU7", "EV3"))
    assert sum(summary.obstacles.values()) == 2
    assert listed(summary)["needs_posting"] == ["EX-5"]
    assert (rows["EX-1"]["screen EV3"], rows["EX-2"]["screen EV3"]) == ("clears", "exceeds")
    assert list(results(file, "nbi-load-screen", where="ev3=exceeds")[1]) == ["EX-2"]
    shown = CliRunner().invoke(app, ["audit", str(file), "--rule-sets", "nbi-load-screen"]).stdout
    assert all(text in shown for text in ("issues no permit", "Not screened", "contradict themselves"))


def flattened(section, prefix=""):
    for name, value in section.items():
        if isinstance(value, dict):
            yield from flattened(value, f"{prefix}{name}.")
        else:
            yield prefix + name, ";".join(value) if isinstance(value, list) else value


def test_rows_that_describe_their_girders_are_rated_as_a_single_review_rates_them(tmp_path):
    tees = yaml.safe_load((EXAMPLES / "rating-tee.yaml").read_text())
    cells = dict(flattened({name: tees[name] for name in ("rating", "inputs", "bridge")}))
    stronger = {"bridge.girders.bars.area": "10 in^2", "bridge.girders.stirrups.spacing": "4 in"}
    (file := tmp_path / "own.csv").write_text("id,type\nSTRONG,girder\nWEAK,girder\nBARE,girder\n")
    second = tmp_path / "girders.csv"
    second.write_text(table_of({"id": "STRONG"} | cells | stronger, {"id": "WEAK"} | cells))
    summary, rows = results(file, "aashto-mbe-lrfr", supplement=second)
    rating = bridgecheck.review(tees).results[0].rating
    least = min((one for one in rating.loads if one.level == "legal"), key=lambda one: one.factor)
    weak = rows["WEAK"]
    assert least.factor - 0.01 < float(weak["rating_factor"]) <= least.factor
    assert (weak["rating_truck"], weak["finding"]) == (least.title, "needs_posting")
    assert all(sentence in weak["posting"] and sentence in weak["message"] for sentence in rating.owner_must)
    assert (rows["STRONG"]["verdict"], rows["STRONG"]["posting"][:10]) == ("compliant", "No posting")
    assert (rows["BARE"]["verdict"], rows["BARE"]["rating_factor"]) == ("incomplete", "")
    assert [row.id for row in summary.rated.first] == ["WEAK", "STRONG"]
