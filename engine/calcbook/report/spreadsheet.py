"""A calculation's verdicts as a workbook or a CSV file."""

import math
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from calcbook.calculate.paths import explain
from calcbook.calculate.results import Calculation, MemberResult, Outcome
from calcbook.calculate.warnings import warnings_of
from calcbook.files.output import refuse_input, require_suffix, write_atomically
from calcbook.files.sheets.output import Cell, Row, Sheet, Tone, csv_bytes
from calcbook.files.sheets.xlsx_output import xlsx_bytes
from calcbook.messages import Language, Text
from calcbook.record.fingerprint import SHORT, fingerprint
from calcbook.report.content.wording import translator, wording
from calcbook.units import Unit
from calcbook.version import SOFTWARE

_UNDECIDED = ("not-checked", "out-of-scope")
_TONES: dict[str, Tone] = {"pass": "plain", "fail": "bad", "not-required": "quiet"}
_MEMBER_HEADINGS = (
    *("member", "type", "sheet_group", "verdict", "ratio", "governing", "governing_case"),
    *("sheet_failed", "sheet_undecided", "omitted", "warning", "sheet_note"),
)
_CHECK_HEADINGS = (
    *("member", "type", "sheet_check", "governing_case", "demand", "capacity", "sheet_unit", "ratio"),
    *("verdict", "sheet_clause", "sheet_check_id", "sheet_remarks"),
)


def write_results(calculation: Calculation, path: Path, language: Language) -> None:
    """The suffix of `path` picks the format. A CSV file holds the sheet of checks."""
    require_suffix(path, ".xlsx", ".csv")
    refuse_input(path, calculation.project.sources.paths)
    results = _Results(calculation, language)
    if path.suffix.lower() == ".csv":
        content = csv_bytes(results.with_fingerprint(results.checks()))
    else:
        content = xlsx_bytes([results.members(), results.checks(), results.about()])
    write_atomically(path, content)


class _Labels(NamedTuple):
    """What outcomes share when they take one path through the rules."""

    clause: str
    unit: Unit
    remarks: str


class _Results:
    def __init__(self, calculation: Calculation, language: Language) -> None:
        self.calculation = calculation
        self.language = language
        self.words = wording(language)
        self.translate = translator(calculation.project, language)
        self.fingerprint = fingerprint(calculation.project)

    def members(self) -> Sheet:
        members = self.calculation.members
        return self._sheet(
            "sheet_members", _MEMBER_HEADINGS, map(self._member, members, warnings_of(members))
        )

    def checks(self) -> Sheet:
        members = self.calculation.members
        models = [each.model for each in explain(c.governing for result in members for c in result.checks)]
        shared = {key: self._labels(model) for key, model in {id(model): model for model in models}.items()}
        labels = (shared[id(model)] for model in models)
        rows = (row for result in members for row in self._checks(result, labels))
        return self._sheet("sheet_checks", _CHECK_HEADINGS, rows)

    def with_fingerprint(self, sheet: Sheet) -> Sheet:
        mark = self.fingerprint[:SHORT]
        rows = [((*cells, mark), tone) for cells, tone in sheet.rows]
        return replace(sheet, headings=[*sheet.headings, self.words["fingerprint"]], rows=rows)

    def about(self) -> Sheet:
        words, project = self.words, self.calculation.project
        cover, verdicts = project.cover, Counter(result.verdict for result in self.calculation.members)
        stated = {
            "project_name": self.translate(cover.name),
            "number": cover.number,
            "revision": cover.revision,
            "date": cover.date,
            "software": SOFTWARE,
            "fingerprint": self.fingerprint,
        }
        rows: list[Row] = [((words[key], text), "plain") for key, text in stated.items() if text]
        rows.append(((words["overall"], words[self.calculation.verdict]), _tone(self.calculation.verdict)))
        rows.append(((words["sheet_count"], str(verdicts.total())), "plain"))
        for verdict, count in sorted(verdicts.items()):
            rows.append(((words["sheet_count_of"].format(words[verdict]), str(count)), "plain"))
        if share := project.negligible:
            rows.append(((share.term.title[self.language], share.text), "warning"))
        for warning in project.warnings:
            located = replace(warning, place=replace(warning.place, file=Path(warning.place.file).name))
            rows.append(((words["input_warnings"], located.describe(self.language)), "warning"))
        rows.append(((words["sheet_remarks"], words["sheet_meaning"]), "plain"))
        return replace(self._sheet("sheet_project", ("sheet_item", "sheet_content"), rows), filtered=False)

    def _sheet(self, name: str, headings: tuple[str, ...], rows: Iterable[Row]) -> Sheet:
        ratios = tuple(index for index, key in enumerate(headings) if key == "ratio")
        footer = f"{self.words['fingerprint']} {self.fingerprint[:SHORT]}"
        return Sheet(self.words[name], [self.words[key] for key in headings], list(rows), ratios, footer)

    def _member(self, result: MemberResult, warnings: list[Text]) -> Row:
        member, governing, verdict = result.member, result.governing, result.verdict
        judged = [(check.governing.verdict, self._title(check.governing)) for check in result.checks]
        named = (
            [title for found, title in judged if found == "fail"],
            [title for found, title in judged if found in _UNDECIDED],
            [member.graph.check_title(name)[self.language] for name in member.omitted],
            [warning[self.language] for warning in warnings],
        )
        cells = (
            *self._identity(result),
            self.translate(member.group),
            self.words[verdict],
            _finite(governing.ratio) if governing else None,
            self._title(governing) if governing else None,
            self.translate(governing.case) if governing else None,
            *(self.words["semicolon"].join(texts) for texts in named),
            self.translate(member.note),
        )
        return cells, _tone(verdict)

    def _checks(self, result: MemberResult, labels: Iterator[_Labels]) -> Iterator[Row]:
        identity, member = self._identity(result), result.member
        for check in result.checks:
            outcome, own = check.governing, next(labels)
            demand, capacity, verdict = outcome.demand, outcome.capacity, outcome.verdict
            cells = (
                *identity,
                self._title(outcome),
                self.translate(outcome.case),
                _finite(demand, own.unit.factor),
                _finite(capacity, own.unit.factor),
                "" if demand is None else own.unit.text,
                _finite(outcome.ratio),
                self.words[verdict],
                own.clause,
                check.id,
                own.remarks,
            )
            yield cells, _tone(verdict)
        for name, reason in member.omitted.items():
            title, left_out = member.graph.check_title(name)[self.language], self.words["sheet_left_out"]
            yield (*identity, title, *[None] * 5, left_out, None, name, self.translate(reason)), "warning"

    def _identity(self, result: MemberResult) -> tuple[str, str]:
        return result.member.id, result.member.graph.rule.title[self.language]

    def _title(self, outcome: Outcome) -> str:
        return outcome.check.title[self.language]

    def _labels(self, outcome: Outcome) -> _Labels:
        edition = outcome.check.rule.edition
        texts = filter(None, (outcome.reason, *outcome.trace.warnings, *outcome.cautions))
        remarks = [text[self.language] for text in texts]
        if edition.research:
            remarks.append(self.words["research"])
        unread = dict.fromkeys(rule.edition.code for rule in outcome.rules if rule.edition.unread)
        remarks += map(self.words["unread"].format, unread)
        return _Labels(edition.cite(outcome.clause), outcome.unit, self.words["semicolon"].join(remarks))


def _tone(verdict: str) -> Tone:
    return _TONES.get(verdict, "warning")


def _finite(value: float | None, factor: float = 1.0) -> Cell:
    return value / factor + 0.0 if value is not None and math.isfinite(value) else None
