"""What engineers type is read rightly, questioned, or refused with a mend that keeps its meaning."""

import json

import pytest
import yaml

import bridgecheck
from bridgecheck_rules.errors import InputError
from bridgecheck_rules.model.conflicts.in_units import in_bare_numbers, in_commas
from bridgecheck_rules.submission import read_submission
from bridgecheck_rules.submission.fields import FIELDS
from bridgecheck_rules.submission.words import WORDS, meanings
from tests.support.schema import assert_fits_the_schema
from tests.support.submissions import changed

FOOT, INCH, PSI = 0.3048, 0.0254, 0.006894757293168


def file_with(path, text):
    keys = path.split(".")
    return ("\n".join(f"{'  ' * depth}{key}:" for depth, key in enumerate(keys)) + f" {text}").encode()


def value_at(submission, path):
    for key in path.split("."):
        submission = getattr(submission, key)
    return submission


def questions(source):
    submission = read_submission(source)
    return [*in_commas(submission), *in_bare_numbers(submission)]


def refusal(source):
    with pytest.raises(InputError) as caught:
        bridgecheck.review(source)
    return " ".join(problem.message for problem in caught.value.problems)


@pytest.mark.parametrize(
    ("path", "text", "expected"),
    [
        ("bridge.spans", "30 m", (30,)),
        ("bridge.spans", "30", (30,)),
        ("bridge.spans", "14,9 m", (14.9,)),
        ("bridge.spans", '["14,9 m"]', (14.9,)),
        ("bridge.spans", "[14,9 m, 20,5 m]", (14.9, 20.5)),
        ("bridge.spans", "[20,5 + 30,5 + 20,5 m]", (20.5, 30.5, 20.5)),
        ("bridge.spans", "[14,05]", (14.05,)),
        ("bridge.spans", "[1,200 mm]", (1.2,)),
        ("bridge.spans", "[12,500 mm, 13,000 mm]", (12.5, 13)),
        ("bridge.spans", "[30,40,30]", (30, 40, 30)),
        ("bridge.spans", "[30,40,30 m]", (30, 40, 30)),
        ("bridge.spans", "[100,160,100 m]", (100, 160, 100)),
        ("bridge.spans", "[20,20]", (20, 20)),
        ("bridge.spans", "[20.5,30.5]", (20.5, 30.5)),
        ("bridge.spans", "[14, 9 m]", (14, 9)),
        ("bridge.spans", "3 x 20 m", (20, 20, 20)),
        ("bridge.spans", "3 x 10 m", (10, 10, 10)),
        ("bridge.spans", "3 x 10^3 mm", (3,)),
        ("bridge.spans", "3 @ 20 m", (20, 20, 20)),
        ("bridge.spans", "[15 m, 2 x 20 m]", (15, 20, 20)),
        ("bridge.spans", "60 + 80 + 60 ft", (60 * FOOT, 80 * FOOT, 60 * FOOT)),
        ("bridge.spans", "2 spans @ 60'-6\" = 121'-0\"", (60.5 * FOOT, 60.5 * FOOT)),
        ("bridge.skew", "30°15'", 30.25),
        ("bridge.skews", "[10,15]", (10, 15)),
        ("bridge.width", "8'-6\"", 8.5 * FOOT),
        ("bridge.width", "1,2 m", 1.2),
        ("bridge.width", "12,500 m", 12.5),
        ("bridge.radius", "2,500 ft", 2500 * FOOT),
        ("bridge.regular", "Y", True),
        ("bridge.regular", "n", False),
        ("bridge.continuous", "simply supported", False),
        ("bridge.deck.thickness", "7 1/2 in", 7.5 * INCH),
        ("bridge.girders.depth", "1,200 mm", 1.2),
        ("bridge.girders.spacings", "2 × 8 ft", (8 * FOOT, 8 * FOOT)),
        ("bridge.girders.stiffness", "1.2x10^6 in^4", 1.2e6 * INCH**4),
        ("bridge.girders.inertia", "125,390 in^4", 125_390 * INCH**4),
        ("bridge.girders.yield_strength", "50,000 psi", 50_000 * PSI),
        ("bridge.girders.material", "reinforced concrete", "concrete"),
        ("loading.gross_weight", "62 tonnes-force", 62 * 9.80665),
        ("rule_sets", "csa-s6-14", ("csa-s6-14",)),
        ("topics", "deck, fatigue", ("deck", "fatigue")),
    ],
)
def test_an_ordinary_form_is_read_unquestioned_and_fits_the_schema(path, text, expected):
    submission = read_submission(file_with(path, text))
    assert value_at(submission, path) == pytest.approx(expected)
    assert questions(submission) == []
    assert value_at(read_submission(json.dumps(submission.as_given()).encode()), path) == pytest.approx(
        expected
    )
    assert_fits_the_schema(submission.as_given())


