"""The table in a sheet: its header below any titles, its units, and its rows."""

import re
from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace

import numpy as np

from calcbook.files.issued import is_from_first_release
from calcbook.files.sheets.cells import Array, Cells, Labels, Sheet
from calcbook.messages import Invalid, Place, Problem, Problems, Text
from calcbook.project.tables.floods import MOST_NAMED, report
from calcbook.project.tables.mapping import TableMapping
from calcbook.project.tables.words import folded, force_named, words
from calcbook.rules.terms import Term
from calcbook.units import agreed_unit, is_unit
from calcbook.units.registry import plain_characters

HEADER_ROWS = 50
MAX_COLUMNS = 1000
_BRACKETED = re.compile(r"(.*?)\s*/?[(\[【]\s*(?:单位:|unit:)?\s*([^()\[\]]*?)\s*[)\]】]", re.DOTALL)
ANOTHER_HEADER = Text(
    "此行是另一个表头或单位行，与上面的不同；请把另一张表放到单独的工作表或文件",
    "this is a header or a row of units that differs from the one above; "
    "give another table a sheet or a file of its own",
)


@dataclass(frozen=True)
class Heading:
    index: int
    text: str
    label: str
    """The text without its unit."""
    unit: str
    place: Place

    def is_named(self, name: str) -> bool:
        """A bar separates alternatives. Short names keep their letter case, as `As` and `as` must."""
        return any(
            own == other if len(other) <= 2 else folded(own) == folded(other)
            for other in map(str.strip, plain_characters(name).split("|"))
            for own in (self.label, self.text)
        )


def _is_no_unit(text: str) -> bool:
    return words().is_blank(text) or text.casefold() in words().not_units


def _trimmed(cells: list[str]) -> list[str]:
    return cells[: max((index + 1 for index, text in enumerate(cells) if text), default=0)]


def _tidy(typed: str) -> str:
    return " ".join(plain_characters(typed[:200]).split())


def split_unit(typed: str) -> tuple[str, str]:
    """A header's label, and its unit if it has one."""
    text = _tidy(typed)
    label, unit = text, ""
    if (bracketed := _BRACKETED.fullmatch(text)) and bracketed[1]:
        label, unit = bracketed[1], "" if _is_no_unit(bracketed[2]) else bracketed[2]
    else:
        for cut in re.finditer(r"\s*[/,]\s*|\s+", text):
            # In 弯矩 M and 轴力 N, the letter is the name, and no metre or newton.
            rest, is_spaced = text[cut.end() :], not cut[0].strip()
            if is_unit(rest, after_space=is_spaced) and not (is_spaced and re.match("[A-Z](/|$)", rest)):
                label, unit = text[: cut.start()], rest
                break
    return label, unit


