"""From solved decks to a run's record: the governing factors, where they arise, and the check."""

import itertools
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from bridgecheck_rules.places import Place, at_pier, in_span, joined, on_side
from bridgecheck_rules.review import Plot, Series, Wheel
from bridgecheck_rules.solver import SolverResult
from bridgecheck_worker.solvers.traffic.factors import Factors, Governing, Shares
from bridgecheck_worker.solvers.traffic.lanes import DEAD

STATES = {"uls": "strength", "fls": "fatigue", DEAD: "dead load"}
MEMBERS = {"moment": ("interior", "exterior"), "shear": ("interior", "exterior", "acute")}
UPLIFT = (
    "Under dead load alone a bearing is in tension, so it may lift off. The grillage holds every "
    "bearing down, so its results stand only if the bridge does too."
)
TORQUE = (
    "The boxes' torque is not in their shear factors. With it, the worst web is sheared as by {:.2f} lanes "
    "on its box, so the boxes must be designed for shear and torsion together."
)
WEB_SHEAR = "web_shear"
WHEELS_SHOWN = ("moment_interior_uls", "moment_exterior_uls")


@dataclass(frozen=True)
class Run:
    """One model. `label` tells it from the others of the same call. `repeats` are spans just like it.

    `instead` are factors to record in place of the distribution's own.
    """

    distribution: Shares
    label: str = ""
    first_span: int = 0
    start: float = 0.0
    repeats: tuple[int, ...] = ()
    instead: Sequence[Factors] | None = None
    _solved: dict[tuple[Factors, int], Governing] = field(default_factory=dict, repr=False)

    def governing(self, factors: Factors, member: int) -> Governing:
        if (factors, member) not in self._solved:
            self._solved[factors, member] = self.distribution.governing(factors, member)
        return self._solved[factors, member]


@dataclass(frozen=True)
class Candidate:
    run: Run
    factors: Factors
    member: int

    @property
    def value(self) -> float:
        return abs(float(self.factors.values[self.member]))


def output_units(live_unit: str) -> dict[str, str]:
    return {
        f"{effect}_{member}_{state}{pier}": "" if state == DEAD else live_unit
        for effect, members in MEMBERS.items()
        for member, state, pier in itertools.product(members, STATES, ("", "_pier"))
    }


def worst_of(runs: Sequence[Run]) -> dict[str, Candidate]:
    worst: dict[str, Candidate] = {}
    for name, candidate in _candidates(runs):
        # Of mirror-image members the first is reported, whatever the rounding.
        if name not in worst or candidate.value > worst[name].value * (1 + 1e-6):
            worst[name] = candidate
    return worst


def with_wheels_shown(worst: Mapping[str, Candidate]) -> str:
    return max((name for name in WHEELS_SHOWN if name in worst), key=lambda name: worst[name].value)


def record(
    runs: Sequence[Run],
    noun: str,
    unit: str,
    model: str,
    assumptions: list[str],
    warnings: list[str],
    other_values: Mapping[str, float],
    withheld: Collection[str] = (),
) -> SolverResult:
    worst = {name: found for name, found in worst_of(runs).items() if name not in withheld}
    solved = {
        name: found.run.governing(found.factors, found.member)
        for name, found in worst.items()
        if found.factors.state != DEAD
    }
    shown = with_wheels_shown(worst)
    wheels = solved[shown].wheels
    positions = {name: _position(found, noun, solved.get(name)) for name, found in worst.items()}
    positions[shown] += "; these are the wheels shown"
    if WEB_SHEAR in worst:
        warnings = [*warnings, TORQUE.format(worst[WEB_SHEAR].value)]
    return SolverResult(
        values={**{name: found.value for name, found in worst.items()}, **other_values},
        model=model,
        check=(
            "Each governing set of wheels was solved again as a load case. The reactions balance it in force "
            f"and both moments to within {_power_above(max(s.unbalance for s in solved.values()))}, and its "
            f"force is within {max(0.001, *(s.mismatch for s in solved.values())):.1%} of the searched one."
        ),
        assumptions=assumptions,
        governing=positions,
        plots=list(_plots(runs, noun, unit)),
        wheels=[
            Wheel(x=round(x + worst[shown].run.start, 3), y=round(y, 3), load=round(load, 2))
            for x, y, load in zip(wheels.x.tolist(), wheels.y.tolist(), wheels.loads.tolist(), strict=True)
        ],
        warnings=warnings + ([UPLIFT] if any(run.distribution.lifts() for run in runs) else []),
    )


