"""The places at which forces are read, and the unit kinks and slips that stand for those forces."""

import itertools
from collections.abc import Iterator

import numpy as np

from bridgecheck_worker.solvers.grillage.deck import Array, Deck
from bridgecheck_worker.solvers.grillage.model import DEFLECTION, SLOPE, TWIST, Grillage, Matrix
from bridgecheck_worker.solvers.traffic.places import Place, place_groups


def places(deck: Deck) -> Iterator[list[Place]]:
    return place_groups(len(deck.spans), webs=bool(deck.web_spacing))


def releases(model: Grillage, place: Place, weights: Array, *, slab: bool = False) -> Matrix:
    """A column for each section and member, signed so that the force sought is positive.

    A slab's moments and a box's web shears come twice, with the torque's part added and taken away: the
    larger is what the steel or the web must carry. A slab's many members are read at every second section.
    """
    node = model.per_span * (place.support or 0)
    if place.effect == "shear":
        sections = [(node, place.before, 1)]
    elif place.span is None:
        sections = [(node, True, -1), (node, False, 1)]
    else:
        nodes = model.section_nodes(place.span)
        sections = [(node, True, 1) for node in (nodes[1::2] if slab else nodes)]
    offset = DEFLECTION if place.effect == "shear" else SLOPE
    twists = [0.0]
    if place.effect == "moment" and slab:
        twists = [1.0, -1.0]
    elif place.in_web and (lever := model.deck.web_spacing):
        twists = [1 / lever, -1 / lever]
    member, line = np.nonzero(weights)
    rows, columns, values = [], [], []
    for number, ((node, before, sign), twist) in enumerate(itertools.product(sections, twists)):
        for displacement, size in ((offset, sign), (TWIST, twist)):
            rows.append(model.end(node, displacement, before=before)[line])
            columns.append(number * len(weights) + member)
            values.append(size * weights[member, line])
    shape = (model.size, len(sections) * len(twists) * len(weights))
    return Matrix((np.concatenate(values), (np.concatenate(rows), np.concatenate(columns))), shape)
