"""A value that differs from span to span, pier to pier or between lane counts."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any

from bridgecheck_rules.expressions.along import Along, gather_along, places_holding
from bridgecheck_rules.expressions.unknown import NOT_APPLICABLE, failure
from bridgecheck_rules.places import SPAN, CheckedSections, Place, exists

Case = Place


class Each:
    __slots__ = ("_hash", "items")

    def __init__(self, items: dict[Case, Any]) -> None:
        self.items = items
        self._hash = hash(tuple(items.items()))

    def __hash__(self) -> int:
        return self._hash

    def __eq__(self, other: object) -> bool:
        return type(other) is Each and self.items == other.items


def gather(items: dict[Case, Any]) -> Any:
    """An Each, or the plain value where every case has the same one."""
    distinct = set(items.values())
    if len(distinct) > 1:
        return Each(items)
    return distinct.pop() if distinct else NOT_APPLICABLE


def along(axis: str, labelled: Iterable[tuple[str, Any]]) -> Any:
    return gather({((axis, label),): value for label, value in labelled})


def mapped(value: Any, function: Callable[[Any], Any]) -> Any:
    if type(value) is Each:
        results = {case: function(item) for case, item in value.items.items()}
        if inner := next((one for one in results.values() if type(one) is Along), None):
            return gather_along(inner.sections, at_sections(Each(results), inner.sections))
        return gather(flattened(results))
    if type(value) is Along:
        return gather_along(
            value.sections, _own_items(list(map(function, value.items)), value.sections), value.governing
        )
    return function(value)


def at_sections(value: Any, sections: CheckedSections) -> Sequence[Any]:
    """Each section's own item of any value."""
    if type(value) is Along:
        return value.items
    if type(value) is not Each:
        return [value] * len(sections.each)
    items, holding = list(value.items.values()), places_holding(sections, tuple(value.items))
    chosen = {indices: _one_of([items[index] for index in indices]) for indices in set(holding)}
    return _own_items([chosen[indices] for indices in holding], sections)


def _one_of(items: list[Any]) -> Any:
    if items and items.count(items[0]) < len(items):
        return failure("a value has several items at one section. Take largest() or smallest() of it")
    return items[0] if items else NOT_APPLICABLE


def _own_items(items: list[Any], sections: CheckedSections) -> list[Any]:
    """An item that itself differs from place to place gives the one for its own section."""
    if not {Along, Each}.intersection(map(type, items)):
        return items
    laid_out = {key: at_sections(item, sections) for key, item in {id(one): one for one in items}.items()}
    return [laid_out[id(item)][index] for index, item in enumerate(items)]


def flattened(items: dict[Case, Any]) -> dict[Case, Any]:
    """An item that itself differs from place to place adds its own axes to its case."""
    flat: dict[Case, Any] = {}
    for case, item in items.items():
        if type(item) is not Each:
            flat[case] = item
            continue
        flat |= {
            both: inner for other, inner in item.items.items() if (both := _together(case, other)) is not None
        }
    return flat


def _together(case: Case, other: Case) -> Case | None:
    """None where they are at different places."""
    both = tuple(sorted({*case, *other}))
    return both if len(both) == len(dict(both)) and exists(both) else None


def _pairs(joined: dict[Case, tuple[Any, ...]], each: Each) -> dict[Case, tuple[Any, ...]]:
    # Looked up by span, so that a long bridge does not pair each of its spans with every other.
    by_span: dict[str | None, list[tuple[Case, Any]]] = {}
    for other, item in each.items.items():
        by_span.setdefault(dict(other).get(SPAN), []).append((other, item))
    paired = {}
    for case, items in joined.items():
        span = dict(case).get(SPAN)
        others = [*by_span.get(span, ()), *by_span.get(None, ())] if span else each.items.items()
        for other, item in others:
            if (both := _together(case, other)) is not None:
                paired[both] = (*items, item)
    return paired


def items_of(value: Any) -> list[Any]:
    if type(value) is Along:
        return list(dict.fromkeys(value.items))
    return list(value.items.values()) if type(value) is Each else [value]


def cases(varying: Sequence[Each]) -> Iterator[tuple[Case, tuple[Any, ...]]]:
    """Every case that the values share, with the item of each.

    Values on one axis run in step, and a pier goes with the spans beside it.
    """
    joined: dict[Case, tuple[Any, ...]] = {case: (item,) for case, item in varying[0].items.items()}
    for each in varying[1:]:
        if each.items.keys() == joined.keys():
            joined = {case: (*items, each.items[case]) for case, items in joined.items()}
        else:
            joined = _pairs(joined, each)
    return iter(joined.items())


def case_label(case: Case) -> str:
    return ", ".join(label for _, label in case)
