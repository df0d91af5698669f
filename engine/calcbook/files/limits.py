"""The most that calcbook reads. Each limit lies above real use, so that only a damaged file meets it."""

from calcbook.files.issued import is_from_first_release
from calcbook.messages import Invalid

MEBIBYTE = 2**20

MAX_MEMBERS = 100_000
MAX_FORCE_ROWS = 5_000_000

MAX_FILE_BYTES = 1024 * MEBIBYTE
"""Of any file, such as a table or a PDF."""
MAX_WORKBOOK_BYTES = 4096 * MEBIBYTE
"""Of all the parts of a workbook, once they are unzipped."""

MAX_YAML_BYTES = 64 * MEBIBYTE
MAX_YAML_DEPTH = 40
MAX_YAML_NODES = 10_000_000
"""Of keys and values. An alias counts as all that it stands for."""

MAX_FORMULA_LENGTH = 4000
MAX_FORMULA_DEPTH = 60
MAX_VALUE_LENGTH = 200
"""Of one typed quantity, unit or notation."""

MAX_NAME_LENGTH = 200
"""Of an id, a name or a line of the cover. Fitting one into a narrow box takes the square of its length."""
MAX_NOTE_LENGTH = 5000
"""Of a note or a reason."""
TRANSLATION_GROWTH = 6
"""How many times as long as its original a translation may be. English is longer than Chinese."""


def require_length(text: str, limit: int) -> None:
    if len(text) > limit and not is_from_first_release():
        raise Invalid(
            f"“{text[:20]}…”有 {len(text)} 个字符，超过 {limit} 个的上限",
            f'"{text[:20]}…" has {len(text)} characters; the limit is {limit}',
        )
