"""Bounds on the ratio of a reference load's effect to another load's, where the section is not known."""

import functools
import itertools
import math
from collections.abc import Iterator

import numpy as np

from bridgecheck_worker.solvers.beam_line import Beam, Effect, LoadCase, Train, moving_load, simple_span
from bridgecheck_worker.solvers.beam_line.beam import COINCIDENT
from bridgecheck_worker.solvers.beam_line.polynomials import Floats
from bridgecheck_worker.solvers.errors import OutsideLimitsError

Load = tuple[LoadCase, ...]

# Lengths are tried from this one, on which every axle stands alone, in steps of this ratio.
_SHORTEST, _STEP = 0.1, 1.02
_LONGEST = 300.0


@functools.lru_cache(maxsize=16_384)
def _effects(load: Load, span: float) -> Floats:
    """The moment and the shear at each fortieth point of a simple span, as far as its middle."""
    if simple_span.handles(load):
        moments, shears = simple_span.greatest_effects(span, load)
    else:
        found = moving_load(Beam([span]), load)
        moments, shears = found.moment_max, found.shear_max
    past_middle = len(moments) // 2 + 1
    return np.concatenate([moments[1:past_middle], shears[:past_middle]])


@functools.lru_cache(maxsize=64)
def _effects_on_steps(load: Load, count: int) -> Floats:
    return np.array([_effects(load, _SHORTEST * _STEP**step) for step in range(count)])


def simple_span_ratios(reference: Load, load: Load, shortest: float, longest: float) -> tuple[float, float]:
    """The least and the greatest ratio of moment or shear, on simple spans of any length between the two."""
    if not 0 <= shortest <= longest <= _LONGEST:
        raise OutsideLimitsError(f"The spans must be in order, and no longer than {_LONGEST:g} m.")
    ends = {max(shortest, _SHORTEST), max(longest, _SHORTEST)}
    ratios = [_effects(reference, span) / _effects(load, span) for span in ends]
    if len(ends) > 1:
        first, last = (math.ceil(math.log(span / _SHORTEST, _STEP)) for span in sorted(ends))
        # Rounded up, so that bridges of many lengths share one table.
        count = math.ceil(last / 110) * 110
        above, below = (_effects_on_steps(one, count)[first:last] for one in (reference, load))
        ratios.append((above / below).ravel())
    every = np.concatenate(ratios)
    return float(every.min()), float(every.max())


@functools.lru_cache(maxsize=256)
def least_ratio_on_any_beam(reference: Load, load: Load) -> float:
    """A ratio that holds for every influence line, and so for any spans, continuity and stiffness.

    The reference leaves off its relieving axles, so its effect is at least that of any one or two of them,
    wherever they can stand. If k such placings, in fractions, put at least as much on every axle's place as
    the load does, the load's effect is at most k times the reference's. A linear programme finds the least k.
    """
    usable = [case for case in reference if case.drop_relieving and case.effects == frozenset(Effect)]
    if not usable or any(case.train.track for case in (*usable, *load)):
        raise OutsideLimitsError("The bound needs axles, and a reference that leaves off those that relieve.")
    return 1 / max(_copies_to_cover(usable, case) for case in load)


def _copies_to_cover(reference: list[LoadCase], covered: LoadCase) -> float:
    from scipy.optimize import linprog  # It is slow to import, and few reviews need it.

    placings = [
        [*loads, case.uniform] for case in reference for loads in _placings(case.train, covered.train)
    ]
    supplied, needed = np.array(placings).T, np.array([*covered.train.loads, covered.uniform])
    found = linprog(np.ones(len(placings)), A_ub=-supplied, b_ub=-needed)
    if not found.success or found.x is None:
        raise OutsideLimitsError("No number of the reference load covers this one.")
    # The answer is checked and scaled, so that the bound does not rest on the programme's tolerance.
    copies = np.maximum(found.x, 0)
    loaded = needed > 0
    return float(copies.sum() * (needed[loaded] / (supplied @ copies)[loaded]).max())


def _placings(reference: Train, covered: Train) -> Iterator[Floats]:
    """What the reference can put on the places of the other's axles, whatever length their gaps take."""
    alone = np.eye(len(covered.loads))
    yield from max(reference.loads) * alone
    for first, second in itertools.combinations(range(len(covered.loads)), 2):
        nearest, furthest = covered.only([first, second]).gaps[0]
        for (least, greatest), loads in zip(reference.gaps, itertools.pairwise(reference.loads), strict=True):
            if least - COINCIDENT <= nearest and furthest <= greatest + COINCIDENT:
                for ahead, behind in (loads, loads[::-1]):
                    yield ahead * alone[first] + behind * alone[second]
