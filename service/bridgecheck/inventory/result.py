"""What an audit gives back, beside the files that it writes."""

from pydantic import BaseModel, Field

from bridgecheck.inventory.reading import Reading
from bridgecheck_worker.reviewing.summary import Summary


class AuditResult(BaseModel):
    readings: list[Reading] = Field(description="How the inventory was read, then the second file if any.")
    summary: Summary
