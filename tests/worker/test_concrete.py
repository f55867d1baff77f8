"""The stress block over a concrete outline, in kip and inches."""

import random
from dataclasses import replace

import numpy as np
import pytest

from bridgecheck_worker.solvers.concrete import (
    Band,
    Bars,
    Concrete,
    Strands,
    area_within,
    at_strength,
    turned_over,
)
from bridgecheck_worker.solvers.errors import OutsideLimitsError
from tests.support.strain_compatibility import CRUSHING, bending_strength


def concrete(strength):
    return Concrete(0.85 * strength, min(max(0.85 - 0.05 * (strength - 4), 0.65), 0.85))


def flanged(width, flange, web, depth, strength, web_strength=None):
    return [
        Band(0, flange, width, width, concrete(strength)),
        Band(flange, depth, web, web, concrete(web_strength or strength)),
    ]


def bars(area, depth, strength=60):
    return Bars(area, depth, strength, 29_000)


def strands(area, depth, anchored=270):
    return Strands(area, depth, 270, 0.28, anchored)


@pytest.mark.parametrize(
    ("outline", "steel", "axis", "moment"),
    [
        # Manual for Bridge Evaluation, 2nd edition, examples A2, A7 and A3, as recalled.
        (flanged(78, 6, 15, 30, 3), {"bars": bars(6.89, 26.61, 33)}, 1.34, 493.4),
        (flanged(12, 7, 12, 14, 3), {"bars": bars(1.58, 12, 40)}, 2.43, 57.75),
        (flanged(102, 8.5, 8, 63.5, 4, 5), {"strands": strands(4.896, 59.75)}, 4.39, 6244.4),
        # Bentley, Precast/Prestressed Girder Help, hand check of the strength limit state of a box beam.
        (flanged(48, 5.5, 10, 42, 5.5), {"strands": strands(4.131, 39.70)}, 6.10, 3319.9),
    ],
)
def test_published_sections(outline, steel, axis, moment):
    found = at_strength(outline, CRUSHING, **steel)
    assert found.axis == pytest.approx(axis, rel=0.008)
    assert found.moment / 12 == pytest.approx(moment, rel=0.001)


def test_a_block_below_the_flange_is_the_codes_flanged_section():
    overhangs = 0.85 * 5 * (48 - 10) * 4
    found = at_strength(flanged(48, 4, 10, 42, 5), CRUSHING, bars(2, 39), strands(4, 38))
    c = (4 * 270 + 2 * 60 - overhangs) / (0.85 * 5 * 0.8 * 10 + 0.28 * 4 * 270 / 38)
    a, f_ps = 0.8 * c, 270 * (1 - 0.28 * c / 38)
    assert found.axis == pytest.approx(c)
    assert found.moment == pytest.approx(
        4 * f_ps * (38 - a / 2) + 120 * (39 - a / 2) + overhangs * (a - 4) / 2
    )


def test_bars_that_do_not_yield_take_the_stress_of_their_strain():
    found = at_strength(flanged(12, 5, 12, 24, 3), CRUSHING, bars(10, 21))
    push, pull = 0.85 * 3 * 0.85 * 12, 10 * 29_000 * CRUSHING
    c = max(np.roots([push, pull, -pull * 21]))
    assert found.axis == pytest.approx(c)
    assert found.force == pytest.approx(push * c)
    assert found.force < 10 * 60


def test_strands_pull_no_more_than_their_bond_holds():
    found = at_strength(flanged(96, 8, 8, 62, 4), CRUSHING, strands=strands(5, 58, anchored=100))
    assert found.moment == pytest.approx(500 * (58 - 500 / (0.85 * 4 * 96) / 2))


def test_a_taper_from_either_face():
    taper = [Band(0, 9, 6, 0, concrete(4))]
    assert taper[0].within(9) == pytest.approx((27, 27 * 3))
    assert turned_over(taper, 9)[0].within(9) == pytest.approx((27, 27 * 6))
    assert area_within(turned_over(taper, 9), 3) == pytest.approx(3)


def test_more_strand_than_the_section_can_balance_is_declined():
    with pytest.raises(OutsideLimitsError):
        at_strength(flanged(12, 2, 4, 20, 4), CRUSHING, strands=strands(12, 18))


def random_section(draw):
    depth, deck = draw.uniform(24, 80), draw.uniform(3, 6)
    outline = flanged(draw.uniform(30, 110), draw.uniform(5, 9), draw.uniform(6, 18), depth, deck)
    if draw.random() < 0.5:
        return outline, deck, deck, {"bars": bars(draw.uniform(3, 25), depth - 4, draw.choice([40, 60]))}
    girder = draw.uniform(deck, 10)
    outline[1] = replace(outline[1], concrete=concrete(girder))
    return outline, deck, girder, {"strands": strands(draw.uniform(2, 8), depth - 5)}


def test_against_strain_compatibility():
    """The block gives a little less than the fibres do, whether or not it reaches the web."""
    draw, in_flange, in_web = random.Random(16), [], []
    for _ in range(120):
        outline, deck, girder, steel = random_section(draw)
        flange, web = outline
        found = at_strength(outline, CRUSHING, **steel)
        ((kind, one),) = steel.items()
        if found.axis > 0.6 * one.depth:
            continue
        fibres = bending_strength(
            lambda down, flange=flange, web=web: np.where(down < flange.end, flange.near, web.near),
            lambda down, flange=flange, deck=deck, girder=girder: np.where(down < flange.end, deck, girder),
            web.end,
            **{kind: (one.area, one.depth, one.yield_strength if kind == "bars" else 160)},
        )
        (in_flange if found.block <= flange.end else in_web).append(found.moment / fibres)
    assert len(in_flange) > 50 and len(in_web) > 10
    assert all(0.95 < ratio < 1.005 for ratio in in_flange + in_web)


def test_more_steel_never_lowers_the_nominal_moment():
    draw = random.Random(61)
    for _ in range(150):
        outline, _, _, steel = random_section(draw)
        ((kind, one),) = steel.items()
        more = replace(one, area=one.area * draw.uniform(1, 1.2))
        try:
            stronger = at_strength(outline, CRUSHING, **{kind: more})
        except OutsideLimitsError:
            continue
        if stronger.axis < one.depth:
            assert stronger.moment >= at_strength(outline, CRUSHING, **steel).moment
