"""The greatest of any force under a code's vehicles and lane loads together."""

import functools
from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from bridgecheck_worker.solvers.sharing import shared
from bridgecheck_worker.solvers.traffic.lanes import LiveLoad, Truck
from bridgecheck_worker.solvers.traffic.passage import Passage
from bridgecheck_worker.solvers.traffic.surfaces import Array, DeckModel, Surfaces
from bridgecheck_worker.solvers.traffic.tracks import Tracks

_POINTS_A_SPAN = 100
_POINTS_A_LANE = 6


@dataclass(frozen=True, eq=False)
class Responses:
    """Some forces' surfaces between the supports in `reach`, where a vehicle has its greatest effect.

    `elsewhere` is each force under 1 kN/m along the roadway of every other span that adds to it. `key` tells
    these forces from any others. The surfaces are asked for only if the review has not driven over them yet.
    """

    key: Hashable
    reach: tuple[int, int]
    surfaces: Callable[[], Surfaces]
    elsewhere: Array


class Driver:
    """Drives each of the alternative `loads` over a model. `breadth` is as for `Tracks`."""

    def __init__(self, model: DeckModel, loads: Sequence[LiveLoad], step: float, breadth: float) -> None:
        self._model, self._step = model, step
        self._loads = [(load, Tracks(load.traffic, breadth)) for load in loads]
        self._passages: dict[tuple[Truck, tuple[int, int]], Passage] = {}

    def greatest(self, responses: Responses) -> Array:
        """Each force under its worst load, lanes and positions. With nothing adverse it is zero."""
        worst = np.zeros(len(responses.elsewhere))
        responses = replace(responses, surfaces=functools.cache(responses.surfaces))
        peaks: dict[Hashable, Array] = {}
        for load, tracks in self._loads:
            truck, driven = load.traffic.truck, (responses.key, responses.reach, tracks.y.tobytes())
            if (key := (driven, truck)) not in peaks:
                peaks[key] = shared(
                    key, functools.partial(self._peaks, responses, truck, tracks.y), "results"
                )
            on_tracks = load.vehicle_factor * peaks[key]
            if load.lane_load:
                lane = functools.partial(self._lane, responses, tracks.y, load.lane_load_width)
                within_reach = shared((driven, load.lane_load_width), lane, "results")
                on_tracks += load.lane_load * (within_reach + responses.elsewhere)
            worst = np.maximum(worst, tracks.worst(on_tracks))
        return worst

    def _peaks(self, responses: Responses, truck: Truck, centres: Array) -> Array:
        return self._passage(truck, responses.reach).peaks(responses.surfaces(), centres)

    def _passage(self, truck: Truck, reach: tuple[int, int]) -> Passage:
        if (truck, reach) not in self._passages:
            self._passages = {key: one for key, one in self._passages.items() if key[1] == reach}
            # A longer vehicle is worse only where it can straddle a pier.
            stretch = reach[1] - reach[0] > 1
            self._passages[truck, reach] = Passage(self._model, truck, *reach, self._step, stretch=stretch)
        return self._passages[truck, reach]

    def _lane(self, responses: Responses, centres: Array, width: float) -> Array:
        """By centre and force: 1 kN/m along each length of the lane, within reach, that adds to the force."""
        model, (first, last) = self._model, responses.reach
        ends = model.deck.support_lines(np.array([0.0, model.deck.width]))
        edges = np.linspace(ends[first].min(), ends[last].max(), _POINTS_A_SPAN * (last - first) + 1)
        along = model.along((edges[1:] + edges[:-1]) / 2)
        along.eliminate_zeros()
        passed = np.unique(along.indices).astype(np.intp)
        lines = np.asarray(along[:, passed] @ responses.surfaces().at(passed).astype(float))
        lines = lines.reshape(len(edges) - 1, -1, lines.shape[1])
        weights = np.zeros((len(edges) - 1, len(centres), lines.shape[1]))
        for offset in width * ((np.arange(_POINTS_A_LANE) + 0.5) / _POINTS_A_LANE - 0.5):
            y = (centres + offset).clip(0, model.deck.width)
            start, end = model.deck.support_lines(y)[[first, last]]
            lengths = np.diff(edges[:, None].clip(start, end), axis=0) * model.deck.arc(y)
            weights += lengths[..., None] * model.across(y) / _POINTS_A_LANE
        return np.asarray((weights @ lines).clip(min=0).sum(axis=0))
