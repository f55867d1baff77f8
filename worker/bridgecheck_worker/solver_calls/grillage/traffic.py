"""A code's rules for placing trucks, as the grillage calls receive them."""

import itertools
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from bridgecheck_rules.model.cross_section import CrossSection
from bridgecheck_rules.solver import SolverDeclinesError, SolverNeedsInputError
from bridgecheck_rules.vehicles import Vehicle
from bridgecheck_worker.solvers.errors import SolverError
from bridgecheck_worker.solvers.traffic.lanes import (
    FIT_TOLERANCE,
    Roadway,
    Traffic,
    Truck,
    alone_at,
    in_lanes,
    lane_centres,
    side_by_side,
)

TRACK_PIECES = 24
GAP_TRIALS = 5
PLACEMENT_REQUIRED = {
    "vehicle": "",
    "roadway_width": "m",
    "lanes": "",
    "wheel_clearance": "m",
    "lane_factors": "",
}
PLACEMENT_OPTIONAL = {
    "roadway_offset": "m",
    "lane_width": "m",
    "lanes_fixed": "",
    "truck_gap": "m",
    "gauge": "m",
    "fatigue_placement": "",
    "fatigue_vehicle": "",
    "fatigue_factor": "",
    "fatigue_lane_width": "m",
    "fatigue_edge_distance": "m",
}


@dataclass(frozen=True)
class Placement:
    vehicle: Vehicle
    roadway_width: float
    lanes: float
    wheel_clearance: float
    lane_factors: Sequence[float] | float
    roadway_offset: float | None = None
    lane_width: float | None = None
    lanes_fixed: bool = False
    truck_gap: float | None = None
    gauge: float | None = None
    fatigue_placement: str | None = None
    fatigue_vehicle: Vehicle | None = None
    fatigue_factor: float = 1.0
    fatigue_lane_width: float | None = None
    fatigue_edge_distance: float | None = None
    # The curbs are the bridge model's, so the two sides may differ and neither may be favoured.
    from_model: bool = False

    def traffic(self, width: float) -> dict[str, Traffic]:
        """What may stand where on a deck of this width, by limit state."""
        roadway = self._roadway(width)
        truck, lanes = self._truck(self.vehicle), round(self.lanes)
        factors = tuple(float(factor) for factor in np.atleast_1d(self.lane_factors))
        if lanes < 1 or not factors:
            raise SolverError("The grillage needs at least one lane, and a multi-lane factor for it.")
        if self.truck_gap is not None:
            strength = side_by_side(truck, roadway, lanes, self.wheel_clearance, self.truck_gap, factors)
        else:
            lane_width = self.lane_width or roadway.width / lanes
            strength = in_lanes(
                truck, roadway, lanes, lane_width, self.wheel_clearance, factors, fixed=self.lanes_fixed
            )
        if self.fatigue_placement is None:
            return {"uls": strength}
        return {"uls": strength, "fls": self._fatigue(roadway, width)}

    def assumptions(self, width: float) -> list[str]:
        roadway, traffic = self._roadway(width), self.traffic(width)["uls"]
        count, clear = len(traffic.factors), f"{self.wheel_clearance:.3g} m"
        if self.truck_gap is not None:
            across = f"up to {count} abreast, wheels {clear} from a curb and {self.truck_gap:.3g} m apart"
        else:
            lanes = "fixed" if self.lanes_fixed else "movable"
            across = f"in {count} {lanes} lane(s) of {traffic.pitch:.3g} m, wheels {clear} from a lane's edge"
        notes = [
            f"The roadway is {roadway.width:.4g} m wide, and starts {roadway.left:.3g} m from the left edge.",
            f"{self.vehicle.name}: {across}. Each takes its own worst place along the bridge, in either "
            f"direction. Multi-lane factors: {', '.join(f'{factor:g}' for factor in traffic.factors)}.",
            "Axle gaps are rounded to the truck's steps, on the deck and the beam line alike.",
            "A factor is the vehicle's alone, with every axle acting, and is applied to any lane load too.",
        ]
        narrowed = self.truck_gap is None and (self.lane_width or 0.0) > traffic.pitch + FIT_TOLERANCE
        if self.from_model and narrowed:
            notes.append(f"Lanes of {self.lane_width:.3g} m do not fit the roadway, so they were narrowed.")
        if self.vehicle.partial:
            notes.append(f"{self.vehicle.name} is only part of its truck.")
        if self.fatigue_placement:
            where = "anywhere on the roadway" if self.fatigue_placement == "anywhere" else "centred in a lane"
            name = (self.fatigue_vehicle or self.vehicle).name
            notes.append(f"Fatigue: one {name}, {where}, times {self.fatigue_factor:g}.")
        return notes

    def _truck(self, vehicle: Vehicle) -> Truck:
        truck = truck_of(vehicle, self.gauge)
        return truck.either_way_round() if self.from_model else truck

    def _roadway(self, width: float) -> Roadway:
        left = (width - self.roadway_width) / 2 if self.roadway_offset is None else self.roadway_offset
        if left < -FIT_TOLERANCE or left + self.roadway_width > width + FIT_TOLERANCE:
            raise SolverDeclinesError(
                f"A roadway {self.roadway_width:g} m wide, starting {max(left, 0):g} m from the edge, "
                f"does not fit a deck {width:g} m wide. Check the widths and the curb's position."
            )
        return Roadway(left, self.roadway_width)

    def _fatigue(self, roadway: Roadway, width: float) -> Traffic:
        truck, lanes = self._truck(self.fatigue_vehicle or self.vehicle), round(self.lanes)
        if self.fatigue_placement == "anywhere":
            return side_by_side(truck, roadway, 1, self.wheel_clearance, 0.0, (self.fatigue_factor,))
        if self.fatigue_placement != "lane_centre":
            raise SolverError(
                f"fatigue_placement is {self.fatigue_placement!r}: use anywhere or lane_centre."
            )
        if self.fatigue_edge_distance is None:
            lane_width = self.fatigue_lane_width or self.lane_width or roadway.width
            return alone_at(truck, lane_centres(roadway, lanes, lane_width), self.fatigue_factor)
        # The distance is from the edge that traffic comes nearer. The other side keeps as clear of its curb.
        uneven = 2 * roadway.left + roadway.width - width if self.from_model else 0.0
        left, right = max(uneven, 0.0), width + min(uneven, 0.0)
        outer = min(self.fatigue_edge_distance + truck.gauge / 2, (right - left) / 2)
        return alone_at(truck, np.linspace(left + outer, right - outer, max(lanes, 2)), self.fatigue_factor)


