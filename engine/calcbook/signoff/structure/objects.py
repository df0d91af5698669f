"""Reading the objects of a PDF that cannot be trusted."""

import io
import zlib
from collections.abc import Iterator
from typing import Any, cast

from pyhanko.pdf_utils.generic import IndirectObject
from pyhanko.pdf_utils.reader import PdfFileReader

from calcbook.messages import Invalid

_MAX_STREAM = 256 * 2**20


def open_pdf(content: bytes) -> Any:
    """Strict, but for the cross-references: Poppler reuses a number without freeing it. See `layout`."""
    reader = PdfFileReader(io.BytesIO(content), strict=False)
    reader.strict = True
    return reader


def resolved(value: Any) -> Any:
    return cast(Any, value).get_object() if isinstance(value, IndirectObject) else value


def entry(dictionary: Any, key: str) -> Any:
    return resolved(dict.get(dictionary, key))


def items(array: Any) -> list[Any]:
    return [resolved(each) for each in list.copy(array)] if isinstance(array, list) else []


def pages_of(reader: Any) -> list[Any]:
    def under(node: Any) -> Iterator[Any]:
        if "/Kids" not in node:
            yield node
        for kid in items(entry(node, "/Kids")):
            yield from under(kid)

    return list(under(reader.root["/Pages"]))


def content_of(stream: Any) -> bytes:
    """Of a stream that may be compressed, but is no picture."""
    filters, data = unpacked(stream)
    if filters or "/DecodeParms" in stream or "/F" in stream:
        raise Invalid("其中的数据使用了不支持的编码", "a stream in it has an encoding that is not supported")
    return data


def unpacked(stream: Any) -> tuple[list[str], bytes]:
    """The filters that remain, and the data under them. Any program may compress a stream afresh."""
    named = entry(stream, "/Filter")
    filters = [str(name) for name in ([named] if isinstance(named, str) else items(named))]
    data = bytes(stream.encoded_data)
    if filters[:1] != ["/FlateDecode"]:
        return filters, data
    if not data:  # As qpdf compresses an empty stream.
        return filters[1:], data
    inflater = zlib.decompressobj()
    data = inflater.decompress(data, _MAX_STREAM)
    if not inflater.eof:
        raise Invalid("其中的数据不完整或过大", "a stream in it is cut short, or too large")
    return filters[1:], data
