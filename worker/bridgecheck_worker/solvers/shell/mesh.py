"""A bridge as nodes, shells and beams. The mesh is square to the girders, with triangles at skew ends."""

from dataclasses import dataclass

import numpy as np

from bridgecheck_worker.solvers.errors import OutsideLimitsError, SolverError
from bridgecheck_worker.solvers.shell.bracing import Bracer
from bridgecheck_worker.solvers.shell.description import (
    Array,
    Bridge,
    CellSection,
    Girders,
    Indices,
    TubSection,
)
from bridgecheck_worker.solvers.shell.layout import Layout, Part
from bridgecheck_worker.solvers.shell.parts import GIRDER, SLAB, Parts
from bridgecheck_worker.solvers.shell.profiles import FlangeBeam, profile, slab_equivalent
from bridgecheck_worker.solvers.shell.stations import Stations

_FINEST_LEVEL = 8


@dataclass(frozen=True)
class FlangeRun:
    """A flange's beam after each station, or -1, and the stress at its tip for a unit lateral moment."""

    beams: Indices
    areas: Array
    tips: Array


class Mesh:
    """Nodes have `places` (s, y and z), `space` (Cartesian), a `heading` and a `line`.

    `grid` has the node at each station of each line, or -1 off the deck, and `bearings` has the nodes at each
    support. A bare mesh still has the slab's elements, to carry its weight to the girders.
    """

    def __init__(self, bridge: Bridge, level: int, *, bare: bool = False) -> None:
        if not 1 <= level <= _FINEST_LEVEL:
            raise SolverError(f"The shell model's meshes are levels 1 to {_FINEST_LEVEL}.")
        self.bridge, self.bare = bridge, bare
        if bare:
            _check_bare(bridge)
        girders = bridge.girders
        self.profiles = (
            [profile(one.section, bridge.thickness) for one in girders.stretches] if girders else []
        )
        self.layout = Layout(bridge, level)
        self.stations = Stations(bridge, self.layout)
        self.frames = self.stations.frames
        self._parts = Parts()
        # Which section each girder has after each station.
        self.stretch = [self._stretches(girders, webs[0][0]) for webs in self.layout.webs if girders]
        self._places = self._grid_places()
        self._points = self._grid_points()
        self._on_ends: tuple[list[int], list[int]] = [], []
        sides = [self._strip(*strip) for strip in self.layout.strips]
        self.flanges: dict[tuple[int, bool], FlangeRun] = {}
        self.frame_bars: list[Indices] = []
        if girders:
            self._flanges(girders)
            bracer = Bracer(self._parts, self.layout, self.stations, self._points, self._places)
            self.frame_bars = bracer.brace(girders)

        self.shells, self.beams = self._parts.shells(), self._parts.beams()
        places, lines, masters = self._parts.points()
        nodes, self.node_of = np.unique(masters, return_inverse=True)
        self.point_space = bridge.in_space(places)
        self.places, self.space, self.line = places[nodes], self.point_space[nodes], lines[nodes]
        self.heading = bridge.heading(self.places[:, 0])
        self.grid = self._nodes(self._points)
        # The nodes on the left and the right of each strip of slab, by strip, side and station.
        self.slab_sides = self._nodes(np.array(sides[: len(self.layout.slab) - 1]))
        self.support_nodes = self._support_nodes()
        self.bearings, self.held = self._restraints()

    def in_space(self, moves: Array) -> Array:
        """From displacements by node, its own axis and case, to Cartesian ones."""
        cos, sin = np.cos(self.heading)[:, None], np.sin(self.heading)[:, None]
        ahead, aside, up = moves.swapaxes(0, 1)
        return np.stack([ahead * cos - aside * sin, ahead * sin + aside * cos, up], 1)

    def _nodes(self, points: Indices) -> Indices:
        return np.where(points < 0, -1, self.node_of[points])

    def _stretches(self, girders: Girders, line: int) -> Indices:
        s = self.stations.s[:, line]
        supports = s[self.stations.supports[:, line]]
        on_centre = np.interp((s[1:] + s[:-1]) / 2, supports, self.bridge.centre_supports)
        return np.searchsorted([one.end for one in girders.stretches[:-1]], on_centre)

    def _grid_places(self) -> Array:
        """Where the section changes, a web's edges lie midway between their heights on either side."""
        places = np.zeros((*self.stations.s.shape, 3))
        places[..., 0], places[..., 1] = self.stations.s, self.layout.y
        edges = np.array([(one.top, one.bottom) for one in self.profiles])
        padded = [edges[np.pad(stretch, 1, mode="edge")] for stretch in self.stretch]
        for number, line in enumerate(self.layout.lines):
            if line.girder is not None:
                heights = padded[line.girder] @ [1 - line.drop, line.drop]
                places[:, number, 2] = (heights[1:] + heights[:-1]) / 2
        return places

    def _grid_points(self) -> Indices:
        points = np.full(self.stations.s.shape, -1)
        for number, line in enumerate(self.layout.lines):
            first, last = self.stations.supports[[0, -1], number]
            run = slice(first, last + 1)
            masters = None if line.master is None else points[run, line.master]
            points[run, number] = self._parts.add_points(self._places[run, number], number, masters)
        return points

    def _strip(self, one: int, other: int, part: Part) -> Indices:
        """Adds the shells between two lines, and returns the points on both sides by station."""
        lines = np.array([one, other])
        sides = self._points[:, lines].T.copy()
        ends = self.stations.supports[[0, -1]][:, lines]
        for end, inward in ((0, 1), (1, -1)):
            if ends[end, 0] != ends[end, 1]:
                self._skew_end(sides, lines, ends[end], inward)
        run = np.arange(ends[0].min(), ends[1].max())
        corners = np.column_stack([sides[0, run], sides[1, run], sides[1, run + 1], sides[0, run + 1]])
        if part == "slab":
            stiff, heavy = slab_equivalent(self.bridge)
            self._parts.add_shells(corners, stiff, self.bridge.material, SLAB, heavy)
        elif girders := self.bridge.girders:
            by_stretch = np.array([getattr(section, part) for section in self.profiles])
            thickness = by_stretch[self.stretch[self.layout.lines[one].girder or 0][run]]
            self._parts.add_shells(corners, thickness, girders.material, GIRDER)
        return sides

    def _skew_end(self, sides: Indices, lines: Indices, ends: Indices, inward: int) -> None:
        """Where one line outruns the other, the strip narrows along the deck's edge to a point."""
        long = int((inward * ends).argmin())
        short = 1 - long
        tip, corner = self._places[ends[long], lines[long]], self._places[ends[short], lines[short]]
        between = np.arange(ends[long] + inward, ends[short], inward)
        share = (self.stations.s[between, lines[long]] - tip[0]) / (corner[0] - tip[0])
        nearer = np.where(share < 0.5, lines[long], lines[short])
        sides[short, between] = self._parts.add_points(tip + share[:, None] * (corner - tip), nearer)
        sides[short, ends[long]] = sides[long, ends[long]]
        self._on_ends[inward < 0].extend(sides[short, between])

    def _flanges(self, girders: Girders) -> None:
        for top in (True, False):
            flanges = [one.top_flange if top else one.bottom_flange for one in self.profiles]
            if any(flanges):
                table = np.array([_sizes(flange) for flange in flanges])
                for girder, webs in enumerate(self.layout.webs):
                    for web in webs:
                        sizes = table[self.stretch[girder]]
                        self.flanges[girder, top] = self._flange(web[0 if top else -1], sizes, girders)

    def _flange(self, line: int, sizes: Array, girders: Girders) -> FlangeRun:
        """Each beam has its own two points, at its own centroid's height."""
        points = self._points[:, line]
        run = np.flatnonzero((points[:-1] >= 0) & (points[1:] >= 0) & (sizes[:, 0] > 0))
        master = self.layout.lines[line].master
        ends = []
        for stations in (run, run + 1):
            places = np.column_stack([self._places[stations, line, :2], sizes[run, 4]])
            masters = self._points[stations, line if master is None else master]
            ends.append(self._parts.add_points(places, line, masters))
        beams = np.full(len(sizes), -1)
        beams[run] = self._parts.add_beams(np.column_stack(ends), sizes[run, :4], girders.material, GIRDER)
        return FlangeRun(beams, sizes[:, 0], sizes[:, 5])

    def _support_nodes(self) -> list[Indices]:
        """Every node of the slab and the girders on each support line."""
        nodes = list(np.take_along_axis(self.grid, self.stations.supports, axis=0))
        for end, points in zip((0, -1), self._on_ends, strict=True):
            nodes[end] = np.concatenate([nodes[end], self.node_of[np.array(points, dtype=np.intp)]])
        return [np.unique(some) for some in nodes]

    def _middle_girder(self) -> int:
        """Of two in the middle, the choice turns with the deck, so that a mirror image is held alike."""
        y, webs = self.layout.y, self.layout.webs
        if not webs:
            return 0
        off_centre = y[webs[0][0][-1]] + y[webs[-1][-1][-1]] - y.min() - y.max()
        signs = (*self.bridge.skews, self.bridge.radius, round(float(off_centre), 6))
        return (len(webs) - (next(filter(None, signs), 0) >= 0)) // 2

    def _restraints(self) -> tuple[list[Indices], Indices]:
        """The bearings' nodes by support, and the displacements that they hold."""
        girders, choice, webs = self.bridge.girders, self.bridge.bearings, self.layout.webs
        on_lines = np.take_along_axis(self.grid, self.stations.supports, axis=0)
        bearings = list(on_lines[:, [web[-1] for own in webs for web in own]]) if webs else self.support_nodes
        feet = on_lines[:, [own[0][-1] for own in webs] or [len(self.layout.slab) // 2]]
        guided = feet[:, self._middle_girder() if choice.guided_girder is None else choice.guided_girder]
        fixed = guided[choice.fixed_support]
        # On a curve each guide points at the fixed bearing, so that the deck can expand.
        self.heading[guided] = (self.heading[guided] + self.heading[fixed]) / 2
        held = [6 * np.concatenate(bearings) + 2, 6 * guided + 1, np.array([6 * fixed])]
        if self.bare and girders:
            held.append(6 * feet[choice.fixed_support])  # no slab joins the girders lengthways
            if girders.at_supports is None:
                held.append(6 * feet.ravel() + 1)
                held += [] if self.layout.boxes else [6 * feet.ravel() + 3]
        return bearings, np.unique(np.concatenate(held))


def _sizes(flange: FlangeBeam | None) -> tuple[float, ...]:
    if flange is None:
        return (0.0,) * 6
    tip = flange.width / 2 / flange.lateral_inertia
    return flange.area, flange.torsion, flange.inertia, flange.lateral_inertia, flange.z, tip


def _check_bare(bridge: Bridge) -> None:
    girders = bridge.girders
    if girders is None or isinstance(girders.section, CellSection):
        raise OutsideLimitsError("A slab or a multicell box has no girders that stand without the slab.")
    if bridge.radius and isinstance(girders.section, TubSection):
        raise OutsideLimitsError("A bare curved tub needs its top bracing, which the shell model lacks.")
    if bridge.radius and not any(girders.half_widths) and not (girders.frames and girders.at_supports):
        raise OutsideLimitsError("Bare curved I-girders need frames in the spans and at the supports.")
