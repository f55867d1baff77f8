"""Distribution factors: each member's greatest force, as a share of the same force on the beam line."""

import functools
from collections.abc import Mapping
from dataclasses import replace

import numpy as np
from scipy import sparse

from bridgecheck_worker.solvers.errors import SolverError
from bridgecheck_worker.solvers.grillage.deck import MAX_LINE_SPANS, Array, Deck
from bridgecheck_worker.solvers.grillage.model import Grillage, Matrix
from bridgecheck_worker.solvers.grillage.places import places, releases
from bridgecheck_worker.solvers.sharing import shared
from bridgecheck_worker.solvers.traffic.factors import Factors, Governing, Wheels
from bridgecheck_worker.solvers.traffic.lanes import Traffic, Truck
from bridgecheck_worker.solvers.traffic.places import Place
from bridgecheck_worker.solvers.traffic.search import Search, passage_for
from bridgecheck_worker.solvers.traffic.surfaces import Surfaces


class Distribution(Search):
    """`strips`, for a slab, maps each effect to the weights that turn line forces into forces per metre."""

    def __init__(
        self,
        deck: Deck,
        traffic: Mapping[str, Traffic],
        strips: Mapping[str, Array] | None = None,
        refinement: int = 1,
    ) -> None:
        if deck.count * len(deck.spans) > MAX_LINE_SPANS:
            raise SolverError(
                f"The grillage is oversized: {deck.count} lines over {len(deck.spans)} continuous spans. "
                f"Their product may be {MAX_LINE_SPANS} at most."
            )
        self.deck, self.slab = deck, strips is not None
        self.members = strips or dict.fromkeys(("moment", "shear"), np.eye(deck.count))
        self.model = shared((deck, refinement), lambda: Grillage(deck, refinement))
        self._released: dict[Place, Matrix] = {}
        self._beam = deck.as_one_beam()
        self._under_dead_load, self._dead_reactions = self.model.end_forces(self.model.line_loads())
        super().__init__(
            "grillage",
            (deck, refinement, *(weights.tobytes() for weights in (strips or {}).values())),
            self.model,
            traffic,
            step=self.model.step,
            breadth=deck.spacing + deck.dispersal,
            dispersal=deck.dispersal if self.slab else 0.0,
            plan_key=(replace(deck, frames=None), refinement, self.slab),
        )
        self.factors = self._search(places(deck))
        self._released.clear()
        self.model.end_search()

    def _solved_again(self, factors: Factors, member: int) -> Governing:
        place = factors.place
        release = releases(self.model, place, self.members[place.effect][[member]], slab=self.slab)
        release = release[:, [factors.sections[member]]]
        centres, factor, wheels = self._worst_trucks(factors, member, self.model.influence(release))
        forces, reactions = self.model.end_forces(self.model.point_loads(wheels.x, wheels.y, wheels.loads))
        direct = factor * float((forces @ release)[0]) / factors.beam_line
        mismatch = float(abs(direct - factors.values[member]) / factors.values.max())
        return Governing(centres, factor, wheels, _unbalance(self.deck, wheels, reactions), mismatch)

    def lifts(self) -> bool:
        """Whether any girder's bearing is in tension under dead load."""
        return not self.slab and bool(self._dead_reactions.min() < 0)

    def _member_count(self, place: Place) -> int:
        return len(self.members[place.effect])

    def _section_count(self, place: Place) -> int:
        return int(self._releases(place).shape[1]) // self._member_count(place)

    def _releases(self, place: Place) -> Matrix:
        if place not in self._released:
            self._released[place] = releases(self.model, place, self.members[place.effect], slab=self.slab)
        return self._released[place]

    def _surfaces(self, group: list[Place], columns: slice, start: float, end: float) -> Surfaces:
        released = sparse.hstack([*map(self._releases, group)], format="csr")
        return self.model.surfaces(released[:, columns], start, end)

    def _dead_forces(self, place: Place) -> Array:
        weights = self.members[place.effect]
        forces = np.asarray(self._under_dead_load @ self._releases(place))
        return np.asarray(forces.reshape(-1, len(weights)) / weights.sum(axis=1))

    def _beam_peak(self, place: Place, truck: Truck) -> float:
        return _beam_peak(self._beam, place, truck, self.step)

    def _beam_dead(self, place: Place) -> float:
        return _beam_dead(self._beam, place)


def beam_line_peak(spans: tuple[float, ...], place: Place, truck: Truck, step: float) -> float:
    """The truck's greatest force on a beam of constant section."""
    return _beam_peak(Deck.beam_line(spans), place, truck, step)


@functools.lru_cache(maxsize=256)
def _beam_peak(line: Deck, place: Place, truck: Truck, step: float) -> float:
    """By a one-line grillage, driven in the same steps as the deck so that the stepping cancels."""
    beam, fields = _beam_line(line, place)
    axles = replace(truck, wheel_lines=(0.0,), shares=(1.0,))
    return float(passage_for(beam, place, axles, step).peaks(fields, beam.deck.lines).max())


@functools.lru_cache(maxsize=256)
def _beam_dead(line: Deck, place: Place) -> float:
    beam, fields = _beam_line(line, place)
    return float((beam.line_loads() @ fields).max())


@functools.lru_cache(maxsize=16)
def _beam_line(line: Deck, place: Place) -> tuple[Grillage, Array]:
    beam = _lone_girder(line)
    return beam, beam.influence(releases(beam, place, np.eye(1)))


@functools.lru_cache(maxsize=1)
def _lone_girder(line: Deck) -> Grillage:
    return Grillage(line)


def _unbalance(deck: Deck, wheels: Wheels, reactions: Array) -> float:
    """The worst misfit in vertical force and in moment about both axes, as a share of the load."""
    misfits = (
        reactions.sum() - wheels.loads.sum(),
        ((reactions * deck.supports).sum() - wheels.loads @ wheels.x) / sum(deck.spans),
        ((reactions * deck.lines).sum() - wheels.loads @ wheels.y) / deck.width,
    )
    return float(np.abs(misfits).max() / wheels.loads.sum())
