"""One run of the shell: the grillage's factors, what only a shell gives, and how far to trust them."""

import functools
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any

from bridgecheck_rules.places import Place, in_span
from bridgecheck_rules.solver import SolverDeclinesError, SolverResult
from bridgecheck_worker.solver_calls.grillage.factors import TRANSVERSE_STEEL, slab_assumptions
from bridgecheck_worker.solver_calls.grillage.layout import Unit
from bridgecheck_worker.solver_calls.grillage.record import (
    UPLIFT,
    Run,
    by_place,
    record,
    with_wheels_shown,
    worst_of,
)
from bridgecheck_worker.solver_calls.grillage.traffic import Placement, placement_on
from bridgecheck_worker.solver_calls.shell import curved, questions
from bridgecheck_worker.solver_calls.shell.describing import Deck, assumptions
from bridgecheck_worker.solver_calls.shell.effects import Effect, Loading, effects
from bridgecheck_worker.solver_calls.shell.outputs import LIVE_SHEARS, LOADING_INPUTS, WEIGHED
from bridgecheck_worker.solver_calls.shell.picture import deck_mesh
from bridgecheck_worker.solver_calls.shell.stages import with_stages
from bridgecheck_worker.solver_calls.shell.weights import Weights, weights
from bridgecheck_worker.solvers.shell.factors import Distribution
from bridgecheck_worker.solvers.shell.modes import Mode, first_vertical, lowest_modes
from bridgecheck_worker.solvers.traffic.lanes import DEAD, LiveLoad

MODES_LISTED = 3


@dataclass(frozen=True)
class Solved:
    """One model of one run of spans."""

    unit: Unit
    distribution: Distribution
    run: Run
    weights: Weights
    modes: list[Mode]


def analyse(deck: Deck, most_mesh_error: float, inputs: Mapping[str, Any]) -> SolverResult:
    if not inputs["regular"]:
        raise SolverDeclinesError(
            "The shell models a deck of constant width with parallel girders on line supports. It confirms "
            "nothing about a flared or otherwise irregular one."
        )
    if (material := inputs.get("deck_material", "concrete")) != "concrete":
        raise SolverDeclinesError(f"The shell models a concrete deck, not one of {material}.")
    loading = Loading(**{name: inputs[name] for name in LOADING_INPUTS if name in inputs})
    loading = replace(loading, lifting_factors=tuple(loading.lifting_factors))
    placement, by_side = placement_on(deck.across, inputs), bool(inputs.get("by_side"))
    return _analysed(deck, placement, loading, inputs.get("edge_strip"), by_side, most_mesh_error)


# A review's refined factors and its flange stresses come from two calls, which share this run.
@functools.lru_cache(maxsize=4)
def _analysed(
    deck: Deck,
    placement: Placement,
    loading: Loading,
    edge_strip: float | None,
    by_side: bool,
    most_mesh_error: float,
) -> SolverResult:
    solved = list(_solved(deck, placement, edge_strip))
    runs, spans = [one.run for one in solved], len(deck.supports.spans)
    result = _factors(deck, solved, placement, edge_strip)
    result = replace(result, by_place=by_place(runs, result.values, spans, by_side=by_side))
    bare = [
        replace(one.run, instead=one.distribution.bare_factors) for one in solved if not deck.is_built_whole
    ]
    result = with_stages(result, deck, by_place(bare, result.values, spans, by_side=by_side))
    if deck.girders and deck.supports.radius:
        result = _on_a_curve(result, deck, solved, loading.in_lanes(placement, deck.across.width), by_side)
    found = [
        effect
        for one in solved
        for effect in effects(deck, one.unit, one.distribution, one.weights, placement, loading)
    ]
    found += _frequencies(solved)
    if not deck.structure.deck_modulus.known:
        found = [one for one in found if not one[0].startswith("deflection")]
    result = _with_effects(result, found, spans)
    values = {**result.values, **_mesh_error(solved)}

    doubts = list(questions.doubts(deck, values, most_mesh_error))
    worst = worst_of(runs)
    shown = next(one for one in solved if one.run is worst[with_wheels_shown(worst)].run)
    return replace(
        result,
        values=values,
        check=f"{result.check} {_mesh_check(values)}",
        assumptions=[*result.assumptions, *loading.assumptions()],
        governing={**result.governing, **_modes_in_words(solved)},
        warnings=[
            *(one for one in result.warnings if one != UPLIFT),
            *questions.warnings(deck, values, doubts),
        ],
        questions=[*doubts, *questions.omissions(deck, values)],
        mesh=deck_mesh(shown.distribution.model, list(result.wheels), shown.unit.start),
        ran="shell",
    )


