"""A shell's distribution factors: each member's greatest force, as a share of a straight beam line's."""

from collections.abc import Mapping
from functools import cached_property

import numpy as np

from bridgecheck_worker.solvers.errors import OutsideLimitsError
from bridgecheck_worker.solvers.shell.checks import mesh_error
from bridgecheck_worker.solvers.shell.description import Array, Bridge
from bridgecheck_worker.solvers.shell.driving import DrivenDeck, shared_shell
from bridgecheck_worker.solvers.shell.forces import Rows
from bridgecheck_worker.solvers.shell.members import Member
from bridgecheck_worker.solvers.shell.model import Shell, Solution
from bridgecheck_worker.solvers.shell.readings import (
    by_section,
    has_two_webs,
    readings,
    strips_across,
)
from bridgecheck_worker.solvers.shell.stations import finest_level
from bridgecheck_worker.solvers.shell.straight_beam import StraightBeam
from bridgecheck_worker.solvers.traffic.factors import Factors, Governing
from bridgecheck_worker.solvers.traffic.lanes import DEAD, Traffic, Truck
from bridgecheck_worker.solvers.traffic.places import Place, place_groups
from bridgecheck_worker.solvers.traffic.search import Search
from bridgecheck_worker.solvers.traffic.surfaces import Surfaces

_STRIP_THICKNESSES = {"moment": 2, "shear": 4}


