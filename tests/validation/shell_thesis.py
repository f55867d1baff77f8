"""The shell beside the finite-element factors in the appendices of Razzaq (2017)."""

import functools
import math

import numpy as np

from bridgecheck_worker.solvers.shell.model import Shell
from tests.support.grillages import PLATES
from tests.support.shell_references import bridge_of
from tests.validation.shell_factors import factors
from tests.validation.thesis import BRIDGES, in_words, published, title, travelled_lanes

SECTION = "Shell: the thesis's appendices"
METHOD = (
    "Every finite-element distribution factor in Appendices A to K of Razzaq (2017) is compared, as for the "
    "grillage, with nothing fitted. The frames are pin-ended angles at equal intervals of at most 8 m, and "
    "dead load is an equal load on each girder of the finished deck.\n\n"
    "The largest miss is the interior girder's dead-load moment at 60°, where the shell and the grillage "
    "agree with each other. The thesis takes that factor from the greatest stress in the bottom flange, and "
    "its staggered frames bend that flange sideways. The last three rows give the stress at the flange's tip "
    "under the deck's own weight, over the mean stress in the same deck with no skew. They show the "
    "mechanism, but **1.17 is bracketed and not reproduced**: the stress depends on where the frames are, "
    "which the thesis's text does not say. Its live-load factors follow the mean stress, not the tip's."
)


def prototype(span, span_count, width, girders, skew, bays=None):
    depth, flange_width, flange_thickness, web = PLATES[span]
    return bridge_of(
        {
            "spans": (float(span),) * span_count,
            "skew": skew,
            "width": width,
            "thickness": 0.225,
            "lines": ((np.arange(girders) + 0.5) * width / girders).tolist(),
            "plates": (depth, web, flange_width, flange_thickness),
            "frames": (bays or math.ceil(span / 8), "staggered" if skew > 30 else "parallel"),
        }
    )


@functools.cache
def _factors(span, span_count, width, girders, lanes, skew):
    return factors(prototype(span, span_count, width, girders, skew), lanes, **travelled_lanes(width))


def appendix(letter):
    """Each output's name, with the published factor and the shell's."""
    ours = _factors(*BRIDGES[letter][:-1])
    return [(name, reference, ours[name]) for name, reference in published(letter).items()]


@functools.cache
def interior_stresses(skew, bays):
    """The greatest mean and tip stress in an interior bottom flange of Appendix A's deck."""
    shell = Shell(prototype(*BRIDGES["A"][:4], skew, bays))
    solution, forces, found = shell.solve(shell.loads.self_weight()), shell.forces, []
    for girder in range(1, BRIDGES["A"][3] - 1):
        s = forces.stations(girder, 0)
        mean, lateral = (
            np.abs(solution.read(stress(girder, s)))
            for stress in (forces.flange_stress, forces.lateral_stress)
        )
        found.append((mean.max(), (mean + lateral).max()))
    return np.max(found, axis=0)


def tip_stress_factor(bays):
    return interior_stresses(60, bays)[1] / interior_stresses(0, 4)[0]


def rows():
    found = [
        (f"{title(letter)}: {in_words(name)}", f"Razzaq (2017), Appendix {letter}", reference, ours, "")
        for letter in BRIDGES
        for name, reference, ours in appendix(letter)
    ]
    reference = published("A")["moment_interior_dead"]
    for bays in (3, 4, 5):
        quantity = f"{title('A')}: dead load tip stress, interior, {bays} bays of frames"
        found.append((quantity, "Razzaq (2017), Appendix A", reference, tip_stress_factor(bays), ""))
    return found
