"""Every way to show a review or a rule set: terminal, HTML, PDF, JUnit, Markdown and exit codes.

A report is made from a Review alone, so that a stored one prints without its rule sets. The package may
import `bridgecheck_rules`, and no other part of the service or the worker.
"""

from typing import TYPE_CHECKING, Literal

from bridgecheck.reports.display_units import UnitSystem
from bridgecheck.reports.record import Record, SignOff
from bridgecheck_rules.review import Review

__all__ = ["Format", "Record", "SignOff", "build_report", "render"]

Format = Literal["html", "pdf", "junit"]


if TYPE_CHECKING:
    from bridgecheck.reports.document import build_report
else:

    def __getattr__(name: str) -> object:
        """The drawings are slow to import, and a review printed to the terminal has none."""
        if name != "build_report":
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        from bridgecheck.reports.document import build_report

        return build_report


def render(
    review: Review,
    format: Format,
    units: UnitSystem | None = None,
    record: Record | None = None,
    *,
    require_compliant: bool = False,
) -> bytes:
    """`require_compliant` makes JUnit fail a review in which no design was checked, as the exit code does."""
    # These are slow to import, and a review printed to the terminal needs none of them.
    from bridgecheck.reports.document import build_report
    from bridgecheck.reports.html import as_html
    from bridgecheck.reports.junit import as_junit
    from bridgecheck.reports.pdf import as_pdf

    if format == "junit":
        return as_junit(review, units, record, require_compliant)
    if format not in ("html", "pdf"):
        raise ValueError(f"there is no report format '{format}'. Choose html, pdf or junit.")
    report = build_report(review, units, record)
    return as_html(report) if format == "html" else as_pdf(report)
