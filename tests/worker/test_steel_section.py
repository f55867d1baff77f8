"""The steel section's mechanics, against published examples and an integration over thin fibres."""

import random

import numpy as np
import pytest
from pytest import approx

from bridgecheck_rules import units
from bridgecheck_rules.errors import MissingFieldsError
from bridgecheck_rules.solver import SolverDeclinesError
from bridgecheck_worker.solver_calls import all_solvers
from tests.support.resolved import resolved
from tests.support.steel_girders import plates

SOLVER = all_solvers()["steel_section"]
US = {"": "", "m": "in", "m^2": "in^2", "m^3": "in^3", "m^4": "in^4", "MPa": "ksi", "kN*m": "kip*ft"}


def properties(girders, slab=8, **inputs):
    """In kips and inches, and moments in kip·ft."""
    described = {"material": "steel", "yield_strength": "50 ksi", "composite": True, "modular_ratio": 8}
    model = resolved(type="slab_on_girder", girders=described | girders, deck={"thickness": f"{slab} in"})
    metric = {
        name: units.convert(value, US[SOLVER.inputs[name]], SOLVER.inputs[name])
        for name, value in inputs.items()
    }
    found = SOLVER.run(section=model.along.base.section, long_term_factor=3, block_factor=0.85, **metric)
    return {
        name: units.convert(value, SOLVER.outputs[name], US[SOLVER.outputs[name]])
        for name, value in found.values.items()
    }


def plastic_depth(found):
    return found["total_depth"] - found["sagging_plastic_axis"]


def inertia(found, stage, depth):
    return depth / (1 / found[f"sagging_compression_{stage}"] + 1 / found[f"sagging_tension_{stage}"])


def test_the_cover_plated_beam_of_the_evaluation_manual_s_example_a1_as_recalled():
    beam = {"section": "W33x130", "cover_plate": {"width": "10.5 in", "thickness": "0.625 in"}}
    beam |= {"yield_strength": "36 ksi", "modular_ratio": 9.2}
    found = properties(beam, 7.25, slab_width=88, deck_strength=3)
    moduli = [found[f"sagging_tension_{stage}"] for stage in ("steel", "long_term", "short_term")]
    assert moduli == approx([563.7, 725, 793], rel=0.005)
    assert inertia(found, "steel", 33.725) == approx(8293, rel=0.005)
    assert (plastic_depth(found), found["sagging_plastic_moment"]) == approx((7.13, 3030.1), rel=0.005)


# Each publication was seen only as a public program's tests quote it.
NHI = plates((14, 0.625), (54, 0.5), (14, 0.875)) | {"haunch": "2.875 in"}
CALTRANS = plates((18, 1), (78, 0.625), (18, 1.75)) | {"haunch": "3.125 in"}
HANDBOOK = plates((14, 0.75), (42, 0.4375), (16, 1.25)) | {"haunch": "1.25 in"}


@pytest.mark.parametrize(
    ("girder", "slab", "width", "strength", "depth", "moment"),
    [
        pytest.param(NHI, 8, 103, 4, 6.85, 7419, id="FHWA NHI-04-041"),
        pytest.param(CALTRANS, 9.125, 144, 3.6, 12.75, 21203, id="Caltrans Bridge Design Practice 6.2"),
        pytest.param(HANDBOOK, 8, 96, 4, 7.49, 6418, id="FHWA Steel Bridge Design Handbook 2A"),
    ],
)
def test_published_plastic_moments(girder, slab, width, strength, depth, moment):
    found = properties(girder, slab, slab_width=width, deck_strength=strength)
    assert (plastic_depth(found), found["sagging_plastic_moment"]) == approx((depth, moment), rel=0.001)


def test_published_second_moments_of_area():
    nhi = properties(NHI, slab_width=103, deck_strength=4)
    stages = [inertia(nhi, stage, 55.5) for stage in ("steel", "long_term", "short_term")]
    assert stages == approx([22114.8, 48998.7, 66340.3], rel=1e-4)
    handbook = properties(HANDBOOK, slab_width=96, deck_strength=4)
    assert inertia(handbook, "steel", 44) == approx(15969, rel=1e-4)


def fibres(*rectangles):
    """Heights and areas of thin slices of (width, bottom, top)."""
    cuts = [np.linspace(bottom, top, 2001) for _, bottom, top in rectangles]
    areas = [np.diff(edges) * width for edges, (width, _, _) in zip(cuts, rectangles, strict=True)]
    return np.concatenate([(edges[1:] + edges[:-1]) / 2 for edges in cuts]), np.concatenate(areas)


def elastic_by_fibres(heights, areas):
    centroid = np.average(heights, weights=areas)
    return centroid, np.sum(areas * (heights - centroid) ** 2)


