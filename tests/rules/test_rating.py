"""What must hold of every rating, on seeded bridges, and the table that a review gives of it."""

import functools
import itertools
import json
import random

import pytest
from pytest import approx

import bridgecheck
from bridgecheck.reports import guards
from bridgecheck_rules import units
from bridgecheck_rules.catalogue import load_catalogue
from bridgecheck_rules.checking.examples import run_examples
from bridgecheck_rules.engine.batch import Batch
from bridgecheck_worker.reviewing import reviewer_for
from tests.support.bridges_to_rate import PERMIT, example, three_spans
from tests.support.designs import assessed, undecided
from tests.support.examples import ROOT
from tests.support.reviews import clause, result_of
from tests.support.submissions import changed, described

OVERLAYS = ROOT / "examples" / "overlays"
MATERIALS = ("steel", "tee", "prestressed")
STEEL = {
    "steel": "bridge.girders.cover_plate.thickness",
    "tee": "bridge.girders.bars.area",
    "prestressed": "bridge.girders.strands.area",
}
# A failure is tried under each reading that the submission leaves open, which these tests have no use for.
SETTLED = {"optional_service": "rate", "notional_load": "post"}


HEAVIER = """
topic: resistance
source: mechanics
basis: statics
ref: A test
clauses:
  - id: $force
    title: HL-93, multiplied
    for: {force: [M_LL.sagging, M_LL.hogging, V_LL]}
    unit: {V_LL: kip, others: kip*ft}
    value:
      M_LL.sagging: times * g_M.sagging * hl93_sagging
      M_LL.hogging: times * g_M.hogging * hl93_hogging
      V_LL: times * g_V * hl93_shear
"""


@pytest.fixture(scope="module")
def heavier_design(tmp_path_factory):
    folder = tmp_path_factory.mktemp("heavier")
    heading = "{id: heavier, language: 2, extends: aashto-lrfd-us, inputs: {times: {low: 0, high: 9}}}"
    (folder / "set.yaml").write_text(heading, encoding="utf-8")
    (folder / "heavier.yaml").write_text(HEAVIER, encoding="utf-8")
    return folder


def scaled(submission, path, factor):
    value, unit = units.split_quantity(described(submission)[path])
    return changed(submission, {path: f"{value * factor!r} {unit}"})


@functools.cache
def drawn(material):
    rng = random.Random(material)
    bridge = scaled(example(material), STEEL[material], rng.uniform(1.15, 1.3))
    span = float(bridge["bridge"]["spans"][0].split()[0]) * rng.uniform(0.85, 1)
    rating = {"condition": rng.choice(["good", "fair"]), "adtt": rng.randint(0, 1000), "permit": PERMIT}
    return changed(bridge, {"bridge.spans": [f"{span:.2f} ft"], "rating": rating, "options": SETTLED})


def factors(submission):
    return {
        name: value for name, (value, _) in assessed(submission).values.items() if name.startswith("rating.")
    }


def assert_no_lower(better, worse):
    assert better.keys() == worse.keys()
    assert [name for name in worse if better[name] < worse[name] * (1 - 1e-6)] == []
    assert better != approx(worse)


@pytest.mark.parametrize("material", MATERIALS)
def test_more_steel_never_lowers_a_rating(material):
    """More tension steel deepens the block, so in shear it may cost what the shorter lever arm does."""
    before, after = factors(drawn(material)), factors(scaled(drawn(material), STEEL[material], 1.1))
    in_bending = [name for name in before if ".flexure." in name or ".service." in name]
    assert_no_lower({name: after[name] for name in in_bending}, {name: before[name] for name in in_bending})
    assert all(after[name] > 0.99 * before[name] for name in before)


@pytest.mark.parametrize("material", ["tee", "prestressed"])
def test_more_stirrups_never_lower_a_rating(material):
    bridge = drawn(material)
    assert_no_lower(factors(scaled(bridge, "bridge.girders.stirrups.area", 1.2)), factors(bridge))


@pytest.mark.parametrize("material", MATERIALS)
def test_less_dead_load_never_lowers_a_rating(material):
    heavier = bridge = drawn(material)
    stage = random.Random(material).choice(["on_girder", "on_composite"])
    for girder in ("interior", "exterior"):
        heavier = scaled(heavier, f"bridge.dead_loads.{girder}.{stage}", 1.1)
    assert_no_lower(factors(bridge), factors(heavier))


@pytest.mark.parametrize(
    ("material", "kind"),
    list(zip(itertools.cycle(MATERIALS), ["routine", "escorted", "single_trip", "multiple_trip"])),
)
def test_a_heavier_truck_of_the_same_shape_never_rates_higher(material, kind):
    rng = random.Random(kind)
    gaps = [f"{rng.uniform(4, 16):.1f} ft" for _ in range(4)]
    shares = [rng.uniform(12, 24) for _ in range(5)]
    trucks = [
        {"kind": kind, "axles": [f"{k * one} kip" for one in shares], "axle_gaps": gaps} for k in (1, 1.2)
    ]
    assert_no_lower(*(factors(changed(drawn(material), {"rating.permit": one})) for one in trucks))


@pytest.mark.parametrize(
    ("bridge", "state", "check"),
    [
        (example("steel"), "flexure", "sagging"),
        (example("steel"), "service", "service.sagging"),
        (example("prestressed"), "shear", "shear"),
        (three_spans("tee"), "flexure", "hogging"),
    ],
)
def test_an_inventory_factor_of_one_is_exactly_the_design_check(heavier_design, bridge, state, check):
    """HL-93 is multiplied by its rating factor, which makes that 1, and the design check then just holds."""
    bridge = changed(bridge, {"rating": {"condition": "good"}, "inputs.emergency_route": None})
    factor = factors(bridge | {"options": SETTLED})[f"rating.inventory.{state}.interior"]
    bridge = changed(bridge, {"rule_sets": ["heavier"], "rating": None, "inputs.times": factor})
    assert clause(result_of(bridge, rules=heavier_design), f"check.{check}.interior").utilisation == approx(1)


