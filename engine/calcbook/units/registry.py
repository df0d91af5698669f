"""The units that rules are written in, as engineers spell them."""

import functools
import math
import operator
import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from calcbook.files.cache import remembered
from calcbook.files.limits import MAX_VALUE_LENGTH
from calcbook.messages import Invalid
from calcbook.units.dimension import Dimension as Dimension
from calcbook.version import __version__

# A registry of structural units only: it loads in milliseconds, and `kNm` is no yarn count in it.
_DEFINITIONS = """
newton = [force]
millimeter = [length]
kelvin = [temperature]
radian = []
kilonewton = 1e3 * newton
meganewton = 1e6 * newton
centimeter = 10 * millimeter
meter = 1e3 * millimeter
megapascal = newton / millimeter ** 2
gigapascal = 1e3 * megapascal
kilopascal = 1e-3 * megapascal
pascal = 1e-6 * megapascal
percent = 0.01
permille = 0.001
ppm = 1e-6
degree = 0.017453292519943295 * radian
"""
# Each unit's printed form, its name in Pint, and its other spellings in lower case.
_ATOMS = {
    "N": ("newton", "牛"),
    "kN": ("kilonewton", "千牛"),
    "MN": ("meganewton",),
    "mm": ("millimeter", "毫米"),
    "cm": ("centimeter", "厘米"),
    "m": ("meter", "米"),
    "Pa": ("pascal", "帕"),
    "kPa": ("kilopascal", "千帕"),
    "MPa": ("megapascal", "兆帕"),
    "GPa": ("gigapascal",),
    "%": ("percent",),
    "‰": ("permille",),
    "με": ("ppm", "microstrain"),
    "°C": ("kelvin", "degc"),
    "°": ("degree", "deg", "度"),
    "rad": ("radian",),
}
_SPELLINGS = {spelling: atom for atom, others in _ATOMS.items() for spelling in (atom.lower(), *others)}
_ANY_ATOM = "|".join(sorted(map(re.escape, _SPELLINGS), key=len, reverse=True))
_RAISED, _LOWERED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+"
# Dashes become a minus, and the invisible marks that come with pasted text go.
_LOOKALIKES = str.maketrans("−–—‐‒", "-----", "\u00ad\u200b\u200c\u200d\u200e\u200f\u202a\u202c\u2060\ufeff")
_CHINESE_POWER = re.compile("(平方|立方)([毫厘分]?米|英[尺寸])")
_DISPLAY_UNITS = ("", "kN", "kN·m", "MPa", "mm", "kN/m", "N·mm²")

ATOMS = tuple(_ATOMS)


@dataclass(frozen=True)
class Unit:
    text: str
    factor: float
    """How many base units (N, mm, °C) one of this unit holds."""
    dimension: Dimension
    pint_name: str = ""
    """The same unit for Pint's default registry."""


NO_UNIT = Unit("", 1.0, Dimension())


def factor_pattern(word: str) -> re.Pattern[str]:
    return re.compile(rf"\s*([/·.*×⋅•∙・-]?)\s*({word})(?:(?:\^|\*\*)(-?[1-9])|([1-9]))?")


_FACTOR = factor_pattern(_ANY_ATOM)


@functools.cache
def _sizes() -> dict[str, tuple[float, dict[str, float]]]:
    """Each atom's factor and dimension. Cached, since importing Pint takes longer than checking a beam."""
    from importlib.metadata import version

    def measure() -> dict[str, tuple[float, dict[str, float]]]:
        import pint

        registry: Any = pint.UnitRegistry(_DEFINITIONS.split("\n"))
        ones = {atom: registry.Quantity(1.0, names[0]) for atom, names in _ATOMS.items()}
        return {atom: (one.to_root_units().magnitude, dict(one.dimensionality)) for atom, one in ones.items()}

    return remembered(f"unit sizes {__version__} {version('pint')} {_DEFINITIONS} {_ATOMS}", measure)


def superscript(number: float) -> str:
    return f"{number:g}".translate(str.maketrans(_LOWERED, _RAISED))


