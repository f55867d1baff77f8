"""The LRFD figures that need more than a rule file's example can say."""

import shutil
from pathlib import Path

import pytest
import yaml

import bridgecheck
from bridgecheck_rules.catalogue import load_catalogue
from bridgecheck_rules.checking.examples import run_examples
from bridgecheck_rules.checking.lint import lint
from bridgecheck_rules.errors import InputError
from bridgecheck_worker.reviewing import reviewer_for
from tests.support.reviews import clause, number, result_of

EXAMPLES = Path(__file__).parents[2] / "examples"
FIRST_LANGUAGE = Path(__file__).parents[1] / "fixtures" / "first-language-overlay"
US, SI = "aashto-lrfd-us", "aashto-lrfd-si"
FACTORS = [
    f"factor.{effect}.{girder}.uls" for effect in ("moment", "shear") for girder in ("interior", "exterior")
]


def girder_bridge(rule_set=US, girders=None, **changes):
    bridge = {
        "type": "slab_on_girder",
        "spans": ["100 ft"],
        "skew": 0,
        "roadway_width": "36 ft",
        "regular": True,
        "deck": {"thickness": "8 in"},
        "girders": {
            "count": 5,
            "spacing": "8 ft",
            "curb_offset": "2 ft",
            "material": "steel",
            "cross_frames": False,
            "stiffness": "500000 in^4",
            **(girders or {}),
        },
    }
    return {"rule_sets": [rule_set], "analysis": "simplified", "bridge": bridge | changes}


def example(name):
    return yaml.safe_load((EXAMPLES / name).read_text(encoding="utf-8"))


def plate_girder_stiffness(top, web, bottom, haunch):
    """K_g in in⁴ under an 8 in slab, with n = 8. Plates are (width, height); `haunch` starts at the web."""
    plates, height = [], 0.0
    for width, depth in (bottom, web, top):
        plates.append((width * depth, height + depth / 2, width * depth**3 / 12))
        height += depth
    area = sum(plate[0] for plate in plates)
    centre = sum(part * level for part, level, _ in plates) / area
    inertia = sum(own + part * (level - centre) ** 2 for part, level, own in plates)
    return 8 * (inertia + area * (height - top[1] + haunch + 4 - centre) ** 2)


@pytest.mark.parametrize(
    ("rule_set", "unit", "roadway", "lanes", "width"),
    [
        *[(US, "ft", *row) for row in [(10, 1, 10), (18, 1, 12), (22, 2, 11), (28, 2, 12), (37, 3, 12)]],
        *[(SI, "mm", *row) for row in [(3200, 1, 3200), (5000, 1, 3600), (6500, 2, 3250), (7500, 2, 3600)]],
        (SI, "mm", 11000, 3, 3600),
    ],
)
def test_design_lanes_match_wsdot(rule_set, unit, roadway, lanes, width):
    bridge = {"type": "slab", "roadway_width": f"{roadway} {unit}"}
    result = result_of({"rule_sets": [rule_set], "bridge": bridge})
    assert number(result, "design_lanes") == lanes
    assert number(result, "lane_width", unit) == pytest.approx(width)


def test_lever_rule_matches_wsdot():
    submission = girder_bridge(girders={"count": 6, "curb_offset": "7 ft"}, roadway_width="54 ft")
    result = result_of(submission | {"options": {"lever_trucks": "in_lanes"}})
    outputs = clause(result, "run.lever").trace[-1].run.outputs
    found = [
        outputs[f"{girder}_{lanes}_lane"].value
        for girder in ("exterior", "interior")
        for lanes in ("one", "multi")
    ]
    assert found == pytest.approx([1.5, 1.3125, 0.75, 0.875], abs=0.001)


def test_rigid_section_matches_wsdot():
    girders = {"count": 4, "spacing": "8 m", "curb_offset": "7 m", "cross_frames": True}
    result = result_of(
        girder_bridge(girders=girders, roadway_width="38 m", design_lanes=3, lane_width="12 m")
    )
    assert number(result, "rigid.uls") == pytest.approx(1.3607, abs=0.0001)


def test_fhwa_steel_example():
    """NHI-04-041, step 3.5, which weights K_g by the length of each segment."""
    segments = {84: (0.625, 0.875), 24: (1.25, 1.375), 12: (2.5, 2.75)}
    stiffness = sum(
        length / 120 * plate_girder_stiffness((14, top), (0.5, 54), (14, bottom), 3.5)
        for length, (top, bottom) in segments.items()
    )
    girders = {"spacing": "9.75 ft", "stiffness": f"{stiffness} in^4"}
    result = result_of(girder_bridge(girders=girders, spans=["120 ft"]))
    assert number(result, "factor.moment.interior.multi_lane") == pytest.approx(0.696, abs=0.001)


