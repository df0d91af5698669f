"""One check or value of a trace as a step of a derivation, with the steps that it uses."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import Literal

from calcbook.calculate.results import Outcome, Summed
from calcbook.calculate.trace import Entry, Fact, Origin, Tracer, Values, Working
from calcbook.formula.tree import Expr, Name, Number, Op, operands_of, owner_of
from calcbook.formula.write import write
from calcbook.messages import Text
from calcbook.messages.verdicts import VERDICT_WORDS
from calcbook.project.model import Input
from calcbook.report.content.arithmetic import sign_of, typed_digits, weighted_sum
from calcbook.report.content.lines import Line, LineWriter, is_constant
from calcbook.report.content.section_lines import SectionWriter
from calcbook.report.derivation.plain import plain, plain_statement
from calcbook.report.derivation.subject import Asked
from calcbook.report.typeset.formulas import Typesetter, symbol
from calcbook.rules.definitions import Formula, Require, Solve
from calcbook.rules.graph import Node, Rule
from calcbook.rules.sections import CrossSection
from calcbook.rules.terms import Term
from calcbook.units.numbers import DIGITS, show, show_ratio

_NO_VALUE = Text("无值", "no value")
_GIVEN = {True: Text("已给出 {}", "{} is given"), False: Text("未给出 {}", "{} is not given")}
_KNOWN = {True: Text("{} 已知", "{} is known"), False: Text("{} 未知", "{} is not known")}
_ANY_CASE = {True: Text("有工况满足 {}", "{} in some case"), False: Text("没有工况满足 {}", "{} in no case")}
_ASKS = {"given": _GIVEN, "known": _KNOWN, "any_case": _ANY_CASE}


@dataclass(frozen=True)
class Key:
    name: str
    action: int | None = None
    """For a value of one of the member's actions, that action's position."""


@dataclass(frozen=True)
class Step:
    label: str
    """Its name, followed by its action's if it has one."""
    title: str
    shown: str
    origin: Origin | Literal["check", "combined"]
    term: Term | None = None
    value: Values | None = None
    place: str = ""
    assumed: bool = False
    clause: str = ""
    workings: tuple[Working, ...] = ()
    branch: tuple[str, ...] = ()
    lines: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()
    reason: str = ""
    """Why there is no value or verdict, where that begins with this step."""
    outside: tuple[str, ...] = ()
    """What breaks the scope of its rule."""
    uses: tuple[Key, ...] = ()


