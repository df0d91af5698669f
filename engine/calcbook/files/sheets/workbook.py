"""XLSX through calamine, after a look at the XML for what calamine would allocate or pass over."""

import datetime
import io
import posixpath
import re
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from xml.etree import ElementTree

from python_calamine import CalamineError, CalamineSheet, CalamineWorkbook

from calcbook.files.limits import MAX_WORKBOOK_BYTES, MEBIBYTE
from calcbook.files.sheets.cells import Sheet
from calcbook.messages import InputError, Place, Text

MAX_SHEET_CELLS = 40_000_000
"""Of the rectangle from A1 to the furthest value, all of which calamine holds in memory."""
_MAX_INDEX_BYTES = 64 * MEBIBYTE
_MAX_TEXT_BYTES = 512 * MEBIBYTE
_CHUNK = 4 * MEBIBYTE

_OPEN = rb"<(?:\w+:)?"
_FILLED = re.compile(rb"""\sr=["']([A-Za-z]+)(\d+)["'][^<>]*(?<!/)>""")
_CELL = re.compile(_OPEN + rb"c\b([^<>]*)(?<!/)>(.*?)</(?:\w+:)?c>", re.DOTALL)
_FORMULA = re.compile(rb"[<:]f[\s>/]")
_ERROR = re.compile(rb"""t=["']e["']""")
_VALUE = re.compile(_OPEN + rb"v(?:\s[^<>]*)?>([^<]+)<")
_ATTRIBUTE = re.compile(rb"""(\w+)=["']([^"']*)""")
_ROW_END = re.compile(rb".*</(?:\w+:)?row>", re.DOTALL)
_BUILT_IN_PERCENTS = ("9", "10")

_UNCALCULATED = Text(
    "公式没有保存计算结果，请用 Excel 或 WPS 打开后重新保存",
    "the formula has no saved result; open the file in Excel and save it again",
)
_PLACEHOLDER = Text(
    "公式从未计算过，保存的结果只是占位值；请用 Excel 或 WPS 打开，全部重算（Ctrl+Alt+F9）后保存",
    "the formula was never calculated, and its saved result is a placeholder; "
    "open the file in Excel, recalculate it (Ctrl+Alt+F9) and save it",
)
_STALE = Text(
    "工作簿保存时没有重算，公式的结果可能已过时；请全部重算（Ctrl+Alt+F9）后保存",
    "the workbook was saved without being calculated, so the results of its formulas may be out of date; "
    "recalculate it (Ctrl+Alt+F9) and save it",
)
_TRUE, _FALSE = ("1", "true"), ("0", "false")

Position = tuple[int, int]


@dataclass
class _Survey:
    rows: int = 0
    columns: int = 0
    texts: dict[Position, str] = field(default_factory=dict)
    faults: dict[Position, Text] = field(default_factory=dict)
    doubts: dict[Position, Text] = field(default_factory=dict)
    cautions: dict[Position, Text] = field(default_factory=dict)


