"""The `sign` command."""

from pathlib import Path
from typing import Annotated

import typer

from calcbook.api import signing
from calcbook.cli.options import Book, output_option
from calcbook.cli.passwords import KEY_PASSWORD, password_of
from calcbook.cli.terminal import tell
from calcbook.messages import Text


def sign(
    pdf: Book,
    role: Annotated[
        str,
        typer.Option(
            "--role",
            metavar="ROLE",
            help="A role on its cover, such as designer or 设计, or a seal: institute_seal, engineer_seal.",
        ),
    ],
    key: Annotated[Path, typer.Option(metavar="KEY.p12", help="Your PKCS#12 key.")],
    output: Annotated[Path, output_option("The signed book.")],
    reason: Annotated[
        str, typer.Option(metavar="TEXT", help="Needed if a member does not pass or a check is omitted.")
    ] = "",
    image: Annotated[
        Path | None, typer.Option(metavar="FILE", help="A picture of your seal or signature.")
    ] = None,
) -> None:
    """Sign a book in one role. The password comes from a prompt or CALCBOOK_KEY_PASSWORD."""
    from calcbook.signoff.roles import title_of

    password = password_of(KEY_PASSWORD, key)
    signed = signing.sign(pdf, output, role=role, key=key, password=password, reason=reason, image=image)
    for warning in signed.warnings:
        tell(f"{pdf}: {' '.join(warning.splitlines())}")
    title, waiting = title_of(signed.role), Text.listed(map(title_of, signed.unsigned))
    done = Text(f"{title.zh}已由 {signed.name} 签署。", f"signed by {signed.name} as {title.en}. ")
    rest = (
        Text("待签：", "Still to sign: ") + waiting
        if signed.unsigned
        else Text("签署齐全", "All have signed")
    )
    tell(f"{output}: {(done + rest)[signed.language]}")
