"""A batch's gist of each bridge is that of its own traced review, though most are replayed."""

import itertools
import math
import random

import pytest

from bridgecheck_rules.catalogue import load_catalogue
from bridgecheck_rules.engine import batch, routes, stages
from bridgecheck_rules.engine.gist import Gist
from bridgecheck_rules.engine.recording import recorded
from bridgecheck_rules.errors import InputError
from bridgecheck_rules.submission import Submission
from bridgecheck_worker.reviewing import BatchReviewer, reviewer_for

KINDS = ("slab", "slab_on_girder", "slab_on_girder", "shear_connected", "spread_box", "multicell_box")
# Limits of the codes, so that some bridges stand on one or a hair from it.
SPANS = (6.096, 6.0959, 18.288, 42.672, 73.152, 73.153)


def rows(set_id, shapes, each):
    rng = random.Random(set_id)
    for _ in range(shapes):
        shape = rng.random()
        yield from (row(set_id, random.Random(shape), rng) for _ in range(each))


def row(set_id, shape, rng):
    """`shape` draws what is given, and `rng` the numbers, of which a few are impossible."""

    def some(share, **fields):
        return {name: value for name, value in fields.items() if shape.random() < share}

    span = rng.choice(SPANS) if rng.random() < 0.2 else math.exp(rng.uniform(1.5, 4.5))
    width, count = rng.uniform(5, 16), rng.randint(3, 7)
    kind = "shear_connected" if set_id.startswith("b") else shape.choice(KINDS)
    detail = shape.choice([0, 0.9])
    girders = some(detail, count=count, spacing=width / count, depth=span / rng.uniform(15, 25))
    girders |= some(0.9, material=shape.choice(["steel", "concrete"]))
    girders |= some(detail, shape="solid" if kind == "shear_connected" else "i")
    roadway = width - rng.choice([0.6, 1.0, 1.0, 1.4] * 3 + [-2, 40])
    bridge = {
        **some(0.9, type=kind, skew=rng.choice([0.0, 30.0, rng.uniform(0, 70)]), width=width),
        **some(0.8, roadway_width=roadway, continuous=shape.random() < 0.3, regular=True),
        **shape.choice([{"spans": [span]}, {"max_span": span, "span_count": rng.randint(1, 4)}]),
        "girders": girders,
        "deck": some(0.9, material="concrete") | some(detail, thickness=rng.uniform(0.1, 0.32)),
    }
    named = {"rule_sets": [set_id], "inputs": inputs(set_id, shape, rng)} if set_id else {}
    return {"id": f"B{rng.randrange(1000)}", "analysis": "simplified", "bridge": bridge, **named}


def inputs(set_id, shape, rng):
    """Those that an inventory's columns give, with a weight as text, as a reader gives it."""
    given = {}
    for name, spec in load_catalogue()[set_id].spec.inputs.items():
        if not name.startswith("nbi_") or shape.random() < 0.1:
            continue
        if spec.choices:
            given[name] = shape.choice(
                [one for one in spec.choices if one in ("A", "1", "8")] or spec.choices
            )
        elif spec.integer:
            given[name] = rng.randint(int(spec.low), int(spec.high))
        elif not spec.flag:
            given[name] = f"{rng.uniform(spec.low, min(spec.high, 100))} {spec.unit}"
    return given


def told(review, given):
    try:
        gist = review(given)
    except InputError as error:
        return error.problems
    sets = [
        (
            (one.rule_set, one.advisory, one.verdict, one.provisional, one.method_permitted, one.excess),
            (one.missing, one.thresholds, one.values, one.statuses),
            [(why.brief(), list(why.bounds)) for why in (*one.broken, *one.reasons)],
        )
        for one in gist.results
    ]
    return gist.verdict, gist.provisional, sets


def traced(given):
    return Gist.of(reviewer_for().assess(batch.validated(given)))


@pytest.fixture(autouse=True)
def _recording_at_once(monkeypatch):
    monkeypatch.setattr(stages, "_RUNS_BEFORE_RECORDING", 1)


def assert_same(inventory):
    reviewer = BatchReviewer()
    for given in inventory:
        assert told(reviewer.gist, given) == told(traced, given), given


