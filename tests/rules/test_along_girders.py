"""The rule language along the girders, on a made-up set whose answers follow from statics."""

import math

import pytest

from bridgecheck_rules.engine.batch import Batch
from bridgecheck_rules.errors import RuleError
from bridgecheck_worker.solver_calls import all_solvers
from tests.support.reviews import clause, number
from tests.support.rule_folders import reviewer_of, write_set

HEADING = {
    "language": 2,
    "topics": {
        "resistance": {
            "verifies": True,
            "given_by": ["bridge.girders.bars.area"],
            "covers": "bending",
            "not_checked": ["shear"],
        }
    },
    "symbols": {
        "is_open": {"input": "topic.resistance"},
        "lines": {"input": "model.girder_lines"},
        "A_s": {"input": "bridge.girders.bars.area", "unit": "cm^2"},
        "x": {"clause": "run.x", "unit": "m"},
    },
}
# Ten kN/m on 20 m gives 500 kN·m at midspan, and each cm² of bars resists 10.
STRENGTH = """\
    topic: resistance
    source: book
    basis: primary
    ref: "3"
    when: is_open
    clauses:
      - {id: run, title: Sections, solver: girder_sections, with: {girders: lines}}
      - {id: M, title: Moment, unit: kN*m, value: 10 * run.moment}
      - {id: M_r, title: Resistance, unit: kN*m, value: 10 * A_s}
      - {id: check, title: Bending, unit: kN*m, plot: true, require: M <= M_r}
"""
GIRDERS = {"count": 4, "spacing": 2, "overhang": 1, "stiffness": 0.1, "bars": {"area": "60 cm^2"}}
CUT_OFF = [{"length": "5 m", "bars": {"area": "30 cm^2"}}]


@pytest.fixture
def reviewer(tmp_path):
    def build(more=""):
        files = {"strength.yaml": STRENGTH + "".join(f"      {line}\n" for line in more.splitlines())}
        folder = write_set(tmp_path, "- {id: range, title: Range, limit: L <= 50}", files, **HEADING)
        return reviewer_of(folder, solvers=all_solvers().values())

    return build


def submission(spans=(20,), **girders):
    bridge = {"type": "slab_on_girder", "spans": list(spans), "continuous": True, "skew": 0}
    girders = {name: value for name, value in (GIRDERS | girders).items() if value is not None}
    return {"rule_sets": ["trial"], "bridge": bridge | {"girders": girders}}


def result_of(reviewer, *spans, **girders):
    given = submission(*spans, **girders)
    given["bridge"]["spans"] = [f"{one} m" for one in given["bridge"]["spans"]]
    return reviewer.review(given).results[0]


def test_a_check_names_its_governing_section_and_shows_that_working_alone(reviewer):
    result = result_of(reviewer())
    check = clause(result, "check")
    assert (result.verdict, result.covers, result.not_checked) == ("compliant", ["bending"], ["shear"])
    assert check.utilisation == pytest.approx(500 / 600)
    assert (check.place.girder, check.place.span, check.place.distance) == ("interior girder", 1, 10)
    assert [step.substituted for step in check.trace] == ["500 ≤ 600"]


def test_the_weak_side_of_a_change_governs_and_its_values_are_shown_there(reviewer):
    result = result_of(reviewer(), segments=CUT_OFF)
    check = clause(result, "check")
    assert (result.verdict, check.place.distance) == ("non_compliant", 5)
    assert check.message.startswith("Interior girder, span 1 at 0.25 of its length, just before the change")
    assert number(result, "M", "kN*m") == pytest.approx(10 * 5 * 15 / 2)
    demand, resistance = check.plot.series
    assert [y for x, y in zip(resistance.x, resistance.y, strict=True) if x == 5] == [300, 600]
    assert demand.y == pytest.approx([10 * x * (20 - x) / 2 for x in demand.x])


def test_a_check_with_no_ratio_still_names_its_worst_section(reviewer):
    result = result_of(
        reviewer(
            "- {id: net, title: Net, value: M - 900}\n"
            "- {id: compressed, title: Compressed, require: net <= M_r}\n"
            "- {id: left, title: Left, value: 0 if x == 16 else 100}\n"
            "- {id: bare, title: Bare, require: 1 * M <= left}"
        )
    )
    assert [clause(result, name).place.distance for name in ("compressed", "bare")] == [10, 16]


