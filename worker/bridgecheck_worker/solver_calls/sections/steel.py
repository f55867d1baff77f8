"""The `steel_section` call: what a strength check needs to know of a steel I-girder, bent either way."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from bridgecheck_rules.errors import MissingFieldsError
from bridgecheck_rules.model import outline
from bridgecheck_rules.model.girder_section import GIRDERS, GirderSection, Size
from bridgecheck_rules.model.quantity import need_all
from bridgecheck_rules.solver import Solver, SolverDeclinesError, SolverNeedsInputError, SolverResult
from bridgecheck_worker.solver_calls.sections.girder import LEAST_LEVER
from bridgecheck_worker.solvers.steel_section import Elastic, Layer, combined, plastic

KN_M_IN_MPA_M3 = 1000.0
# The bars are a layer so thin, in metres, that they act at their centroid.
BARS_THICKNESS = 1e-6
STAGES = ("steel", "long_term", "short_term")


@dataclass(frozen=True)
class Flange:
    """With any cover plate. `face` is the height of its outer face."""

    plates: Sequence[Layer]
    face: float

    @property
    def area(self) -> float:
        return sum(plate.elastic().area for plate in self.plates)

    @property
    def lateral_inertia(self) -> float:
        return sum(plate.elastic().area * plate.width**2 / 12 for plate in self.plates)

    @property
    def width(self) -> float:
        """Of the one plate that has the same area and lateral stiffness."""
        return math.sqrt(12 * self.lateral_inertia / self.area)

    @property
    def centroid(self) -> float:
        return combined(*(plate.elastic() for plate in self.plates)).centroid

    @property
    def slenderness(self) -> float:
        """Of the flange's own plate, or of a cover plate that stands out beyond it."""
        own = self.plates[-1]
        outstanding = (own, *(plate for plate in self.plates if plate.width > own.width))
        return max(plate.width / (2 * (plate.top - plate.bottom)) for plate in outstanding)


class SteelGirder:
    """The bare girder. Heights are above the underside of any cover plate."""

    def __init__(self, section: GirderSection) -> None:
        cover = section.cover_plate_width, section.cover_plate_thickness
        strength = section.yield_strength.need()
        top, bottom = section.top_flange_thickness.need(), section.bottom_flange_thickness.need()
        sizes = [
            *([(cover[0].need(), cover[1].need())] if cover[0].known else []),
            (section.bottom_flange_width.need(), bottom),
            (section.web_thickness.need(), section.depth.need() - top - bottom),
            (section.top_flange_width.need(), top),
        ]
        self.plates: list[Layer] = []
        self.depth = 0.0
        for width, height in sizes:
            self.plates.append(Layer(width, self.depth, self.depth + height, strength, strength))
            self.depth += height
        self.web = self.plates[-2]
        self.bottom, self.top = Flange(self.plates[:-2], 0.0), Flange(self.plates[-1:], self.depth)

        drawn = outline.stacked(*(outline.rectangle(*size) for size in sizes))
        area, inertia = _credible(section.area, drawn.area), _credible(section.inertia, drawn.inertia)
        self.elastic = Elastic(area, inertia, section.below.need())
        self.torsion_constant = _credible(section.torsion_constant, drawn.torsion_constant)

    def web_in_compression(self, axis: float, *, sagging: bool) -> float:
        cut = min(max(axis, self.web.bottom), self.web.top)
        return self.web.top - cut if sagging else cut - self.web.bottom

    def bent(self, stages: Sequence[Elastic], deck: Sequence[Layer], *, sagging: bool) -> dict[str, float]:
        """`stages` are the sections that carry each of STAGES, and `deck` is what acts with the steel."""
        compressed, stretched = (self.top, self.bottom) if sagging else (self.bottom, self.top)
        hinge = plastic([*self.plates, *deck], sagging=sagging)
        values = {
            "flange_width": compressed.width,
            "flange_thickness": compressed.area / compressed.width,
            "flange_slenderness": compressed.slenderness,
            "flange_ratio": compressed.lateral_inertia / stretched.lateral_inertia,
            "elastic_web": max(self.web_in_compression(stages[-1].centroid, sagging=sagging), LEAST_LEVER),
            "plastic_web": self.web_in_compression(hinge.axis, sagging=sagging),
            "plastic_axis": hinge.axis,
            "plastic_moment": hinge.moment * KN_M_IN_MPA_M3,
        }
        for stage, acting in zip(STAGES, stages, strict=True):
            values[f"compression_{stage}"] = _modulus(acting, compressed.face)
            values[f"tension_{stage}"] = _modulus(acting, stretched.face)
        return {f"{'sagging' if sagging else 'hogging'}_{name}": value for name, value in values.items()}


def _credible(figure: Size, of_plates: float) -> float:
    """A rolled shape's listed figure holds its fillets. A stated one counts for no more than its plates."""
    return figure.need() if figure.is_derived else min(figure.need(), of_plates)


