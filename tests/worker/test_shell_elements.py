"""The shell and the beam on their own, against exact fields and published test problems."""

import numpy as np
import pytest

from bridgecheck_worker.solvers.shell.elements import beam_end_forces, shell_stiffness
from tests.support import shell_plates

# MacNeal and Harder (1985).
PATCH = np.array([(0, 0), (24, 0), (24, 12), (0, 12), (4, 2), (18, 3), (16, 8), (8, 8)]) / 100
AROUND = [(0, 1, 5, 4), (1, 2, 6, 5), (2, 3, 7, 6), (3, 0, 4, 7)]
MESHES = {"quadrilaterals": [*AROUND, (4, 5, 6, 7)], "with triangles": [*AROUND, (4, 4, 5, 6), (4, 6, 7, 7)]}


@pytest.mark.parametrize("mesh", MESHES)
@pytest.mark.parametrize("action", ["membrane", "bending"])
def test_an_uneven_patch_holds_a_constant_strain_exactly(mesh, action):
    x, y = PATCH.T
    exact = np.zeros((len(x), 6))
    if action == "membrane":
        exact[:, 0], exact[:, 1] = x + y / 2, y + x / 2
        energy = 0.001 * (2 * 1333.3333 + 400) * 1e-3
    else:
        exact[:, 2], exact[:, 3], exact[:, 4] = (x * x + x * y + y * y) / 2, y + x / 2, -x - y / 2
        energy = (2 * 1.1111111e-7 + 3.3333333e-8) * 1e-3
    exact /= 1000
    whole = shell_plates.stiffness(np.column_stack([x, y, 0 * x]), np.array(MESHES[mesh]), 0.001, 1e6, 0.25)
    held = np.repeat((np.arange(len(x)) < 4)[:, None], 6, axis=1)
    found = shell_plates.solved(whole, 0 * exact, held, exact)
    assert found == pytest.approx(exact, abs=1e-11)
    assert found.ravel() @ whole @ found.ravel() == pytest.approx(energy * 0.24 * 0.12, rel=1e-6)


def test_the_scordelis_lo_roof():
    assert shell_plates.scordelis_lo(16) == pytest.approx(0.3024, rel=0.01)


def test_morleys_plate_is_approached_from_below():
    coarse, fine = shell_plates.morley(16), shell_plates.morley(32)
    assert coarse < fine == pytest.approx(0.408, rel=0.015)


def test_razzaques_plate():
    assert shell_plates.razzaque(32) == pytest.approx(0.7945, rel=0.01)


@pytest.mark.parametrize(("axis", "published"), [(1, 1.754), (2, 5.424)])
def test_warped_elements_bend_a_twisted_beam(axis, published):
    assert shell_plates.twisted_beam(axis) == pytest.approx(published, rel=0.015)


@pytest.mark.parametrize("corners", [2, 4])
def test_an_element_on_arms_and_turned_nodes_resists_all_but_rigid_movement(corners):
    rng = np.random.default_rng(corners)
    points = np.array([(0, 0, 0), (1, 0, 0), (1, 1, 0), (0, 1, 0)])[:corners] + rng.normal(
        0, 0.1, (corners, 3)
    )
    nodes, headings = points + rng.normal(0, 0.3, points.shape), rng.uniform(-1, 1, corners)
    geometry = points[None], nodes[None], headings[None]
    if corners == 4:
        (stiffness,) = shell_stiffness(*geometry, np.array([0.1]), np.array([1.0]), np.array([0.2]))
    else:
        (stiffness,) = beam_end_forces(*geometry, np.ones((1, 4)))[1]
    shift, turn = rng.normal(size=(2, 3))
    moved = np.stack([shift + np.cross(turn, nodes), np.broadcast_to(turn, nodes.shape)], 1)
    level = (moved[..., 0] + 1j * moved[..., 1]) * np.exp(-1j * headings[:, None])
    moved[..., 0], moved[..., 1] = level.real, level.imag
    assert stiffness @ moved.ravel() == pytest.approx(0, abs=1e-12)
    assert (np.linalg.eigvalsh(stiffness) < 1e-10).sum() == 6


def test_a_cantilever_beam_has_its_textbook_flexibilities():
    ends = np.array([[[0.0, 0, 0], [2.0, 0, 0]]])
    (stiffness,) = beam_end_forces(ends, ends, np.zeros((1, 2)), np.array([[3.0, 5.0, 7.0, 11.0]]))[1]
    expected = [2 / 3, 8 / (3 * 11), 8 / (3 * 7), 2 / 5, 2 / 7, 2 / 11]
    assert np.linalg.inv(stiffness[6:, 6:]).diagonal() == pytest.approx(expected)
