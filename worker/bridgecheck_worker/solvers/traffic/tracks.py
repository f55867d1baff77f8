"""The few tracks along which a truck is driven, and its effects in every slot between them."""

import math

import numpy as np

from bridgecheck_worker.solvers.traffic.lanes import Traffic
from bridgecheck_worker.solvers.traffic.surfaces import Array

TRACK_SPACING = (0.08, 0.35)
FORCES_AT_ONCE = 160
_MANY_SLOTS = 80


class Tracks:
    """`breadth` is the width over which a wheel's effect rises and falls, such as the girder spacing."""

    def __init__(self, traffic: Traffic, breadth: float, *, steady: bool = True) -> None:
        self.traffic = traffic
        self.y = _centres(traffic.slots, breadth, steady)
        self._in_slots = _interpolation(self.y, traffic.slots)

    def worst(self, on_tracks: Array) -> Array:
        """Each force under its worst lanes, a few forces at a time since a wide deck has many slots."""
        traffic, slots = self.traffic, self._in_slots.reshape(-1, len(on_tracks))
        parts = np.array_split(on_tracks, math.ceil(on_tracks.shape[1] / FORCES_AT_ONCE), axis=1)
        return np.concatenate([traffic.worst((slots @ p).reshape(*traffic.slots.shape, -1)) for p in parts])

    def arrangement(self, on_tracks: Array, tie: float) -> tuple[Array, float]:
        """The truck centres and multi-lane factor behind `worst`, for one force."""
        return self.traffic.arrangement(self._in_slots @ on_tracks, tie)


def _centres(slots: Array, breadth: float, steady: bool) -> Array:
    """Every slot, unless an even spread is far fewer: over the roadway, or in each of many fixed lanes."""
    centres, spacing = np.unique(slots), np.clip(breadth / 7, *TRACK_SPACING)
    count = math.ceil(np.ptp(centres) / spacing) + 4
    in_a_lane = max(math.ceil(np.ptp(slots[0]) / spacing) + 1, 4)
    are_apart = (slots[1:, 0] > slots[:-1, -1] + spacing).all()
    if steady and are_apart and len(centres) > max(_MANY_SLOTS, 2 * in_a_lane * len(slots)):
        return np.linspace(slots[:, 0], slots[:, -1], in_a_lane, axis=1).ravel()
    return centres if len(centres) <= 2 * count else np.linspace(centres[0], centres[-1], count)


def _interpolation(tracks: Array, slots: Array) -> Array:
    """Weights from the tracks to each slot, by a cubic through the nearest four."""
    order = min(4, len(tracks))
    first = (np.searchsorted(tracks, slots) - 2).clip(0, len(tracks) - order)
    nearest = first[..., None] + np.arange(order)
    knots, shares = tracks[nearest], np.ones(nearest.shape)
    for shift in range(1, order):
        others = np.roll(knots, shift, axis=-1)
        shares *= (slots[..., None] - others) / (knots - others)
    weights = np.zeros((*slots.shape, len(tracks)))
    np.put_along_axis(weights, nearest, shares, axis=-1)
    return weights