def by_place(
    runs: Sequence[Run], names: Collection[str], spans: int, *, by_side: bool = False
) -> dict[str, dict[Place, float | None]]:
    """Each of these factors at every place where the beam line has the force that it is a share of."""
    sides = {
        name: (on_side("left"), on_side("right")) if by_side and "_exterior_" in name else ((), ())
        for name in names
        if name in output_units("")
    }
    found = {
        name: dict.fromkeys(joined(place, side) for place in _places_for(name, spans) for side in both)
        for name, both in sides.items()
    }
    for name, candidate in _candidates(runs):
        if name in found:
            left, right = sides[name]
            own = [right if candidate.member else left]
            is_alone = len(candidate.factors.values) == 1
            for along, side in itertools.product(_places_of(candidate), (left, right) if is_alone else own):
                place = joined(along, side)
                found[name][place] = max(found[name][place] or 0.0, candidate.value)
    return found


def _places_for(name: str, spans: int) -> list[Place]:
    if not name.endswith("_pier"):
        return [in_span(span) for span in range(1, spans + 1)]
    if name.startswith("moment"):
        return [at_pier(pier) for pier in range(1, spans)]
    return [joined(at_pier(pier), in_span(span)) for pier in range(1, spans) for span in (pier, pier + 1)]


def _places_of(found: Candidate) -> list[Place]:
    run, place = found.run, found.factors.place
    pier = at_pier(place.support or 0) if place.at_pier(run.distribution.deck) else ()
    if place.span is None:
        return [pier]
    return [joined(pier, in_span(first + place.span + 1)) for first in (run.first_span, *run.repeats)]


def _power_above(unbalance: float) -> str:
    """Coarse, so that rounding noise does not change the record from one machine to the next."""
    return "one part in a million" if unbalance < 1e-6 else "one part in 100,000"


def _candidates(runs: Sequence[Run]) -> Iterator[tuple[str, Candidate]]:
    for run in runs:
        deck = run.distribution.deck
        for factors in run.distribution.factors if run.instead is None else run.instead:
            place, last = factors.place, len(factors.values) - 1
            if place.in_web:
                if factors.state == "uls":
                    yield WEB_SHEAR, Candidate(run, factors, int(factors.values.argmax()))
                continue
            groups = {"interior": range(1, last), "exterior": range(0, last + 1, last or 1)}
            if place.effect == "shear" and (skew := deck.skews[place.support or 0]):
                # The acute corner is the one that reaches further out from the span.
                acute = last if (skew > 0) == place.before else 0
                groups["acute"] = range(acute, acute + 1)
            pier = "_pier" if place.at_pier(deck) else ""
            for group, members in groups.items():
                for member in members:
                    yield f"{place.effect}_{group}_{factors.state}{pier}", Candidate(run, factors, member)


def _position(found: Candidate, noun: str, solved: Governing | None) -> str:
    place, first = found.factors.place, found.run.first_span + 1
    words = [f"{noun} {found.member + 1}"]
    if place.span is not None:
        words.append(f"in span {first + place.span}")
    if place.support is not None:
        words.append(f"at support {first + place.support}")
    parts = [" ".join(words), found.run.label]
    if solved:
        centres = ", ".join(f"{centre:.2f}" for centre in solved.centres)
        parts.append(
            f"{len(solved.centres)} truck(s) centred {centres} m from the left edge, "
            f"times {solved.multi_lane_factor:g}"
        )
    return "; ".join(part for part in parts if part)


def _plots(runs: Sequence[Run], noun: str, unit: str) -> Iterator[Plot]:
    for effect, of_piers in itertools.product(MEMBERS, (False, True)):
        series = []
        for state in ("uls", "fls"):
            found = [
                factors.values
                for run in runs
                for factors in run.distribution.factors
                if (factors.place.effect, factors.state, factors.place.in_web) == (effect, state, False)
                and factors.place.at_pier(run.distribution.deck) == of_piers
            ]
            if found:
                y = np.max(found, axis=0).round(4).tolist()
                series.append(Series(label=STATES[state], x=list(range(1, len(y) + 1)), y=y))
        if series:
            yield Plot(
                title=f"Share of one lane's {effect}" + (" at the piers" if of_piers else ""),
                kind="bar",
                x_label=f"{noun}, from the left edge",
                y_label="lanes",
                y_unit=unit,
                series=series,
            )
