"""Slender bridges against beam theory: sections, stages, torsion, curvature and frequencies."""

import math
from dataclasses import replace

import numpy as np
import pytest

from bridgecheck_worker.solvers.shell.description import (
    Beam,
    Bridge,
    Diaphragm,
    Flange,
    Frames,
    Stretch,
)
from bridgecheck_worker.solvers.shell.forces import Rows
from bridgecheck_worker.solvers.shell.members import Strip
from bridgecheck_worker.solvers.shell.model import Shell
from bridgecheck_worker.solvers.shell.modes import GRAVITY, first_vertical, lowest_modes
from tests.support.shell_references import reference_bridge
from tests.support.shells import ANGLES, CONCRETE, PLATE_GIRDER, SECTIONS, STEEL, deck, five_girders

SPAN, SLAB, SHARE = 60.0, 0.225, 3.0  # a girder's share of the deck's width


def plate(width, thickness, top):
    """Its area, its centroid's depth below the girder's top, and its own inertia."""
    return width * thickness, top + thickness / 2, width * thickness**3 / 12


TUB_SLOPE = math.hypot(0.25, 1.2775) / 1.2775
GIRDERS = {
    "steel": [plate(0.55, 0.04, 0), plate(0.016, 1.12, 0.04), plate(0.55, 0.04, 1.16)],
    "precast": [(0.50903, 1.3716 - 0.62814, 0.108524)],
    "tee": [plate(0.4, 1.1, 0)],
    "spread": [plate(1.2, 0.14, 0), plate(0.26, 0.72, 0.14), plate(1.2, 0.14, 0.86)],
    "tub": [plate(0.7, 0.025, 0), plate(0.028 * TUB_SLOPE, 1.255, 0.025), plate(1.414, 0.02, 1.28)],
}


def inertia(parts):
    area, depth, own = np.transpose(parts)
    return own.sum() + area @ (depth - np.average(depth, weights=area)) ** 2


def with_slab(kind, parts, haunch=0.0):
    return [*parts, plate(SHARE * CONCRETE.modulus / SECTIONS[kind][0].modulus, SLAB, -haunch - SLAB)]


def twins(kind, section=None, spans=(SPAN,), **girders):
    stretches = (Stretch(sum(spans), section or SECTIONS[kind][1]),)
    return deck(kind, spans, lines=(1.5, 4.5), width=2 * SHARE, **{"stretches": stretches, **girders})


@pytest.mark.parametrize("kind", GIRDERS)
def test_a_composite_girder_bends_as_its_transformed_section(kind):
    material, section = SECTIONS[kind]
    bridge = twins(kind, replace(section, haunch=0.06))
    rigidity = 1000 * material.modulus * inertia(with_slab(kind, GIRDERS[kind], 0.06))
    shell = Shell(bridge, 1)
    solution = shell.solve(shell.loads.on_girders(10))
    sag = solution.read(shell.forces.deflection(SPAN / 2, 1.5)).item()
    assert sag == pytest.approx(5 * 10 * SPAN**4 / 384 / rigidity, rel=0.02)
    assert solution.read(shell.forces.moment(0, SPAN / 2)).item() == pytest.approx(10 * SPAN**2 / 8)


@pytest.mark.parametrize("at_supports", [ANGLES, None])
@pytest.mark.parametrize("kind", GIRDERS)
def test_bare_girders_carry_their_own_weight_and_the_wet_slab_alone(kind, at_supports):
    material, section = SECTIONS[kind]
    frames = Frames(6.0, ANGLES)
    bridge = twins(
        kind, replace(section, haunch=0.05), frames=frames, inner_frames=frames, at_supports=at_supports
    )
    shell = Shell(bridge, 1, bare=True)
    solution = shell.solve(shell.loads.self_weight())
    haunch = 0.05 * {"steel": 0.55, "precast": 0.508, "tee": 0.4, "spread": 1.2, "tub": 0.7}[kind]
    weight = material.unit_weight * sum(area for area, *_ in GIRDERS[kind]) + 24 * (SHARE * SLAB + haunch)
    moment = weight * SPAN**2 / 8
    assert solution.read(shell.forces.moment(1, SPAN / 2)).item() == pytest.approx(moment, rel=0.001)
    assert solution.read(shell.forces.support_shear(1, 0, 1)).item() == pytest.approx(
        weight * SPAN / 2, rel=0.001
    )
    webs = 1.5 + bridge.girders.half_widths[0] * np.array([-1, 1])
    sag = solution.read(shell.forces.deflection(SPAN / 2, webs)).mean()
    assert sag == pytest.approx(
        5 * moment * SPAN**2 / 48 / (1000 * material.modulus * inertia(GIRDERS[kind])), rel=0.02
    )
    if kind == "steel":
        stress = moment * 0.58 / inertia(GIRDERS[kind]) / 1000
        found = [
            solution.read(shell.forces.flange_stress(1, SPAN / 2, top=top)).item() for top in (True, False)
        ]
        assert found == pytest.approx([-stress, stress], rel=0.005)


