"""Lays out the form for a draft: the fields that its rule sets read, and every field that it already has."""

import contextlib
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from bridgecheck.reports.inputs import spec_of
from bridgecheck.web.form.draft import MOST_SEGMENTS, Draft, items_in, nested, segment_path, segments_in
from bridgecheck.web.form.fields import (
    Field,
    attestation_fields,
    claim_field,
    schema_field,
    setting_field,
    words,
)
from bridgecheck.web.form.needs import Kind, Needs, needs_of
from bridgecheck_rules.engine.guards import DESCRIPTION
from bridgecheck_rules.engine.program import REFINED, Program
from bridgecheck_rules.engine.reviewer import Reviewer
from bridgecheck_rules.errors import InputError, Problem
from bridgecheck_rules.model.conflicts.conflict import TITLES as CONTRADICTIONS
from bridgecheck_rules.model.girders import SEGMENTS
from bridgecheck_rules.places import PIER, SPAN, Station, split_name
from bridgecheck_rules.submission import read_submission
from bridgecheck_rules.submission.fields import FIELDS, SEGMENT_FIELDS

TYPE = "bridge.type"
_TITLES = {
    "bridge": "Spans and widths",
    "bridge.left": "Left side, looking from the first support",
    "bridge.right": "Right side",
    "bridge.girders": "Girders",
    SEGMENTS: "Segments",
    "bridge.deck": "Deck",
    "bridge.shear_keys": "Shear keys",
    "bridge.dead_loads": "Dead loads on one girder, in place of those worked out",
    "loading": "Loading",
    "rating": "Load rating",
    "inputs": "Inputs of these rule sets",
    "options": "Readings of the code",
    "design": "Design to check",
}
_ANALYSES = {"auto": "Where a limit is broken", "simplified": "Never", "refined": "Always"}
_SOLVERS = {"auto": "Chosen for the bridge", "grillage": "Plane grillage", "shell": "Shell model"}
_METHODS = {"simplified": "Simplified method", "refined": "Refined analysis"}
_OF_A_SEGMENT = (
    "Segments run from the first support. Give its length, and only what differs from the girders."
)
# Past this, a box for each span's own design values would bury the form.
_MOST_SPANS = 8
_ITEM = re.compile(r"(.*)\[(\d+)\]", re.DOTALL)


@dataclass(frozen=True)
class Group:
    """`more` are the fields that most reviews do without. `errors` concern several fields together."""

    path: str
    title: str
    main: list[Field]
    more: list[Field]
    errors: tuple[str, ...]
    question: str = ""


