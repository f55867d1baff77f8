"""The names and units of what the shell adds to the grillage's outputs. It loads no numerical code."""

import itertools

LOADING_INPUTS = dict.fromkeys(
    ("lane_model", "allowance", "live_load_factor", "dead_load_factor", "lifting_factors"), ""
)

_MEMBERS = list(itertools.product(("interior", "exterior"), ("", "_pier")))
# On a curve only. Each stands beside the factor whose places it has.
WEIGHED = {
    f"{effect}_{member}_dead{pier}": f"{effect}_{member}_weighed{pier}"
    for effect in ("moment", "shear")
    for member, pier in _MEMBERS
}
LIVE_SHEARS = {f"shear_{member}_uls{pier}": f"shear_{member}_live{pier}" for member, pier in _MEMBERS}

_BY_GIRDER = [f"{load}_{member}{pier}" for load in ("dead", "live") for member, pier in _MEMBERS]
FLANGE_OUTPUTS = {f"{name}_{rest}": "" for name in ("lateral", "tip") for rest in _BY_GIRDER}
DECK_OUTPUTS = {
    "frequency": "Hz",
    "mesh_error": "",
    "uplift": "kN",
    **{f"deflection_{load}": "m" for load in ("dead", "live", "fatigue")},
}
GIRDER_OUTPUTS = {
    **DECK_OUTPUTS,
    **FLANGE_OUTPUTS,
    **{f"reaction_{rest}": "kN" for rest in _BY_GIRDER},
    **{f"uplift_{member}{pier}": "kN" for member, pier in _MEMBERS},
    **dict.fromkeys(WEIGHED.values(), ""),
    **dict.fromkeys(LIVE_SHEARS.values(), "kN"),
    "frame_force_dead": "kN",
    "frame_force_live": "kN",
}
