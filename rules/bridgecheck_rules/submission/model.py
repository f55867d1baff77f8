"""The submission: a bridge, its loading, the design to check and what to check it against."""

from collections.abc import Mapping
from typing import Annotated, Any, NamedTuple, Self

from pydantic import ConfigDict, Field, PrivateAttr, model_validator

from bridgecheck_rules import units
from bridgecheck_rules.field_kinds import Choice, FieldGroup, Flag, Kind, Several, Size, Text, WheelSplit
from bridgecheck_rules.submission.bridge import Bridge
from bridgecheck_rules.submission.rating import MAX_AXLES, Rating, check_axle_gaps
from bridgecheck_rules.vehicles.model import GROSS_WEIGHT, HB_UNITS
from bridgecheck_rules.watched import Watched

MAX_ENTRIES = 300
ANALYSES = ("auto", "simplified", "refined")
SOLVERS = ("auto", "grillage", "shell")
SCHEMA_KEY = "$schema"

Name = Annotated[str, Text("name", 100)]


class Claimed(Kind):
    """A design value. It keeps the designer's unit until a rule set says which one it needs."""

    def read(self, given: object) -> str:
        number, unit = units.split_quantity(given)
        if number < 0:
            raise ValueError("design values are magnitudes. Give it without the minus sign.")
        return f"{number!r} {unit}".strip()

    def schema(self) -> dict[str, Any]:
        return {"type": ["number", "string"]}


class Setting(Kind):
    """An option or input that a rule set declares, and so reads for itself."""

    def read(self, given: object) -> bool | int | float | str | Watched:
        return given if isinstance(given, bool | int | float | Watched) else Text(self.means).read(given)

    def schema(self) -> dict[str, Any]:
        return {"type": ["boolean", "number", "string"]}


class Loading(FieldGroup):
    vehicle: Annotated[str | None, Text("design vehicle's name", 60)] = None
    gross_weight: Annotated[float | None, GROSS_WEIGHT] = None
    axles: Annotated[
        tuple[Annotated[float, Size("axle load", "kN", 1, 5000)], ...] | None,
        Field(min_length=1, max_length=MAX_AXLES),
        Several(),
    ] = None
    axle_gaps: Annotated[
        tuple[Annotated[float, Size("axle gap", "m", 0.1, 100)], ...] | None,
        Field(max_length=MAX_AXLES),
        Several(),
    ] = None
    gauge: Annotated[float | None, Size("gauge between wheel lines", "m", 0.5, 8)] = None
    wheel_split: Annotated[str | None, WheelSplit("split of an axle between its wheels")] = None
    hb_units: Annotated[float | None, HB_UNITS] = None
    load_modifier: Annotated[float | None, Size("load modifier η", "", 0.5, 2)] = None

    @model_validator(mode="after")
    def _describes_one_vehicle(self) -> Self:
        if self.vehicle and (self.axles or self.axle_gaps):
            raise ValueError("vehicle and axles are both given. Name a vehicle, or list your own axles.")
        check_axle_gaps(self.axles, self.axle_gaps)
        return self


class Attested(FieldGroup):
    """An engineer's answer to a clause that the code leaves to judgement."""

    by: Annotated[str, Text("engineer's name")]
    statement: Annotated[str, Text("grounds for the judgement", 2000)]
    met: Annotated[bool, Flag("false where the engineer finds that the clause is not met")] = True


class Design(FieldGroup):
    method: Annotated[str, Choice("design method", ("simplified", "refined"))] = "simplified"
    values: dict[Name, Annotated[str, Claimed("the value that the design used, with its unit")]] = Field(
        {}, max_length=MAX_ENTRIES
    )


class AsTyped(NamedTuple):
    """`doubtful_commas` holds, by field, two numbers of a list that might be one, such as 14,25."""

    data: dict[str, Any]
    doubtful_commas: Mapping[str, str]


def _allow_schema_key(schema: dict[str, Any]) -> None:
    schema["properties"][SCHEMA_KEY] = {"type": "string", "description": "for editors; it is not read"}


class Submission(FieldGroup):
    """One bridge for review by bridgecheck."""

    model_config = ConfigDict(json_schema_extra=_allow_schema_key)

    id: Annotated[str, Text("bridge's id")] = "bridge"
    name: Annotated[str | None, Text("bridge's name", 500)] = None
    rule_sets: Annotated[
        tuple[Name, ...] | None, Field(min_length=1, max_length=50), Several(of_quantities=False)
    ] = None
    analysis: Annotated[str, Choice("kind of analysis", ANALYSES)] = "auto"
    solver: Annotated[str, Choice("solver of a refined analysis", SOLVERS)] = "auto"
    topics: Annotated[tuple[Name, ...], Field(max_length=50), Several(of_quantities=False)] = ()
    options: dict[Name, Annotated[Any, Setting("option")]] = Field(
        default_factory=dict, max_length=MAX_ENTRIES
    )
    inputs: dict[Name, Annotated[Any, Setting("input")]] = Field(default_factory=dict, max_length=MAX_ENTRIES)
    bridge: Bridge = Bridge()
    loading: Loading = Loading()
    rating: Rating = Rating()
    design: Design | None = None
    attestations: dict[Name, Attested] = Field(default_factory=dict, max_length=MAX_ENTRIES)

    _typed: AsTyped | None = PrivateAttr(None)

    @classmethod
    def tidied(cls, data: Any) -> Any:
        if isinstance(data, dict) and SCHEMA_KEY in data:
            data = {key: value for key, value in data.items() if key != SCHEMA_KEY}
        return super().tidied(data)

    @property
    def as_typed(self) -> AsTyped | None:
        """None where it was built from values, as an inventory's row is."""
        # Asked for every row of an inventory, and pydantic's own way to a private attribute is slow.
        source: AsTyped | None = (self.__pydantic_private__ or {}).get("_typed")
        return source

    def as_given(self) -> dict[str, Any]:
        """The inputs in the submitter's own words and units, where it was read from such."""
        return (self.as_typed and self.as_typed.data) or self.model_dump(mode="json", exclude_unset=True)

    def remember(self, given: dict[str, Any], doubtful_commas: Mapping[str, str] | None = None) -> Self:
        data = {key: value for key, value in given.items() if key != SCHEMA_KEY}
        self._typed = AsTyped(data, doubtful_commas or {})
        return self
