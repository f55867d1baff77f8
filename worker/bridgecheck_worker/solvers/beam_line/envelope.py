"""Envelopes and peaks of any beam under any load cases, from influence lines."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from bridgecheck_worker.solvers.beam_line.beam import COINCIDENT, Beam, Indices
from bridgecheck_worker.solvers.beam_line.influence import (
    Lines,
    deflection_lines,
    moment_lines,
    reaction_lines,
    shear_lines,
)
from bridgecheck_worker.solvers.beam_line.loads import Effect, LoadCase, Placement
from bridgecheck_worker.solvers.beam_line.polynomials import Floats
from bridgecheck_worker.solvers.beam_line.results import Envelopes, LocalPeaks, Peak
from bridgecheck_worker.solvers.beam_line.sweep import worst_in_separate_spans, worst_position
from bridgecheck_worker.solvers.errors import SolverError

LinesAt = Callable[[Beam, Indices, Floats], Lines]

DIVISIONS = 40
# Axle passings (lines × knots × axles) that are worked at once, and that one case may need in all.
_BATCH = 40_000
_MOST_PASSINGS = 6_000_000
# Each narrowing splits the cells near the peak in 15, which divides the peak's shortfall by 225.
_SPLIT = 15
_FINEST_CELL = 1.2e-4
_MOST_CELLS = 16
_STRETCHES_AT_ONCE = 8


class Worst:
    """The greatest effect on each line over all the cases, and the means to say what gave it."""

    def __init__(
        self, beam: Beam, cases: Sequence[LoadCase], lines: Lines, effects: Indices, span: Indices, x: Floats
    ) -> None:
        self.beam, self.cases, self.lines, self.span, self.x = beam, cases, lines, span, x
        self.values = np.zeros(len(lines))
        self._case = np.zeros(len(lines), dtype=np.intp)
        self._positions = np.full((len(lines), max(len(case.train.loads) for case in cases)), np.nan)
        for index, case in enumerate(cases):
            applies = np.array([effect in case.effects for effect in Effect])[effects]
            self._load(index, np.flatnonzero(applies))

    def _load(self, index: int, rows: Indices) -> None:
        case = self.cases[index]
        axles = len(case.train.loads)
        passings = self.lines.knots.shape[1] * axles
        # A row of vehicles is swept once for each number of them that may close up.
        vehicles = sum(map(case.train.is_open_at, range(axles)))
        if passings * len(rows) * (vehicles + 1) / 2 > _MOST_PASSINGS:
            stepped = "" if self.beam.is_prismatic else f" of {len(self.beam.stretches)} stretches"
            raise SolverError(
                f"{axles} axles on {self.beam.count} spans{stepped} are too large a model for the beam line."
            )
        noise = 1e-7 * (sum(case.train.loads) + case.uniform)
        size = max(1, _BATCH // passings)
        for start in range(0, len(rows), size):
            batch = rows[start : start + size]
            lines = (self.lines.adverse if case.drop_relieving else self.lines)[batch]
            if case.separate_spans:
                values, positions = worst_in_separate_spans(self.beam, lines, case.train)
            else:
                values, positions = worst_position(lines, case.train)
            if case.uniform:
                values += case.uniform * self.lines.adverse.piece_areas[batch].sum(axis=1)
            # Rounding neither makes an effect out of nothing, nor breaks a tie against the earlier case.
            better = values > np.maximum(self.values[batch] * (1 + 1e-10), noise)
            won = batch[better]
            self.values[won], self._case[won] = values[better], index
            self._positions[won, :axles] = positions[better]

    def peak(self, rows: Indices) -> Peak:
        """The greatest of these lines; of equals, the first."""
        row = int(rows[np.argmax(self.values[rows] >= self.values[rows].max() * (1 - 1e-10))])
        case = self.cases[self._case[row]]
        placement = self._placement(row, case) if self.values[row] > 0 else Placement()
        return Peak(float(self.values[row]), float(self.x[row]), int(self.span[row]), case.name, placement)

    def each(self, rows: Indices) -> tuple[Peak, ...]:
        return tuple(map(self.peak, rows[:, None]))

    def _placement(self, row: int, case: LoadCase) -> Placement:
        train = case.train
        places = self._positions[row, : len(train.loads)]
        # A line may jump at an end of the beam. Where that relieves, an axle there stands just off.
        ends = np.array([COINCIDENT, self.beam.length - COINCIDENT])
        inset = 2 * COINCIDENT * (self.lines[row : row + 1].at(ends[None])[0] < -0.5)
        whole = [(float(inset[0]), self.beam.length - float(inset[1]))]
        adverse = self._adverse_lengths(row) if case.uniform or case.drop_relieving else whole
        patches = [(start, end, case.uniform) for start, end in adverse if case.uniform]
        points = []
        for place, load in zip(places.tolist(), train.loads, strict=True):
            for start, end in adverse if case.drop_relieving else whole:
                start, end = max(place - train.track / 2, start), min(place + train.track / 2, end)
                if train.track and start < end:
                    patches.append((start, end, load / train.track))
                elif load and not train.track and start <= end + COINCIDENT:
                    points.append((end, load))
        return Placement(tuple(sorted(points)), tuple(patches))

    def _adverse_lengths(self, row: int) -> list[tuple[float, float]]:
        knots = self.lines.adverse.knots[row].tolist()
        lengths: list[tuple[float, float]] = []
        for piece in np.flatnonzero(self.lines.adverse.pieces[:, row].any(axis=0)):
            start, end = knots[piece], knots[piece + 1]
            if lengths and start - lengths[-1][1] < COINCIDENT:
                start = lengths.pop()[0]
            if end - start > COINCIDENT:
                lengths.append((start, end))
        return lengths


def envelopes(beam: Beam, cases: Sequence[LoadCase]) -> Envelopes:
    span, x = _grid(beam)
    supports = np.arange(beam.count + 1)
    at_pier = (supports > 0) & (supports < beam.count)
    sections = _Sections(beam, cases, span, x)
    bearings = _bearings(beam, cases)
    # Downward loads make the moment concave along a span, so shear and hogging peak at its ends.
    starts = np.searchsorted(span, supports[:-1])
    ends = np.append(starts[1:], len(x)) - 1
    faces = np.column_stack([sections.shear_max[starts], sections.shear_min[ends]]).ravel()
    worst = sections.worst
    peaks = {
        "moment": _narrowed(
            beam, cases, moment_lines, Effect.SAGGING, [_Search(span, x, worst.values[sections.sagging])]
        )[0],
        "shear": worst.peak(faces),
        "shear_end": worst.peak(faces[[0, -1]]),
        "reaction": bearings.peak(supports),
        "reaction_end": bearings.peak(supports[~at_pier]),
    }
    if beam.count > 1:
        peaks["moment_pier"] = worst.peak(sections.hogging[ends[:-1]])
        peaks["shear_pier"] = worst.peak(faces[1:-1])
        peaks["reaction_pier"] = bearings.peak(supports[at_pier])
        peaks["uplift"] = bearings.peak(supports + len(supports))
    sagging, hogging, shear_max, shear_min = worst.values.reshape(4, -1)
    return Envelopes(x, sagging, -hogging, shear_max, -shear_min, peaks)


def local_peaks(beam: Beam, cases: Sequence[LoadCase]) -> LocalPeaks:
    """The peaks of every stretch, span and support."""
    faces = _Sections(beam, cases, np.repeat(np.arange(beam.count), 2), np.repeat(beam.supports, 2)[1:-1])
    bearings = _bearings(beam, cases)
    supports = np.arange(beam.count + 1)
    return LocalPeaks(
        sagging=_sagging_on_stretches(beam, cases),
        hogging=faces.worst.each(faces.hogging[1:-1:2]),
        # At one end of a short span, the reversed shear from a long neighbour may be the greater.
        shears=tuple(map(faces.worst.peak, np.column_stack([faces.shear_max, faces.shear_min]))),
        reactions=bearings.each(supports),
        uplifts=bearings.each(supports + len(supports)),
    )


def deflections(beam: Beam, cases: Sequence[LoadCase]) -> tuple[Floats, list[Peak]]:
    """The envelope of the downward deflection and each span's peak, times the flexural rigidity."""
    span, x = _grid(beam)
    values = _worst_of(beam, cases, deflection_lines, Effect.DEFLECTION, span, x).values
    return values, [
        _narrowed(
            beam, cases, deflection_lines, Effect.DEFLECTION, [_Search(span[own], x[own], values[own])]
        )[0]
        for own in span == np.arange(beam.count)[:, None]
    ]