def placement_on(across: CrossSection, inputs: Mapping[str, Any]) -> Placement:
    """Between the bridge model's curbs, by the rules among a call's inputs."""
    rules = {name: inputs[name] for name in (*PLACEMENT_REQUIRED, *PLACEMENT_OPTIONAL) if name in inputs}
    rules |= {"roadway_offset": across.left_curb, "roadway_width": across.right_curb - across.left_curb}
    return Placement(**rules, from_model=True)


def truck_of(vehicle: Vehicle, gauge: float | None) -> Truck:
    """`gauge` serves a vehicle that has none of its own. A track becomes a row of small axles."""
    gauge = vehicle.gauge or gauge
    if vehicle.wheel_lines:
        middle = (min(vehicle.wheel_lines) + max(vehicle.wheel_lines)) / 2
        lines = tuple(sorted(line - middle for line in vehicle.wheel_lines))
    elif gauge:
        lines = (-gauge / 2, gauge / 2)
    else:
        raise SolverNeedsInputError("gauge")
    shares = (1 / len(lines),) * len(lines)
    if vehicle.heavy_share and len(lines) == 2:
        shares = (vehicle.heavy_share, 1 - vehicle.heavy_share)

    pieces = TRACK_PIECES if vehicle.track_length else 1
    along = (vehicle.track_length or 0.0) * np.arange(pieces) / pieces
    trials = np.linspace(vehicle.gaps, vehicle.longest_gaps or vehicle.gaps, GAP_TRIALS)
    layouts = (np.add.outer(list(itertools.accumulate(gaps, initial=0.0)), along) for gaps in trials)
    loads = np.repeat(vehicle.axles, pieces) / pieces
    distinct = dict.fromkeys(tuple(layout.ravel().tolist()) for layout in layouts)
    return Truck(tuple(loads.tolist()), tuple(distinct), lines, shares)