class Form:
    def __init__(self, reviewer: Reviewer, draft: Draft, problems: Iterable[Problem] = ()) -> None:
        self.draft = draft
        self.errors: dict[str, tuple[str, ...]] = {}
        for problem in problems:
            item = _ITEM.fullmatch(problem.path)
            is_item = item and item[1] != SEGMENTS
            path, lead = (item[1], f"Item {int(item[2]) + 1}: ") if item and is_item else (problem.path, "")
            self.errors[path] = (*self.errors.get(path, ()), lead + problem.message)
        kind = _kind_of(draft)
        self.has_type = TYPE in dict(kind)
        self._programs = {set_id: reviewer.program(set_id) for set_id in reviewer.catalogue.ids}
        found = {name: needs_of(one, kind) for name, one in self._programs.items() if self.has_type}
        self._covering = {name: needs for name, needs in found.items() if needs}
        self._named = [name.lower() for name in items_in(draft.get("rule_sets", ""))]
        self._used = [name for name in self._named or reviewer.catalogue.surveyed if name in self._covering]
        self._needs: list[Needs] = [self._covering[name] for name in self._used]
        self._reads = frozenset[str]().union(*(needs.reads for needs in self._needs))
        voting = [
            name for name in self._used if self._named or self._programs[name].spec.standing != "research"
        ]
        self._wants = frozenset[str]().union(*(self._covering[name].wants for name in voting))

    def _filled(self, field: Field) -> Field:
        return replace(field.holding(self.draft.get(field.path, "")), errors=self.errors.get(field.path, ()))

    @property
    def heading(self) -> list[Field]:
        fields = [
            Field("id", "Bridge id", "A review under an id already used becomes its next revision."),
            Field("name", "Name"),
            replace(schema_field(TYPE), blank="Choose a type"),
            Field(
                "analysis",
                "Run a refined analysis",
                "By default, where a limit is broken.",
                "select",
                _ANALYSES,
                "Default",
            ),
            Field(
                "solver",
                "Solver",
                "By default, the grillage where it is shown to be safe, and elsewhere the shell.",
                "select",
                _SOLVERS,
                "Default",
            ),
        ]
        return [self._filled(field) for field in fields]

    @property
    def rule_sets(self) -> Field:
        choices = {name: self._set_label(name) for name in dict.fromkeys((*self._covering, *self._named))}
        hint = "With none ticked, every set listed is used unless it says otherwise. Research sets advise."
        field = self._filled(Field("rule_sets", "Rule sets that cover this bridge", hint, "ticks", choices))
        return replace(field, value=", ".join(self._named))

    def _set_label(self, name: str) -> str:
        if name not in self._programs:
            return "Unknown rule set"
        spec = self._programs[name].spec
        outside = self.has_type and name not in self._covering
        remarks = {
            "research": spec.standing == "research",
            "only when ticked": spec.only_when_named,
            "does not cover it": outside,
        }
        return spec.title + "".join(f" ({remark})" for remark, holds in remarks.items() if holds)

    @property
    def topics(self) -> Field:
        named = items_in(self.draft.get("topics", ""))
        choices = {one: words(one) for one in (*(t for needs in self._needs for t in needs.topics), *named)}
        hint = "Applicability, distribution and each topic with a design value are always reviewed."
        return self._filled(Field("topics", "Further topics to review", hint, "ticks", choices))

    @property
    def groups(self) -> list[Group]:
        designed = any(path.startswith("design.") for path in self.draft)
        members: dict[str, tuple[list[Field], list[Field]]] = {path: ([], []) for path in _TITLES}
        for path in self._paths():
            wanted = path in self._wants and (designed or not path.startswith("design."))
            main = wanted or path in self.draft or path in self.errors or path == "design.method"
            section = max((one for one in _TITLES if path.startswith(f"{one}.")), key=len)
            members[section][0 if main else 1].append(self.field(path))
        groups: list[Group] = []
        for path, (first, more) in members.items():
            if path == SEGMENTS:
                groups += self._segments()
            elif first or more:
                groups.append(Group(path, _TITLES[path], first, more, self.errors.get(path, ())))
        return groups

    def _segments(self) -> Iterator[Group]:
        """Those of the draft, and an empty one in which to add the next."""
        count = len(segments_in(self.draft))
        has_spare = (count or SEGMENTS in self._reads) and count < MOST_SEGMENTS
        for index in range(count + bool(has_spare)):
            main: list[Field] = []
            more: list[Field] = []
            for name in SEGMENT_FIELDS:
                path = segment_path(index, name)
                is_main = path in self.draft or (name == "length" and index < count)
                (main if is_main else more).append(self.field(path))
            title = f"Girder segment {index + 1}" if index < count else "Add a girder segment"
            path = segment_path(index)
            yield Group(path, title, main, more, self.errors.get(path, ()), _OF_A_SEGMENT * (index == count))

    def _paths(self) -> Iterator[str]:
        shown = self._reads | self.draft.keys()
        yield from (path for path in FIELDS if path in shown and path != TYPE)
        for section in ("inputs", "options"):
            declared = (f"{section}.{n}" for one in self._sets_first() for n in getattr(one.spec, section))
            yield from dict.fromkeys((*(p for p in declared if p in shown), *self._given(f"{section}.")))
        if self._needs or self._given("design."):
            yield "design.method"
            claims = (f"design.values.{name}" for needs in self._needs for name in needs.claims)
            yield from dict.fromkeys((*claims, *self._by_station(), *self._given("design.values.")))

    def _by_station(self) -> Iterator[str]:
        """Each span's or pier's own name for a value that a design must state."""
        try:
            listed = read_submission(nested({"bridge.spans": self.draft.get("bridge.spans", "")}))
        except InputError:
            return
        spans = len(listed.bridge.spans or ())
        for needs in self._needs if 1 < spans <= _MOST_SPANS else ():
            for name in (name for name in needs.claims if f"design.values.{name}" in self._wants):
                axis, count = (PIER, spans - 1) if name.endswith(".pier") else (SPAN, spans)
                for number in range(1, count + 1):
                    yield f"design.values.{Station(axis, number).name_for(name)}"

    def _given(self, prefix: str) -> list[str]:
        return [path for path in self.draft if path.startswith(prefix)]

    def _sets_first(self) -> list[Program]:
        """Where two sets declare one name, the words of a set in use describe it."""
        return sorted(self._programs.values(), key=lambda one: one.spec.id not in self._used)

    def field(self, path: str) -> Field:
        return self._filled(self._described(path))

    def _described(self, path: str) -> Field:
        if path == "loading.vehicle":
            names = tuple(self._sets_first()[0].rule_set.fleet.names())
            return replace(schema_field(path), suggestions=names, hint="Or leave it out, and list axles.")
        if spec_of(path):
            return schema_field(path)
        if path == "design.method":
            return Field(
                path,
                "The design was made by",
                "With no design, only the limits are checked.",
                "select",
                _METHODS,
                "No design",
            )
        section, _, name = path.partition(".")
        value, station = split_name(name.removeprefix("values.").removeprefix(REFINED))
        for program in self._sets_first():
            if section == "design" and value in program.clauses:
                claim = claim_field(path, program.clauses[value].rules[0].spec)
                return replace(claim, label=f"{claim.label}, {station}") if station else claim
            if section != "design" and name in (declared := getattr(program.spec, section)):
                return setting_field(path, declared[name])
        return Field(path, name, "Clear it to leave it out.")

    def attestations(self, clauses: Sequence[str] | None = None) -> list[Group]:
        """One group a clause, in `main` where it is answered. By default, every clause that may need one.

        A contradiction is not among those, since it can be answered only once a review has shown it.
        """
        guards = {name: title for needs in self._needs for name, title in needs.guards.items()}
        titles = guards | {DESCRIPTION + kind: title for kind, title in CONTRADICTIONS.items()}
        known = {name: spec for needs in self._needs for name, spec in needs.judgements.items()}
        answered = [path.partition(".")[2].rpartition(".")[0] for path in self._given("attestations.")]
        groups = []
        for clause in dict.fromkeys((*answered, *known, *guards) if clauses is None else clauses):
            path, fields = f"attestations.{clause}", list(map(self._filled, attestation_fields(clause)))
            main, more = (fields, []) if clauses or clause in answered else ([], fields)
            group = Group(path, titles.get(clause, clause), main, more, self.errors.get(path, ()))
            if spec := known.get(clause):
                # A review puts numbers for the names in braces. Before one, the names must do.
                question = re.sub(r"[{}]", "", spec.judgement or "")
                group = replace(group, title=spec.title, question=f"{question} ({spec.ref})")
            groups.append(group)
        return groups

    @property
    def places(self) -> dict[str, str]:
        """The label of each field and group, by the path under which its errors come."""
        groups = (*self.groups, *self.attestations())
        fields = (*self.heading, self.rule_sets, self.topics, *(f for one in groups for f in one.main))
        return {one.path: one.title for one in groups} | {one.path: one.label for one in fields}


def _kind_of(draft: Draft) -> Kind:
    kind = []
    for path, spec in FIELDS.items():
        if spec.choices and path in draft:
            with contextlib.suppress(ValueError):
                kind.append((path, spec.kind.read(draft[path])))
    return tuple(kind)
