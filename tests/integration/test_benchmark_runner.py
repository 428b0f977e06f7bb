"""benchmarks/run.py, on solvers that are one line of shell or Python."""

import json
import shlex
import subprocess
import sys
from pathlib import Path

import pytest

from harness import ROOT
from harness.solvers import Solver


@pytest.fixture
def folder(tmp_path: Path) -> Path:
    """Each file holds the answer that the solver `cat` gives."""
    (tmp_path / "one").mkdir()
    (tmp_path / "two").mkdir()
    (tmp_path / "one/a.smt2").write_text("sat\n")
    (tmp_path / "one/b.smt2").write_text("unknown\n")
    (tmp_path / "two/c.smt2").write_text("unsat\n")
    (tmp_path / "expected.tsv").write_text(
        "file\tanswer\none/a.smt2\tsat\none/b.smt2\tunsat\ntwo/c.smt2\tunknown\n"
    )
    return tmp_path


def benchmark(folder: Path, *flags: str) -> subprocess.CompletedProcess[str]:
    command = [sys.executable, ROOT / "benchmarks/run.py", folder, "-o", folder / "results.jsonl"]
    return subprocess.run([*command, *flags], capture_output=True, text=True, timeout=120)


def answers(folder: Path) -> list[str]:
    lines = (folder / "results.jsonl").read_text().splitlines()
    return [json.loads(line)["answer"] for line in lines]


def python(program: str) -> str:
    return "python=" + shlex.join([sys.executable, "-c", program])


def test_lists_what_is_unsolved(folder: Path) -> None:
    run = benchmark(folder, "-s", "cat")
    assert run.returncode == 0
    assert "- one/b.smt2: unknown" in run.stdout
    assert answers(folder) == ["sat", "unknown", "unsat"]


def test_a_wrong_answer_fails(folder: Path) -> None:
    run = benchmark(folder, "-f", "one", "-s", python("print('sat')"))
    assert run.returncode == 1
    assert "one/b.smt2: python says sat, expected unsat" in run.stdout


def test_a_disagreement_without_a_label_fails(folder: Path) -> None:
    run = benchmark(folder, "-f", "two", "-s", "cat", "-s", python("print('sat')"))
    assert run.returncode == 1
    assert "two/c.smt2: cat unsat, python sat" in run.stdout


@pytest.mark.parametrize(
    ("program", "flags", "answer"),
    [
        ("while True: pass", ["-t", "0.1"], "timeout"),
        ("held = b'x' * 2**27; print('sat')", ["-m", "100"], "memout"),
        ("print('(error \"dropped\")'); print('sat')", [], "error"),
    ],
)
def test_no_verdict_counts_past_a_limit_or_an_error(
    folder: Path, program: str, flags: list[str], answer: str
) -> None:
    benchmark(folder, "-f", "two", "-s", python(program), *flags)
    assert answers(folder) == [answer]


def test_resumes_only_under_the_same_limits(folder: Path) -> None:
    benchmark(folder, "-s", "cat", "-f", "one")
    benchmark(folder, "-s", "cat")
    assert len(answers(folder)) == 3
    benchmark(folder, "-s", "cat", "-t", "7")
    assert len(answers(folder)) == 6


def test_skips_earlier_timeouts(folder: Path) -> None:
    trace, earlier = folder / "started", folder / "earlier.jsonl"
    spin = python(f"open({str(trace)!r}, 'w')\nwhile True: pass")
    flags = ["-f", "two", "-t", "0.3", "-s", spin]
    benchmark(folder, *flags)
    (folder / "results.jsonl").rename(earlier)
    trace.unlink()
    benchmark(folder, *flags, "--skip-timeouts", str(earlier))
    assert answers(folder) == ["timeout"]
    assert not trace.exists()


def test_respelling_leaves_literals_and_longer_names_alone() -> None:
    solver = Solver("peer", [], "", {"str.rev": "str.reverse"})
    script = b'(= (str.rev x) (str.reverse "str.rev"))'
    assert solver.respell(script) == b'(= (str.reverse x) (str.reverse "str.rev"))'
