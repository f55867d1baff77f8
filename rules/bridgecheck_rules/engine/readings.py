"""A design that fails only under the default reading of an unclear passage has not been shown to fail."""

import itertools
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

from bridgecheck_rules.engine.assessment import Assessment
from bridgecheck_rules.engine.outcome import Outcome
from bridgecheck_rules.engine.runner import Run
from bridgecheck_rules.engine.usage import option_names_behind
from bridgecheck_rules.engine.verifying import checks_among

MOST_TRIED = 64

Choice = dict[str, str]


def _under(run: Run, choice: Choice) -> Run:
    return run.again(run.submission.model_copy(update={"options": run.submission.options | choice}))


def _eases(run: Run, name: str, failed: Sequence[Outcome]) -> bool:
    """Whether some reading of this option alone brings a failed check nearer to passing."""
    for reading in run.program.spec.options[name].readings:
        outcomes = _under(run, {name: reading}).outcomes
        for one in failed:
            other = outcomes[one.heading.id]
            if other.status != "fail" or (other.utilisation or 0.0) < (one.utilisation or 0.0):
                return True
    return False


def _other_choices(run: Run, failed: Sequence[Outcome]) -> Iterator[Choice]:
    """Fewest changes first. An option that the submission sets is the engineer's reading, and stands."""
    options, open_options = (
        run.program.spec.options,
        option_names_behind(run, failed) - run.submission.options.keys(),
    )
    names = [name for name in options if name in open_options and options[name].readings]
    if len(checks_among(run, failed)) == len(failed):
        # Each try runs at every section, so only the options that help are combined.
        names = [name for name in names if _eases(run, name, failed)]
    for count in range(1, len(names) + 1):
        for changed in itertools.combinations(names, count):
            for chosen in itertools.product(*(options[name].readings for name in changed)):
                yield dict(zip(changed, chosen, strict=True))


def kinder_reading(run: Run, failed: Sequence[Outcome], assess: Callable[[Run], Assessment]) -> Choice | None:
    """One choice of readings under which nothing fails, and what failed is decided."""
    for choice in itertools.islice(_other_choices(run, failed), MOST_TRIED):
        other = assess(_under(run, choice))
        statuses = {one.heading.id: one.status for one in other.shown}
        undecided = any(
            statuses.get(one.heading.id) in ("needs_input", "not_covered")
            for one in failed
            if not one.inherited
        )
        if other.verdict in ("compliant", "incomplete") and not undecided and "fail" not in statuses.values():
            return choice
    return None


def left_to_judgement(outcome: Outcome, run: Run, choice: Choice) -> Outcome:
    options = run.program.spec.options
    other = " and ".join(f"options.{name}: {value}" for name, value in choice.items())
    default = " and ".join(f"{name}: {options[name].default}" for name in choice)
    message = (
        f"{outcome.message} That is under the default reading, {default}. Nothing fails under {other}. "
        "Set the option to the reading that governs."
    )
    return replace(
        outcome,
        status="needs_judgement",
        message=outcome.message if outcome.inherited else message,
        encoded=None,
    )
