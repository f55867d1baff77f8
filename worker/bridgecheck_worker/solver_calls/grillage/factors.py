"""The `grillage` and `slab_grillage` calls: distribution factors for girder and slab bridges."""

import itertools
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any, cast

from bridgecheck_rules.model.cross_section import CrossSection
from bridgecheck_rules.model.girders import Girders
from bridgecheck_rules.solver import (
    Question,
    Solver,
    SolverDeclinesError,
    SolverNeedsInputError,
    SolverResult,
)
from bridgecheck_worker.solver_calls.grillage.girders import FRAME_INPUTS, Bracing, girder_stiffness
from bridgecheck_worker.solver_calls.grillage.layout import MAX_SPAN_LENGTHS as MAX_SPAN_LENGTHS
from bridgecheck_worker.solver_calls.grillage.layout import Layout, distinct
from bridgecheck_worker.solver_calls.grillage.layout import Unit as Unit
from bridgecheck_worker.solver_calls.grillage.members import Members, from_model
from bridgecheck_worker.solver_calls.grillage.questions import BOX_TORSION, GIRDER_SKEW, SLAB_SKEW, questions
from bridgecheck_worker.solver_calls.grillage.record import WEB_SHEAR, Run, by_place, output_units, record
from bridgecheck_worker.solver_calls.grillage.traffic import (
    PLACEMENT_OPTIONAL,
    PLACEMENT_REQUIRED,
    Placement,
    placement_on,
)
from bridgecheck_worker.solver_calls.sections.girder import SECTION_INPUTS, Girder
from bridgecheck_worker.solvers.errors import SolverError
from bridgecheck_worker.solvers.grillage.deck import (
    Array,
    Deck,
    girder_lines,
    slab_deck,
    slab_strips,
    tributary_widths,
)

if TYPE_CHECKING:
    from bridgecheck_worker.solvers.grillage.factors import Distribution

STRIP_THICKNESSES = {"moment": 2, "shear": 4}
LEAST_SLAB_SLENDERNESS = 5
# The skews up to which each kind of result holds against its references: see docs/validation.md.
GIRDER_SKEW_VALIDATED = 60.0
DEAD_MOMENT_SKEW_VALIDATED = 45.0
SLAB_SKEW_VALIDATED = 45.0
INTERIOR_DEAD_MOMENTS = ("moment_interior_dead", "moment_interior_dead_pier")
PAST_VALIDATION = {GIRDER_SKEW_VALIDATED: "Above 60° the grillage has been compared with no other analysis."}
# For a call with sizes in place of the model, which must say what release 0.1 said.
GIRDER_WARNINGS = {
    DEAD_MOMENT_SKEW_VALIDATED: "Above 45° no dead-load moment is given for an interior girder: at 60° the "
    "grillage's is 25% below a three-dimensional model's. It leaves out the flanges' lateral bending.",
    **PAST_VALIDATION,
}
TRANSVERSE_STEEL = {
    20.0: "These are the forces along the span. At this skew the slab also needs transverse steel, and top "
    "steel at its obtuse corners, for moments that are not checked.",
}
SLAB_WARNINGS = {
    **TRANSVERSE_STEEL,
    SLAB_SKEW_VALIDATED: "Above 45° a slab's factors can move by 15% with the fineness of the grillage.",
}
LAYOUT_REQUIRED = {"spans": "m", "skew": "deg", "regular": "", "thickness": "m"}
LAYOUT_OPTIONAL = {"continuous": "", "end_skew": "deg", "deck_material": ""}
GENERAL = (
    "Linear elastic, on rigid bearings, with a stiff member along each support line. Shear deformation, "
    "membrane action and the stiffness of barriers are neglected."
)


@dataclass(frozen=True)
class Row:
    """The girders across the deck. Where there are unequal `spacings`, `spacing` is the least."""

    width: float
    overhang: float
    count: int
    spacing: float
    spacings: tuple[float, ...] = ()

    @property
    def bays(self) -> tuple[float, ...]:
        return self.spacings or (self.spacing,) * (self.count - 1)

    @property
    def slab_widths(self) -> Array:
        return tributary_widths(
            girder_lines(self.count, self.spacing, self.overhang, self.spacings), self.width
        )

    def __str__(self) -> str:
        apart = ", ".join(f"{bay:.4g}" for bay in self.spacings or (self.spacing,))
        far = self.width - self.overhang - (sum(self.spacings) or (self.count - 1) * self.spacing)
        return f"{self.count} girders at {apart} m, overhangs of {self.overhang:.4g} m and {far:.4g} m"


