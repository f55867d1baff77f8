"""Facts of the girders along the bridge: their sections and materials."""

from collections.abc import Callable, Mapping
from itertools import pairwise
from operator import attrgetter
from typing import Any

from bridgecheck_rules.facts.fact import Fact
from bridgecheck_rules.facts.resolving import (
    ALONG,
    AS_A_RATIO,
    DOES_NOT_APPLY,
    WHOLE,
    Find,
    Found,
    fact_like,
    record_like,
    variation,
)
from bridgecheck_rules.model import beam_line, dead_loads
from bridgecheck_rules.model.bridge import BridgeModel
from bridgecheck_rules.model.girder_section import GIRDERS, GirderSection
from bridgecheck_rules.model.girders import SECTION_FIELDS, SEGMENTS, Piece
from bridgecheck_rules.model.quantity import Quantity, derive, resting_on
from bridgecheck_rules.places import at_pier, in_span, on_stretch
from bridgecheck_rules.submission.fields import SEGMENT_FIELDS
from bridgecheck_rules.submission.girders import DETAILS


def _of_sections(find: Callable[[GirderSection], Quantity[Any]]) -> Find:
    def found(model: BridgeModel) -> Found:
        pieces = model.along.pieces
        if pieces.value is None:
            return pieces
        if not pieces.value:
            return find(model.along.base.section)
        return {on_stretch(piece.span, piece.label): find(piece.section) for piece in pieces.value}

    return found


def _stated_along(name: str) -> Find:
    return lambda model: _of_sections(lambda section: model.along.stated_on(section, name))(model)


def _mean_over(pieces: Quantity[tuple[Piece, ...]], name: str, *spans: int) -> Quantity[float]:
    """Weighted by length."""
    own = [piece for piece in pieces.value or () if piece.span in spans]
    shares = [(piece.end - piece.start) / (own[-1].end - own[0].start) for piece in own]
    return derive(
        lambda _, *sizes: sum(size * share for size, share in zip(sizes, shares, strict=True)),
        pieces,
        *(getattr(piece.section, name) for piece in own),
    )


def _mean_in_each_span(name: str) -> Find:
    def find(model: BridgeModel) -> Found:
        pieces = model.along.pieces
        if not pieces.value:
            return _of_sections(attrgetter(name))(model)
        return {in_span(n): _mean_over(pieces, name, n) for n in range(1, pieces.value[-1].span + 1)}

    return find


def _midspan_stiffness(model: BridgeModel) -> Found:
    """Where the section changes at the very middle, the stiffer one counts."""
    pieces = model.along.pieces
    if not pieces.value:
        return _of_sections(attrgetter("stiffness"))(model)
    found = {}
    for span in range(1, pieces.value[-1].span + 1):
        own = [piece for piece in pieces.value if piece.span == span]
        middle = (own[0].start + own[-1].end) / 2
        there = (one.section.stiffness for one in own if one.start - 1e-6 <= middle <= one.end + 1e-6)
        found[in_span(span)] = derive(lambda _, *each: max(each), pieces, *there)
    return found


def _two_span_stiffness(model: BridgeModel) -> Found:
    pieces = model.along.pieces
    if model.supports.continuous.value is False or not pieces.value:
        return _pier_stiffness(model)
    return {at_pier(n): _mean_over(pieces, "stiffness", n, n + 1) for n in range(1, pieces.value[-1].span)}


def _pier_stiffness(model: BridgeModel) -> Found:
    if model.supports.continuous.value is False:
        return DOES_NOT_APPLY
    if not (pieces := model.along.pieces.value):
        return _of_sections(attrgetter("stiffness"))(model)
    return {
        at_pier(before.span): derive(max, before.section.stiffness, after.section.stiffness)
        for before, after in pairwise(pieces)
        if before.span != after.span
    }


def changes_section(model: BridgeModel) -> Quantity[bool]:
    changes = any(one.model_fields_set - {"length", *DETAILS} for one in model.along.segments)
    return resting_on(changes, [model.typed(SEGMENTS)])


def _stiffness_variation(model: BridgeModel) -> Found:
    if not changes_section(model).value:
        return resting_on(0.0, [model.typed(SEGMENTS)])
    if (pieces := model.along.pieces).value is None:
        return pieces
    return derive(lambda _, *each: variation(each), pieces, *(one.section.stiffness for one in pieces.value))


