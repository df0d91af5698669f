"""A schedule as engineers head it, and checked by itself."""

import json

import pytest

import calcbook
from support.projects import BEAM, run
from support.tables import cases, read, workbook, write

HEADER = ["构件编号", "类型", "B (MM)", "H (MM)", "L0 (M)", "底筋", "面筋", "箍筋", "混凝土", "COVER (MM)"]
ROW = ["KL1", "梁", 250, 600, 6, "4C20", "2C16", "C8@150(2)", "C30", 20]
FORCES = [
    ["构件编号", "工况", "M (KN·M)", "v (kN)", "MQ (KN·M)"],
    ["KL1", "midspan", 180, None, 110],
    ["KL1", "support", -60, 140, -35],
]


def saved(path, **sheets):
    workbook(sheets).save(path)
    return path


def test_the_unit_settles_the_letter_case_of_a_header(tmp_path):
    table = "ID,TYPE,B (MM),H (M),AS (MM2),AS (MM),备注,备注,Note 2\nKL1,RC-BEAM,250,0.6,1256,40,屋面,,S-01\n"
    member = read(tmp_path, "s.csv", {"s.csv": table}).members[0]
    assert [member.inputs[name].value for name in ("b", "h", "As", "as")] == [250, 600, 1256, 40]
    assert member.note == "屋面; S-01"


def test_a_workbook_gives_the_result_of_its_project(tmp_path):
    path = saved(tmp_path / "梁表：#1 'A'.xlsx", 梁=[HEADER, ROW], 内力=FORCES)
    typed = calcbook.load(write(tmp_path, [BEAM], language="zh")).check().to_dict()
    ran = run("check", path, "--json")
    assert (ran.status, ran.err, json.loads(ran.out)) == (0, "", typed)
    assert not calcbook.diff(path, path).changed


def test_a_csv_schedule_with_a_case_in_each_row(tmp_path):
    rows = [[*HEADER, "M (kN·m)"], [*ROW, 400]]
    (tmp_path / "梁表.CSV").write_text(
        "".join(",".join(map(str, row)) + "\n" for row in rows), encoding="gbk"
    )
    assert calcbook.load(tmp_path / "梁表.CSV").check().verdict == "fail"


def test_design_writes_a_project_that_keeps_the_forces(tmp_path):
    path = saved(tmp_path / "梁表.xlsx", 梁=[HEADER, [*ROW[:5], "auto", *ROW[6:]]], 内力=FORCES)
    assert run("design", path, "-o", tmp_path / "done.yaml").status == 0
    project = calcbook.load(tmp_path / "done.yaml")
    assert project.check().verdict == "pass"
    assert list(cases(project._project.members[0])) == ["midspan", "support"]


def test_missing_inputs_are_named_with_the_ways_to_give_them(tmp_path):
    ran = run("check", saved(tmp_path / "梁表.xlsx", 梁=[HEADER[:-2], ROW[:-2]], 内力=FORCES))
    assert ran.status == 1
    assert "cover (mm)" in ran.err
    assert "concrete: …" in ran.err
    assert "members: 梁表.xlsx, forces: 梁表.xlsx}" in ran.err


@pytest.mark.parametrize(
    ("sheets", "advice"),
    [
        ({"内力": FORCES}, "{format: 1, members: …, forces: 梁表.xlsx}"),
        ({"梁": [[*HEADER, "图号"], [*ROW, "S-1"]]}, "{format: 1, members: {file: 梁表.xlsx}}"),
        ({"梁": [HEADER[:1] + HEADER[2:], ROW[:1] + ROW[2:]]}, "缺少 type"),
        ({"梁": [[HEADER[0], *HEADER[2:], "M (kN·m)"], [ROW[0], *ROW[2:], 180]]}, "缺少 type"),
        ({"梁": [HEADER]}, "构件表中没有构件"),
    ],
)
def test_what_cannot_be_checked_by_itself(tmp_path, sheets, advice):
    ran = run("check", saved(tmp_path / "梁表.xlsx", **sheets))
    assert ran.status == 2
    assert advice in ran.err
