"""Tables that hold one failing force, and the things that happen to tables on their way to calcbook."""

import csv
import io
import random
from dataclasses import dataclass, field

from support.tables import workbook, write

# 250×600 with 4C20 takes 236 kN·m, and 277 kN with C8@150(2): see tests/members/test_rc_beam.py.
BEAM = {"type": "rc-beam", "section": "250x600", "l0": "6 m", "bottom_bars": "4C20", "top_bars": "4C20"}
BEAM |= {"stirrups": "C8@150(2)", "checks": ["flexure", "shear"]}


@dataclass
class Job:
    """`rows[failing][column]` is the failing force, and the only thing wrong."""

    chance: random.Random
    head: list
    rows: list
    failing: int
    column: int
    key: int
    """The column of the id, or of its last part."""
    case: int
    ids: list
    spec: dict | None
    """None for a schedule that holds its forces."""
    is_workbook: bool
    name: str = ""
    """Of the failing force."""
    above: list = field(default_factory=list)
    other_sheet: list = field(default_factory=list)
    is_hidden: bool = False
    cut: int | None = None
    merges: list = field(default_factory=list)
    raw: bool = False

    @property
    def row(self):
        return self.rows[self.failing]

    @property
    def header(self):
        return self.head[1] if len(self.head) == 3 else self.head[0]

    def take(self):
        return self.rows.pop(self.failing)

    def text(self):
        rows = [*self.above, *self.head, *self.rows]
        if self.raw:
            return "".join(",".join(map(str, row)) + "\n" for row in rows)
        out = io.StringIO()
        csv.writer(out, lineterminator="\n").writerows(rows)
        return out.getvalue()

    def save(self, folder):
        name = "t.xlsx" if self.is_workbook else "t.csv"
        if self.is_workbook:
            sheets = {"S": [*self.above, *self.head, *self.rows], "T": self.other_sheet}
            book = workbook(
                {k: [[c if c != "" else None for c in row] for row in v] for k, v in sheets.items()}
            )
            book["T"].sheet_state = "hidden" if self.is_hidden else "visible"
            # Not `merge_cells`, which would empty the cells that it covers.
            for cells in self.merges:
                book["S"].merged_cells.add(cells)
            book.save(folder / name)
        else:
            (folder / name).write_text(self.text()[: self.cut], encoding="utf-8")
        if self.spec is None:
            return write(folder, name)
        return write(folder, [{"id": own} | BEAM for own in self.ids], forces={"file": name} | self.spec)


def sound_job(chance, is_workbook):
    layout = chance.choice([_own, _own, _etabs, _midas, _schedule])
    head, rows, forces, key, case, ids, spec = layout(chance)
    if spec is not None and chance.random() < 0.6:
        spec["other_members"] = "ignore"
    failing, name = chance.randrange(len(rows)), chance.choice("MV")
    rows[failing][forces[name]] = chance.choice([1, -1]) * round(
        chance.uniform(400, 990), chance.randrange(3)
    )
    return Job(chance, head, rows, failing, forces[name], key, case, ids, spec, is_workbook, name)


def _safe(chance):
    return round(chance.uniform(20, 120), 1)


def _own(chance):
    ids, notes = ["KL1", "KL2", "WKL3"], ["note"] * chance.randrange(2)
    header = chance.choice([["member", "case"], ["构件编号", "工况"]])
    columns = chance.sample(["M (kN·m)", "V (kN)"], 2)
    cases = chance.sample(["left", "mid", "right"], chance.randint(2, 3))
    rows = [[own, case, _safe(chance), _safe(chance), *[""] * len(notes)] for own in ids for case in cases]
    forces = {text[0]: 2 + number for number, text in enumerate(columns)}
    return [[*header, *columns, *notes]], rows, forces, 0, 1, ids, {}


