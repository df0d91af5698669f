"""Where templates run. They see the book's data, and nothing that could open a file."""

import functools
import traceback
from collections.abc import Iterator
from contextlib import contextmanager
from types import CodeType
from typing import Any

from jinja2 import (
    BaseLoader,
    BytecodeCache,
    ChoiceLoader,
    FileSystemLoader,
    FunctionLoader,
    PrefixLoader,
    StrictUndefined,
    Template,
    TemplateNotFound,
    TemplateSyntaxError,
    nodes,
)
from jinja2.bccache import Bucket
from jinja2.exceptions import SecurityError
from jinja2.sandbox import ImmutableSandboxedEnvironment

from calcbook.files.resources import shipped_folder
from calcbook.messages import InputError, Invalid, Place, Text
from calcbook.project.look.model import Templates
from calcbook.report.html.budget import Budget, Metered

SHIPPED = "calcbook"
"""`calcbook/NAME` is the shipped template, even where an office has replaced NAME."""
_OPEN_PACKAGES = ("builtins", "calcbook", "collections", "datetime", "jinja2", "markupsafe")
_CLOSED_MODULES = (
    "calcbook.files.cache",
    "calcbook.project.sources",
    "calcbook.record.snapshot",
    "calcbook.rules.rulebook",
)


class _Compiled(BytecodeCache):
    """Lets sandboxes share the work of compiling, which is much of a small book's."""

    def __init__(self) -> None:
        self.codes: dict[object, CodeType] = {}

    def load_bytecode(self, bucket: Bucket) -> None:
        bucket.code = self.codes.get(self._key(bucket))

    def dump_bytecode(self, bucket: Bucket) -> None:
        if bucket.code:
            self.codes[self._key(bucket)] = bucket.code

    def _key(self, bucket: Bucket) -> object:
        """The metering, and how each filter is called, are compiled in."""
        filters = bucket.environment.filters.items()
        calls = frozenset((name, getattr(each, "jinja_pass_arg", None)) for name, each in filters)
        return type(bucket.environment), bucket.key, bucket.checksum, calls


_COMPILED = _Compiled()


class Sandbox(ImmutableSandboxedEnvironment):
    def __init__(self, office: Templates) -> None:
        super().__init__(
            loader=_loader(office),
            bytecode_cache=_COMPILED,
            autoescape=True,
            undefined=StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
        )

    def is_safe_attribute(self, obj: Any, attr: str, value: Any) -> bool:
        return _is_data(type(obj).__module__) and super().is_safe_attribute(obj, attr, value)


class MeteredSandbox(Sandbox):
    """For one rendering. Every way in which a template can repeat itself draws on the budget."""

    intercepted_binops = frozenset(("*", "**", "+"))

    def __init__(self, office: Templates, budget: Budget) -> None:
        super().__init__(office)
        self.budget = budget
        del self.globals["lipsum"]  # It loops out of reach, and gives other words each time.
        self.turns, self.sized = budget.turns, budget.sized
        self.concat = budget.joined  # type: ignore[method-assign]

    def _parse(self, source: str, name: str | None, filename: str | None) -> nodes.Template:
        tree = super()._parse(source, name, filename)
        Metered().visit(tree)
        return tree.set_environment(self)  # type: ignore[return-value]

    def _load_template(self, *arguments: Any) -> Template:
        self.budget.step()
        return super()._load_template(*arguments)

    def call(self, context: Any, function: Any, /, *arguments: Any, **keywords: Any) -> Any:
        self.budget.step()
        return self.budget.sized(super().call(context, function, *arguments, **keywords))

    def call_binop(self, context: Any, operator: str, left: Any, right: Any) -> Any:
        self.budget.before(operator, left, right)
        return self.budget.sized(super().call_binop(context, operator, left, right))


@functools.cache
def _is_data(module: str) -> bool:
    """Jinja alone would let a template call `Path.read_text` or `ndarray.tofile`."""
    return module.partition(".")[0] in _OPEN_PACKAGES and module not in _CLOSED_MODULES


def _loader(office: Templates) -> BaseLoader:
    def own(name: str) -> tuple[str, str, None] | None:
        return (office.texts[name], office.place(name).file, None) if name in office.texts else None

    shipped = FileSystemLoader(shipped_folder("templates"))
    return ChoiceLoader([FunctionLoader(own), PrefixLoader({SHIPPED: shipped}), shipped])


@contextmanager
def errors_placed(office: Templates) -> Iterator[None]:
    """What goes wrong under an office's templates is an input error, at the line of theirs that led to it."""
    try:
        yield
    except Exception as error:
        if not office.texts:
            raise
        files = {office.place(name).file for name in office.texts}
        frames = [(frame.f_code.co_filename, line) for frame, line in traceback.walk_tb(error.__traceback__)]
        places = [Place(file, line) for file, line in frames if file in files]
        raise InputError.of(places[-1] if places else Place(office.folder), _cause(error)) from None


def _cause(error: Exception) -> Text:
    if isinstance(error, Invalid):
        return error.message
    if isinstance(error, TemplateSyntaxError):
        return Text("模板语法错误：", "the template's syntax is wrong: ") + Text.same(error.message or "")
    if isinstance(error, TemplateNotFound):
        return Text(
            f"没有模板 {error.name}；只能引用本文件夹中的模板和 calcbook 自带的模板",
            f"there is no template {error.name}; only this folder's and calcbook's can be included",
        )
    if isinstance(error, SecurityError):
        return Text("模板不允许此操作：", "a template may not do this: ") + Text.same(str(error))
    if isinstance(error, RecursionError):
        return Text(
            f"模板无休止地引用自身；自带的模板应写作 {SHIPPED}/文件名",
            f"the template includes itself without end; the shipped one is {SHIPPED}/NAME",
        )
    return Text("模板出错：", "the template fails: ") + Text.same(str(error)[:300] or type(error).__name__)
