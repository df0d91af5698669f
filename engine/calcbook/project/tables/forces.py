"""A project's force tables, handed out to its members."""

import itertools
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from calcbook.files.limits import MAX_FORCE_ROWS
from calcbook.files.located import Node
from calcbook.files.sheets.cells import Labels, Sheet
from calcbook.messages import InputError, Place, Problem, Text
from calcbook.project.case_table import TableCases
from calcbook.project.members import MemberReader
from calcbook.project.model import Member
from calcbook.project.tables.damage import find_damage
from calcbook.project.tables.floods import few, report
from calcbook.project.tables.force_sheet import ForceSheet
from calcbook.project.tables.kinds import refuse_unknown_kinds
from calcbook.project.tables.layout import UNREAD_KEYS, Layout
from calcbook.project.tables.mapping import TableMapping
from calcbook.project.tables.roster import Roster
from calcbook.project.tables.rows import Gathered, Rows, occurrences
from calcbook.project.tables.shelf import Shelf
from calcbook.project.tables.specs import (
    ForcesSpec,
    Preset,
    listed,
    matches,
    preset_names,
    read_preset,
    read_spec,
    require_columns,
)
from calcbook.project.tables.table import Heading, Reading, Table, forces_among
from calcbook.project.tables.words import words


class ForceReader:
    def __init__(self, members: Sequence[Member], reader: MemberReader, shelf: Shelf) -> None:
        self.roster = Roster(members, reader)
        self.rulebook = reader.rulebook
        self.shelf = shelf
        self.problems = shelf.problems
        self.mappings: list[TableMapping] = []
        self.parts: list[tuple[Place, Rows]] = []
        self.skipped: list[Problem] = []

    def read(self, node: Node) -> tuple[Member, ...]:
        """The members, with their rows after their typed cases."""
        nodes = node if isinstance(node, list) else [node]
        if not node:
            self.problems.add(node.place, Text("forces 中没有文件", "`forces` names no file"))
        for own in filter(None, nodes):
            with self.problems.at(own.place):
                if spec := read_spec(own, ForcesSpec, self.problems, "forces"):
                    self._file(spec)
        parts = [(sheet, rows) for sheet, rows in self.parts if len(rows)]
        members = self._handed_out(Gathered(parts)) if parts else tuple(self.roster.members)
        report(self.shelf.warnings, list(filter(_lacks_forces, members)), _no_forces)
        self.shelf.warnings.found += self.skipped
        return members

    def _file(self, spec: ForcesSpec) -> None:
        preset = read_preset(spec.preset)
        self._refuse_slips(spec)
        headings: list[Heading] = []
        shelf, forces = self.shelf, self.roster.forces
        for table in shelf.tables(
            spec,
            lambda own: Layout.of(own, spec, preset).score(forces),
            _wanted(spec),
            lambda sheet, table: _is_foreign(sheet, table, spec, preset),
        ):
            headings += table.headings
            with self.problems.at(table.sheet.place):
                self._table(table, spec, preset)
        by_type = spec.ignore.values() if isinstance(spec.ignore, dict) else [spec.ignore]
        named = [*spec.columns, *spec.units, *spec.negligible, *listed(spec.fill_down)]
        # A preset's column may be missing from the export, if it is ignored.
        named += [name for names in by_type for name in listed(names) if name not in preset.columns]
        require_columns(named, headings, self.problems)

    def _table(self, table: Table, spec: ForcesSpec, preset: Preset) -> None:
        shelf, layout = self.shelf, Layout.of(table.headings, spec, preset)
        layout.require_whole(table.headings[0].place)
        table.drop_non_rows(layout.member[0], shelf.doubts, shelf.warnings)
        table.stop_at_another_header(layout.member[0], self.problems)
        self._require_room(len(table.rows), table.sheet.place)
        ignored = [] if isinstance(spec.ignore, dict) else listed(spec.ignore)
        used = [own for own in layout.components if not any(map(own.heading.is_named, ignored))]
        notes = [h for h in table.headings if words().key(h.label) in UNREAD_KEYS and h not in layout.read]
        texts = [
            h for h in (*notes, *([] if spec.preset else layout.case)) if not any(map(h.is_named, ignored))
        ]
        forces = forces_among({own.heading: own.label for own in used}, self.roster.forces)
        reading = Reading(table, table.rows, layout.member, layout.keys, forces, texts, bool(spec.preset))
        shelf.readings.append(reading)
        if not len(table.rows):
            shelf.warnings.add(
                table.headings[0].place, Text("表头之下没有内力", "no row is below this header")
            )
            return
        table.refuse_unheaded(self.problems)
        columns = [*layout.keys, *(own.heading for own in used)]
        find_damage(table, columns, shelf.doubts, shelf.warnings)
        table.drop_faulty(columns, self.problems)
        sheet = ForceSheet(table, layout, spec, preset, self.roster, shelf)
        rows = sheet.read()
        reading.skipped = np.concatenate([reading.skipped, *sheet.skipped])
        self._require_room(len(rows), table.sheet.place)
        self.parts.append((table.sheet.place, rows))
        self.mappings.append(table.described(sheet.mapping, layout.read))
        if others := sheet.mapping.other_members:
            message = Text(
                "以下构件不在工程中，其内力未验算：",
                "these members are not in the project, and their rows were not checked: ",
            )
            self.skipped.append(Problem(table.sheet.place, message + few(others)))

    def _refuse_slips(self, spec: ForcesSpec) -> None:
        refuse_unknown_kinds(spec, self.problems)
        for kind in spec.ignore if isinstance(spec.ignore, dict) else ():
            with self.problems.at(kind.place):
                self.rulebook.require_type(kind)
        seen = set()
        for name in itertools.chain(*map(listed, spec.ids.values())):
            if name in seen:
                self.problems.add(name.place, Text(f"ids 中 {name} 重复", f"{name} is repeated in `ids`"))
            seen.add(name)

    def _require_room(self, rows: int, place: Place) -> None:
        if rows + sum(len(own) for _, own in self.parts) > MAX_FORCE_ROWS:
            raise InputError.at(
                place,
                f"内力共超过 {MAX_FORCE_ROWS} 行",
                f"the forces come to more than {MAX_FORCE_ROWS} rows",
            )

    def _handed_out(self, gathered: Gathered) -> tuple[Member, ...]:
        members, roster = self.roster.members, self.roster
        bounds = np.searchsorted(gathered.rows.owners, np.arange(len(members) + 1)).tolist()
        self._name_cases(gathered, bounds)
        table = gathered.table()
        terms = {
            reader.graph: {name: reader.terms[name] for name in table.columns if name in reader.terms}
            for reader in roster.readers
        }
        return tuple(
            replace(
                member, cases=TableCases(tuple(member.cases), table, range(start, end), terms[member.graph])
            )
            if end > start
            else member
            for member, (start, end) in zip(members, itertools.pairwise(bounds), strict=True)
        )

    def _name_cases(self, gathered: Gathered, bounds: list[int]) -> None:
        """A case with no name takes its number, as a typed one does. No member has a name twice."""
        members, owners, names = self.roster.members, gathered.rows.owners, gathered.rows.names
        if (unnamed := names.spread(not text for text in names.texts)).any():
            firsts = np.array([start - len(m.cases) for m, start in zip(members, bounds, strict=False)])
            numbers = (np.arange(len(owners)) - firsts[owners] + 1) * unnamed
            names = names.joined(Labels(["", *map(str, range(1, numbers.max() + 1))], numbers), "")
            gathered.rows = replace(gathered.rows, names=names)
        codes = {text: code for code, text in enumerate(names.texts)}
        typed = [
            number * len(codes) + codes[case.name]
            for number, member in enumerate(members)
            for case in member.cases
            if case.name in codes
        ]
        keys = np.concatenate([np.array(typed, np.int64), owners.astype(np.int64) * len(codes) + names.codes])

        def repeated(row: int) -> Problem:
            name, member = names[row], members[owners[row]].id
            message = Text(
                f"构件 {member} 的工况“{name}”重复", f'member {member} already has the case "{name}"'
            )
            return Problem(gathered.place_of(row), message)

        if not np.diff(np.sort(keys)).all():
            report(self.problems, np.flatnonzero(occurrences(keys)[len(typed) :]), repeated)


