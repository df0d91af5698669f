"""One sheet of forces into cases."""

import functools
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from typing import TypeVar

import numpy as np

from calcbook.files.limits import MAX_NAME_LENGTH, require_length
from calcbook.files.sheets.cells import Array, Labels
from calcbook.messages import InputError, Invalid, Problem, Problems, Text
from calcbook.project.tables.floods import MOST_NAMED, few, report
from calcbook.project.tables.gaps import EARLY_END, GAP, STRAY, ends_early, find_gaps
from calcbook.project.tables.kinds import apply_kinds, kind_of, unclassified
from calcbook.project.tables.layout import Layout
from calcbook.project.tables.mapping import TableMapping
from calcbook.project.tables.other_members import OwnerFinder
from calcbook.project.tables.roster import Roster
from calcbook.project.tables.rows import Rows, occurrences
from calcbook.project.tables.shelf import Shelf
from calcbook.project.tables.specs import IGNORE, ForcesSpec, Preset, listed
from calcbook.project.tables.stations import corners, pair_steps, position, take_end_moments, together
from calcbook.project.tables.steps import MODE, UNSIGNED, Steps, split_names
from calcbook.project.tables.table import MAX_COLUMNS, Heading, Table
from calcbook.project.tables.values import ValueReader
from calcbook.project.tables.words import folded

T = TypeVar("T")

_UNCLASSIFIED = "?"
_UNSIGNED = Text(
    "绝对值包络没有符号，不能验算；请导出其最大和最小包络来代替它",
    "an envelope of sizes has no signs, and cannot be checked; export its Max and Min in its place",
)
_LONE_BOUND = Text(
    "包络的 Max 行和 Min 行应成对出现，请把两者都导出；只有 Max 的反应谱工况没有符号，请改用含有它的组合",
    "an envelope needs both its Max and its Min row; export both. "
    "A response spectrum has only a Max and no signs, so use the combinations that hold it",
)


