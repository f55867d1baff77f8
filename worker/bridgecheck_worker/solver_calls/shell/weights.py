"""The dead load as the shell takes it: each described weight where it lies, made up to any that is stated."""

from dataclasses import dataclass

import numpy as np

from bridgecheck_worker.solver_calls.shell.describing import Deck
from bridgecheck_worker.solvers.grillage.deck import tributary_widths
from bridgecheck_worker.solvers.shell.bounds import DeadLoad
from bridgecheck_worker.solvers.shell.description import Array
from bridgecheck_worker.solvers.shell.loads import Loads
from bridgecheck_worker.solvers.shell.model import Shell


@dataclass(frozen=True, eq=False)
class Weight:
    """On the finished deck. `on_girders` is the same in kN/m on each girder, and is empty for a slab."""

    loads: Loads
    on_girders: Array


@dataclass(frozen=True)
class Weights:
    own: Weight
    edges: Weight
    surfacing: Weight

    @property
    def whole(self) -> Loads:
        return self.own.loads + self.edges.loads + self.surfacing.loads

    @property
    def on_mean_girder(self) -> float:
        return float(np.mean(self.own.on_girders + self.edges.on_girders + self.surfacing.on_girders))

    def by_stage(self, *, on_bare: bool) -> DeadLoad:
        if on_bare:
            return DeadLoad(self.own.on_girders.tolist(), self.edges.loads + self.surfacing.loads)
        return DeadLoad(0.0, self.whole)


def weights(deck: Deck, shell: Shell) -> Weights:
    """Each edge's load lies midway between the edge and its curb."""
    across, loads = deck.across, shell.loads
    left, right = (one.value or 0.0 for one in deck.structure.edge_loads)
    pressure = deck.structure.surfacing.value or 0.0
    described = (
        loads.self_weight(),
        loads.line(across.left_curb / 2, left) + loads.line((across.right_curb + across.width) / 2, right),
        loads.pressure(pressure, across.left_curb, across.right_curb),
    )
    if not deck.girders:
        return Weights(*(Weight(one, np.zeros(0)) for one in described))
    count, length = len(across.girders), sum(shell.bridge.spans)
    slab, girders = (_total(one) / length for one in (loads.slab_weight(), loads.girder_weight()))
    widths = tributary_widths(np.array(across.girders), across.width)
    shares = (
        girders / count + slab * widths / across.width,
        np.full(count, (left + right) / count),
        np.full(count, pressure * (across.right_curb - across.left_curb) / count),
    )
    stated = deck.structure.stated_loads
    return Weights(
        *(
            _as_stated(shell, Weight(one, share), interior.value, exterior.value)
            for one, share, (interior, exterior) in zip(described, shares, stated, strict=True)
        )
    )


def _as_stated(shell: Shell, described: Weight, interior: float | None, exterior: float | None) -> Weight:
    """A stated load gives the total. What it adds lies on the girders that it makes heavier."""
    stated = described.on_girders.copy()
    for girders, load in ((slice(1, -1), interior), ([0, -1], exterior)):
        if load is not None:
            stated[girders] = load
    added = stated - described.on_girders
    if not added.any():
        return described
    if added.sum() <= 0:
        return Weight(described.loads * float(stated.sum() / described.on_girders.sum()), stated)
    heavier = added.clip(min=0)
    return Weight(described.loads + shell.loads.on_girders(heavier * added.sum() / heavier.sum()), stated)


def _total(loads: Loads) -> float:
    return float(-loads.at_nodes()[2::6].sum())
