import itertools

import pint
import pytest

from bridgecheck_rules.common_units import common_factor
from bridgecheck_rules.units import UnitError, magnitude


@pytest.mark.parametrize(
    ("text", "unit", "expected"),
    [
        ("819 mm", "m", 0.819),
        ("819MM", "m", 0.819),
        ("9'-8\"", "in", 116),
        ("9′ 8½″", "in", 116.5),
        ("9 ft 8 in", "in", 116),
        ("8 1/2 in", "mm", 215.9),
        ("2,984,704 in^4", "in^4", 2984704),
        ("1 in⁴", "mm^4", 25.4**4),
        ("2.169e11 mm4", "m^4", 0.2169),
        ("10,63 m", "m", 10.63),
        ("1\u00a0220 mm", "m", 1.22),
        ("30°", "deg", 30),
        ("−1 FEET", "m", -0.3048),
        ("25 N/mm²", "MPa", 25),
        ("25 mpa", "MPa", 25),
        ("5 KNm/m", "kN*m/m", 5),
        ("2 kip-ft", "lbf*in", 24_000),
        ("0.64 klf", "lbf/ft", 640),
        ('7-1/2"', "in", 7.5),
        ("30°15'", "deg", 30.25),
        ("30° 15′ 36″", "deg", 30.26),
        ("-0°30'", "deg", -0.5),
        ("1.2x10^6 in^4", "in^4", 1_200_000),
        ("1,2 × 10⁶ in⁴", "in^4", 1_200_000),
        ("2*10^-3 m", "mm", 2),
        *(
            (f"12 {unit}", "kN", 12 * 9.80665)
            for unit in ("t", "tf", "Tonnes", "tonnes-force", "metric tons")
        ),
        ("173 t.m", "kN*m", 173 * 9.80665),
        ("280 kg/cm2", "MPa", 28 * 0.980665),
        (2.5, "m", 2.5),
    ],
)
def test_quantities_read_as_engineers_write_them(text, unit, expected):
    assert magnitude(text, unit) == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize(
    ("text", "unit", "says"),
    [
        ("5 kN", "m", "does not convert to m"),
        ("30 percent", "deg", "does not convert to deg"),
        ("30 deg", "", "plain number"),
        ("12 tons", "kN", "short, long or metric tons"),
        ("12 T", "kN", "short, long or metric tons"),
        ("1 t/ft", "kN/m", "short, long or metric tons"),
        ("12 t", "m", "does not convert to m"),
        ("30°75'", "deg", "60 or more minutes"),
        ("1,220 mm", "m", "could be 1220 or 1.220"),
        ("3 wibbles", "m", "not a unit"),
        ("1 m**9**9**9", "m", "not a unit"),
        ("1/0 in", "m", "not a number"),
        ("1e999 m", "m", "not a finite number"),
        (float("nan"), "m", "not a finite number"),
        (10**400, "m", "too large"),
        (True, "m", "not a number"),
        ("9" * 10_000, "m", "not a number"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_a_bad_quantity_says_what_is_wrong(text, unit, says):
    with pytest.raises(UnitError, match=says):
        magnitude(text, unit)


def test_the_common_units_convert_as_pint_does():
    registry = pint.UnitRegistry()
    kinds = (
        ("mm", "cm", "m", "km", "in", "ft"),
        ("N", "kN", "MN", "lbf", "kip"),
        ("Pa", "kPa", "MPa", "GPa", "psi", "ksi", "kip/ft^2", "N/mm^2"),
        ("kN*m", "kip*ft", "lbf*in"),
        ("kN*m/m", "kip", "kip*ft/ft"),
        ("in^4", "mm^4"),
        ("1/m", "1/ft", "in^-1"),
    )
    for source, goal in (pair for kind in kinds for pair in itertools.product(kind, kind)):
        expected = registry.Quantity(1.0, source).to(goal).magnitude
        assert common_factor(source, goal) == pytest.approx(expected, rel=1e-14)


@pytest.mark.parametrize(("source", "goal"), [("m", "kN"), ("m^2", "m"), ("kg", "N"), ("deg", ""), ("m", "")])
def test_any_other_conversion_is_left_to_pint(source, goal):
    assert common_factor(source, goal) is None