def test_a_decimal_comma_inside_braces_is_one_number():
    girders = read_submission(b"bridge: {girders: {spacing: 2,4 m, count: 4}}").bridge.girders
    assert (girders.spacing, girders.count) == (2.4, 4)


def test_a_schema_key_is_ignored():
    data = {"$schema": "submission.schema.json", "id": "a"}
    assert_fits_the_schema(data)
    assert read_submission(data).as_given() == {"id": "a"}


@pytest.mark.parametrize("path", WORDS)
def test_every_other_word_gives_its_choice_and_what_it_implies(path):
    for word, said in meanings(path).items():
        submission = read_submission(changed({}, {path: word.upper()}))
        assert {field: value_at(submission, field) for field in said} == said
        assert all(value in (FIELDS[field].choices or (True, False)) for field, value in said.items())


@pytest.mark.parametrize(
    ("path", "text", "says"),
    [
        ("bridge.spans", "[14,9 m]", "Write '14.9 m' for one, or '14, 9 m' for two."),
        ("bridge.spans", "[30 m,40,30 m]", "'40,30 m' could be one number or two"),
        ("bridge.spans", "[3 x 20,5 m]", "could be one number or two"),
        ("bridge.spans", "30,40", "could be one number or several"),
        ("bridge.spans", "100,160 ft", "could be one number or several"),
        ("bridge.spans", "20/30 m", "could be one number or several"),
        ("bridge.spans", "3 x 20 m = 70 m", "does not add up to '70 m'"),
        ("bridge.spans", "0 x 20 m", "repeated 0 times"),
        ("bridge.spans", "9999 x 20 m", "limit of 500"),
        ("bridge.radius", "1,200 m", "could be 1200 or 1.200"),
        ("bridge.girders.spacing", "4 @ 8 ft", "list them under `spacings`"),
        ("bridge", "{type: steel girder, girders: {material: timber}}", "makes girders.material steel"),
    ],
)
def test_what_could_mean_two_things_is_refused(path, text, says):
    assert says in refusal(file_with(path, text))


def test_a_stored_submission_is_read_as_the_first_release_read_it():
    assert read_submission(b"bridge: {spans: [14,9 m]}", lenient=True).bridge.spans == (14, 9)
    assert read_submission(b"bridge: {spans: [14,05]}", lenient=True).bridge.spans == (14, 5)


def test_two_bare_numbers_that_could_be_one_stay_two_and_are_questioned_only_in_yaml():
    assert read_submission(b"bridge: {spans: [14,9]}").bridge.spans == (14, 9)
    (question,) = questions(b"bridge: {spans: [14,9]}")
    assert "could be 14.9" in question.message
    assert questions(b'{"bridge":{"spans":[14,9]}}') == []