def test_fhwa_steel_example_from_its_segments():
    """NHI-04-041, steps 3.1 to 3.5. Its 3.5 in haunch starts at the web, so a thicker flange leaves less."""

    def plates(length, top, bottom):
        return {
            "length": f"{length} ft",
            "top_flange": {"width": "14 in", "thickness": f"{top} in"},
            "bottom_flange": {"width": "14 in", "thickness": f"{bottom} in"},
            "depth": f"{54 + top + bottom} in",
            "haunch": f"{3.5 - top} in",
        }

    half = [plates(84, 0.625, 0.875), plates(24, 1.25, 1.375), plates(12, 2.5, 2.75)]
    girders = {"spacing": "9.75 ft", "shape": "i", "web_thickness": "0.5 in", "modular_ratio": 8}
    girders |= {"stiffness": None, "segments": half + half[::-1]}
    submission = girder_bridge(girders=girders, spans=["120 ft"] * 2, continuous=True, roadway_width="43 ft")
    result = result_of(submission)
    assert result.verdict == "within_limits"
    for name in ("factor.moment.interior.multi_lane", "factor.moment.interior.multi_lane.pier"):
        assert number(result, name) == pytest.approx(0.696, abs=0.001)


def test_nsba_standard_plan_reaction():
    """The 100 ft span prints 76 kip from the truck and 28 kip from the lane load."""
    stiffness = plate_girder_stiffness((15, 1), (0.5, 42), (16, 1.25), 4)
    result = result_of(girder_bridge(girders={"stiffness": f"{stiffness} in^4"}, skew=20))
    truck = 1.33 * number(result, "shear.vehicle") * number(result, "factor.shear.interior.uls")
    assert truck == pytest.approx(76, abs=0.6)
    assert number(result, "shear.live.interior") - truck == pytest.approx(28, abs=0.6)


@pytest.mark.parametrize(
    ("span", "shear"),
    [(70, 84.8), (80, 89.2), (90, 93.33), (100, 97.28), (120, 104.8), (150, 115.52), (190, 129.26)],
)
def test_hl93_shear_without_allowance_matches_the_printed_table(span, shear):
    result = result_of(girder_bridge(spans=[f"{span} ft"]))
    assert number(result, "shear.lane") - 0.33 * number(result, "shear.vehicle") == pytest.approx(
        shear, abs=0.05
    )


def test_truck_and_lane_load_add():
    """Midspan of 100 ft has 1.33 × 1520 + 800 kip·ft. The peak beside it is a little higher."""
    assert 2821.6 <= number(result_of(girder_bridge()), "moment.lane", "kip*ft") <= 2821.6 * 1.002


def test_uplift_is_warned_of_once():
    result = result_of(girder_bridge(spans=["30 ft", "160 ft", "30 ft"], continuous=True))
    lifting = [one.id for one in result.clauses if "uplift at the first end" in " ".join(one.warnings)]
    assert lifting == ["run.lane"]


def test_the_trace_says_that_the_lever_rule_is_prescribed():
    girders = {"spacing": "20 ft", "material": "prestressed_concrete", "depth": "48 in", "web_offset": "2 ft"}
    result = result_of(girder_bridge(girders=girders, type="spread_box", roadway_width="88 ft"))
    assert result.verdict == "within_limits"
    factor = clause(result, "factor.moment.interior.multi_lane")
    assert "prescribes the lever rule" in factor.message
    assert "run.lever.interior_multi_lane" in [step.formula for step in factor.trace]


def test_a_slab_of_no_thickness_is_an_input_error():
    with pytest.raises(InputError, match="thickness"):
        bridgecheck.review(girder_bridge(deck={"thickness": 0}))


def test_mixed_units_give_the_same_factors():
    girders = {"spacing": "243.84 cm", "curb_offset": "609.6 mm", "stiffness": "0.2081157128 m^4"}
    mixed = result_of(girder_bridge(girders=girders, spans=["30.48 m"], deck={"thickness": "20.32 cm"}))
    plain = result_of(girder_bridge())
    assert [number(mixed, name) for name in FACTORS] == pytest.approx(
        [number(plain, name) for name in FACTORS]
    )


