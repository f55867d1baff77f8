"""The HTML summary: one file with its charts, and no script or outside resource."""

from dataclasses import dataclass
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from bridgecheck.inventory.result import AuditResult
from bridgecheck.inventory.writers.map import map_of
from bridgecheck.inventory.writers.parts import SummaryTable
from bridgecheck.inventory.writers.sections import (
    columns_section,
    described,
    leading_sections,
    remarks,
    sections,
)
from bridgecheck.inventory.writers.work_list import headlines


@dataclass(frozen=True)
class Bar:
    """One part of a row's bar, in per cent of the longest row."""

    label: str
    count: float
    start: float
    width: float


def bars(section: SummaryTable) -> list[list[Bar]]:
    columns = [section.header.index(name) for name in section.chart]
    counts = [[float(row[column] or 0) for column in columns] for row in section.rows]
    scale = 100 / (max(map(sum, counts)) or 1)
    return [
        [
            Bar(
                str(row[0]) if section.name == "verdicts" else name,
                count,
                sum(parts[:place]) * scale,
                count * scale,
            )
            for place, (name, count) in enumerate(zip(section.chart, parts, strict=True))
            if count
        ]
        for row, parts in zip(section.rows, counts, strict=True)
    ]


def summary_page(result: AuditResult) -> str:
    environment = Environment(
        loader=FileSystemLoader(Path(__file__).parent),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    return environment.get_template("summary.html").render(
        readings=result.readings,
        headlines=headlines(result.summary),
        leading=leading_sections(result.summary),
        order=result.summary.order,
        map=map_of(result.summary),
        remarks=remarks(result.summary),
        sections=sections(result.summary),
        bars=bars,
        described=described,
        columns_section=columns_section,
    )
