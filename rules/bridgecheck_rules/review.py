"""The review: what bridgecheck answers. It holds no clock or random value, so a replay is identical."""

from typing import Any, Literal

from pydantic import BaseModel, Field

Basis = Literal["primary", "secondary", "unverified", "statics"]
Standing = Literal["code", "owner", "research"]
Status = Literal[
    "pass",
    "fail",
    "computed",
    "out_of_range",
    "needs_input",
    "needs_judgement",
    "not_applicable",
    "not_covered",
    "error",
]
Verdict = Literal[
    "error",
    "not_applicable",
    "non_compliant",
    "refined_analysis_required",
    "incomplete",
    "compliant",
    "within_limits",
]
ClauseKind = Literal["scope", "limit", "requirement", "value", "solver", "judgement", "advice", "design"]
Claim = Literal["at_least", "at_most", "equal"]
RatingLevel = Literal["design", "legal", "emergency", "permit"]
OwnerAction = Literal["open", "post", "close"]
Datum = bool | int | float | str | list[float] | None


class Value(BaseModel):
    value: float
    unit: str = Field("", description="Text that Pint reads; empty for a ratio or a count.")


class Operand(BaseModel):
    """One number in a formula, and where it came from."""

    name: str
    value: Datum = Field(description="Null where it is not known.")
    unit: str = ""
    origin: Literal["input", "default", "option", "clause", "row", "step", "solver"]
    ref: str = Field(description="The field's path, the clause's id or the table row.")
    means: str = ""
    derived_from: list[str] = Field([], description="For an input that was worked out: the given fields.")


class Series(BaseModel):
    label: str
    x: list[float]
    y: list[float]


class Plot(BaseModel):
    """An envelope along the bridge (`line`), or a result girder by girder (`bar`)."""

    title: str
    kind: Literal["line", "bar"]
    x_label: str
    x_unit: str = ""
    y_label: str
    y_unit: str = ""
    series: list[Series]


class Wheel(BaseModel):
    """A wheel in the governing position, in plan."""

    x: float = Field(description="Metres along the centre line, from the first support that the run models.")
    y: float | None = Field(None, description="Metres from the deck's left edge; null on a beam line.")
    load: float = Field(description="Kilonewtons.")


class DeckMesh(BaseModel):
    """A shell model's deck in plan, in the coordinates of the wheels. A curved deck is unrolled."""

    radius: float | None = Field(None, description="Of the centre line; positive with the left edge outside.")
    x: list[float] = Field(description="Metres along the centre line to each mesh line across the deck.")
    y: list[float] = Field(description="Metres from the left edge to each mesh line along the deck.")
    webs: list[float] = Field(description="Metres from the left edge to each web; empty for a slab.")
    supports: list[list[float]] = Field(description="Each support line's x at the left and the right edge.")
    shape_title: str = Field(description="The load under which the deck has the deflected shape.")
    shape_y: list[float] = Field(description="Metres from the left edge to each line of the shape.")
    shape: list[list[float]] = Field(
        description="For each line, millimetres downward at equal steps from its first support to its last."
    )


class SolverRun(BaseModel):
    solver: str = Field(description="The solver that ran. Where one was chosen, `model` says why.")
    version: str
    model: str
    check: str = Field(description="The run's convergence or equilibrium check.")
    assumptions: list[str] = []
    governing: dict[str, str] = Field({}, description="For each output, the load position that gave it.")
    outputs: dict[str, Value] = {}
    plots: list[Plot] = []
    wheels: list[Wheel] = []
    mesh: DeckMesh | None = None


class Condition(BaseModel):
    formula: str
    substituted: str
    expression: str
    holds: bool


class Branch(BaseModel):
    """A formula with each conditional cut to the branch that was taken."""

    formula: str
    substituted: str
    expression: str
    because: list[Condition] = Field(description="The conditions that chose it, in the order asked.")


class TraceStep(BaseModel):
    """One line of a hand calculation."""

    name: str = Field("", description="The symbol that the step defines; empty for a condition.")
    formula: str
    substituted: str = Field(description="The formula with its numbers put in.")
    expression: str = Field(
        "", description="The formula in the rule language; empty where the step is prose."
    )
    value: Datum = None
    unit: str = ""
    operands: list[Operand] = []
    case: str = Field("", description="The span, pier or lane count, where the clause runs for several.")
    note: str = ""
    run: SolverRun | None = None
    branch: Branch | None = Field(
        None, description="Null where the formula has no conditional that was decided."
    )


