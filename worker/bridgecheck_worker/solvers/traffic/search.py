"""The search for distribution factors: each member's greatest force, as a share of the beam line's."""

import functools
import math
from abc import ABC, abstractmethod
from collections.abc import Hashable, Iterable, Iterator, Mapping
from itertools import pairwise

import numpy as np

from bridgecheck_worker.solvers.errors import SolverError
from bridgecheck_worker.solvers.progress import counted
from bridgecheck_worker.solvers.sharing import shared
from bridgecheck_worker.solvers.traffic.factors import Factors, Governing, Wheels
from bridgecheck_worker.solvers.traffic.lanes import DEAD, Traffic, Truck
from bridgecheck_worker.solvers.traffic.passage import Passage
from bridgecheck_worker.solvers.traffic.places import Place
from bridgecheck_worker.solvers.traffic.surfaces import Array, DeckModel, Surfaces, first_greatest, tie_of
from bridgecheck_worker.solvers.traffic.tracks import Tracks

SHEAR_STEPS = 4  # to one moment step: a shear's influence line is steepest at its peak
NEGLIGIBLE_DEAD = 0.25  # of the simple-span force: a ratio to less than this means nothing
MAX_UNBALANCE = 1e-5
MAX_MISMATCH = 0.03
PASSAGES_KEPT = 5  # all those of two spans: on a long bridge they would fill the memory
# Surfaces reach a whole number of these past their span, so that most codes' trucks can share them.
_OVERRUN = 20.0
_MIDDLE_SECTIONS = 9  # at twentieths, so from 0.3 to 0.7 of a span
_FALLEN = 0.92


