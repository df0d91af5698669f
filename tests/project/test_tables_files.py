"""However a table is saved, it means what the same values mean in a project file."""

import datetime
import random

import pytest

from calcbook import InputError
from calcbook.files.sheets import workbook as workbooks
from calcbook.project.tables import forces, schedule
from support.projects import BEAM
from support.tables import BARE_BEAM, cases, errors, read, rewrite_sheet, warnings, workbook

CLEAN = "member,case,M (kN·m),V (kN)\nKL1,跨中,180.5,\nKL1,支座,-60,1400.25\n"
MEANT = {"跨中": {"M": 180.5}, "支座": {"M": -60, "V": 1400.25}}
HEADER = ["member", "case", "M (kN·m)", "V (kN)"]
SCHEDULE = (
    "id,type,b (mm),h (mm),l0 (m),bottom_bars,top_bars,stirrups\nKL1,rc-beam,250,600,6,4C20,2C16,C8@150(2)\n"
)


def values(member):
    return {name: given.value for name, given in member.inputs.items()}


@pytest.mark.parametrize(
    "content",
    [
        CLEAN,
        CLEAN.encode("gbk"),
        CLEAN.encode("utf-8-sig"),
        CLEAN.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"),
        CLEAN.replace(",", ";").replace(".", ","),
        "sep=;\n" + CLEAN.replace(",", ";"),
        CLEAN.replace(",", " , ").rstrip(),
        CLEAN.replace("1400.25", '"1,400.25"').replace("KL1", '"KL1"'),
        CLEAN.replace("180.5", "１８０．５").replace("-60", "−6E+01").replace("KL1,支", "ＫＬ１,支"),
        "梁内力表, 2026\n\n" + CLEAN.replace("\nKL1,支", "\n,,,\n\n" + ",".join(HEADER) + "\nKL1,支"),
        "构件编号,工况,弯矩,剪力\n,,KN.M,(kN)\nKL1,跨中,180.5,—\nKL1,支座,-60,1400.25\n",
        "序号,Member,Case,弯矩 M/kN·m,Design shear [N],备注\n1,KL1,跨中,180.5\n2,KL1,支座,-60,1400250,x\n",
        "member,case,M,V\nKL1,跨中,180.5 kNm,\nKL1,支座,-6e7 N·mm,1.40025MN\n",
    ],
)
def test_spellings_of_a_force_table(tmp_path, content):
    project = read(tmp_path, files={"f.csv": content}, forces="f.csv")
    assert cases(project.members[0]) == MEANT
    assert not project.warnings


@pytest.mark.parametrize("unit", ["kN·m", "tonf-m", "kip-ft"])
def test_numbers_are_the_floats_of_a_project_file(tmp_path, unit):
    chance = random.Random(7)
    forms = ("{:.0f}", "{:.2f}", "{:.3f}", "{!r}", "{:.4E}", "{:.17g}", "{:.25f}", "{:+.1f}")
    texts = [form.format(chance.uniform(-1, 1) * 10 ** chance.uniform(-8, 4)) for form in forms * 100]
    table = f"member,M ({unit})\n" + "".join(f"KL1,{text}\n" for text in texts)
    member = read(tmp_path, files={"f.csv": table}, forces="f.csv").members[0]
    term = member.cases[0].inputs["M"].term
    assert [repr(case.inputs["M"].value) for case in member.cases] == [
        repr(term.read(f"{text} {unit}")) for text in texts
    ]


def test_long_names_that_differ_late_stay_apart(tmp_path):
    names = ["a" * length + end for length in (0, 7, 8, 15, 16, 40) for end in ("1", "2", "12")]
    table = "member,case,V (kN)\n" + "".join(f"KL1,{name},{n + 1}\n" for n, name in enumerate(names))
    member = read(tmp_path, files={"f.csv": table}, forces="f.csv").members[0]
    assert cases(member) == {name: {"V": n + 1} for n, name in enumerate(names)}


def test_a_comma_that_may_be_either_is_asked_about(tmp_path):
    files = {"f.csv": "member;V (kN)\nKL1;1,500\n"}
    [error] = errors(tmp_path, files=files, forces="f.csv")
    assert error.startswith('f.csv:B2: V: "1,500" may be 1500 or 1.500')
    for mark, shear in (("point", 1500), ("comma", 1.5)):
        member = read(tmp_path, files=files, forces={"file": "f.csv", "decimal": mark}).members[0]
        assert cases(member) == {"1": {"V": shear}}


def test_other_cells_show_the_decimal_comma(tmp_path):
    table = "member;V (kN)\nKL1;1,500\nKL1;2,5\n"
    assert cases(read(tmp_path, files={"f.csv": table}, forces="f.csv").members[0])["1"] == {"V": 1.5}
    [error] = errors(tmp_path, files={"f.csv": table + "KL1;1.200\n"}, forces="f.csv")
    assert error.startswith('f.csv:B4: V: "1.200" may be 1200 or 1.200')


