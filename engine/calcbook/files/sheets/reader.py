"""The bytes of a CSV file or a workbook, as sheets."""

import csv
import io
import re
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from calcbook.files.decoding import decode_text
from calcbook.files.limits import MAX_FORCE_ROWS
from calcbook.files.sheets.cells import Sheet
from calcbook.messages import InputError, Place

_SEPARATORS = "\t;,|"
_STATED_SEPARATOR = re.compile(r'"?sep=([\t;,|])"?[\t;,|]*\n', re.IGNORECASE)
_QUOTED = re.compile(r'"[^"]*"')
_SAMPLE_LINES = 200
_OLD_OR_LOCKED_WORKBOOK = b"\xd0\xcf\x11\xe0"


@dataclass(frozen=True)
class Tab:
    """A sheet that is not yet parsed. That of a CSV file has no name."""

    name: str
    is_hidden: bool
    read: Callable[[], Sheet]


def read_tabs(file: str, content: bytes) -> list[Tab]:
    """The content decides the format, since exports often bear the wrong suffix."""
    if content.startswith(b"PK\x03\x04"):
        from calcbook.files.sheets.workbook import Workbook

        book = Workbook(file, content)
        return [Tab(name, hidden, book.reader_of(name)) for name, hidden in book.sheets]
    if content.startswith(_OLD_OR_LOCKED_WORKBOOK):
        raise InputError.at(
            Place(file),
            "是旧版 .xls 工作簿或已加密，请另存为不加密的 .xlsx",
            "is an old .xls workbook or has a password; save it as .xlsx without one",
        )
    return [Tab("", False, lambda: _read_csv(Place(file), decode_text(content, file)))]


def _read_csv(place: Place, text: str) -> Sheet:
    if not text or text.isspace():
        raise InputError.at(place, "文件是空的", "the file is empty")
    if "\0" in text:
        raise InputError.at(place, "不是 CSV 或 XLSX 文件", "is neither CSV nor XLSX")
    # Twice the limit leaves room for titles and blank lines; the table's own rows are counted later.
    if text.count("\n") > 2 * MAX_FORCE_ROWS:
        raise InputError.at(place, f"超过 {MAX_FORCE_ROWS} 行", f"has more than {MAX_FORCE_ROWS} rows")
    stated = _STATED_SEPARATOR.match(text)
    separator = stated[1] if stated else _separator(text)
    if '"' in text:
        sheet = Sheet.of_rows(place, _quoted_rows(place, text, separator))
    else:
        sheet = Sheet.split(place, text.encode(), separator)
    sheet.is_open_ended = not text.endswith("\n")
    return sheet


def _separator(text: str) -> str:
    """The one that cuts most lines to the same width. A decimal comma is missing from the header."""
    lines = _QUOTED.sub("", text[:100_000]).split("\n")[:_SAMPLE_LINES]

    def regularity(separator: str) -> tuple[int, int]:
        counts = Counter(line.count(separator) for line in lines if separator in line)
        # Few cells hold a tab or a semicolon, so these need only be on most lines.
        lines_cut = counts.total() if separator != "," else max(counts.values(), default=0)
        return lines_cut, -_SEPARATORS.index(separator)

    return max(_SEPARATORS, key=regularity)


def _quoted_rows(place: Place, text: str, separator: str) -> Iterator[list[str]]:
    count = 0
    try:
        # Strict, or a quote that is never closed would swallow the rows below it.
        for row in csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True, strict=True):
            count += 1
            yield row
    except csv.Error as error:
        raise InputError.at(
            Place(place.file, count + 1),
            f"引号不成对（{error}）",
            f"the quotation marks do not pair up ({error})",
        ) from error
