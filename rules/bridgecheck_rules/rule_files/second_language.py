"""Rule language 2: writes out a file's loops, editions and text. Formulas are left for `binding`."""

import re
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from bridgecheck_rules.errors import suggestion
from bridgecheck_rules.rule_files import loops
from bridgecheck_rules.rule_files.loops import LOOP_KEYS, Items, Loops
from bridgecheck_rules.rule_files.params import Params
from bridgecheck_rules.rule_files.roles import PLACEHOLDER, Role, role_of
from bridgecheck_rules.rule_files.side_by_side import chosen_side

_NO_DOLLAR = "a formula holds no `$`. Write a param by its name, and a loop's item like factor[girder]."


class SecondLanguage:
    """Each method raises ValueError for a mistake. `edition` holds the one edition that the set uses."""

    def __init__(self, params: Params, known_loops: Loops, edition: Items) -> None:
        self.params = params
        self.loops = known_loops
        self.edition = edition

    def heading(self, data: Mapping[str, Any]) -> dict[str, Any]:
        own = {key: data[key] for key in data.keys() & {"editions", "loops"}}
        return self._mapping({key: data[key] for key in data if key not in own}, self.edition, "") | own

    def file_passes(self, data: Mapping[str, Any]) -> list[tuple[dict[str, Any], Items]]:
        top = {key: value for key, value in data.items() if key not in (*LOOP_KEYS, "clauses")}
        return [
            (self._mapping(top, items, "") | {"clauses": data.get("clauses")}, items)
            for items in loops.combinations(data, self.loops, self.edition)
        ]

    def shares_condition(self, data: Mapping[str, Any], passes: list[dict[str, Any]]) -> bool:
        conditions = {str(body.get("when")) for body in passes}
        return len(conditions) == 1 and not any(
            f"[{loop}]" in min(conditions) for loop in data.get("for", ())
        )

    def clause_passes(self, entry: Mapping[str, Any], outer: Items) -> list[tuple[dict[str, Any], Items]]:
        body = {key: value for key, value in entry.items() if key not in LOOP_KEYS}
        return [(self._clause(body, items), items) for items in loops.combinations(entry, self.loops, outer)]

    def _clause(self, body: Mapping[str, Any], items: Items) -> dict[str, Any]:
        clause = self._mapping(body, items, "")
        for item in items.values():
            if item.topic:
                clause.setdefault("topic", item.topic)
        if loops.is_at_pier(items):
            self._tell_apart(clause, body, items, loops.PLACE, loops.SPAN, ("{}.pier", "{}_pier"))
        if loops.is_refined(items):
            self._tell_apart(
                clause, body, items, loops.METHOD, loops.SIMPLIFIED, ("refined.{}", "refined.{}")
            )
        return clause

    def _tell_apart(
        self,
        clause: dict[str, Any],
        body: Mapping[str, Any],
        items: Items,
        loop: str,
        plain_item: str,
        forms: tuple[str, str],
    ) -> None:
        """Gives a pier's or a refined clause its own id and symbol, and a title that says which it is."""
        for key, form in zip(("id", "symbol"), forms, strict=True):
            if key in clause:
                clause[key] = form.format(clause[key])
        item, title = items[loop], clause.get("title")
        if isinstance(title, str) and plain_item in item.among:
            plain = {**items, loop: replace(item, name=plain_item, words="")}
            if title.startswith(self._value(body["title"], plain, "", "title")) and item.words not in title:
                joint = ", " if "," in title or loop == loops.METHOD else " "
                clause["title"] = f"{title.rstrip()}{joint}{item.words}"

    def _mapping(self, data: Mapping[str, Any], items: Items, parent: str) -> dict[str, Any]:
        written = {}
        for key, given in data.items():
            if (value := self._value(given, items, parent, key)) is not None:
                written[self._text(key, items, Role.NAME) if "$" in key else key] = value
        return written

    def _value(self, given: Any, items: Items, parent: str, key: str) -> Any:
        if isinstance(given, str) and "$" not in given:
            return given
        given = chosen_side(given, items, key)
        if isinstance(given, dict):
            return self._mapping(given, items, key)
        if isinstance(given, list):
            written = (self._value(one, items, parent, key) for one in given)
            return [one for one in written if one is not None]
        if not isinstance(given, str) or "$" not in given:
            return given
        role = role_of(parent, key)
        if role is Role.FORMULA:
            raise ValueError(f"{key}: {_NO_DOLLAR}")
        whole = PLACEHOLDER.fullmatch(given)
        if whole and (param := self.params.use(whole[1] or whole[2])) and param.kind == "table":
            return self._value(param.value, items, parent, key)
        return self._text(given, items, role)

    def _text(self, text: str, items: Items, role: Role) -> str:
        def filled(found: re.Match[str]) -> str:
            name = found[1] or found[2]
            if item := items.get(name):
                return item.name if role is Role.NAME else item.words
            if item := items.get(name.lower()):
                return item.words[:1].upper() + item.words[1:]
            if (param := self.params.use(name)) and param.kind != "table":
                return self.params.text_of(param)
            known = [*items, *(one.name for one in self.params if one.kind != "table")]
            raise ValueError(f"${name} is neither a loop nor a param. {suggestion(name, known)}")

        return PLACEHOLDER.sub(filled, text)
