"""Reviews many bridges without traces, doing again only the work that their numbers change.

The reviewer's own code does all of it. `routes` remembers how clauses end, and `recording` replays
arithmetic and comparisons, those of reading a submission too.
"""

import functools
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from pydantic import ValidationError

from bridgecheck_rules.catalogue import load_catalogue
from bridgecheck_rules.engine.bearing import Bearing
from bridgecheck_rules.engine.clause import ASKED, REFINE
from bridgecheck_rules.engine.gist import Gist
from bridgecheck_rules.engine.inputs import kind_of
from bridgecheck_rules.engine.overrides import overrides_given
from bridgecheck_rules.engine.placeholders import PERMIT
from bridgecheck_rules.engine.program import Program
from bridgecheck_rules.engine.recording import MOST_FAILURES, MOST_REPLAYS, Replay, recorded
from bridgecheck_rules.engine.reviewer import BriefReview, Reviewer
from bridgecheck_rules.engine.routes import Routes, shape_of
from bridgecheck_rules.engine.runner import Outcomes, TracedRunner, model_for, refinement
from bridgecheck_rules.engine.usage import must_be_checked
from bridgecheck_rules.errors import InputError
from bridgecheck_rules.facts import given_fields
from bridgecheck_rules.facts.typed import asked_for
from bridgecheck_rules.field_kinds import Choice, Size
from bridgecheck_rules.model.bridge import BridgeModel
from bridgecheck_rules.submission import Source, Submission
from bridgecheck_rules.submission.fields import kinds_in

# The routes to follow, one for each rule set, and the fields that they start from.
Admitted = tuple[tuple[Routes, ...], dict[str, Any]]

MOST_LAYOUTS = 5000
# No clause reads these.
_LABELS = {name: kinds_in(Submission)[name].read for name in ("id", "name")}


@dataclass(slots=True)
class _InputKinds:
    """The inputs that every set which takes them reads alike: a reader for each quantity, and the choices."""

    sizes: dict[str, Callable[[Any], float]] = field(default_factory=dict)
    choices: dict[str, tuple[str, ...]] = field(default_factory=dict)


@dataclass(slots=True)
class _Layout:
    """Submissions that differ only in numbers and inputs' choices. A replay admits a sound one."""

    shape: Any = None
    replays: list[Replay] = field(default_factory=list)
    failures: int = 0


