"""Whether the grillage has been shown to be safe for a deck. The ranges are the review policy's."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from bridgecheck_rules.model.policy import ComparedDecks
from bridgecheck_worker.solver_calls.shell.describing import Deck

_ROUNDING = 1e-6
_KINDS = {
    "steel_i": "steel I-girders",
    "concrete_i": "concrete I-girders",
    "tee": "tee beams",
    "box": "box girders",
    "slab": "a solid slab",
    "voided_slab": "a voided slab",
    "multicell_box": "a multicell box",
    "other": "girders of this material and shape",
}


def kind_of(deck: Deck) -> str:
    if not deck.girders or deck.structure.kind == "multicell_box":
        return deck.structure.kind
    section = deck.girders.section
    shape, material = section.shape.value, section.material.value
    if shape in ("box", "tee"):
        return shape
    if shape == "i" or shape is None:
        return {"steel": "steel_i", "concrete": "concrete_i", "prestressed_concrete": "concrete_i"}.get(
            material or "", "other"
        )
    return "other"


def beyond_the_grillage(deck: Deck) -> str:
    """What it cannot model at all, or nothing."""
    if deck.supports.radius is not None:
        return "a curved deck"
    if deck.structure.kind in ("voided_slab", "multicell_box"):
        return _KINDS[deck.structure.kind]
    return "a single girder" if len(deck.across.girders) == 1 else ""


def not_shown_for(deck: Deck, shown: Sequence[ComparedDecks]) -> str:
    """What takes the deck outside the ranges that were compared, or nothing."""
    kind = kind_of(deck)
    continuous = deck.supports.continuous and len(deck.supports.spans) > 1
    ranges = [one for one in shown if one.deck == kind]
    if not ranges:
        return _KINDS[kind]
    if not (ranges := [one for one in ranges if one.continuous == continuous]):
        return f"{_KINDS[kind]} on {'continuous' if continuous else 'simple'} spans"
    nearest = min((list(_outside(deck, one)) for one in ranges), key=len)
    return f"{_KINDS[kind]} with {nearest[0]}" if nearest else ""


def _outside(deck: Deck, compared: ComparedDecks) -> Iterator[str]:
    if deck.largest_skew > compared.most_skew + _ROUNDING:
        yield f"a skew above {compared.most_skew:g}°" if compared.most_skew else "a skew"
    layout = deck.girders.bracing.layout.value if deck.girders else None
    if deck.largest_skew and layout in ("perpendicular", "staggered"):
        yield f"{layout} cross-frames on a skew"
    if deck.structure.diaphragm_thickness.known:
        yield "solid diaphragms"
    if deck.girders and not deck.is_steel:
        bracing = deck.girders.bracing
        if bracing.area.known or bracing.inertia.known:
            yield "cross-frames of a stated size"
    if deck.structure.has_sidewalk:
        yield "a sidewalk"
    if not deck.supports.are_parallel:
        yield "supports that are not parallel"
    if deck.girders and deck.girders.section.composite.value is False:
        yield "a slab that is not composite"
    yield from _outside_in_size(deck, compared)


def _outside_in_size(deck: Deck, compared: ComparedDecks) -> Iterator[str]:
    lines = deck.across.girders
    fewest, most = compared.girders
    if not fewest <= len(lines) <= most:
        yield f"fewer than {fewest} girders" if len(lines) < fewest else f"more than {most} girders"
    spacings = [right - left for left, right in pairwise(lines)]
    for name, sizes, limits in (
        ("a span", deck.supports.spans, compared.spans),
        ("a spacing", spacings, compared.spacings),
    ):
        if not all(limits[0] - _ROUNDING <= size <= limits[1] + _ROUNDING for size in sizes):
            yield f"{name} outside {limits[0]:g} to {limits[1]:g} m"
    if spacings:
        overhangs = lines[0] / spacings[0], (deck.across.width - lines[-1]) / spacings[-1]
        least, greatest = compared.overhangs
        if max(overhangs) > greatest + _ROUNDING:
            yield f"an overhang above {greatest:g} of the spacing"
        if min(overhangs) < least - _ROUNDING:
            yield f"an overhang below {least:g} of the spacing"
        if max(spacings) - min(spacings) > _ROUNDING:
            yield "unequal spacings"
