"""An SNBI record lists its span sets, features and postings; a review needs one description of the bridge."""

import re
from typing import Any

_MAIN, _CULVERT, _WIDENING = "M", "C", "W"
_CARRIED, _BELOW, _HIGHWAY = "C", "B", "H"
# Span types (B.SP.06) that are slabs or beams, though they may not show which of bridgecheck's types.
_SECTIONS = {
    **dict.fromkeys(("S01", "S02", "S-T"), "slab"),
    **dict.fromkeys(("B01", "B02", "BM-T", "BS-T", "G03", "GT-T"), "beams"),
}
_YEAR_FIRST = re.compile(r"((?:19|20)\d\d)-?(0\d|1[0-2])-?([0-3]\d)")
_Items = dict[str, Any]


def as_one_record(bridge: _Items) -> _Items:
    lists = {name.casefold(): name for name, value in bridge.items() if isinstance(value, list)}
    if not lists or not ("spansets" in lists or any(_plain(name) == "BID01" for name in bridge)):
        return bridge
    merged = dict(bridge)
    for name, merge in (
        ("spansets", _spans),
        ("features", _features),
        ("postingstatuses", _posting),
        ("postingevaluations", lambda entries: _legal_factor(entries, bridge)),
    ):
        if name in lists:
            entries = (entry for entry in merged.pop(lists[name]) if isinstance(entry, dict))
            merged |= merge([{_plain(item): value for item, value in entry.items()} for entry in entries])
    if merged.get("SpanSetCount") == "with approaches":
        # The shortest span is likely an approach, of another type than the main spans.
        merged = {name: value for name, value in merged.items() if _plain(name) != "BG04"}
    return merged


def _spans(sets: list[_Items]) -> _Items:
    """Keep what the main spans agree on, and count the spans of every set along the bridge."""
    main = [one for one in sets if _letter(one, "BSP01") in (_MAIN, _CULVERT)] or sets
    along = [one for one in sets if _letter(one, "BSP01") != _WIDENING]
    merged = {}
    for name, value in main[0].items() if main else ():
        merged[name] = value if all(one.get(name) == value for one in main) else None
    counts = [str(one.get("BSP02")) for one in along]
    known = all(count.isdecimal() and int(count) for count in counts)
    merged["BSP02"] = sum(map(int, counts)) if known else None
    kinds = {
        (_letter(one, "BSP04"), _code(one, "BSP05"), _code(one, "BSP06"), _letter(one, "BSP09"))
        for one in sets
    }
    several = "unlike" if len(kinds) > 1 else "several" if sets[1:] else "one"
    merged["SpanSetCount"] = "with approaches" if len(along) > len(main) else several
    merged["SpanSection"] = _SECTIONS.get(_code(merged, "BSP06"))
    if len(along) < len(sets):
        merged["BSP03"] = None  # A widening adds beam lines to some spans or to all.
    return merged


def _features(features: list[_Items]) -> _Items:
    """The traffic is that of all the highways on the bridge, and the detour the longest."""
    carried = [one for one in features if _letter(one, "BF02") == _CARRIED]
    highways = [one for one in carried if _letter(one, "BF01") == _HIGHWAY]
    merged: _Items = {
        "FeatureCarried": _names(highways or carried),
        "FeatureBelow": _names([one for one in features if _letter(one, "BF02") == _BELOW]),
        "CarriesHighway": "yes" if highways else "no" if carried else None,
    }
    for item, combined in (("BH09", sum), ("BH10", sum), ("BH17", max)):
        texts = [str(one.get(item)).removesuffix(".0") for one in highways]
        merged[item] = combined(map(int, texts)) if texts and all(map(str.isdecimal, texts)) else None
    return merged


def _posting(statuses: list[_Items]) -> _Items:
    """The latest status. It is unknown if the dates do not show which of several that is."""
    dates = [_YEAR_FIRST.match(_code(one, "BPS02")) for one in statuses]
    latest = max((date.groups() for date in dates if date), default=None)
    possible = {
        _code(one, "BPS01")
        for one, date in zip(statuses, dates, strict=True)
        if not date or date.groups() == latest
    }
    return {"BPS01": possible.pop() if len(possible) == 1 else None}


def _legal_factor(evaluations: list[_Items], bridge: _Items) -> _Items:
    """Where the controlling factor (B.LR.07) is not given, it is the least of each legal truck's."""
    name = next((name for name in bridge if _plain(name) == "BLR07"), "BLR07")
    texts = (_code(one, "BEP02") for one in evaluations)
    factors = [float(text) for text in texts if text.replace(".", "", 1).isdecimal()]
    return {name: min(factors)} if factors and not _code(bridge, name) else {}


def _names(features: list[_Items]) -> str:
    return ", ".join(dict.fromkeys(str(one["BF03"]) for one in features if one.get("BF03")))


def _plain(item: str) -> str:
    return item.upper().replace(".", "")


def _code(entry: _Items, item: str) -> str:
    return "" if entry.get(item) is None else str(entry[item]).strip().upper()


def _letter(entry: _Items, item: str) -> str:
    return _code(entry, item)[:1]
