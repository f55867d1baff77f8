"""Unequal spacings and changes of section, against closed forms and a conventional grillage."""

from dataclasses import replace

import numpy as np
import pytest

from bridgecheck_worker.solvers.grillage.deck import Deck, Frames, Stretch
from bridgecheck_worker.solvers.grillage.model import Grillage
from bridgecheck_worker.solvers.grillage.places import releases
from bridgecheck_worker.solvers.traffic.places import Place

MIDSPAN = 9
UNEVEN = Deck((30.0,), (0.0, 0.0), 10.0, 4, 1.5, 0.8, 0.2, (0.3,) * 4, 0.002, 0.3, spacings=(1.5, 3.5, 2.5))
STIFFER, FROM, TO = 2.5, 23.0, 37.0
STEPPED = replace(
    UNEVEN,
    spans=(30.0, 30.0),
    skews=(0.0,) * 3,
    stretches=tuple(
        Stretch(end, (0.3 * times,) * 4, 0.002 * times, times)
        for end, times in ((FROM, 1), (TO, STIFFER), (60, 1))
    ),
)


def forces(model, place, loads):
    return (loads @ model.influence(releases(model, place, np.eye(4)))).reshape(-1, 4)


def wheel(model, x, y):
    return model.point_loads(np.array([x]), np.array([y]), np.ones(1))


def member(length, bending, torsion):
    """The textbook grid member: deflection, slope and twist at each end."""
    matrix, s = np.zeros((6, 6)), length
    flexure = [[12, 6 * s, -12, 6 * s], [6 * s, 4 * s * s, -6 * s, 2 * s * s]]
    flexure += [[-12, -6 * s, 12, -6 * s], [6 * s, 2 * s * s, -6 * s, 4 * s * s]]
    matrix[np.ix_([0, 1, 3, 4], [0, 1, 3, 4])] = bending / s**3 * np.array(flexure)
    matrix[np.ix_([2, 5], [2, 5])] = torsion / s * np.array([[1, -1], [-1, 1]])
    return matrix


def conventional_moments(station, girder):
    """STEPPED with a node every metre and a unit load on one: sagging by station and girder."""
    numbers = np.arange(61 * 4 * 3).reshape(61, 4, 3)
    stiffness, slab, along = np.zeros((numbers.size,) * 2), 0.2**3 / 12, {}
    for x in range(60):
        times = STIFFER if FROM <= x < TO else 1
        for line, width in enumerate((1.55, 2.5, 3.0, 2.95)):
            ends = numbers[x : x + 2, line].ravel()
            along[x, line] = ends, member(1.0, 0.3 * times, 0.002 * times + 2 * width * slab / 2.4)
            stiffness[np.ix_(ends, ends)] += along[x, line][1]
    for x in range(61):
        strip = slab / 2 if x in (0, 60) else slab
        for bay, spacing in enumerate(UNEVEN.spacings):
            ends = numbers[x, bay : bay + 2][:, [0, 2, 1]].ravel()
            stiffness[np.ix_(ends, ends)] += member(spacing, strip + 0.3 * (x % 30 == 0), 2 * strip / 2.4)
    free = np.setdiff1d(numbers, numbers[::30, :, 0])
    moved = np.zeros(numbers.size)
    moved[free] = np.linalg.solve(stiffness[np.ix_(free, free)], 1.0 * (free == numbers[station, girder, 0]))
    return np.array([matrix[1] @ moved[ends] for ends, matrix in along.values()]).reshape(60, 4)


@pytest.mark.parametrize("girder", range(4))
def test_it_agrees_with_a_conventional_grillage(girder):
    model, expected = Grillage(STEPPED), conventional_moments(15, girder)
    loads = wheel(model, 15.0, STEPPED.lines[girder])
    sagging, hogging = (
        forces(model, Place("moment", 0), loads),
        forces(model, Place("moment", support=1), loads),
    )
    assert sagging[MIDSPAN] == pytest.approx(expected[15], abs=0.01 * expected[15].max())
    assert hogging[1] == pytest.approx(-expected[30], abs=-0.01 * expected[30].min())


def test_a_stiffer_pier_draws_the_moment_that_the_force_method_gives():
    def integral(of):
        return of(FROM) + (of(30) - of(FROM)) / STIFFER

    # By symmetry a propped cantilever: the simple span's moment x(L - x)/2, and x/L from the pier's.
    expected = integral(lambda x: (10 * x**3 - x**4 / 4) / 60) / integral(lambda x: x**3 / 2700)
    model = Grillage(STEPPED)
    assert forces(model, Place("moment", support=1), model.line_loads()) == pytest.approx(expected, rel=3e-3)
    assert expected > 1.15 * 30**2 / 8


def test_a_rigid_section_on_unequal_spacings_shares_a_wheel_as_courbon_does():
    deck = replace(UNEVEN, thickness=0.01, torsion=0.0, frames=Frames(15, 1e4))
    model, lines = Grillage(deck), np.array([0.8, 2.3, 5.8, 8.3])
    offsets = lines - lines.mean()
    courbon = 1 / 4 + offsets * (2.3 - lines.mean()) / (offsets**2).sum()
    moments = forces(model, Place("moment", 0), wheel(model, 15.0, 2.3))[MIDSPAN]
    assert moments / (30 / 4) == pytest.approx(courbon, abs=1e-3)


@pytest.mark.parametrize("y", [0.2, 1.9, 4.0, 7.1, 9.7])
def test_reactions_balance_a_wheel_in_any_bay(y):
    deck = replace(STEPPED, skews=(10.0, 35.0, -20.0), frames=Frames(6, 0.02, (0.01, 0.02, 0.03)))
    model = Grillage(deck)
    _, reactions = model.end_forces(wheel(model, 26.0, y))
    found = reactions.sum(), (reactions * deck.supports).sum(), (reactions * deck.lines).sum()
    assert found == pytest.approx((1.0, 26.0, y), abs=1e-6)
