"""Every row and cell is read or accounted for. What is ordinary reads, and what is doubtful is refused."""

import pytest

import calcbook
from calcbook.files.issued import issued_by
from support.tables import BARE_BEAM, cases, errors, read, rewrite_sheet, warnings, workbook

HEADER = "member,case,M (kN·m),V (kN),note\n"
ROWS = "KL1,a,100,50,\nKL1,b,110,60,\n"
MEANT = {"a": {"M": 100, "V": 50}, "b": {"M": 110, "V": 60}}
GRID = [["member", "case", "M (kN·m)", "V (kN)"], ["KL1", "a", 100, 50], ["KL1", "b", 110, 60]]
SCHEDULE = [["id", "type", "section", "bottom_bars"], ["KL1", "rc-beam", "250x600", "4C20"]]
SKIPPING = {"file": "f.csv", "other_members": "ignore"}

DOUBTFUL = [
    (
        "KL1,c,400,50\n" + HEADER + ROWS,
        "f.csv:1: this looks like values of member KL1, but lies above the header",
    ),
    ("KL9,c,400\n" + HEADER + ROWS, "f.csv:1: this looks like a row of forces"),
    (",c,400,50\n" + HEADER + ROWS, "f.csv:1: this looks like a row of forces"),
    ("最大弯矩为 400\n" + HEADER + ROWS, "f.csv:1: this looks like the force 400 kN·m"),
    (HEADER + ROWS + "# KL1 c 400 50\n", "f.csv:4: this looks like values of member KL1, but would be taken"),
    (HEADER + ROWS + "注：另有 400 kN·m\n", "f.csv:4: this looks like the force 400 kN·m"),
    (HEADER + ROWS + "KL1,基本二、M：400,,50,\n", "f.csv:B4: this looks like the force 400 kN·m"),
    (HEADER + ROWS + "KL1,c,100,50,M = 400 kN·m\n", "f.csv:E4: this looks like the force 400 kN·m"),
    (HEADER + ROWS + "KL1,c,100,50,弯矩改为400\n", "f.csv:E4: this looks like the force 400 kN·m"),
    (HEADER + ROWS + "KL1,c,100,50,M changed to 400\n", "f.csv:E4: this looks like the force 400 kN·m"),
    (HEADER + ROWS + "KL1,c,100,50,M 400\n", "f.csv:E4: this looks like the force 400 kN·m"),
    (HEADER + ROWS + "KL1,c 400,50,\n", "f.csv:B4: the number c 400 under case looks like a force"),
    (HEADER + ROWS + "KL1,c，400,,50,\n", "f.csv:B4: the number c"),
    (HEADER + ROWS + "KL1,c,,50,400\n", "f.csv:E4: the number 400 under note looks like a force"),
    (HEADER + ROWS + "KL1,400,50,,\n", "f.csv:B4: the number 400 under case looks like a force"),
    (HEADER.replace("\n", ",,KL1,c,400\n") + ROWS, "f.csv:G1: this looks like values of member KL1"),
    (HEADER + ROWS + "KL1,c,40", "f.csv:4: the file ends in the middle of this row"),
    ("member,M (kN·m)\nKL1,100.50\nKL1,110.25\nKL1,40", "f.csv:B4: the file ends in the middle of this row"),
    (HEADER + 'KL1,a,100,50,"\nKL1,b,400,60,"\n', "f.csv:E2: the quotation marks of this cell take in"),
    (
        HEADER + ROWS + ",,kN,kN·m\nKL1,c,50,400,\n",
        "f.csv:A4: this is a header or a row of units that differs",
    ),
    (HEADER + ROWS + "member,case,V (kN),M (kN·m),note\nKL1,c,50,200,\n", "f.csv:A4: this "),
    (HEADER + ROWS + "Bar,LC,V (kN),M (kN·m),note\nKL1,c,50,200,\n", "f.csv:4: this row would be skipped"),
    (HEADER + ROWS + "c,KL1,400,50,\n", "f.csv:4: this row would be skipped"),
]


