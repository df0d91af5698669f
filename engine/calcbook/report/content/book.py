"""The whole book: its cover, its basis, its chapters, and the rules that they rest on."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Any

from calcbook.calculate.comparison import comparisons
from calcbook.calculate.results import Calculation, MemberResult
from calcbook.calculate.trace import Entry
from calcbook.messages import Language, Text
from calcbook.project.book_settings import Detail
from calcbook.project.cover import ROLES, Cover, Revision
from calcbook.project.look.model import Look
from calcbook.record.difference.compare import difference
from calcbook.record.difference.findings import Issue
from calcbook.record.fingerprint import SHORT, fingerprint
from calcbook.record.history import history_of
from calcbook.record.snapshot import Snapshot
from calcbook.record.volumes import Volume, group_key, volumes_of
from calcbook.report.content.arithmetic import quantity
from calcbook.report.content.changes import Changes, ChangesWriter
from calcbook.report.content.chapter import Chapter, ChapterWriter
from calcbook.report.content.force_mapping import MappingNote, mapping_notes
from calcbook.report.content.marks import Marks, marks_of
from calcbook.report.content.negligible import NeglectNote, neglect_note
from calcbook.report.content.rule_basis import RuleBasis, rule_basis
from calcbook.report.content.summary import SummaryRow, differences, tabulated_row, to_be_worked, worked_row
from calcbook.report.content.validation import ComparisonTable, comparison_table
from calcbook.report.content.wording import Translate, translator, wording
from calcbook.report.typeset.boxes import Symbol
from calcbook.report.typeset.formulas import symbol
from calcbook.report.typeset.spelling import spellings
from calcbook.report.typeset.statements import Statement, Worked
from calcbook.rules.graph import Edition, Graph, Rule
from calcbook.version import SOFTWARE

FIRST_CHAPTER = 3
"""The basis and the summary come before the members."""


@dataclass(frozen=True)
class Basis:
    editions: list[Edition]
    conditions: list[tuple[str, list[str]]]
    """Each class that the design rests on, with the values that members take."""
    materials: list[tuple[str, list[Statement]]]
    legend: list[str]
    not_covered: list[tuple[str, list[str]]]


@dataclass(frozen=True)
class VolumeRow:
    number: str
    members: list[str]
    counts: dict[str, int]
    verdict: str
    fingerprint: str


@dataclass(frozen=True)
class Book:
    language: Language
    cover: Cover
    roles: list[tuple[str, str]]
    history: list[Revision]
    software: str
    fingerprint: str
    verdict: str
    counts: dict[str, int]
    warnings: list[str]
    basis: Basis
    chapters: list[Chapter]
    rules: list[Rule]
    comparisons: list[ComparisonTable]
    symbols: dict[str, Symbol]
    """By their plain spelling, for the symbols that stand in a rule's prose."""
    changes: Changes | None
    marks: Marks
    rule_basis: RuleBasis
    detail: Detail
    summary: list[SummaryRow]
    groups: dict[str, list[SummaryRow]]
    """By the number of a chapter, the other members that it stands for."""
    volume: str
    """Its number, if this book is one of a set."""
    volumes: list[VolumeRow]
    """Only the index of a set has these. Its summary holds just the members that need attention."""
    mappings: list[MappingNote]
    look: Look
    neglect: NeglectNote | None


def compose(
    calculation: Calculation,
    language: Language,
    against: Snapshot | None = None,
    detail: Detail = "full",
    is_index: bool = False,
) -> Book:
    project = calculation.project
    translate = translator(project, language)
    texts: dict[str, Any] = {k: translate(v) for k, v in vars(project.cover).items() if isinstance(v, str)}
    revisions = history_of(project, against.lock.history if against else ())
    history = [replace(revision, note=translate(revision.note)) for revision in revisions]
    fields = {translate(label): translate(text) for label, text in project.cover.fields.items()}
    cover = replace(project.cover, **texts, fields=fields, history=history)
    worked = [] if is_index else to_be_worked(calculation.members, detail)
    chapters = [
        ChapterWriter(result, str(number), language, translate, detail).write()
        for number, result in enumerate(worked, start=FIRST_CHAPTER)
    ]
    rows = _summary(calculation, list(zip(worked, chapters, strict=True)), language, translate)
    reached = [
        (row.chapter.entries, row.chapter.rules) if row.chapter else _reached(result)
        for row, result in zip(rows, calculation.members, strict=True)
    ]
    neglects = dict.fromkeys(member.neglect.graph for member in project.members if member.neglect)
    used = [*(own for _, own in reached), *(list(graph.rules.values()) for graph in neglects)]
    rules = sorted({rule.id: rule for own in used for rule in own}.values(), key=_in_clause_order)
    groups: dict[str, list[SummaryRow]] = {}
    for row in rows:
        if row.worked_in and not row.chapter:
            groups.setdefault(row.worked_in, []).append(row)
    changed = against and difference(Issue.of(against), Issue(calculation))
    return Book(
        language,
        cover,
        [(role, ROLES[role][language] if role in ROLES else translate(role)) for role in cover.roles],
        history,
        SOFTWARE,
        fingerprint(project),
        calculation.verdict,
        _counts(rows),
        [warning.message[language] for warning in project.warnings],
        _basis(calculation, [entries for entries, _ in reached], rules, language),
        chapters,
        rules,
        [comparison_table(comparison, language) for comparison in comparisons(calculation)],
        prose_symbols(dict.fromkeys(result.member.graph for result in calculation.members), language),
        ChangesWriter(changed, language).write() if changed else None,
        marks_of(changed, rows, language, detail) if changed else Marks(),
        rule_basis(project, rules, language),
        detail,
        [row for row in rows if not is_index or row.needs_attention],
        groups,
        project.number if isinstance(project, Volume) else "",
        _volume_rows(calculation, rows, detail) if is_index else [],
        mapping_notes(project, language),
        project.look,
        neglect_note(calculation, language, translate),
    )