@pytest.mark.parametrize(
    ("bridge", "statuses"),
    [
        ({"type": "slab_on_girder", "max_span": 80, "skew": 61}, ("out_of_range", "out_of_range")),
        ({"type": "slab_on_girder", "max_span": 5, "skew": 60}, ("out_of_range", "pass")),
        ({"type": "slab_on_girder", "max_span": 30, "span_count": 1}, ("pass", "needs_input")),
        ({"type": "slab_on_girder", "max_span": 30, "span_count": 3, "skew": 0}, ("needs_input", "pass")),
        (
            {"type": "spread_box", "girders": {"material": "concrete"}, "max_span": 45, "skew": 0},
            ("out_of_range", "pass"),
        ),
        (
            {"type": "shear_connected", "girders": {"shape": "box"}, "max_span": 40, "skew": 65},
            ("out_of_range",) * 2,
        ),
    ],
)
def test_span_and_skew_are_decided_from_an_inventory_row(bridge, statuses):
    result = result_of({"rule_sets": [US], "analysis": "simplified", "bridge": bridge})
    assert (clause(result, "limit.span").status, clause(result, "limit.skew").status) == statuses


def test_an_inventory_row_is_told_what_would_pass():
    """The ranges of Tables 4.6.2.2.2b-1 and 4.6.2.2.3c-1."""
    bridge = {"type": "slab_on_girder", "max_span": 30, "span_count": 1, "skew": 10}
    result = result_of({"rule_sets": [US], "analysis": "simplified", "bridge": bridge})
    assert clause(result, "limit.stiffness").threshold.endswith("is 10000 to 7000000 in⁴")
    assert clause(result, "limit.spacing").threshold == "passes if girder spacing ≥ 3.5 ft"
    assert clause(result, "limit.skew_correction").threshold == "passes if girder spacing ≤ 16 ft"


def test_the_spacing_is_judged_with_no_count_of_girders():
    bridge = {"type": "slab_on_girder", "girders": {"spacing": "3 ft"}}
    result = result_of({"rule_sets": [US], "analysis": "simplified", "bridge": bridge})
    assert clause(result, "limit.spacing").status == "out_of_range"


def test_a_review_lists_only_the_clauses_of_its_own_kind():
    girder = {one.id for one in result_of(girder_bridge()).clauses}
    slab = {one.id for one in result_of(example("aashto-slab.yaml")).clauses}
    assert not [name for name in girder if name.startswith(("slab.", "strip.", "hinged.", "scope."))]
    assert not [name for name in slab if name.startswith(("factor.", "run.lever", "run.plate", "scope."))]


@pytest.mark.parametrize("name", ["aashto-girder.yaml", "aashto-slab.yaml"])
def test_the_example_designs_comply_but_not_with_a_value_left_out(name):
    submission = example(name)
    result = result_of(submission)
    assert (result.verdict, result.provisional) == ("compliant", False)
    submission["design"]["values"].popitem()
    assert result_of(submission).verdict == "incomplete"


@pytest.mark.parametrize("reading", ["edge_strip", "edge_strip_load"])
def test_the_lectures_design_passes_only_by_its_own_readings(reading):
    submission = example("lecture-slab-with-sidewalks.yaml")
    assert result_of(submission).verdict == "compliant"
    del submission["options"][reading]
    result = result_of(submission)
    assert [clause(result, f"slab.bars.{strip}").status for strip in ("interior", "edge")] == ["pass", "fail"]


def test_the_lectures_truck_whose_figure_is_lost_asks_for_its_axles():
    with pytest.raises(InputError, match="List its axles"):
        result_of(girder_bridge() | {"loading": {"vehicle": "Mercedes-Benz truck"}})


def test_a_continuous_slab_must_state_its_pier_moments():
    submission = example("aashto-slab.yaml")
    submission["bridge"] |= {"spans": [5.5, 5.5], "continuous": True}
    submission["design"]["values"] = {f"slab.moment.{strip}": "260 kN*m/m" for strip in ("interior", "edge")}
    assert clause(result_of(submission), "design.slab.moment.edge.pier").status == "needs_input"


@pytest.mark.parametrize(
    "field", ["wearing_surface", "concrete_strength", "steel_yield", "effective_depth", "bar_spacing"]
)
def test_a_slab_with_too_little_steel_cannot_pass_by_leaving_out_a_field(field):
    submission = example("aashto-slab.yaml") | {"topics": [], "inputs": {}}
    submission["design"]["values"] = {"strip.interior": "3020 mm", "strip.edge": "1430 mm"}
    submission["bridge"]["deck"] |= {"bar_diameter": "10 mm", "bar_spacing": "300 mm"}
    assert result_of(submission).verdict == "non_compliant"
    del submission["bridge"]["deck"][field]
    result = result_of(submission)
    assert result.verdict == "incomplete"
    assert f"bridge.deck.{field}" in clause(result, "slab.bars.interior").missing


