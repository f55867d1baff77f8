"""What a three-dimensional model needs beyond the supports, the cross-section and the girders."""

from dataclasses import dataclass
from typing import Any

from bridgecheck_rules.model import dead_loads
from bridgecheck_rules.model.cross_section import SIDES, Across
from bridgecheck_rules.model.materials import Materials
from bridgecheck_rules.model.policy import SolverPolicy
from bridgecheck_rules.model.quantity import Quantity, first, lacking, resting_on

Size = Quantity[float]

_STATED_LOADS = [
    [f"bridge.dead_loads.{girder}.{stage}" for girder in dead_loads.GIRDER_KINDS]
    for stage in ("on_girder", "on_composite", "surfacing")
]
STRUCTURE_FIELDS = (
    *(path for stage in _STATED_LOADS for path in stage),
    *(f"bridge.{name}" for name in ("construction", "fixed_support", "guided_girder")),
    *(f"bridge.deck.{name}" for name in ("wearing_surface", "void_diameter", "void_spacing")),
)


@dataclass(frozen=True)
class Structure:
    """In MPa, kN and m. `edge_loads` are on the left and the right, and `surfacing` is per square metre.

    `stated_loads` are on the bare girder, on the composite one and of surfacing: interior, then exterior.
    """

    kind: str
    deck_modulus: Size
    deck_weight: Size
    girder_weight: Size
    construction: Quantity[str]
    fixed_support: Quantity[int]
    guided_girder: Quantity[int]
    void_diameter: Size
    void_spacing: Size
    diaphragm_thickness: Size
    inner_frame_spacing: Size
    edge_loads: tuple[Size, ...]
    surfacing: Size
    stated_loads: tuple[tuple[Size, ...], ...]
    has_sidewalk: bool

    @property
    def name(self) -> str:
        return "the materials, bearings and weights"


@dataclass(frozen=True)
class SolverChoice:
    """`is_close_call` says that a first review came so near a limit that the grillage may not decide it."""

    asked: str
    policy: SolverPolicy
    is_close_call: bool = False

    @property
    def name(self) -> str:
        return self.asked


def structure(across: Across, materials: Materials) -> Quantity[Structure]:
    typed = across.typed
    kind = typed("bridge.type")
    if kind.value is None:
        return kind
    is_voided = kind.value == "voided_slab"
    parts: dict[str, Quantity[Any]] = {
        "deck_modulus": materials.deck_modulus,
        "deck_weight": materials.deck_weight,
        "girder_weight": materials.girder_weight,
        "surfacing": dead_loads.surfacing_weight(across),
        **{name: typed(f"bridge.{name}") for name in ("construction", "fixed_support", "guided_girder")},
        **{name: typed(f"bridge.girders.{name}") for name in ("diaphragm_thickness", "inner_frame_spacing")},
        "void_diameter": typed("bridge.deck.void_diameter") if is_voided else lacking(),
        "void_spacing": (
            first(typed("bridge.deck.void_spacing"), typed("bridge.girders.spacing"))
            if is_voided
            else lacking()
        ),
    }
    edges = tuple(dead_loads.edge_load(across, side) for side in SIDES)
    # The stated loads are left out of what it rests on, since weighing a load is not checking it.
    stated = tuple(tuple(map(typed, stage)) for stage in _STATED_LOADS)
    has_sidewalk = any(across.sidewalk[side].value for side in SIDES)
    found = Structure(kind.value, edge_loads=edges, stated_loads=stated, has_sidewalk=has_sidewalk, **parts)
    return resting_on(found, (kind, *edges, *parts.values()))
