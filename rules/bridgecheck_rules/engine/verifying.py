"""A topic that `verifies` checks the bridge as described, so it needs no design block to pass."""

from collections.abc import Collection, Iterable

from bridgecheck_rules.engine.outcome import DECIDED, Outcome
from bridgecheck_rules.engine.runner import Run


def is_verifying(run: Run, reviewed: Collection[str]) -> bool:
    return not run.program.verifying_topics.isdisjoint(reviewed)


def checks_among(run: Run, outcomes: Iterable[Outcome]) -> list[Outcome]:
    """The requirements of such topics that concern this bridge."""
    topics = run.program.verifying_topics
    return [
        one
        for one in outcomes
        if one.heading.topic in topics
        and one.heading.kind == "requirement"
        and one.status != "not_applicable"
    ]


def decided_behind(run: Run, checks: Iterable[Outcome]) -> list[Outcome]:
    """These outcomes and all that they rest on, in running order."""
    needed = {one.heading.id for one in checks}
    for name in reversed(run.outcomes):
        if name in needed:
            needed |= run.outcomes[name].reads
    return [one for name, one in run.outcomes.items() if name in needed and one.status in DECIDED]


def stands_on_a_solver(run: Run, checks: Collection[Outcome]) -> bool:
    """Whether refined forces have taken the place of all that a broken limit withheld from the checks."""
    if any(one.status == "out_of_range" for one in checks):
        return False
    return any(run.program.clauses[one.heading.id].refined for one in decided_behind(run, checks))
