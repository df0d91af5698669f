"""The sheets of a project: which of them a mapping picks, and which are left unread."""

import functools
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field

from calcbook.files.issued import is_from_first_release
from calcbook.files.sheets.cells import Sheet
from calcbook.files.sheets.reader import Tab, read_tabs
from calcbook.messages import InputError, Place, Problems, Text, did_you_mean
from calcbook.project.sources import Sources
from calcbook.project.tables.floods import few
from calcbook.project.tables.specs import ForcesSpec, TableSpec, listed, matches
from calcbook.project.tables.table import HEADER_ROWS, Heading, Reading, Table


@dataclass
class Shelf:
    """One workbook may hold both members and forces."""

    sources: Sources
    problems: Problems
    warnings: Problems
    files: dict[str, str] = field(default_factory=dict)
    """The path of each name."""
    tabs: dict[str, list[Tab]] = field(default_factory=dict)
    passed_over: dict[Place, Sheet | None] = field(default_factory=dict)
    """The sheets in which a mapping found no table. A hidden one is not parsed."""
    foreign: set[Place] = field(default_factory=set)
    """Those that an analysis program titles as tables of something else."""
    taken: set[Place] = field(default_factory=set)
    failed: set[str] = field(default_factory=set)
    """The files in which a mapping found no table at all."""
    empty: set[Place] = field(default_factory=set)
    schedules: set[Place] = field(default_factory=set)
    specs: dict[str, list[TableSpec]] = field(default_factory=dict)
    readings: list[Reading] = field(default_factory=list)

    @property
    def doubts(self) -> Problems:
        """For what can be read, but perhaps not as it was meant.

        That is refused, except in a book that was issued before it was: nobody can mend its tables.
        """
        return self.warnings if is_from_first_release() else self.problems

    def tables(
        self,
        spec: TableSpec,
        score: Callable[[list[Heading]], int],
        wanted: Text,
        is_foreign: Callable[[Sheet, Table | None], bool] = lambda sheet, table: False,
    ) -> Iterator[Table]:
        """`wanted` says what a header must have."""
        file, patterns = self._open(spec), listed(spec.sheets)
        headless = Text(f"前 {HEADER_ROWS} 行中没有表头：", f"no header is in the first {HEADER_ROWS} rows: ")
        is_found = False
        for tab in self.tabs[file]:
            place = Place(file, sheet=tab.name)
            if place in self.schedules if not patterns else not any(matches(p, tab.name) for p in patterns):
                continue
            sheet = None if tab.is_hidden and not patterns else self._sheet(place, tab)
            table = Table.find(sheet, score) if sheet else None
            if sheet and tab.name not in patterns and is_foreign(sheet, table):
                self.foreign.add(place)
            elif table:
                is_found = True
                self.taken.add(place)
                stated = {h: str(unit) for name, unit in spec.units.items() if (h := table.named(name))}
                table.read_units(stated, self.problems)
                yield table
            elif patterns:
                raise InputError.of(place, headless + wanted)
            elif sheet is None or sheet.content.strip(b"\0\x1e\x1f "):
                self.passed_over[place] = sheet
            else:
                self.empty.add(place)
        if not is_found:
            self.failed.add(file)
            raise InputError.of(Place(file), (self._lack(file) or headless) + wanted)

    def _open(self, spec: TableSpec) -> str:
        path, content = self.sources.file(spec.file)
        file = self.files[str(spec.file)] = str(path)
        self.specs.setdefault(file, []).append(spec)
        if file not in self.tabs:
            self.tabs[file] = read_tabs(file, content)
        names = [tab.name for tab in self.tabs[file] if tab.name]
        for pattern in listed(spec.sheets):
            if not any(matches(pattern, name) for name in names):
                absent = Text(f"{spec.file} 没有工作表 {pattern}", f"{spec.file} has no sheet {pattern}")
                raise InputError.of(pattern.place, absent + did_you_mean(pattern, names))
        return file

    def _lack(self, file: str) -> Text | None:
        """For a file that is sound, but is an export of other tables."""
        if not any(place.file == file for place in self.foreign):
            return None
        if names := [tab.name for tab in self.tabs[file] if tab.name]:
            return (
                Text("工作簿中没有杆件内力表，只有 ", "the workbook has no sheet of member forces, only ")
                + few(names)
                + Text("：", ": ")
            )
        return Text("此表不是杆件内力表：", "this is no table of member forces: ")

    def unread(self, file: str) -> list[Tab]:
        return [tab for tab in self.tabs[file] if Place(file, sheet=tab.name) not in self.taken]

    def unchosen(self) -> Iterator[tuple[Place, Callable[[], Sheet]]]:
        """The sheets that were passed over for being hidden or having no header, and a way to read each."""
        for file in self.tabs:
            for tab in self.unread(file) if file not in self.failed else ():
                place = Place(file, sheet=tab.name)
                if place in self.passed_over and place not in self.foreign:
                    yield place, functools.partial(self._sheet, place, tab)

    def _sheet(self, place: Place, tab: Tab) -> Sheet:
        return self.passed_over.get(place) or tab.read()

    def is_hidden(self, place: Place) -> bool:
        return any(tab.is_hidden for tab in self.tabs[place.file] if tab.name == place.sheet)

    def holds_forces(self, file: str) -> bool:
        return any(isinstance(spec, ForcesSpec) for spec in self.specs[file])

    def seeks_forces(self, place: Place) -> bool:
        """Not if the project says which of the file's sheets hold them."""
        return not any(spec.sheets for spec in self.specs[place.file] if isinstance(spec, ForcesSpec))

    def seeks_members(self, place: Place) -> bool:
        return any(not spec.sheets for spec in self.specs[place.file] if not isinstance(spec, ForcesSpec))

    def unread_sheets(self, name: str) -> tuple[str, ...]:
        """Of the file that the project calls so. Empty sheets are left out."""
        file = self.files[name]
        return tuple(tab.name for tab in self.unread(file) if Place(file, sheet=tab.name) not in self.empty)

    def warn_of_unread(self) -> None:
        for file in self.tabs:
            foreign = []
            for tab in self.unread(file):
                place = Place(file, sheet=tab.name)
                if place in self.foreign:
                    foreign.append(tab.name)
                elif place in self.passed_over and tab.name:
                    cause = (
                        Text("已隐藏", "is hidden")
                        if tab.is_hidden
                        else Text("没有可识别的表头", "has no known header")
                    )
                    message = Text(
                        f"工作表 {tab.name} {cause.zh}，未读取",
                        f"sheet {tab.name} {cause.en}, and was not read",
                    )
                    self.warnings.add(place, message)
            if any(foreign):
                message = Text(
                    "以下工作表不是杆件内力表，未读取：",
                    "these sheets are no tables of member forces, and were not read: ",
                )
                self.warnings.add(Place(file), message + few(foreign, len(foreign)))
