"""Ids, names and notes. Each has a greatest length, and none may hide an input.

Without its comma, `{name: 基本二、M：600 kN·m}` is one name, and the moment would go unchecked.
"""

import functools
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass

from calcbook.files.issued import is_from_first_release
from calcbook.files.limits import MAX_NAME_LENGTH, MAX_NOTE_LENGTH, TRANSLATION_GROWTH, require_length
from calcbook.files.located import Mapping, Node, Scalar, Sequence
from calcbook.messages import Invalid, Problems, Text
from calcbook.project.inputs import InputReader
from calcbook.project.model import Inputs
from calcbook.rules.terms import Term
from calcbook.units import Typed, read_quantity
from calcbook.units.other import UnclearUnit
from calcbook.units.registry import plain_characters

_COLON = re.compile("[:：﹕︰∶]")
_SUSPECT = re.compile(rf"{_COLON.pattern}|\d\s*[^\W\d]")
_COLONS = str.maketrans("︰∶", "::")
_KEY = r"[A-Za-z][A-Za-z0-9_'′’]{0,30}|[\u4e00-\u9fff]{1,12}"
# The value is only looked at, since it may hold the next key.
_ENTRY = re.compile(
    rf"(?P<key>{_KEY})(?:\s*(?P<sign>[:=;])\s*|\s+(?=[-+.\d])|(?<!\d)(?=-?\d))(?=(?P<rest>.{{1,60}}))",
    re.DOTALL,
)
_VALUE_END = re.compile(r"[\s,;、)\]}。]|$")
_LONGEST_VALUE = 4
"""In words, as `- 600 kN m`."""


def check_heading(root: Mapping, problems: Problems) -> None:
    """The lengths of what the cover prints, and of the translations."""
    for key, text in _texts(root.find("project"), "project"):
        with problems.at(text.place, key):
            require_length(text, MAX_NOTE_LENGTH if key == "note" else MAX_NAME_LENGTH)
    translations = root.find("translations")
    for original, other in translations.items() if isinstance(translations, Mapping) else ():
        with problems.at(other.place, "translations"):
            require_length(original, MAX_NOTE_LENGTH)
            if isinstance(other, Scalar):
                require_length(other, max(MAX_NAME_LENGTH, TRANSLATION_GROWTH * len(original)))


def _texts(node: Node | None, key: str) -> Iterator[tuple[str, Scalar]]:
    if isinstance(node, Scalar):
        yield key, node
    elif isinstance(node, Sequence):
        for item in node:
            yield from _texts(item, key)
    elif node:
        for own, value in node.items():
            yield key, own
            yield from _texts(value, own[:20])


@dataclass
class TextChecker:
    problems: Problems
    warnings: Problems

    def check(self, node: Mapping, keys: Iterable[str], reader: InputReader, given: list[Inputs]) -> None:
        """The free text of a member or a case. `given` is what was read of it, and of its cases."""
        for key in keys:
            text = node.find(key)
            suspect = _SUSPECT if key == "name" else _COLON
            if not isinstance(text, Scalar) or (len(text) <= MAX_NAME_LENGTH and not suspect.search(text)):
                continue
            with self.problems.at(text.place, key):
                require_length(text, MAX_NOTE_LENGTH if key == "note" else MAX_NAME_LENGTH)
                for entry in _entries(text):
                    self._judge(key, text, entry, node, reader, given)

    def _judge(
        self, key: str, text: Scalar, entry: "_Entry", node: Mapping, reader: InputReader, given: list[Inputs]
    ) -> None:
        term = _term(entry.key, entry.sign == ":", reader)
        if term is None:
            return
        is_stated = any(reader.find(own) is term for own in node)
        if term.role == "force" and term.kind.sort == "number":
            # A name such as `N=500kN` may describe its case, and a note may speak of any force.
            is_entry = entry.sign == ":" or (key == "name" and not is_stated)
            is_lost = is_entry and _hides_force(entry, term, given)
            is_doubt = key == "note"
        else:
            is_typed = not (text.is_quoted or text.place.column)
            is_lost = is_typed and entry.sign == ":" and not is_stated and _hides_input(entry, term, reader)
            is_doubt = False
        if is_lost:
            shown = text if len(text) <= 60 else text[:60] + "…"
            message = Text(
                f"{key}：“{shown}”整个是一段文字，其中的 {term.name} 不会被读取。"
                f"请用英文逗号或换行把 {term.name} 分开；若只是文字，请换一种写法",
                f'{key}: "{shown}" is all one text, so its {term.name} is not read. '
                f"Set {term.name} off with a plain comma or a new line; if it is only text, reword it",
            )
            (self.warnings if is_doubt or is_from_first_release() else self.problems).add(text.place, message)


@dataclass(frozen=True)
class _Entry:
    """What looks like a key and its value."""

    key: str
    sign: str
    values: list[str]
    """Where it ends is not known. The longest comes first."""


def _entries(text: str) -> Iterator[_Entry]:
    for match in _ENTRY.finditer(plain_characters(text).translate(_COLONS)):
        rest = match["rest"]
        ends = [end.start() for end in _VALUE_END.finditer(rest) if end.start()][:_LONGEST_VALUE]
        # Chinese needs no space after a value.
        ends += [end.start() for end in re.finditer(r"(?<=[ -~])[\u4e00-\u9fff]", rest)][:1]
        yield _Entry(match["key"], match["sign"] or "", [rest[:end] for end in sorted(ends)[::-1]])


@functools.lru_cache(maxsize=1024)
def _term(key: str, has_colon: bool, reader: InputReader) -> Term | None:
    """The key may have run into the word before it, as in `ULS2M` and `基本二弯矩`."""
    from calcbook.project.tables.words import find_term

    if not key[0].isascii():
        guesses = [key[start:] for start in range(len(key) - 1)]
    elif term := reader.find(key):
        return term
    else:
        guesses = [key.upper(), *(key[start:] for start in range(1, len(key)) if has_colon)]
    for guess in guesses:
        with suppress(Invalid):
            term = reader.find(guess) if guess.isascii() else find_term(guess, reader)
            # The end of any word is the name of something, so a guess counts only for a force.
            if term and term.role == "force":
                return term
    return None


def _hides_force(entry: _Entry, term: Term, given: list[Inputs]) -> bool:
    for value in entry.values:
        try:
            typed = read_quantity(value)
            if typed.unit.text:
                return _is_missing(term.read_number(value), given)
        except UnclearUnit:
            return True
        except Invalid:
            continue
        # A number with some other unit after it is something else, such as a period T.
        is_bare = not re.match(r"\s*[^\W\d]", entry.values[0][len(value) :])
        return is_bare and bool(typed.value) and (entry.key, entry.sign) == (term.name, ":")
    return False


def _is_missing(typed: Typed, given: list[Inputs]) -> bool:
    return bool(typed.value) and not any(
        isinstance(own.value, float) and abs(abs(own.value) - abs(typed.value)) <= typed.last_digit / 2
        for inputs in given
        for own in inputs.values()
        if own.term.role == "force"
    )


def _hides_input(entry: _Entry, term: Term, reader: InputReader) -> bool:
    return any(reader.can_read(term, value) for value in entry.values)
