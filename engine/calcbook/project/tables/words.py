"""The vocabulary of tables, from templates/tables."""

import functools
import re
from collections.abc import Mapping
from dataclasses import dataclass, field

from calcbook.files.schema import read_shipped
from calcbook.messages import Invalid, Text
from calcbook.project.inputs import InputReader
from calcbook.rules.terms import Term
from calcbook.units.registry import plain_characters

_TITLE_AND_NAME = re.compile(r"(.*?[^\x00-\x7f]|.* )\s*([A-Za-z][A-Za-z0-9_'′’]*)")


@functools.lru_cache(maxsize=4096)
def folded(text: str) -> str:
    return re.sub(r"[\s_-]", "", plain_characters(text).casefold())


@dataclass(frozen=True)
class CombinationKind:
    title: Text
    flag: str = ""
    forces: dict[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Words:
    keys: dict[str, list[str]]
    inputs: dict[str, list[str]]
    types: dict[str, list[str]]
    blanks: list[str]
    dittos: list[str]
    not_units: list[str]
    remarks: list[str]
    stations: dict[str, str]
    steps: dict[str, list[str]]
    kinds: dict[str, CombinationKind]
    ends: dict[str, list[str]]
    unsigned: list[str]

    def is_blank(self, text: str) -> bool:
        return not text or text in self.blanks

    def is_ditto(self, text: str) -> bool:
        return folded(text) in self.dittos or not any(map(str.isalnum, text))


@functools.cache
def words() -> Words:
    return read_shipped("tables/words.yaml", Words)


def meaning(label: str, aliases: Mapping[str, list[str]]) -> str:
    return next((str(name) for name, others in aliases.items() if folded(label) in map(folded, others)), "")


def find_titled(label: str, terms: Mapping[str, Term]) -> str:
    """The name that a header gives by an alias or a title, alone or before the name, as in 弯矩 M."""
    if alias := meaning(label, words().inputs):
        return alias
    names = [
        name
        for name, term in terms.items()
        if folded(label) in (folded(term.title.zh), folded(term.title.en))
        or ("_" in name and folded(label) == folded(name) and " " in label)
    ]
    if len(names) > 1:
        raise Invalid(
            f"“{label}”可指 {'、'.join(names)}，请在表头写明名称",
            f'"{label}" may mean {" or ".join(names)}; head the column with the name',
        )
    if not names and (both := _TITLE_AND_NAME.fullmatch(label)):
        title, name = both[1].strip(), re.sub("[′’]", "'", both[2])
        if name in terms and (
            folded(title) == folded(terms[name].title.zh) or find_titled(title, terms) == name
        ):
            return name
    return names[0] if names else ""


def find_term(label: str, reader: InputReader) -> Term | None:
    return reader.find(label) or reader.find(find_titled(label, reader.terms))


def is_force(label: str, forces: Mapping[str, Term]) -> bool:
    names = (name for name in forces if len(name) > 1 and name.casefold() == label.casefold())
    return next(names, label) in forces or find_titled(label, forces) in forces
