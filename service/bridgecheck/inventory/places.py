"""Where a bridge is: its position in decimal degrees, and the names of US states and counties."""

import json
import re
import unicodedata
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

_LEAST_PACKED = 10_000_000
_WRITTEN = re.compile(
    r"(?P<minus>-?)(?:(?P<grouped>\d{2,3}(?:[,. ]\d{3}){2})|(?P<plain>\d+(?:[.,]\d+)?))°? *(?P<side>[NSEW]?)"
).fullmatch


def degrees(packed: bool, cell: object) -> float | None:
    """The NBI packs degrees, minutes, seconds and hundredths into one number: 41302330 is 41°30'23.30"."""
    try:
        number = float(str(cell))
    except ValueError:
        number = _as_written(str(cell))
    if packed and _LEAST_PACKED <= abs(number) < 1e9:
        whole, rest = divmod(abs(number), 1_000_000)
        minutes, hundredths = divmod(rest, 10_000)
        if minutes > 60 or hundredths > 6000:
            return None
        number = whole + minutes / 60 + hundredths / 360_000
    return round(number, 6) if 0 < abs(number) <= 180 else None


def _as_written(text: str) -> float:
    """With a decimal comma, grouped digits, a typeset minus or a compass point. Zero if it is no number."""
    found = _WRITTEN(unicodedata.normalize("NFKC", text).replace("−", "-").strip(" '").upper())
    if not found:
        return 0
    number = float(
        re.sub(r"\D", "", found["grouped"]) if found["grouped"] else found["plain"].replace(",", ".")
    )
    return -number if found["minus"] or found["side"] in ("S", "W") else number


def position(north: float | None, east: float | None, in_us: bool) -> tuple[float | None, float | None]:
    """Both or neither. US files leave out the signs, which the place itself settles."""
    if north is None or east is None or abs(north) > 90:
        return None, None
    if not in_us:
        return north, east
    north, west = abs(north), abs(east)
    if 13 <= north <= 21 and 144 <= west <= 147:  # Guam and the Northern Marianas
        return north, west
    if 11 <= north <= 15 and 168 <= west <= 172:  # American Samoa
        return -north, -west
    return (north, -west) if 17 <= north <= 72 and west >= 64 else (None, None)


@lru_cache(maxsize=8192)
def us_names(state_code: str, county: str) -> tuple[str, str]:
    """From FIPS codes. A code that the Census Bureau's list lacks stays as it is."""
    # Item 1 may end with a third digit, for FHWA's region.
    state = _states().get(state_code.zfill(2)[:2])
    return (state["name"], state["counties"].get(county.zfill(3), county)) if state else (state_code, county)


@cache
def _states() -> dict[str, Any]:
    """The US Census Bureau's names and FIPS codes of 2020, which are in the public domain."""
    return dict(json.loads(Path(__file__).with_name("us_counties.json").read_bytes()))
