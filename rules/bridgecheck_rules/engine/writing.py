"""A review before it is written out, and its two written forms: with its working, and without."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import orjson

from bridgecheck_rules.engine import guards
from bridgecheck_rules.engine.assessment import Assessment
from bridgecheck_rules.engine.attestations import unsigned
from bridgecheck_rules.engine.comparison import compare
from bridgecheck_rules.engine.outcome import Outcome
from bridgecheck_rules.engine.rating_plots import rating_plots
from bridgecheck_rules.engine.rating_table import rating_table
from bridgecheck_rules.engine.runner import Run, defaults_taken
from bridgecheck_rules.engine.stations import numbers_by_station
from bridgecheck_rules.engine.trace import JsonObject, Printer
from bridgecheck_rules.engine.usage import fields_read, given_paths
from bridgecheck_rules.engine.verdict import codes_disagree
from bridgecheck_rules.model.bridge import BridgeModel
from bridgecheck_rules.model.consistency import disagreements
from bridgecheck_rules.review import Verdict
from bridgecheck_rules.submission import Submission


@dataclass(slots=True)
class BriefReview:
    """As an audit keeps it. Only one that has its `runs`, one for each result, can be written in full."""

    model: BridgeModel
    engine_version: str
    results: list[Assessment]
    verdict: Verdict
    provisional: bool
    runs: Sequence[Run] = ()

    @property
    def submission(self) -> Submission:
        return self.model.submission

    def summary(self) -> JsonObject:
        return {
            "id": self.submission.id,
            "name": self.submission.name,
            "verdict": self.verdict,
            "provisional": self.provisional,
            "engine_version": self.engine_version,
            "warnings": self.warnings(),
        }

    def warnings(self) -> list[str]:
        if not self.model.is_resolved:
            return list(disagreements(self.submission.bridge))
        return list(dict.fromkeys(self._warnings()))

    def _warnings(self) -> Iterator[str]:
        if codes_disagree(self.submission, self.results):
            verdicts = ", ".join(f"{one.rule_set}: {one.verdict}" for one in self.results if not one.advisory)
            question = "Which code governs? Name it under rule_sets."
            yield f"The codes that apply do not agree ({verdicts}). {question}"
        yield from (conflict.message for conflict in self.model.conflicts)
        if self.submission.bridge.continuous and self.model.supports.count.value == 1:
            yield "bridge.continuous is true but there is one span: it is reviewed as a simple span."
        for result in self.results:
            yield from map(str, result.program.rule_set.warnings)
            yield from unsigned(self.submission, result.program.rule_set.policy)

    def in_full(self) -> JsonObject:
        """Plain data in the shape of a Review."""
        summary, unused = self.summary(), self._unused()
        if unused:
            summary["warnings"].append(f"These fields were not used by any clause: {', '.join(unused)}.")
        return {
            **summary,
            "unused": unused,
            "submission": self.submission.as_given(),
            "results": [_in_full(result, run) for result, run in zip(self.results, self.runs, strict=True)],
            "comparison": compare(self.results),
        }

    def _unused(self) -> list[str]:
        if not self.model.is_resolved or not any(len(run.outcomes) > 1 for run in self.runs):
            return []
        read = (
            fields_read(run, result.finding.reviewed)
            for result, run in zip(self.results, self.runs, strict=True)
        )
        return sorted(given_paths(self.model).difference(*read))

    def to_json(self, **extra: Any) -> bytes:
        results = [{**_result(one), "clauses": _encoded(one.shown)} for one in self.results]
        return orjson.dumps({**extra, **self.summary(), "results": results})


def _result(assessment: Assessment) -> JsonObject:
    values = {name: {"value": number, "unit": unit} for name, (number, unit) in assessment.values.items()}
    rated = {"rating": table.model_dump()} if (table := rating_table(assessment)) else {}
    return {**assessment.finding.summary, **rated, "values": values}


def _in_full(assessment: Assessment, run: Run) -> JsonObject:
    result, sources, derived = _result(assessment), assessment.program.spec.sources, {}
    if run.model.is_resolved:
        derived = {
            name: sorted(one.fields) for name, one in run.origins.items() if one.is_derived and one.fields
        }
        for name, (_, unit) in assessment.values.items():
            for station, number in numbers_by_station(run, name).items():
                result["values"][station.name_for(name)] = {"value": number, "unit": unit}
    if any(one.heading.source == guards.SOURCE for one in assessment.shown):
        sources = {guards.SOURCE: guards.CITATION, **sources}
    if table := rating_table(assessment):
        result["rating"]["plots"] = [one.model_dump() for one in rating_plots(assessment, table)]
    printer = Printer(defaults_taken(run), derived)
    return result | {"sources": sources, "clauses": [outcome.record(printer) for outcome in assessment.shown]}


def _encoded(outcomes: list[Outcome]) -> orjson.Fragment:
    for outcome in outcomes:
        if outcome.encoded is None:
            # orjson leaves spare room in each buffer, which the copy gives back.
            outcome.encoded = bytes(memoryview(orjson.dumps(outcome.brief())))
    return orjson.Fragment(b"[%b]" % b",".join([outcome.encoded or b"" for outcome in outcomes]))
