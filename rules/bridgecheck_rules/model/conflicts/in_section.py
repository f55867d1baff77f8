"""Conflicts within the girders' sections, the materials and the slab."""

import math
from collections.abc import Iterator
from operator import attrgetter

from bridgecheck_rules.model.conflicts.conflict import Comparer, Conflict
from bridgecheck_rules.model.cross_section import Across
from bridgecheck_rules.model.girder_section import GIRDERS, SectionWorking
from bridgecheck_rules.model.girders import Along
from bridgecheck_rules.model.materials import CONCRETES, Materials
from bridgecheck_rules.model.quantity import Quantity, derive, first
from bridgecheck_rules.model.supports import SupportLines
from bridgecheck_rules.units import figures, quantity_text

_OPEN_SHAPES = ("i", "tee", "double_tee", "channel", "solid")
_NAMED_SIZES = {
    "depth": "depth",
    "web_thickness": "web_thickness",
    "flange_width": "top_flange_width",
    "flange_thickness": "top_flange_thickness",
    **{
        f"{face}_flange.{size}": f"{face}_flange_{size}"
        for face in ("top", "bottom")
        for size in ("width", "thickness")
    },
}


def in_section(compare: Comparer, working: SectionWorking) -> Iterator[Conflict]:
    policy, stated, bare, section = compare.policy, working.stated, working.outline, working.section
    if not bare.known and not bare.missing and bare.fields:
        yield Conflict(
            "section",
            f"{compare.listed(bare.fields)} make no {section.shape.value} section.",
            bare.fields,
            False,
        )
        return
    if working.named.known:
        for name, attribute in _NAMED_SIZES.items():
            named = derive(attrgetter(attribute), working.named)
            yield from compare.differing(
                "section", stated(name), named, "a size of", policy.section_properties
            )
    for name, what, unit, share in (
        ("area", "an area of", "m^2", policy.section_properties),
        ("inertia", "a second moment of area of", "m^4", policy.section_properties),
        ("torsion_constant", "a torsion constant of", "m^4", policy.torsion_constants),
    ):
        yield from compare.differing(
            "section", stated(name), derive(attrgetter(name), bare), what, share, unit
        )
    yield from _with_haunch(compare, working)
    if not bare.known:
        yield from _below_the_web_alone(compare, working)
        if section.shape.value in _OPEN_SHAPES:
            # No open section is stiffer in torsion than a solid circle of its area.
            circle = derive(lambda area: area**2 / (2 * math.pi), section.area)
            yield from compare.exceeding(
                "section", stated("torsion_constant"), circle, "a torsion constant of at most", possible=True
            )
        # No section's radius of gyration is more than half its depth, and its centroid lies within it.
        most = derive(lambda area, depth: area * depth**2 / 4, section.area, section.depth)
        yield from compare.exceeding("section", stated("inertia"), most, "a second moment of area of at most")
        lowest = derive(
            lambda depth, slab, haunch: depth + slab / 2 + haunch,
            *(section.depth, working.slab, first(working.haunch, Quantity(policy.unstated_haunch))),
        )
        yield from compare.exceeding("section", stated("eccentricity"), lowest, "an eccentricity of at most")
        half_slab = derive(lambda slab: slab / 2, working.slab)
        if stated("eccentricity").value and working.kind.value == "slab_on_girder":
            yield from compare.exceeding(
                "section", half_slab, stated("eccentricity"), "a centroid only this far down:"
            )
    yield from compare.exceeding("section", section.haunch, section.depth, "a depth of only")


def _below_the_web_alone(compare: Comparer, working: SectionWorking) -> Iterator[Conflict]:
    section, sizes = working.section, (working.web, working.web_depth)
    area = derive(lambda web, depth: web * depth, *sizes)
    inertia = derive(lambda web, depth: web * depth**3 / 12, *sizes)
    ratio = first(section.modular_ratio, Quantity(1 - compare.policy.moduli))
    # A composite web turns about a line above its top, where a rectangle is four times as stiff.
    stiffness = derive(lambda n, own, acts: n * own * (4 if acts else 1), ratio, inertia, section.composite)
    for name, what, unit, least in (
        ("area", "an area", "m^2", area),
        ("inertia", "a second moment of area", "m^4", inertia),
        ("stiffness", "a K_g", "m^4", stiffness),
    ):
        stated = working.stated(name)
        if (
            stated.known
            and least.known
            and stated.need() < (1 - compare.policy.section_properties) * least.need()
        ):
            yield compare.between("section", stated, least, f"{what} of at least", False, unit)


def _with_haunch(compare: Comparer, working: SectionWorking) -> Iterator[Conflict]:
    """A stated eccentricity or K_g may include a haunch that is not stated."""
    policy, section = compare.policy, working.section
    eccentricity, stiffness = working.stated("eccentricity"), working.stated("stiffness")
    if section.composite.value is False and eccentricity.value:
        sentence = "{} is for a girder that acts with the slab, but {} is stated."
        yield compare.said("section", sentence, min(eccentricity.fields), min(section.composite.fields))
    room = 0.0 if working.haunch.known else policy.unstated_haunch
    implied = working.implied_eccentricity
    if eccentricity.known and implied.known and not 0 <= eccentricity.need() - implied.need() <= room:
        yield from compare.differing(
            "section", eccentricity, implied, "an eccentricity of", policy.section_properties
        )
    implied = working.implied_stiffness
    if stiffness.known and implied.known:
        apart, room = section.eccentricity.need(), 0.0 if eccentricity.known else room
        more = section.modular_ratio.need() * section.area.need() * ((apart + room) ** 2 - apart**2)
        if not 0 <= stiffness.need() - implied.need() <= more:
            yield from compare.differing(
                "section", stiffness, implied, "a K_g of", policy.section_properties, "m^4"
            )
    elif stiffness.known:
        # Without the slab's help, and of a girder no softer than it can be.
        least = derive(
            lambda n, inertia: n * inertia,
            first(section.modular_ratio, Quantity(1 - policy.moduli)),
            section.inertia,
        )
        parts = derive(
            lambda bare, inertia, area, e: bare * (1 + area * e**2 / inertia),
            least,
            section.inertia,
            section.area,
            section.eccentricity,
        )
        least = first(parts, least)
        if least.known and stiffness.need() < (1 - policy.section_properties) * least.need():
            yield compare.between(
                "section", stiffness, least, "a K_g of at least", possible=False, unit="m^4"
            )


