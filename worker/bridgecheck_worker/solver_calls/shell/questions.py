"""What an engineer must attest before the shell can confirm a design, and what any review is warned of."""

from collections.abc import Iterator, Mapping, Sequence

from bridgecheck_rules.solver import Question
from bridgecheck_worker.solver_calls.grillage.girders import LAYOUT_ASSUMED, SKEW_FOR_LAYOUT
from bridgecheck_worker.solver_calls.grillage.questions import box_torsion
from bridgecheck_worker.solver_calls.shell.describing import Deck

SKEW_VALIDATED = 60.0  # see docs/validation.md
NOTABLE_LATERAL_STRESS = 0.1  # of the major-axis stress, where neither curvature nor stagger is its cause

SKEW = Question(
    "judgement.shell_skew",
    "Skew past that to which the shell is validated",
    f"Above {SKEW_VALIDATED:g}° the shell has been compared with no other analysis, so its agreement cannot "
    "confirm the design alone. Has the design's own model been checked in some other way?",
)
CENTRIFUGAL = Question(
    "judgement.centrifugal_force",
    "Centrifugal force on a curved deck",
    "The trucks stand still on a level deck. Centrifugal force moves load to the outer wheels and pushes the "
    "deck and its bearings outward, and the forces here leave that out. Does the design allow for it?",
)
MESH = "judgement.shell_mesh"
UPLIFT = "judgement.uplift"
LATERAL = "judgement.lateral_bending"
DISTORTION = "judgement.box_distortion"
ASKED = frozenset({SKEW.id, CENTRIFUGAL.id, MESH, UPLIFT, LATERAL, DISTORTION})


def doubts(deck: Deck, values: Mapping[str, float], most_mesh_error: float) -> Iterator[Question]:
    """Why these numbers may not be relied on."""
    if deck.largest_skew > SKEW_VALIDATED + 1e-6:
        yield SKEW
    error = values.get("mesh_error")
    if error is None or error > most_mesh_error:
        size = "not known" if error is None else f"up to {error:.1%}, past the {most_mesh_error:.0%} allowed"
        yield Question(
            MESH,
            "A shell model whose mesh may be too coarse",
            f"The shell's mesh error is {size}, so its agreement cannot confirm the design alone. Has the "
            "design's own model been shown to converge?",
        )


def omissions(deck: Deck, values: Mapping[str, float]) -> Iterator[Question]:
    """What the bridge must also carry, and agreement on its factors does not show."""
    is_curved = deck.supports.radius is not None
    if is_curved:
        yield CENTRIFUGAL
    if values["uplift"] > 0:
        yield Question(UPLIFT, "Uplift at a bearing", f"{_uplift(values)} Is the bearing held down?")
    if is_curved and (lateral := lateral_bending(deck, values)):
        yield Question(
            LATERAL,
            "Lateral bending of curved flanges",
            f"{lateral} Were the flanges and their cross-frames designed for it at every stage?",
        )
    if is_curved and deck.structure.kind == "multicell_box":
        yield Question(
            DISTORTION,
            "Torsion in a curved box",
            "Each web's shear factor holds its part of the torque, but the slabs' shear flow and the cells' "
            "transverse bending are not given. Was the box designed for torsion and distortion?",
        )
    yield from box_torsion(values)


def warnings(deck: Deck, values: Mapping[str, float], doubted: Sequence[Question]) -> Iterator[str]:
    yield from (f"{one.title}: the shell cannot confirm a design by itself." for one in doubted)
    if lateral := lateral_bending(deck, values):
        yield lateral
    if values["uplift"] > 0:
        yield _uplift(values)
    if deck.girders and deck.largest_skew > SKEW_FOR_LAYOUT and deck.structure.kind == "slab_on_girder":
        bracing = deck.girders.bracing
        if bracing.present.value is not False and not bracing.layout.known:
            yield LAYOUT_ASSUMED
    if deck.supports.radius is not None:
        yield "The forces leave out centrifugal force and the deck's crossfall."


def _uplift(values: Mapping[str, float]) -> str:
    return (
        f"There is an uplift of {values['uplift']:.0f} kN at a bearing. The shell holds every bearing down, "
        "so its results stand only if the bridge does too."
    )


def lateral_bending(deck: Deck, values: Mapping[str, float]) -> str:
    """Its cause and size in words, or nothing where it is slight."""
    dead, live = (
        max((size for name, size in values.items() if name.startswith(f"tip_{load}_")), default=0.0)
        for load in ("dead", "live")
    )
    if not live or not (
        deck.supports.radius or deck.is_staggered or max(dead, live) > 1 + NOTABLE_LATERAL_STRESS
    ):
        return ""
    cause = "Staggered cross-frames cause" if deck.is_staggered else "The cross-frames cause"
    return (
        f"{'Curvature causes' if deck.supports.radius else cause} lateral bending of the bottom flanges. The "
        f"stress at a flange's tip is up to {live:.2f} times its mean stress under traffic, and {dead:.2f} "
        "times under dead load. The factors for moment do not hold this."
    )
