"""Each span's and each pier's own value of a clause."""

from dataclasses import replace

from bridgecheck_rules.engine.outcome import Outcome, ended
from bridgecheck_rules.engine.runner import Run
from bridgecheck_rules.expressions.each import Each
from bridgecheck_rules.places import PIER, SPAN, Station, number_on


def stations_of(run: Run, name: str) -> list[Station]:
    count = len(run.model.supports.spans.value or ())
    if name.endswith(".pier"):
        return [Station(PIER, number) for number in range(1, count)]
    return [Station(SPAN, number) for number in range(1, count + 1)]


def _number_at(run: Run, outcome: Outcome, station: Station) -> float | None:
    if outcome.place:
        return None
    if type(outcome.value) is not Each:
        return outcome.number
    numbers = [
        item
        for place, item in outcome.value.items.items()
        if type(item) in (int, float) and station.holds(place)
    ]
    governing = min if run.program.clauses[outcome.heading.id].smallest_governs else max
    return governing(numbers, default=None)


def outcome_at(run: Run, outcome: Outcome, station: Station | None) -> Outcome:
    """The clause as it stands for one span or pier. One that is undecided anywhere stays so."""
    if station is None or outcome.number is None:
        return outcome
    heading = replace(outcome.heading, title=f"{outcome.heading.title}, {station}")
    if (number := _number_at(run, outcome, station)) is None:
        return ended(heading, "not_applicable", f"It does not concern {station}.")
    return replace(outcome, heading=heading, number=number, value=number)


def numbers_by_station(run: Run, name: str) -> dict[Station, float]:
    """Empty for a value that has no place, and for a bridge of one span."""
    outcome, clauses = run.outcomes[name], run.program.clauses
    if outcome.number is None or clauses[name].claim not in ("at_least", "at_most"):
        return {}
    varies = type(outcome.value) is Each and any(number_on(place, SPAN) for place in outcome.value.items)
    has_places = varies or name.endswith(".pier") or f"{name}.pier" in clauses
    if not has_places or len(run.model.supports.spans.value or ()) < 2:
        return {}
    found = ((station, _number_at(run, outcome, station)) for station in stations_of(run, name))
    return {station: number for station, number in found if number is not None}
