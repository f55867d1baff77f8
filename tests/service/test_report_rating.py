"""What the terminal and the reports show of a rating and of a strength review."""

import functools
from dataclasses import replace
from pathlib import Path

import pytest

import bridgecheck
from bridgecheck.cli.review import rendered
from bridgecheck.reports import build_report, render
from bridgecheck.reports.pdf import as_pdf
from bridgecheck.reports.rating import rating_table, rounded_down
from bridgecheck_rules.documents import read_yaml
from tests.support.rated_bridges import rated_bridge
from tests.support.reports import Page, example, pdf_pages

EXAMPLES = Path(__file__).parents[2] / "examples"


def terminal(review):
    return " ".join(rendered(review, "text", None, False).decode().split())


def rows_of(table):
    return {row[0].text: [one.text or one.mark.text for one in row[1:]] for row in table.rows}


def steel(on_composite="0.244 klf", **changes):
    submission = read_yaml((EXAMPLES / "rating-steel.yaml").read_text(encoding="utf-8")).data
    for loads in submission["bridge"]["dead_loads"].values():
        loads["on_composite"] = on_composite
    return submission | changes


@functools.cache
def continuous(rule_set="aashto-mbe-lrfr", top_bars=True):
    submission = rated_bridge("steel", "continuous", 1) | {"rule_sets": [rule_set]}
    submission["inputs"] = submission.get("inputs", {}) | {"deck_braces_flange": True}
    if not top_bars:
        submission["bridge"]["girders"]["composite"] = True
        del submission["bridge"]["girders"]["top_bars"]
    if rule_set != "aashto-mbe-lrfr":
        submission = {key: submission[key] for key in ("bridge", "rule_sets", "analysis")}
    return bridgecheck.review(submission)


@pytest.mark.parametrize(
    ("value", "places", "text"),
    [(0.9999, 2, "0.99"), (1.0, 2, "1.00"), (0.29, 2, "0.29"), (25 - 1e-12, 1, "25.0"), (-0.121, 2, "−0.13")],
)
def test_a_factor_or_a_load_is_never_rounded_up(value, places, text):
    assert rounded_down(value, places) == text


def test_every_output_leads_with_the_action_and_the_table():
    review = example("rating-tee")
    su7 = next(one for one in review.results[0].rating.loads if one.load == "su7")
    # MBE 6A.8.3, for a truck of 77.5 kip.
    posting = rounded_down(38.75 * (su7.factor - 0.3) / 0.7, 1)
    factor, safe = rounded_down(su7.factor, 2), rounded_down(38.75 * su7.factor, 1)
    row = f"SU7 {factor} 38.75 {safe} {posting} Flexure: interior"
    # Without the working, which takes seconds to set.
    pages = pdf_pages(as_pdf(replace(build_report(review), sections=[])), end=1)
    html = render(review, "html").replace(b"<td", b" <td")
    for text in (terminal(review), Page(html).text, pages[0]):
        assert text.index("must post the bridge") < text.index(row) < text.index("Reviewed")


def test_a_load_that_is_not_rated_has_no_number_and_no_blank():
    review = continuous(top_bars=False)
    table = rating_table(review.results[0])
    factor, _, safe, posting, why, _ = rows_of(table)["Type 3"]
    assert (factor, safe, posting) == ("not rated", "not rated", "undecided")
    assert why.startswith("Not rated in flexure") and "bridge.girders.top_bars" in table.note
    assert "needs no posting" not in terminal(review) and "need no posting" not in terminal(review)
    assert [one.plot.y_label for one in review.results[0].rating.plots] == ["shear"]


def test_a_barred_truck_a_closed_bridge_and_an_unrated_permit_say_so():
    def table(on_composite):
        return rating_table(bridgecheck.review(steel(on_composite)).results[0])

    posted, closed = table("2.3 klf"), table("3 klf")
    assert rows_of(posted)["NRL"][3] == "barred" and float(rows_of(posted)["Type 3"][3]) >= 3
    assert rows_of(posted)["Permit truck"][0] == "not rated" and "run.permit" not in posted.note
    assert rows_of(closed)["Type 3"][3] == "closed"


def test_an_owner_s_own_trucks_are_in_the_table():
    review = bridgecheck.review(steel(rule_sets=["colorado"]), rules=[EXAMPLES / "overlays"])
    own = [one for one in review.results[0].rating.loads if "Colorado" in one.title]
    assert own and {one.title for one in own} <= rows_of(build_report(review).leading[0]).keys()


@pytest.mark.parametrize(
    "review", [continuous, lambda: example("rating-steel"), lambda: example("rating-tee")]
)
def test_the_plots_give_back_the_factor_in_the_table_at_its_place(review):
    rating = review().results[0].rating
    load = min((one for one in rating.loads if one.level == "legal"), key=lambda one: one.factor)
    factors = {}
    for rated in rating.plots:
        demand, capacity, *dead = rated.plot.series
        dead = dead[0].y if dead else [0] * len(demand.y)
        points = zip(demand.x, demand.y, capacity.y, dead, strict=True)
        here = [(c - d) / (u - d) for x, u, c, d in points if abs(x - rated.place.distance) < 0.01 and u > d]
        factors[min(here)] = rated.place
    assert min(factors) == pytest.approx(load.factor, rel=0.01)
    assert factors[min(factors)] == load.governing.place


def test_an_abridged_report_keeps_every_clause_and_every_link():
    review = continuous()
    page = Page(render(review, "html"))
    ids, report = page.values("id"), build_report(review)
    assert len(ids) == len(set(ids)) and report.workings.keys() <= set(ids)
    assert {link[1:] for link in page.values("href")} <= set(ids)
    worked = {attributes["id"] for tag, attributes in page.elements if tag == "article"}
    assert len(worked) < 0.7 * len(report.workings)
    result = review.results[0]
    needed = [one.governing.clause for one in result.rating.loads if one.governing]
    needed += [one.id for one in result.clauses if one.status == "fail" or one.warnings]
    assert {f"{result.rule_set}--{name}" for name in needed} <= worked


def test_a_strength_review_leads_with_both_sides_of_each_check_and_plots_the_worse_girder():
    review = continuous("aashto-lrfd-us")
    report, checks = build_report(review), {one.id: one for one in review.results[0].clauses}
    check = max(
        (checks[f"check.hogging.{one}"] for one in ("interior", "exterior")), key=lambda one: one.utilisation
    )
    demand, resistance, _, place, _ = rows_of(report.leading[0])[check.title]
    shown = [float(one.split()[0]) for one in (demand, resistance)]
    assert shown == pytest.approx([check.bounds[0].value, check.bounds[0].high], rel=1e-3)
    assert place.lower() == check.place.label
    figures = next(one for one in report.sections if one.anchor == "demand").blocks
    (figure,) = [one for one in figures if one.caption.startswith("Hogging")]
    assert figure.caption.startswith(check.title)
    assert figure.svg.count("<polygon") == len(review.submission["bridge"]["spans"]) + 1
    assert "the girders' strength and service stresses" in report.banner.meaning
    assert "construction stages" in dict(report.banner.facts)["Not checked"]
    assert "Girder checks" in terminal(review)
