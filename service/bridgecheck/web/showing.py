"""What any page that shows a review is given."""

from dataclasses import replace
from typing import Any

from pydantic import BaseModel

from bridgecheck.reports import build_report
from bridgecheck.reports.anchors import set_anchor
from bridgecheck.reports.display_units import UnitSystem
from bridgecheck.reports.model import Report, ReportSection, ReportTable
from bridgecheck.web.form.supplying import supplying
from bridgecheck.web.visit import Visit
from bridgecheck_rules.review import Review
from bridgecheck_worker.reviewing import reviewer_for

# Results come before the inputs here, as the reader has just typed those. The rule sets take place 1.
_PLACES = {"drawings": 0, "demand": 0, "shell": 0, "comparison": 0, "inputs": 2, "record": 3}


class Display(BaseModel):
    units: UnitSystem | None = None


def review_context(visit: Visit, review: Review) -> dict[str, Any]:
    units = visit.query(Display).units
    report = build_report(review, units, every_working=True)
    may_submit = visit.caller.may("submit")
    return {
        "review": review,
        "report": report,
        "sections": _sections(report),
        "short_titles": {set_anchor(result.rule_set): result.rule_set for result in review.results},
        "units": units,
        "lacking": supplying(reviewer_for(visit.service.catalogue), review) if may_submit else None,
    }


def _sections(report: Report) -> list[ReportSection]:
    """Without the paper's signature lines and its note of the trail: the pages have their own."""
    kept = [
        replace(
            one, title="Sources", blocks=[block for block in one.blocks if isinstance(block, ReportTable)]
        )
        if one.anchor == "record"
        else one
        for one in report.sections
        if one.anchor != "sign-off"
    ]
    return sorted(kept, key=lambda section: _PLACES.get(section.anchor, 1))
