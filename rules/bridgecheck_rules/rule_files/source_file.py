"""One rule file, which reports each mistake with its name and line."""

import functools
from collections.abc import Mapping
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError

from bridgecheck_rules.documents import Document, Location, read_yaml
from bridgecheck_rules.errors import InputError, Problem, RuleError, dotted, suggestion
from bridgecheck_rules.rule_files.first_language import placeholders

Model = TypeVar("Model", bound=BaseModel)

_parsed = functools.lru_cache(maxsize=512)(read_yaml)


class SourceFile:
    def __init__(self, path: str, text: str, problems: list[Problem]) -> None:
        self.path = path
        self.problems = problems
        try:
            self.document: Document = _parsed(text)
        except InputError as error:
            located = (
                Problem(f"{path}:{one.path.removeprefix('line ') or 1}", one.message)
                for one in error.problems
            )
            raise RuleError(located) from None
        if not isinstance(self.document.data, dict):
            raise RuleError([Problem(f"{path}:1", "a rule file is a mapping of keys to values.")])
        self.data: Mapping[str, Any] = self.document.data
        repeated = (
            {dotted(location): location for location in self.document.lines} if self.document.problems else {}
        )
        for problem in self.document.problems:
            self.report(repeated.get(problem.path, ()), f"{problem.path} is {problem.message}")

    def place(self, location: Location) -> str:
        return f"{self.path}:{self.document.line(location)}"

    def report(self, location: Location, message: str) -> None:
        self.problems.append(Problem(self.place(location), message))

    def mapping(self, key: str) -> Mapping[str, Any]:
        """What stands under a key at the top of the file, which must be a mapping."""
        given = self.data.get(key) or {}
        if not isinstance(given, dict):
            self.report((key,), f"`{key}` is a mapping. Write `name: value` pairs under it.")
            return {}
        return given

    def doubts(self) -> list[Problem]:
        return [Problem(self.path, str(problem)) for problem in self.document.doubts]

    def anchors(self) -> list[Problem]:
        mend = "Write the values out, or repeat the clause with `at` or `for`."
        message = f"rule language 2 has no YAML anchors, aliases or merges. {mend}"
        return [Problem(f"{self.path}:{line}", message) for line in self.document.anchor_lines]

    def validated(
        self, model: type[Model], data: Any, location: Location = (), placeholders_allowed: bool = False
    ) -> Model | None:
        """None, with the mistakes reported, where the data does not fit the model."""
        may_hold_one = not placeholders_allowed and "$" in repr(data)  # far quicker than a walk
        for name in (unset := dict.fromkeys(placeholders(data) if may_hold_one else ())):
            self.report(location, f"${name} is set by neither `params` nor `for`.")
        if unset:
            return None
        try:
            return model.model_validate(data)
        except ValidationError as error:
            for detail in error.errors(include_url=False):
                inner = tuple(part for part in detail["loc"] if part not in ("cells", "[key]"))
                if detail["type"] == "extra_forbidden":
                    keys = [info.alias or name for name, info in model.model_fields.items()]
                    mend = (
                        suggestion(str(inner[0]), keys) if len(inner) == 1 else "Inside braces, quote commas."
                    )
                    message = f"unknown key. {mend}"
                else:
                    message = "is required." if detail["type"] == "missing" else detail["msg"]
                message = message.removeprefix("Value error, ")
                self.report((*location, *inner), f"{dotted(inner)}: {message}" if inner else message)
            return None