def _etabs(chance):
    head = [
        ["TABLE:  Element Forces - Beams"],
        ["Story", "Beam", "Output Case", "Case Type", "Station", "P", "V2", "V3", "T", "M2", "M3", "Element"],
        ["", "", "", "", "m", "kN", "kN", "kN", "kN-m", "kN-m", "kN-m", ""],
    ]
    rows = [
        ["2F", beam, case, "Combination", x, 0, _safe(chance), 0, 0, 0, _safe(chance), f"{beam[1:]}-1"]
        for beam in ("B1", "B2")
        for case in ("ULS1", "ULS2")
        for x in (0, 3, 6)
    ]
    spec = {"preset": "etabs", "combinations": {"design": chance.choice(["ULS*", "*"])}}
    return head, rows, {"V": 6, "M": 10}, 1, 2, ["2F-B1", "2F-B2"], spec


def _midas(chance):
    forces = [
        "Axial (kN)",
        "Shear-y (kN)",
        "Shear-z (kN)",
        "Torsion (kN·m)",
        "Moment-y (kN·m)",
        "Moment-z (kN·m)",
    ]
    rows = [
        [element, case, part, 0, 0, _safe(chance), 0, _safe(chance), 0]
        for element in (101, 102)
        for case in ("cLCB1", "cLCB2")
        for part in ("I[1]", "J[2]")
    ]
    spec = {"preset": "midas", "combinations": {"design": chance.choice(["cLCB*", "*"])}}
    return [["Elem", "Load", "Part", *forces]], rows, {"V": 5, "M": 7}, 0, 1, ["101", "102"], spec


def _schedule(chance):
    header = ["id", "type", "section", "l0 (m)", "bottom_bars", "top_bars", "stirrups", "checks", "case"]
    sizes = ["rc-beam", "250x600", 6, "4C20", "4C20", "C8@150(2)", "flexure shear"]
    rows = [[own, *sizes, "mid", _safe(chance), _safe(chance), ""] for own in ("KL1", "KL2", "KL3")]
    return [[*header, "M (kN·m)", "V (kN)", "备注"]], rows, {"M": 9, "V": 10}, 0, 8, [], None


def _stated(job):
    unit = {"M": "kN·m", "V": "kN"}[job.name]
    form = job.chance.choice(["{}={}", "{} = {} {}", "{}：{} {}", "{}:{}{}", "{} {} {}"])
    return form.format(job.name, job.row[job.column], unit)


def moved_above_the_header(job):
    job.above = [["Beam forces"]] * job.chance.randrange(2) + [job.take()] + [[]] * job.chance.randrange(2)


def moved_far_below(job):
    job.rows += [[]] * job.chance.randint(1, 60) + [job.take()]


def moved_beside(job):
    row, gap = job.take(), [""] * job.chance.randrange(3)
    job.chance.choice([job.head[0], *job.rows]).extend(gap + row)


def moved_beside_under_a_header(job):
    row, gap = job.take(), [""] * job.chance.randrange(2)
    job.header.extend(gap + job.header)
    job.rows[0].extend(gap + row)


def moved_to_another_sheet(job):
    job.is_workbook, job.is_hidden = True, job.chance.random() < 0.5
    misspelt = [["杆件" if index == job.key else text for index, text in enumerate(job.header)]]
    head = job.chance.choice([[], [["Notes"]], misspelt, [[]] * 60 + job.head, job.head])
    job.other_sheet = [*head, job.take()]


def moved_into_a_text(job):
    column = job.chance.choice([job.case, len(job.header) - 1])
    stated, job.row[job.column] = _stated(job), ""
    job.row[column] = f"{job.row[column]}{job.chance.choice('、 ，;')}{stated}"


def moved_into_a_title_or_remark(job):
    text = job.chance.choice(["# ", "注：", "Note: "]) + f"{job.row[job.key]} {_stated(job)}"
    job.take()
    job.chance.choice([job.above, job.rows]).append([text])


def commented_out(job):
    if job.chance.random() < 0.5:
        job.row[0] = f"#{job.row[0]}"
    else:
        job.rows[job.failing] = ["# " + job.chance.choice(",;\t").join(map(str, job.row))]


