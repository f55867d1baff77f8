"""The drawings of a review, as SVG that the HTML and the PDF both use.

They may import `bridgecheck_rules`, and the report's model and its helpers for numbers and units.
"""

import re
from dataclasses import dataclass
from itertools import accumulate

from bridgecheck.reports.anchors import clause_anchor
from bridgecheck.reports.display_units import UnitSystem, in_system
from bridgecheck.reports.drawings.charts import chart
from bridgecheck.reports.drawings.demand import demand_figures
from bridgecheck.reports.drawings.girder_sections import girder_sections
from bridgecheck.reports.drawings.layout import layout_of
from bridgecheck.reports.drawings.plan import Plan
from bridgecheck.reports.drawings.section import CrossSection
from bridgecheck.reports.drawings.shell import ShellPlan
from bridgecheck.reports.geometry import model_of
from bridgecheck.reports.model import Block, Figure, Note
from bridgecheck_rules.review import ClauseResult, Review, RuleSetResult, SolverRun, TraceStep, Wheel


@dataclass(frozen=True)
class Placement:
    """The wheels of one solver run."""

    result: RuleSetResult
    clause: ClauseResult
    step: TraceStep
    run: SolverRun

    @property
    def is_across(self) -> bool:
        return self.run.wheels[0].y is not None

    @property
    def effect(self) -> float:
        """The run's first output, by which its runs for several spans are ranked."""
        return next((abs(output.value) for output in self.run.outputs.values()), 0.0)


class Drawings:
    def __init__(self, review: Review, system: UnitSystem) -> None:
        self.system = system
        self.model = model_of(review)
        self.layout = layout_of(self.model.across, system) if self.model else None
        self.leading = [found for result in review.results if (found := _leading_placement(result))]
        self.main = min(self.leading, key=lambda one: (one.result.advisory, not one.is_across), default=None)

    def of_bridge(self) -> list[Block]:
        if self.model is None:
            return [Note("Not drawn: this version of bridgecheck cannot read the stored inputs.")]
        girders = [] if self.model.across.is_slab else [girder_sections(self.model, self.system)]
        if self.layout is None:
            unplaced = Note("Not drawn: give the deck's width, or the girders' number and spacing.")
            return [unplaced, *filter(None, girders)]
        section = CrossSection(self.model, self.layout, self.main.run.wheels if self.main else [])
        svg = section.svg(self.system)
        caption = "Cross-section, to scale, with the left edge on the left."
        caption += " The girders are drawn as at the first support." * bool(self.model.along.segments)
        caption += " Arrows are the wheel lines of the plan." * bool(section.wheel_lines)
        caption += " Dashed outlines are sketched: their sizes are not all given." * section.is_sketched
        caption += " The voids are drawn evenly about the middle." * bool(section.voids)
        plan = self._plan(self.main) or Note("No plan is drawn: give the spans.")
        return [plan, Figure(svg, caption), *filter(None, girders)]

    def of_demand(self, result: RuleSetResult, units: UnitSystem | None) -> list[Figure]:
        """The forces are in the same `units` as the table of checks."""
        spans = (self.model and self.model.supports.spans.value) or ()
        return list(demand_figures(result, list(accumulate(spans, initial=0.0)), self.system, units))

    def of_shell(self, result: RuleSetResult) -> list[Figure]:
        """The mesh and the deflection of the set's leading run, if that was the shell."""
        placement = next((one for one in self.leading if one.result is result), None)
        if not (placement and placement.run.mesh and (plan := self._plan_of(placement))):
            return []
        mesh, link = placement.run.mesh, clause_anchor(result.rule_set, placement.clause.id)
        shell = ShellPlan(plan, mesh)
        caption = ["Mesh of the slab, with the governing wheels.", *plan.spans_shown()]
        caption += ["Heavier lines are webs."] * bool(mesh.webs)
        return [
            Figure(
                shell.mesh_svg(self.system),
                " ".join(caption),
                link=link,
            ),
            Figure(
                shell.contour_svg(self.system),
                f"{mesh.shape_title}, unfactored: at most {shell.greatest(self.system)} at the points drawn.",
                link=link,
            ),
        ]

    def of_run(
        self, result: RuleSetResult, clause: ClauseResult, step: TraceStep, run: SolverRun
    ) -> list[Figure]:
        """Its plots, and its wheels unless the main plan has them or they are one more row of axles."""
        plots = [plot for plot in run.plots if any(series.y for series in plot.series)]
        figures = [Figure(chart(plot, self.system), plot.title, wide=False) for plot in plots]
        if not run.wheels or (self.main and self.main.step is step):
            return figures
        placement = Placement(result, clause, step, run)
        is_wanted = placement.is_across or any(one.step is step for one in self.leading)
        plan = self._plan(placement) if is_wanted else None
        return [plan, *figures] if plan else figures

    def _plan_of(self, placement: Placement | None) -> Plan | None:
        if not (self.model and self.layout):
            return None
        longest = self.model.typed("bridge.max_span").value
        if not (spans := self.model.supports.spans.value or ((longest,) if longest else ())):
            return None
        return Plan(self.model, spans, self.layout, _along_bridge(placement, spans) if placement else [])

    def _plan(self, placement: Placement | None) -> Figure | None:
        if not (plan := self._plan_of(placement)):
            return None
        caption, link = ["Plan, to scale, with the left edge at the top.", *plan.remarks()], ""
        if placement and plan.wheels:
            unit = in_system(1.0, "kN", self.system)[1]
            what = "Wheels" if placement.is_across else f"Axles ({unit}), drawn on the centre line,"
            clause, rule_set = placement.clause, placement.result.rule_set
            where = ", ".join(filter(None, (rule_set, placement.step.case)))
            caption.append(f"{what} in the governing position of “{clause.title}” ({where}).")
            link = clause_anchor(rule_set, clause.id) if placement is self.main else ""
        return Figure(plan.svg(self.system), " ".join(caption), link=link)


def _leading_placement(result: RuleSetResult) -> Placement | None:
    """The set's first clause that places wheels across the deck, or else along a beam line, at its worst."""
    placements = [
        Placement(result, clause, step, step.run)
        for clause in result.clauses
        for step in clause.trace
        if step.run and step.run.wheels
    ]
    if not placements:
        return None
    # A run for a topic that was not reviewed is an aside, and leads only where there is no other.
    first = min(placements, key=lambda one: (one.clause.topic in result.not_reviewed, not one.is_across))
    return max((one for one in placements if one.clause is first.clause), key=lambda one: one.effect)


def _along_bridge(placement: Placement, spans: tuple[float, ...]) -> list[Wheel]:
    """A solver that was run for one span measures from that span's first support."""
    found = re.search(r"\bspan (\d+)", placement.step.case)
    start = sum(spans[: int(found[1]) - 1]) if found else 0.0
    return [wheel.model_copy(update={"x": wheel.x + start}) for wheel in placement.run.wheels]
