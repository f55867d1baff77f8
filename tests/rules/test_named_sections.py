"""Named sections, held against their own dimensions and against the publications."""

import csv
import math
from importlib.resources import files

import numpy as np
import pytest
from scipy import sparse
from scipy.sparse.linalg import spsolve

from bridgecheck_rules.documents import read_yaml
from bridgecheck_rules.sections import named_section, section_names

INCH = 0.0254
DATA = files("bridgecheck_rules.sections")
W_ROWS = list(
    csv.DictReader(line for line in (DATA / "w_shapes.csv").read_text().splitlines() if line[0] != "#")
)
GIRDERS = [
    {**family, **size}
    for family in read_yaml((DATA / "concrete_girders.yaml").read_text()).data
    for size in family["sizes"]
]
each_girder = pytest.mark.parametrize("girder", GIRDERS, ids=lambda girder: girder["name"])


def test_the_checks_below_reach_every_section():
    assert section_names() == [entry["name"] for entry in (*W_ROWS, *GIRDERS)]


def test_every_w_shape_agrees_with_its_dimensions():
    for row in W_ROWS:
        shape = named_section(row["name"])
        depth, web = shape.depth, shape.web_thickness
        width, flange = shape.top_flange_width, shape.top_flange_thickness
        clear = depth - 2 * flange
        radius = float(row["k"]) * INCH - flange if row["k"] else 0
        fillets = (4 - math.pi) * radius**2
        area = 2 * width * flange + clear * web + fillets
        inertia = (width * depth**3 - (width - web) * clear**3) / 12
        inertia += fillets * (clear / 2 - 0.2234 * radius) ** 2
        # The tables round to three figures. Without a k, the fillets have to fit in the tolerance too.
        tolerance = 0.011 if row["k"] else 0.025
        assert area == pytest.approx(shape.area, rel=tolerance), shape.name
        assert inertia == pytest.approx(shape.inertia, rel=tolerance), shape.name
        # Thin plates give only a rough J: fillets add to it, and stocky flanges take from it.
        thin_plates = (2 * width * flange**3 + (depth - flange) * web**3) / 3
        assert 0.85 < shape.torsion_constant / thin_plates < 1.4, shape.name


def test_every_designation_states_the_shapes_weight():
    for row in W_ROWS:
        shape = named_section(row["name"])
        kilograms = shape.area * 7850
        assert float(row["name"].split("x")[1]) * 1.488 == pytest.approx(kilograms, rel=0.025), shape.name
        if metric := row["metric_name"]:
            assert named_section(metric) is shape
            assert float(metric.split("x")[1]) == pytest.approx(kilograms, rel=0.025), metric


def flange_outline(flange, web):
    """Points (half width, distance from the flange's outer face), from that face to the web."""
    half, chamfer, splay = flange["width"] / 2, flange.get("chamfer", 0), flange.get("splay", 0)
    tip = np.array([half, flange["edge"]])
    root = np.array([web / 2 + splay, flange["edge"] + flange["taper"]])
    along_web = np.array([0, 1])
    along_taper = (root - tip) / np.linalg.norm(root - tip)
    return [
        (half - chamfer, 0),
        (half, chamfer),
        *rounded(tip, along_web, along_taper, flange.get("tip_radius", 0)),
        *rounded(root, along_taper, along_web, flange.get("web_radius", 0)),
        *([(web / 2, root[1] + splay)] if splay else []),
    ]


def rounded(corner, before, after, radius):
    """The arc that joins two directions at a corner."""
    turn = math.acos(before @ after)
    inward = (after - before) / np.linalg.norm(after - before)
    centre = corner + inward * radius / math.cos(turn / 2)
    side = np.sign(before[0] * after[1] - before[1] * after[0])
    angles = math.atan2(-inward[1], -inward[0]) + side * np.linspace(-turn / 2, turn / 2, 50)
    return [centre + radius * np.array([math.cos(angle), math.sin(angle)]) for angle in angles]


def half_widths(girder, heights):
    """Half of the outline's width at each height, in metres."""
    bottom = flange_outline(girder["bottom"], girder["web"])
    top = [(x, girder["depth"] - y) for x, y in reversed(flange_outline(girder["top"], girder["web"]))]
    x, y = np.array(bottom + top).T * {"in": INCH, "mm": 0.001}[girder["unit"]]
    return np.interp(heights, y, x)


@each_girder
def test_a_concrete_girder_agrees_with_its_outline(girder):
    section = named_section(girder["name"])
    step = section.depth / 20_000
    heights = (np.arange(20_000) + 0.5) * step
    strips = 2 * half_widths(girder, heights) * step
    centroid = strips @ heights / strips.sum()
    assert strips.sum() == pytest.approx(section.area, rel=0.0015)
    assert centroid == pytest.approx(section.centroid_height, rel=0.0015)
    assert strips @ (heights - centroid) ** 2 == pytest.approx(section.inertia, rel=0.0015)

    rectangles = (
        section.depth * section.web_thickness
        + (section.top_flange_width - section.web_thickness) * section.top_flange_thickness
        + (section.bottom_flange_width - section.web_thickness) * section.bottom_flange_thickness
    )
    assert rectangles == pytest.approx(strips.sum(), rel=1e-4)

    # The corners leave out the fillets of a rounded girder, and so are on the safe side.
    within_corners = np.interp(heights, *np.array(section.corners).T).sum() * step
    is_rounded = "web_radius" in girder["top"]
    assert (0.94 if is_rounded else 0.9999) < within_corners / strips.sum() < 1.0001


