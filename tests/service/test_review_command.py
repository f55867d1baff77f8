import json
import os
import subprocess
import sys

import pytest
import yaml
from typer.testing import CliRunner

from bridgecheck.cli import app
from tests.support.examples import HARRIS_CREEK_FILE
from tests.support.rule_folders import write_set


def run(*arguments, **options):
    return CliRunner().invoke(app, [str(argument) for argument in arguments], **options)


@pytest.fixture
def changed(tmp_path):
    def write(bridge=None, **top):
        submission = yaml.safe_load(HARRIS_CREEK_FILE.read_text(encoding="utf-8")) | top
        submission["bridge"] |= bridge or {}
        path = tmp_path / "bridge.json"
        path.write_text(json.dumps(submission))
        return path

    return write


@pytest.mark.parametrize(
    ("change", "flags", "code", "first_words"),
    [
        ({}, ["--require-compliant"], 0, "COMPLIANT"),
        ({"design": None}, [], 0, "WITHIN LIMITS"),
        ({"design": None}, ["--require-compliant"], 3, "WITHIN LIMITS"),
        ({"bridge": {"spans": [16]}}, [], 1, "NON-COMPLIANT"),
        ({"bridge": {"skew": None}}, [], 3, "INCOMPLETE"),
        ({"bridge": {"type": "slab"}}, [], 3, "NOT APPLICABLE"),
        (
            {"design": None, "loading": {"vehicle": "L-75", "wheel_split": "60:40"}},
            [],
            3,
            "WITHIN LIMITS (PROV",
        ),
        (
            {"design": None, "loading": {"vehicle": "L-75", "wheel_split": "60:40"}},
            ["--accept-provisional"],
            0,
            "WITHIN",
        ),
    ],
)
def test_the_verdict_comes_first_and_sets_the_exit_code(changed, change, flags, code, first_words):
    result = run("review", changed(**change), *flags)
    assert (result.exit_code, result.stdout[: len(first_words)]) == (code, first_words)


def test_what_failed_and_what_is_missing_are_named_and_a_name_stays_text(changed):
    text = run("review", changed({"spans": [16], "skew": None}, name="[bold]Creek[/bold]")).stdout
    assert "[bold]Creek[/bold]" in text
    assert "Spans that the method was derived for [Report §2.2]" in text
    assert "L (span) is 16 m, above the limit of 14 m." in text
    assert "limit.skew passes if skew ≤ 45°" in text


def test_the_working_is_shown_on_request():
    working = "F = 3.73 − 0.26 × β = 3.73 − 0.26 × 2.389 = 3.109 m"
    assert working not in run("review", HARRIS_CREEK_FILE).stdout
    assert working in run("review", HARRIS_CREEK_FILE, "--full").stdout


def test_values_can_be_had_in_us_units_from_standard_input(tmp_path):
    out = tmp_path / "review.json"
    run("review", "-", "--units", "us", "--out", out, input=HARRIS_CREEK_FILE.read_bytes())
    shear = json.loads(out.read_bytes())["results"][0]["values"]["key_shear"]
    assert shear == {"value": pytest.approx(61.5 / 4.448, rel=0.002), "unit": "kip"}


def test_a_rule_that_fails_exits_4(tmp_path, changed):
    folder = write_set(tmp_path, "- {id: a, title: A, value: 1 / skew}")
    path = changed(
        {"type": "slab_on_girder", "girders": None, "shear_keys": None}, rule_sets=["trial"], design=None
    )
    assert run("review", path, "--rules", folder).exit_code == 4


def test_bad_input_exits_2_with_no_traceback(changed):
    command = [
        sys.executable,
        "-m",
        "bridgecheck",
        "review",
        changed({"skew": "5 m"}, rule_sets=["bc-forestry"]),
    ]
    done = subprocess.run(command, capture_output=True, text=True)
    assert (done.returncode, done.stdout) == (2, "")
    assert done.stderr.splitlines() == [
        "2 problems to mend:",
        "  bridge.skew: the unit 'm' does not convert to deg.",
        "  rule_sets[0]: unknown rule set 'bc-forestry'. Did you mean 'bc-forestry-2004'?",
    ]


def test_rules_can_be_listed_shown_linted_and_tested(tmp_path):
    folder = write_set(tmp_path, "- {id: a, title: A, value: Sp}")
    assert "bc-forestry-2004" in run("rules", "list").stdout
    assert "F = 3.73 − 0.26 × β" in run("rules", "show", "BC-Forestry-2004").stdout
    assert run("rules", "test", "bc-forestry-2004").stdout.endswith(" passed, 0 failed\n")
    linted = run("rules", "lint", "trial", "--rules", folder)
    assert (linted.exit_code, linted.stdout.split(": ")[0]) == (1, f"{folder / 'clauses.yaml'}:6")


def test_the_command_line_starts_without_what_only_other_commands_need():
    code = "import sys, bridgecheck.cli; print(*sys.modules)"
    imported = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout
    unwanted = {"bridgecheck_rules.checking", "bridgecheck.inventory", "bridgecheck.server", "scipy", "pint"}
    assert unwanted.intersection(imported.split()) == set()


@pytest.mark.skipif(sys.platform != "linux", reason="The threads are counted in /proc.")
def test_the_command_solves_on_one_thread():
    count_threads = "import atexit, os; atexit.register(lambda: print(len(os.listdir('/proc/self/task'))))"
    program = f"{count_threads}; from bridgecheck.cli import main; main()"
    environment = {name: value for name, value in os.environ.items() if not name.endswith("_NUM_THREADS")}
    command = [sys.executable, "-c", program, "review", HARRIS_CREEK_FILE]
    done = subprocess.run(command, env=environment, capture_output=True, text=True, check=True)
    assert done.stdout.splitlines()[-1] == "1"
