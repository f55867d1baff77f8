"""Facts as they were typed, and what follows from the spans, the skews and the loading alone."""

import functools
from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial
from itertools import pairwise
from typing import Any

from bridgecheck_rules import units
from bridgecheck_rules.expressions.each import along
from bridgecheck_rules.expressions.unknown import NOT_APPLICABLE, Unknown, merge, needing
from bridgecheck_rules.facts.fact import Fact
from bridgecheck_rules.field_kinds import Count, Flag
from bridgecheck_rules.model.bridge import BridgeModel
from bridgecheck_rules.model.loading import submitted_vehicle
from bridgecheck_rules.model.quantity import Quantity
from bridgecheck_rules.model.supports import SPAN_FIELDS
from bridgecheck_rules.places import PIER, split_name
from bridgecheck_rules.submission.bridge import Bridge
from bridgecheck_rules.submission.fields import FIELDS, FieldSpec
from bridgecheck_rules.submission.model import ANALYSES, Submission
from bridgecheck_rules.vehicles import Vehicle

REGULAR_AS_RELEASED = "whether it is straight, of constant width, on line supports, with equal girders"
_NO_SPANS = needing("bridge.spans")
_NO_SKEW = needing("bridge.skew")
_VEHICLE_FIELDS = tuple(
    path for path in FIELDS if path.startswith("loading.") and path != "loading.load_modifier"
)
_METHODS = ("simplified", "refined", "none")
# Design values that a rule can read, to question one that meets a formula which is known to be out.
_DESIGN_UNITS = {
    "deck.moment.longitudinal.uls": "kN*m/m",
    "deck.moment.longitudinal.fls": "kN*m/m",
    "frequency": "Hz",
}


def _needs(path: str, value: Any) -> Any:
    return needing(path) if value is None else value


def _field(spec: FieldSpec) -> Fact:
    missing = needing(spec.path)

    def read(model: BridgeModel) -> Any:
        return model.typed.given.get(spec.path, missing)

    choices = (True, False) if isinstance(spec.kind, Flag) else spec.choices
    return Fact(
        read,
        spec.path,
        (spec.path,),
        spec.means,
        spec.unit,
        spec.range,
        choices,
        isinstance(spec.kind, Count),
    )


def _spans(bridge: Bridge) -> tuple[float, ...] | None:
    return bridge.spans or ((bridge.max_span,) if bridge.max_span and bridge.span_count == 1 else None)


def _span_count(bridge: Bridge) -> int | None:
    return len(bridge.spans) if bridge.spans else bridge.span_count


def _each_span(bridge: Bridge) -> Any:
    if spans := _spans(bridge):
        return along("span", ((f"span {number}", span) for number, span in enumerate(spans, start=1)))
    return _partly_known_spans(bridge.max_span, bridge.min_span)


@functools.lru_cache(maxsize=4096)
def _partly_known_spans(longest: float | None, shortest: float | None) -> Any:
    known = [
        (label, span) for label, span in (("longest span", longest), ("shortest span", shortest)) if span
    ]
    return along("span", [*known, ("other spans", _NO_SPANS)])


def _is_end_span(bridge: Bridge) -> Any:
    if not (spans := _spans(bridge)):
        return _NO_SPANS
    return along("span", ((f"span {n}", n in (1, len(spans))) for n in range(1, len(spans) + 1)))


def _continuous(bridge: Bridge) -> bool | Unknown:
    if _span_count(bridge) == 1:
        return False
    return needing("bridge.continuous") if bridge.continuous is None else bridge.continuous


def _beside_piers(bridge: Bridge, side: int, axis: str = PIER) -> Any:
    continuous, spans = _continuous(bridge), _spans(bridge)
    if continuous is False:
        return NOT_APPLICABLE
    if not spans or continuous is not True:
        return merge(continuous, spans or _NO_SPANS)
    return along(axis, ((f"pier {n}", pair[side]) for n, pair in enumerate(pairwise(spans), start=1)))


def _has_piers(bridge: Bridge) -> bool | Unknown:
    beside = _beside_piers(bridge, 0)
    return beside if type(beside) is Unknown else True


def _extreme_span(bridge: Bridge, pick: Callable[[tuple[float, ...]], float], given: float | None) -> Any:
    spans = _spans(bridge)
    return pick(spans) if spans else given or _NO_SPANS


