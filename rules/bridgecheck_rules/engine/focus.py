"""Shows each value along the girders at the section where its most critical reader governs."""

from dataclasses import replace

from bridgecheck_rules.engine.along_girders import shown_at
from bridgecheck_rules.engine.outcome import DECIDED, Outcome
from bridgecheck_rules.engine.program import Program


def focus_on_governing_sections(program: Program, outcomes: dict[str, Outcome]) -> None:
    """So the working of a check can be followed back through the values that it reads."""
    wanted: dict[str, tuple[float, int]] = {}
    searches = []
    for clause in reversed(program.order):
        outcome = outcomes.get(clause.id)
        if not outcome or not (along := outcome.along) or outcome.status not in DECIDED:
            continue
        urgency = _urgency(outcome, clause.smallest_governs)
        if not clause.has_its_own_place:
            urgency, there = wanted.get(clause.id, (0.0, along.position))
            if there != along.position and (own := along.work_at(there)).status == outcome.status:
                along = along._replace(position=there, outcome=own)
                outcomes[clause.id] = shown_at(outcome, along)
        if along.outcome.supposed_working:
            searches.append((urgency, clause.id))
        for name in along.outcome.reads:
            wanted[name] = max(wanted.get(name, (-1.0, 0)), (urgency, along.position))
    if searches:
        name = max(searches)[1]
        outcomes[name] = _in_full(outcomes[name])


def _urgency(outcome: Outcome, smallest_governs: bool) -> float:
    if outcome.number is None:
        return outcome.utilisation or float(outcome.status == "fail")
    if outcome.unit:
        return 0.0
    return 1 / max(outcome.number, 1e-9) if smallest_governs else outcome.number


def _in_full(search: Outcome) -> Outcome:
    """Only the search with the least factor shows the clauses that it worked out again."""
    assert search.along and search.place
    steps = search.along.outcome.supposed_working
    return replace(search, trace=[replace(step, case=search.place.label) for step in steps])
