"""Other people's programs, by which the tests judge our files. `scripts/install-test-tools.sh` gets them."""

import os
import shutil
import subprocess
from pathlib import Path

import pytest

TOOLS = Path(__file__).parents[2] / "build" / "tools"


def lacking(what):
    """A test that needs it is skipped, but in CI it fails."""
    stop = pytest.fail if os.environ.get("CALCBOOK_REQUIRE_TOOLS") else pytest.skip
    stop(f"this needs {what}; run scripts/install-test-tools.sh")


def program(*names):
    """The first of these that is installed."""
    found = (shutil.which(name, path=path) for name in names for path in (None, TOOLS / "verapdf" / "bin"))
    return next(filter(None, found), None) or lacking(" or ".join(names))


def output_of(name, *arguments, **options):
    ran = subprocess.run([program(name), *map(str, arguments)], capture_output=True, **options)
    assert ran.returncode == 0, (ran.stdout + ran.stderr).decode(errors="replace")
    return ran.stdout.decode(errors="replace")
