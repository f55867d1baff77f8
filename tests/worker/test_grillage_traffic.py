"""Placing trucks across the roadway, against the lever rule, a rigid section and brute force."""

import itertools
from dataclasses import replace

import numpy as np
import pytest

from bridgecheck_rules.solver import SolverDeclinesError, SolverNeedsInputError
from bridgecheck_rules.vehicles import Vehicle
from bridgecheck_worker.solver_calls.grillage.traffic import Placement, truck_of
from bridgecheck_worker.solvers.errors import OutsideLimitsError
from bridgecheck_worker.solvers.grillage.deck import Deck, Frames
from bridgecheck_worker.solvers.grillage.factors import Distribution, beam_line_peak
from bridgecheck_worker.solvers.sharing import sharing
from bridgecheck_worker.solvers.traffic.places import Place
from tests.support.grillages import CL_625

AXLE = Vehicle(name="axle", axles=(100,), gauge=1.8)
SLIDING = Placement(CL_625, 12.0, 3, 0.6, (1.2, 1.0, 0.85, 0.65), lane_width=3.6)


def leftmost(placement, state="uls"):
    """The trucks' centres for an effect that falls steadily from the left edge of a 13 m deck."""
    traffic = placement.traffic(13.0)[state]
    return traffic.arrangement(100 - traffic.slots)


def test_sliding_lanes_pack_against_the_curb():
    centres, factor = leftmost(SLIDING)
    assert (centres, factor) == (pytest.approx([2.0, 5.6, 9.2]), 0.85)


def test_fixed_lanes_fill_the_roadway():
    centres, _ = leftmost(replace(SLIDING, lane_width=None, lanes_fixed=True))
    assert centres == pytest.approx([2.0, 6.0, 10.0])


def test_without_lanes_as_many_trucks_as_fit_keep_their_gap():
    centres, _ = leftmost(replace(SLIDING, lanes=9, truck_gap=1.7, wheel_clearance=0.4, lane_factors=1.0))
    assert centres == pytest.approx([1.8, 5.3, 8.8])


def test_the_roadway_may_lie_to_one_side():
    assert leftmost(replace(SLIDING, roadway_offset=1.0))[0][0] == pytest.approx(2.5)


@pytest.mark.parametrize(
    ("changes", "centre"),
    [
        ({"fatigue_placement": "anywhere"}, 2.0),
        ({"fatigue_placement": "lane_centre"}, 2.9),
        ({"fatigue_placement": "lane_centre", "fatigue_lane_width": 3.3}, 3.2),
        ({"fatigue_placement": "lane_centre", "fatigue_edge_distance": 1.3}, 2.2),
    ],
)
def test_the_fatigue_truck_stands_alone_without_multiple_presence(changes, centre):
    assert leftmost(replace(SLIDING, **changes), "fls") == (pytest.approx([centre]), 1.0)


def test_the_lane_search_finds_what_brute_force_does():
    traffic = replace(SLIDING, roadway_width=11.3).traffic(13.0)["uls"]
    effects = np.random.default_rng(1).normal(size=(*traffic.slots.shape, 4))
    by_row, starts = effects.max(axis=1), traffic.slots[:, 0]
    apart = starts[None, :] - starts[:, None] > 3.6 - 1e-6
    pairs = list(zip(*np.nonzero(apart), strict=True))
    triples = [(a, b, c) for a, b in pairs for c in np.nonzero(apart[b])[0]]
    choices = itertools.chain(((row,) for row in range(len(starts))), pairs, triples)
    best = np.max(
        [by_row[list(rows)].sum(axis=0) * traffic.factors[len(rows) - 1] for rows in choices], axis=0
    )
    assert traffic.worst(effects) == pytest.approx(best)


@pytest.mark.parametrize(
    ("vehicle", "lever_rule"),
    [
        (AXLE, (0.5 * 5.9 + 0.5 * 4.1) / 6),
        (AXLE.model_copy(update={"heavy_share": 0.6}), (0.6 * 5.9 + 0.4 * 4.1) / 6),
        (Vehicle(name="four lines", axles=(100,), wheel_lines=(0, 0.9, 1.8, 2.7)), (5.9 - 1.35) / 6),
        (Vehicle(name="tank", axles=(700,), gauge=2.0, track_length=3.6), (5.9 - 1.0) / 6),
    ],
)
def test_two_girders_with_a_thin_slab_follow_the_lever_rule(vehicle, lever_rule):
    deck = Deck((60.0,), (0.0, 0.0), 8.0, 2, 6.0, 1.0, 0.05, (5.0, 5.0), torsion=0.0, diaphragm=5.0)
    # The outer wheel is 1.1 m from the deck's edge, so 5.9 m from the far girder.
    traffic = Placement(vehicle, 7.0, 1, 0.6, 1.0).traffic(8.0)
    moment = Distribution(deck, traffic).factors[0]
    assert moment.values == pytest.approx([lever_rule] * 2, rel=0.005)


def test_a_track_is_a_uniform_load():
    tank = truck_of(Vehicle(name="tank", axles=(700,), gauge=2.0, track_length=3.6), None)
    peak = beam_line_peak((12.0,), Place("moment", 0), tank, 0.075)
    assert peak == pytest.approx(700 * (12 / 4 - 3.6 / 8), rel=0.002)


def test_a_variable_gap_opens_to_straddle_a_pier():
    two_axles = Vehicle(name="two", axles=(100, 100), gaps=(2,), longest_gaps=(14.9,), gauge=1.8)
    peak = beam_line_peak((10.0, 10.0), Place("moment", support=1), truck_of(two_axles, None), 0.05)
    # One load on two equal spans hogs the pier by at most PL / (6√3).
    assert peak == pytest.approx(2 * 100 * 10 / (6 * 3**0.5), rel=0.002)


def test_what_cannot_be_placed_is_refused():
    with pytest.raises(OutsideLimitsError, match="do not fit a lane"):
        replace(SLIDING, lanes=5).traffic(13.0)
    with pytest.raises(OutsideLimitsError, match="do not fit a roadway"):
        replace(SLIDING, roadway_width=2.5, truck_gap=1.2).traffic(13.0)
    with pytest.raises(SolverDeclinesError, match="does not fit a deck"):
        SLIDING.traffic(11.0)
    with pytest.raises(SolverNeedsInputError, match="gauge"):
        truck_of(Vehicle(name="no gauge", axles=(100,)), None)


def test_states_driven_together_on_decks_that_share_passages_give_what_each_gives_alone():
    traffic = replace(SLIDING, fatigue_placement="lane_centre").traffic(13.0)
    bare = Deck((20.0, 24.0), (30.0,) * 3, 13.0, 4, 3.4, 1.4, 0.2, (0.3,) * 4, 0.001, 0.01, steady=True)
    decks = [replace(bare, frames=Frames(6.0, 0.01, square=square)) for square in (False, True)]
    decks.append(replace(decks[0], skews=(10.0,) * 3))

    def live_factors(deck, states):
        found = Distribution(deck, {state: traffic[state] for state in states}).factors
        return {(one.place, one.state): one.values.tolist() for one in found if one.state in states}

    with sharing():
        together = [live_factors(deck, ("uls", "fls")) for deck in decks]
    assert together == [live_factors(deck, ("uls",)) | live_factors(deck, ("fls",)) for deck in decks]
    assert together[0] != together[1]
