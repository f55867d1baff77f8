"""Map layers as ArcGIS exports them: GeoJSON, and Esri's own JSON."""

import math
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

_DEGREES = (4326, 4269, 4617, 84)  # WGS 84, NAD 83, its Canadian form, and OGC's CRS84
_WEB_MERCATOR = (3857, 102100, 102113, 900913)
_SPHERE_RADIUS = 6_378_137
_SYSTEM = re.compile(rb'"wkid"\s*:\s*(\d{1,9})|"name"\s*:\s*"[^"]{0,30}(?:EPSG:+|CRS)(\d{1,9})"').search
_CUT_SHORT = re.compile(rb'"exceededTransferLimit"\s*:\s*true').search
_ENDS = 1 << 18


@dataclass(frozen=True)
class Layer:
    system: int
    warnings: list[str]

    def record(self, item: Any) -> Any:
        """A feature's attributes, with its position. Anything else is left as it is."""
        if not isinstance(item, dict):
            return item
        if item.get("type") == "Feature":
            attributes = item.get("properties")
        elif "attributes" in item and item.keys() <= {"attributes", "geometry", "centroid"}:
            attributes = item["attributes"]
        else:
            return item
        point = self._in_degrees(_point(item.get("geometry")))
        if not (point and isinstance(attributes, dict)):
            return attributes
        return attributes | {"geometry longitude": point[0], "geometry latitude": point[1]}

    def _in_degrees(self, point: tuple[float, float] | None) -> tuple[float, float] | None:
        if point and self.system in _WEB_MERCATOR and max(map(abs, point)) <= math.pi * _SPHERE_RADIUS:
            east, north = (one / _SPHERE_RADIUS for one in point)
            return math.degrees(east), math.degrees(math.atan(math.sinh(north)))
        return point if self.system in _DEGREES else None


def layer_of(path: Path) -> Layer:
    """What a layer says of itself comes before its features or after them."""
    with path.open("rb") as file:
        ends = file.read(_ENDS)
        file.seek(max(path.stat().st_size - _ENDS, 0))
        ends += file.read()
    stated = _SYSTEM(ends)
    system = int(stated[1] or stated[2]) if stated else _DEGREES[0]
    warnings = []
    if _CUT_SHORT(ends):
        warnings.append("The server cut this export short (exceededTransferLimit), so bridges are missing.")
    if system not in _DEGREES + _WEB_MERCATOR:
        warnings.append(
            f"The geometry is in coordinate system {system}, and is not used. Export it as WGS 84."
        )
    return Layer(system, warnings)


def _point(geometry: Any) -> tuple[float, float] | None:
    """The point itself, or a point of a line or an outline."""
    if not isinstance(geometry, dict):
        return None
    lists = (geometry[name] for name in ("coordinates", "paths", "rings", "points") if name in geometry)
    place = next(lists, [geometry.get("x"), geometry.get("y")])
    while isinstance(place, list) and place and isinstance(place[0], list):
        place = place[len(place) // 2]
    if isinstance(place, list) and len(place) > 1 and all(type(one) in (int, float) for one in place[:2]):
        return place[0], place[1]
    return None
