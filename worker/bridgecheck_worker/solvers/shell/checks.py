"""What each run shows of its own accuracy: its equilibrium, and the error that its mesh leaves."""

import numpy as np
from numpy.typing import ArrayLike

from bridgecheck_worker.solvers.errors import SolverError
from bridgecheck_worker.solvers.shell.description import Array, Indices
from bridgecheck_worker.solvers.shell.mesh import Mesh

MAX_UNBALANCE = 1e-5


def unbalance(mesh: Mesh, loads: Array, reactions: Array) -> float:
    """The worst force or moment left over, as a share of its case's loads. Past the limit it raises."""
    loaded = np.flatnonzero(loads.any(axis=1))
    left_over = _resultants(mesh, loaded) @ loads[loaded] + _resultants(mesh, mesh.held) @ reactions
    sizes = np.abs(loads[loaded]).sum(axis=0)
    worst = float((np.abs(left_over) / np.where(sizes > 0, sizes, 1)).max(initial=0))
    if not worst <= MAX_UNBALANCE:
        raise SolverError(f"The shell model is out of equilibrium by {worst:.1e} of its load.")
    return worst


def _resultants(mesh: Mesh, unknowns: Indices) -> Array:
    """The three forces, and the three moments over the bridge's size, of a unit action on each."""
    nodes, action = np.divmod(unknowns, 6)
    angle = mesh.heading[nodes] + np.pi / 2 * (action % 3)
    level = action % 3 < 2
    direction = np.column_stack([np.cos(angle) * level, np.sin(angle) * level, ~level])
    is_force = (action < 3)[:, None]
    moment = np.where(is_force, np.cross(mesh.space[nodes] - mesh.space.mean(axis=0), direction), direction)
    return np.hstack([direction * is_force, moment / np.ptp(mesh.space, axis=0).max()]).T


def mesh_error(fine: ArrayLike, coarse: ArrayLike) -> float:
    """From like results on one mesh and on one half as fine, as a share of the largest.

    Richardson's estimate at first order. It is also Roache's index for two meshes at second order.
    """
    largest = np.abs(fine).max(initial=0)
    return float(np.abs(np.subtract(fine, coarse)).max() / largest) if largest else 0.0
