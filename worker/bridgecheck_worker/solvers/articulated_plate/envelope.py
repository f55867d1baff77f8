"""The worst position of one truck, or of trucks in several lanes, and the converged result there."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from bridgecheck_worker.solvers.articulated_plate.coefficients import Array
from bridgecheck_worker.solvers.articulated_plate.plate import Effect, Patch, Plate, Response, analyse
from bridgecheck_worker.solvers.articulated_plate.truck import Truck, effect_table, stops_for
from bridgecheck_worker.solvers.errors import OutsideLimitsError

STEP = 0.05
SLACK = 1e-9


@dataclass(frozen=True)
class Worst:
    """`member` counts beams from 0 at the left edge; joint 1 lies between beams 0 and 1."""

    member: int
    section: float
    patches: list[Patch]
    left_wheels: list[float]
    response: Response
    factor: float = 1.0

    @property
    def value(self) -> float:
        return self.factor * abs(float(self.response.values[self.member]))


@dataclass(frozen=True)
class Lanes:
    """Lanes that may stand anywhere on a roadway.

    `clearance` is the least distance from a wheel line to its lane's edge. `factors` has one entry for each
    number of loaded lanes, from one to all of them. `offset` is how far the roadway's middle lies to the
    right of the deck's. `overlap` is how far neighbouring lanes may share a strip, for a code whose gap
    between vehicles is not twice its clearance to the curb; it is negative where they must stand apart.
    """

    roadway: float
    width: float
    clearance: float
    factors: tuple[float, ...]
    offset: float = 0.0
    overlap: float = 0.0


def worst_for_truck(
    plate: Plate, truck: Truck, effect: Effect, edge_distance: float, skew: float, shear_section: float = 0.0
) -> Worst:
    """Search one truck across and along the deck, with its heavier wheels on either side."""
    across = _wheel_positions(plate, truck, edge_distance)
    # Key shear peaks sharply as the edge of a patch reaches a joint.
    edges = np.array([-0.5, 0.5]) * truck.patch_width
    touching = (plate.joints[:, None] - np.add.outer(truck.lines, edges).ravel()).ravel()
    across = np.union1d(across, touching[(touching > across[0]) & (touching < across[-1])])

    found = []
    for turned in dict.fromkeys([truck, truck.mirrored()]):
        stops = stops_for(plate, turned, effect, skew, shear_section)
        table = np.abs(effect_table(plate, turned, effect, stops, across))
        member, position, stop = (int(i) for i in np.unravel_index(first_greatest(table), table.shape))
        left_wheel, section = float(across[position]), float(stops.sections[stop])
        patches = stops.patches(turned, stop, left_wheel, plate.span)
        found.append(Worst(member, section, patches, [left_wheel], analyse(plate, patches, effect, section)))
    return found[first_greatest(np.array([worst.value for worst in found]))]


def worst_for_lanes(
    plate: Plate, truck: Truck, effect: Effect, lanes: Lanes, skew: float, groups: list[list[int]]
) -> list[Worst]:
    """The worst beam of each group, over every number of loaded lanes and every arrangement of them."""
    play = lanes.width - 2 * lanes.clearance - truck.gauge
    if play < -SLACK:
        raise OutsideLimitsError(f"The truck and its clearances do not fit a lane {lanes.width:g} m wide.")
    is_on_deck = lanes.roadway + 2 * abs(lanes.offset) <= plate.width + 1e-6
    apart = lanes.width - lanes.overlap
    if lanes.width + (len(lanes.factors) - 1) * apart > lanes.roadway + 1e-6 or not is_on_deck:
        raise OutsideLimitsError("The lanes must fit on the roadway, and the roadway on the deck.")
    margin = max(plate.width - lanes.roadway, 0) / 2
    across = lanes.offset + _wheel_positions(plate, truck, margin + lanes.clearance)
    step = max(float(np.ptp(across)) / max(len(across) - 1, 1), SLACK)
    # Rounding down lets two trucks stand up to one step closer than the rule does, never further apart.
    pitch, window = int(apart / step + 1e-6), min(int(play / step + 1e-6), len(across) - 1) + 1

    stops = stops_for(plate, truck, effect, skew)
    table = effect_table(plate, truck, effect, stops, across)
    sections = np.unique(stops.sections)
    by_section = np.stack([table[..., stops.sections == x].max(axis=-1) for x in sections], axis=1)
    by_lane = sliding_window_view(by_section, window, axis=-1).max(axis=-1)
    totals = _lane_totals(by_lane, pitch, len(lanes.factors))
    peaks = np.stack(
        [factor * total.max(axis=-1) for factor, total in zip(lanes.factors, totals, strict=True)]
    )

    def worst_of(beams: list[int]) -> Worst:
        among = peaks[:, beams]
        last, index, at = (int(i) for i in np.unravel_index(first_greatest(among), among.shape))
        beam, section = beams[index], float(sections[at])
        patches, left_wheels, limit = [], [], len(across)
        for total in totals[last::-1]:
            lane = first_greatest(total[beam, at, :limit])
            position = lane + first_greatest(by_section[beam, at, lane : lane + window])
            stop = first_greatest(np.where(stops.sections == section, table[beam, position], -np.inf))
            left_wheels.append(float(across[position]))
            patches += stops.patches(truck, stop, left_wheels[-1], plate.span)
            limit = lane - pitch + 1
        response = analyse(plate, patches, effect, section)
        return Worst(beam, section, patches, sorted(left_wheels), response, lanes.factors[last])

    return [worst_of(beams) for beams in groups]


def _lane_totals(by_lane: Array, pitch: int, count: int) -> list[Array]:
    """For one to `count` lanes, the best total with the rightmost lane at each position."""
    totals = [by_lane]
    for _ in range(count - 1):
        to_the_left = np.full_like(by_lane, -np.inf)
        to_the_left[..., pitch:] = np.maximum.accumulate(totals[-1], axis=-1)[..., :-pitch]
        totals.append(by_lane + to_the_left)
    return totals


def _wheel_positions(plate: Plate, truck: Truck, edge_distance: float) -> Array:
    room = plate.width - 2 * edge_distance - truck.gauge
    if edge_distance < 0 or room < -SLACK:
        raise OutsideLimitsError(
            f"Wheel lines {truck.gauge:g} m apart and {edge_distance:g} m from each edge do not fit on a "
            f"deck {plate.width:g} m wide."
        )
    return edge_distance + np.linspace(0.0, max(room, 0.0), math.ceil(room / STEP - 1e-6) + 1)


def first_greatest(values: Array) -> int:
    """Like argmax, but rounding cannot choose between mirror images, so a replay reports the same one."""
    peak = values.max()
    return int(np.argmax(values >= peak - SLACK * abs(peak)))
