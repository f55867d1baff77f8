"""Any of a shell's forces under dead load by stage, and at its greatest and least under traffic."""

import hashlib
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Self

import numpy as np
from numpy.typing import NDArray

from bridgecheck_worker.solvers.sharing import shared
from bridgecheck_worker.solvers.shell.description import Array
from bridgecheck_worker.solvers.shell.factors import Distribution
from bridgecheck_worker.solvers.shell.forces import Forces, Rows
from bridgecheck_worker.solvers.shell.loads import Loads
from bridgecheck_worker.solvers.shell.model import Shell, Solution
from bridgecheck_worker.solvers.traffic.envelope import Driver, Responses
from bridgecheck_worker.solvers.traffic.lanes import LiveLoad
from bridgecheck_worker.solvers.traffic.search import driven_length
from bridgecheck_worker.solvers.traffic.surfaces import Surfaces

# The same forces on whichever model is given.
Reading = Callable[[Forces], Rows]

_POINTS_ALONG, _POINTS_ACROSS = 24, 8  # of the lane load on a distant span


@dataclass(frozen=True)
class DeadLoad:
    """In kN/m on each girder, before and after the slab acts with it. A slab's are in kPa, and both act.

    `on_finished` may instead be a load case of the finished model.
    """

    on_bare: Sequence[float] | float = 0.0
    on_finished: Loads | Sequence[float] | float = 0.0


@dataclass(frozen=True, eq=False)
class Envelope:
    """`most` and `least` are of the live load alone, and neither passes zero."""

    dead: Array
    most: Array
    least: Array

    @classmethod
    def stacked(cls, each: Sequence[Self]) -> Self:
        return cls(*np.stack([(one.dead, one.most, one.least) for one in each], axis=1))


class Bounds:
    def __init__(self, distribution: Distribution, live: Sequence[LiveLoad], dead: DeadLoad) -> None:
        self.distribution, self._live = distribution, live
        self._driver = Driver(distribution.driven, live, distribution.step, distribution.breadth)
        model = distribution.model
        self._stages = [(model, _spread(model, dead.on_finished))]
        if np.any(dead.on_bare):
            first = distribution.bare_model if distribution.deck.girders else model
            self._stages.append((first, _spread(first, dead.on_bare)))

    def of(self, reading: Reading, first: int, last: int) -> Envelope:
        """With vehicles between these supports, as far as the bridge has them, and lane loads anywhere."""
        dead = self.dead(reading)
        both = np.eye(len(dead))
        most, least = self.greatest(reading, first, last, np.hstack([both, -both])).reshape(2, -1)
        return Envelope(dead, most, -least)

    def dead(self, reading: Reading) -> Array:
        return np.asarray(sum(solved.read(reading(shell.forces))[:, 0] for shell, solved in self._dead_cases))

    def greatest(self, reading: Reading, first: int, last: int, sums: Array) -> Array:
        """Under traffic, for each column of `sums`, which weights the forces read."""
        distribution, count = self.distribution, len(self.distribution.deck.spans)
        first, last = max(first, 0), min(last, count)
        rows = reading(distribution.model.forces)
        elsewhere = np.zeros(sums.shape[1])
        if last - first < count and any(load.lane_load for load in self._live):
            by_span = np.delete(self._lane_on_each_span.read(rows), slice(first, last), axis=1)
            elsewhere = (by_span.T @ sums).clip(min=0).sum(axis=0)
        model, weights = distribution.model, rows.weights
        read = (model.bridge, model.level, _digest(weights.indptr, weights.indices, weights.data))

        def surfaces() -> Surfaces:
            ends = self._driven_length(first, last)
            found = shared((*read, *ends), lambda: model.surfaces(rows, *ends))
            return Surfaces(found.rows, found.values @ sums)

        return self._driver.greatest(Responses((*read, _digest(sums)), (first, last), surfaces, elsewhere))

    def _driven_length(self, first: int, last: int) -> tuple[float, float]:
        driven = self.distribution.driven
        lengths = [
            driven_length(driven, (first, last), load.traffic.truck, driven.step) for load in self._live
        ]
        return float(np.min(lengths)), float(np.max(lengths))

    @cached_property
    def _dead_cases(self) -> list[tuple[Shell, Solution]]:
        return [(shell, shell.solve(loads)) for shell, loads in self._stages]

    @cached_property
    def _lane_on_each_span(self) -> Solution:
        """1 kN/m, spread over where lanes may lie. So far from a force, a lane's own place matters little."""
        model, slots = self.distribution.model, self._live[0].traffic.slots
        y = np.linspace(slots.min(), slots.max(), _POINTS_ACROSS)
        ends = model.bridge.support_lines(y)
        shares = (np.arange(_POINTS_ALONG)[:, None] + 0.5) / _POINTS_ALONG
        each = model.bridge.arc(y) / (_POINTS_ALONG * _POINTS_ACROSS)
        spans = zip(ends[:-1], np.diff(ends, axis=0), strict=True)
        cases = [model.loads.points(start + shares * length, y, each * length) for start, length in spans]
        return model.solve(Loads.cases(cases))


def _spread(shell: Shell, load: Loads | Sequence[float] | float) -> Loads:
    if isinstance(load, Loads):
        return load
    return shell.loads.on_girders(load) if shell.bridge.girders else shell.loads.pressure(np.sum(load).item())


def _digest(*arrays: NDArray[np.generic]) -> tuple[bytes, ...]:
    return tuple(hashlib.sha256(one.tobytes()).digest() for one in arrays)
