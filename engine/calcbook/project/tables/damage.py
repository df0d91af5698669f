"""Signs that a table is not as its author left it: cut short, or with cells that hide others."""

import re

import numpy as np

from calcbook.files.sheets.cells import Array, Sheet
from calcbook.messages import Problem, Problems, Text
from calcbook.project.tables.floods import report
from calcbook.project.tables.numbers import scan
from calcbook.project.tables.table import Heading, Table

_SWALLOWED = Text(
    "此单元格的引号把其他单元格或行包了进去；若引号表示“同上”，请写出内容",
    "the quotation marks of this cell take in other cells or rows; if they mean ditto, write the text out",
)
_CUT_ROW = Text(
    "文件在此行中途结束，可能不完整；请重新导出。若此行是完整的，请在其后加一个换行",
    "the file ends in the middle of this row, and may be cut short; export it again. "
    "If the row is whole, put a line break after it",
)
_SHORT_ROW = Text(
    "此行的单元格比其他行少，缺少的按行尾为空处理；请核对各值是否在其所属的列",
    "this row has fewer cells than the others, and those at its end are taken as empty; "
    "check that each value is in its column",
)


def find_damage(table: Table, used: list[Heading], doubts: Problems, warnings: Problems) -> None:
    """`used` are the columns that are read."""
    sheet, indices = table.sheet, {heading.index for heading in used}
    for target, marked in ((doubts, sheet.doubts), (warnings, sheet.cautions)):
        cells = sorted(cell for cell in marked if cell[0] >= table.header_row and cell[1] in indices)
        found = [Problem(sheet.at(*cell), marked[cell]) for cell in cells]
        report(target, found if target is doubts and marked is sheet.doubts else found[:1], lambda own: own)
    report(doubts, _swallowing(sheet, len(table.headings)), lambda cell: Problem(sheet.at(*cell), _SWALLOWED))
    if sheet.place.sheet or not len(table.rows):
        return
    is_short = sheet.widths(table.rows) <= max(indices)
    is_open = sheet.is_open_ended and table.rows[-1] == len(sheet) - 1
    if is_open and is_short[-1]:
        # Whoever types a table may leave out the empty cells at the end of every row.
        (warnings if is_short[:-1].any() else doubts).add(sheet.at(table.rows[-1]), _CUT_ROW)
    elif is_open:
        last = int(sheet.widths(table.rows[-1:])[0]) - 1
        for heading in (own for own in used if own.index == last):
            _judge_last_cell(table, heading, doubts, warnings)
    if 2 * is_short.sum() < len(is_short):
        rows = table.rows[:-1][is_short[:-1]] if is_open else table.rows[is_short]
        report(warnings, rows, lambda row: Problem(sheet.at(row), _SHORT_ROW))


def _judge_last_cell(table: Table, heading: Heading, doubts: Problems, warnings: Problems) -> None:
    """With no line break after it, only its column can show whether the last cell is whole."""
    cells = table.cells(heading)
    text, found = cells.text(-1), scan(cells)
    others = np.flatnonzero(found.is_number[:-1])
    decimals = found.decimals[others]
    # A program that writes 12.50 gives every number its two decimals.
    is_fixed = (
        len(others) > 1 and decimals.min() == decimals.max() > 0 and (found.digits[others] % 10 == 0).any()
    )
    if found.is_number[-1] and is_fixed and found.decimals[-1] < decimals[0]:
        doubts.add(table.at(-1, heading), _CUT_ROW)
    elif _may_be_cut(
        text, found.digits[others] // 10 ** decimals.astype(np.int64), cells.ends - cells.starts
    ):
        message = Text(
            f"文件在“{text}”之后结束，没有换行，无法确定它是否完整；请核对，并在其后加一个换行",
            f'the file ends after "{text}" with no line break, so this cell may be cut short; '
            "check it, and put a line break after it",
        )
        warnings.add(table.at(-1, heading), message)


def _may_be_cut(text: str, wholes: Array, lengths: Array) -> bool:
    if whole := re.fullmatch(r"[-+]?(\d+)", text):
        # Lost decimals change little, but each lost figure divides the value by ten.
        return not len(wholes) or len(whole[1]) <= len(str(np.abs(wholes).max()))
    return text in ("", "-") or (not len(wholes) and text[-1].isdigit() and lengths[-1] < lengths.max())


def _swallowing(sheet: Sheet, width: int) -> list[tuple[int, int]]:
    """Two ditto marks in a column make one quoted cell of all that lies between them."""
    found = []
    for row, column, text in sheet.broken_cells():
        most = max(map(text.count, ",;\t|"))
        starts_early = text[0] in ",;\t|\n" and most > 0
        if starts_early or (most >= max(width - 1, 2) and not re.search(r"[,;] [^\W\d]", text)):
            found.append((row, column))
    return found
