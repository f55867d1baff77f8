"""Builds a RuleSet from the text of its files, so that a stored set loads as a fresh one does."""

import contextlib
import functools
import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

from pydantic import ValidationError

from bridgecheck_rules.documents import Location
from bridgecheck_rules.errors import Problem, RuleError, dotted, suggestion
from bridgecheck_rules.rule_files.binding import Binder, Vocabulary
from bridgecheck_rules.rule_files.checklist import Confirmer
from bridgecheck_rules.rule_files.contents import HAS_PIERS, Alternative
from bridgecheck_rules.rule_files.lineage import POLICY, Folder, Language, Lineage
from bridgecheck_rules.rule_files.loops import EDITION, Items
from bridgecheck_rules.rule_files.printed_terms import PrintedTerms
from bridgecheck_rules.rule_files.rule_set import RuleSet
from bridgecheck_rules.rule_files.schema import ClauseSpec, FileSpec, Policy, SetSpec, SymbolSpec
from bridgecheck_rules.rule_files.source_file import SourceFile
from bridgecheck_rules.rule_files.taking import clauses_behind, named_by
from bridgecheck_rules.vehicles import Fleet

SCOPE = "scope"
_MERGED_BY_NAME = ("sources", "symbols", "options", "inputs", "topics")
_JOINED = ("covers", "leaves_out", "readings")


def load_rule_set(set_id: str, available: Mapping[str, str], thorough: bool = False) -> RuleSet:
    """`available` maps `sets/<id>/<file>`, `vehicles/<file>`, the policy and the language to their text.

    A `thorough` load also looks for what only lint reports, and adds it to the set's warnings.
    """
    return _Loader(Lineage(set_id, available, []), thorough).load()


@functools.lru_cache(maxsize=8)
def _fleet(files: tuple[tuple[str, str], ...]) -> Fleet:
    """The shipped files load, so a mistake is reported in the last."""
    try:
        return Fleet.from_files(dict(files))
    except ValidationError as error:
        faults = [f"{dotted(one['loc'])}: {one['msg']}".removeprefix(": ") for one in error.errors()]
    except KeyError as error:
        faults = [f"{error} is missing, or names no earlier entry."]
    except ValueError as error:
        faults = [str(error)]
    except (TypeError, AttributeError):
        faults = ["`vehicles` and `load_models` are lists, and each entry a mapping with a name."]
    raise RuleError([Problem(f"{files[-1][0]}:1", fault) for fault in faults])


@contextlib.contextmanager
def _reporting(file: SourceFile, location: Location) -> Iterator[None]:
    try:
        yield
    except ValueError as error:
        file.report(location, str(error))