def _solved(deck: Deck, placement: Placement, edge_strip: float | None) -> Iterator[Solved]:
    bridges = deck.models()
    traffic = placement.traffic(deck.across.width)
    for unit, label, bridge in bridges:
        distribution = Distribution(bridge, traffic, edge_strip=edge_strip)
        model, has_modulus = distribution.model, deck.structure.deck_modulus.known
        carried = weights(deck, model)
        added = carried.whole + model.loads.self_weight() * -1
        modes = lowest_modes(model, MODES_LISTED, added) if has_modulus else []
        run = Run(distribution, label, unit.first_span, unit.start, unit.repeats)
        yield Solved(unit, distribution, run, carried, modes)


def _on_a_curve(
    result: SolverResult, deck: Deck, solved: list[Solved], live: list[LiveLoad], by_side: bool
) -> SolverResult:
    runs = [
        replace(
            one.run,
            instead=[
                *curved.weighed(deck, one.distribution, one.weights),
                *curved.live_shears(one.distribution, live),
            ],
        )
        for one in solved
    ]
    names = WEIGHED | LIVE_SHEARS
    found = by_place(runs, names.keys() & result.values, len(deck.supports.spans), by_side=by_side)
    places = {names[name]: found[name] for name in names if name in found}
    values = {name: max(size or 0.0 for size in sizes.values()) for name, sizes in places.items()}
    return replace(result, values={**result.values, **values}, by_place={**result.by_place, **places})


def _factors(
    deck: Deck, solved: list[Solved], placement: Placement, edge_strip: float | None
) -> SolverResult:
    bridges = [one.distribution.model.bridge for one in solved if one.unit is solved[0].unit]
    notes = [*assumptions(bridges, deck.structure), *placement.assumptions(deck.across.width)]
    if deck.girders:
        notes.append(f"A dead-load factor is for an equal line load on each girder. {_stages(deck, solved)}")
    else:
        notes += slab_assumptions(deck.thickness, edge_strip)
    radius = deck.supports.radius
    curve = f", curved to a radius of {abs(radius):.4g} m" if radius else ""
    members = f"{len(deck.across.girders)} girders or webs" if deck.girders else "a slab"
    unknowns = max(one.distribution.model.unknowns for one in solved)
    return record(
        [one.run for one in solved],
        *(("girder", "") if deck.girders else ("strip", "1/m")),
        model=f"Shell model of {members}{curve}, with {unknowns:,} unknowns; loaded by influence surfaces.",
        assumptions=notes,
        warnings=[]
        if deck.girders
        else [text for skew, text in TRANSVERSE_STEEL.items() if deck.largest_skew > skew],
        other_values={},
    )


def _stages(deck: Deck, solved: list[Solved]) -> str:
    if deck.is_built_whole:
        return "It all acts on the finished deck."
    if all(one.distribution.bare_factors for one in solved):
        return "A staged one is the greater on the bare girders and on the finished deck."
    return "The bare girders cannot be modelled, so a staged one is the finished deck's, and at least 1."


def _frequencies(solved: list[Solved]) -> Iterator[Effect]:
    for one in solved:
        for first in (one.unit.first_span, *one.unit.repeats) if one.modes else ():
            for span in range(len(one.unit.spans)):
                yield "frequency", in_span(first + span + 1), first_vertical(one.modes).frequency


def _with_effects(result: SolverResult, found: list[Effect], spans: int) -> SolverResult:
    """Of several models the greatest force stands, and the lowest frequency."""
    values, places = dict(result.values), dict[str, dict[Place, float | None]]()
    for name, place, size in found:
        worse = min if name == "frequency" else max
        values[name] = worse(values.get(name, size), size)
        if place:
            blank = () if name.endswith("_pier") else map(in_span, range(1, spans + 1))
            own = places.setdefault(name, dict.fromkeys(blank))
            known = own.get(place)
            own[place] = size if known is None else worse(known, size)
    return replace(result, values=values, by_place={**result.by_place, **places})


def _mesh_error(solved: list[Solved]) -> dict[str, float]:
    """The greatest among the governing factors. A bridge that allows only the coarsest mesh has none."""
    owners = {id(one.run): one.distribution for one in solved}
    errors = [
        owners[id(one.run)].mesh_error(one.factors, one.member)
        if one.factors.state == DEAD
        else one.run.governing(one.factors, one.member).mesh_error
        for one in worst_of([one.run for one in solved]).values()
    ]
    # Rounded, so that noise does not change the record from one machine to the next.
    return {} if None in errors else {"mesh_error": round(max(one or 0.0 for one in errors), 4)}


def _mesh_check(values: Mapping[str, float]) -> str:
    if "mesh_error" not in values:
        return "The bridge is so large that only the coarsest mesh was solved, so its error is not known."
    change = values["mesh_error"]
    return f"The factors change by up to {change:.1%} on a mesh half as fine, which is taken as their error."


def _modes_in_words(solved: list[Solved]) -> dict[str, str]:
    if not solved[0].modes:
        return {}
    modes = min((one.modes for one in solved), key=lambda found: first_vertical(found).frequency)
    listed = ", ".join(f"{one.frequency:.3g} Hz ({one.vertical_share:.0%} vertical)" for one in modes)
    return {"frequency": f"the first mode that is mostly vertical, among the lowest: {listed}"}