def test_a_grillage_checks_a_refined_design_past_the_span_limit():
    """Three lanes on five girders: statics put the largest share between 0.85 × 3/5 and the lever rule's."""
    submission = girder_bridge(girders={"stiffness": "4000000 in^4"}, spans=["250 ft"], width="39 ft")
    submission["analysis"] = "auto"
    result = result_of(submission)
    refined = {name: number(result, f"refined.{name}") for name in FACTORS}
    assert result.verdict == "refined_analysis_required"
    assert 0.51 <= max(refined[name] for name in FACTORS[:2]) <= 0.875
    design = submission | {"design": {"method": "refined", "values": refined}}
    # K_g is too little for the shell, and the grillage has not been compared with it at this span.
    assert result_of(design).verdict == "incomplete"
    checked = {"by": "Design reviewer", "statement": "The design's model was checked against another."}
    attested = design | {"attestations": {"judgement.grillage_unconfirmed": checked}}
    assert result_of(attested).verdict == "compliant"
    too_low = refined | {FACTORS[0]: 0.8 * refined[FACTORS[0]]}
    assert (
        result_of(submission | {"design": {"method": "refined", "values": too_low}}).verdict
        == "non_compliant"
    )


def test_narrow_planks_get_the_plate_from_their_size_alone():
    """The Harris Creek Bridge. One truck on seven planks gives the worst at least 1.2/7 of a lane."""
    bridge = {
        "type": "shear_connected",
        "spans": [10.63],
        "skew": 0,
        "width": 5.84,
        "roadway_width": 5.84,
        "regular": True,
        "girders": {"count": 7, "spacing": 0.819, "width": 0.819, "depth": 0.52, "shape": "solid"},
        "shear_keys": {"kind": "welded"},
    }
    result = result_of({"rule_sets": [US], "bridge": bridge})
    assert clause(result, "limit.beam_width").status == "out_of_range"
    assert 1.2 / 7 < number(result, "refined.factor.moment.exterior.uls") < 0.6


def test_the_slab_grillage_agrees_with_the_strip_that_was_fitted_to_such_analyses():
    result = result_of(example("aashto-slab.yaml") | {"analysis": "refined", "solver": "grillage"})
    assert number(result, "refined.strip.interior", "mm") == pytest.approx(3023, rel=0.2)
    assert number(result, "refined.slab.moment.interior", "kN*m/m") == pytest.approx(238.5, rel=0.15)


def test_the_slab_grillage_spreads_a_wheel_at_the_support():
    """The plate series, with tyre patches, gives 0.373 lanes a metre. A point load would give 0.49."""
    result = result_of(example("aashto-slab.yaml") | {"analysis": "refined", "solver": "grillage"})
    lanes = number(result, "refined.slab.live.shear.interior", "kN/m") / number(result, "shear.lane", "kN")
    assert 0.373 <= lanes <= 1.2 * 0.373


@pytest.mark.parametrize("rule_set", [US, "aashto-standard"])
def test_a_curved_simple_span_is_not_confirmed_and_is_asked_for_no_pier(rule_set):
    design = {"method": "refined", "values": dict.fromkeys(FACTORS, 1.0)}
    submission = girder_bridge(rule_set, regular=False, width="39 ft")
    result = result_of(submission | {"analysis": "auto", "design": design})
    assert result.verdict == "refined_analysis_required"
    assert not [one.id for one in result.clauses if one.id.startswith("design.") and "pier" in one.id]


def test_the_wsdot_overlay_on_the_si_edition_matches_wsdot(tmp_path):
    folder = shutil.copytree(EXAMPLES / "overlays" / "wsdot", tmp_path / "wsdot")
    heading = folder / "set.yaml"
    heading.write_text(heading.read_text(encoding="utf-8").replace(US, SI), encoding="utf-8")
    girders = {
        "spacing": 2.0,
        "curb_offset": 0.91,
        "overhang": 0.95,
        "stiffness": 0.99760,
        "cross_frames": True,
    }
    submission = girder_bridge("wsdot", girders, spans=[20], roadway_width=9.82, deck={"thickness": 0.24})
    result = result_of(submission, rules=[folder])
    cases = ("one_lane", "multi_lane", "fls")
    found = [
        number(result, f"factor.{effect}.exterior.{case}") for effect in ("moment", "shear") for case in cases
    ]
    assert found == pytest.approx([0.705, 0.711, 0.705, 0.705, 0.721, 0.705], abs=0.001)
    assert "rigid.uls" not in result.values


