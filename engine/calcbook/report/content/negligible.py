"""The rule of negligible forces, and the largest that it dropped."""

from collections.abc import Iterable
from dataclasses import dataclass

from calcbook.calculate.negligible import largest_dropped
from calcbook.calculate.results import Calculation, MinorForce
from calcbook.formula.tree import Name
from calcbook.messages import Language
from calcbook.report.content.arithmetic import quantity
from calcbook.report.content.inputs import stated
from calcbook.report.content.symbolic.definitions import DefinitionWriter, Line
from calcbook.report.content.symbolic.phrases import Phrases
from calcbook.report.content.wording import Translate
from calcbook.report.typeset.boxes import Box
from calcbook.report.typeset.formulas import symbol
from calcbook.report.typeset.statements import Statement
from calcbook.rules.graph import Graph


@dataclass(frozen=True)
class DroppedRow:
    title: str
    symbol: Box
    value: Box
    limit: Box
    member: str
    case: str


@dataclass(frozen=True)
class NeglectNote:
    share: Statement
    types: list[tuple[str, list[Box]]]
    """Each member type with the forces that it may lose."""
    rule: list[tuple[str, list[Line]]]
    largest: list[DroppedRow]
    count: int
    """Of the members that lost a force."""


def neglect_note(calculation: Calculation, language: Language, translate: Translate) -> NeglectNote | None:
    project = calculation.project
    if (share := project.negligible) is None:
        return None
    rules = {member.graph: member.neglect.graph for member in project.members if member.neglect}
    types = [(kind.rule.title[language], _forces(graph)) for kind, graph in rules.items()]
    return NeglectNote(
        stated(share.term, share.value, language),
        types,
        _rule(list(dict.fromkeys(rules.values())), language),
        dropped_rows(largest_dropped(calculation.members), language, translate),
        sum(bool(result.dropped) for result in calculation.members),
    )


def dropped_rows(forces: Iterable[MinorForce], language: Language, translate: Translate) -> list[DroppedRow]:
    return [
        DroppedRow(
            force.check.title[language],
            symbol(force.term),
            quantity(force.value, force.term.unit),
            quantity(force.limit, force.term.unit),
            force.member,
            translate(force.case),
        )
        for force in forces
    ]


def _forces(graph: Graph) -> list[Box]:
    return [symbol(graph.terms[name]) for name in dict.fromkeys(check.forces[0] for check in graph.checks)]


def _rule(graphs: list[Graph], language: Language) -> list[tuple[str, list[Line]]]:
    """The limits, then the capacities. What two rules share is printed once."""
    checks: list[tuple[str, list[Line]]] = []
    steps: list[tuple[str, list[Line]]] = []
    for graph in sorted(graphs, key=lambda graph: -len(graph.checks)):
        writer = DefinitionWriter(Phrases(graph.terms, language))
        checks += ((check.title[language], writer.lines(None, check.definition)) for check in graph.checks)
        for name, step in graph.steps.items():
            steps.append((graph.terms[name].title[language], writer.lines(Name(name), step.definition)))
    rows = [*checks, *steps]
    return [row for number, row in enumerate(rows) if row not in rows[:number]]
