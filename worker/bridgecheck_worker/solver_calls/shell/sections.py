"""A girder's section as the shell's plates."""

from bridgecheck_rules.model.girder_section import GirderSection
from bridgecheck_rules.model.quantity import need_all
from bridgecheck_rules.solver import SolverDeclinesError
from bridgecheck_worker.solvers.shell.description import (
    BoxSection,
    CellSection,
    Flange,
    ISection,
    Properties,
    Section,
    TubSection,
)


def plates_of(section: GirderSection, kind: str) -> Section:
    """`kind` is the bridge's type."""
    if section.composite.value is False:
        raise SolverDeclinesError("The shell model takes only girders that act with the slab.")
    haunch = section.haunch.value or 0.0
    if kind == "multicell_box":
        sizes = section.depth, section.web_thickness, section.bottom_flange_thickness
        need_all(*sizes)
        return CellSection(*(size.need() for size in sizes))
    if section.material.value in ("timber", "other"):
        raise SolverDeclinesError("The shell model takes girders of steel or concrete.")
    need_all(section.material, section.shape, section.depth)
    match section.shape.need():
        case "i":
            return _i_section(section, haunch)
        case "box":
            return _box(section, haunch)
        case "tee":
            need_all(section.web_thickness, section.slab_thickness)
            return ISection(
                section.depth.need() - section.slab_thickness.need(), section.web_thickness.need()
            )
        case "solid":
            return ISection(section.depth.need(), section.width.need(), haunch=haunch)
        case other:
            raise SolverDeclinesError(f"The shell model has no girder of the shape {other}.")


def _i_section(section: GirderSection, haunch: float) -> ISection:
    top = section.top_flange_width, section.top_flange_thickness
    bottom = section.bottom_flange_width, section.bottom_flange_thickness
    cover = section.cover_plate_width, section.cover_plate_thickness
    has_cover = any(size.known for size in cover)
    need_all(section.web_thickness, *top, *bottom, *cover * has_cover)
    # A concrete flange is only a mean of its tapers, so the girder's own properties stand.
    exact = section.area, section.inertia, section.below, section.torsion_constant
    is_concrete = section.material.value != "steel"
    return ISection(
        section.depth.need(),
        section.web_thickness.need(),
        Flange(*(size.need() for size in top)),
        Flange(*(size.need() for size in bottom)),
        Flange(*(size.need() for size in cover)) if has_cover else None,
        haunch,
        Properties(*(one.need() for one in exact)) if is_concrete else None,
    )


def _box(section: GirderSection, haunch: float) -> BoxSection | TubSection:
    sizes = (
        section.width,
        section.web_thickness,
        section.top_flange_thickness,
        section.bottom_flange_thickness,
    )
    need_all(*sizes)
    width, web, top, bottom = (size.need() for size in sizes)
    depth, flange = section.depth.need(), section.top_flange_width.value
    if flange is None or flange >= width / 2:
        return BoxSection(depth, width, web, top, bottom, haunch)
    # One width given for both flanges is that of the narrow ones on top.
    soffit = section.bottom_flange_width.need()
    soffit = width if soffit == flange else soffit
    return TubSection(depth, width - web, soffit - web, web, Flange(flange, top), bottom, haunch)