def _is_foreign(sheet: Sheet, table: Table | None, spec: ForcesSpec, preset: Preset) -> bool:
    """Whether the program's own title says that the sheet is a table of something else, such as piers."""
    if table and not Layout.of(table.headings, spec, preset).missing:
        return False
    title = next(filter(None, sheet.row(0)), "")
    if any(matches(own, title) for own in preset.force_titles):
        # A mapping that names its own member columns may be after piers, and not beams.
        return table is not None and not all(map(table.named, listed(spec.member)))
    return any(matches(own, title) for own in preset.titles)


def _wanted(spec: ForcesSpec) -> Text:
    if spec.preset or spec.member:
        columns = listed(spec.member) or read_preset(spec.preset).member
        names = ", ".join("/".join(map(str.strip, own.split("|"))) for own in columns)
        return Text(f"内力表应有 {names} 列和内力列", f"a force table needs the columns {names}, and forces")
    presets = " | ".join(preset_names())
    return Text(
        f"内力表应有 member（构件编号）列和 M (kN·m) 等内力列；"
        f"其他程序的表请给出 preset: {presets}，或 member 和 columns",
        "a force table needs the column `member`, and forces such as M (kN·m); for another program's table "
        f"give preset: {presets}, or `member` and `columns`",
    )


def _lacks_forces(member: Member) -> bool:
    return not (member.cases or member.loading) and any(check.forces for check in member.graph.checks)


def _no_forces(member: Member) -> Problem:
    message = Text(f"内力表中没有构件 {member.id} 的内力", f"no force table has a row for member {member.id}")
    return Problem(member.place, message)