def test_what_is_unknown_at_any_section_is_asked_for(reviewer):
    result = result_of(reviewer(), bars=None, segments=[{"length": "19 m", "bars": {"area": "60 cm^2"}}])
    assert (result.verdict, clause(result, "check").missing) == ("incomplete", ["bridge.girders.bars.area"])


def test_a_closed_topic_runs_nothing_and_a_batch_agrees(reviewer):
    one = reviewer()
    assert [found.id for found in result_of(one, bars=None).clauses] == ["scope", "range"]
    batch = Batch(one)
    given = [submission(bars=bars) for bars in (None, {"area": 0.006}, {"area": 0.004}, None)]
    expected = ["within_limits", "compliant", "non_compliant", "within_limits"]
    assert [batch.review(each).verdict for each in given] == expected


def test_where_and_around(reviewer):
    result = result_of(
        reviewer(
            "- {id: used, title: Used, governs: largest, value: M / M_r}\n"
            "- {id: there, title: There, where: used, unit: m, value: x}\n"
            "- {id: reach, title: Reach, unit: cm, value: 300}\n"
            "- {id: weakest, title: Weakest, around: reach, governs: smallest, unit: kN*m, value: M_r}\n"
            "- {id: worst, title: Worst, governs: largest, value: M / weakest}"
        ),
        segments=CUT_OFF,
    )
    assert number(result, "there", "m") == 5
    # The last section within 3 m of the cut-off is at 8 m.
    assert number(result, "worst") == pytest.approx(10 * 8 * 12 / 2 / 300)


SEARCH = """\
- {id: load, title: Load, value: M / 100}
- {id: softened, title: Softened, value: 12 / (1 + load)}
- {id: factor, title: Factor, largest: RF, between: [0, %s], suppose: {load: RF * M / 100}, such_that: %s}
"""


@pytest.mark.parametrize(
    ("most", "condition", "expected"),
    [
        # At midspan 5 RF = 12 / (1 + 5 RF), where one pass would give 12 / 6 / 5.
        (99, "load <= softened", 0.6),
        (99, "softened >= load", 0.6),
        (99, "load <= softened and load^2 < 2", math.sqrt(2) / 5),
        (99, "load <= (100 if load < 4 else 1)", 0.8),
        (0.5, "load <= softened", 0.5),
        (99, "load <= softened - 20", 0),
    ],
)
def test_a_search_works_the_clauses_between_out_again(reviewer, most, condition, expected):
    result = result_of(reviewer(SEARCH % (most, f'"{condition}"')))
    assert number(result, "factor") == pytest.approx(expected, rel=1e-7)
    assert number(result, "factor") <= expected * (1 + 1e-8)


def test_a_search_shows_its_working_at_the_answer(reviewer):
    found = clause(result_of(reviewer(SEARCH % (99, "load <= softened"))), "factor")
    assert found.place.distance == 10
    assert [step.value for step in found.trace] == pytest.approx([3, 3, True])


def test_a_search_never_answers_for_what_is_unknown(reviewer):
    result = result_of(reviewer(SEARCH % (99, "load <= M_r")), bars={"yield_strength": 400}, segments=CUT_OFF)
    assert clause(result, "factor").missing == ["bridge.girders.bars.area"]


@pytest.mark.parametrize(
    ("clauses", "fault"),
    [
        ("- {id: f, title: F, largest: k, such_that: k <= 2}", "a search needs"),
        ("- {id: f, title: F, largest: k, between: [2, 1], such_that: k <= 2}", "the least factor"),
        (
            "- {id: f, title: F, largest: k, between: [0, 9], suppose: {A_s: k}, such_that: M <= M_r}",
            "It takes a clause",
        ),
        (
            "- {id: f, title: F, largest: k, between: [0, 9], suppose: {M: k}, such_that: largest(M) <= 2}",
            "over several sections",
        ),
        ("- {id: f, title: F, around: M, value: 2 * M}", "a unit of length"),
        ("- {id: f, title: F, plot: true, value: M}", "belongs to a requirement"),
    ],
)
def test_mistakes_are_named(reviewer, clauses, fault):
    with pytest.raises(RuleError, match=fault):
        result_of(reviewer(clauses))


def test_the_working_does_not_grow_with_the_spans(reviewer):
    one = reviewer()
    short, long = (len(result_of(one, [20] * count).model_dump_json()) for count in (2, 12))
    assert (long - short) / 10 < 1000