def at_section(beam: Beam, cases: Sequence[LoadCase], position: float) -> dict[str, Peak]:
    """The peaks at one section. At a pier, the shear is that of the worse face."""
    span = beam.spans_at(position)
    x = np.clip(position, beam.supports[span], beam.supports[span + 1])
    sections = _Sections(beam, cases, span, x)
    return {
        "section_sagging": sections.worst.peak(sections.sagging),
        "section_hogging": sections.worst.peak(sections.hogging),
        "section_shear": sections.worst.peak(np.append(sections.shear_max, sections.shear_min)),
    }


class SectionLines:
    """The influence lines of some sections, to load many times: for sagging, hogging and shear both ways."""

    def __init__(self, beam: Beam, span: Indices, x: Floats) -> None:
        self.beam, self.span, self.x = beam, np.tile(span, 4), np.tile(x, 4)
        moment, shear = moment_lines(beam, span, x), shear_lines(beam, span, x)
        self.lines = Lines.joined([moment, -moment, shear, -shear])
        self.effects = np.repeat([Effect.SAGGING, Effect.HOGGING, Effect.SHEAR, Effect.SHEAR], len(x))
        near_a_pier = np.flatnonzero(moment.piece_areas.sum(axis=1) < -COINCIDENT)
        self.effects[len(x) + near_a_pier] = Effect.PIER_HOGGING

    def worst(self, cases: Sequence[LoadCase]) -> Worst:
        return Worst(self.beam, cases, self.lines, self.effects, self.span, self.x)

    def envelope(self, cases: Sequence[LoadCase]) -> Floats:
        """The four sizes at each section."""
        return (self.worst(cases).values if cases else np.zeros(len(self.x))).reshape(4, -1)

    def patterned(self) -> Floats:
        """The same under a unit load that covers only where it adds."""
        areas: Floats = self.lines.adverse.piece_areas.sum(axis=1)
        return areas.reshape(4, -1)

    def uniform(self) -> Floats:
        """The signed moment and shear under a unit load on every span."""
        areas: Floats = self.lines.piece_areas.sum(axis=1)
        return areas.reshape(4, -1)[::2]


