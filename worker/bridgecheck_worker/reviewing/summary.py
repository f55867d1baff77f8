"""What an audit says of its rows as a whole. `tally` counts it."""

from pydantic import BaseModel, Field

from bridgecheck_rules.review import Verdict
from bridgecheck_worker.reviewing.missing import MissingField, MissingGroup
from bridgecheck_worker.reviewing.rows import Answer, Change, Finding, RowResult
from bridgecheck_worker.reviewing.scatter import Places

__all__ = ["LISTED", "Comparison", "Group", "Listing", "MissingField", "MissingGroup", "Summary"]

LISTED = 100


class Listing(BaseModel):
    count: int = 0
    first: list[RowResult] = Field([], description="Those of most consequence, without their values.")


class Group(BaseModel):
    bridges: int = 0
    to_correct: int = 0
    by_finding: dict[Finding, int] = {}
    by_verdict: dict[Verdict, int] = {}


class Comparison(BaseModel):
    """A bridge counts as flagged here if it breaks any clause."""

    matched: int = Field(description="Bridges that the earlier audit has too.")
    added: int = Field(description="Bridges that it lacks.")
    repeated: int = Field(description="Bridges that are not compared, as their id is not unique.")
    changes: dict[Change, Listing]
    left: Listing | None = Field(
        None, description="Bridges that only the earlier audit has, as it had them. Null under a filter."
    )


class Summary(BaseModel):
    rows: int
    provisional: int
    duplicate_ids: int = Field(description="Rows whose id another row has too.")
    by_verdict: dict[Verdict, int] = Field(description="Worst first.")
    by_rule_set: dict[str, dict[Verdict, int]] = Field(description="For each rule set, bridges by verdict.")
    by_type: dict[str, dict[Verdict, int]] = Field(description="For each type, bridges by verdict.")
    by_listed_type: dict[str, int] = Field(description="Bridges by the inventory's own name for their type.")
    by_clause: dict[str, int] = Field(description="Bridges that break each clause.")
    missing_fields: list[MissingField] = Field(description="The field that would settle the most is first.")
    missing_groups: list[MissingGroup] = Field(description="Fields that would settle bridges together.")
    notes: dict[str, int] = Field(description="The commonest remarks on how rows were read.")
    value_names: list[str] = Field(description="The factors that some row has.")
    refine_first: list[RowResult] = Field(description="Those furthest outside a limit, worst first.")
    errors: list[RowResult] = Field(description="The first rows that could not be read or reviewed.")
    work_list: dict[Finding, Listing] = Field(
        {}, description="Bridges by their gravest finding, gravest first."
    )
    order: str = Field("", description="How each list is ordered.")
    to_correct: Listing = Field(Listing(), description="Records that contradict themselves.")
    clause_titles: dict[str, str] = Field({}, description="Of the clauses in `by_clause`.")
    obstacles: dict[str, int] = Field({}, description="Bridges by what else keeps them from an answer.")
    by_truck: dict[str, dict[Answer, int]] = Field({}, description="A load screen's answers for each truck.")
    rated: Listing = Field(Listing(), description="Bridges with a full rating, least factor first.")
    groups: dict[str, dict[str, Group]] = Field(
        {}, description="By state, owner, county, condition and what was asked for. Most flagged first."
    )
    places: dict[str, Places] = Field({}, description="For a map: the bridges of each flag, and `other`.")
    unplaced: int = Field(0, description="Flagged bridges that have no position.")
    kept: list[str] = Field([], description="The columns that were carried along.")
    span_unit: str = Field("m", description="The unit in which the rule sets take a span.")
    filters: str = Field("", description="In words, where the summary is of only some of the rows.")
    comparison: Comparison | None = Field(None, description="Null unless an earlier audit was named.")
