"""Bytes that are valid both as GBK and as UTF-8."""

import codecs

import pytest

import calcbook
from calcbook.files.decoding import decode_text
from calcbook.files.issued import issued_by
from support.projects import BEAM, changed, write_project

CHINESE = [
    "平台1",
    "1楼",
    "楼1",
    "墙Q1",
    "墙1",
    "一",
    "小1",
    "斜1",
    "支1",
    "桩2",
    "山墙",
    "平台-L1",
    "路1",
    "锚1",
    "模L1",
]
FOREIGN = [
    *(
        "180 kN·m",
        "kN · m",
        "4Φ20",
        "4φ20",
        "4Ф20",
        "4ø20",
        "300×600",
        "mm²",
        "²",
        "45°",
        "±5",
        "µm",
        "Φ",
        "·",
    ),
    *("é", "café", "Müller", "Façade", "Señor", "Łódź", "über", "São", "ação", "λ1", "α β γ", "§6.2", "¥100"),
    *("Балка Б1", "Δοκός", "קורה", "Asʹ", "平台1", "KL1 · KL2"),
]


@pytest.mark.parametrize("text", CHINESE)
def test_gbk_that_is_valid_utf8_is_read_as_gbk(text):
    content = f"id: {text}\nM: 1 kN.m".encode("gbk")
    assert content.decode("utf-8")
    assert decode_text(content, "f") == f"id: {text}\nM: 1 kN.m"


@pytest.mark.parametrize("text", FOREIGN)
def test_true_utf8_stays(text):
    assert decode_text(f"note: {text}\n".encode(), "f") == f"note: {text}\n"


def test_a_mark_settles_it_and_so_does_an_issued_book():
    content = "平台".encode("gbk")
    assert decode_text(codecs.BOM_UTF8 + content, "f") == decode_text(content, "f.json") == "\u01bd\u0328"
    with issued_by("calcbook 0.1.0"):
        assert decode_text(content, "f") == "\u01bd\u0328"


def test_a_project_and_its_force_table_agree_on_a_gbk_id(tmp_path):
    path = write_project(tmp_path, changed(BEAM, {"id": "平台1", "cases": None}), forces="f.csv")
    path.write_bytes(path.read_text(encoding="utf-8").encode("gbk"))
    (tmp_path / "f.csv").write_bytes("member,case,M (kN.m)\n平台1,a,400\n".encode("gbk"))
    (member,) = calcbook.load(path).check().to_dict()["members"]
    assert (member["id"], member["verdict"]) == ("平台1", "fail")
