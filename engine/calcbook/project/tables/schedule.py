"""A schedule's rows as the mappings that would be typed in a project file."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from calcbook.files.limits import MAX_MEMBERS
from calcbook.files.located import Mapping, Node, Scalar, Sequence
from calcbook.files.sheets.cells import column_letters
from calcbook.messages import InputError, Invalid, Place, Problems, Text
from calcbook.project.inputs import InputReader
from calcbook.project.members import TOO_MANY, MemberReader
from calcbook.project.tables.damage import find_damage
from calcbook.project.tables.floods import capped
from calcbook.project.tables.mapping import LeftOut, TableMapping
from calcbook.project.tables.numbers import NumberStyle, scan
from calcbook.project.tables.shelf import Shelf
from calcbook.project.tables.specs import ScheduleSpec, listed, require_columns
from calcbook.project.tables.table import Heading, Reading, Table, forces_among
from calcbook.project.tables.words import find_term, is_force, may_name_input, meaning, words
from calcbook.units import read_column_unit

_TEXT_KEYS = ("id", "type", "group", "note")
_LIST_KEYS = ("checks", "assumed", "skip")
_WANTED = Text("构件表应有 id（构件编号）列和 type（构件类型）列", "a schedule needs the columns id and type")


@dataclass
class _Column:
    """As one member type reads it."""

    key: Scalar
    unit: str = ""
    is_number: bool = False
    in_case: bool = False
    texts: dict[str, str] = field(default_factory=dict)


class ScheduleReader:
    def __init__(self, spec: ScheduleSpec, shelf: Shelf, members: MemberReader) -> None:
        self.spec = spec
        self.shelf = shelf
        self.members = members
        self.problems = Problems()
        self.mappings: list[TableMapping] = []
        self._types: dict[str, str] = {}
        self._refused: set[tuple[str, Heading]] = set()

    def read(self) -> list[Mapping]:
        nodes: list[Mapping] = []
        headings: list[Heading] = []
        for table in self.shelf.tables(self.spec, self._score, _WANTED):
            self.shelf.schedules.add(table.sheet.place)
            headings += table.headings
            nodes += self._rows(table, MAX_MEMBERS - len(nodes))
        named = [*self.spec.columns, *self.spec.units, *listed(self.spec.ignore)]
        require_columns(named, headings, self.problems)
        self.shelf.problems.found += capped(self.problems.found)
        return nodes

    def _label(self, heading: Heading) -> str:
        """Empty for a column that is ignored."""
        if any(map(heading.is_named, listed(self.spec.ignore))):
            return ""
        label = next(
            (name for own, name in self.spec.columns.items() if heading.is_named(own)), heading.label
        )
        return words().key(label) or str(label)

    def _score(self, headings: list[Heading]) -> int:
        labels = set(map(self._label, headings))
        if "id" not in labels or len(labels) < 2:
            return 0
        # A table of quantities or of bars has an id too.
        if not (self.spec.type or any(map(may_name_input, labels - {"id", "note", "case", "serial"}))):
            return 0
        is_force_table = "type" not in labels and any(
            is_force(n, self.members.rulebook.forces) for n in labels
        )
        return 0 if is_force_table and (not self.spec.type or "case" in labels) else len(labels)

    def _rows(self, table: Table, room: int) -> Iterator[Mapping]:
        labels = {h: label for h in table.headings if (label := self._label(h)) not in ("", "serial")}
        keys = {label: heading for heading, label in labels.items()}
        if "type" not in keys and not self.spec.type:
            raise InputError.at(
                keys["id"].place,
                "缺少 type（构件类型）列；也可写成 members: {file: …, type: …}",
                "there is no column `type`; add one, or write members: {file: …, type: …}",
            )
        shelf = self.shelf
        table.drop_non_rows(keys["id"], shelf.doubts, shelf.warnings)
        table.stop_at_another_header(keys["id"], shelf.problems)
        if len(table.rows) > room:
            raise InputError.of(table.sheet.place, TOO_MANY)
        table.refuse_unheaded(self.shelf.problems)
        ids = table.labels(keys["id"])
        self._record(table, labels)
        used = [heading for heading, label in labels.items() if label != "note"]
        find_damage(table, used, shelf.doubts, shelf.warnings)
        table.drop_faulty(used, shelf.problems)
        self.members.ids.update(ids.texts)
        numbers = (scan(table.cells(h)) for h, label in labels.items() if label not in _TEXT_KEYS)
        style = NumberStyle.of(self.spec.decimal, numbers)
        texts = {heading: _texts(table, heading) for heading in labels}
        types = texts[keys["type"]] if "type" in keys else [""] * len(table.rows)
        layouts: dict[str, list[tuple[_Column | None, Heading, str, list[str]]]] = {}
        for row, line in enumerate((table.rows + 1).tolist()):
            kind = self._type(types[row] or self.spec.type or "")
            if kind not in layouts:
                columns = self._columns(labels, kind)
                layouts[kind] = [(columns[h], h, column_letters(h.index), texts[h]) for h in labels]
            file, sheet = table.sheet.place.file, table.sheet.place.sheet
            node, case = Mapping(), Mapping()
            node.place = case.place = Place(file, line, sheet, keys["id"].place.column)
            is_blank = True
            for column, heading, letters, own in layouts[kind]:
                if text := own[row]:
                    is_blank = False
                    place = Place(file, line, sheet, letters)
                    if column is None:
                        self._refuse_cell(kind, labels[heading], heading, place)
                    elif column.key == "note" and (earlier := node.find("note")):
                        node[column.key] = Scalar.at(f"{earlier}; {text}", earlier.place)
                    elif value := self._value(column, kind if column.key == "type" else text, place, style):
                        (case if column.in_case else node)[column.key] = value
            if self.spec.type and "type" not in node:
                node[Scalar.at("type", self.spec.type.place)] = Scalar.at(kind, self.spec.type.place)
            if case:
                cases = node[Scalar.at("cases", node.place)] = Sequence([case])
                cases.place = node.place
            if not is_blank:
                yield node

    def _record(self, table: Table, labels: dict[Heading, str]) -> None:
        ignored = [heading for heading in table.headings if not self._label(heading)]
        file, sheet = str(self.spec.file), table.sheet.place.sheet
        left_out = tuple(LeftOut(heading.text) for heading in ignored)
        mapping = TableMapping(file, sheet, len(table.rows), bool(ignored), True, left_out=left_out)
        self.mappings.append(table.described(mapping, [*labels, *ignored]))
        ids, cases = ([h for h, label in labels.items() if label == key] for key in ("id", "case"))
        texts = [h for h in table.headings if self._label(h) in ("note", "group", "case", "serial")]
        forces = forces_among(labels, self.members.rulebook.forces)
        self.shelf.readings.append(Reading(table, table.rows, ids, [*ids, *cases], forces, texts))

    def _type(self, text: str) -> str:
        if text not in self._types:
            rulebook = self.members.rulebook
            known = rulebook.member_types
            kind = meaning(text, {name: [name, *words().types.get(name, ())] for name in known})
            if text and not kind:
                titles = {name: rulebook.tree(name).find("title") for name in known}
                kind = meaning(
                    text, {n: list(map(str, t.values())) for n, t in titles.items() if isinstance(t, Mapping)}
                )
            self._types[text] = kind or str(text)
        return self._types[text]

    def _reader(self, kind: str) -> InputReader | None:
        return self.members.type_of(Scalar(kind))[0] if kind in self.members.rulebook.member_types else None

    def _columns(self, labels: dict[Heading, str], kind: str) -> dict[Heading, _Column | None]:
        reader = self._reader(kind)
        columns: dict[Heading, _Column | None] = dict.fromkeys(labels)
        firsts: dict[str, Heading] = {}
        for heading, label in labels.items():
            with self.problems.at(heading.place):
                if label in (*_TEXT_KEYS, *_LIST_KEYS, "case"):
                    key = "name" if label == "case" else label
                    column = _Column(Scalar.at(key, heading.place), in_case=label == "case")
                elif reader and (term := find_term(label, reader, heading.unit)):
                    takes_unit = term.kind.sort in ("number", "record")
                    in_case = term.role == "force"
                    column = _Column(Scalar.at(term.name, heading.place), heading.unit, takes_unit, in_case)
                    read_column_unit(heading.unit)
                else:
                    continue
                columns[heading] = column
                if label != "note" and (first := firsts.setdefault(column.key, heading)) is not heading:
                    raise Invalid(
                        f"{first.place.column} 列已给出 {column.key}",
                        f"column {first.place.column} already gives {column.key}",
                    )
        return columns

    def _refuse_cell(self, kind: str, label: str, heading: Heading, place: Place) -> None:
        """Said once, at the header. A row of an unknown type has its own error."""
        if (kind, heading) not in self._refused and (reader := self._reader(kind)):
            self._refused.add((kind, heading))
            cell = f"{place.column}{place.line}"
            advice = Text(
                f"（{cell} 有值；请改表头，或在 columns 中写明其含义；与验算无关的列可改名为“备注”，"
                "或列入 ignore）",
                f" ({cell} has a value; change the header, or say under `columns` what it means. "
                "Only a column with no bearing on the checks may be headed `note`, or listed under `ignore`)",
            )
            if all(problem.place != heading.place for problem in self.problems.found):
                self.problems.add(heading.place, reader.unknown(label) + advice)

    def _value(self, column: _Column, text: str, place: Place, style: NumberStyle) -> Node | None:
        if column.is_number:
            if text not in column.texts:
                try:
                    column.texts[text] = style.quantity(text, column.unit)
                except Invalid as error:
                    self.problems.add(place, error.message)
                    return None
            return Scalar.at(column.texts[text], place)
        return _listing(column.key, text, place) if column.key in _LIST_KEYS else Scalar.at(text, place)


def _texts(table: Table, heading: Heading) -> list[str]:
    labels = table.labels(heading)
    texts: list[str] = labels.spread(
        ("" if words().is_blank(t) else t for t in labels.texts), object
    ).tolist()
    return texts


def _listing(key: str, text: str, place: Place) -> Node:
    """`flexure, shear`, or for `skip`, `deflection: reason; cover: reason`."""
    node: Mapping | Sequence
    if key == "skip":
        pairs = (item.replace("：", ":").partition(":") for item in re.split("[;；\n]", text) if item.strip())
        node = Mapping({Scalar.at(a.strip(), place): Scalar.at(b.strip(), place) for a, _, b in pairs})
    else:
        node = Sequence(Scalar.at(item, place) for item in re.findall(r"[^\s,;，；、\[\]]+", text))
    node.place = place
    return node
