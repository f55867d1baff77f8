"""Bars, strands and stirrups that do not fit their girder, or each other."""

from collections.abc import Iterator

from bridgecheck_rules.model.conflicts.conflict import Comparer, Conflict
from bridgecheck_rules.model.girder_section import GIRDERS, SectionWorking
from bridgecheck_rules.model.quantity import Quantity, derive, first
from bridgecheck_rules.model.supports import SupportLines

_KIND = "reinforcement"


def in_reinforcement(
    compare: Comparer, supports: SupportLines, working: SectionWorking
) -> Iterator[Conflict]:
    yield from _outside_the_section(compare, working)
    yield from _in_strands(compare, supports, working)
    yield from _too_much_steel(compare, working)
    widest = derive(lambda spans: compare.policy.widest_bearing * min(spans), supports.spans)
    bearing = compare.typed(f"{GIRDERS}bearing_width")
    yield from compare.exceeding("proportions", bearing, widest, "a likely width of at most", possible=True)


def _outside_the_section(compare: Comparer, working: SectionWorking) -> Iterator[Conflict]:
    stated, cover = working.stated, compare.policy.least_cover
    above_the_girder = [] if working.shape.value == "tee" else [working.slab, working.haunch]
    deepest = derive(
        lambda *parts: sum(parts) - cover, working.depth, *(one for one in above_the_girder if one.known)
    )
    for name in ("bars.depth", "top_bars.depth"):
        yield from compare.exceeding(_KIND, stated(name), deepest, "bars no deeper than")
    yield from compare.exceeding(_KIND, stated("top_bars.depth"), stated("bars.depth"), "top bars above")
    highest = derive(lambda depth: depth - cover, working.depth)
    for name in ("strands.height", "strands.end_height"):
        yield from compare.exceeding(_KIND, stated(name), highest, "strands no higher than")


def _in_strands(compare: Comparer, supports: SupportLines, working: SectionWorking) -> Iterator[Conflict]:
    def strands(name: str) -> Quantity[float]:
        return working.stated(f"strands.{name}")

    if parts := [one for one in map(strands, ("debonded_area", "harped_area")) if one.known]:
        together = parts[0] if len(parts) == 1 else derive(lambda *areas: sum(areas), *parts)
        yield from compare.exceeding(_KIND, together, strands("area"), "a whole area of only", unit="m^2")
    yield from compare.exceeding(
        _KIND, strands("height"), strands("end_height"), "harped strands no higher than", possible=True
    )
    midspan = derive(lambda spans: max(spans) / 2, supports.spans)
    for name in ("harp_distance", "debonded_length"):
        yield from compare.exceeding(_KIND, strands(name), midspan, "midspan at", compare.policy.lengths)
    jacking, strength = strands("jacking_stress"), strands("strength")
    for stress, most in ((jacking, strength), (strands("effective_stress"), first(jacking, strength))):
        yield from compare.exceeding(_KIND, stress, most, "a stress of at most", unit="MPa")


def _too_much_steel(compare: Comparer, working: SectionWorking) -> Iterator[Conflict]:
    share, stated = compare.policy.most_reinforcement, working.stated
    if working.section.material.value == "steel":
        return
    in_section = derive(lambda area: share * area, working.section.area)
    in_web = derive(lambda web, spacing: share * web * spacing, working.web, stated("stirrups.spacing"))
    for name, most in (("bars.area", in_section), ("strands.area", in_section), ("stirrups.area", in_web)):
        yield from compare.exceeding(
            _KIND, stated(name), most, "a likely area of at most", possible=True, unit="m^2"
        )
