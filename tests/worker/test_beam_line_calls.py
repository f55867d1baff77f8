"""The beam-line calls with the shipped load models."""

import math

import pytest
from pytest import approx

from bridgecheck_rules.model.beam_line import BeamLine
from bridgecheck_rules.solver import SolverDeclinesError, SolverNeedsInputError
from bridgecheck_rules.vehicles import Vehicle
from bridgecheck_worker.solvers.errors import SolverError
from tests.support.beam_lines import CALLS, FLEET, FOOT, KIP, KIP_FOOT, lane_run, vehicle_run
from tests.support.stepped_beam import SteppedBeam
from tests.validation import beam_line as published


def dead_run(*spans, **inputs):
    return CALLS["dead_load"].run(spans=spans, **{"continuous": True, "load": 10.0, **inputs})


@pytest.mark.parametrize(
    ("rows", "tolerance"),
    [
        (published.simple_spans, 0.001),
        (published.two_spans, 0.01),
        (published.worked_examples, 0.01),
        (published.across_the_deck, 0.001),
    ],
)
def test_published_values(rows, tolerance):
    for quantity, _, reference, ours, _ in rows():
        assert ours == approx(reference, rel=tolerance), quantity


def test_the_end_shear_is_not_under_read_and_is_equal_at_both_ends():
    result = vehicle_run("HS20", 100 * FOOT)
    assert result.values["shear"] == approx(65.28 * KIP)
    greatest, least = result.plots[1].series
    assert greatest.y[0] == -least.y[-1] == approx(65.28 * KIP, abs=0.01)


def test_the_truck_and_the_lane_load_add():
    values = lane_run("HL-93", 100 * FOOT, section=50 * FOOT).values
    assert values["section_sagging"] == approx(2821.6 * KIP_FOOT)
    assert values["section_sagging"] < values["moment"] < 1.002 * values["section_sagging"]


def test_the_peak_moment_comes_with_its_shear_and_the_vehicles_position():
    result = vehicle_run("L-75 tandem", 10)
    assert sorted(abs(wheel.x - 5) for wheel in result.wheels) == approx([0.305, 0.915])
    assert abs(result.values["moment_position"] - 5) == approx(0.305)
    assert result.values["shear_with_moment"] == approx(306.8 * 4.695 / 10)
    assert "153.4 kN at" in result.governing["moment"]
    assert "only part of a truck" in result.warnings[0]


@pytest.mark.parametrize(
    ("span", "case", "moment"),
    [
        (2, "axle 4 with an allowance of 0.4", 1.4 * 175 * 2 / 4),
        (6, "axles 2, 3 with an allowance of 0.3", 1.3 * 250 / 6 * 2.7**2),
        (10, "axles 1, 2, 3 with an allowance of 0.3", 1.3 * (300 * 5.05**2 / 10 - 50 * 3.6)),
        (30, "truck with an allowance of 0.25", 1.25 * 3032.892),
    ],
)
def test_the_canadian_allowance_follows_the_axles_that_act(span, case, moment):
    result = lane_run("CL-W", span)
    assert result.values["moment"] == approx(moment)
    assert case in result.governing["moment"]


def test_the_canadian_lane_load_governs_a_long_span_and_has_no_allowance():
    truck = 175 * 50 + 150 * 46.7 + 125 * 46.7 + 125 * 46.1 + 50 * 44.3
    for override in ({}, {"allowance": 0.1}):
        result = lane_run("CL-W", 200, section=100, **override)
        assert result.values["section_sagging"] == approx(0.8 * truck + 9 * 200**2 / 8)
        assert "lane load" in result.governing["moment"]


def test_a_model_takes_the_submissions_truck_unless_it_has_its_own():
    heavier = FLEET.vehicle("CL-750")
    assert lane_run("CL-W", 30, vehicle=heavier).values["moment"] == approx(1.2 * 1.25 * 3032.892)
    with pytest.raises(SolverError, match="its own loads"):
        lane_run("HL-93", 30, vehicle=heavier)


def test_two_trucks_govern_the_pier_but_not_the_span_or_the_shear():
    result = lane_run("HL-93", 110 * FOOT, 110 * FOOT)
    assert result.values["moment_pier"] == approx(2099 / 0.796 * KIP_FOOT, rel=1e-3)
    twice = {name for name, words in result.governing.items() if "two trucks" in words}
    assert twice == {"moment_pier", "reaction"}
    assert result.governing["reaction_pier"] == "as for reaction"


def test_two_tandems_act_only_on_request():
    stepped, spans = SteppedBeam((40, 40), 0.5), (40 * FOOT, 40 * FOOT)
    gaps = [(4, 4), (26, 40), (4, 4)]
    reference = stepped.worst(-stepped.pier_moment, (25 * 1.33,) * 4, gaps, uniform=0.64) * KIP_FOOT
    result = lane_run("HL-93", *spans, two_tandems=True)
    assert result.values["moment_pier"] == approx(reference, rel=1e-3)
    assert lane_run("HL-93", *spans).values["moment_pier"] < 0.95 * reference


def test_the_standard_lane_load_has_a_point_load_in_each_of_two_spans_and_impact_on_all():
    moment = 0.64 * 150**2 / 8 + 2 * 18 * 150 / (6 * math.sqrt(3))
    values = lane_run("HS20", 150 * FOOT, 150 * FOOT, allowance=0.2).values
    assert values["moment_pier"] == approx(1.2 * moment * KIP_FOOT)
    assert values["shear_pier"] == approx(1.2 * (0.625 * 0.64 * 150 + 26) * KIP)


