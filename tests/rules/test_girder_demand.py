"""The forces at each checked section under aashto-lrfd-us, against statics, and the guards around them."""

import copy

import pytest

import bridgecheck
from bridgecheck_rules.catalogue import load_catalogue
from bridgecheck_rules.expressions.each import at_sections
from bridgecheck_rules.submission import read_submission
from bridgecheck_worker.reviewing import reviewer_for
from tests.support.reviews import clause, number, result_of

LOADS = {"on_girder": "1.2 klf", "on_composite": "0.3 klf", "surfacing": "0.3 klf"}
STEEL = {
    "type": "slab_on_girder",
    "spans": ["100 ft"],
    "skew": "0 deg",
    "regular": True,
    "girders": {
        "count": 5,
        "spacing": "8 ft",
        "overhang": "3.5 ft",
        "material": "steel",
        "shape": "i",
        "depth": "60 in",
        "flange_width": "16 in",
        "flange_thickness": "1.25 in",
        "web_thickness": "0.625 in",
        "yield_strength": "50 ksi",
        "composite": True,
        "cross_frames": False,
    },
    "deck": {"thickness": "8 in", "concrete_strength": "4 ksi", "barrier_width": "1.5 ft"},
    "dead_loads": {"interior": LOADS, "exterior": LOADS},
}
TWO_SPANS = {"spans": ["100 ft", "100 ft"], "continuous": True}
PRECAST = {
    "count": 5,
    "spacing": "8 ft",
    "overhang": "3.5 ft",
    "section": "AASHTO IV",
    "concrete_strength": "6 ksi",
    "transfer_strength": "5 ksi",
    "strands": {"area": "6 in^2", "height": "5 in", "strength": "270 ksi"},
}
TEE = {
    "count": 5,
    "spacing": "7 ft",
    "overhang": "3 ft",
    "material": "concrete",
    "shape": "tee",
    "depth": "48 in",
    "web_thickness": "16 in",
}


def submission(bridge=None, girders=None, deck=None, **rest):
    whole = copy.deepcopy(STEEL) | (bridge or {})
    whole["girders"], whole["deck"] = whole["girders"] | (girders or {}), whole["deck"] | (deck or {})
    whole = {name: part for name, part in whole.items() if part is not None}
    return {"rule_sets": ["aashto-lrfd-us"], "bridge": whole, **rest}


class Forces:
    def __init__(self, *changes, **rest):
        (run,) = reviewer_for(load_catalogue()).assess(submission(*changes, **rest)).runs
        self.outcomes, self.sections = run.outcomes, run.outcomes["M_u.sagging"].along.sections

    def __call__(self, name, span, share, girder="interior girder"):
        label = f"{girder}, span {span} at {share} of its length"
        items = at_sections(self.outcomes[name].value, self.sections)
        (found,) = (item for one, item in zip(self.sections.each, items, strict=True) if one.label == label)
        return found

    def number(self, name):
        return self.outcomes[name].number


def test_a_simple_span_by_statics():
    at = Forces()
    # The truck's middle axle at midspan, and its rear axle at the section for shear.
    moment = 1.33 * (32 * 25 + 40 * 18) + 0.64 * 100**2 / 8
    shear = 1.33 * (32 * 0.8 + 32 * 0.66 + 8 * 0.52) + 0.64 * 80**2 / 200
    assert at("M_LL.sagging", 1, 0.5) == pytest.approx(at.number("factor.moment.interior.uls") * moment)
    assert at("V_LL", 1, 0.8) == pytest.approx((0.2 + 8 / 12 - (8 / 35) ** 2) * shear)
    dead = 1.25 * 1.5 + 1.5 * 0.3
    assert at("M_u.sagging", 1, 0.5) == pytest.approx(dead * 1250 + 1.75 * at("M_LL.sagging", 1, 0.5))
    assert at("V_u", 1, 0.2) == pytest.approx(dead * 30 + 1.75 * at("V_LL", 1, 0.2))


