"""Reviews one chunk of an inventory. Every record gets exactly one result, whatever goes wrong with it."""

import functools
import gc
import threading
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

import orjson

from bridgecheck_rules.catalogue import Catalogue
from bridgecheck_rules.engine.batch import validated
from bridgecheck_rules.engine.gist import Gist
from bridgecheck_rules.errors import InputError
from bridgecheck_rules.review import Verdict
from bridgecheck_worker.reviewing import BatchReviewer, reviewer_for
from bridgecheck_worker.reviewing.doubts import settled
from bridgecheck_worker.reviewing.findings import add_findings, add_particulars
from bridgecheck_worker.reviewing.rows import InventoryRecord, Particulars, RowResult, row_results
from bridgecheck_worker.reviewing.tally import Tally
from bridgecheck_worker.reviewing.view import EVERY_ROW, View

# The distribution and rating factors, which the results table shows. The JSON Lines hold every value.
TABLED_VALUES = ("factor.", "amplification.", "refined.factor.", "rating.")
_Result = tuple[RowResult, bytes]


@dataclass(frozen=True)
class ReviewedChunk:
    """`lines` are JSON Lines records without their endings; `outcomes` and `tally` are JSON."""

    lines: list[bytes]
    outcomes: bytes
    tally: bytes


def review_chunk(
    records: Iterable[InventoryRecord],
    catalogue: Catalogue,
    *,
    with_lines: bool = True,
    view: View = EVERY_ROW,
) -> ReviewedChunk:
    reviewer = _reviewer(catalogue, threading.get_ident())
    return _gathered((_review(record, reviewer, catalogue, with_lines) for record in records), view)


def collect_garbage_seldom() -> None:
    """For a process of our own: the collector would keep walking all that a batch remembers."""
    gc.set_threshold(200_000)


def fail_chunk(records: Iterable[InventoryRecord], message: str) -> ReviewedChunk:
    return _gathered(_unreviewed(record, "error", message) for record in records)


def outcomes_in(encoded: bytes) -> Iterator[RowResult]:
    return row_results(orjson.loads(encoded))


def records_in(encoded: bytes) -> list[InventoryRecord]:
    return [
        InventoryRecord(**fields | {"particulars": Particulars(**fields.get("particulars", {}))})
        for fields in orjson.loads(encoded)
    ]


@functools.lru_cache(maxsize=2)
def _reviewer(catalogue: Catalogue, _thread: int) -> BatchReviewer:
    """A reviewer remembers work from chunk to chunk, and cannot be shared between threads."""
    return BatchReviewer(catalogue)


def _gathered(results: Iterable[_Result], view: View = EVERY_ROW) -> ReviewedChunk:
    tally, outcomes, lines = Tally(view.group_by), [], []
    with view.applied() as shows:
        for outcome, line in results:
            if shows(outcome):
                tally.add(outcome)
                outcomes.append(outcome)
                lines.append(line)
    return ReviewedChunk(lines, orjson.dumps(outcomes), tally.to_json())


def _review(
    record: InventoryRecord, reviewer: BatchReviewer, catalogue: Catalogue, with_line: bool
) -> _Result:
    if record.skipped:
        return _unreviewed(record, "not_applicable", record.skipped)
    if record.unreadable:
        return _unreviewed(record, "error", record.unreadable)
    try:
        if record.could_be and not _has_limits(catalogue, *record.submission.get("rule_sets", ())):
            record = replace(record, could_be=[])
        reviewed, gist = settled(record, reviewer.gist)
        line = b""
        if with_line:
            review = reviewer.review(validated(reviewed.submission))
            line = review.to_json(**_about(reviewed), submission=reviewed.submission)
            if review.verdict == "error":
                # The clause that failed may be one that a gist does not run.
                gist = Gist.of(review)
        outcome = _outcome(record, gist)
        outcome.notes = reviewed.notes
        add_particulars(outcome, record)
        add_findings(outcome, gist, catalogue)
        return outcome, line
    except InputError as error:
        return _unreviewed(record, "error", " ".join(map(str, error.problems)))
    except Exception as error:
        return _unreviewed(record, "error", f"The review failed with {type(error).__name__}: {error}")


@functools.lru_cache(64)
def _has_limits(catalogue: Catalogue, *rule_sets: str) -> bool:
    """Without any, no type that a bridge could be puts it outside one. A wrong name is for the review."""
    if not all(one in catalogue for one in rule_sets):
        return True
    programs = reviewer_for(catalogue).programs_for(rule_sets)
    return any(clause.can_be_broken for program in programs for clause in program.order)


def _about(record: InventoryRecord) -> dict[str, object]:
    return {"row": record.row, "duplicate_id": record.duplicate_id, "notes": record.notes}


def _unreviewed(record: InventoryRecord, verdict: Verdict, reason: str) -> _Result:
    place = f"Line {record.line}" if record.line else f"Record {record.row}"
    message = f"{place}: {reason}" if verdict == "error" else reason
    outcome = RowResult(
        record.row,
        record.id,
        verdict,
        listed_as=record.listed_as,
        duplicate_id=record.duplicate_id,
        message=message,
        notes=record.notes,
    )
    add_particulars(outcome, record)
    stated = {"id": record.id, "verdict": verdict, "provisional": False, "message": message, "results": []}
    return outcome, orjson.dumps(_about(record) | stated)


def _outcome(record: InventoryRecord, gist: Gist) -> RowResult:
    """The table shows what the file says, and not what was tried in its place."""
    bridge = record.submission.get("bridge", {})
    outcome = RowResult(
        record.row,
        record.id,
        gist.verdict,
        record.submission.get("name", ""),
        bridge.get("type", "unknown"),
        record.listed_as,
        gist.provisional,
        record.duplicate_id,
        max(bridge["spans"]) if "spans" in bridge else bridge.get("max_span"),
        bridge.get("skew"),
        notes=record.notes,
    )
    missing: set[str] = set()
    for result in gist.results:
        if result.advisory:
            continue
        prefix = f"{result.rule_set}:"
        outcome.verdicts[result.rule_set] = result.verdict
        if broken := result.broken:
            outcome.broken += [prefix + one.heading.id for one in broken]
            outcome.out_of_range |= result.method_permitted is False
            outcome.excess = max(outcome.excess or 0, result.excess or 0) or None
        missing.update(result.missing)
        for clause, threshold in result.thresholds.items():
            outcome.thresholds[prefix + clause] = threshold
        for name, (number, unit) in result.values.items():
            if name.startswith(TABLED_VALUES) and not unit:
                outcome.values[prefix + name] = number
    outcome.missing = sorted(missing)
    return outcome
