"""The `design` command."""

from collections.abc import Sequence
from pathlib import Path
from typing import Annotated

import typer

from calcbook.api.design import answers_of, require_output
from calcbook.api.design import design as design_project
from calcbook.api.projects import load, model_of
from calcbook.calculate.design.answers import Answer
from calcbook.cli.negligible import advise
from calcbook.cli.options import AsJson, output_option
from calcbook.cli.progress import progress_bar
from calcbook.cli.terminal import ANSWER_IS_NO, Row, print_table, tell
from calcbook.messages import Language, Text, printable
from calcbook.messages.verdicts import VERDICT_WORDS
from calcbook.rules.definitions import Verdict
from calcbook.units.numbers import show_ratio

_HEADINGS = (
    Text("构件", "Member"),
    Text("选用", "Chosen"),
    Text("控制验算", "Governing check"),
    Text("工况", "Case"),
    Text("比值", "Ratio"),
    Text("结论", "Verdict"),
)
_WORKING = Text("正在设计", "Designing")
_AS_TYPED = Text("按原输入", "as typed")
_NOTHING = Text("无解", "No answer")


def design(
    project: Annotated[Path, typer.Argument(metavar="PROJECT", help="A project file.")],
    output: Annotated[Path | None, output_option("Write a new project file with what was chosen.")] = None,
    member: Annotated[
        list[str] | None, typer.Option(metavar="ID", help="Only this member. May be repeated.")
    ] = None,
    least: Annotated[str | None, typer.Option(metavar="NAME", help="Seek this input's least value.")] = None,
    greatest: Annotated[str | None, typer.Option(metavar="NAME", help="Seek its greatest value.")] = None,
    between: Annotated[
        tuple[str, str] | None, typer.Option(metavar="A B", help="The range to seek in, as 300mm 900mm.")
    ] = None,
    step: Annotated[str | None, typer.Option(metavar="SIZE", help="Try its multiples, as 50mm.")] = None,
    case: Annotated[str | None, typer.Option(metavar="NAME", help="The case of a force sought.")] = None,
    json: AsJson = False,
) -> None:
    """Find the lightest bars for inputs typed as `auto`. Exits 1 unless all members pass."""
    loaded = load(project)
    read = model_of(loaded)
    if output:
        require_output(read, output)
    with progress_bar(_WORKING[read.language]) as progress:
        result = design_project(
            loaded,
            members=member or (),
            least=least,
            greatest=greatest,
            between=between,
            step=step,
            case=case,
            progress=progress,
        )
    if json:
        print(result.to_json())
    else:
        _print_answers(answers_of(result), read.language)
    written = result.write(output) if output else []
    for warning in result.warnings:
        tell(warning)
    verdicts = ((own.member, [finding.verdict for finding in own.unmet]) for own in answers_of(result))
    advise(read, [member for member, unmet in verdicts if Verdict.OUT_OF_SCOPE in unmet])
    for path in written:
        tell(Text(f"已写出 {path}", f"wrote {path}")[read.language])
    raise typer.Exit(0 if result.verdict == "pass" else ANSWER_IS_NO)


def _print_answers(answers: Sequence[Answer], language: Language) -> None:
    print_table(
        [text[language] for text in _HEADINGS], (_row(own, language) for own in answers), numeric=(4,)
    )
    for answer in answers:
        omitted = ", ".join(answer.member.omitted)
        notes = [answer.reason, Text(f"已略去 {omitted}", f"omitted: {omitted}") if omitted else None]
        for note in filter(None, notes):
            print(printable(f"! {answer.member.id}: {note[language]}"))
    total, passing = len(answers), sum(answer.passes for answer in answers)
    summary = Text(
        f"构件共 {total} 个：满足要求 {passing} 个" + f"，未能满足 {total - passing} 个" * (passing < total),
        f"{total} member{'s' * (total != 1)}: {passing} pass"
        + f", {total - passing} not" * (passing < total),
    )
    print(f"\n{summary[language]}")


def _row(answer: Answer, language: Language) -> Row:
    chosen = ", ".join(f"{name} {text}" for name, text in answer.chosen.items() if text)
    governing, about = answer.governing, ["", "", ""]
    if governing:
        name = governing.id if language == "en" else governing.title.zh
        about = [name, governing.case, "" if governing.ratio is None else show_ratio(governing.ratio)]
    is_as_typed = not chosen and (answer.passes or not answer.member.auto) and not answer.candidates
    verdict = VERDICT_WORDS["pass"] if answer.passes else _NOTHING
    if is_as_typed and governing and not answer.passes:
        verdict = VERDICT_WORDS[governing.verdict]
    cells = [answer.member.id, _AS_TYPED[language] if is_as_typed else chosen, *about, verdict[language]]
    return cells, "" if answer.passes else "bold red"