class Workbook:
    def __init__(self, file: str, content: bytes) -> None:
        self.file = file
        with self._reading():
            self.archive = zipfile.ZipFile(io.BytesIO(content))
            self._require_size(sum(part.file_size for part in self.archive.infolist()), MAX_WORKBOOK_BYTES)
            self.parts = {part.filename.replace("\\", "/").lower(): part for part in self.archive.infolist()}
            if strings := self.parts.get("xl/sharedstrings.xml"):
                self._require_size(strings.file_size, _MAX_TEXT_BYTES)
                self._require_true_size(strings)
            links = {
                link.get("Id"): posixpath.normpath(posixpath.join("/xl", link.get("Target", "")))[1:].lower()
                for link in self._index("xl/_rels/workbook.xml.rels")
                if link.get("Type", "").endswith("/worksheet")
            }
            self.sheets: list[tuple[str, bool]] = []
            """The name of each, and whether it is hidden."""
            self.paths: dict[str, str] = {}
            index = self._index("xl/workbook.xml")
            # Excel writes neither once it has calculated. A script that writes formulas sets the first.
            self.is_uncalculated = any(
                own.get("fullCalcOnLoad") in _TRUE
                or own.get("calcOnSave") in _FALSE
                or own.get("calcCompleted") in _FALSE
                for own in index.iterfind("{*}calcPr")
            )
            for sheet in index.iterfind("{*}sheets/{*}sheet"):
                link_id = next((value for key, value in sheet.items() if key.endswith("}id")), None)
                if link_id in links:
                    self.sheets.append((sheet.get("name", ""), sheet.get("state", "visible") != "visible"))
                    self.paths[sheet.get("name", "")] = links[link_id]
            self.percent_styles = self._percent_styles()
            self.book = CalamineWorkbook.from_filelike(io.BytesIO(content))

    def reader_of(self, name: str) -> Callable[[], Sheet]:
        return lambda: self._sheet(name)

    @contextmanager
    def _reading(self) -> Iterator[None]:
        damage = (zipfile.BadZipFile, zlib.error, ElementTree.ParseError, CalamineError, EOFError, OSError)
        try:
            yield
        except (*damage, KeyError, ValueError, RuntimeError, OverflowError) as error:
            raise InputError.at(
                Place(self.file),
                f"不是完好的 XLSX 工作簿，请另存为 .xlsx（{error}）",
                f"is not a sound XLSX workbook; save it again as .xlsx ({error})",
            ) from error

    def _require_size(self, size: int, limit: int) -> None:
        if size > limit:
            raise InputError.at(
                Place(self.file),
                f"工作簿解压后超过 {limit // MEBIBYTE} MiB，请改用 CSV",
                f"the workbook expands to more than {limit // MEBIBYTE} MiB; use CSV",
            )

    def _require_true_size(self, part: zipfile.ZipInfo) -> None:
        """zipfile stops at the size in the directory, and fails if the checksum is then wrong."""
        with self.archive.open(part) as stream:
            while stream.read(_CHUNK):
                pass

    def _index(self, name: str) -> ElementTree.Element:
        self._require_size(self.parts[name].file_size, _MAX_INDEX_BYTES)
        return ElementTree.fromstring(self.archive.read(self.parts[name]))

    def _percent_styles(self) -> set[bytes]:
        if "xl/styles.xml" not in self.parts:
            return set()
        styles = self._index("xl/styles.xml")
        percents = [*_BUILT_IN_PERCENTS]
        for own in styles.iterfind("{*}numFmts/{*}numFmt"):
            if "%" in re.sub(r'"[^"]*"|\\.', "", own.get("formatCode", "")):
                percents.append(own.get("numFmtId", ""))
        formats = enumerate(styles.iterfind("{*}cellXfs/{*}xf"))
        return {b"%d" % number for number, style in formats if style.get("numFmtId") in percents}

    def _sheet(self, name: str) -> Sheet:
        place = Place(self.file, sheet=name)
        with self._reading():
            survey = _Survey()
            for rows in self._whole_rows(self.parts[self.paths[name]]):
                _measure(rows, survey, place)
                if _FORMULA.search(rows) or _ERROR.search(rows) or self.percent_styles:
                    self._find_marked_cells(rows, survey)
            sheet = Sheet.of_rows(place, _rows(self.book.get_sheet_by_name(name), survey))
        sheet.faults, sheet.doubts, sheet.cautions = survey.faults, survey.doubts, survey.cautions
        return sheet

    def _whole_rows(self, part: zipfile.ZipInfo) -> Iterator[bytes]:
        rest = b""
        with self.archive.open(part) as stream:
            while chunk := stream.read(_CHUNK):
                rest += chunk
                self._require_size(len(rest), _MAX_INDEX_BYTES)
                if whole := _ROW_END.match(rest):
                    yield whole[0]
                    rest = rest[whole.end() :]
        yield rest

    def _find_marked_cells(self, rows: bytes, survey: _Survey) -> None:
        """Calamine gives an error or an uncalculated formula as an empty cell, and 40% as 0.4."""
        for tag, inside in _CELL.findall(rows):
            attributes = dict(_ATTRIBUTE.findall(tag))
            kind, value = attributes.get(b"t", b"n"), _VALUE.search(inside)
            fault = None
            if self.is_uncalculated and _FORMULA.search(inside):
                if value and value[1].strip(b"0."):
                    survey.cautions[_position(attributes)] = _STALE
                elif value or kind in (b"str", b"inlineStr"):
                    survey.doubts[_position(attributes)] = _PLACEHOLDER
            if kind == b"e":
                text = value[1].decode() if value else "#N/A"
                fault = Text(f"单元格是错误值 {text}", f"the cell holds the error {text}")
            elif not value and kind not in (b"str", b"inlineStr") and _FORMULA.search(inside):
                text, fault = "=", _UNCALCULATED
            elif value and kind == b"n" and attributes.get(b"s") in self.percent_styles:
                text = f"{float(value[1]) * 100:.15g}%"
            else:
                continue
            position = _position(attributes)
            survey.texts[position] = text
            if fault:
                survey.faults[position] = fault


