"""The grillage beside published three-dimensional finite elements, statics and the plate series."""

import functools
import itertools
from dataclasses import astuple

import numpy as np

from bridgecheck_worker.solver_calls.grillage.girders import girder_stiffness
from bridgecheck_worker.solver_calls.sections.girder import Girder
from bridgecheck_worker.solvers.grillage.deck import CONCRETE_SHEAR_RATIO, Deck, slab_deck, slab_strips
from bridgecheck_worker.solvers.grillage.factors import Distribution
from bridgecheck_worker.solvers.grillage.model import Grillage
from bridgecheck_worker.solvers.grillage.places import releases
from bridgecheck_worker.solvers.orthotropic_plate.series import Plate, Rigidities
from bridgecheck_worker.solvers.traffic.places import Place
from tests.support.grillages import APPENDIX_B, PLATE_NAMES, PLATES, prototype, run, spread_boxes
from tests.support.reviews import number, result_of
from tests.support.skew_deck import OSPGRILLAGE_PEAKS, girder_peaks, wheels_at

SECTION = "Grillage"
METHOD = (
    "Every finite-element distribution factor in Appendices A to K of Razzaq (2017) is compared, under the "
    "CL-625 truck or dead load. The cross-frames are the thesis's 102 × 102 × 11 mm angles, at most 8 m "
    "apart, staggered above 30° of skew. Appendices B and D are repeated without the frames' size, as a "
    "submission usually comes. The thesis gives two decimals, takes moments from flange stresses, and does "
    "not give its frames' depth or, in its text, its truck positions. Nothing in the grillage is fitted to "
    "it. The largest miss on the unsafe side is the interior girder's dead-load moment at 60°, so above "
    "45° no review is given that value. The largest on the safe side are interior girders at a pier. Live "
    "load above 45° is compared with the equations that the thesis fits to its models, and spread boxes with "
    "AASHTO's formulas, for want of the analyses behind them. A right slab "
    "is compared with the Lévy series of a plate of the same rigidities, and a skew deck with "
    "another grillage program. No published analysis of a skew slab or a concrete girder has been compared."
)

# Span, number of spans, width, girders, lanes, skew and limit state.
BRIDGES = {
    "A": (25, 1, 14.6, 7, 4, 60, "dead"),
    "B": (40, 1, 18.0, 7, 4, 0, "uls"),
    "C": (40, 1, 18.0, 7, 4, 0, "fls"),
    "D": (40, 1, 18.0, 7, 4, 40, "uls"),
    "E": (40, 1, 18.0, 7, 4, 40, "fls"),
    "F": (30, 2, 4.5, 3, 1, 0, "dead"),
    "G": (15, 2, 14.6, 7, 4, 0, "uls"),
    "H": (15, 2, 14.6, 7, 4, 0, "fls"),
    "I": (30, 2, 4.5, 3, 1, 45, "dead"),
    "J": (15, 2, 14.6, 7, 4, 45, "uls"),
    "K": (15, 2, 14.6, 7, 4, 45, "fls"),
}
# For each of FORCES in turn, the factor of each of GIRDERS that the appendix gives.
FORCES = (("moment", ""), ("shear", ""), ("moment", "_pier"), ("shear", "_pier"))
GIRDERS = ("exterior", "interior", "acute")
FINITE_ELEMENTS = {
    "A": ((1.08, 1.17), (1.39, 0.96, 0.96)),
    "B": ((0.60, 0.50), (0.67, 0.66)),
    "C": ((0.32, 0.30), (0.27, 0.47)),
    "D": ((0.58, 0.48), (0.73, 0.67, 0.59)),
    "E": ((0.31, 0.28), (0.33, 0.49, 0.22)),
    "F": ((1.00, 0.98), (0.97, 1.06), (1.00, 0.98), (0.97, 1.05)),
    "G": ((0.55, 0.55), (0.53, 0.62), (0.52, 0.54), (0.56, 0.61)),
    "H": ((0.50, 0.38), (0.47, 0.51), (0.47, 0.38), (0.49, 0.47)),
    "I": ((1.02, 0.94), (0.99, 1.04), (0.98, 0.97), (0.98, 1.03)),
    "J": ((0.52, 0.50), (0.57, 0.63), (0.51, 0.55), (0.58, 0.67)),
    "K": ((0.47, 0.37), (0.52, 0.53), (0.46, 0.37), (0.51, 0.50)),
}
ANGLE_AREA = (102 + 91) * 11e-6
STATES = {"uls": "strength", "fls": "fatigue", "dead": "dead load"}


@functools.cache
def factors(span, span_count, width, girders, lanes, skew, *, sized):
    frames = {"cross_frame_area": ANGLE_AREA, "cross_frame_layout": "staggered" if skew > 30 else "parallel"}
    inputs = prototype(span, width, girders, lanes, spans=(span,) * span_count, continuous=True, skew=skew)
    # Table 5.2: the 18 m deck has 3.3 m travelled lanes between shoulders.
    travelled = {"fatigue_lane_width": 3.3} if width == 18 else {}
    return run("grillage", inputs | travelled | (frames if sized else {})).values


def appendix(letter, *, sized=True):
    """Each output's name, with the published factor and the grillage's, or None where that is withheld."""
    *bridge, state = BRIDGES[letter]
    for (effect, pier), published in zip(FORCES, FINITE_ELEMENTS[letter], strict=False):
        for girder, reference in zip(GIRDERS, published, strict=False):
            name = f"{effect}_{girder}_{state}{pier}"
            yield name, reference, factors(*bridge, sized=sized).get(name)


