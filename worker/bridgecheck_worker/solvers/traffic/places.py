"""The places at which a deck's forces are shared among its members."""

from collections.abc import Iterator
from dataclasses import dataclass

from bridgecheck_worker.solvers.traffic.surfaces import Plan


@dataclass(frozen=True)
class Place:
    """A force in every member: sagging in a span, hogging over a support, or shear in a span at a support."""

    effect: str
    span: int | None = None
    support: int | None = None
    in_web: bool = False  # twice the shear in a box's worse web, which carries the torque too

    @property
    def before(self) -> bool:
        """Whether the span lies before the support."""
        return self.span != self.support

    @property
    def reach(self) -> tuple[int, int]:
        """The supports between which a truck has its greatest effect."""
        if self.span is not None:
            return self.span, self.span + 1
        return (self.support or 0) - 1, (self.support or 0) + 1

    def at_pier(self, deck: Plan) -> bool:
        return self.support is not None and 0 < self.support < len(deck.spans)


def place_groups(spans: int, *, webs: bool = False) -> Iterator[list[Place]]:
    """Grouped so that one passage of a truck serves each group. `webs` adds the shear in boxes' webs."""
    for span in range(spans):
        if span:
            yield [Place("moment", support=span)]
        yield [Place("moment", span)]
        for in_web in (False, True) if webs else (False,):
            yield [Place("shear", span, support, in_web) for support in (span, span + 1)]
