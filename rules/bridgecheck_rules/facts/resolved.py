"""Every fact that the bridge model resolves, and those that concern the whole bridge."""

from collections.abc import Mapping
from dataclasses import replace

from bridgecheck_rules.facts.across import ACROSS_FACTS, spacing_variation
from bridgecheck_rules.facts.along import ALONG_FACTS, changes_section
from bridgecheck_rules.facts.fact import Fact
from bridgecheck_rules.facts.resolving import ACROSS, EDGE_LOAD, WHOLE, Found, fact_like, record_like
from bridgecheck_rules.facts.supports import SUPPORTS_FACTS
from bridgecheck_rules.facts.typed import REGULAR_AS_RELEASED, TYPED_FACTS
from bridgecheck_rules.model import beam_line, dead_loads
from bridgecheck_rules.model.bridge import BridgeModel
from bridgecheck_rules.model.girder_lines import girder_lines
from bridgecheck_rules.model.girder_section import GIRDERS
from bridgecheck_rules.model.girders import SECTION_FIELDS, SEGMENTS
from bridgecheck_rules.model.loading import submitted_vehicle
from bridgecheck_rules.model.quantity import derive, first, resting_on
from bridgecheck_rules.model.structure import STRUCTURE_FIELDS, SolverChoice, structure
from bridgecheck_rules.submission import Submission
from bridgecheck_rules.submission.model import SOLVERS


def _regular(model: BridgeModel) -> Found:
    """As release 0.1 meant it, so that a set with no limits of its own on these features passes none."""
    uneven, changes = spacing_variation(model), changes_section(model)
    features = [one for one in (model.supports.radius, uneven, changes) if one.value]
    stated = model.typed("bridge.regular")
    return resting_on(False, (*features, stated)) if features else stated


def _hb_units(model: BridgeModel) -> Found:
    """A vehicle's name, such as HB-30, may hold them."""
    vehicle = submitted_vehicle(model.submission.loading, model.fleet)
    family = None if isinstance(vehicle, tuple) else vehicle.family
    size = family.size if family and family.sized_by == "hb_units" else None
    return first(model.typed("loading.hb_units"), resting_on(size, [model.typed("loading.vehicle")]))


def method_checked(submission: Submission) -> str:
    """With no refined analysis any design is held to the formulas, and must answer their questions."""
    if not submission.design:
        return "none"
    return "simplified" if submission.analysis == "simplified" else submission.design.method


def _simple_spans(model: BridgeModel) -> Found:
    joined = beam_line.beam_line(model.supports, model.across, model.along)
    return derive(lambda line: replace(line, continuous=False), joined)


RESOLVED_FACTS: Mapping[str, Fact] = {
    **SUPPORTS_FACTS,
    **ACROSS_FACTS,
    **ALONG_FACTS,
    "bridge.regular": fact_like(
        "bridge.regular",
        ("bridge.regular", "bridge.radius", f"{GIRDERS}spacings", SEGMENTS),
        _regular,
        means=REGULAR_AS_RELEASED,
    ),
    "bridge.otherwise_regular": TYPED_FACTS["bridge.regular"],
    "bridge.surfacing_weight": fact_like(
        "bridge.deck.wearing_surface",
        ("bridge.deck.wearing_surface",),
        lambda model: dead_loads.surfacing_weight(model.across),
        means="ordinary weight of the wearing surface",
        unit="kN/m^2",
        range=None,
    ),
    "bridge.deck_weight": fact_like(
        EDGE_LOAD,
        WHOLE,
        lambda model: dead_loads.deck_weight(model.across, model.along),
        means="least weight of the whole deck",
        range=None,
    ),
    "bridge.deck_rigidity": fact_like(
        f"{GIRDERS}inertia",
        WHOLE,
        lambda model: beam_line.deck_rigidity(model.across, model.along),
        means="EI of the whole cross-section at the first support",
        unit="kN*m^2",
        range=None,
    ),
    "loading.hb_units": fact_like("loading.hb_units", TYPED_FACTS["loading.truck"].fields, _hb_units),
    "design.method": replace(
        TYPED_FACTS["design.method"],
        read=lambda model: method_checked(model.submission),
        fields=("design.method", "analysis"),
    ),
    "model.beam_line": record_like(
        "bridge.spans",
        WHOLE,
        lambda model: beam_line.beam_line(model.supports, model.across, model.along),
        "the bridge as one beam",
    ),
    "model.girder_lines": record_like(
        "bridge.spans",
        WHOLE,
        lambda model: girder_lines(model.supports, model.across, model.along),
        "the girders that are checked one by one",
    ),
    "model.simple_spans": record_like(
        "bridge.spans", WHOLE, _simple_spans, "the bridge's spans before they are joined"
    ),
    "model.structure": record_like(
        "bridge.type",
        tuple(dict.fromkeys((*ACROSS, *SECTION_FIELDS, *STRUCTURE_FIELDS))),
        lambda model: structure(model.across, model.materials),
        "materials, bearings, voids and weights",
    ),
    "model.solver_choice": Fact(
        lambda model: SolverChoice(model.submission.solver, model.policy.solvers, model.is_close_call),
        "solver",
        ("solver",),
        "solver asked for",
    ),
    "solver": Fact(
        lambda model: model.submission.solver, "solver", ("solver",), "solver asked for", choices=SOLVERS
    ),
    "inputs_stated": Fact(
        lambda model: tuple(sorted(model.submission.inputs)), "inputs", ("inputs",), "inputs that are stated"
    ),
}
