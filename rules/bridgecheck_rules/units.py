"""Quantities as engineers write them, converted once for each pair of units, the rarer ones by Pint."""

import functools
import math
import re
import unicodedata
from typing import TYPE_CHECKING, Any, cast

from bridgecheck_rules.common_units import common_factor
from bridgecheck_rules.errors import shown
from bridgecheck_rules.watched import Watched, watching

if TYPE_CHECKING:
    import pint

MAX_QUANTITY_LENGTH = 60

# Read in any letter case: on a bridge "Mm" is never megametres and "mpa" never millipascals.
_SPELLINGS = {
    **{name.lower(): name for name in ("mm", "cm", "m", "km", "ft", "in", "N", "kN", "MN", "kip", "lbf")},
    **{name.lower(): name for name in ("Pa", "kPa", "MPa", "GPa", "psi", "ksi", "deg", "rad", "s")},
    **dict.fromkeys(("k", "kips"), "kip"),
    **dict.fromkeys(("lb", "lbs"), "lbf"),
    **dict.fromkeys(("degs", "degree", "degrees"), "deg"),
    **dict.fromkeys(("radian", "radians"), "rad"),
    "tonf": "ton",
    **dict.fromkeys(("kg", "kgs"), "kg"),
    "kgf": "kgf",
    "tf": "tf",
    "tm": "t*m",
    "knm": "kN*m",
    "mnm": "MN*m",
    "nm": "N*m",
    "nmm": "N*mm",
    "klf": "kip/ft",
    "plf": "lbf/ft",
    "ksf": "kip/ft^2",
    "psf": "lbf/ft^2",
    "kcf": "kip/ft^3",
    "pcf": "lbf/ft^3",
}
_ANGLES = {"deg", "rad"}
_US = re.compile(r"\b(ft|feet|foot|in|inch|inches|yd|yards?|kip|lbf|psi|ksi)\b")
# Where a force is wanted, a mass stands for its weight.
_MASS = re.compile(r"\b(t|kg)\b")
_BY_WEIGHT = re.compile(r"\b(t|kg)f?\b")
_TONNES_FORCE = re.compile(r"\b(?:tonnes?|metric[ -]tons?)(?:[ -]force)?\b", re.IGNORECASE)
_SOME_TON = re.compile(r"\b(T|tons?)\b", re.ASCII)
_MARKS = str.maketrans(
    {"′": "'", "’": "'", "″": '"', "”": '"', "−": "-", "–": "-", "·": "*", "⋅": "*", "×": "*", "º": "°"}
    | {"˚": "°"}
    | {"½": " 1/2", "¼": " 1/4", "¾": " 3/4", "⅛": " 1/8", "⅜": " 3/8", "⅝": " 5/8", "⅞": " 7/8"}
)
_UNIT_TERM = re.compile(r"\s*([*/.-]?)\s*([A-Za-z_]+)\s*(?:(?:\^|\*\*)\s*(-?[1-9])|([1-9]))?")
_MIXED = r"\d+(?:\.\d+)?(?:[ -]+\d+/\d+)?|\d+/\d+"
_FEET_AND_INCHES = re.compile(rf"(-?)(\d+)\s*(?:'|ft)[\s-]*({_MIXED})\s*(?:\"|''|in)", re.IGNORECASE)
_QUANTITY = re.compile(
    r"([+-]?)((?:\d+[ -]+)?\d+/\d+|[\d.,]+(?: \d{3})*(?:[.,]\d+)?(?:[eE][+-]?\d+)?)\s*(.*)"
)
_PART = r"(\d+(?:[.,]\d+)?)"
_DEGREES_AND_MINUTES = re.compile(
    rf"([+-]?)(\d+) ?(?:°|deg|d)[ -]*{_PART} ?(?:'|min|m)(?:[ -]*{_PART} ?(?:\"|''|sec|s))?", re.IGNORECASE
)
_POWER_OF_TEN = re.compile(
    r"(?:(?<=\d) ?[xX*] ?|^)10(?: ?(?:\^|\*\*) ?\(?([+-]?\d{1,3})\)?|(⁻?[⁰¹²³⁴-⁹]{1,3}))(?![\d.,])"
)
_SUPERSCRIPTS = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")


