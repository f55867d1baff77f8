"""Which clauses can bear on a bridge's gist, so that a batch need not run the rest.

They are those of the reviewed topics, those that are published, any requirement that might fail, and all
that these rest on. Where it is in doubt whether a requirement can be decided, it is kept.
"""

import ast
import copy
import functools
from collections import deque

from bridgecheck_rules.engine.clause import ALWAYS_REVIEWED, Clause
from bridgecheck_rules.engine.gist import PUBLISHED
from bridgecheck_rules.engine.inputs import Input
from bridgecheck_rules.engine.program import Program
from bridgecheck_rules.engine.rule import Rule
from bridgecheck_rules.engine.topics import is_opened_by_a_field
from bridgecheck_rules.expressions.each import items_of
from bridgecheck_rules.expressions.functions import LENIENT
from bridgecheck_rules.expressions.syntax import called
from bridgecheck_rules.expressions.unknown import Unknown
from bridgecheck_rules.model.bridge import BridgeModel
from bridgecheck_rules.rule_files.loader import SCOPE


class Bearing:
    def __init__(self, program: Program) -> None:
        self.program = program
        self.inputs = {one.name.name: one for one in program.inputs}
        self._requirements = [
            clause for clause in program.order if any(rule.kind == "requirement" for rule in clause.rules)
        ]
        self._narrowed = functools.cache(self._narrow)
        self._earlier: deque[tuple[dict[str, bool | None], tuple[str, ...]]] = deque(maxlen=100)

    def for_bridge(self, model: BridgeModel) -> Program:
        """The program with only the clauses that bear on this bridge. It asks for no design or refinement."""
        topics, facts = self.program.spec.topics.items(), self.program.facts
        opened = frozenset(name for name, topic in topics if is_opened_by_a_field(topic, model, facts))
        return self._narrowed(opened, self._might_fail(model))

    def _might_fail(self, model: BridgeModel) -> tuple[str, ...]:
        state = functools.cache(lambda name: _state_of(self.inputs[name], model))
        for consulted, found in self._earlier:
            if all(state(name) is was for name, was in consulted.items()):
                return found
        lacks = _Lacks(self, model)
        found = tuple(one.id for one in self._requirements if not lacks.requirement(one))
        self._earlier.appendleft((lacks.consulted, found))
        return found

    def _narrow(self, opened: frozenset[str], requirements: tuple[str, ...]) -> Program:
        whole, reviewed, kept = self.program, opened.union(ALWAYS_REVIEWED), {SCOPE, *requirements}
        for clause in reversed(whole.order):
            is_reviewed = any(rule.spec.topic in reviewed for rule in clause.rules)
            if is_reviewed or clause.id in kept or clause.id.startswith(PUBLISHED):
                owners = (whole.names[name].clause for name in clause.needs_if_simplified)
                kept.update((clause.id, *filter(None, owners)))
        narrowed = copy.copy(whole)
        narrowed.order = [clause for clause in whole.order if clause.id in kept]
        narrowed.listed = [clause for clause in whole.listed if clause.id in kept]
        return narrowed


def _state_of(given: Input, model: BridgeModel) -> bool | None:
    """None for an input that has no value, False for a flag that is false, and True for any other."""
    value = given.read(model)
    if given.default is None and all(type(one) is Unknown for one in items_of(value)):
        return None
    return value is not False


class _Lacks:
    """Each method says whether something is sure to have no value for this bridge."""

    def __init__(self, bearing: Bearing, model: BridgeModel) -> None:
        self._program, self._inputs, self._model = bearing.program, bearing.inputs, model
        self._found: dict[str, bool] = {}
        self.consulted: dict[str, bool | None] = {}

    def requirement(self, clause: Clause) -> bool:
        """The inputs that it does have are no part of the reason why it has no value."""
        before = self.consulted.copy()
        if lacking := self._clause(clause):
            self.consulted = before | {name: state for name, state in self.consulted.items() if not state}
        return lacking

    def _clause(self, clause: Clause) -> bool:
        return all(map(self._rule, clause.rules))

    def _rule(self, rule: Rule) -> bool:
        if (section := rule.alternative.section) and self._name(section):
            return True
        conditions = rule.spec.when.conjuncts if rule.spec.when else ()
        if any(one.bare_name in self._inputs and self._state(one.names[0]) is False for one in conditions):
            return True
        arguments = [rule.call.arguments[name][0] for name in rule.call.required] if rule.call else []
        return any(self._formula(one.tree, rule) for one in (rule.formula, *arguments, *conditions) if one)

    def _state(self, name: str) -> bool | None:
        state = self.consulted[name] = _state_of(self._inputs[name], self._model)
        return state

    def _formula(self, node: ast.AST, rule: Rule) -> bool:
        if isinstance(node, ast.Name):
            if step := rule.spec.let.get(node.id):
                return self._formula(step.tree, rule)
            return node.id not in rule.local and self._name(node.id)
        if isinstance(node, ast.BoolOp):
            return all(self._formula(one, rule) for one in node.values)
        if isinstance(node, ast.IfExp):
            return self._formula(node.body, rule) and self._formula(node.orelse, rule)
        if isinstance(node, ast.BinOp):
            return self._formula(node.right, rule) or self._formula(node.left, rule)
        if isinstance(node, ast.Compare) and len(node.ops) == 1:
            return self._formula(node.left, rule) or self._formula(node.comparators[0], rule)
        if isinstance(node, ast.Call) and called(node) in ("first", "governing", "least"):
            return all(self._formula(one, rule) for one in node.args)
        if isinstance(node, ast.Call) and called(node) not in LENIENT:
            return any(self._formula(one, rule) for one in node.args)
        return False

    def _name(self, name: str) -> bool:
        if name not in self._found:
            self._found[name] = self._looked_up(name)
        return self._found[name]

    def _looked_up(self, name: str) -> bool:
        if name in self._inputs:
            return self._state(name) is None
        owner = self._program.names[name].clause if name in self._program.names else None
        return owner is not None and self._clause(self._program.clauses[owner])
