"""Which solver runs, what it may confirm, and what the shell adds to a review."""

import pytest

from tests.support.reviews import clause, number, result_of
from tests.validation.solver_choice import compare, deck_within, shown_ranges

UNCONFIRMED = "judgement.grillage_unconfirmed"
LIVE = [f"factor.{e}.{girder}.uls" for e in ("moment", "shear") for girder in ("interior", "exterior")]
PLATES = {"material": "steel", "shape": "i", "depth": 1.2, "flange_width": 0.55, "flange_thickness": 0.04}
PLATES |= {"web_thickness": 0.016, "cross_frame_spacing": 7.5, "cross_frame_area": 0.002123}


def bridge(girders=None, rule_set="csa-s6-14", **changes):
    """The 30 m deck of five girders that was solved in OpenSees, with ASDShellQ4 on a mesh twice as fine."""
    described = {"type": "slab_on_girder", "spans": [30], "skew": 0, "width": 12, "regular": True}
    described |= {"highway_class": "A", "construction": "shored"}
    described["deck"] = {
        "thickness": 0.225,
        "elastic_modulus": 25000,
        "barrier_width": 0.5,
        "unit_weight": 24,
    }
    described["girders"] = {"count": 5, "spacing": 2.4} | PLATES | (girders or {})
    submission = {"rule_sets": [rule_set], "analysis": "refined", "bridge": described | changes}
    if rule_set == "csa-s6-14":
        submission |= {"loading": {"vehicle": "CL-625"}}
        submission["bridge"]["design_lanes"] = 3
    return submission


def wide_bridge(girders=None, **changes):
    """One that the policy leaves to the grillage."""
    submission = bridge({"count": 6, "spacing": 3} | (girders or {}), **{"width": 17.4} | changes)
    submission["bridge"]["design_lanes"] = 4
    return submission


def run_of(result, name="run.grillage"):
    return next(step.run for step in clause(result, name).trace if step.run)


def designed(submission, values):
    return result_of(submission | {"design": {"method": "refined", "values": values}})


def ids(result):
    return {one.id for one in result.clauses}


@pytest.fixture(scope="module")
def by_grillage():
    result = result_of(wide_bridge())
    assert run_of(result).solver == "grillage"
    assert "no more than 5% below" in run_of(result).model
    return {name: number(result, f"refined.{name}") for name in LIVE}


def test_a_design_that_meets_the_grillage_needs_no_shell(by_grillage):
    result = designed(wide_bridge(), by_grillage)
    assert (result.verdict, run_of(result).solver) == ("compliant", "grillage")


def test_the_two_margins_do_not_stack(by_grillage):
    """The grillage's shear is a little below the shell's."""
    lean = by_grillage | {LIVE[3]: 0.951 * by_grillage[LIVE[3]]}
    result = designed(wide_bridge(), lean)
    assert run_of(result).solver == "shell"
    assert "close" in run_of(result).model
    assert clause(result, f"design.{LIVE[3]}").status == "needs_judgement"
    assert UNCONFIRMED in ids(designed(wide_bridge() | {"solver": "grillage"}, lean))


def test_a_review_has_the_shear_and_frequency_that_opensees_gave():
    result = result_of(bridge())
    assert number(result, f"refined.{LIVE[3]}") == pytest.approx(0.658, rel=0.02)
    assert number(result, "refined.frequency") == pytest.approx(3.25, rel=0.015)


@pytest.mark.parametrize(
    ("submission", "why"),
    [
        (bridge(skew=45) | {"solver": "grillage"}, "asks for the grillage"),
        (bridge({"composite": False}), "act with the slab"),
        (
            bridge(
                {
                    "count": 3,
                    "spacing": 4,
                    "cross_frames": False,
                    "cross_frame_spacing": None,
                    "cross_frame_area": None,
                },
                spans=[30] * 13,
                continuous=True,
            ),
            "shell could not",
        ),
    ],
    ids=["asked for", "declined", "too large"],
)
def test_a_grillage_that_is_not_shown_safe_confirms_nothing(submission, why):
    result = designed(submission, dict.fromkeys(LIVE, 1.5))
    assert run_of(result).solver == "grillage"
    assert why in clause(result, UNCONFIRMED).message
    assert result.verdict == "incomplete"


@pytest.mark.parametrize(
    ("submission", "why"),
    [
        (wide_bridge(width=18.6), "an overhang above 0.5"),
        (wide_bridge(width=16.2), "an overhang below 0.25"),
        (wide_bridge({"spacing": None, "spacings": [2.9, 3.1, 3, 3.1, 2.9]}), "unequal spacings"),
        (wide_bridge(spans=[24]), "a span outside 30 to 50 m"),
        (wide_bridge(left={"sidewalk_width": 1.5}), "a sidewalk"),
        (wide_bridge({"count": 9}, width=26.4), "more than 8 girders"),
        (bridge(spans=[30, 30], continuous=True), "on continuous spans"),
    ],
    ids=["wide overhang", "narrow overhang", "spacings", "span", "sidewalk", "girders", "continuous"],
)
def test_proportions_that_were_not_compared_are_not_shown(submission, why):
    warnings = clause(result_of(submission | {"solver": "grillage"}), "run.grillage").warnings
    assert any(why in warning for warning in warnings)


