"""What an engineer must attest before a grillage can confirm a refined design."""

from collections.abc import Mapping

from bridgecheck_rules.solver import Question
from bridgecheck_worker.solver_calls.grillage.record import WEB_SHEAR

BOX_TORSION = "judgement.box_torsion"
_PAST_VALIDATION = (
    "The skew is past that to which the grillage has been validated, so its agreement cannot confirm the "
    "design alone. Has the design's own model been checked in some other way?"
)
GIRDER_SKEW = Question(
    "judgement.grillage_skew", "Skew past that to which the grillage is validated", _PAST_VALIDATION
)
SLAB_SKEW = Question(
    "judgement.slab_grillage_skew",
    "Skew past that to which the slab's grillage is validated",
    _PAST_VALIDATION,
)


def questions(outputs: Mapping[str, float], of_skew: Question) -> list[Question]:
    return [*[of_skew] * ("excess_skew" in outputs), *box_torsion(outputs)]


def box_torsion(outputs: Mapping[str, float]) -> list[Question]:
    if WEB_SHEAR not in outputs:
        return []
    text = (
        "The shear factors leave out the boxes' torque. With it, the worst web is sheared as by "
        f"{outputs[WEB_SHEAR]:.2f} lanes on its box. "
        "Were the boxes designed for shear and torsion together?"
    )
    return [Question(BOX_TORSION, "Torsion in box girders", text)]
