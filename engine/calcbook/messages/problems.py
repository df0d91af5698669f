"""Input errors, gathered so that one run reports all of a file's."""

import difflib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from calcbook.messages.text import Language, Text, printable

_LONGEST_MESSAGE = 2000


@dataclass(frozen=True, order=True)
class Place:
    file: str = ""
    line: int = 0
    sheet: str = ""
    column: str = ""
    """In a table, as a spreadsheet letters it. The line is then the row."""

    def __str__(self) -> str:
        if self.sheet or self.column:
            cell = f"{self.column}{self.line or ''}"
            return f"{self.file}:{'!'.join(filter(None, (self.sheet, cell)))}"
        return f"{self.file}:{self.line}" if self.line else self.file


@dataclass(frozen=True)
class Problem:
    place: Place
    message: Text

    def describe(self, language: Language) -> str:
        prefix = f"{self.place}: " if self.place.file else ""
        return printable(prefix + _shortened(self.message[language]))


def _shortened(message: str) -> str:
    """A message may quote a runaway cell. The cause stands before or after that."""
    kept = _LONGEST_MESSAGE // 2
    return message if len(message) <= _LONGEST_MESSAGE else f"{message[:kept]} … {message[-kept:]}"


class Invalid(ValueError):
    """A value that cannot be used, raised by code that does not know where it was written."""

    def __init__(self, zh: str, en: str) -> None:
        super().__init__(en)
        self.message = Text(zh, en)

    @staticmethod
    def of(message: Text) -> "Invalid":
        return Invalid(message.zh, message.en)


class InputError(Exception):
    """The input cannot be used. `problems` holds each place and cause."""

    def __init__(self, problems: Iterable[Problem], language: Language = "en") -> None:
        self.problems = sorted(dict.fromkeys(problems), key=lambda problem: problem.place)
        self.language = language
        super().__init__(self.problems, language)

    def __str__(self) -> str:
        return "\n".join(problem.describe(self.language) for problem in self.problems)

    @staticmethod
    def at(place: Place, zh: str, en: str) -> "InputError":
        return InputError.of(place, Text(zh, en))

    @staticmethod
    def of(place: Place, message: Text) -> "InputError":
        return InputError([Problem(place, message)])


class Problems:
    def __init__(self) -> None:
        self.found: list[Problem] = []

    def add(self, place: Place, message: Text) -> None:
        self.found.append(Problem(place, message))

    @contextmanager
    def at(self, place: Place, subject: str = "") -> Iterator[None]:
        """Record what the block raises as a problem at `place`, and carry on after it."""
        try:
            yield
        except Invalid as error:
            self.add(
                place, Text(f"{subject}：", f"{subject}: ") + error.message if subject else error.message
            )
        except InputError as error:
            self.found.extend(error.problems)

    def stop_if_any(self, language: Language = "en") -> None:
        if self.found:
            raise InputError(self.found, language)


@contextmanager
def speaking(language: Language, file: object = "") -> Iterator[None]:
    """Whatever the block refuses leaves as an InputError in `language`. An `Invalid` is laid at `file`."""
    try:
        yield
    except Invalid as error:
        raise InputError([Problem(Place(str(file)), error.message)], language) from None
    except InputError as error:
        raise InputError(error.problems, language) from None


def no_such(kind: Text, word: str, known: Iterable[str]) -> Text:
    return Text(f"没有{kind.zh}“{word}”", f'there is no {kind.en} "{word}"') + did_you_mean(word, known)


def did_you_mean(word: str, known: Iterable[str]) -> Text:
    """A sentence's tail that offers the nearest known words, or all of them if they are few."""
    words = list(known)
    near = [w for w in words if w.casefold() == word.casefold()]
    near = near or difflib.get_close_matches(word[:80], words, n=1, cutoff=0.7)
    if near:
        return Text(f"，是否应为 {' 或 '.join(near)}？", f"; did you mean {' or '.join(near)}?")
    if 0 < len(words) <= 20:
        return Text(f"，可选：{'、'.join(words)}", f"; choose from {', '.join(words)}")
    return Text.same("")