def in_materials(compare: Comparer, materials: Materials, working: SectionWorking) -> Iterator[Conflict]:
    typed, share = compare.typed, compare.policy.moduli
    for path, implied, what in (
        (f"{GIRDERS}elastic_modulus", materials.implied_modulus, "a modulus of"),
        ("bridge.deck.elastic_modulus", materials.implied_deck_modulus, "a modulus of"),
        (f"{GIRDERS}modular_ratio", materials.ratio_of_moduli, "a ratio of"),
    ):
        yield from compare.differing("materials", typed(path), implied, what, share)
    yield from _unlike_concrete(compare, materials)
    material, named = typed(f"{GIRDERS}material").value, working.named.value
    if named and material and (material == "steel") != (named.material == "steel"):
        yield compare.said("materials", "{} is not that of {}.", f"{GIRDERS}material", f"{GIRDERS}section")
    if named and typed(f"{GIRDERS}shape").value not in (None, named.shape):
        yield compare.said("materials", "{} is not that of {}.", f"{GIRDERS}shape", f"{GIRDERS}section")
    foreign = {"steel": "concrete_strength", **dict.fromkeys(CONCRETES, "yield_strength")}.get(
        materials.girder.value or ""
    )
    if foreign and GIRDERS + foreign in typed.given:
        yield compare.said(
            "materials",
            "{} is for another material than {}.",
            GIRDERS + foreign,
            min(materials.girder.fields),
        )
    transfer, final = typed(f"{GIRDERS}transfer_strength"), typed(f"{GIRDERS}concrete_strength")
    yield from compare.exceeding("materials", transfer, final, "a final strength of only")


def _unlike_concrete(compare: Comparer, materials: Materials) -> Iterator[Conflict]:
    """With no strength to compare it with, a modulus or a ratio must still be one that concrete can have."""
    least, most = compare.policy.concrete_moduli
    found = []
    if materials.deck_is_concrete:
        found.append((materials.deck_modulus, "a deck modulus", "MPa", least, most))
    if materials.girder.value in CONCRETES:
        found.append((materials.modulus, "a girder modulus", "MPa", least, most))
        if materials.deck_is_concrete:
            found.append((materials.modular_ratio, "a modular ratio", "", least / most, most / least))
    for quantity, what, unit, low, high in found:
        if quantity.value is not None and not low <= quantity.value <= high:
            own, usual = quantity_text(quantity.value, unit), f"{figures(low)} to {quantity_text(high, unit)}"
            message = (
                f"From {compare.listed(quantity.fields)} follows {what} of {own}, but concrete gives {usual}."
            )
            yield Conflict("materials", message, quantity.fields, possible=True)


def in_cross_frames(compare: Comparer, supports: SupportLines, along: Along) -> Iterator[Conflict]:
    bracing = along.bracing
    for part in (bracing.spacing, bracing.layout, bracing.area, bracing.inertia):
        if part.known and bracing.present.value is False:
            yield compare.said(
                "cross_frames",
                "{} is given, but {} says that there are none.",
                *part.fields,
                f"{GIRDERS}cross_frames",
            )
    yield from compare.exceeding(
        "cross_frames", bracing.spacing, derive(max, supports.spans), "a span of only", compare.policy.lengths
    )


def in_deck(compare: Comparer, across: Across) -> Iterator[Conflict]:
    typed, share = compare.typed, compare.policy.lengths
    thickness, cover, bar = (typed(f"bridge.deck.{name}") for name in ("thickness", "cover", "bar_diameter"))
    deepest = derive(
        lambda slab, under, size: slab - under - size / 2,
        *(thickness, first(cover, Quantity(compare.policy.least_cover)), first(bar, Quantity(0.0))),
    )
    if typed("bridge.deck.continuous").value and across.count.known and across.count.need() < 3:
        sentence = "{} is for a slab over three girders or more, but see {}."
        yield compare.said("deck", sentence, "bridge.deck.continuous", min(across.count.fields))
    yield from compare.exceeding(
        "deck", typed("bridge.deck.effective_depth"), deepest, "bars no deeper than", share
    )
    covers = [one for one in (cover, typed("bridge.deck.top_cover"), bar) if one.known]
    if covers:
        yield from compare.exceeding(
            "deck", derive(lambda *parts: sum(parts), *covers), thickness, "a slab of only"
        )
    for bars in ("deck.bar", "deck.top_bar", "shear_keys.bar"):
        sizes = typed(f"bridge.{bars}_diameter"), typed(f"bridge.{bars}_spacing")
        yield from compare.exceeding("deck", *sizes, "a spacing of only")
