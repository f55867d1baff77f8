"""A step of a batch's route: a clause or a group of inputs, with all that it reads fixed but some numbers."""

from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from operator import itemgetter
from typing import Any, TypeVar

from pydantic import BaseModel

from bridgecheck_rules.engine.gist import PUBLISHED, Told, is_a_reason
from bridgecheck_rules.engine.outcome import Outcome
from bridgecheck_rules.engine.placeholders import masked
from bridgecheck_rules.engine.recording import MOST_FAILURES, MOST_REPLAYS, Replay, recorded
from bridgecheck_rules.engine.rule import Rule
from bridgecheck_rules.engine.solver_call import Outputs
from bridgecheck_rules.model.bridge import BridgeModel

# A recording costs about this many plain runs, and many stages serve only a bridge or two.
_RUNS_BEFORE_RECORDING = 3
Group = TypeVar("Group", bound=BaseModel)
# Most bridges never need their model, so it is built when asked for.
ModelSource = Callable[[], BridgeModel]
# From what a task reads, to its outcome (a group of inputs has none) and the names that it sets.
Work = Callable[[dict[str, Any], ModelSource], tuple[Outcome | None, dict[str, Any]]]
# What it tells, the names that it sets, and its branch, which numbers the result with its numbers masked.
# After a replay, the outcome told is an earlier bridge's that ended alike, and the number is this one's.
# It is a plain tuple since every row unpacks dozens.
StageResult = tuple[Told | None, dict[str, Any], int]


def told_by(outcome: Outcome | None) -> Told | None:
    return (outcome, outcome.number) if outcome else None


class Stage:
    """It is `in_full` where each bridge needs its own outcome, with its message and utilisation."""

    def __init__(self, work: Work, fixed: dict[str, Any], varying: tuple[str, ...], in_full: bool) -> None:
        self.key_of: Callable[[dict[str, Any]], Any] = itemgetter(*varying)
        self.results: dict[Any, StageResult] = {}
        self.masks: list[dict[str, Any]] = []
        self._work, self._fixed, self._varying, self._in_full = work, fixed, varying, in_full
        self._branches: dict[Any, int] = {}
        self._replays: list[tuple[Replay, Outcome | None, int]] = []
        self._plain_runs = 0
        self._failures: Counter[int] = Counter()

    def take(self, values: dict[str, Any], model: ModelSource) -> StageResult:
        given = [values[name] for name in self._varying]
        for replay, outcome, branch in self._replays:
            if found := replay(given):
                return (outcome, found[1]) if outcome else None, found[0], branch
        outcome, assigned = self._run(given, model)
        branch = self._branch(outcome, assigned)
        if outcome is None or not (self._in_full or _has_figures(outcome)):
            self._record(given, model, outcome, assigned, branch)
        return told_by(outcome), assigned, branch

    def _run(self, given: Sequence[Any], model: ModelSource) -> tuple[Outcome | None, dict[str, Any]]:
        return self._work(self._fixed | dict(zip(self._varying, given, strict=True)), model)

    def _branch(self, outcome: Outcome | None, assigned: dict[str, Any]) -> int:
        # A count that a clause works out, such as of lanes, takes few values and steers many clauses.
        steers = bool(outcome and self._in_full)
        mask = {
            name: value if steers and type(value) is int else masked(name, value)
            for name, value in assigned.items()
        }
        key = (*mask.values(), outcome and (outcome.verdict_key(), _rules_reached(outcome)))
        branch = self._branches.setdefault(key, len(self._branches))
        if branch == len(self.masks):
            self.masks.append(mask)
        return branch

    def _record(
        self,
        given: list[Any],
        model: ModelSource,
        outcome: Outcome | None,
        assigned: dict[str, Any],
        branch: int,
    ) -> None:
        self._plain_runs += 1
        if self._plain_runs < _RUNS_BEFORE_RECORDING:
            return
        if len(self._replays) >= MOST_REPLAYS or self._failures[branch] >= MOST_FAILURES:
            return
        if outcome and type(outcome.value) is Outputs:
            return

        def work(watched: list[Any]) -> tuple[Any, ...]:
            fields = dict(zip(self._varying, watched, strict=True))
            return _kept(*self._run(watched, model if outcome else lambda: _model_with(model(), fields)))

        if replay := recorded(work, given, _kept(outcome, assigned)):
            self._replays.append((replay, outcome, branch))
        else:
            self._failures[branch] += 1


def _has_figures(outcome: Outcome) -> bool:
    """Whether a gist shows it with numbers that a replay does not give."""
    return is_a_reason(outcome) and bool(outcome.bounds or outcome.quotes_values or outcome.warnings)


def _rules_reached(outcome: Outcome) -> tuple[Rule, ...]:
    """They say which of the given fields it checked."""
    return tuple(one for one in outcome.reached if isinstance(one, Rule))


def _kept(outcome: Outcome | None, assigned: dict[str, Any]) -> tuple[Any, ...]:
    """What a replay must give. The last part only shows that the recording ended as the plain run did."""
    if outcome is None:
        return assigned, None
    number = outcome.number if outcome.heading.id.startswith(PUBLISHED) else None
    return (
        assigned,
        number,
        (outcome.verdict_key(), outcome.threshold, is_a_reason(outcome) and outcome.message),
    )


def _model_with(model: BridgeModel, fields: Mapping[str, Any]) -> BridgeModel:
    submission = model.submission
    for path, value in fields.items():
        submission = _with_field(submission, path.removeprefix("@"), value)
    return BridgeModel(submission, model.fleet, model.policy if model.is_resolved else None)


def _with_field(group: Group, path: str, value: Any) -> Group:
    name, _, rest = path.partition(".")
    if rest:
        inner = getattr(group, name)
        value = inner | {rest: value} if isinstance(inner, dict) else _with_field(inner, rest, value)
    return group.model_copy(update={name: value})
