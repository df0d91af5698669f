"""The verdict table."""

from collections import Counter
from collections.abc import Iterator
from functools import cache

from calcbook.calculate.paths import explain
from calcbook.calculate.results import Calculation, MemberResult, Outcome
from calcbook.calculate.verdicts.unused import UNUSED_TITLE
from calcbook.calculate.warnings import warnings_of
from calcbook.cli.long_table import print_long_table
from calcbook.cli.negligible import print_dropped
from calcbook.cli.terminal import Row, print_table
from calcbook.messages import Language, Text, printable
from calcbook.messages.verdicts import VERDICT_WORDS
from calcbook.rules.definitions import Require
from calcbook.rules.graph import Graph
from calcbook.units import NO_UNIT, Unit
from calcbook.units.numbers import show, show_ratio

_HEADINGS = (
    Text("构件", "Member"),
    Text("验算项", "Check"),
    Text("工况", "Case"),
    Text("效应", "Demand"),
    Text("抗力或限值", "Capacity"),
    Text("比值", "Ratio"),
    Text("结论", "Verdict"),
    Text("说明", "Reason"),
)
_STYLES = {"fail": "bold red", "not-checked": "yellow", "out-of-scope": "yellow", "not-required": "dim"}
_OMITTED = Text("已略去", "Omitted")
_ALSO = Text("另未通过：", "also not passed: ")
_LEFT_OUT = Text("已略去：", "omitted: ")

MOST_IN_FULL = 50
"""A project with more members gets one row for each."""


def print_verdicts(calculation: Calculation) -> None:
    if len(calculation.members) > MOST_IN_FULL:
        _print_by_member(calculation)
    else:
        _print_by_check(calculation)
    print_dropped(calculation)
    print(f"\n{summary(calculation)}")


def _print_by_check(calculation: Calculation) -> None:
    language = calculation.project.language
    rows = [row for member in calculation.members for row in _rows(member, language)]
    print_table([heading[language] for heading in _HEADINGS], rows, numeric=(3, 4, 5))
    for result in calculation.members:
        of_checks = (w for check in result.checks for w in check.governing.trace.warnings)
        for warning in dict.fromkeys([*result.load_warnings, *of_checks]):
            print(printable(f"! {result.member.id}: {warning[language]}"))


def _print_by_member(calculation: Calculation) -> None:
    """The worst members come first. A warning is spelt out once, below the table."""
    language = calculation.project.language
    results = sorted(calculation.members, key=_urgency)
    outcomes = [result.governing for result in results]
    traced = [outcome for outcome in outcomes if outcome and outcome.fault and outcome.fault.missing]
    reasons = {id(o): explained.model.reason for o, explained in zip(traced, explain(traced), strict=True)}
    units = _Units()
    marks: dict[Text, str] = {}
    rows = []
    for result, outcome, warnings in zip(results, outcomes, warnings_of(results), strict=True):
        member, remarks = result.member, []
        cells, verdict = [""] * 5, VERDICT_WORDS[result.verdict]
        if outcome:
            cells = _cells(outcome, units.of(outcome), language)
            if reason := reasons.get(id(outcome)) or outcome.reason:
                remarks.append(reason[language])
        if others := [name for name in result.unmet if outcome and name != outcome.check.id]:
            remarks.append(_ALSO[language] + _names(member.graph, tuple(others), language))
        if member.omitted:
            remarks.append(_LEFT_OUT[language] + _names(member.graph, tuple(member.omitted), language))
        remarks += (marks.setdefault(warning, f"!{len(marks) + 1}") for warning in warnings)
        style = _STYLES.get(outcome.verdict if outcome else "", "")
        rows.append(([member.id, *cells, verdict[language], "  ".join(remarks)], style))
    print_long_table([heading[language] for heading in _HEADINGS], rows, numeric=(3, 4, 5))
    for warning, mark in marks.items():
        print(printable(f"{mark} {warning[language]}"))


def _urgency(result: MemberResult) -> tuple[int, float]:
    ratio = result.governing.ratio if result.governing else None
    return ("fail", "incomplete", "pass").index(result.verdict), -(ratio or 0.0)


@cache
def _names(graph: Graph, ids: tuple[str, ...], language: Language) -> str:
    known = graph.check_ids
    titles = (Text(graph.check_title(name).zh if name in known else UNUSED_TITLE.zh, name) for name in ids)
    return Text.listed(titles)[language]


class _Units:
    """Most checks compare in one unit on every path, and so need no trace."""

    def __init__(self) -> None:
        self._possible: dict[int, list[Unit]] = {}

    def of(self, outcome: Outcome) -> Unit:
        check, graph = outcome.check, outcome.run.batch.graph
        if outcome.demand is None and outcome.capacity is None:
            return NO_UNIT
        if id(check) not in self._possible:
            bodies = (part.body for part in check.definition.parts())
            units = (
                graph.unit_of(body.capacity, body.demand) for body in bodies if isinstance(body, Require)
            )
            self._possible[id(check)] = list(dict.fromkeys(units))
        possible = self._possible[id(check)]
        return possible[0] if len(possible) == 1 else outcome.unit


def _cells(outcome: Outcome, unit: Unit, language: Language) -> list[str]:
    """The check, its case, demand, capacity and ratio."""
    numbers = ["" if value is None else show(value, unit) for value in (outcome.demand, outcome.capacity)]
    name = outcome.check.id if language == "en" else outcome.check.title.zh
    return [name, outcome.case, *numbers, "" if outcome.ratio is None else show_ratio(outcome.ratio)]


def _rows(result: MemberResult, language: Language) -> Iterator[Row]:
    member = result.member
    for check in result.checks:
        outcome = check.governing
        reason = " ".join(text[language] for text in filter(None, (outcome.reason, *outcome.cautions)))
        verdict = VERDICT_WORDS[outcome.verdict][language]
        cells = _cells(outcome, outcome.unit, language)
        yield [member.id, *cells, verdict, reason], _STYLES.get(outcome.verdict, "")
    for name, reason in member.omitted.items():
        title = name if language == "en" else f"{member.graph.check_title(name).zh} {name}"
        yield [member.id, title, "", "", "", "", _OMITTED[language], reason], "yellow"


def summary(calculation: Calculation) -> str:
    language = calculation.project.language
    counts = Counter(member.verdict for member in calculation.members)
    parts = [
        Text(f"{VERDICT_WORDS[verdict].zh} {count} 个", f"{count} {VERDICT_WORDS[verdict].en.lower()}")
        for verdict, count in sorted(counts.items())
    ]
    if omitting := sum(bool(result.member.omitted) for result in calculation.members):
        parts.append(Text(f"{omitting} 个略去了部分验算", f"{omitting} with checks omitted"))
    total = len(calculation.members)
    heading = Text(f"。构件共 {total} 个：", f". {total} member{'s' * (total != 1)}: ")
    return (VERDICT_WORDS[calculation.verdict] + heading + Text.listed(parts))[language]
