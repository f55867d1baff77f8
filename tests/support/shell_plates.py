"""Published test problems for shell elements, solved with the shell model's element alone."""

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import spsolve

from bridgecheck_worker.solvers.shell.elements import corner_areas, shell_stiffness


def stiffness(points, quads, thickness, modulus, poisson):
    corners, each = points[quads], np.ones(len(quads))
    formed = shell_stiffness(
        corners, corners, np.zeros(quads.shape), thickness * each, modulus * each, poisson * each
    )
    unknowns = (6 * quads[..., None] + np.arange(6)).reshape(len(quads), 24)
    rows, columns = np.repeat(unknowns, 24, axis=1).ravel(), np.tile(unknowns, 24).ravel()
    return sparse.csr_array((formed.ravel(), (rows, columns)), (6 * len(points),) * 2)


def solved(whole, loads, held, imposed=0.0):
    """All by node and displacement."""
    free, moved = ~held.ravel(), (held * imposed).ravel()
    moved[free] = spsolve(whole[free][:, free].tocsc(), (loads.ravel() - whole @ moved)[free])
    return moved.reshape(-1, 6)


def _grid(along, across):
    u, v = np.indices((along + 1, across + 1)).reshape(2, -1)
    first = np.flatnonzero((u < along) & (v < across))
    return u / along, v / across, first[:, None] + np.array([0, across + 1, across + 2, 1])


def _drops(points, quads, held, pressure, *section):
    loads = np.zeros(held.shape)
    np.add.at(loads[:, 2], quads, -pressure * corner_areas(points[quads]))
    return -solved(stiffness(points, quads, *section), loads, held)[:, 2]


def scordelis_lo(divisions):
    """The drop at the middle of the roof's free edge, from a quarter of it. The published value is 0.3024."""
    u, v, quads = _grid(divisions, divisions)
    angle = np.radians(40) * v
    points = 25 * np.column_stack([u, np.sin(angle), np.cos(angle)])
    held = np.zeros((len(u), 6), dtype=bool)
    held[np.ix_(u == 0, [1, 2])] = held[np.ix_(u == 1, [0, 4, 5])] = held[np.ix_(v == 0, [1, 3, 5])] = True
    return _drops(points, quads, held, 90, 0.25, 4.32e8, 0.0)[-1]


def _rhombus(divisions, angle, thickness, *, all_edges):
    """The centre's w D / q a⁴."""
    u, v, quads = _grid(divisions, divisions)
    points = np.column_stack([u + v * np.cos(np.radians(angle)), v * np.sin(np.radians(angle)), 0 * u])
    held = np.zeros((len(u), 6), dtype=bool)
    held[:, [0, 1, 5]] = True
    held[:, 2] = (v % 1 == 0) | ((u % 1 == 0) & all_edges)
    return _drops(points, quads, held, 1, thickness, 12 * 0.91 / thickness**3, 0.3)[len(u) // 2]


def morley(divisions):
    """1000 w D / q a⁴ of a 30° rhombus on four supported edges. Morley (1963) gives 0.408 for a thin one."""
    return 1000 * _rhombus(divisions, 30, 0.01, all_edges=True)


def razzaque(divisions):
    """100 w D / q a⁴ of a 60° rhombus on two supported edges. Razzaque (1973) gives 0.7945."""
    return 100 * _rhombus(divisions, 60, 0.001, all_edges=False)


def twisted_beam(axis):
    """The tip's movement, loaded along y or z. MacNeal and Harder (1985) give 1.754 and 5.424 mm."""
    u, v, quads = _grid(12, 2)
    across, angle = 1.1 * (v - 0.5), np.pi / 2 * u
    points = np.column_stack([12 * u, across * np.cos(angle), across * np.sin(angle)])
    loads = np.zeros((len(u), 6))
    loads[u == 1, axis] = 0.25, 0.5, 0.25
    held = np.repeat((u == 0)[:, None], 6, axis=1)
    return 1000 * solved(stiffness(points, quads, 0.32, 29e6, 0.22), loads, held)[-2, axis]
