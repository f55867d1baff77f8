"""The bounds on a ratio of load effects, against exact envelopes at other sections and lengths."""

import random

import numpy as np
import pytest

from bridgecheck_rules.catalogue import load_catalogue
from bridgecheck_worker.solver_calls.beam_line.cases import Choices, load_cases
from bridgecheck_worker.solvers.beam_line import Beam, LoadCase, Train
from bridgecheck_worker.solvers.beam_line.beam import Stretch
from bridgecheck_worker.solvers.beam_line.envelope import SectionLines
from bridgecheck_worker.solvers.beam_line.ratios import least_ratio_on_any_beam, simple_span_ratios

MARGIN = 0.003


def load(model, vehicle=None):
    fleet = load_catalogue()["nbi-load-screen"].fleet
    return load_cases(fleet.load_model(model), Choices(vehicle and fleet.vehicle(vehicle), 0.33), True)


def trucks(rng):
    count = rng.randint(2, 9)
    gaps = [rng.choice([1.2192, 1.4, rng.uniform(1, 11)]) for _ in range(count - 1)]
    train = Train(tuple(rng.uniform(50, 160) for _ in range(count)), tuple((gap, gap) for gap in gaps))
    named = rng.sample(["Type 3", "Type 3S2", "Type 3-3", "SU4", "SU5", "SU6", "SU7", "EV2", "EV3"], 2)
    return [(LoadCase("permit", train),), load("NRL"), *(load("Rating truck", name) for name in named)]


def test_one_axle_on_a_simple_span_has_the_ratio_of_the_axles():
    heavy, light = ((LoadCase("axle", Train((weight,))),) for weight in (150.0, 100.0))
    assert simple_span_ratios(heavy, light, 0, 30) == pytest.approx((1.5, 1.5))


@pytest.mark.parametrize("seed", range(6))
def test_any_section_of_any_shorter_simple_span_lies_within_the_bounds(seed):
    rng = random.Random(seed)
    longest = rng.uniform(6, 60)
    span, reference = rng.uniform(2, longest), rng.choice([load("HL-93"), load("Rating truck", "HS20")])
    lines = SectionLines(Beam([span]), np.zeros(50, dtype=int), np.linspace(0.001, 0.5, 50) * span)
    sagging_and_shear = np.r_[0:50, 100:150]
    for truck in trucks(rng):
        ratios = (
            lines.worst(reference).values[sagging_and_shear] / lines.worst(truck).values[sagging_and_shear]
        )
        for least, greatest in (
            simple_span_ratios(reference, truck, *ends) for ends in ((0, longest), (span, span))
        ):
            assert least * (1 - MARGIN) <= ratios.min() <= ratios.max() <= greatest * (1 + MARGIN)


@pytest.mark.parametrize("seed", range(6))
def test_no_section_of_any_continuous_beam_is_below_the_bound(seed):
    rng = random.Random(seed)
    spans = [rng.choice([rng.uniform(1, 8), rng.uniform(5, 60)]) for _ in range(rng.randint(2, 4))]
    halves = ((0, 0.3), (0.3, 1))
    stretches = [Stretch(span, *half, rng.uniform(0.3, 3)) for span in range(len(spans)) for half in halves]
    beam = Beam(spans, stretches)
    span = np.repeat(np.arange(len(spans)), 9)
    lines = SectionLines(
        beam, span, beam.supports[span] + np.tile(np.linspace(0, 1, 9), len(spans)) * beam.spans[span]
    )
    reference = lines.worst(load("HL-93")).values
    for truck in (*trucks(rng), load("Lane-type")):
        least = least_ratio_on_any_beam(load("HL-93"), truck)
        assert (least * lines.worst(truck).values <= reference + 1e-3).all()
