"""Every cell is read or accounted for, and nothing that looks like a member or a force is passed over.

What the readers leave is looked at here, once all members are known. The book names what is harmless.
"""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from calcbook.files.sheets.cells import Array, Labels, Sheet
from calcbook.messages import InputError, Place, Problem, Text
from calcbook.project.tables.floods import report
from calcbook.project.tables.lookalikes import Lookalikes, is_number
from calcbook.project.tables.numbers import scan
from calcbook.project.tables.shelf import Shelf
from calcbook.project.tables.table import Heading, Reading, split_unit
from calcbook.project.tables.words import may_name_input, words

_ENDS_IN_A_NUMBER = re.compile(r"[\s,;，；、]([-+]?\d+(?:\.\d+)?)$")
_MAY_HIDE = re.compile(
    r"[=:：≈→为取是至到成约达矩力,;|、，；＝\t].*\d|\s-?\d\d|\d.*[\s,;|nNtT牛吨Ｎ]", re.DOTALL
)
"""A quick test, since a table may have a million names."""


def account_for_unread(shelf: Shelf, lookalikes: Lookalikes) -> None:
    refused = {problem.place for problem in shelf.problems.found}
    for reading in shelf.readings:
        found = [own for own in _TableAudit(reading, lookalikes).problems() if own.place not in refused]
        report(shelf.doubts, found, lambda problem: problem)
    copies = _Copies(shelf.readings)
    for place, read in shelf.unchosen():
        # Damage to a sheet that is not wanted is no reason to stop. It is named like any other.
        with suppress(InputError):
            shelf.doubts.found += _in_sheet(read(), place, shelf, lookalikes, copies)


