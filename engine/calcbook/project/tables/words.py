"""The vocabulary of tables, from templates/tables."""

import functools
import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field

from calcbook.files.schema import read_shipped
from calcbook.messages import Invalid, Text
from calcbook.project.inputs import InputReader
from calcbook.rules.terms import Term
from calcbook.units import Dimension, is_unit, read_any_unit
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

    def is_remark(self, text: str) -> bool:
        return plain_characters(text).casefold().startswith(tuple(self.remarks))

    def without_remark_sign(self, text: str) -> str:
        return next(
            (text[len(own) :] for own in self.remarks if text.casefold().startswith(own)), text
        ).strip()

    def key(self, label: str) -> str:
        """What a column is for, other than an input. Notes may be numbered, as in 备注2."""
        stem = re.sub(r"\s*[\d一二三]$", "", label)
        return meaning(label, self.keys) or ("note" if meaning(stem, self.keys) == "note" else "")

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


def find_term(label: str, reader: InputReader, unit: str = "") -> Term | None:
    """The unit tells apart names that differ only in letter case: `B (MM)` is b, and no stiffness."""
    term = reader.find(label) or reader.find(find_titled(label, reader.terms))
    if not is_unit(unit):
        return term
    with suppress(Invalid):
        dimension = read_any_unit(unit).dimension
        if term is None or (term.kind.sort == "number" and term.unit.dimension != dimension):
            spelling = re.sub("[′’]", "'", label).casefold()
            alike = [
                own
                for name, own in reader.terms.items()
                if name.casefold() == spelling and own.kind.sort == "number" and _takes(own, dimension)
            ]
            return alike[0] if len(alike) == 1 else term
    return term


def _takes(term: Term, dimension: Dimension) -> bool:
    return term.unit.dimension in (dimension, term.per and dimension * term.per.unit.dimension)


def may_name_input(label: str) -> bool:
    """Whatever the member type: a usual word, or what looks like a symbol."""
    is_symbol = label.isascii() and (0 < len(label) <= 4 or "_" in label) and not words().key(label)
    return (
        is_symbol
        or label in words().inputs
        or bool(meaning(label, words().inputs))
        or words().key(label) == "type"
    )


def is_force_unit(unit: str) -> bool:
    """Of a force or a moment."""
    try:
        powers = dict(read_any_unit(unit).dimension.items()) if is_unit(unit) else {}
    except Invalid:
        return True  # Such as t or kg, which the reader will ask about.
    return powers.get("[force]") == 1 and powers.get("[length]", 0) in (0, 1)


def force_named(label: str, forces: Mapping[str, Term], unit: str = "") -> str:
    """Empty if the label names none."""
    # A single letter in the other case is another quantity, unless its unit says that it is a force.
    folds = len(label) > 1 or is_force_unit(unit)
    names = (name for name in forces if folds and name.casefold() == label.casefold())
    name = next(names, label)
    name = name if name in forces else find_titled(label, forces)
    return name if name in forces else ""


def is_force(label: str, forces: Mapping[str, Term], unit: str = "") -> bool:
    return bool(force_named(label, forces, unit))
