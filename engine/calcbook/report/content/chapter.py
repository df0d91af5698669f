"""The chapter of one member: its inputs, and each check worked for its governing case."""

from collections.abc import Hashable, Iterator
from dataclasses import dataclass, field, replace
from typing import TypeVar

from calcbook.calculate.results import CheckResult, MemberResult, Outcome
from calcbook.calculate.sweep import sweep
from calcbook.calculate.trace import Entry, Trace, Tracer
from calcbook.messages import Language
from calcbook.project.book_settings import Detail
from calcbook.report.content.arithmetic import quantity
from calcbook.report.content.charts import Chart, plot_chart
from calcbook.report.content.drawing import Drawing, draw
from calcbook.report.content.inputs import InputRow, Table, case_table, input_rows
from calcbook.report.content.lines import (
    Line,
    LineWriter,
    is_constant,
    is_worth_a_line,
    merged,
    without_repeats,
)
from calcbook.report.content.loads import load_lines, with_combined_names
from calcbook.report.content.negligible import DroppedRow, dropped_rows
from calcbook.report.content.outcomes import MOST_CASES, Judged, is_open, judged, omitted_checks, worst_few
from calcbook.report.content.section_lines import SectionWriter
from calcbook.report.content.wording import Translate, wording
from calcbook.report.typeset.boxes import Words
from calcbook.report.typeset.formulas import symbol
from calcbook.report.typeset.statements import Statement, Worked
from calcbook.rules.definitions import Verdict
from calcbook.rules.graph import Rule
from calcbook.rules.sections import CrossSection

T = TypeVar("T", bound=Hashable)


@dataclass
class Block:
    """The working of one check, or of the member's own results."""

    id: str
    carried: list[Statement] = field(default_factory=list)
    """Values that an earlier section worked out."""
    methods: list[Rule] = field(default_factory=list)
    """The methods from papers that this block is the first to use."""
    lines: list[Line] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    conclusion: Line | None = None
    judged: Judged | None = None
    cases: list[Judged] = field(default_factory=list)
    more_cases: str = ""


@dataclass
class Section:
    number: str
    title: str
    case: str = ""
    blocks: list[Block] = field(default_factory=list)
    listed: list[Judged] = field(default_factory=list)
    """Checks that pass or are not required, and are not worked."""
    warnings: list[str] = field(default_factory=list)


@dataclass
class Chapter:
    number: str
    id: str
    title: str
    note: str
    verdict: str
    governing: Judged | None
    omitted: list[tuple[str, str]]
    drawing: Drawing | None
    caption: str
    inputs: list[InputRow]
    cases: Table | None
    dropped: list[DroppedRow]
    materials: dict[str, list[Line]]
    """The values that each grade gives."""
    constants: list[Line]
    sections: list[Section]
    charts: list[Chart]
    is_specimen: bool
    entries: list[Entry]
    rules: list[Rule]
    traced: list[tuple[object, Outcome | Tracer]] = field(default_factory=list, repr=False, compare=False)
    """Parts of the chapter, each with the outcome that it states or the case that it is worked in."""

    @property
    def cautions(self) -> list[str]:
        outcomes = [block.judged for section in self.sections for block in section.blocks if block.judged]
        outcomes += (outcome for section in self.sections for outcome in section.listed)
        return list(dict.fromkeys(caution for outcome in outcomes for caution in outcome.cautions))


