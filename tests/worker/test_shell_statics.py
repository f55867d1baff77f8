"""Statics, symmetry and reciprocity on seeded bridges of every kind, and the shell model's limits."""

from dataclasses import replace

import numpy as np
import pytest
from scipy.sparse.linalg import spsolve

from bridgecheck_worker.solvers.errors import OutsideLimitsError, SolverError
from bridgecheck_worker.solvers.shell.checks import mesh_error, unbalance
from bridgecheck_worker.solvers.shell.description import Bearings, Frames, Stretch, Voids
from bridgecheck_worker.solvers.shell.drawing import picture
from bridgecheck_worker.solvers.shell.forces import Rows
from bridgecheck_worker.solvers.shell.loads import Loads
from bridgecheck_worker.solvers.shell.model import Shell
from bridgecheck_worker.solvers.shell.stations import count_unknowns, finest_level
from tests.support.shell_references import REFERENCES, WHEEL_PATCH, reference_bridge
from tests.support.shells import ANGLES, KINDS, PRECAST, breadth, deck, five_girders, members, random_bridge

SEEDS = range(2 * len(KINDS))


def places_on(bridge, count, seed):
    """Half of them are close to the deck's ends, where the elements are not rectangles."""
    rng = np.random.default_rng(seed)
    y = rng.uniform(0, bridge.width, count)
    first, *_, last = bridge.support_lines(y)
    share = np.where(np.arange(count) % 2, rng.uniform(size=count), rng.uniform(-0.02, 0.02, count) % 1)
    return first + share * (last - first), y


def total(solution, rows_of, bridge):
    return sum(breadth(one) * solution.read(rows_of(one))[:, 0] for one in members(bridge))


@pytest.mark.parametrize("seed", SEEDS)
def test_the_reactions_and_the_shears_beside_them_balance_the_wheels(seed):
    bridge = random_bridge(seed)
    shell = Shell(bridge, 1)
    forces, (s, y) = shell.forces, places_on(bridge, 12, seed)
    clear = np.abs(s - bridge.support_lines(y)[1:-1]).min(axis=0, initial=9) > 3  # of a pier's own elements
    s, y = s[clear], y[clear]
    solution = shell.solve(shell.loads.points(s, y, 10))
    assert solution.unbalance < 1e-8
    supports = range(len(bridge.skews))
    reactions = total(solution, lambda one: Rows.stack([forces.reaction(one, n) for n in supports]), bridge)
    assert reactions.sum() == pytest.approx(10 * len(s))
    for span, (start, end) in enumerate(zip(*(bridge.support_lines(y)[n:] for n in (0, 1)), strict=False)):
        beside = [
            breadth(one) * solution.read(forces.support_shear(one, span, support)).item()
            for one in members(bridge)
            for support in (span, span + 1)
        ]
        assert sum(beside) == pytest.approx(10 * ((s > start) & (s < end)).sum(), abs=1e-6)


@pytest.mark.parametrize("seed", SEEDS)
def test_a_wheel_acts_where_it_stands(seed):
    bridge = random_bridge(seed)
    shell = Shell(bridge, 1)
    s, y = places_on(bridge, 200, seed)
    nodes = np.tile(shell.mesh.places[shell.deck.nodes, :2], (2, 1))
    assert shell.deck.at(s, y) @ nodes == pytest.approx(np.column_stack([s, y]), abs=0.005)
    off = shell.deck.at([bridge.support_lines(1.0)[0, 0] - 0.1, 9, 9], [1.0, -0.1, bridge.width + 0.1])
    assert not off.toarray().any()


@pytest.mark.parametrize("seed", range(len(KINDS)))
def test_the_members_of_a_simple_span_share_a_beams_moment_and_shear(seed):
    bridge = random_bridge(seed, square=True)
    bridge = replace(bridge, spans=(24.0,), skews=(0.0, 0.0))
    shell = Shell(bridge, 1)
    forces, at = shell.forces, np.array([2.0, 12.0, 19.3])
    solution = shell.solve(shell.loads.points(7.3, 0.7, 100))
    shears = 100 * ((at < 7.3) - 7.3 / 24)
    assert total(solution, lambda one: forces.shear(one, at), bridge) == pytest.approx(shears)
    assert total(solution, lambda one: forces.axial(one, at), bridge) == pytest.approx(0, abs=1e-6)
    # Each girder's moment is about its own centroid, so their axial forces carry a very little.
    moments = 100 * np.minimum(at * (24 - 7.3), 7.3 * (24 - at)) / 24
    assert total(solution, lambda one: forces.moment(one, at), bridge) == pytest.approx(moments, rel=0.01)


