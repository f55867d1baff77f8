"""The `concrete_section` and `concrete_bending` calls."""

from typing import Any

from bridgecheck_rules.model.girder_section import GirderSection
from bridgecheck_rules.model.quantity import need_all
from bridgecheck_rules.solver import Solver, SolverNeedsInputError, SolverResult
from bridgecheck_worker.solver_calls.concrete.member import Member, member
from bridgecheck_worker.solvers import sections
from bridgecheck_worker.solvers.concrete import Bars, Concrete, Strands, area_within, at_strength, turned_over

MEMBER_INPUTS = {"width": "m", "section": "", "name": "", "composite": "", "thickness": "m"}
# In the order of the fields of `Bars` and of `Strands`.
BAR_INPUTS = {"bar_area": "m^2", "bar_depth": "m", "bar_yield": "MPa", "bar_modulus": "MPa"}
STRAND_INPUTS = {
    "strand_area": "m^2",
    "strand_depth": "m",
    "strand_strength": "MPa",
    "strand_softening": "",
    "anchored_stress": "MPa",
}
_OPTIONAL = frozenset(MEMBER_INPUTS) - {"width"}
_ANY_CONCRETE = Concrete(1.0, 1.0)
_HAUNCH = "A haunch adds its depth, and none of its concrete."


def concrete_section(**described: Any) -> SolverResult:
    whole = member(**described)
    from_soffit = turned_over(whole.bands(_ANY_CONCRETE, _ANY_CONCRETE), whole.depth)
    values = {
        "depth": whole.depth,
        "girder_depth": whole.girder_depth,
        "web_width": whole.web_width,
        "lower_half_area": area_within(from_soffit, whole.depth / 2),
        **_elastic(whole, described.get("section")),
    }
    model = "The gross section, uncracked, with any slab transformed to the girder's concrete."
    return SolverResult(values, model, "Closed form: nothing is iterated.", [_HAUNCH] if whole.haunch else [])


def _elastic(whole: Member, section: GirderSection | None) -> dict[str, float]:
    if section:
        need_all(section.area, section.inertia, section.below)
        area, inertia, centroid = section.area.need(), section.inertia.need(), section.below.need()
    else:
        strip = sections.rectangle(whole.web_width, whole.depth)
        area, inertia, centroid = strip.area, strip.inertia, whole.depth / 2
    joined = sections.Composite(inertia, 0.0)
    if section and whole.slab:
        apart = whole.depth - whole.slab / 2 - centroid
        ratio = section.modular_ratio.need()
        joined = sections.composite(area, inertia, apart, ratio, whole.slab_width, whole.slab)
    return {
        "area": area,
        "inertia": inertia,
        "centroid": centroid,
        "inertia_composite": joined.inertia,
        "centroid_composite": centroid + joined.rise,
    }


def concrete_bending(
    crushing_strain: float, block_stress: float, block_ratio: float, hogging: bool = False, **given: Any
) -> SolverResult:
    whole = member(**{name: given[name] for name in MEMBER_INPUTS if name in given})
    girder = Concrete(block_stress, block_ratio)
    deck = Concrete(*_needed(given, "deck_block_stress", "deck_block_ratio")) if whole.slab else girder
    bands = whole.bands(girder, deck)
    bars = Bars(*_needed(given, *BAR_INPUTS)) if given.get("bar_area") else None
    strands = Strands(*_needed(given, *STRAND_INPUTS)) if given.get("strand_area") else None
    found = at_strength(turned_over(bands, whole.depth) if hogging else bands, crushing_strain, bars, strands)
    return SolverResult(
        {"axis": found.axis, "block": found.block, "centroid": found.centroid},
        "A block of uniform stress over the section's outline, with each concrete at its own stress.",
        "The block's depth is found by halving, until its force equals the steel's.",
        ["Steel in compression is not counted.", *([_HAUNCH] if whole.haunch else [])],
    )


def _needed(given: dict[str, Any], *names: str) -> list[float]:
    if absent := [name for name in names if name not in given]:
        raise SolverNeedsInputError(*absent)
    return [given[name] for name in names]


SOLVERS = (
    Solver(
        name="concrete_section",
        version="1",
        summary="Depths, web width and gross elastic properties of a concrete girder or a strip of slab.",
        inputs=MEMBER_INPUTS,
        optional=_OPTIONAL,
        outputs={
            **dict.fromkeys(("depth", "girder_depth", "web_width", "centroid", "centroid_composite"), "m"),
            **dict.fromkeys(("area", "lower_half_area"), "m^2"),
            **dict.fromkeys(("inertia", "inertia_composite"), "m^4"),
        },
        run=concrete_section,
    ),
    Solver(
        name="concrete_bending",
        version="1",
        summary="The neutral axis and the compression block of a concrete section at its bending strength.",
        inputs={
            **MEMBER_INPUTS,
            "hogging": "",
            "crushing_strain": "",
            "block_stress": "MPa",
            "block_ratio": "",
            "deck_block_stress": "MPa",
            "deck_block_ratio": "",
            **BAR_INPUTS,
            **STRAND_INPUTS,
        },
        optional=_OPTIONAL
        | {"hogging", "deck_block_stress", "deck_block_ratio", *BAR_INPUTS, *STRAND_INPUTS},
        outputs=dict.fromkeys(("axis", "block", "centroid"), "m"),
        run=concrete_bending,
    ),
)