class Batch:
    """Gives the reviewer's own answers. It is for one thread."""

    def __init__(self, reviewer: Reviewer) -> None:
        self._reviewer = reviewer
        self._routes = functools.cache(Routes)
        self._bearing = functools.cache(Bearing)
        self._input_kinds = functools.lru_cache(64)(self._kinds_of_inputs)
        self._layouts: dict[tuple[Any, ...], _Layout] = {}
        self._verdicts: dict[tuple[Any, ...], BriefReview] = {}

    def review(self, source: Source) -> BriefReview:
        """With every clause, but no working."""
        model, programs = self._read(source)
        if _needs_its_numbers(model, programs):
            return self._reviewer.assess_model(model, self._outcomes)
        fields = self._fields(model)
        shape = shape_of(fields)
        ends = (self._routes(one, True).conclusion(shape, fields, lambda: model) for one in programs)
        return self._reviewer.conclude(model, [end.assessment(taken) for end, taken in ends])

    def gist(self, row: dict[str, Any]) -> Gist:
        """For a submission as plain data. Raises InputError as a review does."""
        built: list[BridgeModel] = []
        try:
            described = self._described(row)
            unchosen, chosen = self._choices_apart(described)
            shape, admitted = self._admitted(unchosen, [] if chosen else built)
        except (InputError, ValueError, TypeError):
            admitted = None
        if admitted is None:
            return Gist.of(self.review(validated(row)))
        routes, fields = admitted
        if chosen:
            shape, fields = (shape, *chosen.values()), fields | chosen

        def model() -> BridgeModel:
            if not built:
                built.append(model_for(routes[0].program, Submission.model_validate(described)))
            return built[0]

        ends = [one.conclusion(shape, fields, model) for one in routes]
        results = [end.gist(taken) for end, taken in ends]
        is_survey = not described.get("rule_sets")
        votes = (is_survey, *[(one.advisory, one.verdict, one.provisional) for one in results])
        if votes not in self._verdicts:
            self._verdicts[votes] = self._reviewer.conclude(model(), [end.first for end, _ in ends])
        if is_survey:
            results = [one for one in results if one.verdict != "not_applicable"]
        overall = self._verdicts[votes]
        return Gist(overall.verdict, overall.provisional, results)

    def _read(self, source: Source) -> tuple[BridgeModel, list[Program]]:
        submission = self._reviewer.read(source)
        programs = self._reviewer.programs_for(submission.rule_sets)
        return model_for(programs[0], submission), programs

    def _described(self, row: dict[str, Any]) -> dict[str, Any]:
        """Without its labels, once they are found sound, and with each quantity as a number."""
        described = row.copy()
        for name, read in _LABELS.items():
            if name in described:
                read(described.pop(name))
        if inputs := described.get("inputs"):
            described["inputs"] = self._as_numbers(dict(inputs), tuple(row.get("rule_sets") or ()))
        return described

    def _as_numbers(self, inputs: dict[str, Any], rule_sets: tuple[str, ...]) -> dict[str, Any]:
        """As text, each quantity would make a shape of its own."""
        sizes = self._input_kinds(rule_sets).sizes
        return {name: sizes[name](one) if name in sizes else one for name, one in inputs.items()}

    def _choices_apart(self, described: dict[str, Any]) -> tuple[dict[str, Any], dict[str, str]]:
        """With each input's first choice in place of its own, and the fields that put those back.

        Any of its choices is as sound as another, so one reading serves every mix of them.
        """
        if not (inputs := described.get("inputs")):
            return described, {}
        unchosen, chosen = inputs.copy(), {}
        for name, choices in self._input_kinds(tuple(described.get("rule_sets") or ())).choices.items():
            if (given := inputs.get(name)) in choices:
                unchosen[name], chosen[f"@inputs.{name}"] = choices[0], given
        return described | {"inputs": unchosen}, chosen

    def _kinds_of_inputs(self, rule_sets: tuple[str, ...]) -> _InputKinds:
        found = _InputKinds()
        if not all(isinstance(one, str) and one.lower() in self._reviewer.catalogue for one in rule_sets):
            return found
        kinds: dict[str, list[Any]] = {}
        for program in self._reviewer.programs_for(rule_sets):
            for name, spec in program.spec.inputs.items():
                kinds.setdefault(name, []).append(kind_of(spec))
        for name, (kind, *others) in kinds.items():
            if any(other != kind for other in others):
                continue
            if isinstance(kind, Size):
                found.sizes[name] = functools.lru_cache(4096, typed=True)(kind.read)
            elif isinstance(kind, Choice):
                found.choices[name] = kind.choices
        return found

    def _admitted(self, described: dict[str, Any], built: list[BridgeModel]) -> tuple[Any, Admitted | None]:
        """With the shape of its fields. If that takes the bridge's model, it is left in `built`."""
        outline: list[Any] = []
        numbers: list[float] = []
        _part(described, outline, numbers)
        if "rating" in described:
            outline.append(repr(described["rating"]))
        layout = self._layouts.get(key := tuple(outline))
        if layout is None:
            if len(self._layouts) >= MOST_LAYOUTS:
                self._layouts.clear()
                self._verdicts.clear()
            layout = self._layouts[key] = _Layout()
        for replay in layout.replays:
            if admitted := replay(numbers):
                return layout.shape, admitted
        if admitted := self._admit(described, built, numbers):
            # Recording costs several readings, so it waits for a second bridge.
            if layout.shape and layout.failures < MOST_FAILURES and len(layout.replays) < MOST_REPLAYS:
                made = recorded(functools.partial(self._admit, described, []), numbers, admitted)
                layout.replays += [made] if made else []
                layout.failures += not made
            layout.shape = shape_of(admitted[1])
        return layout.shape, admitted

    def _admit(
        self, described: dict[str, Any], built: list[BridgeModel], numbers: list[Any]
    ) -> Admitted | None:
        """None for a bridge whose verdict does not follow from its clauses' statuses."""
        model, programs = self._read(Submission.model_validate(_filled(described, iter(numbers))))
        if _needs_its_numbers(model, programs):
            return None
        built.append(model)
        routes = tuple(self._routes(self._narrowed(one, model), False) for one in programs)
        return routes, self._fields(model, has_texts=False)

    def _narrowed(self, program: Program, model: BridgeModel) -> Program:
        """An owner's set runs whole, so that a faulty formula shows in whichever topic it is."""
        is_shipped = model.is_resolved and program.spec.id in load_catalogue()
        if not is_shipped or must_be_checked(model, program.rule_set.policy):
            return program
        return self._bearing(program).for_bridge(model)

    def _fields(self, model: BridgeModel, has_texts: bool = True) -> dict[str, Any]:
        fields, submission = given_fields(model), model.submission
        if has_texts and submission.inputs:
            inputs = self._as_numbers(submission.inputs, submission.rule_sets or ())
            fields |= {f"@inputs.{name}": one for name, one in inputs.items()}
        fields[REFINE] = refinement(submission)
        if fields[REFINE] == "if needed":
            fields[ASKED] = asked_for(submission)
        return fields

    def _outcomes(self, program: Program, model: BridgeModel) -> Outcomes:
        if model.submission.attestations or _opens_a_topic(model, program):
            return TracedRunner()(program, model)
        fields = self._fields(model)
        end, taken = self._routes(program, True).follow(shape_of(fields), fields, lambda: model)
        return end.outcomes_with(taken)