def withheld_moment():
    """Appendix A's interior dead-load moment, from the model itself. Frames only lower it."""
    girder = Girder(0.225, "steel", "i", modular_ratio=8.0, **dict(zip(PLATE_NAMES, PLATES[25], strict=True)))
    spacing = 14.6 / 7
    bending, torsion, *_ = astuple(girder_stiffness(girder, None, np.full(7, spacing), skewed=True))
    deck = Deck((25.0,), (60.0, 60.0), 14.6, 7, spacing, spacing / 2, 0.225, bending, torsion, bending[0])
    (moments,) = (each for each in Distribution(deck, {}).factors if each.place.effect == "moment")
    return float(moments.values[1:-1].max())


def fitted_rows():
    """Appendix A's bridge under live load, beside the equations that the thesis fits to its models."""
    girders = APPENDIX_B["bridge"]["girders"] | dict(zip(PLATE_NAMES, PLATES[25], strict=True))
    girders |= {"spacing": 14.6 / 7, "overhang": 14.6 / 14}
    bridge = APPENDIX_B["bridge"] | {"spans": [25], "width": 14.6, "roadway_width": 13.6, "girders": girders}
    found = []
    for skew in (50, 60):
        changes = {"rule_sets": ["razzaq-2017"], "bridge": bridge | {"skew": skew, "design_lanes": 4}}
        fitted = result_of(APPENDIX_B | changes | {"analysis": "simplified"})
        ours = factors(25, 1, 14.6, 7, 4, skew, sized=True)
        for effect, girder in itertools.product(("moment", "shear"), GIRDERS[:2]):
            quantity = f"25 m, {skew}°: strength {effect}, {girder}"
            values = number(fitted, f"factor.{effect}.{girder}.uls"), ours[f"{effect}_{girder}_uls"]
            found.append((quantity, "Razzaq (2017), fitted equations", *values, ""))
    return found


def spread_box_rows():
    """Five 48 × 39 in boxes at 8 ft, beside the formulas for two or more lanes."""
    found = []
    for span in (40, 100, 140):
        ours, depth = result_of(spread_boxes(span) | {"solver": "grillage"}), 39 / 12
        formulas = {
            "moment": (8 / 6.3) ** 0.6 * (8 * depth / span**2) ** 0.125,
            "shear": (8 / 7.4) ** 0.8 * (depth / span) ** 0.1,
        }
        for effect, formula in formulas.items():
            quantity = f"Spread boxes, {span} ft: strength {effect}, interior"
            factor = number(ours, f"refined.factor.{effect}.interior.uls")
            found.append((quantity, "AASHTO LRFD, Article 4.6.2.2", formula, factor, ""))
    return found


def slab_strip_moments():
    """Midspan moment per metre of a 10 × 10 m slab under a sine line load, by the series and the grillage."""
    span = width = 10.0
    load_at, strip = 2.25, 1.0
    deck = slab_deck((span,), (0.0, 0.0), width, 0.5)
    model, weights = Grillage(deck), slab_strips(deck, strip, strip)
    x = np.linspace(0, span, 401)
    loads = model.point_loads(x, np.full_like(x, load_at), np.sin(np.pi * x / span) * x[1])
    forces = loads @ model.influence(releases(model, Place("moment", 0), weights))
    midspan = forces.reshape(-1, len(weights))[9]
    plate = Plate(span, Rigidities(1.0, 1.0, 0.0, CONCRETE_SHEAR_RATIO), width)
    for name, member, start in (("near edge", 0, 0.0), ("under the load", 2, 1.5), ("far edge", -1, 9.0)):
        edges = np.array([start]), np.array([start + strip])
        shares, _ = plate.strip_shares(plate.wavenumbers(1), *edges, np.array([load_at]), 0.01)
        yield name, shares.item() * (span / np.pi) ** 2 / strip, float(midspan[member])


def rows():
    found = []
    for letter, sized in [(letter, True) for letter in BRIDGES] + [("B", False), ("D", False)]:
        span, count, *_, skew, state = BRIDGES[letter]
        bridge = f"{'2 × ' if count == 2 else ''}{span} m, {skew}°{'' if sized else ', frames not sized'}"
        for name, reference, ours in appendix(letter, sized=sized):
            if ours is None:
                continue
            effect, girder, _, *pier = name.split("_")
            quantity = f"{bridge}: {STATES[state]} {effect}, {girder}{' at the pier' if pier else ''}"
            found.append((quantity, f"Razzaq (2017), Appendix {letter}", reference, ours, ""))
    quantity = "25 m, 60°: dead load moment, interior, without frames (withheld from reviews)"
    found.append((quantity, "Razzaq (2017), Appendix A", FINITE_ELEMENTS["A"][0][1], withheld_moment(), ""))
    found += fitted_rows() + spread_box_rows()
    for name, reference, ours in slab_strip_moments():
        found.append(
            (f"10 × 10 m slab, 1 kN/m sine load: moment, {name}", "Lévy series", reference, ours, "kN·m/m")
        )
    peaks = zip(OSPGRILLAGE_PEAKS, girder_peaks(wheels_at(2.0), 4.0).tolist(), strict=True)
    for girder, (reference, ours) in enumerate(peaks, 1):
        quantity = f"30 m, 30°, wheels on girders 2 and 3: peak moment, girder {girder}"
        found.append((quantity, "ospgrillage 0.6.0", reference, ours, "kN·m"))
    return found
