"""One rule as one entry of the catalogue."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

from calcbook.formula.tree import Name
from calcbook.messages import Language
from calcbook.report.catalogue.plain import admits, wiring
from calcbook.report.catalogue.statement import Parts, Statement, Variant
from calcbook.report.content.symbolic.definitions import DefinitionWriter, Line
from calcbook.report.content.symbolic.phrases import Phrases, told_apart
from calcbook.report.typeset.boxes import Box, Symbol, Words
from calcbook.report.typeset.formulas import symbol
from calcbook.report.typeset.statements import Worked
from calcbook.rules.graph import Check, Combining, Condition, Rule
from calcbook.rules.linking.reader import read_optional
from calcbook.rules.terms import Term

_MAY_BE_A_WORD = re.compile(r"(?=.*[aeio])[a-z]+", re.IGNORECASE)


@dataclass(frozen=True)
class Item:
    """A row: what it is on the left, and how it is reached on the right."""

    kind: str
    title: str
    lines: list[Line]
    name: str = ""
    remark: str = ""
    override: str = ""


@dataclass(frozen=True)
class Declared:
    name: str
    symbol: Box | None
    title: str
    admits: str


@dataclass(frozen=True)
class Used:
    rule: Rule
    wiring: str
    when: list[Line]


@dataclass(frozen=True)
class Difference:
    variant: Variant
    items: list[Item]


@dataclass(frozen=True)
class Entry:
    statement: Statement
    items: list[Item]
    differences: list[Difference]
    uses: list[Used]
    inputs: list[Declared]
    """Of a member type."""
    names: list[Declared]
    """Those that it mentions and has no step for."""
    symbols: dict[str, Symbol]
    """By their plain spelling, for its prose."""


class EntryWriter:
    def __init__(self, statement: Statement, language: Language) -> None:
        self.statement, self.language = statement, language
        self.graph, self.rule = statement.parts.graph, statement.parts.rule
        self.mentioned = told_apart(statement.terms())
        self.phrases = Phrases(self.graph.terms | self.mentioned, language)
        self.words = self.phrases.words
        self.writer = DefinitionWriter(self.phrases, self.rule.edition.research)

    def entry(self) -> Entry:
        statement, graph = self.statement, self.graph
        own = {step.name for step in statement.parts.steps}
        inputs = [n for n in graph.givable if n not in graph.steps] if statement.is_member_type else []
        return Entry(
            statement,
            [*self._items(statement.parts), *self._further_items()],
            [Difference(v, list(self._items(v.parts))) for v in statement.variants],
            list(self._uses()),
            [self._declared(self.phrases.terms[name], is_input=True) for name in inputs],
            [self._declared(term) for name, term in self.mentioned.items() if name not in {*own, *inputs}],
            self._symbols(),
        )

    def _symbols(self) -> dict[str, Symbol]:
        terms = (*self.mentioned.values(), *self.graph.terms.values())
        symbols = (symbol(term) for term in reversed(terms) if term.kind.sort == "number")
        spelt = {s.base + s.sub + "′" * s.prime: s for s in symbols if s.sub or not s.base.isascii()}
        return {t: s for t, s in spelt.items() if self.language == "zh" or not _MAY_BE_A_WORD.fullmatch(t)}

    def _declared(self, term: Term, is_input: bool = False) -> Declared:
        box = symbol(term) if term.kind.sort == "number" else None
        return Declared(
            term.name, box, term.title[self.language], admits(term, self.language, with_usual=is_input)
        )

    def _uses(self) -> Iterator[Used]:
        for use in self.statement.uses:
            when = read_optional(use.when)
            checks = (Words(self.words["catalogue_its_checks"]),)
            lines = [self.writer.line(1, (*self.writer.when(when), *checks))] if when else []
            yield Used(self.graph.rules[use.rule], wiring(use, self.language), lines)

    def _items(self, parts: Parts) -> Iterator[Item]:
        yield from self._conditions("scope", parts.scope)
        for step in parts.steps:
            term = self.phrases.terms[step.name]
            lines = self.writer.lines(Name(step.name), step.definition)
            title, remark = (
                term.title[self.language],
                admits(term, self.language, with_choices=False, with_usual=False),
            )
            yield Item("step", title, lines, step.name, remark, self._override(step.rule))
        yield from map(self._check, parts.checks)
        yield from self._conditions("warning", parts.warnings)

    def _override(self, rule: Rule) -> str:
        return "" if rule.id == self.rule.id else rule.edition.cite(rule.clause)

    def _conditions(self, kind: str, conditions: Iterable[Condition]) -> Iterator[Item]:
        lines = []
        for condition in conditions:
            text = self.words[f"catalogue_{kind}_text"].format(condition.text[self.language], condition.at)
            lines.append(replace(self.writer.line(0, self.phrases.condition(condition.expr)), notes=(text,)))
        yield from [Item(kind, self.words[f"catalogue_{kind}"], lines)] if lines else []

    def _check(self, check: Check) -> Item:
        words, writer = self.words, self.writer
        lines = [writer.head(0, check.when)] if check.when else []
        lines += writer.lines(None, check.definition, len(lines))
        remarks = [words["catalogue_detailing"]] if check.detailing else []
        remarks += [words["key_forces"] + " " + ", ".join(check.forces)] if check.forces else []
        title, remark = check.title[self.language], words["semicolon"].join(remarks)
        return Item("check", title, lines, check.id, remark, self._override(check.rule))

    def _further_items(self) -> Iterator[Item]:
        graph, writer = self.graph, self.writer
        yield from self._conditions("refusal", self.statement.refusals)
        if self.rule.id != graph.rule.id:
            return
        if graph.split:
            forces = (*writer.when(graph.split.when.expr), Words(", ".join(graph.split.forces)))
            yield Item("split", self.words["catalogue_split"], [writer.line(0, forces)])
        yield from self._combining(graph.combining) if graph.combining else ()

    def _combining(self, combining: Combining) -> Iterator[Item]:
        words, writer = self.words, self.writer
        for key, expr in (("permanent", combining.permanent), ("may_help", combining.may_help)):
            yield Item("sum", words[f"catalogue_{key}"], [writer.line(0, self.phrases.condition(expr))])
        for combination in combining.combinations:
            lines = [writer.head(0, combination.when)] if combination.when else []
            for total in combination.sums:
                factors = (
                    (Words(words[f"catalogue_factor_{part}"]), Worked(self.phrases.value(factor)))
                    for part, factor in total.factors.items()
                )
                forces = ", ".join(f"{force} ← {effect}" for force, effect in total.forces.items())
                line = writer.line(int(bool(combination.when)), *factors)
                lines.append(replace(line, cite=words["equation"].format(total.eq), notes=(forces,)))
            title = words["catalogue_combination"].format(combination.title[self.language])
            yield Item(
                "sum", title, lines, remark=words["catalogue_optional"] if combination.optional else ""
            )
