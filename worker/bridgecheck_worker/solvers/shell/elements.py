"""The stiffness of flat four-node shells and of straight beams, for many at once.

A node has three displacements and three rotations, on axes turned in plan by its heading. An element's
corner may stand off its node on a rigid arm, which is how a girder hangs from the slab.
"""

import numpy as np

from bridgecheck_worker.solvers.shell.description import Array

_XI, _ETA = np.array([-1.0, 1.0, 1.0, -1.0]), np.array([-1.0, -1.0, 1.0, 1.0])
_GAUSS = np.column_stack([_XI, _ETA]) / np.sqrt(3)
_SHEAR_AREA = 5 / 6
_U, _V, _W, _RX, _RY, _RZ = (slice(first, 24, 6) for first in range(6))


def to_local(axes: Array, arms: Array, headings: Array) -> Array:
    """From the nodes' displacements to those of the corners on the element's own axes, which are rows."""
    count, corners = headings.shape
    turn = np.zeros((count, corners, 3, 3))
    turn[..., 0, 0] = turn[..., 1, 1] = np.cos(headings)
    turn[..., 1, 0] = np.sin(headings)
    turn[..., 0, 1] = -turn[..., 1, 0]
    turn[..., 2, 2] = 1
    direct = axes[:, None] @ turn
    by_arm = axes[:, None] @ np.cross(turn, arms[..., None], axis=-2)
    whole = np.zeros((count, 6 * corners, 6 * corners))
    for corner in range(corners):
        moves, turns = slice(6 * corner, 6 * corner + 3), slice(6 * corner + 3, 6 * corner + 6)
        whole[:, moves, moves] = whole[:, turns, turns] = direct[:, corner]
        whole[:, moves, turns] = by_arm[:, corner]
    return whole


def shell_stiffness(
    corners: Array, nodes: Array, headings: Array, thickness: Array, modulus: Array, poisson: Array
) -> Array:
    """Two corners may coincide, to make a triangle. A warped element is joined to its corners by arms."""
    axes, flat = _mean_plane(corners)
    arms = corners.mean(axis=1, keepdims=True) + flat @ axes[:, :2] - nodes
    turned = to_local(axes, arms, headings)
    stiffness: Array = turned.swapaxes(1, 2) @ _flat_shell(flat, thickness, modulus, poisson) @ turned
    return stiffness


def corner_areas(corners: Array) -> Array:
    """Each corner's share of a shell's area, by its shape function."""
    _, flat = _mean_plane(corners)
    areas = np.zeros(corners.shape[:2])
    for xi, eta in _GAUSS:
        shapes, slopes = _shapes(xi, eta)
        areas += _inverted(slopes @ flat)[1][:, None] * shapes
    return areas


def beam_end_forces(ends: Array, nodes: Array, headings: Array, rigidities: Array) -> tuple[Array, Array]:
    """The forces on a beam's ends, on its own axes, for its nodes' displacements; and its stiffness.

    `rigidities` are EA, GJ, and EI about the second and the third axis. The second axis is level, or for an
    upright beam it lies along the first node's heading.
    """
    chord = ends[:, 1] - ends[:, 0]
    length = np.linalg.norm(chord, axis=1)
    first = chord / length[:, None]
    second = np.cross([0.0, 0.0, 1.0], first)
    ahead = np.column_stack([np.cos(headings[:, 0]), np.sin(headings[:, 0]), np.zeros_like(length)])
    second = _unit(np.where(np.linalg.norm(second, axis=1, keepdims=True) < 1e-6, ahead, second))
    turned = to_local(np.stack([first, second, np.cross(first, second)], 1), ends - nodes, headings)

    # Six ways to strain it: stretch, twist, and in each plane a uniform and a reversing curvature.
    strains = np.zeros((len(length), 6, 12))
    strains[:, 0, [0, 6]] = strains[:, 1, [3, 9]] = strains[:, 2, [4, 10]] = strains[:, 4, [5, 11]] = -1, 1
    strains[:, 3, [4, 10]] = strains[:, 5, [5, 11]] = 1
    strains[:, 3, 2], strains[:, 3, 8] = -2 / length, 2 / length
    strains[:, 5, 1], strains[:, 5, 7] = 2 / length, -2 / length
    springs = rigidities[:, [0, 1, 2, 2, 3, 3]] * [1, 1, 1, 3, 1, 3] / length[:, None]
    forces = strains.swapaxes(1, 2) @ (springs[..., None] * strains) @ turned
    return forces, turned.swapaxes(1, 2) @ forces


