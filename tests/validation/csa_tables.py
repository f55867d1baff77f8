"""The recalled F and C_f tables of CSA S6-00 and S6-06, beside a refined analysis of the same bridges."""

from collections.abc import Iterator

import bridgecheck

SECTION = "Recalled CSA S6-00 and S6-06 tables"
METHOD = (
    "No copy of the tables of F and C_f was read, so each is compared with bridgecheck's own refined "
    "analysis of a right, simple span under CL-625. The reference is that analysis, and our value is the "
    "table's, with its floor. The girder bridges are prototypes of Razzaq (2017) without their cross- "
    "frames, and the 8 m span has a smaller girder of our own. Agreement shows that a recalled cell is "
    "plausible, not that it is the code's: every result that rests on one stays provisional."
)

Row = tuple[str, str, float, float, str]

# Span: depth, flange width, flange thickness and web thickness, in mm.
PLATES = {8: (600, 230, 16, 12), 20: (1100, 300, 25, 14), 40: (1600, 500, 30, 16)}
# Lanes: deck width in m, and girders.
DECKS = {1: (6.0, 3), 2: (10.0, 4), 3: (13.6, 5), 4: (16.2, 6)}
SLAB_THICKNESSES = {8: 0.45, 14: 0.7}
QUANTITIES = (("moment", "interior"), ("moment", "exterior"), ("shear", "interior"), ("shear", "exterior"))


def _girders(span: int, lanes: int) -> dict:
    width, count = DECKS[lanes]
    sizes = ("depth", "flange_width", "flange_thickness", "web_thickness")
    girders = {name: f"{size} mm" for name, size in zip(sizes, PLATES[span], strict=True)}
    girders |= {"count": count, "spacing": width / count, "material": "steel", "shape": "i"}
    girders |= {"modular_ratio": 8, "cross_frames": False}
    return {"type": "slab_on_girder", "girders": girders, "deck": {"thickness": 0.225}}


def _planks(lanes: int) -> dict:
    width, _ = DECKS[lanes]
    count = round(width / 1.2)
    girders = {
        "count": count,
        "spacing": width / count,
        "width": width / count,
        "depth": 0.6,
        "shape": "solid",
    }
    return {"type": "shear_connected", "girders": girders}


def _compared(label: str, reference: str, span: int, lanes: int, structure: dict) -> Iterator[Row]:
    width, _ = DECKS[lanes]
    bridge = {"spans": [span], "skew": 0, "width": width, "roadway_width": width - 1, "design_lanes": lanes}
    bridge |= {"regular": True, "highway_class": "A", **structure}
    submission = {"rule_sets": ["csa-s6-00"], "analysis": "refined", "loading": {"vehicle": "CL-625"}}
    (result,) = bridgecheck.review(submission | {"solver": "grillage", "bridge": bridge}).results
    prefix, unit = ("slab.", "lanes/m") if structure["type"] == "slab" else ("", "lanes")
    for effect, member in QUANTITIES:
        name = f"{prefix}factor.{effect}.{member}.uls"
        if name in result.values:
            quantity = f"{label}, {span} m, {lanes}-lane: {member} {effect}"
            yield quantity, reference, result.values[f"refined.{name}"].value, result.values[name].value, unit


def rows() -> list[Row]:
    found: list[Row] = []
    for lanes in DECKS:
        for span in PLATES:
            found += _compared("Girders", "Grillage", span, lanes, _girders(span, lanes))
    for lanes in DECKS:
        for span, thickness in SLAB_THICKNESSES.items():
            slab = {"type": "slab", "deck": {"thickness": thickness}}
            found += _compared("Solid slab", "Grillage", span, lanes, slab)
    for lanes in (2, 3, 4):
        found += _compared("Shear-connected planks", "Articulated plate", 14, lanes, _planks(lanes))
    return found
