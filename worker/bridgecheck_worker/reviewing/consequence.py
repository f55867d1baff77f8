"""How much it matters that a bridge has a finding. This orders the work list, and bears on no verdict."""

import tomllib
from pathlib import Path

from bridgecheck_worker.reviewing.rows import Particulars

_STATED = tomllib.loads(Path(__file__).with_suffix(".toml").read_text("utf-8"))
_LEAST_TRAFFIC: int = _STATED["least_traffic"]
_LEAST_DETOUR: float = _STATED["least_detour_km"]
_WEIGHTS: dict[str, float] = _STATED["condition"]

ORDER = (
    "Each list is in order of consequence, which is bridgecheck's own measure and no code's: "
    f"vehicles a day × detour in km (at least {_LEAST_DETOUR}) × a weight for condition "
    f"({', '.join(f'{condition} {weight}' for condition, weight in _WEIGHTS.items())}). "
    f"Unknown traffic counts as {_LEAST_TRAFFIC}. Among equals, the bridge furthest past its limit is first."
)


def consequence(about: Particulars) -> int:
    traffic, detour = max(about.traffic or 0, _LEAST_TRAFFIC), max(about.detour or 0, _LEAST_DETOUR)
    return round(traffic * detour * _WEIGHTS[about.condition or "unknown"])
