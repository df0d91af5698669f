"""An office's record that its engineers compared rules with the printed standards."""

import datetime
import json
import re
import time
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import asdict, dataclass, field
from enum import StrEnum
from pathlib import Path

from calcbook.files.decoding import decode_text, read_bytes
from calcbook.files.limits import MAX_NAME_LENGTH, MAX_NOTE_LENGTH, require_length
from calcbook.files.located import Mapping, Scalar, read_yaml
from calcbook.files.output import write_atomically
from calcbook.files.schema import decode
from calcbook.files.write_errors import unwritable
from calcbook.messages import InputError, Invalid, Place, Problems, Text, printable
from calcbook.project.format import FORMAT, require_format
from calcbook.rules.content import rule_digest
from calcbook.rules.graph import Rule
from calcbook.rules.rulebook import Rulebook
from calcbook.rules.standards import Standard

_NEW_FILE = f"""\
# 规则核对记录，由 calcbook rules review 追加。规则内容改变后，其记录失效。
# Rule reviews, added by `calcbook rules review`. A review lapses when its rule changes.
format: {FORMAT}
reviews:
"""
_LIST = re.compile(r"""^(["']?reviews["']? *[:：])( *\[ *\])?""")
_LOCK_TRIES = 50


@dataclass(frozen=True, kw_only=True)
class Review:
    rule: str
    by: str
    date: str
    edition: str
    """The printed copy, in the reviewer's words. It holds the year of the edition."""
    note: str = ""
    digest: str


@dataclass(kw_only=True)
class _FileSpec:
    format: Scalar
    reviews: list[Mapping] = field(default_factory=list)


class State(StrEnum):
    REVIEWED = "reviewed"
    LAPSED = "lapsed"
    NOT_REVIEWED = "not-reviewed"


@dataclass(frozen=True)
class Standing:
    state: State
    reviews: tuple[Review, ...] = ()
    """Those that hold, or else the last that has lapsed."""


@dataclass(frozen=True)
class Reviews:
    path: Path
    records: tuple[Review, ...] = ()

    def standing(self, rulebook: Rulebook, rule: Rule) -> Standing:
        standard = rulebook.standard_of(rule.id)
        own = (review for review in self.records if review.rule == rule.id)
        covering = [review for review in own if year_in(review.edition, standard) == rule.edition.year]
        if not covering:
            return Standing(State.NOT_REVIEWED)
        digest = rule_digest(rulebook, rule.id)
        holding = tuple(dict.fromkeys(review for review in covering if review.digest == digest))
        return Standing(State.REVIEWED, holding) if holding else Standing(State.LAPSED, (covering[-1],))

    def wanting(self, rulebook: Rulebook, rules: Iterable[Rule]) -> Iterator[Text]:
        """Why each rule that has no valid review has none."""
        for rule in rules:
            state, edition = (
                self.standing(rulebook, rule).state,
                f"{rule.edition.standard} {rule.edition.year}",
            )
            if state is State.LAPSED:
                yield Text(f"{rule.id} 在核对之后已改变", f"{rule.id} has changed since it was reviewed")
            elif state is State.NOT_REVIEWED:
                yield Text(f"{rule.id} 尚未核对", f"{rule.id} is not reviewed") + (
                    Text(f"（{edition}）", f" ({edition})") if rule.edition.year else Text.same("")
                )


def year_in(edition: str, standard: Standard) -> str | None:
    """The one edition of the standard that the text names. A standard without years has but one."""
    if standard.years == [""]:
        return ""
    named = [y for y in standard.years if y and re.search(rf"(?<!\d){re.escape(y)}(?!\d)", edition)]
    return named[0] if len(named) == 1 else None


def new_review(rulebook: Rulebook, rule_id: str, by: str, edition: str, date: str, note: str) -> Review:
    rulebook.graph(rule_id)
    standard = rulebook.standard_of(rule_id)
    if year_in(edition, standard) is None:
        years = ", ".join(standard.years)
        raise Invalid(
            f"{rule_id}：版本“{edition}”应恰好含有 {standard.id} 的一个版本年份：{years}",
            f'{rule_id}: the edition "{edition}" must name exactly one year of {standard.id}: {years}',
        )
    by, edition, note = (printable(" ".join(text.split())) for text in (by, edition, note))
    digest = rule_digest(rulebook, rule_id)
    review = Review(rule=rule_id, by=by, date=date, edition=edition, note=note, digest=digest)
    _require_complete(review)
    if datetime.date.fromisoformat(date) > datetime.date.today():
        raise Invalid(f"日期 {date} 晚于今天", f"the date {date} is in the future")
    return review


