"""A long review says how far it has come, on a terminal only."""

import io
import itertools

import pytest

import bridgecheck
from bridgecheck.cli.progress import showing_progress
from tests.support.grillages import APPENDIX_B


@pytest.mark.parametrize(
    ("is_terminal", "seconds_a_step", "shows"), [(True, 2, True), (True, 0.001, False), (False, 2, False)]
)
def test_progress_shows_for_a_long_run_on_a_terminal(monkeypatch, is_terminal, seconds_a_step, shows):
    errors = io.StringIO()
    errors.isatty = lambda: is_terminal
    monkeypatch.setattr("sys.stderr", errors)
    with showing_progress(itertools.count(step=seconds_a_step).__next__):
        bridgecheck.review(APPENDIX_B | {"solver": "grillage"})
    if shows:
        *_, last, cleared = filter(None, errors.getvalue().split("\r"))
        assert (last, cleared) == ("Placing traffic on the grillage: 2 of 2", " " * len(last))
    else:
        assert not errors.getvalue()
