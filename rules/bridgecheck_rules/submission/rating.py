"""What a load rating needs besides the bridge: its traffic, its condition and any permit truck."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from bridgecheck_rules.field_kinds import Choice, Count, FieldGroup, Flag, Several, Size

MAX_AXLES = 40
PERMIT_KINDS = ("routine", "escorted", "single_trip", "multiple_trip")


def check_axle_gaps(axles: tuple[float, ...] | None, gaps: tuple[float, ...] | None) -> None:
    if axles and gaps is not None and len(gaps) != len(axles) - 1:
        needed = f"{len(axles) - 1} axle_gaps, not {len(gaps)}"
        raise ValueError(f"{len(axles)} axles need {needed}. Give one between each pair.")


class Permit(FieldGroup):
    kind: Annotated[str | None, Choice("kind of permit", PERMIT_KINDS)] = None
    axles: Annotated[
        tuple[Annotated[float, Size("permit truck's axle load", "kN", 1, 5000)], ...] | None,
        Field(min_length=1, max_length=MAX_AXLES),
        Several(),
    ] = None
    axle_gaps: Annotated[
        tuple[Annotated[float, Size("permit truck's axle gap", "m", 0.1, 100)], ...] | None,
        Field(max_length=MAX_AXLES),
        Several(),
    ] = None

    @model_validator(mode="after")
    def _has_a_gap_between_each_two(self) -> Self:
        check_axle_gaps(self.axles, self.axle_gaps)
        return self


class Rating(FieldGroup):
    adtt: Annotated[int | None, Count("trucks a day in one direction (ADTT)", 0, 200_000)] = None
    condition: Annotated[str | None, Choice("condition of the girders", ("good", "fair", "poor"))] = None
    surfacing_measured: Annotated[bool | None, Flag("whether the surfacing's thickness was measured")] = None
    dynamic_allowance: Annotated[
        float | None, Size("dynamic allowance for legal and permit loads, such as 0.2", "", 0, 1)
    ] = None
    permit: Permit = Permit()
