"""One word at a time from Pint's full registry. It is slow to load, so what it says is cached."""

import functools
from typing import Any

from calcbook.files.cache import remembered
from calcbook.units.registry import Dimension, Unit
from calcbook.version import __version__

MASS = Dimension({"[mass]": 1})

# What a word may measure. A joule has the dimension of a moment and a byte that of a ratio, but is neither.
_MEASURES = {
    "newton": Dimension({"[force]": 1}),
    "millimeter": Dimension({"[length]": 1}),
    "millimeter ** 2": Dimension({"[length]": 2}),
    "megapascal": Dimension({"[force]": 1, "[length]": -2}),
    "radian": Dimension(),
    "kilogram": MASS,
}
# Pint puts any prefix on any unit, so that `Min` is a mega-inch and `pm` a picometre. Milli is left out
# where it could be a mega in the wrong letter case.
_PREFIXES = {"giga", "mega", "kilo", "hecto", "deca", "deci", "centi", "micro"}
_TAKES_PREFIX = {"meter", "newton", "pascal", "force_gram", "force_pound", "pound_force_per_square_inch"}
_PREFIXED = {("milli", "bar"), ("kilo", "bar"), ("kilo", "gram")}


@functools.lru_cache(maxsize=1024)
def look_up(word: str) -> Unit | None:
    from importlib.metadata import version

    key = f"unit {__version__} {version('pint')} {word}"
    found = remembered(key, lambda: _measure(word), keep=bool)
    return found and Unit(word, found[1], _MEASURES[found[2]], found[0])


@functools.cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry()


def _measure(word: str) -> tuple[str, float, str] | None:
    """Pint's name for it, and how many of which base unit it holds."""
    registry = _registry()
    names = registry.parse_unit_name(word)
    if not names and (word.isupper() or word.istitle()):
        names = [name for name in registry.parse_unit_name(word.lower()) if name[0] in ("", "kilo")]
    for prefix, stem, _ in sorted(names)[:1]:
        if not prefix or (prefix in _PREFIXES and stem in _TAKES_PREFIX) or (prefix, stem) in _PREFIXED:
            root = registry.get_root_units(prefix + stem)[1]
            for base in _MEASURES:
                if registry.get_root_units(base)[1] == root:
                    factor = registry.Quantity(1.0, prefix + stem).m_as(base)
                    return prefix + stem, float(f"{factor:.15g}"), base
    return None
