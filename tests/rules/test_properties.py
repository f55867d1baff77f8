"""What must hold of every rule set, on seeded bridges. BRIDGES=20 in the environment tries more of them."""

import functools
import os
import random

import pytest

import bridgecheck
from bridgecheck_rules import units
from bridgecheck_rules.catalogue import load_catalogue
from bridgecheck_worker.reviewing import reviewer_for
from tests.support.designs import PASSES, assessed, undecided, verdict_of, with_own_design
from tests.support.drawn_bridges import MAKERS, drawn
from tests.support.submissions import changed, described

US_UNITS = {"m": "ft", "m^2": "in^2", "m^4": "in^4", "MPa": "ksi", "kN/m": "kip/ft", "kN/m^2": "kip/ft^2"}
# Each alone declares a feature, without which the bridge is another bridge.
FEATURES = ("sidewalk_width",)
# Each can be reached in another way too.
REDUNDANT = ("bridge.width", "bridge.girders.spacing", "bridge.girders.inertia", "bridge.girders.area")
# A screen takes no design, so it is held to the properties without one.
SCREENS = ("nbi-load-screen",)
# The shell is slow, and is the same for every set. These have skewed, continuous and slab decks.
MIRRORED_BY_SHELL = ("aashto-lrfd-si", "csa-s6-00", "pakistan-1967")

pytestmark = pytest.mark.parametrize(
    ("set_id", "number"),
    [
        (set_id, number)
        for set_id in load_catalogue().ids
        for number in range(int(os.environ.get("BRIDGES", min(2, len(MAKERS[set_id])))))
    ],
)


def statuses(result):
    return {one.heading.id: one.status for one in result.shown}


@functools.cache
def designed(set_id, number):
    submission = drawn(set_id, number)
    return submission if set_id in SCREENS else with_own_design(submission)


def unsafe(submission, name, share):
    """With one design value that far on the unsafe side."""
    value, unit = units.split_quantity(submission["design"]["values"][name])
    is_demand = reviewer_for().program(submission["rule_sets"][0]).clauses[name].claim == "at_least"
    values = submission["design"]["values"] | {
        name: f"{value * (1 - share if is_demand else 1 + share)!r} {unit}"
    }
    return changed(submission, {"design.values": values})


def assert_alike(submission, other):
    first, second = assessed(submission), assessed(other)
    expected, found = ({"verdict": one.verdict} | statuses(one) for one in (first, second))
    assert found == expected
    return [
        {name: value for name, (value, _) in one.values.items() if "skew" not in name}
        for one in (first, second)
    ]


def test_a_design_that_states_the_reviews_own_values_passes(set_id, number):
    result = assessed(designed(set_id, number))
    verdict = result.verdict
    assert verdict == ("within_limits" if set_id in SCREENS else "compliant"), undecided(result)


def test_a_design_a_tenth_on_the_unsafe_side_does_not(set_id, number):
    if set_id in SCREENS:
        pytest.skip("A screen takes no design.")
    submission = designed(set_id, number)
    names = list(submission["design"]["values"])
    for name in random.Random(number).sample(names, min(3, len(names))):
        assert verdict_of(unsafe(submission, name, 0.10)) not in PASSES, name


def test_leaving_out_a_field_never_turns_a_failure_into_a_pass(set_id, number):
    """If the design still passes without the field, none that was 2% short could have come to pass."""
    submission = designed(set_id, number)
    for path in described(submission):
        shorter = changed(submission, {path: None})
        if path.endswith(FEATURES) or verdict_of(shorter) not in PASSES:
            continue
        checks = (one for one in assessed(shorter).shown if one.heading.kind == "design")
        assert [one.heading.id for one in checks if one.utilisation and one.utilisation < 0.985] == [], path


def test_a_dimension_that_contradicts_the_others_never_passes(set_id, number):
    submission = designed(set_id, number)
    fields = described(submission)
    paths = [path for path in (*REDUNDANT, "bridge.roadway_width") if path in fields]
    paths += ["bridge.girders.depth"] * (
        "bridge.girders.inertia" in fields or "bridge.girders.section" in fields
    )
    for path in paths:
        value, unit = units.split_quantity(fields[path])
        for wrong in (f"{value * 10} {unit}", f"{value / 10} {unit}", f"{value} {unit.replace('m', 'ft')}"):
            slipped = changed(submission, {path: wrong})
            assert verdict_of(slipped) not in PASSES, (path, wrong)
            assert verdict_of(changed(slipped, {"design": None, "attestations": None})) not in PASSES, (
                path,
                wrong,
            )


def test_a_mirror_image_gets_the_same_review(set_id, number):
    submission = designed(set_id, number) | {"analysis": "refined"}
    if set_id not in MIRRORED_BY_SHELL:
        submission["solver"] = "grillage"
    bridge = submission["bridge"]
    mirror = {"bridge.left": bridge.get("right"), "bridge.right": bridge.get("left")}
    if "skew" in bridge:
        mirror["bridge.skew"] = -units.split_quantity(bridge["skew"])[0]
    first, second = assert_alike(submission, changed(submission, mirror))
    assert second == pytest.approx(first, rel=2e-3, abs=1e-6)


def test_other_units_get_the_same_review(set_id, number):
    def in_us_units(given):
        if isinstance(given, list):
            return list(map(in_us_units, given))
        value, _, unit = str(given).partition(" ")
        return (
            f"{units.convert(float(value), unit, US_UNITS[unit])!r} {US_UNITS[unit]}"
            if unit in US_UNITS
            else given
        )

    submission = designed(set_id, number)
    converted = changed(
        submission, {path: in_us_units(given) for path, given in described(submission).items()}
    )
    first, second = assert_alike(submission, converted)
    assert second == pytest.approx(first, rel=1e-6, abs=1e-9)


def test_every_given_field_is_read_or_reported_as_unused(set_id, number):
    spare = {"bridge.shear_keys.steel_modulus": "200 GPa"}
    if set_id == "be23-1970":
        spare = {"bridge.deck.overhang_thickness": "0.25 m"}
    submission = changed(designed(set_id, number), spare)
    review = bridgecheck.review(submission)
    result = review.results[0]
    operands = [one for clause in result.clauses for step in clause.trace for one in step.operands]
    traced = {path for one in operands for path in (one.ref, *one.derived_from)}
    # A condition leaves no working. It chooses among clauses, or is undecided without its field.
    program, whole = reviewer_for().program(set_id), statuses(assessed(submission))
    tested = {name for clause in program.order if clause.table for name in clause.table.names}
    traced.update(*(one.fields for one in program.inputs if one.name.name in tested))
    for path in described(submission).keys() - traced - set(review.unused):
        shorter = statuses(assessed(changed(submission, {path: None})))
        assert shorter != whole, path
    assert review.unused
    for path in review.unused:
        assert path in review.warnings[-1]
        without = assessed(changed(submission, {path: None}))
        verdict = without.verdict
        assert verdict == review.verdict, path
        assert all(
            result.values[name].value == pytest.approx(value, rel=0.005)
            for name, (value, _) in without.values.items()
        ), path
