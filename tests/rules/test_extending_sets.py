"""What an overlay can do to its parent's loops and vehicles, and a set that takes only part of its parent."""

import pytest
import yaml

from bridgecheck_rules.errors import RuleError
from tests.support.rule_folders import DEFAULTS, reviewer_of, write_set

TRUCKS = """
- {id: weight.$truck, title: Weight, for: [truck], value: 'sum(field(vehicle(truck), "axles"))'}
- {id: lightest, title: Lightest, value: "smallest(weight[truck])"}
- {id: heaviest, title: Heaviest, value: "largest(weight[truck])"}
"""
LOOPS = {"truck": ["old", "new"], "old": {"a": "CL-625"}, "new": {"b": "CL-700"}}
CHAIN = """
- {id: wanted, title: Wanted, topic: forces, value: 2 * twice, within: [limit.count], note: "It is {quoted}."}
- {id: double, symbol: twice, title: Read by its symbol, topic: forces, value: 2 * N}
- {id: quoted, title: Read by a note, topic: forces, value: 3}
- {id: limit.count, title: A limit, topic: forces, limit: N > 1}
- {id: check, title: A check that fails, topic: details, require: N > 9}
- {id: factor, title: In a topic that is taken, value: 1}
"""


def result_under(tmp_path, clauses, heading, files=None, **parent):
    folder = tmp_path / "overlay"
    folder.mkdir()
    heading = {"id": "local", "language": 2, "extends": "trial", **heading}
    for name, text in {"set.yaml": yaml.safe_dump(heading), **(files or {})}.items():
        (folder / name).write_text(text, encoding="utf-8")
    reviewer = reviewer_of(write_set(tmp_path, clauses, language=2, **parent), folder)
    bridge = {"type": "slab_on_girder", "girders": {"count": 4}}
    return reviewer.review({"rule_sets": ["local"], "bridge": bridge}).results[0]


def numbers(result):
    return {name: pytest.approx(one.value) for name, one in result.values.items()}


def test_an_overlay_adds_its_own_truck_and_drops_another(tmp_path):
    own = {"vehicles.yaml": "vehicles: [{name: Dumper, axles: [100, 200], gaps: [4]}]"}
    result = result_under(tmp_path, TRUCKS, {"loops": {"old": {"a": None, "c": "Dumper"}}}, own, loops=LOOPS)
    assert numbers(result) == {"weight.b": 700, "weight.c": 300, "lightest": 300, "heaviest": 700}


def test_a_loop_may_be_emptied(tmp_path):
    oldest = '- {id: oldest, title: Of no truck, value: "smallest(weight[old])"}'
    result = result_under(tmp_path, TRUCKS + oldest, {"loops": {"old": {"a": None}}}, loops=LOOPS)
    assert numbers(result) == {"weight.b": 700, "lightest": 700, "heaviest": 700}


@pytest.mark.parametrize(
    ("heading", "vehicles", "words"),
    [
        ({"loops": {"old": {"z": None}}}, "[]", "no 'z' to drop"),
        ({"loops": {"truck": {"c": "HS20"}}}, "[]", "Change one of those: old, new"),
        ({"loops": {"truck": ["old", "knew"]}}, "[]", "unknown loop 'knew'"),
        ({"takes": ["lihtest"]}, "[]", "names no topic and no clause"),
        ({}, "[{name: X, axles: [1, 1]}]", "local/vehicles.yaml.*2 axles need 1 gaps"),
        ({}, "[{name: X, like: Y}]", "'Y' is missing, or names no earlier entry"),
        ({}, "[X]", "each entry a mapping"),
    ],
)
def test_a_mistake_is_named(tmp_path, heading, vehicles, words):
    with pytest.raises(RuleError, match=words):
        result_under(tmp_path, TRUCKS, heading, {"vehicles.yaml": f"vehicles: {vehicles}"}, loops=LOOPS)


def test_a_set_keeps_what_it_takes_and_what_that_reads(tmp_path):
    own = {"own.yaml": f"{DEFAULTS}clauses: [{{id: own, title: Own, value: wanted + 1}}]"}
    topics = {"details": {"given_by": ["bridge.type"], "states": [["check"]]}}
    result = result_under(tmp_path, CHAIN, {"takes": ["distribution"]}, own, topics=topics)
    assert numbers(result) == {"own": 17, "wanted": 16, "double": 8, "quoted": 3, "factor": 1}
    assert [one.id for one in result.clauses if one.kind in ("limit", "requirement")] == ["limit.count"]