@pytest.mark.parametrize(("content", "error"), DOUBTFUL)
def test_what_may_be_a_force_is_not_passed_over(tmp_path, content, error):
    [found] = errors(tmp_path, files={"f.csv": content}, forces=SKIPPING)
    assert found.startswith(error)
    with issued_by("calcbook 0.1.0"):
        assert any(
            own.startswith(error.partition(":")[0]) for own in warnings(read(tmp_path, forces=SKIPPING))
        )


@pytest.mark.parametrize(
    "title",
    [
        "KL1 内力表,2026",
        "工程号,2026-017,版次,2",
        "日期,2026-12-21",
        "单位：kN、kN·m",
        "周期 T=1.2s，风速 V=30 m/s，比例 M:1:100",
        "活载 3.5 kN/m2，吊车 50 kN，C30，4C20",
        "原设计：250x600，4C20，2C16，C8@150",
        "1,2,3,4,5",
        "# KL1 见图 12",
        "Note: M is positive when sagging; M = 0 at a pin",
    ],
)
def test_ordinary_titles_and_notes(tmp_path, title):
    rows = ROWS.replace(",\n", f',"{title}"\n', 1) if not title.startswith("1,") else ROWS
    project = read(tmp_path, files={"f.csv": f"{title}\n{HEADER}{rows}"}, forces="f.csv")
    assert (cases(project.members[0]), warnings(project)) == (MEANT, [])


def test_a_text_may_speak_of_a_force_that_its_row_gives(tmp_path):
    table = HEADER + 'KL1,M=100,100,50,"was M = 80 kN·m,\nsee sheet 2, 3"\n'
    assert cases(read(tmp_path, files={"f.csv": table}, forces="f.csv").members[0]) == {"M=100": MEANT["a"]}


def test_an_ignored_note_may_say_anything(tmp_path):
    files = {"f.csv": HEADER + "KL1,a,100,50,M = 400 kN·m before redistribution\n"}
    assert len(read(tmp_path, files=files, forces={"file": "f.csv", "ignore": "note"}).members[0].cases) == 1


@pytest.mark.parametrize("rows", ["KL1,ULS 10,100,,\nKL1,b,,50,\n", ROWS + "KL1,x 1500,100,50,M 20 bolts\n"])
def test_a_name_may_end_in_a_number(tmp_path, rows):
    assert warnings(read(tmp_path, files={"f.csv": HEADER + rows}, forces="f.csv")) == []


def test_numbered_cases_are_no_slipped_forces(tmp_path):
    table = HEADER + "KL1,1,100,,\nKL1,27,100,,\nKL1,QP,1,,\nKL1,E,2,,\nKL1,W,2,,\n"
    assert list(cases(read(tmp_path, files={"f.csv": table}, forces="f.csv").members[0]))[:2] == ["1", "27"]


@pytest.mark.parametrize(
    ("content", "warning"),
    [
        ("KL1,a,100,150\nKL1,b,110,6", 'f.csv:D3: the file ends after "6" with no line break'),
        ("KL1,a,100,150\nKL1,b,110,", 'f.csv:D3: the file ends after "" with no line break'),
        ("KL1,a,100\nKL1,b,110", "f.csv:3: the file ends in the middle of this row"),
        ("KL1,a,100,5\nKL1,b,110\nKL1,c,100,5\n", "f.csv:3: this row has fewer cells than the others"),
    ],
)
def test_what_may_be_cut_or_may_be_whole_is_read_with_a_warning(tmp_path, content, warning):
    files = {"f.csv": "member,case,M (kN·m),V (kN)\n" + content}
    [found] = warnings(read(tmp_path, files=files, forces="f.csv"))
    assert found.startswith(warning)


def test_a_value_beyond_the_last_column_that_is_read(tmp_path):
    [error] = errors(tmp_path, files={"f.csv": HEADER + "KL1,a,1" + "," * 1200 + "400\n"}, forces="f.csv")
    assert error.startswith("f.csv:ATG2: this cell's column has no header")


