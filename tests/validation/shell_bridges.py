"""The shell beside fourteen bridges that were solved in OpenSees."""

from tests.support.shell_references import REFERENCES, compare
from tests.validation.page import Row

SECTION = "Shell: fourteen bridges in OpenSees"
METHOD = (
    "Nine decks on steel I-girders, two three-cell boxes and three slabs, right, skew and curved, carry "
    "their weight and a CL-625 truck. [Their sizes and figures](../tests/support/shell_references.yaml) are "
    "with the tests. OpenSees 3.7.1 had a mesh twice as fine as the shell's usual one, which is used here, "
    "and the same idealisation, so this tests the elements, the mesh and the solution, and not the "
    "idealisation. Each row is the girder, strip or bar that differs most, and its difference is a share of "
    "the largest value across the deck. The tolerances come from how far the reference itself moved between "
    "meshes. A frame force is allowed 4% or 1 kN, and an axial force has no tolerance of its own. The misses "
    "are lateral stresses at midspan, by under 0.2 MPa, an axial force, by 3 kN, and a truck's reactions on "
    "the slab at 60°. Forces in the frames over the supports do not converge on a skew, so they are neither "
    "compared nor given in a review."
)
UNITS = {"force": "kN", "reaction": "kN", "stress": "MPa", "deflection": "mm", "moment": "kN·m"}


def unit_of(name, figure):
    if figure.startswith("frequency"):
        return "Hz"
    if name.startswith("slab") and figure.endswith(("moment", "twist")):
        return "kN·m/m"
    return UNITS[figure.split()[-1]]


def rows():
    return [
        Row(
            f"{name}: {one.figure}",
            "OpenSees",
            one.reference[one.furthest],
            one.found[one.furthest],
            unit_of(name, one.figure),
            one.tolerance,
            one.scale,
        )
        for name in REFERENCES
        for one in compare(name)
    ]
