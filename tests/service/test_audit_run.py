"""A local audit, from Python and from the command line, and the files that it writes."""

import csv
import json
import subprocess
import sys
import zipfile
from pathlib import Path

import openpyxl
import pytest
from typer.testing import CliRunner

import bridgecheck
from bridgecheck.cli import app
from bridgecheck.inventory import audit, review_row
from bridgecheck.inventory.writers import workbook
from bridgecheck_rules.errors import InputError
from tests.support.inventories import PLANK_VERDICTS, mixed_spans, plank_inventory

SET = "bc-forestry-2004"
HOSTILE = [
    "=1+1",
    "+cmd|' /C calc'!A0",
    "-2",
    "@SUM(A1)",
    "x;=2+2",
    "<script>alert(1)</script>",
    "<r><f>1</f></r>",
]


@pytest.fixture
def file(tmp_path):
    path = tmp_path / "planks.csv"
    path.write_bytes(plank_inventory([10, 20, "", "long", 28, 3.5]))
    return path


def lines_of(path):
    return [json.loads(line) for line in path.read_bytes().splitlines()]


def test_each_record_has_one_line_in_order_and_it_is_the_review_without_traces(file):
    audit(file, rule_sets=SET, out=file.with_suffix(".jsonl"))
    lines = lines_of(file.with_suffix(".jsonl"))
    assert [(line["row"], line["verdict"]) for line in lines[:4]] == list(
        enumerate(PLANK_VERDICTS.values(), 1)
    )
    assert lines[3]["message"].startswith("Line 5: Column 'Span (m)'")
    for line in lines[:3]:
        (single,), (brief,) = bridgecheck.review(line["submission"]).results, line["results"]
        assert [(c["id"], c["status"]) for c in brief["clauses"]] == [
            (c.id, c.status) for c in single.clauses
        ]
        assert brief["values"] == single.model_dump()["values"]
        assert not any(clause.get("trace") for clause in brief["clauses"])


def test_the_summary_counts_ranks_and_names_the_field_that_would_settle_most(file):
    summary = audit(file, rule_sets=SET).summary
    assert summary.by_verdict == {
        "error": 1,
        "refined_analysis_required": 3,
        "incomplete": 1,
        "within_limits": 1,
    }
    assert summary.by_clause[f"{SET}:limit.span"] == 3
    assert sum(summary.by_type["shear_connected"].values()) == 5
    # The span limit alone gives 28/14, 6/3.5 and 20/14.
    assert [outcome.id for outcome in summary.refine_first] == ["B5", "B6", "B2"]
    assert summary.refine_first[0].excess >= 2
    assert summary.missing_fields[0].model_dump() == {"field": "bridge.spans", "settles": 1, "needed_by": 1}
    assert [outcome.row for outcome in summary.errors] == [4]


def test_a_second_file_settles_a_bridge_and_its_full_trace_can_be_had(file):
    (second := file.with_name("spans.csv")).write_text("Bridge ID,Span (ft)\nB3,30\n")
    assert "incomplete" not in audit(file, rule_sets=SET, supplement=second).summary.by_verdict
    review = review_row(file, 3, rule_sets=SET, supplement=second)
    assert (review.id, review.verdict, review.submission["bridge"]["spans"]) == (
        "B3",
        "within_limits",
        [9.144],
    )
    assert any(clause.trace for clause in review.results[0].clauses)
    for row, cause in ((4, "has no review"), (7, "from 1 to 6")):
        with pytest.raises(InputError, match=cause):
            review_row(file, row, rule_sets=SET)


def test_a_name_that_only_the_rule_sets_can_judge_spoils_one_row(tmp_path):
    (file := tmp_path / "own.csv").write_text("id,type,vehicle\nA,plank,no such truck\nB,plank,\n")
    summary = audit(file, rule_sets=SET).summary
    assert summary.by_verdict == {"error": 1, "incomplete": 1}
    assert "unknown vehicle" in summary.errors[0].message


def test_spawned_processes_write_what_one_process_does(tmp_path):
    (file := tmp_path / "many.csv").write_bytes(plank_inventory(mixed_spans(200)))
    steps = []
    outputs = [tmp_path / f"one.{suffix}" for suffix in ("jsonl", "csv", "json")]
    audit(file, rule_sets=SET, out=outputs, processes=1, progress=lambda *step: steps.append(step))
    program = (
        "import multiprocessing as m; m.set_start_method('spawn'); from bridgecheck.cli import main; main()"
    )
    arguments = [
        "audit",
        file,
        "--rule-sets",
        SET,
        "--processes",
        "2",
        *(f"--out=two{o.suffix}" for o in outputs),
    ]
    subprocess.run([sys.executable, "-c", program, *arguments], cwd=tmp_path, check=True, capture_output=True)
    assert all(path.read_bytes() == path.with_stem("two").read_bytes() for path in outputs)
    assert [line["row"] for line in lines_of(outputs[0])] == list(range(1, 201))
    assert steps == [(64, 200), (128, 200), (192, 200), (200, 200)]
    assert len(list(tmp_path.iterdir())) == 7


