"""The files that both faces serve, each with its media type and its content security policy."""

from collections.abc import Iterator

from fastapi import Response
from fastapi.responses import StreamingResponse

from bridgecheck import reports
from bridgecheck.inventory.result import AuditResult
from bridgecheck.inventory.writers.page import summary_page
from bridgecheck.use_cases.audit_results import FileFormat

JSON_LINES = "application/x-ndjson"
MEDIA_TYPES: dict[FileFormat, str] = {
    "jsonl": JSON_LINES,
    "short.jsonl": JSON_LINES,
    "parquet": "application/vnd.apache.parquet",
    "csv": "text/csv",
    "geojson": "application/geo+json",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}
_SUMMARY_POLICY = "default-src 'none'; style-src 'unsafe-inline'"
_REPORT_POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:"
# The default policy can stop a browser's own PDF viewer.
_PDF_POLICY = "frame-ancestors 'self'"


def review_report(report: bytes, file_format: reports.Format) -> Response:
    if file_format == "html":
        return Response(report, media_type="text/html", headers={"Content-Security-Policy": _REPORT_POLICY})
    if file_format == "pdf":
        return Response(
            report, media_type="application/pdf", headers={"Content-Security-Policy": _PDF_POLICY}
        )
    return Response(report, media_type="application/xml")


def audit_summary(result: AuditResult) -> Response:
    page = summary_page(result)
    return Response(page, media_type="text/html", headers={"Content-Security-Policy": _SUMMARY_POLICY})


def trail_bundle(blocks: Iterator[bytes]) -> StreamingResponse:
    headers = {"Content-Disposition": 'attachment; filename="trail.jsonl"'}
    return StreamingResponse(blocks, media_type=JSON_LINES, headers=headers)
