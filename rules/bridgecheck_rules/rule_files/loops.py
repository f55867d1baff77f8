"""Repetition over spans and piers, girders, limit states and a set's own lists."""

import itertools
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from bridgecheck_rules.errors import suggestion
from bridgecheck_rules.rule_files.schema import LoopItem

PLACE, SPAN, PIER = "place", "span", "pier"
METHOD, SIMPLIFIED, REFINED = "method", "simplified", "refined"
EDITION = "edition"
LOOP_KEYS = ("at", "by", "for")

_OWN_KEY = {PLACE: "at", METHOD: "by"}

Loops = Mapping[str, Mapping[str, LoopItem]]


@dataclass(frozen=True)
class Item:
    """One pass of a loop. `among` are all the items that the loop passes through here."""

    name: str
    words: str
    among: tuple[str, ...]
    topic: str | None = None


# For each loop in force, its item.
Items = Mapping[str, Item]


def is_at_pier(items: Items) -> bool:
    return PLACE in items and items[PLACE].name == PIER


def is_refined(items: Items) -> bool:
    return METHOD in items and items[METHOD].name == REFINED


def combinations(entry: Mapping[str, Any], known: Loops, outer: Items) -> Iterator[Items]:
    """The items of each pass, with the first loop written outermost. Raises ValueError."""
    loops: dict[str, list[Item]] = {}
    for name, listed in _written(entry):
        if name in loops or name in outer:
            raise ValueError(f"the loop over {name} is given twice, here or for the whole file. Keep one.")
        loops[name] = _items(name, listed, known)
    for chosen in itertools.product(*loops.values()):
        yield {**outer, **dict(zip(loops, chosen, strict=True))}


def _written(entry: Mapping[str, Any]) -> Iterator[tuple[str, Any]]:
    for key, given in entry.items():
        if key in ("at", "by"):
            yield PLACE if key == "at" else METHOD, given if isinstance(given, list) else [given]
        elif key == "for":
            if isinstance(given, list) and all(isinstance(name, str) for name in given):
                given = dict.fromkeys(given)
            if not isinstance(given, dict):
                raise ValueError("`for` lists loops, like [effect, girder], or maps each to its items.")
            for name in given.keys() & _OWN_KEY.keys():
                raise ValueError(f"the loop over {name} is written with `{_OWN_KEY[name]}`, not with `for`.")
            yield from given.items()


def _items(loop: str, listed: Any, known: Loops) -> list[Item]:
    defined = known.get(loop, {})
    if listed is None and not defined:
        if loop in known:
            return []
        raise ValueError(f"unknown loop '{loop}'. List its items. {suggestion(loop, known)}")
    listed = list(defined) if listed is None else listed
    if not listed or not isinstance(listed, list | dict) or not all(isinstance(one, str) for one in listed):
        raise ValueError(f"the items of {loop} are names, like [near, far], or {{near: the near edge}}.")
    items = []
    for name in listed:
        if loop in _OWN_KEY and name not in defined:
            raise ValueError(f"`{_OWN_KEY[loop]}` cannot be '{name}'. {suggestion(name, defined)}")
        item = defined.get(name) or LoopItem(words=name.replace("_", " "))
        words = str(listed[name]) if isinstance(listed, dict) else item.words
        items.append(Item(name, words, tuple(listed), item.topic))
    return items
