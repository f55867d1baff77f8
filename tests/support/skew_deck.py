"""The deck on which the grillage is compared with ospgrillage: 30 × 10 m, five girders, 30° of skew."""

import itertools

import numpy as np

from bridgecheck_worker.solvers.grillage.deck import Deck
from bridgecheck_worker.solvers.grillage.model import Grillage
from bridgecheck_worker.solvers.grillage.places import releases
from bridgecheck_worker.solvers.traffic.places import Place
from tests.support.grillages import CL_625

DECK = Deck((30.0,), (-30.0, -30.0), 10.0, 5, 2.0, 1.0, 0.225, (0.3,) * 5, torsion=0.0002, diaphragm=0.3)
# Of the first axle, from the deck's left corner as ospgrillage measures.
STOPS = np.linspace(-10.0, 19.4, 50)
# ospgrillage 0.6.0 with wheel lines at 3 m and 5 m, as `python -m tests.benchmarks.grillage` prints them.
OSPGRILLAGE_PEAKS = (715.4, 834.7, 776.5, 518.0, 218.1)


def wheels_at(gauge):
    """x, y and load of each wheel of a CL-625 truck with this gauge."""
    axles = zip(itertools.accumulate(CL_625.gaps, initial=0), CL_625.axles, strict=True)
    return np.array([(x, side * gauge / 2, axle / 2) for x, axle in axles for side in (-1, 1)])


def girder_peaks(wheels, track):
    """Each girder's greatest moment over the stops, from building the model onward."""
    model = Grillage(DECK)
    fields = model.influence(releases(model, Place("moment", 0), np.eye(DECK.count)))
    corner = DECK.support_lines(np.zeros(1))[0, 0]
    x, y, loads = wheels.T
    cases = np.array([model.point_loads(x + corner + stop, y + track, loads) for stop in STOPS])
    return (cases @ fields).reshape(-1, DECK.count).max(axis=0)
