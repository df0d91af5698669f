"""A project file into a project, or into all of its errors."""

import re
from dataclasses import dataclass, field
from pathlib import Path

from calcbook.files.decoding import read_text
from calcbook.files.located import Mapping, Node, Scalar, Sequence, read_yaml
from calcbook.files.schema import Located, decode
from calcbook.messages import LANGUAGES, InputError, Language, Place, Problems, Text
from calcbook.project.book_settings import BookSettings
from calcbook.project.cover import Cover
from calcbook.project.design_settings import DesignSettings
from calcbook.project.format import require_format
from calcbook.project.free_text import check_heading
from calcbook.project.look.reader import read_look
from calcbook.project.members import MemberReader, names_file
from calcbook.project.model import Member, Project
from calcbook.project.negligible import with_neglect
from calcbook.project.reviews import Reviews, read_reviews
from calcbook.project.sources import Sources
from calcbook.project.tables.mapping import TableMapping
from calcbook.rules.idle_overrides import find_idle_overrides
from calcbook.rules.rulebook import Rulebook, rulebook_with
from calcbook.units.registry import plain_characters

DEFAULT_LANGUAGE: Language = "zh"


@dataclass(kw_only=True)
class ProjectSpec(Located):
    format: Scalar
    members: Sequence | Mapping | Scalar
    forces: Sequence | Mapping | Scalar | None = None
    project: Cover = field(default_factory=Cover)
    language: Language = DEFAULT_LANGUAGE
    rulebooks: list[Scalar] = field(default_factory=list)
    reviews: Scalar | None = None
    require_reviews: bool = False
    basis: Mapping = field(default_factory=Mapping)
    defaults: Mapping = field(default_factory=Mapping)
    negligible: Scalar | None = None
    assumed: list[Scalar] = field(default_factory=list)
    translations: dict[str, str] = field(default_factory=dict)
    book: BookSettings = field(default_factory=BookSettings)
    design: DesignSettings = field(default_factory=DesignSettings)


def read_project(
    path: Path, rulebook: Rulebook | None = None, *, sealed: bool = False, reviewing: bool = False
) -> Project:
    """Under `rulebook`, else the rules that a lock file pins, else the installed ones.

    The project's own rule folders are laid over those. For `sealed`, see `Sources`.
    One that is read for `reviewing` need have no reviews yet.
    """
    # A book that is tried under other rules should show what they make of it, reviewed or not.
    reader = _ProjectReader(reviewing, waives_reviews=reviewing or (sealed and rulebook is not None))
    project = None
    with reader.problems.at(Place(str(path))):
        project = reader.read(Sources(path, sealed), rulebook)
    reader.problems.stop_if_any(reader.language or _stated_language(path))
    assert project
    return project


def _stated_language(path: Path) -> Language:
    """For a file that cannot be parsed, whose error should still be in its own language."""
    try:
        return (
            "en" if re.search(r"""(?m)^language *[:：] *["']?en\b""", read_text(path)) else DEFAULT_LANGUAGE
        )
    except InputError:
        return DEFAULT_LANGUAGE