@dataclass
class _TableAudit:
    reading: Reading
    lookalikes: Lookalikes

    def __post_init__(self) -> None:
        self.sheet = self.reading.table.sheet

    def problems(self) -> Iterator[Problem]:
        reading, table = self.reading, self.reading.table
        for row in table.titles:
            cells = self.sheet.row(row)
            if found := self.lookalikes.in_row(cells) or self._fits(cells):
                header = table.header_row + 1
                yield self._looks_like(
                    self.sheet.at(row),
                    found,
                    f"位于表头（第 {header} 行）之上，不会读取；请移到表头之下，若只是标题请改写",
                    f"lies above the header in row {header}, and would not be read; "
                    "move it below, or reword it if it is only a title",
                )
        for row in (*table.units_rows, *table.remarks):
            if found := self.lookalikes.in_row(self.sheet.row(row)):
                yield self._looks_like(
                    self.sheet.at(row),
                    found,
                    "会被当作注释或单位，不会读取；请写成表中的一行，或删去",
                    "would be taken for a remark or for units, and not be read; "
                    "make it a row of the table, or delete it",
                )
        known = {*reading.keys, *reading.forces.values(), *reading.texts}
        bare = [h for h in table.headings if h not in known and not self._has_cells(h)]
        if found := self.lookalikes.in_row([heading.text for heading in bare]):
            yield self._looks_like(
                bare[0].place,
                found,
                "位于表头行，不会读取；请移到表头之下",
                "lies in the header, and would not be read; move it below",
            )
        for heading in reading.texts:
            yield from self._in_texts(heading)
        if len(reading.skipped):
            yield from self._in_skipped()

    def _has_cells(self, heading: Heading) -> bool:
        cells = self.sheet.column(heading.index, self.reading.rows)
        return bool((cells.starts < cells.ends).any())

    @staticmethod
    def _looks_like(place: Place, found: Text, zh: str, en: str) -> Problem:
        return Problem(place, Text(f"此处像是{found.zh}，但{zh}", f"this looks like {found.en}, but {en}"))

    def _fits(self, cells: list[str]) -> Text | None:
        """A row that has numbers where the table has them, whoever's it is."""
        own = [
            cells[h.index] for h in self.reading.forces.values() if h.index < len(cells) and cells[h.index]
        ]
        key = "".join(cells[h.index] for h in self.reading.keys if h.index < len(cells))
        counts = [text for text in cells if text] == [str(n + 1) for n in range(sum(map(bool, cells)))]
        is_row = len(own) > 1 or bool(re.search(r"\d", key)) or not (cells[0] or key == "")
        if own and all(map(is_number, own)) and is_row and len(set(cells) - {""}) > 1 and not counts:
            return Text("一行内力", "a row of forces")
        return None

    def _in_texts(self, heading: Heading) -> Iterator[Problem]:
        """Names and notes."""
        rows, cells = self.reading.rows, self.sheet.column(heading.index, self.reading.rows)
        if words().key(heading.label) == "serial":
            found = scan(cells)
            rows = rows[found.tails.codes > 0]
        labels = self.sheet.column(heading.index, rows).labels()
        suspect = labels.spread(map(self._may_hide, labels.texts))
        for row in np.flatnonzero(suspect).tolist():
            if hidden := self._hidden(labels[row], self.sheet.row(rows[row])):
                yield self._looks_like(
                    self.sheet.at(rows[row], heading.index),
                    hidden,
                    f"{heading.label} 列只作文字；请写到它应在的列或行，若只是文字请改写",
                    f"the column {heading.label} is only text; "
                    "give it its own column or row, or reword it if it is no more than text",
                )
        if heading in self.reading.keys or words().key(heading.label) == "note":
            is_case = heading in self.reading.keys and heading not in self.reading.member
            run_in = self._run_in(labels, rows).tolist() if is_case else []
            for row in sorted({*self._slipped(labels, rows).tolist(), *run_in}):
                yield Problem(
                    self.sheet.at(rows[row], heading.index),
                    Text(
                        f"{heading.label} 列中出现数值 {labels[row]}，像是错位的内力；"
                        "请核对此行，若确是文字请加一个字",
                        f"the number {labels[row]} under {heading.label} "
                        "looks like a force that has slipped; "
                        "check the row, and if it is text, add a word to it",
                    ),
                )

    def _may_hide(self, text: str) -> bool:
        lookalikes = self.lookalikes
        return bool(_MAY_HIDE.search(text) and (any(lookalikes.stated(text)) or lookalikes.in_text(text)))

    def _hidden(self, text: str, cells: list[str]) -> Text | None:
        given = {
            name: f"{cells[h.index]} {h.unit}" if cells[h.index][-1].isdigit() else cells[h.index]
            for name, h in self.reading.forces.items()
            if h.index < len(cells) and cells[h.index]
        }
        for stated in self.lookalikes.stated(text):
            if not self.lookalikes.is_covered(stated, given):
                return Text("内力 ", "the force ") + Text.same(stated.quantity)
        return self.lookalikes.in_text(text)

    def _slipped(self, labels: Labels, rows: Array) -> Array:
        """Numbers in a column of words, in rows that lack a force or have a member's id before them."""
        numbers = labels.spread(text[-1:].isdigit() and is_number(text) for text in labels.texts)
        # Cases may be numbered, and their numbers then start low.
        if not numbers.any() or 2 * numbers.sum() > len(rows) + 1 or any(map(_is_digit, labels.texts)):
            return np.zeros(0, np.intp)
        lacks = np.zeros(len(rows), bool)
        for heading in self.reading.forces.values():
            cells = self.sheet.column(heading.index, rows)
            lacks |= ~scan(cells).is_number
        is_few = numbers.sum() < len(rows)
        return np.flatnonzero(numbers & (lacks | self._follow_an_id(rows, numbers)) & is_few)

    def _run_in(self, labels: Labels, rows: Array) -> Array:
        """Names such as `b 400`, where a lost separator leaves a row without a force that the rest give."""
        ends = [_ENDS_IN_A_NUMBER.search(text) for text in labels.texts]
        suspect = labels.spread(end is not None for end in ends)
        # Names may be numbered, and their numbers then start low.
        if not suspect.any() or 2 * suspect.sum() > len(rows) or any(end and len(end[1]) < 2 for end in ends):
            return np.zeros(0, np.intp)
        lacks = np.zeros(len(rows), bool)
        for heading in self.reading.forces.values():
            has = scan(self.sheet.column(heading.index, rows)).is_number
            if has.any() and not has[~suspect].any():
                return np.zeros(0, np.intp)  # These rows are of another kind, such as service cases.
            lacks |= ~has & has[~suspect].all()
        return np.flatnonzero(suspect & lacks)

    def _follow_an_id(self, rows: Array, wanted: Array) -> Array:
        """As in a block that was pasted beside the table, under its notes."""
        notes = [heading for heading in self.reading.texts if heading not in self.reading.keys]
        found = np.zeros(len(rows), bool)
        for heading in notes:
            labels = self.sheet.column(heading.index, rows[wanted]).labels()
            found[wanted] |= labels.spread(bool(self.lookalikes.member(text)) for text in labels.texts)
        return found

    def _in_skipped(self) -> Iterator[Problem]:
        """The rows of other members and of ignored combinations, among which damage would go unseen."""
        reading, lookalikes, rows = self.reading, self.lookalikes, self.reading.skipped
        odd = np.zeros(len(rows), bool)
        for heading in reading.forces.values():
            found = scan(self.sheet.column(heading.index, rows))
            texts = found.tails.texts
            is_word = (bool(lookalikes.heads_forces(text) or lookalikes.member(text)) for text in texts)
            odd |= ~found.is_number & found.tails.spread(is_word)
            odd |= ~found.is_number & (found.tails.codes == 0) & reading.is_export
        read = np.setdiff1d(reading.rows, rows, assume_unique=True)
        for heading in reading.keys:
            labels = self.sheet.column(heading.index, rows).labels()
            usual = set(self.sheet.column(heading.index, read).labels().texts)
            is_first = heading is reading.keys[0]
            odd |= labels.spread(
                text not in usual
                and bool(self._may_hide(text) if is_first else self._is_astray(text, heading))
                for text in labels.texts
            )
        message = Text(
            "此行将被跳过，但它像是错位的行或另一个表头；请核对，另一张表请放到单独的工作表或文件",
            "this row would be skipped, but it looks like a shifted row or another header; "
            "check it, and give another table a sheet or a file of its own",
        )
        return (Problem(self.sheet.at(row), message) for row in rows[odd].tolist())

    def _is_astray(self, text: str, heading: Heading) -> bool:
        return heading not in self.reading.member and text in self.lookalikes.ids and not text.isdigit()