@dataclass
class ForceSheet:
    table: Table
    layout: Layout
    spec: ForcesSpec
    preset: Preset
    roster: Roster
    shelf: Shelf
    mapping: TableMapping = field(init=False)
    skipped: list[Array] = field(default_factory=list)
    """Rows of the sheet: those of ignored combinations, and of other members."""
    strays: list[Problem] = field(default_factory=list)
    """Of other members that have a single row, for use if one of the project's lacks a row."""

    def read(self) -> Rows:
        table, layout, spec = self.table, self.layout, self.spec
        self.mapping = TableMapping(
            str(spec.file),
            table.sheet.place.sheet,
            len(table.rows),
            is_stated=spec != ForcesSpec(file=spec.file, sheets=spec.sheets, place=spec.place),
            preset=str(spec.preset or "").lower(),
            member=tuple(heading.label for heading in layout.member),
            case=tuple(heading.label for heading in layout.case),
            ids={str(own): tuple(map(str, listed(others))) for own, others in spec.ids.items()},
            stages=tuple(heading.label for heading in layout.stages),
        )
        for heading in layout.keys:
            self._refuse_long(heading)
        self.sources, names = self._key(layout.member, "-"), self._key(layout.case, " ")
        parts = split_names(names.texts, layout, spec)
        self.cases = Labels.of((stem for stem, _ in parts), names.codes)
        self.steps = Steps.of(table, layout, spec, Labels.of((step for _, step in parts), names.codes))
        self.stations = self._optional(layout.station)
        if spec.preset and len(table.rows) and ends_early(self.sources.codes, names.codes):
            self.shelf.warnings.add(table.at(-1, layout.member[0]), EARLY_END)
        self.kinds = self._kinds(names, [stem for stem, _ in parts])
        is_used = self.kinds.spread(kind != IGNORE for kind in self.kinds.texts)
        # A row with no name has its own error.
        self.skipped.append(table.rows[~is_used & names.spread(map(bool, names.texts))])
        self._keep(is_used)
        rows = self._rows(self._owners())
        return self._along_members(rows) if len(rows) else rows

    def _refuse_long(self, heading: Heading) -> None:
        cells = self.table.cells(heading)
        # No text has more characters than bytes.
        if (cells.ends - cells.starts > MAX_NAME_LENGTH).any():
            self._each(cells.labels(), heading, lambda text: require_length(text, MAX_NAME_LENGTH), None)

    def _key(self, headings: list[Heading], between: str) -> Labels:
        parts = []
        for heading in headings:
            labels = self.table.labels(heading)
            empty = labels.spread(not text for text in labels.texts)
            if any(map(heading.is_named, listed(self.spec.fill_down))):
                above = np.maximum.accumulate(np.arange(len(empty)) * ~empty)
                labels, empty = labels.take(above), empty[above]
            message = Text(
                f"{heading.label} 为空；若表示同上，请写 fill_down: [{heading.label}]",
                f"{heading.label} is empty; if it is the same as above, write fill_down: [{heading.label}]",
            )
            self._report(np.flatnonzero(empty), heading, message)
            parts.append(labels)
        return functools.reduce(lambda a, b: a.joined(b, between), parts) if parts else self._optional(None)

    def _optional(self, heading: Heading | None) -> Labels:
        return self.table.labels(heading) if heading else Labels.blank(len(self.table.rows))

    def _kinds(self, names: Labels, stems: list[str]) -> Labels:
        spec = self.spec
        if not (spec.combinations or spec.preset or (spec.columns and self.layout.case)):
            return self._optional(None)
        if not self.layout.case:
            place = self.layout.member[0].place
            raise InputError.at(place, "表头缺少 case（工况）列", "the header has no column `case`")
        key, stem_of = self.layout.case[0], dict(zip(names.texts, stems, strict=True))
        is_mode = self.steps.starting(MODE)
        modal = {names.texts[code] for code in np.unique(names.codes[is_mode]).tolist()}

        def kind(name: str) -> str:
            if name in modal:
                return kind_of((name,), spec, by_pattern=False) or IGNORE
            return (kind_of((name, stem_of[name]), spec) or _UNCLASSIFIED) if name else IGNORE

        kinds = Labels(self._each(names, key, kind, IGNORE), names.codes)
        found: dict[str, list[str]] = {}
        for name, own in zip(names.texts, kinds.texts, strict=True):
            found.setdefault(own, []).append(name)
        self.mapping = replace(self.mapping, combinations={k: tuple(sorted(own)) for k, own in found.items()})
        kinds = Labels.of(kinds.texts, kinds.codes)
        if lacking := found.get(_UNCLASSIFIED):
            row = int(kinds.firsts()[kinds.texts.index(_UNCLASSIFIED)])
            self._say_once(self.shelf.problems, row, key, unclassified(sorted({stem_of[n] for n in lacking})))
        is_used = kinds.spread(own not in (IGNORE, _UNCLASSIFIED) for own in kinds.texts)
        for row in np.flatnonzero(is_mode & is_used)[:1].tolist():
            message = Text(
                f"“{names[row]}”是振型，其大小是任意的，不是内力；请从 combinations 中去掉它",
                f'"{names[row]}" holds mode shapes, whose size is arbitrary; take it out of `combinations`',
            )
            self._say_once(self.shelf.doubts, row, key, message)
        self._warn_of_load_cases(names, is_used & ~is_mode)
        return kinds

    def _warn_of_load_cases(self, names: Labels, is_used: Array) -> None:
        if heading := self.table.named(self.preset.case_type) if self.preset.case_type else None:
            types, combined = self.table.labels(heading), {"", *map(folded, self.preset.combination_types)}
            rows = np.flatnonzero(
                is_used & types.spread(folded(text) not in combined for text in types.texts)
            )
            if len(rows):
                message = Text(
                    "以下是单工况而不是组合，其内力按原值验算，未乘分项系数：",
                    "these are load cases and not combinations; "
                    "their forces are checked as they stand, unfactored: ",
                ) + few(sorted(names.texts[code] for code in np.unique(names.codes[rows])))
                self._say_once(self.shelf.warnings, rows[0], heading, message)

    def _say_once(self, problems: Problems, row: int, heading: Heading, message: Text) -> None:
        """The sheets of one export have the same combinations."""
        if all(problem.message != message for problem in problems.found):
            problems.add(self.table.at(row, heading), message)

    def _each(self, labels: Labels, heading: Heading, read: Callable[[str], T], blank: T) -> list[T]:
        """Reads each distinct text that is in use. An error is named at its first row."""
        readings, errors = [], {}
        for text, row in zip(labels.texts, labels.firsts().tolist(), strict=True):
            try:
                readings.append(read(text) if row >= 0 else blank)
            except Invalid as error:
                readings.append(blank)
                errors[row] = error.message
        report(
            self.shelf.problems, sorted(errors), lambda row: Problem(self.table.at(row, heading), errors[row])
        )
        return readings

    def _keep(self, rows: Array) -> None:
        if not rows.all():
            self.table.rows = self.table.rows[rows]
            self.sources, self.cases = self.sources.take(rows), self.cases.take(rows)
            self.steps, self.kinds = self.steps.take(rows), self.kinds.take(rows)
            self.stations = self.stations.take(rows)

    def _owners(self) -> Array:
        apart = [self.cases, self.stations, self.steps.steps, self.steps.stages]
        finder = OwnerFinder(self.table, self.layout.member, self.spec, self.roster, self.sources, apart)
        owners, others = finder.find(self.shelf.problems, self.shelf.doubts)
        self.mapping = replace(self.mapping, other_members=tuple(sorted(others)))
        if self.spec.other_members != "refuse":
            skipped = set(others) - set(
                self.spec.other_members if isinstance(self.spec.other_members, list) else ()
            )
            is_skipped = self.sources.spread(text in skipped for text in self.sources.texts)
            self.skipped.append(self.table.rows[is_skipped])
            is_alone = np.bincount(self.sources.codes)[self.sources.codes] == 1
            rows = np.flatnonzero(is_skipped & is_alone)[:MOST_NAMED]
            self.strays = [Problem(self.table.at(row, self.layout.member[0]), STRAY) for row in rows]
        is_kept = (owners >= 0) & self.kinds.spread(kind != _UNCLASSIFIED for kind in self.kinds.texts)
        self._keep(is_kept)
        if renamed := {other for others in self.mapping.ids.values() for other in others}:
            # Several of the table's members may be one of the project's, so a case says whose it is.
            prefixes = Labels(
                [text if text in renamed else "" for text in self.sources.texts], self.sources.codes
            )
            self.cases = prefixes.joined(self.cases, " ")
        return owners[is_kept]

    def _rows(self, owners: Array) -> Rows:
        table, layout, problems = self.table, self.layout, self.shelf.problems
        types = self.roster.rows_by_type(owners)
        reader = ValueReader(table, self.spec, types, self.sources, problems, self.shelf.warnings)
        errors = len(problems.found)
        reader.read(layout.components)
        key = (layout.case or layout.member)[0]
        filled = functools.reduce(np.logical_or, (c.given for c in reader.columns.values()), reader.ignored)
        if len(problems.found) == errors:
            self._report(np.flatnonzero(~filled), key, Text("此行没有内力", "this row gives no force"))
        cells = table.rows * MAX_COLUMNS + key.index
        unneeded, contradictions = apply_kinds(reader.columns, self.kinds, self.roster.forces, cells)
        message = Text("此行的值与其组合类别矛盾", "this row's values contradict its kind of combination")
        self._report(np.flatnonzero(contradictions), key, message)
        self.mapping = replace(
            self.mapping, columns=tuple(reader.mapped), left_out=tuple(reader.left_out), unneeded=unneeded
        )
        return Rows(owners, self.cases, cells, reader.columns)

    def _along_members(self, rows: Rows) -> Rows:
        layout, stations, steps = self.layout, self.stations, self.steps.steps
        if not (layout.station or any(steps.texts)):
            return rows
        cases = self.cases.joined(self.steps.shown, " ")
        named = together(self.sources.codes, cases.codes)
        # An export gives a station twice where a point load acts, or two elements meet.
        repeats = occurrences(together(named, stations.codes, steps.codes)) * bool(layout.station)
        unit = layout.station.unit if layout.station else ""
        shown = (text and f"@{text} {unit if text[-1].isdigit() else ''}".strip() for text in stations.texts)
        names = cases.joined(Labels(list(shown), stations.codes), " ")
        names = names.joined(Labels(["", *(f"#{n + 2}" for n in range(repeats.max()))], repeats), " ")
        is_bound, key = self.steps.is_bound, layout.step or (layout.case or layout.member)[0]
        self._report(np.flatnonzero(self.steps.starting(UNSIGNED)), key, _UNSIGNED)
        elements = together(named, self.steps.stages.codes)
        spots = together(elements, stations.codes, repeats, np.where(is_bound, 0, steps.codes + 1))
        if layout.station:
            runs = together(elements, steps.codes)
            self._take_ends(rows, layout.station, runs, spots)
            if self.spec.preset and len(gaps := find_gaps(self.sources.codes, runs)):
                self._report(gaps, key, GAP, self.shelf.warnings)
                self.shelf.doubts.found += self.strays
        if self.steps.concurrent.any():
            self.mapping = replace(self.mapping, has_concurrent_rows=True, is_stated=True)
        if not is_bound.any():
            return replace(rows, names=names.joined(steps, " "))
        self.mapping = replace(self.mapping, envelopes=self.spec.envelopes, is_stated=True)
        partners, lone = pair_steps(spots, steps.only(is_bound))
        if self.spec.envelopes == "together":
            self._report(lone[:1], key, _LONE_BOUND, self.shelf.warnings)
            return replace(rows, names=names.joined(steps, " "))
        self._report(lone, key, _LONE_BOUND, self.shelf.doubts)
        twice = np.flatnonzero(is_bound & (occurrences(together(spots, steps.codes)) > 0))
        self._report(twice, key, Text("此包络行重复", "this row of the envelope is repeated"))
        forces = {name for name, column in rows.columns.items() if column.values.dtype == float}
        return corners(replace(rows, names=names.joined(steps.only(partners < 0), " ")), partners, forces)

    def _take_ends(self, rows: Rows, station: Heading, runs: Array, spots: Array) -> None:
        """Not from concurrent rows: the extremes at two ends may come from two combinations."""
        stations = self.stations
        takes = {
            name: own & ~self.steps.concurrent for name, own in self.roster.takes_ends(rows.owners).items()
        }
        wanted = np.any(list(takes.values()), axis=0)
        if not self.shelf.problems.found:
            self._refuse_merged(rows, station, runs, wanted)
        if wanted.any():
            in_use = replace(stations, codes=np.where(wanted, stations.codes, stations.codes[wanted][0]))
            positions = stations.spread(self._each(in_use, station, position, 0.0), float)
            is_used = take_end_moments(rows, takes, runs, spots, positions)
            self.mapping = replace(
                self.mapping, takes_ends=is_used, is_stated=self.mapping.is_stated or is_used
            )

    def _refuse_merged(self, rows: Rows, station: Heading, runs: Array, takes_ends: Array) -> None:
        """A run that starts twice is two cases under one name, and one's ends are not the other's."""
        codes = self.stations.codes
        first = Labels([""] * (int(runs.max()) + 1), runs).firsts()[runs]
        again = np.flatnonzero((codes == codes[first]) & (first != np.arange(len(runs))))
        if not len(again):
            return
        differs = np.any(
            [own.values[again] != own.values[first[again]] for own in rows.columns.values()], axis=0
        )
        again = again[differs & (np.bincount(runs, codes != codes[first]) > 0)[runs[again]]]
        for problems, own in ((self.shelf.doubts, takes_ends), (self.shelf.warnings, ~takes_ends)):
            for row in again[own[again]][:1].tolist():
                problems.add(self.table.at(row, station), self._merged(row, int(first[row])))

    def _merged(self, row: int, first: int) -> Text:
        line, read = self.table.rows[first] + 1, {column.header for column in self.mapping.columns}
        message = Text(
            f"此行与第 {line} 行的构件、工况和位置相同，内力却不同",
            f"this row has the member, case and station of row {line}, but other forces",
        )
        for heading in (own.heading for own in self.layout.components if not own.is_mapped):
            cells = self.table.cells(heading)
            if heading.label not in read and not heading.unit and cells.text(row) != cells.text(first):
                return message + Text(
                    f"；区分它们的是 {heading.label} 列，"
                    "请把它从 ignore 移到 case 或 member（Max、Min 则为 step）",
                    f"; the column {heading.label} tells them apart, so move it from `ignore` to `case` or "
                    "`member`, or to `step` if it says Max and Min",
                )
        return message + Text("；请给各工况不同的名称", "; give each case a name of its own")

    def _report(self, rows: Array, heading: Heading, message: Text, problems: Problems | None = None) -> None:
        report(
            problems or self.shelf.problems, rows, lambda row: Problem(self.table.at(row, heading), message)
        )