class UnitError(ValueError):
    """A quantity or unit that cannot be read or converted. The message says how to mend it."""


class CommaError(UnitError):
    """A number such as 1,220, whose comma may mark thousands or decimals."""


@functools.cache
def _registry() -> "pint.UnitRegistry[Any]":
    # Pint takes half a second to start, which a review in the common units never pays.
    import pint

    return pint.UnitRegistry()


@functools.lru_cache(maxsize=1024)
def canonical(unit: str) -> str:
    """The unit as Pint reads it. Only products of names reach Pint, whose parser does arithmetic."""
    text = unicodedata.normalize("NFKC", unit.translate(_MARKS)).strip().rstrip(".")
    text = {"'": "ft", '"': "in", "''": "in", "°": "deg", "%": "percent"}.get(text, text)
    text = _TONNES_FORCE.sub(lambda found: "tf" if found[0].lower().endswith("force") else "t", text)
    terms, position = [], 0
    if text.startswith("1/"):
        terms, position = ["1"], 1
    while position < len(text):
        term = _UNIT_TERM.match(text, position)
        if not term:
            raise UnitError(f"{shown(unit)} is not a unit. Write one such as mm, ft, kN, kN*m or in^4.")
        name = _SPELLINGS.get(term[2].lower(), term[2] if len(term[2]) < 4 else term[2].lower())
        power, divides = term[3] or term[4], term[1] == "/"
        if not name.isidentifier() and (power or divides):
            name = f"({name})"
        terms.append(f"{'/' if divides else '*' if terms else ''}{name}{f'^{power}' if power else ''}")
        position = term.end()
    return "".join(terms)


@functools.lru_cache(maxsize=1024)
def factor(unit: str, target: str) -> float:
    """What a number in `unit` is multiplied by to be in `target`."""
    source, goal = canonical(unit), canonical(target)
    if source == goal:
        return 1.0
    if common := common_factor(source, goal):
        return common
    wanted = f"does not convert to {target}" if target else "is not wanted here: give a plain number"
    # Pint counts angles as plain numbers, and would read "30 percent" as 17 degrees.
    if (source in _ANGLES) != (goal in _ANGLES):
        raise UnitError(f"the unit {shown(unit)} {wanted}.")
    import pint

    try:
        one = _registry().Quantity(1.0, source)
        if not one.is_compatible_with(goal):
            one = _registry().Quantity(1.0, _MASS.sub(r"\1f", source))
        scale = float(one.to(goal).magnitude)
    except pint.DimensionalityError:
        if _SOME_TON.search(source) and converts(_SOME_TON.sub("tf", source), goal):
            raise _which_ton(unit) from None
        raise UnitError(f"the unit {shown(unit)} {wanted}.") from None
    except (pint.PintError, ValueError, AssertionError, TypeError):
        raise UnitError(f"{shown(unit)} is not a unit. Write one such as {target or 'kN'}.") from None
    if re.search(r"\bt\b", source) and is_us(source):
        raise _which_ton(unit)
    return scale


def _which_ton(unit: str) -> UnitError:
    return UnitError(
        f"the unit {shown(unit)} could mean short, long or metric tons. "
        "Write tf for tonnes-force, or convert it: a short ton is 2 kip, and a long ton 2.24 kip."
    )


def is_us(unit: str) -> bool:
    return bool(_US.search(canonical(unit)))


def is_by_weight(unit: str) -> bool:
    """Whether its force is the weight of tonnes or kilograms."""
    return bool(_BY_WEIGHT.search(canonical(unit)))


def convert(value: float, unit: str, target: str) -> float:
    """Rounded to 14 figures, so that 4876.8 mm is 16 ft exactly."""
    scale = factor(unit, target)
    if scale != 1.0 and type(value) is not float and isinstance(value, Watched):
        return cast(float, watching(convert)(value, unit, target))
    return value if scale == 1.0 else float(f"{value * scale:.14g}")


def converts(unit: str, target: str) -> bool:
    try:
        return bool(factor(unit, target))
    except UnitError:
        return False


