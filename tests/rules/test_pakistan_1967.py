from pathlib import Path

import pytest

import bridgecheck
from tests.support.random_bridges import any_bridge
from tests.support.reviews import clause, number, result_of
from tests.support.sweep import sweep

EXAMPLE = Path(__file__).parents[2] / "examples/pakistan-girder-bridge.yaml"


def reviewed(span, roadway=7.3, **inputs):
    bridge = {"type": "slab_on_girder", "spans": [span], "skew": 0, "regular": True, "roadway_width": roadway}
    return result_of({"rule_sets": ["pakistan-1967"], "bridge": bridge, "inputs": inputs})


@pytest.mark.parametrize(("span", "moment"), [(10, 520.8), (20, 1488.2), (30, 2784.5)])
def test_class_a_moments_by_statics(span, moment):
    assert number(reviewed(span), "moment.vehicle", "kN*m") == pytest.approx(moment, abs=0.1)


def test_hl_93_is_the_lectures_on_its_slab_bridge():
    assert number(reviewed(5.5), "hl93.shear.lane", "kN") == pytest.approx(286.26, abs=0.01)


@pytest.mark.parametrize(("roadway", "governs"), [(7.3, "Class AA"), (11, "Class A")])
def test_the_tank_outweighs_two_trains_but_not_three(roadway, governs):
    # On 20 m one train gives 1749 kN·m and the tank 1.2 × 3185.
    assert clause(reviewed(20, roadway, tank_impact=0.2), "governing_class.moment").message == governs


def test_a_following_train_adds_to_a_long_span():
    gaps = ({"train_gap": 100}, {"train_gap": 18.3}, {})
    alone, followed, not_stated = (number(reviewed(90, **gap), "moment.lane") for gap in gaps)
    assert not_stated == followed > 1.2 * alone


@pytest.mark.parametrize(
    ("changes", "solved"),
    [
        ({}, False),
        ({"analysis": "refined"}, True),
        ({"loading": {"vehicle": "Class A"}}, True),
        ({"rule_sets": ["pakistan-1967"]}, True),
        ({"rule_sets": ["pakistan-1967"], "analysis": "simplified"}, False),
    ],
)
def test_the_solvers_run_only_for_those_who_ask_for_this_code(changes, solved):
    bridge = {"type": "slab", "spans": [8], "skew": 0, "regular": True, "width": 4.5, "roadway_width": 3.7}
    submission = {"bridge": bridge | {"deck": {"thickness": 0.5}}, "inputs": {"tank_impact": 0.3}}
    results = bridgecheck.review(submission | changes).results
    (result,) = (one for one in results if one.rule_set == "pakistan-1967")
    assert result.verdict == ("within_limits" if solved else "incomplete")
    assert ("slab.moment.live.interior" in result.values) == solved
    assert "moment.lane" in result.values


def beside_a_sidewalk(kind, side, **more):
    girders = {"count": 7, "spacing": 1.2, "inertia": 0.03, "torsion_constant": 0.06}
    if kind == "slab_on_girder":
        girders = {"count": 4, "spacing": 2.1, "material": "steel", "shape": "i", "stiffness": 0.1}
        girders |= {"cross_frames": False}
    bridge = {"type": kind, "spans": [14], "skew": 0, "regular": True, "width": 8.4, "roadway_width": 6}
    bridge |= {"deck": {"thickness": 0.7 if kind == "slab" else 0.22, "barrier_width": 0.3 if side else 1.2}}
    bridge |= {} if kind == "slab" else {"girders": girders}
    bridge |= {side: {"sidewalk_width": 1.8}} if side else {}
    return result_of(
        {"rule_sets": ["pakistan-1967"], "bridge": bridge, "inputs": {"tank_impact": 0.25}} | more
    )


@pytest.mark.parametrize("kind", ["slab_on_girder", "shear_connected", "slab"])
def test_one_sidewalk_loads_the_far_edge_more_whichever_side_it_is_on(kind):
    name = "slab." * (kind == "slab") + "moment.live.exterior"
    left, right, central = (number(beside_a_sidewalk(kind, side), name) for side in ("left", "right", None))
    assert left == pytest.approx(right, rel=0.002)
    assert left > 1.03 * central


def girders_over(spans, **bridge):
    girders = {"count": 3, "spacing": 2, "section": "W36x150", "cross_frames": False}
    deck = {"thickness": 0.22, "concrete_strength": 30, "barrier_width": 0.4}
    bridge = {"spans": spans, "continuous": True, "skew": 0, "width": 5.6, "girders": girders} | bridge
    bridge = {"type": "slab_on_girder", "regular": True, "deck": deck} | bridge
    return result_of({"rule_sets": ["pakistan-1967"], "bridge": bridge, "inputs": {"tank_impact": 0.25}})


