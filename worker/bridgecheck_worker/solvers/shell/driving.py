"""A shell as traffic meets it: the deck under a wheel, and a load case for a set of wheels."""

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

from bridgecheck_worker.solvers.sharing import shared
from bridgecheck_worker.solvers.shell.description import Array, Bridge
from bridgecheck_worker.solvers.shell.loads import Loads
from bridgecheck_worker.solvers.shell.model import Shell
from bridgecheck_worker.solvers.traffic.factors import Wheels

WHEEL_WIDTH = 0.6
_ACROSS_A_WHEEL = np.linspace(-3 / 8, 3 / 8, 4)
_PAST_A_NODE = 1e-7  # a shear jumps at a node, and rounding must not choose a wheel's side of it
_STEPS = 320  # vehicle positions in the shortest span
_MOST_STEPS = 4000  # in the longest span, with the skew of its ends


class DrivenDeck:
    """The search is in double precision, so that its figures are the same on any processor."""

    precision, steady = np.float64, True

    def __init__(self, shell: Shell) -> None:
        self.deck = bridge = shell.bridge
        self._surface, self._loads = shell.deck, shell.loads
        # A slab bridge spreads a wheel at 45° down to its mid-depth, as the grillage's does.
        self.dispersal = 0.0 if bridge.girders else bridge.thickness
        self.wheel_width = self.dispersal or WHEEL_WIDTH
        ends = bridge.support_lines([0.0, bridge.width])
        longest = float((ends[1:].max(axis=1) - ends[:-1].min(axis=1)).max())
        self.step = max(min(bridge.spans) / _STEPS, longest / _MOST_STEPS)

    def along(self, x: Array) -> sparse.csr_array:
        return self._surface.along(x + _PAST_A_NODE)

    def across(self, y: Array) -> Array:
        spread = np.add.outer(self.wheel_width * _ACROSS_A_WHEEL, y)
        return np.asarray(self._surface.across(spread.ravel()).reshape(*spread.shape, -1).mean(axis=0))

    def on_deck(self, x: Array, y: Array) -> NDArray[np.bool_]:
        # A wheel that a curb's tolerance lets past the edge still counts.
        return self._surface.on_deck(x + _PAST_A_NODE, y.clip(0, self.deck.width))

    def load_case(self, wheels: Wheels) -> Loads:
        """Shared among the nodes as in the search, which matters beside a shear's jump at a skew pier."""
        on_lines = self.across(wheels.y) * wheels.loads[:, None]
        return self._loads.at_field(self.along(wheels.x).T @ on_lines.ravel())


def shared_shell(bridge: Bridge, level: int, *, bare: bool = False) -> Shell:
    """One model for all the rule sets of a review."""
    return shared((bridge, level, bare), lambda: Shell(bridge, level, bare=bare), "shells")