def _is_digit(text: str) -> bool:
    return len(text) == 1 and text.isdigit()


class _Copies:
    """Whether a row is an older copy of one that was read: the same member, case and station."""

    def __init__(self, readings: list[Reading]) -> None:
        self.readings = [reading for reading in readings if len(reading.keys) > len(reading.member)]
        self.keys: dict[int, set[tuple[str, ...]]] = {}

    def has(self, cells: list[str]) -> bool:
        for number, reading in enumerate(self.readings):
            if number not in self.keys:
                columns = (reading.table.sheet.column(h.index, reading.rows).labels() for h in reading.keys)
                self.keys[number] = set(zip(*(own.spread(own.texts, object) for own in columns), strict=True))
            if (
                tuple(cells[h.index] if h.index < len(cells) else "" for h in reading.keys)
                in self.keys[number]
            ):
                return True
        return False


def _in_sheet(
    sheet: Sheet, place: Place, shelf: Shelf, lookalikes: Lookalikes, copies: _Copies
) -> list[Problem]:
    """The first row that looks like forces or a member, in a sheet that is hidden or has no known header.

    A table of something else, such as quantities, may name members too. Its header tells it apart.
    """
    header: list[str] = []
    seeks_forces, seeks_members = shelf.seeks_forces(place), shelf.seeks_members(place)
    of_forces = of_members = True
    for row in range(len(sheet)):
        cells = sheet.row(row)
        texts = list(dict.fromkeys(filter(None, cells)))
        is_member = lookalikes.member_row(cells) if of_members else None
        if len(texts) > 1 and not (is_member or any(map(is_number, texts)) or lookalikes.whose(cells)):
            # A row of units adds to the header above it.
            header = [*header[-100:], *texts]
            of_forces = any(map(lookalikes.heads_forces, header))
            of_members = any(may_name_input(split_unit(text)[0]) for text in header)
            continue
        header = []
        if is_member:
            if seeks_members and not lookalikes.whose(cells):
                return [_unread(sheet.at(row), is_member, shelf, False)]
        elif seeks_forces:
            found = lookalikes.forces_row(cells) if of_forces else None
            found = found or _in_prose(texts, lookalikes)
            if found and not copies.has(cells):
                return [_unread(sheet.at(row), found, shelf, True)]
    return []


def _in_prose(texts: list[str], lookalikes: Lookalikes) -> Text | None:
    """A sheet of notes may speak of forces. It counts only where it speaks of a member's."""
    line = " ".join(text for text in texts if not is_number(text))
    if not _MAY_HIDE.search(line):
        return None
    member = next(filter(None, map(lookalikes.member, re.findall(r"[A-Za-z\d][A-Za-z\d_-]*", line))), None)
    if member and any(lookalikes.stated(line)):
        return Text(f"构件 {member} 的内力", f"a force of member {member}")
    return next(filter(None, map(lookalikes.in_text, texts)), None)


def _unread(place: Place, found: Text, shelf: Shelf, is_force: bool) -> Problem:
    if is_force and not shelf.holds_forces(place.file):
        cause = Text(
            "此文件没有列在 forces 中；请列入", "this file is not named under `forces`; name it there"
        )
    elif shelf.is_hidden(place):
        cause = Text(
            "此工作表已隐藏，不会读取；请取消隐藏", "the sheet is hidden, and would not be read; unhide it"
        )
    else:
        cause = Text(
            "此工作表没有可识别的表头，不会读取；请补上或改正表头",
            "the sheet has no known header, and would not be read; add or mend its header",
        )
    other = Text(
        "。若此表不应采用，请在 sheets 中列出要读取的工作表",
        ". If it is not to be used, list the sheets to read under `sheets`",
    )
    return Problem(
        place, Text(f"此处像是{found.zh}，但", f"this looks like {found.en}, but ") + cause + other
    )
