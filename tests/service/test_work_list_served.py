"""The work list, its filters and its comparisons in the API and the pages."""

from bridgecheck.inventory import audit
from tests.support.owners import LAST_YEAR, THIS_YEAR
from tests.support.pages import visit

SET = "aashto-lrfd-us"


def audited(client, content, rule_sets=SET):
    query = {"rule_sets": rule_sets, "keep": "District", "wait": 60, "name": "owned.csv"}
    return client.post("/v1/audits", params=query, content=content).json()["audit_id"]


def test_the_service_filters_groups_and_compares_as_a_local_audit_does(client, tmp_path):
    earlier, latest = audited(client, LAST_YEAR), audited(client, THIS_YEAR)
    url = f"/v1/audits/{latest}"
    for filters, ids in (
        ({"owner": "county highway agency"}, ["POOR"]),
        ({"flagged": True, "where": "district=South"}, ["0012"]),
        ({"min_traffic": 5000, "to_correct": False}, ["FLARED"]),
        ({"since": earlier, "change": "new"}, ["POOR", "FLARED"]),
    ):
        assert [row["id"] for row in client.get(f"{url}/rows", params=filters).json()["items"]] == ids
        assert len(client.get(f"{url}/results.jsonl", params=filters).text.splitlines()) == len(ids)

    for name, content in (("owned.csv", THIS_YEAR), ("earlier.csv", LAST_YEAR)):
        (tmp_path / name).write_text(content, "utf-8")
    asked = {"where": "county=Denver County", "group_by": "District"}
    forms = ("csv", "geojson", "parquet", "short.jsonl")
    outputs = [tmp_path / "summary.html", *(tmp_path / f"results.{form}" for form in forms)]
    since = tmp_path / "earlier.csv"
    audit(tmp_path / "owned.csv", rule_sets=SET, keep="District", since=since, out=outputs, **asked)
    asked["since"] = earlier
    for path in outputs:
        assert client.get(f"{url}/{path.name}", params=asked).content == path.read_bytes()
    summary = client.get(f"{url}/summary", params=asked).json()["summary"]
    assert (summary["comparison"]["matched"], summary["groups"]["District"]["South"]["bridges"]) == (3, 6)

    other = audited(client, LAST_YEAR, "csa-s6-14")
    for filters, status in (({"where": "colour=red"}, 422), ({"since": other}, 409), ({"since": "x"}, 404)):
        for route in ("rows", "summary", "results.csv"):
            assert client.get(f"{url}/{route}", params=filters).status_code == status

    page = visit(client, f"/audits/{latest}?since={earlier}&condition=poor&owner=&group_by=District").text
    assert all(text in page for text in ("New since the earlier", "limit 60°", "Map of the flagged bridges"))
    assert "limit 240 ft" not in page
    assert "results.geojson?since=" in page
