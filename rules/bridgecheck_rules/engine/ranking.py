"""Which of a clause's outcomes, at several places, speaks for all of them."""

from collections.abc import Sequence
from dataclasses import replace

from bridgecheck_rules.engine.outcome import Outcome, passed_on
from bridgecheck_rules.expressions.unknown import Unknown, merge
from bridgecheck_rules.review import Status

_WORST_FIRST: tuple[Status, ...] = (
    *("error", "fail", "out_of_range", "not_covered", "needs_input", "needs_judgement"),
    *("computed", "pass", "not_applicable"),
)
_RANKS = {status: rank for rank, status in enumerate(_WORST_FIRST)}


def severity(outcome: Outcome, smallest_governs: bool) -> tuple[int, float]:
    """The worst sorts first."""
    size = outcome.utilisation if outcome.number is None else outcome.number
    return _RANKS[outcome.status], (size or 0.0) * (1 if smallest_governs else -1)


def worst_of(ranked: Sequence[Outcome], label: str) -> Outcome:
    """The first, which is at the place with this label, with all that any of them warns of or rests on."""
    worst = ranked[0]
    if type(worst.value) is Unknown and worst.inherited:
        alike = [one.value for one in ranked if one.status == worst.status and one.inherited]
        worst = replace(passed_on(worst.heading, merge(*alike)), hidden=worst.hidden)
    speaks = (
        worst.message and not worst.inherited and worst.status not in ("not_applicable", "needs_judgement")
    )
    return replace(
        worst,
        message=f"{label.capitalize()}: {worst.message}" if speaks else worst.message,
        warnings=tuple(dict.fromkeys(warning for one in ranked for warning in one.warnings)),
        questions=tuple(dict.fromkeys(question for one in ranked for question in one.questions)),
        unverified=any(one.unverified for one in ranked),
        unverified_vehicles=frozenset().union(*{one.unverified_vehicles for one in ranked}),
        reads=frozenset().union(*{one.reads for one in ranked}),
        reached=tuple(dict.fromkeys(item for one in ranked for item in one.reached)),
    )
