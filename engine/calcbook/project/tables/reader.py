"""The `members` and `forces` of a project that names tables."""

from dataclasses import replace

from calcbook.collector import collector_paused
from calcbook.files.located import Mapping, Node, Scalar
from calcbook.messages import Place, Text
from calcbook.project.members import MemberReader, names_file
from calcbook.project.model import Member
from calcbook.project.sources import Sources
from calcbook.project.tables.accounting import account_for_unread
from calcbook.project.tables.alone import has_force_sheet, with_advice
from calcbook.project.tables.floods import capped
from calcbook.project.tables.forces import ForceReader
from calcbook.project.tables.lookalikes import Lookalikes
from calcbook.project.tables.mapping import TableMapping
from calcbook.project.tables.schedule import ScheduleReader
from calcbook.project.tables.shelf import Shelf
from calcbook.project.tables.specs import ForcesSpec, ScheduleSpec, listed, read_spec


def read_with_tables(
    entries: list[Node], forces: Node | None, reader: MemberReader, sources: Sources
) -> tuple[tuple[Member, ...], tuple[TableMapping, ...]]:
    problems, warnings = reader.problems, reader.warnings
    shelf = Shelf(sources, problems, warnings)
    nodes: list[Mapping] = []
    mappings: list[TableMapping] = []
    is_whole = True
    if sources.is_schedule:
        entries = [Scalar.at(sources.path.name, Place(str(sources.path)))]
    with collector_paused():
        for entry in entries:
            if isinstance(entry, Mapping) and not names_file(entry):
                nodes.append(entry)
                continue
            rows, errors = [], len(problems.found)
            with problems.at(entry.place):
                if spec := read_spec(entry, ScheduleSpec, problems, "members"):
                    schedule = ScheduleReader(spec, shelf, reader)
                    rows = schedule.read()
                    mappings += schedule.mappings
            if not rows and len(problems.found) == errors:
                problems.add(entry.place, Text("构件表中没有构件", "the schedule lists no member"))
            nodes += rows
            is_whole &= bool(rows)
        errors, cautions = len(problems.found), len(warnings.found)
        members = reader.read(nodes)
        problems.found[errors:] = capped(problems.found[errors:])
        warnings.found[cautions:] = capped(warnings.found[cautions:])
        if sources.is_schedule and is_whole and has_force_sheet(shelf, reader.rulebook.forces):
            sources.name_under("forces")
            forces = Scalar.at(sources.path.name, Place(str(sources.path)))
        # Without its schedule, every row of forces would seem to have no member.
        if forces is not None and is_whole:
            force_reader = ForceReader(members, reader, shelf)
            members = force_reader.read(forces)
            mappings += force_reader.mappings
    specs = (spec for own in shelf.specs.values() for spec in own if isinstance(spec, ForcesSpec))
    aliases = [str(name) for spec in specs for names in spec.ids.values() for name in listed(names)]
    rulebook = reader.rulebook
    if is_whole:
        account_for_unread(shelf, Lookalikes([*reader.ids, *aliases], rulebook.forces, rulebook.member_types))
    shelf.warn_of_unread()
    if sources.is_schedule and problems.found:
        problems.found[:] = with_advice(problems.found, shelf, rulebook.forces)
    return members, _with_unread_sheets(mappings, shelf)


def _with_unread_sheets(mappings: list[TableMapping], shelf: Shelf) -> tuple[TableMapping, ...]:
    for name, number in {mapping.file: number for number, mapping in enumerate(mappings)}.items():
        mappings[number] = replace(mappings[number], unread_sheets=shelf.unread_sheets(name))
    return tuple(mapping for mapping in mappings if not mapping.is_plain)
