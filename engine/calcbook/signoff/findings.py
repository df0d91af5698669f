"""What verifying a book finds: faults, and things that could not be checked."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Literal

from calcbook.files.write_errors import WriteError
from calcbook.messages import InputError, Invalid, Text

Topic = Literal["file", "signatures", "result", "pages", "rules"]
TOPICS: tuple[Topic, ...] = ("file", "signatures", "result", "pages", "rules")
HEADINGS: dict[Topic, Text] = {
    "file": Text("文件", "File"),
    "signatures": Text("签名", "Signatures"),
    "result": Text("结果", "Result"),
    "pages": Text("页面", "Pages"),
    "rules": Text("规则", "Rules"),
}
_CANNOT: dict[Topic, Text] = {
    "file": Text("无法作为计算书读取：", "cannot be read as a book: "),
    "result": Text("无法按所附输入和规则重新计算：", "cannot be recalculated from what the book carries: "),
    "rules": Text("无法与已安装的规则库比对：", "cannot be compared with the installed ones: "),
    "pages": Text("无法比对：", "cannot be compared: "),
}
_MOST_NAMED = 8


@dataclass(frozen=True)
class Finding:
    topic: Topic
    message: Text


@dataclass
class Findings:
    faults: list[Finding] = field(default_factory=list)
    unchecked: list[Finding] = field(default_factory=list)
    examined: set[Topic] = field(default_factory=set)

    def fault(self, topic: Topic, message: Text) -> None:
        self.faults.append(Finding(topic, message))

    def doubt(self, topic: Topic, message: Text) -> None:
        self.unchecked.append(Finding(topic, message))

    def state_of(self, topic: Topic) -> str:
        if any(finding.topic == topic for finding in self.faults):
            return "fault"
        doubted = any(finding.topic == topic for finding in self.unchecked)
        return "unchecked" if doubted or topic not in self.examined else "ok"

    @property
    def status(self) -> int:
        """0 has to be earned by every topic; one that was never reached does not count as sound."""
        states = set(map(self.state_of, TOPICS))
        return 1 if "fault" in states else 3 if "unchecked" in states else 0


@contextmanager
def examining(topic: Topic, findings: Findings) -> Iterator[None]:
    try:
        yield
    except WriteError:
        raise
    except Exception as error:  # A damaged or hostile file can fail anywhere.
        findings.fault(topic, _CANNOT[topic] + cause_of(error))
    else:
        findings.examined.add(topic)


def some_of(items: Sequence[Text]) -> Text:
    more = len(items) - _MOST_NAMED
    tail = Text(f" 及另外 {more} 项", f" and {more} more") if more > 0 else Text.same("")
    return Text.listed(items[:_MOST_NAMED]) + tail


def cause_of(error: Exception) -> Text:
    if isinstance(error, InputError):
        return error.problems[0].message
    return error.message if isinstance(error, Invalid) else Text("内容已损坏", "its content is damaged")
