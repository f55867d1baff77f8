"""Precast, prestressed I-girders, from `concrete_girders.yaml`."""

import math
from collections.abc import Iterator
from importlib.resources import files
from typing import Any

from bridgecheck_rules.documents import read_yaml
from bridgecheck_rules.sections.model import METRES_IN, NamedSection


def concrete_girders() -> Iterator[tuple[NamedSection, list[str]]]:
    """Each girder, with its other names."""
    text = (files(__package__) / "concrete_girders.yaml").read_text(encoding="utf-8")
    for family in read_yaml(text).data:
        for size in family["sizes"]:
            girder = {**family, **size}
            yield _section(girder), girder.get("aliases", [])


def _section(girder: dict[str, Any]) -> NamedSection:
    unit = METRES_IN[girder["unit"]]
    bottom, top = (_corners(girder["web"], girder[face]) for face in ("bottom", "top"))
    corners = [*bottom, *((girder["depth"] - down, width) for down, width in reversed(top))]
    return NamedSection(
        name=girder["name"],
        material="prestressed_concrete",
        shape="i",
        depth=girder["depth"] * unit,
        area=girder["area"] * unit**2,
        inertia=girder["inertia"] * unit**4,
        centroid_height=girder["centroid"] * unit,
        torsion_constant=girder["torsion"] * unit**4,
        top_flange_width=girder["top"]["width"] * unit,
        top_flange_thickness=_mean_thickness(girder["web"], **girder["top"]) * unit,
        bottom_flange_width=girder["bottom"]["width"] * unit,
        bottom_flange_thickness=_mean_thickness(girder["web"], **girder["bottom"]) * unit,
        web_thickness=girder["web"] * unit,
        ref=girder["ref"],
        basis=girder["basis"],
        corners=tuple((height * unit, width * unit) for height, width in corners),
    )


def _corners(web: float, flange: dict[str, float]) -> list[tuple[float, float]]:
    """From the flange's outer face to the web: the distance from that face, and the width there."""
    root, splay = flange["edge"] + flange["taper"], flange.get("splay", 0)
    corners = [(0.0, flange["width"]), (flange["edge"], flange["width"]), (root, web + 2 * splay)]
    return [*corners, (root + splay, web)] if splay else corners


def _mean_thickness(
    web: float,
    *,
    width: float,
    edge: float,
    taper: float,
    splay: float = 0,
    web_radius: float = 0,
    tip_radius: float = 0,
    chamfer: float = 0,
) -> float:
    """The area of the flange on one side of the web, over the distance that it stands out."""
    outstand = (width - web) / 2
    area = outstand * edge + taper * (outstand + splay) / 2 + splay**2 / 2 - chamfer**2 / 2
    # The taper turns through the same angle into the web, where a radius adds concrete, and into
    # the flange's edge, where a radius takes some away.
    half_turn = math.atan2(outstand - splay, taper) / 2
    area += (web_radius**2 - tip_radius**2) * (math.tan(half_turn) - half_turn)
    return area / outstand
