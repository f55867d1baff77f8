"""What a section's name stands for."""

from dataclasses import dataclass
from typing import Literal

from bridgecheck_rules.review import Basis

METRES_IN = {"in": 0.0254, "mm": 0.001}


@dataclass(frozen=True)
class NamedSection:
    """A standard girder on its own, without a deck. Every figure is in metres or a power of them.

    A concrete flange's thickness is its mean with the tapers and fillets, so that two rectangular
    flanges and the web have the girder's area.
    """

    name: str
    material: Literal["steel", "prestressed_concrete"]
    shape: Literal["i"]
    depth: float
    area: float
    inertia: float
    # Above the soffit.
    centroid_height: float
    torsion_constant: float
    top_flange_width: float
    top_flange_thickness: float
    bottom_flange_width: float
    bottom_flange_thickness: float
    web_thickness: float
    ref: str
    basis: Basis
    # A concrete girder's corners from the soffit up, each as its height and the width there.
    # Rounded corners are taken as sharp.
    corners: tuple[tuple[float, float], ...] = ()
