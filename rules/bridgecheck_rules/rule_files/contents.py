"""What a loaded rule set holds, with its parents folded in and its loops written out."""

import hashlib
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

import rfc8785

from bridgecheck_rules.documents import Location
from bridgecheck_rules.errors import Problem
from bridgecheck_rules.expressions import Expression, expression
from bridgecheck_rules.review import RatingLevel
from bridgecheck_rules.rule_files.loops import Items, is_at_pier
from bridgecheck_rules.rule_files.params import Param
from bridgecheck_rules.rule_files.schema import ClauseSpec, Policy, SetSpec
from bridgecheck_rules.rule_files.source_file import SourceFile
from bridgecheck_rules.vehicles import Fleet

HAS_PIERS = "bridge.has_piers"


@dataclass(frozen=True, eq=False)
class Alternative:
    """One statement of a clause. `section` is the id of its file's own condition, if it has one."""

    spec: ClauseSpec
    file: SourceFile
    location: Location
    section: str | None = None
    section_topic: str | None = None
    is_scope: bool = False
    items: Items = field(default_factory=dict)

    @property
    def place_condition(self) -> Expression | None:
        """A clause at a pier concerns only a bridge that is continuous over one."""
        return expression(HAS_PIERS) if is_at_pier(self.items) else None

    def place(self, *inner: str | int) -> str:
        return self.file.place((*self.location, *inner))


class Rated(NamedTuple):
    """A load of the rating table, and the clause that checks it."""

    load: str
    title: str
    level: RatingLevel
    clause: str


@dataclass(frozen=True, eq=False)
class Contents:
    spec: SetSpec
    clauses: Mapping[str, tuple[Alternative, ...]]
    places: Mapping[tuple[str, str], str]
    fleet: Fleet
    policy: Policy
    files: dict[str, str]
    params: tuple[Param, ...] = ()
    warnings: tuple[Problem, ...] = ()
    confirmed_vehicles: frozenset[str] = frozenset()

    @property
    def id(self) -> str:
        return self.spec.id

    @cached_property
    def rated(self) -> list[Rated]:
        """A check that `rates` stands in a loop, whose items are the loads."""
        checks = (alternatives[0] for alternatives in self.clauses.values())
        return [
            Rated(item.name, item.words[:1].upper() + item.words[1:], one.spec.rates, one.spec.id)
            for one in checks
            if one.spec.rates
            for item in one.items.values()
        ]

    @cached_property
    def digest(self) -> str:
        return "sha256:" + hashlib.sha256(rfc8785.dumps(self.files)).hexdigest()
