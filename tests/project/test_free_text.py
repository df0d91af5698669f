"""Ids, names and notes: their length, and inputs that a slip of punctuation leaves inside them."""

import pytest

import calcbook
from calcbook.files.issued import issued_by
from calcbook.files.limits import MAX_NAME_LENGTH, MAX_NOTE_LENGTH
from support.projects import BEAM, changed, run, write_project
from support.tables import errors

PROJECT = """format: 1
language: en
defaults: {{concrete: C30, cover: 20 mm, h: 600 mm}}
members:
  - {{type: rc-beam, b: 250 mm, l0: 6 m, bottom_bars: 4C20, stirrups: C8@150(2),
     {member},
     {key}: [{{{case}}}]}}
"""


def project(folder, case="name: a, M: 100 kN·m", member="id: KL1", key="cases"):
    path = folder / "p.yaml"
    path.write_text(PROJECT.format(case=case, member=member, key=key), encoding="utf-8")
    return path


@pytest.mark.parametrize(
    "name",
    [
        *(f"基本二{sign}M：600 kN·m" for sign in ("、", "；", ";", " ", "。", ".", "/", "")),
        *(
            "ULS2M：600 kN·m",
            "ULS M:600kNm",
            "a M：－６００ ｋＮ·ｍ",
            "a、m：600 kN·m",
            "a、Ｍ：600 kN·m",
            "a M∶600 kN·m",
        ),
        *(
            "a M=600 kN·m",
            "a M 600 kN·m",
            "a M600kN·m",
            "a M；600 kN·m",
            "a、M：600",
            "a、M：60 t·m",
            "a、M：6e2 kN m",
        ),
        *(
            "基本二弯矩：600千牛·米",
            "a，弯矩：600 kN·m",
            "a、M：600kN·m跨中",
            "a、V：140 kN、M：600 kN·m",
            "'a, M: 600 kN·m'",
        ),
    ],
)
def test_a_force_inside_a_case_name_is_refused(tmp_path, name):
    ran = run("check", project(tmp_path, f"name: {name}, V: 140 kN"))
    assert (ran.status, ":7: name: " in ran.err, "its M is not read" in ran.err) == (2, True, True)


@pytest.mark.parametrize(
    ("where", "lost"),
    [
        ({"case": "name: 地震、seismic：true, M: 100 kN·m"}, "seismic"),
        ({"case": "name: a、M：600 kN·m, M: 100 kN·m"}, "M"),
        ({"member": "id: KL1、h：400 mm"}, "h"),
        ({"member": "id: KL1、M：600 kN·m"}, "M"),
        ({"member": "id: KL1, group: 二层；concrete：C25"}, "concrete"),
        ({"member": "id: KL1, note: 主梁。top_bars：2C12"}, "top_bars"),
        ({"key": "actions", "case": "name: 恒载、M：60 kN·m, kind: permanent, V: 9 kN"}, "M"),
    ],
)
def test_so_is_any_input_inside_any_free_text(tmp_path, where, lost):
    ran = run("check", project(tmp_path, **where))
    assert (ran.status, f"its {lost} is not read" in ran.err) == (2, True)


@pytest.mark.parametrize(
    "name",
    [
        *(
            "1.3D+1.5L",
            "M2",
            "V1 3m",
            "x=3m",
            "h=600 处",
            "T=20°C",
            "T：1.2 s",
            "N=0",
            "N=3",
            "吊车：50kN",
            "吊车 50kN",
        ),
        *(
            "跨中 M=100kN·m",
            "M：100 kN·m",
            "M=98 kN·m 调幅后",
            "Mmax",
            "组合 1：恒+活",
            "ULS:1",
            "COMBINATION:1",
            "Item:3",
            "Beam:2",
        ),
    ],
)
def test_a_name_that_only_describes_its_case_is_read(tmp_path, name):
    loaded = calcbook.load(project(tmp_path, f"name: {name}, M: 100 kN·m"))
    assert loaded.warnings == []
    assert name in {check["case"] for check in loaded.check().to_dict()["members"][0]["checks"]}


@pytest.mark.parametrize("note", ["原设计 b：200 mm", "'原设计 concrete：C25'", "取 M=120 kN·m", "see:A-12"])
def test_a_note_may_speak_of_inputs(tmp_path, note):
    assert calcbook.load(project(tmp_path, member=f"id: KL1, note: {note}")).warnings == []


