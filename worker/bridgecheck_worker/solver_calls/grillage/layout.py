"""The spans and support lines, cut into the units that are each solved as one grillage."""

from collections.abc import Callable, Hashable, Mapping
from dataclasses import dataclass, replace

from bridgecheck_rules.model.supports import Supports
from bridgecheck_rules.solver import SolverDeclinesError, SolverNeedsInputError
from bridgecheck_worker.solver_calls.grillage.record import Run
from bridgecheck_worker.solvers.errors import SolverError
from bridgecheck_worker.solvers.grillage.deck import Array, Deck
from bridgecheck_worker.solvers.traffic.lanes import Traffic

MAX_SPAN_LENGTHS = 20


@dataclass(frozen=True)
class Unit:
    """Spans that act together, and where they lie in the bridge."""

    spans: tuple[float, ...]
    skews: tuple[float, ...]
    first_span: int = 0
    start: float = 0.0
    repeats: tuple[int, ...] = ()

    def run(
        self,
        deck: Deck,
        traffic: Mapping[str, Traffic],
        label: str = "",
        strips: Mapping[str, Array] | None = None,
    ) -> Run:
        # Imported here because scipy is slow to load, and most reviews need no grillage.
        from bridgecheck_worker.solvers.grillage.factors import Distribution

        return Run(Distribution(deck, traffic, strips), label, self.first_span, self.start, self.repeats)


@dataclass(frozen=True)
class Layout:
    """`supports`, where given, has the skew of every support in place of `skew` and `end_skew`."""

    spans: tuple[float, ...]
    skew: float
    regular: bool
    thickness: float
    continuous: bool | None = None
    end_skew: float | None = None
    deck_material: str = "concrete"
    supports: Supports | None = None

    @property
    def largest_skew(self) -> float:
        return max(map(abs, self.supports.skews if self.supports else (self.skew, self.end_skew or 0.0)))

    def is_skewed_past(self, limit: float) -> bool:
        return self.largest_skew > limit + 1e-6

    def warnings(self, by_skew: Mapping[float, str]) -> list[str]:
        return [warning for limit, warning in by_skew.items() if self.is_skewed_past(limit)]

    def excess_skew(self, validated: float) -> dict[str, float]:
        return {"excess_skew": self.largest_skew - validated} if self.is_skewed_past(validated) else {}

    def units(self) -> list[Unit]:
        self._decline_what_is_not_modelled()
        spans, skews = tuple(self.spans), self._skews()
        if len(spans) > 1 and self.continuous is None:
            raise SolverNeedsInputError("continuous")
        return units_of(spans, skews, continuous=bool(self.continuous))

    def _decline_what_is_not_modelled(self) -> None:
        if self.supports and self.supports.radius is not None:
            raise SolverDeclinesError("The grillage models a straight deck, and this one is curved in plan.")
        if self.supports and not self.regular:
            raise SolverDeclinesError(
                "The grillage models a deck of constant width with parallel girders on line supports. It "
                "confirms nothing about a flared or otherwise irregular one."
            )
        if not self.regular:
            raise SolverDeclinesError(
                "The grillage models a straight deck of constant width with equal, parallel girders on line "
                "supports. It confirms nothing about a curved, flared or otherwise irregular one."
            )
        if self.deck_material != "concrete":
            raise SolverDeclinesError(
                f"The grillage models a concrete deck, not one of {self.deck_material}."
            )

    def _skews(self) -> tuple[float, ...]:
        if self.supports:
            return self.supports.skews
        end_skew = self.skew if self.end_skew is None else self.end_skew
        if len(self.spans) == 1:
            return self.skew, end_skew
        if abs(end_skew - self.skew) > 1e-6:
            raise SolverDeclinesError("The end skews differ, so the skew of the piers is not known.")
        return (self.skew,) * (len(self.spans) + 1)


def units_of(spans: tuple[float, ...], skews: tuple[float, ...], *, continuous: bool) -> list[Unit]:
    """The whole bridge if it is continuous, or else each span."""
    if continuous:
        return [Unit(spans, skews)]
    return [Unit((span,), skews[n : n + 2], n, sum(spans[:n])) for n, span in enumerate(spans)]


def distinct(units: list[Unit], section: Callable[[Unit], Hashable] = lambda _: None) -> list[Unit]:
    """One of each kind, which stands for the others with the same spans, skews and section."""
    kinds: dict[Hashable, list[Unit]] = {}
    for unit in units:
        kinds.setdefault((unit.spans, unit.skews, section(unit)), []).append(unit)
    if len(kinds) > MAX_SPAN_LENGTHS:
        lengths = len({unit.spans for unit in units})
        counted = (
            f"{lengths} different span lengths" if lengths == len(kinds) else f"{len(kinds)} different spans"
        )
        raise SolverError(
            f"The bridge has {counted}, and the grillage takes {MAX_SPAN_LENGTHS}. Review it in parts."
        )
    return [replace(one, repeats=tuple(other.first_span for other in rest)) for one, *rest in kinds.values()]
