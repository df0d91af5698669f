"""Forces that pass their check in a member type's rule of negligible forces are taken as zero."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

import numpy as np

from calcbook.calculate.results import MemberResult, MinorForce, Run
from calcbook.calculate.values.chunks import Part
from calcbook.calculate.values.evaluation import Evaluation
from calcbook.calculate.values.given import Given
from calcbook.calculate.verdicts.judge import NOT_RUN, VERDICTS, Judgement, judge
from calcbook.formula.column import Array
from calcbook.project.model import Member, Neglect
from calcbook.rules.definitions import Verdict
from calcbook.rules.negligible import SHARE


def drop_negligible(run: Run) -> tuple[Run, list[list[MinorForce]]]:
    """Also for each member, the largest force that each check of the rule dropped."""
    members = run.batch.members
    largest: list[list[MinorForce]] = [[] for _ in members]
    zeros: dict[str, Array] = {}
    for start, part, judgement, rows in _screened(run, Verdict.PASS):
        name = judgement.check.forces[0]
        zeros.setdefault(name, np.zeros(run.batch.size, bool))[start : start + part.size] |= rows
        for number, force in _largest(start, part, judgement, rows):
            largest[number].append(force)
    return Run(run.batch.zeroed(zeros)) if zeros else run, largest


def minor_forces(members: Sequence[Member], verdict: Verdict) -> list[MinorForce]:
    """Of members of one type, the largest forces that are within their limits, or with FAIL beyond them."""
    return [force for found in _screened(Run.of(members), verdict) for _, force in _largest(*found)]


def largest_of(forces: Iterable[MinorForce]) -> list[MinorForce]:
    """One of each kind. Rules that share a check share its kind."""
    kinds: dict[object, MinorForce] = {}
    for force in forces:
        kind = force.check.id, force.term.name
        kinds[kind] = max(kinds.get(kind, force), force, key=lambda own: abs(own.value))
    return list(kinds.values())


def largest_dropped(results: Iterable[MemberResult]) -> list[MinorForce]:
    return largest_of(force for result in results for force in result.dropped)


def _screened(run: Run, verdict: Verdict) -> Iterator[tuple[int, Part, Judgement, Array]]:
    """With the rows whose force is not zero and has this verdict. A limit that lacks an input has none."""
    neglect = run.batch.members[0].neglect
    if neglect is None:
        return
    for start, part in run.members.chunks():
        evaluation = _under(neglect, part)
        for check in neglect.graph.checks:
            given = part.input(check.forces[0])
            if given and (judgement := judge(check, evaluation)):
                rows = (judgement.severity == VERDICTS.index(verdict)) & given.rows & (given.values != 0)
                if rows.any():
                    yield start, part, judgement, rows


def _under(neglect: Neglect, part: Part) -> Evaluation:
    """The rule's inputs are the member's values, so that a given or overridden strength counts."""
    inputs = {SHARE: Given(np.asarray(neglect.share.value), np.asarray(True))}
    for name in neglect.graph.terms.keys() - neglect.graph.steps.keys() - {SHARE}:
        if name in part.graph.terms:
            column = part.column(name)
            inputs[name] = Given(column.values, column.sound, column.present)
        elif given := part.input(name):
            inputs[name] = given
    evaluation = Evaluation(neglect.graph, inputs, part.size)
    evaluation.owners = part.owners
    return evaluation


def _largest(start: int, part: Part, judgement: Judgement, rows: Array) -> Iterator[tuple[int, MinorForce]]:
    batch, name = part.members.batch, judgement.check.forces[0]
    given = part.input(name)
    assert given
    by_size = replace(judgement, severity=np.where(rows, 0, NOT_RUN), ratio=np.abs(given.values))
    for row in by_size.governing(part.starts).tolist():
        if rows[row]:
            number, case = int(part.member_numbers[row]), batch.case_name(start + row)
            value, limit = float(given.values[row]), float(judgement.capacity[row])
            member = batch.members[number].id
            yield number, MinorForce(judgement.check, batch.terms[name], value, limit, member, case)