@pytest.mark.parametrize("seed", SEEDS)
def test_an_influence_surface_is_the_load_case_and_deflections_are_reciprocal(seed):
    bridge = random_bridge(seed)
    shell = Shell(bridge, 1)
    forces, member, (s, y) = shell.forces, members(bridge)[-1], places_on(bridge, 6, seed)
    start, end = forces.supports(member)[:2]
    rows = Rows.stack(
        [
            forces.deflection(s, y) * 1e6,
            forces.moment(member, [start, 0.37 * start + 0.63 * end, end]),
            forces.shear(member, (start + end) / 2, "after"),
            forces.support_shear(member, 0, 1),
            forces.reaction(member, 0),
            forces.frame_forces(),
        ]
    )
    direct = shell.solve(
        Loads.cases([shell.loads.points(*place, 1) for place in zip(s, y, strict=True)])
    ).read(rows)
    fields = shell.influence(rows)
    assert shell.deck.at(s, y) @ fields == pytest.approx(direct.T, abs=1e-6)
    assert direct[:6] == pytest.approx(direct[:6].T, abs=1e-6)
    near = shell.surfaces(rows, 2, 5)
    assert np.allclose(near.values, fields[near.rows], rtol=0, atol=1e-9)


@pytest.mark.parametrize("kind", KINDS)
def test_a_mirrored_bridge_has_mirrored_forces(kind):
    frames = {} if kind in ("slab", "voided") else {"frames": Frames(7.0, ANGLES, "staggered")}
    found = []
    for sign in (1, -1):
        bridge = deck(kind, (21.0,), 35.0 * sign, radius=90.0 * sign, **frames)
        shell = Shell(bridge, 1)
        solution = shell.solve(shell.loads.self_weight() + shell.loads.line(5 - 3 * sign, 20))
        rows = [shell.forces.reaction(one, support) for support in (0, 1) for one in members(bridge)[::sign]]
        found.append(solution.read(Rows.stack(rows)))
    assert mesh_error(*found) < 0.01  # the meshes are laid out from the left, so they differ a little


def test_along_and_across_give_the_same_ordinates_as_a_point():
    shell = Shell(five_girders(), 1)
    fields = shell.influence(shell.forces.shear(1, 15.0, "after"))
    s, y = np.array([3.3, 14.999, 15.001]), np.array([0.4, 3.6, 7.7])
    grid = (shell.deck.along(s) @ fields).reshape(len(s), -1) @ shell.deck.across(y).T
    assert grid.ravel() == pytest.approx((shell.deck.at(s[:, None], y) @ fields).ravel())
    assert grid[2, 1] - grid[1, 1] == pytest.approx(1, abs=0.002)  # the jump as a wheel crosses the cut


def test_the_factorisation_agrees_with_a_general_sparse_solver():
    shell = Shell(random_bridge(35), 1)
    loads = shell.loads.self_weight().at_nodes()
    loads[shell.mesh.held] = 0
    expected = spsolve(shell.assembly.restrained()[0].tocsc(), loads)
    assert shell.displace(loads)[:, 0] == pytest.approx(expected, abs=1e-7 * np.abs(expected).max())


def test_two_runs_agree_to_the_last_bit():
    shells = [Shell(random_bridge(0), 1) for _ in range(2)]
    first, second = (one.solve(one.loads.self_weight()).displacements for one in shells)
    assert np.array_equal(first, second)


@pytest.mark.parametrize("skew", [1e-4, 0.5, 2.0, 8.0])
def test_a_slight_skew_changes_little_and_leaves_no_slivers(skew):
    square, skewed = (Shell(replace(five_girders(), skews=(one, one)), 1) for one in (0.0, skew))
    assert np.diff(skewed.mesh.stations.s, axis=0).min() > 0.25
    assert skewed.forces.supports(4) == pytest.approx(np.array([0, 30]) + 4.8 * np.tan(np.radians(skew)))
    moments = [
        one.solve(one.loads.self_weight()).read(one.forces.moment(0, one.forces.supports(0).mean()))
        for one in (square, skewed)
    ]
    assert mesh_error(*moments) < 0.002


def test_the_chosen_bearing_is_the_one_that_stays_still():
    shell = Shell(replace(five_girders((20.0, 20.0)), bearings=Bearings(guided_girder=4, fixed_support=2)), 1)
    drawn = picture(shell, shell.solve(shell.loads.points(10, 1, 100)))
    (still,) = drawn.bearings[~drawn.moved[drawn.bearings].any(axis=1)]
    assert drawn.points[still] == pytest.approx([40, 10.8, -1.2925])


def test_a_moment_left_over_is_caught_though_the_forces_balance():
    shell = Shell(five_girders(), 1)
    reactions = np.zeros((len(shell.mesh.held), 1))
    reactions[np.flatnonzero(shell.mesh.held % 6 == 2)[0]] = 100
    with pytest.raises(SolverError, match="out of equilibrium"):
        unbalance(shell.mesh, shell.loads.points(15, 6, 100).at_nodes(), reactions)


