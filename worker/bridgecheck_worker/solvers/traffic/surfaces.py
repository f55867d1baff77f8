"""What traffic needs of a deck model: its plan, and its influence surfaces."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, Protocol

import numpy as np
from numpy.typing import NDArray

if TYPE_CHECKING:
    from scipy import sparse

Array = NDArray[np.float64]
Indices = NDArray[np.intp]

_HALF_STEP_TIE = 1e-6  # far above rounding noise, and far below anything that matters


class Plan(Protocol):
    """Continuous spans, with one skew a support."""

    @property
    def spans(self) -> tuple[float, ...]: ...

    @property
    def skews(self) -> tuple[float, ...]: ...

    @property
    def width(self) -> float: ...

    def support_lines(self, y: Array) -> Array:
        """x at which each support line crosses each y."""

    def arc(self, y: Array) -> Array:
        """The true length along the line at each y, for a metre of the centre line."""


class DeckModel(Protocol):
    """A field is a vector of the model's own. `along` and then `across` read a surface's ordinates from it.

    `precision` is that of the search. A model that is not `steady` is searched with the first release's
    arithmetic, to the last bit, so that what that release stored replays.
    """

    @property
    def deck(self) -> Plan: ...

    @property
    def precision(self) -> type[np.floating]: ...

    @property
    def steady(self) -> bool: ...

    def along(self, x: Array) -> sparse.csr_array:
        """From a field to the values on its lines at each x: rows by x, and then by value."""

    def across(self, y: Array) -> Array:
        """From the values at one x to the ordinate under a wheel at each y."""

    def on_deck(self, x: Array, y: Array) -> NDArray[np.bool_]: ...


@dataclass(frozen=True, eq=False)
class Surfaces:
    """Part of some fields: `values` has a row for each of their sorted `rows`, and a column a field."""

    rows: Indices
    values: NDArray[np.floating]

    @property
    def nbytes(self) -> int:
        return self.values.nbytes

    def __getitem__(self, columns: Indices | list[int] | slice) -> Surfaces:
        return Surfaces(self.rows, self.values[:, columns])

    def __neg__(self) -> Surfaces:
        return Surfaces(self.rows, -self.values)

    def at(self, rows: Indices) -> NDArray[np.floating]:
        return self.values[np.searchsorted(self.rows, rows)]


def in_steps(x: Array, step: float, *, steady: bool = True) -> Array:
    """The nearest whole number of steps. If `steady`, half a step rounds upward whatever the noise."""
    return np.round(x / step + _HALF_STEP_TIE * steady)


def first_greatest(values: NDArray[np.floating], tie: float = 0.0) -> Indices:
    """Down the first axis, the first value within `tie` of the greatest, as a share of the largest size."""
    if not tie:
        return np.asarray(values.argmax(axis=0))
    largest = np.abs(values, where=np.isfinite(values), out=np.zeros_like(values)).max(axis=0)
    return np.asarray((values >= values.max(axis=0) - tie * largest).argmax(axis=0))


def tie_of(model: DeckModel) -> float:
    """Within this share two results are the same, so that no processor's rounding chooses between them."""
    return 1e-7 if model.precision is np.float64 else 0.0
