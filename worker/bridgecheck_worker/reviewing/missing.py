"""Which missing fields hold up an audit's incomplete bridges, and how many each could settle."""

import heapq

from pydantic import BaseModel, Field

from bridgecheck_worker.reviewing.rows import RowResult

_GROUPS_TRIED = 100
# Stands for a need that no named field meets.
_UNSEEN = "?"


class MissingField(BaseModel):
    field: str
    settles: int = Field(
        description="Incomplete bridges of a known type that lack this field alone, and that the rule sets "
        "cover. It is the most that the field would settle of them."
    )
    needed_by: int = Field(description="Incomplete bridges that lack it.")


class MissingGroup(BaseModel):
    fields: list[str]
    settles: int = Field(description="Such bridges that lack some of these fields and no others.")


def needs_of(row: RowResult) -> list[str]:
    """No field settles a bridge that is not covered, or one whose unknown type hides its other needs."""
    return [*row.missing, _UNSEEN] if row.obstacle or row.type == "unknown" else row.missing


def missing_fields(lacking: dict[frozenset[str], int]) -> list[MissingField]:
    found = [
        MissingField(
            field=name,
            settles=lacking.get(frozenset([name]), 0),
            needed_by=sum(count for fields, count in lacking.items() if name in fields),
        )
        for name in frozenset[str]().union(*lacking) - {_UNSEEN}
    ]
    return sorted(found, key=lambda entry: (-entry.settles, -entry.needed_by, entry.field))


def missing_groups(lacking: dict[frozenset[str], int]) -> list[MissingGroup]:
    """The best group of each size, where it settles more than any smaller one."""
    likeliest = heapq.nsmallest(_GROUPS_TRIED, lacking, key=lambda fields: (-lacking[fields], sorted(fields)))
    groups = [
        MissingGroup(fields=sorted(group), settles=sum(n for fields, n in lacking.items() if fields <= group))
        for group in likeliest
        if _UNSEEN not in group
    ]
    best: list[MissingGroup] = []
    for group in sorted(groups, key=lambda group: (len(group.fields), -group.settles, group.fields)):
        if not best or group.settles > best[-1].settles:
            best.append(group)
    return best