def _section_record(section: GirderSection) -> Quantity[GirderSection]:
    return Quantity(section, section.given_fields())


def _stretch_rigidity(model: BridgeModel) -> Found:
    return _of_sections(lambda section: beam_line.rigidity_with(model.across, model.along, section))(model)


_SECTION_SIZES = {
    **{name: name for name in ("depth", "width", "web_thickness", "area", "inertia", "torsion_constant")},
    **{name: name for name in ("eccentricity", "stiffness", "haunch", "composite", "yield_strength")},
    **{f"flange_{size}": f"top_flange_{size}" for size in ("width", "thickness")},
    **{
        f"{face}_flange.{size}": f"{face}_flange_{size}"
        for face in ("top", "bottom")
        for size in ("width", "thickness")
    },
}
_STIFFNESS = f"{GIRDERS}stiffness"

ALONG_FACTS: Mapping[str, Fact] = {
    "bridge.deck.elastic_modulus": fact_like(
        "bridge.deck.elastic_modulus", SECTION_FIELDS, attrgetter("materials.deck_modulus")
    ),
    f"{GIRDERS}material": fact_like(f"{GIRDERS}material", SECTION_FIELDS, attrgetter("materials.girder")),
    f"{GIRDERS}shape": fact_like(f"{GIRDERS}shape", SECTION_FIELDS, attrgetter("along.base.shape")),
    f"{GIRDERS}modular_ratio": fact_like(
        f"{GIRDERS}modular_ratio", SECTION_FIELDS, attrgetter("materials.modular_ratio")
    ),
    f"{GIRDERS}elastic_modulus": fact_like(
        f"{GIRDERS}elastic_modulus", SECTION_FIELDS, attrgetter("materials.modulus")
    ),
    f"{GIRDERS}cross_frames": fact_like(
        f"{GIRDERS}cross_frames", SECTION_FIELDS, attrgetter("along.bracing.present")
    ),
    **{
        GIRDERS + name: fact_like(GIRDERS + name, ALONG, _of_sections(attrgetter(size)))
        for name, size in _SECTION_SIZES.items()
    },
    **{
        GIRDERS + name: fact_like(GIRDERS + name, ALONG, _stated_along(name))
        for name in SEGMENT_FIELDS
        if name.startswith((*DETAILS, "cover_plate", "section"))
    },
    f"{GIRDERS}mean_stiffness": fact_like(
        _STIFFNESS, ALONG, _mean_in_each_span("stiffness"), means="K_g, as its mean over the span"
    ),
    f"{GIRDERS}pier_stiffness": fact_like(_STIFFNESS, ALONG, _pier_stiffness, means="K_g over the pier"),
    f"{GIRDERS}midspan_stiffness": fact_like(_STIFFNESS, ALONG, _midspan_stiffness, means="K_g at midspan"),
    f"{GIRDERS}two_span_stiffness": fact_like(
        _STIFFNESS, ALONG, _two_span_stiffness, means="K_g, as its mean over the two spans beside the pier"
    ),
    f"{GIRDERS}mean_area": fact_like(
        f"{GIRDERS}area",
        ALONG,
        _mean_in_each_span("area"),
        means="bare girder's area, as its mean over the span",
    ),
    f"{GIRDERS}stiffness_variation": fact_like(
        _STIFFNESS,
        ALONG,
        _stiffness_variation,
        means="greatest difference of a section's K_g from the mean, as a share of it",
        **AS_A_RATIO,
    ),
    f"{GIRDERS}haunch_area": fact_like(
        f"{GIRDERS}haunch", ALONG, _of_sections(dead_loads.haunch_area), means="haunch's area", unit="m^2"
    ),
    "bridge.stretch_rigidity": fact_like(
        f"{GIRDERS}inertia",
        WHOLE,
        _stretch_rigidity,
        means="EI of the whole cross-section",
        unit="kN*m^2",
        range=None,
    ),
    "model.girders": record_like(
        _STIFFNESS, ALONG, lambda model: model.along.record(), "girders' sections and bracing"
    ),
    "model.section": record_like(_STIFFNESS, ALONG, _of_sections(_section_record), "girder's section"),
}