def test_an_overhangs_wet_concrete_is_in_balance_with_the_reactions():
    shell = Shell(deck("steel", lines=(2.0, 5.0, 8.0), width=9.0, frames=Frames(5.0, ANGLES)), 1, bare=True)
    solution = shell.solve(shell.loads.slab_weight())
    reactions = solution.read(shell.forces.bearing_reactions(0) + shell.forces.bearing_reactions(1))[:, 0]
    assert reactions.sum() == pytest.approx(24 * SLAB * 9 * 30)
    assert np.average([2, 5, 8], weights=reactions) == pytest.approx(4.5)


def test_a_bare_curved_flange_spans_sideways_between_its_frames():
    shell = Shell(deck("steel", radius=200.0, frames=Frames(6.0, ANGLES)), bare=True)
    solution, forces = shell.solve(shell.loads.girder_weight()), shell.forces
    sideways = solution.read(forces.moment(1, 15)).item() / 1.16 / 200  # the flange's force over its radius
    # The flange is in tension, so between frames it moves in from the left edge, which is outside.
    at_frame, between = solution.read(forces.lateral_stress(1, [12, 15]))[:, 0]
    assert 1000 * (at_frame - between) == pytest.approx(sideways * 6**2 / 8 / (0.04 * 0.55**2 / 6), rel=0.04)


def test_a_flanges_stress_jumps_at_the_end_of_a_cover_plate():
    covered = replace(PLATE_GIRDER, cover=Flange(0.5, 0.02))
    shell = Shell(twins("steel", stretches=(Stretch(24.0, PLATE_GIRDER), Stretch(SPAN, covered))))
    solution = shell.solve(shell.loads.on_girders(10))
    before, after = (
        solution.read(shell.forces.flange_stress(0, 24, side)).item() for side in ("before", "after")
    )
    area, depth, _ = np.transpose(parts := with_slab("steel", GIRDERS["steel"]))
    expected = 10 * 24 * 36 / 2 * (1.18 - np.average(depth, weights=area)) / inertia(parts) / 1000
    assert before == pytest.approx(expected, rel=0.05)
    assert after < 0.8 * before


def test_a_cover_plate_over_a_pier_draws_moment_as_in_a_stepped_beam():
    covered = replace(PLATE_GIRDER, cover=Flange(0.5, 0.05))
    stretches = Stretch(45.0, PLATE_GIRDER), Stretch(75.0, covered), Stretch(120.0, PLATE_GIRDER)
    shell = Shell(twins("steel", spans=(SPAN, SPAN), stretches=stretches), 1)
    plain, stiff = (
        inertia(with_slab("steel", GIRDERS["steel"] + more)) for more in ([], [plate(0.5, 0.05, 1.2)])
    )
    x = (np.arange(600) + 0.5) / 10
    flexibility = 1 / np.where(x < 45, plain, stiff)
    hogging = (flexibility @ (x * (SPAN - x) / 2 * x / SPAN)) / (flexibility @ (x / SPAN) ** 2)
    assert hogging > 1.1 * SPAN**2 / 8
    found = shell.solve(shell.loads.on_girders(1)).read(shell.forces.moment(0, SPAN)).item()
    assert found == pytest.approx(-hogging, rel=0.015)


@pytest.mark.parametrize(
    ("kind", "half", "enclosed", "walls"),
    [
        # The box's lid and the slab over it shear together, about a plane between them.
        (
            "spread",
            0.535,
            1.07 * (0.86 + 0.1825 * 0.225 / 0.365),
            (2 * 0.86 / 0.13 + 1.07 / 0.14 + 1.07 / 0.365) * 2.4 / 25e6,
        ),
        (
            "tub",
            0.95,
            1.65 * 1.2775 + 1.9 * 0.125,
            (2 * 1.3017 / 0.014 + 1.4 / 0.02) * 2.6 / 200e6 + 1.9 / 0.225 * 2.4 / 25e6,
        ),
    ],
)
def test_a_box_twists_as_bredts_thin_walled_tube(kind, half, enclosed, walls):
    bridge = deck(
        kind, (SPAN,), lines=(half,), width=2 * half, inner_frames=Frames(6.0, Diaphragm(0.02, STEEL))
    )
    shell = Shell(bridge)
    solution = shell.solve(shell.loads.points(SPAN / 2, [0, 2 * half], [100, -100]))
    torque = 100 * half  # in each half of the span
    # The rate of twist, away from the load and the bearings.
    drops = solution.read(shell.forces.deflection([[6], [24]], [0, 2 * half])).reshape(2, 2)
    rate = np.diff(drops @ [1, -1]).item() / (2 * half) / 18
    open_walls = 25e6 / 2.4 * (2 * half * (SLAB + 0.14 * (kind == "spread")) ** 3 / 3)
    assert torque / rate == pytest.approx(4 * enclosed**2 / walls + open_walls, rel=0.04)
    webs = solution.read(Rows.stack([shell.forces.support_shear(0, 0, 0, web) for web in (0, 1)]))
    assert webs.sum() == pytest.approx(0, abs=1e-6)
    assert webs[0] > 0


