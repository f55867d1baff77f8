"""Shows a review's values in SI or US units. The working stays in each formula's own units."""

from typing import Literal

from bridgecheck_rules import units
from bridgecheck_rules.review import Comparison, Review, Value

UnitSystem = Literal["si", "us"]

# An SI unit, and the US unit in which an engineer reads the same kind of quantity.
_PAIRS = (
    *(("m", "ft"), ("mm", "in"), ("mm^2", "in^2"), ("mm^3", "in^3"), ("mm^4", "in^4"), ("mm^2/m", "in^2/ft")),
    *(("m^2", "ft^2"), ("m^3", "in^3"), ("m^4", "in^4"), ("m^3/s", "ft^3/s"), ("kN", "kip"), ("N", "lbf")),
    *(
        ("kN*m", "kip*ft"),
        ("kN*m", "kip*in"),
        ("kN*m/m", "kip*ft/ft"),
        ("kN/m", "kip/ft"),
        ("kN/m", "kip/in"),
        ("N*mm", "kip*in"),
    ),
    *(("MPa", "ksi"), ("MPa", "psi"), ("N/mm^2", "ksi"), ("kPa", "kip/ft^2"), ("kN/m^2", "kip/ft^2")),
    *(("kN/m^3", "kip/ft^3"), ("kN*m^2", "kip*ft^2"), ("kN*m^2", "kip*in^2"), ("kN*m/m", "lbf*ft/ft")),
)
_TARGETS: dict[UnitSystem, dict[str, str]] = {
    "us": dict(reversed(_PAIRS)),
    "si": {us: si for si, us in reversed(_PAIRS)},
}


def in_system(value: float, unit: str, system: UnitSystem | None) -> tuple[float, str]:
    target = _TARGETS[system].get(unit, unit) if system else unit
    return units.convert(value, unit, target), target


def in_units(review: Review, system: UnitSystem | None) -> Review:
    """A copy whose `values` and `comparison` are in the one system."""
    if system is None:
        return review
    results = [
        result.model_copy(
            update={"values": {name: _value(one, system) for name, one in result.values.items()}}
        )
        for result in review.results
    ]
    return review.model_copy(
        update={"results": results, "comparison": [_row(row, system) for row in review.comparison]}
    )


def _value(value: Value, system: UnitSystem) -> Value:
    number, unit = in_system(value.value, value.unit, system)
    return Value(value=number, unit=unit)


def _row(row: Comparison, system: UnitSystem) -> Comparison:
    def converted(number: float | None) -> float | None:
        return None if number is None else in_system(number, row.unit, system)[0]

    methods = [
        one.model_copy(update={"value": converted(one.value), "refined": converted(one.refined)})
        for one in row.methods
    ]
    return row.model_copy(update={"methods": methods, "unit": in_system(1.0, row.unit, system)[1]})
