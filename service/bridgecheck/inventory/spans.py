"""An inventory tells of spans in several ways at once. They are made to agree, or are left unknown."""

import math

from bridgecheck.inventory.targets import (
    APPROACH_SPANS,
    MAX_SPAN,
    MIN_SPAN,
    OVERALL_LENGTH,
    SPAN_COUNT,
    SPANS,
    TYPE,
    Values,
)
from bridgecheck_rules.submission.bridge import MAX_SPANS
from bridgecheck_worker.reviewing.rows import Slip

# The NBI keeps lengths to 0.1 m.
_ROUNDING = 0.051
# Bounds of our own, wide enough for spans measured clear or between bearings, square or skew.
_SPAN_OVER_LENGTH, _LEAST_SPAN = 1.25, 1.0
_LENGTH_OVER_SPANS, _LONGEST_ABUTMENTS, _DIGIT_LOST = 2, 10.0, 4
# A lone span is held closer, since a second one of its size would only double the length.
_LENGTH_OVER_ONE_SPAN, _SEATS, _NEARLY_TWICE = 1.5, 3.0, 1.8


class LengthSlip(Slip):
    """The spans and the overall length cannot both be right."""

    __slots__ = ()


def same_length(first: float, second: float) -> bool:
    return math.isclose(first, second, rel_tol=0.005, abs_tol=_ROUNDING)


def count_approach_spans(values: Values) -> None:
    approach = values.pop(APPROACH_SPANS, 0)
    if values.get(SPAN_COUNT):
        values[SPAN_COUNT] = None if approach is None else values[SPAN_COUNT] + approach


def check_against_length(values: Values, notes: list[str], counts_every_span: bool) -> None:
    """A longest span that the overall length rules out is a slip in one of them, and is not used."""
    length, longest, count = values.pop(OVERALL_LENGTH, None), values.get(MAX_SPAN), values.get(SPAN_COUNT)
    # The barrels of a culvert may stand far apart.
    if not (length and longest) or values.get(TYPE) == "other":
        return
    if longest > length * _SPAN_OVER_LENGTH:
        field, fault = MAX_SPAN, "The longest span is longer than the bridge, so it is unknown"
    elif count and count > 1 and length - longest < (count - 1) * _LEAST_SPAN:
        field, fault = MAX_SPAN, "The longest span leaves no room for the others, so it is unknown"
    elif not (count and counts_every_span) or length <= _greatest_length(count, longest):
        return
    elif length > count * longest * _DIGIT_LOST:
        values[SPAN_COUNT] = None
        field, fault = MAX_SPAN, "The spans fall far short of the bridge's length, so they are unknown"
    else:
        field, fault = SPAN_COUNT, "The spans are too few for the bridge's length, so their number is unknown"
    values[field] = None
    among = f" of {count}" if count else ""
    notes.append(LengthSlip(f"{fault}: longest {longest:.4g} m{among}, overall {length:.5g} m"))


def _greatest_length(count: int, longest: float) -> float:
    if count == 1:
        return min(longest * _LENGTH_OVER_ONE_SPAN + _SEATS, longest * _NEARLY_TWICE)
    return count * longest * _LENGTH_OVER_SPANS + _LONGEST_ABUTMENTS


def settle_spans(values: Values, notes: list[str]) -> None:
    spans, count = values.get(SPANS), values.get(SPAN_COUNT)
    longest, shortest = values.get(MAX_SPAN), values.get(MIN_SPAN)
    if spans and len(spans) == 1 and not longest and (count or 0) > 1:
        notes.append("One length is given for several spans, and is taken as the longest")
        values[SPANS], values[MAX_SPAN] = None, spans[0]
    elif spans and count not in (None, len(spans)):
        notes.append(Slip(f"The listed spans are not used, as their number is not the stated one: {count}"))
        values[SPANS] = None
    elif spans:
        stated = ((longest, max(spans)), (shortest, min(spans)))
        if not all(same_length(given, listed) for given, listed in stated if given):
            notes.append(
                Slip("The listed spans disagree with the longest or the shortest span, so none is used")
            )
            values[SPANS] = None
        values[MAX_SPAN] = values[MIN_SPAN] = None
    elif longest and shortest and (shortest > longest or (count == 1 and not same_length(longest, shortest))):
        notes.append(Slip("The shortest and the longest span contradict each other, so neither is used"))
        values[MAX_SPAN] = values[MIN_SPAN] = None
    elif longest and count and count <= MAX_SPANS and (count == 1 or shortest == longest):
        values[SPANS] = [longest] * count
        values[MAX_SPAN] = values[MIN_SPAN] = None
