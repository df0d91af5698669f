"""The command on machines that are not ours: a GBK locale, a full disk, and what it leaves behind."""

import errno
import os
import subprocess
import sys
import time
from pathlib import Path
from unittest import mock

import pytest

from calcbook.files import scratch
from calcbook.files.output import write_atomically
from calcbook.messages import InputError, Invalid
from calcbook.report.html.fonts import embed_fonts
from calcbook.report.pdf.render import render_pdf
from calcbook.workers import Workers
from support.books import issue
from support.programs import lacking, output_of
from support.projects import PAD_SAFE, pad, run, write_project
from support.signing import PASSWORD, key_file, trust_file

COMMAND = [sys.executable, "-c", "from calcbook.cli import main; main()"]
posix = pytest.mark.skipif(os.name != "posix", reason="It needs a locale or a limit of POSIX")


@pytest.fixture(scope="module")
def project(tmp_path_factory):
    return write_project(tmp_path_factory.mktemp("machine"), pad(PAD_SAFE), language="zh")


@pytest.fixture(scope="module")
def book(project):
    return issue(project)


@pytest.fixture(scope="module")
def gbk(tmp_path_factory):
    """The environment of a user 张三 whose system speaks GBK, as Chinese Windows does."""
    if not Path("/usr/share/i18n/locales/zh_CN").exists():
        lacking("the source of the zh_CN locale")
    folder = tmp_path_factory.mktemp("gbk")
    output_of("localedef", "-i", "zh_CN", "-f", "GBK", folder / "zh_CN.GBK")
    home = folder / os.fsdecode("张三".encode("gbk"))
    home.mkdir()
    settings = {"LOCPATH": folder, "LC_ALL": "zh_CN.GBK", "PYTHONUTF8": 0, "HOME": home, "TMPDIR": home}
    environment = os.environ | {name: str(value) for name, value in settings.items()}
    asked = "import locale, tempfile; print(locale.getencoding(), ascii(tempfile.gettempdir()[-2:]))"
    assert output_of(sys.executable, "-c", asked, env=environment).split() == ["GBK", ascii("张三")]
    return environment


@posix
def test_a_book_is_the_same_under_gbk_with_a_chinese_user_name(project, book, gbk, tmp_path):
    environment = gbk | {"CALCBOOK_KEY_PASSWORD": PASSWORD}
    trust = trust_file(tmp_path).rename(tmp_path / "office.pem")
    for arguments in (
        ("report", project, "-o", "a.pdf"),
        ("sign", "a.pdf", "--role", "designer", "--key", key_file(tmp_path, "designer"), "-o", "b.pdf"),
        ("verify", "b.pdf", "--allow-unsigned", "--trust", trust),
    ):
        output_of(*COMMAND, *arguments, env=environment, cwd=tmp_path)
    assert (tmp_path / "a.pdf").read_bytes() == book.read_bytes()
    assert not [name for name in os.listdir(gbk["TMPDIR"]) if not name.startswith(".")]  # noqa: PTH208


@posix
def test_with_no_ascii_folder_it_refuses_rather_than_change_the_fonts(project, book, gbk, tmp_path):
    only_home = "from calcbook.files import scratch as s; s._made = lambda: s._made_in(s.system_folder())"
    command = [*COMMAND[:2], f"{only_home}; {COMMAND[2]}"]
    ran = subprocess.run(
        [*command, "report", project, "-o", tmp_path / "a.pdf"], env=gbk, capture_output=True
    )
    assert (ran.returncode, "TMPDIR" in ran.stderr.decode()) == (2, True)
    assert not (tmp_path / "a.pdf").exists()
    assert subprocess.run([*command, "verify", book, "--allow-unsigned"], env=gbk).returncode == 3


def test_a_font_of_the_machine_is_refused():
    page = '<style>/* fonts */ html { font-family: "Book Latin" }</style>a<p style="font-family: %s">b'
    assert render_pdf(embed_fonts(page % "inherit"))
    with pytest.raises(Invalid, match=r"took the place of the book's for b \(U\+0062\)"):
        render_pdf(embed_fonts(page % "DejaVu Sans Mono, monospace"))


