"""Writing schedules and force tables, and reading back what a project made of them."""

import zipfile

import openpyxl
import pytest
import yaml

import calcbook
from calcbook.project.reader import read_project
from support.projects import BEAM, changed

BARE_BEAM = changed(BEAM, {"cases": None})
BARE_COLUMN = {
    "id": "KZ1",
    "type": "rc-column",
    "b": "500 mm",
    "h": "500 mm",
    "l0": "4 m",
    "corner_bars": "4C22",
    "stirrups": "C8@100/200(4)",
}


def write(folder, members=(BARE_BEAM,), files=(), **top):
    """A file is text, bytes, or a workbook as rows by sheet."""
    for name, content in dict(files).items():
        if isinstance(content, dict):
            workbook(content).save(folder / name)
        else:
            (folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
    heading = {"format": 1, "project": {"name": "Test"}, "language": "en"}
    members = list(members) if isinstance(members, tuple) else members
    content = heading | {"defaults": {"concrete": "C30", "cover": "20 mm"}, "members": members} | top
    path = folder / "project.yaml"
    path.write_text(yaml.safe_dump(content, allow_unicode=True, sort_keys=False), encoding="utf-8")
    return path


def workbook(sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    return book


def rewrite_sheet(path, old, new):
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    assert old in parts["xl/worksheets/sheet1.xml"]
    parts["xl/worksheets/sheet1.xml"] = parts["xl/worksheets/sheet1.xml"].replace(old, new)
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in parts.items():
            archive.writestr(name, content)


def read(folder, *arguments, **top):
    return read_project(write(folder, *arguments, **top))


def cases(member):
    """By name, with forces in kN and kN·m."""
    return {
        case.name: {
            name: given.value / given.term.unit.factor if isinstance(given.value, float) else given.value
            for name, given in case.inputs.items()
        }
        for case in member.cases
    }


def nonzero(member):
    return {name: {k: v for k, v in forces.items() if v} for name, forces in cases(member).items()}


def errors(folder, *arguments, **top):
    with pytest.raises(calcbook.InputError) as raised:
        read(folder, *arguments, **top)
    return [line.removeprefix(str(folder))[1:] for line in str(raised.value).splitlines()]


def warnings(project):
    return [warning.describe("en").removeprefix(str(project.path.parent))[1:] for warning in project.warnings]
