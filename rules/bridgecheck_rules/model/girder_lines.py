"""The girders whose strength is checked one by one, and the places at which their details change."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Literal

from bridgecheck_rules.model.beam_line import BeamLine, beam_line, girder_offsets
from bridgecheck_rules.model.cross_section import SIDES, Across, Side
from bridgecheck_rules.model.dead_loads import exterior_slab_width
from bridgecheck_rules.model.girders import Along
from bridgecheck_rules.model.quantity import Quantity, derive
from bridgecheck_rules.model.supports import SupportLines, Supports

# Each is a distance from both bearings of a span.
_DETAIL_CHANGES = ("strands.harp_distance", "strands.debonded_length", "stirrups.end_length")


@dataclass(frozen=True)
class CheckedGirder:
    """A girder, or a strip of a slab. `slab_width` is of the deck that is nearer to it than to another."""

    label: str
    position: Literal["interior", "exterior"]
    side: Side
    spans: tuple[float, ...]
    slab_width: float


@dataclass(frozen=True)
class GirderLines:
    """`bare` is the beam before the slab sets. `marks` are, for each span, distances from its bearings."""

    girders: tuple[CheckedGirder, ...]
    finished: BeamLine
    bare: BeamLine
    marks: tuple[tuple[float, ...], ...]

    @property
    def name(self) -> str:
        return f"girders of {self.finished.name}"


def girder_lines(supports: SupportLines, across: Across, along: Along) -> Quantity[GirderLines]:
    def lines(beam: BeamLine, girders: tuple[CheckedGirder, ...]) -> GirderLines:
        marks = tuple(_marks(along, span) for span in range(1, len(beam.spans) + 1))
        return GirderLines(girders, beam, _bare(beam, along), marks)

    return derive(lines, beam_line(supports, across, along), _girders(supports, across))


def _girders(supports: SupportLines, across: Across) -> Quantity[tuple[CheckedGirder, ...]]:
    placed = supports.record(), girder_offsets(across)
    if across.is_slab:
        return derive(lambda *parts: tuple(_strips(*parts)), *placed)
    outer = (exterior_slab_width(across, side) for side in SIDES)
    return derive(lambda *parts: tuple(_distinct_girders(*parts)), *placed, *outer)


def _strips(supports: Supports, offsets: tuple[float, ...]) -> Iterator[CheckedGirder]:
    edges = [supports.spans_at(offset) for offset in (offsets[0], offsets[-1])]
    for side, spans in zip(SIDES, edges[: 1 if supports.are_parallel else 2], strict=False):
        label = "interior strip" if supports.are_parallel else f"{side} interior strip"
        yield CheckedGirder(label, "interior", side, spans, 0.0)
    for side, spans in zip(SIDES, edges, strict=True):
        yield CheckedGirder(f"{side} edge strip", "exterior", side, spans, 0.0)


def _distinct_girders(
    supports: Supports, offsets: tuple[float, ...], *outer_widths: float
) -> Iterator[CheckedGirder]:
    """Of the interior girders with one width of slab, the first serves, and the last if its spans differ."""
    by_width: dict[float, list[int]] = {}
    bays = [after - before for before, after in pairwise(offsets)]
    for index, both in enumerate(pairwise(bays), start=1):
        by_width.setdefault(round(sum(both) / 2, 9), []).append(index)
    chosen = {
        index: width
        for width, alike in by_width.items()
        for index in (alike[:1] if supports.are_parallel else (alike[0], alike[-1]))
    }
    for index, width in sorted(chosen.items()):
        label = f"interior girder {index + 1}" if len(chosen) > 1 else "interior girder"
        side = SIDES[index >= len(offsets) / 2]
        yield CheckedGirder(label, "interior", side, supports.spans_at(offsets[index]), width)
    for side, offset, width in zip(SIDES, (offsets[0], offsets[-1]), outer_widths, strict=True):
        yield CheckedGirder(f"{side} exterior girder", "exterior", side, supports.spans_at(offset), width)


def _bare(finished: BeamLine, along: Along) -> BeamLine:
    """Where the bare girder's inertia is not known, the finished stiffnesses stand."""
    inertias = [piece.section.inertia for piece in along.pieces.value or ()]
    if not all(one.known for one in inertias):
        return finished
    stretches = zip(finished.stretches, inertias, strict=True)
    return replace(
        finished,
        stretches=tuple(replace(one, stiffness=own.need() / inertias[0].need()) for one, own in stretches),
    )


def _marks(along: Along, span: int) -> tuple[float, ...]:
    sections = [one.section for one in along.pieces.value or () if one.span == span] or [along.base.section]
    stated = (along.stated_on(section, name).value for section in sections for name in _DETAIL_CHANGES)
    return tuple(sorted(set(filter(None, stated))))
