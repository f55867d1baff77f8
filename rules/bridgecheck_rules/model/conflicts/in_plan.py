"""Conflicts among the widths, lanes and support lines."""

from collections.abc import Iterator

from bridgecheck_rules.model.conflicts.conflict import Comparer, Conflict
from bridgecheck_rules.model.cross_section import ON_A_SIDE, SIDES, Across
from bridgecheck_rules.model.quantity import Quantity, derive, first
from bridgecheck_rules.model.supports import SupportLines, Supports


def _sum(*lengths: float) -> float:
    return sum(lengths)


def in_width(compare: Comparer, across: Across) -> Iterator[Conflict]:
    width, between, stated = across.stated_width, across.between, across.stated_overhang
    if across.is_slab or width.value is None or between.value is None:
        return
    allowed = across.tolerance * width.value
    whole = derive(_sum, between, *stated.values())
    least = derive(_sum, between, *(one for one in stated.values() if one.known))
    if whole.value is not None:
        if abs(whole.value - width.value) > allowed:
            # One overhang stated for both sides may be true of one side only.
            one_side = (
                stated["left"] is stated["right"] and between.value + stated["left"].need() <= width.value
            )
            yield compare.between("width", width, whole, "a width of", possible=one_side)
    elif least.need() > width.value + allowed:
        yield compare.between("width", width, least, "a width of at least", possible=False)
    elif across.spacings.value:
        widest = max(across.spacings.value)
        if across.kind == "shear_connected":
            planks = derive(lambda inner: inner + widest, between)
            if abs(planks.need() - width.value) > allowed:
                yield compare.between("width", width, planks, "a width of", possible=True)
        elif max(one.need() for one in across.overhang.values()) > widest + allowed / 2:
            most = derive(lambda inner: inner + 2 * widest, between)
            yield compare.between("width", width, most, "a likely width of at most", possible=True)


def in_roadway(compare: Comparer, across: Across) -> Iterator[Conflict]:
    roadway, tolerance = across.stated_roadway, across.tolerance
    reference = first(across.width, roadway, across.between).value or 0.0
    allowed = tolerance * reference
    if too_wide := list(
        compare.exceeding("roadway", roadway, across.width, "a deck of only", compare.policy.lengths)
    ):
        yield from too_wide
        return
    curb, near = across.stated_curb, across.by_barrier[across.near]
    if curb.value is not None and near.value is not None and abs(curb.value - near.value) > allowed:
        offset = derive(lambda distance, web: distance - web, near, across.web_offset)
        yield compare.between(
            "roadway", across.typed("bridge.girders.curb_offset"), offset, "a curb offset of", True
        )
    if (
        curb.value is not None
        and (overhang := across.overhang[across.near]).known
        and curb.value > overhang.need() + allowed / 2
    ):
        yield compare.between("roadway", curb, overhang, "a deck that ends at", possible=False)
    implied = derive(_sum, across.between, *across.stated_curbs.values())
    if not implied.known:
        margins = (one[side] for one in (across.barrier, across.sidewalk) for side in SIDES)
        implied = derive(lambda width, *parts: width - sum(parts), across.width, *margins)
    if implied.value is not None and implied.value <= 0:
        yield Conflict(
            "roadway", f"{compare.listed(implied.fields)} leave no roadway.", implied.fields, False
        )
    elif roadway.value is not None and implied.value is not None:
        if abs(roadway.value - implied.value) > allowed:
            # A median explains a narrower roadway. Only a barrier that stands on a sidewalk explains a wider.
            between_barriers = all(one.known for one in across.barrier.values()) and not any(
                one.value for one in across.sidewalk.values()
            )
            possible = roadway.value < implied.value or not between_barriers
            yield compare.between("roadway", roadway, implied, "a roadway of", possible)
    else:
        stated = [one[side] for one in (across.barrier, across.sidewalk) for side in SIDES if one[side].known]
        room = derive(lambda width, *parts: width - sum(parts), across.width, *stated)
        yield from compare.exceeding("roadway", roadway, room, "room for only", tolerance, possible=True)


def in_a_designs_roadway(compare: Comparer, across: Across) -> Iterator[Conflict]:
    """Inventories leave out what lies beside the roadway, but a design should account for its deck."""
    roadway, width = across.roadway_width, first(across.width, across.between)
    room = derive(lambda whole, *parts: whole - sum(parts), width, *across.sidewalk.values())
    if roadway.known and room.known and roadway.need() < compare.policy.least_roadway_share * room.need():
        yield compare.between("roadway", roadway, room, "room for a roadway of up to", possible=True)


