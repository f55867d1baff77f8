"""Drafts the checklist of a set's unverified provisions, and writes it out as an overlay."""

import contextlib
import re
from collections.abc import Callable, Collection, Iterable, Iterator
from fnmatch import fnmatchcase

import yaml

from bridgecheck_rules.catalogue import overlay_id
from bridgecheck_rules.engine.program import Program
from bridgecheck_rules.engine.provisional import unconfirmed_vehicles
from bridgecheck_rules.engine.reviewer import Reviewer
from bridgecheck_rules.engine.rule import Rule
from bridgecheck_rules.engine.runner import TracedRunner, model_for
from bridgecheck_rules.rule_files import loops
from bridgecheck_rules.rule_files.checklist import Checklist, Entry
from bridgecheck_rules.rule_files.lineage import HEADING
from bridgecheck_rules.rule_files.loader import load_rule_set
from bridgecheck_rules.rule_files.provisions import (
    Provision,
    provisions_of,
    vehicle_fingerprint,
    vehicle_says,
)
from bridgecheck_rules.rule_files.schema import MENTION, OTHERWISE, RowSpec
from bridgecheck_rules.submission import Submission
from bridgecheck_rules.units import pretty
from bridgecheck_rules.vehicles.model import Cited

# A rule, and one of its rows or the rest of it.
Part = tuple[Rule, int | None]

_NAMED_DATA = re.compile(r"\b(vehicle|load_model)\('(.*?)'\)")
FIRST_NAME = "checklist.yaml"
INSTRUCTIONS = """\
# What bridgecheck believes that the code says, but has not seen in it. With the code in hand:
#   1. Give your name, the edition that you read, and the date as year-month-day.
#   2. Compare each entry's `says` with the code at its `ref`. `where` explains the symbols.
#   3. If they agree, write `mark: confirmed`. If not, change `says` and write `mark: corrected`.
# An entry with no mark stays unverified. Leave the other lines as they are.
"""


def entries_for_set(program: Program) -> list[Entry]:
    parts = [
        (rule, one.row)
        for clause in program.listed
        for rule in clause.rules
        for one in provisions_of(rule.alternative)
    ]
    return [*_clause_entries(program, parts), *_vehicle_entries(program, _vehicles_of(program, parts))]


def entries_for_submission(reviewer: Reviewer, set_id: str, submission: Submission) -> list[Entry]:
    """Those that its verdict under this set rests on, whichever sets it names."""
    program, named = reviewer.program(set_id), submission.model_copy(update={"rule_sets": (set_id,)})
    review = reviewer.assess_model(model_for(program, named), TracedRunner())
    (result,), (run,) = review.results, review.runs
    outcomes = [run.outcomes[name] for name in result.finding.provisional_on]
    parts = [part for one in outcomes if one.unverified for part in _parts(one.reached)]
    vehicles = {name for one in outcomes for name in unconfirmed_vehicles(run, one)}
    return [*_clause_entries(program, parts), *_vehicle_entries(program, vehicles)]


def _parts(reached: Iterable[object]) -> Iterator[Part]:
    for one in reached:
        if isinstance(one, Rule):
            yield one, None
        elif isinstance(one, tuple):
            yield one[0], one[1]


def _clause_entries(program: Program, parts: Collection[Part]) -> Iterable[Entry]:
    """What reads the same in a span and at a pier is one entry."""
    unverified = [
        (rule, row) for rule, row in dict.fromkeys(parts) if Provision(rule.alternative, row).is_unverified
    ]
    with_rows = {rule for rule, row in parts if row is not None}
    with_unverified_rows = {rule for rule, row in unverified if row is not None}
    entries: dict[object, Entry] = {}
    for rule, row in unverified:
        provision, alternative = Provision(rule.alternative, row), rule.alternative
        if not provision.terms or (rule in with_rows and rule not in with_unverified_rows):
            continue
        entry = _entry(program, rule, provision)
        items = [
            one.name for loop, one in alternative.items.items() if loop not in (loops.PLACE, loops.METHOD)
        ]
        key = (alternative.place(), entry.fingerprint, *items)
        earlier = entries.setdefault(key, entry)
        entries[key] = earlier.model_copy(
            update={"clauses": tuple(dict.fromkeys(earlier.clauses + entry.clauses))}
        )
    return entries.values()


def _entry(program: Program, rule: Rule, provision: Provision) -> Entry:
    spec, names = rule.spec, provision.names
    if provision.passed_over:
        names += [name for row in spec.rows for name in row.when.names]
    meanings = {name: _meaning(program, rule, name) for name in names if name != OTHERWISE}
    for data in _data_named_in(program, provision):
        figures = "; ".join(f"{key} {text}" for key, text in vehicle_says(data).items())
        meanings[data.name] = f"{data.ref}, in kN and m: {figures}"
    return Entry(
        title=spec.title if provision.row is None else f"{spec.title}: one row",
        ref=provision.ref,
        row=None if provision.row is None else provision.row + 1,
        says=provision.says,
        where={name: meaning for name, meaning in meanings.items() if meaning},
        remarks=tuple(MENTION.sub(r"\1", one) for one in _remarks(provision) if one),
        clauses=(spec.id,),
        fingerprint=provision.fingerprint(program.spec.symbols),
    )