@pytest.mark.parametrize(
    ("rows", "state", "cause"),
    [
        ([["KL1", "c", 400, 50]], "visible", "has no known header"),
        ([["杆件", "LC", "My"], ["kl1", "c", 400]], "visible", "has no known header"),
        ([["说明"], ["KL1 支座处 M=400"]], "visible", "has no known header"),
        ([GRID[0], ["KL1", "c", 400, 50]], "hidden", "is hidden"),
    ],
)
def test_forces_in_a_sheet_that_would_not_be_read(tmp_path, rows, state, cause):
    book = workbook({"S": GRID, "T": rows})
    book["T"].sheet_state = state
    book.save(tmp_path / "f.xlsx")
    [error] = errors(tmp_path, forces="f.xlsx")
    assert error.startswith(f"f.xlsx:T!{len(rows)}: this looks like")
    assert f"member KL1, but the sheet {cause}" in error
    project = read(tmp_path, forces={"file": "f.xlsx", "sheets": "S"})
    assert (cases(project.members[0]), project.mappings[0].unread_sheets) == (MEANT, ("T",))


def test_a_workbook_of_members_that_also_holds_forces_or_other_members(tmp_path):
    [error] = errors(tmp_path, "s.xlsx", {"s.xlsx": {"S": SCHEDULE, "T": GRID}})
    assert "this file is not named under `forces`" in error
    columns = [["柱名", "类型", "截面"], ["KZ1", "柱", "500x500"]]
    [error] = errors(tmp_path, "s.xlsx", {"s.xlsx": {"S": SCHEDULE, "T": columns}})
    assert error.startswith("s.xlsx:T!2: this looks like a member")
    [error] = errors(tmp_path, "s.xlsx", {"s.xlsx": {"S": [columns[1], *SCHEDULE]}})
    assert error.startswith("s.xlsx:S!1: this looks like a member, but lies above the header")


def test_tables_of_other_things_are_only_named(tmp_path):
    sheets = {
        "S": SCHEDULE,
        "工程量": [["构件编号", "体积 (m3)"], ["KL1", 0.9]],
        "钢筋": [["序号", "规格", "面积"], [1, "4C20", 1256]],
    }
    found = warnings(read(tmp_path, "s.xlsx", {"s.xlsx": sheets}))
    assert [warning.split(":")[1] for warning in found] == ["工程量", "钢筋"]


def test_a_formula_that_was_never_calculated(tmp_path):
    """openpyxl, like XlsxWriter, marks its workbooks to be calculated on opening."""
    for is_marked in (True, False):
        book = workbook({"S": [GRID[0], ["KL1", "a", 123, 50]]})
        book.calculation.fullCalcOnLoad = is_marked
        book.save(tmp_path / "f.xlsx")
        rewrite_sheet(tmp_path / "f.xlsx", b"<v>123</v>", b"<f>A9*2</f><v>0</v>")
        if is_marked:
            [error] = errors(tmp_path, forces="f.xlsx")
            assert error.startswith("f.xlsx:S!C2: the formula was never calculated")
        else:
            assert cases(read(tmp_path, forces="f.xlsx").members[0]) == {"a": {"M": 0, "V": 50}}


def test_a_merged_cell_that_covers_another_value(tmp_path):
    book = workbook({"S": GRID})
    book["S"].merged_cells.add("C2:C3")
    book.save(tmp_path / "f.xlsx")
    [error] = errors(tmp_path, forces="f.xlsx")
    assert error.startswith('f.xlsx:S!C3: a merged cell shows "100" and covers "110"')


def test_the_book_names_what_was_not_read(tmp_path):
    table = f"Forces\n序号,{HEADER}1,KL1,a,100,50,roof\nNote: by hand\n"
    project = read(tmp_path, [BARE_BEAM], {"f.csv": table}, forces="f.csv")
    calcbook.load(project.path).report(tmp_path / "book.html")
    book = (tmp_path / "book.html").read_text(encoding="utf-8")
    assert "titles in row 1, remarks in row 4" in book
    assert "Columns not read</th><td><div>序号, note" in book
