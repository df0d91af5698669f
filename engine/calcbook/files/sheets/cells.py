"""A sheet as one run of UTF-8 with the end of each cell, so that no cell needs a Python object."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from calcbook.messages import InputError, Place, Text

Array: TypeAlias = NDArray[Any]

MAX_CELL_BYTES = 100_000
_CELL_END, _ROW_END = "\x1f", "\x1e"
_WORD = 8
_WORD_MASKS = np.array([2 ** (8 * size) - 1 for size in range(_WORD + 1)], dtype=np.uint64)
_CHUNK = 2**20


def column_letters(index: int) -> str:
    return (column_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def numbered(keys: Array) -> tuple[Array, Array]:
    """A row that holds each distinct key, and the number of each row's key."""
    changes = np.ones(len(keys), dtype=bool)
    changes[1:] = keys[1:] != keys[:-1]
    heads = np.flatnonzero(changes)
    ordered = np.sort(keys[heads])
    distinct = ordered[np.concatenate([changes[:1], ordered[1:] != ordered[:-1]])]
    codes = np.searchsorted(distinct, keys[heads])
    rows = np.empty(len(distinct), dtype=np.intp)
    rows[codes] = heads
    return rows, codes[np.cumsum(changes) - 1]


@dataclass(frozen=True)
class Labels:
    """A column of texts, each held once."""

    texts: list[str]
    codes: Array

    @staticmethod
    def of(texts: Iterable[str], codes: Array) -> "Labels":
        """From texts that may repeat."""
        numbers: dict[str, int] = {}
        renumbered = np.array([numbers.setdefault(text, len(numbers)) for text in texts], dtype=np.int32)
        return Labels(list(numbers), renumbered[codes])

    @staticmethod
    def blank(rows: int) -> "Labels":
        return Labels([""], np.zeros(rows, np.int32))

    def __getitem__(self, row: int) -> str:
        return self.texts[int(self.codes[row])]

    def only(self, rows: Array) -> "Labels":
        """Empty in the other rows."""
        return Labels.of([*self.texts, ""], np.where(rows, self.codes, len(self.texts)))

    def firsts(self) -> Array:
        """The first row of each text, or -1 if no row has it."""
        firsts = np.full(len(self.texts), -1)
        firsts[self.codes[::-1]] = np.arange(len(self.codes))[::-1]
        return firsts

    def take(self, rows: Array) -> "Labels":
        return Labels(self.texts, self.codes[rows])

    def spread(self, values: Iterable[Any], dtype: type = bool) -> Array:
        """From a value for each text, one for each row."""
        spread: Array = np.array(list(values), dtype=dtype)[self.codes]
        return spread

    def joined(self, other: "Labels", between: str) -> "Labels":
        rows, codes = numbered(self.codes.astype(np.int64) * len(other.texts) + other.codes)
        pairs = zip(self.codes[rows].tolist(), other.codes[rows].tolist(), strict=True)
        return Labels.of(
            (between.join(filter(None, (self.texts[a], other.texts[b]))) for a, b in pairs), codes
        )


@dataclass(frozen=True)
class Cells:
    content: bytes
    starts: Array
    ends: Array

    def take(self, rows: Array) -> "Cells":
        return Cells(self.content, self.starts[rows], self.ends[rows])

    def text(self, row: int) -> str:
        return _clean(self.content[self.starts[row] : self.ends[row]])

    def labels(self) -> Labels:
        """Cells are told apart eight bytes at a time."""
        words: Array = np.ndarray((len(self.content) - _WORD + 1,), "<u8", self.content, strides=(1,))
        sizes = self.ends - self.starts
        rows, codes = numbered(words[self.starts] & _WORD_MASKS[np.minimum(sizes, _WORD)])
        longer, offset, count = np.flatnonzero(sizes > _WORD), _WORD, len(rows)
        while len(longer):
            masks = _WORD_MASKS[np.minimum(sizes[longer] - offset, _WORD)]
            kinds, own = numbered(words[self.starts[longer] + offset] & masks)
            kinds, own = numbered(codes[longer] * len(kinds) + own)
            codes[longer] = count + own
            count, offset = count + len(kinds), offset + _WORD
            longer = longer[sizes[longer] > offset]
        if offset > _WORD:
            rows, codes = numbered(codes)
        spans = zip(self.starts[rows].tolist(), self.ends[rows].tolist(), strict=True)
        return Labels.of((_clean(self.content[start:end]) for start, end in spans), codes)


