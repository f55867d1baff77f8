"""The resistance of steel girders under aashto-lrfd-us, where a rule example cannot show it."""

import functools
import math
import random
from dataclasses import replace

import pytest
from pytest import approx

from bridgecheck_rules import units
from bridgecheck_rules.catalogue import load_catalogue
from bridgecheck_rules.engine.reviewer import Reviewer
from bridgecheck_worker.solver_calls import all_solvers
from tests.support.reviews import clause, number, result_of
from tests.support.steel_girders import plates

SAGGING, HOGGING, SHEAR = (
    ("resistance.moment.interior", "kip*ft"),
    ("resistance.moment.interior.pier", "kip*ft"),
    ("resistance.shear.interior", "kip"),
)
BARS = {"area": "8 in^2", "depth": "4 in", "yield_strength": "60 ksi"}
# FHWA's NHI-04-041 girder, whose published moduli the tests of lateral bending use.
NHI = plates((14, 0.625), (54, 0.5), (14, 0.875)) | {"haunch": "2.875 in"}


def submission(girders, spans=(80,), rule_set="aashto-lrfd-us", **bridge):
    layout = {"count": 5, "spacing": "103 in", "overhang": "51.5 in", "cross_frame_spacing": "20 ft"}
    steel = {"material": "steel", "yield_strength": "50 ksi", "modular_ratio": 8, "composite": True}
    loads = {"on_girder": "1.5 klf", "on_composite": "0.5 klf", "surfacing": "0 klf"}
    described = {
        "type": "slab_on_girder",
        "spans": [f"{span} ft" for span in spans],
        "continuous": True,
        "skew": "0 deg",
        "regular": True,
        "width": "515 in",
        "deck": {"thickness": "8 in", "concrete_strength": "4 ksi", "barrier_width": "2 ft"},
        "girders": layout | steel | girders,
        "dead_loads": {"interior": loads, "exterior": loads},
    }
    return {"rule_sets": [rule_set], "analysis": "simplified", "bridge": described | bridge}


def test_the_pier_section_of_fhwa_s_handbook_example_2a_by_appendix_a6():
    # As a public program's tests quote it, which give the section's properties and not its bars.
    published = {
        "hogging_elastic_web": (23.06, "in"),
        "hogging_plastic_web": (26.74, "in"),
        "hogging_plastic_moment": (5126.25, "kip*ft"),
        **{f"hogging_compression_{stage}": (1016, "in^3") for stage in ("long_term", "short_term")},
        **{f"hogging_tension_{stage}": (12 * 3715 / 50, "in^3") for stage in ("long_term", "short_term")},
    }
    solver = all_solvers()["steel_section"]

    def run(**inputs):
        found = solver.run(**inputs)
        given = {name: units.convert(*size, solver.outputs[name]) for name, size in published.items()}
        return replace(found, values={**found.values, **given})

    reviewer = Reviewer(load_catalogue(), {**all_solvers(), solver.name: replace(solver, run=run)}, "test")
    girder = plates((14, 1.125), (42, 0.5), (16, 1.25)) | {"cross_frame_spacing": "10 ft", "top_bars": BARS}
    (result,) = reviewer.review(submission(girder, (60, 60), construction="shored")).results
    expected = {
        "steel.plastification.hogging.compression": 1.107,
        "steel.plastification.hogging.tension": 1.192,
        "steel.radius_of_gyration.hogging": 4.234,
        "steel.flange_moment.hogging.compression": 4686,
        "resistance.moment.interior.pier": 4428,
    }
    assert {name: number(result, name) for name in expected} == approx(expected, rel=0.001)


