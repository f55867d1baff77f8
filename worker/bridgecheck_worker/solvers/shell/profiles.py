"""A girder's section as the plates and beams that stand for it, with heights from the slab's mid-plane."""

import math
from dataclasses import dataclass, replace

import numpy as np

from bridgecheck_worker.solvers.errors import OutsideLimitsError
from bridgecheck_worker.solvers.shell.description import (
    BoxSection,
    Bridge,
    CellSection,
    Flange,
    ISection,
    Properties,
    Section,
    TubSection,
)


@dataclass(frozen=True)
class FlangeBeam:
    area: float
    z: float
    inertia: float  # for bending in the web's plane
    lateral_inertia: float
    torsion: float
    width: float


@dataclass(frozen=True)
class Profile:
    """The web runs from `top` to `bottom`. The plates are a box's, and `haunch` is an area of concrete."""

    top: float
    bottom: float
    web: float
    top_flange: FlangeBeam | None = None
    bottom_flange: FlangeBeam | None = None
    top_plate: float = 0.0
    bottom_plate: float = 0.0
    haunch: float = 0.0


def slab_equivalent(bridge: Bridge) -> tuple[float, float]:
    """The thickness for stiffness and that for weight. A voided slab keeps its inertia and its area."""
    if not (voids := bridge.voids):
        return bridge.thickness, bridge.thickness
    inertia = bridge.thickness**3 / 12 - math.pi * voids.diameter**4 / 64 / voids.spacing
    return math.cbrt(12 * inertia), bridge.thickness - math.pi * voids.diameter**2 / 4 / voids.spacing


def profile(section: Section, slab: float) -> Profile:
    match section:
        case CellSection():
            bottom = (slab + section.bottom_thickness) / 2 - section.depth
            found = Profile(0.0, bottom, section.web_thickness, bottom_plate=section.bottom_thickness)
        case BoxSection():
            face = -slab / 2 - section.haunch
            found = Profile(
                face - section.top_thickness / 2,
                face - section.depth + section.bottom_thickness / 2,
                section.web_thickness,
                top_plate=section.top_thickness,
                bottom_plate=section.bottom_thickness,
                haunch=section.haunch * section.width,
            )
        case TubSection():
            face = -slab / 2 - section.haunch
            found = Profile(
                face - section.top.thickness / 2,
                face - section.depth + section.bottom_thickness / 2,
                section.web_thickness,
                _flange(section.top, face, -1, section.web_thickness),
                bottom_plate=section.bottom_thickness,
                haunch=2 * section.haunch * section.top.width,
            )
        case ISection():
            found = _i_profile(section, -slab / 2 - section.haunch)
    if found.top - found.bottom < section.depth / 2:
        raise OutsideLimitsError("The shell model takes webs that are at least half of a girder's depth.")
    return found


def _i_profile(section: ISection, face: float) -> Profile:
    top, bottom, cover, web = section.top, section.bottom, section.cover, section.web_thickness
    soffit = face - section.depth
    lower = _flange(bottom, soffit, 1, web) if bottom else None
    if cover:
        plate = _plate(cover, soffit - cover.thickness / 2)
        lower = _joined(lower, plate) if lower else plate
    found = Profile(
        face - (top.thickness / 2 if top else 0.0),
        soffit + (bottom.thickness / 2 if bottom else 0.0),
        web,
        _flange(top, face, -1, web) if top else None,
        lower,
        haunch=section.haunch * (top.width if top else web),
    )
    if section.properties:
        return _matched(found, section.properties, soffit - (cover.thickness if cover else 0.0))
    return found


def _plate(plate: Flange, z: float) -> FlangeBeam:
    width, thickness = plate.width, plate.thickness
    short, long = sorted((width, thickness))
    torsion = long * short**3 * (1 / 3 - 0.21 * short / long * (1 - (short / long) ** 4 / 12))  # Roark
    area = width * thickness
    return FlangeBeam(area, z, area * thickness**2 / 12, area * width**2 / 12, torsion, width)


def _flange(flange: Flange, face: float, inward: int, web: float) -> FlangeBeam:
    """Less the inner half of its thickness over the web, which the web's own plate fills."""
    whole = _plate(flange, face + inward * flange.thickness / 2)
    shared = _plate(
        Flange(min(web, flange.width), flange.thickness / 2), face + inward * 0.75 * flange.thickness
    )
    return _joined(whole, FlangeBeam(-shared.area, shared.z, -shared.inertia, 0.0, 0.0, 0.0))


def _joined(one: FlangeBeam, other: FlangeBeam) -> FlangeBeam:
    area = one.area + other.area
    return FlangeBeam(
        area,
        (one.area * one.z + other.area * other.z) / area,
        one.inertia + other.inertia + one.area * other.area / area * (one.z - other.z) ** 2,
        one.lateral_inertia + other.lateral_inertia,
        one.torsion + other.torsion,
        max(one.width, other.width),
    )


def _matched(rough: Profile, stated: Properties, soffit: float) -> Profile:
    """Keeps the web and the bottom flange's height, and gives the flanges the rest of the stated section."""
    mismatch = OutsideLimitsError(
        "The girder's stated area and inertia cannot be those of a section with its web and flanges."
    )
    top, bottom = rough.top_flange, rough.bottom_flange
    height, middle, centroid = (
        rough.top - rough.bottom,
        (rough.top + rough.bottom) / 2,
        soffit + stated.centroid,
    )
    web = height * rough.web
    if not (top and bottom) or (area := stated.area - web) <= 0:
        raise mismatch
    z = (stated.area * centroid - web * middle) / area
    spread = stated.inertia - web * (height**2 / 12 + (middle - centroid) ** 2) - area * (z - centroid) ** 2
    spread -= top.inertia + bottom.inertia
    if spread <= 0 or (below := z - bottom.z) <= 0:
        raise mismatch
    above = spread / area / below
    if not np.isclose(z + above, top.z, rtol=0, atol=height / 2):
        raise mismatch
    torsion = max(stated.torsion - height * rough.web**3 / 3, 0.0) / (top.torsion + bottom.torsion)
    return replace(
        rough,
        top_flange=replace(
            top, area=area * below / (above + below), z=z + above, torsion=top.torsion * torsion
        ),
        bottom_flange=replace(bottom, area=area * above / (above + below), torsion=bottom.torsion * torsion),
    )
