"""What the shell gives beyond factors: reactions, deflections, cross-frame forces and lateral stress."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from bridgecheck_rules.places import Place, at_pier, in_span
from bridgecheck_rules.vehicles import LoadModel
from bridgecheck_rules.vehicles.model import LaneCase
from bridgecheck_worker.solver_calls.grillage.layout import Unit
from bridgecheck_worker.solver_calls.grillage.traffic import Placement
from bridgecheck_worker.solver_calls.shell.describing import Deck
from bridgecheck_worker.solver_calls.shell.weights import Weights
from bridgecheck_worker.solvers.shell.bounds import Bounds, DeadLoad
from bridgecheck_worker.solvers.shell.description import Array
from bridgecheck_worker.solvers.shell.envelopes import Envelope, Envelopes, envelopes, reaction_rows
from bridgecheck_worker.solvers.shell.factors import Distribution
from bridgecheck_worker.solvers.traffic.lanes import LiveLoad, Traffic

# An output's name, where it is, and its size.
Effect = tuple[str, Place, float]


@dataclass(frozen=True)
class Loading:
    """The code's load in a lane, if a rule gives one, and its factors on what lifts and holds a bearing.

    `lifting_factors` are on the structure and on the surfacing, where their own weight lifts it.
    """

    lane_model: LoadModel | None = None
    allowance: float = 0.0
    live_load_factor: float = 1.0
    dead_load_factor: float = 1.0
    lifting_factors: tuple[float, ...] = (1.0, 1.0)

    @property
    def on_vehicle(self) -> float:
        """The factor on the vehicle alone, for its dynamic allowance."""
        return 1 + ((self.lane_model.cases[0].allowance or 0.0) if self.lane_model else self.allowance)

    def in_lanes(self, placement: Placement, width: float, effects: str = "all") -> list[LiveLoad]:
        """The cases that are for these `effects`."""
        if not self.lane_model:
            return [LiveLoad(placement.traffic(width)["uls"], self.on_vehicle)] if effects == "all" else []
        return [
            LiveLoad(
                _traffic(case, placement, width),
                case.factor
                * case.axle_factor
                * (1 + (case.allowance or 0.0) * (case.allowance_on != "nothing")),
                case.factor * case.uniform,
            )
            for case in self.lane_model.cases
            if case.effects == effects and not case.only_with
        ]

    def uplift(self, reactions: Envelope, of_surfacing: Array) -> Array:
        """At each bearing. Surfacing may be absent, so it never holds one down."""
        on_structure, on_surfacing = self.lifting_factors
        structure = reactions.dead - of_surfacing
        holding = np.where(structure > 0, self.dead_load_factor, on_structure) * structure
        lifting = -self.live_load_factor * reactions.least - on_surfacing * of_surfacing.clip(max=0)
        return np.asarray((lifting - holding).clip(min=0))

    def assumptions(self) -> list[str]:
        live = f"the vehicle, with a dynamic allowance of {self.allowance:g}"
        if self.lane_model:
            live = f"{self.lane_model.name}, with whole vehicles and their dynamic allowance"
        return [
            f"Reactions, deflections, cross-frame forces and flange stresses are under {live}, and no "
            "pedestrians. Their dead load, and the mass, is the structure's own weight with any barriers, "
            "sidewalks and surfacing that are described, made up to any bridge.dead_loads.",
            f"Uplift is {self.live_load_factor:g} times the live load's pull, less {self.dead_load_factor:g} "
            "times the dead load's reaction without the surfacing. Where they lift a bearing, the structure "
            "counts {:g} times and the surfacing {:g}.".format(*self.lifting_factors),
            "The forces in frames at the supports do not converge on a skew, and are not given.",
        ]


def _traffic(case: LaneCase, placement: Placement, width: float) -> Traffic:
    """A second vehicle follows as closely as it may, which is the worst for a pier's reaction."""
    traffic = replace(placement, vehicle=case.vehicle or placement.vehicle).traffic(width)["uls"]
    if not case.headway:
        return traffic
    truck, axles = traffic.truck, traffic.truck.layouts[0]
    both = (*axles, *(axles[-1] + case.headway + axle for axle in axles))
    return replace(traffic, truck=replace(truck, loads=truck.loads * 2, layouts=(both,)))


