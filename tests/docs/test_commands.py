"""The docs' shell and Python blocks, run as a reader would run them."""

import json
import re
import sqlite3
from contextlib import closing

import openpyxl
import pytest

from tests.release.scripts.offering import commands
from tests.support.examples import HARRIS_CREEK_FILE, ROOT
from tests.support.servers import RedisServer, shared_postgres
from tests.support.service import planks

runs = pytest.mark.runs
HARRIS_CREEK = HARRIS_CREEK_FILE.read_bytes()


@runs("README.md", "bridgecheck serve")
def test_the_tour(block, served):
    review, rate, audit, serve, export, verify = block.commands
    served.run(review, exits=3)  # The bridge is outside a method's range.
    assert served.read("report.pdf").startswith(b"%PDF")
    assert "Post" in served.run(rate, exits=1)
    served.run(audit)
    assert openpyxl.load_workbook(served.folder / "results.xlsx").active.max_row > 1
    assert serve == "bridgecheck serve", "The fixture has run this."
    served.submit(HARRIS_CREEK)
    served.run(export)
    assert "erified" in served.run(verify)


@runs("audit-trail.md", "bridgecheck trail public-key")
def test_the_operator_exports_and_the_regulator_verifies(block, served):
    served.submit(HARRIS_CREEK)
    *_, verified, replayed = map(served.run, block.commands)
    assert "erified" in verified
    assert "identical" in replayed.lower()


@runs("http-api.md", "--data-binary")
def test_a_review_and_its_report_over_http(block, served):
    review, _ = map(served.run, block.commands)
    assert json.loads(review)["verdict"] == "compliant"
    assert served.read("report.pdf").startswith(b"%PDF")


@runs("http-api.md", "/signoffs")
def test_a_waiver(block, served):
    review_id = served.submit(json.dumps(planks(spans=["20 m"])))["review_id"]
    served.run(block.text, REVIEW_ID=review_id)
    (waiver,) = served.http.get(f"/v1/reviews/{review_id}").json()["signoffs"]
    assert (waiver["kind"], waiver["clause"]) == ("waiver", "limit.span")


@runs("inventories.md", "--row 4")
def test_an_audit_and_one_of_its_rows(block, terminal):
    _, row = map(terminal.run, block.commands)
    assert openpyxl.load_workbook(terminal.folder / "results.xlsx").active.max_row > 1
    assert b"<html" in terminal.read("summary.html")
    assert "aashto-lrfd-us" in row


@runs("load-screen.md", "--truck")
def test_a_load_screen_and_one_of_its_rows(block, terminal):
    _, row = map(terminal.run, block.commands)
    assert b"screen.permit" in terminal.read("screen.csv")
    assert "issues no permit" in " ".join(row.split())


@runs("inventories.md", "--where flagged=yes")
def test_an_audit_filtered_and_grouped(block, terminal):
    assert "By Year built" in terminal.run(block.text)
    features = json.loads(terminal.read("flagged.geojson"))["features"]
    assert {"1996", "1972"} <= {one["properties"]["Year built"] for one in features}


@runs("inventories.md", "from bridgecheck.inventory import")
def test_an_audit_from_python(block, terminal):
    printed = terminal.python(block.text)
    verdicts = {json.loads(line)["verdict"] for line in terminal.read("results.jsonl").splitlines()}
    assert verdicts and all(verdict in printed for verdict in verdicts)


@runs("inventory-files.md", "--mapping")
def test_an_audit_with_a_mapping(block, terminal):
    printed = terminal.run(block.text)
    assert "3 records" in printed
    # Only a bridge that the mapping made sense of gets far enough to be asked for this.
    assert "bridge.design_lanes is needed" in printed


@runs("inventory-files.md", "--supplement")
def test_an_audit_with_a_second_file(block, terminal):
    assert "inventory-supplement.csv" in terminal.run(block.text)


@runs("inventories.md", "-F supplement=")
def test_audits_over_http(block, served):
    for command in block.commands:
        audit_id = json.loads(served.run(command))["audit_id"]
        assert served.http.get(f"/v1/audits/{audit_id}", params={"wait": 60}).json()["state"] == "done"


