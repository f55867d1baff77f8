"""`load_ratio`: bounds on the ratio of a rated load's effects to a truck's, for a screen of an inventory."""

from bridgecheck_rules.solver import Solver, SolverResult
from bridgecheck_rules.vehicles import LoadModel, Vehicle
from bridgecheck_worker.solver_calls.beam_line.cases import Choices, load_cases
from bridgecheck_worker.solvers.beam_line.ratios import least_ratio_on_any_beam, simple_span_ratios


def load_ratio(
    *,
    lightest: LoadModel,
    heaviest: LoadModel,
    least_lane_share: float,
    greatest_lane_share: float,
    rated_vehicle: Vehicle,
    model: LoadModel,
    allowance: float,
    any_beam: bool,
    shortest: float,
    longest: float,
    vehicle: Vehicle | None = None,
) -> SolverResult:
    """`lightest` and `heaviest` are the least and the most that the recorded rating may have been for."""
    light = load_cases(lightest, Choices(rated_vehicle, allowance, uniform_factor=least_lane_share), any_beam)
    heavy = load_cases(
        heaviest, Choices(rated_vehicle, allowance, uniform_factor=greatest_lane_share), any_beam
    )
    load = load_cases(model, Choices(vehicle, allowance), any_beam)
    alike = "Both loads take the same distribution factor, and the same dynamic allowance on their axles."
    if any_beam:
        return SolverResult(
            values={"least": least_ratio_on_any_beam(light, load)},
            model="Any influence line, and so any spans, continuity and stiffness.",
            check="The placings of the rated load were added up, and cover every axle and any lane load.",
            assumptions=[alike, "The rating left off the axles that relieve. There is no upper bound."],
        )
    least, greatest = simple_span_ratios(light, load, shortest, longest)
    if heavy != light:
        _, greatest = simple_span_ratios(heavy, load, shortest, longest)
    lengths = f"A simple span of {longest:.4g} m"
    if shortest < longest:
        lengths = f"Simple spans from {shortest:.4g} to {longest:.4g} m, in steps of 2%"
    return SolverResult(
        values={"least": least, "greatest": greatest},
        model=f"{lengths}, with moment and shear at every fortieth point.",
        check="Each axle was stood on each section, going both ways.",
        assumptions=[alike],
    )


SOLVERS = (
    Solver(
        name="load_ratio",
        version="1",
        summary="The least and greatest ratio of a rated load's moment or shear to a truck's.",
        inputs=dict.fromkeys(("lightest", "heaviest", "rated_vehicle", "model", "vehicle"), "")
        | dict.fromkeys(("least_lane_share", "greatest_lane_share", "allowance", "any_beam"), "")
        | {"shortest": "m", "longest": "m"},
        optional=frozenset({"vehicle"}),
        outputs={"least": "", "greatest": ""},
        run=load_ratio,
    ),
)
