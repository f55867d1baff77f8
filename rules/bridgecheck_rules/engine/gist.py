"""As much of a review as a table of many bridges shows."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Self

from bridgecheck_rules.engine.assessment import Assessment
from bridgecheck_rules.engine.outcome import Outcome
from bridgecheck_rules.engine.rating_table import rating_table
from bridgecheck_rules.engine.writing import BriefReview
from bridgecheck_rules.review import RatingTable, Status, Verdict
from bridgecheck_rules.rule_files.loader import SCOPE

CONTROLLING = "controlling_factor"
PUBLISHED = ("factor.", "amplification.", "refined.factor.", "rating.", "screen.", CONTROLLING)

# An outcome, and the number that it gives this bridge.
Told = tuple[Outcome, float | None]


def is_a_reason(outcome: Outcome) -> bool:
    """Whether it stands against a pass on its own account, and not for want of an input."""
    return not outcome.inherited and outcome.status not in ("pass", "computed", "not_applicable")


@dataclass(frozen=True, slots=True)
class SetGist:
    """`reasons` are the bridge's own outcomes, with their figures. `broken` are those out of range or failed.

    `values` holds the numbers of the clauses that are published, and `statuses` how each of them ended.
    """

    rule_set: str
    advisory: bool
    verdict: Verdict
    provisional: bool
    missing: list[str]
    method_permitted: bool | None
    thresholds: dict[str, str]
    values: dict[str, tuple[float, str]]
    statuses: dict[str, Status]
    broken: list[Outcome]
    reasons: list[Outcome]
    rating: RatingTable | None = None

    @property
    def excess(self) -> float | None:
        return max(filter(None, (one.utilisation for one in self.broken)), default=None)


class Selection:
    """Which of the clauses shown a gist takes. It is the same for bridges whose clauses end alike."""

    def __init__(self, assessment: Assessment) -> None:
        self._finding = finding = assessment.finding
        self._method_permitted = assessment.method_permitted
        shown = list(enumerate(assessment.shown))
        self._published = [at for at, one in shown if one.heading.id.startswith(PUBLISHED)]
        self._limits = [at for at in finding.lacking_one_field if shown[at][1].heading.kind == "limit"]
        self._reasons = [
            at
            for at, one in shown
            if one.status in ("fail", "error")
            or (one.heading.id == SCOPE and one.status != "pass")
            or (is_a_reason(one) and one.heading.topic in finding.reviewed)
        ]
        places = {*self._published, *self._limits, *self._reasons, *finding.broken}
        self.told: dict[int, Told] = {at: (one, one.number) for at, one in shown if at in places}

    def gist(self, changes: Iterable[tuple[int, Told]] = ()) -> SetGist:
        finding, told = self._finding, self.told | dict(changes)
        published, limits = [told[at] for at in self._published], [told[at][0] for at in self._limits]
        return SetGist(
            finding.program.spec.id,
            finding.advisory,
            finding.verdict,
            bool(finding.provisional_on),
            finding.missing,
            self._method_permitted,
            {one.heading.id: one.threshold for one in limits if one.threshold},
            {one.heading.id: (number or 0.0, one.unit) for one, number in published if number is not None},
            {one.heading.id: one.status for one, _ in published},
            [told[at][0] for at in finding.broken],
            [told[at][0] for at in self._reasons],
        )


@dataclass(slots=True)
class Gist:
    """Its parts are shared between bridges, so they are never changed."""

    verdict: Verdict
    provisional: bool
    results: list[SetGist]

    @classmethod
    def of(cls, review: BriefReview) -> Self:
        results = [replace(Selection(one).gist(), rating=rating_table(one)) for one in review.results]
        return cls(review.verdict, review.provisional, results)