def test_a_piers_reaction_is_that_of_statics_and_the_girders_share_it():
    result = girders_over([15, 15])
    # The influence line is 1 − 1.5u² + 0.5u³ at u spans from the pier. The track reaches u = 1.8 / 15.
    whole = 1.25 * 700 * (1 - 0.5 * 0.12**2 + 0.125 * 0.12**3)
    assert number(result, "tank.reaction.pier") == pytest.approx(whole, rel=0.001)
    interior, exterior = (number(result, f"reaction.live.{one}") for one in ("interior", "exterior"))
    assert max(interior, exterior) < whole < interior + 2 * exterior


@pytest.mark.parametrize(("spans", "lifts"), [([15, 15], False), ([6, 24, 6], True)])
def test_only_a_short_end_span_is_warned_of_uplift(spans, lifts):
    assert ("uplift" in " ".join(clause(girders_over(spans), "run.tank").warnings)) == lifts


def test_planks_between_supports_that_are_not_parallel_get_no_forces():
    planks = {"count": 7, "spacing": 0.8, "inertia": 0.03, "torsion_constant": 0.06}
    result = girders_over([14], type="shear_connected", girders=planks, skew=20, end_skew=-20)
    assert clause(result, "run.train.articulated").status == "not_covered"
    assert "moment.live.exterior" not in result.values


def test_another_codes_vehicle_leaves_the_review_incomplete():
    own, other = (beside_a_sidewalk("slab", None, loading={"vehicle": one}) for one in ("Class A", "HL-93"))
    assert (own.verdict, other.verdict) == ("within_limits", "incomplete")
    assert "loading.vehicle" in clause(other, "description.unchecked").message


def test_the_trains_abreast_always_fit_between_the_curbs():
    def any_roadway(rng):
        bridge = {"type": "slab_on_girder", "spans": [rng.uniform(3, 60)], "skew": 0, "regular": True}
        return {"bridge": bridge | {"roadway_width": rng.uniform(2.7, 30)}, "inputs": {"tank_impact": 0.2}}

    for given, result in sweep("pakistan-1967", any_roadway, count=60):
        trains, gap = number(result, "design_lanes"), number(result, "truck_gap", "m")
        spare = given["bridge"]["roadway_width"] - 2 * 0.15 - trains * (1.8 + 0.51) - (trains - 1) * gap
        assert 0 <= spare < 1.8 + 0.51 + gap


def test_the_worst_girder_or_strip_carries_at_least_an_even_share_of_a_right_span():
    def any_submission(rng):
        inputs = {"tank_impact": rng.uniform(0.1, 0.3), "train_gap": 18}
        loading = {"vehicle": rng.choice(["Class A", "Class B", "Class AA"])}
        submission = {"analysis": "auto", "solver": "grillage", "bridge": any_bridge(rng)}
        return submission | {"loading": loading, "inputs": inputs}

    checked = 0
    for given, result in sweep("pakistan-1967", any_submission, count=12):
        bridge = given["bridge"]
        slab = "girders" not in bridge
        names = [f"{'slab.' * slab}moment.live.{member}" for member in ("interior", "exterior")]
        forces = [number(result, name) for name in names if name in result.values]
        if forces and not bridge["skew"]:
            members = bridge["width"] if slab else bridge["girders"]["count"]
            assert max(forces) * members >= 0.98 * number(result, "whole_width.moment")
            checked += 1
    assert checked >= 2


def test_the_example_complies_provisionally_with_the_tank_governing():
    review = bridgecheck.review(EXAMPLE)
    assert (review.verdict, review.provisional) == ("compliant", True)
    assert clause(review.results[0], "governing_class.moment.exterior").message == "Class AA"


def test_a_pass_rests_on_every_recalled_rule_and_nothing_counts_as_read_in_the_code():
    (result,) = bridgecheck.review(EXAMPLE).results
    recalled = {"impact", "run.train", "design_lanes.code", "lane_reduction", "tank.abreast", "run.tank"}
    recalled |= {
        f"{load}.{one}" for load in ("train", "tank") for one in ("gauge", "curb_gap", "to_neighbour")
    }
    assert recalled | {"tank.contact_width"} <= set(result.provisional_on)
    assert not [one.id for one in result.clauses if one.basis == "primary" and "1967" in one.ref]
