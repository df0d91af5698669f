"""Reading the inputs that an issued book carries, which nobody can correct any more."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

FIRST_RELEASE = "calcbook 0.1.0"

_software: ContextVar[str] = ContextVar("software", default="")


@contextmanager
def issued_by(software: str) -> Iterator[None]:
    token = _software.set(software)
    try:
        yield
    finally:
        _software.reset(token)


def is_from_first_release() -> bool:
    """That release took some input which is now refused, and its books must still open."""
    return _software.get() == FIRST_RELEASE
