"""From an export and a schedule to a verified book. `make test-lowest` runs it on the oldest dependencies."""

import datetime
import json

import pytest

from support.books import page_texts
from support.projects import run
from support.tables import errors, workbook, write

SCHEDULE = [
    ["编号", "类型", "B (MM)", "H (MM)", "l0 (m)", "bottom_bars", "top_bars", "stirrups"],
    ["2F-B1", "rc-beam", 250, 600, 6, "auto", "auto", "auto"],
]
FORCES = [
    ["TABLE:  Element Forces - Beams"],
    ["Story", "Beam", "Unique Name", "Output Case", "Case Type", "Station", "P", "V2", "V3", "T", "M2", "M3"],
    [None] * 5 + ["m"] + ["tonf"] * 3 + ["tonf-m"] * 3,
    ["2F", "B1", "1", "ULS", "Combination", 0, 0.2, -12, 0.01, 0.01, 0.02, -9],
    ["2F", "B1", "1", "ULS", "Combination", 3, 0.2, 0, 0.01, 0.01, 0.02, 18],
    ["2F", "B1", "1", "SLS", "Combination", 0, 0.1, -7, 0, 0, 0, -5],
    ["2F", "B1", "1", "SLS", "Combination", 3, 0.1, 0, 0, 0, 0, 11],
]
EXPORT = {
    "file": "内力.xlsx",
    "preset": "etabs",
    "combinations": {"design": ["ULS"], "quasi-permanent": ["SLS"]},
}
FILES = {"梁表.xlsx": {"梁": SCHEDULE}, "内力.xlsx": {"Element Forces - Beams": FORCES}}


def succeeds(*arguments):
    ran = run(*arguments)
    assert ran.status == 0, ran.out + ran.err
    return ran.out


def test_design_check_report_sign_and_verify(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name in ("CALCBOOK_AUTHORITY_PASSWORD", "CALCBOOK_KEY_PASSWORD"):
        monkeypatch.setenv(name, "correct horse")
    top = {"language": "zh", "project": {"name": "示例办公楼"}, "negligible": "5 %"}
    succeeds("design", write(tmp_path, "梁表.xlsx", FILES, forces=EXPORT, **top), "-o", "designed.yaml")
    (member,) = json.loads(succeeds("check", "designed.yaml", "--json"))["members"]
    demands = [check["demand"] for check in member["checks"] if check["id"] == "shear"]
    # 1 tonf is 9.80665 kN by definition.
    assert demands == [{"value": pytest.approx(12 * 9.80665), "unit": "kN"}]
    for output in ("0.pdf", "book.docx", "book.html"):
        succeeds("report", "designed.yaml", "-o", output)
    assert "示例办公楼" in page_texts(tmp_path / "0.pdf")[0]
    succeeds("keys", "authority", "示例设计院", "-o", "office.p12")
    for step, role in enumerate(("设计", "校对", "审核")):
        succeeds("keys", "issue", f"{role}人", "--authority", "office.p12", "-o", f"{step}.p12")
        succeeds("sign", f"{step}.pdf", "--role", role, "--key", f"{step}.p12", "-o", f"{step + 1}.pdf")
    assert succeeds("verify", "3.pdf", "--trust", "office.pem").endswith("核验通过。\n")


def test_a_chinese_date_is_not_read_as_a_number(tmp_path):
    """python-calamine before 0.10 gives its serial number, 46381, which would pass for a depth."""
    book = workbook({"梁": SCHEDULE})
    cell = book["梁"]["D2"]
    cell.value, cell.number_format = datetime.date(2026, 12, 25), 'yyyy"年"m"月"d"日"'
    cell._style.numFmtId = 31  # Chinese Excel saves this format by its built-in number alone.
    book.save(tmp_path / "梁表.xlsx")
    assert any("D2" in error and "date" in error for error in errors(tmp_path, "梁表.xlsx"))
