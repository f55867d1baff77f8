"""The stress in a steel I-girder's bottom flange, and what sideways bending adds at its tip."""

from typing import NamedTuple

import numpy as np

from bridgecheck_worker.solvers.shell.bounds import Bounds, Envelope
from bridgecheck_worker.solvers.shell.description import Array, Bridge, ISection
from bridgecheck_worker.solvers.shell.forces import Forces, Rows
from bridgecheck_worker.solvers.shell.mesh import Mesh
from bridgecheck_worker.solvers.shell.readings import nodes_near

_LEAST_STEEL_MODULUS = 100_000.0
_UNBRACED = np.linspace(0.3, 0.7, 5)  # shares of a span that are read besides the frames and their bays
_BESIDE = 1e-3  # the stress jumps where the section changes, so it is read on each side
# The mean stress and the lateral stress, weighted to give: the mean, each lateral sign, and each tip.
_SUMS = np.array([[1, 0, 0, 1, 1], [0, 1, -1, 1, -1]])


class FlangeStresses(NamedTuple):
    """Each girder's greatest: tension in a span, and compression, as a size, in the hogging length at a pier.

    `tip` is the mean and the lateral stress together, at one section and under one placing of the traffic.
    Each `least` is zero.
    """

    mean: Envelope
    lateral: Envelope
    tip: Envelope


def has_steel_flanges(bridge: Bridge) -> bool:
    girders = bridge.girders
    return bool(
        girders
        and girders.material.modulus >= _LEAST_STEEL_MODULUS
        and all(isinstance(one.section, ISection) and one.section.bottom for one in girders.stretches)
    )


def flange_stresses(bounds: Bounds, reach: tuple[int, int]) -> FlangeStresses:
    """In the span between these supports, or at the pier between them."""
    first, last = reach
    girders = range(len(bounds.distribution.members["moment"]))
    points = [_points(bounds, girder, first, last) for girder in girders]
    sign = 1.0 if last - first == 1 else -1.0

    def rows(forces: Forces) -> Rows:
        means = [forces.flange_stress(girder, points[girder]) * sign for girder in girders]
        return Rows.stack(means + [forces.lateral_stress(girder, points[girder]) for girder in girders])

    starts = np.cumsum([0, *map(len, points)])
    sums = np.kron(_SUMS, np.eye(starts[-1]))
    dead, live = (
        np.maximum.reduceat(values.reshape(_SUMS.shape[1], -1), starts[:-1], axis=1)
        for values in (bounds.dead(rows) @ sums, bounds.greatest(rows, first, last, sums))
    )
    kinds = (slice(0, 1), slice(1, 3), slice(3, 5))
    none = np.zeros(len(girders))
    return FlangeStresses(*(Envelope(dead[kind].max(axis=0), live[kind].max(axis=0), none) for kind in kinds))


def _points(bounds: Bounds, girder: int, first: int, last: int) -> Array:
    """Where the flange is read. What hogs under dead load belongs to the nearer pier, and not to the span."""
    distribution = bounds.distribution
    forces = distribution.model.forces
    supports, braced = forces.supports(girder), forces.braced_points(girder)
    found = []
    for span in range(first, last):
        start, end = supports[[span, span + 1]]
        frames = braced[(braced > start) & (braced < end)]
        # Between its frames a curved flange bows the other way, and most at the middle of a bay.
        bays = (frames[1:] + frames[:-1]) / 2 if distribution.deck.radius else np.zeros(0)
        others = nodes_near(forces, girder, span, np.concatenate([_UNBRACED, (bays - start) / (end - start)]))
        changes = _section_changes(distribution.model.mesh, girder, start, end)
        s = np.setdiff1d(np.concatenate([frames, others]), changes)
        s = np.concatenate([s, changes - _BESIDE, changes + _BESIDE]).clip(start, end)
        share = (s - start) / (end - start)
        nearer, middle = span + (share > 0.5), others[len(_UNBRACED) // 2]
        hogs = distribution.under_dead_load.read(forces.flange_stress(girder, s))[:, 0] < 0
        at_pier = hogs & (nearer > 0) & (nearer < len(supports) - 1) & (abs(s - middle) > 2 * _BESIDE)
        found.append(s[~at_pier] if last - first == 1 else s[at_pier & (nearer == first + 1)])
    piers = supports[first + 1 : last]
    return np.concatenate([*found, piers - _BESIDE, piers + _BESIDE])


def _section_changes(mesh: Mesh, girder: int, start: float, end: float) -> Array:
    """s of the nodes at which the mesh itself changes this girder's section."""
    s = mesh.stations.s[1:-1, mesh.layout.webs[girder][0][0]][np.diff(mesh.stretch[girder]) != 0]
    return np.asarray(s[(s > start) & (s < end)])
