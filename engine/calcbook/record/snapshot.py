"""A calculation as it was issued: its bundle, what that claims, and the calculation done again."""

import json
import math
import shutil
import weakref
from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from typing import Any

from calcbook.calculate.results import Calculation
from calcbook.calculate.run import calculate
from calcbook.files.decoding import decode_text, read_bytes
from calcbook.files.issued import issued_by
from calcbook.files.output import write_folder
from calcbook.files.scratch import private_folder, system_folder
from calcbook.files.write_errors import is_lack_of_room
from calcbook.messages import InputError, Invalid, Language, Place, Problem
from calcbook.project.model import Project
from calcbook.project.reader import read_project
from calcbook.project.sources import Lock, read_lock
from calcbook.record.attachments import bundle_in
from calcbook.record.bundle import LOCK, PROJECT, RESULT, Bundle, bundle_of, lock_bytes, previous_in
from calcbook.record.fingerprint import fingerprint
from calcbook.record.options import BookOptions
from calcbook.record.result import Json, as_text, result_of
from calcbook.record.volumes import Volume, volume_of
from calcbook.rules.rulebook import Rulebook

ROUNDING = 1e-7
"""Other processors and libraries round differently, and stop a search for a root at another point."""


class Snapshot:
    def __init__(self, bundle: Bundle, origin: Path) -> None:
        self.bundle = bundle
        self.origin = origin
        if missing := [name for name in (LOCK, PROJECT, RESULT) if name not in bundle]:
            raise InputError.at(
                Place(str(origin)),
                f"不是 calcbook 生成的计算书，或附件已被删除：缺少 {missing[0]}",
                f"is no book of calcbook's, or has lost its attachments: {missing[0]} is missing",
            )
        self.lock: Lock = read_lock(self._text(LOCK), f"{origin}/{LOCK}")

    @staticmethod
    def of(calculation: Calculation, language: Language | None = None) -> "Snapshot":
        project = calculation.project
        snapshot = Snapshot(bundle_of(calculation, BookOptions(language or project.language)), project.path)
        snapshot.__dict__["calculation"] = calculation
        return snapshot

    def _text(self, name: str) -> str:
        return decode_text(self.bundle[name], f"{self.origin}/{name}")

    @cached_property
    def result(self) -> Json:
        """As it was issued. It has the fields of a result, but only recalculating shows that it is true."""
        try:
            result = json.loads(self._text(RESULT))
            if _is_result(result):
                return dict(result)
        except (ValueError, RecursionError, KeyError, TypeError):
            pass
        raise InputError.at(Place(f"{self.origin}/{RESULT}"), "不是计算结果", "is not a result")

    @cached_property
    def previous(self) -> "Snapshot | None":
        """The issue that this one marks its changes against."""
        bundle = previous_in(self.bundle)
        return Snapshot(bundle, self.origin / "previous") if bundle else None

    @property
    def options(self) -> BookOptions:
        return BookOptions(self.lock.language, self.previous, self.lock.detail, self.lock.index)

    def share_of(self, volume: Volume) -> "Snapshot":
        """What this issue holds of the members of a later issue's volume. It may hold none of them."""
        part = volume_of(self.calculation.project, volume.number, (member.id for member in volume.members))
        ids = [member.id for member in part.members]
        wanted = set(ids)
        members = [member for member in self.result["members"] if member["id"] in wanted]
        verdicts = {member["verdict"] for member in members}
        verdict = next((name for name in ("fail", "incomplete", "pass") if name in verdicts), "")
        result = self.result | {"verdict": verdict, "members": members}
        lock = replace(
            self.lock,
            index=False,
            volume=part.number,
            members=ids,
            fingerprint=fingerprint(part) if ids else "",
            content="",
        )
        share = Snapshot(
            self.bundle | {LOCK: lock_bytes(lock), RESULT: as_text(result).encode()}, self.origin
        )
        share.__dict__["calculation"] = calculate(part)
        return share

    @cached_property
    def calculation(self) -> Calculation:
        """From its own inputs and rules."""
        return self.recalculate()

    def recalculate(self, rulebook: Rulebook | None = None) -> Calculation:
        project = self.project(rulebook)
        try:
            return calculate(project)
        except InputError as error:
            raise self._placed_in_origin(error, project.path.parent) from None

    def project(self, rulebook: Rulebook | None = None) -> Project:
        folder = private_folder(system_folder(), "calcbook-")
        try:
            write_folder(folder / "book", self.bundle)
            with issued_by(self.lock.software):
                project = read_project(folder / "book" / PROJECT, rulebook, sealed=True)
        except BaseException as error:
            shutil.rmtree(folder, ignore_errors=True)
            # A name that the disk refuses is the book's doing; a full disk is not.
            if isinstance(error, InputError) and not is_lack_of_room(error):
                raise self._placed_in_origin(error, folder / "book") from None
            raise
        # Rules are read when they are first needed, so the files last as long as the project.
        weakref.finalize(project.sources, shutil.rmtree, folder, ignore_errors=True)
        if self.lock.volume:
            project = volume_of(project, self.lock.volume, self.lock.members)
        return replace(project, warnings=tuple(self._moved(w, folder / "book") for w in project.warnings))

    def _placed_in_origin(self, error: InputError, folder: Path) -> InputError:
        return InputError([self._moved(problem, folder) for problem in error.problems], error.language)

    def _moved(self, problem: Problem, folder: Path) -> Problem:
        file = problem.place.file.replace(str(folder), str(self.origin), 1)
        return replace(problem, place=replace(problem.place, file=file))

    def result_differences(self) -> list[str]:
        """The JSON paths at which recalculating departs from the issued result."""
        return list(_differences(self.result, result_of(self.calculation), ""))


