"""What a load screen must never say, and why it leaves a bridge alone."""

import pytest

import bridgecheck
from bridgecheck.reports.guards import meaning
from tests.support.designs import SIGNED, assessed, verdict_of
from tests.support.submissions import changed

STRONG = {
    "rule_sets": ["nbi-load-screen"],
    "bridge": {"type": "slab_on_girder", "spans": ["20 m"], "girders": {"material": "steel"}},
    "rating": {"permit": {"axles": ["20 kip", "30 kip"], "axle_gaps": ["14 ft"]}},
    "inputs": {"nbi_status": "A", "nbi_operating_method": "1", "nbi_operating_rating": "80 t"},
}
HEAVY = {"rating.permit.axles": ["200 kip", "300 kip"]}
SNBI = {"snbi_status": "PO", "snbi_rating_method": "LFR", "snbi_operating_factor": 2.5}
TRUCKS = ("type_3", "type_3s2", "type_3_3", "su4", "su5", "su6", "su7", "nrl", "ev2", "ev3", "permit")


def clauses(changes):
    return {one.heading.id: one for one in assessed(changed(STRONG, changes)).shown}


def answers(changes):
    found = clauses(changes)
    return {found[f"screen.{truck}"].status for truck in TRUCKS}


def test_a_strong_bridge_clears_and_the_review_says_that_it_is_no_permit():
    assert answers({}) == answers({"inputs": SNBI}) == {"pass"}
    review = bridgecheck.review(STRONG)
    assert review.verdict == "within_limits"
    assert "issues no permit" in meaning(review)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        *(({"inputs.nbi_status": code}, "posted or restricted") for code in "BPR"),
        *(({"inputs.nbi_status": code}, "closed") for code in "GK"),
        *(({"inputs.nbi_status": code}, "shored or temporary") for code in "DE"),
        *(({"inputs.nbi_operating_method": code}, "no known analysis") for code in "0345ABCDEF"),
        *(
            ({"inputs": SNBI | {"snbi_status": code}}, "not screened")
            for code in ("C", "N", "PP", "PA", "SO", "TO")
        ),
        *(({"inputs": SNBI | {"snbi_rating_method": code}}, "no known") for code in ("LT", "AR", "EJ", "N")),
        ({"inputs.nbi_temporary": "T"}, "shored or temporary"),
        ({"inputs.nbi_form": "03", "inputs.nbi_approach_spans": 0}, "floor beam"),
        ({"inputs.nbi_approach_spans": 2}, "approach spans"),
        ({"bridge.girders.material": "timber"}, "neither steel nor concrete"),
        ({"bridge.deck.material": "timber"}, "timber deck"),
        ({"inputs.nbi_operating_rating": "0 t"}, "outside what"),
        ({"inputs.nbi_operating_rating": "324 t"}, "outside what"),
        ({"inputs.nbi_operating_rating": "3.1 t", "inputs.nbi_operating_method": "8"}, "may be a factor"),
        ({"inputs.nbi_inventory_rating": "81 t"}, "above its operating"),
        ({"bridge.spans": ["5.9 m"]}, "5.9 m"),
        ({"bridge.spans": ["61 m"]}, "61 m"),
        ({"bridge.spans": ["92 m"], "inputs.nbi_operating_method": "8"}, "92 m"),
        ({"bridge.spans": ["20 m", "20 m"], "bridge.continuous": True}, "continuous"),
        ({"inputs.nbi_material": "4"}, "continuous"),
    ],
)
def test_a_bridge_that_is_not_screened_says_why(changes, words):
    assert answers(changes) == {"not_covered"}
    assert words in clauses(changes)["screen.operating_factor"].message


@pytest.mark.parametrize("path", [*(f"inputs.{name}" for name in STRONG["inputs"]), "bridge.spans"])
def test_nothing_clears_without_the_record(path):
    assert answers({path: None}) == {"needs_input"}


def test_nothing_clears_where_the_record_requires_posting():
    assert answers({"inputs.nbi_posting": 4}) == {"needs_judgement"}


def test_a_light_permit_does_not_clear_a_bridge_that_a_legal_truck_exceeds():
    found = clauses({"inputs.nbi_operating_rating": "25 t", "rating.permit.axles": ["5 kip", "5 kip"]})
    assert (found["screen.su7"].status, found["screen.permit"].status) == ("fail", "needs_judgement")


@pytest.mark.parametrize(("method", "rating"), [("1", "99.9 t"), ("8", "97.2 t"), ("2", "89.8 t")])
def test_a_ceiling_never_exceeds(method, rating):
    record = HEAVY | {"inputs.nbi_operating_method": method}
    assert clauses(record)["screen.permit"].status == "fail"
    at_ceiling = clauses(record | {"inputs.nbi_operating_rating": rating})
    assert at_ceiling["screen.permit"].status == "needs_judgement"


def test_a_shorter_span_may_be_the_worst():
    several = {"bridge.spans": None, "bridge.span_count": 2, "bridge.continuous": False}
    alone, shorter, among = (
        clauses(changes)["rating.ev3.low"].number
        for changes in (
            {"bridge.spans": ["100 ft"]},
            {"bridge.spans": ["30 ft"]},
            several | {"bridge.max_span": "100 ft"},
        )
    )
    assert among <= shorter < alone


@pytest.mark.parametrize(
    "more",
    [
        {"design": {"method": "simplified", "values": {"rating.su7.low": 1.0}}},
        {"design": {"method": "refined", "values": {"screen.operating_factor": 80 / 32.4}}},
        {"design": {"method": "simplified", "values": {}}},
        {"design": {"method": "simplified", "values": {}}, "attestations": {"screen.design": SIGNED}},
        {"attestations": {"design.rating.su7.low": SIGNED, "roadway.central": SIGNED}},
        {"attestations": {"roadway.central": SIGNED}, "topics": ["screen", "record"], "analysis": "refined"},
    ],
)
def test_a_screen_is_never_compliant(more):
    assert verdict_of(STRONG | more) != "compliant"


def test_an_undecided_truck_cannot_be_attested():
    undecided = changed(STRONG, {"inputs.nbi_operating_rating": "99.9 t"} | HEAVY)
    assert verdict_of(undecided) == "incomplete"
    assert verdict_of(undecided | {"attestations": {"screen.permit": SIGNED}}) == "refused"
