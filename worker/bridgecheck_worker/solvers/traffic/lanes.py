"""Where trucks may stand across the roadway, and the worst way to fill those places."""

import math
from collections.abc import Hashable
from dataclasses import dataclass, replace

import numpy as np

from bridgecheck_worker.solvers.errors import OutsideLimitsError
from bridgecheck_worker.solvers.traffic.surfaces import Array, first_greatest

DEAD = "dead"  # the state that has no traffic
SIDE_STEP = 0.1
TOLERANCE = 1e-6
FIT_TOLERANCE = 0.05  # so that a 6 ft axle with 2 ft clearances fits the 3.0 m lane of the same code


@dataclass(frozen=True)
class Truck:
    """`layouts` holds the axles' distances from the first: the shortest vehicle, then any longer ones."""

    loads: tuple[float, ...]
    layouts: tuple[tuple[float, ...], ...]
    wheel_lines: tuple[float, ...]  # from the centre line
    shares: tuple[float, ...]  # of an axle, on each wheel line

    @property
    def gauge(self) -> float:
        return max(self.wheel_lines) - min(self.wheel_lines)

    @property
    def sides(self) -> tuple[tuple[float, ...], ...]:
        """The shares, and their mirror image where one side is the heavier."""
        return tuple(dict.fromkeys((self.shares, self.shares[::-1])))

    def either_way_round(self) -> "Truck":
        """Where the wheel lines are not symmetric, adds their mirror images, unloaded, for `sides` to use."""
        if np.allclose(self.wheel_lines, np.negative(self.wheel_lines[::-1]), atol=TOLERANCE):
            return self
        mirrored = tuple(-line for line in reversed(self.wheel_lines))
        return replace(
            self, wheel_lines=self.wheel_lines + mirrored, shares=self.shares + (0.0,) * len(mirrored)
        )

    def spread(self, length: float) -> "Truck":
        """Each axle as two halves, one at each end of a patch of that length."""
        return replace(
            self,
            loads=tuple(load / 2 for load in self.loads for _ in range(2)),
            layouts=tuple(tuple(x + end for x in layout for end in (0.0, length)) for layout in self.layouts),
        )


@dataclass(frozen=True)
class Roadway:
    left: float  # deck edge to curb
    width: float


@dataclass(frozen=True, eq=False)
class Traffic:
    """`slots` has a row for each place that a lane may take, holding the truck's possible centres in it.

    Loaded lanes are at least `pitch` apart. `factors` has one entry for each number of lanes loaded.
    """

    truck: Truck
    slots: Array
    pitch: float
    factors: tuple[float, ...]

    @property
    def key(self) -> Hashable:
        """Equal for the same truck in the same places."""
        return self.truck, self.slots.shape, self.slots.tobytes(), self.pitch, self.factors

    def worst(self, effects: Array) -> Array:
        """The greatest factored sum, from one truck's effects by slot row, slot column and response."""
        totals = np.array([total.max(axis=0) for total in self._totals(effects.max(axis=1))])
        worst: Array = (totals * np.array(self.factors)[:, None]).max(axis=0)
        return worst

    def arrangement(self, effects: Array, tie: float = 0.0) -> tuple[Array, float]:
        """The truck centres and multi-lane factor behind `worst`, for one response."""
        totals = [total[:, 0] for total in self._totals(effects.max(axis=1)[:, None])]
        last = int(first_greatest(np.max(totals, axis=1) * self.factors, tie))
        centres, rows = [], len(self.slots)
        for total in totals[last::-1]:
            row = int(first_greatest(total[:rows], tie))
            centres.append(self.slots[row, first_greatest(effects[row], tie)])
            rows = self._rows_clear()[row]
        return np.array(centres[::-1]), self.factors[last]

    def _rows_clear(self) -> list[int]:
        """For each row, how many rows lie far enough to its left to be loaded with it."""
        starts = self.slots[:, 0]
        return [int(n) for n in np.searchsorted(starts, starts - self.pitch + TOLERANCE)]

    def _totals(self, by_row: Array) -> list[Array]:
        """For one, two ... loaded lanes: the best sum whose last lane is in each row."""
        clear, totals = self._rows_clear(), [by_row]
        nothing = np.full((1, by_row.shape[1]), -np.inf)
        for _ in self.factors[1:]:
            totals.append(by_row + np.concatenate([nothing, np.maximum.accumulate(totals[-1])])[clear])
        return totals


@dataclass(frozen=True, eq=False)
class LiveLoad:
    """In each loaded lane: the vehicle times its factor, and a lane load in kN/m wherever that adds."""

    traffic: Traffic
    vehicle_factor: float = 1.0
    lane_load: float = 0.0
    lane_load_width: float = 3.0  # centred on the vehicle's track


def in_lanes(
    truck: Truck,
    roadway: Roadway,
    lanes: int,
    lane_width: float,
    clearance: float,
    factors: tuple[float, ...],
    *,
    fixed: bool,
) -> Traffic:
    """One truck a lane, anywhere in it. Lanes are centred on the roadway if `fixed`, and else may slide."""
    lane_width = min(lane_width, roadway.width / lanes)
    play = lane_width - truck.gauge - 2 * clearance
    if play < -FIT_TOLERANCE:
        raise OutsideLimitsError(
            f"Wheel lines {truck.gauge:.2f} m apart, {clearance:.2f} m clear on each side, "
            f"do not fit a lane of {lane_width:.2f} m."
        )
    play = max(play, 0.0)
    if fixed:
        middles = lane_centres(roadway, lanes, lane_width)
    else:
        # Steps divide the lane width and start from both curbs, so lanes packed against either are exact.
        step = lane_width / math.ceil(lane_width / SIDE_STEP)
        room = roadway.width - lane_width
        steps = np.arange(0, room + TOLERANCE, step)
        middles = roadway.left + lane_width / 2 + np.unique(np.concatenate([steps, room - steps]).round(9))
    shifts = np.linspace(-play / 2, play / 2, math.ceil(play / SIDE_STEP - TOLERANCE) + 1)
    by_count = tuple(factors[min(loaded, len(factors) - 1)] for loaded in range(lanes))
    return Traffic(truck, (middles[:, None] + shifts).round(8), lane_width, by_count)


def side_by_side(
    truck: Truck, roadway: Roadway, most: int, clearance: float, gap: float, factors: tuple[float, ...]
) -> Traffic:
    """Up to `most` trucks, as many as fit, with `gap` between neighbours' wheel lines and no lanes."""
    pitch = truck.gauge + gap
    room = roadway.width - 2 * clearance + gap
    if room < pitch - FIT_TOLERANCE:
        raise OutsideLimitsError(
            f"Wheel lines {truck.gauge:.2f} m apart, {clearance:.2f} m clear of each curb, "
            f"do not fit a roadway of {roadway.width:.2f} m."
        )
    count = min(most, int((room + FIT_TOLERANCE) / pitch))
    widened = Roadway(roadway.left + clearance - gap / 2, room)
    return in_lanes(truck, widened, count, pitch, gap / 2, factors, fixed=False)


def alone_at(truck: Truck, centres: Array, factor: float) -> Traffic:
    """A single truck, at whichever of these centres is worst."""
    return Traffic(truck, centres[:, None].round(8), math.inf, (factor,))


def lane_centres(roadway: Roadway, lanes: int, lane_width: float) -> Array:
    lane_width = min(lane_width, roadway.width / lanes)
    return roadway.left + roadway.width / 2 + lane_width * (np.arange(lanes, dtype=float) - (lanes - 1) / 2)
