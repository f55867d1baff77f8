"""Why a row is not a pass, in an owner's words and with its figures."""

import functools
import math

from bridgecheck_rules.engine.outcome import Outcome
from bridgecheck_rules.engine.trace import JsonObject
from bridgecheck_rules.review import Bounds, RatedLoad

_FIELDS_NAMED = 8
_PLAINER = {
    "bridge.regular": "whether it is regular",
    "bridge.continuous": "whether it is continuous",
    "bridge.spans": "the length of every span",
    "bridge.max_span": "longest span",
    "bridge.min_span": "shortest span",
    "inputs.nbi_approach_spans": "number of approach spans (item 46)",
    # Either of each pair will do.
    **dict.fromkeys(("inputs.nbi_status", "inputs.snbi_status"), "posting status (item 41 or B.PS.01)"),
    **dict.fromkeys(
        ("inputs.nbi_operating_method", "inputs.snbi_rating_method"), "rating method (item 63 or B.LR.04)"
    ),
    **dict.fromkeys(
        ("inputs.nbi_operating_rating", "inputs.snbi_operating_factor"),
        "operating rating (item 64 or B.LR.06)",
    ),
}


def plain(text: str) -> str:
    return text.replace("\N{NO-BREAK SPACE}", " ").strip()


@functools.lru_cache(4096)
def broken_clause(outcome: Outcome) -> str:
    """As in "Span: 394 ft, limit 240 ft."."""
    if outcome.heading.kind == "limit":
        passed = [text for one in outcome.bounds if (text := _past_its_limit(one, len(outcome.bounds) > 1))]
        if passed:
            return f"{outcome.heading.title}: {'; '.join(passed)}."
    return plain(outcome.remedy or f"{outcome.heading.title}: {outcome.message}")


def _past_its_limit(stated: JsonObject, with_name: bool) -> str:
    bounds = Bounds.model_validate(stated)
    if bounds.high is not None and bounds.value > bounds.high:
        word, limit = "limit", bounds.high
    elif bounds.low is not None and bounds.value < bounds.low:
        word, limit = "lower limit", bounds.low
    else:
        return ""
    digits = next((n for n in range(3, 9) if _figure(bounds.value, n) != _figure(limit, n)), 9)
    unit = "°" if bounds.unit == "deg" else f" {bounds.unit}".rstrip()
    name = f"{bounds.name} " * with_name
    return f"{name}{_figure(bounds.value, digits)}{unit}, {word} {_figure(limit, digits + 1)}{unit}"


def _figure(number: float, digits: int) -> str:
    return f"{number:,.0f}" if abs(number) >= 10 ** (digits - 1) else f"{number:.{digits}g}"


@functools.lru_cache(4096)
def obstacle(outcome: Outcome) -> str:
    message = plain(outcome.message)
    if outcome.status == "not_covered":
        return f"Not covered. {outcome.heading.title}: {message}"
    lead = "A clause failed" if outcome.status == "error" else "Needs an engineer's judgement"
    return f"{lead}. {outcome.heading.title}: {message}"


def field_name(path: str) -> str:
    steps = path.removeprefix("bridge.").removeprefix("inputs.").replace("girders.", "girder.")
    return _PLAINER.get(path) or steps.replace(".", " ").replace("_", " ")


@functools.lru_cache(4096)
def lacking(paths: tuple[str, ...]) -> str:
    fields = list(dict.fromkeys(map(field_name, paths)))
    more, names = len(fields) - _FIELDS_NAMED, ", ".join(fields[:_FIELDS_NAMED])
    return f"The file does not give: {names}{f' and {more} more' * (more > 0)}."


def rounded_down(factor: float) -> float:
    return math.floor(round(factor * 100, 6)) / 100


def at_most(factor: float) -> str:
    """A factor that fails is never shown as 1.00."""
    rounded_up = -rounded_down(-factor)
    return "just under 1" if factor < 1 <= rounded_up else f"at most {rounded_up:.2f}"


def governing_load(load: RatedLoad, factor: float) -> str:
    part = load.governing
    where = f" ({part.limit_state.replace('_', ' ')}, {part.girder})" if part else ""
    return f"Rating factor {rounded_down(factor):.2f} for the {load.title}{where}."