def split_quantity(given: object) -> tuple[float, str]:
    """A number or a text such as `819 mm` or `9'-8"`, as a finite number and a unit (maybe empty)."""
    if isinstance(given, bool) or not isinstance(given, int | float | str):
        raise UnitError(f"{shown(given)} is not a number. Write a number with its unit, such as '2.5 m'.")
    try:
        number, unit = _split_text(given) if isinstance(given, str) else (float(given), "")
    except OverflowError:
        raise UnitError("the number is too large. Check it.") from None
    if not math.isfinite(number):
        raise UnitError(f"{shown(given)} is not a finite number. Give the value, or leave the field out.")
    return number, unit


def _split_text(given: str) -> tuple[float, str]:
    text = " ".join(given[: MAX_QUANTITY_LENGTH + 1].translate(_MARKS).split())
    if len(given) <= MAX_QUANTITY_LENGTH:
        if found := _FEET_AND_INCHES.fullmatch(text):
            return (-1 if found[1] else 1) * (int(found[2]) + _number(found[3]) / 12), "ft"
        if found := _DEGREES_AND_MINUTES.fullmatch(text):
            minutes, seconds = (float((part or "0").replace(",", ".")) for part in found.group(3, 4))
            if max(minutes, seconds) >= 60:
                raise UnitError(f"{shown(given)} has 60 or more minutes or seconds. Correct it.")
            return (-1 if found[1] == "-" else 1) * (int(found[2]) + minutes / 60 + seconds / 3600), "deg"
        if found := _QUANTITY.fullmatch(_POWER_OF_TEN.sub(_exponent, text, count=1)):
            return (-1 if found[1] == "-" else 1) * _number(found[2]), canonical(found[3])
    raise UnitError(f"{shown(given)} is not a number with a unit. Write it like '2.5 m' or '8 ft'.")


def _exponent(power: re.Match[str]) -> str:
    return f"{'' if power.start() else '1'}e{power[1] or power[2].translate(_SUPERSCRIPTS)}"


def is_power_of_ten(text: str) -> bool:
    """Whether it starts as `10^3 mm` does."""
    return bool(_POWER_OF_TEN.match(text))


def _number(text: str) -> float:
    if fraction := re.fullmatch(r"(?:(\d+)[ -]+)?(\d+)/(0*[1-9]\d*)", text):
        return int(fraction[1] or 0) + int(fraction[2]) / int(fraction[3])
    if re.fullmatch(r"[1-9]\d{0,2},\d{3}([eE].*)?", text):
        grouped, decimal = text.replace(",", ""), text.replace(",", ".")
        raise CommaError(f"'{text}' could be {grouped} or {decimal}. Write the one that is meant.")
    thousands = re.fullmatch(r"[1-9]\d{0,2}(,\d{3})+(\.\d+)?([eE].*)?", text)
    try:
        return float(text.replace(" ", "").replace(",", "" if thousands else "."))
    except ValueError:
        raise UnitError(f"{shown(text)} is not a number. Write it like 1234.5.") from None


def magnitude(given: object, unit: str) -> float:
    """A quantity as a number in `unit`. A bare number is taken to be in `unit` already."""
    number, written = split_quantity(given)
    return convert(number, written, unit) if written else number


def figures(value: float, significant: int = 4) -> str:
    """A number as a hand calculation shows it: no exponent between 0.0001 and ten million."""
    if 10**significant - 1 <= abs(value) < 1e7:
        return f"{value:.0f}"
    return f"{value + 0.0:.{significant}g}".replace("e+0", "e").replace("e+", "e")


def pretty(unit: str) -> str:
    """A unit for print: `kN*m/m` as `kN·m/m`, `in^4` as `in⁴`."""
    if unit == "deg":
        return "°"
    return unit.replace("*", "·").replace("^2", "²").replace("^3", "³").replace("^4", "⁴")


def quantity_text(value: float, unit: str, significant: int = 4) -> str:
    return f"{figures(value, significant)}{'' if unit in ('', 'deg') else ' '}{pretty(unit)}"
