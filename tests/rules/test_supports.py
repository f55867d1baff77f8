"""Reactions and uplift mean the same in every set that gives them."""

import pytest
import yaml

from tests.support.reviews import clause, number, result_of

BRIDGE = yaml.safe_load("""
type: slab_on_girder
continuous: true
skew: 0
width: 10.4
roadway_width: 9.4
highway_class: A
regular: true
construction: unshored
girders:
  {count: 4, spacing: 2.7, material: steel, shape: i, depth: 1.4, flange_width: 0.4, flange_thickness: 0.025,
   web_thickness: 0.014, cross_frames: true, cross_frame_spacing: 6}
deck: {thickness: 0.225, concrete_strength: 30, barrier_width: 0.5, barrier_weight: 8}
""")
VEHICLES = {
    "csa-s6-14": "CL-625",
    "csa-s6-06": "CL-625",
    "aashto-lrfd-si": None,
    "aashto-standard": None,
    "pakistan-1967": "Class A",
}
REACTION = "reaction.live.interior"


def reviewed(rule_set, spans, bridge=None, **more):
    submission = {"rule_sets": [rule_set], "bridge": BRIDGE | {"spans": spans} | (bridge or {})} | more
    if vehicle := VEHICLES[rule_set]:
        submission["loading"] = {"vehicle": vehicle}
    if rule_set == "pakistan-1967":
        submission["inputs"] = {"tank_impact": 0.25, "train_gap": "20 m"}
    return result_of(submission)


def uplift_warnings(result):
    return [(one.id, text) for one in result.clauses for text in one.warnings if "uplift" in text]


@pytest.mark.parametrize("rule_set", VEHICLES)
def test_a_spans_reaction_is_its_abutments_and_the_bare_name_the_greatest(rule_set):
    """By statics an abutment's reaction is the shear at that end."""
    result = reviewed(rule_set, [20, 30, 26], solver="grillage")
    for span in ("span_1", "span_3"):
        end_shear = number(result, f"shear.live.interior.{span}")
        assert number(result, f"{REACTION}.{span}") == pytest.approx(end_shear)
    assert f"{REACTION}.span_2" not in result.values
    supports = [number(result, f"{REACTION}.{one}") for one in ("span_1", "pier_1", "pier_2", "span_3")]
    assert number(result, REACTION) == max(supports) > max(supports[0], supports[-1])


@pytest.mark.parametrize("rule_set", ["csa-s6-14", "aashto-lrfd-si", "aashto-standard"])
def test_a_refined_abutment_reaction_is_not_the_piers(rule_set):
    result = reviewed(rule_set, [20, 24], analysis="refined")
    end_shear = number(result, "refined.shear.live.interior.span_1")
    assert number(result, f"refined.{REACTION}.span_1") == pytest.approx(end_shear)
    assert number(result, f"refined.{REACTION}") == number(result, f"refined.{REACTION}.pier_1")


def test_each_simple_span_has_its_own_reaction():
    result = reviewed("csa-s6-14", [20, 30, 26], {"continuous": False})
    assert number(result, f"{REACTION}.span_2") == pytest.approx(number(result, "shear.live.interior.span_2"))


@pytest.mark.parametrize(("stated", "status"), [(370, "pass"), (330, "fail")])
def test_a_design_states_an_abutments_reaction(stated, status):
    design = {"values": {f"{REACTION}.span_1": f"{stated} kN"}}
    result = reviewed("csa-s6-14", [20, 36, 26], design=design)
    assert clause(result, f"design.{REACTION}.span_1").status == status


@pytest.mark.parametrize("rule_set", ["csa-s6-14", "csa-s6-06"])
def test_the_canadian_sets_warn_of_uplift_on_factored_loads(rule_set):
    """0.9 × 330 kN holds down 1.7 × 2 × 0.9 × 137 kN, which unfactored it would do."""
    ((name, text),) = uplift_warnings(reviewed(rule_set, [18, 36, 18]))
    assert name == "advice.uplift"
    assert "419" in text and "18 m span" in text
    assert not uplift_warnings(reviewed(rule_set, [30, 36, 30]))


def test_uplift_is_still_warned_of_where_the_deck_has_no_known_weight():
    girders = {"count": 4, "spacing": 2.7}
    result = reviewed("csa-s6-14", [10, 36, 10], {"girders": girders, "deck": {}})
    assert [name for name, _ in uplift_warnings(result)] == ["run.lane"]


@pytest.mark.parametrize("rule_set", ["csa-s6-14", "aashto-standard"])
def test_the_run_for_deflection_does_not_repeat_the_warning_of_uplift(rule_set):
    result = reviewed(rule_set, [12, 36, 12])
    assert "deflection.live" in result.values
    assert len(uplift_warnings(result)) == 1
