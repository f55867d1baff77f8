"""A refined design is confirmed only on values that the solver is known to get right."""

import pytest

from tests.support.grillages import APPENDIX_B, spread_boxes
from tests.support.reviews import clause, number, result_of
from tests.validation.grillage import spread_box_rows

LIVE = [f"factor.{e}.{girder}.uls" for e in ("moment", "shear") for girder in ("interior", "exterior")]
DEAD = [name.replace("uls", "dead") for name in LIVE]
SLAB = {"type": "slab", "spans": ["36 ft"], "regular": True, "width": "30 ft", "roadway_width": "28 ft"}
SLAB |= {"highway_class": "A", "deck": {"thickness": "22 in"}}
VEHICLES = {
    "csa-s6-14": "CL-625",
    "aashto-lrfd-us": "HL-93",
    "aashto-standard": "HS20",
    "pakistan-1967": "Class A",
}


def skewed(skew):
    return APPENDIX_B | {"bridge": APPENDIX_B["bridge"] | {"skew": skew}}


def designed(submission, values):
    return result_of(submission | {"design": {"method": "refined", "values": values}})


def as_solved(submission):
    result = result_of(submission)
    return {name: number(result, f"refined.{name}") for name in LIVE}


def test_spread_boxes_agree_with_aashtos_formulas():
    for quantity, _, formula, ours, _ in spread_box_rows():
        assert ours == pytest.approx(formula, rel=0.08), quantity


def test_a_box_design_needs_its_torsion_attested():
    boxes = spread_boxes(150) | {"solver": "grillage"}
    values = as_solved(boxes)
    # No less than an equal share of three lanes, and no more than the lever rule's 0.875.
    assert 0.85 * 3 / 5 < values["factor.shear.interior.uls"] < 0.875
    result = designed(boxes, values)
    assert clause(result, "design.factor.shear.interior.uls").status == "pass"
    assert clause(result, "judgement.box_torsion").status == "needs_judgement"
    assert result.verdict != "compliant"


def test_the_grillage_gives_an_interior_dead_load_moment_at_60_degrees():
    """A shell model in OpenSees gives 0.96 of the beam line's for this span."""
    result = result_of(skewed(60) | {"solver": "grillage"})
    assert number(result, f"refined.{DEAD[0]}") == pytest.approx(0.96, rel=0.04)


@pytest.mark.parametrize("rule_set", VEHICLES)
@pytest.mark.parametrize(
    ("bridge", "question"),
    [
        (skewed(-65)["bridge"], "judgement.grillage_skew"),
        (SLAB | {"skew": 50}, "judgement.slab_grillage_skew"),
    ],
)
def test_past_the_validated_skew_a_design_needs_judgement(rule_set, bridge, question):
    submission = {"rule_sets": [rule_set], "bridge": bridge, "loading": {"vehicle": VEHICLES[rule_set]}}
    result = designed(submission | {"analysis": "refined", "solver": "grillage"}, {})
    assert clause(result, question).status == "needs_judgement"
