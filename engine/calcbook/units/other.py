"""Any unit that a user may type: our own, the customary ones of other systems, and then Pint's."""

import functools
import re
from dataclasses import replace

from calcbook.messages import Invalid
from calcbook.units.full_registry import MASS, look_up
from calcbook.units.registry import (
    Unit,
    factor_pattern,
    factors,
    own_powers,
    plain_spelling,
    product,
    read_unit,
    unknown_unit,
)

Powers = list[tuple[str, int]]

# Each unit's printed form, its name in Pint, and its other spellings in lower case.
_FORCES = {
    "tf": ("metric_ton_force", "吨", "吨力"),
    # As ETABS and midas write it. Pint's `ton_force` is the short ton.
    "tonf": ("metric_ton_force", "tonnef"),
    "kgf": ("kilogram_force", "公斤力", "千克力"),
    "daN": ("decanewton",),
    "GN": ("giganewton",),
    "MN": ("meganewton", "兆牛"),
    # No input is a mass, and American programs write `lb` for the force.
    "lbf": ("pound_force", "lb", "lbs", "磅", "磅力"),
    "kip": ("kip", "kips", "千磅"),
}
_LENGTHS = {
    "km": ("kilometer", "千米", "公里"),
    "dm": ("decimeter", "分米"),
    "μm": ("micrometer", "um", "微米"),
    "in": ("inch", "inches", "英寸"),
    "ft": ("foot", "feet", "英尺"),
    "yd": ("yard",),
}
_CUSTOMARY = _FORCES | _LENGTHS | {"psi": ("psi",), "ksi": ("ksi",), "hPa": ("hectopascal",)}
_SPELLINGS = {spelling: text for text, others in _CUSTOMARY.items() for spelling in (text.lower(), *others)}
_ABBREVIATIONS = {
    "plf": "lbf/ft",
    "klf": "kip/ft",
    "psf": "lbf/ft2",
    "ksf": "kip/ft2",
    "pcf": "lbf/ft3",
    "kcf": "kip/ft3",
}
_KILOGRAM, _TONNE = {"kgf": "9.80665 N"}, {"tf": "9.80665 kN"}
_TONS = _TONNE | {"short_ton_force": "2000 lbf", "long_ton_force": "2240 lbf"}
# A mass, or a word of several meanings, and the forces that may be meant.
_UNCLEAR = {
    **dict.fromkeys(("t", "ton", "tons", "ton_force", "force_ton"), _TONS),
    **dict.fromkeys(("tonne", "tonnes", "metric_ton", "公吨"), _TONNE),
    **dict.fromkeys(("kg", "kgs", "kilogram", "公斤", "千克"), _KILOGRAM),
}

_WORD = factor_pattern(r"(?:(?![\d_])\w|[°%‰])(?:(?!\d)\w)*+")
# Only a moment may be written with no sign between its units: `min` is no m·in.
_MOMENT = re.compile(
    "({})({})".format(
        "|".join(
            ["[km]?n", "千?牛", *_UNCLEAR, *(word for word in _SPELLINGS if _SPELLINGS[word] in _FORCES)]
        ),
        "[cm]?m|[毫厘]?米|in|ft|英[尺寸]",
    )
)


class UnclearUnit(Invalid):
    """`choices` are the spellings that would say what is meant."""

    def __init__(self, text: str, word: str, choices: list[str]) -> None:
        self.choices = choices
        clear = _UNCLEAR[word]
        sizes = [f"1 {name} = {size}" for name, size in clear.items()]
        zh, en = ("有多种含义", "has several meanings") if len(clear) > 1 else ("是质量单位", "is a mass")
        super().__init__(
            f"单位“{text}”：{word} {zh}，请写成 {' 或 '.join(choices)}（{'，'.join(sizes)}）",
            f'the unit "{text}": {word} {en}; write {" or ".join(choices)} ({", ".join(sizes)})',
        )


@functools.lru_cache(maxsize=1024)
def read_any_unit(text: str) -> Unit:
    if own_powers(plain_spelling(text)) is not None:
        return read_unit(text)
    powers = words_of(text)
    if powers is None:
        raise unknown_unit(text)
    unclear = next((word.lower() for word, _ in powers if word.lower() in _UNCLEAR), None)
    if unclear is None:
        return _product(powers, text)
    choices = (
        _product([(name if word.lower() == unclear else word, power) for word, power in powers], text).text
        for name in _UNCLEAR[unclear]
    )
    raise UnclearUnit(text, unclear, list(choices))


def words_of(text: str) -> Powers | None:
    """The single units of a product, with their powers. None if the text is no product of words."""
    spelling = plain_spelling(text)
    powers = factors(spelling, _WORD)
    # In `5 ft3in` the digit is no power.
    if powers is None or re.search(r"\d[^\W\d]", spelling):
        return None
    words: Powers = []
    for word, power in powers:
        if long := _ABBREVIATIONS.get(word.lower()):
            words += [(part, own * power) for part, own in words_of(long) or ()]
        elif not _is_listed(word) and (moment := _MOMENT.fullmatch(word.lower())):
            words += [(moment[1], 1 if power > 0 else -1), (moment[2], power)]
        else:
            words.append((word, power))
    return words


def is_customary(word: str) -> bool:
    """Whether we know the word for a unit without asking Pint."""
    return _is_listed(word) or len(own_powers(word) or ()) == 1


def _is_listed(word: str) -> bool:
    return word.lower() in _SPELLINGS or word.lower() in _UNCLEAR


def _product(powers: Powers, text: str) -> Unit:
    return product([(_single(word, text), power) for word, power in powers])


def _single(word: str, text: str) -> Unit:
    if len(own := own_powers(word) or []) == 1:
        return own[0][0]
    printed = _SPELLINGS.get(word.lower())
    # A single letter is a slip, or a grade as in 4C8. Pint would make a barn of `b`.
    unit = look_up(_CUSTOMARY[printed][0] if printed else word) if printed or len(word) > 1 else None
    if unit is None:
        raise unknown_unit(text)
    if unit.dimension == MASS:
        raise Invalid(
            f"单位“{text}”：{word} 是质量单位，请改用力的单位，如 kN、kgf、tf 或 lbf",
            f'the unit "{text}": {word} is a mass; use a force, such as kN, kgf, tf or lbf',
        )
    return replace(unit, text=printed or word)
