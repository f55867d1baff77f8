"""The members among which a shell's forces are shared, and the sections at which each force is read."""

import math

import numpy as np

from bridgecheck_worker.solvers.shell.description import Array, Bridge
from bridgecheck_worker.solvers.shell.forces import Forces, Rows, Side
from bridgecheck_worker.solvers.shell.members import Member, Strip
from bridgecheck_worker.solvers.traffic.places import Place

_MOST_STRIPS = 24
# Shares of a member's own span. A slab's many strips are read at fewer.
_GIRDER_SECTIONS = np.linspace(0.1, 0.9, 17)
_STRIP_SECTIONS = np.linspace(0.1, 0.9, 9)


def strips_across(width: float, strip: float, edge_strip: float) -> list[Member]:
    """Both edge strips, with interior ones between that overlap by half."""
    edge_strip = min(edge_strip, width / 3)
    strip = min(strip, width - 2 * edge_strip)
    room = max(width - 2 * edge_strip - strip, 0.0)
    count = min(math.ceil(2 * room / strip - 1e-6) + 1, _MOST_STRIPS)
    inner = [Strip(left, left + strip) for left in (edge_strip + np.linspace(0, room, count)).tolist()]
    return [Strip(0.0, edge_strip), *inner, Strip(width - edge_strip, width)]


def nodes_near(forces: Forces, member: Member, span: int, shares: Array) -> Array:
    """s of the member's node that is nearest each share of its span. A force peaks at a node."""
    nodes = forces.stations(member, span)
    wanted = nodes[0] + shares * (nodes[-1] - nodes[0])
    # Of two that are equally near, the one towards midspan, so that mirror images are read alike.
    wanted += 1e-6 * np.sign(0.5 - shares - 1e-9)
    return np.asarray(nodes[np.abs(nodes[:, None] - wanted).argmin(axis=0)])


def readings(forces: Forces, member: Member, place: Place) -> Rows:
    """A member's force in each way that it is read, signed so that the force sought is positive.

    A slab's moments come twice, with the twisting moment added and taken away (Wood and Armer).
    """
    if place.effect == "shear":
        at = (member, place.reach[0], place.support or 0)
        if place.in_web:
            return Rows.stack([forces.support_shear(*at, web) for web in (0, 1)]) * 2
        return forces.support_shear(*at)
    sides: tuple[Side, ...]
    if place.support is None:
        shares = _STRIP_SECTIONS if isinstance(member, Strip) else _GIRDER_SECTIONS
        s, sides, sign = nodes_near(forces, member, place.reach[0], shares), ("mean",), 1.0
    else:
        s, sides, sign = forces.supports(member)[[place.support]], ("before", "after"), -1.0
    moments = Rows.stack([forces.moment(member, s, side) for side in sides]) * sign
    if not isinstance(member, Strip):
        return moments
    twists = Rows.stack([forces.twist(member, s, side) for side in sides])
    return Rows.stack([moments + twists, moments + -twists])


def by_section(each_member: list[Rows]) -> Rows:
    """From each member's rows to rows by section and then by member."""
    stacked = Rows.stack(each_member)
    return stacked[np.arange(len(stacked)).reshape(len(each_member), -1).T.ravel()]


def has_two_webs(bridge: Bridge) -> bool:
    return bool(bridge.girders and bridge.girders.half_widths[0])