def read_book(path: Path) -> Snapshot:
    content = read_bytes(path)
    try:
        if b"%PDF-" not in content[:1024]:
            raise Invalid("不是 PDF 文件", "is not a PDF")
        return Snapshot(bundle_in(content), path)
    except Invalid as error:
        raise InputError.of(Place(str(path)), error.message) from None


def is_book(path: Path) -> bool:
    return path.suffix.lower() == ".pdf"


def open_snapshot(path: Path) -> Snapshot:
    """Of an issued PDF, or of a project file as it stands."""
    if path.suffix.lower() in (".docx", ".html"):
        raise InputError.at(
            Place(str(path)),
            "Word 和 HTML 副本不含计算数据；请给出 PDF 计算书或工程文件",
            "a Word or HTML copy does not carry its calculation; give the PDF or the project file",
        )
    return read_book(path) if is_book(path) else Snapshot.of(calculate(read_project(path)))


def _is_result(result: Any) -> bool:
    def has_texts(item: Any, *keys: str) -> bool:
        return all(isinstance(item[key], str) for key in keys)

    return has_texts(result, "verdict") and all(
        has_texts(member, "id", "type", "verdict")
        and isinstance(member["values"], dict)
        and isinstance(member["omitted"], list)
        and all(
            has_texts(check, "id", "verdict", "case") and isinstance(check["ratio"], float | int | None)
            for check in member["checks"]
        )
        for member in result["members"]
    )


def _differences(issued: Any, found: Any, path: str) -> Iterator[str]:
    if issued == found:
        return
    if isinstance(issued, dict) and isinstance(found, dict):
        # A later release may add fields, but a named value that is left out is a difference.
        for key in issued | found if path.endswith(".values") else issued:
            if key in issued and key in found:
                yield from _differences(issued[key], found[key], f"{path}.{key}".lstrip("."))
            else:
                yield f"{path}.{key}".lstrip(".")
    elif isinstance(issued, list) and isinstance(found, list) and len(issued) == len(found):
        for index, (one, other) in enumerate(zip(issued, found, strict=True)):
            name = other.get("id", index) if isinstance(other, dict) else index
            yield from _differences(one, other, f"{path}[{name}]")
    elif not (
        isinstance(issued, float)
        and isinstance(found, float)
        and math.isclose(issued, found, rel_tol=ROUNDING, abs_tol=ROUNDING)
    ):
        yield path
