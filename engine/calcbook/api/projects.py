"""Loading a project, checking it and writing its book."""

from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from calcbook.api.conventions import PathLike, Progress, WithJson, chosen
from calcbook.calculate.results import Calculation
from calcbook.calculate.run import calculate
from calcbook.files.output import write_folder
from calcbook.messages import LANGUAGES, Language, speaking
from calcbook.project import model
from calcbook.project.book_settings import DETAILS, Detail
from calcbook.project.reader import read_project
from calcbook.record.bundle import PROJECT
from calcbook.record.options import BookOptions
from calcbook.record.result import result_of
from calcbook.record.snapshot import is_book, open_snapshot, read_book

if TYPE_CHECKING:
    from concurrent.futures import Executor

    from calcbook.report.pdf.volumes import Written


class Result(WithJson):
    """The verdicts of a project. Get one from its `check` or `report`."""

    def __init__(self, calculation: Calculation, files: "Written | None" = None) -> None:
        self._calculation = calculation
        self.files = files
        """After `report`: the paths that were `rendered`, left `unchanged`, `removed`, or left `stale`."""

    @property
    def verdict(self) -> str:
        """`pass`, `fail` or `incomplete`."""
        return self._calculation.verdict

    def to_dict(self) -> dict[str, Any]:
        """What `calcbook check --json` prints."""
        return result_of(self._calculation)

    def export(self, path: PathLike, *, lang: Language | None = None) -> None:
        """Write the verdicts as a table. The suffix of `path`, .xlsx or .csv, picks the format."""
        from calcbook.report.spreadsheet import write_results

        project = self._calculation.project
        language = chosen("lang", lang, LANGUAGES) or project.language
        with speaking(project.language, project.path):
            write_results(self._calculation, Path(path), language)

    def __repr__(self) -> str:
        return f"<calcbook.Result {self.verdict}, {len(self._calculation.members)} member(s)>"

    def _repr_html_(self) -> str:
        """What a notebook displays."""
        from calcbook.report.notebook import calculation_html

        return calculation_html(self._calculation)


class Project:
    """A project file that has been read. Get one from `load`."""

    def __init__(self, project: model.Project) -> None:
        self._project = project

    @property
    def warnings(self) -> list[str]:
        """Inputs that can be used but look like slips, each with its file and line."""
        return [warning.describe(self._project.language) for warning in self._project.warnings]

    @cached_property
    def _calculation(self) -> Calculation:
        return calculate(self._project)

    def check(self) -> Result:
        """Check every member. The work is done once, however often this is called."""
        return Result(self._calculation)

    def report(
        self,
        path: PathLike,
        *,
        lang: Language | None = None,
        against: PathLike | None = None,
        detail: Detail | None = None,
        executor: "Executor | None" = None,
        progress: Progress | None = None,
    ) -> Result:
        """Write the book, whatever the verdict. The suffix of `path` picks the format.

        `against` is the previous issue, a PDF or a project file, whose differences the book marks.
        A long PDF becomes volumes beside `path`, which is then their index. They render through `executor`,
        by default in fresh processes that do not import your script. `progress` is called with the number of
        files that are done, and their total.
        """
        from calcbook.report.output import write_book  # Slow to import, and `check` does without it.

        project = self._project
        language = chosen("lang", lang, LANGUAGES) or project.language
        level = chosen("detail", detail, DETAILS) or project.book.detail
        with speaking(project.language, project.path):
            options = BookOptions(language, None if against is None else open_snapshot(Path(against)), level)
            written = write_book(self._calculation, Path(path), options, executor, progress)

        return Result(self._calculation, written)


def model_of(project: Project) -> model.Project:
    """For the command line. Like `calculation_of`, it is no part of the public API."""
    return project._project


def calculation_of(result: Result) -> Calculation:
    return result._calculation


def load(path: PathLike) -> Project:
    """Read a project file, a schedule (.xlsx or .csv), or the project in an issued PDF.

    An InputError lists all that is wrong with it.
    """
    file = Path(path)
    return Project(read_book(file).project() if is_book(file) else read_project(file))


def unpack(pdf: PathLike, folder: PathLike) -> Path:
    """Recover the project of an issued PDF, with its rules, into a new folder. Returns the project file."""
    write_folder(Path(folder), read_book(Path(pdf)).bundle)
    return Path(folder) / PROJECT
