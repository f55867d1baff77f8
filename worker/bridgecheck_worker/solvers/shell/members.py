"""Which part of the cross-section belongs to each girder, or to a strip of a slab bridge."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from bridgecheck_worker.solvers.errors import SolverError
from bridgecheck_worker.solvers.shell.assembly import ACROSS, Assembly
from bridgecheck_worker.solvers.shell.description import Array, CellSection, Girders, Indices


@dataclass(frozen=True)
class Strip:
    """The part of a slab bridge between two y."""

    left: float
    right: float


Member = int | Strip


@dataclass(frozen=True)
class Shares:
    """A member's share of the forces on each line, and the line along which its sections are measured.

    For moment a girder has the slab up to the middle of each bay. For shear its share falls evenly to nothing
    at the next web, as a wheel's does on its way to the bearings.
    """

    line: int
    moment: Array
    shear: Array


class Members:
    def __init__(self, assembly: Assembly) -> None:
        self._assembly, self._mesh = assembly, assembly.mesh
        self._found: dict[tuple[Member, int | None], Shares] = {}
        girders = self._mesh.bridge.girders
        self._is_one_box = bool(girders and isinstance(girders.section, CellSection))

    def shares(self, member: Member, web: int | None = None) -> Shares:
        if (member, web) not in self._found:
            girders = self._mesh.bridge.girders
            if isinstance(member, Strip) and not girders:
                self._found[member, web] = self._strip(member)
            elif not isinstance(member, Strip) and girders and 0 <= member < len(girders.lines):
                self._found[member, web] = self._girder(girders, member, web)
            else:
                raise SolverError(f"This bridge has no member {member}.")
        return self._found[member, web]

    def centroids(self, shares: Shares, stations: Indices) -> Array:
        """z of the member's elastic centroid. The webs of a multicell box bend about the whole box's."""
        weights = self._own_lines if self._is_one_box else shares.moment
        axial, first = self._rigidities[:, stations] @ weights
        return np.asarray(first / axial)

    @cached_property
    def _own_lines(self) -> Array:
        """1 for a line with its own nodes, and 0 for one that hangs from another's."""
        return np.array([line.master is None for line in self._mesh.layout.lines], dtype=float)

    @cached_property
    def _rigidities(self) -> Array:
        """EA and its moment about z = 0, by station and line, each times the length beside the station."""
        mesh, assembly = self._mesh, self._assembly
        totals = np.zeros((2, assembly.count + 1))
        for family in (assembly.shells, assembly.beams):
            stiff = assembly.stiff(family)
            stiff = stiff[family.slots[stiff, 0] != ACROSS]
            sections = family.elements.sections[stiff]
            rigidity = sections[:, :2].prod(axis=1) if family is assembly.shells else sections[:, 0]
            axial = rigidity[:, None] * family.shares[stiff]
            heights = mesh.point_space[family.elements.points[stiff], 2]
            for total, values in zip(totals, (axial, axial * heights), strict=True):
                total += np.bincount(family.nodes[stiff].ravel(), values.ravel(), len(total))
        return np.asarray(totals[:, mesh.grid])

    def _within(self, left: float, right: float) -> Array:
        """For each line of the slab, the share of its own width that lies between two y."""
        lines = self._mesh.layout.slab
        edges = np.concatenate([lines[:1], (lines[1:] + lines[:-1]) / 2, lines[-1:]])
        return np.asarray(np.diff(edges.clip(left, right)) / np.diff(edges))

    def _strip(self, strip: Strip) -> Shares:
        if not -1e-6 <= strip.left < strip.right <= self._mesh.bridge.width + 1e-6:
            raise SolverError("A strip must have a width, and lie on the deck.")
        weights = self._within(strip.left, strip.right) / (strip.right - strip.left)
        centre = np.abs(self._mesh.layout.slab - (strip.left + strip.right) / 2).argmin()
        return Shares(int(centre), weights, weights)

    def _girder(self, girders: Girders, girder: int, web: int | None) -> Shares:
        layout, centres = self._mesh.layout, np.array(girders.lines)
        edges = [-np.inf, *(centres[1:] + centres[:-1]) / 2, np.inf]
        in_slab = self._within(edges[girder], edges[girder + 1])
        if self._is_one_box:
            moment = np.interp(layout.y, layout.slab, in_slab)
        else:
            moment = np.array([line.girder == girder for line in layout.lines], dtype=float)
            moment[: len(in_slab)] = in_slab

        webs = [one for own in layout.webs for one in own]
        mine = layout.webs[girder] if web is None else [layout.webs[girder][web]]
        is_mine = np.array([one in mine for one in webs], dtype=float)
        shear = np.interp(layout.y, layout.y[[one[-1] for one in webs]], is_mine)
        shear[: len(in_slab)] = np.interp(layout.slab, layout.y[[one[0] for one in webs]], is_mine)
        shear[np.array(webs)] = is_mine[:, None]
        box = layout.boxes[girder] if layout.boxes and web is None else None
        line = box.below[len(box.below) // 2] if box else mine[0][-1]
        return Shares(line, moment * self._own_lines, shear * self._own_lines)