def test_what_a_page_shows_without_spelling_it_has_the_books_font():
    style = '<style>/* fonts */ html { font-family: "Book Latin", "Book Serif" }</style>'
    assert render_pdf(embed_fonts(f"{style}<ul><li>&#39;&plusmn;&#26753;</ul><ol start=7><li><q>a</q></ol>"))


@posix
def test_no_temporary_folder_is_left(project, book, tmp_path):
    (temporary := tmp_path / "temporary").mkdir()
    for arguments in (("report", book, "-o", tmp_path / "a.pdf"), ("verify", book, "--allow-unsigned")):
        output_of(*COMMAND, *arguments, env=os.environ | {"TMPDIR": str(temporary)})
        assert not list(temporary.iterdir())


def test_the_folder_of_a_worker_that_is_killed_is_removed():
    with Workers(1) as workers:
        left = workers.submit(scratch._made).result()
        assert left.is_dir()
    assert not left.exists()


def test_a_folder_that_a_dead_run_left_is_removed_a_day_later(tmp_path, monkeypatch):
    monkeypatch.setattr(scratch, "system_folder", lambda: tmp_path)
    old, recent, others = scratch._made(), scratch._made(), tmp_path / "calcbook-scratch-notes"
    others.mkdir()
    for folder in (old, others):
        os.utime(folder, (time.time() - 25 * 3600,) * 2)
    with scratch.scratch_folder():
        pass
    assert set(tmp_path.iterdir()) == {recent, others}


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="It needs a device that is always full")
@pytest.mark.parametrize("flags", [(), ("--json",)])
def test_output_to_a_full_disk(project, flags):
    with Path("/dev/full").open("wb") as full:
        ran = subprocess.run([*COMMAND, "check", project, *flags], stdout=full, stderr=subprocess.PIPE)
    assert (ran.returncode, b"the disk is full" in ran.stderr, b"Traceback" in ran.stderr) == (2, True, False)


@pytest.mark.parametrize("where", ["calcbook-scratch-", ".partial"])
def test_a_full_temporary_disk_is_no_fault_in_a_book(project, book, where, tmp_path):
    write = Path.write_bytes

    def full(path, content):
        if where in str(path):
            raise OSError(errno.ENOSPC, "No space left on device")
        return write(path, content)

    with mock.patch.object(Path, "write_bytes", full):
        for arguments in (("verify", book, "--allow-unsigned"), ("report", book, "-o", tmp_path / "a.pdf")):
            ran = run(*arguments)
            assert ran.status == 2 and ("the disk is full" in ran.err or "磁盘已满" in ran.err)
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    ("error", "cause"),
    [
        (OSError(errno.ENOSPC, ""), "the disk is full"),
        (OSError(errno.EROFS, ""), "the disk is read-only"),
        (PermissionError(errno.EACCES, "", "a"), "no permission to write in its folder"),
        (OSError(errno.EIO, "Input/output error"), "written: Input/output error"),
    ],
)
def test_a_failed_write_names_its_cause_and_loses_nothing(tmp_path, error, cause):
    (tmp_path / "a.json").write_bytes(b"earlier")
    with mock.patch("os.fsync", side_effect=error), pytest.raises(InputError, match=cause) as caught:
        write_atomically(tmp_path / "a.json", b"later")
    assert "another program" not in str(caught.value)
    assert [path.read_bytes() for path in tmp_path.iterdir()] == [b"earlier"]


@pytest.mark.parametrize(
    ("name", "cause"),
    [("folder", "a folder has that name"), ("file/a/b", "is a file, not a folder"), ("a" * 300, "too long")],
)
def test_a_name_that_cannot_be_written(tmp_path, name, cause):
    (tmp_path / "folder").mkdir()
    (tmp_path / "file").touch()
    with pytest.raises(InputError, match=cause):
        write_atomically(tmp_path / name, b"")
