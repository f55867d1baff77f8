"""The shell model against fourteen bridges computed with OpenSees 3.7.1, and against Razzaq (2017)."""

import pytest

from tests.support.shell_references import REFERENCES, compare
from tests.validation.shell_thesis import appendix, tip_stress_factor

# Figures that are past their tolerances, and what they are held to instead. The validation page shows them.
MISSES = {
    ("right-30m", "own weight, midspan lateral stress"): 0.08,
    ("two-span-right", "own weight, midspan lateral stress"): 0.09,
    ("two-span-skew45", "own weight, midspan lateral stress"): 0.06,
    ("two-span-skew45", "truck, midspan lateral stress"): 0.09,
    ("two-span-skew45", "truck, axial force"): 0.12,
    ("razzaq-A", "own weight, midspan lateral stress"): 0.06,
    ("slab-skew60", "truck, first reaction"): 0.04,
    ("slab-skew60", "truck, second reaction"): 0.02,
}
AXIAL_FORCE = 0.10


@pytest.mark.parametrize("name", REFERENCES)
def test_a_reference_bridge_is_within_its_tolerances_but_for_its_known_misses(name):
    beyond = {
        one.figure: one.difference
        for one in compare(name)
        if not one.difference <= MISSES.get((name, one.figure), one.tolerance or AXIAL_FORCE)
    }
    assert beyond == {}


@pytest.mark.parametrize("letter", ["A", "B", "D"])
def test_the_thesis_finite_elements(letter):
    compared = [row for row in appendix(letter) if (letter, row[0]) != ("A", "moment_interior_dead")]
    assert [ours for *_, ours in compared] == pytest.approx([factor for _, factor, _ in compared], rel=0.06)


def test_the_thesis_interior_factor_at_sixty_degrees_lies_among_tip_stresses_and_far_from_the_moment():
    moment = next(ours for name, _, ours in appendix("A") if name == "moment_interior_dead")
    assert moment == pytest.approx(0.866, rel=0.015)  # a separate shell program
    assert tip_stress_factor(bays=3) < 1.17 < tip_stress_factor(bays=4)
