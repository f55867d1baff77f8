"""`beam_line` and `lane_load`: one bare vehicle, or one design lane's load, moving along the beam line."""

from collections.abc import Iterable, Sequence
from typing import Any

from bridgecheck_rules.model.beam_line import BeamLine
from bridgecheck_rules.solver import Solver, SolverDeclinesError, SolverResult
from bridgecheck_rules.vehicles import LoadModel, Vehicle
from bridgecheck_worker.solver_calls.beam_line.analysis import Analysis
from bridgecheck_worker.solver_calls.beam_line.cases import (
    Choices,
    chosen_cases,
    load_cases,
    train_of,
)
from bridgecheck_worker.solver_calls.beam_line.layout import Layout
from bridgecheck_worker.solver_calls.beam_line.loading import MovingLoad
from bridgecheck_worker.solver_calls.beam_line.report import (
    INPUTS,
    OPTIONAL,
    OUTPUTS,
)
from bridgecheck_worker.solver_calls.beam_line.uplift import uplift_warnings
from bridgecheck_worker.solvers.beam_line import LoadCase
from bridgecheck_worker.solvers.errors import SolverError

_BOTH_WAYS = "Vehicles run both ways, and each variable gap takes its worst length."


def _beam_line(
    vehicle: Vehicle,
    bridge: BeamLine | None = None,
    spans: Sequence[float] | None = None,
    continuous: bool | None = None,
    rigidity: float | None = None,
    section: float | None = None,
) -> SolverResult:
    layout = Layout(bridge, spans, continuous, rigidity)
    load = MovingLoad((LoadCase(vehicle.name, train_of(vehicle)),))
    assumptions = [_BOTH_WAYS, "Every axle acts, with no dynamic allowance and no load factor."]
    return Analysis(layout, load).result(section, vehicle.name, assumptions, _partial([vehicle]))


def _lane_load(
    model: LoadModel,
    bridge: BeamLine | None = None,
    spans: Sequence[float] | None = None,
    continuous: bool | None = None,
    rigidity: float | None = None,
    section: float | None = None,
    train_gap: float | None = None,
    deck_weight: float | None = None,
    lanes: float | None = None,
    warn_of_uplift: bool = True,
    **chosen: Any,
) -> SolverResult:
    layout, choices = Layout(bridge, spans, continuous, rigidity), Choices(**chosen)
    check_choices(model, choices, train_gap)
    check_loaded_lengths(model, layout)
    has_piers = layout.continuous
    cases, given = load_cases(model, choices, has_piers), chosen_cases(model, choices, has_piers)
    vehicles = [case.vehicle for case in given if case.vehicle]
    assumptions = [_BOTH_WAYS, f"The worst of: {'; '.join(dict.fromkeys(case.name for case in given))}."]
    if any(case.uniform for case in cases):
        assumptions.append("The uniform load covers only the lengths where it adds to the effect.")
    if any(case.drop_relieving for case in cases):
        assumptions.append("Axles that would relieve an effect are left off.")
    warnings = _partial(vehicles) + [case.warning for case in given if case.warning]
    if train_gap is not None:
        assumptions.append(f"Vehicles follow each other at least {train_gap:g} m apart.")
    elif model.in_trains:
        warnings.append(
            "One train is on the bridge. A second one behind it is not counted, and may give more."
        )
    analysis = Analysis(layout, MovingLoad(cases, train_gap))
    if bridge and has_piers and warn_of_uplift:
        warnings += uplift_warnings(analysis, deck_weight, lanes)
    load = f"one lane of {model.name}" + (f" with {choices.vehicle.name}" if choices.vehicle else "")
    return analysis.result(section, load, assumptions, warnings)


def check_choices(model: LoadModel, choices: Choices, train_gap: float | None) -> None:
    if choices.vehicle and all(case.vehicle or case.point_loads for case in model.cases):
        raise SolverError(
            f"{model.name} has its own loads, and cannot take the vehicle {choices.vehicle.name}."
        )
    if not min(choices.allowance or 0, choices.axle_factor, choices.uniform_factor) >= 0:
        raise SolverError("The allowance and the factors on a lane's loads cannot be negative.")
    if train_gap is not None and not (model.in_trains and train_gap > 0):
        raise SolverError(
            "A gap between trains must be above zero, and is only for a model that runs in trains."
        )


def check_loaded_lengths(model: LoadModel, layout: Layout) -> None:
    if model.loaded_lengths:
        shortest, longest = layout.loaded_lengths()
        least, greatest = model.loaded_lengths
        if shortest < least * (1 - 1e-9) or longest > greatest * (1 + 1e-9):
            raise SolverDeclinesError(
                f"{model.name} is known only for loaded lengths of {least:.3g} to {greatest:.3g} m, "
                f"and this bridge has {shortest if shortest < least else longest:g} m."
            )


def _partial(vehicles: Iterable[Vehicle]) -> list[str]:
    names = dict.fromkeys(vehicle.name for vehicle in vehicles if vehicle.partial)
    return [f"{name} is only part of a truck: the whole truck may give more." for name in names]


_LANE_CHOICES = {
    "vehicle": "",
    "allowance": "",
    "two_tandems": "",
    "train_gap": "m",
    "axle_factor": "",
    "uniform_factor": "",
    "deck_weight": "kN/m",
    "lanes": "",
    "warn_of_uplift": "",
}

SOLVERS = (
    Solver(
        name="beam_line",
        version="1",
        summary="Peaks and envelopes of one bare vehicle on a simple or continuous beam.",
        inputs={**INPUTS, "vehicle": ""},
        outputs=OUTPUTS,
        run=_beam_line,
        optional=OPTIONAL,
    ),
    Solver(
        name="lane_load",
        version="1",
        summary="Peaks and envelopes of one design lane's load, with its dynamic allowance.",
        inputs={**INPUTS, "model": "", **_LANE_CHOICES},
        outputs=OUTPUTS,
        run=_lane_load,
        optional=OPTIONAL.union(_LANE_CHOICES),
        only_for_warnings=frozenset({"deck_weight", "lanes"}),
    ),
)
