"""The bridge as one beam: its spans, how its stiffness varies, and each girder's own length."""

from dataclasses import dataclass
from itertools import accumulate
from typing import Literal

from bridgecheck_rules.model.cross_section import SIDES, Across, Side
from bridgecheck_rules.model.girder_section import GirderSection
from bridgecheck_rules.model.girders import Along, Piece
from bridgecheck_rules.model.quantity import Quantity, derive, first, lacking, resting_on
from bridgecheck_rules.model.supports import SupportLines, Supports


@dataclass(frozen=True)
class Stretch:
    """A piece of the beam. Its `stiffness` is a multiple of the first stretch's."""

    span: int
    start: float
    end: float
    label: str
    stiffness: float


@dataclass(frozen=True)
class GirderLine:
    """An exterior girder, or the interior one beside it."""

    girder: Literal["interior", "exterior"]
    side: Side
    spans: tuple[float, ...]


@dataclass(frozen=True)
class BeamLine:
    """`stretches` are empty where the section is constant, and `lines` where every girder has `spans`."""

    spans: tuple[float, ...]
    continuous: bool
    stretches: tuple[Stretch, ...] = ()
    lines: tuple[GirderLine, ...] = ()

    @property
    def name(self) -> str:
        return f"[{', '.join(f'{span:.4g}' for span in self.spans)}] m{', continuous' * self.continuous}"


def beam_line(supports: SupportLines, across: Across, along: Along) -> Quantity[BeamLine]:
    return derive(
        BeamLine, supports.spans, supports.continuous, _stretches(across, along), _lines(supports, across)
    )


def deck_rigidity(across: Across, along: Along) -> Quantity[float]:
    """At the first support."""
    pieces = along.pieces.value
    return rigidity_with(
        across, along, pieces[0].section if pieces and not across.is_slab else along.base.section
    )


def rigidity_with(across: Across, along: Along, section: GirderSection) -> Quantity[float]:
    """EI of the whole cross-section where the girders have this section, uncracked, in kN·m²."""
    materials = along.materials
    if across.is_slab:
        if across.kind != "slab":
            return lacking("bridge.girders.inertia")
        parts = materials.deck_modulus, across.width, section.slab_thickness
        return derive(lambda modulus, width, thickness: 1000 * modulus * width * thickness**3 / 12, *parts)
    inertia = section.inertia_with_slab(_mean_slab_width(across))
    if _acts_alone(along, section) or (across.kind == "shear_connected" and not section.slab_thickness.known):
        inertia = section.inertia
    return derive(
        lambda modulus, one, count: 1000 * modulus * one * count, materials.modulus, inertia, across.count
    )


def _acts_alone(along: Along, section: GirderSection) -> bool:
    """A deck that is not concrete, and only rests on the girder, adds nothing to its stiffness."""
    return not along.materials.deck_is_concrete and not section.composite.value


def _mean_slab_width(across: Across) -> Quantity[float]:
    return first(
        derive(lambda width, count: width / count, across.width, across.count), across.outer_spacing("left")
    )


def _stretches(across: Across, along: Along) -> Quantity[tuple[Stretch, ...]]:
    pieces: tuple[Piece, ...] | None = along.pieces.value
    if not pieces:
        return Quantity(()) if pieces == () else lacking(*along.pieces.missing)
    sections = [piece.section for piece in pieces]
    inertias = [one.inertia_with_slab(_mean_slab_width(across)) for one in sections]
    # Stiffnesses found in different ways have no true ratio.
    if not all(one.area.known and one.inertia.known and one.eccentricity.known for one in sections):
        inertias = [one.stiffness for one in sections]
    if all(_acts_alone(along, one) for one in sections):
        inertias = [one.inertia for one in sections]

    def stretches(_: object, *each: float) -> tuple[Stretch, ...]:
        return tuple(
            Stretch(piece.span, piece.start, piece.end, piece.label, own / each[0])
            for piece, own in zip(pieces, each, strict=True)
        )

    return derive(stretches, along.pieces, *inertias)


def _lines(supports: SupportLines, across: Across) -> Quantity[tuple[GirderLine, ...]]:
    ends, listed = supports.end_skews.value or (0.0, 0.0), supports.skews.value or ()
    if len({*ends, *listed}) == 1 and not supports.radius.known:
        return Quantity(())
    return derive(_girder_lines, supports.record(), girder_offsets(across))


def girder_offsets(across: Across) -> Quantity[tuple[float, ...]]:
    """Of each girder, to the right of the centre line. A slab's strips reach its edges."""
    if across.is_slab:
        return derive(lambda width: (-width / 2, -width / 2, width / 2, width / 2), across.width)
    uneven = derive(lambda left, right: left - right, across.overhang["left"], across.overhang["right"])
    shift = (uneven.value or 0.0) / 2
    found = derive(
        lambda spacings: tuple(accumulate(spacings, initial=shift - sum(spacings) / 2)), across.spacings
    )
    return resting_on(found.value, (found, uneven)) if found.known else found


def _girder_lines(supports: Supports, offsets: tuple[float, ...]) -> tuple[GirderLine, ...]:
    lines = []
    for side, inward in zip(SIDES, (offsets, offsets[::-1]), strict=True):
        lines.append(GirderLine("exterior", side, supports.spans_at(inward[0])))
        if len(offsets) > 2:
            lines.append(GirderLine("interior", side, supports.spans_at(inward[1])))
    return tuple(lines)
