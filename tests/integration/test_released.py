"""What release 0.1.0 promised. The files in released/ are as it wrote or read them."""

import json
import re
import shutil
import subprocess
from pathlib import Path

import pytest

from batches import PROGRAM
from harness import ROOT
from program import bobbin, saved

RELEASED = Path(__file__).parent / "released"
SOLVING = "--timeout --memory --seed --strategy --disable --legacy-escapes"
FLAGS = {
    "": f"{SOLVING} --model --stats --json --dump-presburger --dump-dot --version",
    "batch": f"{SOLVING} -j --jobs --results --json",
    "explore": SOLVING,
    "recompress": "--timeout --legacy-escapes --dump-dot",
}
PROCEDURES = """regular digits equations recompression nielsen lengths ends guess straight-line
    windows length-lemmas letter-counts boolean"""


@pytest.mark.parametrize("command", FLAGS)
def test_flags(command: str) -> None:
    shown = re.findall(r"-[\w-]+", bobbin(*command.split(), "--help").stdout)
    assert set(FLAGS[command].split()) <= set(shown)


@pytest.mark.parametrize("name", PROCEDURES.split())
def test_names_of_procedures(name: str) -> None:
    assert bobbin("--disable", name, script="(check-sat)").stdout == "sat\n"


def test_json_members_and_exit_statuses(tmp_path: Path) -> None:
    run = bobbin("--json", script='(declare-const x String) (assert (= x "a")) (check-sat) (x)')
    verdict, error = map(json.loads, run.stdout.splitlines())
    assert list(verdict) == ["answer", "model", "reason", "stats"]
    assert (verdict["answer"], verdict["model"], verdict["reason"]) == ("sat", {"x": "a"}, None)
    assert list(error) == ["error", "line", "column", "file"]
    assert run.returncode == 1
    refuted = saved(tmp_path, "(assert false) (check-sat)")
    assert bobbin(refuted).returncode == 0
    assert bobbin("--no-such-flag").returncode == 2
    record = json.loads(bobbin("batch", "--json", refuted).stdout)
    assert " ".join(record) == "file answer model reason stats status time contradiction"


def test_headers() -> None:
    command = ["c++", "-std=c++20", "-fsyntax-only", f"-I{ROOT}/include", "-x", "c++"]
    subprocess.run([*command, RELEASED / "client.txt"], check=True)


def test_a_results_file_is_resumed_whole(tmp_path: Path) -> None:
    results = Path(shutil.copy(RELEASED / "results.jsonl", tmp_path))
    records = [json.loads(line, parse_int=str) for line in results.read_text().splitlines()]
    for record in records:
        (tmp_path / record["file"]).write_text("not read again")
    command = [PROGRAM, "batch", "--results", results, *(record["file"] for record in records)]
    run = subprocess.run(command, cwd=tmp_path, capture_output=True, errors="replace")
    assert results.read_bytes() == (RELEASED / "results.jsonl").read_bytes()
    summary = re.sub(r"[\d.]+ s\b", "T", run.stdout + run.stderr)
    assert (run.returncode, summary) == (1, (RELEASED / "summary.txt").read_text())


def test_a_stepper_state_opens() -> None:
    run = bobbin("recompress", RELEASED / "state.txt", script="")
    assert (run.returncode, run.stdout) == (0, (RELEASED / "state-shown.txt").read_text())


@pytest.mark.parametrize(
    "script",
    [
        "(declare-fun select (Int Int) Int) (assert (= (select 1 2) 3))",
        '(define-fun concat ((a String) (b String)) String b) (assert (= (concat "a" "b") "b"))',
        '(define-sort Array () String) (declare-const a Array) (assert (= a "x"))',
        "(define-sort Real () Int) (declare-const r Real) (assert (= (mod r 2) 1))",
        '(define-sort Seq (T) T) (declare-const s (Seq String)) (assert (= s "x"))',
        "(declare-fun str.count (Int) Bool) (declare-const store Int) (assert (str.count store))",
        "(declare-fun ** (Int Int) Int) (assert (= (** 2 3) 0))",
        "(declare-fun match (Int) Int) (declare-const pi Int) (assert (= (match pi) 1))",
    ],
)
def test_a_script_keeps_the_names_that_it_declares(script: str) -> None:
    assert bobbin(script=script + "(check-sat)").stdout == "sat\n"