@dataclass
class Table:
    sheet: Sheet
    headings: list[Heading]
    header_row: int
    rows: Array
    """The rows of the sheet that lie below the header and the units."""
    units_rows: list[int] = field(default_factory=list)
    remarks: list[int] = field(default_factory=list)

    @property
    def titles(self) -> list[int]:
        """The rows above the header that hold anything."""
        return [row for row in range(self.header_row) if any(self.sheet.row(row))]

    @staticmethod
    def find(sheet: Sheet, score: Callable[[list[Heading]], int]) -> "Table | None":
        """Under the first row that scores, or a better one just below it, as in a header of two tiers."""
        best, table = 0, None
        for row in range(min(len(sheet), HEADER_ROWS)):
            cells = enumerate(sheet.row(row)[:MAX_COLUMNS])
            headings = [
                Heading(index, _tidy(text), *split_unit(text), sheet.at(row, index))
                for index, text in cells
                if text
            ]
            if (own := score(headings)) > best:
                best, table = own, Table(sheet, headings, row, np.arange(row + 1, len(sheet)))
            elif table:
                break
        return table

    def described(self, mapping: TableMapping, read: Iterable[Heading]) -> TableMapping:
        """With what was not read. `read` includes the columns that the mapping ignores."""
        own = set(read)
        return replace(
            mapping,
            titles=tuple(row + 1 for row in self.titles),
            remarks=tuple(row + 1 for row in self.remarks),
            unread_columns=tuple(dict.fromkeys(h.label for h in self.headings if h not in own)),
        )

    def named(self, name: str) -> Heading | None:
        return next((heading for heading in self.headings if heading.is_named(name)), None)

    def at(self, row: int, heading: Heading) -> Place:
        return self.sheet.at(self.rows[row], heading.index)

    def cells(self, heading: Heading) -> Cells:
        return self.sheet.column(heading.index, self.rows)

    def labels(self, heading: Heading) -> Labels:
        return self.cells(heading).labels()

    def read_units(self, stated: dict[Heading, str], problems: Problems) -> None:
        """From a row below the header, and from the mapping. They must not contradict the header."""
        below = self.sheet.row(self.rows[0]) if len(self.rows) else []
        texts = {h: plain_characters(below[h.index]) for h in self.headings if h.index < len(below)}
        # A header that is merged downwards repeats itself.
        texts = {h: text.strip("()[]【】 ") for h, text in texts.items() if " ".join(text.split()) != h.text}
        units = {heading: text for heading, text in texts.items() if not _is_no_unit(text)}
        known = sum(map(is_unit, units.values()))
        is_units_row = known > 0 and not any(re.match(r"[+-]?\.?\d(?!/)", text) for text in units.values())
        if is_units_row and (known == len(units) or self.headings[0] not in units):
            self.units_rows.append(int(self.rows[0]))
            self.rows = self.rows[1:]
        else:
            units = {}
        for position, heading in enumerate(self.headings):
            given = list(filter(None, (heading.unit, units.get(heading), stated.get(heading))))
            if (unit := agreed_unit(given)) is None:
                listed = ", ".join(given)
                message = Text(
                    f"{heading.label} 的单位不一致：{listed}", f"{heading.label} has two units: {listed}"
                )
                problems.add(heading.place, message)
            self.headings[position] = replace(heading, unit=given[0] if unit is None else unit)

    def drop_non_rows(self, key: Heading, doubts: Problems, warnings: Problems) -> None:
        """Blank rows, remarks, and repeats of the titles, the header and the units.

        Only rows with an odd `key` need be looked at.
        """
        labels = self.labels(key)
        above = [_trimmed(self.sheet.row(row)) for row in (*self.titles, self.header_row, *self.units_rows)]
        usual = {"", *words().blanks, *(cells[key.index] for cells in above if key.index < len(cells))}
        odd = labels.spread(text in usual or words().is_remark(text) for text in labels.texts)
        spans = np.diff(self.sheet.bounds[self.sheet.firsts])[self.rows]
        dropped = spans == self.sheet.widths(self.rows)
        units = {heading.index: heading.unit for heading in self.headings}
        remarked, other_units = [], []
        for row in np.flatnonzero(odd & ~dropped).tolist():
            cells = _trimmed(self.sheet.row(self.rows[row]))
            texts = set(cells) - {""}
            if all(map(words().is_blank, texts)) or cells in above:
                dropped[row] = True
            elif len(texts) == 1 and words().is_remark(min(texts)):
                remarked.append(row)
                dropped[row] = True
            elif texts <= set(units.values()):
                dropped[row] = True
                other_units += [row] * any(text and text != units.get(i) for i, text in enumerate(cells))
        self.remarks = self.rows[remarked].tolist()
        message = Text("此行按注释处理，未读取", "this row is taken as a remark, and was not read")
        report(warnings, remarked, lambda row: Problem(self.at(row, key), message))
        report(doubts, other_units, lambda row: Problem(self.at(row, key), ANOTHER_HEADER))
        self.rows = self.rows[~dropped]

    def stop_at_another_header(self, key: Heading, problems: Problems) -> None:
        """The columns below it may be others, and each of its rows would give an error of its own."""
        if is_from_first_release():
            return
        labels = self.labels(key)
        names = {folded(name) for name in words().keys["id"]} | {folded(own.text) for own in self.headings}
        is_named = labels.spread(len(text) > 1 and folded(text) in names for text in labels.texts)
        for row in np.flatnonzero(is_named)[:MOST_NAMED].tolist():
            if not any(text[:1].isdigit() for text in self.sheet.row(self.rows[row])):
                problems.add(self.at(row, key), ANOTHER_HEADER)
                self.rows = self.rows[:row]
                return

    def refuse_unheaded(self, problems: Problems) -> None:
        headed = {heading.index for heading in self.headings}
        widths = self.sheet.widths(self.rows)
        message = Text(
            "此单元格所在的列没有表头；请补上表头，或检查该行是否多了分隔符",
            "this cell's column has no header; add one, or look for a stray separator in the row",
        )
        for row in self.rows[widths > MAX_COLUMNS].tolist():
            beyond = (
                index for index, text in enumerate(self.sheet.row(row)) if text and index >= MAX_COLUMNS
            )
            if (far := next(beyond, None)) is not None:
                problems.add(self.sheet.at(row, far), message)
                break
        for index in range(min(widths.max(initial=0), MAX_COLUMNS)):
            if index not in headed:
                rows = self.rows[widths > index]
                labels = self.sheet.column(index, rows).labels()
                filled = rows[labels.spread(map(bool, labels.texts))]
                report(problems, filled, lambda row, i=index: Problem(self.sheet.at(row, i), message))  # type: ignore[misc]

    def drop_faulty(self, headings: Iterable[Heading], problems: Problems) -> None:
        """Reports the error cells, dates and uncalculated formulas of these columns."""
        kept = np.ones(len(self.rows), dtype=bool)
        for heading in headings if self.sheet.faults else ():
            faulty = np.isin(self.rows, [row for row, index in self.sheet.faults if index == heading.index])
            cells = [(row, heading.index) for row in self.rows[faulty].tolist()]
            report(problems, cells, lambda cell: Problem(self.sheet.at(*cell), self.sheet.faults[cell]))
            kept &= ~faulty
        self.rows = self.rows[kept]


@dataclass
class Reading:
    """What a reader made of a table, from which `accounting` knows what it left."""

    table: Table
    rows: Array
    """All that hold data, whether they were read or skipped."""
    member: list[Heading]
    keys: list[Heading]
    """Those of the member, and then of the case."""
    forces: dict[str, Heading]
    texts: list[Heading]
    """The columns of free text."""
    is_export: bool = False
    skipped: Array = field(default_factory=lambda: np.zeros(0, np.intp))


def forces_among(labels: Mapping[Heading, str], forces: Mapping[str, Term]) -> dict[str, Heading]:
    """By name, the columns that hold the size of a force."""
    found = {}
    for column, label in labels.items():
        with suppress(Invalid):
            if (name := force_named(label, forces, column.unit)) and forces[name].kind.sort == "number":
                found[name] = column
    return found