@runs("inventories.md", "verify-row")
def test_proving_a_row(block, served):
    query = {"rule_sets": "aashto-lrfd-us", "wait": 60}
    audit = served.http.post("/v1/audits", params=query, content=served.read("examples/inventory.csv")).json()
    key = served.http.get("/v1/trail/checkpoint").json()["key"]
    _, verified = (served.run(command, AUDIT=audit["audit_id"], KEY=key) for command in block.commands)
    assert "row 4" in verified.lower()


@runs("operations.md", "bridgecheck worker")
def test_a_gateway_and_a_worker(block, terminal):
    *exports, serve, worker = block.commands
    with RedisServer() as redis:
        # The test's own servers stand in for those that the page names.
        own = {"postgresql": shared_postgres().new_database(), "redis": redis.url}
        for export in exports:
            name, scheme = re.fullmatch(r"export (\w+)=(\w+)://\S+", export).groups()
            terminal.environment[name] = own.pop(scheme)
        terminal.start(worker)
        terminal.serve(serve.removesuffix(" &"))
        assert terminal.submit(HARRIS_CREEK)["verdict"] == "compliant"
        with redis.client() as client:
            assert client.keys()
    assert not own and not list(terminal.folder.rglob("*.sqlite3"))


@runs("operations.md", "bridgecheck keys list")
def test_a_key_is_made_listed_and_revoked(block, terminal):
    create, listing, revoke = block.commands
    terminal.run(create)
    (key_id,) = re.findall(r"^\W*(\w+) .*Design pipeline", terminal.run(listing), re.MULTILINE)
    assert "evoked" in terminal.run(revoke.replace("KEY_ID", key_id))


@runs("operations.md", "pg_dump")
def test_backups(block, served):
    of_sqlite, of_postgres = block.commands
    served.submit(HARRIS_CREEK)
    served.run(of_sqlite)
    with closing(sqlite3.connect(served.folder / "backup.sqlite3")) as backup:
        assert backup.execute("SELECT count(*) FROM trail_entries").fetchone() > (0,)
    postgres = shared_postgres()
    served.run(f"{postgres.programs}/{of_postgres}", BRIDGECHECK_DATABASE_URL=postgres.new_database())
    assert served.read("backup.dump").startswith(b"PGDMP")


@runs("reports.md", "--out report.xml")
def test_each_kind_of_report(block, terminal):
    for command in block.commands:
        terminal.run(command)
    assert terminal.read("report.pdf").startswith(b"%PDF")
    assert b"kip" in terminal.read("report.html")
    assert b"<testsuite" in terminal.read("report.xml")


@runs("reports.md", "reports.render")
def test_a_report_from_python(block, monkeypatch):
    monkeypatch.chdir(ROOT)
    names = {}
    exec(block.text, names)
    assert names["pdf"].startswith(b"%PDF")


@runs("reports.md", "gate.sh")
def test_the_gate(block, terminal):
    terminal.run(block.text)
    assert sorted(path.suffix for path in (terminal.folder / "reports").iterdir()) == [".pdf", ".xml"]


@runs("review.md", "bridgecheck review FILE")
def test_the_synopsis_has_the_commands_own_flags_and_choices(block):
    command = commands()["bridgecheck review"]
    shown = re.findall(r"\[(--[\w-]+) ?([a-z|]*)", block.text)
    assert shown and shown == [(flag, "|".join(command["choices"][flag])) for flag, _ in shown]


@runs("review.md", "import bridgecheck")
def test_a_review_from_python(block, monkeypatch, capsys):
    monkeypatch.chdir(ROOT)
    exec(block.text, {})
    assert re.fullmatch(r"compliant value=[\d.]+ unit='kN'\n", capsys.readouterr().out)


@runs("python.md", "except bridgecheck.InputError")
def test_bad_input_from_python(block, capsys):
    exec(block.text, {})
    assert capsys.readouterr().out.splitlines() == re.findall(r"# prints (.*)", block.text)
