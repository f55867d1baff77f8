"""What a drawing needs of a shell model: its mesh, and how far each point has moved."""

from dataclasses import dataclass

import numpy as np

from bridgecheck_worker.solvers.shell.description import Array, Indices
from bridgecheck_worker.solvers.shell.model import Shell, Solution
from bridgecheck_worker.solvers.shell.parts import BRACING, SLAB


@dataclass(frozen=True, eq=False)
class Picture:
    """`points` and `moved` are Cartesian. The rest are numbers of points, and a triangle repeats one."""

    points: Array
    moved: Array
    deck: Indices
    plates: Indices
    bars: Indices
    bearings: Indices


def picture(shell: Shell, solution: Solution | None = None, case: int = 0) -> Picture:
    """Each web is drawn up to the slab's mid-plane, from which it hangs."""
    mesh, shells, beams = shell.mesh, shell.assembly.shells, shell.assembly.beams
    in_slab = mesh.shells.roles == SLAB
    return Picture(
        mesh.space,
        np.zeros_like(mesh.space) if solution is None else solution.displacements[..., case],
        shells.nodes[in_slab & (not mesh.bare)],
        shells.nodes[~in_slab],
        beams.nodes[mesh.beams.roles == BRACING],
        np.concatenate(mesh.bearings),
    )
