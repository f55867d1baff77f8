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
from tests.validation.thesis import BRIDGES, GIRDERS, in_words, published, title, travelled_lanes

SECTION = "Grillage"
METHOD = (
    "Every finite-element distribution factor in Appendices A to K of Razzaq (2017) is compared, under the "
    "CL-625 truck or dead load. The cross-frames are the thesis's 102 × 102 × 11 mm angles, at most 8 m "
    "apart, staggered above 30° of skew. Appendices B and D are repeated without the frames' size, as a "
    "submission usually comes. The thesis gives two decimals, takes moments from flange stresses, and does "
    "not give its frames' depth or, in its text, its truck positions. Nothing in the grillage is fitted to "
    "it. The 25% miss at 60° is lateral stress in the flange, and not an error in the moment: the shell "
    "gives nearly the same moment, and [its section](#shell-the-thesiss-appendices) shows the stress, though "
    "it only brackets the thesis's 1.17. The largest on the safe side are interior girders at a pier. Live "
    "load above 45° is compared with the equations that the thesis fits to its models, and spread boxes with "
    "AASHTO's formulas, for want of the analyses behind them. A right slab is compared with the Lévy series "
    "of a plate of the same rigidities, and a skew deck with another grillage program. No published analysis "
    "of a skew slab or a concrete girder has been compared."
)

ANGLE_AREA = (102 + 91) * 11e-6


@functools.cache
def factors(span, span_count, width, girders, lanes, skew, *, sized):
    frames = {"cross_frame_area": ANGLE_AREA, "cross_frame_layout": "staggered" if skew > 30 else "parallel"}
    inputs = prototype(span, width, girders, lanes, spans=(span,) * span_count, continuous=True, skew=skew)
    return run("grillage", inputs | travelled_lanes(width) | (frames if sized else {})).values


def appendix(letter, *, sized=True):
    """Each output's name, with the published factor and the grillage's, or None where that is withheld."""
    ours = factors(*BRIDGES[letter][:-1], sized=sized)
    return [(name, reference, ours.get(name)) for name, reference in published(letter).items()]


def interior_dead_moment():
    """Appendix A's interior dead-load moment, which the call with plain sizes leaves out."""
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
        bridge, cited = (
            title(letter) + ("" if sized else ", frames not sized"),
            f"Razzaq (2017), Appendix {letter}",
        )
        for name, reference, ours in appendix(letter, sized=sized):
            if ours is not None:
                found.append((f"{bridge}: {in_words(name)}", cited, reference, ours, ""))
    quantity = "25 m, 60°, without frames: dead load moment, interior, beside the thesis's flange stress"
    values = published("A")["moment_interior_dead"], interior_dead_moment()
    found.append((quantity, "Razzaq (2017), Appendix A", *values, ""))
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
