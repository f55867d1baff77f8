"""An SNBI record lists its span sets, features and postings; a review needs one description of the bridge."""

from typing import Any

_MAIN, _CULVERT, _WIDENING = "M", "C", "W"
_CARRIED, _BELOW, _HIGHWAY = "C", "B", "H"
_Items = dict[str, Any]


def as_one_record(bridge: _Items) -> _Items:
    lists = {name.casefold(): name for name, value in bridge.items() if isinstance(value, list)}
    if not lists or not ("spansets" in lists or any(_plain(name) == "BID01" for name in bridge)):
        return bridge
    merged = dict(bridge)
    for name, merge in (("spansets", _spans), ("features", _features), ("postingstatuses", _posting)):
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
    merged["SpanSetCount"] = "with approaches" if len(along) > len(main) else "several" if sets[1:] else "one"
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
    latest = max(reversed(statuses), key=lambda one: str(one.get("BPS02") or ""), default={})
    return {"BPS01": latest.get("BPS01")}


def _names(features: list[_Items]) -> str:
    return ", ".join(dict.fromkeys(str(one["BF03"]) for one in features if one.get("BF03")))


def _plain(item: str) -> str:
    return item.upper().replace(".", "")


def _letter(entry: _Items, item: str) -> str:
    return str(entry.get(item, "")).strip().upper()[:1]