@pytest.mark.parametrize(
    ("content", "error"),
    [
        ("", "f.csv: the file is empty"),
        ("a,b\n1,2\n", "f.csv: no header is in the first 50 rows"),
        ("member,M\nKL1,180\n", "f.csv:B1: M: the unit is missing"),
        ("member,M (kN)\nKL1,180\n", 'f.csv:B1: M: "1 kN" has the wrong dimension'),
        ("member,M (kX-m)\nKL1,180\n", 'f.csv:B1: M: the unit "kX-m" is unknown'),
        ("member,M (kN·m)\n,N·m\nKL1,180\n", "f.csv:B1: M has two units"),
        ("member,V (kN)\nKL1,12,5\n", "f.csv:C2: this cell's column has no header"),
        ("member,V (kN)\nKL1,#DIV/0!\n", 'f.csv:B2: V: "#DIV/0!" is not a number'),
        ("member,V (kN)\nKL1,1.2.3\n", "f.csv:B2: V: "),
        ("member,V (kN),V (kN)\nKL1,1,2\n", "f.csv:C2: this row already gives V"),
        ("member,V (kN),Vz (kN)\nKL1,1,2\n", "f.csv:C1: rc-beam has no input Vz"),
        ('member,V (kN)\n"KL1,1\nKL1,2\n', "f.csv:2: the quotation marks do not pair up"),
        ("member,V (kN)\nKL1,1\n,2\n", "f.csv:A3: member is empty"),
        ("member,case,V (kN)\nKL1,a,\n", "f.csv:B2: this row gives no force"),
        ("member,case,V (kN)\nKL1,a,1\nKL1,a,2\n", 'f.csv:B3: member KL1 already has the case "a"'),
        (b"PK\x03\x04 cut short", "f.csv: is not a sound XLSX workbook"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1", "f.csv: is an old .xls workbook or has a password"),
    ],
)
def test_bad_tables(tmp_path, content, error):
    [found] = errors(tmp_path, files={"f.csv": content}, forces="f.csv")
    assert found.startswith(error)


def test_a_flood_of_errors_is_counted(tmp_path):
    found = errors(tmp_path, files={"f.csv": "member,V (kN)\n" + "KL1,x\n" * 500}, forces="f.csv")
    assert len(found) == 11
    assert found[-1] == "f.csv:B11: and 490 more after this one"
    rows = "".join(f"KL{n},rc-beam,4X20\n" for n in range(40))
    found = errors(tmp_path, "s.csv", {"s.csv": "id,type,bottom_bars\n" + rows})
    assert found[10:] == ["s.csv:C11: and 30 more after this one"]


def test_a_schedule_row_is_the_typed_member(tmp_path):
    typed = read(tmp_path).members[0]
    row = read(tmp_path, "s.csv", {"s.csv": SCHEDULE}).members[0]
    assert values(row) == values(typed)
    assert row.written == {key: text for key, text in BARE_BEAM.items() if key not in ("concrete", "cover")}
    assert str(row.inputs["h"].place).endswith("s.csv:D2")


def test_a_chinese_workbook_with_members_and_forces(tmp_path):
    book = workbook(
        {
            "说明": [["本表由设计人填写"]],
            "梁": [
                ["梁表"],
                ["构件编号", "构件类型", "截面", "计算跨度", "配筋", None, None],
                [None, None, None, None, "下部纵筋", "上部纵筋", "箍筋"],
                [None, None, "mm", "m"],
                [1.0, "框架梁", "250×600", 6, "4C20", "2C16", "C8@150(2)"],
                [2, None, "300*700", 0.1 + 0.2 + 6, "auto", "2C16", "C8@150(2)"],
                ["注：尺寸以图为准"],
            ],
            "内力": [HEADER, [1, "跨中", 180.5], [None, "支座", -60, 1400.25], ["2.0", "a", 5]],
        }
    )
    for cells in ("A1:G1", "A2:A4", "B2:B4", "C2:C3", "D2:D3", "E2:G2", "B5:B6"):
        book["梁"].merge_cells(cells)
    book["内力"].merge_cells("A2:A3")
    book.save(tmp_path / "job.xlsx")
    typed = read(tmp_path).members[0]
    project = read(tmp_path, "job.xlsx", forces="job.xlsx")
    first, second = project.members
    assert (first.id, values(first), cases(first)) == ("1", values(typed), MEANT)
    assert (second.type, list(second.auto), values(second)["l0"]) == ("rc-beam", ["bottom_bars"], 6300)
    assert warnings(project) == [
        "job.xlsx:梁!A7: this row is taken as a remark, and was not read",
        "job.xlsx:说明: sheet 说明 has no known header, and was not read",
    ]
    assert list(project.sources.files) == ["job.xlsx"]


def test_a_schedule_with_a_mapping_beside_typed_members(tmp_path):
    table = "Mark,Wide,M (kN·m),skip,Drawing\nL1,250,90,deflection: precambered,S-01\n"
    spec = {"file": "s.csv", "type": "rc-beam", "columns": {"Wide": "b"}, "units": {"Wide": "mm"}}
    [error] = errors(tmp_path, [BEAM, spec], {"s.csv": table})
    assert error.startswith("s.csv:E1: rc-beam has no input Drawing")
    project = read(tmp_path, [BEAM, spec | {"ignore": "Drawing"}])
    row = project.members[1]
    assert (values(row)["b"], cases(row), row.omitted) == (
        250,
        {"1": {"M": 90}},
        {"deflection": "precambered"},
    )
    assert [column.header for column in project.mappings[0].left_out] == ["Drawing"]


def test_cells_that_excel_spoiled(tmp_path):
    rows = [HEADER, ["KL1", datetime.date(2026, 1, 2), 1], ["KL1", "b", "#REF!", 1], ["KL1", "c", 1, "=1+1"]]
    date, error, formula = errors(tmp_path, files={"f.xlsx": {"S": rows}}, forces="f.xlsx")
    assert date.startswith("f.xlsx:S!B2: Excel stored this cell as a date or time (2026-01-02")
    assert error == "f.xlsx:S!C3: the cell holds the error #REF!"
    assert formula.startswith("f.xlsx:S!D4: the formula has no saved result")


def test_a_formula_gives_its_saved_result(tmp_path):
    workbook({"S": [HEADER, ["KL1", "a", "=90*2"]]}).save(tmp_path / "f.xlsx")
    rewrite_sheet(tmp_path / "f.xlsx", b"</f>", b"</f><v>180</v><!--")
    rewrite_sheet(tmp_path / "f.xlsx", b"</c></row></sheetData>", b"--></c></row></sheetData>")
    assert cases(read(tmp_path, forces="f.xlsx").members[0]) == {"a": {"M": 180}}


def test_a_cell_shown_as_a_percentage_is_not_divided_again(tmp_path):
    book = workbook({"S": [["id", "type", "rho_te (%)"], ["a", "rc-beam", 0.015], ["b", "rc-beam", 1.5]]})
    book["S"]["C2"].number_format = "0.0%"
    book.save(tmp_path / "s.xlsx")
    assert [values(member)["rho_te"] for member in read(tmp_path, "s.xlsx").members] == [0.015, 0.015]


def test_a_hidden_sheet_is_read_only_by_name(tmp_path):
    book = workbook({"new": [HEADER, ["KL1", "a", 1]], "old": [HEADER, ["KL1", "a", 2]]})
    book["old"].sheet_state = "hidden"
    book.save(tmp_path / "f.xlsx")
    assert warnings(read(tmp_path, forces="f.xlsx")) == ["f.xlsx:old: sheet old is hidden, and was not read"]
    assert cases(read(tmp_path, forces={"file": "f.xlsx", "sheets": "old"}).members[0]) == {"a": {"M": 2}}


def test_a_stray_cell_far_away_is_refused_before_parsing(tmp_path):
    book = workbook({"S": [HEADER, ["KL1", "a", 1]]})
    book["S"]["ZZ100000"] = 1
    book.save(tmp_path / "f.xlsx")
    [error] = errors(tmp_path, forces="f.xlsx")
    assert error.startswith("f.xlsx:S: the sheet spans 100000 rows and 702 columns")


def test_limits(tmp_path, monkeypatch):
    monkeypatch.setattr(forces, "MAX_FORCE_ROWS", 1)
    assert errors(tmp_path, files={"f.csv": CLEAN}, forces="f.csv") == [
        "f.csv: the forces come to more than 1 rows"
    ]
    monkeypatch.setattr(schedule, "MAX_MEMBERS", 0)
    assert "split the project" in errors(tmp_path, "s.csv", {"s.csv": SCHEDULE})[0]
    monkeypatch.setattr(workbooks, "MAX_WORKBOOK_BYTES", 1000)
    assert "the workbook expands to more than" in errors(tmp_path, "s.xlsx", {"s.xlsx": {"S": [HEADER]}})[0]


def test_damaged_tables_give_a_project_or_an_input_error(tmp_path):
    chance = random.Random(3)
    outcomes = set()
    for _ in range(150):
        texts = [list(SCHEDULE), list(CLEAN)]
        for _ in range(chance.randint(1, 3)):
            text = chance.choice(texts)
            text[chance.randrange(len(text))] = chance.choice(["", *',;\n"\t-.e(/#0', "\n\n"])
        try:
            read(tmp_path, "s.csv", {"s.csv": "".join(texts[0]), "f.csv": "".join(texts[1])}, forces="f.csv")
            outcomes.add("read")
        except InputError:
            outcomes.add("refused")
    assert outcomes == {"read", "refused"}