def validated(row: dict[str, Any]) -> Source:
    """A row is plain and small, so only a faulty one takes the slower way, which words its faults."""
    try:
        return Submission.model_validate(row)
    except ValidationError:
        return row


def _part(data: Any, outline: list[Any], numbers: list[float]) -> None:
    """Sorts the numbers of a mapping or a list from all the rest."""
    if type(data) is dict:
        outline.append(tuple(data))
        data = data.values()
    else:
        outline += list, len(data)
    for value in data:
        kind = type(value)
        if kind is str:
            outline.append(value)
        elif kind is float or kind is int:
            outline.append(kind)
            numbers.append(value)
        elif kind is dict or kind is list:
            _part(value, outline, numbers)
        else:
            outline.append(repr(value) if kind is tuple else value)


def _filled(data: Any, numbers: Iterator[Any]) -> Any:
    if type(data) is dict:
        return {key: _filled(value, numbers) for key, value in data.items()}
    if type(data) is list:
        return [_filled(value, numbers) for value in data]
    return next(numbers) if type(data) in (float, int) else data


def _opens_a_topic(model: BridgeModel, program: Program) -> bool:
    """Routes are laid only where each topic that a rule file asks about is closed."""
    return any(one.read(model) for one in program.topic_inputs)


def _needs_its_numbers(model: BridgeModel, programs: Sequence[Program]) -> bool:
    """Whether more than the statuses of a set's clauses can bear on its verdict, or on what it says."""
    submission, policy = model.submission, programs[0].rule_set.policy
    if (
        submission.design
        or submission.topics
        or submission.attestations
        or submission.analysis != "simplified"
    ):
        return True
    if any(_opens_a_topic(model, program) for program in programs):
        return True
    if parts := must_be_checked(model, policy):
        # Whether one set checks a permit truck follows from its statuses, unless it has readings to try.
        has_readings = any(option.readings for option in programs[0].spec.options.values())
        if has_readings or len(programs) > 1 or not all(path.startswith(PERMIT) for path in parts):
            return True
    return bool(model.conflicts or overrides_given(model, policy))