def plain_characters(text: str) -> str:
    """Full-width and squared forms as ASCII. Superscripts go first: NFKC would make 10⁵ into 105."""
    if text.isascii():
        return text.strip()
    text = re.sub(f"[{_RAISED}]+", lambda m: "^" + m[0].translate(str.maketrans(_RAISED, _LOWERED)), text)
    return unicodedata.normalize("NFKC", text).translate(_LOOKALIKES).strip()


def require_short(text: str) -> None:
    if len(text) > MAX_VALUE_LENGTH:
        raise Invalid(
            f"“{text[:20]}…”超过 {MAX_VALUE_LENGTH} 个字符",
            f'"{text[:20]}…" is longer than {MAX_VALUE_LENGTH} characters',
        )


def plain_spelling(text: str) -> str:
    """A unit in ASCII signs, with its letter case kept."""
    require_short(text)
    spelling = plain_characters(text)
    spelling = _CHINESE_POWER.sub(lambda match: match[2] + ("2" if match[1] == "平方" else "3"), spelling)
    # All that follows a stroke is below it already.
    spelling = re.sub(r"/ *\(([^()/]+)\)$", r"/\1", spelling)
    return spelling.removeprefix("1") if spelling.startswith("1/") else spelling


def factors(spelling: str, pattern: re.Pattern[str]) -> list[tuple[str, int]] | None:
    """Each word with its power, by a pattern from `factor_pattern`. None if the spelling is no product."""
    powers: list[tuple[str, int]] = []
    position, sign = 0, 1
    while position < len(spelling):
        match = pattern.match(spelling, position)
        if match is None or len(powers) == 4 or (match[1] not in ("", "/") and not powers):
            return None
        sign = -1 if match[1] == "/" else sign
        powers.append((match[2], sign * int(match[3] or match[4] or 1)))
        position = match.end()
    return powers


def product(powers: Sequence[tuple[Unit, int]]) -> Unit:
    return Unit(
        _spell([(unit.text, power) for unit, power in powers]),
        float(f"{math.prod(unit.factor**power for unit, power in powers):.15g}"),
        functools.reduce(operator.mul, (unit.dimension**power for unit, power in powers)),
        " * ".join(f"{unit.pint_name} ** {power}" for unit, power in powers),
    )


def own_powers(spelling: str) -> list[tuple[Unit, int]] | None:
    """None unless the spelling holds the units of this registry alone."""
    powers = factors(spelling.lower(), _FACTOR)
    return None if powers is None else [(_atom(_SPELLINGS[word]), power) for word, power in powers]


def _atom(text: str) -> Unit:
    factor, dimension = _sizes()[text]
    return Unit(text, factor, Dimension(dimension), _ATOMS[text][0])


def unknown_unit(text: str) -> Invalid:
    return Invalid(f"无法识别单位“{text}”", f'the unit "{text}" is unknown')


@functools.lru_cache(maxsize=1024)
def read_unit(text: str) -> Unit:
    """One of the units that rules are written in. `read_any_unit` reads what users type."""
    powers = own_powers(plain_spelling(text))
    if powers is None:
        raise unknown_unit(text)
    return product(powers) if powers else NO_UNIT


def _spell(powers: list[tuple[str, Any]]) -> str:
    def raised(atom: str, power: float) -> str:
        return atom if power == 1 else atom + superscript(power)

    above = "·".join(raised(atom, power) for atom, power in powers if power > 0)
    if not above:
        return "·".join(raised(atom, power) for atom, power in powers)
    return above + "".join("/" + raised(atom, -power) for atom, power in powers if power < 0)


def base_unit(dimension: Dimension) -> Unit:
    """The unit in which calcbook holds values of this dimension."""
    atoms = {"[force]": "N", "[length]": "mm", "[temperature]": "°C"}
    powers = [(atom, dimension[name]) for name, atom in atoms.items() if dimension[name]]
    return Unit(_spell(powers), 1.0, dimension, " * ".join(f"{_ATOMS[a][0]} ** {p}" for a, p in powers))


def display_unit(dimension: Dimension) -> Unit:
    """The customary unit of a dimension, for a value that has no name in a glossary."""
    customary = (unit for unit in map(read_unit, _DISPLAY_UNITS) if unit.dimension == dimension)
    return next(customary, None) or base_unit(dimension)
