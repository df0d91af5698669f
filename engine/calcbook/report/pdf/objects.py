"""The objects of a PDF that WeasyPrint has made and not yet written."""

from typing import Any


def referred(pdf: Any, reference: bytes) -> Any:
    return pdf.objects[int(reference.split()[0])]


def added(pdf: Any, thing: Any) -> Any:
    pdf.add_object(thing)
    return thing.reference
