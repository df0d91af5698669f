"""Columns of typed numbers, read all at once to the very floats that `read_quantity` gives."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from typing import Literal, NamedTuple, TypeAlias

import numpy as np

from calcbook.files.sheets.cells import Array, Cells, Labels
from calcbook.messages import Invalid
from calcbook.rules.terms import Term
from calcbook.units import read_any_unit
from calcbook.units.registry import plain_characters

DecimalMark: TypeAlias = Literal["point", "comma"]

_MOST_DIGITS = 18
_BLOCK = 2**15
_POWERS = np.array([float(10**power) for power in range(23)])
_TAIL = re.compile(r"(?:[eE]([+-]?\d{1,2}))?\s*([^\d\s.,].*)?", re.ASCII)
_LEADING = re.compile(r"([+-]?)(\d[\d.,]*)(.*)", re.ASCII | re.DOTALL)
_EITHER = re.compile(r"[1-9]\d{0,2}[.,]\d{3}", re.ASCII)
_BARE = re.compile(r"[+-]?\s*[\d.][\d., ]*(?:[eE][+-]?\d+|\s*[×xX*]\s*10(?:\^|\*\*)[+-]?\d+)?", re.ASCII)


@dataclass(frozen=True)
class Scan:
    """Each cell as sign and digits × 10^-`decimals`, and then a tail such as an exponent or a unit."""

    digits: Array
    decimals: Array
    is_number: Array
    marks: Array
    """The byte of the decimal mark, or 0."""
    is_doubtful: Array
    """The mark could also set off thousands, as in 1,500."""
    tails: Labels

    def shows(self, mark: str) -> bool:
        """Whether some cell can only be read with this as its decimal mark."""
        ends_there = self.tails.spread(bool(_TAIL.fullmatch(tail)) for tail in self.tails.texts)
        return bool((self.is_number & ends_there & ~self.is_doubtful & (self.marks == ord(mark))).any())


def scan(cells: Cells) -> Scan:
    data = np.frombuffer(cells.content, np.uint8)
    # In blocks that fit the processor's cache.
    starts = range(0, len(cells.starts) or 1, _BLOCK)
    blocks = [_scan(data, cells.starts[i : i + _BLOCK], cells.ends[i : i + _BLOCK]) for i in starts]
    digits, decimals, is_number, marks, is_doubtful, stops = map(np.concatenate, zip(*blocks, strict=True))
    tailed = np.flatnonzero(stops < cells.ends)
    tails = Cells(cells.content, stops[tailed], cells.ends[tailed]).labels()
    codes = np.zeros(len(stops), np.int32)
    codes[tailed] = tails.codes + 1
    return Scan(digits, decimals, is_number, marks, is_doubtful, Labels(["", *tails.texts], codes))


def _scan(data: Array, starts: Array, ends: Array) -> tuple[Array, ...]:
    at = starts.astype(np.intp)
    while (padded := (data[at] == ord(" ")) & (at < ends)).any():
        at += padded
    is_negative = data[at] == ord("-")
    at += is_negative
    leads_with_zero = data[at] == ord("0")
    digits = np.zeros(len(at), np.int64)
    count, decimals, marks = (np.zeros(len(at), np.uint8) for _ in range(3))
    for _ in range(_MOST_DIGITS):
        byte, inside = data.take(at), at < ends
        digit, marked = byte - np.uint8(ord("0")), marks != 0
        is_digit = (digit < 10) & inside
        is_mark = ((byte == ord(".")) | (byte == ord(","))) & inside & ~marked & (count > 0)
        if not (goes_on := is_digit | is_mark).any():
            break
        digits *= is_digit * np.uint8(9) + np.uint8(1)
        digits += digit * is_digit
        count += is_digit
        decimals += is_digit & marked
        marks += byte * is_mark
        at += goes_on
    is_number = (count > 0) & ((marks == 0) | (decimals > 0))
    is_doubtful = (decimals == 3) & (count <= 6) & ~leads_with_zero
    stops = np.where(is_number, at, starts)
    return np.where(is_negative, -digits, digits), decimals, is_number, marks, is_doubtful, stops


@dataclass(frozen=True)
class NumberStyle:
    """How a sheet writes numbers: as the mapping states, or as its other cells show."""

    stated: DecimalMark | None
    shows_commas: bool

    @staticmethod
    def of(stated: DecimalMark | None, scans: Iterable[Scan]) -> "NumberStyle":
        with_marks = [each for each in scans if each.marks.any()]
        commas = any((each.marks == ord(",")).any() and each.shows(",") for each in with_marks)
        return NumberStyle(stated, commas and not any(each.shows(".") for each in with_marks))

    @property
    def mark(self) -> str:
        return "," if self.stated == "comma" or (self.shows_commas and not self.stated) else "."

    def quantity(self, text: str, unit: str) -> str:
        """The cell as it would be typed in a project file."""
        plain = plain_characters(text)
        if (number := _LEADING.fullmatch(plain)) and _EITHER.fullmatch(number[2]):
            sign, digits, rest = number.groups()
            whole, fraction = re.sub("[.,]", "", digits), digits.replace(",", ".")
            if self.mark not in digits and not self.stated:
                raise Invalid(
                    f"“{text}”可能是 {whole}，也可能是 {fraction}；请改写，或给出 decimal: point 或 comma",
                    f'"{text}" may be {whole} or {fraction}; retype it, or state `decimal: point` or `comma`',
                )
            text = plain = sign + (fraction if self.mark in digits else whole) + rest
        return f"{text} {unit}" if unit and _BARE.fullmatch(plain) else text

    def sizes(self, found: Scan) -> Array:
        """Near enough to tell which cell of a column is the largest."""
        exponents = (int((match and match[1]) or 0) for match in map(_TAIL.fullmatch, found.tails.texts))
        decimals = np.where(found.is_doubtful & (found.marks != ord(self.mark)), 0, found.decimals)
        sizes: Array = np.abs(found.digits) * 10.0 ** (found.tails.spread(exponents, int) - decimals)
        return sizes

    def values(self, found: Scan, unit: str, term: Term) -> tuple[Array, Array]:
        """In base units, and which cells were that simple. The others are for `Term.read`."""
        scales = [_scale(tail, unit, term) for tail in found.tails.texts]
        simple = found.is_number & found.tails.spread(scale is not None for scale in scales)
        simple &= ~found.is_doubtful | (found.marks == ord(self.mark))
        powers = found.tails.spread((scale.power if scale else 0 for scale in scales), int) - found.decimals
        digits, is_long = found.digits, np.abs(found.digits) > 2**53
        multiples = [scale.multiple if scale else 1 for scale in scales]
        if max(multiples) > 1:
            each = found.tails.spread(multiples, np.int64)
            digits, is_long = digits * each, np.abs(digits) > 2**53 // each
        # A whole number under 2^53 and a power of ten up to 10^22 are exact, so only the result is rounded.
        tens = _POWERS[np.minimum(np.abs(powers), 22)]
        values = np.where(powers < 0, digits / tens, digits * tens)
        hard = np.flatnonzero(simple & ((np.abs(powers) > 22) | is_long))
        parts = zip(*(own[hard].tolist() for own in (found.digits, found.tails.codes, powers)), strict=True)
        values[hard] = [float(f"{whole * multiples[tail]}e{power}") for whole, tail, power in parts]
        if term.per:
            values *= found.tails.spread((scale.width if scale else 1.0 for scale in scales), float)
        if term.range:
            simple &= term.range.holds(values)
        return values, simple


class _Scale(NamedTuple):
    """What a tail stands for: `multiple` × 10^`power`, as a tonf is 980665 × 10^-2 N."""

    multiple: int
    power: int
    width: float
    """Of the strip, if the unit is per length."""


def _scale(tail: str, unit: str, term: Term) -> _Scale | None:
    match = _TAIL.fullmatch(tail)
    if match is None or term.one_of:
        return None
    try:
        typed = term.read_number(f"1 {match[2] or unit}")
        own = read_any_unit(match[2] or unit)
    except Invalid:
        return None
    _, figures, power = Decimal(repr(own.factor)).normalize().as_tuple()
    is_per_length = term.per is not None and typed.unit.dimension != own.dimension
    return _Scale(
        int("".join(map(str, figures))),
        int(power) + int(match[1] or 0),
        term.per.value if term.per and is_per_length else 1.0,
    )