class _Sections:
    """Both bounds of moment and shear at some sections, with the rows of `worst` that hold each."""

    def __init__(self, beam: Beam, cases: Sequence[LoadCase], span: Indices, x: Floats) -> None:
        self.sagging, self.hogging, self.shear_max, self.shear_min = np.arange(4 * len(x)).reshape(4, -1)
        self.worst = SectionLines(beam, span, x).worst(cases)


def _bearings(beam: Beam, cases: Sequence[LoadCase]) -> Worst:
    """The reaction of each support, and then the uplift of each."""
    reactions, supports = reaction_lines(beam), np.arange(beam.count + 1)
    pressing = np.where((supports > 0) & (supports < beam.count), Effect.PIER_REACTION, Effect.END_REACTION)
    return Worst(
        beam,
        cases,
        Lines.joined([reactions, -reactions]),
        np.append(pressing, [Effect.UPLIFT] * len(supports)),
        np.tile(np.minimum(supports, beam.count - 1), 2),
        np.tile(beam.supports, 2),
    )


def _divisions(beam: Beam) -> int:
    return DIVISIONS if beam.count <= 5 else DIVISIONS // 2 if beam.count <= 10 else DIVISIONS // 4


def _grid(beam: Beam) -> tuple[Indices, Floats]:
    x = np.linspace(beam.supports[:-1], beam.supports[1:], _divisions(beam) + 1, axis=1)
    return np.repeat(np.arange(beam.count), x.shape[1]), x.ravel()


