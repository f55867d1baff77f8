"""Worked ratings that need other factors than the set's own, which an overlay gives it.

Examples A1, A2 and A7 of the Manual for Bridge Evaluation are recalled, and were not read. The other figures
are an independent calculation. The set's own examples hold the rest.
"""

import pytest
from pytest import approx

from tests.support.bridges_to_rate import example, plates, slab, with_dead_loads
from tests.support.reviews import clause, number, result_of
from tests.support.submissions import changed

HEADING = """
id: trial
language: 2
extends: aashto-mbe-lrfr
inputs:
  lanes_of_moment: {low: 0, high: 2, means: a distribution factor that the example states}
  before_2013: {flag: true, default: false, why: the later factors hold, means: the earlier load factors}
"""
CLAUSES = """
topic: rating
source: recalled-manual
basis: unverified
ref: An example
clauses:
  - id: lanes.moment.uls
    title: The stated factor
    at: [span, pier]
    exception: true
    when: given(lanes_of_moment)
    value: lanes_of_moment
  - id: load_factor.$truck
    title: Before the 2013 interims
    for: {truck: [type_3, type_3s2, type_3_3, su4, su7, nrl]}
    exception: true
    when: before_2013
    value:
      type_3: 1.65 + 0.15 * (ADTT - 1000) / 4000
      type_3s2: load_factor.type_3
      type_3_3: load_factor.type_3
      others: 1.40 + 0.20 * (ADTT - 1000) / 4000
"""


@pytest.fixture(scope="module")
def rate(tmp_path_factory):
    folder = tmp_path_factory.mktemp("trial")
    (folder / "set.yaml").write_text(HEADING, encoding="utf-8")
    (folder / "stated.yaml").write_text(CLAUSES, encoding="utf-8")
    return lambda bridge, changes: result_of(
        changed(bridge, changes | {"rule_sets": ["trial"]}), rules=folder
    )


def assert_factors(result, expected, state="flexure", within=0.015):
    found = {load: number(result, f"rating.{load}.{state}.interior") for load in expected}
    assert found == approx(expected, rel=within)


@pytest.mark.parametrize(
    ("bridge", "expected"),
    [
        (example("steel"), {"type_3": 2.64, "type_3s2": 2.46, "su4": 2.76, "nrl": 1.98}),
        (example("tee"), {"type_3": 1.02, "type_3s2": 1.07, "type_3_3": 1.25}),
        (slab(), {"type_3": 0.9881, "su4": 0.9489, "su7": 0.8439}),
    ],
    ids=["A1", "A2", "A7"],
)
def test_the_recalled_examples_with_the_factors_of_their_edition(rate, bridge, expected):
    assert_factors(rate(bridge, {"inputs.before_2013": True}), expected)


def test_the_recalled_slab():
    result = result_of(slab())
    assert number(result, "resistance.moment.interior", "kip*ft") == approx(57.75, rel=0.005)
    assert_factors(
        result, {"inventory": 0.62, "operating": 0.80, "type_3": 1.227, "su4": 1.047, "su7": 0.9312}
    )
    assert {part.limit_state for load in result.rating.loads for part in load.parts} == {"flexure"}


def test_the_recalled_slab_is_posted_where_its_edges_have_more_steel():
    result = result_of(changed(slab(), {"inputs.edge_bar_spacing": "4 in"}))
    posted = {load.load: load.posting_tons for load in result.rating.loads}
    assert (posted["su4"], posted["su7"]) == approx((27, 34.94), abs=0.5)


def bare_steel(spans, section, brace_spacing, adtt, condition):
    layout = {"count": 5, "spacing": "5 ft", "overhang": "2 ft", "composite": False, "haunch": "0 in"}
    changes = {"bridge.girders": section | layout | {"cross_frame_spacing": brace_spacing}}
    changes |= {"bridge.spans": spans, "bridge.continuous": len(spans) > 1, "bridge.roadway_width": None}
    changes |= {"bridge.deck.thickness": "6 in", "options.appendix_a6": "ignore"}
    return changed(example("steel"), changes | {"rating": {"adtt": adtt, "condition": condition}})


def bare_beam(rate, brace_spacing):
    section = plates(("10 in", "0.75 in"), ("25.5 in", "0.5 in"), "33 ksi")
    bridge = with_dead_loads(bare_steel(["40 ft"], section, brace_spacing, 400, "fair"), 0.5, 0.05, 0.1)
    return rate(bridge, {"inputs.lanes_of_moment": 0.42, "inputs.deck_braces_flange": False})


def test_a_bare_beam_that_is_braced_at_midspan(rate):
    result = bare_beam(rate, "20 ft")
    flexure = {"inventory": 0.592, "operating": 0.7674, "type_3": 1.245, "type_3s2": 1.342, "su7": 0.8536}
    assert_factors(result, flexure)
    assert_factors(result, {"inventory": 1.018, "operating": 1.323, "type_3": 1.59}, "service")
    tons = [number(result, f"posting.{load}", "kip") / 2 for load in ("type_3", "type_3s2", "su7")]
    assert tons == approx([25, 36, 30.65], abs=0.78)


def test_a_beam_that_cannot_carry_itself_has_a_negative_factor_and_is_closed(rate):
    result = bare_beam(rate, "40 ft")
    assert number(result, "rating.inventory") == approx(-0.0235, abs=0.004)
    assert "leaves none for live load" in clause(result, "rating.inventory").warnings[0]
    type_3 = next(load for load in result.rating.loads if load.load == "type_3")
    assert (type_3.safe_tons, type_3.posting_tons) == (0, 0)
    assert (result.verdict, result.rating.action) == ("non_compliant", "close")


def test_hogging_at_a_pier_under_the_lane_type_load(rate):
    section = plates(("22 in", "1.125 in"), ("63 in", "0.4375 in"), "50 ksi") | {"stiffener_spacing": "5 ft"}
    bridge = with_dead_loads(bare_steel(["100 ft"] * 2, section, "20 ft", 5000, "good"), 2.0, 0.1, 0.35)
    stated = {"lanes_of_moment": 0.75, "moment_gradient": 1.3, "deck_braces_flange": True}
    result = rate(bridge, {"inputs": stated})
    assert_factors(result, {"inventory": 1.147, "operating": 1.487, "lane_type": 2.086}, within=0.005)
    # One truck may rate lower in the span, so its factor at the pier is put together here.
    reserve = number(result, "resistance.moment.interior.pier", "kip*ft") - (1.25 * 2.1 + 1.5 * 0.35) * 1250
    for load, expected in {"type_3": 5.152, "type_3s2": 3.868, "type_3_3": 3.703, "su7": 3.346}.items():
        outputs = clause(result, f"run.{load}").trace[-1].run.outputs
        hogging = outputs["hogging"].value / 1.3558179
        assert reserve / (number(result, f"load_factor.{load}") * 0.75 * hogging) == approx(
            expected, rel=0.005
        )
        assert number(result, f"rating.{load}.flexure.interior") <= expected * 1.005
