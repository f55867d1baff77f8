"""Axles and a uniform load on one simple span, in closed form. It is the common case, so it is kept quick.

Both influence lines are straight on each side of the section, so some axle always stands on it.
"""

import functools
import itertools
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from bridgecheck_worker.solvers.beam_line.beam import COINCIDENT, Indices
from bridgecheck_worker.solvers.beam_line.envelope import DIVISIONS
from bridgecheck_worker.solvers.beam_line.loads import Effect, LoadCase, Placement
from bridgecheck_worker.solvers.beam_line.polynomials import Floats
from bridgecheck_worker.solvers.beam_line.results import Envelopes, Peak

# The table of axle runs grows as the cube of this; longer trains go to the influence lines.
_MOST_AXLES = 32
_SHARES = np.linspace(0, 1, DIVISIONS + 1)


@dataclass(frozen=True)
class _Stances:
    """Each way of standing an axle on a section. Rows are stances; short trains are padded with no load."""

    case: Indices
    offsets: Floats
    loads: Floats
    axles: Indices
    uniform: Floats
    # The loads that act behind the section, where they relieve its shear.
    relieving: Floats


def handles(cases: Sequence[LoadCase]) -> bool:
    return not any(
        case.train.track
        or case.separate_spans
        or len(case.train.loads) > _MOST_AXLES
        or (Effect.SHEAR in case.effects) != (Effect.END_REACTION in case.effects)
        for case in cases
    ) and all(any(effect in case.effects for case in cases) for effect in (Effect.SAGGING, Effect.SHEAR))


def greatest_effects(span: float, cases: tuple[LoadCase, ...]) -> tuple[Floats, Floats]:
    """The moment and the shear at each section, without the peaks and their placings."""
    moments, shears = _by_stance(span, cases)
    return moments.max(axis=0), np.maximum(shears.max(axis=0), 0)


def _by_stance(span: float, cases: tuple[LoadCase, ...]) -> tuple[Floats, Floats]:
    x = span * _SHARES
    rest = span - x

    bending = _stances(cases, Effect.SAGGING)
    offsets = bending.offsets[:, :, None]
    ordinates = np.maximum(np.minimum((x + offsets) * rest, (rest - offsets) * x), 0)
    moments = (bending.loads[:, None] @ ordinates)[:, 0] / span + bending.uniform[:, None] * (x * rest / 2)

    shearing = _stances(cases, Effect.SHEAR)
    offsets = shearing.offsets[:, :, None]
    ahead = np.where(offsets >= 0, np.maximum(rest - offsets, 0), 0)
    behind = np.maximum(x + offsets, 0)
    shears = (shearing.loads[:, None] @ ahead - shearing.relieving[:, None] @ behind)[:, 0] / span
    shears += shearing.uniform[:, None] * (rest**2 / (2 * span))
    return moments, shears


def envelopes(span: float, cases: tuple[LoadCase, ...]) -> Envelopes:
    x, shearing = span * _SHARES, _stances(cases, Effect.SHEAR)
    moments, shears = _by_stance(span, cases)
    row = _first_greatest(shears[:, 0])
    shear = _peak(float(shears[row, 0]), 0.0, span, cases, shearing, row)
    peaks = dict.fromkeys(("shear", "shear_end", "reaction", "reaction_end"), shear)
    # Every train runs both ways, so the least shear mirrors the greatest.
    shear_max = np.maximum(shears.max(axis=0), 0)
    peaks = {"moment": _greatest_moment(span, cases), **peaks}
    return Envelopes(x, moments.max(axis=0), np.zeros_like(x), shear_max, -shear_max[::-1], peaks)


def _greatest_moment(span: float, cases: tuple[LoadCase, ...]) -> Peak:
    """Barré's theorem, with a uniform load, for each run of axles that might be the ones on the span.

    The moment under a run is a parabola in the section's position. A wrong run can only read low:
    it leaves out an axle that is on the span, or counts one beyond a support as negative.
    """
    stances = _stances(cases, Effect.SAGGING)
    row, weight, first_moment, moment_behind = _runs(cases)
    curvature = weight / span + stances.uniform[row] / 2
    slope = curvature * span - first_moment / span
    x = np.clip(slope / np.where(curvature, 2 * curvature, 1), 0, span)
    moments = x * (slope - curvature * x) + moment_behind
    best = _first_greatest(moments)
    return _peak(float(moments[best]), float(x[best]), span, cases, stances, int(row[best]))


def _first_greatest(values: Floats) -> int:
    """On a tie the earlier case stands, whatever the rounding."""
    return int(np.argmax(values >= values.max() * (1 - 1e-10)))


def _peak(
    value: float, section: float, span: float, cases: Sequence[LoadCase], stances: _Stances, row: int
) -> Peak:
    case = cases[stances.case[row]]
    axles = zip((section + stances.offsets[row]).tolist(), stances.loads[row].tolist(), strict=True)
    points = tuple((min(x, span), load) for x, load in axles if load and 0 <= x <= span + COINCIDENT)
    patches = ((0.0, span, case.uniform),) if case.uniform else ()
    return Peak(value, section, 0, case.name, Placement(points, patches))


@functools.lru_cache(maxsize=128)
def _stances(cases: tuple[LoadCase, ...], effect: Effect) -> _Stances:
    found: dict[tuple[int, tuple[float, ...], tuple[float, ...]], None] = {}
    for index, case in enumerate(cases):
        for train in (case.train, case.train.reversed()) if effect in case.effects else ():
            cuts = filter(train.is_open_at, range(len(train.loads) + 1))
            for start, end in itertools.combinations(cuts, 2):
                for layout in train.layouts(start, end):
                    for axle in layout:
                        found[index, tuple(offset - axle for offset in layout), train.loads[start:end]] = None
    offsets, loads = np.zeros((2, len(found), max(len(stance[2]) for stance in found)))
    for row, (_, own_offsets, own_loads) in enumerate(found):
        offsets[row, : len(own_loads)], loads[row, : len(own_loads)] = own_offsets, own_loads
    index_of = np.array([stance[0] for stance in found])
    uniform = np.array([case.uniform for case in cases], dtype=float)[index_of]
    whole = np.array([not case.drop_relieving for case in cases])[index_of]
    axles = np.array([len(stance[2]) for stance in found])
    return _Stances(index_of, offsets, loads, axles, uniform, loads * (offsets < 0) * whole[:, None])


@functools.lru_cache(maxsize=64)
def _runs(cases: tuple[LoadCase, ...]) -> tuple[Indices, Floats, Floats, Floats]:
    """Each run of axles through the section: its stance, weight, first moment, and that of its rear part."""
    stances = _stances(cases, Effect.SAGGING)
    offsets, loads = stances.offsets, stances.loads
    real = np.arange(loads.shape[1]) < stances.axles[:, None]
    behind, ahead = (offsets <= 0) & real, (offsets >= 0) & real
    row, first, last = np.nonzero(behind[:, :, None] & ahead[:, None, :])
    terms = np.array([loads, loads * offsets, loads * np.minimum(offsets, 0)])
    running = terms.cumsum(axis=2)
    weight, first_moment, moment_behind = running[:, row, last] - (running - terms)[:, row, first]
    return row, weight, first_moment, moment_behind
