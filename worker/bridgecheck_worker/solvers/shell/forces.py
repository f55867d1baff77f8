"""Each force, stress or deflection as a row, so that its influence surface costs one solution."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, Self

import numpy as np
from numpy.typing import ArrayLike
from scipy import sparse

from bridgecheck_worker.solvers.errors import OutsideLimitsError, SolverError
from bridgecheck_worker.solvers.shell.assembly import ACROSS, AFTER, BEFORE, SLOTS, Assembly
from bridgecheck_worker.solvers.shell.deck_surface import DeckSurface, between
from bridgecheck_worker.solvers.shell.description import Array, Indices
from bridgecheck_worker.solvers.shell.members import Member, Members, Shares, Strip
from bridgecheck_worker.solvers.shell.parts import KILO

Side = Literal["before", "after", "mean"]

_AT_NODE = 1e-6  # of an element's length
_AXIAL, _VERTICAL, _TWIST, _LATERAL = 0, 2, 3, 5


@dataclass(frozen=True)
class Rows:
    """Weights on the forces in each slot of each node, and after those on the nodes' displacements."""

    weights: sparse.csr_array

    @classmethod
    def stack(cls, each: Sequence[Self]) -> Self:
        return cls(sparse.vstack([one.weights for one in each], format="csr"))

    def __len__(self) -> int:
        return int(self.weights.shape[0])

    def __getitem__(self, chosen: slice | Indices | list[int]) -> Self:
        return type(self)(self.weights[chosen])

    def __add__(self, other: Self) -> Self:
        return type(self)(self.weights + other.weights)

    def __mul__(self, factor: float) -> Self:
        return type(self)(self.weights * factor)

    def __neg__(self) -> Self:
        return self * -1.0


