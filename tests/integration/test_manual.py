"""The README and the guides show what the program really prints."""

import os
import re
import shlex
import subprocess
from pathlib import Path

import pytest

from batches import PATIENCE, PROGRAM
from harness import ROOT

PAGES = [ROOT / "README.md", ROOT / "docs/sanitiser.md", ROOT / "docs/command-line.md"]


def blocks(page: Path, language: str) -> list[str]:
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text(), re.M | re.S)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_transcripts(page: Path) -> None:
    transcripts = blocks(page, "console")
    assert transcripts
    for transcript in transcripts:
        command, _, output = transcript.removeprefix("$ ").partition("\n")
        run = subprocess.run(
            command.replace("scripts/run", shlex.quote(str(PROGRAM))),
            shell=True,
            cwd=ROOT,
            env={**os.environ, "PATH": f"{PROGRAM.parent}:{os.environ['PATH']}"},
            capture_output=True,
            text=True,
            timeout=PATIENCE,
        )
        assert run.stdout == output


@pytest.mark.parametrize("page", PAGES[:2], ids=lambda page: page.name)
def test_each_script_shown_is_part_of_an_example(page: Path) -> None:
    examples = [path.read_text() for path in (ROOT / "smtlib-examples").glob("*.smt2")]
    assert blocks(page, "smt2")
    for script in blocks(page, "smt2"):
        assert any(script in example for example in examples), script
