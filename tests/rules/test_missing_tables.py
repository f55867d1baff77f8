"""Where a rule set lacks the code's table, a solver answers, and a refined design is checked against it."""

import copy

import pytest

import bridgecheck
from tests.support.reviews import clause, number, result_of

SIGNED = {"by": "Design reviewer", "statement": "Checked on the drawings."}
# The girders here are given by K_g alone, which is too little for the shell.
UNCONFIRMED = "judgement.grillage_unconfirmed"
STRENGTH = [
    f"factor.{effect}.{line}.uls" for effect in ("moment", "shear") for line in ("interior", "exterior")
]
FATIGUE = [name.replace("uls", "fls") for name in STRENGTH]
TWO_LANES = {"skew": 0, "regular": True, "highway_class": "A", "width": 9.6, "roadway_width": 8.7}
DECK = {"thickness": 0.225, "barrier_width": 0.45}
BOX = {"shape": "box", "depth": 0.9, "width": 1.2, "flange_thickness": 0.14, "web_thickness": 0.125}
CONCRETE = {"material": "prestressed_concrete", "modular_ratio": 1.1, "cross_frames": False}
STEEL = {"material": "steel", "modular_ratio": 8, "cross_frames": False}
BRIDGES = {
    "adjacent boxes": {
        "type": "shear_connected",
        "spans": [24],
        "girders": BOX | {"count": 8, "spacing": 1.2, "material": "prestressed_concrete"},
        "deck": {"barrier_width": 0.45},
    },
    "spread boxes": {
        "type": "spread_box",
        "spans": [24],
        "girders": BOX | CONCRETE | {"count": 4, "spacing": 2.4},
    },
    "steel boxes": {
        "type": "slab_on_girder",
        "spans": [40],
        "girders": STEEL
        | {"count": 2, "spacing": 4.8, "shape": "box", "depth": 1.6, "width": 2.4}
        | {"flange_thickness": 0.02, "web_thickness": 0.012},
    },
    "girders": {
        "type": "slab_on_girder",
        "spans": [24],
        "girders": STEEL | {"count": 4, "spacing": 2.4, "stiffness": 0.2},
    },
    "wide slab": {
        "type": "slab",
        "spans": [10],
        "width": 12,
        "roadway_width": 11.1,
        "deck": DECK | {"thickness": 0.55},
    },
}
LARGE_VOIDS = {
    "type": "voided_slab",
    "highway_class": "C",
    "deck": DECK | {"thickness": 0.55, "void_diameter": 0.4, "void_spacing": 0.8},
}


def submission(kind, rule_set, **changes):
    bridge = TWO_LANES | {"deck": DECK} | copy.deepcopy(BRIDGES[kind]) | changes
    return {"rule_sets": [rule_set], "bridge": bridge, "loading": {"vehicle": "CL-625"}}


def designed(plain, method, times=1.0, names=STRENGTH):
    """The design states the solver's values, times a factor."""
    solved = result_of(plain).values
    found = {name: solved.get(f"refined.{name}") for one in names for name in (one, f"slab.{one}")}
    values = {name: f"{times * one.value} {one.unit or ''}".strip() for name, one in found.items() if one}
    return plain | {"design": {"method": method, "values": values}}


@pytest.mark.parametrize(
    ("kind", "rule_set", "changes", "questions"),
    [
        ("adjacent boxes", "csa-s6-14", {}, []),
        ("adjacent boxes", "csa-s6-25", {}, []),
        ("spread boxes", "csa-s6-14", {}, ["judgement.uplift", "judgement.box_torsion"]),
        ("steel boxes", "csa-s6-00", {}, ["judgement.box_torsion", "judgement.steel_box"]),
        ("girders", "csa-s6-06", {"highway_class": "C"}, [UNCONFIRMED]),
        ("wide slab", "csa-s6-06", {}, []),
    ],
)
def test_only_a_refined_design_can_pass(kind, rule_set, changes, questions):
    plain = submission(kind, rule_set, **changes)
    simplified = result_of(designed(plain, "simplified", 2))
    assert simplified.verdict == "incomplete"
    assert "design.method: refined" in clause(simplified, "design.method").message

    refined = designed(plain, "refined")
    assert [one.id for one in result_of(refined).clauses if one.status == "needs_judgement"] == questions
    answers = {"attestations": dict.fromkeys(questions, SIGNED)}
    assert result_of(refined | answers).verdict == "compliant"
    refined["design"]["values"].popitem()
    assert result_of(refined | answers).verdict == "incomplete"
    assert result_of(designed(plain, "refined", 0.7) | answers).verdict == "non_compliant"


