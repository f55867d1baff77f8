"""A rule set linked to its solvers, with every name resolved and its clauses in running order."""

import contextlib
import copy
import graphlib
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import replace
from functools import cached_property, partial
from typing import Any

from bridgecheck_rules import units
from bridgecheck_rules.engine.clause import ALWAYS_REVIEWED as ALWAYS_REVIEWED
from bridgecheck_rules.engine.clause import Clause
from bridgecheck_rules.engine.inputs import Input, setting_input, symbol_input
from bridgecheck_rules.engine.names import Name, converter
from bridgecheck_rules.engine.rule import Rule
from bridgecheck_rules.engine.solver_call import output_reader
from bridgecheck_rules.engine.suppositions import link_search
from bridgecheck_rules.engine.topics import TOPIC, topic_input
from bridgecheck_rules.errors import Problem, RuleError, suggestion
from bridgecheck_rules.expressions.each import items_of, mapped
from bridgecheck_rules.expressions.functions import REDUCTIONS
from bridgecheck_rules.facts import FACTS, FIRST_RELEASE_FACTS
from bridgecheck_rules.rule_files.contents import Alternative
from bridgecheck_rules.rule_files.loader import SCOPE
from bridgecheck_rules.rule_files.rule_set import RuleSet
from bridgecheck_rules.solver import Solver

REFINED = "refined."


