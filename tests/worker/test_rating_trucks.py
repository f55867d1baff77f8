"""The rating trucks' data, against an independent calculation from their published axles."""

import pytest
from pytest import approx

from bridgecheck_rules.solver import SolverDeclinesError
from tests.support.beam_lines import FLEET, FOOT, KIP, KIP_FOOT, lane_run, vehicle_run

# US tons, and then the greatest moment (kip ft) and end shear (kip) on simple spans of 20, 50 and 120 ft.
TRUCKS = {
    "Type 3": (25, (137.7, 31.4), (474.0, 42.56), (1347, 46.9)),
    "Type 3S2": (36, (125.6, 30.4), (441.7, 45.2), (1690, 60.83)),
    "Type 3-3": (40, (113.4, 25.2), (398.5, 42.72), (1743, 64.07)),
    "SU4": (27, (160.4, 36.6), (542.6, 47.04), (1487, 51.1)),
    "SU5": (31, (168.2, 38.6), (589.8, 52.16), (1672, 57.9)),
    "SU6": (34.75, (176.3, 38.6), (653.4, 54.96), (1868, 63.44)),
    "SU7": (38.75, (176.3, 38.6), (703.6, 57.4), (2060, 69.12)),
    "NRL": (40, (176.3, 40.2), (737.3, 57.92), (2137, 70.8)),
    "EV2": (28.75, (167.5, 39.5), (550.0, 50.3), (1550, 54.5)),
    "EV3": (43, (251.1, 57.0), (836.2, 74.4), (2339, 81.17)),
}
TWO_SPANS = (100 * FOOT, 100 * FOOT)


@pytest.mark.parametrize("name", TRUCKS)
def test_weight_and_forces_on_simple_spans(name):
    tons, *forces = TRUCKS[name]
    assert sum(FLEET.vehicle(name).axles) == approx(2 * tons * KIP)
    for span, expected in zip((20, 50, 120), forces, strict=True):
        values = vehicle_run(name, span * FOOT).values
        assert (values["moment"] / KIP_FOOT, values["shear_end"] / KIP) == approx(expected, rel=0.002)


@pytest.mark.parametrize(
    ("name", "hogging"), [("Type 3", 621.7), ("Type 3S2", 828.0), ("Type 3-3", 864.9), ("SU7", 957.3)]
)
def test_hogging_with_the_dynamic_allowance(name, hogging):
    run = lane_run("Rating truck", *TWO_SPANS, vehicle=FLEET.vehicle(name))
    assert run.values["moment_pier"] / KIP_FOOT == approx(hogging, rel=0.002)


@pytest.mark.parametrize("model", ["Lane-type", "Lane-type pair"])
def test_the_lane_type_load_at_a_pier(model):
    assert lane_run(model, *TWO_SPANS).values["moment_pier"] / KIP_FOOT == approx(1535, rel=0.002)


def test_the_lane_type_load_passes_the_whole_truck_on_a_long_span():
    truck = lane_run("Rating truck", 240 * FOOT, vehicle=FLEET.vehicle("Type 3-3"))
    moments = [run.values["moment"] / KIP_FOOT for run in (lane_run("Lane-type", 240 * FOOT), truck)]
    assert moments == approx([5570, 5506], rel=0.002)


def test_a_load_for_piers_alone_is_declined_on_a_simple_span():
    with pytest.raises(SolverDeclinesError, match="only continuous spans"):
        lane_run("Lane-type pair", 60 * FOOT)
