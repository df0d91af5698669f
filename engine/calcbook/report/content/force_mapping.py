"""How the project's tables were read, for the design basis."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import PureWindowsPath

from calcbook.messages import Language
from calcbook.project.model import Project
from calcbook.project.tables.mapping import LeftOut, MappedColumn, TableMapping
from calcbook.project.tables.words import words as table_words
from calcbook.report.content.wording import Translate, translator, wording
from calcbook.report.typeset.boxes import Box
from calcbook.report.typeset.formulas import symbol

_MOST_MEMBERS = 30


@dataclass(frozen=True)
class ColumnNote:
    header: str
    unit: str
    symbol: Box | None
    title: str
    is_reversed: bool


@dataclass(frozen=True)
class MappingNote:
    source: str
    columns: list[ColumnNote]
    facts: list[tuple[str, list[str]]]
    """Each a title and its lines."""


def mapping_notes(project: Project, language: Language) -> list[MappingNote]:
    titles = (
        {graph.rule.id: graph.rule.title[language] for graph in project.graphs} if project.mappings else {}
    )
    return list(map(_Writer(language, titles, translator(project, language)).note, project.mappings))


class _Writer:
    def __init__(self, language: Language, type_titles: dict[str, str], translate: Translate) -> None:
        self.translate = translate
        self.language = language
        self.words = wording(language)
        self.type_titles = type_titles

    def note(self, mapping: TableMapping) -> MappingNote:
        words = self.words
        # Where the file lay on the engineer's disk is nothing to the reader.
        file = PureWindowsPath(mapping.file).name
        source = words["table_schedule" if mapping.is_schedule else "table_forces"].format(file)
        details = [
            mapping.sheet and words["table_sheet"].format(mapping.sheet),
            words["table_rows"].format(mapping.rows),
            mapping.preset and words["table_preset"].format(mapping.preset),
            *(
                words[key].format(self._few(list(map(str, rows)), words["table_and"]))
                for key, rows in (("table_titles", mapping.titles), ("table_remarks", mapping.remarks))
                if rows
            ),
        ]
        facts = [(words[title], lines) for title, lines in self._facts(mapping) if lines]
        return MappingNote(
            words["comma"].join([source, *filter(None, details)]),
            list(map(self._column, mapping.columns)),
            facts,
        )

    def _column(self, column: MappedColumn) -> ColumnNote:
        term = column.term
        sign = symbol(term) if term.kind.sort == "number" else None
        return ColumnNote(column.header, column.unit, sign, term.title[self.language], column.is_reversed)

    def _facts(self, mapping: TableMapping) -> Iterator[tuple[str, list[str]]]:
        words, kinds = self.words, table_words().kinds
        if mapping.is_stated:
            yield "table_member", list(filter(None, ["-".join(mapping.member)]))
        pairs = [f"{own} ← {self._listed(others)}" for own, others in mapping.ids.items()]
        yield "table_ids", [self._few(pairs, words["semicolon"])] if pairs else []
        titles = {name: kind.title[self.language] for name, kind in kinds.items()}
        titles |= {name: words["table_ignored"] for name in mapping.combinations if name not in kinds}
        found = [name for name in titles if name in mapping.combinations]
        yield (
            "table_combinations",
            [
                titles[k] + words["colon"] + self._listed(map(self.translate, mapping.combinations[k]))
                for k in found
            ],
        )
        headers = {column.term.opposite_of or column.name: column.header for column in mapping.columns}
        service = []
        for name in (name for name in found if name in kinds and kinds[name].forces):
            moved = [f"{headers[own]} → {new}" for own, new in kinds[name].forces.items() if own in headers]
            unneeded = self._listed(headers[force] for force in mapping.unneeded.get(name, ()))
            parts = [self._listed(moved), unneeded and words["table_unneeded"].format(unneeded)]
            service.append(titles[name] + words["colon"] + words["semicolon"].join(filter(None, parts)))
        yield "table_service", service
        yield "table_ends", [words["table_ends_taken"]] * mapping.takes_ends
        yield (
            "table_stages",
            [words["table_by_stage"].format(self._listed(mapping.stages))] * bool(mapping.stages),
        )
        envelopes = [mapping.envelopes, "concurrent" * mapping.has_concurrent_rows]
        yield "table_envelopes", [words[f"table_{way}"] for way in envelopes if way]
        yield "table_left_out", list(map(self._left_out, mapping.left_out))
        others = mapping.other_members
        yield "table_other_members", [self._few(others, words["table_and"])] if others else []
        yield "table_unread_columns", list(filter(None, [self._listed(mapping.unread_columns)]))
        yield "table_unread_sheets", list(filter(None, [self._listed(mapping.unread_sheets)]))

    def _left_out(self, column: LeftOut) -> str:
        words = self.words
        if column.up_to:
            return words["table_negligible"].format(column.header, column.up_to)
        kind = self.type_titles.get(column.type, column.type)
        subject = words["table_of_type"].format(column.header, kind) if kind else column.header
        return (
            words["table_largest"].format(subject, column.largest, column.member)
            if column.largest
            else subject
        )

    def _listed(self, names: Iterable[str]) -> str:
        return self.words["table_and"].join(names)

    def _few(self, names: Sequence[str], between: str) -> str:
        shown = between.join(names[:_MOST_MEMBERS])
        return shown if len(names) <= _MOST_MEMBERS else self.words["table_in_all"].format(shown, len(names))
