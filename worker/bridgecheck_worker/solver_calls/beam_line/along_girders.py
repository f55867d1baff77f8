"""`girder_sections` and `girder_live_load`: the sections to check, and each load's effects at them."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from bridgecheck_rules.model.girder_lines import GirderLines
from bridgecheck_rules.solver import Solver, SolverNeedsInputError, SolverResult
from bridgecheck_rules.vehicles import LoadModel, Vehicle
from bridgecheck_worker.solver_calls.beam_line.cases import Choices, load_cases, train_of
from bridgecheck_worker.solver_calls.beam_line.checked_sections import Cut, SectionLayout
from bridgecheck_worker.solver_calls.beam_line.layout import Layout
from bridgecheck_worker.solver_calls.beam_line.live_load import check_choices, check_loaded_lengths
from bridgecheck_worker.solvers.beam_line import LoadCase
from bridgecheck_worker.solvers.beam_line.envelope import SectionLines
from bridgecheck_worker.solvers.beam_line.polynomials import Floats
from bridgecheck_worker.solvers.errors import SolverError

# Rounded so, a zero has no sign, and sections that mirror each other are checked once.
_DECIMALS_OF_EFFECTS = 7
_DECIMALS_OF_LENGTHS = 11


def _girder_sections(girders: GirderLines, from_supports: Sequence[float] = ()) -> SolverResult:
    layout = SectionLayout(girders, from_supports)
    cuts = layout.cuts
    length, share = np.array([(cut.length, cut.share) for cut in cuts]).T
    x = share * length
    moment, shear = _cleaned(layout.on(girders.finished, SectionLines.uniform))
    bare_moment, bare_shear = _cleaned(layout.on(girders.bare, SectionLines.uniform))
    patterned = _sizes(layout.on(girders.finished, SectionLines.patterned))
    along = {
        "x": x,
        "span": length,
        "to_support": np.minimum(x, length - x),
        "to_end": np.array([_to_end(layout, cut) for cut in cuts]),
        "exterior": np.array([cut.girder.position == "exterior" for cut in cuts]),
        "beside_pier": np.array([layout.is_pier(layout.nearer_support(cut)) for cut in cuts]),
        "slab_width": np.array([cut.girder.slab_width for cut in cuts]),
        "moment": moment,
        "shear": shear,
        "bare_moment": bare_moment,
        "bare_shear": bare_shear,
        "simple_moment": x * (length - x) / 2,
        "simple_shear": length / 2 - x,
        **{f"patterned_{name}": sizes for name, sizes in patterned.items()},
    }
    labels = ", ".join(one.label for one in girders.girders)
    return SolverResult(
        values={},
        model=f"{layout.name} in all, along each of: {labels}.",
        check="A unit load's effects are the areas of exact influence lines.",
        assumptions=[
            "The sections are the tenth points, both sides of each pier and change of section, and the "
            "stated distances from each bearing. A simple span also has 0.45 and 0.55 of its length.",
            "Each girder is a straight beam of its own spans, on knife edges.",
        ],
        sections=layout.sections,
        along={
            name: items.astype(float).round(_DECIMALS_OF_LENGTHS).tolist() for name, items in along.items()
        },
        records={"layout": layout},
    )


def _to_end(layout: SectionLayout, cut: Cut) -> float:
    """To the nearer bearing at which the girder stops."""
    before, after = cut.share * cut.length, (1 - cut.share) * cut.length
    if layout.continuous:
        before += sum(cut.girder.spans[: cut.span])
        after += sum(cut.girder.spans[cut.span + 1 :])
    return min(before, after)


def _cleaned(effects: Floats) -> Floats:
    return effects.round(_DECIMALS_OF_EFFECTS) + 0.0


def _sizes(envelope: Floats) -> dict[str, Floats]:
    sagging, hogging, *shears = _cleaned(envelope)
    return {"sagging": sagging, "hogging": hogging, "shear": np.maximum(*shears)}


def _girder_live_load(
    sections: SectionLayout,
    model: LoadModel | None = None,
    uniform: float = 0.0,
    exterior_uniform_factor: float = 1.0,
    **chosen: Any,
) -> SolverResult:
    choices, beam = Choices(**chosen), sections.lines.finished
    if min(uniform, exterior_uniform_factor) < 0:
        raise SolverError("A lane's uniform load cannot be negative.")
    if model:
        check_choices(model, choices, None)
        check_loaded_lengths(model, Layout(beam, None, None, None))
        cases = load_cases(model, choices, sections.continuous)
    elif choices.vehicle:
        cases = (_lone_case(choices.vehicle, choices),)
    else:
        raise SolverNeedsInputError("model", "vehicle")

    def envelope(factor: float) -> Floats:
        acting = [replace(one, uniform=(one.uniform + uniform) * factor) for one in cases]
        return sections.on(beam, lambda lines: lines.envelope(acting))

    found = envelope(1.0)
    if exterior_uniform_factor != 1:
        is_exterior = [cut.girder.position == "exterior" for cut in sections.cuts]
        found = np.where(is_exterior, envelope(exterior_uniform_factor), found)
    sizes, named = _sizes(found), (one.name for one in (model, choices.vehicle) if one)
    return SolverResult(
        values={name: float(items.max()) for name, items in sizes.items()},
        model=f"One lane of {' with '.join(named)}, at {sections.name}.",
        check="Each worst position is found on an exact influence line, with no stepping.",
        assumptions=["The shear is the greater of its two directions."],
        sections=sections.sections,
        along={name: items.tolist() for name, items in sizes.items()},
    )


def _lone_case(vehicle: Vehicle, choices: Choices) -> LoadCase:
    if choices.allowance is None:
        raise SolverNeedsInputError("allowance")
    return LoadCase(vehicle.name, train_of(vehicle).scaled(choices.axle_factor * (1 + choices.allowance)))


_PER_UNIT_LOAD = {
    f"{beam}{effect}": unit
    for beam in ("", "bare_", "simple_")
    for effect, unit in (("moment", "m^2"), ("shear", "m"))
}
_LIVE_CHOICES = {
    **dict.fromkeys(("model", "vehicle", "allowance", "two_tandems", "axle_factor", "uniform_factor"), ""),
    "uniform": "kN/m",
    "exterior_uniform_factor": "",
}

SOLVERS = (
    Solver(
        name="girder_sections",
        version="1",
        summary="The sections at which each girder is checked, and a unit uniform load's effects at them.",
        inputs={"girders": "", "from_supports": "m"},
        outputs={
            "layout": "",
            **dict.fromkeys(("x", "span", "to_support", "to_end", "slab_width"), "m"),
            **dict.fromkeys(("exterior", "beside_pier"), ""),
            **_PER_UNIT_LOAD,
            "patterned_sagging": "m^2",
            "patterned_hogging": "m^2",
            "patterned_shear": "m",
        },
        run=_girder_sections,
        optional=frozenset({"from_supports"}),
    ),
    Solver(
        name="girder_live_load",
        version="1",
        summary="The envelopes of one lane's load, or of one vehicle, at each checked section.",
        inputs={"sections": "", **_LIVE_CHOICES},
        outputs={"sagging": "kN*m", "hogging": "kN*m", "shear": "kN"},
        run=_girder_live_load,
        optional=frozenset(_LIVE_CHOICES),
    ),
)