def _meaning(program: Program, rule: Rule, name: str) -> str:
    """With its value, where another clause merely lists the numbers that this one is about."""
    known = rule.names[name]
    formulas = [one.spec.value for one in program.clauses[known.clause].rules] if known.clause else []
    if len(formulas) == 1 and formulas[0] and not formulas[0].names:
        return f"{known.means}: {formulas[0].formula} {pretty(known.unit)}".strip()
    means = known.means or ("" if name in rule.local else known.ref)
    return ", ".join(filter(None, (means, known.unit and f"in {pretty(known.unit)}")))


def _remarks(provision: Provision) -> Iterator[str]:
    spec, part = provision.alternative.spec, provision.part
    if isinstance(part, RowSpec):
        if others := provision.passed_over:
            yield f"The row holds where none of these does: {'; '.join(others)}."
        if part.ends:
            yield f"The clause is then {part.ends[0].replace('_', ' ')}. {part.ends[1]}"
        elif formula := spec.check or spec.value:
            yield f"The row is used in {formula.formula}."
    else:
        for number, ending in enumerate(part.unless, start=1):
            if ending.ends:
                status, reason = ending.ends
                yield f"Where unless.{number} holds, it is {status.replace('_', ' ')}. {reason}"
    if spec.unit and not spec.check:
        yield f"The result is in {pretty(spec.unit)}."
    yield part.note


def _data_named_in(program: Program, provision: Provision) -> Iterator[Cited]:
    """The vehicles and load models that its formulas call for by name."""
    fleet = program.rule_set.fleet
    finders: dict[str, Callable[[str], Cited]] = {"vehicle": fleet.vehicle, "load_model": fleet.load_model}
    for kind, name in _NAMED_DATA.findall(" ".join(provision.says.values())):
        with contextlib.suppress(KeyError):
            yield finders[kind](name)


def _vehicles_of(program: Program, parts: Iterable[Part]) -> set[str]:
    """Those that the set names. One that only a submission names is listed for that submission."""
    fleet, own = program.rule_set.fleet, [one for one in program.spec.vehicles if one != "*"]
    named = [one for rule, row in parts for one in _data_named_in(program, Provision(rule.alternative, row))]
    named += [
        one
        for one in (*fleet.vehicles, *fleet.load_models)
        if any(fnmatchcase(one.name, name) for name in own)
    ]
    return {one.listed_as for one in named} - program.rule_set.confirmed_vehicles


def _vehicle_entries(program: Program, names: Collection[str]) -> Iterator[Entry]:
    fleet = program.rule_set.fleet
    for one in (*fleet.vehicles, *fleet.load_models):
        if one.basis == "unverified" and one.listed_as in names:
            yield Entry(
                title=f"The {one.listed_as}",
                ref=one.ref,
                says=vehicle_says(one),
                remarks=tuple(filter(None, ("Forces are in kN and lengths in m.", one.note))),
                vehicle=one.listed_as,
                fingerprint=vehicle_fingerprint(one),
            )


def overlay_files(reviewer: Reviewer, set_id: str, checklist: Checklist) -> dict[str, str]:
    """By their paths in a folder of rule sets. Raises RuleError for whatever would stop it from loading."""
    program, own_id = reviewer.program(set_id), overlay_id(set_id)
    files = {
        f"{own_id}/{HEADING}": heading_text(program),
        f"{own_id}/{FIRST_NAME}": checklist_text(checklist),
    }
    together = program.rule_set.files | {f"sets/{path}": text for path, text in files.items()}
    Program(load_rule_set(own_id, together), reviewer.solvers)
    return files


def heading_text(program: Program) -> str:
    heading = {"id": overlay_id(program.spec.id), "language": 2, "extends": program.spec.id}
    about = {"title": f"{program.spec.title}, as confirmed", "version": "1", "only_when_named": True}
    return _dumped(heading | about)


def checklist_text(checklist: Checklist) -> str:
    signature = checklist.model_dump(exclude={"checklist"})
    entries = [
        _dumped(
            [{key: value for key, value in one.model_dump(mode="json").items() if value or key == "mark"}]
        )
        for one in checklist.checklist
    ]
    return f"{INSTRUCTIONS}{_dumped(signature)}checklist:\n" + "\n".join(entries)


def _dumped(data: object) -> str:
    """A blank is left blank, so that it can be typed into."""
    text = yaml.safe_dump(data, sort_keys=False, allow_unicode=True, width=110)
    return text.replace(": ''\n", ":\n")
