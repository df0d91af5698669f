"""Names, values and conditions as boxes, with no numbers put in."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import replace

from calcbook.formula.operations import OPERATIONS
from calcbook.formula.tree import Expr, Label, Name, Op
from calcbook.messages import Language, Text
from calcbook.report.content.wording import wording
from calcbook.report.typeset.boxes import Box, Sign, Words, row, width
from calcbook.report.typeset.formulas import Typesetter
from calcbook.report.typeset.statements import Statement, Worked, chunks
from calcbook.rules.terms import Term, marked, symbol_of

_SIGNS = {"<=": "≤", ">=": "≥", "<": "<", ">": ">", "==": "=", "!=": "≠"}
_CONDITIONS = ("order", "equality", "logic", "presence")
_LONGEST_PIECE = 26.0
_READS_AS_A_CONDITION = re.compile(r"[<>≤≥=且或]| (and|or) ")
_TURNED = {">=": "<=", ">": "<"}


def told_apart(terms: Mapping[str, Term]) -> dict[str, Term]:
    """In a book the numbers tell two names with one symbol apart. Here only the symbols can."""

    def shared(terms: Mapping[str, Term]) -> list[Term]:
        numbers = [term for term in terms.values() if term.kind.sort == "number"]
        counts = Counter(term.symbol for term in numbers)
        return [term for term in numbers if counts[term.symbol] > 1]

    found = dict(terms)
    worded = [term for term in terms.values() if term.kind.sort != "number" and "." not in term.name]
    for term in worded:
        titles = [other.title for other in worded if other is not term]
        if any(title.zh == term.title.zh or title.en == term.title.en for title in titles):
            found[term.name] = replace(term, title=term.title + Text.same(f" ({term.name})"))
    for term in shared(found):
        owner, _, field = term.name.partition(".")
        mark = owner.removesuffix("_bars").replace("_", ",")
        found[term.name] = replace(term, symbol=marked(term.symbol, mark) if field else symbol_of(term.name))
    return found | {term.name: replace(term, symbol=term.name.replace("_", "-")) for term in shared(found)}


class Phrases:
    def __init__(self, terms: Mapping[str, Term], language: Language) -> None:
        self.terms, self.language = terms, language
        self.words = wording(language)
        self.number = Typesetter(terms)

    def sort(self, expr: Expr) -> str:
        """Not by `kind_of`, which would refuse the units of an empirical formula."""
        if isinstance(expr, Op):
            return "flag" if OPERATIONS[expr.op].family in _CONDITIONS else "number"
        if isinstance(expr, Name):
            return self.terms[expr.name].kind.sort
        return "label" if isinstance(expr, Label) else "number"

    def value(self, expr: Expr, of: Expr | None = None) -> Box:
        """A label is one of the choices of the name `of`."""
        if isinstance(expr, Label):
            term = self.terms[of.name] if isinstance(of, Name) else None
            text = term.describe(expr.label)[self.language] if term else expr.label
            return Words(
                self.words["catalogue_named"].format(text) if _READS_AS_A_CONDITION.search(text) else text
            )
        if self.sort(expr) == "number":
            return self.number(expr)
        if isinstance(expr, Name):
            term = self.terms[expr.name]
            owner, _, field = expr.name.partition(".")
            whose = self.terms[owner].title[self.language] + " · " if field else ""
            return Words(self.words["catalogue_named"].format(whose + term.title[self.language]))
        return row(*chunks(self.condition(expr)))

    def condition(self, expr: Expr) -> Statement:
        return tuple(self._condition(expr))

    def _condition(self, expr: Expr) -> Iterator[Worked | Sign | Words]:
        match expr:
            case Op("and", (Op(">" | ">=" as low, (key, start)), Op("<" | "<=" as high, (same, end)))) if (
                key == same
            ):
                yield from self._condition(Op(_TURNED[low], (start, key)))
                yield from (Sign(_SIGNS[high]), Worked(self.value(end)))
            case Op("and" | "or" as op, (left, right)):
                yield from self._operand(left, op)
                yield Sign(self.words[f"catalogue_{op}"])
                yield from self._operand(right, op)
            case Op("not", (Op("given" | "known" as op, (name,)),)):
                yield from self._presence(f"not_{op}", name)
            case Op("given" | "known" as op, (name,)):
                yield from self._presence(op, name)
            case Op("not" | "any_case" as op, (inner,)):
                yield Words(self.words[f"catalogue_{op}"])
                is_bare = op == "not" and isinstance(inner, Name)
                yield from self._condition(inner) if is_bare else self._bracketed(inner)
            case Op("in", (key, only)):
                yield from self._condition(Op("==", (key, only)))
            case Op("in", (key, *options)):
                listed = [item for option in options for item in (Sign(","), Worked(self.value(option, key)))]
                yield from (Worked(self.value(key)), Sign("∈"), Words("{"), *listed[1:], Words("}"))
            case Op(op, (left, right)) if op in _SIGNS:
                yield from (*self._side(left, right), Sign(_SIGNS[op]), *self._side(right, left))
            case Op(constant, ()):
                yield Words(self.words[f"catalogue_{constant}"])
            case _:
                yield Worked(self.value(expr))

    def _side(self, expr: Expr, other: Expr) -> Statement:
        is_compound = isinstance(expr, Op) and self.sort(expr) == "flag"
        return self._bracketed(expr) if is_compound else (Worked(self.value(expr, other)),)

    def _operand(self, expr: Expr, within: str) -> Statement:
        """No reader should need to know that `and` binds tighter than `or`."""
        if isinstance(expr, Op) and expr.op in ("and", "or"):
            return self.condition(expr) if expr.op == within else self._bracketed(expr)
        whole = self.condition(expr)
        # As one piece, so that a line breaks between conditions and not within one.
        piece = row(*chunks(whole))
        return (Worked(piece),) if width(piece) < _LONGEST_PIECE else whole

    def _bracketed(self, expr: Expr) -> Statement:
        return Words("("), *self._condition(expr), Words(")")

    def _presence(self, key: str, name: Expr) -> Statement:
        before, _, after = self.words[f"catalogue_{key}"].partition("{}")
        return Words(before), Worked(self.value(name)), Words(after)
