"""The Python interface to audits, which the command line uses too."""

from collections.abc import Iterable, Mapping
from contextlib import AbstractContextManager
from dataclasses import replace
from itertools import islice
from os import PathLike
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, TypedDict, Unpack

from bridgecheck.inventory.outputs import open_outputs
from bridgecheck.inventory.reading import Analysis, Inventory, InventoryFile, open_inventory
from bridgecheck.inventory.refusal import refusal
from bridgecheck.inventory.result import AuditResult
from bridgecheck.inventory.run import Progress, run_audit
from bridgecheck.inventory.set_inputs import DeclaredInputs, InputRange
from bridgecheck.inventory.truck import TruckSource, as_fields, read_truck
from bridgecheck.inventory.viewing import Where, earlier_rows, holds_results, view_of
from bridgecheck_rules.catalogue import Catalogue, load_catalogue
from bridgecheck_rules.engine.gist import Gist
from bridgecheck_rules.review import Review
from bridgecheck_worker.reviewing import reviewer_for, run_review
from bridgecheck_worker.reviewing.doubts import settled
from bridgecheck_worker.reviewing.earlier import write_index
from bridgecheck_worker.reviewing.findings import screened_trucks
from bridgecheck_worker.reviewing.rows import InventoryRecord

AnyPath = str | PathLike[str]


class Options(TypedDict, total=False):
    rule_sets: str | Iterable[str] | None  # Left out: every set whose scope covers the bridge.
    mapping: AnyPath | Mapping[str, Any] | None
    supplement: AnyPath | InventoryFile | None  # A second file, keyed by bridge id.
    supplement_wins: bool  # Where the two files disagree, take the second's value instead of none.
    analysis: Analysis
    truck: TruckSource | None  # A permit truck to try on every bridge: its axles and axle_gaps.
    keep: Iterable[str]  # Columns to carry along as text.
    rules: AnyPath | Iterable[AnyPath]  # Folders of further rule sets.


def audit(
    file: AnyPath | InventoryFile,
    *,
    out: AnyPath | Iterable[AnyPath] = (),
    processes: int | None = None,
    progress: Progress | None = None,
    where: Where = (),
    group_by: str | Iterable[str] = (),
    since: AnyPath | None = None,
    **options: Unpack[Options],
) -> AuditResult:
    """Reviews every bridge in the file, and writes each of `out` in the form that its suffix names.

    `where` narrows the summary and every file to some rows. `since` is an earlier audit's CSV, or the earlier
    inventory itself.
    `progress` is called with the rows done and the rows in all. Raises InputError where a file cannot be
    read at all; a bad row is a result with the verdict `error`.
    """
    files = _files(file, options)
    inputs = [path for one in files for path in (one.path, one.mapping) if isinstance(path, Path)]
    if isinstance(truck := options.get("truck"), str | PathLike):
        inputs.append(Path(truck))
    inputs += [Path(since)] if since else []
    catalogue = _catalogue(options)
    trucks = screened_trucks(catalogue, chosen_rule_sets(options.get("rule_sets"), catalogue))
    with TemporaryDirectory(prefix="bridgecheck-") as scratch:
        index = Path(scratch, "earlier") if since else None
        view = view_of(where, group_by, _kept(options), trucks, index)
        with open_outputs(_paths(out), inputs) as outputs, _opened(files, options) as inventory:
            if since and index:
                _index_earlier(replace(files[0], path=Path(since), shown_as=""), index, processes, options)
            return run_audit(inventory, outputs, _paths(options.get("rules", ())), processes, progress, view)


def _index_earlier(file: InventoryFile, index: Path, processes: int | None, options: Options) -> None:
    """An earlier inventory is audited just as the present one is, so that only its data can differ."""
    results, rule_sets = file.path, chosen_rule_sets(options.get("rule_sets"), _catalogue(options))
    if not holds_results(results):
        results, rule_sets = index.with_suffix(".csv"), []
        alike = options.copy()
        alike["keep"] = ()
        if alarm := audit(file, out=results, processes=processes, **alike).readings[0].alarm:
            raise refusal(f"Cannot compare with {file.name}: name an inventory, or an audit's CSV. {alarm}")
    write_index(index, earlier_rows(results, rule_sets))