def _clean(cell: bytes) -> str:
    return cell.decode().replace("\u200b", "").replace("\ufeff", "").strip()


@dataclass(eq=False)
class Sheet:
    """Rows and columns count from 0."""

    place: Place
    content: bytes
    bounds: Array
    """Where each cell starts, and where one more would."""
    firsts: Array
    """The number of each row's first cell, and of one more row's."""
    faults: dict[tuple[int, int], Text] = field(default_factory=dict)
    """The cells whose text is not what was meant, each with the cause."""
    doubts: dict[tuple[int, int], Text] = field(default_factory=dict)
    """Those whose text is probably not."""
    cautions: dict[tuple[int, int], Text] = field(default_factory=dict)
    """Those whose text may not be."""
    is_open_ended: bool = False
    """A text file with no line break after its last row."""

    @staticmethod
    def split(place: Place, content: bytes, cell_end: str, row_end: str = "\n") -> "Sheet":
        content += (b"" if content.endswith(row_end.encode()) else row_end.encode()) + bytes(_WORD)
        data = np.frombuffer(content, np.uint8)
        index = np.int32 if len(data) < 2**31 else np.int64
        bounds, firsts, count = [np.zeros(1, index)], [np.zeros(1, index)], 1
        for start in range(0, len(data), _CHUNK):
            chunk = data[start : start + _CHUNK]
            ends = np.flatnonzero((chunk == ord(cell_end)) | (chunk == ord(row_end)))
            firsts.append((np.flatnonzero(chunk[ends] == ord(row_end)) + count).astype(index))
            bounds.append((ends + (start + 1)).astype(index))
            count += len(ends)
        sheet = Sheet(place, content, np.concatenate(bounds), np.concatenate(firsts))
        lengths = np.diff(sheet.bounds[sheet.firsts])
        if lengths.max() > MAX_CELL_BYTES:
            raise InputError.at(
                sheet.at(int(lengths.argmax())),
                f"一行超过 {MAX_CELL_BYTES} 字节",
                f"a row holds more than {MAX_CELL_BYTES} bytes",
            )
        return sheet

    @staticmethod
    def of_rows(place: Place, rows: Iterable[Sequence[str]]) -> "Sheet":
        content = bytearray()
        for number, row in enumerate(rows, start=1):
            line = _CELL_END.join(row)
            if _ROW_END in line or "\0" in line or line.count(_CELL_END) >= (len(row) or 1):
                raise InputError.at(
                    Place(place.file, number, place.sheet), "含有控制字符", "holds a control character"
                )
            content += (line + _ROW_END).encode(errors="replace")
        return Sheet.split(place, bytes(content), _CELL_END, _ROW_END)

    def __len__(self) -> int:
        return len(self.firsts) - 1

    def at(self, row: int, column: int | None = None) -> Place:
        letters = "" if column is None else column_letters(column)
        return Place(self.place.file, int(row) + 1, self.place.sheet, letters)

    def row(self, row: int) -> list[str]:
        bounds = self.bounds[self.firsts[row] : self.firsts[row + 1] + 1].tolist()
        return [_clean(self.content[start : end - 1]) for start, end in pairwise(bounds)]

    def broken_cells(self) -> Iterator[tuple[int, int, str]]:
        """The row, column and text of each cell that holds a line break."""
        if self.content[-_WORD - 1] == ord("\n") or b"\n" not in self.content:
            return
        breaks = np.flatnonzero(np.frombuffer(self.content, np.uint8) == ord("\n"))
        cells = np.unique(np.searchsorted(self.bounds, breaks, side="right") - 1)
        rows = np.searchsorted(self.firsts, cells, side="right") - 1
        for row, cell in zip(rows.tolist(), cells.tolist(), strict=True):
            text = self.content[self.bounds[cell] : self.bounds[cell + 1] - 1].decode()
            yield row, cell - int(self.firsts[row]), text

    def widths(self, rows: Array) -> Array:
        widths: Array = self.firsts[rows + 1] - self.firsts[rows]
        return widths

    def column(self, column: int, rows: Array) -> Cells:
        """A row that stops short has empty cells."""
        cells, limits = self.firsts[rows] + column, self.firsts[1:][rows]
        present = cells < limits
        cells = np.minimum(cells, limits - 1)
        ends = self.bounds[1:][cells] - 1
        return Cells(self.content, np.where(present, self.bounds[cells], ends), ends)
