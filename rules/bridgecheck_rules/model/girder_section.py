"""A girder's section at one place, from its name, its plates or its stated properties."""

from collections.abc import Callable
from dataclasses import dataclass, fields
from operator import attrgetter
from typing import Any

from bridgecheck_rules.model import outline
from bridgecheck_rules.model.materials import Materials
from bridgecheck_rules.model.outline import Outline
from bridgecheck_rules.model.quantity import Quantity, derive, fields_of, first, lacking, resting_on
from bridgecheck_rules.model.typed import Typed
from bridgecheck_rules.sections import named_section

GIRDERS = "bridge.girders."

Size = Quantity[float]
# From a field's name under `girders` to its value at this place.
Stated = Callable[[str], Quantity[Any]]


@dataclass(frozen=True)
class GirderSection:
    """In m and MPa. A stated property stands before the one that follows from the plates.

    `depth` leaves out a cover plate, and includes the slab only for a tee. `below` and `above` run from the
    bare girder's centroid to its soffit and its top. `eccentricity` is zero unless it is composite.
    """

    material: Quantity[str]
    shape: Quantity[str]
    depth: Size
    width: Size
    web_thickness: Size
    top_flange_width: Size
    top_flange_thickness: Size
    bottom_flange_width: Size
    bottom_flange_thickness: Size
    cover_plate_width: Size
    cover_plate_thickness: Size
    haunch: Size
    area: Size
    inertia: Size
    torsion_constant: Size
    below: Size
    above: Size
    composite: Quantity[bool]
    eccentricity: Size
    slab_thickness: Size
    modular_ratio: Size
    stiffness: Size
    yield_strength: Size

    @property
    def name(self) -> str:
        return "the girder's section"

    @property
    def top_width(self) -> Size:
        """Of what meets the slab: a tee's stem, or the top flange."""
        return self.web_thickness if self.shape.value == "tee" else self.top_flange_width

    def given_fields(self) -> frozenset[str]:
        """Those that a stiffness model of the girder reads."""
        parts = (getattr(self, one.name) for one in fields(self) if one.name != "yield_strength")
        return fields_of(part for part in parts if part.known)

    def inertia_with_slab(self, slab_width: Size) -> Size:
        """Uncracked, in the girder's material. K_g cannot stand for it, being a fifth or more too stiff."""
        parts = (
            self.area,
            self.inertia,
            self.eccentricity,
            self.modular_ratio,
            self.slab_thickness,
            slab_width,
        )
        return derive(_transformed, *parts)


def _transformed(
    area: float, inertia: float, apart: float, ratio: float, thickness: float, width: float
) -> float:
    slab = width * thickness / ratio
    return inertia + slab * thickness**2 / 12 + area * slab / (area + slab) * apart**2


def _gap(eccentricity: float, with_no_haunch: float) -> float | None:
    """The haunch that a stated eccentricity holds, which has its weight like any other."""
    return eccentricity - with_no_haunch if eccentricity > with_no_haunch + 1e-9 else None


