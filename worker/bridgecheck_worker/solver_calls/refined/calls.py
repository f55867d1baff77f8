"""The `refined_girders`, `refined_slab` and `flange_bending` calls."""

from dataclasses import replace
from typing import Any

from bridgecheck_rules.model.structure import SolverChoice
from bridgecheck_rules.solver import Solver, SolverResult
from bridgecheck_worker.solver_calls.grillage.questions import BOX_TORSION, GIRDER_SKEW, SLAB_SKEW
from bridgecheck_worker.solver_calls.grillage.record import WEB_SHEAR, output_units
from bridgecheck_worker.solver_calls.grillage.traffic import PLACEMENT_OPTIONAL, PLACEMENT_REQUIRED
from bridgecheck_worker.solver_calls.refined.choosing import UNCONFIRMED, deck_of, refined, shell
from bridgecheck_worker.solver_calls.shell import questions
from bridgecheck_worker.solver_calls.shell.outputs import (
    DECK_OUTPUTS,
    FLANGE_OUTPUTS,
    GIRDER_OUTPUTS,
    LOADING_INPUTS,
)
from bridgecheck_worker.solver_calls.shell.stages import STAGED


def flange_bending(choice: SolverChoice, **inputs: Any) -> SolverResult:
    """The part of a shell's run that concerns the flanges, for a review that may need no other."""
    deck = deck_of(inputs)
    whole = shell(deck, choice, inputs)
    return replace(
        whole,
        values={name: size for name, size in whole.values.items() if name in FLANGE_OUTPUTS},
        by_place={name: sizes for name, sizes in whole.by_place.items() if name in FLANGE_OUTPUTS},
        governing={},
        plots=(),
        wheels=(),
        mesh=None,
        warnings=list(filter(None, [questions.lateral_bending(deck, whole.values)])),
        questions=list(questions.doubts(deck, whole.values, choice.policy.mesh_error)),
    )


_PLACEMENT = {name: unit for name, unit in PLACEMENT_REQUIRED.items() if name != "roadway_width"}
_REQUIRED = {
    **dict.fromkeys(("choice", "supports", "cross_section", "structure", "regular"), ""),
    "thickness": "m",
    **_PLACEMENT,
}
_OPTIONAL = {
    **{name: unit for name, unit in PLACEMENT_OPTIONAL.items() if name != "roadway_offset"},
    **LOADING_INPUTS,
    "deck_material": "",
    "by_side": "",
}
_FACTORS = {**dict.fromkeys(STAGED.values(), ""), "excess_skew": "deg"}
_ASKS = questions.ASKED | {UNCONFIRMED}

SOLVERS = (
    Solver(
        name="refined_girders",
        version="1",
        summary="Lanes per girder, box or web, by the grillage where it is shown to be safe, or the shell.",
        inputs={**_REQUIRED, "girders": "", **_OPTIONAL, "needs_shell": ""},
        optional=frozenset({*_OPTIONAL, "needs_shell"}),
        outputs=output_units("") | _FACTORS | {WEB_SHEAR: ""} | GIRDER_OUTPUTS,
        run=refined,
        asks=_ASKS | {GIRDER_SKEW.id, BOX_TORSION},
    ),
    Solver(
        name="refined_slab",
        version="1",
        summary="Lanes per metre of a slab, by the grillage where it is shown to be safe, or by the shell.",
        inputs={**_REQUIRED, **_OPTIONAL, "edge_strip": "m", "needs_shell": ""},
        optional=frozenset({*_OPTIONAL, "edge_strip", "needs_shell"}),
        outputs=output_units("1/m") | _FACTORS | DECK_OUTPUTS,
        run=refined,
        asks=_ASKS | {SLAB_SKEW.id},
    ),
    Solver(
        name="flange_bending",
        version="1",
        summary="Lateral stress in the bottom flanges of steel I-girders, by the shell.",
        inputs={**_REQUIRED, "girders": "", **_OPTIONAL},
        optional=frozenset(_OPTIONAL),
        outputs=FLANGE_OUTPUTS,
        run=flange_bending,
        asks=questions.ASKED,
    ),
)
