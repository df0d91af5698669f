"""The project's members, as a force table refers to them."""

import re
from collections.abc import Sequence

import numpy as np

from calcbook.files.limits import MAX_NAME_LENGTH
from calcbook.files.sheets.cells import Array
from calcbook.project.inputs import InputReader
from calcbook.project.members import MemberReader
from calcbook.project.model import Member
from calcbook.project.tables.words import words
from calcbook.units.registry import plain_characters

_LOOKALIKES = str.maketrans("oilавекмнорстхκβζ", "011abekmh0pctxkbz")
_SPANS = re.compile(r"\(\d{1,2}[ab]?\)$")
_SEVERAL = re.compile(r"(.*?)(\d{1,6})((?: ?(?:[、,;/&+~〜和及至到] ?\1?|(?<=\d)-(?=\D)\1)\d{1,6})+)")
_TRIMMINGS = re.compile(r"^[\u4e00-\u9fff]+|[\u4e00-\u9fff]+\)?$|\.0$")
_RANGE_SIGN = re.compile(r" ?[-~〜至到]")
_LONGEST_RANGE = 1000


def _plain(name: str) -> str:
    """Without the full-width letters of a Chinese keyboard, or the .0 of a number that was a float."""
    return re.sub(r"^(\d+)\.0$", r"\1", plain_characters(name))


def outline(name: str) -> str:
    """Without letter case, punctuation, leading zeros or a drawing's count of spans, as in KL1(2A)."""
    text = _SPANS.sub("", _plain(name).casefold())
    # Only between two numbers does a mark matter: 1-11 is not 11-1. A prime makes another member.
    text = re.sub(r"(?<=\d)[^\w']+(?=\d)", "_", text.replace("_", "-").replace("′", "'").lstrip("'"))
    return re.sub(r"(?<!\d)0+(?=\d)|\b0+(?=[a-z])|[^\w']", "", text).translate(_LOOKALIKES)


class Roster:
    def __init__(self, members: Sequence[Member], reader: MemberReader) -> None:
        self.members = members
        self.forces = reader.rulebook.forces
        self.readers = [own for own, _ in reader.types.values()]
        numbers = {own.graph: number for number, own in enumerate(self.readers)}
        self.types = np.array([numbers[member.graph] for member in members], dtype=np.int16)
        # A member that had errors is known, and has no number.
        self._numbers = dict.fromkeys(reader.ids, -1) | {m.id: number for number, m in enumerate(members)}
        self._alike: dict[str, list[str]] = {}
        self._outlines: dict[str, str] = {}

    def _id(self, name: str) -> str | None:
        if name in self._numbers:
            return name
        if not self._alike:
            for own in self._numbers:
                self._alike.setdefault(_plain(own), []).append(own)
        alike = self._alike.get(_plain(name), [])
        return alike[0] if len(alike) == 1 else None

    def has(self, name: str) -> bool:
        return self._id(name) is not None

    def number(self, name: str) -> int:
        return self._numbers.get(self._id(name) or "", -1)

    def resembling(self, name: str) -> str | None:
        """The id that this is another way to write."""
        if not self._outlines:
            self._outlines = {outline(own): own for own in self._numbers}
        in_figures = name.casefold().translate(_LOOKALIKES)
        # As in 梁KL1, KL1 左 and KL1.0.
        bare = outline(_TRIMMINGS.sub("", _plain(name)))
        return next(
            filter(None, map(self._outlines.get, (outline(name) or name, in_figures, bare or name))), None
        )

    def among(self, name: str) -> str | None:
        """A member that a list or a range takes in, as `KL1、KL2` and `KL1~3` do."""
        if len(name) > MAX_NAME_LENGTH or not (match := _SEVERAL.fullmatch(_plain(name))):
            return None
        stem, numbers = match[1], [int(match[2])]
        for sign, end in re.findall(r"(\D+)(\d+)", match[3].replace(stem, "") if stem else match[3]):
            start = numbers[-1] if _RANGE_SIGN.match(sign) else int(end)
            numbers += range(start, min(int(end), start + _LONGEST_RANGE) + 1)
        return next(filter(None, (self.resembling(f"{stem}{number}") for number in numbers)), None)

    def rows_by_type(self, owners: Array) -> dict[InputReader, Array]:
        types = self.types[owners]
        return {own: rows for number, own in enumerate(self.readers) if (rows := types == number).any()}

    def takes_ends(self, owners: Array) -> dict[str, Array]:
        """For each moment, the rows of the types whose checks take its values at the ends."""
        taken = [{force for check in own.graph.checks for force in check.forces} for own in self.readers]
        types = self.types[owners]
        return {
            name: np.array([set(ends) <= own for own in taken])[types] for name, ends in words().ends.items()
        }
