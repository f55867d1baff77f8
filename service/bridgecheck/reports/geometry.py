"""The bridge model of a review, and its geometry in one line."""

import functools
from collections.abc import Iterator, Sequence
from itertools import groupby

from bridgecheck.reports.display_units import UnitSystem, in_system
from bridgecheck.reports.quantities import number, quantity, with_unit
from bridgecheck_rules.catalogue import PACKAGE
from bridgecheck_rules.documents import read_yaml
from bridgecheck_rules.errors import InputError
from bridgecheck_rules.field_kinds import fold
from bridgecheck_rules.model.bridge import BridgeModel
from bridgecheck_rules.model.cross_section import SIDES, Across
from bridgecheck_rules.model.girder_section import GirderSection, SectionWorking
from bridgecheck_rules.model.policy import ModelPolicy
from bridgecheck_rules.review import Review
from bridgecheck_rules.rule_files.lineage import POLICY
from bridgecheck_rules.submission import read_submission
from bridgecheck_rules.vehicles import Fleet

_MOST_LISTED = 8
_SHAPES = {"i": "I", "double_tee": "double-tee"}


@functools.cache
def _policy() -> ModelPolicy:
    """The installed one, since a report is made without the rule sets of its review."""
    return ModelPolicy.model_validate(read_yaml((PACKAGE / POLICY).read_text(encoding="utf-8")).data["model"])


def model_of(review: Review) -> BridgeModel | None:
    """None where this version cannot read the stored inputs."""
    described = {key: value for key, value in review.submission.items() if fold(key) == "bridge"}
    # What only release 0.1 accepted is read as that release read it.
    for lenient in (False, True):
        try:
            return BridgeModel(read_submission(described, lenient=lenient), Fleet([], []), _policy())
        except InputError:
            continue
    return None


def length_text(metres: float, system: UnitSystem) -> str:
    return quantity(metres, "m", system)


def size_text(metres: float, system: UnitSystem) -> str:
    """A depth or a thickness, which is read in millimetres or inches."""
    return quantity(metres * 1000, "mm", system)


def geometry_line(model: BridgeModel, system: UnitSystem) -> str:
    """What the description was understood to say. A part that is not known is left out."""
    parts = (_spans(model, system), _alignment(model, system), _girders(model, system))
    return "; ".join(text for part in (*parts, _widths(model.across, system)) for text in part)


def _lengths(lengths: Sequence[float], system: UnitSystem) -> str:
    """As on a drawing: 20 + 3 × 30 + 20 m."""
    printed = (number(in_system(one, "m", system)[0]) for one in lengths)
    runs = [(text, len(list(same))) for text, same in groupby(printed)]
    if len(runs) > _MOST_LISTED:
        return f"{length_text(min(lengths), system)} to {length_text(max(lengths), system)}"
    listed = " + ".join(f"{count} × " * (count > 1 and len(runs) > 1) + text for text, count in runs)
    return with_unit(listed, in_system(1.0, "m", system)[1])


def _spans(model: BridgeModel, system: UnitSystem) -> Iterator[str]:
    supports = model.supports
    count, continuous = supports.count.value, supports.continuous.value
    kind = {True: "continuous ", False: "simple ", None: ""}[continuous]
    spans = f"{count or ''} {kind}span{'s' * (count != 1)}".strip()
    unstated = ", continuity not given" * (continuous is None)
    if supports.spans.value:
        yield f"{spans} of {_lengths(supports.spans.value, system)}{unstated}"
    elif longest := model.typed("bridge.max_span").value:
        yield f"{spans} of at most {length_text(longest, system)}{unstated}"
    elif count:
        yield spans + unstated


def _alignment(model: BridgeModel, system: UnitSystem) -> Iterator[str]:
    supports = model.supports
    skews = supports.skews.value or supports.end_skews.value or ()
    angles = [quantity(skew, "deg") for skew in skews]
    if len(set(skews)) == 1:
        yield f"skew {angles[0]}" if skews[0] else "no skew"
    elif len(skews) > _MOST_LISTED:
        yield f"skews {quantity(min(skews), 'deg')} to {quantity(max(skews), 'deg')}"
    elif skews:
        yield f"skews {', '.join(angles)}" + " at the ends" * (not supports.skews.known)
    if radius := supports.radius.value:
        yield f"radius {length_text(abs(radius), system)}, {'left' if radius > 0 else 'right'} edge outside"


def _girders(model: BridgeModel, system: UnitSystem) -> Iterator[str]:
    across, along = model.across, model.along
    slab = along.base.slab.value
    if across.is_slab:
        yield str(across.kind).replace("_", " ") + (f" {size_text(slab, system)} thick" if slab else "")
        return
    count, spacing = across.count.value, across.outer_spacing("left").value
    spacings = across.spacings.value or ((spacing,) if spacing and count != 1 else ())
    sections = list(dict.fromkeys(_section(one, system) for one in along.changed or [along.base]))
    if count or spacings or any(sections):
        material = (along.materials.girder.value or "").replace("_", " ").replace("other", "")
        noun = "web" if across.kind == "multicell_box" else "girder"
        text = " ".join(filter(None, (str(count or ""), material, noun + "s" * (count != 1))))
        text += f" at {_lengths(spacings, system)}" if spacings else ""
        described = [" / ".join(filter(None, sections[:3])) + " / …" * (len(sections) > 3)]
        described += [f"in {len(along.segments)} segments"] * (len(along.segments) > 1)
        yield text + (f" ({', '.join(filter(None, described))})" if any(described) else "")
    if slab:
        material = along.materials.deck.value or "concrete"
        noun = {"concrete": "slab", "other": "deck"}.get(material, f"{material.replace('_', ' ')} deck")
        yield f"{size_text(slab, system)} {noun}"


def is_tub(section: GirderSection) -> bool:
    """A box whose top flange is too narrow to close it has one such flange on each web."""
    width, flange = section.width.value, section.top_flange_width.value
    return section.shape.value == "box" and bool(width and flange and flange < width / 2)


def _section(working: SectionWorking, system: UnitSystem) -> str:
    if named := working.named.value:
        return named.name
    shape, depth = "tub" if is_tub(working.section) else working.shape.value, working.depth.value
    parts = (shape and f"{_SHAPES.get(shape, shape)} section", depth and f"{size_text(depth, system)} deep")
    return " ".join(part for part in parts if part)


def _widths(across: Across, system: UnitSystem) -> Iterator[str]:
    if width := across.width.value:
        yield f"{length_text(width, system)} wide"
    if not (roadway := across.roadway_width.value):
        return
    margins = [across.margin(side) for side in SIDES]
    text = f"roadway {length_text(roadway, system)}"
    if not all(one.known for one in margins):
        yield text
        return
    between = width - sum(one.need() for one in margins) if width else roadway
    if abs(between - roadway) > across.tolerance * (width or roadway):
        yield f"{text}, but {length_text(max(between, 0.0), system)} between the curbs"
        return
    left, right = (length_text(round(one.need(), 6), system) for one in margins)
    is_assumed = any(one.is_assumed for one in margins)
    if left == right:
        yield f"{text}, {'taken as ' * is_assumed}central"
    else:
        yield f"{text}, {'taken as ' * is_assumed}{left} from the left edge and {right} from the right"
