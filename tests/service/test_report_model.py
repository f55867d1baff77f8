"""What the terminal and the reports say of the bridge model and of the engine's guards."""

import functools

import pytest

import bridgecheck
from bridgecheck.cli.review import rendered
from bridgecheck.reports import build_report, render
from bridgecheck.reports.anchors import clause_anchor
from bridgecheck.reports.deflection import deflection_text
from bridgecheck.reports.html import PARTS
from bridgecheck.reports.stations import MOST_ACROSS, station_tables
from tests.support.described import described, reviewed, slab
from tests.support.reports import MARKUP, Page, pdf_pages, planks


def terminal(review, full=False, units=None):
    return " ".join(rendered(review, "text", units, full).decode().split())


def first_part(review):
    """The HTML's verdict and summary."""
    report = build_report(review)
    return Page(PARTS.banner(report.banner) + PARTS.blocks(report.summary)).text


@functools.cache
def with_a_median(by, statement="A median takes the rest."):
    attestations = {"description.roadway": {"by": by, "statement": statement}}
    return bridgecheck.review(slab(roadway_width="9.5 m") | {"attestations": attestations})


@pytest.mark.parametrize(
    ("name", "line"),
    [
        (
            "one-sidewalk",
            "2 continuous spans of 24 + 32 m; skew 15°; 5 steel girders at 3 + 2 × 2.8 + 2.9 m (I section "
            "1400 mm deep, in 3 segments); 225 mm slab; 14 m wide; roadway 11.1 m, 2.5 m from the left edge "
            "and 0.4 m from the right",
        ),
        ("three-spans", "3 continuous spans of 70 + 95 + 80 ft; skews 10°, 15°, 20°, −5°; 5 prestressed"),
        ("curved", "3 continuous spans of 25 + 90 + 25 ft; no skew; radius 600 ft, left edge outside; 4"),
    ],
)
def test_the_terminal_shows_the_geometry_as_understood(name, line):
    assert f"Geometry: {line}" in terminal(reviewed(name))


def test_a_bare_number_is_shown_as_the_metres_that_it_was_read_in():
    review = planks(None, {"spans": ["35 ft", 12], "continuous": False})
    assert "2 simple spans of 35 + 39.37 ft" in terminal(review)


def test_a_contradiction_is_said_once_with_both_values():
    review = planks(None, {"width": "6.3 m"}, rule_sets=["bc-forestry-2004", "csa-s6-14"])
    for text in (terminal(review), first_part(review)):
        assert "The description contradicts itself" in text
        assert text.count("bridge.width (6.3 m)") == 1 and "819 mm" in text


def test_a_roadway_that_its_curbs_do_not_bound_is_not_shown_as_if_they_did():
    review = with_a_median("TBD")
    assert "roadway 9.5 m, but 11 m between the curbs" in terminal(review)
    assert "The curbs do not leave the stated roadway of 9.5 m." in Page(render(review, "html")).text


def test_an_attestation_stands_beside_the_verdict_as_text():
    grounds = f"{MARKUP} [bold]x[/bold]"
    review = with_a_median("A. Reviewer", grounds)
    assert review.verdict == "within_limits"
    texts = (
        terminal(review).partition("csa-s6-14 CSA")[0],
        Page(PARTS.banner(build_report(review).banner)).text,
        pdf_pages(render(review, "pdf"), end=1)[0].partition("Rule sets")[0],
    )
    for text in texts:
        assert "Attested by A. Reviewer" in text and grounds in text
    assert "script" not in {tag for tag, _ in Page(render(review, "html")).elements}


def test_a_placeholder_is_not_shown_as_an_attestation():
    for text in (terminal(with_a_median("TBD")), first_part(with_a_median("TBD"))):
        assert "Attested by" not in text and "is a placeholder" in text


def test_an_unused_input_is_named():
    review = planks(bridge={"highway_class": "A"})
    for text in (terminal(review), first_part(review)):
        assert "not used by any clause: bridge.highway_class" in text


def test_uplift_is_on_the_first_sheet():
    review = reviewed("curved")
    for text in (terminal(review), first_part(review), pdf_pages(render(review, "pdf"), end=1)[0]):
        assert "uplift" in text.replace("ﬂ", "fl")


def test_the_deflection_stands_beside_the_limit_of_its_own_span():
    review = bridgecheck.review(described("curved", {"radius": None}))
    # 90 ft / 800. The greatest deflection is more than the 25 ft spans' limit, which does not concern it.
    assert review.results[0].values["deflection.live"].value > 25 * 12 / 800
    for text in (terminal(review), Page(render(review, "html")).text):
        assert "in span 2, within the limit of 1.35 in" in text
    assert "within the limit of 34.29 mm" in terminal(review, units="si")


def test_a_deflection_over_its_limit_or_with_none_says_so():
    assert deflection_text(reviewed("one-sidewalk").results[0], None).endswith("not compared with a limit")
    strict = bridgecheck.review(described("one-sidewalk", inputs={"deflection_limit": "5 mm"}))
    assert "in span 2, over the limit of 5 mm" in terminal(strict)


def test_each_span_and_pier_has_a_column_and_no_line_of_its_own():
    review = reviewed("three-spans")
    spans, piers = station_tables(review.results[0], None)
    assert (spans.headings, piers.headings) == (["1", "2", "3"], ["1", "2"])
    rows = {row.clause.id: row.numbers for row in spans.rows}
    # Article 3.8.2.1: 50 / (L + 125).
    assert rows["impact"] == pytest.approx([50 / 195, 50 / 220, 50 / 205])
    assert "factor.moment.interior.uls" not in rows
    for text in (terminal(review), Page(render(review, "html")).text):
        assert "Values by span" in text and "Values by pier" in text and ".span_" not in text


def test_many_spans_make_narrow_tables_and_like_spans_share_a_column():
    def tables(spans):
        return station_tables(planks(None, {"spans": spans, "continuous": False}).results[0], None)

    assert [table.headings for table in tables([8, *[10] * 20, 8])] == [["1, 22", "2–21"]]
    assert [len(table.headings) for table in tables(list(range(6, 14)))] == [MOST_ACROSS, 8 - MOST_ACROSS]


def test_the_working_names_the_fields_that_an_input_follows_from():
    review = reviewed("one-sidewalk")
    working = build_report(review).workings[clause_anchor("csa-s6-14", "lanes.by_width")]
    fields = "bridge.girders.spacings, bridge.left.barrier_width, bridge.left.overhang"
    assert f"from {fields}" in Page(PARTS.working(working)).text
    assert f"follows from {fields}" in terminal(review, full=True)


def test_a_limit_of_a_topic_that_was_not_reviewed_is_not_counted_as_broken():
    assert "Limits 3 of 3 hold" in terminal(reviewed("three-spans"))
