"""What the terminal says of negligible forces: those that were dropped, and those that could be."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from calcbook.calculate.negligible import largest_dropped, largest_of, minor_forces
from calcbook.calculate.results import Calculation, MinorForce
from calcbook.cli.terminal import tell
from calcbook.messages import Text, printable
from calcbook.project.model import Input, Member, Neglect, Project
from calcbook.rules.definitions import Verdict
from calcbook.rules.negligible import SHARE, negligible_rule
from calcbook.units.numbers import show

_MOST_TRIED = 200


def print_dropped(calculation: Calculation) -> None:
    language, share = calculation.project.language, calculation.project.negligible
    if share and (forces := largest_dropped(calculation.members)):
        heading = Text(
            f"按 {SHARE}: {share.text} 取为 0 的内力，其最大值：",
            f"The largest forces taken as 0 under {SHARE}: {share.text}",
        )
        print(f"\n{heading[language]}")
        for force in forces:
            print(printable(f"  {_stated(force)[language]}"))


def advise(project: Project, out_of_scope: Sequence[Member]) -> None:
    """The book and the JSON give the reason alone, since their reader has no project file to edit."""
    by_type: dict[str, list[Member]] = {}
    for member in out_of_scope[:_MOST_TRIED]:
        by_type.setdefault(member.type, []).append(member)
    if share := project.negligible:
        kept = (force for own in by_type.values() for force in minor_forces(own, Verdict.FAIL))
        for force in largest_of(kept):
            beyond = Text(f"超出 {SHARE}: {share.text}，未忽略：", f"kept, as beyond {SHARE}: {share.text}: ")
            tell(f"{project.path}: {(beyond + _stated(force))[project.language]}")
    elif small := [force for own in by_type.values() for force in _small(project, own)]:
        names = Text.listed(Text.same(name) for name in dict.fromkeys(force.term.name for force in small))
        advice = Text(
            f"超出适用范围的构件有很小的 {names.zh}。若是三维模型的次要内力，"
            f"可在工程文件顶层写 {SHARE}: 5 %，"
            "忽略不超过截面参考承载力这一比例的内力；计算书会列出规则和最大值",
            f"members that are out of scope carry small {names.en}. If these are the minor forces of a "
            f"three-dimensional model, `{SHARE}: 5 %` at the top of the project file drops those within that "
            "share of the section's reference capacity; the book prints the rule and the largest values",
        )
        tell(f"{project.path}: {advice[project.language]}")


def _small(project: Project, members: list[Member]) -> Iterator[MinorForce]:
    """What the greatest share would drop."""
    if graph := negligible_rule(project.rulebook, members[0].type):
        term = graph.terms[SHARE]
        assert term.range
        neglect = Neglect(graph, Input(term, term.range.high))
        yield from minor_forces([replace(member, neglect=neglect) for member in members], Verdict.PASS)


def _stated(force: MinorForce) -> Text:
    value, limit = (show(number, force.term.unit) for number in (force.value, max(force.limit, 0.0)))
    title, name = force.check.title, force.term.name
    return Text(
        f"{title.zh} {name} = {value}，限值 {limit}（{force.member}，{force.case}）",
        f"{title.en} {name} = {value}, limit {limit} ({force.member}, {force.case})",
    )