class _Loader:
    def __init__(self, lineage: Lineage, thorough: bool) -> None:
        self.lineage = lineage
        self.thorough = thorough
        self.problems = lineage.problems
        self.merged: dict[str, Any] = {key: {} for key in _MERGED_BY_NAME} | dict.fromkeys(_JOINED, ())
        self.places: dict[tuple[str, str], str] = {}
        self.clauses: dict[str, tuple[Alternative, ...]] = {}
        self.vocabulary = Vocabulary(lineage.loops)
        # Those of language 2, with the ones that an overlay has replaced.
        self.unbound: list[Alternative] = []
        self.retired_clauses: tuple[str, ...] = ()
        self.vouched: dict[Alternative, dict[str, Any]] = {}
        self.symbols_of_this_set: dict[str, SymbolSpec] = {}

    def load(self) -> RuleSet:
        lineage = self.lineage
        policy = SourceFile(POLICY, lineage.texts[POLICY], self.problems)
        margins = policy.validated(Policy, policy.data)
        self.retired_clauses = margins.retired_clauses if margins else ()
        headings = [self.add_set(folder) for folder in lineage.folders]
        if not self.problems:
            self.bind()
            self.check_set(headings)
        if self.problems or not margins:
            raise RuleError(self.problems)
        self.keep_what_is_taken(headings)
        fleet = self.fleet()
        confirmer = Confirmer(self.clauses, self.merged["sources"], self.merged["symbols"], fleet, margins)
        confirmer.apply([file for folder in lineage.folders for file in folder.checklists])
        if self.problems:
            raise RuleError(self.problems)
        return RuleSet(
            SetSpec.model_construct(**self.merged),
            self.clauses,
            self.places,
            fleet,
            margins,
            lineage.texts,
            tuple(lineage.params),
            (*lineage.warnings(self.thorough), *confirmer.lapsed),
            frozenset(confirmer.confirmed_vehicles),
        )

    def fleet(self) -> Fleet:
        """The shipped vehicles, and then each set's own."""
        texts = self.lineage.texts
        files = tuple(item for item in texts.items() if item[0].startswith("vehicles/"))
        fleet = _fleet(files)
        for own in (file for folder in self.lineage.folders for file in folder.vehicle_files):
            files += ((own.path, texts[own.path]),)
            fleet = _fleet(files)
        return fleet

    def keep_what_is_taken(self, headings: list[SetSpec | None]) -> None:
        """A set with `takes` drops its parents' other clauses, but for those that the rest read."""
        takers = [at for at, spec in enumerate(headings) if spec and spec.takes]
        if not takers:
            return
        heading, heirs = self.lineage.folders[takers[-1]].heading, self.lineage.folders[takers[0] :]
        own = tuple(f"sets/{folder.set_id}/" for folder in heirs)
        wanted = {SCOPE}
        wanted.update(name for name, all_ in self.clauses.items() if all_[-1].file.path.startswith(own))
        for index, pattern in enumerate(self.merged["takes"]):
            if not (found := named_by(pattern, self.clauses)):
                heading.report(("takes", index), f"'{pattern}' names no topic and no clause.")
            wanted |= found
        kept = clauses_behind(wanted, self.clauses, self.merged["symbols"])
        dropped = {
            name
            for clause_id in self.clauses.keys() - kept
            for one in self.clauses.pop(clause_id)
            for name in (clause_id, one.spec.symbol)
        }
        self.merged["symbols"] = {
            name: one
            for name, one in self.merged["symbols"].items()
            if not one.clause or dropped.isdisjoint((one.clause, one.clause.rpartition(".")[0]))
        }
        self.merged["topics"] = {
            name: one
            for name, one in self.merged["topics"].items()
            if name in self.merged["takes"] or self.places["topics", name].startswith(own)
        }

    def check_set(self, headings: list[SetSpec | None]) -> None:
        for key in ("title", "version", "standing", "scope"):
            if not self.merged.get(key):
                self.lineage.folders[-1].heading.report((), f"`{key}` is required, here or in a parent.")
        abstract = {spec.id for spec in headings if spec and spec.abstract}
        params = self.lineage.params
        self.problems += params.unset()
        if not self.problems:
            self.problems += [
                one.unused() for one in params if not one.used and one.declared_by not in abstract
            ]

    def add_set(self, folder: Folder) -> SetSpec | None:
        heading, language, spec = folder.heading, self.lineage.language_of(folder), None
        with _reporting(heading, ()):
            data = {key: value for key, value in heading.data.items() if key != "params"}
            spec = heading.validated(SetSpec, language.heading(data))
        found = list(self.merge_heading(spec, heading)) if spec else []
        self.symbols_of_this_set = dict(spec.symbols) if spec else {}
        found += [one for file in folder.clause_files for one in self.read_clauses(file, language)]
        self.learn_names(folder, spec, found)
        added: dict[str, list[Alternative]] = {}
        for alternative in found:
            added.setdefault(alternative.spec.id, []).append(alternative)
        for clause_id, alternatives in added.items():
            keeps = all(alternative.spec.exception for alternative in alternatives)
            self.clauses[clause_id] = (*(self.clauses.get(clause_id, ()) if keeps else ()), *alternatives)
        if spec:
            self.amend(spec, heading)
        return spec

    def merge_heading(self, spec: SetSpec, heading: SourceFile) -> Iterator[Alternative]:
        """Yields the scope, where the heading has one."""
        if spec.takes:
            self.merged |= {"covers": (), "leaves_out": ()}
        for key in spec.model_fields_set | {"abstract", "language"}:
            value = getattr(spec, key)
            if key in _MERGED_BY_NAME:
                self.merged[key] |= value
                self.places |= {(key, name): heading.place((key, name)) for name in value}
            else:
                self.merged[key] = (*self.merged[key], *value) if key in _JOINED else value
        if scope := spec.scope:
            clause = ClauseSpec.model_construct(id=SCOPE, topic="applicability", **dict(scope))
            self.clauses[SCOPE] = (Alternative(clause, heading, ("scope",), is_scope=True),)
            yield from self.clauses[SCOPE]

    def learn_names(self, folder: Folder, heading: SetSpec | None, found: list[Alternative]) -> None:
        names = [*self.symbols_of_this_set, *((*heading.options, *heading.inputs) if heading else ())]
        names += [name for one in found for name in (one.spec.id, one.spec.symbol) if name]
        self.vocabulary.add(names, is_own=folder.is_second_language)
        self.vocabulary.runs.update(one.spec.id for one in found if one.spec.solver)
        if folder.is_second_language:
            self.unbound += found
        if any(one.place_condition for one in found):
            self.merged["symbols"][HAS_PIERS] = SymbolSpec(input=HAS_PIERS)
            self.places["symbols", HAS_PIERS] = folder.heading.place(())

    def bind(self) -> None:
        """Waits for every set's names, since a parent's formula may read what its child defines."""
        params = self.lineage.params
        printed = [
            one for one in params if one.spec.printed_in and (self.thorough or one.value != one.printed)
        ]
        terms = PrintedTerms(printed)
        bound: dict[Alternative, Alternative] = {}
        for one in self.unbound:
            with _reporting(one.file, one.location):
                spec = terms.replaced(one.spec, one.file.path) if printed else one.spec
                bound[one] = replace(one, spec=Binder(spec, one.items, params, self.vocabulary).bound())
        self.problems += terms.not_found()
        for clause_id, alternatives in self.clauses.items():
            self.clauses[clause_id] = tuple(
                _confirmed(bound.get(one, one), self.vouched.get(one, {})) for one in alternatives
            )

    def amend(self, spec: SetSpec, heading: SourceFile) -> None:
        for key, ids in (("remove", spec.remove), ("confirm", [entry.id for entry in spec.confirm])):
            for index, clause_id in enumerate(ids):
                if clause_id not in self.clauses and clause_id not in self.retired_clauses:
                    heading.report(
                        (key, index), f"no clause '{clause_id}'. {suggestion(clause_id, self.clauses)}"
                    )
        for entry in spec.confirm:
            vouched = entry.model_dump(exclude={"id"}, exclude_none=True)
            for one in self.clauses.get(entry.id, ()):
                self.vouched[one] = self.vouched.get(one, {}) | vouched
        for clause_id in spec.remove:
            self.clauses.pop(clause_id, None)

    def read_clauses(self, file: SourceFile, language: Language) -> Iterator[Alternative]:
        passes = []
        with _reporting(file, ()):
            passes = language.file_passes(file.data)
        # A file repeated under one condition has one section; under several, one for each.
        shared = language.shares_condition(file.data, [body for body, _ in passes])
        for number, (body, items) in enumerate(passes, start=1):
            entries = body.pop("clauses", None) or []
            if not (top := file.validated(FileSpec, body)):
                return
            self.add_symbols(file, top)
            defaults = {
                key: value for key in ("topic", "source", "basis", "ref") if (value := getattr(top, key))
            }
            section = self.section_id(file, "" if shared else f"_{number}") if top.when else None
            found = list(self.read_entries(file, language, entries, defaults, items))
            if section and found and (number == 1 or not shared):
                yield _section(section, top, file, found[0].spec, {} if shared else items)
            for one in found:
                yield replace(one, section=section, section_topic=top.topic or found[0].spec.topic)

    def read_entries(
        self, file: SourceFile, language: Language, entries: object, defaults: dict[str, str], outer: Items
    ) -> Iterator[Alternative]:
        if not isinstance(entries, list):
            file.report(("clauses",), "`clauses` is a list. Start each clause with a dash.")
            return
        for index, entry in enumerate(entries):
            location, passes = ("clauses", index), []
            with _reporting(file, location):
                if not isinstance(entry, dict):
                    raise ValueError("a clause is a mapping with an id, a title and a ref.")
                passes = language.clause_passes(entry, outer)
            for clause, items in passes:
                if spec := file.validated(ClauseSpec, defaults | clause, location):
                    loops = {loop: item for loop, item in items.items() if loop != EDITION}
                    yield Alternative(spec, file, location, items=loops)

    def section_id(self, file: SourceFile, suffix: str) -> str:
        stem = re.sub(r"\W", "_", file.path.split("/", 2)[2].removesuffix(".yaml")).lstrip("0123456789_")
        section = f"{SCOPE}.{stem}{suffix}"
        # A parent's file of the same name keeps its own condition.
        return section if section not in self.clauses else f"{section}_{len(self.clauses)}"

    def add_symbols(self, file: SourceFile, top: FileSpec) -> None:
        for name, symbol in top.symbols.items():
            earlier = self.symbols_of_this_set.setdefault(name, symbol)
            if (earlier.input, earlier.clause, earlier.unit) != (symbol.input, symbol.clause, symbol.unit):
                file.report(
                    ("symbols", name), f"'{name}' means something else at {self.places['symbols', name]}."
                )
            self.merged["symbols"][name] = earlier
            self.places["symbols", name] = file.place(("symbols", name))


def _section(section: str, top: FileSpec, file: SourceFile, first: ClauseSpec, items: Items) -> Alternative:
    spec = ClauseSpec.model_construct(
        id=section,
        title=top.title or section.removeprefix(f"{SCOPE}.").replace("_", " ").capitalize(),
        ref=top.ref or first.ref,
        source=top.source or first.source,
        basis=top.basis or first.basis,
        topic=top.topic or first.topic,
        when=top.when,
        reason=top.reason,
    )
    return Alternative(spec, file, (), is_scope=True, items=items)


def _confirmed(alternative: Alternative, vouched: dict[str, Any]) -> Alternative:
    if not vouched:
        return alternative
    rows = tuple(row.model_copy(update=dict.fromkeys(vouched)) for row in alternative.spec.rows)
    return replace(alternative, spec=alternative.spec.model_copy(update={**vouched, "rows": rows}))
