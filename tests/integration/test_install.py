"""The ways to install bobbin, each used from a folder outside the checkout."""

import os
import re
import shutil
import subprocess
from pathlib import Path

import pytest

from harness import ROOT
from harness.solvers import BOBBIN

BUILD = BOBBIN.resolve().parent
EXAMPLE = "smtlib-examples/thesis/experiment-6-script.smt2"

pytestmark = pytest.mark.skipif(
    "BOBBIN_SANITIZED" in os.environ, reason="an instrumented build is not for installing"
)


def output(*command: str | Path, cwd: Path | None = None) -> str:
    return subprocess.check_output(command, cwd=cwd, text=True, timeout=3600)


@pytest.fixture(scope="module")
def prefix(tmp_path_factory: pytest.TempPathFactory) -> Path:
    folder = tmp_path_factory.mktemp("prefix")
    output("cmake", "--install", BUILD, "--prefix", folder)
    return folder


def flags_in_help(prefix: Path, *command: str) -> set[str]:
    text = output(prefix / "bin/bobbin", *command, "--help")
    return set(re.findall(r"^  (?:-\w,)?(--[a-z-]+)", text, re.MULTILINE))


def test_a_project_builds_against_the_libraries(prefix: Path, tmp_path: Path) -> None:
    source = shutil.copytree(Path(__file__).parent / "consumer", tmp_path / "source")
    output("cmake", "-S", source, "-B", tmp_path, "-G", "Ninja", f"-DCMAKE_PREFIX_PATH={prefix}")
    output("cmake", "--build", tmp_path)
    assert output(tmp_path / "solve") == "a<b"
    assert output(tmp_path / "convert") == "3 weeks"


def test_the_man_page_has_every_flag(prefix: Path) -> None:
    page = output("man", "--local-file", prefix / "share/man/man1/bobbin.1")
    flags = flags_in_help(prefix) | flags_in_help(prefix, "batch")
    assert {"--model", "--jobs"} <= flags <= set(re.findall(r"--[a-z-]+", page))


@pytest.mark.parametrize(
    ("words", "offers"),
    [
        (["--dump"], ["--dump-dot", "--dump-presburger"]),
        (["--strategy", "c"], ["compose"]),
        (["--strategy", "="], ["auto", "compose"]),
        (["batch", "--j"], ["--jobs", "--json"]),
        (["ba"], ["bad input.smt2", "batch"]),
        (["--timeout", ""], []),
    ],
)
def test_bash_completes(prefix: Path, tmp_path: Path, words: list[str], offers: list[str]) -> None:
    (tmp_path / "bad input.smt2").touch()
    (tmp_path / "bank.txt").touch()
    script = (
        'source "$0"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); _bobbin "$1"; '
        'for offer in "${COMPREPLY[@]}"; do echo "$offer"; done'
    )
    completion = prefix / "share/bash-completion/completions/bobbin"
    text = output("bash", "-c", script, completion, prefix / "bin/bobbin", *words, cwd=tmp_path)
    assert sorted(text.splitlines()) == offers


def test_the_debian_package_solves_an_example(tmp_path: Path) -> None:
    output("cpack", "--config", BUILD / "CPackConfig.cmake", "-B", tmp_path)
    [package] = tmp_path.glob("bobbin_*.deb")
    assert "libz3" in output("dpkg-deb", "--field", package, "Depends")
    output("dpkg-deb", "--extract", package, tmp_path / "root")
    usr = tmp_path / "root/usr"
    assert output(usr / "bin/bobbin", usr / "share/doc/bobbin" / EXAMPLE, cwd=usr).startswith("sat")
    assert "--sshlogin" in output(usr / "bin/bobbin-hosts", "--help")


@pytest.mark.skipif(not (ROOT / ".git").exists(), reason="this is not a git checkout")
def test_a_fresh_clone_solves_an_example(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    """With the flags of the build under test, ccache already has the objects."""
    [werror] = re.findall(r"BOBBIN_WERROR:BOOL=(.*)", (BUILD / "CMakeCache.txt").read_text())
    monkeypatch.setenv("BOBBIN_WERROR", werror)
    output("git", "clone", "--quiet", "--depth", "1", ROOT.as_uri(), tmp_path / "clone")
    (tmp_path / "query.smt2").write_bytes((ROOT / EXAMPLE).read_bytes())
    answer = output(tmp_path / "clone/scripts/run", "query.smt2", cwd=tmp_path)
    assert answer == output(BUILD / "bobbin", "query.smt2", cwd=tmp_path)
    assert answer.startswith("sat")
