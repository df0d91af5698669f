"""How long an office's templates may run, and how much they may write."""

import time
from collections.abc import Iterable, Iterator
from types import GeneratorType
from typing import Any

from jinja2 import nodes
from jinja2.visitor import NodeTransformer

from calcbook.messages import Invalid

_SECONDS, _SECONDS_PER_CHAPTER = 5, 1
_CHARACTERS, _CHARACTERS_PER_CHAPTER, _CHARACTERS_PER_ROW = 2_000_000, 1_000_000, 10_000
_LARGEST_POWER = 10_000
"""In bits."""


class Budget:
    """Many times what the shipped templates need. Time is the thread's own, so a busy machine adds none."""

    def __init__(self, chapters: int, rows: int, look: int) -> None:
        """`look` is the size of the pictures and the stylesheet, which go into the page as they are."""
        self.seconds = _SECONDS + _SECONDS_PER_CHAPTER * (chapters + rows // 100)
        self.characters = _CHARACTERS + _CHARACTERS_PER_CHAPTER * chapters + _CHARACTERS_PER_ROW * rows + look
        self._deadline = time.thread_time() + self.seconds
        self._longest = 0

    def step(self) -> None:
        self.allow(self._longest)
        if time.thread_time() > self._deadline:
            raise Invalid(
                f"模板运行超过 {self.seconds} 秒，已中止；请检查其中的循环",
                f"the template was stopped after {self.seconds} seconds; look for a loop that runs away",
            )

    def turns(self, items: Iterable[Any]) -> Iterator[Any]:
        for item in items:
            self.step()
            yield item

    def allow(self, size: int) -> None:
        if size > self.characters:
            raise Invalid(
                f"模板生成的内容超过 {self.characters} 个字符，已中止；请检查其中的循环",
                f"the template was stopped at {self.characters} characters; look for a loop that runs away",
            )

    def sized(self, value: Any) -> Any:
        self.allow(len(value) if isinstance(value, str | list | tuple) else 0)
        # A filter such as `slice` gives a loop that has yet to run.
        return self.turns(value) if isinstance(value, GeneratorType) else value

    def joined(self, pieces: Iterable[str]) -> str:
        kept, size = [], 0
        for piece in pieces:
            kept.append(piece)
            size += len(piece)
            # The next step raises the error, because that knows the template's line.
            self._longest = max(self._longest, size)
        self.allow(size)
        return "".join(kept)

    def before(self, operator: str, left: Any, right: Any) -> None:
        """A product or a power cannot be stopped once it has begun."""
        for count, repeated in ((left, right), (right, left)):
            if operator == "*" and isinstance(count, int) and isinstance(repeated, str | list | tuple):
                self.allow(count * len(repeated))
        if isinstance(left, int) and isinstance(right, int):
            bits = left.bit_length() * right if operator == "**" else left.bit_length() + right.bit_length()
            if bits > _LARGEST_POWER:
                raise OverflowError("the number is too large")


class Metered(NodeTransformer):
    """Jinja has no hook for the turn of a loop, a filter or `~`, so these are passed through the budget."""

    def visit_For(self, node: nodes.For) -> nodes.Node:
        self.generic_visit(node)
        node.iter = _through("turns", node.iter)
        return node

    def visit_Filter(self, node: nodes.Filter) -> nodes.Node:
        if any(each.node is None for each in (node, *node.find_all(nodes.Filter))):
            return node  # That of a block, which Jinja wants as it is.
        self.generic_visit(node)
        return _through("sized", node)

    def visit_Concat(self, node: nodes.Concat) -> nodes.Node:
        self.generic_visit(node)
        return _through("sized", node)


def _through(method: str, node: nodes.Node) -> nodes.Node:
    call = nodes.Call(nodes.EnvironmentAttribute(method), [node], [], None, None)
    return call.set_lineno(node.lineno)