def in_sidewalks(compare: Comparer, across: Across) -> Iterator[Conflict]:
    """Without its width, a sidewalk would count as roadway, or as a strip of deck that carries nothing."""
    for side in (one for one in SIDES if across.barrier_weight[one].known and not across.barrier[one].known):
        margin = across.margin(side)
        if (margin.value or 0) > compare.policy.widest_barrier and not across.sidewalk[side].fields:
            found = (
                f"{compare.typed.like('bridge.roadway_width', margin.need(), 'm')} outside the {side} curb"
            )
            mend = f"Give bridge.{side}.barrier_width and any sidewalk."
            message = f"{compare.listed(margin.fields)} leave {found}, with only a barrier on it. {mend}"
            yield Conflict("roadway", message, margin.fields, possible=True)
    if across.stated_roadway.known:
        return
    for side in (one for one in SIDES if across.sidewalk_weight[one].value):
        (path,) = across.sidewalk_weight[side].fields
        sides = SIDES if path.startswith("bridge.deck.") else (side,)
        if not any(across.sidewalk[one].value for one in sides):
            mend = f"Give {path.replace('weight', 'width')}, or count that load in the barrier's weight."
            message = f"{compare.listed([path])} is for a sidewalk that has no width. {mend}"
            yield Conflict("roadway", message, frozenset([path]), possible=True)


def in_lanes(compare: Comparer, across: Across) -> Iterator[Conflict]:
    typed, roadway = across.typed, across.roadway_width
    lanes, lane_width = typed("bridge.design_lanes"), typed("bridge.lane_width")
    if lanes.known or lane_width.known:
        each = first(lane_width, Quantity(compare.policy.narrowest_lane if lanes.value != 1 else 0.0))
        needed = derive(lambda count, one: count * one, first(lanes, Quantity(1)), each)
        yield from compare.exceeding(
            "lanes", needed, roadway, "a roadway of only", across.tolerance, possible=True
        )
    half = derive(lambda width: width / 2, across.width)
    yield from compare.exceeding("lanes", typed("bridge.vehicle_edge_distance"), half, "a half width of only")


def in_supports(compare: Comparer, supports: SupportLines, across: Across) -> Iterator[Conflict]:
    typed = across.typed
    longest = first(derive(max, supports.spans), typed("bridge.max_span"))
    shortest = typed("bridge.min_span")
    if supports.spans.known:
        yield from compare.differing(
            "supports", shortest, derive(min, supports.spans), "a shortest span of", compare.policy.lengths
        )
    else:
        yield from compare.exceeding(
            "supports", shortest, longest, "a longest span of only", compare.policy.lengths
        )
    # One span that is called continuous is simple, unless a comma may have been meant to part two.
    if (
        typed("bridge.continuous").value
        and supports.count.value == 1
        and "," in str(typed.as_written("bridge.spans"))
    ):
        sentence = "{} needs two spans or more, but {} was read as one."
        yield compare.said("supports", sentence, "bridge.continuous", "bridge.spans", possible=True)
    if listed := typed("bridge.skews").value:
        for path, among in (("bridge.skew", listed), ("bridge.end_skew", listed[-1:])):
            stated = typed(path).value
            if stated is not None and all(
                abs(abs(stated) - abs(one)) > compare.policy.skews for one in among
            ):
                yield compare.said("supports", "{} is not among {}.", path, "bridge.skews")
    width = first(across.width, across.stated_roadway, across.between)
    if width.value and supports.spans.value and supports.end_skews.known:
        skews = first(supports.skews, supports.end_skews)
        spans = supports.spans.value if supports.skews.known else (sum(supports.spans.value),)
        lines = Supports(spans, False, skews.need(), supports.radius.value)
        if (
            not lines.are_parallel
            and min(*lines.spans_at(-width.value / 2), *lines.spans_at(width.value / 2)) <= 0
        ):
            fields = skews.fields | supports.spans.fields | supports.radius.fields
            deck = compare.listed(width.fields)
            message = f"{compare.listed(fields)} make two support lines cross within {deck}."
            yield Conflict("supports", message, fields | width.fields, possible=False)


def in_short_forms(compare: Comparer, across: Across) -> Iterator[Conflict]:
    """A short form holds for whatever its longer form leaves out, so it must be true of something."""
    typed = across.typed
    pairs = {f"bridge.deck.{name}": [f"bridge.{side}.{name}" for side in SIDES] for name in ON_A_SIDE}
    pairs["bridge.girders.overhang"] = [f"bridge.{side}.overhang" for side in SIDES]
    pairs["bridge.girders.spacing"] = ["bridge.girders.spacings"]
    for size in ("width", "thickness"):
        pairs[f"bridge.girders.flange_{size}"] = [
            f"bridge.girders.{face}_flange.{size}" for face in ("top", "bottom")
        ]
    for short, longer in pairs.items():
        if short in typed.given and all(path in typed.given for path in longer):
            sizes = [one for path in longer for one in _items(typed.given[path])]
            if all(abs(typed.given[short] - size) > compare.policy.widths * size for size in sizes):
                message = f"{compare.listed([short])} is none of {compare.listed(longer)}. Keep one form."
                yield Conflict("short_forms", message, frozenset([short, *longer]), possible=False)


def _items(given: float | tuple[float, ...]) -> tuple[float, ...]:
    return given if isinstance(given, tuple) else (given,)
