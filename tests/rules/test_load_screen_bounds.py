"""A truck's true rating factor lies between the screen's bounds. BRIDGES=10 in the environment tries more."""

import os

import pytest

from bridgecheck_rules import units
from tests.support.designs import assessed
from tests.support.rated_bridges import KINDS, rated_bridge

TRUCKS = ("type_3", "type_3s2", "type_3_3", "su4", "su5", "su6", "su7", "nrl", "ev2", "ev3")
MATERIALS = {"steel": "steel", "tee": "concrete", "slab": "concrete", "prestressed": "prestressed_concrete"}

# AASHTOWare BrR's operating factors by LFR for a 45.5 ft span of the Colorado DOT, on which HS20 has 1.543.
# They are as a third party's tests quote them. The trucks are axles in kip and gaps in ft.
BRR = {"su4": 1.732, "su5": 1.614, "su6": 1.451, "su7": 1.350, "nrl": 1.287, "ev2": 1.754, "ev3": 1.130}
COLORADO = [
    ([14, 20, 20], [13.5, 4], 1.734),
    ([27, 25, 25, 25, 25, 21.68, 21.68, 21.68], [14, 4, 12, 4, 35, 4, 4], 1.038),
    ([25, 25, 25, 25], [4, 12, 4], 1.128),
]


def numbers(submission):
    return {name: value for name, (value, _) in assessed(submission).values.items()}


def screened(bridge, method, factor, permit):
    inputs = {
        "nbi_status": "A",
        "nbi_operating_method": method,
        "nbi_operating_rating": f"{min(32.4 * factor, 99.9)} t",
    }
    truck = {name: permit[name] for name in ("axles", "axle_gaps")}
    return numbers(
        {"rule_sets": ["nbi-load-screen"], "bridge": bridge, "inputs": inputs, "rating": {"permit": truck}}
    )


@pytest.mark.parametrize(("axles", "gaps", "factor"), COLORADO)
def test_brrs_factors_lie_within_the_bounds(axles, gaps, factor):
    bridge = {"type": "slab_on_girder", "spans": ["45.5 ft"], "girders": {"material": "prestressed_concrete"}}
    permit = {"axles": [f"{one} kip" for one in axles], "axle_gaps": [f"{one} ft" for one in gaps]}
    bounds = screened(bridge, "1", 1.543, permit)
    for truck, true in (BRR | {"permit": factor}).items():
        low, high = bounds[f"rating.{truck}.low"], bounds[f"rating.{truck}.high"]
        assert low <= true <= high < 1.5 * low, truck


def compared(kind, layout, number):
    """Each truck's lower bound, full rating and upper bound, from no more than an inventory would hold."""
    submission = rated_bridge(kind, layout, number)
    full, bridge = numbers(submission), submission["bridge"]
    longest = max(units.split_quantity(one)[0] for one in bridge["spans"])
    record = {"type": bridge["type"], "max_span": f"{longest} ft", "span_count": len(bridge["spans"])}
    record |= {"continuous": bridge["continuous"], "girders": {"material": MATERIALS[kind]}}
    bounds = screened(record, "8", full["rating.operating"], submission["rating"]["permit"])
    loads = [*TRUCKS, *(one for one in ("lane_type", "permit") if f"rating.{one}" in full)]
    return {
        one: (
            bounds[f"rating.{one}.low"],
            full[f"rating.{one}"],
            bounds.get(f"rating.{one}.high", float("inf")),
        )
        for one in loads
    }


@pytest.mark.parametrize("number", range(int(os.environ.get("BRIDGES", 1))))
@pytest.mark.parametrize(
    ("kind", "layout"),
    [*((kind, one) for kind in KINDS for one in ("one", "continuous")), ("tee", "simple"), ("slab", "one")],
)
def test_a_full_rating_lies_within_the_bounds(kind, layout, number):
    for truck, (low, true, high) in compared(kind, layout, number).items():
        assert low <= true <= high, truck
