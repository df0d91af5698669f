"""The files of the copy: the project file, and a schedule for each one that changes."""

import functools
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path

from calcbook.files import located
from calcbook.files.decoding import decode_text, read_bytes
from calcbook.files.keyboard import mend_typing
from calcbook.files.output import refuse_input
from calcbook.files.paths import relative_name
from calcbook.messages import InputError, Invalid, Place, Problems
from calcbook.project.inputs import InputReader
from calcbook.project.model import AUTO, Member, Project
from calcbook.project.rewrite.schedule import CellEdit, edited_schedule
from calcbook.project.rewrite.yaml_text import Edits, Route, edited
from calcbook.project.tables.table import split_unit
from calcbook.project.tables.words import find_term
from calcbook.rules.graph import Graph

Changes = Mapping[Member, Mapping[str, str | None]]
"""The new text of each input. None leaves it out."""

_SHARED = ("defaults", "basis")
_PROSE = ("name", "note", "translations", "book", "project", *_SHARED)


@dataclass(frozen=True)
class Copy:
    files: dict[Path, bytes]
    """The project file comes last, so that it never names a schedule that is not there."""
    keeps_comments: bool


def copy_of(project: Project, changes: Changes, path: Path) -> Copy:
    copy = _Copier(project, path).copy(changes)
    for file in copy.files:
        refuse_input(file, project.sources.paths)
    return copy


class _Copier:
    def __init__(self, project: Project, path: Path) -> None:
        self.project, self.path = project, path
        self.text = mend_typing(decode_text(project.sources.content, str(project.path)))
        root = located.parse_yaml(self.text, str(project.path), Problems())
        assert isinstance(root, located.Mapping)
        self.root = root
        self.reader = functools.cache(self._reader)
        self.edits: Edits = {}
        self.cells: dict[str, list[CellEdit]] = {}
        listed = root.find("members")
        nodes = enumerate(listed if isinstance(listed, located.Sequence) else ())
        self.positions = {str(node.find("id")): n for n, node in nodes if isinstance(node, located.Mapping)}

    def _reader(self, graph: Graph) -> InputReader:
        return InputReader(graph, self.project.rulebook.forces, Problems(), Problems())

    def copy(self, changes: Changes) -> Copy:
        for member in self.project.members:
            # No `auto` stays among the defaults, so a member that is still to be designed gets its own.
            waiting = {name: AUTO for name in self._choosable(member) if self._key(member, name) is None}
            for name, text in {**waiting, **changes.get(member, {})}.items():
                self._change(member, name, text)
        for section in _SHARED:
            for key, node in self._section(section).items():
                if any(self._is_auto(member, key, node) for member in self.project.members):
                    self.edits[section, str(key)] = None
        files = self._schedules()
        for route, name in self._named_files(self.root, ()):
            source = self._located(name)
            target = files[str(source)][0] if str(source) in files else source
            if (new := relative_name(target, self.path.parent)) != name and (
                target != source or self._moves(name)
            ):
                self.edits[route] = new
        text, keeps_comments = edited(self.text, self.root, self.edits)
        return Copy({**self._look(), **dict(files.values()), self.path: text.encode()}, keeps_comments)

    def _look(self) -> dict[Path, bytes]:
        """A look may not lie outside its project's folder, so it goes along to another one."""
        wanted = {self.path.parent / name: content for name, content in self.project.sources.look.items()}
        for path, content in wanted.items():
            if path.exists() and read_bytes(path) != content:
                raise InputError.at(
                    Place(str(path)),
                    "已存在，且与本工程的同名文件不同；请写到其他文件夹",
                    "exists, and differs from this project's file of that name; write to another folder",
                )
        return {path: content for path, content in wanted.items() if not path.exists()}

    def _choosable(self, member: Member) -> list[str]:
        candidates = self.project.rulebook.spec(member.type).candidates if member.auto else None
        return [name for name in member.auto if candidates and name in candidates.inputs]

    def _section(self, name: str) -> located.Mapping:
        node = self.root.find(name)
        return node if isinstance(node, located.Mapping) else located.Mapping()

    def _is_auto(self, member: Member, key: str, node: located.Node) -> bool:
        reader = self.reader(member.graph)
        if not isinstance(node, located.Scalar) or reader.find(key) is None:
            return False
        return any(given.value == AUTO for given in reader.read([(located.Scalar(key), node)]).values())

    def _key(self, member: Member, name: str) -> str | None:
        find = self.reader(member.graph).find
        return next((str(key) for key in member.written if (term := find(key)) and term.name == name), None)

    def _change(self, member: Member, name: str, text: str | None) -> None:
        key = self._key(member, name)
        if text is None and key is None:
            return
        if text is None:
            self._refuse_default(member, name)
        elif key is None:
            self._spell_out(member, name)
        if not member.place.column:
            self.edits["members", self.positions[member.id], key or name] = text
            return

        def is_its_heading(heading: str) -> bool:
            with suppress(Invalid):
                label, unit = split_unit(heading)
                term = find_term(label, self.reader(member.graph), unit)
                return term is not None and term.name == name
            return False

        self.cells.setdefault(member.place.file, []).append(
            CellEdit(member, key or name, text, is_its_heading)
        )

    def _spell_out(self, member: Member, name: str) -> None:
        """A shorthand such as `section: 250x600` would contradict the new value, so its parts replace it."""
        shorthand = member.graph.terms[name].shorthand
        if shorthand and name in member.inputs and (key := self._key(member, shorthand.name)):
            without = located.Mapping({k: v for k, v in member.written.items() if k != key})
            self._change(member, shorthand.name, None)
            for part in shorthand.parts:
                if part != name and self._key(member, part) is None:
                    self._change(replace(member, written=without), part, member.inputs[part].text)

    def _refuse_default(self, member: Member, name: str) -> None:
        for key, node in self._section("defaults").items():
            term = self.reader(member.graph).find(key)
            if term and term.name == name and name in member.auto and not self._is_auto(member, key, node):
                raise InputError.at(
                    key.place,
                    f"{member.id} 不需要 {name}，但会继承此默认值；请把它移到用到它的构件上",
                    f"{member.id} needs no {name}, but would inherit this default; "
                    "move it to the members that use it",
                )

    def _schedules(self) -> dict[str, tuple[Path, bytes]]:
        contents = {str(self._located(name)): content for name, content in self.project.sources.files.items()}
        files: dict[str, tuple[Path, bytes]] = {}
        for file, edits in self.cells.items():
            suffix, content = edited_schedule(file, contents[file], edits)
            stem = f"{self.path.stem}-{Path(file).stem}"
            if any(path.stem == stem for path, _ in files.values()):
                stem += f"-{len(files) + 1}"
            files[file] = self.path.with_name(stem + suffix), content
        return files

    def _located(self, name: str) -> Path:
        lock = self.project.sources.lock
        return self.project.path.parent / (lock.files.get(name, name) if lock else name).replace("\\", "/")

    def _moves(self, name: str) -> bool:
        """Whether the name, as it is, would mean another file from the new place."""
        return (self.path.parent / name.replace("\\", "/")).resolve() != self._located(name).resolve()

    def _named_files(self, node: located.Node, route: Route) -> Iterator[tuple[Route, str]]:
        sources = self.project.sources
        if isinstance(node, located.Scalar):
            if node in sources.files or node in sources.folders:
                yield route, str(node)
        elif isinstance(node, located.Sequence):
            for index, item in enumerate(node):
                yield from self._named_files(item, (*route, index))
        elif "id" not in node:
            for key, value in node.items():
                if key not in _PROSE:
                    yield from self._named_files(value, (*route, str(key)))
