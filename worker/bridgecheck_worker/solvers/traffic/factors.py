"""Distribution factors as any deck model gives them, and the trucks behind each."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Protocol

from bridgecheck_worker.solvers.traffic.places import Place
from bridgecheck_worker.solvers.traffic.surfaces import Array, Plan


@dataclass(frozen=True, eq=False)
class Wheels:
    x: Array
    y: Array
    loads: Array


@dataclass(frozen=True, eq=False)
class Factors:
    """One factor a member: its force at the section where it peaks, over the beam line's."""

    place: Place
    state: str
    values: Array
    sections: list[int]
    beam_line: float


@dataclass(frozen=True, eq=False)
class Governing:
    """The trucks behind one factor, solved again as an ordinary load case."""

    centres: Array
    multi_lane_factor: float
    wheels: Wheels
    unbalance: float
    mismatch: float
    mesh_error: float | None = None  # as a share, where the model estimates its own

    @property
    def nbytes(self) -> int:
        return 3 * self.wheels.x.nbytes + self.centres.nbytes


class Shares(Protocol):
    """A deck's factors at every place, in every state."""

    @property
    def deck(self) -> Plan: ...

    @property
    def factors(self) -> Sequence[Factors]: ...

    def governing(self, factors: Factors, member: int) -> Governing: ...

    def lifts(self) -> bool:
        """Whether any girder's bearing is in tension under dead load."""