@pytest.mark.parametrize(
    ("text", "field"),
    [
        ("bridge: {spans: [60], width: 40 ft}", "bridge.spans"),
        ("bridge: {spans: [60, 80, 60 ft]}", "bridge.spans"),
        ("bridge: {spans: 3 x 60, width: 40 ft}", "bridge.spans"),
        ("bridge: {Width: 40, spans: 3 x 60 ft}", "bridge.width"),
        ("bridge: {spans: [60 ft], deck: {barrier_weight: 0.5}}", "bridge.deck.barrier_weight"),
        ("bridge: {spans: [60 ft], girders: {elastic_modulus: 29000}}", "bridge.girders.elastic_modulus"),
        ("bridge: {girders: {segments: [{length: 70 ft}, {length: 60}]}}", "bridge.girders.segments"),
        ("loading: {axles: [8, 32 kip]}", "loading.axles"),
        ("loading: {axles: [12, 12 t]}", "loading.axles"),
    ],
)
def test_a_bare_number_among_other_units_is_questioned(text, field):
    data = yaml.safe_load(text)
    if "loading" in data:
        data["loading"]["axle_gaps"] = ["4 m"]
    (question,) = questions(data)
    assert (question.kind, question.fields, question.possible) == ("units", {field}, True)


@pytest.mark.parametrize(
    "text",
    [
        "bridge: {spans: [20], width: 12}",
        "bridge: {spans: [20], width: 12 m, deck: {thickness: 200 mm}}",
        "bridge: {spans: [60 ft], skew: 20, girders: {count: 5, curb_offset: 0, modular_ratio: 8}}",
    ],
)
def test_a_bare_number_that_nothing_puts_in_doubt_is_not(text):
    assert questions(text.encode()) == []


PLANKS = """
rule_sets: [bc-forestry-2004]
bridge:
  type: shear_connected
  spans: [10]
  skew: 0 deg
  width: 5.46 m
  roadway_width: 4.9 m
  regular: true
  girders: {count: 6, spacing: 910 mm, width: 904 mm, depth: 520 mm, material: concrete, shape: solid}
  shear_keys: {kind: welded, spacing: 2 m}
loading: {vehicle: CL-625, wheel_split: "60:40"}
"""


def test_a_bare_span_among_inches_cannot_pass_until_it_is_attested():
    metric = yaml.safe_load(PLANKS)
    mixed = changed(metric, {"bridge.girders.depth": "20.5 in"})
    answer = {"description.units": {"by": "A. Reviewer", "statement": "The span is 10 m, as on drawing 2."}}
    passing = bridgecheck.review(metric).verdict
    assert passing == "within_limits"
    assert bridgecheck.review(mixed).verdict == "incomplete"
    assert bridgecheck.review(mixed | {"attestations": answer}).verdict == passing


@pytest.mark.parametrize(
    ("changes", "says", "never"),
    [
        ({"bridge.girders.material": "unstressed concrete"}, "Use one of", "Did you mean"),
        ({"bridge.girders.height": "1 m"}, "Use one of", "Did you mean"),
        ({"bridge.deck.barrier_height": "1 m"}, "Use one of", "Did you mean"),
        ({"bridge.girders.top_flange_width": "1 m"}, "bridge.girders.top_flange.width?", " or "),
        ({"bridge.deck.thickness": 8}, "'8 in'", "'8 ft'"),
        ({"loading.vehicle": "CL-652x"}, "Use one of", "Did you mean"),
        ({"design.values": {"moment.live.interior": "173 kip"}}, "cannot be in kip", "173"),
        ({"design.values": {"moment.live.interior": 173}}, "needs its unit", "173"),
        ({"design.values": {"moment.live.interiror": "1 kN*m"}}, "'moment.live.interior'?", "exterior"),
        ({"design.values": {"moment.dead.middle": "1 kN*m"}}, "only if it means the same", "Did you mean"),
    ],
)
def test_a_hint_never_suggests_a_different_quantity(changes, says, never):
    message = refusal(changed({"rule_sets": ["csa-s6-14"], "bridge": {"spans": ["25 m"]}}, changes))
    assert says in message and never not in message
