"""The dead load as the shell takes it: its own weight, and what the description says lies on it."""

import numpy as np

from bridgecheck_worker.solver_calls.shell.describing import Deck
from bridgecheck_worker.solvers.grillage.deck import tributary_widths
from bridgecheck_worker.solvers.shell.envelopes import DeadLoad
from bridgecheck_worker.solvers.shell.loads import Loads
from bridgecheck_worker.solvers.shell.model import Shell


def superimposed(deck: Deck, shell: Shell) -> Loads:
    """Each edge's load lies midway between the edge and its curb."""
    across, loads = deck.across, shell.loads
    left, right = (one.value or 0.0 for one in deck.structure.edge_loads)
    return (
        loads.pressure(deck.structure.surfacing.value or 0.0, across.left_curb, across.right_curb)
        + loads.line(across.left_curb / 2, left)
        + loads.line((across.right_curb + across.width) / 2, right)
    )


def dead_load(deck: Deck, shell: Shell, *, on_bare: bool) -> DeadLoad:
    """For each girder, or each square metre of a slab. The outer girders carry the edges' loads."""
    across, length = deck.across, sum(shell.bridge.spans)
    slab, girders = (_total(one) / length for one in (shell.loads.slab_weight(), shell.loads.girder_weight()))
    if not deck.girders:
        return DeadLoad(0.0, (slab + _total(superimposed(deck, shell)) / length) / across.width)
    lines = np.array(across.girders)
    widths = tributary_widths(lines, across.width)
    own = girders / len(lines) + slab * widths / across.width
    surfaced = np.diff(np.cumsum([0.0, *widths]).clip(across.left_curb, across.right_curb))
    added = (deck.structure.surfacing.value or 0.0) * surfaced
    for girder, load in zip((0, -1), deck.structure.edge_loads, strict=True):
        added[girder] += load.value or 0.0
    return DeadLoad(own.tolist(), added.tolist()) if on_bare else DeadLoad(0.0, (own + added).tolist())


def _total(loads: Loads) -> float:
    return float(-loads.at_nodes()[2::6].sum())