def test_design_checks_are_not_run_but_every_question_about_a_resistance_is_asked():
    catalogue = load_catalogue()
    design, rating = catalogue["aashto-lrfd-us"].clauses, catalogue["aashto-mbe-lrfr"].clauses
    checks = {name for name, rules in rating.items() if any(one.spec.require for one in rules)}
    assert {name for name in checks if not name.startswith(("carries.", "posting."))} == {
        "load_modifier.floor"
    }
    questions = {
        name
        for name, rules in design.items()
        for one in rules
        if one.spec.topic == "resistance" and (one.spec.judgement or one.spec.not_covered or one.spec.limit)
    }
    topics = reviewer_for().program("aashto-mbe-lrfr").offered_topics
    asking = (
        rules for rules in rating.values() if any(one.spec.judgement or one.spec.limit for one in rules)
    )
    assert [rules[0].spec.id for rules in asking if rules[-1].spec.topic not in topics] == []
    assert {name for name in questions - rating.keys() if not name.startswith("check.")} == set()


def test_the_table_of_a_bridge_that_must_be_posted():
    review = bridgecheck.review(example("tee"))
    table = review.results[0].rating
    assert [(load.load, load.status) for load in table.loads] == [
        *[("inventory", "computed"), ("operating", "computed")],
        *[(load, "pass") for load in ("type_3", "type_3s2", "type_3_3", "su4", "su5")],
        *[("su6", "fail"), ("su7", "fail"), ("nrl", "fail"), ("ev2", "pass"), ("ev3", "fail")],
    ]
    su6 = table.loads[7]
    assert (su6.title, su6.level) == ("SU6", "legal")
    assert (su6.factor, su6.tons, su6.safe_tons, su6.posting_tons) == approx(
        (0.9251, 34.75, 32.15, 31.03), rel=0.005
    )
    assert (su6.governing.limit_state, su6.governing.girder) == ("flexure", "interior")
    assert su6.governing.place.distance == approx(13 * 0.3048)
    assert table.action == "post"
    assert guards.meaning(review).startswith(
        "The owner must post the bridge within 30 days. Post a limit of 31 US tons for the SU6."
    )


def test_a_part_that_is_not_rated_withholds_the_factor():
    table = result_of(changed(example("prestressed"), {"bridge.girders.stirrups": None})).rating
    assert (table.action, table.owner_must) == (None, [])
    for load in table.loads:
        assert (load.factor, load.governing, load.posting_tons) == (None, None, None)
        assert {part.limit_state for part in load.parts if part.factor is None} == {"shear"}


def test_a_description_in_doubt_is_no_ground_to_leave_a_bridge_open():
    result = result_of(changed(example("steel"), {"bridge.dead_loads.interior.on_girder": "0.4 klf"}))
    assert (result.verdict, result.rating.action) == ("incomplete", None)


def test_a_refused_permit_does_not_post_the_bridge():
    permit = {"kind": "multiple_trip", "axles": ["150 kip", "150 kip"], "axle_gaps": ["4 ft"]}
    result = result_of(changed(example("steel"), {"rating.permit": permit}))
    assert (result.verdict, result.rating.action) == ("non_compliant", "open")
    assert result.rating.owner_must == [
        "The owner must refuse this permit. That is no reason to post the bridge."
    ]


def test_an_overlays_own_trucks_are_in_the_table():
    bridge = changed(example("steel"), {"rule_sets": ["colorado"]})
    loads = result_of(bridge, rules=OVERLAYS).rating.loads
    legal = {load.title: load.tons for load in loads if load.load.startswith("type")}
    assert legal == approx({"Colorado Type 3": 27, "Colorado Type 3S2": 42.5, "Colorado Type 3-2": 42.5})


def test_the_overlays_examples_hold():
    reviewer = reviewer_for(load_catalogue([OVERLAYS]))
    assert [run.misses for run in run_examples(reviewer, "colorado") if run.misses] == []


@pytest.mark.parametrize("set_id", ["aashto-mbe-lrfr", "aashto-lrfd-us"])
def test_steel_girders_that_are_said_to_be_joined_later_do_not_pass_unasked(set_id):
    changes = {"rule_sets": [set_id], "rating.permit": None, "inputs.made_continuous": True}
    if set_id == "aashto-lrfd-us":
        changes["rating.condition"] = None
    result = assessed(changed(three_spans("steel"), changes))
    assert result.verdict == "incomplete"
    assert [name for name, _ in undecided(result)] == ["judgement.made_continuous"]


def test_an_audit_gives_the_same_table():
    brief = json.loads(Batch(reviewer_for()).review(example("tee")).to_json())
    assert brief["results"][0]["rating"] == result_of(example("tee")).rating.model_dump() | {"plots": []}


def test_a_curve_that_is_analysed_as_straight_still_asks_about_centrifugal_force():
    """The force follows the radius, so a short span on a tight curve has it too."""
    result = result_of(changed(example("steel"), {"bridge.radius": "1100 ft"}))
    assert clause(result, "limit.curvature").status == "pass"
    assert clause(result, "judgement.slight_curve").status == "needs_judgement"
    assert result.verdict == "incomplete"


def test_a_condition_that_no_set_rates_is_no_pass():
    unrated = {"rule_sets": ["aashto-lrfd-us"], "rating": {"condition": "poor"}, "topics": ["resistance"]}
    result = result_of(changed(example("steel"), unrated))
    assert "rating.condition" in clause(result, "description.unchecked").message
    assert result.verdict == "incomplete"
