"""Runs every block of the two pages on rule sets."""

import os
import re
import subprocess
import sys
from pathlib import Path

import pytest
import yaml

from bridgecheck_rules.catalogue import load_catalogue
from bridgecheck_rules.checking.lint import lint
from bridgecheck_worker.reviewing import reviewer_for
from tests.support.examples import ROOT
from tests.support.reviews import clause, number


def blocks(page):
    text = (ROOT / "docs" / page).read_text(encoding="utf-8")
    return re.findall(r"^```(\w*)\n(.*?)^```", text, re.MULTILINE | re.DOTALL)


def run(command, folder):
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    return subprocess.run(
        ["bash", "-c", command], cwd=folder, env=os.environ | {"PATH": path}, capture_output=True, text=True
    )


@pytest.fixture(scope="module")
def my_rules(tmp_path_factory):
    folder = tmp_path_factory.mktemp("docs") / "my-rules"
    for language, text in blocks("writing-rule-sets.md"):
        assert language in ("yaml", "sh")
        if language == "yaml":
            path = folder / re.match(r"# (\S+\.yaml)\n", text)[1]
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(text, encoding="utf-8")
    return folder


def test_the_set_lints_passes_its_examples_and_prints(my_rules):
    (commands,) = (text for language, text in blocks("writing-rule-sets.md") if language == "sh")
    done = run(f"set -e\n{commands}", my_rules.parent)
    assert done.returncode == 0, done.stdout + done.stderr
    assert "Problems: 0." in done.stdout
    assert "5 passed, 0 failed" in done.stdout
    assert "### `factor.moment.exterior.pier`" in done.stdout


def test_at_a_pier_the_length_is_the_piers(my_rules):
    bridge = {"type": "shear_connected", "spans": ["30 ft", "40 ft"], "continuous": True}
    bridge["girders"] = {"count": 5, "spacing": "4 ft"}
    review = reviewer_for(load_catalogue([my_rules])).review(
        {"rule_sets": ["county-planks"], "bridge": bridge}
    )
    assert number(review.results[0], "share.exterior.pier") == pytest.approx(1.1 * 4 / (9.5 + 35 / 50))


def test_the_search_finds_where_the_demand_meets_the_falling_resistance(my_rules):
    girders = {"count": 5, "spacing": "4 ft", "overhang": "2 ft", "bars": {"area": "6 in^2"}}
    bridge = {"type": "shear_connected", "spans": ["40 ft"], "skew": "0 deg", "girders": girders}
    review = reviewer_for(load_catalogue([my_rules])).review(
        {"rule_sets": ["county-planks"], "bridge": bridge}
    )
    assert review.verdict == "compliant"
    # At midspan 200 w = 600 − 0.25 × 200 w.
    assert number(review.results[0], "load.greatest", "kip/ft") == pytest.approx(2.4)


def test_the_overlays_do_what_the_page_says(my_rules):
    reviewer = reviewer_for(load_catalogue([my_rules]))
    assert lint(reviewer, "county-s6-06") == lint(reviewer, "county-lrfd") == []
    submission = yaml.safe_load((ROOT / "examples" / "aashto-girder.yaml").read_text(encoding="utf-8"))
    submission = {
        "bridge": submission["bridge"],
        "rule_sets": ["aashto-lrfd-us", "county-lrfd", "county-s6-06"],
    }
    parent, overlay, canadian = reviewer.review(submission | {"analysis": "simplified"}).results
    assert overlay.values == parent.values
    assert (clause(canadian, "limit.skew").source, clause(canadian, "limit.skew").basis) == (
        "own-copy",
        "primary",
    )


def test_the_overlay_page_quotes_the_shipped_overlay():
    shipped = [path.read_text(encoding="utf-8") for path in (ROOT / "examples/overlays/wsdot").iterdir()]
    quoted = [text for language, text in blocks("overlays.md") if language == "yaml"]
    assert quoted
    for text in quoted:
        assert any(set(text.splitlines()) <= set(file.splitlines()) for file in shipped), text


def test_the_overlay_pages_commands_run():
    (commands,) = (text for language, text in blocks("overlays.md") if language != "yaml")
    linted, tested, reviewed = (run(command, ROOT) for command in commands.splitlines())
    assert (linted.returncode, tested.returncode, reviewed.returncode) == (0, 0, 1)
    assert "0.973" in reviewed.stdout