@pytest.mark.parametrize("spacing", [15, 25])
def test_the_moment_gradient_at_a_pier_follows_the_envelope_s_fall(spacing):
    girder = plates((16, 1.125), (63, 0.4375), (16, 1.125))
    girder |= {"composite": False, "cross_frame_spacing": f"{spacing} ft"}
    # So heavy a dead load that the envelope is nearly its parabola, on two spans of 100 ft.
    loads = {"on_girder": "60 klf", "on_composite": "0 klf", "surfacing": "0 klf"}
    result = result_of(submission(girder, (100, 100), dead_loads={"interior": loads, "exterior": loads}))
    far_end = (1 - spacing / 100) * (1 - spacing / 25)
    expected = 1.75 - 1.05 * far_end + 0.3 * far_end**2
    assert number(result, "steel.moment_gradient.hogging") == approx(expected, rel=0.015)


LATERAL = """\
topic: flange_bending
source: mechanics
basis: statics
ref: "1"
clauses:
  - {id: lateral.$load.$girder, title: Share, for: {load: [dead, live], girder: null}, at: [span, pier],
     value: {dead: 0.05, live: %s}}
"""


@pytest.fixture(scope="module")
def with_lateral_share(tmp_path_factory):
    """Reviews under an overlay that states the live share, and a dead one of 0.05, with no shell model."""

    @functools.cache
    def reviewer(share):
        folder = tmp_path_factory.mktemp("rules") / "bent"
        folder.mkdir()
        (folder / "set.yaml").write_text("{id: bent, language: 2, extends: aashto-lrfd-us}")
        (folder / "lateral.yaml").write_text(LATERAL % share)
        return Reviewer(load_catalogue([folder]), all_solvers(), "test")

    def review(share, girders, spans=(80,)):
        given = submission(girders, spans, "bent", construction="shored", skew="30 deg")
        return reviewer(share).review(given).results[0]

    return review


def test_lateral_bending_of_a_compact_section_meets_both_of_the_code_s_limits(with_lateral_share):
    dead, long_term, short_term = 1.25 * 2.0 * 80**2 / 8, 1192.7, 1306.8
    dead_stress = 12 * dead / long_term
    modulus = (12 * dead + short_term * (50 - dead_stress)) / 50

    def lateral_stress(share, moment):
        return 0.05 * dead_stress + share * 12 * (moment - dead) / short_term

    result = with_lateral_share(0.1, NHI)
    moment = number(result, *SAGGING)
    assert moment + lateral_stress(0.1, moment) * modulus / 36 == approx(7402.5, rel=1e-3)
    limit, in_service = number(result, "service.limit.sagging"), dead_stress / 1.25
    assert limit + (0.05 * in_service + 0.1 * (limit - in_service)) / 2 == approx(0.95 * 50, rel=1e-4)
    assert lateral_stress(0.8, number(with_lateral_share(0.8, NHI), *SAGGING)) == approx(0.6 * 50, rel=1e-3)


def test_lateral_bending_of_a_compression_flange_is_amplified(with_lateral_share):
    result = with_lateral_share(0.1, NHI | {"top_bars": BARS, "cross_frame_spacing": "30 ft"}, (80, 80))
    main, resistance, dead, elastic, gradient = (
        number(result, f"steel.{name}")
        for name in (
            *("with_lateral.hogging", "buckling.hogging", "dead_stress.hogging.compression"),
            *("elastic_buckling.hogging", "moment_gradient.hogging"),
        )
    )
    growth = 0.85 / (1 - main / (gradient * elastic))
    assert growth > 2
    assert main + growth * (0.05 * dead + 0.1 * (main - dead)) / 3 == approx(resistance)


def test_lateral_bending_of_a_noncompact_section_s_tension_flange(with_lateral_share):
    result = with_lateral_share(0.1, NHI | {"yield_strength": "71 ksi"})
    dead = 12 * 2000 / 1192.7
    main = dead + 12 * (number(result, "steel.flange_moment.sagging.tension") - 2000) / 1306.8
    assert main + (0.05 * dead + 0.1 * (main - dead)) / 3 == approx(71, rel=1e-3)


def test_a_loose_top_flange_that_bends_sideways_is_not_covered(with_lateral_share):
    result = with_lateral_share(0.1, NHI | {"composite": False})
    assert clause(result, "check.sagging.interior").status == "not_covered"


