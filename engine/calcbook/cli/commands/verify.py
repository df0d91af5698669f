"""The `verify` command."""

from pathlib import Path
from typing import Annotated

import typer

from calcbook.api.verifying import verify as verify_book
from calcbook.cli.options import AsJson, Book, Lang


def verify(
    book: Book,
    trust: Annotated[
        list[Path] | None,
        typer.Option(metavar="CA.pem", help="An authority to trust: .pem, .cer or .p7b. May be repeated."),
    ] = None,
    allow_unsigned: Annotated[
        bool, typer.Option("--allow-unsigned", help="Accept a book that is not yet fully signed.")
    ] = False,
    look: Annotated[
        list[Path] | None,
        typer.Option(
            metavar="PROJECT",
            help="A project file whose fonts, stylesheet and templates to trust. May be repeated.",
        ),
    ] = None,
    json: AsJson = False,
    lang: Lang = None,
) -> None:
    """Check the signatures, and do the calculation again. Exits 1 on a fault, 3 if not all was checked."""
    found = verify_book(
        book,
        trust or (),
        allow_unsigned=allow_unsigned,
        look=look or (),
        lang=lang,
    )
    print(found.to_json() if json else found)
    raise typer.Exit(found.status)
