"""The units that nearly every bridge is written in, converted by their definitions without Pint."""

import re
from collections import Counter
from fractions import Fraction

_INCH = Fraction("0.0254")
_POUND = Fraction("0.45359237") * Fraction("9.80665")
_LENGTH, _FORCE, _STRESS = {"m": 1}, {"N": 1}, {"N": 1, "m": -2}
# Each in metres and newtons, exactly.
_DEFINED = {
    "mm": (Fraction(1, 1000), _LENGTH),
    "cm": (Fraction(1, 100), _LENGTH),
    "m": (Fraction(1), _LENGTH),
    "km": (Fraction(1000), _LENGTH),
    "in": (_INCH, _LENGTH),
    "ft": (12 * _INCH, _LENGTH),
    "N": (Fraction(1), _FORCE),
    "kN": (Fraction(10**3), _FORCE),
    "MN": (Fraction(10**6), _FORCE),
    "lbf": (_POUND, _FORCE),
    "kip": (1000 * _POUND, _FORCE),
    "Pa": (Fraction(1), _STRESS),
    "kPa": (Fraction(10**3), _STRESS),
    "MPa": (Fraction(10**6), _STRESS),
    "GPa": (Fraction(10**9), _STRESS),
    "psi": (_POUND / _INCH**2, _STRESS),
    "ksi": (1000 * _POUND / _INCH**2, _STRESS),
}
_TERM = re.compile(r"(/?)([A-Za-z]+)(?:\^(-?\d))?")


def common_factor(source: str, goal: str) -> float | None:
    """Between two canonical units. None unless both are products of these units, and of one dimension."""
    one, other = _in_base_units(source), _in_base_units(goal)
    return float(one[0] / other[0]) if one and other and one[1] == other[1] else None


def _in_base_units(unit: str) -> tuple[Fraction, Counter[str]] | None:
    size, dimension = Fraction(1), Counter[str]()
    for text in filter(None, unit.removeprefix("1").replace("/", "*/").split("*")):
        term = _TERM.fullmatch(text)
        if not term or term[2] not in _DEFINED:
            return None
        power = int(term[3] or 1) * (-1 if term[1] else 1)
        scale, bases = _DEFINED[term[2]]
        size *= scale**power
        dimension.update({base: times * power for base, times in bases.items()})
    return size, dimension