def _skews(combine: Callable[[float, float], float]) -> Callable[[Bridge], Any]:
    def read(bridge: Bridge) -> Any:
        if bridge.skew is None:
            return _NO_SKEW
        return combine(bridge.skew, bridge.skew if bridge.end_skew is None else bridge.end_skew)

    return read


def _truck(model: BridgeModel) -> Any:
    truck = submitted_vehicle(model.submission.loading, model.fleet)
    return needing(*truck) if isinstance(truck, tuple) else truck


def _truck_origin(model: BridgeModel) -> Quantity[bool]:
    """A number of HB units is no part of any other vehicle."""
    family = getattr(_truck(model), "family", None)
    apart = () if family and family.sized_by == "hb_units" else ("loading.hb_units",)
    return Quantity(
        True, frozenset(model.typed.given.keys() & _VEHICLE_FIELDS).difference(apart), is_derived=False
    )


def _vehicle_name(model: BridgeModel) -> Any:
    truck = _truck(model)
    return truck if isinstance(truck, Unknown) else truck.name


def _gauge(model: BridgeModel) -> Any:
    return _needs("loading.gauge", model.submission.loading.gauge or getattr(_truck(model), "gauge", None))


def _heavy_share(model: BridgeModel) -> Any:
    if split := model.submission.loading.wheel_split:
        return int(split[:2]) / 100
    return _needs("loading.wheel_split", getattr(_truck(model), "heavy_share", None))


def _permit_truck(model: BridgeModel) -> Any:
    permit = model.submission.rating.permit
    if not (permit.kind or permit.axles or permit.axle_gaps):
        return NOT_APPLICABLE
    if not permit.axles:
        return needing("rating.permit.axles")
    if len(permit.axles) > 1 and not permit.axle_gaps:
        return needing("rating.permit.axle_gaps")
    return Vehicle(name="the permit truck", axles=permit.axles, gaps=permit.axle_gaps or ())


def _design_method(model: BridgeModel) -> str:
    return model.submission.design.method if model.submission.design else "none"


def asked_for(submission: Submission) -> tuple[str, ...]:
    """The topics that it names, and the values that its design states."""
    stated = submission.design.values if submission.design else ()
    return tuple(dict.fromkeys((*submission.topics, *(split_name(name)[0] for name in stated))))


def _design_values(submission: Submission) -> dict[str, str]:
    stated = submission.design.values if submission.design else {}
    return {name.removeprefix("refined."): given for name, given in stated.items()}


def _design_value(name: str, unit: str) -> Fact:
    path = f"design.values.{name}"

    def read(model: BridgeModel) -> Any:
        given = _design_values(model.submission).get(name)
        try:
            return units.convert(*units.split_quantity(given), unit) if given else needing(path)
        except units.UnitError:
            return needing(path)

    return Fact(read, path, (path,), "the design's value", unit)


def _only(path: str) -> Callable[[BridgeModel], Quantity[Any]]:
    return lambda model: model.typed(path)


def _derived(read: Callable[[Bridge], Any], fields: tuple[str, ...], like: str, **changes: Any) -> Fact:
    return replace(
        _field(FIELDS[like]), read=lambda model: read(model.submission.bridge), fields=fields, **changes
    )


_of_spans = partial(_derived, fields=SPAN_FIELDS, like="bridge.spans")


def _of_skews(combine: Callable[[float, float], float], **changes: Any) -> Fact:
    return _derived(_skews(combine), ("bridge.skew", "bridge.end_skew"), "bridge.skew", **changes)


