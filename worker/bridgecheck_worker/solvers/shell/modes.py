"""The lowest natural frequencies. The mass is lumped at the nodes, and moves in all three directions."""

import math
from dataclasses import dataclass

import numpy as np
from scipy import linalg

from bridgecheck_worker.solvers.errors import SolverError
from bridgecheck_worker.solvers.sharing import shared
from bridgecheck_worker.solvers.shell.description import Array
from bridgecheck_worker.solvers.shell.loads import Loads
from bridgecheck_worker.solvers.shell.model import Shell

GRAVITY = 9.81
MOSTLY_VERTICAL = 0.5
_BLOCK = 8  # trial shapes added at each step
_MAX_STEPS = 40
_RESIDUAL = 1e-3  # the frequency's own error is about the square of this


@dataclass(frozen=True, eq=False)
class Mode:
    """`vertical_share` is of the kinetic energy: near zero, the deck sways on its bearings.

    `shape` is by node and Cartesian axis, and its largest entry is 1.
    """

    frequency: float
    vertical_share: float
    shape: Array


def first_vertical(modes: list[Mode]) -> Mode:
    return next(mode for mode in modes if mode.vertical_share > MOSTLY_VERTICAL)


def lowest_modes(shell: Shell, count: int = 4, added: Loads | None = None) -> list[Mode]:
    """`count` of them, or as many more as it takes to reach one that is mostly vertical.

    `added` is a load case that moves with the bridge, such as its surfacing.
    """
    weight = shell.loads.self_weight() if added is None else shell.loads.self_weight() + added
    masses = -weight.at_nodes().reshape(-1, 6)[:, 2] / GRAVITY
    if masses.min() < -1e-9 or not masses.any():
        raise SolverError("A frequency needs a mass above zero.")
    key = (shell.bridge, shell.level, shell.mesh.bare, count, masses.tobytes())
    return list(shared(key, lambda: _Modes(_by_lanczos(shell, masses, count)), "results"))


class _Modes(list[Mode]):
    @property
    def nbytes(self) -> int:
        return sum(mode.shape.nbytes for mode in self)


def _by_lanczos(shell: Shell, masses: Array, count: int) -> list[Mode]:
    roots = np.sqrt(masses.clip(min=0))[:, None, None]

    def moved(shapes: Array) -> Array:
        forces = np.zeros((len(masses), 6, shapes.shape[1]))
        forces[:, :3] = roots * shapes.reshape(len(masses), 3, -1)
        return shell.displace(forces.reshape(-1, shapes.shape[1])).reshape(forces.shape)[:, :3]

    def flexibility(shapes: Array) -> Array:
        return np.asarray(roots * moved(shapes)).reshape(shapes.shape)

    width = max(_BLOCK, count)
    block = flexibility(np.random.default_rng(0).standard_normal((3 * len(masses), width)))
    # By column, so that only the steps that are taken use memory.
    bases, of_bases = (np.empty((len(block), width * _MAX_STEPS), order="F") for _ in range(2))
    projected, basis = np.zeros((width * _MAX_STEPS,) * 2), bases[:, :0]
    for step in range(_MAX_STEPS):
        for _ in range(2):
            block = np.asarray(linalg.qr(block - basis @ (basis.T @ block), mode="economic")[0], dtype=float)
        new = slice(width * step, width * (step + 1))
        bases[:, new] = block
        of_bases[:, new] = block = flexibility(block)
        basis, images = bases[:, : new.stop], of_bases[:, : new.stop]
        projected[new, : new.stop] = block.T @ basis
        values, vectors = np.linalg.eigh(projected[: new.stop, : new.stop])
        values, vectors = values[::-1], vectors[:, ::-1]
        vertical = ((basis[2::3] @ vectors[:, : 4 * _BLOCK + count]) ** 2).sum(axis=0)
        wanted = max(count, int((vertical > MOSTLY_VERTICAL).argmax()) + 1)
        values, vectors = values[:wanted], vectors[:, :wanted]
        shapes = basis @ vectors
        residuals = np.linalg.norm(images @ vectors / values - shapes, axis=0)
        if vertical.max() > MOSTLY_VERTICAL and residuals.max() < _RESIDUAL:
            in_space = np.moveaxis(shell.mesh.in_space(moved(shapes)), 2, 0)
            return [
                Mode(
                    1 / (2 * math.pi * math.sqrt(value)),
                    float(share),
                    shape / shape.flat[abs(shape).argmax()],
                )
                for value, share, shape in zip(values, vertical, in_space, strict=False)
            ]
    raise SolverError("The shell model's frequencies did not converge.")
