"""The files that a project names, and the lock file that pins an unpacked project to its copies of them."""

import os
import re
from dataclasses import dataclass, field
from pathlib import Path

from calcbook.files.decoding import read_bytes, read_text
from calcbook.files.located import Mapping, Scalar, parse_yaml
from calcbook.files.schema import decode_known
from calcbook.files.stamps import note
from calcbook.messages import InputError, Invalid, Language, Place, Problems
from calcbook.project.book_settings import Detail
from calcbook.project.cover import Revision
from calcbook.project.look.names import outside

LOCK_SUFFIX = ".lock.json"
TABLE_SUFFIXES = (".xlsx", ".xlsm", ".xls", ".csv", ".tsv")

_UNSAFE = re.compile(r'[\\:*?"<>|\x00-\x1f\ud800-\udfff]|[. ]$|^$|^(con|prn|aux|nul|com\d|lpt\d)(\.|$)', re.I)


def is_inside(name: str) -> bool:
    """Whether a path with forward slashes stays under its folder and can be a file on any system."""
    return len(name.encode(errors="replace")) <= 240 and not any(map(_UNSAFE.search, name.split("/")))


def _quoted(text: str) -> str:
    """As a YAML string. Letters of any script stay as they are."""
    return '"' + re.sub(r"[^\w .()（）-]", lambda match: f"\\U{ord(match[0]):08x}", text) + '"'


@dataclass(frozen=True, kw_only=True)
class Lock:
    """What a book says of itself. None of it is proof."""

    format: str
    software: str
    language: Language
    fingerprint: str
    rules: str
    """The folder that stands in for the installed rulebook."""
    files: dict[str, str] = field(default_factory=dict)
    """Where the copy is, for each file or folder as the project names it."""
    history: list[Revision] = field(default_factory=list)
    """The revision history as the book prints it."""
    detail: Detail = "full"
    index: bool = False
    """Whether this is the index of a set of volumes."""
    volume: str = ""
    members: list[str] = field(default_factory=list)
    """Those of the volume. Its result and fingerprint are of these alone."""
    content: str = ""
    """In a set, a digest by which a later run knows that it need not render this file again."""


def read_lock(text: str, file: str) -> Lock:
    problems = Problems()
    node = parse_yaml(text, file, problems)
    # A later release may say more of its books.
    lock = decode_known(node if isinstance(node, Mapping) else Mapping(), Lock, problems)
    problems.stop_if_any()
    assert lock
    for name in (lock.rules, *lock.files.values()):
        if not is_inside(name):
            raise InputError.at(Place(file), f"{name} 不在本文件夹之内", f"{name} is not inside this folder")
    return lock


class Sources:
    """Every file that a project reads comes through here, so that its book can carry the same bytes."""

    def __init__(self, path: Path, sealed: bool = False) -> None:
        """A `sealed` project came out of a PDF, and may name nothing but what came with it."""
        self.path = path
        self.sealed = sealed
        self.lock_path = path.with_suffix(LOCK_SUFFIX)
        self._watch(path, self.lock_path)
        self.content = read_bytes(path)
        self.is_schedule = path.suffix.lower() in TABLE_SUFFIXES
        """A schedule stands for the project file that would name it, and that file is what a book carries."""
        self.files: dict[str, bytes] = {}
        if self.is_schedule:
            self.files[path.name] = self.content
            self.content = f"format: 1\nproject: {{name: {_quoted(path.stem)}}}\n".encode()
            self.name_under("members")
        self.lock = None
        if not self.is_schedule and self.lock_path.is_file():
            self.lock = read_lock(read_text(self.lock_path), str(self.lock_path))
            self._watch(path.parent / self.lock.rules)
        self.folders: dict[str, Path] = {}
        self.look: dict[str, bytes] = {}
        """The files of the book's look, by their paths from the project's folder."""
        self.paths = [path]
        """Every file and folder that the project names, itself included."""

    def name_under(self, key: str) -> None:
        """Adds a line that names the schedule to the project file that it stands for."""
        self.content += f"{key}: {_quoted(self.path.name)}\n".encode()

    def file(self, name: Scalar) -> tuple[Path, bytes]:
        path = self._locate(name)
        if not path.is_file():
            raise InputError.at(name.place, f"找不到文件 {name}", f"there is no file {name}")
        if name not in self.files:
            self.files[str(name)] = read_bytes(path)
        return path, self.files[name]

    def folder(self, name: Scalar) -> Path:
        path = self._locate(name)
        if not path.is_dir():
            raise InputError.at(name.place, f"找不到文件夹 {name}", f"there is no folder {name}")
        self.folders[str(name)] = path
        return path

    def look_file(self, name: str) -> tuple[Path, bytes]:
        path = self._confined(name)
        if not path.is_file():
            raise Invalid(f"找不到文件 {name}", f"there is no file {name}")
        if name not in self.look:
            self.look[name] = read_bytes(path)
        return path, self.look[name]

    def look_folder(self, name: str) -> tuple[Path, list[str]]:
        """With the paths of the files in it, but for hidden ones."""
        path = self._confined(name)
        if not path.is_dir():
            raise Invalid(f"找不到文件夹 {name}", f"there is no folder {name}")
        files = []
        for folder, folders, names in os.walk(path):
            within = Path(folder).relative_to(path)
            folders[:] = [each for each in folders if not each.startswith(".")]
            for each in folders:
                self._confined(f"{name}/{(within / each).as_posix()}")
            files += [(within / each).as_posix() for each in names if not each.startswith(".")]
        return path, sorted(files)

    def _confined(self, name: str) -> Path:
        """A look's files keep their paths in a book, since they refer to one another by them."""
        if name == ".":
            raise Invalid(
                "应为工程文件夹中的文件或子文件夹", "should be a file or a folder below the project's"
            )
        if not is_inside(name):
            raise Invalid(
                f"文件名 {name[:120]} 不能用于所有系统，请改名",
                f"the name {name[:120]} is not valid on every system; rename it",
            )
        path = self.path.parent / name
        # Unlike Path.resolve, this does not fail on a link that leads to itself.
        if not Path(os.path.realpath(path)).is_relative_to(os.path.realpath(self.path.parent)):
            raise outside(name)
        if path not in self.paths:
            self.paths.append(path)
            self._watch(path)
        return path

    def _watch(self, *paths: Path) -> None:
        if not self.sealed:
            note(*paths)

    def _locate(self, name: Scalar) -> Path:
        copy = self.lock.files.get(name) if self.lock else None
        if (copy is None and self.sealed) or "\0" in name or not name.strip() or len(name) > 240:
            raise InputError.at(name.place, f"找不到“{name}”", f'"{name}" cannot be found')
        self.paths.append(self.path.parent / (copy or name).replace("\\", "/"))
        self._watch(self.paths[-1])
        return self.paths[-1]
