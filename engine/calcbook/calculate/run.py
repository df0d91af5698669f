"""Checking a project: one batch for each member type."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from calcbook.calculate.combinations import combine
from calcbook.calculate.negligible import drop_negligible
from calcbook.calculate.refusals import refuse_in, rows_where
from calcbook.calculate.results import Calculation, MemberResult, Run
from calcbook.calculate.verdicts.governing import Governing
from calcbook.messages import Language, Problems, Text
from calcbook.project.model import Member, Project
from calcbook.rules.graph import Graph


def calculate(project: Project) -> Calculation:
    by_type: dict[Graph, list[Member]] = {}
    for member in project.members:
        by_type.setdefault(member.graph, []).append(member)
    problems = Problems()
    for member in project.members:
        for name, given in member.auto.items():
            message = Text(
                f"{name} 为 auto，请先运行 calcbook design", f"{name} is auto; run `calcbook design` first"
            )
            problems.add(given.place, message)
    problems.stop_if_any(project.language)
    results = {
        result.member.id: result
        for members in by_type.values()
        for result in check(members, problems, project.language)
    }
    problems.stop_if_any(project.language)
    return Calculation(project, [results[member.id] for member in project.members])


def check(members: Sequence[Member], problems: Problems, language: Language = "en") -> list[MemberResult]:
    """Check members of one type. Inputs that its rules refuse are added to `problems`."""
    loads = [combine(member, problems, language) for member in members]
    members = [
        replace(m, cases=(*m.cases, *own.cases)) if own else m for m, own in zip(members, loads, strict=True)
    ]
    run, dropped = drop_negligible(Run.of(members))
    run = _split(run)
    governing = Governing(members)
    for start, part in run.members.chunks():
        refuse_in(part, start, problems)
        governing.add(part, start)
    governing.leave_out_omitted()
    return [MemberResult(m, run, i, governing, loads[i], dropped[i]) for i, m in enumerate(members)]


def _split(run: Run) -> Run:
    """Give forces that cannot share a row, such as moments of opposite sign, a row of their own."""
    split = run.batch.graph.split
    if split is None:
        return run
    rows = np.concatenate([start + rows_where(part, split.when) for start, part in run.members.chunks()])
    return Run(run.batch.split(rows)) if len(rows) else run