class Forces:
    """A member is a girder's number or a `Strip` of a slab bridge, whose forces are for a metre's width."""

    def __init__(self, assembly: Assembly, deck: DeckSurface) -> None:
        self._assembly, self._mesh, self._deck = assembly, assembly.mesh, deck
        self._members = Members(assembly)
        self._crossed: dict[int, tuple[Indices, Array]] = {}
        self._displacements = len(SLOTS)  # where they stand among the slots

    def supports(self, member: Member) -> Array:
        line = self._members.shares(member).line
        return np.asarray(self._mesh.stations.s[self._mesh.stations.supports[:, line], line])

    def stations(self, member: Member, span: int) -> Array:
        line = self._members.shares(member).line
        first, last = self._mesh.stations.supports[[span, span + 1], line]
        return self._mesh.stations.s[first : last + 1, line].copy()

    def braced_points(self, girder: int) -> Array:
        """s of the frames that meet a girder within the spans."""
        stations, line = self._mesh.stations, self._members.shares(girder).line
        places = [frame.left for frame in stations.frames if frame.bay == girder]
        places += [frame.right for frame in stations.frames if frame.bay == girder - 1]
        return np.asarray(stations.s[sorted({stations.nearest(line, s) for s in places}), line])

    def moment(self, member: Member, s: ArrayLike, side: Side = "mean") -> Rows:
        """Sagging is positive."""
        return self._cut(self._members.shares(member), s, side, 4)

    def axial(self, member: Member, s: ArrayLike, side: Side = "mean") -> Rows:
        """Tension is positive."""
        return -self._cut(self._members.shares(member), s, side, _AXIAL)

    def twist(self, strip: Strip, s: ArrayLike, side: Side = "mean") -> Rows:
        """A slab's twisting moment: that about the bridge's direction, on the face that looks ahead."""
        return -self._cut(self._members.shares(strip), s, side, _TWIST)

    def shear(self, member: Member, s: ArrayLike, side: Side = "mean", web: int | None = None) -> Rows:
        """Positive where the moment rises along the bridge."""
        return self._cut(self._members.shares(member, web), s, side, _VERTICAL)

    def support_shear(self, member: Member, span: int, support: int, web: int | None = None) -> Rows:
        """On a cut along the support line, and positive under load in that span.

        At an end it is the reaction less what the bracing brings."""
        if support - span not in (0, 1):
            raise SolverError(f"Support {support} is not at an end of span {span}.")
        mesh, shares = self._mesh, self._members.shares(member, web)
        nodes, is_after = mesh.support_nodes[support], support == span
        if support in (0, len(mesh.bridge.spans)):
            return self._vertical(nodes, shares.shear[mesh.line[nodes]], [AFTER, BEFORE])
        beside = self._vertical(nodes, shares.shear[mesh.line[nodes]], [AFTER if is_after else BEFORE])
        return beside + self._over_pier(support, shares) * (1 if is_after else -1)

    def reaction(self, member: Member, support: int) -> Rows:
        """Upward is positive."""
        nodes = self._mesh.bearings[support]
        return self._vertical(nodes, self._members.shares(member).shear[self._mesh.line[nodes]], SLOTS)

    def bearing_reactions(self, support: int) -> Rows:
        """From left to right."""
        if self._mesh.bridge.girders is None:
            raise OutsideLimitsError("A slab rests on a line, so its reactions are read over strips.")
        nodes = self._mesh.bearings[support][:, None]
        return self._rows(self._column(np.array(SLOTS), nodes, _VERTICAL), np.ones(1))

    def deflection(self, s: ArrayLike, y: ArrayLike) -> Rows:
        """Of the slab, downward. Bare girders have one only over a web."""
        mesh, at = self._mesh, self._deck.at(s, y)
        webs = mesh.layout.y[[web[0] for own in mesh.layout.webs for web in own]]
        if mesh.bare and (np.abs(np.subtract.outer(np.ravel(y), webs)).min(axis=1) > _AT_NODE).any():
            raise SolverError("Bare girders have no slab, so a deflection is read over a web.")
        nodes = np.tile(self._deck.nodes, 2)[at.indices].reshape(-1, 4)
        return self._rows(self._column(self._displacements, nodes, _VERTICAL), -at.data.reshape(-1, 4))

    def flange_stress(self, girder: int, s: ArrayLike, side: Side = "mean", *, top: bool = False) -> Rows:
        """The mean over the flange, in MPa. Tension is positive. It jumps where the section changes."""
        return self._flange(girder, s, side, top, _AXIAL)

    def lateral_stress(self, girder: int, s: ArrayLike, side: Side = "mean", *, top: bool = False) -> Rows:
        """What sideways bending adds at the flange's left tip, in MPa."""
        return self._flange(girder, s, side, top, _LATERAL)

    def frame_forces(self) -> Rows:
        """For each frame of bars within the spans: the tension in its top, bottom and diagonal bars.

        The frames at the supports are left out, since on a skew their forces do not converge.
        """
        bars = np.concatenate([np.zeros(0, dtype=np.intp), *self._mesh.frame_bars])
        return self._beam_forces(bars[:, None], np.full((len(bars), 1), 6 + _AXIAL), np.ones((len(bars), 1)))

    def _column(self, slots: Indices | int, nodes: Indices, axis: Indices | int) -> Indices:
        return np.asarray(6 * (slots * self._assembly.count + nodes) + axis)

    def _rows(self, columns: Indices, weights: Array) -> Rows:
        """A row for each entry of the first axis."""
        columns, weights = np.broadcast_arrays(columns, weights)
        row = np.nonzero(weights)
        shape = len(weights), 6 * self._assembly.count * (len(SLOTS) + 1)
        return Rows(sparse.csr_array((weights[row], (row[0], columns[row])), shape))

    def _vertical(self, nodes: Indices, weights: Array, slots: Sequence[int]) -> Rows:
        return self._rows(self._column(np.array(slots)[None, :, None], nodes, _VERTICAL), weights)

    def _over_pier(self, support: int, shares: Shares) -> Rows:
        """Of the elements that a skew pier passes through, half belongs to the span after it."""
        if support not in self._crossed:
            self._crossed[support] = self._crossed_by(support)
        nodes, by_corner = self._crossed[support]
        forces = shares.shear[self._mesh.line[nodes]][:, None] @ by_corner
        columns = self._column(self._displacements, nodes[..., None], np.arange(6))
        return self._rows(columns.reshape(1, -1), forces.reshape(1, -1))

    def _crossed_by(self, support: int) -> tuple[Indices, Array]:
        """Those elements' nodes, and what each corner's vertical force adds to the slots of a cut."""
        mesh, shells = self._mesh, self._assembly.shells
        station = np.searchsorted(mesh.stations.middles, mesh.places[:, 0])
        beyond = np.sign(station - mesh.stations.supports[support, mesh.line])[shells.nodes]
        is_crossed = (beyond.min(axis=1) < 0) & (beyond.max(axis=1) > 0) & (shells.slots[:, 0] != ACROSS)
        crossed = np.intersect1d(np.flatnonzero(is_crossed), self._assembly.stiff(shells))
        halves = np.where(beyond == 0, [-0.5, -0.5, 0.5, 0.5], -beyond / 2)[crossed, :, None]
        return shells.nodes[crossed], halves * self._assembly.shell_stiffness(crossed)[:, _VERTICAL::6]

    def _faces(self, line: int, s: ArrayLike, side: Side) -> tuple[Indices, Array]:
        """For each s, the stations of a face that looks back and one that looks ahead, and their shares."""
        stations = self._mesh.stations
        first, last = stations.supports[[0, -1], line]
        places, own = np.atleast_1d(np.asarray(s, dtype=float)), stations.s[:, line]
        if not ((places > own[first] - 1e-3) & (places < own[last] + 1e-3)).all():
            raise SolverError("A force is asked for beyond the end of its member.")
        rear, share = between(own, places, first, last)
        node = rear + np.round(share).astype(np.intp)
        at_node = np.minimum(share, 1 - share) < _AT_NODE
        behind = np.select(
            [node == first, node == last], [0, 1], {"after": 0, "mean": 0.5, "before": 1}[side]
        )
        share = np.where(at_node, behind, share)
        faces = np.where(at_node[:, None], node[:, None], rear[:, None] + [0, 1])
        return faces, np.column_stack([1 - share, share])

    def _cut(self, shares: Shares, s: ArrayLike, side: Side, axis: int) -> Rows:
        """The force along one axis or the moment about it, on the face that looks back."""
        mesh = self._mesh
        faces, of_faces = self._faces(shares.line, s, side)
        by_line = shares.shear if axis == _VERTICAL else shares.moment
        lines = np.flatnonzero(by_line)
        nodes = mesh.grid[faces[..., None], lines]  # by s, face and line
        size = (nodes >= 0) * by_line[lines] * (of_faces * [1, -1])[..., None]
        weights = np.zeros((*nodes.shape, 6))
        centre = mesh.stations.s[faces, shares.line][..., None]
        turn = mesh.heading[nodes] - mesh.bridge.heading(centre)
        cos, sin = np.cos(turn), np.sin(turn)
        if axis == _VERTICAL:
            weights[..., 2] = 1
        elif axis in (_AXIAL, _TWIST):
            weights[..., axis], weights[..., axis + 1] = cos, -sin
        else:
            ahead = (mesh.places[nodes, 0] - centre) * mesh.bridge.arc(mesh.places[nodes, 1])
            above = mesh.places[nodes, 2] - self._members.centroids(shares, faces)[..., None]
            weights[..., :5] = np.stack([above * cos, -above * sin, -ahead, sin, cos], -1)
        columns = self._column(np.array([AFTER, BEFORE])[:, None, None], nodes[..., None], np.arange(6))
        return self._rows(columns, weights * size[..., None])

    def _flange(self, girder: int, s: ArrayLike, side: Side, top: bool, axis: int) -> Rows:
        run = self._mesh.flanges.get((girder, top))
        faces, shares = self._faces(self._members.shares(girder).line, s, side)
        elements = (faces - [0, 1]).clip(0, len(self._mesh.stations.s) - 2)
        if run is None or self._mesh.layout.boxes or (run.beams[elements][shares > 0] < 0).any():
            raise OutsideLimitsError("The shell model gives a flange's stress only for an I-girder's flange.")
        scale = 1 / np.where(shares > 0, run.areas[elements], 1) if axis == _AXIAL else run.tips[elements]
        ends = np.broadcast_to([axis, 6 + axis], faces.shape)
        return self._beam_forces(run.beams[elements], ends, shares * [-1, 1] * scale / KILO)

    def _beam_forces(self, beams: Indices, forces: Indices, weights: Array) -> Rows:
        family = self._assembly.beams
        rows = self._assembly.beam_forces[family.kinds[beams], forces] * weights[..., None]
        columns = self._column(self._displacements, family.nodes[beams][..., None], np.arange(6))
        return self._rows(columns.reshape(rows.shape), rows)
