"""What became of one clause."""

from collections.abc import Callable, Sequence
from dataclasses import asdict, dataclass
from functools import cached_property
from typing import Any, NamedTuple

from bridgecheck_rules.engine.trace import JsonObject, Printer, Step
from bridgecheck_rules.expressions.unknown import EndedClause, Unknown, unknown
from bridgecheck_rules.places import CheckedSections
from bridgecheck_rules.review import Basis, Claim, ClauseKind, GirderPlace, Plot, Status
from bridgecheck_rules.solver import Question

DECIDED: tuple[Status, ...] = ("pass", "fail", "computed")
UNDECIDED: tuple[Status, ...] = ("needs_input", "needs_judgement", "not_covered")


@dataclass(frozen=True)
class Heading:
    """What a clause's result takes from its rule file."""

    id: str
    title: str
    ref: str
    source: str
    basis: Basis
    kind: ClauseKind
    topic: str
    claim: Claim | None = None

    @cached_property
    def as_json(self) -> JsonObject:
        return {key: value for key, value in asdict(self).items() if value is not None}


class ShownSection(NamedTuple):
    """The checked section at which a clause is shown, with its outcome there. `work_at` gives another's."""

    sections: CheckedSections
    position: int
    outcome: "Outcome"
    work_at: Callable[[int], "Outcome"]


@dataclass(slots=True, eq=False)
class Outcome:
    """Never changed once its clause has run, since a batch shares it between bridges.

    `value` is what other clauses read and `number` what is published. `inherited` says that the
    status only passes on another clause's. `reads` are the clauses that it rests on, and `reached`
    the rows and alternatives that it used. `quotes_values` says that a message in place of a value
    holds this bridge's numbers. `remedy` is the rule file's own part of a broken check's message.
    """

    heading: Heading
    status: Status
    value: Any
    message: str = ""
    number: float | None = None
    unit: str = ""
    trace: Sequence[Step] = ()
    missing: Sequence[str] = ()
    utilisation: float | None = None
    threshold: str | None = None
    warnings: Sequence[str] = ()
    questions: Sequence[Question] = ()
    bounds: Sequence[JsonObject] = ()
    attestation: JsonObject | None = None
    inherited: bool = False
    hidden: bool = False
    unverified: bool = False
    unverified_vehicles: frozenset[str] = frozenset()
    quotes_values: bool = False
    is_estimate: bool = False
    reads: frozenset[str] = frozenset()
    reached: tuple[object, ...] = ()
    along: ShownSection | None = None
    place: GirderPlace | None = None
    plot: Plot | None = None
    supposed_working: Sequence[Step] = ()
    remedy: str = ""
    encoded: bytes | None = None

    def verdict_key(self) -> tuple[object, ...]:
        """All that a verdict reads of it."""
        flags = self.inherited, self.hidden, self.unverified, self.unverified_vehicles, self.number is None
        return (
            self.status,
            self.heading.kind,
            self.heading.topic,
            tuple(self.missing),
            self.reads,
            flags,
        )

    def brief(self) -> JsonObject:
        """The clause as an audit lists it: without its working."""
        brief: JsonObject = {
            **self.heading.as_json,
            "status": self.status,
            "message": self.message,
            "missing": self.missing,
        }
        remarks = {"inherited": self.inherited, "threshold": self.threshold, "warnings": self.warnings}
        return brief | {"utilisation": self.utilisation} | {key: one for key, one in remarks.items() if one}

    def record(self, printer: Printer) -> JsonObject:
        return {
            **self.heading.as_json,
            "status": self.status,
            "inherited": self.inherited,
            "message": self.message,
            "missing": self.missing,
            "utilisation": self.utilisation,
            "threshold": self.threshold,
            "warnings": self.warnings,
            "bounds": self.bounds,
            "attestation": self.attestation,
            "place": self.place and self.place.model_dump(),
            "plot": self.plot and self.plot.model_dump(),
            "trace": [printer.record(step) for step in self.trace],
        }


def ended(heading: Heading, status: Status, message: str, quotes_values: bool = False) -> Outcome:
    """A clause that gives no value, for a reason of its own."""
    causes = () if status == "not_applicable" else (EndedClause(heading.id),)
    unverified = status == "out_of_range" and heading.basis == "unverified"
    return Outcome(
        heading, status, unknown(status, *causes), message, unverified=unverified, quotes_values=quotes_values
    )


def passed_on(heading: Heading, reason: Unknown) -> Outcome:
    """A clause that gives no value because something that it reads is not known."""
    status = reason.status
    if status == "needs_input":
        paths = reason.missing
        return Outcome(heading, status, reason, f"Needs {', '.join(paths)}.", missing=paths, inherited=True)
    if status == "not_applicable":
        return Outcome(heading, status, reason, "Does not concern this bridge.", inherited=True, hidden=True)
    if faults := reason.faults:
        lead = "The data does not give" if status == "not_covered" else "The rule failed:"
        return ended(heading, status, f"{lead} {'; '.join(faults)}.")
    lead = {
        "out_of_range": "Withheld, as it rests on what is out of range",
        "not_covered": "Rests on what the rule set does not cover",
        "needs_judgement": "Waits on the engineer's judgement",
        "error": "Rests on what failed",
    }[status]
    return Outcome(heading, status, reason, f"{lead}: {', '.join(reason.clauses)}.", inherited=True)
