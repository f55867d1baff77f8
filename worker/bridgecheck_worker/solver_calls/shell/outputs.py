"""The names and units of what the shell adds to the grillage's outputs. It loads no numerical code."""

import itertools

LOADING_INPUTS = {"lane_model": "", "allowance": "", "live_load_factor": "", "dead_load_factor": ""}

_BY_GIRDER = [
    f"{load}_{member}{pier}"
    for load, member, pier in itertools.product(("dead", "live"), ("interior", "exterior"), ("", "_pier"))
]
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
    "frame_force_dead": "kN",
    "frame_force_live": "kN",
}