def test_a_second_train_adds_to_a_long_span_and_its_absence_is_warned_of():
    one, row = lane_run("Class A", 60, allowance=0), lane_run("Class A", 60, allowance=0, train_gap=18.3)
    axles, stepped = FLEET.vehicle("Class A"), SteppedBeam([60], 0.1)
    gaps = [(gap, gap) for gap in (*axles.gaps, 18.3, *axles.gaps)]
    assert row.values["shear"] == approx(stepped.worst(stepped.shear, axles.axles * 2, gaps), rel=1e-4)
    assert row.values["shear"] > 1.1 * one.values["shear"]
    assert one.warnings and not row.warnings


def test_the_axles_and_the_uniform_load_scale_apart():
    span = 100 * FOOT
    assert lane_run("HL-93", span, axle_factor=0).values["moment"] == approx(800 * KIP_FOOT)
    halved = lane_run("HL-93", span, axle_factor=0.5, uniform_factor=0.25).values["shear"]
    assert halved == approx((0.5 * 1.33 * 65.28 + 0.25 * 32) * KIP)


def test_simple_spans_in_a_row_give_the_longests_effects_and_no_pier_values():
    row, alone = vehicle_run("CL-625", 12, 30, 20, continuous=False).values, vehicle_run("CL-625", 30).values
    assert row == approx(alone | {"moment_position": 12 + alone["moment_position"]})
    assert "moment_pier" not in row


def test_dead_load_on_two_spans_whole_and_patterned():
    whole, patterned = dead_run(8, 8, section=8).values, dead_run(8, 8, patterned=True).values
    assert (whole["moment"], whole["moment_pier"], whole["section_shear"]) == approx((45, 80, 50))
    assert (whole["shear_with_moment_pier"], whole["moment_with_shear"]) == approx((50, 80))
    assert (patterned["moment"], patterned["uplift"]) == approx((640 * 49 / 512, 5))


def test_the_deflection_ratio_is_each_spans_own():
    stepped = SteppedBeam((8, 9, 12), 0.25).deflection
    ratio = max(stepped[:33].max() / 8, stepped[32:69].max() / 9, stepped[68:].max() / 12)
    axle = Vehicle(name="axle", axles=(1,))
    values = CALLS["beam_line"].run(spans=(8, 9, 12), continuous=True, vehicle=axle, rigidity=1e3).values
    assert values["deflection_ratio"] == approx(ratio / 1e3, rel=1e-3)


FOR_ANY_TRUCK = ("Rating truck", "Permit in traffic", "Permit in traffic on a long span")


@pytest.mark.parametrize("model", FLEET.load_models, ids=lambda model: model.name)
def test_every_model_gives_only_declared_outputs_and_passes_its_own_check(model):
    call = CALLS["lane_load"]
    bridge = BeamLine((7.3, 13.1), continuous=True)
    given = {"bridge": bridge, "model": model, "allowance": 0.2, "rigidity": 1e6, "section": 9}
    if model.name in FOR_ANY_TRUCK:
        with pytest.raises(SolverNeedsInputError, match="vehicle"):
            call.run(**given)
        given["vehicle"] = FLEET.vehicle("Type 3")
    result = call.run(**given)
    assert result.values.keys() == call.outputs.keys()
    assert all(0 <= value < math.inf for value in result.values.values())


@pytest.mark.parametrize(
    ("run", "error", "words"),
    [
        (lambda: vehicle_run("HS20", 10, 10, continuous=None), SolverNeedsInputError, "continuous"),
        (lambda: lane_run("HS20", 10), SolverNeedsInputError, "allowance"),
        (lambda: lane_run("HA", 30), SolverDeclinesError, "6.1 to 22.9 m"),
        (lambda: lane_run("HA", 5, 12, continuous=False), SolverDeclinesError, "has 5 m"),
        (lambda: lane_run("HL-93", 10, allowance=-0.1), SolverError, "negative"),
        (lambda: lane_run("HL-93", 10, train_gap=20), SolverError, "runs in trains"),
        (lambda: vehicle_run("HS20", 10, rigidity=0), SolverError, "rigidity"),
        (lambda: vehicle_run("HS20", 10, section=11), SolverError, "off the beam"),
        (lambda: dead_run(10, load=-1), SolverError, "negative"),
    ],
)
def test_a_run_that_cannot_be_made_gives_no_number(run, error, words):
    with pytest.raises(error, match=words):
        run()


def test_uplift_is_greatest_with_an_axle_just_off_the_end():
    train, stepped = FLEET.vehicle("Class A"), SteppedBeam((7.8, 2.6), 0.1)
    lines = -stepped.reaction
    lines[:, [0, -1]] = 0
    reference = stepped.worst(lines, train.axles, [(gap, gap) for gap in train.gaps])
    assert vehicle_run("Class A", 7.8, 2.6).values["uplift"] == approx(reference, rel=1e-4)


def test_rounding_makes_no_moment_at_the_end_of_a_long_beam():
    assert vehicle_run("Class AA", 235, 1.5, 1.3, 17.7, section=255.5).values["section_sagging"] == 0


def test_a_row_of_trains_on_a_long_viaduct_is_refused_as_too_large():
    with pytest.raises(SolverError, match="too large"):
        lane_run("Class A", *[25] * 18, allowance=0, train_gap=18.3)
