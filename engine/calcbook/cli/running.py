"""Loading a project for a command, and running that once or on every save."""

from collections.abc import Callable
from pathlib import Path
from typing import NoReturn

import typer

from calcbook.api.projects import Project, load, model_of
from calcbook.calculate.results import Calculation
from calcbook.cli.negligible import advise
from calcbook.cli.terminal import ANSWER_IS_NO, tell
from calcbook.messages import Text
from calcbook.rules.terms import Term

_PINNED = Text(
    "使用随计算书保存的规则，而非已安装的规则库",
    "uses the rules that came with its book, not the installed rulebook",
)


def load_and_warn(path: Path) -> Project:
    project = load(path)
    if (model := model_of(project)).sources.lock:
        tell(f"{path}: {_PINNED[model.language]}")
    for warning in project.warnings:
        tell(warning)
    return project


def once_or_watching(
    run: Callable[[], Calculation], watching: bool, inputs: list[Path], output: Path | None
) -> NoReturn:
    if watching:
        from calcbook.cli.watch import watch

        watch(lambda: run().project.language, inputs, output)
    calculation = run()
    if calculation.project.sources.is_schedule:
        _say_what_is_missing(calculation)
    if calculation.verdict != "pass" and not calculation.project.sources.sealed:
        advise(calculation.project, [own.member for own in calculation.members if own.is_out_of_scope])
    raise typer.Exit(0 if calculation.verdict == "pass" else ANSWER_IS_NO)


def _say_what_is_missing(calculation: Calculation) -> None:
    """A schedule by itself has no `defaults`, so its user needs to hear where else an input can go."""
    from calcbook.calculate.paths import explain
    from calcbook.project.tables.alone import on_missing_inputs

    outcomes = (check.governing for result in calculation.members for check in result.checks)
    terms: dict[str, Term] = {}
    for explained in explain(outcome for outcome in outcomes if outcome.fault and outcome.fault.missing):
        model = explained.model
        faults = [model.fault, *(e.fault for e in model.trace.entries.values() if e.origin == "missing")]
        terms |= {f.missing: model.run.batch.graph.terms[f.missing] for f in faults if f and f.missing}
    if terms:
        project = calculation.project
        has_forces = any(not mapping.is_schedule for mapping in project.mappings)
        advice = on_missing_inputs(list(terms.values()), project.path.name, has_forces)
        tell(f"{project.path}: {advice[project.language]}")
