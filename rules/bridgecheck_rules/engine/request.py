"""Checks the names in a submission that only the rule sets can vouch for."""

import re
from collections.abc import Collection, Iterator, Sequence

from bridgecheck_rules import units
from bridgecheck_rules.engine.design import DESIGN, claims_of
from bridgecheck_rules.engine.guards import attestable
from bridgecheck_rules.engine.inputs import kind_of
from bridgecheck_rules.engine.program import ALWAYS_REVIEWED, REFINED, Program
from bridgecheck_rules.errors import Problem, dotted, misspelt, shown, spelling_hint, suggestion, words_in
from bridgecheck_rules.model.loading import loading_problems
from bridgecheck_rules.places import PIER, SPAN
from bridgecheck_rules.submission import Submission

# A span or a pier, however it is joined to the name: `.span_2`, `_span2` or `.Pier 1`.
_PLACED = re.compile(r"(.+?)(?:\.pier)?[\W_]+([a-z]+)[\W_]*(\d{1,4})", re.IGNORECASE)


def problems_in(submission: Submission, programs: Sequence[Program]) -> Iterator[Problem]:
    yield from _settings(submission, programs)
    yield from _claims(submission, programs)
    if submission.topics:
        yield from _topics(submission, programs)
    if submission.attestations:
        yield from _attestations(submission, programs)
    if programs:
        yield from loading_problems(submission.loading, programs[0].rule_set.fleet)


def _topics(submission: Submission, programs: Sequence[Program]) -> Iterator[Problem]:
    known = {*ALWAYS_REVIEWED, *(name for program in programs for name in program.offered_topics)}
    for index, topic in enumerate(submission.topics):
        if topic not in known:
            yield Problem(f"topics[{index}]", f"unknown topic {shown(topic)}. {suggestion(topic, known)}")


def _attestations(submission: Submission, programs: Sequence[Program]) -> Iterator[Problem]:
    clauses = (clause for program in programs for clause in program.clauses.values())
    known = {clause.id for clause in clauses if any(rule.spec.judgement for rule in clause.rules)}
    known |= {DESIGN + key for key in claims_of(submission)}
    known.update(*map(attestable, programs))
    for name in submission.attestations:
        if name not in known:
            path = dotted(("attestations", name))
            yield Problem(path, f"is no clause left to judgement. {spelling_hint(name, known)}")


def _settings(submission: Submission, programs: Sequence[Program]) -> Iterator[Problem]:
    for section in ("options", "inputs"):
        for name, given in getattr(submission, section).items():
            path, declared = dotted((section, name)), [getattr(program.spec, section) for program in programs]
            if not any(name in specs for specs in declared):
                known = {key for specs in declared for key in specs}
                yield Problem(
                    path, f"the rule sets have no such {section[:-1]}. {spelling_hint(name, known)}"
                )
            for specs in declared:
                try:
                    if name in specs:
                        kind_of(specs[name]).read(given)
                except ValueError as error:
                    yield Problem(path, str(error))


def _claims(submission: Submission, programs: Sequence[Program]) -> Iterator[Problem]:
    for key, (name, station, given) in claims_of(submission).items():
        path = dotted(("design", "values", key))
        clauses = [program.clauses[name] for program in programs if name in program.clauses]
        wanted = [rule.spec.unit for clause in clauses for rule in clause.rules if rule.kind == "value"]
        if not wanted and any(REFINED + name in program.clauses for program in programs):
            finding = (
                f"is only reported, as {REFINED}{name}, and a design's own figure is not checked against it"
            )
            yield Problem(path, f"{finding}. Leave it out, and compare the two yourself.")
            continue
        if not wanted:
            known = {
                one.id for program in programs for one in program.clauses.values() if one.kind == "value"
            }
            yield Problem(path, f"the rule sets give no such value. {_value_hint(key, known)}")
            continue
        spans = len(submission.bridge.spans or ()) or submission.bridge.span_count or 0
        count = spans - 1 if station and station.axis == PIER else spans
        if station and spans and not 1 <= station.number <= count:
            yield Problem(
                path, f"the bridge has no {station}. Spans and piers count from 1, and it has {count}."
            )
        _, unit = units.split_quantity(given)
        if not any(units.converts(unit, target) for target in wanted):
            yield Problem(path, _unit_fault(unit, wanted))


def _unit_fault(unit: str, wanted: Sequence[str]) -> str:
    """It names units and no number, since the same number in another unit is another quantity."""
    if not unit:
        return f"needs its unit, such as {' or '.join(dict.fromkeys(wanted))}. Write it after the number."
    try:
        units.factor(unit, wanted[0])
    except units.UnitError as error:
        return f"cannot be in {unit}: {error}"
    raise AssertionError(f"{unit} converts to {wanted[0]}")


def _value_hint(key: str, known: Collection[str]) -> str:
    """A hint keeps the span or the pier that the name singles out."""
    placed = _PLACED.fullmatch(key)
    if placed and (axis := misspelt(placed[2], (SPAN, PIER))):
        fitting = [name for name in known if name.endswith(".pier") == (axis == PIER)]
        known = [f"{name.removesuffix('.pier')}.{axis}_{int(placed[3])}" for name in fitting]
        key = f"{placed[1]}.{axis}_{int(placed[3])}"
    if misspelt(key, known):
        return spelling_hint(key, known)
    typed = set(words_in(key))
    shared = {name: len(typed.intersection(words_in(name))) for name in known}
    most = max(shared.values(), default=0)
    if not most:
        return spelling_hint(key, known)
    alike = sorted(name for name in known if shared[name] == most)[:10]
    return f"Names like it are {', '.join(alike)}. Use one only if it means the same."
