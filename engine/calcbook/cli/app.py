"""The command line's root: its commands, and what becomes of errors.

All else is imported inside `main`, where Ctrl-C is caught, and only for the command that was asked for.
"""

import atexit
import contextlib
import errno
import functools
import gc
import importlib
import io
import os
import sys
from collections.abc import Iterable
from pathlib import Path
from types import ModuleType
from typing import TYPE_CHECKING, Annotated, Any

from calcbook.version import SOFTWARE

if TYPE_CHECKING:
    import typer

# In the order of the help. `commands/NAME` holds a function, or a Typer of subcommands, of the same name.
COMMANDS = (
    *("check", "explain", "design", "report", "new", "schema"),
    *("verify", "unpack", "diff", "sign", "keys", "rules"),
)
INTERRUPTED = 130
OUTPUT_CLOSED = 1
"""As Typer has it. Never 0, since the verdict was not read."""


def main() -> None:
    gc.set_threshold(50_000)  # Most of what a run makes stays in use, so Python's 700 searches it in vain.
    atexit.register(gc.freeze)  # Spares a last search for garbage in memory that is about to be given back.
    try:
        try:
            _prepare_streams()
            _run(sys.argv[1:])
        finally:
            _flush()
    except KeyboardInterrupt:
        sys.exit(INTERRUPTED)
    except OSError as error:
        # Windows reports a closed pipe as an invalid argument.
        on_windows = sys.platform == "win32" and error.errno == errno.EINVAL and not error.filename
        status = OUTPUT_CLOSED if isinstance(error, BrokenPipeError) or on_windows else _explained(error)
        _discard_output()
        sys.exit(status)


def _explained(error: OSError) -> int:
    """Files report their own failures, so this is most often output redirected to a full disk."""
    from calcbook.cli.terminal import BAD_INPUT, tell
    from calcbook.files.write_errors import cause_of_failure

    with contextlib.suppress(OSError):
        tell(f"{error.filename or 'The output cannot be written'}: {cause_of_failure(error).en}")
    return BAD_INPUT


def _run(arguments: list[str]) -> None:
    import typer

    from calcbook.cli.terminal import BAD_INPUT, tell
    from calcbook.messages import InputError, Invalid

    try:
        if _is_plain_check(arguments):
            _command("check")(Path(arguments[1]), json="--json" in arguments)
        else:
            # Given no arguments, Typer would on Windows expand *, ~ and % in a reason or a case's name.
            application(_commands_needed(arguments))(arguments, prog_name="calcbook")
    except typer.Exit as stop:
        sys.exit(stop.exit_code)
    except (InputError, Invalid) as error:
        tell(str(error))
        sys.exit(BAD_INPUT)


def _is_plain_check(arguments: list[str]) -> bool:
    """`check FILE [--json]` needs no parser, and Typer's takes longer to load than a beam takes to check."""
    match arguments:
        case ["check", file] | ["check", file, "--json"]:
            return not file.startswith("-") and os.access(file, os.R_OK)
    return False


def _commands_needed(arguments: list[str]) -> Iterable[str]:
    """The help, and the hint for a misspelt command, need them all."""
    if arguments == ["--version"]:
        return ()
    return arguments[:1] if arguments and arguments[0] in COMMANDS else COMMANDS


def _command(name: str) -> Any:
    return getattr(_module(name), name)


@functools.cache
def _module(name: str) -> ModuleType:
    """What is imported lives to the end, so searching it for garbage, now or later, only takes time."""
    gc.disable()
    try:
        return importlib.import_module(f"calcbook.cli.commands.{name}")
    finally:
        gc.freeze()
        gc.enable()


def application(names: Iterable[str]) -> "typer.Typer":
    import typer

    app = typer.Typer(
        no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False, rich_markup_mode=None
    )

    def print_version(asked: bool) -> None:
        if asked:
            print(SOFTWARE)
            raise typer.Exit

    @app.callback()
    def root(
        version: Annotated[
            bool, typer.Option("--version", callback=print_version, help="Print the version.")
        ] = False,
    ) -> None:
        """Check structural members against design codes, and write the calculation book (计算书)."""

    for name in names:
        if isinstance(command := _command(name), typer.Typer):
            app.add_typer(command, name=name)
        else:
            app.command(name)(command)
    return app


def _prepare_streams() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # Data in a pipe or file is UTF-8 on every system; a console keeps its own encoding.
            stream.reconfigure(
                encoding=stream.encoding if stream.isatty() else "utf-8", errors="backslashreplace"
            )


def _flush() -> None:
    """Here a closed pipe can still be caught; at Python's own last flush it cannot."""
    if sys.stdout:
        sys.stdout.flush()


def _discard_output() -> None:
    with Path(os.devnull).open("wb") as nowhere:
        for stream in (sys.stdout, sys.stderr):
            with contextlib.suppress(OSError):
                os.dup2(nowhere.fileno(), stream.fileno())