class StepWriter:
    """For one case of a member, or for one of its actions."""

    def __init__(self, asked: Asked, row: int, action: int | None = None) -> None:
        result = asked.result
        self.asked, self.action, self.language = asked, action, asked.language
        self.run = result.loads.run if result.loads and action is not None else result.run
        self.row = row if action is None else action
        self.tracer: Tracer = self.run.tracer(self.row)
        self.writer = LineWriter(self.tracer, self.language)

    def check(self, outcome: Outcome) -> Step:
        check, working, lines = outcome.check, outcome.working, []
        if isinstance(working.body, Require):
            comparison = working.body.comparison
            if outcome.demand is None:
                sides = map(plain, map(Typesetter(self.tracer.graph.terms), comparison.args))
                lines = [f" {sign_of(comparison.op, True)} ".join(sides)]
            else:
                holds = self.tracer.value(comparison)
                lines = [plain_statement(self.writer.arithmetic.compared(comparison, holds, 0, outcome.unit))]
        verdict = VERDICT_WORDS[outcome.verdict][self.language]
        outside, guards = self._outside(check) if outcome.fault else ((), [])
        if check.when and self.tracer.value(check.when) is None:
            guards += operands_of(check.when)
        return Step(
            check.id,
            check.title[self.language],
            verdict if outcome.ratio is None else f"{show_ratio(outcome.ratio)} {verdict}",
            "check",
            clause=self._cite(check.rule, working),
            workings=(working,),
            branch=self._branch([working]),
            lines=tuple(lines),
            notes=tuple(note[self.language] for note in working.notes),
            reason=outcome.reason[self.language] if outcome.reason else "",
            outside=outside,
            uses=self._keys([*_formula_first([working]), *guards]),
        )

    def value(self, name: str) -> Step:
        entry = self.tracer.entry(name)
        given = self.run.batch.input(self.row, name)
        step = Step(
            self._label(name),
            entry.term.title[self.language],
            self._shown(entry),
            entry.origin,
            entry.term,
            entry.value,
            str(given.place) if given else "",
            self.action is None and name in self.asked.result.member.assumed,
        )
        if given and isinstance(given.value, float) and self.run.batch.was_zeroed(self.row, name):
            typed = show(given.value, entry.term.unit)
            step = replace(step, notes=(self.writer.words["negligible_taken"].format(typed),))
        if summed := self._summed(name):
            return self._combined(step, entry.term, summed)
        if entry.step is None:
            owners = entry.operands if entry.origin in ("derived", "input") else ()
            return replace(step, uses=self._keys(owners))
        outside, guards = self._outside(entry.step) if entry.fault and not given else ((), [])
        operands = guards if outside else [*_formula_first(entry.workings), *guards]
        inherited = entry.fault in (self.tracer.entry(other).fault for other in operands if other != name)
        step = replace(
            step,
            clause=self._cite(entry.step.rule, entry.workings[0]) if self._is_worked(entry, given) else "",
            reason=entry.fault.reason[self.language] if entry.fault and not inherited else "",
            outside=outside,
            uses=self._keys(operands, name),
        )
        return step if outside else self._worked(step, entry)

    @staticmethod
    def _is_worked(entry: Entry, given: Input | None) -> bool:
        """A given value owes nothing to its clause, unless that bounds it."""
        return not given or bool(entry.workings[0].bounds)

    def _worked(self, step: Step, entry: Entry) -> Step:
        body, term = entry.workings[0].body, entry.term
        if isinstance(body, CrossSection) and entry.value is not None:
            section = SectionWriter(entry, body, self.writer)
            line = section.outcome(as_before=False)
            lines = [*map(self._titled, section.setup()), *map(plain_statement, line.conditions)]
            lines += map(plain_statement, line.statements)
        elif term.kind.sort == "number":
            line = self.writer.line(entry)
            worked = list(map(plain_statement, line.statements))
            lines = [] if is_constant(entry) else worked or self._unworked(entry)
        else:
            line = Line("", notes=tuple(n[self.language] for own in entry.workings for n in own.notes))
            lines = self._unworked(entry)
        return replace(
            step,
            workings=entry.workings,
            branch=self._branch(entry.workings, term),
            lines=tuple(text for text in dict.fromkeys(lines) if text != f"{term.name} = {step.shown}"),
            notes=tuple(note for note in dict.fromkeys(line.notes) if note != step.reason),
        )

    def _unworked(self, entry: Entry) -> list[str]:
        """The formula alone, of a label or of what has no value. A flag has its facts instead."""
        term, body = entry.term, entry.workings[0].body
        if isinstance(body, Solve):
            return [write(body.equation)]
        if not isinstance(body, Formula) or not operands_of(body.expr) or isinstance(entry.value, bool):
            return []
        typeset = Typesetter(self.tracer.graph.terms)
        return [
            f"{term.name} = {plain(typeset(body.expr)) if term.kind.sort == 'number' else write(body.expr)}"
        ]

    def _titled(self, line: Line) -> str:
        words = self.writer.words
        return (
            line.title
            + words["colon"]
            + words["semicolon"].join([*line.notes, *map(plain_statement, line.statements)])
        )

    def _summed(self, name: str) -> Summed | None:
        loads, given = self.asked.result.loads, self.run.batch.input(self.row, name)
        for case, sums in zip(loads.cases, loads.sums, strict=True) if loads and given else ():
            if case.inputs.get(name) is given:
                return sums[name]
        return None

    def _combined(self, step: Step, term: Term, summed: Summed) -> Step:
        loads = self.asked.result.loads
        assert loads
        return replace(
            step,
            origin="combined",
            place="",
            clause=self._cite(loads.run.batch.graph.rule, Working(eq=summed.eq)),
            lines=(plain_statement((weighted_sum(symbol(term), summed.parts, term.unit),)),),
            uses=tuple(Key(summed.effect, action) for action in summed.actions),
        )

    def _label(self, name: str) -> str:
        if self.action is None:
            return name
        return f"{name} ({self.asked.translate(self.run.batch.case_name(self.row))})"

    def _shown(self, entry: Entry) -> str:
        if entry.value is None:
            return _NO_VALUE[self.language]
        if entry.step and entry.step.sections and not isinstance(entry.value, float):
            return ""
        term, is_typed = entry.term, entry.origin != "derived" and not self._summed(entry.term.name)
        return ", ".join(
            show(value, term.unit, typed_digits(value, term.unit) if is_typed else DIGITS)
            if isinstance(value, float)
            else term.describe(value)[self.language]
            for value in (entry.value if isinstance(entry.value, tuple) else (entry.value,))
        )

    def _keys(self, names: Iterable[str], own: str = "") -> tuple[Key, ...]:
        """What a notation spells out is that notation, to the one who typed it."""

        def typed(name: str) -> str:
            entry, owner = self.tracer.entry(name), owner_of(name)
            is_spelt = entry.origin == "input" or (entry.fault and entry.fault.missing == owner)
            return owner if is_spelt else name

        return tuple(Key(name, self.action) for name in dict.fromkeys(map(typed, names)) if name != own)

    def _cite(self, rule: Rule, working: Working) -> str:
        words = self.writer.words
        parts = (
            rule.edition.cite(working.clause or rule.clause),
            working.eq and words["equation"].format(working.eq),
            working.table and words["table"].format(working.table),
        )
        return words["comma"].join(filter(None, parts))

    def _branch(self, workings: Iterable[Working], term: Term | None = None) -> tuple[str, ...]:
        stated: list[str] = []
        for item, working in enumerate(workings):
            facts = working.facts
            if term and term.kind.sort == "flag" and isinstance(working.body, Formula):
                facts += self.tracer.facts(working.body.expr, item) or ()
            stated += self._stated(facts, item)
        return tuple(dict.fromkeys(stated))

    def _stated(self, facts: Iterable[Fact], item: int = 0) -> Iterator[str]:
        for fact in facts:
            match fact.atom:
                case Op("known", (Name(name),)) if fact.holds or "." in name:
                    # The value itself, or the notation that lacks it, is in the tree.
                    continue
                case Op("known", (Name(name),)) if name not in self.tracer.graph.steps:
                    yield _GIVEN[False][self.language].format(name)
                case Op(op, (about,)) if op in _ASKS:
                    yield _ASKS[op][fact.holds][self.language].format(write(about))
                case Op(op, (left, right)) as atom if op != "in" and self._is_number(left, item):
                    compared = self.writer.arithmetic.compared(atom, fact.holds, item)
                    says_all = compared[1].text == "=" and isinstance(right, Number)
                    yield plain_statement(compared[:1] if says_all else compared)
                case atom:
                    yield from self._named(atom)

    def _is_number(self, expr: Expr, item: int) -> bool:
        return isinstance(self.tracer.value(expr, item), float)

    def _named(self, expr: Expr) -> Iterator[str]:
        return (f"{name} = {self._shown(self.tracer.entry(name))}" for name in operands_of(expr))

    def _outside(self, node: Node) -> tuple[tuple[str, ...], list[str]]:
        """The facts that break a rule's scope, and the names behind them or behind an undecided scope."""
        for condition in node.scope:
            facts = self.tracer.facts(condition.expr)
            if facts is None:
                return (), operands_of(condition.expr)
            if not self.tracer.value(condition.expr):
                names = [name for fact in facts for name in fact.operands]
                return tuple(dict.fromkeys(self._stated(facts))), names
        return (), []


def _formula_first(workings: Iterable[Working]) -> list[str]:
    """What the formulas use comes before what only chose them."""
    workings = list(workings)
    return [name for own in (*(replace(w, facts=()) for w in workings), *workings) for name in own.operands]
