"""The shell's factors and envelopes, against another shell program, statics and direct solutions."""

import functools
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import numpy as np
import pytest

from bridgecheck_worker.solver_calls.grillage.traffic import Placement
from bridgecheck_worker.solvers.beam_line import Beam, LoadCase, Train, moving_load
from bridgecheck_worker.solvers.sharing import shared, sharing
from bridgecheck_worker.solvers.shell.description import Flange, Frames, Stretch
from bridgecheck_worker.solvers.shell.envelopes import DeadLoad, envelopes
from bridgecheck_worker.solvers.shell.factors import Distribution
from bridgecheck_worker.solvers.shell.forces import Rows
from bridgecheck_worker.solvers.shell.loads import Loads
from bridgecheck_worker.solvers.traffic.lanes import LiveLoad, Truck, alone_at
from tests.support.grillages import CL_625
from tests.support.shell_references import reference_bridge
from tests.support.shells import ANGLES, PLATE_GIRDER, deck, random_bridge


def canadian(bridge, lanes):
    placement = Placement(CL_625, bridge.width - 1, lanes, 0.6, (1.0, 0.9, 0.8, 0.7), lanes_fixed=True)
    return replace(placement, fatigue_placement="lane_centre").traffic(bridge.width)


@functools.cache
def reference(name):
    bridge = reference_bridge(name)
    return Distribution(bridge, canadian(bridge, 3 if bridge.girders else 2))


def greatest(factors, effect, state):
    """Of the interior members and of the exterior ones, in the spans and at the end supports."""
    values = np.max([one.values for one in factors if (one.place.effect, one.state) == (effect, state)], 0)
    return values[1:-1].max(), max(values[0], values[-1])


# By a separate MITC4 shell program, which agrees with OpenSees 3.7 within 0.2% on these bridges.
@pytest.mark.parametrize(
    ("name", "effect", "state", "expected"),
    [
        ("right-30m", "moment", "uls", (0.513, 0.642)),
        ("right-30m", "shear", "fls", (0.483, 0.52)),
        ("skew60-inline", "shear", "uls", (0.715, 0.845)),
        ("skew60-staggered", "moment", "dead", (0.877, 1.052)),
        ("curved-R150", "moment", "uls", (0.574, 0.737)),
        ("curved-R150", "shear", "dead", (1.085, 1.251)),
        ("slab-skew45", "moment", "uls", (0.148, 0.151)),
    ],
)
def test_factors_agree_with_another_shell_program(name, effect, state, expected):
    assert greatest(reference(name).factors, effect, state) == pytest.approx(expected, rel=0.02)


def test_staggered_frames_raise_an_interior_flanges_tip_stress():
    distribution = reference("skew60-staggered")
    found = envelopes(distribution, [LiveLoad(distribution.traffic["uls"])], DeadLoad(0, 1))
    ratio = found.tip_stress.most[0, 1:-1].max() / found.mean_stress.most[0, 1:-1].max()
    assert ratio == pytest.approx(0.72 / 0.459, rel=0.03)  # the same program


THIN = replace(PLATE_GIRDER, bottom=Flange(0.3, 0.02))


@pytest.mark.parametrize(
    "stretches",
    [
        (Stretch(5.4, THIN), Stretch(30.0, PLATE_GIRDER)),
        (Stretch(23.9, PLATE_GIRDER), Stretch(30.0, THIN)),  # too near a frame to have a node of its own
    ],
)
def test_a_flanges_stress_is_found_on_the_thin_side_of_a_change(stretches):
    bridge = deck("steel", lines=(1.5, 4.5), width=6.0, stretches=stretches)
    distribution = Distribution(bridge, canadian(bridge, 1), level=1)
    found = envelopes(distribution, [LiveLoad(distribution.traffic["uls"])], DeadLoad(0, 1))
    forces = distribution.model.forces
    everywhere = forces.flange_stress(0, np.linspace(0.001, 29.999, 3001))
    assert found.mean_stress.dead[0, 0] == pytest.approx(
        distribution.under_dead_load.read(everywhere).max(), rel=0.005
    )