def grillage(
    girder_count: float | None = None,
    girder_spacing: float | None = None,
    width: float | None = None,
    overhang: float | None = None,
    stiffness: float | None = None,
    **inputs: Any,
) -> SolverResult:
    sizes = {"girder_count": girder_count, "girder_spacing": girder_spacing, "width": width}
    sizes |= {"overhang": overhang, "stiffness": stiffness}
    _require_one_description(inputs | sizes, _GIRDER_RECORDS, ("girder_count", "girder_spacing"))
    layout, placement = _layout_and_placement(inputs)
    units, skew = layout.units(), layout.largest_skew
    if layout.supports:
        girders: Girders = inputs["girders"]
        row = _row_of(inputs["cross_section"])
        members = from_model(girders, layout.thickness, row.slab_widths, skewed=bool(skew))
    else:
        count, spacing = round(girder_count or 0), girder_spacing or 0.0
        row = Row(*_cross_section(count, spacing, width, overhang), count, spacing)
        girder = Girder(layout.thickness, **_among(inputs, SECTION_INPUTS))
        section = girder_stiffness(girder, stiffness, row.slab_widths, skewed=bool(skew))
        members = Members(section, girder, Bracing(**_among(inputs, FRAME_INPUTS)))
    traffic = placement.traffic(row.width)

    runs = []
    for unit in distinct(units, members.stretches_in):
        for label, frames in members.frames(row.bays, min(unit.spans), skew).items():
            deck = Deck(
                unit.spans,
                unit.skews,
                row.width,
                row.count,
                row.spacing,
                row.overhang,
                layout.thickness,
                members.typical.bending,
                members.typical.torsion,
                diaphragm=members.cross_bending,
                frames=frames,
                web_spacing=members.typical.web_spacing,
                spacings=row.spacings,
                stretches=members.stretches_in(unit),
                steady=bool(layout.supports),
            )
            runs.append(unit.run(deck, traffic, label))
    finished = "finished" if layout.supports else "finished, composite"
    withholds = not layout.supports and layout.is_skewed_past(DEAD_MOMENT_SKEW_VALIDATED)
    result = record(
        runs,
        "girder",
        "",
        model=f"Plane grillage: {row}, {_mesh(runs)}",
        assumptions=[
            GENERAL,
            *members.typical.assumptions,
            *members.bracing.assumptions(),
            *placement.assumptions(row.width),
            f"Dead load is an equal line load on each girder of the {finished} deck.",
        ],
        warnings=members.bracing.warnings(skew)
        + layout.warnings(PAST_VALIDATION if layout.supports else GIRDER_WARNINGS),
        other_values=layout.excess_skew(GIRDER_SKEW_VALIDATED),
        withheld=INTERIOR_DEAD_MOMENTS if withholds else (),
    )
    return _for_the_model(result, runs, layout, GIRDER_SKEW, bool(inputs.get("by_side")))


def slab_grillage(width: float | None = None, edge_strip: float | None = None, **inputs: Any) -> SolverResult:
    _require_one_description(inputs | {"width": width}, _SLAB_RECORDS, ("width",))
    width = float(inputs["cross_section"].width if width is None else width)
    layout, placement = _layout_and_placement(inputs)
    units, thickness = distinct(layout.units()), layout.thickness
    if min(*layout.spans, width) < LEAST_SLAB_SLENDERNESS * thickness:
        raise SolverDeclinesError(
            f"The grillage needs a slab's span and width to be {LEAST_SLAB_SLENDERNESS} thicknesses or more."
        )
    traffic = placement.traffic(width)
    strips = {effect: times * thickness for effect, times in STRIP_THICKNESSES.items()}
    runs = []
    for unit in units:
        deck = replace(slab_deck(unit.spans, unit.skews, width, thickness), steady=bool(layout.supports))
        members = {effect: slab_strips(deck, strip, edge_strip or strip) for effect, strip in strips.items()}
        runs.append(unit.run(deck, traffic, strips=members))
    result = record(
        runs,
        "strip",
        "1/m",
        model=f"Plane grillage: a solid slab as {deck.count} lines at {deck.spacing:.3g} m, {_mesh(runs)}",
        assumptions=[
            GENERAL,
            *slab_assumptions(thickness, edge_strip, "The slab is solid and uncracked. "),
            *placement.assumptions(width),
            "Dead load is uniform over the deck.",
        ],
        warnings=layout.warnings(SLAB_WARNINGS),
        other_values=layout.excess_skew(SLAB_SKEW_VALIDATED),
    )
    return _for_the_model(result, runs, layout, SLAB_SKEW, bool(inputs.get("by_side")))


def slab_assumptions(thickness: float, edge_strip: float | None, lead: str = "") -> list[str]:
    moment, shear = (times * thickness for times in STRIP_THICKNESSES.values())
    edges = f", and over {edge_strip:.3g} m at each edge" if edge_strip else ""
    return [
        f"{lead}Moments are averaged over {moment:.3g} m of width and shears over {shear:.3g} m{edges}. "
        "An edge strip is at most a third of the deck.",
        "A wheel is spread across a width of one slab thickness, and for shear over the same length.",
        "A moment is the one to reinforce for along the span: bending plus the size of the twisting "
        "moment (Wood and Armer).",
    ]


def _for_the_model(
    result: SolverResult, runs: list[Run], layout: Layout, of_skew: Question, by_side: bool
) -> SolverResult:
    """A set that gives sizes in place of the model reads one value for each output, and asks for itself."""
    if not layout.supports:
        return result
    return replace(
        result,
        by_place=by_place(runs, result.values, len(layout.spans), by_side=by_side),
        questions=questions(result.values, of_skew),
    )


