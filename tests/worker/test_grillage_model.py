"""The grillage's mechanics, against statics, a plate series, another program and a finer mesh."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bridgecheck_worker.solver_calls.grillage.traffic import Placement, truck_of
from bridgecheck_worker.solvers.errors import OutsideLimitsError, SolverError
from bridgecheck_worker.solvers.grillage.deck import MAX_LINE_SPANS, Deck, Frames, slab_deck
from bridgecheck_worker.solvers.grillage.factors import Distribution, beam_line_peak
from bridgecheck_worker.solvers.grillage.model import MANY_UNKNOWNS, Grillage
from bridgecheck_worker.solvers.grillage.places import releases
from bridgecheck_worker.solvers.traffic.places import Place
from tests.support.grillages import CL_625, canadian_traffic
from tests.support.skew_deck import DECK, OSPGRILLAGE_PEAKS, girder_peaks, wheels_at
from tests.validation.grillage import slab_strip_moments

RIGHT = replace(DECK, skews=(0.0, 0.0))
MIDSPAN = 9
seeded = settings(max_examples=25, derandomize=True, deadline=None)
shares = st.floats(0.01, 0.99)


@st.composite
def decks(draw):
    spans = tuple(draw(st.lists(st.floats(20, 50), min_size=1, max_size=3)))
    count, spacing = draw(st.integers(2, 6)), draw(st.floats(1, 3.5))
    frames = draw(st.sampled_from([None, Frames(6, 0.02, 0.01), Frames(7, 0.3, square=True)]))
    skews = (draw(st.floats(-70, 70)),) * (len(spans) + 1)
    torsion = draw(st.floats(0, 0.1))
    return Deck(
        spans, skews, count * spacing, count, spacing, spacing / 2, 0.2, (0.3,) * count, torsion, 0.3, frames
    )


def point(deck, along, across):
    y = np.array([across * deck.width])
    ends = deck.support_lines(y)
    return ends[0] + along * (ends[-1] - ends[0]), y


def wheel(model, x, y, load=1.0):
    return model.point_loads(np.atleast_1d(x), np.atleast_1d(y), np.array([load]))


def forces(model, place, loads):
    count = model.deck.count
    return (loads @ model.influence(releases(model, place, np.eye(count)))).reshape(-1, count)


@seeded
@given(decks(), shares, shares)
def test_reactions_balance_a_wheel_anywhere(deck, along, across):
    model, (x, y) = Grillage(deck), point(deck, along, across)
    _, reactions = model.end_forces(wheel(model, x, y))
    found = reactions.sum(), (reactions * deck.supports).sum(), (reactions * deck.lines).sum()
    assert found == pytest.approx((1.0, x[0], y[0]), abs=1e-6)


@seeded
@given(decks(), shares, shares)
def test_influence_surfaces_are_reciprocal_to_a_direct_solution(deck, along, across):
    model = Grillage(deck)
    loads = wheel(model, *point(deck, along, across))
    for place in (Place("moment", 0), Place("shear", 0, 1)):
        release = releases(model, place, np.eye(deck.count))
        assert loads @ model.influence(release) == pytest.approx(
            model.end_forces(loads)[0] @ release, abs=1e-6
        )


@seeded
@given(decks(), shares, shares)
def test_a_deck_turned_half_round_carries_a_wheel_alike(deck, along, across):
    # Square frames are set out from the start of a span, so they do not turn with it.
    deck = replace(deck, spans=deck.spans[:1], skews=deck.skews[:2], frames=Frames(6, 0.02))
    model = Grillage(deck)
    _, first = model.end_forces(wheel(model, *point(deck, along, across)))
    _, turned = model.end_forces(wheel(model, *point(deck, 1 - along, 1 - across)))
    assert first == pytest.approx(turned[::-1, ::-1], abs=2e-3)


def test_girder_forces_add_up_to_the_simple_beam():
    model = Grillage(RIGHT)
    loads = wheel(model, 10.3, 0.4, 100.0)
    assert forces(model, Place("moment", 0), loads)[MIDSPAN].sum() == pytest.approx(100 * 10.3 / 2)
    assert forces(model, Place("shear", 0, 0), loads).sum() == pytest.approx(100 * 19.7 / 30)


def test_two_equal_spans_under_uniform_load():
    model = Grillage(replace(RIGHT, spans=(30.0, 30.0), skews=(0.0,) * 3))
    loads = model.line_loads()
    assert forces(model, Place("moment", support=1), loads) == pytest.approx(30**2 / 8)
    assert forces(model, Place("shear", 0, 0), loads) == pytest.approx(3 * 30 / 8)
    assert forces(model, Place("shear", 1, 1), loads) == pytest.approx(5 * 30 / 8)


def test_a_rigid_cross_section_shares_a_wheel_as_courbon_does():
    deck = replace(RIGHT, thickness=0.01, torsion=0.0, frames=Frames(15, 1e4))
    model = Grillage(deck)
    offsets = deck.lines - 5
    courbon = 1 / 5 + offsets * (3 - 5) / (offsets**2).sum()
    moments = forces(model, Place("moment", 0), wheel(model, 15.0, 3.0))[MIDSPAN]
    assert moments / (30 / 4) == pytest.approx(courbon, abs=1e-3)


def test_without_a_slab_a_wheel_stays_on_its_girder():
    model = Grillage(replace(RIGHT, thickness=0.002))
    moments = forces(model, Place("moment", 0), wheel(model, 15.0, 3.0))[MIDSPAN]
    assert moments == pytest.approx([0, 7.5, 0, 0, 0], abs=1e-3)


def test_a_box_web_carries_its_share_of_the_torque():
    # The slab is too thin to help. A wheel 0.6 m outside girder 1 sends half its torque to each end.
    model = Grillage(replace(RIGHT, thickness=0.002, torsion=0.2, diaphragm=1e4, web_spacing=1.2))
    load = wheel(model, 15.0, 0.4)
    shears = forces(model, Place("shear", 0, 0, in_web=True), load)
    assert sorted(shears[:, 0]) == pytest.approx([0.5 - 0.3 / 1.2, 0.5 + 0.3 / 1.2], rel=1e-3)
    assert forces(model, Place("shear", 0, 0), load)[:, 0] == pytest.approx([0.5], rel=1e-3)


@pytest.mark.parametrize("skew", [0.0, 55.0])
def test_many_load_cases_at_once_give_what_each_gives_alone(skew):
    deck = slab_deck((8.0, 11.0), (skew,) * 3, 10.0, 0.5)
    model = Grillage(deck)
    many = releases(model, Place("moment", 1), np.eye(deck.count), slab=True)
    assert many.shape[1] * model.size / 3 > MANY_UNKNOWNS
    assert model.influence(many)[:, ::50] == pytest.approx(model.influence(many[:, ::50]), abs=1e-6)


def test_a_slab_over_many_spans_widens_its_lines_to_stay_in_size():
    assert slab_deck((10.0,), (0.0,) * 2, 12.0, 0.45).count == 27
    assert slab_deck((10.0,) * 6, (0.0,) * 7, 12.0, 0.45).count * 6 <= MAX_LINE_SPANS


def test_a_slab_agrees_with_the_plate_series():
    for _, series, grillage in slab_strip_moments():
        assert grillage == pytest.approx(series, rel=0.02)


def test_a_skew_deck_agrees_with_ospgrillage():
    assert girder_peaks(wheels_at(2.0), 4.0) == pytest.approx(OSPGRILLAGE_PEAKS, rel=0.02)


def test_earlier_positions_of_a_moving_axle_do_not_stay_on():
    model = Grillage(DECK)
    for x in (5.0, 15.0, 25.0):
        axle = model.point_loads(np.array([x, x]), np.array([3.1, 4.9]), np.array([50.0, 50.0]))
        assert model.end_forces(axle)[1].sum() == pytest.approx(100)


@pytest.mark.parametrize("across", [0.03, 0.17, 0.83, 0.97])
def test_a_wheel_near_a_skew_corner_is_shared_alike_by_coarse_and_fine_meshes(across):
    x, y = point(DECK, 0.02, across)
    coarse, fine = (
        forces(m, Place("shear", 0, 0), wheel(m, x, y)) for m in (Grillage(DECK), Grillage(DECK, 8))
    )
    assert coarse == pytest.approx(fine, abs=0.02 * fine.max())


@pytest.mark.parametrize(("spans", "skew"), [((30.0,), 30.0), ((30.0,), 70.0), ((20.0, 27.0), 45.0)])
def test_factors_converge_with_the_mesh(spans, skew):
    deck = replace(DECK, spans=spans, skews=(skew,) * (len(spans) + 1), frames=Frames(7, 0.02, 0.01))
    traffic = Placement(**canadian_traffic(10, 2)).traffic(10)
    coarse, fine = (Distribution(deck, traffic, refinement=times).factors for times in (1, 4))
    for a, b in zip(coarse, fine, strict=True):
        assert a.values == pytest.approx(b.values, rel=0.02)


@pytest.mark.parametrize(
    ("spans", "place", "expected"),
    [
        ((30.0,), Place("moment", 0), 3032.9),  # statics
        ((30.0,), Place("shear", 0, 1), 452.5),
        ((30.0, 30.0), Place("moment", 0), 2425.7),  # PyCBA 1.0.2
        ((30.0, 30.0), Place("moment", support=1), 1491.4),
    ],
)
def test_the_reference_beam_line(spans, place, expected):
    assert beam_line_peak(spans, place, truck_of(CL_625, None), 30 / 160) == pytest.approx(expected, rel=0.01)


@pytest.mark.parametrize(
    ("changes", "error", "words"),
    [
        ({"thickness": 0.0}, SolverError, "singular"),
        ({"bending": (0.3, 0.3, float("nan"), 0.3, 0.3)}, SolverError, "singular"),
        ({"skews": (70.5, 70.5)}, OutsideLimitsError, "70°"),
        ({"skews": (65.0, -65.0)}, OutsideLimitsError, "end skews"),
        ({"spans": (8.0,), "skews": (68.0, 68.0)}, OutsideLimitsError, "side by side"),
        ({"spans": (30.0,) * 60, "skews": (0.0,) * 61}, SolverError, "oversized"),
    ],
)
def test_a_model_that_cannot_be_trusted_gives_no_number(changes, error, words):
    with pytest.raises(error, match=words):
        Distribution(replace(DECK, **changes), {})