def _worst_of(
    beam: Beam, cases: Sequence[LoadCase], lines_at: LinesAt, effect: Effect, span: Indices, x: Floats
) -> Worst:
    return Worst(beam, cases, lines_at(beam, span, x), np.full(len(x), effect), span, x)


@dataclass(frozen=True)
class _Search:
    """An envelope's values at some sections, and the bounds within which its peak is sought."""

    span: Indices
    x: Floats
    values: Floats
    low: float = -math.inf
    high: float = math.inf

    def closer(self, beam: Beam, cell: float) -> "_Search":
        """Finer sections, not yet worked, in every cell that could still hold the peak."""
        # A parabola over the span falls by cell² of its height in half a cell; allow eight times that.
        near = np.argsort(-self.values, kind="stable")[:_MOST_CELLS]
        near = np.sort(near[self.values[near] >= self.values[near[0]] * (1 - 8 * cell**2)])
        steps = np.tile(np.arange(_SPLIT) - _SPLIT // 2, len(near))
        span = np.repeat(self.span[near], _SPLIT)
        x = np.repeat(self.x[near], _SPLIT) + steps * (cell / _SPLIT) * beam.spans[span]
        x = x.clip(beam.supports[span], beam.supports[span + 1]).clip(self.low, self.high)
        # Within one stretch, sections that its ends have pressed together are worked once.
        if math.isfinite(self.low):
            x = np.array(sorted(set(x.tolist())))  # np.unique would import all of numpy.ma
            span = span[: len(x)]
        return replace(self, span=span, x=x, values=np.zeros(len(x)))


def _sagging_on_stretches(beam: Beam, cases: Sequence[LoadCase]) -> tuple[Peak, ...]:
    searches = []
    for stretch in beam.stretches:
        low, high = beam.ends_of(stretch)
        x = np.linspace(low, high, math.ceil((stretch.end - stretch.start) * _divisions(beam)) + 1)
        searches.append(_Search(np.full(len(x), stretch.span), x, np.zeros(len(x)), low, high))
    peaks = []
    for first in range(0, len(searches), _STRETCHES_AT_ONCE):
        some = searches[first : first + _STRETCHES_AT_ONCE]
        worst, rows = _worked(beam, cases, moment_lines, Effect.SAGGING, some)
        some = [replace(one, values=worst.values[own]) for one, own in zip(some, rows, strict=True)]
        peaks += _narrowed(beam, cases, moment_lines, Effect.SAGGING, some)
    return tuple(peaks)


def _worked(
    beam: Beam, cases: Sequence[LoadCase], lines_at: LinesAt, effect: Effect, searches: Sequence[_Search]
) -> tuple[Worst, list[Indices]]:
    """The sections of all the searches in one sweep, and the rows that belong to each."""
    span, x = np.concatenate([one.span for one in searches]), np.concatenate([one.x for one in searches])
    rows = np.split(np.arange(len(x)), np.cumsum([len(one.x) for one in searches[:-1]], dtype=int))
    return _worst_of(beam, cases, lines_at, effect, span, x), rows


def _narrowed(
    beam: Beam, cases: Sequence[LoadCase], lines_at: LinesAt, effect: Effect, searches: Sequence[_Search]
) -> list[Peak]:
    """Close in on the section of each search's peak."""
    cell = 1 / _divisions(beam)
    while True:
        searches = [one.closer(beam, cell) for one in searches]
        cell /= _SPLIT
        worst, rows = _worked(beam, cases, lines_at, effect, searches)
        if cell <= _FINEST_CELL:
            return [worst.peak(own) for own in rows]
        searches = [replace(one, values=worst.values[own]) for one, own in zip(searches, rows, strict=True)]
