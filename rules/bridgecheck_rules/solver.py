"""What the engine knows of a solver: its name, its signature and what a run returns."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field

from bridgecheck_rules.places import CheckedSections, Place
from bridgecheck_rules.review import DeckMesh, Plot, Wheel


@dataclass(frozen=True)
class Question:
    """What an engineer must attest before this run can confirm a refined design."""

    id: str
    title: str
    text: str


@dataclass(frozen=True)
class SolverResult:
    """One run. An output left out of `values` does not apply, such as a pier moment on one span.

    `by_place` gives an output for every span, pier, side or stretch, with None where it does not apply.
    Clauses then read those, and `values` holds the governing one for the trace. `lacking` gives, for an
    output that applies but cannot be worked out, the fields to ask for.

    `along` gives an output at each of the `sections`, and `records` one that only another solver can read.

    A call that chooses among solvers names the one that `ran`. `is_estimate` says that it chose the grillage
    in place of the shell, which must then decide any check that comes close.
    """

    values: Mapping[str, float]
    model: str
    check: str
    assumptions: Sequence[str] = ()
    governing: Mapping[str, str] = field(default_factory=dict)
    plots: Sequence[Plot] = ()
    wheels: Sequence[Wheel] = ()
    warnings: Sequence[str] = ()
    by_place: Mapping[str, Mapping[Place, float | None]] = field(default_factory=dict)
    questions: Sequence[Question] = ()
    lacking: Mapping[str, frozenset[str]] = field(default_factory=dict)
    mesh: DeckMesh | None = None
    ran: str = ""
    is_estimate: bool = False
    sections: CheckedSections | None = None
    along: Mapping[str, Sequence[float]] = field(default_factory=dict)
    records: Mapping[str, object] = field(default_factory=dict)


@dataclass(frozen=True)
class Solver:
    """A solver as rule files call it.

    `inputs` and `outputs` map each name to its unit: "" for a ratio, a count, text, a flag, a vehicle
    or a load model. `run` takes the inputs as keywords, with lists as tuples. It is not handed an
    `optional` input that the rule leaves out or that the submission does not give. `asks` are the
    ids of the questions that a run may raise. The inputs in `only_for_warnings` change no output, so no
    result rests on them.
    """

    name: str
    version: str
    summary: str
    inputs: Mapping[str, str]
    outputs: Mapping[str, str]
    run: Callable[..., SolverResult]
    optional: frozenset[str] = frozenset()
    asks: frozenset[str] = frozenset()
    only_for_warnings: frozenset[str] = frozenset()


class SolverNeedsInputError(Exception):
    """This case needs optional inputs that were not given. The clause becomes `needs_input`."""

    def __init__(self, *inputs: str) -> None:
        super().__init__(", ".join(inputs))
        self.inputs = inputs


class SolverDeclinesError(Exception):
    """The bridge is outside the solver's own limits. The clause becomes `not_covered`."""
