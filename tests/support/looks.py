"""Small projects with an office's look."""

import io

import uharfbuzz
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.t2CharStringPen import T2CharStringPen
from fontTools.pens.ttGlyphPen import TTGlyphPen
from PIL import Image

from calcbook.report.html.fonts import shipped_fonts
from support.projects import BEAM, changed, write_project

MEMBER = changed(BEAM, {"checks": ["flexure"]})


def svg(inside='<rect width="10" height="10" fill="#f00"/>'):
    return f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 20 10">\n{inside}\n</svg>'


def picture(form="PNG", mode="RGB", colour="red"):
    content = io.BytesIO()
    Image.new(mode, (40, 20), colour).save(content, form)
    return content.getvalue()


def font(characters, rights=0):
    """Each character is a black square, three ems wide, so that a test can tell where it was used."""
    builder, names = _builder(characters, is_truetype=True)
    builder.setupGlyf(dict.fromkeys(names, _bar(TTGlyphPen(None), 0, 700).glyph()))
    return _finished(builder, dict.fromkeys(names, (3000, 0)), "Squares", rights)


def postscript_font(characters):
    """An OpenType font that names its glyphs, as most Latin ones do. Each is a black bar."""
    builder, names = _builder(characters, is_truetype=False)
    outline = _bar(T2CharStringPen(500, None), 100, 400).getCharString()
    builder.setupCFF("Bars", {}, dict.fromkeys(names, outline), {})
    return _finished(builder, dict.fromkeys(names, (500, 100)), "Bars")


def _bar(pen, left, right):
    pen.moveTo((left, 0))
    for corner in ((left, 700), (right, 700), (right, 0)):
        pen.lineTo(corner)
    pen.closePath()
    return pen


def _builder(characters, is_truetype):
    names = [".notdef", *(f"u{ord(character):X}" for character in characters)]
    builder = FontBuilder(1000, isTTF=is_truetype)
    builder.setupGlyphOrder(names)
    builder.setupCharacterMap(dict(zip(map(ord, characters), names[1:], strict=True)))
    return builder, names


def _finished(builder, metrics, family, rights=0):
    builder.setupHorizontalMetrics(metrics)
    builder.setupHorizontalHeader(ascent=800, descent=-200)
    builder.setupNameTable({"familyName": family, "styleName": "Regular"})
    builder.setupOS2(fsType=rights)
    builder.setupPost()
    content = io.BytesIO()
    builder.save(content)
    return content.getvalue()


def shipped_font_cut(characters):
    """A CID-keyed font whose glyphs' numbers are not their CIDs, as most Chinese OpenType fonts are."""
    (path,) = (each.path for each in shipped_fonts() if each.role == "headings")
    request = uharfbuzz.SubsetInput()
    request.unicode_set.update(set(map(ord, characters)))
    return uharfbuzz.subset(uharfbuzz.Face(path.read_bytes()), request).blob.data


def styled(folder, files, cover=(), member=MEMBER, **book):
    """The project file, with `files` beside it and `book` as its section of that name."""
    folder.mkdir(exist_ok=True)
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
    return write_project(folder, member, book=book, project={"name": "Test", **dict(cover)})