class Distribution(Search):
    """A slab's forces are for a metre's width, averaged over `strips`: a width for each effect.

    Left out, those are two thicknesses for moment and four for shear, and `edge_strip` is the same.
    """

    def __init__(
        self,
        deck: Bridge,
        traffic: Mapping[str, Traffic],
        strips: Mapping[str, float] | None = None,
        edge_strip: float | None = None,
        level: int | None = None,
    ) -> None:
        self.deck, self._strips = deck, (strips, edge_strip)
        self.model = shared_shell(deck, level or finest_level(deck))
        self.driven = DrivenDeck(self.model)
        self.members: dict[str, list[Member]] = {}
        for effect, thicknesses in _STRIP_THICKNESSES.items():
            strip = strips[effect] if strips else thicknesses * deck.thickness
            girders: list[Member] = [*range(len(deck.girders.lines))] if deck.girders else []
            self.members[effect] = girders or strips_across(deck.width, strip, edge_strip or strip)
        self._beam = StraightBeam(deck, self.driven.step)
        self._groups = list(place_groups(len(deck.spans), webs=has_two_webs(deck)))
        self._rows: dict[Place, Rows] = {}
        self._kept_surfaces: dict[tuple[Place, range, Truck], Surfaces] = {}
        self.under_dead_load = _under_dead_load(self.model)
        lines = deck.girders.lines if deck.girders else ()
        super().__init__(
            "shell model",
            (deck, self.model.level, *map(tuple, self.members.values())),
            self.driven,
            traffic,
            step=self.driven.step,
            breadth=float(np.diff(lines).min(initial=deck.width)) if lines else 2 * deck.thickness,
            dispersal=self.driven.dispersal,
        )
        self.factors = self._first_search()

    def _first_search(self) -> list[Factors]:
        return self._search(self._groups)

    @cached_property
    def bare_model(self) -> Shell:
        """The girders and their bracing before the slab acts. Raises if they cannot be modelled alone."""
        return shared_shell(self.deck, self.model.level, bare=True)

    @cached_property
    def bare_factors(self) -> list[Factors]:
        """The dead-load factors of the bare girders. There are none where those cannot be modelled alone."""
        try:
            bare = self.bare_model
        except OutsideLimitsError:
            return []
        solution, beam = _under_dead_load(bare), StraightBeam(self.deck, self.step, bare=True)
        return [
            factors
            for group in self._groups
            for place in group
            for factors in self._dead_factors(
                place, solution.read(self._place_rows(bare, place)), beam.under_unit_load(place)
            )
        ]

    def _solved_again(self, factors: Factors, member: int) -> Governing:
        place, column = factors.place, factors.sections[member] * len(factors.values) + member
        centres, factor, wheels = self._worst_trucks(factors, member, self._field(factors, member))
        solution = self.model.solve(self.driven.load_case(wheels))
        force = solution.read(self._own_rows(place)[[column]]).item()
        mismatch = abs(factor * force / factors.beam_line - factors.values[member]) / factors.values.max()
        error = self.mesh_error(factors, member)
        return Governing(centres, factor, wheels, solution.unbalance, float(mismatch), error)

    def mesh_error(self, factors: Factors, member: int) -> float | None:
        """As a share, for one of `self.factors`, from the same search on a mesh half as fine.

        A model that is already the coarsest has no estimate.
        """
        if self.model.level < 2:
            return None
        coarse = self._on_coarser_mesh.like(factors)
        return mesh_error(factors.values[member], coarse.values[member])

    def lifts(self) -> bool:
        """Whether any girder's bearing is in tension under dead load."""
        supports = range(len(self.deck.skews)) if self.deck.girders else ()
        return any(
            self.under_dead_load.read(self.model.forces.bearing_reactions(n)).min() < 0 for n in supports
        )

    @cached_property
    def _on_coarser_mesh(self) -> "_PlaceByPlace":
        return _PlaceByPlace(self.deck, self.traffic, *self._strips, self.model.level // 2)

    def _place_rows(self, shell: Shell, place: Place) -> Rows:
        return by_section([readings(shell.forces, member, place) for member in self.members[place.effect]])

    def _own_rows(self, place: Place) -> Rows:
        if place not in self._rows:
            self._rows[place] = self._place_rows(self.model, place)
        return self._rows[place]

    def _member_count(self, place: Place) -> int:
        return len(self.members[place.effect])

    def _section_count(self, place: Place) -> int:
        return len(self._own_rows(place)) // self._member_count(place)

    def _surfaces(self, group: list[Place], columns: slice, start: float, end: float) -> Surfaces:
        return self.model.surfaces(Rows.stack([*map(self._own_rows, group)])[columns], start, end)

    def _surfaces_under(self, group: list[Place], sections: range, truck: Truck) -> Surfaces:
        """They are small beside the model, and the governing trucks are found on them."""
        if (key := (group[0], sections, truck)) not in self._kept_surfaces:
            self._kept_surfaces[key] = super()._surfaces_under(group, sections, truck)
        return self._kept_surfaces[key]

    def _field(self, factors: Factors, member: int) -> Surfaces:
        """The surface at the section where a member's force peaks."""
        group = self._group_of(factors.place)
        section = group.index(factors.place) * self._section_count(factors.place) + factors.sections[member]
        middle, before, after = self._runs_of_sections(group)
        run = next(run for run in (middle, *before, *after) if section in run)
        surfaces = self._surfaces_under(group, run, self.traffic[factors.state].truck)
        return surfaces[[run.index(section) * len(factors.values) + member]]

    def _group_of(self, place: Place) -> list[Place]:
        return next(group for group in self._groups if place in group)

    def _dead_forces(self, place: Place) -> Array:
        return self.under_dead_load.read(self._own_rows(place))

    def _beam_peak(self, place: Place, truck: Truck) -> float:
        return self._beam.peak(place, truck)

    def _beam_dead(self, place: Place) -> float:
        return self._beam.under_unit_load(place)


class _PlaceByPlace(Distribution):
    """Searches a place when it is asked for, since only a few of a long bridge's places govern."""

    def _first_search(self) -> list[Factors]:
        return []

    def like(self, other: Factors) -> Factors:
        """The factors at the same place and in the same state."""
        place = other.place
        if other.state == DEAD:
            return self._by_member(
                place, DEAD, self._dead_forces(place).reshape(-1, len(other.values)), other.beam_line
            )
        if all(one.place != place for one in self.factors):
            self.factors += self._live_factors(self._group_of(place))
        return next(one for one in self.factors if (one.place, one.state) == (place, other.state))


def _under_dead_load(shell: Shell) -> Solution:
    """1 kN/m on each girder, or 1 kPa on a slab."""
    return shell.solve(shell.loads.on_girders(1.0) if shell.bridge.girders else shell.loads.pressure(1.0))
