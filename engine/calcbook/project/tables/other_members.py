"""Whose rows a force table holds, and which of them belong to no member of the project."""

import difflib
from dataclasses import dataclass

import numpy as np

from calcbook.files.sheets.cells import Array, Labels
from calcbook.messages import Problem, Problems, Text, did_you_mean
from calcbook.project.tables.floods import few, report
from calcbook.project.tables.roster import Roster, outline
from calcbook.project.tables.specs import IGNORE, ForcesSpec, listed, matches
from calcbook.project.tables.table import Heading, Table
from calcbook.project.tables.words import words

_MOST_APART = 3
"""More members than this that the project lacks are no slips, and get one message between them."""
_MOST_FOR_A_HINT = 5000


@dataclass
class OwnerFinder:
    table: Table
    headings: list[Heading]
    spec: ForcesSpec
    roster: Roster
    sources: Labels
    """Each row's member, as the table calls it."""
    cases: list[Labels]
    """What tells apart the rows of one member."""

    def find(self, problems: Problems, doubts: Problems) -> tuple[Array, list[str]]:
        """The number of each row's member or -1, and the table's members that are skipped."""
        renamed = {str(other): str(own) for own, others in self.spec.ids.items() for other in listed(others)}
        names = [renamed.get(text, text) for text in self.sources.texts]
        self.numbers = np.array([self.roster.number(name) for name in names], np.int32)
        self.firsts = self.sources.firsts()
        self.aliases = {outline(other): other for other in renamed}
        others = [
            code
            for code in np.argsort(self.firsts).tolist()
            if self.firsts[code] >= 0 and names[code] and not self.roster.has(names[code])
        ]
        stated = self.spec.other_members if isinstance(self.spec.other_members, list) else []
        in_full, patterns = set(stated), [own for own in stated if "*" in own or "?" in own]
        between = self._interruptions(set(others))
        slips, refused = [], []
        for code in others:
            source = self.sources.texts[code]
            if source in in_full:
                continue
            is_skipped = self.spec.other_members == IGNORE or any(matches(p, source) for p in patterns)
            if slip := self._slip(code, names[code], between.get(code)):
                slips.append((doubts if is_skipped else problems, self._at(code, slip)))
            elif not is_skipped:
                refused.append(code)
        for target in (problems, doubts):
            report(target, [problem for own, problem in slips if own is target], lambda problem: problem)
        problems.found += self._absent(refused, names)
        return self.numbers[self.sources.codes], [self.sources.texts[code] for code in others]

    def _at(self, code: int, message: Text) -> Problem:
        return Problem(self.table.at(self.firsts[code], self.headings[0]), message)

    def _slip(self, code: int, name: str, neighbour: str | None) -> Text | None:
        """Skipping these rows would be a guess."""
        cells = self.table.sheet.row(self.table.rows[self.firsts[code]])
        if any(
            words().is_ditto(text) for h in self.headings for text in cells[h.index : h.index + 1] if text
        ):
            return Text(f"“{name}”不是构件编号，请写出编号", f'"{name}" is no id; write out the member\'s id')
        if member := self.roster.among(name):
            return Text(
                f"“{name}”像是几个构件，其中有 {member}；请每个构件各写一行。"
                "若确为另一构件且不验算，请在 other_members 的列表中写出其全名",
                f'"{name}" looks like several members, {member} among them; give each a row of its own. '
                "If it is another member that is not to be checked, list it in full under `other_members`",
            )
        near = self.roster.resembling(name) or self.aliases.get(outline(name)) or neighbour
        if not near or near == name:
            return None
        return _no_member(name) + Text(
            f"，是否应为 {near}？请改正；若确为另一构件且不验算，请在 other_members 的列表中写出其全名",
            f"; did you mean {near}? Correct it, or if it is another member that is not to be checked, "
            "list its name in full under `other_members`",
        )

    def _interruptions(self, others: set[int]) -> dict[int, str]:
        """Names that stand once, and fill a gap in the rows of a member with much the same name."""
        codes, texts = self.sources.codes, self.sources.texts
        if not others:
            return {}
        is_single = np.bincount(codes)[codes[1:-1]] == 1
        found = {}
        for row in (np.flatnonzero(is_single & (codes[:-2] == codes[2:]))[:100] + 1).tolist():
            code, around = int(codes[row]), int(codes[row - 1])
            if code in others and self.numbers[around] >= 0:
                same = np.all([own.codes == own.codes[row] for own in self.cases], axis=0)
                likeness = difflib.SequenceMatcher(None, texts[code][:80], texts[around][:80]).ratio()
                if likeness > 0.6 and not (same & (codes == around)).any():
                    found[code] = texts[around]
        return found

    def _absent(self, codes: list[int], names: list[str]) -> list[Problem]:
        advice = Text(
            "。若是某个构件的一段，请在 ids 中写明；若无需验算，请写 other_members: ignore",
            ". If it is part of a member, say so under `ids`; "
            "if it is not to be checked, write other_members: ignore",
        )
        if len(codes) <= _MOST_APART:
            # A member that has rows of its own is no likely meaning of another name.
            present = set(self.numbers.tolist())
            rowless = [m.id for number, m in enumerate(self.roster.members) if number not in present]
            found = []
            for code in codes:
                hint = did_you_mean(names[code], rowless if len(rowless) <= _MOST_FOR_A_HINT else ())
                tail = Text(advice.zh[1:], advice.en[1:]) if hint.en.endswith("?") else advice
                found.append(self._at(code, _no_member(names[code]) + hint + tail))
            return found
        message = Text(
            f"表中有 {len(codes)} 个构件不在工程中：",
            f"the project lacks {len(codes)} of this table's members: ",
        ) + few([names[code] for code in codes])
        if len(self.headings) > 1:
            form = "-".join(heading.label for heading in self.headings)
            message += Text(f"（编号的写法为 {form}）", f" (an id is written {form})")
        advice = Text(
            "。请补入工程，或在 ids 中写明对应关系；若均无需验算，请写 other_members: ignore",
            ". Add them, or match them under `ids`; if none is to be checked, write other_members: ignore",
        )
        return [self._at(codes[0], message + advice)]


def _no_member(name: str) -> Text:
    return Text(f"工程中没有构件“{name}”", f'the project has no member "{name}"')
