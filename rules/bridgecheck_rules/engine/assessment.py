"""One rule set's answer for one bridge."""

from collections.abc import Collection
from dataclasses import dataclass
from typing import Self

from bridgecheck_rules.engine.outcome import Outcome
from bridgecheck_rules.engine.program import Program
from bridgecheck_rules.engine.trace import JsonObject
from bridgecheck_rules.review import Verdict


@dataclass(frozen=True, slots=True)
class Finding:
    """What follows from the clauses' statuses alone, so that a batch can share it between bridges.

    `summary` holds the fields of a RuleSetResult but for its sources, values and clauses. The last three
    are positions among the clauses shown.
    """

    program: Program
    advisory: bool
    reviewed: list[str]
    verdict: Verdict
    provisional_on: list[str]
    missing: list[str]
    summary: JsonObject
    numbered: list[int]
    broken: list[int]
    lacking_one_field: list[int]


@dataclass(slots=True)
class Assessment:
    """`shown` holds the clauses that the review lists."""

    finding: Finding
    shown: list[Outcome]

    @classmethod
    def of(
        cls,
        program: Program,
        advisory: bool,
        shown: list[Outcome],
        reviewed: list[str],
        verdict: Verdict,
        provisional_on: list[str],
        options_changed: dict[str, str],
    ) -> Self:
        present = {one.heading.topic for one in shown if one.status != "not_applicable"}
        listed = [one for name, one in program.spec.topics.items() if name in reviewed and name in present]
        summary = {
            "rule_set": program.spec.id,
            "title": program.spec.title,
            "version": program.spec.version,
            "digest": program.rule_set.digest,
            "standing": program.spec.standing,
            "advisory": advisory,
            "verdict": verdict,
            "provisional": bool(provisional_on),
            "provisional_on": provisional_on,
            "attestations": [
                one.attestation for one in shown if one.attestation and one.heading.topic in reviewed
            ],
            "reviewed_topics": [topic for topic in reviewed if topic in present],
            "not_reviewed": [one for one in program.offered_topics if one in present and one not in reviewed],
            "covers": [one.covers for one in listed if one.covers],
            "not_checked": list(dict.fromkeys(part for one in listed for part in one.not_checked)),
            "options_changed": options_changed,
        }
        counted = [(at, one) for at, one in enumerate(shown) if one.heading.topic in reviewed]
        finding = Finding(
            program=program,
            advisory=advisory,
            reviewed=reviewed,
            verdict=verdict,
            provisional_on=provisional_on,
            missing=sorted({path for _, one in counted for path in one.missing}),
            summary=summary,
            numbered=[at for at, one in enumerate(shown) if one.number is not None],
            broken=[at for at, one in enumerate(shown) if _is_broken(one, reviewed)],
            lacking_one_field=[at for at, one in counted if len(one.missing) == 1],
        )
        return cls(finding, shown)

    @property
    def program(self) -> Program:
        return self.finding.program

    @property
    def rule_set(self) -> str:
        return self.finding.program.spec.id

    @property
    def advisory(self) -> bool:
        return self.finding.advisory

    @property
    def verdict(self) -> Verdict:
        return self.finding.verdict

    @property
    def provisional(self) -> bool:
        return bool(self.finding.provisional_on)

    @property
    def missing(self) -> list[str]:
        return self.finding.missing

    @property
    def values(self) -> dict[str, tuple[float, str]]:
        numbered = (self.shown[at] for at in self.finding.numbered)
        return {one.heading.id: (one.number or 0.0, one.unit) for one in numbered}

    @property
    def broken(self) -> list[str]:
        """The limits that are out of range and the clauses that fail, but not what merely rests on them."""
        return [self.shown[at].heading.id for at in self.finding.broken]

    @property
    def excess(self) -> float | None:
        return max(filter(None, (self.shown[at].utilisation for at in self.finding.broken)), default=None)

    @property
    def thresholds(self) -> dict[str, str]:
        undecided = (self.shown[at] for at in self.finding.lacking_one_field)
        return {one.heading.id: one.threshold for one in undecided if one.threshold}

    @property
    def method_permitted(self) -> bool | None:
        limits = {
            one.status
            for one in self.shown
            if one.heading.kind in ("limit", "scope") and one.heading.topic in self.finding.reviewed
        }
        return False if "out_of_range" in limits else True if limits <= {"pass", "not_applicable"} else None


def _is_broken(outcome: Outcome, reviewed: Collection[str]) -> bool:
    if outcome.status == "out_of_range":
        return not outcome.inherited and outcome.heading.topic in reviewed
    return outcome.status == "fail"