def _require_one_description(inputs: Mapping[str, Any], records: Iterable[str], sizes: Iterable[str]) -> None:
    """Either the model's records or the separate sizes, so that neither is silently left unread."""
    given = {name for name, value in inputs.items() if value is not None}
    by_model = bool(given.intersection(records))
    if by_model and (twice := sorted(given.intersection(_IN_THE_MODEL))):
        raise SolverError(f"The bridge model already gives {', '.join(twice)}.")
    if absent := [name for name in (records if by_model else (*_PLAN, *sizes)) if name not in given]:
        raise SolverNeedsInputError(*absent)


def _among(inputs: Mapping[str, Any], *groups: Iterable[str]) -> dict[str, Any]:
    return {name: inputs[name] for name in itertools.chain(*groups) if name in inputs}


def _layout_and_placement(inputs: Mapping[str, Any]) -> tuple[Layout, Placement]:
    layout = _among(inputs, LAYOUT_REQUIRED, LAYOUT_OPTIONAL)
    if supports := inputs.get("supports"):
        layout |= {"supports": supports, "spans": supports.spans, "continuous": supports.continuous}
        layout["skew"] = supports.skews[0]
        return Layout(**layout), placement_on(inputs["cross_section"], inputs)
    return Layout(**layout), Placement(**_among(inputs, PLACEMENT_REQUIRED, PLACEMENT_OPTIONAL))


def _row_of(across: CrossSection) -> Row:
    bays = tuple(right - left for left, right in itertools.pairwise(across.girders))
    if not bays:
        raise SolverDeclinesError("The grillage needs at least two girders.")
    are_equal = max(bays) - min(bays) < 1e-9
    return Row(across.width, across.girders[0], len(across.girders), min(bays), () if are_equal else bays)


def _cross_section(
    count: int, spacing: float, width: float | None, overhang: float | None
) -> tuple[float, float]:
    """The deck's width and left overhang. With only one of them given, the deck is symmetric."""
    between = (count - 1) * spacing
    if count < 2:
        raise SolverDeclinesError("The grillage needs at least two girders.")
    if width is None:
        if overhang is None:
            raise SolverNeedsInputError("width")
        return between + 2 * overhang, overhang
    overhang = (width - between) / 2 if overhang is None else overhang
    if min(overhang, width - between - overhang) < -1e-6:
        raise SolverDeclinesError(
            f"{count} girders at {spacing:g} m and their overhang do not fit a deck {width:g} m wide."
        )
    return width, overhang


def _mesh(runs: list[Run]) -> str:
    model = cast("Distribution", runs[0].distribution).model
    return f"{model.nodes.size} nodes, slab strips at right angles to the span; loaded by influence surfaces."


_REQUIRED = LAYOUT_REQUIRED | PLACEMENT_REQUIRED
_OPTIONAL = LAYOUT_OPTIONAL | PLACEMENT_OPTIONAL | {"by_side": ""}
_GIRDERS_OPTIONAL = {"width": "m", "overhang": "m", "stiffness": "m^4", **SECTION_INPUTS, **FRAME_INPUTS}
_GIRDER_SIZES = {"girder_count": "", "girder_spacing": "m"}
_SLAB_RECORDS = {"supports": "", "cross_section": ""}
_GIRDER_RECORDS = _SLAB_RECORDS | {"girders": ""}
_PLAN = ("spans", "skew", "roadway_width")
_IN_THE_MODEL = (*_PLAN, "continuous", "end_skew", "roadway_offset", *_GIRDER_SIZES, *_GIRDERS_OPTIONAL)

SOLVERS = (
    Solver(
        name="grillage",
        version="1",
        summary="Lanes per girder of a slab-on-girder bridge, at any skew to 70°, simple or continuous.",
        inputs=_GIRDER_SIZES | _REQUIRED | _OPTIONAL | _GIRDERS_OPTIONAL | _GIRDER_RECORDS,
        optional=frozenset({*_OPTIONAL, *_IN_THE_MODEL, *_GIRDER_RECORDS}),
        outputs=output_units("") | {WEB_SHEAR: "", "excess_skew": "deg"},
        run=grillage,
        asks=frozenset({GIRDER_SKEW.id, BOX_TORSION}),
    ),
    Solver(
        name="slab_grillage",
        version="1",
        summary="Lanes per metre of width of a solid slab bridge, at any skew to 70°, simple or continuous.",
        inputs={"width": "m", **_REQUIRED, **_OPTIONAL, "edge_strip": "m", **_SLAB_RECORDS},
        optional=frozenset({*_OPTIONAL, *_PLAN, *_SLAB_RECORDS, "width", "edge_strip"}),
        outputs=output_units("1/m") | {"excess_skew": "deg"},
        run=slab_grillage,
        asks=frozenset({SLAB_SKEW.id}),
    ),
)
