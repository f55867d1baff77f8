"""The loads behind a shell review's forces, against statics, and what a design may claim of them."""

import math

import pytest

import bridgecheck
from bridgecheck_rules.errors import InputError
from tests.support.reviews import clause, number, result_of

PLATES = {"material": "steel", "shape": "i", "depth": 0.9, "flange_width": 0.4, "flange_thickness": 0.03}
PLATES |= {"web_thickness": 0.016, "cross_frame_spacing": 4, "cross_frame_area": 0.002}
DECK = {"thickness": 0.2, "elastic_modulus": 25000, "unit_weight": 24, "barrier_width": 0.4}


def bridge(girders=None, deck=None, rule_set="aashto-lrfd-si", **changes):
    described = {"type": "slab_on_girder", "spans": [14], "skew": 0, "width": 5.6, "regular": True}
    described |= {
        "construction": "shored",
        "deck": DECK | {"barrier_weight": 0.3, "wearing_surface": 0} | (deck or {}),
    }
    described["girders"] = {"count": 2, "spacing": 3} | PLATES | (girders or {})
    return {"rule_sets": [rule_set], "analysis": "refined", "solver": "shell", "bridge": described | changes}


def outputs(result):
    run = next(step.run for step in clause(result, "run.grillage").trace if step.run)
    return {name: one.value for name, one in run.outputs.items()}


def stating(on_girder, on_composite, surfacing):
    loads = {"on_girder": on_girder, "on_composite": on_composite, "surfacing": surfacing}
    return result_of(bridge(dead_loads={"exterior": loads}))


def test_stated_dead_loads_are_in_the_reactions_and_the_mass():
    light, heavy = stating(20, 1, 0), stating(30, 6, 6)
    assert number(heavy, "refined.reaction.dead.exterior", "kN") == pytest.approx(42 * 14 / 2, rel=1e-3)
    ratio = number(light, "refined.frequency") / number(heavy, "refined.frequency")
    assert ratio == pytest.approx(math.sqrt(2), rel=0.02)


def test_a_barrier_on_an_overhang_bears_by_the_lever_rule():
    plain, loaded = (
        number(result_of(bridge(left={"barrier_weight": one})), "refined.reaction.dead.exterior", "kN")
        for one in (0.3, 10.3)
    )
    assert loaded - plain == pytest.approx(10 * 14 / 2 * (3 + 1.3 - 0.2) / 3, rel=0.01)


def test_a_curved_girders_dead_shear_is_its_reaction_under_a_load_on_one_side():
    result = result_of(bridge(radius=60, left={"barrier_weight": 15}))
    factored = number(result, "refined.shear.factored.exterior", "kN")
    factored -= 1.75 * number(result, "refined.shear.live.exterior", "kN")
    assert factored == pytest.approx(1.25 * number(result, "refined.reaction.dead.exterior", "kN"), rel=0.03)


def test_a_canadian_stress_check_shares_a_curved_decks_whole_weight_once():
    """The outer girder of two takes a load on its overhang by no more than the lever rule."""
    submission = bridge({"yield_strength": 350}, rule_set="csa-s6-14", radius=5000, highway_class="A")
    submission["bridge"]["left"] = {"barrier_weight": 10.3}
    design = {"method": "refined", "values": {"factor.moment.exterior.uls": 1.5}}
    result = result_of(submission | {"loading": {"vehicle": "CL-625"}, "design": design})
    own = number(result, "dead_load.exterior")
    load = own + number(result, "dead_load.superimposed.exterior")
    assert own + 10 < number(result, "stress.dead_share.exterior") * load < own + 0.3 + 10 * 4.1 / 3


@pytest.fixture(scope="module")
def sharp_curve():
    return bridge({"depth": 1.5}, spans=[28], radius=50)


def test_a_curved_girders_live_shear_holds_the_lane_loads_torque(sharp_curve):
    result = result_of(sharp_curve)
    shear = number(result, "refined.shear.live.exterior", "kN")
    assert shear == pytest.approx(outputs(result)["reaction_live_exterior"], rel=0.03)
    assert shear > 1.04 * number(result, "refined.factor.shear.exterior.uls") * number(
        result, "shear.lane", "kN"
    )


def test_a_simple_curved_span_lifts_and_surfacing_does_not_hold_it_down(sharp_curve):
    result = result_of(
        sharp_curve | {"design": {"method": "refined", "values": {"uplift.factored.exterior": "1 kN"}}}
    )
    assert clause(result, "design.uplift.factored.exterior").status == "fail"
    assert number(result, "refined.uplift.factored.exterior") == pytest.approx(
        number(result, "refined.uplift")
    )
    bare, surfaced = (
        number(result_of(bridge(deck={"wearing_surface": one}, radius=15)), "refined.uplift")
        for one in (0, 0.1)
    )
    assert surfaced == pytest.approx(bare) and bare > 0


def test_a_piers_bearings_carry_two_trucks():
    """Two girders share the one lane by the lever rule."""
    result = result_of(bridge({"depth": 1.6, "cross_frame_spacing": 8}, spans=[40, 40], continuous=True))
    lever = 1.2 * (3 + 0.9 - 0.6 - 0.9) / 3
    expected = lever * number(result, "reaction.lane.pier", "kN")
    assert outputs(result)["reaction_live_exterior_pier"] == pytest.approx(expected, rel=0.06)


def test_a_curved_slab_is_analysed():
    slab = {"type": "slab", "spans": [8], "skew": 0, "radius": 2000, "width": 6, "regular": True}
    slab["deck"] = DECK | {"thickness": 0.5}
    curved, straight = (
        result_of(bridge() | {"bridge": slab | changes}) for changes in ({}, {"radius": None})
    )
    # Its interior strips come nearer the edge, so they carry a little more.
    assert 0.93 < number(curved, "refined.strip.interior") / number(straight, "refined.strip.interior") < 1.01


def test_a_skewed_stress_check_asks_how_the_frames_lie():
    def checked(layout):
        girders = {"count": 3, "spacing": 2, "yield_strength": 350, "cross_frame_layout": layout}
        submission = bridge(girders, rule_set="csa-s6-14", skew=30, highway_class="A")
        return result_of(submission | {"loading": {"vehicle": "CL-625"}})

    unstated, asked = checked(None), "permanent_deformation.frame_layout"
    assert clause(unstated, asked).status == "needs_judgement"
    assert any("taken as parallel" in one for one in clause(unstated, "run.grillage").warnings)
    assert clause(checked("parallel"), asked).status == "not_applicable"


@pytest.mark.parametrize("name", ["uplift", "refined.frequency"])
def test_a_value_that_is_only_reported_is_refused_as_such(name):
    with pytest.raises(InputError, match="only reported"):
        bridgecheck.review(bridge() | {"design": {"method": "refined", "values": {name: 1}}})
