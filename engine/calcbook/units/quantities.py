"""Reading a number with its unit, as it was typed."""

import math
import re
from dataclasses import dataclass
from decimal import Decimal

from calcbook.messages import Invalid
from calcbook.units.other import read_any_unit
from calcbook.units.registry import Unit, plain_characters, require_short

_QUANTITY = re.compile(
    r"(?P<sign>[+-]?)\s*(?P<digits>\d{1,3}(?: \d{3})+(?:\.\d+)?|\d[\d,.]{0,40}|\.\d{1,40})"
    r"(?:[eE](?P<exponent>[+-]?\d{1,3})|\s*[×xX*]\s*10(?:\^|\*\*)(?P<power>[+-]?\d{1,3}))?"
    r"\s*(?P<unit>\D.*)?",
    re.ASCII,
)
_FALSE_DIGITS = re.compile("[₀-₉①-⒛⓪]")


@dataclass(frozen=True)
class Typed:
    value: float
    """In base units."""
    unit: Unit
    last_digit: float
    """What one unit of the last typed digit is worth, in base units."""


def read_quantity(text: str) -> Typed:
    require_short(text)
    # A Chinese keyboard types its own full stop. NFKC would make digits of ① and of a subscript.
    match = (
        None if _FALSE_DIGITS.search(text) else _QUANTITY.fullmatch(plain_characters(text).replace("。", "."))
    )
    if match is None:
        raise Invalid(f"“{text}”不是数值", f'"{text}" is not a number')
    digits = _with_decimal_point(match["digits"].replace(" ", ""), text)
    number = Decimal(f"{match['sign']}{digits}e{match['exponent'] or match['power'] or 0}")
    unit = read_any_unit(match["unit"] or "")
    # In decimal, so that 0.57 m and 570 mm are the same float.
    value = float(number * Decimal(repr(unit.factor))) + 0.0
    last_digit = float(Decimal(1).scaleb(int(number.as_tuple().exponent))) * unit.factor
    if not math.isfinite(value + last_digit):
        raise Invalid(f"“{text}”过大", f'"{text}" is too large')
    return Typed(value, unit, last_digit)


def _with_decimal_point(digits: str, text: str) -> str:
    if re.fullmatch(r"\d+\.?\d*|\.\d+", digits):
        return digits
    if re.fullmatch(r"[1-9]\d{0,2},\d{3}", digits):
        whole, fraction = digits.replace(",", ""), digits.replace(",", ".")
        raise Invalid(
            f"“{text}”中的逗号有歧义，请写成 {whole} 或 {fraction}",
            f'the comma in "{text}" is ambiguous; write {whole} or {fraction}',
        )
    if re.fullmatch(r"\d+,\d+", digits):
        return digits.replace(",", ".")
    if re.fullmatch(r"[1-9]\d{0,2}(,\d{3})+(\.\d+)?", digits):
        return digits.replace(",", "")
    if re.fullmatch(r"[1-9]\d{0,2}(\.\d{3})+,\d+", digits):
        return digits.replace(".", "").replace(",", ".")
    raise Invalid(f"“{text}”不是数值", f'"{text}" is not a number')
