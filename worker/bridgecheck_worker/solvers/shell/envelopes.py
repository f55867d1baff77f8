"""Reactions, deflections, cross-frame forces and flange stresses, under dead load and the worst traffic."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from bridgecheck_worker.solvers.progress import counted
from bridgecheck_worker.solvers.shell.bounds import Bounds, DeadLoad, Envelope, Reading
from bridgecheck_worker.solvers.shell.description import Array, Bridge
from bridgecheck_worker.solvers.shell.factors import Distribution
from bridgecheck_worker.solvers.shell.flanges import FlangeStresses, flange_stresses, has_steel_flanges
from bridgecheck_worker.solvers.shell.forces import Forces, Rows
from bridgecheck_worker.solvers.shell.members import Strip
from bridgecheck_worker.solvers.traffic.lanes import LiveLoad

__all__ = ["SLAB_PARTS", "DeadLoad", "Envelope", "Envelopes", "envelopes", "reaction_rows"]

SLAB_PARTS = 5  # of each support line, over which a slab's reactions are summed
_DEFLECTED = np.linspace(0.35, 0.65, 5)  # shares of a span


@dataclass(frozen=True, eq=False)
class Envelopes:
    """In kN, m and MPa, with no load factors. What a bridge lacks is None.

    Reactions are by support and bearing, and upward. Deflections are by span and member, and downward.
    `frame_forces` is by span, for the bars within it: tension is positive, and `dead` is a size.
    The bottom flange's stresses are by span or pier and girder, as `FlangeStresses` describes.
    """

    reactions: Envelope
    deflections: Envelope
    frame_forces: Envelope | None = None
    mean_stress: Envelope | None = None
    lateral_stress: Envelope | None = None
    tip_stress: Envelope | None = None
    pier_mean_stress: Envelope | None = None
    pier_lateral_stress: Envelope | None = None
    pier_tip_stress: Envelope | None = None

    @property
    def uplift(self) -> bool:
        return bool((self.reactions.dead + self.reactions.least < 0).any())


def envelopes(distribution: Distribution, live: Sequence[LiveLoad], dead: DeadLoad) -> Envelopes:
    """`live` holds alternatives, of which the worst is kept."""
    bounds, bridge = Bounds(distribution, live, dead), distribution.deck
    reactions, deflections, frames = [_reactions(bounds, 0)], [], []
    in_spans: list[FlangeStresses] = []
    at_piers: list[FlangeStresses] = []
    for span in counted("Finding the shell model's envelopes", range(len(bridge.spans))):
        reactions.append(_reactions(bounds, span + 1))
        deflections.append(_deflections(bounds, span))
        if distribution.model.mesh.frame_bars:
            frames.append(_frame_forces(bounds, span))
        if has_steel_flanges(bridge):
            in_spans.append(flange_stresses(bounds, (span, span + 1)))
            at_piers += [flange_stresses(bounds, (span - 1, span + 1))] if span else []
    stresses = [
        Envelope.stacked([each[kind] for each in zones]) if zones else None
        for zones in (in_spans, at_piers)
        for kind in range(len(FlangeStresses._fields))
    ]
    in_frames = Envelope.stacked(frames) if frames else None
    return Envelopes(Envelope.stacked(reactions), Envelope.stacked(deflections), in_frames, *stresses)


def reaction_rows(bridge: Bridge, support: int) -> Reading:
    """Each bearing's, or each part of a slab's support line."""

    def rows(forces: Forces) -> Rows:
        if bridge.girders:
            return forces.bearing_reactions(support)
        part = bridge.width / SLAB_PARTS
        strips = [Strip(n * part, (n + 1) * part) for n in range(SLAB_PARTS)]
        return Rows.stack([forces.reaction(strip, support) for strip in strips]) * part

    return rows


def _reactions(bounds: Bounds, support: int) -> Envelope:
    # The second span from a support is the one that lifts it.
    return bounds.of(reaction_rows(bounds.distribution.deck, support), support - 2, support + 2)


def _deflections(bounds: Bounds, span: int) -> Envelope:
    """Over a girder's webs, along a slab's edges, and at the middle of its other strips."""
    distribution = bounds.distribution
    bridge, layout = distribution.deck, distribution.model.mesh.layout
    if bridge.girders:
        y: Array = layout.y[[[web[0] for web in webs] for webs in layout.webs]]
    else:
        middles = [
            (one.left + one.right) / 2 for one in distribution.members["moment"] if isinstance(one, Strip)
        ]
        y = np.array([0.0, *middles[1:-1], bridge.width])[:, None]
    start, end = bridge.support_lines(y.ravel())[[span, span + 1]]
    s = start[:, None] + _DEFLECTED * (end - start)[:, None]
    found = bounds.of(lambda forces: forces.deflection(s, y.reshape(-1, 1)), span - 1, span + 2)
    dead, most, least = (values.reshape(len(y), -1) for values in (found.dead, found.most, found.least))
    return Envelope(dead.max(axis=1), most.max(axis=1), least.min(axis=1))


def _frame_forces(bounds: Bounds, span: int) -> Envelope:
    mesh = bounds.distribution.model.mesh
    ends = [
        bounds.distribution.model.forces.supports(bay)[[span, span + 1]]
        for bay in range(len(mesh.layout.webs))
    ]
    within = [ends[frame.bay][0] <= frame.left < ends[frame.bay][1] for frame in mesh.frames]
    bars = np.flatnonzero(np.repeat(within, [len(one) for one in mesh.frame_bars]))
    if not len(bars):
        return Envelope(*np.zeros(3))
    found = bounds.of(lambda forces: forces.frame_forces()[bars], span, span + 1)
    return Envelope(np.abs(found.dead).max(), found.most.max(), found.least.min())
