"""Two parts of a description that cannot both be right, and the sentence that says so."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from bridgecheck_rules.model.policy import ModelPolicy
from bridgecheck_rules.model.quantity import Quantity
from bridgecheck_rules.model.typed import Typed
from bridgecheck_rules.submission.fields import FIELDS

# Each kind of conflict, with its title. A review names it `description.<kind>`.
TITLES = {
    "width": "Girders and overhangs against the deck's width",
    "roadway": "Roadway against the curbs, barriers and sidewalks",
    "lanes": "Lanes against the roadway",
    "supports": "Spans, skews and radius",
    "short_forms": "A field against its longer form",
    "section": "The girder's section against its own properties",
    "materials": "Moduli against each other and the strengths",
    "proportions": "Sizes against the span and the spacing",
    "type": "The type of bridge against its girders",
    "cross_frames": "Cross-frames",
    "deck": "The slab and its reinforcement",
    "reinforcement": "Bars, strands and stirrups against their girder",
    "dead_load": "Dead loads against the bridge's own weight",
    "units": "Numbers that could be read in another way",
}


@dataclass(frozen=True)
class Conflict:
    """An engineer can attest one that is `possible`, but not an impossible shape."""

    kind: str
    message: str
    fields: frozenset[str]
    possible: bool


class Comparer:
    """Each method yields a conflict or nothing, and nothing where either side is not known."""

    def __init__(self, typed: Typed, policy: ModelPolicy) -> None:
        self.typed, self.policy = typed, policy

    def listed(self, paths: Iterable[str]) -> str:
        quoted = [f"{path} ({self.typed.quoted(path)})" for path in sorted(paths)]
        return " and ".join(filter(None, (", ".join(quoted[:-1]), *quoted[-1:])))

    def said(self, kind: str, sentence: str, *paths: str, possible: bool = False) -> Conflict:
        """`sentence` has a {} for each path."""
        message = sentence.format(*(self.listed([path]) for path in paths))
        return Conflict(kind, message, frozenset(paths), possible)

    def between(
        self,
        kind: str,
        stated: Quantity[float],
        implied: Quantity[float],
        what: str,
        possible: bool,
        unit: str = "m",
    ) -> Conflict:
        """`what` names the implied quantity, as in "a roadway of"."""
        # Figures are given in the unit that a field of the same dimension was typed in.
        path = min(stated.fields, key=lambda one: (one in FIELDS and FIELDS[one].unit != unit, one))
        unit = FIELDS[path].unit if path in FIELDS and not stated.is_derived else unit
        own, other = self.listed(stated.fields), self.listed(implied.fields - stated.fields or implied.fields)
        if stated.is_derived:
            own += f", at {self.typed.like(path, stated.need(), unit)},"
        found = f"{what} {self.typed.like(path, implied.need(), unit)}"
        message = f"{own} disagrees with {other}, from which follows {found}."
        return Conflict(kind, message, stated.fields | implied.fields, possible)

    def differing(
        self,
        kind: str,
        stated: Quantity[float],
        implied: Quantity[float],
        what: str,
        share: float,
        unit: str = "m",
    ) -> Iterator[Conflict]:
        """Past the policy's `impossible_ratio` no difference of method can explain it."""
        if stated.value is None or implied.value is None:
            return
        if abs(stated.value - implied.value) > share * abs(implied.value) + 1e-12:
            small, large = sorted((abs(stated.value), abs(implied.value)))
            yield self.between(
                kind, stated, implied, what, large <= self.policy.impossible_ratio * small, unit
            )

    def exceeding(
        self,
        kind: str,
        stated: Quantity[float],
        room: Quantity[float],
        what: str,
        share: float = 0.0,
        possible: bool = False,
        unit: str = "m",
    ) -> Iterator[Conflict]:
        if (
            stated.value is not None
            and room.value is not None
            and stated.value > room.value + share * abs(room.value) + 1e-9
        ):
            yield self.between(kind, stated, room, what, possible, unit)
