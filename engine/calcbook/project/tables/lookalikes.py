"""Whether something that is not read looks like a member or a force."""

import functools
import itertools
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from typing import NamedTuple

from calcbook.messages import Invalid, Text
from calcbook.project.tables.roster import outline
from calcbook.project.tables.table import split_unit
from calcbook.project.tables.words import folded, is_force, is_force_unit, words
from calcbook.rules.terms import Term
from calcbook.units import Dimension, is_unit, read_any_unit, read_quantity
from calcbook.units.registry import plain_characters

_FORCE, _MOMENT = Dimension({"[force]": 1}), Dimension({"[force]": 1, "[length]": 1})
_DIGITS = r"[-+]?\d+(?:,\d{3})*(?:[.,]\d+)?(?:[eE][-+]?\d{1,2})?"
_NUMBER = re.compile(rf"({_DIGITS})\s*(\D.{{0,12}})?", re.ASCII)
_IN_TEXT = re.compile(
    rf"(?<![\d.])({_DIGITS})\s*(?=((?:[A-Za-z]|千?牛|吨)(?:[A-Za-z·.*/^米-]|\d| ?m\b)*)?)", re.ASCII
)
_EQUALS = r"[=:≈→]|[\u4e00-\u9fff]{0,4}[为取是至到成约达]|(?:is|was|now|becomes|(?:\w+ )?(?:to|be))\b"
_SEPARATOR = re.compile(r"[,;|\t、]")
_NOTATION = re.compile(r"\d+[A-DΦ]\d+([-+/ (].*)?|[A-DΦ]\d+[@-]\d{2,}.*|\d{3,4} ?[X×*] ?\d{3,4}")
_FORCE_SYMBOL = re.compile(r"[MVNTPFQ]_?([a-z\d]{1,2}|max|min)?")
_ID = re.compile(r"(?!C\d[05]$)(?!.*\d[xX]\d)(?=.*\d)[\w'()#/-]{1,30}( [\w'()#/-]{1,30})?")
"""It has a figure, and is no grade of concrete or size of section."""
_LONGEST_ID = 200


class Stated(NamedTuple):
    """A force in running text. Its name may be empty."""

    name: str
    quantity: str


def _dimension(unit: str) -> Dimension | None:
    try:
        return read_any_unit(unit).dimension if is_unit(unit) else None
    except Invalid:
        return _FORCE  # Such as t or kg, which the reader would ask about.


@functools.lru_cache(maxsize=4096)
def is_number(text: str) -> bool:
    """Bare, or with a unit."""
    match = _NUMBER.fullmatch(plain_characters(text))
    return match is not None and (not match[2] or is_unit(match[2]))


