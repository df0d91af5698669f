"""The unit of a table's column. With no number before it, a word may be a name or a remark as well."""

from collections.abc import Sequence
from contextlib import suppress

from calcbook.messages import Invalid, Text
from calcbook.units.full_registry import look_up
from calcbook.units.other import UnclearUnit, is_customary, read_any_unit, words_of
from calcbook.units.registry import Unit, own_powers, plain_spelling

# Engineers' symbols, as in 抗拉强度 ft and 翼缘厚度 tf.
_ALSO_NAMES = {"t", "tf", "ft", "lb", "psi", "in", "dm", "um", "yd", "tm", "km"}
# Pint's units that a header more likely holds as plain words, as in `fy (bar)` and `cover (link)`.
_ALSO_WORDS = {
    *("bar", "link", "rod", "chain", "hand", "point", "thou", "mil", "league", "decameter"),
    *("turn", "grade", "are", "square_survey_mile", "force_gram"),
}


def is_unit(text: str, after_space: bool = False) -> bool:
    """Whether to take part of a header for its unit. Pint's rarer units count only inside brackets."""
    try:
        if (own := own_powers(plain_spelling(text))) is not None:
            return bool(own)
        words = words_of(text)
    except Invalid:
        return False
    if words is None or (after_space and text.strip().lower() in _ALSO_NAMES):
        return False
    return all(is_customary(word) for word, _ in words)


def read_column_unit(text: str) -> Unit:
    try:
        unit = read_any_unit(text)
    except UnclearUnit as error:
        where = Text("；可改表头，或在 units 中给出", "; change the header, or state it under `units`")
        raise Invalid.of(error.message + where) from None
    for word, _ in words_of(text) or ():
        found = None if is_customary(word) else look_up(word)
        if found and (len(word) < 3 or found.pint_name in _ALSO_WORDS):
            raise Invalid(
                f"“{word}”可能是单位，也可能是说明；若是说明请从表头删去，若是单位请写在各单元格的数值之后",
                f'"{word}" may be a unit or a remark; take it out of the header, '
                "and if it is the unit, write it after each number",
            )
    return unit


def agreed_unit(given: Sequence[str]) -> str | None:
    """Of the units that a header, a units row and a mapping give one column. None if they contradict.

    A clear spelling settles an unclear one, as `tf·m` does `t·m`.
    """
    if len(set(given)) < 2:
        return given[0] if given else ""
    meanings = [_meanings(text) for text in given]
    if not set.intersection(*meanings):
        return None
    return next((text for text in given if _is_clear(text)), given[0])


def _meanings(text: str) -> set[object]:
    try:
        units = [read_any_unit(text)]
    except UnclearUnit as error:
        units = list(map(read_any_unit, error.choices))
    except Invalid:
        return set()
    return {(unit.factor, unit.dimension) for unit in units}


def _is_clear(text: str) -> bool:
    with suppress(Invalid):
        return bool(read_any_unit(text).text)
    return False