def put_in_one_cell(job):
    job.rows[job.failing] = [job.chance.choice(";\t ").join(map(str, job.row))]


def cut(job):
    """Inside a row, at or above the failing one. A cut between rows, or in a last cell, cannot be seen."""
    job.is_workbook, number = False, job.chance.randint(0, job.failing)
    lines = job.text().splitlines(keepends=True)
    start = sum(map(len, lines[: len(job.head) + number]))
    last = max(index for index, text in enumerate(job.header) if text[0] in "MV")
    job.cut = start + job.chance.randint(1, len(",".join(map(str, job.rows[number][:last]))))


def shifted_right(job):
    job.row.insert(job.chance.randint(0, job.column), "")


def shifted_left(job):
    del job.row[job.chance.randrange(job.column)]


def swapped_with_a_name(job):
    other = job.chance.choice([job.key, job.case])
    first = job.chance.choice([job.column, job.key + job.case - other])
    job.row[first], job.row[other] = job.row[other], job.row[first]


def stacked(job):
    """The failing row has a table of its own, whose header differs a little."""
    head, row = [list(line) for line in job.head], job.take()
    header = head[len(head) // 2]
    change = job.chance.randrange(4)
    if change == 0:
        header[job.key] = "构件ID"
    elif change == 1:
        other = job.chance.choice([i for i in range(len(header)) if i != job.column])
        for line in (*head[len(head) // 2 :], row):
            line[job.column], line[other] = line[other], line[job.column]
    elif change == 2:
        head[-1][job.column] = head[-1][job.column].replace("kN", "MN")
        row[job.column] /= 1000
    gap = [[]] * job.chance.randrange(2)
    if job.chance.random() < 0.5:
        job.above = [*head, row, *gap]
    else:
        job.rows += [*gap, *head, row]


def retyped(job):
    value = str(job.row[job.column])
    forms = [
        "({})",
        "'{}",
        "{}-",
        "{}?",
        "约{}",
        "{} {}",
        "={}",
        "{}%",
        "{}°",
        "{}\n{}",
        " {} ",
        "{}e0",
        "{}/{}",
    ]
    wide = value.translate(str.maketrans("0123456789.-", "０１２３４５６７８９．－"))
    lettered = value[:-1] + "O"
    job.row[job.column] = job.chance.choice([wide, lettered, *(form.format(value, value) for form in forms)])


def near_miss_id(job):
    name = str(job.row[job.key])
    stem, number = name[:-1], name[-1]
    forms = [name.lower(), f"{stem} {number}", f"{stem}-{number}", f"{name}.", f"'{name}", f"{name}\u3000"]
    forms += [name.replace("1", "l"), name.replace("1", "I"), f"{name}(2)", '"', "同上", f"0{name}"]
    job.row[job.key] = job.chance.choice(forms + [f"{stem}0{number}"] * (not name.isdigit()))


def ditto_marks(job):
    job.is_workbook, job.raw = False, True
    column = job.chance.randrange(len(job.header))
    first = job.chance.choice([max(job.failing - 1, 0), min(job.failing, len(job.rows) - 2)])
    for row in job.rows[first : first + 2]:
        row[column] = '"'


def covered_by_a_merge(job):
    job.is_workbook = True
    if job.failing:
        letter, line = chr(ord("A") + job.column), len(job.head) + job.failing
        job.merges.append(f"{letter}{line}:{letter}{line + 1}")


DAMAGES = [
    moved_above_the_header,
    moved_far_below,
    moved_beside,
    moved_beside_under_a_header,
    moved_to_another_sheet,
    moved_into_a_text,
    moved_into_a_title_or_remark,
    commented_out,
    put_in_one_cell,
    cut,
    shifted_right,
    shifted_left,
    swapped_with_a_name,
    stacked,
    retyped,
    near_miss_id,
    ditto_marks,
    covered_by_a_merge,
]