class Search(ABC):
    """A solver gives its surfaces and its beam line by the abstract methods, and this places the traffic.

    A place's forces come by section and then by member. `key` tells this model and these members from
    any others. `breadth` is as for `Tracks`, and `dispersal` is the length over which a slab spreads a wheel.
    Models with one `plan_key` have the same plan and nodes, and so share their trucks' passages.
    """

    def __init__(
        self,
        name: str,
        key: Hashable,
        model: DeckModel,
        traffic: Mapping[str, Traffic],
        *,
        step: float,
        breadth: float,
        dispersal: float = 0.0,
        plan_key: Hashable = None,
    ) -> None:
        self.traffic, self.step, self.breadth = traffic, step, breadth
        self._name, self._key, self._driven, self._dispersal = name, (name, key), model, dispersal
        self._plan_key = (name, plan_key or key)
        self._tracks = {state: Tracks(each, breadth, steady=model.steady) for state, each in traffic.items()}
        self._passages: dict[tuple[Truck, str, tuple[int, int]], Passage] = {}
        self._latest_surfaces: dict[Hashable, Surfaces] = {}
        self._track_peaks: dict[Factors, Array] = {}

    @abstractmethod
    def _member_count(self, place: Place) -> int: ...

    @abstractmethod
    def _section_count(self, place: Place) -> int: ...

    @abstractmethod
    def _surfaces(self, group: list[Place], columns: slice, start: float, end: float) -> Surfaces:
        """Some of the surfaces of each place in turn, from x = `start` to `end` at least."""

    @abstractmethod
    def _dead_forces(self, place: Place) -> Array:
        """Under a unit line load on each member."""

    @abstractmethod
    def _beam_peak(self, place: Place, truck: Truck) -> float: ...

    @abstractmethod
    def _beam_dead(self, place: Place) -> float: ...

    @abstractmethod
    def _solved_again(self, factors: Factors, member: int) -> Governing: ...

    def governing(self, factors: Factors, member: int) -> Governing:
        """The trucks behind one member's factor, checked by a direct solution."""
        solve = functools.partial(self._solved_again, factors, member)
        if not self._driven.steady:  # its states are driven together, so each one's rounding rests on all
            return self._checked(solve())
        key = (self._key, factors.place, self.traffic[factors.state].key, member, factors.values.tobytes())
        return self._checked(shared(key, solve, "results"))

    def _search(self, groups: Iterable[list[Place]]) -> list[Factors]:
        found: list[Factors] = []
        for group in counted(f"Placing traffic on the {self._name}", list(groups)):
            found += self._live_factors(group)
            for place in group:
                found += self._dead_factors(place, self._dead_forces(place), self._beam_dead(place))
        self._latest_surfaces.clear()
        if self._dispersal:
            self._passages.clear()  # a slab's are large, and a viaduct keeps one model for each span
        if not all(np.isfinite(factors.values).all() for factors in found):
            raise SolverError(f"The {self._name} is singular: its forces are not finite.")
        return found

    def _worst_trucks(
        self, factors: Factors, member: int, field: Array | Surfaces
    ) -> tuple[Array, float, Wheels]:
        """The centres, multi-lane factor and wheels behind a factor, given its section's surface."""
        tracks = self._tracks[factors.state]
        centres, factor = tracks.arrangement(self._track_peaks[factors][:, member], tie_of(self._driven))
        return (
            centres,
            factor,
            self._passage(factors.place, tracks.traffic.truck).worst_wheels(field, centres),
        )

    def _checked(self, found: Governing) -> Governing:
        if not (found.unbalance <= MAX_UNBALANCE and found.mismatch <= MAX_MISMATCH):
            raise SolverError(
                f"The {self._name} failed its own check: the reactions miss the loads by "
                f"{found.unbalance:.1e} of their total, and a direct solution differs by "
                f"{found.mismatch:.1%}."
            )
        return found

    def _live_factors(self, group: list[Place]) -> Iterator[Factors]:
        members, count = self._member_count(group[0]), len(group) * self._section_count(group[0])
        peaks = {state: np.zeros((len(one.y), count, members)) for state, one in self._tracks.items()}
        forces = {state: np.zeros((count, members)) for state in self._tracks}
        for sections in self._sections_to_search(group, list(forces.values())):
            for state, on_tracks in self._peaks_on_tracks(group, sections):
                peaks[state][:, sections] = on_tracks.reshape(len(on_tracks), -1, members)
                forces[state][sections] = self._tracks[state].worst(on_tracks).reshape(-1, members)
        for truck in dict.fromkeys(traffic.truck for traffic in self.traffic.values()):
            for state in (state for state, traffic in self.traffic.items() if traffic.truck == truck):
                parts = np.split(forces[state], len(group)), np.split(peaks[state], len(group), axis=1)
                for place, own, on_tracks in zip(group, *parts, strict=True):
                    beam_line = self._beam_peak(place, self._as_loaded(place, truck))
                    factors = self._by_member(place, state, own, beam_line)
                    self._track_peaks[factors] = on_tracks[:, factors.sections, np.arange(members)]
                    yield factors

    def _runs_of_sections(self, group: list[Place]) -> tuple[range, list[range], list[range]]:
        """Those that are always searched, and further runs from there towards each support.

        Only a girder's sagging is sure to die away outward. A slab's can peak in an obtuse corner.
        """
        count = len(group) * self._section_count(group[0])
        if group[0].support is not None or self._dispersal or not self._driven.steady:
            return range(count), [], []
        first, last = (count - _MIDDLE_SECTIONS) // 2, (count + _MIDDLE_SECTIONS) // 2
        before = [range(max(stop - 2, 0), stop) for stop in range(first, 0, -2)]
        return range(first, last), before, [range(n, min(n + 2, count)) for n in range(last, count, 2)]

    def _sections_to_search(self, group: list[Place], found: list[Array]) -> Iterator[range]:
        """Outward from midspan, until every force `found` has fallen well below its member's greatest."""
        middle, before, after = self._runs_of_sections(group)
        yield middle
        for runs, edge in ((before, 0), (after, -1)):
            for reached, further in pairwise([middle, *runs]):
                if all((forces[reached[edge]] < _FALLEN * forces.max(axis=0)).all() for forces in found):
                    break
                yield further

    def _dead_factors(self, place: Place, forces: Array, beam_line: float) -> Iterator[Factors]:
        span = min(self._driven.deck.spans[slice(*place.reach)])
        if beam_line > NEGLIGIBLE_DEAD * (span / 2 if place.effect == "shear" else span**2 / 8):
            yield self._by_member(place, DEAD, forces.reshape(-1, self._member_count(place)), beam_line)

    def _by_member(self, place: Place, state: str, forces: Array, beam_line: float) -> Factors:
        sections = first_greatest(forces, tie_of(self._driven)).tolist()
        return Factors(place, state, forces.max(0) / beam_line, sections, beam_line)

    def _peaks_on_tracks(self, group: list[Place], sections: range) -> Iterator[tuple[str, Array]]:
        """One truck's greatest effects in each state. The first release drove a truck's states together."""
        together: dict[Hashable, dict[str, Tracks]] = {}
        for state, tracks in self._tracks.items():
            together.setdefault(state if self._driven.steady else tracks.traffic.truck, {})[state] = tracks
        runs = [
            (self.traffic[next(iter(states))].truck, np.concatenate([one.y for one in states.values()]))
            for states in together.values()
        ]
        driven: dict[int, Array] = {}

        def peaks(number: int) -> Array:
            """The later runs of the same truck are driven with this one, since they read the same lines."""
            if number not in driven:
                truck = runs[number][0]
                alike = {n: y for n, (other, y) in enumerate(runs) if n >= number and other == truck}
                surfaces = self._surfaces_under(group, sections, truck)
                found = self._passage(group[0], truck).peaks_of_each(surfaces, list(alike.values()))
                driven.update(zip(alike, found, strict=True))
            return driven[number]

        for number, (states, (truck, centres)) in enumerate(zip(together.values(), runs, strict=True)):
            key = (self._key, *group, sections, truck, centres.tobytes())
            found = shared(key, functools.partial(peaks, number), "results")
            ends = np.cumsum([len(tracks.y) for tracks in states.values()])
            yield from zip(states, np.split(found, ends[:-1]), strict=True)

    def _surfaces_under(self, group: list[Place], sections: range, truck: Truck) -> Surfaces:
        ends = driven_length(self._driven, group[0].reach, self._as_loaded(group[0], truck), self.step)
        key, members = (self._key, *group, sections, *ends), self._member_count(group[0])
        if key not in self._latest_surfaces:
            columns = slice(members * sections.start, members * sections.stop)
            self._latest_surfaces = {key: shared(key, lambda: self._surfaces(group, columns, *ends))}
        return self._latest_surfaces[key]

    def _passage(self, place: Place, truck: Truck) -> Passage:
        key = (truck, place.effect, place.reach)
        if key not in self._passages:
            if len(self._passages) >= PASSAGES_KEPT:
                del self._passages[next(iter(self._passages))]
            make = functools.partial(
                passage_for, self._driven, place, self._as_loaded(place, truck), self.step
            )
            self._passages[key] = shared((self._plan_key, *key), make)
        return self._passages[key]

    def _as_loaded(self, place: Place, truck: Truck) -> Truck:
        """A point load on a slab's support would count as shear that has had no room to spread."""
        return truck.spread(self._dispersal) if self._dispersal and place.effect == "shear" else truck


def passage_for(model: DeckModel, place: Place, truck: Truck, step: float) -> Passage:
    step /= SHEAR_STEPS if place.effect == "shear" else 1
    # Only hogging can be worse under a vehicle's longer axle gaps.
    return Passage(model, truck, *place.reach, step, stretch=place.span is None)


def driven_length(model: DeckModel, reach: tuple[int, int], truck: Truck, step: float) -> tuple[float, float]:
    """From and to what x surfaces are needed, for a passage between these supports."""
    edges = np.array([0.0, model.deck.width])
    longest = 1.01 * max(map(max, truck.layouts)) / model.deck.arc(edges).min()
    overrun = _OVERRUN * math.ceil((longest + 2 * step) / _OVERRUN)
    ends = model.deck.support_lines(edges)
    start = max(ends[reach[0]].min() - overrun, ends[0].min() - 2 * step)
    return float(start), float(min(ends[reach[1]].max() + overrun, ends[-1].max() + 2 * step))
