"""Vehicles and load models, restated as the beam line's load cases."""

import functools
import itertools
import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

from bridgecheck_rules.solver import SolverDeclinesError, SolverNeedsInputError
from bridgecheck_rules.vehicles import LaneCase, LoadModel, Vehicle
from bridgecheck_worker.solvers.beam_line import Effect, LoadCase, Train

_MOST_AXLE_GROUPS = 150
_EFFECTS = {
    "all": frozenset(Effect),
    "bending": frozenset({Effect.SAGGING, Effect.HOGGING, Effect.PIER_HOGGING, Effect.DEFLECTION}),
    "shear": frozenset({Effect.SHEAR, Effect.END_REACTION, Effect.PIER_REACTION, Effect.UPLIFT}),
    "pier_moment": frozenset({Effect.HOGGING, Effect.PIER_HOGGING}),
    "piers": frozenset({Effect.PIER_HOGGING, Effect.PIER_REACTION}),
}


@dataclass(frozen=True)
class Choices:
    """What a rule file may decide about a load model."""

    vehicle: Vehicle | None = None
    allowance: float | None = None
    two_tandems: bool = False
    axle_factor: float = 1.0
    uniform_factor: float = 1.0


def train_of(vehicle: Vehicle) -> Train:
    gaps = tuple(zip(vehicle.gaps, vehicle.longest_gaps or vehicle.gaps, strict=True))
    return Train(vehicle.axles, gaps, vehicle.track_length or 0.0)


def chosen_cases(model: LoadModel, choices: Choices, has_piers: bool) -> list[LaneCase]:
    """The model's cases that apply, each with its vehicle."""
    cases = []
    for case in model.cases:
        if (case.only_with and not choices.two_tandems) or (
            case.effects.startswith("pier") and not has_piers
        ):
            continue
        if not (case.vehicle or case.point_loads):
            if not (vehicle := choices.vehicle or model.vehicle):
                raise SolverNeedsInputError("vehicle")
            case = case.model_copy(update={"vehicle": vehicle})
        cases.append(case)
    if not cases:
        raise SolverDeclinesError(
            f"No case of {model.name} applies to this bridge. It loads only continuous spans."
        )
    return cases


@functools.lru_cache(maxsize=256)
def load_cases(model: LoadModel, choices: Choices, has_piers: bool) -> tuple[LoadCase, ...]:
    return tuple(one for case in chosen_cases(model, choices, has_piers) for one in _expanded(case, choices))


def in_trains(cases: tuple[LoadCase, ...], gap: float, length: float) -> tuple[LoadCase, ...]:
    """The cases, and each again with as many vehicles as can stand on `length` at once."""
    trains = []
    for case in cases:
        vehicles = math.ceil((length + case.train.length) / (case.train.length + gap))
        if gap < length and vehicles > 1:
            trains.append(
                replace(case, name=f"{case.name}, repeated", train=case.train.convoy(vehicles, gap))
            )
    return (*cases, *trains)


def _expanded(case: LaneCase, choices: Choices) -> Iterator[LoadCase]:
    """The case with its allowance, and again for each group of axles that has an allowance of its own."""
    allowance = case.allowance if choices.allowance is None else choices.allowance
    if case.allowance_on == "nothing":
        allowance = 0.0
    elif allowance is None:
        raise SolverNeedsInputError("allowance")
    train = _train(case).scaled(case.factor * case.axle_factor * choices.axle_factor)
    uniform = case.uniform * case.factor * choices.uniform_factor
    if case.allowance_on == "all":
        uniform *= 1 + allowance

    def load_case(name: str, acting: Train, extra: float) -> LoadCase:
        return LoadCase(
            name=f"{name} with an allowance of {extra:.3g}" if extra else name,
            train=acting.scaled(1 + extra),
            uniform=uniform,
            drop_relieving=case.drop_relieving,
            separate_spans=len(case.point_loads) > 1,
            effects=_EFFECTS[case.effects],
        )

    yield load_case(case.name, train, allowance)
    if choices.allowance is None:
        for axles, extra in _groups(case, train):
            numbers = ", ".join(str(axle + 1) for axle in axles)
            yield load_case(f"{case.name}, axle{'s' * (len(axles) > 1)} {numbers}", train.only(axles), extra)


def _train(case: LaneCase) -> Train:
    if case.vehicle is None:
        return Train(case.point_loads, ((1.0, math.inf),) * (len(case.point_loads) - 1))
    train = train_of(case.vehicle)
    return train if case.headway is None else train.convoy(2, case.headway, case.longest_headway or math.inf)


def _groups(case: LaneCase, train: Train) -> Iterator[tuple[tuple[int, ...], float]]:
    count = len(train.loads)
    for group in case.groups:
        if group.axles and max(group.axles) <= count:
            yield tuple(sorted(axle - 1 for axle in group.axles)), group.allowance
        elif group.count == 1:
            yield (train.loads.index(max(train.loads)),), group.allowance
        elif group.count:
            if math.comb(count, group.count) > _MOST_AXLE_GROUPS:
                raise SolverDeclinesError(
                    f"A vehicle of {count} axles has too many groups to give each its allowance."
                )
            for axles in itertools.combinations(range(count), group.count):
                yield axles, group.allowance