def effects(
    deck: Deck,
    unit: Unit,
    distribution: Distribution,
    weights: Weights,
    placement: Placement,
    loading: Loading,
) -> Iterator[Effect]:
    width = deck.across.width
    dead = weights.by_stage(on_bare=not deck.is_built_whole and bool(distribution.bare_factors))
    found = envelopes(distribution, loading.in_lanes(placement, width), dead)
    fatigue = placement.traffic(width).get("fls") if deck.supports.radius else None
    in_fatigue = fatigue and envelopes(distribution, [LiveLoad(fatigue, loading.on_vehicle)], dead)
    reactions = _with_pier_cases(found.reactions, distribution, loading.in_lanes(placement, width, "piers"))
    surfaced = Bounds(distribution, [], DeadLoad(0.0, weights.surfacing.loads))
    of_surfacing = [surfaced.dead(reaction_rows(distribution.deck, n)) for n in range(len(reactions.dead))]
    uplift = loading.uplift(reactions, np.array(of_surfacing))
    yield "uplift", (), float(uplift.max())
    for first in (unit.first_span, *unit.repeats):
        spans = [in_span(first + span + 1) for span in range(len(unit.spans))]
        for span, place in enumerate(spans):
            yield from _in_span("deflection", found.deflections, span, place)
            if in_fatigue:
                yield "deflection_fatigue", place, float(in_fatigue.deflections.most[span].max())
            if found.frame_forces:
                yield from _in_span("frame_force", found.frame_forces, span, place)
        if deck.girders:
            yield from _reactions(reactions, uplift, spans, len(deck.across.girders))
        yield from _flange_stresses(found, spans)


def _with_pier_cases(reactions: Envelope, distribution: Distribution, live: list[LiveLoad]) -> Envelope:
    if not (live and distribution.deck.girders):
        return reactions
    bounds, most = Bounds(distribution, live, DeadLoad()), reactions.most.copy()
    for pier in range(1, len(most) - 1):
        rows = reaction_rows(distribution.deck, pier)
        most[pier] = np.maximum(most[pier], bounds.greatest(rows, pier - 1, pier + 1, np.eye(most.shape[1])))
    return replace(reactions, most=most)


def _in_span(name: str, envelope: Envelope, span: int, place: Place) -> Iterator[Effect]:
    yield f"{name}_dead", place, float(np.abs(envelope.dead[span]).max())
    yield f"{name}_live", place, float(np.maximum(envelope.most[span], -envelope.least[span]).max())


def _by_member(sizes: Array) -> Iterator[tuple[str, float]]:
    """The greatest among the interior girders, and among the exterior ones."""
    if len(sizes) > 2:
        yield "interior", float(sizes[1:-1].max())
    yield "exterior", float(max(sizes[0], sizes[-1]))


def _reactions(reactions: Envelope, uplift: Array, spans: list[Place], girders: int) -> Iterator[Effect]:
    places = [spans[0], *map(at_pier, range(1, len(spans))), spans[-1]]
    for name, sizes in (
        ("reaction_live", reactions.most),
        ("reaction_dead", reactions.dead),
        ("uplift", uplift),
    ):
        for support, place in enumerate(places):
            pier = "_pier" if 0 < support < len(spans) else ""
            # A box stands on two bearings.
            for member, size in _by_member(sizes[support].reshape(girders, -1).sum(axis=1)):
                yield f"{name}_{member}{pier}", place, size


def _flange_stresses(found: Envelopes, spans: list[Place]) -> Iterator[Effect]:
    piers = [at_pier(pier) for pier in range(1, len(spans))]
    for name, in_spans, at_piers in (
        ("lateral", found.lateral_stress, found.pier_lateral_stress),
        ("tip", found.tip_stress, found.pier_tip_stress),
    ):
        for suffix, places, stress, mean in (
            ("", spans, in_spans, found.mean_stress),
            ("_pier", piers, at_piers, found.pier_mean_stress),
        ):
            if stress and mean:
                yield from _ratios(f"{name}_dead_{{}}{suffix}", places, stress.dead, mean.dead)
                yield from _ratios(f"{name}_live_{{}}{suffix}", places, stress.most, mean.most)


def _ratios(name: str, places: list[Place], stresses: Array, means: Array) -> Iterator[Effect]:
    """Each is a ratio of two greatest stresses, so that it may multiply a check's greatest stress."""
    for place, own, own_means in zip(places, stresses, means, strict=True):
        mean = dict(_by_member(np.abs(own_means)))
        # A short span between long ones may never sag, and then has no stress to multiply.
        yield from (
            (name.format(member), place, size / mean[member] if mean[member] else 0.0)
            for member, size in _by_member(own)
        )