def _summary(
    calculation: Calculation,
    worked: list[tuple[MemberResult, Chapter]],
    language: Language,
    translate: Translate,
) -> list[SummaryRow]:
    leaders = {group_key(result.member): (result, chapter) for result, chapter in worked}
    rows = []
    for result in calculation.members:
        leader, chapter = leaders.get(group_key(result.member), (None, None))
        if chapter and leader is result:
            row = worked_row(chapter)
        else:
            row = tabulated_row(result, language, translate)
            if leader and chapter:
                row.worked_in = chapter.number
                row.differences = differences(result.member, leader.member, language)
        row.group = translate(result.member.group)
        rows.append(row)
    return rows


def _reached(result: MemberResult) -> tuple[list[Entry], list[Rule]]:
    """The values and rules behind a member that has no chapter."""
    outcomes = [check.governing for check in result.checks]
    traces = (*(outcome.trace for outcome in outcomes), result.results)
    entries = [entry for trace in traces for entry in trace.entries.values()]
    rules = [result.member.graph.rule, *(outcome.check.rule for outcome in outcomes)]
    rules += (e.step.rule for e in entries if e.step and e.origin == "derived" and e.value is not None)
    return entries, [*rules, *(result.loads.run.batch.graph.rules.values() if result.loads else ())]


def _counts(rows: list[SummaryRow]) -> dict[str, int]:
    return dict(sorted(Counter("compared" if row.is_specimen else row.verdict for row in rows).items()))


def _volume_rows(calculation: Calculation, rows: list[SummaryRow], detail: Detail) -> list[VolumeRow]:
    by_id = {row.id: (row, result) for row, result in zip(rows, calculation.members, strict=True)}
    listed = []
    for volume in volumes_of(calculation.project, detail):
        ids = [member.id for member in volume.members]
        own = [by_id[member_id][0] for member_id in ids]
        for row in own:
            row.volume = volume.number
        verdict = Calculation(volume, [by_id[member_id][1] for member_id in ids]).verdict
        listed.append(VolumeRow(volume.number, ids, _counts(own), verdict, fingerprint(volume)[:SHORT]))
    return listed


def prose_symbols(graphs: Iterable[Graph], language: Language) -> dict[str, Symbol]:
    return spellings((term for graph in graphs for term in graph.terms.values()), language)


def _in_clause_order(rule: Rule) -> tuple[object, ...]:
    clause = [int(part) if part.isdigit() else 999 for part in rule.clause.split(".")]
    return rule.edition.research, not rule.edition.code, rule.edition.standard, clause, rule.id


def _basis(
    calculation: Calculation, reached: list[list[Entry]], rules: list[Rule], language: Language
) -> Basis:
    conditions: dict[str, dict[str, None]] = {}
    materials: dict[str, dict[str, Statement]] = {}
    for entries in reached:
        labels: dict[str, str] = {}
        for entry in entries:
            term, value = entry.term, entry.value
            if term.role == "basis" and isinstance(value, str):
                mark = wording(language)["default_mark"] if entry.origin == "default" else ""
                conditions.setdefault(term.title[language], {})[term.describe(value)[language] + mark] = None
            elif term.role == "material" and isinstance(value, str):
                labels[term.name] = term.describe(value)[language]
            elif term.role == "material" and isinstance(value, float) and entry.workings:
                grades = [labels[name] for name in entry.operands if name in labels]
                if len(grades) == 1 and entry.workings[0].table:
                    worked = Worked(symbol(term), result=quantity(value, term.unit))
                    materials.setdefault(grades[0], {})[term.symbol] = (worked,)
    graphs = list({result.member.type: result.member.graph for result in calculation.members}.values())
    legends = [r.title + Text("：", ". ") + r.legend for r in rules if r.legend and "." not in r.id]
    legends += (rule.legend for rule in rules if rule.legend and "." in rule.id)
    return Basis(
        [edition for edition in dict.fromkeys(rule.edition for rule in rules) if edition.code],
        [(title, list(values)) for title, values in conditions.items()],
        [(grade, [values[key] for key in sorted(values)]) for grade, values in sorted(materials.items())],
        list(dict.fromkeys(legend[language] for legend in legends)),
        [
            (g.rule.title[language], [text[language] for text in g.not_covered])
            for g in graphs
            if g.not_covered
        ],
    )
