"""What the terminal and the reports show of a shell run, and the cross-sections that need one."""

import math
import re

import pytest

import bridgecheck
from bridgecheck.cli.review import rendered
from bridgecheck.reports import render
from bridgecheck.reports.drawings import Drawings
from bridgecheck.reports.drawings.girder import Girder
from bridgecheck.reports.drawings.plan import Plan
from bridgecheck.reports.drawings.section import CrossSection
from bridgecheck.reports.drawings.shell import ShellPlan
from bridgecheck_rules.review import DeckMesh
from tests.support.reports import Page, example


def drawings(kind, deck, **fields):
    bridge = {"type": kind, "spans": ["20 m"], "skew": 0, "width": "12 m", "deck": deck, **fields}
    review = bridgecheck.review(
        {"rule_sets": ["bc-forestry-2004"], "analysis": "simplified", "bridge": bridge}
    )
    return Drawings(review, "si")


def parts_of(path):
    return [[tuple(map(float, point.split(","))) for point in part.split()] for part in path.split("M")[1:]]


def area(points):
    return (
        abs(sum(a[0] * b[1] - a[1] * b[0] for a, b in zip(points, [*points[1:], points[0]], strict=True))) / 2
    )


def ramp(**fields):
    """A deck that deflects evenly from nothing at its left edge to 12 mm at its right."""
    drawn = drawings("slab", {"thickness": "800 mm"}, **fields)
    plan = Plan(drawn.model, [20.0], drawn.layout, [])
    mesh = DeckMesh(
        x=list(range(-6, 27)),
        y=list(range(13)),
        webs=[],
        supports=[[plan.crossing(one, y) for y in (0, 12)] for one in plan.supports],
        shape_title="",
        shape_y=[0, 5, 12],
        shape=[[y] * 25 for y in (0, 5, 12)],
    )
    return plan, ShellPlan(plan, mesh)


def test_each_band_of_a_contour_covers_its_share_of_a_skew_deck():
    plan, shell = ramp(skew="30 deg")
    bands = re.findall(r'<path d="([^"]*)" fill="#', shell.contour_svg("si"))
    areas = [sum(map(area, parts_of(one))) / plan.scale**2 for one in bands]
    assert areas == pytest.approx([20 * (12 - level) for level in range(0, 12, 2)], rel=0.02)


def test_the_mesh_follows_the_curve():
    plan, shell = ramp(radius="60 m")
    lines = parts_of(re.search(r'<path d="([^"]*)"', shell.mesh_svg("si"))[1])
    x, y = plan.at(10, 6)
    centre, left_edge = (x, y + 60 * plan.scale), next(one for one in lines if len(one) > 2)
    radii = [math.dist(point, centre) / plan.scale for point in left_edge]
    assert radii == pytest.approx([66] * len(radii), abs=0.02)


def test_a_shell_review_says_why_it_ran_and_gives_its_results():
    review = example("curved-girders")
    html = Page(render(review, "html")).text
    for text in (" ".join(rendered(review, "text", None, False).decode().split()), html):
        assert "The shell ran, as the grillage does not model a curved deck." in text
        results = text.partition("Results of the shell model")[2][:2000]
        for words in ("reaction", "uplift", "cross-frame", "tip stress", "% vertical"):
            assert words in results
        assert "Mesh error" in text
    assert "Mesh of the slab" in html and "Deflection under the wheels shown" in html


def test_a_multicell_box_is_as_deep_as_stated_with_its_slab():
    girders = {"count": 4, "spacing": "3 m", "depth": "1.6 m", "web_thickness": "300 mm"}
    drawn = drawings("multicell_box", {"thickness": "200 mm"}, girders=girders)
    assert CrossSection(drawn.model, drawn.layout, []).depth == pytest.approx(1.6)


def test_a_tub_is_drawn_with_its_own_plates():
    girders = {"count": 2, "spacing": "6 m", "material": "steel", "shape": "box", "depth": "1.5 m"}
    girders |= {"width": "3 m", "web_thickness": "16 mm", "top_flange": {"width": 0.5, "thickness": 0.03}}
    girders["bottom_flange"] = {"width": 2.3, "thickness": 0.02}
    drawn = drawings("slab_on_girder", {"thickness": "200 mm"}, girders=girders)
    parts = list(Girder(drawn.model.along.base, 0.2, 6).parts())
    assert sum(area(one.outline) for one in parts) == pytest.approx(
        2 * 0.5 * 0.03 + 2.3 * 0.02 + 2 * 0.016 * 1.45
    )


def test_a_voided_slab_is_drawn_with_its_voids():
    drawn = drawings("voided_slab", {"thickness": "900 mm", "void_diameter": "500 mm", "void_spacing": "1 m"})
    voids = CrossSection(drawn.model, drawn.layout, []).voids
    assert [place for place, _ in voids] == pytest.approx([0.5 + at for at in range(12)])
    assert area(voids[0][1].outline) == pytest.approx(math.pi / 16, rel=0.01)