@pytest.mark.parametrize("radius", [30.0, -60.0])
def test_a_curved_box_has_the_moment_and_torque_of_a_curved_beam(radius):
    shell = Shell(deck("multicell", lines=(0.5, 3.5), width=4.0, radius=radius), 1)
    solution = shell.solve(shell.loads.line(2.0, 10))
    half = 15 / radius
    moment = solution.read(shell.forces.moment(0, 15) + shell.forces.moment(1, 15)).item()
    assert moment == pytest.approx(10 * radius**2 * (1 / math.cos(half) - 1), rel=0.002)
    left, right = solution.read(shell.forces.bearing_reactions(0))[:, 0]
    assert (left - right) * 1.5 == pytest.approx(10 * radius**2 * (math.tan(half) - half), rel=0.005)


def test_a_voided_slab_has_the_weight_and_the_stiffness_of_its_section():
    bridge = replace(deck("voided", width=3.6), material=replace(CONCRETE, poisson=0.0))
    shell = Shell(bridge, 1)
    solution = shell.solve(shell.loads.self_weight())
    weight, rigidity = 24 * (3.6 - math.pi * 0.55**2), 25e6 * (3.6 / 12 - 4 * math.pi * 0.55**4 / 64)
    assert solution.read(shell.forces.moment(Strip(0, 3.6), 15)).item() == pytest.approx(
        weight / 3.6 * 900 / 8
    )
    sag = solution.read(shell.forces.deflection(15, 1.8)).item()
    assert sag == pytest.approx(5 * weight * 30**4 / 384 / rigidity, rel=0.005)


@pytest.mark.parametrize("bracing", [Beam(4.0, 1.0, STEEL), Diaphragm(0.5, STEEL)])
def test_a_stiff_diaphragm_makes_the_girders_deflect_as_one(bracing):
    shares = []
    for frames in (None, Frames(15.0, bracing)):
        shell = Shell(deck("steel", frames=frames), 1)
        solution = shell.solve(shell.loads.on_girders([0, 10, 0]))
        outer, middle = solution.read(shell.forces.deflection(15, [1.5, 5.0]))[:, 0]
        shares.append(outer / middle)
    assert shares[0] < 0.9
    assert shares[1] == pytest.approx(1, abs=0.01)


def test_a_pressure_and_its_parts_weigh_what_their_area_does_on_a_skew_curve():
    shell = Shell(deck("slab", skew=40.0, radius=50.0), 1)
    whole, part = (shell.loads.pressure(2, *edges).at_nodes().sum() for edges in ((), (1.3, 4.0)))
    assert (-whole, -part) == pytest.approx((2 * 30 * 10, 2 * 30 * 2.7 * (1 + 2.35 / 50)))


def test_a_narrow_slab_vibrates_as_a_beam_and_added_mass_slows_it():
    shell = Shell(Bridge((20.0,), (0.0, 0.0), 2.0, 0.5, replace(CONCRETE, poisson=0.0)), 1)
    beam = math.pi / 2 / 20**2 * math.sqrt(25e6 * 0.5**3 / 12 / (12 / GRAVITY))
    vertical = [one.frequency for one in lowest_modes(shell) if one.vertical_share > 0.99]
    assert vertical[:2] == pytest.approx([beam, 4 * beam], rel=0.01)
    surfaced = lowest_modes(shell, 1, shell.loads.pressure(12))
    assert surfaced[0].frequency == pytest.approx(vertical[0] / math.sqrt(2))


def test_the_search_goes_on_past_sway_to_a_vertical_mode():
    modes = lowest_modes(Shell(reference_bridge("razzaq-A")), 1)
    assert [one.vertical_share > 0.5 for one in modes] == [False, False, True]
    assert first_vertical(modes).frequency == pytest.approx(4.747, rel=0.015)  # computed with OpenSees 3.7.1


def test_equal_spans_keep_the_lowest_frequency_of_one():
    one, many = (first_vertical(lowest_modes(Shell(five_girders((30.0,) * count), 1))) for count in (1, 4))
    assert many.frequency == pytest.approx(one.frequency, rel=0.04)