@each_girder
def test_a_torsion_constant_agrees_with_finite_differences(girder):
    """Prandtl's stress function on square cells. The data came from warping, by finite elements."""
    section = named_section(girder["name"])
    cell = section.web_thickness / 24
    heights = (np.arange(round(section.depth / cell)) + 0.5) * cell
    reach = math.ceil(max(section.top_flange_width, section.bottom_flange_width) / 2 / cell)
    across = (np.arange(-reach, reach) + 0.5) * cell
    inside = np.flatnonzero(abs(across) < half_widths(girder, heights)[:, None])

    def next_to(count):
        return sparse.diags([1.0, 1.0], [-1, 1], shape=(count, count))

    neighbours = sparse.kronsum(next_to(len(across)), next_to(len(heights)), format="csr")[inside][:, inside]
    # The function is zero on a face with no neighbour, half a cell away, so such a face counts twice.
    laplacian = sparse.diags(8 - neighbours @ np.ones(len(inside))) - neighbours
    stress_function = spsolve(laplacian.tocsc(), np.full(len(inside), 2 * cell**2))
    assert 2 * stress_function.sum() * cell**2 == pytest.approx(section.torsion_constant, rel=0.02)


@pytest.mark.parametrize(
    ("name", "inertia", "torsion"),
    [
        ("Type I", 22_744, 4_592),
        ("Type II", 50_979, 7_621),
        ("Type III", 125_390, 16_734),
        ("Type IV", 260_741, 32_334),
        ("Type V", 521_163, 37_925),
    ],
)
def test_aashto_types_agree_with_brice_and_pickings(name, inertia, torsion):
    """PCI Journal, May-June 2021, Table A.1."""
    section = named_section(name)
    assert section.inertia / INCH**4 == pytest.approx(inertia, rel=0.0003)
    assert section.torsion_constant / INCH**4 == pytest.approx(torsion, rel=0.03)


@pytest.mark.parametrize(
    ("name", "unit", "depth", "area", "centroid", "inertia"),
    [
        ("W33x130", INCH, 33.1, 38.3, 16.55, 6_710),
        ("W44x335", INCH, 44, 98.5, 22, 31_100),
        ("W33x240", INCH, 33.5, 70.6, 16.75, 13_600),
        ("AASHTO IV", INCH, 54, 789, 24.73, 260_730),
        ("AASHTO VI", INCH, 72, 1_085, 36.38, 733_320),
        ("BT-72", INCH, 72, 767, 36.6, 545_894),
        # Nebraska's table in inches and AISC's in millimetres, which are not the ones that the data holds.
        ("NU 2000", INCH, 78.7, 903.8, 35.7, 790_592),
        ("W1100x499", 0.001, 1_120, 63_500, 560, 12_900e6),
    ],
)
def test_published_figures(name, unit, depth, area, centroid, inertia):
    section = named_section(name)
    assert (section.depth, section.area, section.centroid_height, section.inertia) == pytest.approx(
        (depth * unit, area * unit**2, centroid * unit, inertia * unit**4), rel=0.004
    )


def test_a_concrete_flange_is_as_thick_as_its_mean():
    section = named_section("AASHTO IV")
    assert (section.material, section.shape, section.basis) == ("prestressed_concrete", "i", "secondary")
    assert section.top_flange_thickness == pytest.approx((8 + 6 / 2) * INCH)
    assert section.bottom_flange_thickness == pytest.approx((8 + 9 / 2) * INCH)


@pytest.mark.parametrize(
    ("name", "spellings"),
    [
        ("W33x130", ["w33X130", "W 33×130", " W 33 x 130 ", "W33*130", "AISC W33x130", "W840x193"]),
        ("W6x8.5", ["W 6 X 8.5", "W150x13"]),
        ("AASHTO Type IV", ["AASHTO IV", "aashto type iv", "Type 4", "TypeIV", "AASHTO-4", "Type IV I-beam"]),
        ("AASHTO Type I", ["AASHTO I", "Type 1", "Type I beam", "AASHTO Type I I-girder"]),
        ("AASHTO Type VI", ["AASHTO VI", "type 6 girder"]),
        ("AASHTO-PCI BT-72", ["BT72", "bt 72", "PCI BT–72", "AASHTO/PCI BT-72", "PCI Bulb-Tee 72"]),
        ("NU 2000 (Nebraska)", ["NU 2000", "nu2000", "NU-2000 girder"]),
        ("NU 2000 (Ontario)", ["MTO NU2000", "Ontario NU 2000"]),
        ("CPCI 1400", ["cpci1400", "CPCI-1400"]),
    ],
)
def test_spellings(name, spellings):
    assert {named_section(spelling).name for spelling in (name, *spellings)} == {name}


@pytest.mark.parametrize(
    ("name", "advice"),
    [
        ("W33x131", "Did you mean W33x130 or"),
        ("W840x190", "Did you mean W840x193 or"),
        ("W3 3x130", "Did you mean"),
        ("W6x85", "Did you mean"),
        ("33WF130", "Did you mean W33x130"),
        ("ASHTO IV", "Did you mean AASHTO Type IV"),
        ("AASHTO VII", "Did you mean AASHTO Type"),
        ("AASHTO IV modified", "dimensions"),
        # This names the whole family of I-beams, and not Type I.
        ("AASHTO I-beam", "dimensions"),
        ("BT-74", "Did you mean AASHTO-PCI BT-72"),
        ("NU 1200", "Did you mean NU 1200 (Ontario)"),
        ("CPCI 1900", "dimensions"),
        ("", "Use a name such as"),
        ("W" + "9" * 5000, "dimensions"),
    ],
    ids=lambda text: text[:20],
)
def test_a_near_name_is_suggested_and_never_taken(name, advice):
    with pytest.raises(ValueError, match=r"^No section is listed as .*\.$") as refusal:
        named_section(name)
    assert advice in str(refusal.value)