TYPED_FACTS: Mapping[str, Fact] = {path: _field(spec) for path, spec in FIELDS.items()} | {
    "bridge.spans": _of_spans(lambda bridge: _spans(bridge) or _NO_SPANS, means="spans", range=None),
    "bridge.span": _of_spans(_each_span),
    "bridge.end_span": _of_spans(
        _is_end_span, like="bridge.continuous", means="end span", path="bridge.spans"
    ),
    "bridge.span_left": _of_spans(partial(_beside_piers, side=0), means="span before the pier"),
    "bridge.span_right": _of_spans(partial(_beside_piers, side=1), means="span after the pier"),
    "bridge.has_piers": _of_spans(_has_piers, like="bridge.continuous", means="continuous over a pier"),
    "bridge.span_count": _of_spans(lambda bridge: _span_count(bridge) or _NO_SPANS, like="bridge.span_count"),
    "bridge.max_span": _of_spans(
        lambda given: _extreme_span(given, max, given.max_span), like="bridge.max_span"
    ),
    "bridge.min_span": _of_spans(
        lambda given: _extreme_span(given, min, given.min_span), like="bridge.min_span"
    ),
    "bridge.continuous": _of_spans(_continuous, like="bridge.continuous"),
    "bridge.skew": _of_skews(lambda a, b: max(abs(a), abs(b)), range=(0, 89)),
    "bridge.skew_least": _of_skews(lambda a, b: min(abs(a), abs(b)), means="smaller end skew", range=(0, 89)),
    "bridge.skew_difference": _of_skews(lambda a, b: abs(a - b), means="difference of skews", range=(0, 178)),
    "bridge.start_skew": _of_skews(lambda start, _: start, means="skew at the first support"),
    "bridge.end_skew": _of_skews(lambda _, end: end, means="skew at the last support"),
    "loading.truck": Fact(_truck, "loading.vehicle", _VEHICLE_FIELDS, "design vehicle", traced=_truck_origin),
    "loading.vehicle": Fact(
        _vehicle_name,
        "loading.vehicle",
        _VEHICLE_FIELDS,
        "design vehicle's name",
        traced=_only("loading.vehicle"),
    ),
    "loading.gauge": replace(
        _field(FIELDS["loading.gauge"]), read=_gauge, traced=_only("loading.gauge"), fields=_VEHICLE_FIELDS
    ),
    "loading.heavy_share": Fact(
        _heavy_share,
        "loading.wheel_split",
        _VEHICLE_FIELDS,
        "heavier wheel's share",
        range=(0.5, 1),
        traced=_only("loading.wheel_split"),
    ),
    "rating.permit.truck": Fact(
        _permit_truck,
        "rating.permit.axles",
        ("rating.permit.kind", "rating.permit.axles", "rating.permit.axle_gaps"),
        "permit truck",
    ),
    "design.submitted": Fact(
        lambda model: True if model.submission.design else NOT_APPLICABLE,
        "design",
        ("design.method",),
        "a design is submitted",
    ),
    "design.method": Fact(
        _design_method, "design.method", ("design.method",), "design method", choices=_METHODS
    ),
    **{f"design.values.{name}": _design_value(name, unit) for name, unit in _DESIGN_UNITS.items()},
    "analysis": Fact(
        lambda model: model.submission.analysis,
        "analysis",
        ("analysis",),
        "analysis asked for",
        choices=ANALYSES,
    ),
    "asked_for": Fact(
        lambda model: asked_for(model.submission),
        "topics",
        ("topics",),
        "topics that are named, and values that the design states",
    ),
    "rule_sets_named": Fact(
        lambda model: model.submission.rule_sets is not None,
        "rule_sets",
        ("rule_sets",),
        "rule sets are named",
        choices=(True, False),
    ),
}


# What release 0.1 gave its rules. Piers lie on an axis of their own, since it paired each with every span.
FIRST_RELEASE_FACTS: Mapping[str, Fact] = {
    **TYPED_FACTS,
    "bridge.regular": replace(TYPED_FACTS["bridge.regular"], means=REGULAR_AS_RELEASED),
    "bridge.span_left": _of_spans(partial(_beside_piers, side=0, axis="piers"), means="span before the pier"),
    "bridge.span_right": _of_spans(partial(_beside_piers, side=1, axis="piers"), means="span after the pier"),
}


def given_fields(model: BridgeModel) -> dict[str, Any]:
    """Every field that a fact can read and that is given, under its path with `@` in front."""
    submission = model.submission
    given = {f"@{path}": value for path, value in sorted(model.typed.given.items())}
    for prefix, settings in (("@options.", submission.options), ("@inputs.", submission.inputs)):
        for name, value in settings.items():
            given[prefix + name] = value
    given["@analysis"], given["@rule_sets"] = submission.analysis, submission.rule_sets is not None
    if submission.solver != "auto" or model.is_close_call:
        given["@solver"] = f"{submission.solver}, close call: {model.is_close_call}"
    if submission.design:
        given["@design.method"] = submission.design.method
        stated = _design_values(submission)
        given |= {f"@design.values.{name}": stated[name] for name in _DESIGN_UNITS if name in stated}
    if submission.design or submission.topics:
        given["@topics"] = asked_for(submission)
    return given
