"""The book's own phrases, from templates/wording."""

import functools
from collections.abc import Callable

from calcbook.files.located import read_yaml
from calcbook.files.resources import shipped_folder
from calcbook.files.schema import decode
from calcbook.messages import Language, Problems, Text
from calcbook.messages.verdicts import VERDICT_WORDS
from calcbook.project.cover import SEALS
from calcbook.project.model import Project

Translate = Callable[[str], str]
"""The project's own words, in the language of the book."""


def translator(project: Project, language: Language) -> Translate:
    known = {} if language == project.language else project.translations

    def translate(text: str) -> str:
        # A force table's case is a combination at a station, such as "地震X+ @7.2 m".
        name, at, station = text.partition(" @")
        return known.get(text, known.get(name, name) + at + station)

    return translate


@functools.cache
def wording(language: Language) -> dict[str, str]:
    problems = Problems()
    phrases = VERDICT_WORDS | SEALS
    for path in sorted((shipped_folder("templates") / "wording").glob("*.yaml")):
        phrases |= decode(read_yaml(path, problems), dict[str, Text], problems) or {}
    problems.stop_if_any()
    return {str(key): text[language] for key, text in phrases.items()}