class Lookalikes:
    def __init__(self, ids: Iterable[str], forces: Mapping[str, Term], types: Iterable[str]) -> None:
        self.ids = set(ids)
        self.forces = {name: term for name, term in forces.items() if term.kind.sort == "number"}
        self.types = {folded(own) for name in types for own in (name, *words().types.get(name, ()))}
        self.names = {
            spelling: name
            for name, term in self.forces.items()
            for spelling in (name, term.title.zh, *words().inputs.get(name, ()))
        }
        spellings = "|".join(map(re.escape, sorted(self.names, key=len, reverse=True)))
        self.before = re.compile(rf"(?<![A-Za-z])((?i:{spellings}))\s*(?:\([^()]*\))?\s*({_EQUALS})?\s*$")
        self.member = functools.lru_cache(maxsize=2**16)(self._member)

    @functools.cached_property
    def _outlines(self) -> dict[str, str]:
        return {outline(own): own for own in self.ids if not own.isdigit()}

    def _member(self, text: str) -> str | None:
        """A bare number is a member's only by its place in a row."""
        return (
            None if len(text) > _LONGEST_ID or is_number(text) else self._outlines.get(outline(text) or text)
        )

    def stated(self, text: str) -> Iterator[Stated]:
        """`M = 400`, `弯矩 400 kN·m`, or any moment. A load such as `crane 50 kN` is no member's force."""
        text = plain_characters(text)
        for match in _IN_TEXT.finditer(text):
            number, unit = match[1], (match[2] or "").rstrip(".-/")
            before = self.before.search(text, max(match.start() - 40, 0), match.start())
            name = self._name(before[1]) if before else ""
            if not re.search("[1-9]", number):
                continue
            if dimension := _dimension(unit):
                is_alone = text == text[match.start() : match.end()] + unit
                if (
                    dimension == _MOMENT
                    or (name and dimension["[force]"])
                    or (is_alone and dimension == _FORCE)
                ):
                    yield Stated(name, f"{number} {unit}")
            elif before and not unit and before[1] in self.names:
                # T = 1.2 is more likely a period, M: 1:100 a scale, and M20 or M 20 a bolt.
                is_scale = text[match.end() :].startswith(":")
                is_said = before[2] or not before[1].isascii()
                is_listed = before[0] != before[1] and re.match(r"\D?\d{3}", number)
                if (is_listed or (is_said and re.match(r"\D?\d\d", number))) and not is_scale:
                    yield Stated(name, f"{number} {self.forces[name].unit.text}")

    def _name(self, spelling: str) -> str:
        folding = (name for own, name in self.names.items() if own.casefold() == spelling.casefold())
        return self.names.get(spelling) or next(folding, "")

    def is_covered(self, stated: Stated, given: Mapping[str, str]) -> bool:
        """Whether the row gives this force, or a greater one. `given` holds its quantities by name."""
        for name, quantity in given.items():
            with suppress(Invalid):
                own, other = read_quantity(quantity).value, read_quantity(stated.quantity).value
                if abs(abs(own / other) - 1) < 0.01 or (name == stated.name and own / other >= 1):
                    return True
        return False

    def in_text(self, text: str) -> Text | None:
        """A row that has been put into one cell."""
        for line in plain_characters(text).splitlines():
            cells = _SEPARATOR.split(words().without_remark_sign(line))
            is_prose = len(cells) == 1
            cells = cells[0].split() if is_prose else [own.strip() for own in cells]
            # In `KL1 see drawing 12`, one number says nothing. Nor does a single figure in a list.
            numbers = sum(len(own) > 1 and is_number(own) for own in cells)
            if numbers >= (max(2, len(cells) / 3) if is_prose else 1) and (found := self.forces_row(cells)):
                return found
            if self._notations(cells) > 1 and (found := self.member_row(cells)):
                return found
        return None

    def whose(self, cells: Sequence[str]) -> str | None:
        """The member that a row names, in one cell or, as ETABS does, in two."""
        filled = list(filter(None, cells))
        if filled and filled[0] in self.ids:
            return filled[0]
        pairs = (f"{a}-{b}" for a, b in itertools.pairwise(filled) if not is_number(b) or not is_number(a))
        return next(filter(None, map(self.member, itertools.chain(filled, pairs))), None)

    def forces_row(self, cells: Sequence[str]) -> Text | None:
        if (member := self.whose(cells)) and sum(map(is_number, cells)) > is_number(member):
            return Text(f"构件 {member} 的数据", f"values of member {member}")
        return None

    def member_row(self, cells: Sequence[str]) -> Text | None:
        filled = list(dict.fromkeys(filter(None, cells)))
        marks = [self._notations([text]) or folded(text) in self.types for text in filled]
        if len(filled) < 3 or not any(marks):
            return None
        is_named = any(_ID.fullmatch(plain_characters(text)) for text in filled[: marks.index(True)])
        is_typed = any(folded(text) in self.types for text in filled) and sum(marks) > 1
        return Text("构件", "a member") if is_named or is_typed else None

    @staticmethod
    def _notations(cells: Sequence[str]) -> int:
        return sum(bool(_NOTATION.fullmatch(plain_characters(text[:80]).upper())) for text in cells)

    def in_row(self, cells: Sequence[str]) -> Text | None:
        """What a title or a remark looks like, if it is more than that."""
        texts = list(dict.fromkeys(filter(None, cells)))
        if len(texts) > 1 and (found := self.member_row(cells) or self.forces_row(cells)):
            return found
        # A name, its value and its unit may each have a cell.
        if stated := next(self.stated(" ".join(texts)), None):
            return Text("内力 ", "the force ") + Text.same(stated.quantity)
        return next(filter(None, map(self.in_text, texts)), None)

    def heads_forces(self, text: str) -> bool:
        label, unit = split_unit(text)
        with suppress(Invalid):
            if is_force(label, self.forces) or _FORCE_SYMBOL.fullmatch(label):
                return True
        return is_force_unit(unit) or (len(text) > 1 and is_force_unit(text))
