"""Properties of the concrete girders' resistance in aashto-lrfd-us, on seeded bridges."""

import random

import numpy as np
import pytest

from bridgecheck_rules.catalogue import load_catalogue
from bridgecheck_rules.sections import named_section
from tests.support.reviews import clause, number, result_of
from tests.support.strain_compatibility import bending_strength

INCH = 0.0254


def bridge(span, spacing, slab, deck_strength, **girders):
    options = load_catalogue()["aashto-lrfd-us"].spec.options
    return {
        "rule_sets": ["aashto-lrfd-us"],
        "analysis": "simplified",
        # With every reading settled, a failure is not tried again under the others.
        "options": {name: one.default for name, one in options.items() if one.readings},
        "bridge": {
            "type": "slab_on_girder",
            "spans": [f"{span} ft"],
            "skew": "0 deg",
            "regular": True,
            "width": f"{4 * spacing + 5} ft",
            "roadway_width": f"{4 * spacing + 2} ft",
            "girders": {"count": 5, "spacing": f"{spacing} ft", "overhang": "2.5 ft", **girders},
            "deck": {
                "thickness": f"{slab} in",
                "concrete_strength": f"{deck_strength} ksi",
                "wearing_surface": "2 in",
                "barrier_width": "1.5 ft",
                "barrier_weight": "0.4 klf",
            },
        },
    }


def stirrups(area):
    return {"area": f"{area} in^2", "spacing": "12 in", "yield_strength": "60 ksi"}


def tee(seed, steel=1.0, stirrup_area=0.4):
    draw = random.Random(seed)
    depth, area = draw.uniform(30, 48), draw.uniform(6, 10)
    bars = {"area": f"{area * steel} in^2", "depth": f"{depth - 4} in", "yield_strength": "60 ksi"}
    sizes = {"depth": f"{depth} in", "web_thickness": f"{draw.uniform(14, 20)} in"}
    layout = draw.uniform(26, 45), draw.uniform(5.5, 8), 7, draw.uniform(3, 5)
    return bridge(
        *layout, material="concrete", shape="tee", bars=bars, stirrups=stirrups(stirrup_area), **sizes
    )


def pretensioned(seed, steel=1.0, stirrup_area=0.4):
    draw = random.Random(seed)
    return bridge(
        *(draw.uniform(70, 100), draw.uniform(5, 9), 8, 4),
        section=draw.choice(["AASHTO IV", "BT-63", "NU 1600"]),
        concrete_strength=f"{draw.uniform(6, 9)} ksi",
        transfer_strength="5.5 ksi",
        strands={"area": f"{draw.uniform(4, 5.5) * steel} in^2", "height": "4.5 in", "strength": "270 ksi"},
        stirrups=stirrups(stirrup_area),
    )


def usage(submission, action):
    return number(result_of(submission), f"usage.{action}.interior")


@pytest.mark.parametrize("girder", [tee, pretensioned])
@pytest.mark.parametrize("seed", range(2))
def test_more_main_steel_never_lowers_the_resistance_in_flexure(girder, seed):
    used = [usage(girder(seed, steel), "sagging") for steel in (1.0, 1.05, 1.4)]
    assert used == sorted(used, reverse=True)


@pytest.mark.parametrize(
    ("girder", "procedure"), [(tee, "simplified"), (tee, "general"), (pretensioned, "general")]
)
def test_more_stirrups_never_lower_the_resistance_in_shear(girder, procedure):
    """The areas lie on both sides of the least that the code asks for, where the formulas change."""
    web = {tee: 1.0, pretensioned: 0.5}[girder]
    used, least_stirrups = [], set()
    for area in (0, 0.12, 0.18, 0.22, 0.3, 0.9):
        submission = girder(3, stirrup_area=area * web)
        submission["options"]["shear_procedure"] = procedure
        result = result_of(submission)
        used.append(number(result, "usage.shear.interior"))
        least_stirrups.add(clause(result, "check.concrete.stirrups").status)
    assert used == sorted(used, reverse=True)
    assert {"pass", "fail"} <= least_stirrups


def test_the_code_gives_a_little_less_shear_for_more_main_bars():
    """The block deepens, so d_v shortens, and with β = 2 nothing makes up for that."""
    light, heavy = (usage(tee(0, steel), "shear") for steel in (1.0, 1.4))
    assert light < heavy < 1.02 * light


@pytest.mark.parametrize(("name", "area"), [("AASHTO IV", 5), ("AASHTO IV", 7), ("BT-54", 6)])
def test_a_block_in_both_concretes_against_strain_compatibility(name, area):
    strands = {"area": f"{area} in^2", "height": "5 in", "strength": "270 ksi"}
    concrete = {"concrete_strength": "8 ksi", "transfer_strength": "6.5 ksi"}
    submission = bridge(100, 4, 6, 4, section=name, strands=strands, stirrups=stirrups(0.4), **concrete)
    result = result_of(submission)
    heights, widths = np.array(named_section(name).corners).T / INCH
    depth = heights[-1] + 6
    fibres = bending_strength(
        lambda down: np.where(down < 6, 48, np.interp(depth - down, heights, widths)),
        lambda down: np.where(down < 6, 4, 8),
        depth,
        strands=(area, depth - 5, number(result, "prestress.effective", "ksi")),
    )
    assert 0.94 < 12 * number(result, "resistance.moment.interior", "kip*ft") / fibres < 1.0


@pytest.mark.parametrize(
    ("part", "steel"),
    [
        ("deck", {"bar_diameter": "0.625 in", "bar_spacing": "6 in"}),
        ("girders", {"strands": {"area": "1 in^2", "height": "3 in", "strength": "270 ksi"}}),
    ],
)
def test_steel_that_a_tee_does_not_count_is_said_to_be_unchecked(part, steel):
    submission = tee(0, steel=1.4, stirrup_area=0.9)
    submission["bridge"][part] |= steel
    assert clause(result_of(submission), "description.unchecked").status == "not_covered"