def _position(attributes: dict[bytes, bytes]) -> Position:
    letters = attributes[b"r"].rstrip(b"0123456789")
    return int(attributes[b"r"][len(letters) :]) - 1, _column_number(letters) - 1


def _column_number(letters: bytes) -> int:
    return sum((letter - 64) * 26**power for power, letter in enumerate(reversed(letters.upper()[:8])))


def _measure(rows: bytes, survey: _Survey, place: Place) -> None:
    """By the cells themselves: a sheet's stated dimensions are often wrong, in both directions."""
    if found := _FILLED.findall(rows):
        survey.columns = max(survey.columns, *map(_column_number, {letters for letters, _ in found}))
        survey.rows = max(survey.rows, *map(int, {number for _, number in found}))
    if survey.rows * survey.columns > MAX_SHEET_CELLS:
        raise InputError.at(
            place,
            f"工作表达 {survey.rows} 行、{survey.columns} 列，超过 {MAX_SHEET_CELLS} 个单元格；"
            "请删去远处的零散内容",
            f"the sheet spans {survey.rows} rows and {survey.columns} columns, more than {MAX_SHEET_CELLS} "
            "cells; delete any stray values far from the table",
        )


def _rows(sheet: CalamineSheet, survey: _Survey) -> Iterator[list[str]]:
    marked: dict[int, dict[int, str]] = {}
    for (row, column), text in survey.texts.items():
        marked.setdefault(row, {})[column] = text
    merges: dict[int, list[tuple[int, int, int]]] = {}
    for (top, left), (bottom, right) in sheet.merged_cell_ranges or ():
        merges.setdefault(top, []).append((left, right, bottom))
    running: list[tuple[int, int, int, str, Text | None]] = []
    values = sheet.to_python(skip_empty_area=False)
    values += [[] for _ in range(len(values), max(marked, default=-1) + 1)]
    for row, own in enumerate(values):
        texts = [
            value if isinstance(value, str) else _text(value, (row, column), survey)
            for column, value in enumerate(own)
        ]
        own.clear()
        texts += [""] * (survey.columns - len(texts))
        for column, text in marked.get(row, {}).items():
            texts[column] = text
        running = [merge for merge in running if merge[2] >= row]
        for left, right, bottom in merges.get(row, ()):
            if left < len(texts):
                running.append((left, right, bottom, texts[left], survey.faults.get((row, left))))
        for left, right, _, text, fault in running:
            for column in range(left, min(right + 1, len(texts))):
                if texts[column] not in ("", text):
                    survey.doubts[row, column] = _covered(texts[column], text)
                texts[column] = text
                if fault:
                    survey.faults[row, column] = fault
        yield texts


def _covered(own: str, shown: str) -> Text:
    return Text(
        f"合并单元格显示“{shown}”，其下还盖着“{own}”；请取消合并后核对",
        f'a merged cell shows "{shown}" and covers "{own}"; unmerge it, and see which is meant',
    )


def _text(value: object, position: Position, survey: _Survey) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, float | int):
        # Excel shows 15 digits. The rest is the noise of its arithmetic, as in 0.1 + 0.2.
        return f"{value:.15g}"
    text = str(value)
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        survey.faults[position] = Text(
            f"Excel 把此单元格存成了日期或时间（{text}），请把格式设为文本后重新输入",
            f"Excel stored this cell as a date or time ({text}); format it as text and type it again",
        )
    return text
