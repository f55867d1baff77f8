"""Which topics a submission opens, by naming them or by giving a field that serves only them."""

from collections.abc import Mapping

from bridgecheck_rules.engine.inputs import Input
from bridgecheck_rules.engine.names import Name
from bridgecheck_rules.errors import suggestion
from bridgecheck_rules.expressions.unknown import Unknown
from bridgecheck_rules.facts import Fact
from bridgecheck_rules.facts.typed import asked_for
from bridgecheck_rules.model.bridge import BridgeModel
from bridgecheck_rules.model.quantity import Quantity
from bridgecheck_rules.rule_files.rule_set import RuleSet
from bridgecheck_rules.rule_files.schema import TopicSpec
from bridgecheck_rules.submission.fields import FIELDS

# A symbol whose input is `topic.NAME` says whether that topic is open.
TOPIC = "topic."


def is_opened_by_a_field(topic: TopicSpec, model: BridgeModel, facts: Mapping[str, Fact]) -> bool:
    paths = topic.given_by + (topic.given_by_if_named if model.submission.rule_sets else ())
    return any(_is_given(path, model, facts) for path in paths)


def _is_given(path: str, model: BridgeModel, facts: Mapping[str, Fact]) -> bool:
    if path in FIELDS and model.is_resolved:
        return path in model.typed.given or path in model.typed.in_segments
    if path in facts:
        return type(facts[path].read(model)) is not Unknown
    return path.removeprefix("inputs.") in model.submission.inputs


def topic_input(name: str, source: str, rule_set: RuleSet, facts: Mapping[str, Fact]) -> Input:
    """Raises ValueError for a topic that the set does not list."""
    topic, topics = source.removeprefix(TOPIC), rule_set.spec.topics
    if topic not in topics:
        raise ValueError(f"'{topic}' is not under `topics`. {suggestion(topic, topics)}")
    names = {topic, *(one for one, rules in rule_set.clauses.items() if rules[0].spec.topic == topic)}

    def read(model: BridgeModel) -> bool:
        asked = (*asked_for(model.submission), *model.submission.attestations)
        return not names.isdisjoint(asked) or is_opened_by_a_field(topics[topic], model, facts)

    described = Name(name, "input", "topics", "", f"whether {topic} is reviewed", choices=(True, False))
    return Input(described, source, (), read, lambda _: Quantity(True, is_derived=False))