@pytest.mark.parametrize(
    ("girders", "skew", "field", "checks"),
    [
        ({}, 30, "cross_frame_layout", ("sagging", "hogging", "service.sagging", "service.hogging")),
        ({"composite": False}, 0, "cross_frames", ("sagging", "hogging")),
        ({"cross_frames": True}, 0, "cross_frame_spacing", ("hogging",)),
        ({"composite": False, "cross_frames": True}, 0, "cross_frame_spacing", ("sagging", "hogging")),
        ({"top_bars": {"area": "8 in^2"}}, 0, "top_bars.depth", ("hogging", "service.hogging")),
    ],
)
def test_what_would_lower_a_resistance_is_asked_for_and_never_passed_over(girders, skew, field, checks):
    frames = {"cross_frame_spacing": "20 ft" if skew or "top_bars" in girders else None}
    result = result_of(submission(NHI | {"top_bars": BARS} | frames | girders, (40, 40), skew=f"{skew} deg"))
    assert {clause(result, f"check.{one}.interior").status for one in checks} == {"needs_input"}
    assert any(f"bridge.girders.{field}" in one.missing for one in result.clauses)


@pytest.mark.parametrize(
    ("girders", "words"),
    [
        (NHI | {"yield_strength": "110 ksi"}, "up to 100 ksi"),
        (plates((16, 0.625), (54, 0.5), (14, 0.875)), "24 times as wide"),
        (plates((8.5, 0.875), (54, 0.5), (14, 0.875)), "a sixth as wide"),
        (plates((14, 0.625), (54, 0.625), (14, 0.875)), "1.1 times as thick"),
        (plates((10, 0.625), (54, 0.5), (20, 1)), "ten times the lateral stiffness"),
        (NHI | {"cover_plate": {"width": "16 in", "thickness": "0.5 in"}}, "stands out beyond its flange"),
    ],
)
def test_a_girder_outside_the_rules_has_no_resistance(girders, words):
    result = result_of(submission(girders, (80, 80)))
    assert words in clause(result, "steel.web_depth").message
    assert result.verdict == "incomplete"
    assert not any(name.startswith("resistance.") for name in result.values)


def resistances(top, web, bottom, **girders):
    result = result_of(submission(plates(top, web, bottom) | girders, (40, 40)))
    return [number(result, *one) for one in (SAGGING, HOGGING, SHEAR)]


@pytest.mark.parametrize("seed", range(6))
def test_more_steel_never_lowers_a_resistance(seed):
    """Both flanges grow alike. The next test shows why one alone may not."""
    pick = random.Random(seed)
    width, thickness, depth = pick.uniform(14, 18), pick.uniform(1, 1.4), pick.uniform(44, 60)
    web = depth / pick.uniform(80, 148)
    rest = {
        "composite": seed % 2 == 0,
        "top_bars": BARS,
        "cross_frame_spacing": f"{pick.uniform(8, 25)} ft",
        "stiffener_spacing": f"{depth * pick.uniform(0.8, 3.5)} in",
    }
    before = resistances((width, thickness), (depth, web), (width, thickness), **rest)
    flange, thicker_web = [
        ((width * 1.1, thickness), web),
        ((width, thickness * 1.1), web),
        ((width, thickness), web * 1.1),
    ][seed % 3]
    after = resistances(flange, (depth, thicker_web), flange, **rest)
    assert all(more >= less or math.isclose(more, less) for less, more in zip(before, after, strict=True))
    assert after[0] > before[0]


def test_by_the_code_itself_a_heavier_tension_flange_can_lower_the_resistance():
    # It puts more web in compression, and past I_yc / I_yt = 0.3 it ends the use of Appendix A6.
    bare = {"composite": False, "cross_frame_spacing": "5 ft"}
    lighter, heavier = (resistances((12, 0.75), (40, 0.5), (width, 1), **bare)[0] for width in (16, 17))
    assert heavier < 0.9 * lighter
