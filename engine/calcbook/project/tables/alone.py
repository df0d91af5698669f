"""A schedule that is checked by itself, with no project file to give defaults or mappings."""

import re
from collections.abc import Mapping

from calcbook.files.located import Scalar
from calcbook.messages import Place, Problem, Text
from calcbook.project.tables.layout import Layout
from calcbook.project.tables.shelf import Shelf
from calcbook.project.tables.specs import ForcesSpec, Preset, preset_names, read_preset
from calcbook.project.tables.table import Table
from calcbook.project.tables.words import is_force, may_name_input
from calcbook.rules.terms import Term

_KEY_OF_A_MAPPING = re.compile(
    r"`(columns|ignore|sheets|units|decimal|forces|ids|case)\b|\b(other_members|fill_down|step|members): "
)
_NO_TYPE = Text(
    "缺少 type（构件类型）列；请加上此列，填写 梁、柱、板 或 calcbook rules list 列出的类型",
    "there is no column `type`; add one, with a type that `calcbook rules list` names",
)


def has_force_sheet(shelf: Shelf, forces: Mapping[str, Term], preset: Preset | None = None) -> bool:
    """Among the sheets that hold no schedule."""
    return bool(_force_tables(shelf, forces, preset))


def _force_tables(shelf: Shelf, forces: Mapping[str, Term], preset: Preset | None = None) -> list[Table]:
    spec, layout = ForcesSpec(file=Scalar()), preset or Preset()
    tables = (
        Table.find(sheet, lambda headings: Layout.of(headings, spec, layout).score(forces))
        for sheet in filter(None, shelf.passed_over.values())
    )
    # A table of quantities may have an id and a name, but has no forces.
    return [own for own in tables if own and _has_forces(Layout.of(own.headings, spec, layout), forces)]


def _has_forces(layout: Layout, forces: Mapping[str, Term]) -> bool:
    return not layout.missing and layout.score(forces) > len(layout.keys)


def with_advice(problems: list[Problem], shelf: Shelf, forces: Mapping[str, Term]) -> list[Problem]:
    """The last error gains the project file to write, if only a project file can mend them."""
    name = shelf.sources.path.name
    presets = [own for own in preset_names() if has_force_sheet(shelf, forces, read_preset(Scalar(own)))]
    mapping = f"{{file: {name}, preset: {presets[0]}, combinations: …}}" if presets else name
    has_forces = (
        bool(presets) or shelf.holds_forces(str(shelf.sources.path)) or has_force_sheet(shelf, forces)
    )
    keys = [f"forces: {mapping}"] * has_forces
    for table in _force_tables(shelf, forces) if shelf.failed else ():
        if any(may_name_input(h.label) and not is_force(h.label, forces, h.unit) for h in table.headings):
            return [Problem(table.headings[0].place, _NO_TYPE)]
    if shelf.failed and has_forces:
        cause = Text("此文件只有内力，没有构件的截面和配筋。", "this holds forces, but no sizes or bars. ")
        return [Problem(Place(str(shelf.sources.path)), cause + _project_file("members: …", *keys))]
    if not any(_KEY_OF_A_MAPPING.search(problem.message.en) for problem in problems):
        return problems
    *others, last = sorted(problems, key=lambda problem: problem.place)
    advice = Text("。要使用这些键，", ". For such keys: ") + _project_file(
        f"members: {{file: {name}}}", *keys
    )
    return [*others, Problem(last.place, last.message + advice)]


def on_missing_inputs(terms: list[Term], name: str, has_forces: bool) -> Text:
    def heading(term: Term) -> str:
        return f"{term.name} ({term.unit.text})" if term.unit.text else term.name

    columns = Text.listed(Text(f"{term.title.zh} {heading(term)}", heading(term)) for term in terms)
    defaults = ", ".join(f"{term.name}: …" for term in terms if term.role != "force")
    keys = [f"defaults: {{{defaults}}}"] * bool(defaults) + [f"members: {name}"]
    if has_forces or any(term.role == "force" for term in terms):
        keys.append(f"forces: {name if has_forces else '…'}")
    return (
        Text("缺少的输入可补为表中的列：", "the missing inputs can be added as columns: ")
        + columns
        + Text("。内力也可另列一个工作表。或者，", ". Forces may also have a sheet of their own. Or: ")
        + _project_file(*keys)
    )


def _project_file(*keys: str) -> Text:
    text = f"{{format: 1, {', '.join(keys)}}}"
    return Text(
        f"请在旁边写一个 .yaml 工程文件，改对它运行命令：{text}",
        f"write a .yaml project file beside it, and run the command on that: {text}",
    )