def test_two_spans_take_the_piers_factor_and_the_least_dead_load_where_it_relieves():
    at = Forces({"spans": ["100 ft", "60 ft"], "continuous": True})
    at_pier = -(100**3 + 60**3) / (8 * 160)
    assert at("M_DC1", 1, 1) == at("M_DC1", 2, 0) == pytest.approx(1.2 * at_pier)
    unit = 100**2 / 8 + at_pier / 2
    assert at("M_dead.sagging", 1, 0.5) == pytest.approx((1.25 * 1.5 + 1.5 * 0.3) * unit)
    assert at("M_dead.hogging", 1, 0.5) == pytest.approx(-(0.9 * 1.5 + 0.65 * 0.3) * unit)
    # A uniform load changes sign at 0.81 of the first span.
    assert at("g_M.hogging", 1, 0.8) == at("g_M.sagging", 1, 0.8) != at("g_M.hogging", 1, 0.9)
    assert at("g_M.hogging", 1, 0.9) == at.number("factor.moment.interior.uls.pier")
    assert at("M_LL.hogging", 2, 0) == pytest.approx(at.number("moment.live.interior.pier"))


def test_precast_girders_carry_the_slab_as_simple_spans_only_if_that_is_stated():
    bridge = TWO_SPANS | {"girders": PRECAST}
    joined, whole = (Forces(bridge, inputs={"made_continuous": flag}) for flag in (True, False))
    assert (joined("M_DC1", 1, 0.5), joined("M_DC1", 1, 1)) == pytest.approx((1.2 * 1250, 0))
    assert whole("M_DC1", 1, 1) == pytest.approx(-1.2 * 1250)
    assert joined("V_DC", 1, 1) == pytest.approx(1.2 * 50 + 0.3 * 62.5)
    assert "inputs.made_continuous" in clause(result_of(submission(bridge)), "M_DC1").missing


def test_the_bare_girder_shares_its_load_by_its_own_stiffness():
    # Over 20 ft on each side of the pier the bare girder's inertia is doubled. By virtual work on one span,
    # with u the share of it from the end: M = -(w L² / 2) ∫ u² (1 − u) / I du / ∫ u² / I du.
    girders = {"area": "76 in^2", "inertia": "45000 in^4"}
    segments = [{"length": "80 ft"}, {"length": "40 ft", "inertia": "90000 in^4"}]
    at = Forces(TWO_SPANS, girders | {"segments": segments})
    loaded = ((0.8**3 / 3 - 0.8**4 / 4) + 1 / 12) / 2
    assert at("M_DC1", 1, 1) == pytest.approx(-1.2 * 5000 * loaded / ((0.8**3 / 3 + 1 / 3) / 2))


def test_each_girder_has_its_own_side_spacing_and_length():
    at = Forces(
        {"dead_loads": None, "skews": ["0 deg", "8 deg"], "skew": None, "right": {"overhang": "3 ft"}},
        {"spacing": None, "spacings": ["8 ft", "8 ft", "7.5 ft", "7.5 ft"]},
        {"barrier_weight": "0.5 klf", "wearing_surface": "3 in"},
    )
    widths = [at("b_slab", 1, 0.5, f"interior girder {n}") for n in (2, 3, 4)]
    assert widths == pytest.approx([96, 93, 90])
    wide, narrow = (at("w_DC", 1, 0.5, f"interior girder {n}") for n in (2, 4))
    assert wide - narrow == pytest.approx(0.15 * 8 / 12 * 0.5)
    left, right = (
        at("M_DW", 1, 0.5, one) / at("w_DW", 1, 0.5, one)
        for one in ("left exterior girder", "right exterior girder")
    )
    # The girders are 31 ft apart, and tan 8° is 0.14054.
    assert (8 * right) ** 0.5 - (8 * left) ** 0.5 == pytest.approx(31 * 0.14054, rel=1e-4)


