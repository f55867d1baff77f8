"""What a rule set reads for one kind of bridge, found by running it with nothing else known."""

import functools
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

from bridgecheck.web.form.draft import nested
from bridgecheck_rules.engine.guards import ASSUMPTIONS
from bridgecheck_rules.engine.outcome import Outcome
from bridgecheck_rules.engine.program import ALWAYS_REVIEWED, REFINED, Program
from bridgecheck_rules.engine.rule import Rule
from bridgecheck_rules.engine.runner import context_of, model_for
from bridgecheck_rules.expressions import Expression, Values
from bridgecheck_rules.expressions.unknown import NOT_APPLICABLE, unknown
from bridgecheck_rules.model.cross_section import SLABS
from bridgecheck_rules.rule_files.loader import SCOPE
from bridgecheck_rules.rule_files.schema import OTHERWISE, ClauseSpec
from bridgecheck_rules.submission import Submission

# The bridge's type, and any of its materials, shapes and other choices: (path, choice) pairs.
Kind = tuple[tuple[str, str], ...]

_GIRDERS = "bridge.girders."
_NOT_OF_A_SLAB = (_GIRDERS, "bridge.dead_loads.", "bridge.left.overhang", "bridge.right.overhang")
_GIVEN = re.compile(r"\bgiven\(([\w.]*)")


@dataclass(frozen=True)
class Needs:
    """`reads` are paths in a submission. `wants` are those that every review of such a bridge waits on.

    `guards` holds the titles of the engine's own questions that such a review may ask, by their ids.
    """

    reads: frozenset[str]
    wants: frozenset[str]
    claims: dict[str, ClauseSpec]
    judgements: dict[str, ClauseSpec]
    guards: dict[str, str]
    topics: tuple[str, ...]


@functools.lru_cache(maxsize=1024)
def needs_of(program: Program, kind: Kind) -> Needs | None:
    """None where the set does not cover this kind of bridge."""
    rules = [rule for rule, _ in _live_rules(program, kind, broadly=True)]
    if not rules:
        return None
    reads = set(_fields_read(program, kind, {name for rule in rules for name in rule.inputs}))
    specs = [rule.spec for rule in rules]
    stated = {name for topic in program.spec.topics.values() for line in topic.states for name in line}
    claims = {
        spec.id: spec
        for spec in specs
        if (spec.claim or spec.id in stated) and not (spec.not_covered or spec.id.startswith(REFINED))
    }
    judgements = {spec.id: spec for spec in specs if spec.judgement}
    overrides = program.rule_set.policy.overrides
    replacing = {path for one in overrides.values() if not one.only_with for path in one.fields}
    wants = _waited_on(program, kind) - _overrides(program, specs) - replacing
    return Needs(
        reads=frozenset(reads | wants),
        wants=frozenset(wants | {f"design.values.{name}" for name in _must_state(program, claims)}),
        claims=claims,
        judgements=judgements,
        guards={name: one.title for name, one in overrides.items() if reads & set(one.fields)} | ASSUMPTIONS,
        topics=tuple(dict.fromkeys(spec.topic for spec in specs if spec.topic not in ALWAYS_REVIEWED)),
    )


def _fields_read(program: Program, kind: Kind, names: set[str]) -> Iterator[str]:
    """The field that the engine names for each fact, and the others that can give that fact or alter it."""
    yield from (one.ref for name in names if (one := program.names[name]).origin in ("input", "option"))
    is_slab, policy = dict(kind).get("bridge.type") in SLABS, program.rule_set.policy
    for path in {path for one in program.inputs if one.name.name in names for path in one.fields}:
        # Bars come with the section and HB units with the vehicle, but count only where a clause names them.
        is_unchecked = path.startswith((_GIRDERS, "loading.hb_units")) and policy.demands_a_check(path)
        if not is_unchecked and not (is_slab and path.startswith(_NOT_OF_A_SLAB)):
            yield path


def _waited_on(program: Program, kind: Kind) -> set[str]:
    live = _live_rules(program, kind, broadly=False)
    return {path for rule, outcome in live if rule.spec.topic in ALWAYS_REVIEWED for path in outcome.missing}


def _overrides(program: Program, specs: list[ClauseSpec]) -> set[str]:
    """A field whose mere presence calls for a judgement replaces a rule of the code, so is not asked for."""
    tests = (spec.when.source for spec in specs if spec.judgement and spec.when)
    names = {name for source in tests for name in _GIVEN.findall(source.replace("not given", ""))}
    return {program.names[name].ref for name in names & program.names.keys()}


def _must_state(program: Program, claims: dict[str, ClauseSpec]) -> Iterator[str]:
    for topic in program.spec.topics.keys() & ALWAYS_REVIEWED:
        for line in program.spec.topics[topic].states:
            yield from [name for name in line if name in claims][:1]


def _live_rules(program: Program, kind: Kind, broadly: bool) -> Iterator[tuple[Rule, Outcome]]:
    """Unlike a review, this goes on past an undecided scope. No solver has the inputs to start.

    `broadly` takes in the refined analysis, and whatever another option or one more field would bring in.
    """
    probe = Submission.model_validate(
        nested({"analysis": "refined" if broadly else "simplified", **dict(kind)})
    )
    values, model = context_of(program, probe), model_for(program, probe)
    for one in program.inputs:
        if broadly and one in program.topic_inputs:
            one.name.assign(values, True)
            continue
        if broadly and one.source == "rating.permit.truck":
            # With no permit it does not apply, which would hide the fields that give one.
            one.name.assign(values, unknown("needs_input"))
            continue
        open_to_choice = broadly and not one.source.startswith("bridge.")
        (replace(one, default=None) if open_to_choice else one).assign(values, model)
    for clause in program.order:
        outcome = clause.run(values)
        rules = [rule for rule in clause.rules if _may_hold(rule, values)]
        value = outcome.value
        if outcome.status == "not_applicable":
            rules = [rule for rule in rules if broadly and _tests_presence(rule.spec.when)]
            value = unknown("needs_input") if rules else value
        if clause.id == SCOPE and not rules:
            return
        clause.name.assign(values, value)
        yield from ((rule, outcome) for rule in rules)


def _tests_presence(condition: Expression | None) -> bool:
    return bool(condition and _GIVEN.search(condition.source))


def _may_hold(rule: Rule, values: Values) -> bool:
    section, when = rule.alternative.section, rule.spec.when
    states = [values[section]] if section else []
    if when and when.bare_name != OTHERWISE:
        states += [part.decide(values) for part in when.conjuncts if not _tests_presence(part)]
    return not any(state is False or state is NOT_APPLICABLE for state in states)