class Program:
    """Raises RuleError with every mistake found, each at its file and line."""

    def __init__(self, rule_set: RuleSet, solvers: Mapping[str, Solver]) -> None:
        self.rule_set = rule_set
        self.spec = rule_set.spec
        self.solvers = solvers
        self.facts = FACTS if rule_set.policy.model else FIRST_RELEASE_FACTS
        self.after_refinement: set[str] = set()
        self.names: dict[str, Name] = {}
        self.inputs: list[Input] = []
        self.clauses: dict[str, Clause] = {}
        self._problems: list[Problem] = []
        self._declare_inputs()
        self.trucks = [one for one in self.inputs if one.source == "loading.truck"]
        self.topic_inputs = [one for one in self.inputs if one.source.startswith(TOPIC)]
        self._declare_clauses()
        self._link_clauses()
        self._check_topics()
        if self._problems:
            raise RuleError(self._problems)
        self.twins = [(name[len(REFINED) :], name) for name in self.clauses if name.startswith(REFINED)]
        self.twins = [(plain, refined) for plain, refined in self.twins if plain in self.clauses]
        self.order = self._running_order()
        self._link_searches()
        used = (rule.spec.topic for clause in self.clauses.values() for rule in clause.rules)
        self.topics = list(dict.fromkeys((*ALWAYS_REVIEWED, *self.spec.topics, *used)))
        self.listed = sorted(self.order, key=lambda clause: self.topics.index(clause.topic))
        # A set that `takes` part of its parent only reads from the parent's other topics, and reviews none.
        own = (*ALWAYS_REVIEWED, *self.spec.topics)
        self.offered_topics = [one for one in self.topics if one in own or not self.spec.takes]
        self.verifying_topics = frozenset(name for name, topic in self.spec.topics.items() if topic.verifies)

    @cached_property
    def of_demands(self) -> "Program":
        """Without the topics that verify the bridge, or anything that rests on them."""
        dropped, shorter = set[str](), copy.copy(self)
        for clause in self.order:
            if clause.topic in self.verifying_topics or dropped.intersection(
                (*self.parents(clause), *clause.waits_for)
            ):
                dropped.add(clause.id)
        shorter.order = [clause for clause in self.order if clause.id not in dropped]
        return shorter

    @contextlib.contextmanager
    def _at(self, place: str, subject: str = "") -> Iterator[None]:
        try:
            yield
        except ValueError as error:
            self._problems.append(Problem(place, f"{subject}: {error}" if subject else str(error)))

    def _declare(self, name: Name) -> Name:
        if name.name in self.names:
            raise ValueError(f"'{name.name}' already names {self.names[name.name].ref}. Choose another name.")
        self.names[name.name] = name
        return name

    def _follow(self, source: Name, name: str, derive: Callable[[Any], Any], **changes: Any) -> Name:
        follower = self._declare(replace(source, name=name, followers=[], **changes))
        source.followers.append((follower, derive))
        return follower

    def _declare_inputs(self) -> None:
        makers = {
            ("symbols", n): partial(topic_input, n, s.input, self.rule_set, self.facts)
            if s.input.startswith(TOPIC)
            else partial(symbol_input, n, s, self.facts)
            for n, s in self.spec.symbols.items()
            if s.input
        }
        makers |= {("options", n): partial(setting_input, n, s) for n, s in self.spec.options.items()}
        makers |= {("inputs", n): partial(setting_input, n, s) for n, s in self.spec.inputs.items()}
        for key, make in makers.items():
            with self._at(self.rule_set.places[key]):
                self.inputs.append(make())
                self._declare(self.inputs[-1].name)

    def _declare_clauses(self) -> None:
        for clause_id, alternatives in self.rule_set.clauses.items():
            with self._at(alternatives[0].place()):
                self._declare_clause(clause_id, alternatives)
        for name, symbol in self.spec.symbols.items():
            if symbol.clause:
                with self._at(self.rule_set.places["symbols", name]):
                    source = self.resolve(symbol.clause)
                    unit = symbol.unit or source.unit
                    self._follow(source, name, converter(source.unit, unit), unit=unit)

    def _declare_clause(self, clause_id: str, alternatives: tuple[Alternative, ...]) -> None:
        specs = [one.spec for one in alternatives]
        first = next((spec for spec in specs if not spec.not_covered), specs[0])
        name = self._declare(Name(clause_id, "clause", clause_id, first.unit, first.title, clause_id))
        name.choices = tuple(dict.fromkeys(choice for spec in specs for choice in spec.choices))
        name.integer = first.integer
        if first.kind != "value" and not first.solver:
            name.choices = (True, False)
        for symbol in dict.fromkeys(
            spec.symbol for spec in specs if spec.symbol and spec.symbol != clause_id
        ):
            self._follow(name, symbol, lambda value: value)
        for solver in dict.fromkeys(spec.solver for spec in specs if spec.solver):
            if solver not in self.solvers:
                raise ValueError(f"unknown solver '{solver}'. {suggestion(solver, self.solvers)}")

    def resolve(self, name: str) -> Name:
        """Reductions and solver outputs are declared when they are first read."""
        if name in self.names:
            return self.names[name]
        if name.endswith(")"):
            reduction, inner = name[:-1].split("(")
            return self._follow(
                self.resolve(inner), name, lambda value: REDUCTIONS[reduction](*items_of(value))
            )
        owner, _, output = name.rpartition(".")
        calls = [one.spec.solver or "" for one in self.rule_set.clauses.get(owner, ())]
        outputs = {
            key: unit
            for call in calls
            if call in self.solvers
            for key, unit in self.solvers[call].outputs.items()
        }
        if output in outputs:
            read = partial(mapped, function=output_reader(output))
            means = output.replace("_", " ")
            return self._follow(
                self.names[owner], name, read, origin="solver", unit=outputs[output], means=means
            )
        known = [f"{owner}.{key}" for key in outputs] or self.names
        raise ValueError(f"unknown name '{name}'. {suggestion(name, known)}")

    def _link_clauses(self) -> None:
        for clause_id, alternatives in self.rule_set.clauses.items():
            rules = []
            for alternative in alternatives:
                with self._at(alternative.place(), clause_id):
                    rules.append(self._rule(alternative))
            if len(rules) == len(alternatives) and clause_id in self.names:
                self.clauses[clause_id] = Clause(self.names[clause_id], rules)

    def _link_searches(self) -> None:
        for rule in (rule for clause in self.order for rule in clause.rules if rule.search):
            with self._at(rule.alternative.place(), rule.spec.id):
                link_search(rule, self.order, self.names)
        if self._problems:
            raise RuleError(self._problems)

    def _rule(self, alternative: Alternative) -> Rule:
        spec = alternative.spec
        for source in {
            spec.source,
            *(row.source for row in spec.rows if row.source),
        } - self.spec.sources.keys():
            raise ValueError(
                f"the source '{source}' is not under `sources`. {suggestion(source, self.spec.sources)}"
            )
        for named in set(spec.in_place_of) - self.rule_set.clauses.keys():
            raise ValueError(f"`in_place_of` names '{named}'. {suggestion(named, self.rule_set.clauses)}")
        solver, is_from_first_release = self.solvers.get(spec.solver or ""), not self.rule_set.policy.model
        rule = Rule(alternative, self._limits(alternative), self.resolve, solver, is_from_first_release)
        if spec.around and not units.converts(rule.names[spec.around].unit, "m"):
            raise ValueError(f"`around` names '{spec.around}', which needs a unit of length.")
        for name in spec.units.keys() - rule.local.keys():
            raise ValueError(f"`units` names '{name}', which is no step or cell of this clause.")
        if hidden := [
            name
            for name in rule.local
            if name in self.spec.symbols or (spec.when and name in spec.when.names)
        ]:
            raise ValueError(f"the step or cell '{hidden[0]}' hides a symbol. Choose another name.")
        return rule

    @cached_property
    def _limits_by_topic(self) -> dict[str | None, list[str]]:
        found: dict[str | None, list[str]] = {}
        for clause_id, alternatives in self.rule_set.clauses.items():
            for topic in {one.spec.topic for one in alternatives if one.spec.limit}:
                found.setdefault(topic, []).append(clause_id)
        return found

    def _limits(self, alternative: Alternative) -> list[str]:
        clauses, own = self.rule_set.clauses, alternative.spec.id
        limits = []
        for named in alternative.spec.within:
            specs = [one.spec for one in clauses[named]] if named in clauses else []
            if specs and all(spec.kind == "value" and not spec.not_covered for spec in specs):
                raise ValueError(f"`within` names '{named}', which is a value and no limit.")
            of_topic = [one for one in self._limits_by_topic.get(named, ()) if one != own]
            if not specs and not of_topic and named not in ALWAYS_REVIEWED:
                raise ValueError(f"`within` names '{named}': no limit or topic. {suggestion(named, clauses)}")
            limits += [named] if specs else of_topic
        return limits

    def _check_topics(self) -> None:
        for name, topic in self.spec.topics.items():
            with self._at(self.rule_set.places["topics", name]):
                for stated in {one for line in topic.states for one in line} - self.rule_set.clauses.keys():
                    raise ValueError(
                        f"`states` names '{stated}'. {suggestion(stated, self.rule_set.clauses)}"
                    )
                known = FACTS.keys() | {f"inputs.{one}" for one in self.spec.inputs}
                for path in {*topic.given_by, *topic.given_by_if_named} - known:
                    raise ValueError(f"`given_by` names '{path}'. {suggestion(path, known)}")

    def parents(self, clause: Clause) -> list[str]:
        return [owner for name in clause.inputs if (owner := self.names[name].clause)]

    def behind(self, clause_ids: Iterable[str]) -> set[str]:
        """These clauses, and all that they can rest on."""
        found, waiting = set[str](), list(clause_ids)
        while waiting:
            if (clause_id := waiting.pop()) not in found:
                found.add(clause_id)
                waiting += self.parents(self.clauses[clause_id])
        return found

    def _running_order(self) -> list[Clause]:
        """As written, but each clause after those it reads, and the scope first."""
        graph = {clause.id: self.parents(clause) for clause in self.clauses.values()}
        try:
            # From here on, each clause stands after its parents.
            graph = {name: graph[name] for name in graphlib.TopologicalSorter(graph).static_order()}
        except graphlib.CycleError as error:
            place = self.rule_set.clauses[error.args[1][0]][0].place()
            raise RuleError(
                [Problem(place, f"clauses read each other: {' → '.join(error.args[1])}.")]
            ) from None
        self._watch_limits(graph)
        if self.rule_set.policy.model:
            self._watch_tables(graph)
        order: dict[str, Clause] = {}

        def visit(clause_id: str) -> None:
            if clause_id not in order:
                for parent in (*graph[clause_id], *self.clauses[clause_id].waits_for):
                    visit(parent)
                order[clause_id] = self.clauses[clause_id]

        for clause_id in (SCOPE, *self.clauses):
            visit(clause_id)
        return list(order.values())

    def _watch_limits(self, graph: dict[str, list[str]]) -> None:
        """A refined analysis starts when a limit of its own topic, or of those always reviewed, is broken."""
        after_refinement = self.after_refinement
        for clause_id in graph:
            if self.clauses[clause_id].refined or after_refinement.intersection(graph[clause_id]):
                after_refinement.add(clause_id)
        limits = [
            one for one in self.clauses.values() if one.can_be_broken and one.id not in after_refinement
        ]
        for clause in self.clauses.values():
            if clause.refined:
                clause.watched = tuple(
                    one.id for one in limits if one.topic in (*ALWAYS_REVIEWED, clause.topic)
                )

    def _watch_tables(self, graph: dict[str, list[str]]) -> None:
        """It also starts when a value that it gives is not covered by the simplified method."""
        runs: dict[str, set[str]] = {}
        for clause_id in graph:
            own = {clause_id} if self.clauses[clause_id].refined else set()
            runs[clause_id] = own.union(*(runs[parent] for parent in graph[clause_id]))
        for plain, refined in self.twins:
            for run in () if runs[plain] else runs[refined]:
                self.clauses[run].stands_in_for += (self.clauses[plain],)
