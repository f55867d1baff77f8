"""A shell's distribution factors: each member's greatest force, as a share of a straight beam line's."""

from collections.abc import Mapping
from dataclasses import replace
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
    sections,
    strips_across,
)
from bridgecheck_worker.solvers.shell.stations import finest_level
from bridgecheck_worker.solvers.shell.straight_beam import StraightBeam
from bridgecheck_worker.solvers.traffic.factors import Factors, Governing, Wheels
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
        self.deck = deck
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
        self._kept_surfaces: dict[tuple[Place, Truck], Surfaces] = {}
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
        self.factors = self._search(self._groups)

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

    def governing(self, factors: Factors, member: int) -> Governing:
        place, section = factors.place, factors.sections[member]
        group = next(group for group in self._groups if place in group)
        column = section * len(factors.values) + member
        surfaces = self._surfaces_under(group, self.traffic[factors.state].truck)
        field = surfaces[[group.index(place) * len(self._own_rows(place)) + column]]
        centres, factor, wheels = self._worst_trucks(factors, member, field)
        solution = self.model.solve(self.driven.load_case(self.model, wheels))
        force = solution.read(self._own_rows(place)[[column]]).item()
        mismatch = abs(factor * force / factors.beam_line - factors.values[member]) / factors.values.max()
        error = self._live_mesh_error(factors, member, wheels, force) if self._coarser else None
        return self._checked(Governing(centres, factor, wheels, solution.unbalance, float(mismatch), error))

    def mesh_error(self, factors: Factors, member: int) -> float | None:
        """As a share, for one of `self.factors`. A model that is already the coarsest has no estimate."""
        if factors.state != DEAD:
            return self.governing(factors, member).mesh_error
        if not (coarse := self._coarser):
            return None
        forces = self._coarse_under_dead_load.read(self._member_rows(coarse, factors.place, member))
        return mesh_error(factors.values[member] * factors.beam_line, forces[factors.sections[member]])

    def lifts(self) -> bool:
        """Whether any girder's bearing is in tension under dead load."""
        supports = range(len(self.deck.skews)) if self.deck.girders else ()
        return any(
            self.under_dead_load.read(self.model.forces.bearing_reactions(n)).min() < 0 for n in supports
        )

    def _live_mesh_error(self, factors: Factors, number: int, wheels: Wheels, force: float) -> float:
        """A moment peaks at a node, so its section and wheels first move to one that the coarser mesh has."""
        coarse, place, section = self.model.coarser(), factors.place, factors.sections[number]
        member = self.members[place.effect][number]
        s = sections(self.model.forces, member, place)

        def read(shell: Shell, shift: float) -> float:
            solution = shell.solve(self.driven.load_case(shell, replace(wheels, x=wheels.x + shift)))
            return float(solution.read(readings(shell.forces, member, place, s + shift)[[section]]).item())

        if place.support is not None:
            return mesh_error(force, read(coarse, 0.0))
        at, span = s[section % len(s)], place.reach[0]
        nodes = coarse.forces.stations(member, span)
        node = nodes[np.abs(nodes - at - 1e-6).argmin()]
        fine_nodes = self.model.forces.stations(member, span)
        fine_node = fine_nodes[np.abs(fine_nodes - node - 1e-6).argmin()]
        s = s[[section % len(s)]].repeat(len(s))
        fine = force if abs(fine_node - at) < 1e-6 else read(self.model, fine_node - at)
        return mesh_error(fine, read(coarse, node - at))

    @property
    def _coarser(self) -> Shell | None:
        return self.model.coarser() if self.model.level > 1 else None

    @cached_property
    def _coarse_under_dead_load(self) -> Solution:
        return _under_dead_load(self.model.coarser())

    def _member_rows(self, shell: Shell, place: Place, number: int) -> Rows:
        """On any model of this bridge, at the same sections."""
        member = self.members[place.effect][number]
        return readings(shell.forces, member, place, sections(self.model.forces, member, place))

    def _place_rows(self, shell: Shell, place: Place) -> Rows:
        return by_section([self._member_rows(shell, place, n) for n in range(self._member_count(place))])

    def _own_rows(self, place: Place) -> Rows:
        if place not in self._rows:
            self._rows[place] = self._place_rows(self.model, place)
        return self._rows[place]

    def _member_count(self, place: Place) -> int:
        return len(self.members[place.effect])

    def _surfaces(self, group: list[Place], start: float, end: float) -> Surfaces:
        return self.model.surfaces(Rows.stack([*map(self._own_rows, group)]), start, end)

    def _surfaces_under(self, group: list[Place], truck: Truck) -> Surfaces:
        """They are small beside the model, and the governing trucks are found on them."""
        if (group[0], truck) not in self._kept_surfaces:
            self._kept_surfaces[group[0], truck] = super()._surfaces_under(group, truck)
        return self._kept_surfaces[group[0], truck]

    def _dead_forces(self, place: Place) -> Array:
        return self.under_dead_load.read(self._own_rows(place))

    def _beam_peak(self, place: Place, truck: Truck) -> float:
        return self._beam.peak(place, truck)

    def _beam_dead(self, place: Place) -> float:
        return self._beam.under_unit_load(place)


def _under_dead_load(shell: Shell) -> Solution:
    """1 kN/m on each girder, or 1 kPa on a slab."""
    return shell.solve(shell.loads.on_girders(1.0) if shell.bridge.girders else shell.loads.pressure(1.0))