def test_a_factor_is_the_force_of_its_wheels_as_patches_and_its_mesh_error_is_small():
    distribution = reference("skew60-inline")
    shell, factors = distribution.model, distribution.factors[0]
    found = distribution.governing(factors, 0)
    solved = shell.solve(shell.loads.wheels(found.wheels.x, found.wheels.y, found.wheels.loads, 0.0, 0.6))
    moment = solved.read(shell.forces.moment(0, shell.forces.stations(0, 0))).max()
    assert found.multi_lane_factor * moment == pytest.approx(factors.values[0] * factors.beam_line, rel=0.005)
    assert 0 < found.mesh_error < 0.02


def test_a_truck_keeps_its_true_length_on_a_curve():
    distribution = reference("curved-R150")
    wheels = distribution.governing(distribution.factors[1], 0).wheels
    assert np.ptp(wheels.x) * distribution.deck.arc(wheels.y.mean()) == pytest.approx(18.0, abs=0.15)


@pytest.mark.parametrize("seed", [3, 4])
def test_skew_curved_boxes_pass_their_own_check_at_a_pier(seed):
    bridge = random_bridge(seed)
    distribution = Distribution(bridge, canadian(bridge, 1), level=1)
    at_pier = [one for one in distribution.factors if one.place.support == 1 and one.state == "fls"]
    assert any(one.place.in_web for one in at_pier)
    for factors in at_pier:
        assert max(distribution.governing(factors, n).mismatch for n in range(len(factors.values))) < 1e-6


@pytest.fixture(scope="module")
def four_spans():
    """Two girders under a truck on the centre line, so that each is half of a beam line."""
    bridge = deck("steel", (30.0,) * 4, lines=(1.5, 4.5), width=6.0, frames=Frames(7.5, ANGLES))
    axles = Truck((100.0, 100.0), ((0.0, 4.5),), (-1.5, 1.5), (0.5, 0.5))
    return Distribution(bridge, {"uls": alone_at(axles, np.array([3.0]), 1.0)}, level=1)


def test_on_two_equal_girders_each_factor_is_a_half_and_dead_load_stays_where_it_is(four_spans):
    for factors in (*four_spans.factors, *four_spans.bare_factors):
        share = 1.0 if factors.state == "dead" else 0.5
        assert factors.values == pytest.approx([share] * 2, rel=0.03), factors.place


def test_reactions_under_trucks_lanes_and_both_stages_are_the_beam_lines(four_spans):
    traffic, beam = four_spans.traffic["uls"], Beam(four_spans.deck.spans)
    found = envelopes(four_spans, [LiveLoad(traffic, 1.25), LiveLoad(traffic, 0.8, 9.0)], DeadLoad(3, 2))
    # By the three-moment equation, with the lane load on the spans where it adds.
    assert found.reactions.dead[:3, 0] == pytest.approx(np.array([11, 32, 26]) / 28 * 5 * 30, rel=0.01)
    lane = envelopes(four_spans, [LiveLoad(traffic, 0.0, 9.0)], DeadLoad()).reactions
    assert lane.most[1].sum() == pytest.approx(1.223 * 9 * 30, rel=0.01)
    assert lane.least[0].sum() == pytest.approx(-0.0536 * 9 * 30, rel=0.05)
    axles = moving_load(beam, [LoadCase("axles", Train((100.0, 100.0), ((4.5, 4.5),)))]).peaks[
        "reaction_pier"
    ]
    assert found.reactions.most.sum(axis=1).max() == pytest.approx(0.8 * axles.value + 1.223 * 270, rel=0.01)
    assert not found.uplift
    assert envelopes(four_spans, [LiveLoad(traffic)], DeadLoad(0, 0.1)).uplift


def test_deflections_and_frame_forces_are_the_worst_of_direct_solutions():
    distribution = reference("right-30m")
    shell, axle = distribution.model, Truck((100.0,), ((0.0,),), (-0.9, 0.9), (0.5, 0.5))
    found = envelopes(distribution, [LiveLoad(alone_at(axle, np.array([2.0]), 1.0))], DeadLoad(0, 17.777))
    assert found.deflections.dead[0].mean() == pytest.approx(0.0292, rel=0.015)  # OpenSees, under self-weight
    stops = np.arange(1.875, 30, 1.875)
    solved = shell.solve(Loads.cases([shell.loads.wheels(s, [1.1, 2.9], 50.0, 0.0, 0.6) for s in stops]))
    bars, drop = solved.read(shell.forces.frame_forces()), solved.read(shell.forces.deflection(15.0, 1.2))
    assert found.deflections.most[0, 0] == pytest.approx(drop.max(), rel=0.002)
    frames = found.frame_forces
    assert (frames.most[0], frames.least[0]) == pytest.approx((bars.max(), bars.min()), rel=0.01)


