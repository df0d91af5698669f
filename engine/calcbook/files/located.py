"""YAML as text, lists and mappings that know their line.

Every scalar stays text, so that `6.10`, `010` and `no` reach their reader as they were typed.
"""

from pathlib import Path
from typing import Any, TypeAlias

import yaml

from calcbook.collector import collector_paused
from calcbook.files.decoding import decode_text, read_bytes, require_size
from calcbook.files.keyboard import mend_typing
from calcbook.files.limits import MAX_YAML_BYTES, MAX_YAML_DEPTH, MAX_YAML_NODES
from calcbook.messages import InputError, Place, Problems, Text


class Scalar(str):
    place = Place()
    is_quoted = False
    """Or written as a block, so that it is surely meant as text."""

    @staticmethod
    def at(text: str, place: Place) -> "Scalar":
        scalar = Scalar(text)
        scalar.place = place
        return scalar


class Sequence(list["Node"]):
    place = Place()


class Mapping(dict[Scalar, "Node"]):
    place = Place()

    def find(self, key: str) -> "Node | None":
        return self.get(Scalar(key))


Node: TypeAlias = Scalar | Sequence | Mapping

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


def read_yaml(path: Path, problems: Problems, content: bytes | None = None) -> Node:
    content = read_bytes(path) if content is None else content
    require_size(len(content), MAX_YAML_BYTES, str(path))
    return parse_yaml(mend_typing(decode_text(content, str(path))), str(path), problems)


def parse_yaml(text: str, file: str, problems: Problems) -> Node:
    try:
        with collector_paused():
            return _Builder(file, problems).build(text)
    except yaml.MarkedYAMLError as error:
        mark = error.context_mark or error.problem_mark
        line = mark.line + 1 if mark else 0
        if error.problem_mark and ("block" in (error.context or "") or "tab" in (error.problem or "")):
            line = error.problem_mark.line + 1
        cause = " ".join(filter(None, (error.context, error.problem)))
        if "nesting depth" in cause:  # libyaml looks ahead, and may meet its own limit first.
            raise _too_deep(Place(file, line)) from error
        if "\t" in "".join(text.split("\n")[line - 1 : line]):
            raise InputError.at(
                Place(file, line), "YAML 不能用制表符缩进，请改用空格", "YAML is indented by spaces, not tabs"
            ) from error
        raise InputError.at(
            Place(file, line),
            f"YAML 语法错误，请检查缩进、冒号、括号和引号（{cause}）",
            f"not valid YAML; check the indentation, colons, brackets and quotes ({cause})",
        ) from error
    except yaml.reader.ReaderError as error:
        line = text.count("\n", 0, max(0, text.find(chr(error.character)))) + 1
        code = f"U+{error.character:04X}"
        raise InputError.at(
            Place(file, line), f"含有控制字符 {code}", f"holds the control character {code}"
        ) from error


def _too_deep(place: Place) -> InputError:
    return InputError.at(place, f"嵌套超过 {MAX_YAML_DEPTH} 层", f"nested more than {MAX_YAML_DEPTH} deep")


class _Builder:
    """Builds from parser events, so that depth and aliases are limited before they cost anything."""

    def __init__(self, file: str, problems: Problems) -> None:
        self.file = file
        self.problems = problems
        self.anchors: dict[str, tuple[Node, int, int]] = {}
        """Each with how many nodes it holds, and how deep they go below it."""
        self.nodes = 0
        self.deepest = 0
        self.place = Place(file, 1)

    def build(self, text: str) -> Node:
        self.events = iter(_LOADER(text).get_event, None)
        documents = [self._node(event, 0) for event in self.events if isinstance(event, yaml.NodeEvent)]
        documents = [document for document in documents if document != ""]
        if not documents:
            raise InputError.at(Place(self.file, 1), "文件是空的", "the file is empty")
        if len(documents) > 1:
            raise InputError.at(
                documents[1].place,
                "一个文件只能有一份文档，请删去 ---",
                "a file holds one document; remove ---",
            )
        return documents[0]

    def _node(self, event: Any, depth: int) -> Node:
        line = event.start_mark.line + 1
        if line != self.place.line:
            self.place = Place(self.file, line)
        place, first, deepest = self.place, self.nodes, self.deepest
        if isinstance(event, yaml.AliasEvent):
            return self._alias(str(event.anchor), depth)
        self.deepest = depth
        self._count(1, depth)
        node: Node
        if isinstance(event, yaml.ScalarEvent):
            node = Scalar(event.value)
            if event.style:
                node.is_quoted = True
        else:
            children = []
            while not isinstance(child := next(self.events), yaml.CollectionEndEvent):
                children.append(self._node(child, depth + 1))
            node = Sequence(children) if isinstance(event, yaml.SequenceStartEvent) else self._map(children)
        node.place = place
        if event.anchor:
            self.anchors[event.anchor] = (node, self.nodes - first, self.deepest - depth)
        if deepest > self.deepest:
            self.deepest = deepest
        return node

    def _alias(self, anchor: str, depth: int) -> Node:
        if anchor not in self.anchors:
            raise InputError.at(
                self.place, f"*{anchor} 之前没有 &{anchor}", f"*{anchor} has no &{anchor} before it"
            )
        node, size, height = self.anchors[anchor]
        self.deepest = max(self.deepest, depth + height)
        self._count(size, depth + height)
        return node

    def _count(self, nodes: int, depth: int) -> None:
        self.nodes += nodes
        if depth > MAX_YAML_DEPTH:
            raise _too_deep(self.place)
        if self.nodes > MAX_YAML_NODES:
            raise InputError.at(
                self.place,
                f"键和值（别名按展开计）超过 {MAX_YAML_NODES:,} 项",
                f"holds more than {MAX_YAML_NODES:,} keys and values, with aliases expanded",
            )

    def _map(self, children: list[Node]) -> Mapping:
        mapping = Mapping()
        merged: dict[Scalar, Node] = {}
        lines: dict[Scalar, int] = {}
        for key, value in zip(children[::2], children[1::2], strict=True):
            if not isinstance(key, Scalar):
                self.problems.add(key.place, Text("键应为文字", "a key must be plain text"))
            elif key == "<<":
                for source in value if isinstance(value, Sequence) else [value]:
                    if isinstance(source, Mapping):
                        for name, item in source.items():
                            merged.setdefault(name, item)
                    else:
                        self.problems.add(key.place, Text("<< 只能合并键值表", "<< merges mappings only"))
            elif key in mapping:
                line = lines[key]
                self.problems.add(
                    key.place,
                    Text(
                        f"{key} 重复，第 {line} 行已给出", f"{key} is repeated; line {line} already gives it"
                    ),
                )
            else:
                mapping[key], lines[key] = value, key.place.line
        for key, value in merged.items():
            mapping.setdefault(key, value)
        return mapping
