"""Where each girder is checked: at tenth points, on both sides of every change, and at stated distances."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import accumulate
from typing import NamedTuple

import numpy as np

from bridgecheck_rules.model.beam_line import BeamLine
from bridgecheck_rules.model.girder_lines import CheckedGirder, GirderLines
from bridgecheck_rules.places import (
    CheckedSection,
    CheckedSections,
    at_pier,
    in_span,
    joined,
    on_side,
    on_stretch,
)
from bridgecheck_rules.solver import SolverDeclinesError
from bridgecheck_worker.solver_calls.beam_line.layout import Layout, Shape
from bridgecheck_worker.solvers.beam_line import Beam
from bridgecheck_worker.solvers.beam_line.envelope import SectionLines
from bridgecheck_worker.solvers.beam_line.polynomials import Floats

DIVISIONS = 10
# A long truck bends a simple span most about here, by up to 2% more than at any tenth point.
BESIDE_MIDSPAN = 0.45
MOST_SECTIONS = 5000
# As a share of the span, sections nearer than this are one.
_SAME_PLACE = 1e-6


class Cut(NamedTuple):
    """A section of a girder, at a share of its span (from 0)."""

    girder: CheckedGirder
    span: int
    share: float
    stretch: str = ""
    remark: str = ""

    @property
    def length(self) -> float:
        return self.girder.spans[self.span]


class SectionLayout:
    """The sections of all the girders. Girders and simple spans that are alike share influence lines."""

    def __init__(self, lines: GirderLines, from_supports: Sequence[float]) -> None:
        self.lines, self.spans = lines, lines.finished.spans
        self.continuous = lines.finished.continuous and len(self.spans) > 1
        self._starts = list(accumulate(self.spans, initial=0.0))
        self.cuts = [
            cut
            for girder in lines.girders
            for span in range(len(self.spans))
            for cut in self._cuts(girder, span, (*from_supports, *lines.marks[span]))
        ]
        if len(self.cuts) > MOST_SECTIONS:
            raise SolverDeclinesError(
                f"{len(self.cuts)} sections are more than the {MOST_SECTIONS} that one review checks. "
                "Review each unit between expansion joints by itself."
            )
        self.sections = CheckedSections([self._section(cut) for cut in self.cuts])
        self._beams: dict[BeamLine, list[tuple[SectionLines, list[list[int]]]]] = {}

    @property
    def name(self) -> str:
        return f"{len(self.cuts)} sections"

    def _cuts(self, girder: CheckedGirder, span: int, distances: Iterable[float]) -> Iterator[Cut]:
        stated = [one / girder.spans[span] for one in distances if 0 < one <= girder.spans[span] / 2]
        stated += [] if self.continuous else [BESIDE_MIDSPAN]
        shares = sorted({*stated, *(1 - one for one in stated), *(n / DIVISIONS for n in range(DIVISIONS))})
        start, length = self._starts[span], self.spans[span]
        pieces = [
            ((one.start - start) / length, (one.end - start) / length, one.label)
            for one in self.lines.finished.stretches
            if one.span == span + 1
        ]
        for low, high, label in pieces or [(0.0, 1.0, "")]:
            starts_span, ends_span = low < _SAME_PLACE, high > 1 - _SAME_PLACE
            yield Cut(girder, span, 0.0 if starts_span else low, label, "" if starts_span else "after")
            reached = low
            for share in shares:
                if reached + _SAME_PLACE < share < high - _SAME_PLACE:
                    yield Cut(girder, span, reached := share, label)
            yield Cut(girder, span, 1.0 if ends_span else high, label, "" if ends_span else "before")

    def _section(self, cut: Cut) -> CheckedSection:
        number = cut.span + 1
        place = joined(
            on_stretch(number, cut.stretch) if cut.stretch else in_span(number), on_side(cut.girder.side)
        )
        if self.continuous:
            place = joined(place, at_pier(min(max(self.nearer_support(cut), 1), len(self.spans) - 1)))
        label = f"{cut.girder.label}, span {number} at {round(cut.share, 3):g} of its length"
        label += f", just {cut.remark} the change" if cut.remark else ""
        distance = self._starts[cut.span] + cut.share * self.spans[cut.span]
        return CheckedSection(cut.girder.label, number, distance, label, place)

    @staticmethod
    def nearer_support(cut: Cut) -> int:
        """Counted from 0."""
        return cut.span + (cut.share > 0.5)

    def is_pier(self, support: int) -> bool:
        return self.continuous and 0 < support < len(self.spans)

    def on(self, beam: BeamLine, effects: Callable[[SectionLines], Floats]) -> Floats:
        """Some effects at every section, as (effect, section). Each distinct beam is solved once."""
        if beam not in self._beams:
            self._beams[beam] = self._distinct_beams(beam)
        solved = [(effects(lines), copies) for lines, copies in self._beams[beam]]
        found = np.empty((len(solved[0][0]), len(self.cuts)))
        for own, copies in solved:
            for columns in copies:
                found[:, columns] = own
        return found

    def _distinct_beams(self, beam: BeamLine) -> list[tuple[SectionLines, list[list[int]]]]:
        layout = Layout(beam, None, None, None)
        shapes = {girder.label: layout.shapes(girder.spans) for girder in self.lines.girders}
        units: dict[tuple[str, int], list[int]] = {}
        for column, cut in enumerate(self.cuts):
            units.setdefault((cut.girder.label, 0 if self.continuous else cut.span), []).append(column)
        alike: dict[tuple[Shape, tuple[int, ...], tuple[float, ...]], list[list[int]]] = {}
        for (label, unit), columns in units.items():
            spans = tuple(self.cuts[one].span - unit for one in columns)
            shares = tuple(self.cuts[one].share for one in columns)
            alike.setdefault((shapes[label][unit], spans, shares), []).append(columns)
        return [(_lines(*key), copies) for key, copies in alike.items()]


def _lines(shape: Shape, spans: tuple[int, ...], shares: tuple[float, ...]) -> SectionLines:
    beam, span = Beam(*shape), np.array(spans)
    return SectionLines(beam, span, beam.supports[span] + np.array(shares) * beam.spans[span])