def _modulus(acting: Elastic, height: float) -> float:
    """A size. Where the neutral axis has passed the fibre, its small stress is taken to add."""
    return acting.inertia / max(abs(acting.centroid - height), LEAST_LEVER)


def _bars(slab: Layer, area: float, depth: float | None, strength: float | None) -> Layer:
    if depth is None or strength is None:
        raise SolverNeedsInputError("bar_depth", "bar_strength")
    if depth >= slab.top - slab.bottom:
        raise SolverDeclinesError("The top bars lie below the slab. Give their depth from the deck's top.")
    height, half = slab.top - depth, BARS_THICKNESS / 2
    return Layer(area / BARS_THICKNESS, height - half, height + half, strength, strength)


def _ask_for_the_rest(section: GirderSection) -> None:
    if section.composite.value and section.composite.is_derived:
        # The model takes a concrete deck as composite, which is the safe side only for stiffness.
        raise MissingFieldsError(f"{GIRDERS}composite")
    need_all(
        *(section.depth, section.web_thickness, section.yield_strength, section.below),
        *(section.top_flange_width, section.top_flange_thickness),
        *(section.bottom_flange_width, section.bottom_flange_thickness),
        *((section.slab_thickness, section.modular_ratio) if section.composite.value else ()),
    )


def steel_section(
    section: GirderSection,
    long_term_factor: float,
    block_factor: float,
    slab_width: float | None = None,
    deck_strength: float | None = None,
    bar_area: float | None = None,
    bar_depth: float | None = None,
    bar_strength: float | None = None,
) -> SolverResult:
    _ask_for_the_rest(section)
    girder = SteelGirder(section)
    steel = girder.elastic
    values = {
        "web_depth": girder.web.top - girder.web.bottom,
        "total_depth": girder.depth,
        "flange_distance": girder.top.centroid - girder.bottom.centroid,
        "flange_areas": girder.top.area + girder.bottom.area,
        "torsion_constant": girder.torsion_constant,
    }
    assumptions = ["A rolled shape's fillets count in its elastic properties, and not in its plastic moment."]
    sagging = hogging = [steel] * len(STAGES)
    slabs: list[Layer] = []
    bars: list[Layer] = []
    if section.composite.value:
        if slab_width is None or deck_strength is None:
            raise SolverNeedsInputError("slab_width", "deck_strength")
        underside, ratio = girder.depth + (section.haunch.value or 0.0), section.modular_ratio.need()
        top = underside + section.slab_thickness.need()
        slabs = [slab := Layer(slab_width, underside, top, block_factor * deck_strength, 0.0)]
        sagging = [steel, *(combined(steel, slab.elastic(ratio * creep)) for creep in (long_term_factor, 1))]
        values |= {"total_depth": top, "deck_modulus": ratio * _modulus(sagging[-1], top)}
        assumptions.append("The haunch's concrete is not counted, nor the slab's bars in sagging.")
        if not section.haunch.known:
            assumptions.append("There is no haunch.")
        if bar_area:
            bars = [_bars(slab, bar_area, bar_depth, bar_strength)]
            cracked = combined(steel, bars[0].elastic())
            hogging = [steel, cracked, cracked]
            values["bars_modulus"] = _modulus(cracked, bars[0].top)
    values |= girder.bent(sagging, slabs, sagging=True) | girder.bent(hogging, bars, sagging=False)
    return SolverResult(
        values,
        "Elastic transformed sections by stage, and plastic stress blocks. In hogging the slab is cracked.",
        "Closed form: nothing is iterated.",
        assumptions,
    )


_OPTIONAL = {
    "slab_width": "m",
    "deck_strength": "MPa",
    "bar_area": "m^2",
    "bar_depth": "m",
    "bar_strength": "MPa",
}
_EITHER_WAY = {
    **dict.fromkeys(("flange_width", "flange_thickness", "elastic_web", "plastic_web", "plastic_axis"), "m"),
    "flange_slenderness": "",
    "flange_ratio": "",
    "plastic_moment": "kN*m",
    **{f"{flange}_{stage}": "m^3" for flange in ("compression", "tension") for stage in STAGES},
}

SOLVERS = (
    Solver(
        name="steel_section",
        version="1",
        summary="Elastic moduli by stage and plastic moments of a steel I-girder, in sagging and hogging.",
        inputs={"section": "", "long_term_factor": "", "block_factor": "", **_OPTIONAL},
        optional=frozenset(_OPTIONAL),
        outputs={
            **dict.fromkeys(("web_depth", "total_depth", "flange_distance"), "m"),
            "flange_areas": "m^2",
            "torsion_constant": "m^4",
            "deck_modulus": "m^3",
            "bars_modulus": "m^3",
            **{f"{way}_{name}": unit for way in ("sagging", "hogging") for name, unit in _EITHER_WAY.items()},
        },
        run=steel_section,
    ),
)