class ChapterWriter:
    def __init__(
        self,
        result: MemberResult,
        number: str,
        language: Language,
        translate: Translate,
        detail: Detail = "full",
    ) -> None:
        self.detail = detail
        self.translate = with_combined_names(result.loads, language, translate) if result.loads else translate
        self.result = result
        self.number = number
        self.language = language
        self.words = wording(language)
        self.sections: list[Section] = []
        self.materials: dict[str, list[Line]] = {}
        self.constants: list[Line] = []
        self.entries: list[Entry] = []
        self.rules = {result.member.type: result.member.graph.rule}
        self.traced: list[tuple[object, Outcome | Tracer]] = []
        self._placed: dict[Hashable, Section | None] = {}
        self._identities: dict[tuple[int, str], int] = {}
        self._said: set[Hashable] = set()
        self._section_setup: list[Line] = []
        self._named_cases: set[str] = set()

    def write(self) -> Chapter:
        result, member, language = self.result, self.result.member, self.language
        if loads := result.loads:
            self._open(self.words["loads"].format(loads.run.batch.graph.rule.edition.code))
            self.sections[-1].blocks.append(
                Block("loads", lines=list(load_lines(loads, language, self.translate)))
            )
            self.rules |= loads.run.batch.graph.rules
        governing = result.governing
        worked = [
            c
            for c in result.checks
            if self.detail == "full" or c.governing is governing or is_open(c.governing)
        ]
        main = [check for check in worked if not _is_brief(check)]
        for check in main:
            outcome = check.governing
            self._open(outcome.check.title[language], self.translate(outcome.case) if _varies(check) else "")
            self._check(check)
        if result.results.entries and (self.detail == "full" or not main or member.compared):
            self._open(self.words["other_results" if main else "results"])
            self._named_cases.add(result.run.batch.cases[result.results_row].name)
            self._work(
                Block("results"), result.results, result.run.tracer(result.results_row), result.reported
            )
            if not self.sections[-1].blocks[0].lines:
                self.sections.pop()
        if detailing := [check for check in worked if _is_brief(check)]:
            self._open(self.words["detailing"])
            for check in detailing:
                self._check(check)
        if listed := [check for check in result.checks if not any(check is other for other in worked)]:
            self._list(listed)
        return Chapter(
            self.number,
            member.id,
            member.graph.rule.title[language],
            self.translate(member.note),
            result.verdict,
            judged(governing, language, self.translate) if governing else None,
            omitted_checks(member, language, self.translate),
            draw(result.run.tracer(result.rows[0]), language),
            member.graph.caption[language] if member.graph.caption else self.words["section_drawing"],
            input_rows(member, self.entries, language),
            case_table(
                member,
                language,
                self.translate,
                self._named_cases if len(member.cases) > MOST_CASES else None,
            ),
            dropped_rows(result.dropped, language, self.translate),
            self.materials,
            self.constants,
            self.sections,
            list(self._charts()),
            bool(member.compared) and not result.checks,
            self.entries,
            list(self.rules.values()),
            self.traced,
        )

    def _charts(self) -> Iterator[Chart]:
        graph = self.result.member.graph
        for plot in graph.plots:
            if curves := sweep(plot, self.result):
                named = replace(curves, points=[(self.translate(name), x, y) for name, x, y in curves.points])
                ys = [graph.terms[name] for name in plot.y]
                yield plot_chart(
                    plot.title[self.language], named, graph.terms[plot.x], ys, self.words["load_points"]
                )

    def _open(self, title: str, case: str = "") -> None:
        # The inputs come first in every chapter.
        self.sections.append(Section(f"{self.number}.{len(self.sections) + 2}", title, case))

    def _list(self, checks: list[CheckResult]) -> None:
        self._open(self.words["other_checks"])
        section = self.sections[-1]
        for check in checks:
            outcome = check.governing
            row = judged(outcome, self.language, self.translate)
            section.listed.append(row if _varies(check) else replace(row, case=""))
            self.traced.append((section.listed[-1], outcome))
            section.warnings += self._unsaid([warning[self.language] for warning in outcome.trace.warnings])
            self._named_cases.add(outcome.case)
            self.entries += outcome.trace.entries.values()
            self.rules |= {rule.id: rule for rule in (outcome.check.rule, *outcome.rules)}

    def _check(self, check: CheckResult) -> None:
        outcome = check.governing
        tracer, working = outcome.run.tracer(outcome.row), outcome.working
        block = Block(check.id, judged=judged(outcome, self.language, self.translate))
        self.rules[outcome.check.rule.id] = outcome.check.rule
        self._work(block, outcome.trace, tracer, () if outcome.check.detailing else tuple(working.operands))
        block.conclusion = LineWriter(tracer, self.language).conclusion(outcome)
        self.traced.append((block, outcome))
        self._named_cases.add(outcome.case)
        if not _varies(check) and block.judged:
            block.judged = replace(block.judged, case="")
        elif not _is_brief(check) and len(others := check.outcomes) > 1:
            shown, block.more_cases = worst_few(others, self.language)
            block.cases = [judged(o, self.language, self.translate, with_cautions=False) for o in shown]
            self.traced += zip(block.cases, shown, strict=True)
            self._named_cases.update(other.case for other in shown)

    def _work(self, block: Block, trace: Trace, tracer: Tracer, needed: tuple[str, ...]) -> None:
        section = self.sections[-1]
        section.blocks.append(block)
        self.traced.append((block, tracer))
        writer = LineWriter(tracer, self.language)
        used = list(needed)
        for name, entry in trace.entries.items():
            identity = self._identity(name, tracer)
            if identity in self._placed:
                continue
            self.entries.append(entry)
            self._placed[identity] = None
            if entry.step is None and entry.origin == "derived":
                # A field of a section is printed with its section.
                self._placed[identity] = self._placed.get(self._identity(entry.operands[0], tracer))
            if entry.step is None or not is_worth_a_line(entry):
                continue
            self.rules[entry.step.rule.id] = entry.step.rule
            if isinstance(body := entry.workings[0].body, CrossSection):
                block.lines += self._section_lines(SectionWriter(entry, body, writer))
                self._placed[identity] = section
                used += entry.operands
                continue
            line = writer.line(entry)
            if self._is_parameter(entry, tracer):
                self._list_parameter(entry, line, tracer)
            elif (
                entry.term.role != "minor"
                or entry.term.kind.sort == "number"
                or _is_telling(entry, line, tracer)
            ):
                if block.lines and (both := merged(block.lines[-1], line, entry)):
                    block.lines[-1] = both
                else:
                    block.lines.append(line)
                self._placed[identity] = section
                used += entry.operands
        block.lines = without_repeats(block.lines)
        block.carried = list(self._carried(used, tracer))
        scope = writer.conditions(fact for _, facts in trace.scope for fact in facts)
        if scope := self._unsaid([statement for statement in scope if len(statement) > 1]):
            block.lines.insert(0, Line(self.words["scope"], statements=tuple(scope)))
        block.methods = self._unsaid(
            [r for r in self.rules.values() if r.edition.research and (r.tested or r.evidence or r.caution)]
        )
        block.warnings = self._unsaid([warning[self.language] for warning in trace.warnings])

    def _section_lines(self, writer: SectionWriter) -> list[Line]:
        setup = list(writer.setup())
        new = [line for line in setup if line not in self._section_setup]
        self._section_setup = setup
        heading = [Line(self.words["section_setup"], is_heading=True)] if new else []
        return [*heading, *new, writer.outcome(as_before=new != setup)]

    def _list_parameter(self, entry: Entry, line: Line, tracer: Tracer) -> None:
        grades = [key for key in map(tracer.entry, entry.operands) if key.term.role == "material"]
        if entry.term.role == "minor" or (entry.term.role == "material" and isinstance(entry.value, str)):
            return
        listed = self.constants
        if entry.term.role == "material" and len(grades) == 1 and isinstance(grades[0].value, str):
            grade = grades[0].term
            heading = f"{grade.title[self.language]} {grade.describe(grades[0].value)[self.language]}"
            listed = self.materials.setdefault(heading, [])
        if line not in listed:
            listed.append(line)
            self.traced.append((line, tracer))

    def _unsaid(self, things: list[T]) -> list[T]:
        new = [thing for thing in dict.fromkeys(things) if thing not in self._said]
        self._said.update(new)
        return new

    def _identity(self, name: str, tracer: Tracer) -> int:
        """The same in two cases if the value and all its working are, so that it is printed once."""
        key = (id(tracer), name)
        if key not in self._identities:
            entry = tracer.entry(name)
            # A root's equation leads back to it; by then it is known by its value alone.
            self._identities[key] = hash((name, entry.value))
            operands = [tracer.entry(operand) for operand in entry.operands]
            # What decided a label or flag matters only on that step's own line.
            behind = tuple(
                self._identity(o.term.name, tracer) if o.term.kind.sort == "number" else o.value
                for o in operands
            )
            self._identities[key] = hash((name, repr(entry.value), entry.origin, behind))
        return self._identities[key]

    @staticmethod
    def _is_parameter(entry: Entry, tracer: Tracer) -> bool:
        """A value that grades and classes alone decide. These are listed together, before the checks."""
        keys = [tracer.entry(name) for name in entry.operands]
        if any(key.step is None and key.origin == "derived" for key in keys):
            return False
        return (
            entry.value is not None
            and is_constant(entry)
            and all(k.term.kind.sort != "number" and (k.step is None or k.term.role) for k in keys)
        )

    def _carried(self, names: list[str], tracer: Tracer) -> Iterator[Statement]:
        by_section: dict[str, list[Worked]] = {}
        for name in dict.fromkeys(names):
            entry, section = tracer.entry(name), self._placed.get(self._identity(name, tracer))
            if section and section is not self.sections[-1] and isinstance(entry.value, float):
                value = quantity(entry.value, entry.term.unit, name=name)
                by_section.setdefault(section.number, []).append(Worked(symbol(entry.term), result=value))
        for number, (*others, last) in by_section.items():
            yield from ((worked,) for worked in others)
            yield last, Words(self.words["see"].format(number))


def _is_brief(check: CheckResult) -> bool:
    """These share the chapter's last section."""
    return check.governing.check.detailing or check.governing.verdict == Verdict.NOT_REQUIRED


def _varies(check: CheckResult) -> bool:
    """Whether it matters which case is named."""
    if check.governing.check.forces:
        return True
    outcomes = check.outcomes
    differ = len({(outcome.verdict, outcome.demand, outcome.capacity) for outcome in outcomes}) > 1
    return differ or len(outcomes) < len(check.rows)


def _is_telling(entry: Entry, line: Line, tracer: Tracer) -> bool:
    """Whether a minor flag or label rests on numbers that a material's grade does not make plain."""
    items = (item for statement in (*line.conditions, *line.statements) for item in statement)
    of_grades = all(tracer.entry(name).term.role == "material" for name in entry.operands)
    return not of_grades and any(isinstance(item, Worked) for item in items)