@pytest.mark.parametrize("set_id", load_catalogue().ids)
def test_a_batch_gives_each_bridge_the_gist_of_its_own_review(set_id):
    assert_same(rows(set_id, shapes=3, each=8))


@pytest.mark.parametrize("set_id", ["nbi-load-screen", "aashto-standard"])
def test_so_it_does_with_a_permit_truck_whether_or_not_the_set_checks_it(set_id):
    trucks = [{"permit": {"axles": [axle] * 3, "axle_gaps": [4.0, 1.3]}} for axle in (90.0, 160.0)]
    inventory = rows(set_id, shapes=2, each=10)
    assert_same(given | {"rating": trucks[at % 5 == 4]} for at, given in enumerate(inventory))


def test_so_it_does_where_bridges_differ_only_in_their_codes():
    bridge = {"type": "slab_on_girder", "spans": [12.0], "girders": {"material": "steel"}}
    given = {"rule_sets": ["nbi-load-screen"], "analysis": "simplified", "bridge": bridge}
    codes = itertools.product(("A", "K", "a", "Z"), ("1", "5", 8), ("02", "19"))
    names = "nbi_status", "nbi_operating_method", "nbi_form"
    rating = {"nbi_operating_rating": "40 t", "nbi_approach_spans": 0}
    inventory = [given | {"inputs": dict(zip(names, one, strict=True)) | rating} for one in codes]
    assert len({repr(told(traced, one)) for one in inventory[:6]}) > 3
    assert_same(inventory)


def test_so_does_a_survey_of_every_code():
    assert_same(rows("", shapes=1, each=6))


def test_forgetting_changes_no_gist(monkeypatch):
    monkeypatch.setattr(routes, "MOST_RESULTS", 30)
    monkeypatch.setattr(routes, "MOST_ROUTES", 3)
    monkeypatch.setattr(batch, "MOST_LAYOUTS", 2)
    assert_same(rows("aashto-lrfd-us", shapes=2, each=8))


def stringers(**fields):
    bridge = {"type": "slab_on_girder", "max_span": 20.0, "span_count": 3, "width": 9.0, "roadway_width": 8.0}
    return {"rule_sets": ["aashto-lrfd-us"], "analysis": "simplified", "bridge": bridge | fields}


def test_a_bridge_like_those_before_it_is_not_read_again(monkeypatch):
    reviewer = BatchReviewer()
    for more in (0.0, 0.1, 0.2, 0.5):
        reviewer.gist(stringers(max_span=20 + more, width=9 + more, roadway_width=8.2 + more))
    monkeypatch.setattr(Submission, "model_validate", None)
    assert reviewer.gist(stringers(max_span=20.4, width=9.3, roadway_width=8.1)).verdict == "incomplete"


def test_a_replay_lets_no_faulty_row_through():
    faults = [{"max_span": 9000.0}, {"span_count": 0}, {"roadway_width": 12.0}, {"width": math.nan}]
    labelled = [stringers() | {"id": ""}, stringers() | {"name": "a\x00b"}]
    assert_same([stringers(), stringers(), *(stringers(**fault) for fault in faults), *labelled])


def test_a_requirement_outside_the_reviewed_topics_still_fails():
    low = stringers() | {"loading": {"load_modifier": 0.8}}
    assert traced(low).verdict == "non_compliant"
    assert_same([stringers() | {"loading": {"load_modifier": 1.0}}] * 2 + [low])


def test_a_replay_holds_only_while_each_comparison_comes_out_the_same():
    def work(numbers):
        span, count = numbers
        return (span / count if span > 10 else 0.0,)

    replay = recorded(work, [20.0, 4], (5.0,))
    assert replay([30.0, 2]) == (15.0,)
    assert [replay(other) for other in ([10.0, 2], [30.0, 0], [30.0, 2.0])] == [None] * 3


@pytest.mark.parametrize("work", [math.sqrt, "{:.2f}".format, lambda number: type(number) is float])
def test_work_that_cannot_be_watched_is_not_replayed(work):
    assert recorded(lambda numbers: (work(numbers[0]),), [4.0], (work(4.0),)) is None
