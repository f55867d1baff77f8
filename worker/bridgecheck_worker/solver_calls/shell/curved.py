"""What factors for one truck and for equal loads miss on a curve, where a load's place sets its torque."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from bridgecheck_worker.solver_calls.shell.describing import Deck
from bridgecheck_worker.solver_calls.shell.weights import Weights
from bridgecheck_worker.solvers.shell.bounds import Bounds, DeadLoad, Reading
from bridgecheck_worker.solvers.shell.factors import Distribution
from bridgecheck_worker.solvers.shell.readings import by_section, readings
from bridgecheck_worker.solvers.traffic.factors import Factors
from bridgecheck_worker.solvers.traffic.lanes import DEAD, LiveLoad


def weighed(deck: Deck, distribution: Distribution, weights: Weights) -> Iterator[Factors]:
    """Each girder's force under the true dead load, over the beam line's under the mean girder's load."""
    has_stages = not deck.is_built_whole and bool(distribution.bare_factors)
    stages = [Bounds(distribution, [], weights.by_stage(on_bare=one)) for one in {False, has_stages}]
    # Girders that cannot be modelled bare carry at least their own load.
    least = (
        0.0 if deck.is_built_whole or has_stages else weights.own.on_girders / weights.own.on_girders.mean()
    )
    for factors in distribution.factors:
        if factors.state == DEAD and not factors.place.in_web:
            forces = np.array([stage.dead(_reading(factors)) for stage in stages])
            shares = forces.reshape(-1, len(factors.values)).max(axis=0) / factors.beam_line
            yield replace(factors, values=np.maximum(shares / weights.on_mean_girder, least))


def live_shears(distribution: Distribution, live: Sequence[LiveLoad]) -> Iterator[Factors]:
    """In kN. A lane load twists a span far more than a truck beside the support does."""
    bounds = Bounds(distribution, live, DeadLoad())
    for factors in distribution.factors:
        place, members = factors.place, len(factors.values)
        if (place.effect, factors.state, place.in_web) == ("shear", "uls", False):
            yield replace(factors, values=bounds.greatest(_reading(factors), *place.reach, np.eye(members)))


def _reading(factors: Factors) -> Reading:
    girders = range(len(factors.values))
    return lambda forces: by_section([readings(forces, girder, factors.place) for girder in girders])