@pytest.mark.parametrize("name", ["box-3cell", "slab-skew60"])
def test_the_estimated_mesh_error_covers_the_difference_from_a_finer_mesh(name):
    fine = Shell(reference_bridge(name))
    found = []
    for shell in (fine, fine.coarser()):
        y = np.array(REFERENCES[name].get("lines", [0, 5, 10]))
        truck = shell.loads.wheels(*np.transpose(REFERENCES[name]["wheels"]), *WHEEL_PATCH)
        found.append(
            shell.solve(truck).read(shell.forces.deflection(shell.bridge.support_lines(y).mean(axis=0), y))
        )
    actual = mesh_error(REFERENCES[name]["figures"]["truck, deflection"], 1000 * found[0][:, 0])
    assert actual < mesh_error(*found) < 0.05


def with_section(section):
    return deck("precast", stretches=(Stretch(30.0, section),))


@pytest.mark.parametrize(
    ("build", "words"),
    [
        (lambda: deck("steel", skew=71.0), "skews up to 70"),
        (lambda: deck("steel", skew=float("nan")), "skews up to 70"),
        (lambda: deck("steel", width=1e9), "100 m wide"),
        (lambda: deck("steel", radius=-12.0), "radius of at least"),
        (lambda: deck("steel", radius=18.0), "turn up to 90"),
        (lambda: replace(deck("slab", (10.0,)), skews=(-45.0, 45.0)), "one edge"),
        (lambda: deck("steel", (4.0,)), "times the depth"),
        (lambda: deck("steel", lines=(5.0,)), "two webs"),
        (lambda: deck("spread", lines=(4.0, 5.2)), "these touch"),
        (lambda: deck("tub", lines=(0.5, 5.0)), "under the deck"),
        (lambda: replace(deck("slab"), voids=Voids(0.7, 1.0)), "60%"),
        (lambda: Shell(deck("multicell"), bare=True), "stand without the slab"),
        (lambda: Shell(deck("tub", radius=100.0), bare=True), "top bracing"),
        (lambda: Shell(deck("steel", radius=100.0), bare=True), "need frames"),
        (lambda: Shell(five_girders((30.0,) * 5000)), "the limit is 150,000"),
        (lambda: Shell(deck("steel", frames=Frames(1e-6, ANGLES))), "the limit is 150,000"),
        (lambda: Shell(with_section(replace(PRECAST, web_thickness=0.5))), "stated area and inertia"),
        (lambda: Shell(deck("tee"), 1).forces.flange_stress(0, 15), "an I-girder's flange"),
        (lambda: Shell(deck("tee"), 1).coarser(), "coarsest"),
    ],
)
def test_what_is_outside_the_limits_is_declined(build, words):
    with pytest.raises(OutsideLimitsError, match=words):
        build()


@pytest.mark.parametrize(
    ("build", "words"),
    [
        (lambda: with_section(replace(PRECAST, depth=0.0)), "above zero"),
        (lambda: deck("slab", (float("inf"),)), "above zero"),
        (lambda: replace(deck("steel"), bearings=Bearings(guided_girder=3)), "the bridge lacks"),
        (lambda: Shell(deck("tee"), 1).forces.moment(0, 31), "beyond the end"),
        (lambda: Shell(deck("tee"), 1).forces.moment(3, 15), "no member"),
        (lambda: Shell(deck("tee"), 1).loads.points(1, 1, float("nan")), "finite"),
    ],
)
def test_what_makes_no_sense_is_an_error(build, words):
    with pytest.raises(SolverError, match=words):
        build()


def test_a_structure_that_is_free_to_move_is_singular():
    shell = Shell(deck("steel"), 1)
    shell.mesh.held = shell.mesh.held[shell.mesh.held % 6 == 2]
    with pytest.raises(SolverError, match="free to move"):
        shell.solve(shell.loads.self_weight())


def test_the_size_is_known_before_meshing():
    assert count_unknowns(five_girders(), 2) == pytest.approx(Shell(five_girders()).unknowns, rel=0.01)
    assert [finest_level(five_girders((30.0,) * count)) for count in (10, 15)] == [2, 1]


def test_whole_numbers_serve_as_sizes():
    shells = (
        Shell(deck("tee", (20,), 0, (2, 5, 8), 10), 1),
        Shell(deck("tee", (20.0,), 0.0, (2.0, 5.0, 8.0)), 1),
    )
    whole, real = (one.solve(one.loads.self_weight()).displacements for one in shells)
    assert np.array_equal(whole, real)
