"""Writing a set of volumes and its index, and rendering only the files whose content changed."""

import contextlib
import re
from collections.abc import Callable, Generator, Iterator, Sequence
from concurrent.futures import FIRST_COMPLETED, BrokenExecutor, Executor, Future, wait
from dataclasses import dataclass, field, replace
from os.path import normcase
from pathlib import Path

from calcbook.calculate.results import Calculation
from calcbook.calculate.run import calculate
from calcbook.files.output import is_signed, write_atomically
from calcbook.files.write_errors import WriteError
from calcbook.messages import InputError, Invalid, Place, Problems, Text
from calcbook.project.sources import Lock
from calcbook.record.options import BookOptions
from calcbook.record.snapshot import read_book
from calcbook.record.volumes import Volume
from calcbook.report.draft import Draft
from calcbook.report.html.fonts import embed_fonts
from calcbook.report.pdf.render import render_pdf
from calcbook.workers import Workers, usable_cores

Progress = Callable[[int, int], None]
"""Takes how many files are done, and of how many."""

_MOST_WORKERS = 4
"""Unless the caller asks for more. Each holds the layout of a whole volume in memory."""
_WAKE = 0.25
"""Seconds. On Windows, Ctrl-C does not interrupt a wait."""
_SIGNED_AND_CHANGED = Text(
    "已签名，而其内容已有变化；已签名的 PDF 不能覆盖。请将其移走，或换一个文件名",
    "is signed and its content has changed; a signed PDF is never overwritten. Move it, or use a new name",
)


@dataclass
class Written:
    """What became of each file of a book."""

    rendered: list[Path] = field(default_factory=list)
    unchanged: list[Path] = field(default_factory=list)
    removed: list[Path] = field(default_factory=list)
    """Volumes of an earlier run that are no part of this book."""
    stale: list[Path] = field(default_factory=list)
    """The same, but left in place because they are signed or in use."""


def volume_path(index: Path, number: int) -> Path:
    return index.with_name(f"{index.stem}-vol{number:02}{index.suffix}")


def write_set(
    calculation: Calculation,
    volumes: Sequence[Volume],
    index: Path,
    options: BookOptions,
    executor: Executor | None = None,
    progress: Progress | None = None,
) -> Written:
    """The index is written last, so a new index means that all its volumes are there."""
    parts: dict[Path, Volume | None] = {volume_path(index, int(v.number)): v for v in volumes}
    parts[index] = None

    def draft_of(path: Path) -> Draft:
        if (volume := parts[path]) is None:
            return Draft(calculation, replace(options, is_index=True))
        # On its own, as `verify` will calculate it.
        against = options.against and options.against.share_of(volume)
        return Draft(calculate(volume), replace(options, against=against))

    written = Written()
    problems = Problems()
    signed = [path for path in parts if is_signed(path)]
    for path in signed:
        if not _is_current(path, draft_of(path)):
            problems.add(Place(str(path)), _SIGNED_AND_CHANGED)
    problems.stop_if_any()

    def advance(files: list[Path], path: Path | None = None) -> None:
        files += [path] if path else []
        if progress:
            progress(len(written.rendered) + len(written.unchanged), len(parts))

    def changed() -> Iterator[tuple[Path, Draft]]:
        for path in parts:
            if path in signed or _is_current(path, draft := draft_of(path)):
                advance(written.unchanged, path)
            else:
                yield path, draft

    advance([])
    with contextlib.ExitStack() as stack:
        executor = executor or stack.enter_context(Workers(min(usable_cores(), _MOST_WORKERS)))
        last = None
        for path, content in stack.enter_context(contextlib.closing(_rendered(changed(), executor))):
            if path == index:
                last = content
            else:
                write_atomically(path, content)
                advance(written.rendered, path)
    if last:
        write_atomically(index, last)
        advance(written.rendered, index)
    written.rendered.sort(key=list(parts).index)
    clear_stale(index, len(volumes), written)
    return written


def _rendered(
    drafts: Iterator[tuple[Path, Draft]], executor: Executor
) -> Generator[tuple[Path, bytes], None, None]:
    """Drafts are made while earlier ones render, but only a few ahead, to bound the memory."""
    running: dict[Future[bytes | Text], Path] = {}
    ahead = usable_cores() + 2

    def finished(leaving: int) -> Iterator[tuple[Path, bytes]]:
        while len(running) > leaving or any(future.done() for future in running):
            for future in wait(running, _WAKE, FIRST_COMPLETED).done:
                content = future.result()
                if isinstance(content, Text):
                    raise Invalid.of(content)
                yield running.pop(future), content

    try:
        for path, draft in drafts:
            running[executor.submit(typeset, draft.html, draft.attachments(), draft.roles)] = path
            yield from finished(ahead - 1)
        yield from finished(0)
    except BrokenExecutor:
        raise Invalid(
            "排版进程意外退出，可能是内存不足；请减小 book.volume_size 或 --jobs",
            "a typesetting process died, perhaps for lack of memory; lower book.volume_size or --jobs",
        ) from None
    finally:
        for future in running:
            future.cancel()


def typeset(html: str, attachments: dict[str, bytes], roles: list[str]) -> bytes | Text:
    """The PDF, or why there is none. Only plain data passes, so this can run in any process."""
    try:
        return render_pdf(embed_fonts(html), attachments, roles)
    except Invalid as error:
        return error.message
    except WriteError as error:
        return Text(*(error.problems[0].describe(language) for language in ("zh", "en")))


def _lock_of(path: Path) -> Lock | None:
    try:
        return read_book(path).lock if path.is_file() else None
    except InputError:
        return None


def _is_current(path: Path, draft: Draft) -> bool:
    lock = _lock_of(path)
    return lock is not None and lock.content == draft.digest


def clear_stale(index: Path, count: int, written: Written) -> None:
    """Only a file that says it is the volume that its name suggests is touched."""
    pattern = re.compile(
        re.escape(normcase(index.stem)) + "-vol0?([1-9][0-9]*)" + re.escape(normcase(index.suffix))
    )
    for path in sorted(index.parent.glob("*-vol*")):
        match = pattern.fullmatch(normcase(path.name))
        if match and int(match[1]) > count and (lock := _lock_of(path)) and lock.volume == match[1]:
            if not is_signed(path):
                with contextlib.suppress(OSError):
                    path.unlink()
            (written.stale if path.exists() else written.removed).append(path)
