"""The shell's distribution factors beside another shell program's."""

from bridgecheck_worker.solver_calls.grillage.record import Run, worst_of
from bridgecheck_worker.solver_calls.grillage.traffic import Placement
from bridgecheck_worker.solvers.shell.factors import Distribution
from tests.support.grillages import canadian_traffic
from tests.support.shell_references import REFERENCES, reference_bridge
from tests.validation.thesis import in_words

SECTION = "Shell: distribution factors"
METHOD = (
    "The I-girder decks and slabs among the fourteen carry CL-625 in fixed lanes, one truck at a lane's "
    "centre for fatigue, and equal dead loads. The reference is a separate shell program with its own search "
    "for the trucks' places, on a mesh as fine as ours. It was written for this comparison, and agrees with "
    "OpenSees within 0.2% in moments, reactions and deflections. On a curve it measures a truck along the "
    "centre line, where the shell keeps its true length, which raises the outer girder's moment. It gives "
    "no factors for the boxes, or for shear at a pier or in a slab."
)


def factors(bridge, lanes, **placement):
    """By the names of a review's outputs."""
    traffic = Placement(**canadian_traffic(bridge.width, lanes), **placement).traffic(bridge.width)
    return {name: worst.value for name, worst in worst_of([Run(Distribution(bridge, traffic))]).items()}


def rows():
    found = []
    for bridge, given in REFERENCES.items():
        if "factors" not in given:
            continue
        ours = factors(reference_bridge(bridge), given["lanes"])
        for state, references in given["factors"].items():
            unit = "1/m" if "lines" not in given and state != "dead" else ""
            for key, reference in references.items():
                effect, girder, *pier = key.split("_")
                name = "_".join((effect, girder, state, *pier))
                found.append((f"{bridge}: {in_words(name)}", "another shell", reference, ours[name], unit))
    return found
