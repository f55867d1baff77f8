"""The one resolved bridge that every rule set, solver and drawing reads."""

from collections.abc import Iterator, Mapping
from functools import cached_property

from bridgecheck_rules.model.conflicts import (
    in_loads,
    in_plan,
    in_proportions,
    in_reinforcement,
    in_section,
    in_units,
)
from bridgecheck_rules.model.conflicts.conflict import Comparer, Conflict
from bridgecheck_rules.model.cross_section import Across
from bridgecheck_rules.model.dead_loads import Load, least_loads
from bridgecheck_rules.model.girders import Along
from bridgecheck_rules.model.materials import Materials
from bridgecheck_rules.model.policy import ModelPolicy
from bridgecheck_rules.model.supports import SupportLines
from bridgecheck_rules.model.typed import Typed
from bridgecheck_rules.submission import Submission
from bridgecheck_rules.vehicles import Fleet

_PARTS = ("bridge.girders.", "bridge.deck.", "bridge.shear_keys.")
_KINDS = ("bridge.girders.material", "bridge.girders.shape", "bridge.deck.material")


class BridgeModel:
    """Each part is worked out when it is first read.

    Rules that release 0.1 stored have no policy for the model, and read only what was typed.
    `is_close_call` is set for a second review, after one in which the grillage's error could change a check.
    """

    def __init__(
        self, submission: Submission, fleet: Fleet, policy: ModelPolicy | None, is_close_call: bool = False
    ) -> None:
        self.submission = submission
        self.is_close_call = is_close_call
        self.fleet = fleet
        self.typed = Typed(submission)
        self._policy = policy

    @property
    def is_resolved(self) -> bool:
        return self._policy is not None

    @property
    def policy(self) -> ModelPolicy:
        assert self._policy
        return self._policy

    @cached_property
    def supports(self) -> SupportLines:
        return SupportLines(self.typed)

    @cached_property
    def across(self) -> Across:
        return Across(self.typed, self.policy)

    @cached_property
    def materials(self) -> Materials:
        return Materials(self.typed, self.policy)

    @cached_property
    def along(self) -> Along:
        return Along(self.typed, self.materials, self.supports.spans)

    @cached_property
    def conflicts(self) -> tuple[Conflict, ...]:
        return tuple(dict.fromkeys(self._conflicts())) if self._policy else ()

    @property
    def conflicts_of_a_design(self) -> tuple[Conflict, ...]:
        """A bridge whose strength is checked must account for its deck, with or without a design block."""
        if self.submission.design or any(one.kind == "roadway" for one in self.conflicts):
            return self.conflicts
        return *self.conflicts, *in_plan.in_a_designs_roadway(Comparer(self.typed, self.policy), self.across)

    def _conflicts(self) -> Iterator[Conflict]:
        compare, across = Comparer(self.typed, self.policy), self.across
        yield from in_units.in_commas(self.submission)
        yield from in_units.in_bare_numbers(self.submission)
        yield from in_plan.in_short_forms(compare, across)
        yield from in_plan.in_width(compare, across)
        roadway = list(in_plan.in_roadway(compare, across))
        yield from roadway or (
            in_plan.in_a_designs_roadway(compare, across) if self.submission.design else ()
        )
        yield from in_plan.in_sidewalks(compare, across)
        yield from in_loads.in_edge_loads(compare, across)
        yield from in_plan.in_lanes(compare, across)
        yield from in_plan.in_supports(compare, self.supports, across)
        # Most rows of an inventory give no size of any part, and would pay for this in vain.
        if any(path.startswith(_PARTS) and path not in _KINDS for path in self.typed.given):
            yield from self._conflicts_in_sections(compare)

    def _conflicts_in_sections(self, compare: Comparer) -> Iterator[Conflict]:
        across, along = self.across, self.along
        for working in (along.base, *along.changed):
            yield from in_section.in_section(compare, working)
            yield from in_reinforcement.in_reinforcement(compare, self.supports, working)
        yield from in_section.in_materials(compare, self.materials, along.base)
        yield from in_proportions.in_proportions(compare, self.supports, across, along)
        yield from in_proportions.in_type(compare, across, along)
        yield from in_section.in_cross_frames(compare, self.supports, along)
        yield from in_section.in_deck(compare, across)

    def dead_load_conflicts(self, inputs: Mapping[str, Load]) -> list[Conflict]:
        """Apart from the others, since each rule set reads its own `inputs` in its own unit."""
        compare = Comparer(self.typed, self.policy)
        return list(
            in_loads.in_dead_loads(compare, lambda one: least_loads(self.across, self.along, one), inputs)
        )