class Bounds(BaseModel):
    """Where a quantity sits in the range that a limit or requirement allows."""

    name: str
    value: float
    unit: str = ""
    low: float | None = None
    high: float | None = None


class Attestation(BaseModel):
    clause: str
    by: str
    statement: str


class GirderPlace(BaseModel):
    """One section of one girder."""

    girder: str
    span: int
    distance: float = Field(description="Metres along the centre line, from the first support.")
    label: str


class ClauseResult(BaseModel):
    id: str
    title: str
    ref: str
    source: str
    basis: Basis
    kind: ClauseKind
    topic: str
    claim: Claim | None = Field(
        None, description="For a value that a design uses: on which side of it the design's own must be."
    )
    status: Status
    inherited: bool = Field(
        False, description="The status only passes on that of something the clause reads."
    )
    message: str = ""
    missing: list[str] = []
    utilisation: float | None = None
    threshold: str | None = Field(
        None, description="Where one missing number decides a limit: what it must be."
    )
    warnings: list[str] = []
    bounds: list[Bounds] = []
    attestation: Attestation | None = None
    place: GirderPlace | None = Field(
        None, description="For a clause along the girders: the section whose number and working are shown."
    )
    plot: Plot | None = Field(None, description="Demand and resistance along the girder that governs.")
    trace: list[TraceStep] = []


class RatingPart(BaseModel):
    """One load's rating of one kind of girder in one limit state."""

    clause: str
    limit_state: str
    girder: str
    status: Status
    factor: float | None = None
    place: GirderPlace | None = None


class RatedLoad(BaseModel):
    """One row of a rating table. Its `status` and `message` are those of `clause`, which checks the load."""

    load: str = Field(description="As in the value rating.LOAD.")
    title: str
    level: RatingLevel
    clause: str
    status: Status
    message: str = ""
    factor: float | None = Field(None, description="The least of the parts; null unless all are known.")
    tons: float | None = Field(None, description="The truck's weight in US tons.")
    safe_tons: float | None = Field(None, description="The factor times that weight, and at least 0.")
    posting_tons: float | None = Field(None, description="The whole weight where no posting is needed.")
    governing: RatingPart | None = None
    parts: list[RatingPart] = []


class RatingPlot(BaseModel):
    """A load's demand, the capacity and the dead load, along the girder that rates lowest in one action."""

    clause: str = Field(description="The clause that gives the capacity.")
    place: GirderPlace
    plot: Plot


class RatingTable(BaseModel):
    action: OwnerAction | None = Field(None, description="For the legal loads; null while undecided.")
    owner_must: list[str] = Field([], description="That action in words, and each failed load's limit.")
    loads: list[RatedLoad]
    plots: list[RatingPlot] = Field([], description="For the legal load that rates lowest; none in an audit.")


class RuleSetResult(BaseModel):
    rule_set: str
    title: str
    version: str
    digest: str
    standing: Standing
    advisory: bool = Field(
        False, description="A research set that the submission did not name: it has no vote."
    )
    verdict: Verdict
    provisional: bool
    provisional_on: list[str] = Field([], description="The unverified clauses that the verdict rests on.")
    attestations: list[Attestation] = Field([], description="Those that the verdict rests on.")
    reviewed_topics: list[str] = []
    not_reviewed: list[str] = []
    covers: list[str] = Field([], description="What the reviewed topics verify of the bridge itself.")
    not_checked: list[str] = Field([], description="What the reviewed topics leave to the engineer.")
    options_changed: dict[str, str] = {}
    sources: dict[str, str] = Field({}, description="The citation for each clause's `source`.")
    rating: RatingTable | None = Field(None, description="Null unless the set rates the bridge for loads.")
    values: dict[str, Value]
    clauses: list[ClauseResult]


class ComparedValue(BaseModel):
    rule_set: str
    permitted: bool | None = Field(
        description="Whether the method may be used; null where that is undecided."
    )
    value: float | None = None
    refined: float | None = None


class Comparison(BaseModel):
    """One quantity under each rule set, in one unit."""

    name: str
    title: str
    unit: str
    methods: list[ComparedValue]


class Review(BaseModel):
    id: str
    name: str | None = None
    verdict: Verdict
    provisional: bool
    engine_version: str
    warnings: list[str] = Field(
        [], description="Inputs that disagree with each other, or that had no effect."
    )
    unused: list[str] = Field([], description="The given fields that no clause read.")
    submission: dict[str, Any] = Field({}, description="The inputs as given.")
    results: list[RuleSetResult]
    comparison: list[Comparison] = []