def test_surfaces_near_a_span_are_part_of_the_whole_ones(four_spans):
    shell = four_spans.model
    rows = Rows.stack([shell.forces.moment(0, 45.0), shell.forces.support_shear(1, 1, 2)])
    part = shell.surfaces(rows, 40.0, 70.0)
    assert len(part.rows) < shell.deck.size / 3
    wheel = shell.solve(shell.loads.points(52.0, 2.0, 1.0)).read(rows)
    assert shell.deck.at(52.0, 2.0)[:, part.rows] @ part.values == pytest.approx(wheel.T, rel=1e-7)


def test_rounding_noise_moves_neither_a_factor_nor_its_trucks():
    bridge = deck("steel", (20.0,), frames=Frames(5, ANGLES))
    first, second = (
        Distribution(replace(bridge, thickness=0.225 * noise), canadian(bridge, 2), level=1)
        for noise in (1, 1 + 1e-13)
    )
    for one, other in zip(first.factors, second.factors, strict=True):
        assert (one.values, one.sections) == (pytest.approx(other.values, rel=1e-9), other.sections)
        if one.state != "dead":
            wheels, again = first.governing(one, 1).wheels, second.governing(other, 1).wheels
            assert np.array_equal([wheels.x, wheels.y], [again.x, again.y])


def test_rule_sets_share_one_model_and_get_the_same_factors():
    bridge = deck("steel", (20.0,))
    alone = Distribution(bridge, canadian(bridge, 2), level=1)
    with sharing():
        first, second = (Distribution(bridge, canadian(bridge, lanes), level=1) for lanes in (1, 2))
    assert first.model is second.model is not alone.model
    assert all(np.array_equal(a.values, b.values) for a, b in zip(alone.factors, second.factors, strict=True))


def test_what_is_shared_stays_within_its_budget_and_its_thread():
    def kept(key):
        return shared(key, lambda: np.zeros(100))

    with sharing(most_bytes=1000), ThreadPoolExecutor(1) as elsewhere:
        first = kept("first")
        assert kept("first") is first
        assert kept("second") is not kept("second")
        assert elsewhere.submit(kept, "first").result() is not first
    assert kept("first") is not first


def test_a_second_run_of_a_review_gets_the_envelopes_and_checks_that_it_would_get_alone():
    bridge = deck("steel", (12.0, 14.0))

    def run(lanes, lane_load):
        distribution = Distribution(bridge, canadian(bridge, lanes), level=1)
        live = LiveLoad(distribution.traffic["uls"], 0.8, lane_load)
        found = envelopes(distribution, [live], DeadLoad(0, 1))
        wheels = distribution.governing(distribution.factors[0], 1).wheels
        return found.reactions.least, found.deflections.most, found.pier_tip_stress.most, wheels.y

    with sharing():
        run(1, 9.0), run(2, 4.0)
        after_others = run(2, 9.0)
    assert all(map(np.array_equal, after_others, run(2, 9.0)))


def test_a_full_store_of_surfaces_still_has_room_for_results():
    with sharing(most_bytes=8000):
        shared("surfaces", lambda: np.zeros(1000))
        first, second = (shared("peaks", lambda: np.zeros(10), "results") for _ in range(2))
    assert first is second


def test_the_mesh_error_is_the_change_from_a_whole_search_on_the_coarser_mesh():
    bridge = deck("steel", (12.0, 14.0), lines=(1.5, 4.5), width=6.0)
    fine, coarse = (Distribution(bridge, canadian(bridge, 1), level=level) for level in (2, 1))
    for one, other in reversed(list(zip(fine.factors, coarse.factors, strict=True))):
        assert fine.mesh_error(one, 0) == pytest.approx(abs(1 - other.values[0] / one.values[0]), abs=1e-9)
