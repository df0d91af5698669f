"""Arguments and options that several commands share, so that each is spelt and described once."""

from pathlib import Path
from typing import Annotated, Any

import typer

from calcbook.messages import Language

ProjectOrBook = Annotated[
    Path, typer.Argument(metavar="PROJECT", help="A project file, a schedule or an issued PDF.")
]
Book = Annotated[Path, typer.Argument(metavar="PDF", help="An issued book.")]
AsJson = Annotated[bool, typer.Option("--json", help="Print the result as JSON.")]
Lang = Annotated[Language | None, typer.Option(help="By default the language of the project, or else zh.")]
Watch = Annotated[
    bool, typer.Option("--watch", help="Run again whenever the project, a table or a rule is saved.")
]
Folders = Annotated[
    list[Path] | None,
    typer.Option("--rulebook", metavar="FOLDER", help="Lay an office's rule folder on top. May be repeated."),
]


def output_option(about: str, metavar: str = "FILE") -> Any:
    return typer.Option("--output", "-o", metavar=metavar, help=about)