class _ProjectReader:
    def __init__(self, reviewing: bool, waives_reviews: bool) -> None:
        self.reviewing = reviewing
        self.waives_reviews = waives_reviews
        self.problems = Problems()
        self.language: Language | None = None

    def read(self, sources: Sources, rulebook: Rulebook | None) -> Project:
        root = decode(read_yaml(sources.path, self.problems, sources.content), Mapping, self.problems)
        if root is None:
            raise InputError(self.problems.found)
        if isinstance(stated := root.find("language"), Scalar):
            root[Scalar("language")] = Scalar.at(plain_characters(stated).lower(), stated.place)
        self.language = next((name for name in LANGUAGES if root.find("language") == name), DEFAULT_LANGUAGE)
        require_format(root.find("format"))
        check_heading(root, self.problems)
        spec = decode(root, ProjectSpec, self.problems)
        rulebook = self._rulebook(root, sources, rulebook)
        # The members are read even if the heading has errors, so that one run reports them all.
        editions, shared = self._basis(_section(root, "basis"), rulebook)
        shared += _section(root, "defaults").items()
        warnings = Problems()
        reader = MemberReader(
            rulebook, editions, shared, spec.assumed if spec else [], self.problems, warnings
        )
        members, mappings = self._members(root, reader, sources)
        if spec and spec.negligible is not None:
            members = with_neglect(members, spec.negligible, rulebook, editions, self.problems, warnings)
        graphs = list(dict.fromkeys(member.graph for member in members))
        graphs += dict.fromkeys(member.neglect.graph for member in members if member.neglect)
        find_idle_overrides(rulebook, graphs, self.problems, warnings)
        if spec is None:
            raise InputError(self.problems.found)
        project = Project(
            sources,
            rulebook,
            spec.project,
            self.language,
            members,
            tuple(dict.fromkeys(warnings.found)),
            {str(text): other for text, other in spec.translations.items()},
            None if spec.reviews is None else self._reviews(spec.reviews, sources),
            spec.book,
            spec.design,
            mappings,
            read_look(spec.book, sources, self.problems),
        )
        if spec.require_reviews:
            self._require_reviews(project, root[Scalar("require_reviews")].place)
        return project

    def _members(
        self, root: Mapping, reader: MemberReader, sources: Sources
    ) -> tuple[tuple[Member, ...], tuple[TableMapping, ...]]:
        listed, forces = root.find("members"), root.find("forces")
        if not listed:
            if listed is not None:
                self.problems.add(listed.place, Text("members 中没有构件", "`members` lists no member"))
            return (), ()
        # Anything else is a slip, such as a member with no dash before it.
        entries = [listed] if names_file(listed) else decode(listed, Sequence, self.problems, "members") or []
        entries = [
            e for e in entries if names_file(e) or decode(e, Mapping, self.problems, "members") is not None
        ]
        if forces is None and not any(map(names_file, entries)):
            return reader.read([entry for entry in entries if isinstance(entry, Mapping)]), ()
        from calcbook.project.tables.reader import read_with_tables

        return read_with_tables(entries, forces, reader, sources)

    def _rulebook(self, root: Mapping, sources: Sources, chosen: Rulebook | None) -> Rulebook:
        names = decode(root.find("rulebooks") or Scalar(), list[Scalar], self.problems, "rulebooks")
        folders = [sources.folder(name) for name in names or ()]
        if chosen:
            return Rulebook([*chosen.folders, *folders], chosen.base) if folders else chosen
        if sources.lock:
            return Rulebook(folders, sources.path.parent / sources.lock.rules)
        return rulebook_with(folders)

    def _basis(self, basis: Mapping, rulebook: Rulebook) -> tuple[dict[str, str], list[tuple[Scalar, Node]]]:
        """The editions, and the rest, which are inputs."""
        editions, inputs = {}, []
        for key, node in basis.items():
            if key not in rulebook.standards:
                inputs.append((key, node))
            elif year := decode(node, Scalar, self.problems, key):
                with self.problems.at(year.place, key):
                    editions[str(key)] = rulebook.standards[key].edition(year).year
        return editions, inputs

    def _reviews(self, name: Scalar, sources: Sources) -> Reviews:
        located = len(sources.paths)
        try:
            path, content = sources.file(name)
        except InputError:
            if self.reviewing and len(sources.paths) > located and not sources.paths[-1].exists():
                return Reviews(sources.paths[-1])
            raise
        return read_reviews(path, content)

    def _require_reviews(self, project: Project, place: Place) -> None:
        if project.reviews is None:
            message = Text(
                "require_reviews 需要同时给出 reviews: 文件名", "`require_reviews` needs `reviews: FILE`"
            )
            self.problems.add(place, message)
        elif not self.waives_reviews:
            for reason in project.reviews.wanting(project.rulebook, project.rules):
                self.problems.add(place, Text("require_reviews：", "require_reviews: ") + reason)


def _section(root: Mapping, key: str) -> Mapping:
    node = root.find(key)
    return node if isinstance(node, Mapping) else Mapping()
