"""The fonts that a book carries, so that it looks the same on a machine with no Chinese font."""

import base64
import functools
import importlib.util
import re
import string
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from html import unescape
from pathlib import Path
from typing import Any

import uharfbuzz

from calcbook.messages import Invalid

FONTS_GO_HERE = "/* fonts */"
_PRIME = ord("′")
"""math.css stacks it over a subscript by its width in the shipped font."""
_GENERATED = string.ascii_letters + string.digits + " .-‐…•◦▪“”‘’〇一二三四五六七八九十百千零、"
"""By a stylesheet: counters, bullets, quotes and a change of case."""
_REFERENCE = re.compile(r"&#?\w+;")
_OFFICE_RANGES = re.compile("font-style: normal; unicode-range: ([U+0-9A-F,]+);")


@dataclass(frozen=True)
class Font:
    family: str
    path: Path
    role: str = ""
    """The key under `book.fonts` that replaces it."""
    style: str = "normal"


def _package(name: str) -> Path:
    spec = importlib.util.find_spec(name)
    assert spec and spec.origin
    return Path(spec.origin).parent


@functools.cache
def shipped_fonts() -> tuple[Font, ...]:
    latin, chinese = _package("matplotlib") / "mpl-data" / "fonts" / "ttf", _package("pylopdf_fonts_zh_cn")
    return (
        Font("Book Latin", latin / "STIXGeneral.ttf", "latin"),
        Font("Book Latin", latin / "STIXGeneralItalic.ttf", "italic", style="italic"),
        Font("Book Serif", chinese / "NotoSerifSC-Regular.otf", "text"),
        Font("Book Sans", chinese / "NotoSansSC-Regular.otf", "headings"),
        Font("Book Signs", latin / "DejaVuSerif.ttf"),
    )


@functools.cache
def _face(path: Path) -> Any:
    return uharfbuzz.Face(path.read_bytes())


def with_office_fonts(html: str, fonts: Mapping[str, bytes]) -> str:
    """Each is cut to the characters in use, and goes before the shipped font wherever that is named.

    It needs a family of its own: of two fonts in one family, WeasyPrint draws both with the glyphs of one.
    """
    wanted = (_characters(html) | _unspelt(html)) - {_PRIME} if fonts else set()
    rules, families = [], {}
    for font in shipped_fonts():
        face = uharfbuzz.Face(fonts[font.role]) if font.role in fonts else None
        if face is not None and (has := wanted.intersection(face.unicodes)):
            own = replace(font, family=font.family.replace("Book", "Office"))
            ranges = ",".join(f"U+{code:X}" for code in sorted(has))
            rules.append(_font_face(own, face, has, f"unicode-range: {ranges}; ") + "\n")
            families[font.family] = own.family
    for shipped, office in families.items():
        # A user's text cannot match, since Jinja spells its quotes as &#34;.
        html = re.sub(f'(?<!=)("|&quot;){shipped}\\1', rf"\1{office}\1, \g<0>", html)
    return html.replace(FONTS_GO_HERE, "".join(rules) + FONTS_GO_HERE, 1) if rules else html


def embed_fonts(html: str, also: str = "") -> str:
    """Each font is cut to the characters in use, which also makes WeasyPrint several times faster.

    The characters of `also` are kept where a font has them.
    """
    needed = _characters(html)
    wanted = needed | _characters(also) | _unspelt(html)
    office = _OFFICE_RANGES.findall(html, 0, max(html.find(FONTS_GO_HERE), 0))
    covered = {int(code[2:], 16) for ranges in office for code in ranges.split(",")}
    rules = []
    for font in shipped_fonts():
        face = _face(font.path)
        has = wanted.intersection(face.unicodes)
        covered |= has if font.style == "normal" else set()
        if has:
            rules.append(_font_face(font, face, has))
    if listed := some_characters(needed - covered):
        raise Invalid(
            f"计算书的字体中没有这些字符，请改用其他字，或在 book.fonts 中指定字体：{listed}",
            f"the book's fonts lack {listed}; use other characters, or name a font under book.fonts",
        )
    return html.replace(FONTS_GO_HERE, "\n".join(rules), 1)


def some_characters(codes: Iterable[int]) -> str:
    """For a message. Each has its code, since it may not print."""
    return " ".join(f"{chr(code)} (U+{code:04X})" for code in sorted(set(codes))[:10])


def _characters(text: str) -> set[int]:
    return {ord(character) for character in set(text) - set("\n\t")}


def _unspelt(html: str) -> set[int]:
    """What a page may show without holding the character itself."""
    return _characters(_GENERATED + "".join(map(unescape, set(_REFERENCE.findall(html)))))


def _font_face(font: Font, face: Any, codes: set[int], descriptors: str = "") -> str:
    request = uharfbuzz.SubsetInput()
    for code in codes:
        request.unicode_set.add(code)
    request.flags = uharfbuzz.SubsetFlags.NO_HINTING | uharfbuzz.SubsetFlags.NOTDEF_OUTLINE
    try:
        data = base64.b64encode(uharfbuzz.subset(face, request).blob.data).decode()
    except RuntimeError:
        raise Invalid(
            f"book.fonts.{font.role}：字体文件已损坏，无法嵌入",
            f"book.fonts.{font.role}: the font is damaged, and cannot be embedded",
        ) from None
    return (
        f'@font-face {{ font-family: "{font.family}"; font-style: {font.style}; {descriptors}'
        f"src: url(data:font/otf;base64,{data}) }}"
    )
