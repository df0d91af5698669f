"""What the codes of an embedded font draw. Two machines cut the same font into different bytes."""

import io
import re
from typing import Any, NamedTuple

from fontTools.pens.recordingPen import DecomposingRecordingPen
from fontTools.ttLib import TTFont

from calcbook.signoff.structure.objects import entry, items, unpacked

# No viewer draws by these, given a glyph's index. Subsetters keep different ones.
_IDLE_TABLES = {
    *("BASE", "DSIG", "FFTM", "GDEF", "GPOS", "GSUB", "JSTF", "LTSH", "MATH", "OS/2", "PCLT", "STAT", "VDMX"),
    *("VORG", "cmap", "gasp", "hdmx", "kern", "meta", "name", "post", "vhea", "vmtx"),
}
_LISTED = re.compile(rb"<([0-9a-f]{4})> <([0-9a-f]*)>")
# These follow from the glyphs in use, or from how Pango spells the font's name.
_VARYING = {"/BaseFont", "/CapHeight", "/Flags", "/FontBBox", "/FontName", "/Ascent", "/Descent"}
_READ_APART = {"/DescendantFonts", "/FontDescriptor", "/FontFile2", "/FontFile3", "/ToUnicode", "/W"}
_STREAM_KEYS = {"/Filter", "/Length", "/Length1"}


class Glyph(NamedTuple):
    text: bytes | None
    advance: float
    """In thousandths of the font's size."""
    outline: list[Any]
    hints: bytes
    """Instructions that could move the outline."""


class EmbeddedFont:
    """One of the kind that WeasyPrint writes. Any other kind raises an error, or has other `traits`."""

    def __init__(self, font: Any) -> None:
        (descendant,) = items(font["/DescendantFonts"])
        descriptor = descendant["/FontDescriptor"]
        (file,) = [entry(descriptor, key) for key in ("/FontFile2", "/FontFile3") if key in descriptor]
        filters, program = unpacked(file)
        self._program = TTFont(io.BytesIO(program))
        self._outlines = self._program.getGlyphSet()
        self._widths = _widths(items(descendant["/W"]))
        self._text = {int(code, 16): text for code, text in _LISTED.findall(unpacked(font["/ToUnicode"])[1])}
        self._glyphs: dict[int, Glyph] = {}
        self.traits = [
            *(
                {
                    key: None if key in _READ_APART else _plain(entry(part, key))
                    for key in part.keys() - _VARYING
                }
                for part in (font, descendant, descriptor)
            ),
            {key: _plain(entry(file, key)) for key in file.keys() - _STREAM_KEYS},
            filters,
            self._program.sfntVersion,
            self._program["head"].unitsPerEm,
            set(self._program.reader.keys()) - _IDLE_TABLES,
            self._scaling(),
        ]

    def _scaling(self) -> object:
        if "CFF " not in self._program:
            return None
        (top,) = self._program["CFF "].cff.topDictIndex
        is_keyed = hasattr(top, "ROS")
        # Some viewers find a glyph by its CID and some by its index.
        in_order = is_keyed and top.charset[1:] == [f"cid{index:05}" for index in range(1, len(top.charset))]
        matrices = {tuple(part.rawDict.get("FontMatrix", ())) for part in getattr(top, "FDArray", ())}
        return is_keyed, in_order, tuple(top.FontMatrix), matrices - {()}, top.PaintType, top.CharstringType

    def glyph(self, code: int) -> Glyph:
        if code not in self._glyphs:
            name, pen = self._program.getGlyphName(code), DecomposingRecordingPen(self._outlines)
            self._outlines[name].draw(pen)
            self._glyphs[code] = Glyph(self._text.get(code), self._widths[code], pen.value, self._hints(name))
        return self._glyphs[code]

    def _hints(self, name: str) -> bytes:
        if "glyf" not in self._program:
            return b""
        glyph = self._program["glyf"][name]
        own = bytes(glyph.program.getBytecode()) if hasattr(glyph, "program") else b""
        return own + b"".join(self._hints(part.glyphName) for part in getattr(glyph, "components", ()))


def _widths(array: list[Any]) -> dict[int, float]:
    """From `first [w w …]` and `first last w`."""
    widths: list[tuple[int, float]] = []
    rest = iter(array)
    for first in rest:
        run = next(rest)
        listed = items(run) if isinstance(run, list) else [next(rest)] * min(run - first + 1, 2**16)
        widths += enumerate(map(float, listed), first)
    if len(dict(widths)) < len(widths):
        raise ValueError("viewers differ on which of two widths holds")
    return dict(widths)


def _plain(value: Any) -> object:
    if isinstance(value, dict):
        return {key: _plain(entry(value, key)) for key in value}
    return [_plain(each) for each in items(value)] if isinstance(value, list) else value
