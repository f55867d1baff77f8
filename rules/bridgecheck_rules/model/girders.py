"""The girders along the bridge: each length that has one section, and the bracing between them."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate
from typing import Any

from bridgecheck_rules import units
from bridgecheck_rules.model.girder_section import GIRDERS, GirderSection, SectionWorking, Stated
from bridgecheck_rules.model.materials import Materials
from bridgecheck_rules.model.quantity import Quantity, derive, first, lacking, resting_on
from bridgecheck_rules.model.typed import Typed, given_in
from bridgecheck_rules.submission.fields import FIELDS
from bridgecheck_rules.submission.girders import DETAILS, Segment

SEGMENTS = "bridge.girders.segments"
SECTION_FIELDS = (
    *(path for path in FIELDS if path.startswith(GIRDERS)),
    *(f"bridge.deck.{name}" for name in ("thickness", "elastic_modulus", "concrete_strength", "unit_weight")),
    *(SEGMENTS, "bridge.type", "bridge.deck.material"),
)
# Lengths that differ by less than this, in metres, end at the same place.
_SAME_PLACE = 0.01
_PROPERTIES = ("area", "inertia", "torsion_constant", "eccentricity", "stiffness")
_PLATES = ("depth", "width", "web_thickness", "flange_", "top_flange", "bottom_flange")


@dataclass(frozen=True)
class Piece:
    """A length of one section within one span. Spans count from 1, and distances are along the bridge."""

    span: int
    start: float
    end: float
    section: GirderSection

    @property
    def label(self) -> str:
        return f"{units.figures(self.start)} to {units.quantity_text(self.end, 'm')}"


@dataclass(frozen=True)
class Bracing:
    """The cross-frames or diaphragms within the spans."""

    present: Quantity[bool]
    spacing: Quantity[float]
    layout: Quantity[str]
    area: Quantity[float]
    inertia: Quantity[float]


@dataclass(frozen=True)
class Girders:
    """`pieces` cover the bridge where its section changes, and are empty where `section` holds throughout."""

    section: GirderSection
    pieces: tuple[Piece, ...]
    bracing: Bracing

    @property
    def name(self) -> str:
        return "the girders' sections" if self.pieces else "the girders' section"


class Along:
    """What is known of the girders along the bridge."""

    def __init__(self, typed: Typed, materials: Materials, spans: Quantity[tuple[float, ...]]) -> None:
        self.typed, self.materials, self.spans = typed, materials, spans
        self.segments: tuple[Segment, ...] = typed.given.get(SEGMENTS, ())
        self.base = SectionWorking(lambda name: typed(GIRDERS + name), typed, materials)
        self.changed = [SectionWorking(self._stated_in(one), typed, materials) for one in self.segments]
        frames = [typed(f"{GIRDERS}cross_frame_{name}") for name in ("spacing", "layout", "area", "inertia")]
        described = resting_on(any(one.known for one in frames) or None, frames)
        self.bracing = Bracing(first(typed(f"{GIRDERS}cross_frames"), described), *frames)

    def _stated_in(self, segment: Segment) -> Stated:
        own = given_in(segment, "")
        reshaped = {name for name in own if not name.startswith(DETAILS)}
        reshaped -= {"length", "yield_strength", "composite"}

        def is_replaced(name: str) -> bool:
            """What the girders' own section states, and this segment makes untrue."""
            if name in _PROPERTIES:
                return bool(reshaped - set(_PROPERTIES)) or (
                    name == "stiffness" and bool(reshaped or "composite" in own)
                )
            if name == "section":
                return any(one.startswith(_PLATES) for one in own)
            short_form = name.replace("top_flange.", "flange_").replace("bottom_flange.", "flange_")
            return ("section" in own and name.startswith(_PLATES)) or short_form in own

        def stated(name: str) -> Quantity[Any]:
            if name in own:
                # A detail is named too, so that one which no clause checks can be told.
                paths = [SEGMENTS, GIRDERS + name] if name.startswith(DETAILS) else [SEGMENTS]
                return Quantity(own[name], frozenset(paths), is_derived=False)
            return lacking(SEGMENTS) if is_replaced(name) else self.typed(GIRDERS + name)

        return stated

    def stated_on(self, section: GirderSection, name: str) -> Quantity[Any]:
        """A field under `girders`, where they have this section. Top bars are only where they are stated."""
        working = next(one for one in (self.base, *self.changed) if one.section is section)
        found = working.stated(name)
        if name == "top_bars.area" and not found.known and GIRDERS + name in self.typed.in_segments:
            return Quantity(0.0, frozenset([SEGMENTS]))
        return found

    @cached_property
    def pieces(self) -> Quantity[tuple[Piece, ...]]:
        if not self.segments:
            return Quantity(())
        return derive(lambda spans, _: tuple(self._pieces(spans)), self.spans, self.typed(SEGMENTS))

    def _pieces(self, spans: tuple[float, ...]) -> Iterator[Piece]:
        """Past the last segment the girders have their own section."""
        ends = [*accumulate(one.length for one in self.segments), sum(spans)]
        sections = [*(one.section for one in self.changed), self.base.section]
        start, index = 0.0, 0
        for number, support in enumerate(accumulate(spans), start=1):
            while start < support:
                while index < len(self.segments) and ends[index] < start + _SAME_PLACE:
                    index += 1
                end = support if ends[index] > support - _SAME_PLACE else ends[index]
                yield Piece(number, start, end, sections[index])
                start = end

    def record(self) -> Quantity[Girders]:
        if self.pieces.value is None:
            return lacking(*self.pieces.missing)
        girders = Girders(self.base.section, self.pieces.value, self.bracing)
        sections = [one.section for one in girders.pieces] or [girders.section]
        given = resting_on(True, (self.pieces, *vars(self.bracing).values())).fields
        return Quantity(girders, given.union(*(one.given_fields() for one in sections)))