def _unit(vectors: Array) -> Array:
    return np.asarray(vectors / np.linalg.norm(vectors, axis=-1, keepdims=True))


def _mean_plane(corners: Array) -> tuple[Array, Array]:
    rising, falling = corners[:, 2] - corners[:, 0], corners[:, 3] - corners[:, 1]
    first, normal = _unit(rising - falling), _unit(np.cross(rising, falling))
    axes = np.stack([first, np.cross(normal, first), normal], 1)
    return axes, (corners - corners.mean(axis=1, keepdims=True)) @ axes[:, :2].swapaxes(1, 2)


def _shapes(xi: float, eta: float) -> tuple[Array, Array]:
    along, across = 1 + _XI * xi, 1 + _ETA * eta
    return along * across / 4, np.stack([_XI * across, _ETA * along]) / 4


def _inverted(jacobian: Array) -> tuple[Array, Array]:
    (a, b), (c, d) = jacobian.transpose(1, 2, 0)
    determinant = a * d - b * c
    return (np.array([[d, -b], [-c, a]]) / determinant).transpose(2, 0, 1), determinant


def _flat_shell(flat: Array, thickness: Array, modulus: Array, poisson: Array) -> Array:
    """A Mindlin plate with the assumed shear strains of Bathe and Dvorkin (MITC4), and a membrane.

    The membrane has four inner modes, after Taylor, Beresford and Wilson, so that a web bends without
    locking. Its rotation is tied to the nodes' own, after Hughes and Brezzi.
    """
    count = len(flat)
    plane = np.zeros((count, 3, 3))
    plane[:, 0, 0] = plane[:, 1, 1] = 1
    plane[:, 0, 1] = plane[:, 1, 0] = poisson
    plane[:, 2, 2] = (1 - poisson) / 2
    plane *= (modulus * thickness / (1 - poisson**2))[:, None, None]
    rigidity = np.zeros((count, 9, 9))
    rigidity[:, :3, :3], rigidity[:, 3:6, 3:6] = plane, plane * (thickness**2 / 12)[:, None, None]
    rigidity[:, 6, 6] = rigidity[:, 7, 7] = _SHEAR_AREA * plane[:, 2, 2]
    rigidity[:, 8, 8] = plane[:, 2, 2] / 10

    low, high, left, right = (_edge_shear(flat, *edge) for edge in ((0, 1), (3, 2), (0, 3), (1, 2)))
    centre_inverse, centre_area = _inverted(_shapes(0.0, 0.0)[1] @ flat)
    whole = np.zeros((count, 28, 28))
    for xi, eta in _GAUSS:
        shapes, slopes = _shapes(xi, eta)
        inverse, area = _inverted(slopes @ flat)
        dx, dy = (inverse @ slopes).swapaxes(0, 1)
        inner = centre_inverse * [xi, eta] * (centre_area / area)[:, None, None]
        strain = np.zeros((count, 9, 28))
        for u, v, (by_x, by_y) in ((_U, _V, (dx, dy)), (slice(24, 26), slice(26, 28), inner.swapaxes(0, 1))):
            strain[:, 0, u], strain[:, 1, v] = by_x, by_y
            strain[:, 2, u], strain[:, 2, v] = by_y, by_x
            strain[:, 8, u], strain[:, 8, v] = -by_y / 2, by_x / 2
        strain[:, 8, _RZ] = -shapes
        strain[:, 3, _RY], strain[:, 4, _RX] = dx, -dy
        strain[:, 5, _RY], strain[:, 5, _RX] = dy, -dx
        natural = np.stack([(1 - eta) * low + (1 + eta) * high, (1 - xi) * left + (1 + xi) * right], 1) / 2
        strain[:, 6:8, :24] = inverse @ natural
        whole += strain.swapaxes(1, 2) @ (rigidity * area[:, None, None]) @ strain
    relieved = whole[:, :24, 24:] @ np.linalg.solve(whole[:, 24:, 24:], whole[:, 24:, :24])
    return np.asarray(whole[:, :24, :24] - relieved)


def _edge_shear(flat: Array, start: int, end: int) -> Array:
    """The transverse shear strain at an edge's middle, along it and on the natural scale."""
    run, rise = (flat[:, end] - flat[:, start]).T
    strain = np.zeros((len(flat), 24))
    for corner, sign in ((start, -1), (end, 1)):
        strain[:, 6 * corner + 2] = sign / 2
        strain[:, 6 * corner + 3], strain[:, 6 * corner + 4] = -rise / 4, run / 4
    return strain
