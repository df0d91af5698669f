"""A book carries its project, and gives it back safely."""

import io
import json
import shutil
import zipfile

import pytest
from pyhanko.pdf_utils import embed, writer

import calcbook
from calcbook.files.resources import shipped_folder
from calcbook.record import attachments
from calcbook.record.bundle import RESULT, bundle_of
from calcbook.record.fingerprint import fingerprint
from calcbook.record.options import BookOptions
from calcbook.record.snapshot import Snapshot, open_snapshot, read_book
from calcbook.report.draft import Draft
from calcbook.rules.rulebook import Rulebook
from support.projects import EXAMPLE_PROJECTS, PAD_SAFE, pad, run, write_project
from support.tables import write

SMALL = pad(PAD_SAFE)


@pytest.fixture(scope="module")
def book(tmp_path_factory):
    folder = tmp_path_factory.mktemp("book")
    project = write_project(folder, SMALL)
    project.write_bytes(
        ("# 注释\n" + project.read_text(encoding="utf-8")).replace("\n", "\r\n").encode("gb18030")
    )
    calcbook.load(project).report(folder / "book.pdf")
    return folder / "book.pdf"


def pdf_with(folder, files):
    pdf = writer.PdfFileWriter()
    for name, content in files:
        data = embed.EmbeddedFileObject.from_file_data(pdf, content)
        embed.embed_file(pdf, embed.FileSpec(file_spec_string=name, file_name=name, embedded_data=data))
    with (folder / "made.pdf").open("wb") as file:
        pdf.write(file)
    return folder / "made.pdf"


def archive(*names, compression=zipfile.ZIP_STORED):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", compression) as zipped:
        for name in names:
            zipped.writestr(name, "x")
    return buffer.getvalue()


def test_the_project_comes_back_byte_for_byte_with_the_same_result(book, tmp_path):
    ran = run("unpack", book, "-o", tmp_path / "out")
    project = tmp_path / "out" / "project.yaml"
    assert (ran.status, ran.out.strip()) == (0, str(project))
    assert project.read_bytes() == book.with_name("project.yaml").read_bytes()
    again = run("check", project, "--json")
    assert json.loads(again.out) == json.loads((tmp_path / "out" / RESULT).read_bytes())
    assert "not the installed rulebook" in again.err


def test_an_unpacked_project_gives_the_same_book(book, tmp_path):
    calcbook.load(calcbook.unpack(book, tmp_path)).report(tmp_path / "again.pdf")
    assert (tmp_path / "again.pdf").read_bytes() == book.read_bytes()


def test_a_book_keeps_its_rules_after_the_installed_ones_change(book, tmp_path, monkeypatch):
    later = shutil.copytree(shipped_folder("rulebook"), tmp_path / "rulebook")
    concrete = later / "gb50010" / "4.1.3-concrete.yaml"
    concrete.write_text(concrete.read_text(encoding="utf-8").replace("14.3", "13.3"), encoding="utf-8")
    monkeypatch.setattr("calcbook.rules.rulebook.shipped_folder", lambda _: later)
    monkeypatch.setattr("calcbook.rules.rulebook.installed_rulebook", Rulebook)
    issued = read_book(book).result
    assert calcbook.load(book.with_name("project.yaml")).check().to_dict() != issued
    assert calcbook.load(calcbook.unpack(book, tmp_path / "out")).check().to_dict() == issued
    assert calcbook.load(book).check().to_dict() == issued


@pytest.mark.parametrize("path", EXAMPLE_PROJECTS[:3], ids=lambda path: path.stem)
def test_the_bundle_of_an_example_stands_alone(path):
    first = open_snapshot(path)
    again = Snapshot(first.bundle, path)
    assert again.result_differences() == []
    assert fingerprint(again.calculation.project) == first.lock.fingerprint


def test_a_rule_folder_outside_the_project_moves_inside(tmp_path):
    (tmp_path / "office").mkdir()
    (tmp_path / "job").mkdir()
    snapshot = open_snapshot(write_project(tmp_path / "job", SMALL, rulebooks=["../office"]))
    assert snapshot.lock.files == {"../office": "moved/1/office"}
    assert Snapshot(snapshot.bundle, tmp_path).result_differences() == []


def test_a_project_in_a_book_reads_nothing_else(book, tmp_path):
    bundle = read_book(book).bundle
    bundle["project.yaml"] += f"rulebooks: [{json.dumps(str(tmp_path))}]\n".encode()
    with pytest.raises(calcbook.InputError, match=r"book\.pdf.project\.yaml:\d+: .* cannot be found"):
        Snapshot(bundle, book).project()


def test_an_edited_result_is_named(book):
    bundle = read_book(book).bundle
    result = json.loads(bundle[RESULT])
    next(check for check in result["members"][0]["checks"] if check["id"] == "bearing")["ratio"] *= 0.999
    edited = Snapshot(bundle | {RESULT: json.dumps(result).encode()}, book)
    assert edited.result_differences() == ["members[JY1].checks[bearing].ratio"]


@pytest.mark.parametrize(
    ("files", "cause"),
    [
        ([("../outside.txt", b"x")], "not safe"),
        ([("C:\\outside.txt", b"x")], "not safe"),
        ([("NUL.txt", b"x")], "not safe"),
        ([("rules.zip", archive("../../outside.txt"))], "not safe"),
        ([("rules.zip", archive("/outside.txt"))], "not safe"),
        ([("rules.zip", archive("a.yaml", "A.yaml"))], "twice"),
        ([("rules.zip", archive("a", "a/b"))], "twice"),
        ([("rules.zip", archive("a", compression=zipfile.ZIP_BZIP2))], "damaged"),
        ([("large", bytes(2**21))], "more than 1 MiB"),
        ([], "no book of calcbook's"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_unsafe_attachments_are_refused(tmp_path, monkeypatch, files, cause):
    monkeypatch.setattr(attachments, "MAX_BYTES", 2**20)
    ran = run("unpack", pdf_with(tmp_path, files), "-o", tmp_path / "deep" / "out")
    assert ran.status == 2
    assert cause in ran.err
    assert [path.name for path in tmp_path.iterdir()] == ["made.pdf"]


def test_a_folder_in_use_is_left_alone(book, tmp_path):
    (tmp_path / "project.yaml").write_text("mine")
    assert run("unpack", book, "-o", tmp_path).status == 2
    assert [path.read_text() for path in tmp_path.iterdir()] == ["mine"]


def test_a_truncated_book_is_called_damaged(book, tmp_path):
    (tmp_path / "cut.pdf").write_bytes(book.read_bytes()[:5000])
    assert "damaged" in run("unpack", tmp_path / "cut.pdf", "-o", tmp_path / "out").err


@pytest.mark.parametrize(
    ("name", "schedule"), [("配筋.yaml", "梁表.csv"), ("a.yaml", "b.csv"), ("z.yaml", "../m.csv")]
)
def test_a_book_is_set_alike_whatever_its_files_are_called(tmp_path, name, schedule):
    """`verify` and `sign` rest on this. Unpacked, the project is project.yaml and a table may have moved."""
    (tmp_path / "job").mkdir()
    rows = "id,type,b,h,l0,bottom_bars,stirrups,M\nKL1,rc-beam,250 mm,600 mm,6 m,4C20,C8@150(2),90 kN·m\n"
    path = write(tmp_path / "job", schedule, {schedule: rows}).rename(tmp_path / "job" / name)
    calculation, options = calcbook.load(path)._calculation, BookOptions("en")
    carried = Snapshot(bundle_of(calculation, options), path).calculation
    assert Draft(carried, options).html == Draft(calculation, options).html
