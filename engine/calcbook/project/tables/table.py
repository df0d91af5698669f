"""The table in a sheet: its header below any titles, its units, and its rows."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace

import numpy as np

from calcbook.files.sheets.cells import Array, Cells, Labels, Sheet
from calcbook.messages import Place, Problem, Problems, Text
from calcbook.project.tables.floods import report
from calcbook.project.tables.words import folded, words
from calcbook.units import agreed_unit, is_unit
from calcbook.units.registry import plain_characters

HEADER_ROWS = 50
MAX_COLUMNS = 1000
_BRACKETED = re.compile(r"(.*?)\s*/?[(\[【]\s*(?:单位:|unit:)?\s*([^()\[\]]*?)\s*[)\]】]", re.DOTALL)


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


def _heading(sheet: Sheet, row: int, index: int, typed: str) -> Heading:
    text = " ".join(plain_characters(typed[:200]).split())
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
    return Heading(index, text, label, unit, sheet.at(row, index))


@dataclass
class Table:
    sheet: Sheet
    headings: list[Heading]
    header_row: int
    rows: Array
    """The rows of the sheet that lie below the header and the units."""

    @staticmethod
    def find(sheet: Sheet, score: Callable[[list[Heading]], int]) -> "Table | None":
        """Under the first row that scores, or a better one just below it, as in a header of two tiers."""
        best, table = 0, None
        for row in range(min(len(sheet), HEADER_ROWS)):
            cells = enumerate(sheet.row(row)[:MAX_COLUMNS])
            headings = [_heading(sheet, row, index, text) for index, text in cells if text]
            if (own := score(headings)) > best:
                best, table = own, Table(sheet, headings, row, np.arange(row + 1, len(sheet)))
            elif table:
                break
        return table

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

    def drop_non_rows(self, key: Heading, warnings: Problems) -> None:
        """Blank rows, remarks and repeats of the header. Only rows with an odd `key` need be looked at."""
        labels, remarks = self.labels(key), tuple(words().remarks)
        header = self.sheet.row(self.header_row)
        odd = labels.spread(
            not text or text == header[key.index] or plain_characters(text).casefold().startswith(remarks)
            for text in labels.texts
        )
        spans = np.diff(self.sheet.bounds[self.sheet.firsts])[self.rows]
        dropped = spans == self.sheet.widths(self.rows)
        units = {"", *(heading.unit for heading in self.headings)}
        remarked = []
        for row in np.flatnonzero(odd & ~dropped).tolist():
            cells = self.sheet.row(self.rows[row])
            texts = set(cells) - {""}
            if len(texts) == 1 and plain_characters(min(texts)).casefold().startswith(remarks):
                remarked.append(row)
                dropped[row] = True
            else:
                dropped[row] = cells == header or texts <= units
        message = Text("此行按注释处理，未读取", "this row is taken as a remark, and was not read")
        report(warnings, remarked, lambda row: Problem(self.at(row, key), message))
        self.rows = self.rows[~dropped]

    def refuse_unheaded(self, problems: Problems) -> None:
        headed = {heading.index for heading in self.headings}
        widths = self.sheet.widths(self.rows)
        message = Text(
            "此单元格所在的列没有表头；请补上表头，或检查该行是否多了分隔符",
            "this cell's column has no header; add one, or look for a stray separator in the row",
        )
        for index in range(min(widths.max(initial=0), MAX_COLUMNS + 1)):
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