def _require_complete(review: Review) -> None:
    for key in ("rule", "by", "edition"):
        if not getattr(review, key).strip():
            raise Invalid(f"{key} 不能为空", f"`{key}` cannot be empty")
        require_length(getattr(review, key), MAX_NAME_LENGTH)
    require_length(review.note, MAX_NOTE_LENGTH)
    try:
        is_date = datetime.date.fromisoformat(review.date).isoformat() == review.date
    except ValueError:
        is_date = False
    if not is_date:
        raise Invalid(
            f"日期“{review.date}”应写成 YYYY-MM-DD", f'write the date "{review.date}" as YYYY-MM-DD'
        )
    if not re.fullmatch("[0-9a-f]{64}", review.digest):
        raise Invalid("digest 应为 64 位十六进制数", "`digest` should be 64 hexadecimal digits")


def read_reviews(path: Path, content: bytes) -> Reviews:
    if not decode_text(content, str(path)).strip():
        return Reviews(path)
    problems = Problems()
    root = read_yaml(path, problems, content)
    require_format(root.find("format") if isinstance(root, Mapping) else None)
    spec = decode(root, _FileSpec, problems)
    records = []
    for node in spec.reviews if spec else ():
        if review := decode(node, Review, problems):
            with problems.at(node.place):
                _require_complete(review)
                records.append(review)
    problems.stop_if_any()
    return Reviews(path, tuple(records))


def add_reviews(path: Path, added: Sequence[Review]) -> None:
    """As text, so that the file keeps its comments and layout. It is saved as UTF-8."""
    target = path.resolve()
    with _held(target):
        content = read_bytes(path) if path.exists() else b""
        before = read_reviews(path, content).records
        added = [review for review in dict.fromkeys(added) if review not in before]
        if not added:
            return
        text = decode_text(content, str(path))
        text = _with_entries(text if text.strip() else _NEW_FILE, added)
        written = (text.replace("\n", "\r\n") if b"\r" in content else text).encode()
        try:
            is_whole = read_reviews(path, written).records == (*before, *added)
        except InputError:
            is_whole = False
        if not is_whole:
            raise InputError.at(
                Place(str(path)),
                "无法追加，文件未改动；reviews 应写成每项以“- ”开头的列表",
                "cannot be added to, and was left as it is; start each entry of `reviews` with a dash",
            )
        write_atomically(target, written)


def _with_entries(text: str, added: Iterable[Review]) -> str:
    lines = text.removesuffix("\n").split("\n")
    if not any(map(_LIST.match, lines)):
        lines.append("reviews:")
    start = next(index for index, line in enumerate(lines) if _LIST.match(line))
    lines[start] = _LIST.sub(r"\1", lines[start])
    after = range(start + 1, len(lines))
    end = next((i for i in after if re.match(r"""["']?format|\.\.\.""", lines[i])), len(lines))
    items = (re.match(r"(\s*)-\s", line + " ") for line in lines[start + 1 : end])
    indent = next((item[1] for item in items if item), "  ")
    entries = [
        f"{indent}{'-' if key == 'rule' else ' '} {key}: {_quoted(value)}"
        for review in added
        for key, value in asdict(review).items()
        if value
    ]
    return "\n".join([*lines[:end], *entries, *lines[end:], ""])


def _quoted(value: str) -> str:
    return value if re.fullmatch(r"\w[\w.-]*", value) else json.dumps(value, ensure_ascii=False)


@contextmanager
def _held(path: Path) -> Iterator[None]:
    """Two engineers may add to one file on a shared drive at the same moment."""
    lock = path.with_name(path.name + ".lock")
    for _ in range(_LOCK_TRIES):
        try:
            lock.touch(exist_ok=False)
            break
        except FileExistsError:
            time.sleep(0.1)
        except OSError as error:
            raise unwritable(path, error) from None
    else:
        raise InputError.at(
            Place(str(path)),
            f"他人正在写入；若确无他人，请删除 {lock.name}",
            f"someone else is writing to it; if no one is, delete {lock.name}",
        )
    try:
        yield
    finally:
        lock.unlink(missing_ok=True)
