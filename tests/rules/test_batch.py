import json
import random

import pytest

from bridgecheck_rules.catalogue import load_catalogue
from bridgecheck_rules.engine import routes
from bridgecheck_rules.places import split_name
from bridgecheck_rules.review import Review
from bridgecheck_worker.reviewing import BatchReviewer, run_review

KINDS = ("slab", "slab_on_girder", "slab_on_girder", "shear_connected", "spread_box", "multicell_box")


def inventory(set_id, shapes, each):
    """Several bridges of each shape, so that most take a route that an earlier one laid."""
    rng = random.Random(set_id)
    for _ in range(shapes):
        shape = rng.random()
        yield from (bridge(set_id, random.Random(shape), rng) for _ in range(each))


def bridge(set_id, shape, rng):
    def some(**fields):
        return {name: value for name, value in fields.items() if shape.random() < 0.85}

    width, count = rng.choice([5.5, 10, 14.6]), rng.choice([3, 4, 7])
    spans = {"spans": [rng.choice([9.0, 20.0, 80.0])]}
    spans = shape.choice([spans, {"max_span": spans["spans"][0], "span_count": rng.randint(1, 3)}])
    kind = "shear_connected" if set_id.startswith("b") else shape.choice(KINDS)
    girders = some(
        count=count, spacing=width / count, depth=0.5, material=shape.choice(["steel", "concrete"])
    )
    return {
        "rule_sets": [set_id],
        "analysis": "simplified",
        "bridge": {
            **some(type=kind, skew=rng.choice([0, 0, 25, 65]), width=width, roadway_width=width - 1),
            **spans,
            "continuous": False,
            "regular": True,
            "girders": girders | {"shape": "solid" if kind == "shear_connected" else "i"},
            "deck": some(thickness=rng.choice([0.1, 0.3]), span=rng.choice([1.5, 5.0]), continuous=True),
        },
        "loading": some(vehicle="CL-625"),
        "design": shape.choice([None, None, None, {"values": {}}]),
    }


def without_working(review):
    """An audit's row leaves out the working, the unused fields and each span's own values."""
    clause = {"trace", "bounds"}
    omitted = {
        "submission": True,
        "comparison": True,
        "unused": True,
        "results": {"__all__": {"sources": True, "clauses": {"__all__": clause}}},
    }
    kept = review.model_dump(exclude=omitted)
    kept["warnings"] = kept["warnings"][: -1 if review.unused else None]
    for result in kept["results"]:
        result["values"] = {name: one for name, one in result["values"].items() if not split_name(name)[1]}
    return kept


def assert_same(reviewer, submission):
    brief = json.loads(reviewer.review(submission).to_json())
    assert without_working(Review.model_validate(brief)) == without_working(run_review(submission)), (
        submission
    )


@pytest.mark.parametrize("set_id", load_catalogue().ids)
def test_a_batch_gives_each_bridge_its_own_review(set_id):
    reviewer = BatchReviewer()
    for submission in inventory(set_id, shapes=5, each=6):
        assert_same(reviewer, submission)


def test_forgetting_changes_no_answer(monkeypatch):
    monkeypatch.setattr(routes, "MOST_RESULTS", 30)
    monkeypatch.setattr(routes, "MOST_ROUTES", 6)
    reviewer = BatchReviewer()
    for submission in inventory("aashto-lrfd-us", shapes=4, each=10):
        assert_same(reviewer, submission)
