"""Bridges for the shell model's tests: one of each kind of deck, and seeded variations of them."""

from dataclasses import replace
from itertools import pairwise

import numpy as np

from bridgecheck_worker.solvers.shell.description import (
    Bars,
    Beam,
    BoxSection,
    Bridge,
    CellSection,
    Diaphragm,
    Flange,
    Frames,
    Girders,
    ISection,
    Material,
    Properties,
    Stretch,
    TubSection,
    Voids,
)
from bridgecheck_worker.solvers.shell.members import Strip

CONCRETE = Material(25_000, 0.2, 24)
STEEL = Material(200_000, 0.3, 77)
ANGLES = Bars(0.002123, replace(STEEL, unit_weight=0))

PLATE_GIRDER = ISection(1.2, 0.016, Flange(0.55, 0.04), Flange(0.55, 0.04))
# AASHTO Type IV: 789 in², 260,730 in⁴, and its centroid 24.73 in above the soffit.
PRECAST = ISection(
    1.3716,
    0.2032,
    Flange(0.508, 0.25),
    Flange(0.6604, 0.3),
    properties=Properties(0.50903, 0.108524, 0.62814, 0.0137),
)
SECTIONS = {
    "steel": (STEEL, PLATE_GIRDER),
    "precast": (replace(CONCRETE, modulus=35_000), PRECAST),
    "tee": (CONCRETE, ISection(1.1, 0.4)),
    "spread": (CONCRETE, BoxSection(1.0, 1.2, 0.13, 0.14, 0.14)),
    "tub": (STEEL, TubSection(1.3, 1.9, 1.4, 0.014, Flange(0.35, 0.025), 0.02)),
    "multicell": (CONCRETE, CellSection(1.7025, 0.3, 0.18)),
}
KINDS = (*SECTIONS, "slab", "voided")


def deck(kind, spans=(30.0,), skew=0.0, lines=(1.5, 5.0, 8.5), width=10.0, radius=None, **girders):
    skews = (skew,) * (len(spans) + 1)
    if kind not in SECTIONS:
        return Bridge(
            spans, skews, width, 1.0, CONCRETE, None, radius, Voids(0.55, 0.9) if kind == "voided" else None
        )
    material, section = SECTIONS[kind]
    parts = {"stretches": (Stretch(sum(spans), section),), "at_supports": ANGLES, **girders}
    return Bridge(spans, skews, width, 0.225, CONCRETE, Girders(lines, material, **parts), radius)


def five_girders(spans=(30.0,)):
    """The reference bridge `right-30m`."""
    return deck("steel", spans, lines=(1.2, 3.6, 6.0, 8.4, 10.8), width=12.0, frames=Frames(7.5, ANGLES))


def members(bridge):
    """Its girders, or for a slab strips that are each a fifth of its width."""
    if bridge.girders:
        return list(range(len(bridge.girders.lines)))
    return [Strip(*edges) for edges in pairwise(np.linspace(0, bridge.width, 6))]


def breadth(member):
    """What turns a member's force as it is read into its whole force."""
    return member.right - member.left if isinstance(member, Strip) else 1.0


def random_bridge(seed, *, square=False):
    """Uneven in every way that its kind allows. A `square` one is straight, and has no skew."""
    rng = np.random.default_rng(seed)
    kind = KINDS[seed % len(KINDS)]
    spans = tuple(rng.uniform(16, 28, rng.integers(1, 3)))
    lines = np.cumsum([rng.uniform(1.0, 1.6), *rng.uniform(2.6, 3.4, rng.integers(1, 3))])
    bridge = deck(kind, spans, lines=tuple(lines), width=lines[-1] + rng.uniform(1.0, 1.6))
    if bridge.girders:
        material, section = SECTIONS[kind]
        bracing = (Bars(0.002, STEEL), Beam(4e-4, 0.008, STEEL), Diaphragm(0.2, CONCRETE))[rng.integers(3)]
        frames = Frames(
            rng.uniform(4, 8), bracing, ("parallel", "perpendicular", "staggered")[rng.integers(3)]
        )
        if kind != "multicell":
            section = replace(section, haunch=rng.uniform(0, 0.08))
        heavier = replace(section, web_thickness=1.1 * section.web_thickness)
        if kind == "steel":
            heavier = replace(heavier, depth=1.3, cover=Flange(0.4, 0.02))
        stretches = Stretch(rng.uniform(0.2, 0.8) * sum(spans), section), Stretch(sum(spans), heavier)
        inner = Frames(frames.spacing, ANGLES) if kind == "tub" else None
        bridge = replace(bridge, girders=Girders(tuple(lines), material, stretches, frames, bracing, inner))
    if square:
        return bridge
    skews = rng.choice([0, 3, 20, -40, 55]) + rng.uniform(-8, 8, len(spans) + 1)
    return replace(bridge, skews=tuple(skews), radius=(None, 70.0, -120.0)[rng.integers(3)])