class SectionWorking:
    """Works out one section, and keeps each way of reaching a quantity so that they can be compared."""

    def __init__(self, stated: Stated, typed: Typed, materials: Materials) -> None:
        self.stated = stated
        self.kind = typed("bridge.type")
        self.slab: Size = typed("bridge.deck.thickness")
        self.named = derive(named_section, stated("section"))
        self.shape = self._shape()
        self.depth, self.web = self._size("depth"), self._size("web_thickness")
        self.flanges = [
            self._flange(face, size) for face in ("top", "bottom") for size in ("width", "thickness")
        ]
        self.outline = self._with_cover_plate(self._outline())
        area, inertia, torsion = map(self._property, ("area", "inertia", "torsion_constant"))

        self.haunch: Size = stated("haunch")
        self.implied_eccentricity = derive(
            lambda bare, haunch, slab: bare.depth - bare.centroid + haunch + slab / 2,
            *(self.outline, first(self.haunch, Quantity(0.0)), self.slab),
        )
        composite = first(stated("composite"), self._composite_by_default(materials))
        eccentricity = self._by_route_begun(stated("eccentricity"), self.implied_eccentricity)
        if composite.value is False:
            eccentricity = resting_on(0.0, [composite])
        self.implied_stiffness = derive(
            lambda n, i, a, e, _: n * (i + a * e**2),
            materials.modular_ratio,
            inertia,
            area,
            eccentricity,
            composite,
        )
        below, above = self._fibres()
        top_width, top, bottom_width, bottom = self.flanges
        self.section = GirderSection(
            materials.girder,
            self.shape,
            self.depth,
            stated("width"),
            self.web,
            top_width,
            top,
            bottom_width,
            bottom,
            stated("cover_plate.width"),
            stated("cover_plate.thickness"),
            haunch=first(self.haunch, derive(_gap, stated("eccentricity"), self.implied_eccentricity)),
            area=area,
            inertia=inertia,
            torsion_constant=torsion,
            below=below,
            above=above,
            composite=composite,
            eccentricity=eccentricity,
            slab_thickness=self.slab,
            modular_ratio=materials.modular_ratio,
            stiffness=self._by_route_begun(stated("stiffness"), self.implied_stiffness, "inertia", "area"),
            yield_strength=stated("yield_strength"),
        )

    @property
    def web_depth(self) -> Size:
        """Below the slab, which the depth of a tee or a multicell box takes in."""
        if self.shape.value == "tee" or self.kind.value == "multicell_box":
            return derive(lambda depth, slab: max(depth - slab, 0), self.depth, self.slab)
        return self.depth

    def _composite_by_default(self, materials: Materials) -> Quantity[bool]:
        """Another deck than concrete acts with the girder only where a stated figure says so."""
        is_implied = self.stated("eccentricity").value or self.stated("stiffness").known
        if materials.deck_is_concrete or is_implied:
            return Quantity(True)
        return resting_on(False, [materials.deck])

    def _shape(self) -> Quantity[str]:
        stated = first(self.stated("shape"), derive(attrgetter("shape"), self.named))
        if self.kind.value == "spread_box":
            return first(stated, resting_on("box", [self.kind]))
        flanges = self.stated("top_flange.width"), self.stated("bottom_flange.width")
        return first(stated, derive(lambda *_: None if self.stated("width").known else "i", *flanges))

    def _size(self, name: str) -> Size:
        return first(self.stated(name), derive(attrgetter(name), self.named))

    def _flange(self, face: str, size: str) -> Size:
        own, both = self.stated(f"{face}_flange.{size}"), self.stated(f"flange_{size}")
        found = first(own, both, derive(attrgetter(f"{face}_flange_{size}"), self.named))
        any_own = any(
            self.stated(f"{one}_flange.{part}").known
            for one in ("top", "bottom")
            for part in ("width", "thickness")
        )
        return found if found.known or any_own else both

    def _outline(self) -> Quantity[Outline]:
        if self.named.known:
            return derive(
                lambda one: Outline(
                    one.depth, one.area, one.inertia, one.centroid_height, one.torsion_constant
                ),
                self.named,
            )
        shape, width = self.shape.value, self.stated("width")
        top_width, top, _, bottom = self.flanges
        is_open_topped = top_width.known and width.known and top_width.need() < width.need() / 2
        if self.kind.value == "multicell_box" or shape not in ("i", "box", "solid", "tee"):
            return lacking(*self.shape.missing)
        if shape == "i":
            return derive(outline.i_section, self.depth, self.web, *self.flanges)
        if shape == "box":
            return (
                lacking() if is_open_topped else derive(outline.box, width, self.depth, self.web, top, bottom)
            )
        if shape == "solid":
            return derive(outline.rectangle, width, self.depth)
        return derive(outline.tee_stem, self.web, self.depth, self.slab)

    def _with_cover_plate(self, bare: Quantity[Outline]) -> Quantity[Outline]:
        sizes = self.stated("cover_plate.width"), self.stated("cover_plate.thickness")
        if not any(size.known for size in sizes):
            return bare
        return derive(outline.stacked, derive(outline.rectangle, *sizes), bare)

    def _property(self, name: str) -> Size:
        return self._by_route_begun(self.stated(name), derive(attrgetter(name), self.outline))

    def _by_route_begun(self, stated: Size, implied: Size, *also_begun_by: str) -> Size:
        """Where neither is known, asks for the rest of what the submission has begun to describe."""
        plates = self.named.known or (self.depth.known and (self.web.known or self.stated("width").known))
        begun = (plates and bool(self.outline.known or self.outline.missing)) or any(
            self.stated(name).known for name in also_begun_by
        )
        return implied if begun and implied.missing and not stated.known else first(stated, implied)

    def _fibres(self) -> tuple[Size, Size]:
        if self.outline.known:
            below = derive(attrgetter("centroid"), self.outline)
            return below, derive(lambda bare: bare.depth - bare.centroid, self.outline)
        # An eccentricity includes the haunch, so it places the centroid only where the haunch is stated.
        is_tee = self.shape.value == "tee"
        haunch = first(self.haunch, Quantity(0.0)) if is_tee else self.haunch
        above = derive(
            lambda apart, gap, slab: apart - gap - slab / 2, self.stated("eccentricity"), haunch, self.slab
        )
        below = derive(
            lambda depth, slab, top: depth - top - (slab if is_tee else 0), self.depth, self.slab, above
        )
        return below, above