def review_row(file: AnyPath | InventoryFile, row: int, **options: Unpack[Options]) -> Review:
    """The full review, with traces, of the record that `audit` numbers `row`."""
    with _opened(_files(file, options), options) as inventory:
        if not 1 <= row <= inventory.count:
            raise refusal(f"There is no row {row}: the rows are numbered from 1 to {inventory.count}.")
        record = next(islice(inventory.records(), row - 1, None))
    return review_record(record, _catalogue(options))


def review_record(record: InventoryRecord, catalogue: Catalogue) -> Review:
    if reason := record.unreadable or record.skipped:
        raise refusal(f"Row {record.row} has no review. {reason}")
    record, _ = settled(record, lambda row: Gist.of(reviewer_for(catalogue).assess(row)))
    review = run_review(record.submission, catalogue)
    review.warnings[:0] = [f"{note}." for note in record.notes]
    return review


def chosen_rule_sets(names: str | Iterable[str] | None, catalogue: Catalogue) -> list[str]:
    """From names, or lists of them with commas. A wrong name or a broken rule file stops the audit here."""
    typed = ",".join([names] if isinstance(names, str) else names or ()).replace(",", " ").split()
    chosen = list(dict.fromkeys(map(catalogue.id_for, typed)))
    for set_id in chosen or catalogue.surveyed:
        reviewer_for(catalogue).program(set_id)
    return chosen


def inputs_declared(rule_sets: Iterable[str], catalogue: Catalogue) -> DeclaredInputs:
    """Only a set that is named is given a format's further columns."""
    return {
        name: InputRange()
        if one.low is None or one.high is None
        else InputRange(one.low, one.high, one.unit or "")
        for set_id in rule_sets
        for name, one in reviewer_for(catalogue).program(set_id).spec.inputs.items()
    }


def fields_read_by(rule_sets: Iterable[str], catalogue: Catalogue) -> set[str] | None:
    """None where no set is named, since any may then have a vote."""
    programs = [reviewer_for(catalogue).program(set_id) for set_id in rule_sets]
    return {path for program in programs for one in program.inputs for path in one.fields} or None


def _paths(given: AnyPath | Iterable[AnyPath]) -> list[Path]:
    return [Path(given)] if isinstance(given, str | PathLike) else list(map(Path, given))


def _kept(options: Options) -> list[str]:
    keep = options.get("keep", ())
    return [keep] if isinstance(keep, str) else list(keep)


def _catalogue(options: Options) -> Catalogue:
    return load_catalogue(_paths(options.get("rules", ())))


def _files(file: AnyPath | InventoryFile, options: Options) -> list[InventoryFile]:
    if unknown := options.keys() - Options.__annotations__.keys():
        raise TypeError(f"unexpected keyword arguments: {', '.join(sorted(unknown))}")
    given = (one for one in (file, options.get("supplement")) if one is not None)
    files = [one if isinstance(one, InventoryFile) else InventoryFile(Path(one)) for one in given]
    if mapping := options.get("mapping"):
        files[0] = replace(files[0], mapping=mapping if isinstance(mapping, Mapping) else Path(mapping))
    return files


def _opened(files: list[InventoryFile], options: Options) -> AbstractContextManager[Inventory]:
    catalogue = _catalogue(options)
    rule_sets = chosen_rule_sets(options.get("rule_sets"), catalogue)
    return open_inventory(
        *files,
        second_wins=options.get("supplement_wins", False),
        rule_sets=rule_sets,
        inputs=inputs_declared(rule_sets, catalogue),
        fields_read=fields_read_by(rule_sets, catalogue),
        for_every_row=as_fields(read_truck(options.get("truck"), rule_sets, catalogue)),
        keep=_kept(options),
        analysis=options.get("analysis", "simplified"),
    )
