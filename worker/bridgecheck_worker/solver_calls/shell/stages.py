"""A member's dead-load factor in whichever stage of construction is worse."""

from collections.abc import Mapping
from dataclasses import replace

from bridgecheck_rules.places import Place
from bridgecheck_rules.solver import SolverResult
from bridgecheck_worker.solver_calls.grillage.record import output_units
from bridgecheck_worker.solver_calls.shell.describing import Deck

ByPlace = Mapping[str, Mapping[Place, float | None]]

STAGED = {name: name.replace("_dead", "_staged") for name in output_units("") if "_dead" in name}


def with_stages(result: SolverResult, deck: Deck, bare: ByPlace | None = None) -> SolverResult:
    """`bare` has the factors of the girders alone. Without it, each bare girder carries its own load."""
    by_place, values = dict(result.by_place), dict(result.values)
    for finished, staged in STAGED.items():
        if finished not in values:
            continue
        first = (bare or {}).get(finished, {})
        by_place[staged] = {
            place: factor if factor is None or deck.is_built_whole else max(factor, first.get(place) or 1.0)
            for place, factor in by_place[finished].items()
        }
        values[staged] = max(factor or 0.0 for factor in by_place[staged].values())
    return replace(result, values=values, by_place=by_place)
