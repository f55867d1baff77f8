"""The figures by which a description is resolved and checked. `policy.yaml` gives them and says why."""

from pydantic import BaseModel, ConfigDict


class ComparedDecks(BaseModel):
    """Straight decks of one kind on which the grillage has been held to the shell. Sizes are in m."""

    model_config = ConfigDict(extra="forbid", frozen=True)

    deck: str
    continuous: bool
    most_skew: float
    spans: tuple[float, float]
    spacings: tuple[float, float]
    girders: tuple[int, int]
    overhangs: tuple[float, float]


class SolverPolicy(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)

    unsafe_error: float = 0.0
    safe_error: float = 0.0
    mesh_error: float = 0.0
    most_unknowns: int = 0
    shown: tuple[ComparedDecks, ...] = ()


class ModelPolicy(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)

    widths: float
    plank_widths: float
    lengths: float
    skews: float
    section_properties: float
    torsion_constants: float
    moduli: float
    impossible_ratio: float
    rounded_spacing: float
    unstated_haunch: float
    span_over_depth: tuple[float, float]
    spacing_over_slab: tuple[float, float]
    thickest_plate: float
    deepest_haunch: float
    widest_joint: float
    widest_flange: float
    widest_barrier: float
    least_cover: float
    narrowest_lane: float
    least_roadway_share: float
    parallel_supports: float
    steel_modulus: float
    concrete_modulus: float
    concrete_moduli: tuple[float, float]
    concrete_weight: float
    steel_weight: float
    surfacing_weight: float
    thinnest_concrete_girder: float
    thinnest_steel_girder: float
    thinnest_sidewalk: float
    lightest_barrier: float
    dead_load: float
    own_weight: float
    most_reinforcement: float = 1.0
    widest_bearing: float = 1.0
    solvers: SolverPolicy = SolverPolicy()