def test_a_force_in_a_note_that_no_case_has_is_a_warning(tmp_path):
    (warning,) = calcbook.load(project(tmp_path, member="id: KL1, note: 主梁、M：600 kN·m")).warnings
    assert "its M is not read" in warning


def test_a_book_of_the_first_release_still_opens(tmp_path):
    with issued_by("calcbook 0.1.0"):
        loaded = calcbook.load(project(tmp_path, "name: a、M：600 kN·m, V: 1 kN", f"id: {'x' * 300}"))
    assert "its M is not read" in loaded.warnings[0]


@pytest.mark.parametrize("column", range(5))
def test_each_part_of_a_name_in_a_force_table_has_the_limit(tmp_path, column):
    cells = ["KL1", "ULS:1", "S1", "1", "I"]
    cells[column] = "x" * (MAX_NAME_LENGTH + 1)
    forces = "Axial (kN),Shear-y (kN),Shear-z (kN),Torsion (kN·m),Moment-y (kN·m),Moment-z (kN·m)"
    table = f"Elem,Load,Stage,Step,Part,{forces}\n{','.join(cells)},0,0,0,0,90,0\n"
    mapping = {"file": "f.csv", "preset": "midas", "combinations": {"design": "*"}}
    found = errors(tmp_path, files={"f.csv": table}, forces=mapping)
    assert any(own.startswith(f"f.csv:{'ABCDE'[column]}2") and "the limit is 200" in own for own in found)


@pytest.mark.parametrize(
    ("limit", "top"),
    [
        (MAX_NAME_LENGTH, lambda text: {"project": {"name": text}}),
        (MAX_NAME_LENGTH, lambda text: {"project": {"roles": [text]}}),
        (MAX_NAME_LENGTH, lambda text: {"project": {"fields": {text: "a"}}}),
        (MAX_NOTE_LENGTH, lambda text: {"project": {"history": [{"revision": "A", "note": text}]}}),
        (MAX_NAME_LENGTH, lambda text: {"translations": {"midspan": text}}),
    ],
)
def test_the_cover_and_translations_have_limits(tmp_path, limit, top):
    assert calcbook.load(write_project(tmp_path, BEAM, **top("梁" * limit)))
    ran = run("check", write_project(tmp_path, BEAM, **top("梁" * (limit + 1))))
    assert (ran.status, f"the limit is {limit}" in ran.err) == (2, True)


@pytest.mark.parametrize(
    ("limit", "changes"),
    [
        (MAX_NAME_LENGTH, lambda text: {"id": text}),
        (MAX_NAME_LENGTH, lambda text: {"group": text}),
        (MAX_NAME_LENGTH, lambda text: {"cases": [{"name": text, "V": "1 kN"}]}),
        (MAX_NAME_LENGTH, lambda text: {"actions": [{"name": text, "kind": "permanent", "V": "1 kN"}]}),
        (MAX_NOTE_LENGTH, lambda text: {"note": text}),
        (MAX_NOTE_LENGTH, lambda text: {"skip": {"deflection": text}}),
    ],
)
def test_a_members_text_may_reach_its_limit_and_no_more(tmp_path, limit, changes):
    assert calcbook.load(write_project(tmp_path, changed(BEAM, changes("梁" * limit))))
    ran = run("check", write_project(tmp_path, changed(BEAM, changes("梁" * (limit + 1)))))
    assert (ran.status, f"the limit is {limit}" in ran.err, len(ran.err) < 400) == (2, True, True)


def test_a_schedules_id_has_the_same_limit(tmp_path):
    (tmp_path / "s.csv").write_text(f"id,type,b (mm)\n{'x' * 10_000},rc-beam,250\n", encoding="utf-8")
    ran = run("check", write_project(tmp_path, "s.csv"))
    assert (ran.status, "s.csv:A2" in ran.err, "the limit is 200" in ran.err) == (2, True, True)


def test_an_error_does_not_repeat_a_runaway_text(tmp_path):
    ran = run("check", write_project(tmp_path, changed(BEAM, {"concrete": "x" * 100_000})))
    assert (ran.status, "is unknown" in ran.err, len(ran.err) < 2500) == (2, True, True)
