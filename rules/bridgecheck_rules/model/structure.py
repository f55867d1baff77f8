"""What a three-dimensional model needs beyond the supports, the cross-section and the girders."""

from dataclasses import dataclass

from bridgecheck_rules.model import dead_loads
from bridgecheck_rules.model.cross_section import SIDES, Across
from bridgecheck_rules.model.materials import Materials
from bridgecheck_rules.model.policy import GrillagePolicy
from bridgecheck_rules.model.quantity import Quantity, first, resting_on

Size = Quantity[float]

STRUCTURE_FIELDS = (
    *("bridge.construction", "bridge.fixed_support", "bridge.held_sideways", "bridge.deck.wearing_surface"),
    *(f"bridge.deck.void_{size}" for size in ("diameter", "width", "depth", "spacing")),
)


@dataclass(frozen=True)
class Voids:
    """Round where there is a diameter, and otherwise rectangular. They lie at the slab's mid-depth."""

    diameter: Size
    width: Size
    depth: Size
    spacing: Size


@dataclass(frozen=True)
class Structure:
    """In MPa, kN and m. `edge_loads` are on the left and the right, and `surfacing` is per square metre."""

    kind: str
    deck_modulus: Size
    girder_modulus: Size
    deck_weight: Size
    girder_weight: Size
    construction: Quantity[str]
    fixed_support: Quantity[int]
    held_sideways: Quantity[str]
    voids: Voids
    edge_loads: tuple[Size, ...]
    surfacing: Size

    @property
    def name(self) -> str:
        return "the materials, bearings and weights"


@dataclass(frozen=True)
class SolverChoice:
    """`is_close_call` says that a first review came so near a limit that the grillage may not decide it."""

    asked: str
    policy: GrillagePolicy
    is_close_call: bool = False

    @property
    def name(self) -> str:
        return self.asked


def structure(across: Across, materials: Materials) -> Quantity[Structure]:
    typed = across.typed
    kind = typed("bridge.type")
    if kind.value is None:
        return kind
    sizes = [typed(f"bridge.deck.void_{size}") for size in ("diameter", "width", "depth")]
    sizes.append(first(typed("bridge.deck.void_spacing"), typed("bridge.girders.spacing")))
    stated = [typed(f"bridge.{name}") for name in ("construction", "fixed_support", "held_sideways")]
    weights = materials.deck_weight, materials.girder_weight
    edges = tuple(dead_loads.edge_load(across, side) for side in SIDES)
    surfacing = dead_loads.surfacing_weight(across)
    found = Structure(
        kind.value,
        materials.deck_modulus,
        materials.modulus,
        weights[0],
        weights[1],
        stated[0],
        stated[1],
        stated[2],
        Voids(*sizes),
        edges,
        surfacing,
    )
    read = [kind, materials.deck_modulus, materials.modulus, *weights, *stated, *edges, surfacing]
    return resting_on(found, read + sizes * (kind.value == "voided_slab"))
