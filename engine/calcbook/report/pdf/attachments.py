"""Attaching files to a PDF, as PDF/A-3 wants them."""

import codecs
from collections.abc import Mapping
from pathlib import PurePosixPath
from typing import Any

from calcbook.report.pdf.objects import added

_MEDIA_TYPES = {
    ".csv": "text/csv",
    ".json": "application/json",
    ".xls": "application/vnd.ms-excel",
    ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    ".yaml": "application/yaml",
    ".yml": "application/yaml",
    ".zip": "application/zip",
}
_UNDATED = "D:19800101000000Z"


def attach(pdf: Any, attachments: Mapping[str, bytes]) -> None:
    """WeasyPrint's own way takes media types from the system, and leaves the name tree unsorted."""
    from pydyf import Array, Dictionary, Stream, String

    names = Array()
    for name in sorted(attachments, key=_text_bytes):
        content, suffix = attachments[name], PurePosixPath(name).suffix.lower()
        stream = {
            "Type": "/EmbeddedFile",
            "Subtype": "/" + _MEDIA_TYPES.get(suffix, "application/octet-stream").replace("/", "#2F"),
            "Params": Dictionary({"Size": len(content), "ModDate": String(_UNDATED)}),
        }
        file = added(pdf, Stream([content], stream, compress=True))
        specification = {
            "Type": "/Filespec",
            "F": String(name),
            "UF": String(name),
            "EF": Dictionary({"F": file, "UF": file}),
            "AFRelationship": "/Data" if suffix == ".json" else "/Source",
        }
        names.extend([String(name), added(pdf, Dictionary(specification))])
    pdf.catalog.setdefault("Names", Dictionary())["EmbeddedFiles"] = added(pdf, Dictionary({"Names": names}))
    pdf.catalog["AF"] = Array(names[1::2])


def _text_bytes(text: str) -> bytes:
    return text.encode() if text.isascii() else codecs.BOM_UTF16_BE + text.encode("utf-16-be")