def test_a_slabs_strips_agree_with_its_own_forces():
    deck = {"thickness": "16 in", "barrier_weight": "0.4 klf", "wearing_surface": "2 in"}
    bridge = {"type": "slab", "spans": ["25 ft", "25 ft"], "continuous": True, "width": "36 ft"}
    at = Forces(bridge | {"girders": {}, "dead_loads": None}, None, deck, topics=["resistance"])
    for strip, name in (("interior strip", "interior"), ("left edge strip", "edge")):
        assert at("M_u.hogging", 1, 1, strip) == pytest.approx(at.number(f"slab.moment.{name}.pier"))


def test_out_of_range_the_refined_factors_are_used_and_can_pass():
    thick = {"thickness": "12.5 in"}
    loads = {name: LOADS | {"on_girder": "1.6 klf"} for name in ("interior", "exterior")}
    at = Forces({"dead_loads": loads}, None, thick)
    assert at("g_M.sagging", 1, 0.5) == at.number("refined.factor.moment.interior.uls")
    assert result_of(submission({"dead_loads": loads}, None, thick)).verdict == "compliant"


def test_a_strength_review_must_confirm_what_a_design_must():
    assert result_of(submission()).verdict == "compliant"
    central = result_of(submission({"roadway_width": "36 ft"}, None, {"barrier_width": None}))
    assert (central.verdict, clause(central, "roadway.central").status) == ("incomplete", "needs_judgement")
    light = result_of(submission({"dead_loads": {"interior": LOADS | {"on_girder": "0.5 klf"}}}))
    assert (light.verdict, clause(light, "description.dead_load").status) == ("incomplete", "needs_input")


def test_a_yield_strength_opens_nothing_in_a_survey():
    review = bridgecheck.review({"bridge": STEEL})
    assert not any("resistance" in one.reviewed_topics for one in review.results)


@pytest.mark.parametrize(
    "girders", [{"bars": {"area": "8 in^2"}}, {"segments": [{"length": "9 ft", "bars": {"area": "8 in^2"}}]}]
)
def test_the_si_set_passes_no_reinforcement_unchecked(girders):
    result = result_of(submission({"girders": TEE}, girders, rule_sets=["aashto-lrfd-si"]))
    assert "bridge.girders.bars.area" in clause(result, "description.unchecked").message


def test_a_segment_that_changes_only_bars_keeps_the_section():
    stated = {"stiffness": "600000 in^4", "segments": [{"length": "9 ft", "top_bars": {"area": "4 in^2"}}]}
    result = result_of(submission({"girders": TEE}, stated))
    assert number(result, "section.stiffness", "in^4") == pytest.approx(600000)


@pytest.mark.parametrize(
    ("girders", "can_be_attested"),
    [
        (TEE | {"bars": {"depth": "50 in"}}, False),
        (TEE | {"segments": [{"length": "9 ft", "depth": "30 in"}], "bars": {"depth": "44 in"}}, False),
        (TEE | {"bars": {"depth": "30 in"}, "top_bars": {"depth": "44 in"}}, False),
        (TEE | {"bars": {"area": "80 in^2"}}, True),
        (TEE | {"stirrups": {"area": "12 in^2", "spacing": "6 in"}}, True),
        (PRECAST | {"strands": {"end_height": "55 in"}}, False),
        (PRECAST | {"strands": {"height": "20 in", "end_height": "5 in"}}, True),
        (
            PRECAST | {"strands": {"area": "4 in^2", "debonded_area": "3 in^2", "harped_area": "2 in^2"}},
            False,
        ),
        (PRECAST | {"strands": {"harp_distance": "60 ft"}}, False),
        (PRECAST | {"strands": {"strength": "250 ksi", "effective_stress": "260 ksi"}}, False),
    ],
)
def test_reinforcement_that_does_not_fit_is_a_contradiction(girders, can_be_attested):
    result = result_of(submission({"girders": girders, "dead_loads": None}, rule_sets=["aashto-lrfd-si"]))
    status = clause(result, "description.reinforcement").status
    assert status == ("needs_judgement" if can_be_attested else "needs_input")


@pytest.mark.parametrize("typed", [70, "70", "70%", "70 %"])
def test_humidity_is_in_per_cent_with_or_without_its_sign(typed):
    assert read_submission({"bridge": {"humidity": typed}}).bridge.humidity == 70
