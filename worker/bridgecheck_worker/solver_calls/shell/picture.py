"""The mesh and a deflected shape, small enough to keep in a review."""

import numpy as np

from bridgecheck_rules.review import DeckMesh, Wheel
from bridgecheck_worker.solvers.shell.model import Shell

SHAPE_LINES = 9
SHAPE_STEPS = (24, 72)  # in one span, and in all
MILLIMETRES = 1000


def deck_mesh(shell: Shell, wheels: list[Wheel], start: float) -> DeckMesh:
    """`start` is the distance along the bridge to the first support that this model has."""
    bridge, layout = shell.bridge, shell.mesh.layout
    y = np.linspace(0, bridge.width, SHAPE_LINES)
    first, *_, last = bridge.support_lines(y)
    s = np.linspace(first, last, min(SHAPE_STEPS[0] * len(bridge.spans), SHAPE_STEPS[1]) + 1).T
    loads = shell.loads.points(
        [one.x - start for one in wheels], [one.y or 0.0 for one in wheels], [one.load for one in wheels]
    )
    shape = shell.solve(loads).read(shell.forces.deflection(s.ravel(), y.repeat(s.shape[1])))
    return DeckMesh(
        radius=bridge.radius,
        x=(np.median(shell.mesh.stations.s, axis=1) + start).round(2).tolist(),
        y=layout.slab.round(2).tolist(),
        webs=[round(float(layout.y[web[0]]), 2) for own in layout.webs for web in own],
        supports=(bridge.support_lines([0.0, bridge.width]) + start).round(2).tolist(),
        shape_title="Deflection under the wheels shown",
        shape_y=y.round(2).tolist(),
        # Adding zero turns -0.0 into 0.0, so that rounding noise does not change the record.
        shape=((MILLIMETRES * shape.reshape(s.shape)).round(2) + 0.0).tolist(),
    )