def test_fatigue_is_solved_where_it_is_asked_for():
    plain = submission("girders", "csa-s6-06")
    assert clause(result_of(plain), "run.grillage").status == "not_applicable"
    refined = designed(plain | {"topics": ["fatigue"]}, "refined", names=STRENGTH + FATIGUE)
    assert len(refined["design"]["values"]) == 8
    assert result_of(refined | {"attestations": {UNCONFIRMED: SIGNED}}).verdict == "compliant"


def test_a_value_that_only_the_missing_table_gives_stays_unchecked():
    refined = designed(submission("girders", "csa-s6-06", highway_class="C"), "refined")
    refined["design"]["values"]["amplification.shear"] = 3
    result = result_of(refined)
    assert (result.verdict, clause(result, "design.amplification.shear").status) == (
        "incomplete",
        "not_covered",
    )


@pytest.mark.parametrize(
    ("kind", "rule_set", "changes", "reason"),
    [
        ("adjacent boxes", "csa-s6-14", {"spans": [24, 24], "continuous": True}, "simply supported"),
        ("girders", "csa-s6-06", {"deck": DECK | {"material": "timber"}}, "no solver"),
        ("wide slab", "csa-s6-06", LARGE_VOIDS, "multicell box"),
        ("wide slab", "aashto-standard", {"girders": {"material": "timber"}}, "not concrete"),
    ],
)
def test_what_no_solver_models_is_not_covered(kind, rule_set, changes, reason):
    values = {"slab.factor.moment.interior.uls": "2 1/m"} if "slab" in kind else dict.fromkeys(STRENGTH, 2)
    design = {"design": {"method": "refined", "values": values}}
    result = result_of(submission(kind, rule_set, **changes) | design)
    messages = [one.message for one in result.clauses if one.status == "not_covered"]
    assert result.verdict == "incomplete"
    assert any(reason in message for message in messages)
    assert not any("analysis: simplified" in message for message in messages)


def test_an_audit_runs_no_solver_in_place_of_a_table():
    result = result_of(submission("spread boxes", "csa-s6-14") | {"analysis": "simplified"})
    assert (result.verdict, clause(result, "run.grillage").status) == ("incomplete", "not_applicable")


def test_a_survey_leaves_out_a_set_that_has_no_table_for_the_kind_of_bridge():
    survey = {"bridge": submission("spread boxes", "")["bridge"], "analysis": "simplified"}
    voting = {one.rule_set for one in bridgecheck.review(survey).results}
    assert voting.isdisjoint({"csa-s6-00", "csa-s6-06", "csa-s6-14"})
    assert "aashto-lrfd-us" in voting


def test_twin_steel_boxes_lie_between_the_bounds_of_statics():
    # Two trucks at the left of their 4.35 m lanes have wheels 3.75 and 1.95 m to the left of the middle,
    # and 0.6 and 2.4 m to the right. Boxes that cannot twist share them equally, and free ones as levers.
    rigid, lever = 0.9, 0.9 * (1 + (3.75 + 1.95 - 0.6 - 2.4) / 2 / 4.8)
    boxes = submission("steel boxes", "csa-s6-14")
    undistorted, unbraced = (
        number(result_of(boxes | {"solver": solver}), "refined.factor.moment.exterior.uls")
        for solver in ("grillage", "shell")
    )
    # A cell that is 2.4 m wide and 1.6 m deep, and keeps its shape, is nearer the first.
    assert rigid < undistorted < (rigid + lever) / 2
    assert undistorted < unbraced < lever


def test_the_plates_fatigue_truck_keeps_to_the_middle_of_its_lane():
    def exterior(**changes):
        result = result_of(submission("adjacent boxes", "csa-s6-14", **changes))
        return number(result, "refined.factor.moment.exterior.fls")

    # The barrier and half a lane, less half the gauge: 0.45 + 2.175 − 0.9.
    assert exterior() == pytest.approx(exterior(vehicle_edge_distance=1.725))
    assert exterior(vehicle_edge_distance=6) < 1 / 8 < exterior() < exterior(vehicle_edge_distance=1.05)
