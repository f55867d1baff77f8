"""Which of an audit's rows a caller asks for, how they are grouped, and what they are compared with."""

from typing import Annotated

import orjson
from pydantic import BaseModel, BeforeValidator, ConfigDict, Field

from bridgecheck.inventory.viewing import as_text
from bridgecheck.use_cases.paging import FilterText, PageQuery
from bridgecheck_rules.review import Verdict
from bridgecheck_worker.reviewing.rows import Change, Finding, RowResult
from bridgecheck_worker.reviewing.view import LEAST_TRAFFIC, TEXTS

Texts = Annotated[
    list[FilterText], BeforeValidator(lambda given: [given] if isinstance(given, str) else given)
]
# These must match exactly. The others go through a view, as a local audit's do.
_EXACT = {"verdict", "type", "id", "provisional", "duplicate_id"}


class RowFilter(BaseModel):
    model_config = ConfigDict(extra="forbid")

    verdict: Verdict | None = None
    type: FilterText | None = Field(None, description="A bridge type, or `unknown`.")
    id: FilterText | None = None
    clause: FilterText | None = Field(None, description="A broken clause, with or without its `rule-set:`.")
    missing: FilterText | None = Field(None, description="A field that the bridge lacks.")
    provisional: bool | None = None
    duplicate_id: bool | None = None
    finding: Finding | None = None
    flagged: bool | None = Field(None, description="Whether it is one of the bridges to look at.")
    to_correct: bool | None = None
    state: FilterText | None = None
    owner: FilterText | None = None
    county: FilterText | None = None
    route: FilterText | None = None
    condition: FilterText | None = Field(None, description="`good`, `fair`, `poor` or `unknown`.")
    min_traffic: int | None = Field(None, ge=0, description="Vehicles a day.")
    where: Texts = Field(
        [], max_length=50, description="NAME=VALUE, for a kept column or a screened truck too."
    )
    group_by: Texts = Field([], max_length=5, description="What else a summary counts by.")
    since: FilterText | None = Field(None, description="The id of an earlier audit to compare with.")
    change: Change | None = None

    def stated(self) -> dict[str, object]:
        return self.model_dump(include=set(RowFilter.model_fields), exclude_defaults=True)

    def conditions(self) -> list[str]:
        """For a view."""
        named = {name: one for name, one in self.stated().items() if name in {*TEXTS, LEAST_TRAFFIC} - _EXACT}
        return [*self.where, *(f"{name}={as_text(one)}" for name, one in named.items())]

    def exact_conditions(self) -> dict[str, list[str]]:
        """Those that `matches` holds a row to."""
        stated = self.stated().items()
        return {name: [as_text(one)] for name, one in stated if name in {*_EXACT, "clause", "missing"}}

    def matches(self, outcome: RowResult) -> bool:
        return (
            self.verdict in (None, outcome.verdict)
            and self.type in (None, outcome.type)
            and self.id in (None, outcome.id)
            and self.provisional in (None, outcome.provisional)
            and self.duplicate_id in (None, outcome.duplicate_id)
            and self.missing in (None, *outcome.missing)
            and self.clause in (None, *outcome.broken, *(name.partition(":")[2] for name in outcome.broken))
        )

    def needles(self) -> list[bytes]:
        """Bytes that a chunk's JSON holds if any of its rows match. Looking is far quicker than parsing."""
        exact = self.model_dump(include=_EXACT, exclude_none=True)
        found = [orjson.dumps({name: value})[1:-1] for name, value in exact.items()]
        return found + [orjson.dumps(text)[1:] for text in (self.clause, self.missing) if text]


class RowQuery(RowFilter, PageQuery):
    pass


ALL_ROWS = RowFilter()
