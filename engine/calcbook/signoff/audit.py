"""Doing a book's calculation again, and holding its result, rules and pages against that.

What the book says of itself can excuse pages that differ, and nothing else. An excuse never makes them sound.
An office's look is typeset again with the rest, but it can print anything, so the verifier must vouch for it.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field

from calcbook.calculate.results import Calculation
from calcbook.files.write_errors import WriteError
from calcbook.messages import InputError, Invalid, Text
from calcbook.project.look.model import Look
from calcbook.record.attachments import bundle_in
from calcbook.record.bundle import bundle_of
from calcbook.record.fingerprint import fingerprint
from calcbook.record.result import Json, result_of
from calcbook.record.snapshot import Snapshot
from calcbook.report.html.fonts import FONTS_GO_HERE, embed_fonts
from calcbook.report.output import book_pdf
from calcbook.report.pdf.render import TYPESETTER, render_pdf, typesetter
from calcbook.rules.rulebook import installed_rulebook
from calcbook.signoff.findings import Findings, Topic, cause_of, some_of
from calcbook.signoff.installed import describe_worse, differing_rules, worse_verdicts
from calcbook.signoff.pages import compare_pages
from calcbook.signoff.signatures import Examination
from calcbook.signoff.structure.expected import departures
from calcbook.signoff.structure.hazards import hazards
from calcbook.signoff.structure.objects import entry, open_pdf
from calcbook.signoff.structure.walk import parts_of
from calcbook.version import SOFTWARE


@dataclass
class Departures:
    """In full, where a message names only the first few."""

    results: list[str] = field(default_factory=list)
    rules: dict[str, str] = field(default_factory=dict)
    verdicts: list[Json] = field(default_factory=list)
    pages: list[int] = field(default_factory=list)


class Audit:
    def __init__(
        self, snapshot: Snapshot, content: bytes, findings: Findings, departures: Departures
    ) -> None:
        self.snapshot = snapshot
        self.content = content
        self.findings = findings
        self.departures = departures
        self._current: Calculation | None = None
        """Under the installed rules, if those are the book's."""

    def check_result(self) -> None:
        snapshot = self.snapshot
        self.departures.results = snapshot.result_differences()
        if self.departures.results:
            places = some_of([Text.same(path) for path in self.departures.results])
            lead = Text("所附结果与重新计算不符：", "the embedded result departs from the recalculation at ")
            self.findings.fault("result", lead + places)
        # Another release may take its fingerprints in another way.
        own = snapshot.lock.software == SOFTWARE
        if own and snapshot.lock.fingerprint != fingerprint(snapshot.calculation.project):
            self.findings.fault(
                "result",
                Text(
                    "所附输入和规则与书中记录的计算指纹不符",
                    "the embedded inputs and rules do not give the recorded fingerprint",
                ),
            )

    def check_rules(self) -> None:
        issued = self.snapshot.calculation
        self.departures.rules = differing_rules(issued.project)
        for rule_id, state in self.departures.rules.items():
            self.findings.doubt("rules", Text.same(f"{rule_id} ") + _RULE_STATES[state])
        try:
            current = self.snapshot.recalculate(installed_rulebook())
        except WriteError:
            raise
        except (InputError, Invalid) as error:
            lead = Text("无法按已安装的规则库计算：", "the installed rules cannot calculate this project: ")
            self.findings.doubt("rules", lead + cause_of(error))
            return
        self.departures.verdicts = worse_verdicts(result_of(issued), current)
        if self.departures.verdicts:
            lead = Text("按已安装的规则库，结论更不利：", "the installed rules give a worse verdict: ")
            self.findings.fault("rules", lead + some_of(list(map(describe_worse, self.departures.verdicts))))
        if self.departures.rules:
            return
        same = fingerprint(current.project) == fingerprint(issued.project)
        if same and result_of(current) == result_of(issued):
            self._current = current
        else:
            self.findings.doubt(
                "rules",
                Text(
                    "所附的标准信息或符号表与已安装的规则库不同",
                    "the embedded standards or glossaries differ from the installed ones",
                ),
            )

    def check_look(self, trusted: Sequence[Look]) -> None:
        """From the project that the book carries, so there is no claim that a forger could leave out."""
        look = self.snapshot.calculation.project.look
        if not look.unvouched or any(look.digest == known.digest for known in trusted):
            return
        parts = Text.listed(look.unvouched)
        lead = Text(
            f"本书以单位自己的{parts.zh}排版，它们可以印出任何内容，故页面上的数字未经核对。",
            f"the book is set with an office's own {parts.en}, which can print anything, "
            "so the numbers on its pages are not confirmed. ",
        )
        if trusted:
            advice = Text("它们与 --look 所给的不同", "They differ from those given with --look")
        else:
            advice = Text(
                "请用 --look 给出一个可信的、使用同样文件的工程文件",
                "With --look, name a project file that you trust and that uses the same files",
            )
        self.findings.doubt("pages", lead + advice)

    def check_pages(self, examination: Examination) -> None:
        for hazard in hazards(self.content):
            self.findings.fault("file", hazard)
        if (expected := self._typeset()) is None:
            return
        # The very bytes, and nothing but signing since: there is no need to look.
        untouched = examination.original == expected and not examination.breaches
        if not untouched and (differences := compare_pages(self.content, expected)):
            self.departures.pages = differences.pages
            self._mismatch(_on_pages(differences.pages, differences.first))
        elif (claimed := self.snapshot.lock.software) != SOFTWARE:
            self.findings.fault(
                "file",
                Text(
                    f"附件自称出自 {claimed[:40]}，页面却出自 {SOFTWARE}",
                    f"its attachments claim {claimed[:40]}, but its pages are those of {SOFTWARE}",
                ),
            )
        elif strays := self._strays(expected):
            lead = Text("含有不属于本计算的附件：", "holds attachments that are no part of the calculation: ")
            self.findings.fault("file", lead + some_of(strays))
        elif not untouched:
            self._check_structure(expected)

    def _typeset(self) -> bytes | None:
        try:
            # From the installed rules where possible, so that overrides are printed against those.
            return book_pdf(self._current or self.snapshot.calculation, self.snapshot.options)
        except WriteError:
            raise
        except (InputError, Invalid) as error:
            if (lacking := _lack_of_typesetter()) is None:
                self._mismatch(Text("无法重新排版：", "they cannot be typeset again: ") + cause_of(error))
            else:
                lead = Text("无法重新排版：", "they cannot be typeset again here: ")
                self.findings.doubt("pages", lead + lacking)
            return None

    def _check_structure(self, expected: bytes) -> None:
        """PDFium draws the same pages, but it passes over some things that other viewers show."""
        if changes := departures(self.content, expected):
            self.departures.pages = sorted({where.page for where in changes} - {0})
            parts = parts_of(changes)
            difference = Text(
                f"{parts.zh}被改动过，其他阅读器可能显示不同的内容",
                f"something was changed that another viewer may show ({parts.en})",
            )
            topic: Topic = "pages" if self.departures.pages else "file"
            self._mismatch(_on_pages(self.departures.pages, difference), topic)

    def _mismatch(self, difference: Text, topic: Topic = "pages") -> None:
        if excuse := self._excuse():
            advice = Text("，页面上的数字未经核对。", ", so the numbers on them are not confirmed; ")
            self.findings.doubt("pages", excuse + advice + difference)
        else:
            self.findings.fault(topic, difference)

    def _excuse(self) -> Text | None:
        """Why a true book might look different from one that is typeset here."""
        lock = self.snapshot.lock
        if lock.software != SOFTWARE:
            claimed = lock.software[:40]
            return Text(
                f"本书自称出自 {claimed}，而此处为 {SOFTWARE}",
                f"the book claims to be from {claimed} and this is {SOFTWARE}",
            )
        claimed = str(
            entry(entry(open_pdf(self.content).trailer.flatten(), "/Info") or {}, f"/{TYPESETTER}") or ""
        )
        if claimed and claimed != (own := typesetter()):
            return Text(
                f"本书自称以 {claimed[:40]} 排版，而此处为 {own}，两者的换行位置可能不同",
                f"the book claims to be set with {claimed[:40]} and this machine has {own}, "
                "which may break lines elsewhere",
            )
        return None

    def _strays(self, expected: bytes) -> list[Text]:
        """A reader would take any attachment for a part of the calculation."""
        strays = self.snapshot.bundle.keys() - bundle_in(expected).keys()
        if strays:
            # The rules that it carries need not be the installed ones, from which `expected` may come.
            strays -= bundle_of(self.snapshot.calculation, self.snapshot.options).keys()
        return list(map(Text.same, sorted(strays)))


_SAMPLE = f'<style>{FONTS_GO_HERE} p {{ font-family: "Book Latin", "Book Serif" }}</style><p>M 梁</p>'
_RULE_STATES = {
    "differs": Text("与已安装的规则不同", "differs from the installed rule"),
    "unknown": Text("不在已安装的规则库中", "is not in the installed rulebook"),
}


def _lack_of_typesetter() -> Text | None:
    """Asked apart from the book, so that nothing in a book can pass for a lack of this machine's."""
    try:
        render_pdf(embed_fonts(_SAMPLE))
    except Invalid as error:
        return error.message
    return None


def _on_pages(pages: list[int], difference: Text) -> Text:
    listed = _ranges(pages)
    lead = Text(
        f"与重新计算不符（页码：{listed}）：", f"they differ from the calculation (pages: {listed}): "
    )
    return lead + difference if pages else difference


def _ranges(numbers: list[int]) -> str:
    present = set(numbers)
    starts, ends = ([n for n in numbers if n + step not in present] for step in (-1, 1))
    return ", ".join(str(a) if a == b else f"{a}-{b}" for a, b in zip(starts, ends, strict=True))
