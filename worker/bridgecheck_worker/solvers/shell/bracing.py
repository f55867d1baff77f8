"""Cross-frames, diaphragms and bearing stiffeners, added to a mesh whose girders are in place."""

import math
from dataclasses import dataclass

import numpy as np

from bridgecheck_worker.solvers.shell.description import (
    Array,
    Bars,
    Beam,
    Bracing,
    CellSection,
    Diaphragm,
    Girders,
    Indices,
    ISection,
    Material,
)
from bridgecheck_worker.solvers.shell.layout import Cell, Layout
from bridgecheck_worker.solvers.shell.parts import BRACING, Parts
from bridgecheck_worker.solvers.shell.stations import Frame, Stations

_STIFFENER = (0.30, 0.020)  # across the web and along it
_CONNECTION = 10.0  # times a beam diaphragm's inertia, so that a thin web does not free its ends
_DIAPHRAGM_WEBS = 2.0  # a box's support diaphragm, in web thicknesses


@dataclass(frozen=True)
class Bracer:
    """`grid` has the point at each station of each line, and `places` has its s, y and z."""

    parts: Parts
    layout: Layout
    stations: Stations
    grid: Indices
    places: Array

    def brace(self, girders: Girders) -> list[Indices]:
        """Returns the bars of each frame between the girders and within the spans."""
        section = girders.section
        closing = Diaphragm(
            girders.box_diaphragm or _DIAPHRAGM_WEBS * section.web_thickness, girders.material
        )
        between = closing if isinstance(section, CellSection) else girders.at_supports
        for support in self.stations.supports:
            for cell in self.layout.boxes:
                self._panel(cell, support, closing)
            for cell in self.layout.bays if between else ():
                self._panel(cell, support, between)
            for webs in self.layout.webs if isinstance(section, ISection) else ():
                self._stiffener(self.grid[support[webs[0]], webs[0]], girders.material)
        for frame in self.stations.inner_frames:
            self._frame(frame)
        return [self._frame(frame) for frame in self.stations.frames]

    def _frame(self, frame: Frame) -> Indices:
        at = np.zeros(self.grid.shape[1], dtype=np.intp)
        lines = frame.cell.lines
        at[lines] = np.abs(self.stations.s[:, lines] - frame.places()).argmin(axis=0)
        return self._panel(frame.cell, at.clip(*self.stations.supports[[0, -1]]), frame.bracing)

    def _panel(self, cell: Cell, at: Indices, bracing: Bracing | None) -> Indices:
        """`at` has the station at which it meets each line."""
        left, right = self.grid[at[cell.left], cell.left], self.grid[at[cell.right], cell.right]
        match bracing:
            case Bars(area, material):
                ends = np.column_stack([left[[0, -1, 0, -1]], right[[0, -1, -1, 0]]])
                return self.parts.add_beams(ends, (area, 0, 0, 0), material, BRACING)
            case Beam(inertia, area, material):
                ends = np.array([[left[len(left) // 2], right[len(right) // 2]]])
                self.parts.add_beams(ends, (area, 0, inertia, 0), material, BRACING)
                for web in (left, right):
                    self.parts.add_beams(_links(web), (0, 0, _CONNECTION * inertia, 0), material, BRACING)
            case Diaphragm():
                self._diaphragm(cell, at, bracing)
        return np.zeros(0, dtype=np.intp)

    def _diaphragm(self, cell: Cell, at: Indices, plate: Diaphragm) -> None:
        left, right = self.places[at[cell.left], cell.left], self.places[at[cell.right], cell.right]
        is_box = len(cell.below) > 0
        across = len(cell.below) + 1 if is_box else self.layout.level * self._divisions(left, right)
        points = np.full((across + 1, len(left)), -1)
        points[0], points[-1] = self.grid[at[cell.left], cell.left], self.grid[at[cell.right], cell.right]
        if is_box:
            points[1:-1, 0] = self.grid[at[cell.above], cell.above]
            points[1:-1, -1] = self.grid[at[cell.below], cell.below]
        inner = np.linspace(left, right, across + 1)[points < 0]
        points[points < 0] = self.parts.add_points(inner, cell.left[-1])
        corners = np.stack([points[:-1, :-1], points[:-1, 1:], points[1:, 1:], points[1:, :-1]], -1)
        self.parts.add_shells(corners.reshape(-1, 4), plate.thickness, plate.material, BRACING)

    @staticmethod
    def _divisions(left: Array, right: Array) -> int:
        return int(np.clip(math.dist(left[0], right[0]) / math.dist(left[0], left[-1]), 1, 3))

    def _stiffener(self, web: Indices, material: Material) -> None:
        across, along = _STIFFENER
        area = across * along
        sizes = area, area * along**2 / 3, area * across**2 / 12, area * along**2 / 12
        self.parts.add_beams(_links(web), sizes, material, BRACING, weighed=False)


def _links(points: Indices) -> Indices:
    return np.column_stack([points[:-1], points[1:]])
