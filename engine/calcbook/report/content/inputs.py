"""A member's inputs and cases as tables, with where each value came from."""

from collections.abc import Container, Iterable
from dataclasses import dataclass

from calcbook.calculate.trace import Entry
from calcbook.messages import Language
from calcbook.project.case_table import TableCases
from calcbook.project.model import Input, Member
from calcbook.project.notation import Record
from calcbook.report.content.arithmetic import ALL_DIGITS, quantity, shown, typed_digits
from calcbook.report.content.wording import Translate, wording
from calcbook.report.typeset.boxes import Box, Numeral, Words, row
from calcbook.report.typeset.formulas import symbol
from calcbook.report.typeset.statements import Statement, Worked
from calcbook.rules.terms import Term, Value
from calcbook.units.numbers import DIGITS


@dataclass(frozen=True)
class InputRow:
    name: str
    title: str
    value: Statement
    origin: str
    """`input`, `default`, `given` or `assumed`."""


@dataclass(frozen=True)
class Table:
    headings: list[Box]
    rows: list[tuple[str, list[Box | None]]]
    """Each row's name, and its cells."""
    left_out: int = 0


def stated(term: Term, value: Value | Record, language: Language) -> Statement:
    if isinstance(value, float):
        return (Worked(symbol(term), result=quantity(value, term.unit, ALL_DIGITS, term.name)),)
    return (Words(value.text if isinstance(value, Record) else term.describe(value)[language]),)


def input_rows(member: Member, reached: Iterable[Entry], language: Language) -> list[InputRow]:
    """All that the project gives for the member, and each default that the calculation reached."""
    # Not by the files' names, which change when a book is unpacked to be verified.
    own = member.place
    own_first = sorted(member.inputs.values(), key=lambda g: g.place.file != own.file or g.place < own)
    values = [(g.term, g.value, "given" if g.term.name in member.graph.steps else "input") for g in own_first]
    defaults = {entry.term.name: entry.term for entry in reached if entry.origin == "default"}
    values += [(term, term.default, "default") for term in defaults.values() if term.default is not None]
    return [
        InputRow(
            term.name,
            term.title[language],
            stated(term, value, language),
            "assumed" if term.name in member.assumed else origin,
        )
        for term, value, origin in values
        if origin != "default" or term.role != "force"
    ]


def case_table(
    member: Member, language: Language, translate: Translate, only: Container[str] | None = None
) -> Table | None:
    cases = [case for case in member.cases if only is None or case.name in only]
    terms = {name: given.term for case in cases for name, given in case.inputs.items()}
    if not terms:
        return None
    columns = sorted(terms.values(), key=lambda term: (term.role != "force", term.kind.sort != "number"))

    def heading(term: Term) -> Box:
        if term.kind.sort != "number":
            return Words(term.title[language])
        given = wording(language)["given_mark"] if term.name in member.graph.steps else ""
        return row(symbol(term), Words((f" ({term.unit.text})" if term.unit.text else "") + given))

    def cell(given: Input) -> Box:
        term, value = given.term, given.value
        if not isinstance(value, float):
            return Words(value.text if isinstance(value, Record) else term.describe(value)[language])
        # A table's forces may come in other units or with every digit, and six such columns fit no page.
        typed = typed_digits(value, term.unit) if isinstance(member.cases, TableCases) else ALL_DIGITS
        number = shown(value, term.unit, typed if given.text else DIGITS)
        return Numeral(number.mantissa, number.power, name=term.name)

    rows: list[tuple[str, list[Box | None]]] = [
        (
            translate(case.name),
            [cell(case.inputs[t.name]) if t.name in case.inputs else None for t in columns],
        )
        for case in cases
    ]
    return Table(list(map(heading, columns)), rows, len(member.cases) - len(cases))
