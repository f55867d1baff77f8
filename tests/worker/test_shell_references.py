"""The shell model against fourteen bridges computed with OpenSees 3.7.1 on a mesh twice as fine."""

import pytest

from tests.support.shell_references import REFERENCES, compare


@pytest.mark.parametrize("name", REFERENCES)
def test_a_reference_bridge_is_within_its_tolerances(name):
    assert {one.figure: one.difference for one in compare(name) if not one.difference <= one.tolerance} == {}