def test_a_shell_past_its_skew_and_mesh_limits_confirms_nothing():
    """A slab's shear at an obtuse corner does not converge."""
    slab = bridge(type="slab", spans=[8], skew=65, width=6)
    del slab["bridge"]["girders"], slab["bridge"]["design_lanes"]
    slab["bridge"]["deck"]["thickness"] = 0.4
    result = designed(slab, {f"slab.{name}": "2 1/m" for name in LIVE})
    assert {clause(result, f"design.slab.{name}").status for name in LIVE} == {"pass"}
    for doubt in ("judgement.shell_skew", "judgement.shell_mesh"):
        assert clause(result, doubt).status == "needs_judgement"
    assert result.verdict == "incomplete"


def test_the_grillage_cannot_be_asked_for_a_curve():
    assert (
        clause(result_of(bridge(radius=150) | {"solver": "grillage"}), "run.grillage").status == "not_covered"
    )


def test_curved_girders_are_asked_for_their_cross_frames():
    result = result_of(bridge({"cross_frame_area": None}, radius=150))
    assert clause(result, "run.grillage").missing == ["bridge.girders.cross_frame_area"]


def test_a_curve_moves_dead_load_to_the_outer_girder_and_leaves_questions():
    """At 60 m, OpenSees gives that girder 1.73 times the straight deck's moment, and 2.31 Hz."""
    curved = bridge({"cross_frame_spacing": 5}, "aashto-lrfd-si", radius=60)
    loads = {"on_girder": 18, "on_composite": 2, "surfacing": 0}
    curved["bridge"]["dead_loads"] = {"interior": loads, "exterior": loads}
    result = designed(curved, dict.fromkeys(LIVE, 1.5))
    dead = number(result, "refined.moment.factored.exterior", "kN*m")
    dead -= 1.75 * number(result, "refined.moment.live.exterior", "kN*m")
    assert dead == pytest.approx(1.73 * 1.25 * 20 * 30**2 / 8, rel=0.03)
    # That is under its own weight, of 17.8 kN/m on each girder.
    assert number(result, "refined.frequency") == pytest.approx(2.31 * (17.8 / 20) ** 0.5, rel=0.015)
    assert number(result, "lateral.dead.exterior") > 0.2
    assert {"judgement.centrifugal_force", "judgement.lateral_bending", "judgement.uplift"} <= ids(result)
    assert result.verdict == "incomplete"
    mesh = run_of(result).mesh
    assert max(mesh.shape[0]) > max(mesh.shape[-1])
    assert len(mesh.model_dump_json()) < 5000


def test_staggered_frames_raise_the_stress_of_a_simplified_design():
    def checked(layout):
        girders = {"cross_frame_layout": layout, "yield_strength": 350}
        submission = bridge(girders, skew=40) | {"analysis": "simplified"}
        submission["bridge"]["deck"] |= {"wearing_surface": 0.09, "barrier_weight": 8}
        return result_of(submission)

    staggered, parallel = checked("staggered"), checked("parallel")
    assert number(staggered, "stress.interior.bottom") > 1.05 * number(parallel, "stress.interior.bottom")
    assert "lateral bending" in clause(staggered, "run.flanges").warnings[0]
    assert clause(parallel, "run.flanges").status == "not_applicable"


BOX = {"shape": "box", "width": 1.8, "depth": 1.0, "count": 2, "spacing": 3.6}
KINDS = {
    "tees": ("slab_on_girder", {"material": "concrete", "shape": "tee", "depth": 1.1, "web_thickness": 0.4}),
    "precast": ("slab_on_girder", {"section": "AASHTO Type II", "modular_ratio": 1.2, "haunch": 0.05}),
    "boxes": ("spread_box", BOX | {"material": "concrete", "web_thickness": 0.15, "flange_thickness": 0.15}),
    "tubs": (
        "spread_box",
        BOX
        | {"material": "steel", "web_thickness": 0.012, "top_flange": {"width": 0.3, "thickness": 0.02}}
        | {"bottom_flange": {"width": 1.4, "thickness": 0.016}},
    ),
    "cells": ("multicell_box", {"depth": 1.0, "web_thickness": 0.3, "bottom_flange": {"thickness": 0.15}}),
    "voids": ("voided_slab", None),
}


@pytest.mark.parametrize(("kind", "girders"), KINDS.values(), ids=KINDS)
def test_every_kind_of_deck_obeys_statics(kind, girders):
    """The members share one dead load between them, and the worst takes no less than an even share."""
    described = {"type": kind, "spans": [14], "skew": 0, "width": 7.2, "regular": True, "highway_class": "A"}
    deck = {"thickness": 0.2, "concrete_strength": 30, "barrier_width": 0.4}
    if girders:
        described["girders"] = {"count": 3, "spacing": 2.4, "cross_frames": False, **girders}
        described["girders"] |= {"concrete_strength": 30} if girders.get("material") == "concrete" else {}
    else:
        deck |= {"thickness": 0.7, "void_diameter": 0.4, "void_spacing": 1.0}
    submission = {"rule_sets": ["aashto-lrfd-si"], "analysis": "refined", "solver": "shell"}
    result = result_of(submission | {"bridge": described | {"deck": deck}})
    run = run_of(result, "run.grillage" if girders else "run.slab")
    found = {name: one.value for name, one in run.outputs.items()}
    members = described["girders"]["count"] if girders else 7.2
    assert run.solver == "shell"
    outer, inner = found["moment_exterior_dead"], found.get("moment_interior_dead", 1)
    assert (2 * outer + (members - 2) * inner) / members == pytest.approx(1, abs=0.01 if girders else 0.05)
    assert 2 / members <= max(found["moment_exterior_uls"], found.get("moment_interior_uls", 0)) < 3 / members


def test_a_deck_that_the_policy_leaves_to_the_grillage_is_within_its_error():
    _, error = compare(deck_within(shown_ranges()[0], seed=1000)).lowest
    assert error >= -0.05
