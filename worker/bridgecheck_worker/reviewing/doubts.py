"""What an inventory leaves in doubt: a type that is one of a few, and a span that was rounded.

Each is settled by reviewing the bridge every way that it could be, so no limit is known here.
"""

from collections import Counter
from collections.abc import Callable
from dataclasses import replace
from typing import Any

from bridgecheck_rules.engine.gist import Gist
from bridgecheck_rules.errors import InputError
from bridgecheck_worker.reviewing.rows import InventoryRecord

Reviewing = Callable[[dict[str, Any]], Gist]
_OUTSIDE = "refined_analysis_required"
# Rounding is never this much of a span, so a bridge further outside a limit is not tried again.
_NEAR = 1.05
_SPAN_FIELDS = ("spans", "max_span")
# One type that is not outside settles the doubt, so the one that has done so most often is tried first.
_TIMES_INSIDE: Counter[str] = Counter()


def settled(record: InventoryRecord, review: Reviewing) -> tuple[InventoryRecord, Gist]:
    """The record as it is best reviewed, with a note of any change, and its review."""
    return (record.could_be and _outside_as_every_type(record, review)) or _allowing_for_rounding(
        record, review
    )


def _outside_as_every_type(record: InventoryRecord, review: Reviewing) -> tuple[InventoryRecord, Gist] | None:
    tried, listed = {}, ", ".join(record.could_be).replace("_", " ")
    for name in sorted(record.could_be, key=_TIMES_INSIDE.__getitem__, reverse=True):
        note = (
            f"The bridge is outside a limit as every type that it could be: {listed}. "
            f"It is shown as {name.replace('_', ' ')}, which it may not be"
        )
        try:
            tried[name] = _allowing_for_rounding(_changed(record, {"type": name}, note), review)
        except InputError:
            return None
        if tried[name][1].verdict != _OUTSIDE:
            _TIMES_INSIDE[name] += 1
            return None
    # The kindest type overstates nothing.
    in_order = (tried[name] for name in record.could_be)
    return min(in_order, key=lambda one: (not one[1].provisional, len(_broken(one[1])), _excess(one[1])))


def _allowing_for_rounding(record: InventoryRecord, review: Reviewing) -> tuple[InventoryRecord, Gist]:
    found = review(record.submission)
    if not (record.rounding and found.verdict == _OUTSIDE and 1 < _excess(found) < _NEAR):
        return record, found
    bridge = record.submission["bridge"]
    lengths = {name: bridge[name] for name in _SPAN_FIELDS if name in bridge}
    for step in (-record.rounding, record.rounding) if lengths else ():
        moved = {
            name: [one + step for one in size] if isinstance(size, list) else size + step
            for name, size in lengths.items()
        }
        try:
            broken = _broken(review(_changed(record, moved).submission))
        except InputError:
            continue
        if broken < _broken(found):
            longest = bridge.get("max_span") or max(bridge["spans"])
            note = f"The span is within the file's rounding of a limit, so it is unknown: {longest:.4g} m"
            # Unknown and not moved, so that the benefit of the doubt makes no pass.
            doubted = _changed(record, dict.fromkeys(lengths), note)
            if _broken(again := review(doubted.submission)) == broken:
                return doubted, again
    return record, found


def _changed(record: InventoryRecord, fields: dict[str, Any], *notes: str) -> InventoryRecord:
    stated = record.submission.get("bridge", {}) | fields
    bridge = {name: value for name, value in stated.items() if value is not None}
    return replace(record, submission=record.submission | {"bridge": bridge}, notes=[*record.notes, *notes])


def _broken(review: Gist) -> set[tuple[str, str]]:
    voting = (one for one in review.results if not one.advisory)
    return {(one.rule_set, clause.heading.id) for one in voting for clause in one.broken}


def _excess(review: Gist) -> float:
    return max((one.excess or 0 for one in review.results if not one.advisory), default=0)
