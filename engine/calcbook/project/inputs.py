"""Typed keys and values into the inputs of a member type."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from calcbook.files.located import Node, Scalar
from calcbook.files.schema import decode
from calcbook.formula.kinds import Kind
from calcbook.messages import Invalid, Problems, Text, did_you_mean
from calcbook.project.model import AUTO, Input, Inputs
from calcbook.project.notation import Record, read_notation, read_sizes
from calcbook.rules.graph import Graph
from calcbook.rules.terms import Shorthand, Term, Value
from calcbook.units.registry import plain_characters

_PRIMES = str.maketrans("′’‘＇`", "'''''")
LEFT_TO_DESIGN = (AUTO, "自动")
_CUT_AT_COMMA = Text(
    "；在 { } 中逗号会截断数值，数字里请不要用逗号",
    "; inside { } a comma ends the value, so write the number without one",
)


class _Reading(NamedTuple):
    """What a text means under a key, wherever it was typed."""

    term: Term
    value: Value | Record
    text: str
    warning: Text | None = None
    through: str = ""
    """The shorthand that gave it."""


class InputReader:
    admits_bookkeeping = False

    def __init__(
        self, graph: Graph, forces: Mapping[str, Term], problems: Problems, warnings: Problems
    ) -> None:
        self.graph = graph
        self.terms = {**forces, **{name: graph.terms[name] for name in graph.givable}}
        self.problems = problems
        self.warnings = warnings
        self._folded: dict[str, list[Term]] = {}
        for name, term in self.terms.items():
            self._folded.setdefault(name.casefold(), []).append(term)
        for shorthand in {term.shorthand for term in self.terms.values()}:
            if shorthand and shorthand.name not in self.terms:
                self._offer(shorthand)
        # A schedule repeats a few keys and texts in thousands of rows.
        self._readings: dict[tuple[str, str], list[_Reading] | Text] = {}
        self._found: dict[str, Term | None] = {}
        self._unknown: dict[tuple[str, ...], Text] = {}

    def _offer(self, shorthand: Shorthand) -> None:
        """Only to a type that has all its parts, in the glossary's own meaning."""
        if all(part in self.terms and self.terms[part].shorthand == shorthand for part in shorthand.parts):
            term = Term(shorthand.name, shorthand.title, "", Kind("record"), shorthand=shorthand)
            for spelling in (shorthand.name, shorthand.title.zh, *shorthand.also):
                self._folded.setdefault(spelling.casefold(), [term])

    def find(self, key: str) -> Term | None:
        if key not in self._found:
            self._found[key] = self._find(plain_characters(key.translate(_PRIMES)))
        return self._found[key]

    def _find(self, name: str) -> Term | None:
        """Letter case is folded only where no two names collide: `As` is an area and `as` a distance."""
        if name in self.terms:
            return self.terms[name]
        matches = self._folded.get(name.casefold(), [])
        # A single letter in the other case is usually another quantity: `t` is no torque.
        return matches[0] if len(matches) == 1 and len(name) > 1 else None

    def unknown(self, key: str, other_keys: Iterable[str] = ()) -> Text:
        asked = (key, *other_keys)
        if asked not in self._unknown:
            kind = self.graph.rule.id
            shorthands = (terms[0].name for terms in self._folded.values() if _is_shorthand(terms[0]))
            known = dict.fromkeys([*self.terms, *shorthands, *asked[1:]])
            hint = _CUT_AT_COMMA if key[:1].isdigit() else did_you_mean(key, known)
            self._unknown[asked] = Text(f"{kind} 没有输入项 {key}", f"{kind} has no input {key}") + hint
        return self._unknown[asked]

    def read(self, entries: Iterable[tuple[Scalar, Node]], other_keys: Iterable[str] = ()) -> Inputs:
        inputs: Inputs = {}
        firsts: dict[str, _Reading] = {}
        for key, node in entries:
            term = self.find(key)
            if term is None:
                self.problems.add(key.place, self.unknown(key, other_keys))
            elif (text := decode(node, Scalar, self.problems, key)) is not None:
                for reading in self._readings_of(key, term, text):
                    name = reading.term.name
                    if name not in inputs:
                        firsts[name] = reading
                        inputs[name] = Input(reading.term, reading.value, reading.text, text.place)
                    elif clash := _clash(firsts[name], inputs[name].place.line, reading):
                        self.problems.add(text.place, _about(key, clash))
                    if reading.warning:
                        self.warnings.add(text.place, reading.warning)
        return inputs

    def can_read(self, term: Term, text: str) -> bool:
        try:
            return bool(self._expand(term, text))
        except Invalid:
            return False

    def _readings_of(self, key: str, term: Term, text: Scalar) -> list[_Reading]:
        readings = self._readings.get((term.name, text))
        if readings is None:
            try:
                readings = self._expand(term, str(text))
            except Invalid as error:
                readings = error.message
            self._readings[term.name, text] = readings
        if isinstance(readings, Text):
            self.problems.add(text.place, _about(key, readings))
            return []
        return readings

    def _expand(self, term: Term, text: str) -> list[_Reading]:
        if not (term.shorthand and _is_shorthand(term)):
            return [self._reading(term, text)]
        parts = [self.terms[name] for name in term.shorthand.parts]
        sizes = read_sizes(text, term.shorthand.parts, parts[0].unit.text)
        return [reading._replace(through=term.name) for reading in map(self._reading, parts, sizes)]

    def _reading(self, term: Term, text: str) -> _Reading:
        if not self.admits_bookkeeping and self.graph.is_bookkeeping(term.name):
            raise Invalid(
                "由规则根据其他输入确定，不能直接给出", "the rules work this out; it cannot be given"
            )
        if plain_characters(text).casefold() in LEFT_TO_DESIGN:
            return _Reading(term, AUTO, text)
        value: Value | Record = self._record(term, text) if term.notation else term.read(text)
        warning = None
        if term.usual and isinstance(value, float) and value and not term.usual.holds(abs(value)):
            usual = term.usual.describe(term.unit)
            warning = Text(
                f"{term.name} = {text} 超出常见范围（{usual.zh}），请核对数值和单位",
                f"{term.name} = {text} is outside the usual {usual.en}; check the number and its unit",
            )
        if term.opposite_of and isinstance(value, float):
            return _Reading(self.terms[term.opposite_of], 0.0 - value, text, warning)
        return _Reading(term, value, text, warning)

    def _record(self, term: Term, text: str) -> Record:
        record = read_notation(term.notation, text)
        for name, value in record.fields.items():
            field = self.graph.terms[f"{term.name}.{name}"]
            for item in value if isinstance(value, tuple) else [value]:
                if isinstance(item, float):
                    field.admit(item, text)
        return record


def _is_shorthand(term: Term) -> bool:
    return term.shorthand is not None and term.shorthand.name == term.name


def _about(key: str, message: Text) -> Text:
    return Text(f"{key}：", f"{key}: ") + message


def _clash(first: _Reading, line: int, second: _Reading) -> Text | None:
    """A size may be typed beside its shorthand, if the two agree."""
    name = first.term.name
    if first.through == second.through:
        return Text(f"第 {line} 行已给出 {name}", f"line {line} already gives {name}")
    if first.value == second.value:
        return None
    source = first.through or name
    return Text(
        f"{name} = {second.text} 与第 {line} 行 {source} 给出的 {first.text} 矛盾",
        f"{name} = {second.text} contradicts the {first.text} that {source} gives in line {line}",
    )
