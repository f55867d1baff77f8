"""The one way from a submission to its review, for every interface."""

import threading
from collections.abc import Iterator, Mapping, Sequence

from bridgecheck_rules.catalogue import Catalogue
from bridgecheck_rules.engine.assessment import Assessment
from bridgecheck_rules.engine.close_calls import is_close_call
from bridgecheck_rules.engine.design import DesignCheck, claims_of
from bridgecheck_rules.engine.program import Program
from bridgecheck_rules.engine.request import problems_in
from bridgecheck_rules.engine.runner import Run, Runner, TracedRunner, model_for
from bridgecheck_rules.engine.solver_call import Solved
from bridgecheck_rules.engine.usage import fields_checked, must_be_checked
from bridgecheck_rules.engine.verdict import Unchecked, assess, only_advises, overall, reviewed_topics
from bridgecheck_rules.engine.writing import BriefReview
from bridgecheck_rules.errors import Problem, shown, suggestion
from bridgecheck_rules.model.bridge import BridgeModel
from bridgecheck_rules.review import Review
from bridgecheck_rules.solver import Solver
from bridgecheck_rules.submission import Source, Submission, read_submission

__all__ = ["BriefReview", "Reviewer", "unchecked_by"]


def unchecked_by(runs: Sequence[Run]) -> Unchecked:
    """What none of the sets that have a vote can check."""
    model, policy = runs[0].model, runs[0].program.rule_set.policy
    voting = [run for run in runs if not only_advises(run.program, model.submission)]
    checks = [DesignCheck(run) for run in voting] if model.submission.design else []
    values = [key for key in claims_of(model.submission) if not any(one.takes(key) for one in checks)]
    parts = must_be_checked(model, policy)
    if parts:
        parts = parts.difference(*(fields_checked(run, reviewed_topics(run)) for run in voting))
    return Unchecked(values, parts)


class Reviewer:
    def __init__(self, catalogue: Catalogue, solvers: Mapping[str, Solver], engine_version: str) -> None:
        self.catalogue = catalogue
        self.solvers = solvers
        self.engine_version = engine_version
        self._reads_leniently = catalogue.is_from_first_release
        self._programs: dict[str, Program] = {}
        self._linking = threading.Lock()

    def program(self, set_id: str) -> Program:
        if set_id not in self._programs:
            # Without the lock, a burst of first requests would each load and link the same set.
            with self._linking:
                if set_id not in self._programs:
                    self._programs[set_id] = Program(self.catalogue[set_id], self.solvers)
        return self._programs[set_id]

    def read(self, source: Source) -> Submission:
        """Raises InputError with every problem, those in its names of sets, options and values too."""
        return read_submission(source, self._problems, self._reads_leniently)

    def _problems(self, submission: Submission) -> Iterator[Problem]:
        unknown = [
            (i, name)
            for i, name in enumerate(submission.rule_sets or ())
            if name.lower() not in self.catalogue
        ]
        for index, name in unknown:
            mend = suggestion(name, self.catalogue.ids)
            if name.lower().startswith(tuple(f"{one}-" for one in self.catalogue.ids)):
                mend = "If it is an overlay, give its folder with --rules or BRIDGECHECK_RULES."
            yield Problem(f"rule_sets[{index}]", f"unknown rule set {shown(name)}. {mend}")
        if not unknown:
            yield from problems_in(submission, self.programs_for(submission.rule_sets))

    def programs_for(self, named: tuple[str, ...] | None) -> list[Program]:
        set_ids = dict.fromkeys(map(str.lower, named or self.catalogue.surveyed))
        return [self.program(set_id) for set_id in set_ids]

    def assess(self, source: Source, solved: Solved | None = None) -> BriefReview:
        """`solved` holds the solvers' runs for earlier bridges, and gains those for this one."""
        submission = self.read(source)
        programs = self.programs_for(submission.rule_sets)
        return self.assess_model(model_for(programs[0], submission), TracedRunner(solved))

    def assess_model(self, model: BridgeModel, runner: Runner) -> BriefReview:
        """The sets of a catalogue share their vehicles and policy, and so one model."""
        programs = self.programs_for(model.submission.rule_sets)
        runs = [Run(program, model, runner(program, model), runner) for program in programs]
        unchecked = unchecked_by(runs)
        results = [assess(run, unchecked) for run in runs]
        if not model.is_close_call and any(map(is_close_call, runs, results)):
            return self.assess_model(model_for(programs[0], model.submission, is_close_call=True), runner)
        return self.conclude(model, results, runs)

    def conclude(
        self, model: BridgeModel, results: list[Assessment], runs: Sequence[Run] = ()
    ) -> BriefReview:
        if model.submission.rule_sets is None:
            results = [one for one in results if one.verdict != "not_applicable"]
            runs = [run for run in runs if any(run.program is one.program for one in results)]
        return BriefReview(model, self.engine_version, results, *overall(model.submission, results), runs)

    def review(self, source: Source) -> Review:
        return Review.model_validate(self.assess(source).in_full())
