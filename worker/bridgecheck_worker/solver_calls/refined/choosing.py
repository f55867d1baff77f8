"""Runs the grillage or the shell, and says which and why."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from bridgecheck_rules.errors import MissingFieldsError
from bridgecheck_rules.model.structure import SolverChoice
from bridgecheck_rules.solver import Question, SolverDeclinesError, SolverResult
from bridgecheck_worker.solver_calls.grillage.factors import grillage, slab_grillage
from bridgecheck_worker.solver_calls.refined.shown import beyond_the_grillage, not_shown_for
from bridgecheck_worker.solver_calls.shell.describing import Deck
from bridgecheck_worker.solver_calls.shell.stages import with_stages
from bridgecheck_worker.solvers.errors import OutsideLimitsError, SolverError

UNCONFIRMED = "judgement.grillage_unconfirmed"


def refined(choice: SolverChoice, needs_shell: bool = False, **inputs: Any) -> SolverResult:
    deck = deck_of(inputs)
    beyond = beyond_the_grillage(deck)
    if choice.asked == "shell":
        return _said(shell(deck, choice, inputs), "The submission asks for the shell.")
    if beyond and choice.asked == "grillage":
        raise SolverDeclinesError(
            f"The grillage does not model {beyond}. Leave out `solver` to run the shell."
        )
    if beyond:
        return _said(shell(deck, choice, inputs), f"The shell ran, as the grillage does not model {beyond}.")

    error = f"{choice.policy.unsafe_error:.0%}"
    doubt = ""
    if outside := not_shown_for(deck, choice.policy.shown):
        doubt = f"the grillage has not been shown to be within {error} of it for {outside}"
    elif choice.is_close_call:
        doubt = f"the grillage may be {error} below it, and a check is close enough for its error to matter"
    if choice.asked == "grillage":
        return _by_grillage(deck, inputs, "The submission asks for the grillage.", doubt)
    if not (doubt or needs_shell):
        why = f"The grillage ran, as on such decks it has been no more than {error} below the shell."
        return _by_grillage(deck, inputs, why, doubt)
    try:
        _require_a_quick_shell(deck, choice.policy.most_unknowns)
        reason = doubt or "this review needs a value from it"
        return _said(shell(deck, choice, inputs), f"The shell ran, as {reason}.")
    except MissingFieldsError as lack:
        hindrance = f"It needs {', '.join(lack.paths) or 'the sizes of the plates'}."
    except (OutsideLimitsError, SolverError, SolverDeclinesError) as limit:
        hindrance = str(limit)
    return _by_grillage(deck, inputs, f"The grillage ran, as the shell could not. {hindrance}", doubt)


def deck_of(inputs: Mapping[str, Any]) -> Deck:
    parts = inputs["supports"], inputs["cross_section"], inputs.get("girders"), inputs["structure"]
    return Deck(*parts, inputs["thickness"])


def shell(deck: Deck, choice: SolverChoice, inputs: Mapping[str, Any]) -> SolverResult:
    # Imported here because scipy is slow to load, and most reviews need no shell.
    from bridgecheck_worker.solver_calls.shell.analysis import analyse

    return analyse(deck, choice.policy.mesh_error, inputs)


def _require_a_quick_shell(deck: Deck, most_unknowns: int) -> None:
    from bridgecheck_worker.solvers.shell.stations import count_unknowns

    unknowns = sum(count_unknowns(bridge, level=2) for _, _, bridge in deck.models())
    if unknowns > most_unknowns:
        raise OutsideLimitsError(
            f"It would have some {round(unknowns, -3):,} unknowns, and runs unasked with up to "
            f"{most_unknowns:,}. To wait for it, give solver: shell."
        )


def _said(result: SolverResult, why: str) -> SolverResult:
    return replace(result, model=f"{result.model} {why}")


def _by_grillage(deck: Deck, inputs: Mapping[str, Any], why: str, doubt: str) -> SolverResult:
    """With a `doubt`, it confirms nothing by itself."""
    result = with_stages((grillage if deck.girders else slab_grillage)(**inputs), deck)
    result = replace(_said(result, why), ran="grillage" if deck.girders else "slab_grillage")
    if not doubt:
        return replace(result, is_estimate=True)
    finding = f"The shell is the better model here, since {doubt}."
    question = Question(
        UNCONFIRMED,
        "A grillage where the shell is needed",
        f"{finding} {why} So its agreement cannot confirm the design alone. Has the design's own model been "
        "checked in some other way?",
    )
    warnings = [*result.warnings, f"{finding} {why} Its values may be low."]
    if deck.is_steel and deck.is_staggered:
        warnings.append(
            "Staggered cross-frames cause lateral bending of the flanges, which the grillage leaves out. In "
            "shell models they raised the stress at a flange's tip to between 1.05 and 1.84 times its mean."
        )
    return replace(result, warnings=warnings, questions=[*result.questions, question])