# Two of the first release's examples put a 44.57 ft roadway on a 41.08 ft deck. Its far curb is out of range.
TOO_WIDE = {"A short overhang takes the interior girder's factors", "A short overhang at a pier"}


@pytest.mark.parametrize(
    ("folder", "missed"),
    [(EXAMPLES / "overlays", set()), (FIRST_LANGUAGE, TOO_WIDE)],
    ids=["shipped", "first language"],
)
def test_the_wsdot_overlay_is_sound_and_fails_the_example_design(folder, missed):
    overlays = [folder]
    reviewer = reviewer_for(load_catalogue(overlays))
    assert lint(reviewer, "wsdot") == []
    assert {run.name for run in run_examples(reviewer, "wsdot") if run.misses} == missed
    result = result_of(example("aashto-girder.yaml") | {"rule_sets": ["wsdot"]}, rules=overlays)
    assert clause(result, "design.factor.shear.exterior.uls").status == "fail"


def three_spans(rule_set, values):
    girders = {"count": 5, "spacing": "8 ft", "overhang": "3.5 ft", "section": "AASHTO IV"}
    girders |= {"concrete_strength": "7 ksi", "haunch": "2 in", "cross_frames": False}
    bridge = {"type": "slab_on_girder", "spans": ["60 ft", "110 ft", "80 ft"], "continuous": True, "skew": 0}
    bridge |= {"regular": True, "girders": girders}
    bridge["deck"] = {"thickness": "8 in", "concrete_strength": "4 ksi", "barrier_width": "1.5 ft"}
    return result_of({"rule_sets": [rule_set], "bridge": bridge, "design": {"values": values}})


@pytest.mark.parametrize("rule_set", [US, "aashto-standard"])
@pytest.mark.parametrize(("limit", "status"), [(0.9, "pass"), (1.65, "needs_input"), (1.8, "fail")])
def test_one_deflection_limit_fails_only_if_it_suits_no_span(rule_set, limit, status):
    """L/800 is 0.9, 1.65 and 1.2 in."""
    found = clause(three_spans(rule_set, {"deflection.limit": f"{limit} in"}), "design.deflection.limit")
    assert found.status == status
    if status != "pass":
        assert "0.9 in for span 1" in found.message
        assert "deflection.limit.span_2" in found.message


@pytest.mark.parametrize("side", ["left", "right"])
def test_a_refined_exterior_girder_takes_its_own_sides_traffic_and_pedestrians(side):
    """Two girders share by statics. The truck's centre comes within 3.5 ft of the one with no sidewalk.

    That is 1.2 x 16.5 / 20 lanes. The other has about half of that, and with its pedestrians still less.
    """
    girders = {"count": 2, "spacing": "20 ft", "overhang": "3 ft", "material": "steel", "cross_frames": False}
    bridge = {"type": "slab_on_girder", "spans": ["150 ft"], "skew": 0, "regular": True}
    bridge |= {"girders": girders | {"stiffness": "40000000 in^4"}, side: {"sidewalk_width": "8 ft"}}
    bridge["deck"] = {"thickness": "8 in", "barrier_width": "1.5 ft"}
    inputs = {"dc_exterior": "4 kip/ft", "dw_exterior": "0.4 kip/ft"}
    result = result_of({"rule_sets": [US], "analysis": "refined", "bridge": bridge, "inputs": inputs})
    dead = (1.25 * 4 + 1.5 * 0.4) * 150**2 / 8
    lane = 1.33 * (18 * 150 - 280) + 0.64 * 150**2 / 8
    assert number(result, "refined.moment.factored.exterior", "kip*ft") == pytest.approx(
        dead + 1.75 * 0.99 * lane, rel=0.01
    )


def test_a_thick_overhang_weighs_on_the_exterior_girder():
    """4 in more of 0.150 kcf concrete, over 3 ft, is 0.15 kip/ft."""
    girders = {"count": 5, "spacing": "8 ft", "overhang": "3 ft", "material": "steel", "area": "60 in^2"}
    loads = []
    for overhang in ("8 in", "12 in"):
        deck = {"thickness": "8 in", "overhang_thickness": overhang, "unit_weight": "0.150 kip/ft^3"}
        bridge = {"type": "slab_on_girder", "spans": ["100 ft"], "girders": girders | {"shape": "i"}}
        result = result_of({"rule_sets": ["aashto-lrfd-us"], "bridge": bridge | {"deck": deck}})
        loads.append([number(result, f"dead.on_girder.{one}", "kip/ft") for one in ("interior", "exterior")])
    assert [thick - thin for thin, thick in zip(*loads, strict=True)] == pytest.approx([0, 0.15])
