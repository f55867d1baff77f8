"""The bridges in Appendices A to K of Razzaq (2017), and their finite-element distribution factors."""

from bridgecheck_worker.solver_calls.grillage.record import STATES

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


def published(letter):
    """By the names of a review's outputs."""
    return {
        f"{effect}_{girder}_{BRIDGES[letter][-1]}{pier}": factor
        for (effect, pier), factors in zip(FORCES, FINITE_ELEMENTS[letter], strict=False)
        for girder, factor in zip(GIRDERS, factors, strict=False)
    }


def travelled_lanes(width):
    """Table 5.2: the 18 m deck has 3.3 m travelled lanes between shoulders."""
    return {"fatigue_lane_width": 3.3} if width == 18 else {}


def title(letter):
    span, count, *_, skew, _ = BRIDGES[letter]
    return f"{'2 × ' if count == 2 else ''}{span} m, {skew}°"


def in_words(name):
    effect, girder, state, *pier = name.split("_")
    return f"{STATES[state]} {effect}, {girder}{' at the pier' if pier else ''}"
