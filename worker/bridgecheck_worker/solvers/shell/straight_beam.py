"""The beam line that a shell's factors are shares of: one straight girder on the centre-line spans."""

from dataclasses import replace
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

from bridgecheck_worker.solvers.beam_line.beam import Beam, Stretch
from bridgecheck_worker.solvers.beam_line.influence import Lines, moment_lines, shear_lines
from bridgecheck_worker.solvers.sharing import shared
from bridgecheck_worker.solvers.shell.description import Array, Bridge, CellSection, Girders, Section
from bridgecheck_worker.solvers.shell.profiles import profile
from bridgecheck_worker.solvers.traffic.lanes import Truck
from bridgecheck_worker.solvers.traffic.places import Place
from bridgecheck_worker.solvers.traffic.search import passage_for

_SECTIONS = 40  # in a span
_INSIDE = 1e-7  # a wheel on a support stands this far into the span whose shear is read


class StraightBeam:
    """It is driven in the same steps as the deck, so that the stepping cancels."""

    def __init__(self, bridge: Bridge, step: float, *, bare: bool = False) -> None:
        self._beam, self._step = Beam(bridge.spans, _stretches(bridge, bare)), step
        self._key = ("beam line", bridge.spans, tuple(self._beam.stretches), step)

    def peak(self, place: Place, truck: Truck) -> float:
        return float(shared((self._key, place, truck), lambda: self._peak(place, truck), "results"))

    def _peak(self, place: Place, truck: Truck) -> np.float64:
        axles = replace(truck, wheel_lines=(0.0,), shares=(1.0,))
        passage, lines = passage_for(_Stations(self._beam), place, axles, self._step), self._lines(place)
        x = passage.x + (-_INSIDE if place.before else _INSIDE)
        ordinates = lines.at(np.broadcast_to(x, (len(lines), len(x)))).T
        return np.float64(passage.peaks(ordinates, np.zeros(1)).max())

    def under_unit_load(self, place: Place) -> float:
        return float(self._lines(place).piece_areas.sum(axis=1).max())

    def _lines(self, place: Place) -> Lines:
        supports, (first, last) = self._beam.supports, place.reach
        if place.support is None:
            x = np.linspace(supports[first], supports[last], _SECTIONS + 1)[1:-1]
            return moment_lines(
                self._beam, np.full(len(x), first), self._step * np.round(x / self._step + 1e-6)
            )
        at = np.array([first]), supports[[place.support]]
        if place.span is None:
            return -moment_lines(self._beam, *at)
        return -shear_lines(self._beam, *at) if place.before else shear_lines(self._beam, *at)


class _Stations:
    """A beam as a deck model, whose field is its ordinates at a passage's own stations."""

    precision, steady, width = np.float64, True, 0.0

    def __init__(self, beam: Beam) -> None:
        self.deck, self._supports = self, beam.supports
        self.spans, self.skews = tuple(beam.spans.tolist()), (0.0,) * len(beam.supports)

    def support_lines(self, y: Array) -> Array:
        return np.add.outer(self._supports, np.zeros_like(y))

    def arc(self, y: Array) -> Array:
        return np.ones_like(y)

    def along(self, x: Array) -> sparse.csr_array:
        return sparse.csr_array(sparse.identity(len(x)))

    def across(self, y: Array) -> Array:
        return np.ones((len(y), 1))

    def on_deck(self, x: Array, y: Array) -> NDArray[np.bool_]:
        return np.ones(np.broadcast(x, y).shape, dtype=bool)  # the ordinates are zero off the beam


def _stretches(bridge: Bridge, bare: bool) -> list[Stretch]:
    girders, supports = bridge.girders, bridge.centre_supports
    if not girders or len(girders.stretches) == 1:
        return []
    ends = np.array([one.end for one in girders.stretches[:-1]])
    inertias = [_inertia(bridge, girders, one.section, bare) for one in girders.stretches]
    found = []
    for span, (start, length) in enumerate(zip(supports, bridge.spans, strict=False)):
        shares = [share for share in ((ends - start) / length).tolist() if 1e-6 < share < 1 - 1e-6]
        for low, high in pairwise([0.0, *shares, 1.0]):
            inertia = inertias[np.searchsorted(ends, start + length * (low + high) / 2)]
            found.append(Stretch(span, low, high, inertia / inertias[0]))
    return found


def _inertia(bridge: Bridge, girders: Girders, section: Section, bare: bool) -> float:
    """Of one girder with an equal share of the slab, in the girders' material."""
    own, count = profile(section, bridge.thickness), len(girders.lines)
    top, bottom = (2 * half for half in girders.half_widths)
    webs = 2 if top else 1
    if isinstance(section, CellSection):
        bottom = (girders.lines[-1] - girders.lines[0]) / count
    slab = 0.0 if bare else bridge.width / count * bridge.material.modulus / girders.material.modulus
    plates = (
        (slab, bridge.thickness, 0.0),
        (top, own.top_plate, own.top),
        (webs * own.web, own.top - own.bottom, (own.top + own.bottom) / 2),
        (bottom, own.bottom_plate, own.bottom),
    )
    parts = [(width * depth, z, width * depth**3 / 12) for width, depth, z in plates]
    parts += [
        (webs * one.area, one.z, webs * one.inertia) for one in (own.top_flange, own.bottom_flange) if one
    ]
    areas, heights, inertias = np.array(parts).T
    return float(inertias.sum() + areas @ (heights - np.average(heights, weights=areas)) ** 2)