def test_a_users_text_stays_text_in_every_file(tmp_path):
    (file := tmp_path / "own.csv").write_bytes(plank_inventory([20] * len(HOSTILE), HOSTILE))
    table, book, page = (tmp_path / f"out.{suffix}" for suffix in ("csv", "xlsx", "html"))
    audit(file, rule_sets=SET, out=[table, book, page])
    names = [row["name"] for row in csv.DictReader(table.read_text("utf-8-sig").splitlines())]
    assert names[:5] == [*(f"'{text}" for text in HOSTILE[:4]), "x;'=2+2"]
    sheets = openpyxl.load_workbook(book)
    assert sheets.sheetnames == ["Work list", "Summary", "Results", "Columns"]
    assert [cell.value.strip() for cell in sheets["Results"]["C"][1:]] == HOSTILE
    with zipfile.ZipFile(book) as archive:
        assert not any(b"<f>" in archive.read(name) for name in archive.namelist())
    assert "<script" not in page.read_text()
    assert all(part in page.read_text() for part in ("&lt;script&gt;", "<rect", f"{SET}:limit.span"))


def test_a_long_table_goes_on_to_further_sheets(file, monkeypatch):
    monkeypatch.setattr(workbook, "ROWS_A_SHEET", 4)
    audit(file, rule_sets=SET, out=file.with_suffix(".xlsx"))
    book = openpyxl.load_workbook(file.with_suffix(".xlsx"))
    assert [[cell.value for cell in book[name]["A"]] for name in ("Results", "Results 2")] == [
        ["Row", 1, 2, 3, 4],
        ["Row", 5, 6],
    ]


def test_a_mistake_stops_the_audit_early_and_an_interruption_keeps_the_old_results(file):
    (earlier := file.with_suffix(".jsonl")).write_text("earlier")
    for options, cause in (
        ({"out": file}, "own inputs"),
        ({"out": file.with_suffix(".doc")}, "ends in"),
        ({"out": file.parent / "absent" / "out.csv"}, "No such file"),
        ({"out": earlier, "rule_sets": "bc-forestry"}, f"Did you mean '{SET}'"),
    ):
        with pytest.raises(InputError, match=cause):
            audit(file, **{"rule_sets": SET} | options)
    with pytest.raises(SystemExit):
        audit(file, rule_sets=SET, out=earlier, progress=lambda *_: sys.exit())
    assert earlier.read_text() == "earlier"
    assert set(file.parent.iterdir()) == {file, earlier}


def command(*arguments):
    return CliRunner().invoke(app, ["audit", "--rule-sets", SET, *map(str, arguments)])


def test_the_command_tells_how_it_read_the_file_and_gates_only_when_asked(file):
    shown = command(file)
    assert shown.exit_code == 0
    assert all(
        text in shown.stdout for text in ("bridge.girders.spacing", "refined analysis required", "Line 5")
    )
    assert "Reviewed 6 of 6 rows" in shown.stderr
    assert command(file, "--gate").exit_code == 4
    file.write_bytes(plank_inventory([10, ""]))
    assert command(file, "--gate").exit_code == 3


def test_the_command_writes_one_rows_review_and_a_mapping(file):
    assert command(file, "--row", 2, "--out", file.with_suffix(".json")).exit_code == 0
    assert json.loads(file.with_suffix(".json").read_text())["id"] == "B2"
    assert isinstance(command(file, "--row", 2, "--out", file).exception, InputError)
    assert command(file, "--write-mapping", file.with_suffix(".yaml")).exit_code == 0
    assert command(file, "--mapping", file.with_suffix(".yaml")).stdout == command(file).stdout
    assert "exists" in str(command(file, "--write-mapping", file.with_suffix(".yaml")).exception)


def test_a_type_alone_is_not_said_to_settle_a_bridge(tmp_path):
    (file := tmp_path / "own.csv").write_text("id,span (m)\nA,10\n")
    summary = audit(file, rule_sets=SET).summary
    assert [(f.field, f.needed_by, f.settles) for f in summary.missing_fields] == [("bridge.type", 1, 0)]
    assert summary.missing_groups == []


def test_the_examples_audit_as_the_manual_shows():
    examples = Path(__file__).parents[2] / "examples"
    options = {"rule_sets": "aashto-lrfd-us", "supplement": examples / "inventory-supplement.csv"}
    summary = audit(examples / "inventory.csv", **options).summary
    # A span of 82 m is over 240 ft, a skew of 65° is over 60°, and a truss is out of scope.
    assert {"0113", "0114"} <= {outcome.id for outcome in summary.refine_first}
    assert (summary.by_type["other"], summary.errors) == ({"not_applicable": 1}, [])
    assert summary.by_type["slab_on_girder"]["within_limits"] == 2
    own = audit(
        examples / "inventory-own-names.csv", mapping=examples / "inventory-mapping.yaml", rule_sets=SET
    )
    assert list(own.summary.by_type) == ["slab_on_girder", "slab"]