def plastic_by_fibres(heights, forces_above, forces_below):
    """The upper-bound theorem: the true axis is the one about which the work of a unit rotation is least."""
    order = np.argsort(heights)
    y, above, below = heights[order], forces_above[order], forces_below[order]
    work = y * np.cumsum(below) - np.cumsum(below * y)
    work += np.cumsum((above * y)[::-1])[::-1] - y * np.cumsum(above[::-1])[::-1]
    return work.min() / 12, y[work.argmin()]


@pytest.mark.parametrize("seed", range(25))
def test_any_section_agrees_with_an_integration_over_fibres(seed):
    pick = random.Random(seed).uniform
    top, bottom, cover = ((pick(10, 24), pick(0.6, 2.5)) for _ in range(3))
    web, slab, width, haunch, bars = (
        (pick(20, 90), pick(0.4, 0.9)),
        pick(6, 10),
        pick(20, 140),
        pick(0, 4),
        pick(1, 15),
    )
    girder = plates(top, web, bottom) | {"haunch": f"{haunch} in"}
    girder["cover_plate"] = {"width": f"{cover[0]} in", "thickness": f"{cover[1]} in"}
    deck = {"slab_width": width, "deck_strength": 4, "bar_area": bars, "bar_depth": 3, "bar_strength": 60}
    found = properties(girder, slab, **deck)

    edges = np.cumsum([0, cover[1], bottom[1], web[0], top[1], haunch, slab])
    widths = cover[0], bottom[0], web[1], top[0]
    y, steel = fibres(*zip(widths, edges[:4], edges[1:5], strict=True))
    y_slab, concrete = fibres((width, edges[5], edges[6]))
    with_slab, with_bars = np.append(y, y_slab), np.append(y, edges[6] - 3)
    for name, (heights, areas) in {
        "sagging_{}_steel": (y, steel),
        "sagging_{}_long_term": (with_slab, np.append(steel, concrete / 24)),
        "sagging_{}_short_term": (with_slab, np.append(steel, concrete / 8)),
        "hogging_{}_short_term": (with_bars, np.append(steel, bars)),
    }.items():
        centroid, second_moment = elastic_by_fibres(heights, areas)
        flanges = ("tension", "compression") if name.startswith("sagging") else ("compression", "tension")
        levers = [second_moment / found[name.format(flange)] for flange in flanges]
        assert levers == approx([centroid, abs(edges[4] - centroid)], rel=1e-5)
    assert found["hogging_elastic_web"] == approx(centroid - edges[2], rel=1e-5)

    crushing, yielding = np.append(50 * steel, 3.4 * concrete), np.append(50 * steel, 0 * concrete)
    moment, axis = plastic_by_fibres(with_slab, crushing, yielding)
    assert found["sagging_plastic_moment"] == approx(moment, rel=1e-5)
    assert found["sagging_plastic_web"] == approx(np.clip(edges[3] - axis, 0, web[0]), abs=0.05)
    both_ways = np.append(50 * steel, 60 * bars)
    moment, axis = plastic_by_fibres(with_bars, both_ways, both_ways)
    assert found["hogging_plastic_moment"] == approx(moment, rel=1e-5)
    assert found["hogging_plastic_web"] == approx(np.clip(axis - edges[2], 0, web[0]), abs=0.05)


def test_a_rolled_shape_has_its_listed_modulus_and_a_little_less_than_its_listed_plastic_one():
    # AISC lists S = 406 in³ and Z = 467 in³ for a W33x130.
    found = properties({"section": "W33x130", "composite": False})
    assert found["sagging_tension_short_term"] == approx(406, rel=0.002)
    assert 0.98 * 467 < found["hogging_plastic_moment"] * 12 / 50 < 467


def test_a_stated_inertia_counts_for_no_more_than_the_plates_have():
    bare = plates((10, 0.75), (25.5, 0.5), (10, 0.75)) | {"composite": False}
    assert properties(bare | {"inertia": "3400 in^4"})["sagging_tension_steel"] == approx(242.6, abs=0.1)
    assert properties(bare | {"inertia": "3200 in^4"})["sagging_tension_steel"] == approx(3200 / 13.5)


def test_a_girder_is_composite_only_where_that_is_stated():
    with pytest.raises(MissingFieldsError) as raised:
        properties(NHI | {"composite": None}, slab_width=103, deck_strength=4)
    assert set(raised.value.paths) == {"bridge.girders.composite"}


def test_bars_below_the_slab_are_declined():
    with pytest.raises(SolverDeclinesError, match="below the slab"):
        properties(NHI, slab_width=103, deck_strength=4, bar_area=8, bar_depth=50, bar_strength=60)
